//! The outline of the gear on an idler's far side.

use super::outlines::{Outline, Placing, bare};
use crate::geometry::outline::{Point, outline};
use crate::geometry::{Member, Tooth};
use crate::worksheet::Worksheet;
use std::f64::consts::PI;

pub struct ThirdOutline {
    /// About its own axis, and turned to mesh with the idler. Its member is the idler's first mate, whose hand it has.
    pub outline: Outline,
    pub tooth: Tooth,
    pub axis_inches: Point,
}

/// `None` if the design rates no third gear.
pub fn third_outline(sheet: &Worksheet, placing: &Placing) -> Result<Option<ThirdOutline>, String> {
    let gears = sheet.gears();
    let rated = gears.limits.third_gear.filter(|given| given.is_rated);
    let (Some(given), Some(meshed)) = (rated, gears.meshed) else {
        return Ok(None);
    };
    let third = gears
        .third_gear()
        .ok_or("the third gear cannot mesh with the idler: change its teeth")?;
    let idler_teeth = f64::from(gears.teeth[given.idler].count());
    let own_teeth = f64::from(given.teeth);
    let to_mate = gears.pitch.inches(meshed.mesh.centers_modules);

    // Angles are anticlockwise from the x axis. A pinion has a tooth toward its mate, and a gear has a space.
    let mut toward_mate = if placing.direction < 0.0 { PI } else { 0.0 };
    let mut idler_x = placing.pinion_x_inches;
    let mut mate_to_tooth = 0.0;
    if given.idler == Member::Gear {
        toward_mate += PI;
        idler_x += placing.direction * to_mate;
        mate_to_tooth = PI / idler_teeth;
    }
    let between_meshes = given.angle_degrees.to_radians();
    let toward_third = toward_mate + between_meshes;
    let mate = given.idler.mate();

    if !third.clears_the_mate() {
        let noun = gears.noun(mate);
        let least = third.least_angle();
        return Err(format!(
            "the third gear would run into the {noun}: give an idler_angle from {least:.1} to {:.1}",
            360.0 - least
        ));
    }
    // Were that tooth on the line of centres, it would face a space. The two gears have rolled on from there.
    let rolled = (mate_to_tooth - between_meshes) * idler_teeth / own_teeth;
    let turn = toward_third + PI + PI / own_teeth - rolled;

    let points = outline(gears.basic_rack, &third.tooth, turn)
        .ok_or("the undercut leaves the third gear no whole tooth to draw: add teeth")?;
    let layer = format!("{}third-gear", placing.layer_prefix);
    Ok(Some(ThirdOutline {
        outline: bare(sheet, mate, points, layer),
        tooth: third.tooth,
        axis_inches: (
            idler_x + third.centers * toward_third.cos(),
            third.centers * toward_third.sin(),
        ),
    }))
}
