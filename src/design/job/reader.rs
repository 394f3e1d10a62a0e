//! What has been made of a line so far: the figures that were taken, and what is still to be asked.

use super::figure::{Figure, Form};
use super::scan::Item;
use super::tokens::Tokens;
use super::vocabulary::RISING_WORDS;
use crate::design::{Change, Design, Field, MemberField, Value};
use crate::units::{Dim, System, text};
use std::ops::Range;

/// The last answer to every question.
const LEAVE_UNREAD: &str = "Leave it as not read";

/// Something that could go two ways.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub text: String,
    /// The likelier one first.
    pub answers: Vec<String>,
}

/// Words that fit several rows of a field's table.
#[derive(Clone, Debug, PartialEq)]
pub struct Pick {
    pub field: Field,
    /// As they were typed.
    pub phrase: String,
    /// What finds those rows.
    pub filter: String,
}

pub struct Taken {
    pub field: Field,
    pub value: Value,
    /// The place of the figure that gave it.
    pub figure: usize,
}

pub struct Reader<'a> {
    pub design: &'a Design,
    /// The field that the line was typed in.
    pub typed_in: Field,
    pub tokens: &'a Tokens,
    pub items: &'a [Item],
    /// Those that no word beside them makes doubtful.
    pub figures: Vec<Figure>,
    /// The units of a bare length or load. `None` if nothing says which.
    pub system: Option<System>,
    /// To the questions so far, in their order.
    pub answers: &'a [usize],
    pub taken: Vec<Taken>,
    /// Figures that were understood and call for no change.
    pub understood: Vec<usize>,
    /// Fields that were given two values, of which neither is taken.
    pub contested: Vec<Field>,
    pub questions: Vec<Question>,
    /// The figures that those are about.
    pub asked: Vec<usize>,
    pub picks: Vec<Pick>,
    pub notes: Vec<String>,
}

impl Reader<'_> {
    /// A figure with its labels, as they were typed.
    pub fn phrase(&self, figure: usize) -> &str {
        self.tokens.text(self.figures[figure].reach())
    }

    pub fn clause_of(&self, figure: usize) -> Range<usize> {
        self.tokens.clause(self.figures[figure].span.start)
    }

    pub fn places_where(&self, test: impl Fn(&Figure) -> bool) -> Vec<usize> {
        (0..self.figures.len())
            .filter(|&place| test(&self.figures[place]))
            .collect()
    }

    pub fn value(&self, field: Field) -> Option<&Value> {
        let taken = self.taken.iter().find(|taken| taken.field == field)?;
        Some(&taken.value)
    }

    /// Whether the line names a rack, or the design has one.
    pub fn is_rack(&self) -> bool {
        self.design.is_rack()
            || self
                .figures
                .iter()
                .any(|figure| figure.form == Form::Name(Field::GearType) && figure.text == "rack")
    }

    /// Whether a word says that the speed is to rise.
    pub fn says_rising(&self) -> bool {
        let is_step_up = |place: usize| {
            let next = place + 1 + usize::from(self.tokens.word(place + 1) == "-");
            self.tokens
                .is_among(place, &["step", "stepped", "speed", "geared"])
                && self.tokens.word(next) == "up"
        };
        self.tokens.has_any(RISING_WORDS) || (0..self.tokens.len()).any(is_step_up)
    }

    /// Reads text as its field does. A refusal is noted, and leaves the figure unread.
    pub fn parse(&mut self, field: Field, typed: &str) -> Option<Value> {
        let system = self.system.unwrap_or(self.design.units());
        match crate::design::values::parse(field, typed, system, None) {
            Ok(value) => Some(value),
            Err(cause) => {
                self.notes.push(text::sentence(&cause.to_string()));
                None
            }
        }
    }

    /// Takes a figure's own text for a field.
    pub fn take(&mut self, figure: usize, field: Field) {
        let typed = self.figures[figure].text.clone();
        self.take_as(figure, field, &typed);
    }

    pub fn take_as(&mut self, figure: usize, field: Field, typed: &str) {
        let Some(value) = self.parse(field, typed) else {
            return;
        };
        let is_unit_in_doubt = match self.system {
            None => true,
            // A fraction is how inches are written, whatever units the rest of the line has.
            Some(System::Si) => typed.contains('/'),
            Some(System::Us) => false,
        };
        if self.figures[figure].form == Form::Bare && is_unit_in_doubt && differs_by_system(&value)
        {
            self.notes
                .push(format!("`{}` needs its unit.", self.phrase(figure)));
            return;
        }
        self.choose(figure, field, value);
    }

    pub fn choose(&mut self, figure: usize, field: Field, value: Value) {
        if self.value(field).is_some_and(|earlier| *earlier != value) {
            self.taken.retain(|taken| taken.field != field);
            self.contested.push(field);
            self.notes.push(format!(
                "The {} is given twice.",
                field.label().to_lowercase()
            ));
        }
        if !self.contested.contains(&field) {
            self.taken.push(Taken {
                field,
                value,
                figure,
            });
        }
    }

    /// The answer about these figures, if there is one yet. Otherwise the question is noted, and they wait for it.
    pub fn ask<T: Copy>(
        &mut self,
        figures: &[usize],
        text: String,
        options: &[(T, &str)],
    ) -> Option<T> {
        if let Some((&answer, later)) = self.answers.split_first() {
            self.answers = later;
            return options.get(answer).map(|(meant, _)| *meant);
        }
        let answers = options
            .iter()
            .map(|(_, words)| *words)
            .chain([LEAVE_UNREAD]);
        self.questions.push(Question {
            text,
            answers: answers.map(String::from).collect(),
        });
        self.asked.extend(figures);
        None
    }

    /// The count of stages comes first, since changing it clears the sizes. A material comes after a hardness or a
    /// treatment, and so takes its place.
    pub fn changes(&self) -> Vec<Change> {
        let mut changes: Vec<Change> = self
            .taken
            .iter()
            .map(|taken| (taken.field, Some(taken.value.clone())))
            .collect();
        let is_planetary = self.design.is_planetary() || self.value(Field::Planetary).is_some();
        if self.value(Field::InLine).is_some()
            && self.value(Field::Stages).is_none()
            && !is_planetary
        {
            changes.push((Field::Stages, Some(Value::number(Dim::Count, 2.0))));
        }
        changes.sort_by_key(|&(field, _)| {
            (
                field != Field::Stages,
                matches!(
                    field,
                    Field::Material(_) | Field::OfSet(_, MemberField::Material)
                ),
                field,
            )
        });
        changes.dedup();
        changes
    }

    pub fn so_far(&self) -> Design {
        self.design.with(&self.changes())
    }
}

fn differs_by_system(value: &Value) -> bool {
    let (Value::Quantity(quantity) | Value::AtOutput(quantity)) = value else {
        return false;
    };
    let dim = quantity.unit.dim;
    dim.unit(System::Us) != dim.unit(System::Si)
}
