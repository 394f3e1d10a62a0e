//! Giving choices up, so that a search can make them anew.

use super::planetary::{SetDraft, fields_of_teeth, keeping_layout};
use super::{Draft, MaterialChoice};
use crate::design::{Change, Design, Field, MemberField, OutputSpeed, Value};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::units::{Dim, Quantity, System};

/// The choices that narrow a search, and that `freeing` gives up.
const SIZES: [Field; 5] = [
    Field::Pitch,
    Field::Teeth(Member::Pinion),
    Field::PressureAngle,
    Field::Face,
    Field::Material(Member::Pinion),
];
const CONSTRAINTS: [Field; 6] = [
    Field::Planets,
    Field::GreatestCenters,
    Field::GreatestDiameter,
    Field::GreatestLength,
    Field::Centers,
    Field::Quality,
];

/// A search tries only steels, so a plastic is never given up. Nor is the gear on a plastic pinion, which would follow it.
fn keeps_material(design: &Design, member: Member) -> bool {
    (0..design.stage_count()).any(|stage| {
        let stage = design.stage(stage);
        let is_plastic = |member| MaterialChoice::of(&stage, member).is_plastic();
        is_plastic(member) || is_plastic(Member::Pinion)
    })
}

/// The same for a gear of a set, where the planets and the ring follow the sun.
fn keeps_material_in_set(design: &Design, member: SetMember) -> bool {
    (0..design.stage_count()).any(|stage| {
        let stage = design.stage(stage);
        let is_plastic = |member| {
            let material = stage.get(Field::OfSet(member, MemberField::Material));
            matches!(material, Some(Value::Material(row)) if row.plastic.is_some())
        };
        is_plastic(member) || is_plastic(SetMember::Sun)
    })
}

/// What a pair's choice stands for in a set.
fn fields_in_set(design: &Design, field: Field) -> Vec<Field> {
    let mut fields = Vec::new();
    match field {
        _ if !design.has_planetary_stage() => {}
        Field::Teeth(_) => fields = fields_of_teeth(design),
        Field::Material(_) => {
            for member in SetMember::THREE {
                if !keeps_material_in_set(design, member) {
                    let freeing = Design::free_material_in_set(member);
                    fields.extend(freeing.into_iter().map(|(field, _)| field));
                }
            }
        }
        _ => {}
    }
    fields
}

/// The changes that free one choice, with those that go with it. Empty if it is free already. A pinion's teeth or material
/// stand for those of every gear, a set's too.
pub fn freeing_choice(design: &Design, field: Field) -> Vec<Change> {
    let mut changes: Vec<Change> = match field {
        Field::Material(_) => Member::BOTH
            .into_iter()
            .filter(|&member| !keeps_material(design, member))
            .flat_map(Design::free_material)
            .collect(),
        Field::Teeth(_) => {
            let of_teeth = |m| [Field::Teeth(m), Field::Shift(m), Field::TipDiameter(m)];
            Member::BOTH
                .into_iter()
                .flat_map(of_teeth)
                .map(|field| (field, None))
                .collect()
        }
        _ => vec![(field, None)],
    };
    let of_set = fields_in_set(design, field);
    changes.extend(of_set.into_iter().map(|field| (field, None)));
    changes.retain(|(field, _)| {
        design.is_chosen(*field)
            || design
                .own_stages()
                .iter()
                .any(|stage| stage.is_chosen(*field))
    });
    changes
}

/// The same, for a search.
pub fn freeing_one(design: &Design, field: Field) -> Vec<Change> {
    let mut changes = freeing_choice(design, field);
    if changes.is_empty() {
        return changes;
    }
    // What the freed choice implied must outlive it.
    match field {
        Field::Teeth(_) => {
            changes.extend(keeping_speed(design));
            changes.splice(0..0, keeping_layout(design, &changes));
        }
        Field::Pitch if design.pitch_system() != design.units() => {
            changes.push(design.keeping_pitch_system())
        }
        _ => {}
    }
    changes
}

/// For a design whose teeth alone set the output speed: that speed, as a choice.
fn keeping_speed(design: &Design) -> Option<Change> {
    let mut ratio = 1.0;
    for stage in 0..design.stage_count() {
        let stage = design.stage(stage);
        if stage.is_planetary() {
            if stage.is_chosen(Field::OutputSpeed) {
                return None;
            }
            ratio *= SetDraft::of(&stage).ok()?.reduction_of_chosen_teeth()?;
            continue;
        }
        let draft = Draft::of(&stage).ok()?;
        if draft.limits.ratio.is_some() || design.is_rack() {
            return None;
        }
        ratio *= draft.ratio?;
    }
    let rounded = |dim, value| Quantity::rounded(dim, value, System::Us, 5).number;
    let speed = match design.number(Field::InputSpeed) {
        Some(input) => OutputSpeed::About(rounded(Dim::Speed, input / ratio)),
        None => OutputSpeed::Ratio(rounded(Dim::Plain, ratio), 1.0),
    };
    Some((Field::OutputSpeed, Some(Value::Speed(speed))))
}

/// The changes that free pitch, teeth, pressure angle, face and metal, and drop the overrides that were read for them.
pub fn freeing(design: &Design) -> Vec<Change> {
    let mut changes = Vec::new();
    for field in SIZES {
        changes.extend(freeing_one(design, field));
    }
    let of_stages = design.own_stages().iter().flat_map(Design::choices);
    for (field, _) in design.choices().chain(of_stages) {
        if matches!(field.without_mesh(), Field::Override(_, factor, _) if factor.is_of_one_pair())
        {
            changes.push((field, None));
        }
    }
    changes
}

/// Which of the sizes and constraints the design holds fixed.
pub fn fixed(design: &Design) -> Vec<Field> {
    SIZES
        .into_iter()
        .chain(CONSTRAINTS)
        .filter(|&field| !freeing_one(design, field).is_empty())
        .collect()
}
