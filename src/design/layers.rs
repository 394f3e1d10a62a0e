//! A design: what the user chose, over what was held from a session, over what a train has settled.

use super::choices::Choices;
use super::exclusions::material_fields;
use super::from_train::FromTrain;
use super::held::HeldSuggestions;
use super::{Field, Value};
use crate::geometry::planetary::{Seat, SetMember};
use crate::geometry::{Member, PitchSystem};
use std::borrow::Cow;
use std::collections::BTreeMap;

/// A field and its new value; `None` returns it to its suggestion.
pub type Change = (Field, Option<Value>);

/// A field takes its value from the first of these that has one:
///
/// 1. the user's choices or, in a stage, the share of the duty that its train has handed down. No field is in both;
/// 2. the suggestions that are held from a session;
/// 3. in a stage, what its train has planned.
///
/// `get` looks through all three, and `chosen` at the first alone, which is what sizing may not alter. A field that is in
/// none is left for sizing to suggest.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Design {
    pub(super) choices: Choices,
    pub(super) held: HeldSuggestions,
    /// Empty unless this is one stage of a train.
    pub(super) from_train: FromTrain,
    /// For a train: each stage's own choices, as far as the last stage that has any.
    pub(super) stages: Vec<Design>,
    /// For a mesh of a planetary set, which stands to it as a stage does to its train.
    pub(super) seat: Option<Seat>,
}

impl Design {
    /// An empty design with another's units and method.
    pub fn like(other: &Self) -> Self {
        let mut design = Self::default();
        design.record(Field::Units, Value::word(other.units()));
        design.record(Field::Method, Value::word(other.method()));
        design
    }

    /// The choice, or the suggestion that is held or planned.
    pub fn get(&self, field: Field) -> Option<&Value> {
        self.chosen(field)
            .or_else(|| self.held.get(field))
            .or_else(|| self.from_train.get(field))
    }

    /// What the user chose, or what a train has handed down in its place.
    pub fn chosen(&self, field: Field) -> Option<&Value> {
        self.choices
            .get(field)
            .or_else(|| self.from_train.handed_down(field))
    }

    pub fn is_chosen(&self, field: Field) -> bool {
        self.chosen(field).is_some()
    }

    /// All that `chosen` gives, in the order of the fields.
    pub fn choices(&self) -> impl Iterator<Item = (Field, &Value)> {
        let mut all: Vec<_> = self
            .choices
            .iter()
            .chain(self.from_train.all_handed_down())
            .collect();
        all.sort_by_key(|&(field, _)| field);
        all.into_iter()
    }

    /// The same, as the choices of a design that stands alone.
    pub(super) fn choices_with_duty(&self) -> Cow<'_, Choices> {
        let mut choices = Cow::Borrowed(&self.choices);
        for (field, value) in self.from_train.all_handed_down() {
            choices.to_mut().insert(field, value.clone());
        }
        choices
    }

    /// Puts a choice in as a file gives it, where a contradiction is an error and replaces nothing.
    pub(super) fn record(&mut self, field: Field, value: Value) {
        self.from_train.unbind(|other| other == field);
        self.choices.insert(field, value);
    }

    /// Leaves these fields open, whether they were chosen or handed down.
    pub(super) fn unchoose(&mut self, goes: impl Fn(Field) -> bool) {
        self.choices.retain(|field, _| !goes(field));
        self.from_train.unbind(goes);
    }

    /// Takes another's name, notes, unread words and author, which no result depends on.
    pub fn take_words_of(&mut self, other: &Self) {
        for field in [Field::Name, Field::Notes, Field::NotRead, Field::DrawnBy] {
            match other.chosen(field) {
                Some(words) => self.choices.insert(field, words.clone()),
                None => self.choices.remove(field),
            }
        }
    }

    pub fn hold(&mut self, suggestions: BTreeMap<Field, Value>) {
        self.held = HeldSuggestions::new(suggestions);
    }

    pub fn holds_old_suggestions(&self) -> bool {
        !self.held.is_empty()
    }

    /// The same, of any stage too.
    pub fn holds_any_old_suggestions(&self) -> bool {
        self.holds_old_suggestions() || self.stages.iter().any(Self::holds_old_suggestions)
    }

    /// For whatever treats the suggestions as free. What a train has settled stays.
    pub fn without_held_suggestions(&self) -> Self {
        Self {
            choices: self.choices.clone(),
            held: HeldSuggestions::default(),
            from_train: self.from_train.clone(),
            seat: self.seat,
            stages: self
                .stages
                .iter()
                .map(Self::without_held_suggestions)
                .collect(),
        }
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
        // To choose the planets is to ask for a set, and what was chosen of a set goes with it.
        if value.is_some() && field.spec().section() == "planetary" && !self.flag(Field::Planetary)
        {
            self.change(Field::Planetary, Some(Value::Flag(true)));
        } else if value.is_none() && field == Field::Planetary {
            self.change(field, Some(Value::Flag(false)));
        }
        self.held.note_change_to(field);
        self.change_every_stage(field, value.as_ref());
        // Suggested pitches follow the units, and changing the units of a design that has gears must not change its gears.
        if field == Field::Units
            && self.is_sized()
            && let (field, Some(system)) = self.keeping_pitch_system()
        {
            self.record(field, system);
        }
        let replaced = self.choices_with_duty().replaced_by(field, value.as_ref());
        self.unchoose(|old| old == field || replaced.contains(&old));
        if let Some(value) = value {
            self.record(field, value);
        }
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

    /// The same for a gear of a set.
    pub fn free_material_in_set(member: SetMember) -> Vec<Change> {
        let of_member = material_fields(Member::Pinion).map(Field::of_member);
        let freeing = |(field, _)| (Field::OfSet(member, field), None);
        of_member.into_iter().flatten().map(freeing).collect()
    }
}
