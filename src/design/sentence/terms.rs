//! The figures and names in a sentence, each known by its unit or from a table.

use super::words::Words;
use crate::catalog::{MATERIALS, SERVICE};
use crate::design::values::schedule;
use crate::design::{Design, Field, OutputSpeed};
use crate::rating::Method;
use crate::units::{Dim, Quantity, System, Word, text};
use std::ops::Range;

/// Of a schedule, and of any other term.
const MOST_WORDS: [usize; 2] = [14, 6];

/// Words that are a choice by themselves, and the text that makes it.
const CHOICES: [(&str, Field, &str); 14] = [
    ("helical", Field::Helix, "helical"),
    ("inline", Field::InLine, "yes"),
    ("coaxial", Field::InLine, "yes"),
    ("rack", Field::GearType, "rack"),
    ("ring", Field::GearType, "internal"),
    ("internal", Field::GearType, "internal"),
    ("reversing", Field::Reversing, "yes"),
    ("bothways", Field::Reversing, "yes"),
    ("onestage", Field::Stages, "1"),
    ("twostage", Field::Stages, "2"),
    ("threestage", Field::Stages, "3"),
    ("1stage", Field::Stages, "1"),
    ("2stage", Field::Stages, "2"),
    ("3stage", Field::Stages, "3"),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Load,
    Share,
    Speed,
    Ratio,
    Length,
    Angle,
    /// Both counts, as `18/85`, or one.
    Teeth,
    Hardness,
    Material,
    /// The word alone.
    Steel,
    Grade,
    /// It can only be this field's.
    Of(Field),
    Choice(Field, &'static str),
}

pub struct Term {
    pub kind: Kind,
    pub text: String,
    pub span: Range<usize>,
}

/// Both tooth counts, from `18/85` or `18 and 85 teeth`.
pub fn counts(text: &str) -> Option<(&str, &str)> {
    let counts = text.split_once('/').or_else(|| {
        text.split_once(" and ")
            .filter(|_| text.ends_with(" teeth"))
    })?;
    let counts = (counts.0, counts.1.trim_end_matches(" teeth"));
    [counts.0, counts.1]
        .iter()
        .all(|count| count.parse::<u32>().is_ok())
        .then_some(counts)
}

pub fn last_word(text: &str) -> &str {
    text.rsplit(' ').next().unwrap_or_default()
}

/// A plain number after its name, as `SF 1.5`.
fn by_label(text: &str) -> Option<Kind> {
    let (label, _) = text
        .rsplit_once(' ')
        .filter(|(_, number)| number.parse::<f64>().is_ok())?;
    match text::fold(label).as_str() {
        "grade" => Some(Kind::Grade),
        "ratio" => Some(Kind::Ratio),
        "sf" | "servicefactor" | "safetyfactor" | "factorsafety" => {
            Some(Kind::Of(Field::ServiceFactor))
        }
        _ => None,
    }
}

/// The figure itself is not judged, so that its field can say what is wrong with it.
fn by_unit(text: &str) -> Option<Kind> {
    let kinds: [(&[Dim], Kind); 8] = [
        (&[Dim::Power, Dim::Torque, Dim::Force], Kind::Load),
        (&[Dim::Share], Kind::Share),
        (&[Dim::Velocity], Kind::Of(Field::OutputSpeed)),
        (&[Dim::Hours, Dim::Cycles], Kind::Of(Field::Life)),
        (&[Dim::Length], Kind::Length),
        (&[Dim::Angle], Kind::Angle),
        (&[Dim::Count], Kind::Teeth),
        (&[Dim::Brinell, Dim::Rockwell], Kind::Hardness),
    ];
    let unit =
        Some(Quantity::suffix(text)).filter(|unit| text::is_figure(text) && !unit.is_empty())?;
    kinds
        .into_iter()
        .find(|(dims, _)| Quantity::parse(&format!("1 {unit}"), dims, System::Us).is_ok())
        .map(|(_, kind)| kind)
}

fn by_name(design: &Design, text: &str) -> Option<Kind> {
    let (folded, letters) = (
        text::fold(text),
        text.to_lowercase()
            .replace(|c: char| !c.is_alphabetic(), ""),
    );
    let parses =
        |field: Field| text.contains(char::is_numeric) && design.parse(field, text).is_ok();
    let is_a_class = ["iso", "din", "jis", "agma", "av", "qv"]
        .iter()
        .any(|standard| letters.starts_with(standard));
    let choice = CHOICES
        .into_iter()
        .find(|(word, ..)| *word == folded.trim_end_matches('s') || *word == folded);
    match choice {
        Some((_, field, text)) => Some(Kind::Choice(field, text)),
        None if SERVICE
            .driven()
            .any(|(machine, _)| text::fold(machine) == folded) =>
        {
            Some(Kind::Of(Field::Driven))
        }
        None if folded == "steel" => Some(Kind::Steel),
        // `24/48 module 2` has no module of a half, and a lone 20 is no class of iron.
        None if text
            .split(' ')
            .any(|word| counts(word).is_some_and(|(pinion, _)| pinion.len() > 1)) =>
        {
            None
        }
        None if letters.is_empty() && text.len() < 3 => None,
        None if Method::WORDS.contains(&folded.as_str()) => Some(Kind::Of(Field::Method)),
        None if !letters.is_empty() && parses(Field::Pitch) => Some(Kind::Of(Field::Pitch)),
        // `a 2 in face` is no A2.
        None if (is_a_class || !text.contains(' ')) && parses(Field::Quality) => {
            Some(Kind::Of(Field::Quality))
        }
        None => MATERIALS.find(text).map(|_| Kind::Material),
    }
}

struct Finder<'a> {
    design: &'a Design,
    words: &'a Words,
    /// Whether a speed has come already. Until one has, `1750 to 460` is two speeds and no range.
    has_speed: bool,
}

