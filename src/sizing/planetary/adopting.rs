//! The changes that choose a set's teeth, and those that give them up.

use super::SetDraft;
use crate::design::{Change, Design, Field, MemberField, Value};
use crate::geometry::Pitch;
use crate::geometry::planetary::{SetFit, SetMember, SetShaft};
use crate::units::Dim;

impl SetDraft<'_> {
    /// Chooses these teeth and planets. The shifts are chosen too, if the counts alone would come with others.
    pub fn adopting(&self, fit: &SetFit, pitch: Option<Pitch>) -> Vec<Change> {
        let mut changes = Vec::new();
        // Given teeth have their ring fixed, unless something else is said.
        if self.arrangement.fixed != SetShaft::Ring {
            changes.push((Field::Fixed, Some(Value::word(self.arrangement.fixed))));
        }
        for member in SetMember::THREE {
            let field = Field::OfSet(member, MemberField::Teeth);
            changes.push(choosing_count(field, fit.teeth.of(member)));
        }
        changes.push(choosing_count(Field::Planets, fit.teeth.planets));

        let counted = self.design.with(&changes);
        let unaided = SetDraft::of(&counted)
            .ok()
            .and_then(|draft| draft.fit(fit.teeth, pitch));
        if unaided.is_none_or(|unaided| unaided.shifts != fit.shifts) {
            for member in SetMember::THREE {
                let shift = Value::number(Dim::Plain, fit.shifts[member]);
                changes.push((Field::OfSet(member, MemberField::Shift), Some(shift)));
            }
        }
        changes
    }

    /// The input's speed over the output's, if two or more counts are chosen. A third is then taken as standard.
    pub fn reduction_of_chosen_teeth(&self) -> Option<f64> {
        let [sun, planet, ring] = self.teeth.map(|count| count.map(f64::from));
        let basic_ratio = match (sun, planet, ring) {
            (Some(sun), _, Some(ring)) => ring / sun,
            (Some(sun), Some(planet), None) => (sun + 2.0 * planet) / sun,
            (None, Some(planet), Some(ring)) if ring > 2.0 * planet => ring / (ring - 2.0 * planet),
            _ => return None,
        };
        Some(self.arrangement.reduction(basic_ratio))
    }
}

pub fn choosing_count(field: Field, count: u32) -> Change {
    (field, Some(Value::number(Dim::Count, count.into())))
}

/// What goes with a set's teeth. The count of planets does once all three counts are chosen, since they are picked together.
pub fn fields_of_teeth(design: &Design) -> Vec<Field> {
    let mut fields = Vec::new();
    for member in SetMember::THREE {
        let of_teeth = [
            MemberField::Teeth,
            MemberField::Shift,
            MemberField::TipDiameter,
        ];
        fields.extend(of_teeth.map(|field| Field::OfSet(member, field)));
    }
    let has_all_counts = |stage: usize| {
        let stage = design.stage(stage);
        let is_chosen = |member| stage.is_chosen(Field::OfSet(member, MemberField::Teeth));
        SetMember::THREE.into_iter().all(is_chosen)
    };
    if (0..design.stage_count()).any(has_all_counts) {
        fields.push(Field::Planets);
    }
    fields
}

/// What chosen teeth implied of a lone set, and would be otherwise once `freeing` has given them up: that it is one stage,
/// and which member is fixed.
pub fn keeping_layout(design: &Design, freeing: &[Change]) -> Vec<Change> {
    let mut changes = Vec::new();
    if !design.is_planetary() {
        return changes;
    }
    let Ok(before) = SetDraft::of(design) else {
        return changes;
    };
    let mut freed = design.with(freeing);
    if freed.is_train() {
        changes.push(choosing_count(Field::Stages, 1));
        freed = design.with(&changes).with(freeing);
    }
    if SetDraft::of(&freed).is_ok_and(|after| after.arrangement != before.arrangement) {
        changes.push((Field::Fixed, Some(Value::word(before.arrangement.fixed))));
    }
    changes
}
