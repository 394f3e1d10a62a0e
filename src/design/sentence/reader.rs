//! What has been made of a sentence so far.

use super::shafts::{Machines, Shaft};
use super::words::Words;
use crate::design::{Change, Design, Field, Value};
use crate::units::Dim;

pub struct Load {
    pub field: Field,
    pub typed: String,
    pub shaft: Option<Shaft>,
}

pub struct Speed {
    pub typed: String,
    pub shaft: Option<Shaft>,
    /// The place of the load that is said to be at this speed.
    pub load: Option<usize>,
    /// It stands before a driven machine's name, but if it is the only one may yet be the motor's: `5 kW 1450 rpm conveyor`.
    pub is_doubtful: bool,
}

#[derive(Default)]
pub struct Duty {
    pub loads: Vec<Load>,
    pub speeds: Vec<Speed>,
    pub ratio: Option<Value>,
}

/// Which member is on which shaft is known only once the speeds are.
pub struct Bore {
    pub shaft: Shaft,
    pub diameter: Value,
    pub is_keyed: bool,
}

pub struct Reader<'a> {
    pub design: &'a Design,
    pub words: Words,
    pub machines: Machines,
    pub chosen: Vec<(Field, Value)>,
    pub unpicked: Vec<(Field, String)>,
    pub notes: Vec<String>,
    pub duty: Duty,
    pub bores: Vec<Bore>,
    /// The places of the members' names that ended a phrase, and so are no label of the next.
    pub named_members: Vec<usize>,
}

impl Reader<'_> {
    pub fn has(&self, field: Field) -> bool {
        self.chosen.iter().any(|(chosen, _)| *chosen == field)
            || self.unpicked.iter().any(|(asked, _)| *asked == field)
    }

    pub fn choose(&mut self, field: Field, value: Value) -> Result<(), String> {
        if self.has(field) {
            return Err(format!(
                "this gives the {} twice",
                field.label().to_lowercase()
            ));
        }
        self.chosen.push((field, value));
        Ok(())
    }

    pub fn set(&mut self, field: Field, typed: &str) -> Result<(), String> {
        self.choose(field, self.design.parse(field, typed)?)
    }

    /// The count of stages comes first, since changing it clears the sizes.
    pub fn changes(&self) -> Vec<Change> {
        let mut changes: Vec<Change> = self
            .chosen
            .iter()
            .map(|(field, value)| (*field, Some(value.clone())))
            .collect();
        if self.has(Field::InLine) && !self.has(Field::Stages) {
            changes.push((Field::Stages, Some(Value::number(Dim::Count, 2.0))));
        }
        changes.sort_by_key(|(field, _)| (*field != Field::Stages, *field));
        changes
    }

    pub fn so_far(&self) -> Design {
        self.design.with(&self.changes())
    }
}
