//! The choices of a train. Those at the top hold for every stage, and a stage may have its own in their place.

use super::MemberField;
use super::exclusions::BORE_SHAPES;
use super::{Change, Design, Field, Value};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::units::Dim;
use std::collections::BTreeMap;

/// The same change, made to one stage alone if the field can be.
pub fn in_stage(stage: usize, (field, value): Change) -> Change {
    match value {
        Some(Value::OfStage(..)) => (field, value),
        _ if field.is_of_a_stage() => (field, Some(Value::OfStage(stage, value.map(Box::new)))),
        _ => (field, value),
    }
}

/// What was chosen for a pair, and would suit no stage of the train that takes its place.
fn is_of_the_one_pair(field: Field) -> bool {
    use Field::{
        Centers, Face, Override, Pin, Pitch, Shift, SpanTeeth, Teeth, Thickness, TipDiameter,
    };
    if let Field::OfSet(_, of_member) = field {
        return is_of_the_one_pair(of_member.of(Member::Pinion));
    }
    matches!(
        field,
        Pitch
            | Teeth(_)
            | Shift(_)
            | Face
            | Centers
            | TipDiameter(_)
            | Thickness(_)
            | SpanTeeth(_)
            | Pin
    ) || matches!(field.without_mesh(), Override(_, factor, _) if factor.is_of_one_pair())
}

/// Whether a choice at the top reaches this stage. The hand at the top is the first stage's, since the later ones must
/// oppose its thrust.
fn reaches(stage: usize, field: Field) -> bool {
    match field {
        Field::Stages | Field::InLine => false,
        Field::Hand => stage == 0,
        _ => true,
    }
}

impl Design {
    pub fn stage_count(&self) -> usize {
        match self.number(Field::Stages) {
            Some(count) => count as usize,
            None => self.sets_for_ratio(),
        }
    }

    pub fn is_train(&self) -> bool {
        self.stage_count() > 1
    }

    /// The member of each stage that is driven from the input's side.
    pub fn input_member(&self) -> Member {
        self.speed_aim().map_or(Member::Pinion, |aim| aim.input)
    }

    /// Each stage's own choices, as far as the last that has any.
    pub fn own_stages(&self) -> &[Design] {
        &self.stages
    }

    pub(super) fn own_stage(&mut self, stage: usize) -> &mut Design {
        self.stages
            .resize(self.stages.len().max(stage + 1), Self::default());
        &mut self.stages[stage]
    }

    pub fn hold_in_stage(&mut self, stage: usize, suggestions: BTreeMap<Field, Value>) {
        self.own_stage(stage).hold(suggestions);
    }

    /// One stage as a design of its own. Its duty is still the whole train's.
    pub fn stage(&self, stage: usize) -> Design {
        let own = self.stages.get(stage).cloned().unwrap_or_default();
        let mut choices = self.choices_with_duty().into_owned();
        let mut replaced = Vec::new();
        for (field, value) in own.choices.iter() {
            replaced.extend(choices.replaced_by(field, Some(value)));
        }
        // In a train of both kinds, what is said at the top of one kind is for the stages of that kind.
        let is_planetary = self.is_stage_planetary(stage);
        let is_for_others =
            |field: Field| !is_planetary && field.is_of_a_set() && self.has_planetary_stage();
        choices.retain(|field, _| {
            let is_replaced = field.is_of_a_stage() && replaced.contains(&field);
            reaches(stage, field) && !is_replaced && !is_for_others(field)
        });
        if is_planetary && self.has_parallel_stage() {
            choices.retain(|field, _| !field.is_of_a_pair());
        }
        for (field, value) in own.choices.iter() {
            choices.insert(field, value.clone());
        }
        let mut design = Self {
            choices,
            held: own.held,
            ..Self::default()
        };
        // The train's ratio would otherwise make a train of this stage too.
        if is_planetary && self.is_train() {
            design.plan(Field::Stages, Value::number(Dim::Count, 1.0));
        }
        design
    }

    /// Settles a field of a stage for it, unless that has been chosen.
    pub fn plan(&mut self, field: Field, value: Value) {
        if !self.is_chosen(field) {
            self.from_train.plan(field, value);
        }
    }

    /// Whether its value is the suggestion of the train or the set that it is part of.
    pub fn is_planned(&self, field: Field) -> bool {
        !self.is_chosen(field) && self.from_train.get(field).is_some()
    }

    pub fn unplan(&mut self, is_freed: impl Fn(Field) -> bool) {
        self.from_train.unplan(is_freed);
    }

    /// Gives a stage the part of the duty that reaches it. A choice that reaches it unaltered stays the user's.
    pub fn hand_down(&mut self, field: Field, value: Value) {
        if self.chosen(field) != Some(&value) {
            self.choices.remove(field);
            self.from_train.hand_down(field, value);
        }
    }

