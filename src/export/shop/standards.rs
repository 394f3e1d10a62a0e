//! The standards that a sheet follows, and what it leaves to be agreed.

use super::data::row;
use super::remarks;
use crate::geometry::Member;
use crate::rating::ResultId;
use crate::worksheet::Worksheet;

pub fn standards(sheet: &Worksheet) -> Vec<String> {
    const SUBJECTS: [(&str, ResultId); 4] = [
        ("Flank tolerances", ResultId::PitchTolerance),
        ("Thickness limits", ResultId::ThicknessTolerance),
        ("Centre distance", ResultId::CenterTolerance),
        ("Keyways", ResultId::KeywayWidth),
    ];
    const NO_TOLERANCES: &str =
        "A gear outside the range of ISO 1328-1 has no flank tolerances here: agree them.";

    let gears = sheet.gears();
    let mut lines = Vec::new();
    for (subject, id) in SUBJECTS {
        if let Some(row) = gears.members().find_map(|member| row(sheet, id, member)) {
            lines.push(format!("{subject}: {}.", row.source));
        }
    }
    let is_rack_alone = gears.has_rack() && gears.meshed.is_none();
    if !is_rack_alone
        && gears
            .members()
            .any(|member| row(sheet, ResultId::PitchTolerance, member).is_none())
    {
        lines.push(NO_TOLERANCES.into());
    }
    if gears.has_rack() {
        let tolerances = match gears.meshed {
            Some(_) => {
                "The rack takes its pinion's tolerances, over a length of the pinion's circumference: DIN 3961, at second hand."
            }
            None => "A rack's tolerances go by the gear that runs on it, so agree them.",
        };
        lines.push(format!("{tolerances} It ends in the middle of a space."));
    }
    if sheet.design.is_herringbone() {
        lines.push("Mark face A on each part. Mates are fitted with it on the same side.".into());
    }
    lines.extend(remarks::sources(sheet));
    let of_pins = match row(sheet, ResultId::PinDiameter, Member::Pinion) {
        Some(_) => " Another size of pin gives other limits.",
        None => "",
    };
    lines.push(format!(
        "Nominal sizes are before thinning.{of_pins} Do not scale the views."
    ));
    lines
}
