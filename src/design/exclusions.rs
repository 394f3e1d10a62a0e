//! Fields that say the same thing in different ways, so that a new choice of one must clear another.

use super::MemberField;
use super::{Field, Value};
use crate::geometry::planetary::SetMember;
use crate::geometry::{GearType, Member};
use crate::units::Word;
use std::collections::BTreeMap;

/// All that can be said of a member's material.
pub fn material_fields(m: Member) -> [Field; 10] {
    use Field::*;
    [
        Material, Treatment, Hardness, OwnName, OwnBending, OwnContact, Modulus, Poisson, Density,
        Grade,
    ]
    .map(|field| field(m))
}

/// The ways to make a bore other than round. It has at most one of them.
pub const BORE_SHAPES: [fn(Member) -> Field; 4] = [
    Field::Keyway,
    Field::BoreFlat,
    Field::BoreTwoFlats,
    Field::BoreHex,
];

/// Whether the field means nothing to a gear of this type.
pub fn is_foreign(field: Field, gear_type: GearType) -> bool {
    use Field::{
        Bore, BoreFlat, BoreHex, BoreTwoFlats, Centers, GreatestCenters, Idler, Keyway,
        PitchHeight, RackLength, Rim, Shift, ShortenTips, SpanTeeth, Stroke, Teeth, ThirdGear,
        TipDiameter,
    };
    const GEAR: Member = Member::Gear;
    match field {
        Stroke | PitchHeight | RackLength => gear_type != GearType::Rack,
        Bore(GEAR) | Keyway(GEAR) | SpanTeeth(GEAR) | Idler(GEAR) | ThirdGear => {
            gear_type != GearType::External
        }
        BoreFlat(GEAR) | BoreTwoFlats(GEAR) | BoreHex(GEAR) => gear_type != GearType::External,
        Teeth(GEAR) | Shift(GEAR) | TipDiameter(GEAR) | Rim(GEAR) | Centers | GreatestCenters
        | ShortenTips => gear_type.is_rack(),
        _ => false,
    }
}

/// The fields that describe a pinion's teeth, or that call for a pinion. Its material is not among them, since a gear follows it.
pub const OF_A_PINION: [Field; 13] = {
    use Field::*;
    const P: Member = Member::Pinion;
    [
        Teeth(P),
        Shift(P),
        TipDiameter(P),
        Thickness(P),
        SpanTeeth(P),
        Bore(P),
        Keyway(P),
        BoreFlat(P),
        BoreTwoFlats(P),
        BoreHex(P),
        Rim(P),
        OutputSpeed,
        Centers,
    ]
};

/// What a change to this type of gear makes meaningless.
fn foreign_choices(chosen: &BTreeMap<Field, Value>, gear_type: GearType) -> Vec<Field> {
    let is_misfit = |&(&field, value): &(&Field, &Value)| match (field, value) {
        (Field::OutputSpeed, speed) => matches!(speed, Value::Speed(_)) == (gear_type.is_rack()),
        (Field::GearType, word) => *word != Value::word(gear_type),
        _ => is_foreign(field, gear_type),
    };
    chosen
        .iter()
        .filter(is_misfit)
        .map(|(&field, _)| field)
        .collect()
}

/// The fields that a new choice takes the place of.
pub fn replaced_by(chosen: &BTreeMap<Field, Value>, field: Field, value: &Value) -> Vec<Field> {
    match (field, value) {
        (Field::Material(m), Value::Material(row)) => {
            let grade = if let Some(Value::Quantity(grade)) = chosen.get(&Field::Grade(m)) {
                grade.number as u8
            } else {
                1
            };
            let keeps_grade =
                row.grade.is_none() && row.class.is_some_and(|class| grade <= class.grades());
            // A material of the user's own goes whole. Properties that only adjusted a steel adjust the new one.
            let goes = |field: &Field| match field {
                Field::Grade(_) => !keeps_grade,
                Field::Treatment(_) | Field::Hardness(_) | Field::OwnName(_) => true,
                _ => chosen.contains_key(&Field::OwnBending(m)),
            };
            material_fields(m).into_iter().filter(goes).collect()
        }
        (Field::Treatment(m) | Field::Hardness(m), _)
            if chosen.contains_key(&Field::OwnBending(m)) =>
        {
            vec![Field::Material(m), Field::OwnBending(m), Field::OwnName(m)]
        }
        (Field::Treatment(m) | Field::Hardness(m), _) => vec![Field::Material(m)],
        // A plastic or a light metal keeps its method, its stiffness and its weight under an allowable of the user's.
        (Field::OwnBending(m), _) if matches!(chosen.get(&Field::Material(m)), Some(Value::Material(row)) if row.is_on_request && row.class.is_none()) => {
            Vec::new()
        }
        (Field::OwnBending(m), _) => {
            vec![Field::Material(m), Field::Treatment(m), Field::Hardness(m)]
        }
        (Field::GearType, Value::Word(word)) => foreign_choices(
            chosen,
            GearType::from_word(word).unwrap_or(GearType::External),
        ),
        (Field::OutputSpeed, Value::Quantity(_)) => foreign_choices(chosen, GearType::Rack),
        (Field::Bore(m), _) => vec![Field::BoreHex(m)],
        (Field::Keyway(m), Value::Flag(true))
        | (Field::BoreFlat(m) | Field::BoreTwoFlats(m), _) => {
            BORE_SHAPES.map(|shape| shape(m)).into()
        }
        (Field::BoreHex(m), _) => {
            let shapes = BORE_SHAPES.map(|shape| shape(m));
            [&shapes[..], &[Field::Bore(m)]].concat()
        }
        (Field::OfSet(member, field), _) => replaced_in_set(chosen, member, field, value),
        (Field::Planetary, Value::Flag(true)) => {
            let goes = |field: &Field| field.is_of_a_pair() || field.is_read_for_one_mesh();
            chosen.keys().copied().filter(goes).collect()
        }
        (Field::Planetary, _) => chosen
            .keys()
            .copied()
            .filter(|field| field.is_of_a_set())
            .collect(),
        (Field::Fixed, _) if chosen.get(&Field::SetInput) == Some(value) => vec![Field::SetInput],
        (Field::SetInput, _) if chosen.get(&Field::Fixed) == Some(value) => vec![Field::Fixed],
        (Field::Herringbone, Value::Flag(false)) => vec![Field::Gap],
        (Field::Backlash, _) => vec![Field::Thinning],
        (Field::Thinning, _) => vec![Field::Backlash],
        _ => Vec::new(),
    }
}

/// A gear of a set keeps to the same rules as a pinion.
fn replaced_in_set(
    chosen: &BTreeMap<Field, Value>,
    member: SetMember,
    field: MemberField,
    value: &Value,
) -> Vec<Field> {
    let mut as_pinion = BTreeMap::new();
    for &own in MemberField::ALL {
        if let Some(value) = chosen.get(&Field::OfSet(member, own)) {
            as_pinion.insert(own.of(Member::Pinion), value.clone());
        }
    }
    let replaced = replaced_by(&as_pinion, field.of(Member::Pinion), value);
    let in_set = |field: Field| Some(Field::OfSet(member, field.of_member()?.0));
    replaced.into_iter().filter_map(in_set).collect()
}
