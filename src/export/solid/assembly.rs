//! The bodies of a design, each in its place.

use super::body::Body;
use super::sweep::Sweep;
use super::xy::Xy;
use crate::export::drawing::{Allowance, Outline, Subject, drawn_gears, placings};
use crate::geometry::Tooth;
use crate::units::MM_PER_INCH;
use crate::worksheet::{Answer, Worksheet};

/// In modules, between a stage and the next: a slicer would fuse bodies that touch. The figure is our choice.
const BETWEEN_STAGES: f64 = 1.0;

/// They lie as in the drawing. A train's stages overlap there, so each stands above the one before it.
pub fn bodies(
    answer: &Answer,
    subject: Subject,
    allowance: Allowance,
) -> Result<Vec<Body>, String> {
    let mut bodies = Vec::new();
    let mut z = 0.0;
    for (stage, placing) in answer.stages().iter().zip(placings(answer, subject)?) {
        for gear in drawn_gears(stage, subject, allowance, &placing)? {
            let tooth = gear.sheet.gears().teeth[gear.outline.member];
            bodies.push(sweep(gear.sheet, &gear.outline, tooth).body(z)?);
        }
        // A set's meshes have one width and one module, and no third gear.
        let sheet = stage.governing();
        let gears = sheet.gears();
        if subject == Subject::Pair
            && let Some(third) = allowance.third_gear(sheet, &placing)?
        {
            let mut body = sweep(sheet, &third.outline, third.tooth).body(z)?;
            let axis = Xy::new(third.axis_inches.0, third.axis_inches.1) * MM_PER_INCH;
            body.origin = [axis.x, axis.y, z];
            bodies.push(body);
        }
        z += gears.whole_width() * MM_PER_INCH + BETWEEN_STAGES * gears.pitch.module();
    }
    Ok(bodies)
}

fn sweep<'a>(sheet: &'a Worksheet, outline: &'a Outline, tooth: Tooth) -> Sweep<'a> {
    Sweep {
        outline,
        gears: sheet.gears(),
        tooth,
        hand: sheet.design.hand(outline.member),
        scale: sheet.system.pick(MM_PER_INCH, 1.0),
    }
}
