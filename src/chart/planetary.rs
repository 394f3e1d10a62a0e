//! A planetary set, to scale.

use super::Chart;
use crate::geometry::outline::{Point, outline};
use crate::geometry::planetary::{SetMember, SetPose};
use crate::sizing::planetary::Set;
use crate::units::Dim;
use crate::worksheet::{SetSheet, counts_text};
use std::f64::consts::TAU;

/// Enough that a circle looks round on a page.
const SIDES_OF_A_CIRCLE: u32 = 180;

/// The whole set in mesh. `None` if undercut leaves a gear no whole tooth.
pub fn set(sheet: &SetSheet) -> Option<Chart> {
    let set = &sheet.set;
    let counts = counts_text(set.teeth);
    let title = if set.goes_together() {
        let centers = sheet.governing().show(Dim::Length, set.centers());
        format!("The set: {counts} on {centers} centres")
    } else {
        format!("The set: {counts}, which cannot be assembled")
    };
    Some(Chart::drawing(&title, set_outlines(set)?))
}

/// In inches, about the sun's axis. A planet that cannot go in at its place is a bare circle.
pub(super) fn set_outlines(set: &Set) -> Option<Vec<Vec<Point>>> {
    let mut outlines = Vec::new();
    let stances = set.teeth.stances(set.centers(), SetPose::default());
    for member in SetMember::THREE {
        let whole = gear_outlines(set, member)?;
        let blank = [circle(set.pitch().inches(set.tooth(member).tip_radius))];
        for stance in stances.iter().filter(|stance| stance.member == member) {
            let drawn = if set.teeth.takes_planet(stance.number) {
                whole.as_slice()
            } else {
                &blank
            };
            for points in drawn {
                outlines.push(points.iter().map(|&point| stance.place(point)).collect())
            }
        }
    }
    // The rim comes last, since a terminal fills the first outline.
    outlines.push(circle(set.outside_diameter() / 2.0));
    Some(outlines)
}

/// Its teeth and any bore, in inches about its own axis.
fn gear_outlines(set: &Set, member: SetMember) -> Option<Vec<Vec<Point>>> {
    let home = set.home(member);
    let gears = set.gears(home.mesh);
    let module = gears.pitch.inches(1.0);
    let teeth = outline(gears.basic_rack, set.tooth(member), 0.0)?;
    let mut outlines = vec![
        teeth
            .iter()
            .map(|(x, y)| (module * x, module * y))
            .collect(),
    ];
    if let Some(bore) = gears.blanks[home.member].bore {
        outlines.push(bore.outline());
    }
    Some(outlines)
}

fn circle(radius: f64) -> Vec<Point> {
    let corner = |step: u32| {
        let angle = TAU * f64::from(step) / f64::from(SIDES_OF_A_CIRCLE);
        (radius * angle.cos(), radius * angle.sin())
    };
    (0..SIDES_OF_A_CIRCLE).map(corner).collect()
}
