//! Reading a design file, and the session that adds the place in the wizard and what the suggestions came to.

use super::keys::{FORMAT, KEYS, SECTIONS, SESSION_KEYS, fingerprint, folded, within_stage};
use crate::design::fields::STAGE_SECTIONS;
use crate::design::fields::ranges::MOST_STAGES;
use crate::design::fields::symbols::other_symbols;
use crate::design::values::{Cells, GivenStep};
use crate::design::{Design, Field, Value, suffix, symbol, values};
use crate::rating::{Factor, Method};
use crate::units::{Dim, System, Word, text};
use crate::yaml::{self, Entry, Shape};
use std::collections::{BTreeMap, BTreeSet};

pub struct Loaded {
    pub design: Design,
    /// What the suggestions of each stage came to when it was saved, if its choices have not been edited since.
    pub suggested: Vec<BTreeMap<Field, Value>>,
    /// Where the wizard was left, in the wizard's own terms.
    pub place: Option<String>,
    pub has_comments: bool,
}

fn shape(path: &[String]) -> Shape {
    if let (Some(_), rest) = within_stage(path) {
        let is_in_line = KEYS
            .get(&folded(rest))
            .is_some_and(|(field, _)| *field == Field::InLine);
        return match rest.first() {
            None => Shape::Section,
            Some(section)
                if STAGE_SECTIONS.contains(&text::fold(section).as_str()) && !is_in_line =>
            {
                shape(rest)
            }
            Some(_) => Shape::Unknown,
        };
    }
    let path = folded(path);
    match *path.split('.').collect::<Vec<&str>>() {
        ["stages"] => Shape::List,
        [section] if SECTIONS.contains(&section) => Shape::Section,
        ["duty", "cycle"] => Shape::List,
        ["duty", "cycle", _, key] if step_key(key).is_some() => Shape::Scalar,
        ["session", "suggested"] | ["duty", "cycle", _] => Shape::Section,
        ["overrides", method] if Method::WORDS.contains(&method) => Shape::Section,
        ["session", key] if SESSION_KEYS.contains(&key) => Shape::Scalar,
        ["format"] | ["overrides", ..] | ["session", "suggested", _] => Shape::Scalar,
        _ if KEYS.contains_key(&path) => Shape::Scalar,
        _ => Shape::Unknown,
    }
}

/// Its place among the keys of a cycle's step.
fn step_key(key: &str) -> Option<usize> {
    GivenStep::KEYS
        .iter()
        .position(|(own, _)| text::fold(own) == text::fold(key))
}

/// `None` if the cycle is not given as a list.
fn cycle(entries: &[(String, &Entry)], system: System) -> Result<Option<Value>, String> {
    let of_steps: Vec<&Entry> = entries
        .iter()
        .filter(|(path, _)| path.starts_with("duty.cycle."))
        .map(|(_, entry)| *entry)
        .collect();
    let step = |entries: &[&Entry]| {
        let (mut cells, mut load_key) = (Cells::default(), None);
        let refusal = |cause: String| {
            let line = entries[0]
                .line
                .map(|line| format!("line {line}: "))
                .unwrap_or_default();
            format!("{line}duty.cycle: row {}: {cause}", entries[0].path[2])
        };
        for (key, written) in entries
            .iter()
            .filter_map(|entry| Some((step_key(entry.path.get(3)?)?, entry.text.clone()?)))
        {
            let column = GivenStep::KEYS[key].1;
            if column == 0 && load_key.replace(key).is_some() {
                return Err(refusal("it has two loads: give one".into()));
            }
            cells[column] = written;
        }
        values::cycle::step(&cells, load_key, system).map_err(refusal)
    };
    let steps = of_steps
        .chunk_by(|a, b| a.path[2] == b.path[2])
        .map(step)
        .collect::<Result<Vec<GivenStep>, String>>()?;
    (!steps.is_empty())
        .then(|| values::cycle::whole(steps).map_err(|cause| format!("duty.cycle: {cause}")))
        .transpose()
}

fn complaint(entry: &Entry, cause: &str) -> String {
    let line = entry
        .line
        .map(|line| format!("line {line}: "))
        .unwrap_or_default();
    format!("{line}{}: {cause}", text::excerpt(&entry.path.join(".")))
}

