//! When a ratio calls for more than one pair.

use crate::design::{Design, Field, Value};
use crate::geometry::{GearType, Member};
use crate::sizing::train::Train;
use crate::units::{Dim, compact};

/// The ratios from which two stages are offered, and over which two and three are taken.
const OFFERED_FROM: f64 = 6.0;
const MOST_FOR: [f64; 2] = [10.0, 50.0];

fn ratio(design: &Design) -> f64 {
    design.speed_aim().map_or(0.0, |aim| aim.ratio)
}

pub fn offers_stages(design: &Design) -> bool {
    ratio(design) >= OFFERED_FROM - 1e-9
}

/// The changed design as a train, if its ratio has just outgrown one pair and nothing has been chosen of that pair's size.
pub fn staged(before: &Design, after: &Design) -> Option<Design> {
    let count = |design: &Design| {
        1 + MOST_FOR
            .iter()
            .filter(|&&most| ratio(design) > most + 1e-9)
            .count()
    };
    let settled = [
        Field::Stages,
        Field::Pitch,
        Field::Face,
        Field::Centers,
        Field::Teeth(Member::Pinion),
        Field::Teeth(Member::Gear),
    ];
    if count(before) > 1
        || count(after) == 1
        || after.gear_type() != GearType::External
        || settled.into_iter().any(|field| after.is_chosen(field))
    {
        return None;
    }
    let train = after.with(&[(
        Field::Stages,
        Some(Value::number(Dim::Count, count(after) as f64)),
    )]);
    Train::solve(&train)
        .err()
        .is_none_or(|problem| problem.is_missing)
        .then_some(train)
}

/// What a change of the ratio means for the count of stages.
pub fn news(before: &Design, after: &Design) -> Option<String> {
    let (figure, count) = (compact(ratio(after), 3), after.stage_count());
    match (before.stage_count(), count) {
        _ if ratio(before) == ratio(after) => None,
        (1, 2..) => Some(format!(
            "{figure}:1 would need a huge gear in one pair, so this has {count} stages. :stages changes that."
        )),
        (1, 1) if offers_stages(after) && !offers_stages(before) => Some(format!(
            "At {figure}:1 two stages may be smaller than one pair. :stages compares them."
        )),
        _ => None,
    }
}
