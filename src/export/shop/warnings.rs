//! What a supplier should be warned of. How to improve the design is the designer's business, and stays off the sheet.

use super::planetary::add_new;
use crate::geometry::planetary::SetMesh;
use crate::geometry::{Play, ShapeCheck, Status};
use crate::rating::ResultId;
use crate::rating::checks::Check;
use crate::sizing::planetary::SetCheck;
use crate::units::{Dim, Word, text};
use crate::worksheet::{Answer, Finding, SetSheet, TrainSheet, Worksheet};

/// More warnings than this are given in brief, to stay on the page.
const MOST_IN_FULL: usize = 8;
/// The ids of the warnings about how the design was entered, which leave the part and its rating as they are.
const OF_THE_ENTRY: [&str; 7] = [
    "suggestion",
    "saved_suggestions",
    "other_overrides",
    "unused_input",
    "unused_load",
    "idler",
    "hand",
];

/// A heading, and a message.
pub type Warning = (&'static str, String);

/// Whether a warning only says that other gears would suit the job better.
fn is_advice(finding: &Finding) -> bool {
    match finding.check {
        Some(Check::Oversized | Check::FastSpur | Check::LowPeak) => true,
        Some(Check::Shape(check)) => matches!(
            check,
            ShapeCheck::FaceWidth
                | ShapeCheck::FaceRatio
                | ShapeCheck::GearRatio
                | ShapeCheck::Overlap
                | ShapeCheck::HelixRange
                | ShapeCheck::ContactRatio
                | ShapeCheck::OutputSpeed
        ),
        Some(_) => false,
        None => {
            OF_THE_ENTRY.contains(&finding.id.as_str()) || finding.id == SetCheck::Oversized.word()
        }
    }
}

pub fn warnings(sheet: &Worksheet, answer: &Answer) -> Vec<Warning> {
    let mut warnings = of_findings(sheet.findings(), answer);
    for finding in sheet.unused_sizes() {
        warnings.push(("Warning", finding.fact));
    }
    warnings.extend(unchecked_ring(sheet));
    warnings.extend(of_backlash(sheet));
    warnings
}

pub fn warnings_of_set(sheet: &SetSheet, answer: &Answer) -> Vec<Warning> {
    let mut warnings = of_findings(sheet.findings(), answer);
    for mesh in &sheet.meshes {
        let unused = mesh.unused_sizes().into_iter();
        add_new(
            &mut warnings,
            unused.map(|finding| ("Warning", finding.fact)),
        );
    }
    let of_meshes = sheet.meshes.each_ref().map(|mesh| of_backlash(mesh));
    for mesh in SetMesh::BOTH {
        for warning in &of_meshes[mesh] {
            let (heading, mut message) = warning.clone();
            if !of_meshes.iter().all(|others| others.contains(warning)) {
                message = format!("{} mesh: {message}", mesh.mate().title());
            }
            add_new(&mut warnings, [(heading, message)]);
        }
    }
    warnings
}

fn of_backlash(sheet: &Worksheet) -> Vec<Warning> {
    binding(sheet)
        .into_iter()
        .chain(scant_backlash(sheet))
        .collect()
}

/// A stage's findings, after its train's.
fn of_findings(of_stage: Vec<Finding>, answer: &Answer) -> Vec<Warning> {
    let mut findings = answer
        .train()
        .map(TrainSheet::own_findings)
        .unwrap_or_default();
    // A train's own warnings are all about its layout.
    findings.retain(|finding| finding.status == Status::Fail);
    for finding in of_stage {
        let is_wanted = match finding.status {
            Status::Fail => true,
            Status::Warn => !is_advice(&finding),
            Status::Pass => false,
        };
        if is_wanted {
            findings.push(finding);
        }
    }

    let is_crowded = findings.len() > MOST_IN_FULL;
    let mut warnings = Vec::new();
    // The title block has the whole train's verdict, which must not stand with no reason.
    let fails_here = findings
        .iter()
        .any(|finding| finding.status == Status::Fail);
    if !answer.passes() && !fails_here {
        warnings.push(("FAILS", "Another stage of the train fails.".into()));
    }
    for finding in findings {
        let heading = if finding.status == Status::Fail {
            "FAILS"
        } else {
            "Warning"
        };
        let message = if is_crowded {
            text::sentence(&finding.brief)
        } else if finding.id == Finding::NOT_RATED {
            "No load was given, so the strength is not rated.".into()
        } else {
            finding.fact
        };
        warnings.push((heading, message));
    }
    warnings
}

fn unchecked_ring(sheet: &Worksheet) -> Option<Warning> {
    const MESSAGE: &str =
        "No mate was checked against this ring: its tips may strike a small pinion.";
    let body = sheet.gears().lone_body?;
    body.gear_type
        .is_ring()
        .then(|| ("Warning", MESSAGE.into()))
}

fn binding(sheet: &Worksheet) -> Option<Warning> {
    let play = Play::of(&sheet.gears())?;
    let Some(to_runout) = play.to_runout else {
        return Some((
            "Note",
            "No runout is specified, so the backlash is not checked against it.".into(),
        ));
    };
    if !play.may_bind() {
        return None;
    }
    let loss = sheet.show_briefly(Dim::Length, to_runout);
    let least = sheet.show_briefly(Dim::Length, play.least());
    let message = format!(
        "The teeth may bind. By our estimate the worst runout takes {loss}, and the least backlash is {least}."
    );
    Some(("Warning", message))
}

fn scant_backlash(sheet: &Worksheet) -> Option<Warning> {
    let least = sheet.row(ResultId::LeastBacklash)?;
    let advised = sheet.row(ResultId::AdvisedBacklash)?;
    if least.value >= advised.value {
        return None;
    }
    let message = format!(
        "The least backlash, {}, is under the {} advised ({}).",
        least.shown(sheet.system),
        advised.shown(sheet.system),
        advised.source
    );
    Some(("Note", message))
}