fn unknown_key(entry: &Entry) -> String {
    let key = entry.path.last().map_or("", String::as_str);
    let (stage, path) = within_stage(&entry.path);
    let section = folded(&path[..path.len().saturating_sub(1)]);
    if stage.is_some()
        && (KEYS.contains_key(&folded(path)) || SECTIONS.contains(&folded(path).as_str()))
    {
        return complaint(
            entry,
            "this is the whole train's: put it at the top, outside `stages`",
        );
    }
    if section.starts_with("duty.cycle.") {
        return complaint(
            entry,
            &format!(
                "unknown key: a step has {}",
                text::list(&GivenStep::KEYS.map(|(key, _)| key), "or")
            ),
        );
    }
    let paths: Vec<String> = KEYS
        .values()
        .map(|(field, index)| field.path(index.unwrap_or(0)))
        .collect();
    let split = |path: &'_ String| {
        path.rsplit_once('.')
            .map_or((String::new(), path.clone()), |(a, b)| (a.into(), b.into()))
    };
    if let Some((home, _)) = paths
        .iter()
        .map(split)
        .find(|(_, own)| folded([own]) == folded([key]))
    {
        let home = if home.is_empty() {
            "at the top, with no indent".into()
        } else {
            format!("under `{home}:`")
        };
        return complaint(
            entry,
            &format!("unknown key here; did you mean to put it {home}?"),
        );
    }
    let top = SECTIONS
        .into_iter()
        .chain(["format"])
        .filter(|_| section.is_empty())
        .map(String::from);
    let siblings = paths
        .iter()
        .map(split)
        .filter(|(own, _)| *own == section)
        .map(|(_, key)| key)
        .chain(top);
    complaint(
        entry,
        &format!("unknown key{}", text::did_you_mean(key, siblings)),
    )
}

fn check_format(entry: &Entry) -> Result<(), String> {
    match entry.text.as_deref().unwrap_or("1").parse::<f64>() {
        Ok(format) if (1..=FORMAT).any(|known| format == f64::from(known)) => Ok(()),
        Ok(format) if format > f64::from(FORMAT) && format.fract() == 0.0 => Err(format!(
            "format {format} is from a newer gearwright; this one reads up to format {FORMAT}"
        )),
        _ => Err(complaint(
            entry,
            &format!("give a whole number from 1 to {FORMAT}"),
        )),
    }
}

/// The fields that an override's key sets: both members' if it names neither.
fn override_fields(entry: &Entry, own: Method) -> Result<Vec<Field>, String> {
    let (method, key) = match within_stage(&entry.path).1 {
        [_, method, key] => (Method::from_word(&text::fold(method)).unwrap_or(own), key),
        path => (own, &path[path.len() - 1]),
    };
    let names = |field: &Field| {
        let &Field::Override(_, factor, member) = field else {
            return false;
        };
        let own = symbol(factor.word(), None, method);
        let stems = [
            &[factor.word(), own.as_str()][..],
            other_symbols(factor.word()),
        ]
        .concat();
        let letters = [
            "",
            if factor.is_per_member() {
                suffix(member)
            } else {
                ""
            },
        ];
        stems.iter().any(|stem| {
            letters
                .iter()
                .any(|letter| text::fold(&format!("{stem}{letter}")) == text::fold(key))
        })
    };
    // Case is free, except that it alone tells Marin's kb from the rim factor KB.
    let foreign = Factor::from_word(key.trim_end_matches(['P', 'G']))
        .is_some_and(|factor| method.uses(Factor::Size) && !method.uses(factor));
    let fields: Vec<Field> = Field::overrides(method)
        .filter(|field| !foreign && names(field))
        .collect();
    if fields.is_empty() {
        let known: Vec<&str> = Factor::ALL
            .iter()
            .filter(|&&factor| method.uses(factor))
            .map(|f| f.word())
            .collect();
        let (known, hint) = (known.join(", "), text::did_you_mean(key, &known));
        return Err(complaint(
            entry,
            &format!(
                "not a factor of the {} method, which has {known}{hint}",
                method.word()
            ),
        ));
    }
    Ok(fields)
}

