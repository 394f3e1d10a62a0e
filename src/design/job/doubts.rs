//! The words that make something else of a figure beside them. Such a figure is not read.

use super::classes;
use super::figure::{Figure, Form};
use super::scan::Item;
use super::tokens::{Class, Tokens};
use super::vocabulary;
use super::vocabulary::{
    AIR_WORDS, GLUE, IDLE, JOB_WORDS, OTHER_PARTS, QUALIFIERS_AFTER, QUALIFIERS_BEFORE,
};
use crate::catalog::MATERIALS;
use crate::catalog::other_plastics;
use crate::design::Field;
use crate::design::not_read::MATERIAL_WORDS;
use crate::units::Dim;

pub struct Surroundings<'a> {
    pub tokens: &'a Tokens,
    pub items: &'a [Item],
}

impl Surroundings<'_> {
    pub fn cast_doubt_on(&self, figure: &Figure) -> bool {
        self.is_part_of_a_word(figure)
            || self.ends_a_range(figure)
            || self.is_degrees_of_air(figure)
            || self.is_another_material(figure)
            || self.is_altered_plastic(figure)
            || self.is_class_of_another_thing(figure)
            || self.is_unknown_among(self.before(figure), QUALIFIERS_BEFORE)
            || self.is_unknown_among(self.after(figure), QUALIFIERS_AFTER)
    }

    /// The place before a figure and its labels in their clause, glue aside.
    fn before(&self, figure: &Figure) -> Option<usize> {
        let start = figure.reach().start;
        (self.tokens.clause(start).start..start).rfind(|&place| !self.tokens.is_among(place, GLUE))
    }

    fn after(&self, figure: &Figure) -> Option<usize> {
        let end = figure.reach().end;
        self.tokens.goes_on(end).then_some(end)
    }

    fn is_unknown(&self, place: usize) -> bool {
        self.items
            .iter()
            .any(|item| matches!(item, Item::Other(own) if *own == place))
    }

    fn is_unknown_word(&self, place: usize) -> bool {
        self.tokens.class(place) == Some(Class::Word) && self.is_unknown(place)
    }

    fn is_unknown_among(&self, place: Option<usize>, words: &[&str]) -> bool {
        place.is_some_and(|place| self.tokens.is_among(place, words) && self.is_unknown(place))
    }

    fn is_loose_number(&self, place: usize) -> bool {
        self.items.iter().any(|item| match item {
            Item::Figure(other) => {
                other.span.contains(&place)
                    && other.form == Form::Bare
                    && other.meaning.subject.is_none()
            }
            _ => false,
        })
    }

    /// As in `2x5kW` or `5-10hp`.
    fn is_part_of_a_word(&self, figure: &Figure) -> bool {
        let reach = figure.reach();
        let word = self.tokens.chunk(reach.start).start..self.tokens.chunk(reach.end - 1).end;
        let mut rest = word.filter(|place| !reach.contains(place));
        rest.any(|place| self.is_loose_number(place) || self.is_unknown_word(place))
    }

    /// `25 degrees ambient` is no angle, and has no scale to be a temperature on.
    fn is_degrees_of_air(&self, figure: &Figure) -> bool {
        let mut beside = [self.before(figure), self.after(figure)]
            .into_iter()
            .flatten();
        figure.form == Form::Measured(Dim::Angle)
            && beside.any(|place| self.tokens.is_among(place, AIR_WORDS))
    }

    /// As in `service class 2`, `class 8 bolts` or `AGMA class 10`.
    fn is_class_of_another_thing(&self, figure: &Figure) -> bool {
        let says_of_what = |place: usize| {
            let is_strange = self.is_unknown_word(place) && !self.tokens.is_among(place, IDLE);
            is_strange
                || self
                    .tokens
                    .is_among(place, &["agma", "load", "gearbox", "drive"])
        };
        let mut beside = [self.before(figure), self.after(figure)]
            .into_iter()
            .flatten();
        classes::is_bare(self.tokens, figure) && beside.any(says_of_what)
    }

    /// As in `5 to 10 hp` or `up to 10 hp`.
    fn ends_a_range(&self, figure: &Figure) -> bool {
        let Some(to) = self
            .before(figure)
            .filter(|&place| place > 0 && self.tokens.word(place) == "to")
        else {
            return false;
        };
        self.is_loose_number(to - 1) || self.tokens.word(to - 1) == "up"
    }

    /// As in `nylon 12`, or `nylon gears, glass filled`, where the word may stand anywhere in the line.
    fn is_altered_plastic(&self, figure: &Figure) -> bool {
        if !matches!(figure.form, Form::Name(Field::Material(_))) {
            return false;
        }
        let Some(row) = MATERIALS.find(&figure.text) else {
            return false;
        };
        let next = figure.span.end;
        let is_other_nylon = row.plastic.is_some()
            && self.tokens.goes_on(next)
            && self.is_loose_number(next)
            && other_plastics::numbers_a_nylon(self.tokens.word(next));
        let alters = |place: usize| {
            other_plastics::alters(self.tokens.word(place), row) && self.is_unknown(place)
        };
        is_other_nylon || (0..self.tokens.len()).any(alters)
    }

    /// As in `sintered bronze`, which is not the cast one, or `an aluminium housing`. `A2 steel` is no quality.
    fn is_another_material(&self, figure: &Figure) -> bool {
        let after = self.after(figure);
        let is_beside_material = self.is_unknown_among(self.before(figure), MATERIAL_WORDS)
            || self.is_unknown_among(after, MATERIAL_WORDS);
        match figure.form {
            Form::Name(Field::Quality) => is_beside_material,
            Form::Name(Field::Material(_)) if figure.meaning.side.is_some() => is_beside_material,
            Form::Name(Field::Material(_)) => {
                let describes_another = after.is_some_and(|place| {
                    let is_a_gear = vocabulary::member_named(self.tokens.word(place)).is_some();
                    let is_of_the_job =
                        self.tokens.is_among(place, IDLE) || self.tokens.is_among(place, JOB_WORDS);
                    self.is_unknown_word(place) && !is_of_the_job && !is_a_gear
                });
                let is_beside_a_part = [self.before(figure), after]
                    .into_iter()
                    .flatten()
                    .any(|place| self.tokens.is_among(place, OTHER_PARTS));
                is_beside_material || describes_another || is_beside_a_part
            }
            _ => false,
        }
    }
}
