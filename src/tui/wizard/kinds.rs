//! Changing a stage from a pair to a planetary set, and back. A sun is on the faster shaft, so it takes a pinion's place.

use crate::design::{BORE_SHAPES, Change, Design, Field, MemberField, Value, in_stage};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;

/// All that can be said of a member's material, as the pinion's fields.
fn material_fields() -> Vec<Field> {
    let freeing = Design::free_material(Member::Pinion);
    freeing.into_iter().map(|(field, _)| field).collect()
}

/// The pinion's fields that mean as much to a sun, in groups that go over whole.
fn carried_groups() -> [Vec<Field>; 3] {
    let mut bore = vec![Field::Bore(Member::Pinion)];
    bore.extend(BORE_SHAPES.map(|shape| shape(Member::Pinion)));
    [
        material_fields(),
        vec![Field::MaterialQuality(Member::Pinion)],
        bore,
    ]
}

/// A pair's member's field, for a gear of a set.
pub fn given_to(member: SetMember, field: Field) -> Field {
    match field.of_member() {
        Some((of_member, _)) => Field::OfSet(member, of_member),
        None => field,
    }
}

/// The sun's field for the pinion's, and the pinion's for the sun's.
pub fn counterpart(field: Field) -> Option<Field> {
    match (field, field.of_member()) {
        (Field::OfSet(SetMember::Sun, of_member), _) => Some(of_member.of(Member::Pinion)),
        (_, Some((of_member, Member::Pinion))) => Some(Field::OfSet(SetMember::Sun, of_member)),
        _ => None,
    }
}

/// Where a choice may live on when its stage changes kind. The planets may stand for a pair's gear, as the sun does for its pinion.
pub fn heir(field: Field) -> Option<Field> {
    match (field, field.of_member()) {
        (Field::OfSet(SetMember::Planet, of_member), _) => Some(of_member.of(Member::Gear)),
        (_, Some((of_member, Member::Gear))) => Some(Field::OfSet(SetMember::Planet, of_member)),
        _ => counterpart(field),
    }
}

/// The changes that return a gear of a set to its suggested material.
pub fn freeing_material(member: SetMember) -> Vec<Change> {
    let fields = material_fields().into_iter();
    fields
        .map(|field| (given_to(member, field), None))
        .collect()
}

/// Whether a gear's material is named or described by the user.
pub fn has_own_material(design: &Design, member: SetMember) -> bool {
    use MemberField::{Hardness, Material, OwnBending, Treatment};
    [Material, Treatment, Hardness, OwnBending]
        .into_iter()
        .any(|field| design.is_chosen(Field::OfSet(member, field)))
}

/// Whether the two have as many stages, of the same kinds.
pub fn are_alike(one: &Design, other: &Design) -> bool {
    let mut stages = 0..one.stage_count();
    one.stage_count() == other.stage_count()
        && stages.all(|stage| one.is_stage_planetary(stage) == other.is_stage_planetary(stage))
}

/// The changes, for a stage or with none for all. A table that names a pinion's material gives a set its sun's, which the
/// other gears follow.
pub fn suited(design: &Design, stage: Option<usize>, changes: &[Change]) -> Vec<Change> {
    let is_for_sets = match stage {
        Some(stage) => design.is_stage_planetary(stage),
        None => !design.has_parallel_stage(),
    };
    let changes_kind = changes.iter().any(|(field, _)| *field == Field::Planetary);
    let mut changes = changes.to_vec();
    if !is_for_sets || changes_kind {
        return changes;
    }
    let of_material = material_fields();
    for (field, value) in &mut changes {
        if of_material.contains(field) && !matches!(value, Some(Value::OfStage(..))) {
            *field = given_to(SetMember::Sun, *field);
        }
    }
    changes
}

/// Gives each stage that has changed its kind the material and the bore that it had, unless it has been given others.
pub fn carry_over(before: &Design, after: &mut Design) {
    let is_of_one_kind = after.has_planetary_stage() != after.has_parallel_stage();
    if is_of_one_kind {
        *after = after.with(&carried(before, after));
    }
    if !after.is_train() || before.stage_count() != after.stage_count() {
        return;
    }
    for stage in 0..after.stage_count() {
        if before.is_stage_planetary(stage) == after.is_stage_planetary(stage) {
            continue;
        }
        for change in carried(&before.stage(stage), &after.stage(stage)) {
            let (field, value) = in_stage(stage, change);
            after.change(field, value);
        }
    }
}

/// Empty if the two are of one kind.
fn carried(before: &Design, after: &Design) -> Vec<Change> {
    let mut changes = Vec::new();
    if before.is_planetary() == after.is_planetary() {
        return changes;
    }
    let in_terms_of = |design: &Design, field: Field| {
        if design.is_planetary() {
            given_to(SetMember::Sun, field)
        } else {
            field
        }
    };
    for group in carried_groups() {
        if group
            .iter()
            .any(|&field| after.is_chosen(in_terms_of(after, field)))
        {
            continue;
        }
        // One shaft's bore would not suit every stage of a train.
        if after.is_train() && group.contains(&Field::Bore(Member::Pinion)) {
            continue;
        }
        for field in group {
            if let Some(value) = before.chosen(in_terms_of(before, field)) {
                changes.push((in_terms_of(after, field), Some(value.clone())));
            }
        }
    }
    changes
}
