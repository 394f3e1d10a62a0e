//! Reading a design file, and the session that adds the place in the wizard and what the suggestions came to.

use super::FileError;
use super::keys::{FORMAT, KEYS, fingerprint, folded, within_stage};
use super::shape::{shape, step_key, unknown_key};
use super::target::{Target, value_of};
use crate::design::fields::ranges::MOST_STAGES;
use crate::design::values::{Cells, GivenStep};
use crate::design::values::{CycleError, ValueError};
use crate::design::{Design, Field, Value, values};
use crate::units::{Dim, System, text};
use crate::yaml::{self, Entry, Shape};
use std::collections::{BTreeMap, BTreeSet};

/// The column of a step's `Cells` that holds its load, under whichever key.
const LOAD_COLUMN: usize = 0;

pub struct Loaded {
    pub design: Design,
    /// What the suggestions of each stage came to when it was saved, if its choices have not been edited since.
    pub suggested: Vec<BTreeMap<Field, Value>>,
    /// Where the wizard was left, in the wizard's own terms.
    pub place: Option<String>,
    pub has_comments: bool,
}

/// A file's entries in their order, each after its folded path: its keys in one standard spelling, joined by dots.
struct Entries<'a>(Vec<(String, &'a Entry)>);

impl<'a> Entries<'a> {
    fn new(entries: &'a [Entry]) -> Self {
        Self(
            entries
                .iter()
                .map(|entry| (folded(&entry.path), entry))
                .collect(),
        )
    }

    fn find(&self, wanted: &str) -> Option<&'a Entry> {
        let (_, entry) = self.0.iter().find(|(path, _)| path == wanted)?;
        Some(entry)
    }

    fn text(&self, path: &str) -> Option<String> {
        self.find(path)?.text.clone()
    }

    fn under(&self, prefix: &str) -> Vec<&'a Entry> {
        self.0
            .iter()
            .filter(|(path, _)| path.starts_with(prefix))
            .map(|&(_, entry)| entry)
            .collect()
    }

    fn fingerprint(&self) -> String {
        let mut lines = Vec::new();
        for (path, entry) in &self.0 {
            if let Some(written) = &entry.text {
                lines.push((path.clone(), written.as_str()));
            }
        }
        fingerprint(lines.into_iter())
    }
}

pub fn read(bytes: &[u8]) -> Result<Loaded, FileError> {
    let text = yaml::decode(bytes).map_err(FileError::of_file)?;
    let document = yaml::read(&text, &shape).map_err(FileError::of_file)?;
    let entries = Entries::new(&document.entries);

    // A newer format explains an unknown key, and an unknown key explains what the parser made of its value.
    if let Some(format) = entries.find("format") {
        check_format(format)?;
    }
    check_keys(&entries)?;
    if let Some(error) = &document.error {
        let plainer = error.replace("sequence, expected a string", "a list, expected one value");
        return Err(FileError::of_file(text::printable(&plainer)));
    }

    let mut design = choices(&entries)?;
    if let Some(cycle) = cycle(&entries, design.units())? {
        design.record(Field::Cycle, cycle);
    }
    design.note_planetary_sections();
    let design = with_listed_stages(design, &entries)?;
    Ok(Loaded {
        suggested: suggestions(&entries, &design)?,
        design,
        place: entries.text("session.place"),
        has_comments: document.has_comments,
    })
}

fn check_format(entry: &Entry) -> Result<(), FileError> {
    match entry.text.as_deref().unwrap_or("1").parse::<f64>() {
        Ok(format) if (1..=FORMAT).any(|known| format == f64::from(known)) => Ok(()),
        Ok(format) if format > f64::from(FORMAT) && format.fract() == 0.0 => {
            let cause = format!(
                "format {format} is from a newer gearwright; this one reads up to format {FORMAT}"
            );
            Err(FileError::of_file(cause))
        }
        _ => Err(FileError::at(
            entry,
            format!("give a whole number from 1 to {FORMAT}"),
        )),
    }
}

fn check_keys(entries: &Entries) -> Result<(), FileError> {
    let mut seen = BTreeSet::new();
    for (path, entry) in &entries.0 {
        if shape(&entry.path) == Shape::Unknown {
            return Err(unknown_key(entry));
        }
        if !seen.insert(path) {
            return Err(FileError::at(entry, "this key is repeated: give it once"));
        }
    }
    Ok(())
}

