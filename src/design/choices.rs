//! What the user chose.

use super::exclusions::{is_foreign, material_fields, replaced_by};
use super::fields::{Needs, Tier, Usual};
use super::values::{self, GivenStep, SpeedAim};
use super::{Field, Kind, OutputSpeed, Problem, Value};
use crate::catalog::{SERVICE, Shock};
use crate::geometry::{GearType, Hand, Member, Pitch, PitchSystem};
use crate::rating::Method;
use crate::units::{Dim, Quantity, System, Word};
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

    /// The key that a field has in this design's file. The pitch, for one, has several.
    pub fn key_of(&self, field: Field) -> String {
        match self.get(field) {
            Some(value) => field.path_for(value),
            None => field.path(0),
        }
    }

    /// A problem after the key that it is about.
    pub fn complaint(&self, problem: &Problem) -> String {
        let missing = if problem.is_missing { "missing: " } else { "" };
        format!(
            "{}: {missing}{}",
            self.key_of(problem.field),
            problem.message
        )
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

    /// For a field that is declared with a usual number.
    pub fn number_or_usual(&self, field: Field) -> f64 {
        let usual = || {
            if let Some(Usual::Number(number)) = field.spec().usual {
                number
            } else {
                0.0
            }
        };
        self.number(field).unwrap_or_else(usual)
    }

    /// For a field that is declared with a usual word.
    pub fn word_or_usual<W: Word>(&self, field: Field) -> W {
        let usual = || {
            if let Some(Usual::Word(word)) = field.spec().usual {
                W::from_word(word)
            } else {
                None
            }
        };
        self.word(field).or_else(usual).unwrap_or(W::ALL[0])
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

    /// The shock of the driver and of the driven machine, as the method's book classes them.
    pub fn shocks(&self) -> [Shock; 2] {
        [Field::Driver, Field::Driven].map(|field| {
            let Some(&Value::Word(word)) = self.get(field) else {
                return self.word_or_usual(field);
            };
            let machine = self
                .method()
                .drivers()
                .chain(SERVICE.driven())
                .find(|row| row.0 == word);
            machine.map_or_else(|| self.word_or_usual(field), |(_, shock)| shock)
        })
    }

    /// Empty for a steady load.
    pub fn cycle(&self) -> &[GivenStep] {
        if let Some(Value::Cycle(steps)) = self.get(Field::Cycle) {
            steps
        } else {
            &[]
        }
    }

    /// The hours of all the steps, if that is how their times are given.
    pub fn cycle_hours(&self) -> Option<f64> {
        self.cycle()
            .first()
            .filter(|step| step.time.unit.dim == Dim::Hours)?;
        Some(self.cycle().iter().map(|step| step.time.internal()).sum())
    }

    pub fn has_load(&self) -> bool {
        Field::LOADS.into_iter().any(|field| self.is_chosen(field))
    }

    /// Whether its only load is a peak.
    pub fn is_static(&self) -> bool {
        Field::LOADS
            .into_iter()
            .all(|field| self.is_chosen(field) == (field == Field::Peak))
    }

    /// Whether it says something of the teeth and gives no load.
    pub fn is_geometry_alone(&self) -> bool {
        let sizes = [
            Field::Pitch,
            Field::Teeth(Member::Pinion),
            Field::Teeth(Member::Gear),
            Field::Centers,
        ];
        !self.has_load() && sizes.into_iter().any(|field| self.is_chosen(field))
    }

    /// Whether the field means anything here.
    pub fn uses(&self, field: Field) -> bool {
        if is_foreign(field, self.gear_type())
            || (matches!(field, Field::Hand | Field::Rotation) && !self.is_helical())
        {
            return false;
        }
        if field == Field::InLine {
            return self.stage_count() == 2;
        }
        // Even a peak alone must be delivered through the later stages.
        if field == Field::Efficiency
            && self.is_train()
            && matches!(self.get(Field::Peak), Some(Value::AtOutput(_)))
        {
            return true;
        }
        // With no load a quality still sets the tolerances.
        if self.is_geometry_alone() {
            field.spec().needs == Needs::Nothing || field == Field::Quality
        } else {
            field.is_used_by(self.method()) && !(field.needs_motion() && self.is_static())
        }
    }

    fn is_ring_rim(&self, field: Field) -> bool {
        field == Field::Rim(Member::Gear) && self.gear_type() == GearType::Internal
    }

    /// A field's label, in this design's terms.
    pub fn label(&self, field: Field) -> String {
        match field {
            Field::Power
                if self
                    .quantity(field)
                    .is_some_and(|load| load.unit.dim == Dim::Force) =>
            {
                "Force".into()
            }
            Field::InputSpeed if self.is_rack() => "Pinion's speed".into(),
            Field::OutputSpeed if self.is_rack() => "Rack's speed".into(),
            _ if field.spec().member == Some(Member::Gear) => {
                field.label().replacen("Gear", self.gear_type().title(), 1)
            }
            _ => field.label(),
        }
    }

    pub fn help(&self, field: Field) -> &'static str {
        match field {
            Field::InputSpeed if self.is_rack() => {
                "Leave it open, and it follows from the rack's speed and the pinion's size."
            }
            Field::OutputSpeed if self.is_rack() => {
                "How fast the rack moves, as 0.5 m/s or 100 ft/min."
            }
            _ => field.spec().help,
        }
    }

    /// Whether the wizard's Enter stops on the field.
    pub fn asks_for(&self, field: Field) -> bool {
        field.spec().tier == Tier::Step
            || self.is_ring_rim(field)
            || (field == Field::Reversing && self.is_rack())
    }

    /// Whether enough is given for a pitch to be suggested.
    fn is_sized(&self) -> bool {
        let has = |field| self.is_chosen(field);
        let has_ratio = has(Field::OutputSpeed)
            || self.is_rack()
            || Member::BOTH
                .into_iter()
                .all(|member| has(Field::Teeth(member)));
        has_ratio
            && if self.has_load() {
                !has(Field::Power) || has(Field::InputSpeed) || self.linear_speed().is_some()
            } else {
                has(Field::Centers)
            }
    }

    fn output_speed(&self) -> Option<OutputSpeed> {
        if let Some(Value::Speed(speed)) = self.get(Field::OutputSpeed) {
            Some(*speed)
        } else {
            None
        }
    }

    /// The least and greatest output speed in rpm, if one was asked for.
    pub fn output_range(&self) -> Option<(f64, f64)> {
        Some(self.output_speed()?.range(self.number(Field::InputSpeed)?))
    }

    /// In rpm, if the input speed is given.
    pub fn output_speed_of(&self, teeth: [u32; 2]) -> Option<f64> {
        let input = self.input_member();
        Some(
            self.number(Field::InputSpeed)?
                * (f64::from(teeth[input]) / f64::from(teeth[input.mate()])),
        )
    }

    pub fn speed_aim(&self) -> Option<SpeedAim> {
        self.output_speed()?.aim(self.number(Field::InputSpeed))
    }

    pub fn is_helical(&self) -> bool {
        self.number_or_usual(Field::Helix) > 0.0
    }

    /// A rack's, in ft/min.
    pub fn linear_speed(&self) -> Option<f64> {
        self.number(Field::OutputSpeed)
    }

    /// Only a rack has a linear speed, so that says enough.
    pub fn gear_type(&self) -> GearType {
        self.word(Field::GearType)
            .unwrap_or(if self.linear_speed().is_some() {
                GearType::Rack
            } else {
                GearType::External
            })
    }

    pub fn is_rack(&self) -> bool {
        self.gear_type() == GearType::Rack
    }

    /// The usual pinions interfere in a full-depth ring, so one whose teeth are suggested is bored out to clear them.
    pub fn shortens_tips(&self) -> bool {
        let is_open = Member::BOTH
            .into_iter()
            .any(|member| !self.is_chosen(Field::Teeth(member)));
        self.get(Field::ShortenTips)
            .map_or(is_open && self.gear_type() == GearType::Internal, |_| {
                self.flag(Field::ShortenTips)
            })
    }

    /// A ring has its pinion's, and any other gear the opposite.
    pub fn hand(&self, member: Member) -> Hand {
        let pinion: Hand = self.word_or_usual(Field::Hand);
        if member == Member::Pinion || self.gear_type() == GearType::Internal {
            pinion
        } else {
            pinion.other()
        }
    }

    /// The normal pitch.
    pub fn pitch(&self) -> Option<Pitch> {
        let slant = self.number_or_usual(Field::Helix).to_radians().cos();
        match self.get(Field::Pitch)? {
            Value::Transverse(Pitch::Diametral(pd)) => Some(Pitch::Diametral(pd / slant)),
            Value::Transverse(Pitch::Module(m)) => Some(Pitch::Module(m * slant)),
            normal => normal.as_pitch(),
        }
    }

    /// Whether pitches are diametral (US) or modules (SI).
    pub fn pitch_system(&self) -> System {
        let named = || {
            self.word::<PitchSystem>(Field::PitchSystem)
                .map(PitchSystem::system)
        };
        self.pitch()
            .map(Pitch::system)
            .or_else(named)
            .unwrap_or(self.units())
    }

    /// Reads what was typed into a field.
    pub fn parse(&self, field: Field, text: &str) -> Result<Value, String> {
        let system = if field == Field::Pitch {
            self.pitch_system()
        } else {
            self.units()
        };
        values::parse(field, text, system, None)
    }

    /// Whether a peak torque that is typed with no shaft is at the output: it follows the running torque, unless it edits
    /// one at the input.
    pub fn takes_a_bare_peak_at_output(&self) -> bool {
        let is_at_input = matches!(self.get(Field::Peak), Some(Value::Quantity(peak)) if peak.unit.dim == Dim::Torque);
        matches!(self.get(Field::Power), Some(Value::AtOutput(_))) && !is_at_input
    }

    pub fn with(&self, changes: &[Change]) -> Self {
        let mut design = self.clone();
        changes
            .iter()
            .for_each(|(field, value)| design.change(*field, value.clone()));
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
