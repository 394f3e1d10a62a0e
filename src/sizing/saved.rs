//! A session records what the suggestions came to, so that a later version shows the gears that were saved.

use super::{Gearbox, Stage};
use crate::design::file::{self, FileError, Loaded};
use crate::design::{Design, Field, Value};
use std::collections::BTreeMap;

fn still_suggests(design: &Design, of_stages: &[BTreeMap<Field, Value>]) -> bool {
    let Ok(gearbox) = Gearbox::solve(design) else {
        // Some suggestions need nothing solved.
        let is_same = |(&field, value)| design.effective(field, None).as_ref() == Some(value);
        return matches!(of_stages, [recorded] if recorded.iter().all(is_same));
    };
    let mut stages = gearbox.stages().iter().zip(of_stages);
    stages.all(|(stage, recorded)| {
        recorded
            .iter()
            .all(|(&field, value)| stage.effective(field).as_ref() == Some(value))
    })
}

pub fn read(bytes: &[u8]) -> Result<Loaded, FileError> {
    let mut loaded = file::read(bytes)?;
    hold_recorded(&mut loaded);
    Ok(loaded)
}

/// Holds the recorded suggestions, if this version would suggest otherwise.
pub fn hold_recorded(loaded: &mut Loaded) {
    let design = &mut loaded.design;
    let recorded = &loaded.suggested;
    if recorded.iter().all(BTreeMap::is_empty) || still_suggests(design, recorded) {
        return;
    }
    if let [of_whole] = recorded.as_slice() {
        return design.hold(of_whole.clone());
    }
    for (stage, of_stage) in recorded.iter().enumerate() {
        design.hold_in_stage(stage, of_stage.clone());
    }
}

/// `stages` are what the design comes to. There are none if it cannot be solved.
pub fn write(design: &Design, stages: &[Stage]) -> String {
    let suggestions: Vec<_> = stages.iter().map(Stage::suggestions).collect();
    file::write_session(design, &suggestions)
}

/// The same, for a design that has yet to be solved.
pub fn solve_and_write(design: &Design) -> String {
    match Gearbox::solve(design) {
        Ok(gearbox) => write(design, gearbox.stages()),
        Err(_) => write(design, &[]),
    }
}
