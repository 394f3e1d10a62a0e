//! Writing a design file, and a session.

use super::keys::{KEYS, SECTIONS, fingerprint, folded, within_stage};
use crate::design::{Design, Field, Value};
use crate::geometry::Pitch;
use crate::rating::Method;
use crate::units::{Dim, Word, exact};
use crate::yaml;

/// A field's dotted path and its text in a file.
fn entry(field: Field, value: &Value) -> (String, String) {
    let text = match value {
        Value::Quantity(bare)
            if matches!(bare.unit.dim, Dim::PerInch | Dim::Module | Dim::Angle) =>
        {
            exact(bare.number)
        }
        Value::Transverse(Pitch::Diametral(size) | Pitch::Module(size)) => exact(*size),
        Value::AtOutput(torque) => torque.written(),
        _ => value.written(),
    };
    (field.path_for(value), text)
}

fn keys(path: &str) -> Vec<String> {
    path.split('.').map(String::from).collect()
}

/// The first format that can hold a choice.
fn format_of(field: Field, value: &Value) -> u32 {
    let is_thinning_length = matches!((field, value), (Field::Thinning, Value::Quantity(thinning)) if thinning.unit.dim == Dim::Length);
    field
        .spec()
        .format
        .max(value.format())
        .max(1 + u32::from(is_thinning_length))
}

/// The choices of a pair, a train or a stage, by path and in the order of a file. Overrides of other methods go under those
/// methods' names.
fn own_entries(design: &Design, own_method: Method) -> Vec<(Vec<String>, String)> {
    let mut entries = Vec::new();
    for (row, step) in (1..).zip(design.cycle()) {
        entries.extend(
            step.entries()
                .map(|(key, text)| (keys(&format!("duty.cycle.{row}.{key}")), text)),
        );
    }
    for (field, value) in design.settled() {
        // A key cannot be both a value and a section, and the section says as much as `true`.
        if field == Field::Cycle || (field == Field::Planetary && design.has_planetary_section()) {
            continue;
        }
        let (path, text) = entry(field, value);
        let mut path = keys(&path);
        if let Field::Override(method, ..) = field.without_mesh()
            && method != own_method
        {
            path.insert(1, method.word().into());
        }
        entries.push((path, text));
    }
    entries.sort_by_key(|(path, _)| {
        (
            SECTIONS.iter().position(|section| *section == path[0]),
            path.len(),
        )
    });
    entries
}

/// Stands for a stage with no choices of its own.
const EMPTY_STAGE: &str = "{}";

pub fn entries(design: &Design) -> Vec<(Vec<String>, String)> {
    let format = std::iter::once(design)
        .chain(design.own_stages())
        .flat_map(Design::settled)
        .map(|(field, value)| format_of(field, value))
        .max()
        .unwrap_or(1);
    let mut entries = vec![(keys("format"), format.to_string())];
    entries.extend(own_entries(design, design.method()));
    if design
        .own_stages()
        .iter()
        .any(|stage| stage.choices().next().is_some())
    {
        entries.retain(|(path, _)| path[0] != "stages");
        for stage in 0..design.stage_count() {
            let mut own = design
                .own_stages()
                .get(stage)
                .map_or(Vec::new(), |own| own_entries(own, design.method()));
            own.extend(own.is_empty().then(|| (Vec::new(), EMPTY_STAGE.into())));
            entries.extend(own.into_iter().map(|(path, text)| {
                (
                    [keys(&format!("stages.{}", stage + 1)), path].concat(),
                    text,
                )
            }));
        }
    }
    entries
}

/// Whether a path holds the user's own words.
pub fn is_prose(path: &[String]) -> bool {
    KEYS.get(&folded(within_stage(path).1))
        .is_some_and(|(field, _)| field.is_prose())
}

pub fn write(design: &Design) -> String {
    yaml::write(&entries(design), is_prose)
}

/// The session up to its last line, which `with_place` adds. `suggestions` are those of each stage.
pub fn write_session(design: &Design, suggestions: &[Vec<(Field, Value)>]) -> String {
    let mut entries = entries(design);
    let with_values = entries
        .iter()
        .filter(|(path, _)| !within_stage(path).1.is_empty());
    let choices = fingerprint(with_values.map(|(path, text)| (folded(path), text.as_str())));
    entries.push((keys("session.choices"), choices));
    for (number, of_stage) in (1..).zip(suggestions) {
        let prefix = if design.is_train() {
            format!("stages.{number}.")
        } else {
            String::new()
        };
        for (path, text) in of_stage.iter().map(|(field, value)| entry(*field, value)) {
            entries.push((
                vec![
                    "session".into(),
                    "suggested".into(),
                    format!("{prefix}{path}"),
                ],
                text,
            ));
        }
    }
    yaml::write(&entries, is_prose)
}

const PLACE_LINE: &str = "  place: ";

pub fn with_place(session: &str, place: &str) -> String {
    format!("{session}{PLACE_LINE}{place}\n")
}

/// Whether two sessions differ in nothing but their place.
pub fn same_but_for_place(a: &[u8], b: &[u8]) -> bool {
    fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
        bytes
            .split(|&byte| byte == b'\n')
            .filter(|line| !line.starts_with(PLACE_LINE.as_bytes()) || line.contains(&b'#'))
    }
    lines(a).eq(lines(b))
}