/// What the keys with one value say, at the top and in each stage.
fn choices(entries: &Entries) -> Result<Design, FileError> {
    // The units and the method decide how the rest is read, so they go first.
    let mut ordered = entries.0.clone();
    ordered.sort_by_key(|(path, _)| path != "units" && path != "method");

    let mut design = Design::default();
    // Each stage and field, with whether its key was for both members. So one key of each kind may give the same field.
    let mut given = BTreeSet::new();
    for (_, entry) in ordered {
        if entry.text.is_none() {
            continue;
        }
        let Some(target) = Target::of(entry, design.method())? else {
            continue;
        };
        let is_for_both = target.fields.len() > 1;
        for &field in &target.fields {
            let value = value_of(entry, field, target.alternative, &design)?;
            if !given.insert((target.stage, field, is_for_both)) {
                return Err(contradiction(entry, field, &target));
            }
            // One member's key, as `JP`, stands whether the key for both, `J`, comes before it or after.
            if is_for_both && given.contains(&(target.stage, field, false)) {
                continue;
            }
            match target.stage {
                Some(stage) => design.own_stage(stage).record(field, value),
                None => design.record(field, value),
            }
        }
    }
    Ok(design)
}

fn contradiction(entry: &Entry, field: Field, target: &Target) -> FileError {
    let cause = if target.alternative.is_some() {
        let keys: Vec<&str> = field.spec().keys().collect();
        format!("give {}, but only one", text::list(&keys, "or"))
    } else {
        "it is repeated".into()
    };
    FileError::at(entry, format!("contradicts an earlier key: {cause}"))
}

/// `None` if the cycle is not given as a list.
fn cycle(entries: &Entries, system: System) -> Result<Option<Value>, FileError> {
    let mut steps = Vec::new();
    // The paths are `duty.cycle.ROW.KEY`.
    for of_step in entries
        .under("duty.cycle.")
        .chunk_by(|a, b| a.path[2] == b.path[2])
    {
        let first = of_step[0];
        let step = step(of_step, system).map_err(|cause| FileError {
            line: first.line,
            ..FileError::of_key("duty.cycle", format!("row {}: {cause}", first.path[2]))
        })?;
        steps.push(step);
    }
    if steps.is_empty() {
        return Ok(None);
    }
    match values::cycle::whole(steps) {
        Ok(cycle) => Ok(Some(cycle)),
        Err(cause) => Err(FileError::of_key("duty.cycle", cause)),
    }
}

fn step(entries: &[&Entry], system: System) -> Result<GivenStep, ValueError> {
    let mut cells = Cells::default();
    let mut load_key = None;
    for entry in entries {
        let Some(key) = entry.path.get(3).and_then(|key| step_key(key)) else {
            continue;
        };
        let Some(written) = &entry.text else {
            continue;
        };
        let (_, column) = GivenStep::KEYS[key];
        if column == LOAD_COLUMN {
            if load_key.is_some() {
                return Err(CycleError::TwoLoads.into());
            }
            load_key = Some(key);
        }
        cells[column].clone_from(written);
    }
    values::cycle::step(&cells, load_key, system)
}

/// A list under `stages` says how many there are by its length. A list of one is a pair.
fn with_listed_stages(mut design: Design, entries: &Entries) -> Result<Design, FileError> {
    let listed = entries
        .0
        .iter()
        .filter_map(|(_, entry)| within_stage(&entry.path).0);
    let Some(last) = listed.max() else {
        return Ok(design);
    };
    let count = last + 1;
    if count == 1 {
        return Ok(design.stage(0));
    }
    if count > MOST_STAGES {
        let cause = format!("there are {count}, and the limit is {MOST_STAGES}");
        return Err(FileError::of_key("stages", cause));
    }
    design.record(Field::Stages, Value::number(Dim::Count, count as f64));
    Ok(design)
}

/// The suggestions that a session recorded for each stage. They lapse once a choice has been edited by hand.
fn suggestions(
    entries: &Entries,
    design: &Design,
) -> Result<Vec<BTreeMap<Field, Value>>, FileError> {
    let mut suggested = vec![BTreeMap::new(); design.stage_count()];
    if entries.text("session.choices") != Some(entries.fingerprint()) {
        return Ok(suggested);
    }
    for entry in entries.under("session.suggested.") {
        if entry.text.is_none() {
            continue;
        }
        // Here one key holds a whole path, as `geometry.face_width`.
        let path: Vec<String> = entry.path[2].split('.').map(String::from).collect();
        let (stage, path) = within_stage(&path);
        let Some(&(field, alternative)) = KEYS.get(&folded(path)) else {
            return Err(FileError::at(entry, "unknown key"));
        };
        let Some(of_stage) = suggested.get_mut(stage.unwrap_or(0)) else {
            return Err(FileError::at(entry, "unknown key"));
        };
        of_stage.insert(field, value_of(entry, field, alternative, design)?);
    }
    Ok(suggested)
}
