//! The classes of ISO 1328-1, with what each allows these gears.

use super::listing::offer;
use super::{Column, ListRow, Listing};
use crate::design::{Design, Field, Value};
use crate::geometry::Member;
use crate::geometry::tolerances::{self, Deviations, ISO_CLASSES};
use crate::rating::{Factor, Quality};
use crate::sizing::{Solved, Stage};
use crate::units::{MM_PER_INCH, compact};

const DETAIL: &str =
    "Pitch, profile form and helix slope, of the larger member (ISO 1328-1:2013, at second hand).";

/// `design` has its sizes held, so that the rows differ only in their class.
pub fn tolerance_classes(design: &Design) -> Listing {
    let columns = [
        Column::words("Class"),
        Column::numbers("fp, µm"),
        Column::numbers("ffα, µm").dispensable(2),
        Column::numbers("fHβ, µm"),
        Column::numbers("KHβ").dispensable(1),
    ];
    let classes = (Quality::FINEST..=*ISO_CLASSES.end()).rev();
    Listing::new("", columns, classes.map(|class| row(design, class)))
}

fn row(design: &Design, class: u8) -> ListRow {
    let value = Value::Quality(Quality(class));
    let stage = Stage::solve(&design.with(&[(Field::Quality, Some(value.clone()))])).ok();
    // A set's largest gear is in its last mesh.
    let allowed = stage
        .as_ref()
        .and_then(|stage| deviations(stage.meshes().last()?, class));
    let allowed = allowed.as_ref();
    let face_load = stage.as_ref().and_then(|stage| {
        stage
            .governing()
            .rated()?
            .rating
            .factor(Factor::Khb, Member::Pinion)
    });
    let microns = |microns: Option<f64>| microns.map_or("-".into(), |microns| compact(microns, 3));
    let cells = [
        format!("ISO {class}"),
        microns(allowed.map(|allowed| allowed.pitch)),
        microns(allowed.map(|allowed| allowed.profile_form)),
        microns(allowed.map(|allowed| allowed.helix_slope)),
        face_load.map_or("-".into(), |factor| format!("{factor:.2}")),
    ];
    ListRow {
        keywords: format!("class {class}"),
        detail: DETAIL.into(),
        ..offer(Field::Quality, value, cells)
    }
}

/// Of the larger wheel. A rack alone has none.
fn deviations(solved: &Solved, class: u8) -> Option<Deviations> {
    let gears = solved.gears();
    let larger = gears.wheels().last()?;
    let module = gears.pitch.module();
    let diameter = 2.0 * larger.radius.abs() * module;
    let helix_width = gears.face / gears.profile.helices() * MM_PER_INCH;
    Some(tolerances::deviations(class, module, diameter, helix_width))
}
