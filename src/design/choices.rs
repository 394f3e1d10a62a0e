//! What the user chose: keeping it, looking it up and changing it.

use super::exclusions::{material_fields, replaced_by};
use super::fields::Usual;
use super::{Field, Kind, Value};
use crate::geometry::{Member, PitchSystem};
use crate::rating::Method;
use crate::units::{Quantity, System, Word};
use std::collections::BTreeMap;

/// A field and its new value; `None` returns it to its suggestion.
pub type Change = (Field, Option<Value>);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Design {
    pub(super) chosen: BTreeMap<Field, Value>,
    /// What the suggestions came to when a session was saved, where this version would suggest otherwise. They stand
    /// until a choice changes.
    pub(super) held: BTreeMap<Field, Value>,
    /// For one stage of a train: what the train has settled for it.
    pub(super) planned: BTreeMap<Field, Value>,
    /// For a train: each stage's own choices, as far as the last stage that has any.
    pub(super) stages: Vec<Design>,
}

impl Design {
    /// An empty design with another's units and method.
    pub fn like(other: &Self) -> Self {
        let chosen = [
            (Field::Units, Value::word(other.units())),
            (Field::Method, Value::word(other.method())),
        ];
        Self {
            chosen: chosen.into(),
            ..Self::default()
        }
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

    /// Puts a choice in as a file gives it, where a contradiction is an error and replaces nothing.
    pub(super) fn record(&mut self, field: Field, value: Value) {
        self.chosen.insert(field, value);
    }

    /// Takes another's name, notes, unread words and author, which no result depends on.
    pub fn take_words_of(&mut self, other: &Self) {
        for field in [Field::Name, Field::Notes, Field::NotRead, Field::DrawnBy] {
            match other.chosen(field) {
                Some(words) => self.chosen.insert(field, words.clone()),
                None => self.chosen.remove(&field),
            };
        }
    }

    pub fn hold(&mut self, suggestions: BTreeMap<Field, Value>) {
        self.held = suggestions;
    }

    pub fn holds_old_suggestions(&self) -> bool {
        !self.held.is_empty()
    }

    /// The same, of any stage too.
    pub fn holds_any_old_suggestions(&self) -> bool {
        self.holds_old_suggestions() || self.stages.iter().any(Self::holds_old_suggestions)
    }

    /// The choices alone, for whatever treats the rest as free.
    pub fn released(&self) -> Self {
        Self {
            chosen: self.chosen.clone(),
            held: BTreeMap::new(),
            planned: self.planned.clone(),
            stages: self.stages.iter().map(Self::released).collect(),
        }
    }

    /// The choice, or the suggestion that is held or planned.
    pub fn get(&self, field: Field) -> Option<&Value> {
        self.chosen
            .get(&field)
            .or_else(|| self.held.get(&field))
            .or_else(|| self.planned.get(&field))
    }

    pub fn quantity(&self, field: Field) -> Option<Quantity> {
        if let Some(Value::Quantity(quantity) | Value::AtOutput(quantity)) = self.get(field) {
            Some(*quantity)
        } else {
            None
        }
    }

    /// In internal units.
    pub fn number(&self, field: Field) -> Option<f64> {
        self.quantity(field).map(Quantity::internal)
    }

    pub fn word<W: Word>(&self, field: Field) -> Option<W> {
        if let Some(Value::Word(word)) = self.get(field) {
            W::from_word(word)
        } else {
            None
        }
    }

    pub fn number_or_usual(&self, field: Field) -> f64 {
        if let Some(number) = self.number(field) {
            return number;
        }
        match field.spec().usual {
            Some(Usual::Number(number)) => number,
            _ => 0.0,
        }
    }

    pub fn word_or_usual<W: Word>(&self, field: Field) -> W {
        if let Some(word) = self.word(field) {
            return word;
        }
        if let Some(Usual::Word(usual)) = field.spec().usual
            && let Some(word) = W::from_word(usual)
        {
            return word;
        }
        W::ALL[0]
    }

    /// What a field is declared to come to when it is left out.
    pub fn usual(field: Field) -> Option<Value> {
        match (field.spec().usual, field.spec().kind) {
            (Some(Usual::Number(number)), Kind::Number(ranges)) => {
                Some(Value::number(ranges[0].0, number))
            }
            (Some(Usual::Word(word)), _) => Some(Value::Word(word)),
            (_, Kind::Flag) => Some(Value::Flag(false)),
            _ => None,
        }
    }

    pub fn flag(&self, field: Field) -> bool {
        self.get(field) == Some(&Value::Flag(true))
    }

    pub fn text(&self, field: Field) -> &str {
        if let Some(Value::Text(text)) = self.get(field) {
            text
        } else {
            ""
        }
    }

    pub fn name(&self) -> &str {
        self.text(Field::Name)
    }

    pub fn units(&self) -> System {
        self.word_or_usual(Field::Units)
    }

    pub fn method(&self) -> Method {
        self.word_or_usual(Field::Method)
    }

    pub fn with(&self, changes: &[Change]) -> Self {
        let mut design = self.clone();
        for (field, value) in changes {
            design.change(*field, value.clone());
        }
        design
    }

    /// Makes one choice. Where two fields say the same thing in different ways, the newer replaces the older.
    pub fn change(&mut self, field: Field, value: Option<Value>) {
        if let Some(Value::OfStage(stage, value)) = value {
            return self.change_stage(stage, field, value.map(|value| *value));
        }
        if self.chosen(field) == value.as_ref()
            && self.stages.iter().all(|stage| !stage.is_chosen(field))
        {
            return;
        }
        if field.affects_rating() {
            self.held.clear();
        }
        self.change_every_stage(field, value.as_ref());
        // Suggested pitches follow the units, and changing the units of a design that has gears must not change its gears.
        if field == Field::Units && self.is_sized() {
            let (field, system) = self.keeping_pitch_system();
            self.chosen.extend(system.map(|system| (field, system)));
        }
        let replaced = value
            .as_ref()
            .map_or(Vec::new(), |value| replaced_by(&self.chosen, field, value));
        self.chosen
            .retain(|old, _| *old != field && !replaced.contains(old));
        self.chosen.extend(value.map(|value| (field, value)));
    }

    /// The change that makes the present pitch system a choice.
    pub fn keeping_pitch_system(&self) -> Change {
        (
            Field::PitchSystem,
            Some(Value::word(PitchSystem::of(self.pitch_system()))),
        )
    }

    /// The changes that return a member's material to its suggestion.
    pub fn free_material(member: Member) -> Vec<Change> {
        material_fields(member).map(|field| (field, None)).to_vec()
    }
}
