//! A plastic pair's lubricants, each with how hot it leaves the flanks.

use super::listing::offer;
use super::{Column, ListRow, Listing};
use crate::design::{Design, Field, Value};
use crate::geometry::Member;
use crate::rating::Lubricant;
use crate::rating::rules::vdi::Meshing;
use crate::sizing::Stage;
use crate::units::{Dim, Word, fahrenheit};

/// `design` has its gears held, so that the rows compare.
pub fn lubricants(design: &Design) -> Listing {
    let columns = [
        Column::words("Teeth"),
        Column::measures("Flanks", Dim::Temperature, design.units()),
    ];
    Listing::new(
        "",
        columns,
        Lubricant::ALL
            .iter()
            .map(|&lubricant| row(design, lubricant)),
    )
}

fn row(design: &Design, lubricant: Lubricant) -> ListRow {
    let detail = match lubricant {
        Lubricant::Dry => "Dry teeth run hottest, and wear away.",
        Lubricant::Grease => "Grease halves the heat or better, and the wear is no longer rated.",
        Lubricant::Oil if design.is_chosen(Field::Temperature) => {
            "Circulating oil holds the teeth at its own temperature."
        }
        Lubricant::Oil => "Circulating oil. It counts as grease until you give its temperature.",
    };
    let value = Value::word(lubricant);
    let flanks =
        match hottest_flank_celsius(&design.with(&[(Field::Lubricant, Some(value.clone()))])) {
            Some(celsius) => format!(
                "{:.0}",
                design.units().number(Dim::Temperature, fahrenheit(celsius))
            ),
            None => "-".into(),
        };
    ListRow {
        detail: detail.into(),
        ..offer(Field::Lubricant, value, [lubricant.word().into(), flanks])
    }
}

fn hottest_flank_celsius(design: &Design) -> Option<f64> {
    let stage = Stage::solve(design).ok()?;
    let mut heats = Vec::new();
    for rated in stage.rated()? {
        let meshing = Meshing::new(&rated.drive, &rated.rating.shape.mesh);
        heats.extend(
            Member::BOTH
                .into_iter()
                .filter_map(|member| meshing.heat(member)),
        );
    }
    heats.iter().map(|heat| heat.flank_celsius).reduce(f64::max)
}
