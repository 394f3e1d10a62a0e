//! The choices of a train. Those at the top hold for every stage, and a stage may have its own in their place.

use super::exclusions::replaced_by;
use super::{Change, Design, Field, Value};
use crate::geometry::Member;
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
    ) || matches!(field, Override(_, factor, _) if factor.is_of_one_pair())
}

impl Design {
    pub fn stage_count(&self) -> usize {
        self.number(Field::Stages).map_or(1, |count| count as usize)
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
        self.own_stage(stage).held = suggestions;
    }

    /// One stage as a pair. Its duty is still the whole train's.
    pub fn stage(&self, stage: usize) -> Design {
        let own = self.stages.get(stage).cloned().unwrap_or_default();
        let mut chosen = self.chosen.clone();
        let replaced: Vec<Field> = own
            .choices()
            .flat_map(|(field, value)| replaced_by(&chosen, field, value))
            .collect();
        // The hand at the top is the first stage's, since the later ones must oppose its thrust.
        let stays = |field: &Field| {
            !matches!(field, Field::Stages | Field::InLine) && (stage == 0 || *field != Field::Hand)
        };
        chosen.retain(|field, _| {
            stays(field) && !(field.is_of_a_stage() && replaced.contains(field))
        });
        chosen.extend(own.chosen);
        Self {
            chosen,
            held: own.held,
            ..Self::default()
        }
    }

    /// Settles a field of a stage for it, unless that has been chosen.
    pub fn plan(&mut self, field: Field, value: Value) {
        if !self.is_chosen(field) {
            self.planned.insert(field, value);
        }
    }

    pub fn unplan(&mut self, is_freed: impl Fn(Field) -> bool) {
        self.planned.retain(|&field, _| !is_freed(field));
    }

    /// Gives a stage the part of the duty that reaches it.
    pub fn hand_down(&mut self, field: Field, value: Value) {
        if self.chosen(field) != Some(&value) {
            self.planned.insert(field, value.clone());
            self.chosen.insert(field, value);
        }
    }

    pub fn is_handed_down(&self, field: Field) -> bool {
        self.planned
            .get(&field)
            .is_some_and(|value| self.chosen(field) == Some(value))
    }

    /// The choices, and for a stage what its train has settled, so that it can stand alone.
    pub fn settled(&self) -> impl Iterator<Item = (Field, &Value)> {
        let planned = self
            .planned
            .iter()
            .filter(|(field, _)| !self.is_chosen(**field));
        self.choices()
            .chain(planned.map(|(&field, value)| (field, value)))
    }

    /// A choice at the top that the change takes away from this stage goes down to the others.
    pub(super) fn change_stage(&mut self, stage: usize, field: Field, value: Option<Value>) {
        let mut changed = self.stage(stage);
        if changed.chosen(field) == value.as_ref() {
            return;
        }
        let others: Vec<Design> = (0..self.stage_count())
            .map(|other| self.stage(other))
            .collect();
        changed.change(field, value);
        self.chosen.retain(|field, _| {
            !field.is_of_a_stage() || changed.is_chosen(*field) || !others[stage].is_chosen(*field)
        });
        let beyond_top = |(place, whole): (usize, &Design)| {
            let mut chosen = if place == stage { &changed } else { whole }.chosen.clone();
            let is_inherited = |field: &Field, value: &Value| {
                self.chosen(*field) == Some(value) && (place == 0 || *field != Field::Hand)
            };
            chosen.retain(|field, value| field.is_of_a_stage() && !is_inherited(field, value));
            Self {
                chosen,
                ..Self::default()
            }
        };
        self.stages = others.iter().enumerate().map(beyond_top).collect();
        self.trim_stages();
    }

    /// Before a change at the top: it takes the place of the stages' own.
    pub(super) fn change_every_stage(&mut self, field: Field, value: Option<&Value>) {
        for stage in &mut self.stages {
            let replaced =
                value.map_or(Vec::new(), |value| replaced_by(&stage.chosen, field, value));
            stage
                .chosen
                .retain(|own, _| *own != field && !replaced.contains(own));
            if field.affects_rating() {
                stage.held.clear();
            }
        }
        if field == Field::Stages {
            self.recount(if let Some(Value::Quantity(count)) = value {
                count.number as usize
            } else {
                1
            });
        }
        self.trim_stages();
    }

    /// With another count, every stage has another ratio and another load. Only the end shafts stay as they are.
    fn recount(&mut self, count: usize) {
        if count == self.stage_count() {
            return;
        }
        let input = self.input_member();
        let last = self.stage_count() - 1;
        let of_shaft = |member: Member| [Field::Bore(member), Field::Keyway(member)];
        let at_end = |stage: usize, member: Member| {
            of_shaft(member).map(|field| Some((field, self.stage(stage).chosen(field)?.clone())))
        };
        let ends = [
            (0, at_end(0, input)),
            (count - 1, at_end(last, input.mate())),
        ];
        self.chosen.retain(|&field, _| {
            !is_of_the_one_pair(field)
                && !matches!(field, Field::Bore(_) | Field::Keyway(_))
                && (count == 2 || field != Field::InLine)
        });
        self.stages.clear();
        for (stage, choices) in ends {
            if count == 1 {
                &mut *self
            } else {
                self.own_stage(stage)
            }
            .chosen
            .extend(choices.into_iter().flatten());
        }
    }

    pub(super) fn trim_stages(&mut self) {
        while self
            .stages
            .pop_if(|last| *last == Self::default())
            .is_some()
        {}
    }
}
