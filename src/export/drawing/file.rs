//! A whole drawing, in the format that is asked for.

use super::outlines::Placing;
use super::{Allowance, Subject, drawn_gears, dxf, svg};
use crate::export::naming::extension;
use crate::units::{Word, text};
use crate::worksheet::{Answer, StageSheet};
use std::path::Path;

/// The drawing in the format that the path's extension names.
pub fn drawing(
    answer: &Answer,
    subject: Subject,
    allowance: Allowance,
    path: &Path,
) -> Result<String, String> {
    let first = &answer.meshes()[0];
    let mut outlines = Vec::new();
    for (stage, placing) in answer.stages().iter().zip(placings(answer, subject)?) {
        for gear in drawn_gears(stage, subject, allowance, &placing)? {
            outlines.push(gear.outline);
        }
    }
    match extension(path).as_str() {
        "dxf" => Ok(dxf::write(&outlines, first)),
        "svg" => svg::write(&outlines, first),
        other => Err(format!(
            "a drawing is .dxf or .svg, and a solid .stl, .3mf or .step, not `.{}`",
            text::excerpt(other)
        )),
    }
}

/// One for each stage. A train's stages lie over each other, as seen along the shafts, each on its own layers.
pub fn placings(answer: &Answer, subject: Subject) -> Result<Vec<Placing>, String> {
    let Some(sheet) = answer.train() else {
        return Ok(vec![Placing::alone()]);
    };
    if subject != Subject::Pair {
        let member = subject.word();
        let has_it = |stage: &StageSheet| match stage.set() {
            Some(_) => Subject::OF_A_SET.contains(&subject),
            None => subject.in_pair(&stage.governing().gears()).is_ok(),
        };
        let Some(first) = sheet.stages.iter().position(has_it) else {
            return Err(format!("no stage has a member named {member}"));
        };
        if !sheet.stages.iter().all(has_it) {
            let number = first + 1;
            return Err(format!(
                "choose the {member}'s stage, as with --stage {number}"
            ));
        }
        return Err(format!(
            "each stage has a {member}: choose one, as with --stage 1"
        ));
    }
    let mut all = Vec::new();
    for (stage, place) in sheet.train.places().into_iter().enumerate() {
        all.push(Placing {
            layer_prefix: format!("stage{}-", stage + 1),
            pinion_x_inches: place.pinion_x_inches,
            direction: place.direction,
        });
    }
    Ok(all)
}
