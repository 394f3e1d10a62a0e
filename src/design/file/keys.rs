//! The keys of a design file.

use crate::design::Field;
use crate::geometry::planetary::SetMesh;
use crate::units::text;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

/// The newest format. A design is written in the oldest that can hold it, for colleagues with an older program.
pub const FORMAT: u32 = 3;
/// In bytes.
pub const LARGEST_FILE: usize = 64 * 1024;

pub const SECTIONS: [&str; 13] = [
    "duty",
    "planetary",
    "geometry",
    "build",
    "service",
    "pinion",
    "gear",
    "sun",
    "planet",
    "ring",
    "overrides",
    "stages",
    "session",
];
pub const SESSION_KEYS: [&str; 3] = ["place", "choices", "suggested"];

/// Each key by its folded path: its field, and which of the field's dimensions it takes if it has several keys.
pub static KEYS: LazyLock<BTreeMap<String, (Field, Option<usize>)>> = LazyLock::new(|| {
    let keys = Field::all().chain(Field::of_sets()).flat_map(|field| {
        let count = field.spec().keys().count();
        (0..count).map(move |index| {
            (
                folded(field.path(index).split('.')),
                (field, (count > 1).then_some(index)),
            )
        })
    });
    keys.collect()
});

pub fn folded<S: AsRef<str>>(path: impl IntoIterator<Item = S>) -> String {
    let keys: Vec<String> = path
        .into_iter()
        .map(|key| text::fold(key.as_ref()).replace("centre", "center"))
        .collect();
    keys.join(".")
}

/// The mesh that a key under `overrides` stands for.
pub fn mesh_named(key: &str) -> Option<SetMesh> {
    SetMesh::BOTH
        .into_iter()
        .find(|mesh| text::fold(mesh.key()) == text::fold(key))
}

/// The stage, from 0, that a path lies in, and the rest of the path.
pub fn within_stage(path: &[String]) -> (Option<usize>, &[String]) {
    match path {
        [list, place, rest @ ..] if text::fold(list) == "stages" => place
            .parse::<usize>()
            .ok()
            .and_then(|place| place.checked_sub(1))
            .map_or((None, path), |stage| (Some(stage), rest)),
        _ => (None, path),
    }
}

/// Identifies the choices that the recorded suggestions followed from. It is taken over the file's own words, so
/// that it stays the same in every version: FNV-1a of the sorted `section.key=value` lines of all sections.
pub fn fingerprint<'a>(entries: impl Iterator<Item = (String, &'a str)>) -> String {
    // The method for plastics is added by hand to see the recorded gears' earlier figures, so those gears must stay.
    let counts = |path: &str| {
        !["format", "name", "notes", "plasticmethod"].contains(&path)
            && !path.starts_with("session")
    };
    let lines: BTreeSet<String> = entries
        .filter(|(path, _)| counts(path))
        .map(|(path, text)| format!("{path}={text}\n"))
        .collect();
    format!(
        "x{:016x}",
        text::hash(lines.into_iter().collect::<String>().as_bytes())
    )
}
