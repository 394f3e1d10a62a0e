//! Finds the figures and the labels in a line, from left to right. Where two readings start alike, the longer is taken.

use super::figure::{Figure, Form, Label, Meaning, Side, Stance, Subject};
use super::names;
use super::tokens::{Class, Tokens};
use super::vocabulary;
use super::vocabulary::{BY_SPELLING, GLUE};
use crate::design::{Design, Kind, schedule};
use crate::units::{Dim, text};
use std::ops::Range;

/// The most tokens of a label and of a schedule.
const LABEL_TOKENS: usize = 5;
const SCHEDULE_TOKENS: usize = 20;

#[derive(Clone, Debug)]
pub enum Item {
    Figure(Figure),
    Label(Label),
    /// A token that may stand between a label and its figure.
    Glue(usize),
    /// Any other.
    Other(usize),
}

impl Item {
    pub fn span(&self) -> Range<usize> {
        match self {
            Self::Figure(figure) => figure.span.clone(),
            Self::Label(label) => label.span.clone(),
            Self::Glue(place) | Self::Other(place) => *place..*place + 1,
        }
    }
}

pub struct Scanner<'a> {
    pub design: &'a Design,
    pub tokens: &'a Tokens,
    items: Vec<Item>,
}

pub fn scan(design: &Design, tokens: &Tokens) -> Vec<Item> {
    let mut scanner = Scanner {
        design,
        tokens,
        items: Vec::new(),
    };
    let is_about_a_set = vocabulary::is_about_a_set(design, tokens);
    let mut place = 0;
    while place < tokens.len() {
        let of_set = if is_about_a_set {
            scanner.of_set(place)
        } else {
            None
        };
        let item = of_set.unwrap_or_else(|| scanner.longest(place));
        place = item.span().end;
        scanner.items.push(item);
    }
    scanner.items
}

/// What a token comes to, if it is a number.
pub fn value(tokens: &Tokens, place: usize) -> Option<f64> {
    let number = tokens.word(place).replace(',', "");
    if tokens.class(place) != Some(Class::Number) {
        return None;
    }
    number.parse().ok()
}

impl Scanner<'_> {
    fn longest(&self, place: usize) -> Item {
        // Of two that are as long, the later in this list wins.
        let readings = [
            self.label(place).map(Item::Label),
            self.number(place).map(Item::Figure),
            self.name(place).map(Item::Figure),
            self.labelled_word(place).map(Item::Figure),
            self.schedule(place).map(Item::Figure),
        ];
        match readings
            .into_iter()
            .flatten()
            .max_by_key(|item| item.span().end)
        {
            Some(item) => item,
            None if self.tokens.is_among(place, GLUE) => Item::Glue(place),
            None => Item::Other(place),
        }
    }

    /// The item that is nearest before this place in its clause, glue aside.
    pub fn item_before(&self, place: usize) -> Option<&Item> {
        let item = self
            .items
            .iter()
            .rfind(|item| !matches!(item, Item::Glue(_)))?;
        self.tokens
            .clause(place)
            .contains(&item.span().start)
            .then_some(item)
    }

    fn subject_before(&self, place: usize) -> Option<Subject> {
        match self.item_before(place)? {
            Item::Label(label) => label.meaning.subject,
            _ => None,
        }
    }

    /// The 4140 of `4140 rpm` is a speed, and that of `speed 4140` too.
    fn name(&self, place: usize) -> Option<Figure> {
        let name = names::find(self.design, self.tokens, place)?;
        let is_number = name.span.len() == 1 && self.tokens.class(place) == Some(Class::Number);
        let is_labelled = self
            .subject_before(place)
            .is_some_and(|subject| subject.takes(Form::Bare));
        (!(is_number && is_labelled)).then_some(name)
    }

    fn label(&self, start: usize) -> Option<Label> {
        let tokens = self.tokens;
        if tokens.class(start) != Some(Class::Word) {
            return None;
        }
        // In `3000 rpm in` it says whose, but in `in a mixer` it does not.
        if tokens.word(start) == "in"
            && !(tokens.goes_on(start + 1) && tokens.class(start + 1) == Some(Class::Word))
        {
            let meaning = Meaning {
                side: Some(Side::Input),
                ..Meaning::default()
            };
            return Some(Label {
                span: start..start + 1,
                meaning,
                stance: Stance::EitherSide,
            });
        }
        tokens
            .spans_from(start, LABEL_TOKENS)
            .find_map(|span| self.label_of(span))
    }

    fn label_of(&self, span: Range<usize>) -> Option<Label> {
        let tokens = self.tokens;
        let last = span.end - 1;
        // The 1 of `z1` is part of the label, and that of `z 1` is not.
        let ends_well = tokens.class(last) == Some(Class::Word)
            || (tokens.class(last) == Some(Class::Number) && tokens.is_glued(last));
        let typed = tokens.text(span.clone());
        let &(meaning, stance) = BY_SPELLING.get(&text::fold(typed))?;
        // In `12P` it can be nothing but the pitch.
        if typed == "P"
            && tokens.is_glued(span.start)
            && tokens.class(span.start - 1) == Some(Class::Number)
        {
            return Some(Label {
                span,
                meaning,
                stance: Stance::EitherSide,
            });
        }
        let is_before_equals = tokens.word(span.end) == "=";
        // M8 is a thread.
        let is_thread =
            typed == "M" && tokens.is_glued(span.end) && value(tokens, span.end) >= Some(3.0);
        if !ends_well || is_thread || (stance == Stance::BeforeEquals && !is_before_equals) {
            return None;
        }
        Some(Label {
            span,
            meaning,
            stance,
        })
    }

    /// A word that is a value only by the label before it, as in `mounting: open`.
    fn labelled_word(&self, start: usize) -> Option<Figure> {
        let Subject::Field(field) = self.subject_before(start)? else {
            return None;
        };
        if !matches!(field.spec().kind, Kind::Word(_) | Kind::Flag)
            || self.tokens.class(start) != Some(Class::Word)
        {
            return None;
        }
        let is_value = |span: &Range<usize>| {
            self.design
                .parse(field, self.tokens.text(span.clone()))
                .is_ok()
        };
        let span = self.tokens.spans_from(start, 3).find(is_value)?;
        Some(Figure::new(
            span.clone(),
            self.tokens.text(span),
            Form::Name(field),
        ))
    }

    /// A schedule may run over several clauses, as `16 h/day, 8 years` does.
    fn schedule(&self, start: usize) -> Option<Figure> {
        let tokens = self.tokens;
        let is_count = tokens.class(start) == Some(Class::Number)
            || tokens.is_among(start, &["one", "two", "three", "single", "double"]);
        let periods = [
            "day", "days", "week", "weeks", "month", "months", "year", "years", "yr", "yrs",
            "shift", "shifts",
        ];
        if !is_count {
            return None;
        }
        for last in (start..tokens.len().min(start + SCHEDULE_TOKENS)).rev() {
            let span = start..last + 1;
            if tokens.is_among(last, &periods)
                && schedule::read(tokens.text(span.clone())).is_some()
            {
                return Some(Figure::new(
                    span.clone(),
                    tokens.text(span),
                    Form::Measured(Dim::Hours),
                ));
            }
        }
        None
    }
}
