//! What the user chose, the suggestions that complete it, and its file format.

mod draft;
mod effective;
mod field;
pub mod file;
mod material;
mod quality;
pub mod schedule;
mod spec;
mod speed;
mod suggest;
mod symbols;
pub mod teeth;
#[cfg(test)]
pub mod tests;
mod value;

pub use draft::{Draft, Fit, LoadDraft};
pub use field::{Field, Kind, Tier, Topic};
pub use material::{Stock, Wish};
pub use speed::OutputSpeed;
pub use suggest::{Solved, solve};
pub use symbols::{suffix, symbol};
pub use value::{Value, pitch_label, read_word};

use crate::catalog::Shock;
use crate::geometry::{Member, Pitch};
use crate::rating::Method;
use crate::units::{Dim, Quantity, System, Word};
use std::collections::BTreeMap;

/// A field and its new value; `None` returns it to its suggestion.
pub type Change = (Field, Option<Value>);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Design {
    chosen: BTreeMap<Field, Value>,
    /// What the suggestions came to when a session was saved, where this version would suggest otherwise. They stand
    /// until a choice changes.
    held: BTreeMap<Field, Value>,
}

/// Why a design cannot be rated.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub field: Field,
    pub message: String,
    /// The field is needed and has not been given yet.
    pub is_missing: bool,
}

impl Problem {
    fn at(field: Field, message: impl Into<String>) -> Self {
        Self { field, message: message.into(), is_missing: false }
    }
}

impl Design {
    /// An empty design with another's units and method.
    pub fn like(other: &Self) -> Self {
        let chosen = [(Field::Units, Value::word(other.units())), (Field::Method, Value::word(other.method()))];
        Self { chosen: chosen.into(), held: BTreeMap::new() }
    }

    pub fn chosen(&self, field: Field) -> Option<&Value> {
        self.chosen.get(&field)
    }

    pub fn is_chosen(&self, field: Field) -> bool {
        self.chosen.contains_key(&field)
    }

    pub fn choices(&self) -> impl Iterator<Item = (Field, &Value)> {
        self.chosen.iter().map(|(&field, value)| (field, value))
    }

    pub fn holds_old_suggestions(&self) -> bool {
        !self.held.is_empty()
    }

    /// The choices alone, for whatever treats the rest as free.
    pub fn released(&self) -> Self {
        Self { chosen: self.chosen.clone(), held: BTreeMap::new() }
    }

    fn get(&self, field: Field) -> Option<&Value> {
        self.chosen.get(&field).or_else(|| self.held.get(&field))
    }

    fn quantity(&self, field: Field) -> Option<Quantity> {
        if let Some(Value::Quantity(quantity)) = self.get(field) { Some(*quantity) } else { None }
    }

    /// In internal units.
    pub fn number(&self, field: Field) -> Option<f64> {
        self.quantity(field).map(Quantity::internal)
    }

    pub fn word<W: Word>(&self, field: Field) -> Option<W> {
        if let Some(Value::Word(word)) = self.get(field) { W::from_word(word) } else { None }
    }

    fn flag(&self, field: Field) -> bool {
        self.get(field) == Some(&Value::Flag(true))
    }

    pub fn text(&self, field: Field) -> &str {
        if let Some(Value::Text(text)) = self.get(field) { text } else { "" }
    }

    pub fn name(&self) -> &str {
        self.text(Field::Name)
    }

    pub fn units(&self) -> System {
        self.word(Field::Units).unwrap_or(System::Us)
    }

    pub fn method(&self) -> Method {
        self.word(Field::Method).unwrap_or(Method::DEFAULT)
    }

    pub fn is_torque(&self) -> bool {
        self.quantity(Field::Power).is_some_and(|load| load.unit.dim == Dim::Torque)
    }

    /// The shock of the driver and of the driven machine, as the method's book classes them.
    pub fn shocks(&self) -> [Shock; 2] {
        [Field::Driver, Field::Driven].map(|field| draft::shock(self, field))
    }

    fn output_speed(&self) -> Option<OutputSpeed> {
        if let Some(Value::Speed(speed)) = self.get(Field::OutputSpeed) { Some(*speed) } else { None }
    }

    /// The least and greatest output speed in rpm, if one was asked for.
    pub fn output_range(&self) -> Option<(f64, f64)> {
        Some(self.output_speed()?.range(self.number(Field::InputSpeed)?))
    }

    pub fn speed_aim(&self) -> Option<speed::SpeedAim> {
        self.output_speed()?.aim(self.number(Field::InputSpeed))
    }

    fn pitch(&self) -> Option<Pitch> {
        self.get(Field::Pitch).and_then(Value::as_pitch)
    }

    /// Whether pitches are diametral (US) or modules (SI).
    pub fn pitch_system(&self) -> System {
        let named = || self.word::<value::PitchSystem>(Field::PitchSystem).map(value::PitchSystem::system);
        self.pitch().map(Pitch::system).or_else(named).unwrap_or(self.units())
    }

    /// Reads what was typed into a field.
    pub fn parse(&self, field: Field, text: &str) -> Result<Value, String> {
        let system = if field == Field::Pitch { self.pitch_system() } else { self.units() };
        value::parse(field, text, system, None)
    }

    pub fn with(&self, changes: &[Change]) -> Self {
        let mut design = self.clone();
        changes.iter().for_each(|(field, value)| design.change(*field, value.clone()));
        design
    }

    /// Makes one choice. Where two fields say the same thing in different ways, the newer replaces the older.
    pub fn change(&mut self, field: Field, value: Option<Value>) {
        if self.chosen(field) == value.as_ref() {
            return;
        }
        if field.affects_rating() {
            self.held.clear();
        }
        // Suggested pitches follow the units, and changing the units of a rated design must not change its gears.
        if field == Field::Units && LoadDraft::of(self).is_ok() {
            let (field, system) = self.keeping_pitch_system();
            self.chosen.extend(system.map(|system| (field, system)));
        }
        let replaced = value.as_ref().map_or(Vec::new(), |value| material::replaced_by(self, field, value));
        self.chosen.retain(|old, _| *old != field && !replaced.contains(old));
        self.chosen.extend(value.map(|value| (field, value)));
    }

    /// The change that makes the present pitch system a choice.
    pub fn keeping_pitch_system(&self) -> Change {
        (Field::PitchSystem, Some(Value::word(value::PitchSystem::of(self.pitch_system()))))
    }

    /// The changes that return a member's material to its suggestion.
    pub fn free_material(member: Member) -> Vec<Change> {
        material::fields(member).map(|field| (field, None)).to_vec()
    }
}