impl Finder<'_> {
    fn speed(&self, span: &Range<usize>, text: &str) -> Option<Kind> {
        let speed = OutputSpeed::parse(text)
            .ok()
            .filter(|_| text::is_figure(text) || self.words.is(Some(span.start), "between"))?;
        let has_unit = text
            .to_lowercase()
            .replace("to", "")
            .replace("and", "")
            .trim_start_matches("between")
            .contains(char::is_alphabetic);
        let leads_on = self.words.is(Some(span.end), "to")
            && self
                .longest(span.end + 1)
                .is_some_and(|next| next.kind == Kind::Speed);
        match speed {
            OutputSpeed::Ratio(..) => Some(Kind::Ratio),
            _ if !self.has_speed && span.clone().any(|place| self.words.is(Some(place), "to")) => {
                None
            }
            _ => (has_unit || leads_on || self.words.is(span.start.checked_sub(1), "from to at"))
                .then_some(Kind::Speed),
        }
    }

    fn kind(&self, span: &Range<usize>, text: &str) -> Option<Kind> {
        let ends_in_a_word =
            !self.words.is(Some(span.end - 1), "a and at for in of the") || span.len() == 2;
        if schedule::read(text).is_some() && ends_in_a_word {
            return Some(Kind::Of(Field::Life));
        }
        if span.len() > MOST_WORDS[1] || !self.words.are_in_one_clause(span.start, span.end - 1) {
            return None;
        }
        let is_idle_at_an_end = self.words.is_idle(span.start) || self.words.is_idle(span.end - 1);
        counts(text)
            .map(|_| Kind::Teeth)
            .or_else(|| by_unit(text))
            .or_else(|| self.speed(span, text))
            // In `ratio 3 to 1` the number is not yet whole.
            .or_else(|| by_label(text).filter(|_| !self.words.is(Some(span.end), "to")))
            .or_else(|| by_name(self.design, Some(text).filter(|_| !is_idle_at_an_end)?))
    }

    fn longest(&self, start: usize) -> Option<Term> {
        (start + 1..=self.words.len().min(start + MOST_WORDS[0]))
            .rev()
            .find_map(|end| {
                let text = self.words.text(start..end);
                Some(Term {
                    kind: self.kind(&(start..end), &text)?,
                    text,
                    span: start..end,
                })
            })
    }
}

/// From left to right, the longest term that begins at each word. With `has_speed`, the input speed is known already.
pub fn find(design: &Design, words: &Words, has_speed: bool) -> Vec<Term> {
    let (mut finder, mut terms, mut place) = (
        Finder {
            design,
            words,
            has_speed,
        },
        Vec::new(),
        0,
    );
    while place < words.len() {
        let term = finder.longest(place);
        place = term.as_ref().map_or(place + 1, |term| term.span.end);
        finder.has_speed |= term.as_ref().is_some_and(|term| term.kind == Kind::Speed);
        terms.extend(term);
    }
    terms
}
