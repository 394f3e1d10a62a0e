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
    let mut changes = vec![
        (PINION_TEETH, count(own.min(mates))),
        (GEAR_TEETH, count(own.max(mates))),
        (Field::Centers, Some(centers)),
    ];
    // On standard centres the two shifts add up to nothing. On any others the mate's is not known.
    if is_on_standard_centers(lone, own + mates, mate.centers) {
        let of_mate = if mates < own {
            Member::Pinion
        } else {
            Member::Gear
        };
        let shift = lone
            .number(Field::Shift(Member::Pinion))
            .unwrap_or_default();
        changes.push((
            Field::Shift(of_mate),
            Some(Value::number(Dim::Plain, 0.0 - shift)),
        ));
    }
    followed(lone, changes)
}

/// Whether a = mn (z1 + z2) / (2 cos β), as nearly as it can be measured.
fn is_on_standard_centers(lone: &Design, teeth_in_all: f64, centers_mm: f64) -> bool {
    /// In modules. The figure is a judgement.
    const MOST_OFF: f64 = 0.05;

    let Some(pitch) = lone.pitch() else {
        return false;
    };
    let helix = lone.number(Field::Helix).unwrap_or_default().to_radians();
    let standard = teeth_in_all / (2.0 * helix.cos());
    (centers_mm / pitch.module() - standard).abs() < MOST_OFF
}