/// What the keys with one value say, at the top and in each stage.
fn choices<'a>(given: impl Iterator<Item = (&'a Entry, &'a str)>) -> Result<Design, String> {
    let (mut design, mut by_member) = (Design::default(), BTreeSet::new());
    for (entry, written) in given {
        let (stage, path) = within_stage(&entry.path);
        let (fields, alternative) = match KEYS.get(&folded(path)) {
            Some(&(field, alternative)) => (vec![field], alternative),
            None if folded(path).starts_with("overrides.") => {
                (override_fields(entry, design.method())?, None)
            }
            None => continue,
        };
        for &field in &fields {
            let value = values::parse(field, written, design.units(), alternative)
                .map_err(|e| complaint(entry, &e))?;
            if !by_member.insert((stage, field, fields.len())) {
                let keys = text::list(&field.spec().keys().collect::<Vec<&str>>(), "or");
                let cause = if alternative.is_some() {
                    format!("give {keys}, but only one")
                } else {
                    "it is repeated".into()
                };
                return Err(complaint(
                    entry,
                    &format!("contradicts an earlier key: {cause}"),
                ));
            }
            // `JP` stands, whether `J` comes before it or after.
            if fields.len() == 1 || !by_member.contains(&(stage, field, 1)) {
                match stage {
                    Some(stage) => design.own_stage(stage).record(field, value),
                    None => design.record(field, value),
                }
            }
        }
    }
    Ok(design)
}

pub fn read(bytes: &[u8]) -> Result<Loaded, String> {
    let document = yaml::read(&yaml::decode(bytes)?, &shape)?;
    let entries: Vec<(String, &Entry)> = document
        .entries
        .iter()
        .map(|entry| (folded(&entry.path), entry))
        .collect();
    let find = |wanted: &str| {
        entries
            .iter()
            .find(|(path, _)| path == wanted)
            .map(|(_, entry)| *entry)
    };
    find("format").map_or(Ok(()), check_format)?;
    let mut seen = BTreeSet::new();
    for (path, entry) in &entries {
        if shape(&entry.path) == Shape::Unknown {
            return Err(unknown_key(entry));
        }
        if !seen.insert(path) {
            return Err(complaint(entry, "this key is repeated: give it once"));
        }
    }
    if let Some(error) = &document.error {
        return Err(text::printable(&error.replace(
            "sequence, expected a string",
            "a list, expected one value",
        )));
    }

    let mut given: Vec<(&String, &Entry, &str)> = entries
        .iter()
        .filter_map(|(path, entry)| Some((path, *entry, entry.text.as_deref()?)))
        .collect();
    // The units and the method decide how the rest is read.
    given.sort_by_key(|(path, ..)| !["units", "method"].contains(&path.as_str()));
    let mut design = choices(given.iter().map(|&(_, entry, written)| (entry, written)))?;
    if let Some(cycle) = cycle(&entries, design.units())? {
        design.record(Field::Cycle, cycle);
    }
    match entries
        .iter()
        .filter_map(|(_, entry)| within_stage(&entry.path).0)
        .max()
        .map(|last| last + 1)
    {
        None => {}
        Some(1) => design = design.stage(0),
        Some(count @ ..=MOST_STAGES) => {
            design.record(Field::Stages, Value::number(Dim::Count, count as f64))
        }
        Some(count) => {
            return Err(format!(
                "stages: there are {count}, and the limit is {MOST_STAGES}"
            ));
        }
    }

    let session = |key: &str| find(&format!("session.{key}")).and_then(|entry| entry.text.clone());
    let mut suggested = vec![BTreeMap::new(); design.stage_count()];
    if session("choices")
        == Some(fingerprint(
            given
                .iter()
                .map(|&(path, _, written)| (path.clone(), written)),
        ))
    {
        for (_, entry, written) in given
            .iter()
            .filter(|(path, ..)| path.starts_with("session.suggested."))
        {
            let path: Vec<String> = entry.path[2].split('.').map(String::from).collect();
            let (stage, path) = within_stage(&path);
            let known = KEYS
                .get(&folded(path))
                .zip(suggested.get_mut(stage.unwrap_or(0)));
            let (&(field, alternative), of_stage) =
                known.ok_or_else(|| complaint(entry, "unknown key"))?;
            let value = values::parse(field, written, design.units(), alternative)
                .map_err(|e| complaint(entry, &e))?;
            of_stage.insert(field, value);
        }
    }
    Ok(Loaded {
        design,
        suggested,
        place: session("place"),
        has_comments: document.has_comments,
    })
}
