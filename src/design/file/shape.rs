//! Which keys a design file may have, and what to say of one that it may not.

use super::FileError;
use super::keys::{KEYS, SECTIONS, SESSION_KEYS, folded, mesh_named, within_stage};
use crate::design::Field;
use crate::design::fields::STAGE_SECTIONS;
use crate::design::values::{GivenStep, NOT_COVERED, is_not_covered};
use crate::rating::Method;
use crate::units::{Word, text};
use crate::yaml::{Entry, Shape};

/// What the key at this path is expected to hold.
pub fn shape(path: &[String]) -> Shape {
    if let (Some(_), rest) = within_stage(path) {
        return shape_in_stage(rest);
    }
    let path = folded(path);
    match *path.split('.').collect::<Vec<&str>>() {
        ["stages"] | ["duty", "cycle"] => Shape::List,
        ["planetary"] => Shape::Switch,
        [section] if SECTIONS.contains(&section) => Shape::Section,
        ["duty", "cycle", _, key] if step_key(key).is_some() => Shape::Scalar,
        ["session", "suggested"] | ["duty", "cycle", _] => Shape::Section,
        ["overrides", method] if Method::WORDS.contains(&method) => Shape::Section,
        ["overrides", mesh] if mesh_named(mesh).is_some() => Shape::Section,
        ["overrides", method, mesh]
            if Method::WORDS.contains(&method) && mesh_named(mesh).is_some() =>
        {
            Shape::Section
        }
        ["session", key] if SESSION_KEYS.contains(&key) => Shape::Scalar,
        ["format"] | ["overrides", ..] | ["session", "suggested", _] => Shape::Scalar,
        _ if KEYS.contains_key(&path) => Shape::Scalar,
        _ => Shape::Unknown,
    }
}

fn shape_in_stage(path: &[String]) -> Shape {
    let Some(section) = path.first() else {
        return Shape::Section;
    };
    // `in_line` lies in a section that stages have, but it is said of the whole train.
    let is_in_line = matches!(KEYS.get(&folded(path)), Some((Field::InLine, _)));
    if is_in_line || !STAGE_SECTIONS.contains(&text::fold(section).as_str()) {
        return Shape::Unknown;
    }
    shape(path)
}

/// Its place among the keys of a cycle's step.
pub fn step_key(key: &str) -> Option<usize> {
    GivenStep::KEYS
        .iter()
        .position(|(own, _)| text::fold(own) == text::fold(key))
}

/// Says where the key belongs if it is only misplaced, and else which key it is nearest to.
pub fn unknown_key(entry: &Entry) -> FileError {
    let (stage, path) = within_stage(&entry.path);
    let whole = folded(path);
    if stage.is_some() && (KEYS.contains_key(&whole) || SECTIONS.contains(&whole.as_str())) {
        let cause = "this is the whole train's: put it at the top, outside `stages`";
        return FileError::at(entry, cause);
    }

    let last = path.last().map(|key| text::fold(key)).unwrap_or_default();
    if last.starts_with("carrier") {
        let cause = "the carrier's own strength is not rated, so nothing is given for it. Size it for the pin's load in the results";
        return FileError::at(entry, cause);
    }
    if is_not_covered(&last) || last.starts_with("compound") {
        return FileError::at(entry, NOT_COVERED);
    }

    let section = folded(&path[..path.len().saturating_sub(1)]);
    if section.starts_with("duty.cycle.") {
        let keys = text::list(&GivenStep::KEYS.map(|(key, _)| key), "or");
        return FileError::at(entry, format!("unknown key: a step has {keys}"));
    }

    let key = entry.path.last().map_or("", String::as_str);
    let mut siblings = Vec::new();
    for &(field, alternative) in KEYS.values() {
        let known = field.path(alternative.unwrap_or(0));
        let (home, known_key) = known.rsplit_once('.').unwrap_or(("", &known));
        if folded([known_key]) == folded([key]) {
            return misplaced_key(entry, home);
        }
        if home == section {
            siblings.push(known_key.to_owned());
        }
    }
    if section.is_empty() {
        siblings.extend(SECTIONS.map(String::from));
        siblings.push("format".into());
    }
    let hint = text::did_you_mean(key, siblings);
    FileError::at(entry, format!("unknown key{hint}"))
}

fn misplaced_key(entry: &Entry, home: &str) -> FileError {
    let place = if home.is_empty() {
        "at the top, with no indent".into()
    } else {
        format!("under `{home}:`")
    };
    let cause = format!("unknown key here; did you mean to put it {place}?");
    FileError::at(entry, cause)
}
