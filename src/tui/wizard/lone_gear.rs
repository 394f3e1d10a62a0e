//! Giving a lone gear a mate. A lone gear is held as a pinion, but the pinion of a pair is the smaller.

use crate::design::{Change, Design, Field, Value};
use crate::geometry::Member;
use crate::geometry::identify::Mate;
use crate::units::{Dim, MM_PER_INCH};

const PINION_TEETH: Field = Field::Teeth(Member::Pinion);
const GEAR_TEETH: Field = Field::Teeth(Member::Gear);

/// The changes, after any that they call for. If they make a lone gear the larger of a pair, all that was said of it goes along.
pub fn followed(design: &Design, changes: Vec<Change>) -> Vec<Change> {
    if !design.lacks_a_gear() {
        return changes;
    }
    let own_teeth = design.number(PINION_TEETH);
    let after = design.with(&changes);
    let becomes_the_gear =
        after.number(GEAR_TEETH) == own_teeth && after.number(PINION_TEETH) != own_teeth;
    if !becomes_the_gear {
        return changes;
    }

    let mut moving = Vec::new();
    for (field, value) in design.choices() {
        if let Some((of_member, Member::Pinion)) = field.of_member() {
            moving.push((field, None));
            moving.push((of_member.of(Member::Gear), Some(value.clone())));
        }
    }
    // The field holds the pinion's hand.
    if design.is_chosen(Field::Hand) {
        let of_mate = design.hand(Member::Pinion).other();
        moving.push((Field::Hand, Some(Value::word(of_mate))));
    }
    moving.extend(changes);
    moving
}

/// The changes that set a lone gear beside the mate that was measured with it.
pub fn beside(lone: &Design, mate: &Mate) -> Vec<Change> {
    let own = lone.number(PINION_TEETH).unwrap_or_default();
    let mates = f64::from(mate.teeth);
    let count = |teeth: f64| Some(Value::number(Dim::Count, teeth));
    let centers = Value::measure(Dim::Length, mate.centers / MM_PER_INCH, lone.units());
    let changes = vec![
        (PINION_TEETH, count(own.min(mates))),
        (GEAR_TEETH, count(own.max(mates))),
        (Field::Centers, Some(centers)),
    ];
    followed(lone, changes)
}
