//! Values that are given in words: choices, qualities, machines and materials.

use super::classes;
use super::figure::{Figure, Form};
use super::tokens::{Class, Tokens};
use super::vocabulary::CHOICES;
use crate::catalog::{MATERIALS, SERVICE, Shock};
use crate::design::{Design, Field};
use crate::geometry::Member;
use crate::rating::Method;
use crate::units::{Word, text};
use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::sync::LazyLock;

/// `18CrNiMo7-6 carburized` has six.
const MOST_TOKENS: usize = 9;

/// A bare number from here up is no likely speed, and so may name an alloy. 1020 and 1045 could be either.
const LEAST_BARE_ALLOY: u32 = 4000;

/// The catalog takes these for one of its rows, but in a job they could mean much else.
const TOO_LOOSE: [&str; 3] = ["pa", "plastic", "iron"];

/// The last words of rows of the machines' table that are no machine by themselves.
const NO_MACHINES: [&str; 6] = [
    "drive",
    "equipment",
    "machinery",
    "molding",
    "processing",
    "reel",
];

/// The values that are known whole, by their letters and digits alone.
static WHOLE_NAMES: LazyLock<HashMap<String, (Form, String)>> = LazyLock::new(|| {
    let mut all = HashMap::new();
    let drivers = SERVICE
        .drivers
        .iter()
        .map(|(name, _)| (name.as_str(), Field::Driver));
    let machines: Vec<(&str, Field)> = drivers
        .chain(SERVICE.driven().map(|(name, _)| (name, Field::Driven)))
        .collect();
    for (name, field) in &machines {
        let noun = name.rsplit(' ').next().unwrap_or(name).to_lowercase();
        // A motor of any kind is a label, and its shock is the usual one.
        if !NO_MACHINES.contains(&noun.as_str()) && noun != "motor" {
            all.insert(noun.clone(), (Form::PartName(*field), noun));
        }
    }
    for (name, field) in machines {
        all.insert(text::fold(name), (Form::Name(field), name.to_owned()));
    }
    for (spellings, field, value) in CHOICES {
        for spelling in spellings.split(", ") {
            all.insert(text::fold(spelling), (Form::Name(field), value.to_owned()));
        }
    }
    for method in Method::WORDS {
        all.insert(
            (*method).into(),
            (Form::Name(Field::Method), (*method).into()),
        );
    }
    all.insert(
        text::fold("ISO 6336"),
        (Form::Name(Field::Method), Method::Iso.word().into()),
    );
    all
});

/// The machines that the book lacks, by the letters of each of their names.
static ESTIMATED_MACHINES: LazyLock<HashMap<String, &str>> = LazyLock::new(|| {
    let mut all = HashMap::new();
    for machine in &SERVICE.estimated {
        for name in machine.names() {
            all.insert(text::fold(name), machine.name.as_str());
        }
    }
    all
});

/// Every word of the book's driven machines. It spares a search for each phrase of a long paste.
static MACHINE_WORDS: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let names: Vec<&str> = SERVICE.driven().map(|(name, _)| name).collect();
    let tokens = Tokens::new(&names.join(" "));
    (0..tokens.len())
        .map(|place| tokens.word(place).to_owned())
        .collect()
});

/// `heavy-duty` has three.
const TOKENS_OF_A_QUALIFIER: usize = 3;

/// Every word and number of a material's name. It spares the catalog a search for each phrase of a long paste.
static MATERIAL_TOKENS: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let mut names = vec![
        "aisi sae astm a48 steel alloy cast class case hardened aluminum grey nodular carburised cd hr -",
    ];
    for row in &MATERIALS.rows {
        names.push(&row.name);
        names.extend(MATERIALS.other_names(row).iter().map(String::as_str));
    }
    let tokens = Tokens::new(&names.join(" "));
    (0..tokens.len())
        .map(|place| tokens.word(place).to_owned())
        .collect()
});

