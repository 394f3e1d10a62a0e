//! The shafts of common small motors, as bores to pick from.

use super::{Column, ListRow, Listing};
use crate::catalog::{MotorShaft, SHOP};
use crate::design::{BORE_SHAPES, Change, Design, Field};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;

const MEASURE_IT: &str = "These are the shaft's own sizes, at second hand. Makers differ, so measure yours, and add what your printer needs.";
const ESTIMATED: &str = "Its flat is our estimate. Measure yours, and add what your printer needs.";

pub fn motor_shafts(design: &Design, member: Member) -> Listing {
    let columns = [
        Column::words("Shaft"),
        Column::words("Bore"),
        Column::words("Flats"),
    ];
    let rows = SHOP
        .motor_shafts
        .iter()
        .map(|shaft| row(design, member, shaft));
    Listing::new("", columns, rows)
}

/// The same for a gear of a set, whose bore is read as a pinion's is.
pub fn motor_shafts_in_set(design: &Design, member: SetMember) -> Listing {
    let mut listing = motor_shafts(design, Member::Pinion);
    for (field, _) in listing.rows.iter_mut().flat_map(|row| &mut row.changes) {
        if let Some((of_member, _)) = field.of_member() {
            *field = Field::OfSet(member, of_member);
        }
    }
    listing
}

/// What gives a member the bore for this shaft.
pub fn shaft_changes(design: &Design, member: Member, shaft: &MotorShaft) -> Vec<Change> {
    let sizes = [
        (Field::Bore(member), &shaft.bore),
        (Field::BoreFlat(member), &shaft.flat),
        (Field::BoreTwoFlats(member), &shaft.two_flats),
        (Field::BoreHex(member), &shaft.hex),
    ];
    // A row gives the whole bore, so nothing of an earlier shape stays.
    let mut changes: Vec<Change> = BORE_SHAPES.map(|field| (field(member), None)).into();
    for (field, size) in sizes {
        if let Some(size) = size {
            changes.push((field, design.parse(field, size).ok()));
        }
    }
    changes
}

fn row(design: &Design, member: Member, shaft: &MotorShaft) -> ListRow {
    let changes = shaft_changes(design, member, shaft);
    let flats = match (&shaft.flat, &shaft.two_flats, &shaft.hex) {
        (Some(over), ..) => format!("one, {over}"),
        (_, Some(across), _) => format!("two, {across}"),
        (.., Some(across)) => format!("six, {across}"),
        _ => "-".into(),
    };
    let bore = shaft.bore.clone().unwrap_or("-".into());
    let detail = if shaft.is_estimate {
        ESTIMATED
    } else {
        MEASURE_IT
    };
    ListRow {
        detail: detail.into(),
        is_estimate: shaft.is_estimate,
        keywords: "motor stepper".into(),
        ..ListRow::new([shaft.name.clone(), bore, flats], changes)
    }
}
