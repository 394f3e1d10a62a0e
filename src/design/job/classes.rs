//! A tolerance class with no standard before it, as `class 7`. It is certain only under a method that goes by classes.

use super::figure::{Figure, Form};
use super::tokens::Tokens;
use crate::design::{Design, Field};

/// Words before `class` that say what it is a class of.
const OF_ACCURACY: &[&str] = &["accuracy", "tolerance"];

/// The class that starts here.
pub fn find(design: &Design, tokens: &Tokens, start: usize) -> Option<Figure> {
    let word = start + usize::from(tokens.is_among(start, OF_ACCURACY));
    let number = word + 1;
    if tokens.word(word) != "class" || !tokens.clause(start).contains(&number) {
        return None;
    }
    let class: u8 = tokens.word(number).parse().ok()?;
    let written = format!("ISO {class}");
    design.parse(Field::Quality, &written).ok()?;
    Some(Figure::new(
        start..number + 1,
        written,
        Form::Name(Field::Quality),
    ))
}

pub fn is_bare(tokens: &Tokens, figure: &Figure) -> bool {
    let start = figure.span.start;
    figure.form == Form::Name(Field::Quality)
        && (tokens.word(start) == "class" || tokens.is_among(start, OF_ACCURACY))
}

/// In `by ISO class 7` and `method: iso class 7`, ISO is the method, and no part of the class.
pub fn follows_the_method(tokens: &Tokens, start: usize) -> bool {
    let mut before = tokens.clause(start).start..start;
    let lead = before.rfind(|&place| !tokens.is_among(place, &[":", "="]));
    tokens.word(start) == "iso"
        && tokens.word(start + 1) == "class"
        && lead.is_some_and(|place| tokens.is_among(place, &["by", "method"]))
}
