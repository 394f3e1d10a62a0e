//! When a ratio calls for more than one pair.

use crate::design::{Design, Field, Value};
use crate::geometry::{GearType, Member};
use crate::sizing::train::Train;
use crate::units::{Dim, compact};

/// The ratio from which two stages are offered.
const OFFERED_FROM: f64 = 6.0;
/// The greatest ratios that are left to one stage, and to two.
const MOST_FOR_ONE: f64 = 10.0;
const MOST_FOR_TWO: f64 = 50.0;
/// A ratio is a quotient of speeds, so one that is meant to lie on a limit may miss it by this much.
const ROUNDING: f64 = 1e-9;
/// A choice of any of these commits a design to the stages that it has.
const SETTLING: [Field; 6] = [
    Field::Stages,
    Field::Pitch,
    Field::Face,
    Field::Centers,
    Field::Teeth(Member::Pinion),
    Field::Teeth(Member::Gear),
];

fn ratio(design: &Design) -> f64 {
    design.speed_aim().map_or(0.0, |aim| aim.ratio)
}

pub fn offers_stages(design: &Design) -> bool {
    if design.is_planetary() {
        return design.is_train();
    }
    ratio(design) >= OFFERED_FROM - ROUNDING
}

fn stages_for(ratio: f64) -> u8 {
    if ratio > MOST_FOR_TWO + ROUNDING {
        3
    } else if ratio > MOST_FOR_ONE + ROUNDING {
        2
    } else {
        1
    }
}

/// The changed design as a train, if its ratio has just outgrown one pair and nothing has been chosen of that pair's size.
pub fn staged(before: &Design, after: &Design) -> Option<Design> {
    let stages = stages_for(ratio(after));
    // Sets count themselves, so the pairs that take their place have yet to be counted.
    let was_one_pair = stages_for(ratio(before)) == 1 || before.is_planetary();
    let has_outgrown_a_pair = was_one_pair && stages > 1 && !after.is_planetary();
    if !has_outgrown_a_pair || after.gear_type() != GearType::External {
        return None;
    }
    if SETTLING.into_iter().any(|field| after.is_chosen(field)) {
        return None;
    }
    let stages = Value::number(Dim::Count, stages.into());
    let train = after.with(&[(Field::Stages, Some(stages))]);
    let is_impossible = Train::solve(&train).is_err_and(|problem| !problem.is_missing);
    if is_impossible { None } else { Some(train) }
}

/// What a change of the ratio means for the count of stages.
pub fn news(before: &Design, after: &Design) -> Option<String> {
    if ratio(before) == ratio(after) && before.is_planetary() == after.is_planetary() {
        return None;
    }
    let figure = compact(ratio(after), 3);
    let count = after.stage_count();
    match (before.stage_count(), count) {
        (1, 2..) if after.is_planetary() => Some(format!(
            "{figure}:1 is too much for one set, so this has {count} stages. :stages changes that."
        )),
        _ if after.is_planetary() => None,
        (1, 2..) => Some(format!(
            "{figure}:1 would need a huge gear in one pair, so this has {count} stages. :stages changes that."
        )),
        (1, 1) if offers_stages(after) && !offers_stages(before) => Some(format!(
            "At {figure}:1 two stages may be smaller than one pair. :stages compares them."
        )),
        _ => None,
    }
}
