//! The outlines of a stage of either kind.

use super::outlines::{Outline, Placing};
use super::{Allowance, Subject};
use crate::geometry::planetary::{SetMember, SetPose};
use crate::units::Dim;
use crate::worksheet::{SetSheet, StageSheet, Worksheet};

/// A gear's outline, with the mesh that its sizes and its hand are read from.
pub struct DrawnGear<'a> {
    pub outline: Outline,
    pub sheet: &'a Worksheet,
}

pub fn drawn_gears<'a>(
    stage: &'a StageSheet,
    subject: Subject,
    allowance: Allowance,
    placing: &Placing,
) -> Result<Vec<DrawnGear<'a>>, String> {
    if let Some(set) = stage.set() {
        return match subject.in_set()? {
            Some(member) => Ok(vec![alone(set, member, allowance, placing)?]),
            None => in_mesh(set, allowance, placing),
        };
    }
    let sheet = stage.governing();
    let outlines = allowance.outlines(sheet, subject.in_pair(&sheet.gears())?, placing)?;
    let drawn = |outline| DrawnGear { outline, sheet };
    Ok(outlines.into_iter().map(drawn).collect())
}

/// About the origin, with a tooth on the x axis.
fn alone<'a>(
    set: &'a SetSheet,
    member: SetMember,
    allowance: Allowance,
    placing: &Placing,
) -> Result<DrawnGear<'a>, String> {
    let home = set.set.home(member);
    let sheet = &set.meshes[home.mesh];
    let on_origin = Placing {
        layer_prefix: placing.layer_prefix.clone(),
        ..Placing::alone()
    };
    let mut outlines = allowance.outlines(sheet, Subject::only(home.member), &on_origin)?;
    Ok(DrawnGear {
        outline: outlines.remove(0),
        sheet,
    })
}

/// Each gear is drawn once and then moved whole, so that all the planets are one part, keyway and all.
fn in_mesh<'a>(
    sheet: &'a SetSheet,
    allowance: Allowance,
    placing: &Placing,
) -> Result<Vec<DrawnGear<'a>>, String> {
    refuse_unless_it_goes_together(sheet)?;
    let in_drawing = |inches: f64| sheet.system.number(Dim::Length, inches);
    let set = &sheet.set;
    let stances = set
        .teeth
        .stances(in_drawing(set.centers()), SetPose::default());

    let mut all = Vec::new();
    for member in SetMember::THREE {
        let gear = alone(sheet, member, allowance, placing)?;
        for mut stance in stances.iter().copied().filter(|own| own.member == member) {
            stance.centre.0 += in_drawing(placing.pinion_x_inches);
            let mut outline = gear.outline.at(&stance);
            if member == SetMember::Planet {
                outline.name = format!("{}{}", outline.layer, stance.number + 1);
            }
            all.push(DrawnGear {
                outline,
                sheet: gear.sheet,
            });
        }
    }
    Ok(all)
}

fn refuse_unless_it_goes_together(sheet: &SetSheet) -> Result<(), String> {
    if sheet.set.goes_together() {
        return Ok(());
    }
    let teeth = sheet.set.teeth;
    let planets = teeth.planets;
    let cause = if teeth.assembles() {
        format!("its {planets} planets would run into each other")
    } else {
        let sum = teeth.sun + teeth.ring;
        format!(
            "the sun's and the ring's teeth, {sum} in all, do not divide by its {planets} planets"
        )
    };
    let which = match sheet.governing().stage {
        Some(stage) => format!("stage {}", stage + 1),
        None => "the set".into(),
    };
    Err(format!(
        "{which} cannot be assembled, since {cause}: change the teeth or the planets, or draw the sun, the planet or the ring alone"
    ))
}
