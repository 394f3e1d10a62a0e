//! One key and its value, given apart from any file.

use super::keys::folded;
use super::shape::{shape, unknown_key};
use super::target::{Target, value_of};
use super::{FileError, read};
use crate::design::{Change, Design, Field, in_stage};
use crate::units::Word;
use crate::yaml::{Entry, Shape};

/// The changes that give `key`, as `duty.power`, the value that is `written`. With nothing written they free it.
pub fn assignment(design: &Design, key: &str, written: &str) -> Result<Vec<Change>, FileError> {
    let written = written.trim();
    let entry = Entry {
        path: key.split('.').map(String::from).collect(),
        text: Some(written.into()),
        line: None,
    };
    match shape(&entry.path) {
        Shape::Unknown => return Err(unknown_key(&entry)),
        Shape::Section => return Err(FileError::at(&entry, "this is a section: name a key in it")),
        Shape::Scalar | Shape::List | Shape::Switch => {}
    }
    if folded(&entry.path) == "duty.cycle" && written.starts_with('[') {
        return Ok(vec![listed_cycle(design, written)?]);
    }
    let Some(target) = Target::of(&entry, design.method())? else {
        return Err(FileError::at(
            &entry,
            "this is not a choice that can be set alone",
        ));
    };
    let count = design.stage_count();
    if target.stage.is_some_and(|stage| stage >= count) {
        let cause = format!("there is no such stage; `stages` is {count}");
        return Err(FileError::at(&entry, cause));
    }

    let mut changes = Vec::new();
    for &field in &target.fields {
        let mut change = (field, None);
        if !written.is_empty() {
            change.1 = Some(value_of(&entry, field, target.alternative, design)?);
        }
        // A pair is its own first stage.
        if let Some(stage) = target.stage
            && design.is_train()
        {
            change = in_stage(stage, change);
        }
        changes.push(change);
    }
    Ok(changes)
}

/// A list is YAML, so it is read as a file that has nothing else.
fn listed_cycle(design: &Design, list: &str) -> Result<Change, FileError> {
    let file = format!(
        "{{units: {}, duty: {{cycle: {list}}}}}",
        design.units().word()
    );
    match read(file.as_bytes()) {
        Ok(loaded) => Ok((Field::Cycle, loaded.design.chosen(Field::Cycle).cloned())),
        Err(error) => Err(FileError::of_key("duty.cycle", error.cause)),
    }
}
