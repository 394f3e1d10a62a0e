//! A duty cycle's steps, each with its share of the damage.

use super::{Column, ListRow, Listing};
use crate::design::{Design, Field};
use crate::units::compact;
use crate::worksheet::{Worksheet, mode_name};

pub fn share_text(share: f64) -> String {
    if share < 0.001 {
        "< 0.1 %".into()
    } else {
        format!("{} %", compact(100.0 * share, 3))
    }
}

/// What the shares are of, or why there are none.
pub fn damage_note(sheet: &Worksheet) -> String {
    match sheet.shortest_life() {
        Some(life) => format!(
            "The damage is that to the {} in {}, which has the shortest life.",
            sheet.gears().noun(life.member),
            mode_name(life.mode)
        ),
        None => "There is no life chart to share the damage by, so the worst step is rated for the whole life.".into(),
    }
}

/// `None` for a steady load.
pub fn cycle(sheet: &Worksheet) -> Option<Listing> {
    cycle_of(&sheet.design, sheet)
}

/// The steps as a whole stage has them, with the damage in one of its meshes.
pub fn cycle_of(design: &Design, sheet: &Worksheet) -> Option<Listing> {
    let steps = design.cycle();
    if steps.is_empty() {
        return None;
    }
    let shares = sheet
        .shortest_life()
        .map(|life| life.shares)
        .unwrap_or_default();
    let mut rows = Vec::new();
    for (place, step) in steps.iter().enumerate() {
        let speed = step.speed.or(design.quantity(Field::InputSpeed));
        let cells = [
            (place + 1).to_string(),
            step.load.show(sheet.system) + step.qualifier(),
            speed.map_or(String::new(), |speed| speed.show(sheet.system)),
            step.time.show(sheet.system),
            shares
                .get(place)
                .map_or("-".into(), |&share| share_text(share)),
        ];
        rows.push(ListRow::new(cells, Vec::new()));
    }
    let columns = ["Step", "Load", "Input speed", "Time", "Damage"].map(Column::numbers);
    Some(Listing::new("Duty cycle", columns, rows).noting(damage_note(sheet)))
}