    /// Whether the field is fixed at the value that the train gave it.
    pub fn is_handed_down(&self, field: Field) -> bool {
        self.from_train
            .get(field)
            .is_some_and(|value| self.chosen(field) == Some(value))
    }

    /// The choices, and for a stage what its train has settled, so that it can stand alone.
    pub fn settled(&self) -> impl Iterator<Item = (Field, &Value)> {
        let planned = self
            .from_train
            .iter()
            .filter(|&(field, _)| !self.is_chosen(field));
        self.choices().chain(planned)
    }

    /// Changes one stage and no other. Each stage is first written out whole. A choice that the change takes away from
    /// this stage then leaves the top, and each stage keeps as its own whatever the top does not give it.
    pub(super) fn change_stage(&mut self, stage: usize, field: Field, value: Option<Value>) {
        let mut changed = self.stage(stage);
        if changed.chosen(field) == value.as_ref() {
            return;
        }
        // A count that only followed from the ratio must now stay, with the stage that is chosen for.
        self.record(
            Field::Stages,
            Value::number(Dim::Count, self.stage_count() as f64),
        );
        let mut wholes: Vec<Design> = (0..self.stage_count())
            .map(|place| self.stage(place))
            .collect();
        changed.change(field, value);
        self.unchoose(|field| {
            field.is_of_a_stage() && !changed.is_chosen(field) && wholes[stage].is_chosen(field)
        });
        if let Some(whole) = wholes.get_mut(stage) {
            *whole = changed;
        }
        self.stages = wholes
            .into_iter()
            .enumerate()
            .map(|(place, whole)| self.own_part(place, whole))
            .collect();
        self.trim_stages();
    }

    /// The choices of a whole stage that it does not inherit from the top.
    fn own_part(&self, stage: usize, whole: Design) -> Design {
        let mut choices = whole.choices;
        choices.retain(|field, value| {
            let is_inherited = reaches(stage, field) && self.chosen(field) == Some(value);
            field.is_of_a_stage() && !is_inherited
        });
        Self {
            choices,
            ..Self::default()
        }
    }

    /// Before a change at the top: it takes the place of the stages' own.
    pub(super) fn change_every_stage(&mut self, field: Field, value: Option<&Value>) {
        for stage in &mut self.stages {
            let replaced = stage.choices.replaced_by(field, value);
            stage.unchoose(|own| own == field || replaced.contains(&own));
            stage.held.note_change_to(field);
        }
        if field == Field::Stages {
            let count = match value {
                Some(Value::Quantity(count)) => count.number as usize,
                _ => self.sets_for_ratio(),
            };
            self.recount(count);
        }
        self.trim_stages();
    }

    /// With another count, every stage has another ratio and another load. Only the end shafts stay as they are.
    fn recount(&mut self, count: usize) {
        if count == self.stage_count() {
            return;
        }
        let input = self.input_member();
        let of_input = self.shaft_choices(0, input);
        let of_output = self.shaft_choices(self.stage_count() - 1, input.mate());
        self.unchoose(|field| match field {
            Field::Bore(_) | Field::Keyway(_) => true,
            Field::BoreFlat(_) | Field::BoreTwoFlats(_) | Field::BoreHex(_) => true,
            Field::OfSet(SetMember::Sun, MemberField::Bore | MemberField::Keyway) => true,
            Field::OfSet(
                SetMember::Sun,
                MemberField::BoreFlat | MemberField::BoreTwoFlats | MemberField::BoreHex,
            ) => true,
            Field::InLine => count != 2,
            _ => is_of_the_one_pair(field),
        });
        self.stages.clear();
        for (stage, choices) in [(0, of_input), (count - 1, of_output)] {
            let owner = if count == 1 {
                &mut *self
            } else {
                self.own_stage(stage)
            };
            for (field, value) in choices {
                owner.record(field, value);
            }
        }
    }

    /// The bore and its shape, of a stage's member, as far as they are chosen.
    fn shaft_choices(&self, stage: usize, member: Member) -> Vec<(Field, Value)> {
        let whole = self.stage(stage);
        let mut choices = Vec::new();
        let shapes = BORE_SHAPES.map(|shape| shape(member));
        for mut field in shapes.into_iter().chain([Field::Bore(member)]) {
            // A set's sun is on its faster shaft, as a pinion is.
            if whole.is_planetary()
                && let Some((of_member, Member::Pinion)) = field.of_member()
            {
                field = Field::OfSet(SetMember::Sun, of_member);
            }
            if let Some(value) = whole.chosen(field) {
                choices.push((field, value.clone()));
            }
        }
        choices
    }

    /// Drops the empty stages at the end, so that designs with the same choices are equal.
    pub(super) fn trim_stages(&mut self) {
        while self.stages.last() == Some(&Self::default()) {
            self.stages.pop();
        }
    }
}