/// The longest name that starts here.
pub fn find(design: &Design, tokens: &Tokens, start: usize) -> Option<Figure> {
    if tokens.is_glued(start) && tokens.class(start - 1) != Some(Class::Mark) {
        return None;
    }
    for span in tokens.spans_from(start, MOST_TOKENS) {
        let ends_a_word = !tokens.is_glued(span.end) || tokens.class(span.end) == Some(Class::Mark);
        let has_mark_at_an_end = [span.start, span.end - 1]
            .iter()
            .any(|&place| tokens.class(place) == Some(Class::Mark));
        if !ends_a_word || has_mark_at_an_end {
            continue;
        }
        let typed = tokens.text(span.clone());
        let folded = text::fold(typed);
        if let Some(machine) = ESTIMATED_MACHINES.get(&folded)
            && is_the_driven_machine(tokens, &span)
        {
            return Some(Figure::new(span, *machine, Form::Name(Field::Driven)));
        }
        if let Some((form, value)) = WHOLE_NAMES.get(&folded) {
            return Some(Figure::new(span, value, *form));
        }
        if is_quality(design, tokens, &span) {
            return Some(Figure::new(span, typed, Form::Name(Field::Quality)));
        }
        if is_material(tokens, &span) {
            return Some(Figure::new(
                span,
                typed,
                Form::Name(Field::Material(Member::Pinion)),
            ));
        }
    }
    classes::find(design, tokens, start)
}

/// Whether the name of a machine that the book lacks can be taken for what is driven.
fn is_the_driven_machine(tokens: &Tokens, span: &Range<usize>) -> bool {
    // Words before a colon name the design, as in `Robot arm: 3 N m`.
    let is_title = span.end < tokens.len() && tokens.word(span.end) == ":";
    // A heavy hoist is rougher than a hoist.
    let mut before = span.start.saturating_sub(TOKENS_OF_A_QUALIFIER)..span.start;
    let is_called_heavy = before.any(|place| tokens.word(place) == "heavy");
    // The book's machine says more: a winch for a gate is a winch.
    let mut elsewhere = (0..span.start).chain(span.end..tokens.len());
    !is_title && !is_called_heavy && !elsewhere.any(|place| begins_a_books_machine(tokens, place))
}

fn begins_a_books_machine(tokens: &Tokens, start: usize) -> bool {
    if !MACHINE_WORDS.contains(tokens.word(start)) {
        return false;
    }
    tokens.spans_from(start, MOST_TOKENS).any(|span| {
        match WHOLE_NAMES.get(&text::fold(tokens.text(span))) {
            Some((Form::Name(Field::Driven), name)) => !Shock::WORDS.contains(&name.as_str()),
            Some((Form::PartName(Field::Driven), _)) => true,
            _ => false,
        }
    })
}

fn is_quality(design: &Design, tokens: &Tokens, span: &Range<usize>) -> bool {
    let has_scale = match tokens.word(span.start) {
        // `a 2 in face` is no A2, and `a=8` is a centre distance.
        "a" => span.len() == 2 && tokens.is_glued(span.start + 1),
        scale => ["q", "av", "qv", "iso", "din", "jis", "agma"].contains(&scale),
    };
    // Without this, `Q 1 0` would be Q10.
    let numbers = span
        .clone()
        .filter(|&place| tokens.class(place) == Some(Class::Number) && !tokens.is_glued(place));
    let has_one_class = numbers.count() <= 1 || tokens.text(span.clone()).contains("1328");
    has_scale
        && !classes::follows_the_method(tokens, span.start)
        && has_one_class
        && design
            .parse(Field::Quality, tokens.text(span.clone()))
            .is_ok()
}

fn is_material(tokens: &Tokens, span: &Range<usize>) -> bool {
    if !span
        .clone()
        .all(|place| MATERIAL_TOKENS.contains(tokens.word(place)))
    {
        return false;
    }
    let typed = tokens.text(span.clone());
    let folded = text::fold(typed);
    let has_word = span
        .clone()
        .any(|place| tokens.class(place) == Some(Class::Word));
    let is_bare_alloy = typed
        .parse::<u32>()
        .is_ok_and(|number| number >= LEAST_BARE_ALLOY);
    if !(has_word || is_bare_alloy) || TOO_LOOSE.contains(&folded.as_str()) {
        return false;
    }
    let Some(row) = MATERIALS.find(typed) else {
        return false;
    };
    // A tempering temperature alone would find a row too.
    let names_it = |name: &str| folded.contains(&text::fold(name));
    !typed.contains(char::is_numeric)
        || names_it("class")
        || names_it(row.alloy())
        || MATERIALS.other_names(row).iter().any(|name| names_it(name))
}
