//! The design file, and the session that adds the place in the wizard and what the suggestions came to.

use super::symbols::other_symbols;
use super::{Design, Field, Kind, Solved, Value, solve, suffix, symbol, value};
use crate::rating::{Factor, Method};
use crate::units::{Dim, Word, exact, text};
use crate::yaml::{self, Entry, Shape};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

/// The newest format. A design is written in the oldest that can hold it, for colleagues with an older program.
const FORMAT: u32 = 2;
/// In bytes.
pub const LARGEST_FILE: usize = 64 * 1024;

const SECTIONS: [&str; 8] = ["duty", "geometry", "build", "service", "pinion", "gear", "overrides", "session"];
const SESSION_KEYS: [&str; 3] = ["place", "choices", "suggested"];

/// Each key by its folded path: its field, and which of the field's dimensions it takes if it has several keys.
static KEYS: LazyLock<BTreeMap<String, (Field, Option<usize>)>> = LazyLock::new(|| {
    let keys = Field::all().flat_map(|field| {
        let count = field.spec().keys.split('|').count();
        (0..count).map(move |index| (folded(field.path(index).split('.')), (field, (count > 1).then_some(index))))
    });
    keys.collect()
});

fn folded<S: AsRef<str>>(path: impl IntoIterator<Item = S>) -> String {
    let keys: Vec<String> = path.into_iter().map(|key| text::fold(key.as_ref()).replace("centre", "center")).collect();
    keys.join(".")
}

pub struct Loaded {
    pub design: Design,
    /// Where the wizard was left, in the wizard's own terms.
    pub place: Option<String>,
    pub has_comments: bool,
}

fn shape(path: &[String]) -> Shape {
    let path = folded(path);
    match *path.split('.').collect::<Vec<&str>>() {
        [section] if SECTIONS.contains(&section) => Shape::Section,
        ["session", "suggested"] => Shape::Section,
        ["overrides", method] if Method::WORDS.contains(&method) => Shape::Section,
        ["session", key] if SESSION_KEYS.contains(&key) => Shape::Scalar,
        ["format"] | ["overrides", ..] | ["session", "suggested", _] => Shape::Scalar,
        _ if KEYS.contains_key(&path) => Shape::Scalar,
        _ => Shape::Unknown,
    }
}

fn complaint(entry: &Entry, cause: &str) -> String {
    let line = entry.line.map(|line| format!("line {line}: ")).unwrap_or_default();
    format!("{line}{}: {cause}", text::excerpt(&entry.path.join(".")))
}

fn unknown_key(entry: &Entry) -> String {
    let key = entry.path.last().map_or("", String::as_str);
    let section = folded(&entry.path[..entry.path.len() - 1]);
    let paths: Vec<String> = KEYS.values().map(|(field, index)| field.path(index.unwrap_or(0))).collect();
    let split =
        |path: &'_ String| path.rsplit_once('.').map_or((String::new(), path.clone()), |(a, b)| (a.into(), b.into()));
    if let Some((home, _)) = paths.iter().map(split).find(|(_, own)| folded([own]) == folded([key])) {
        let home = if home.is_empty() { "at the top, with no indent".into() } else { format!("under `{home}:`") };
        return complaint(entry, &format!("unknown key here; did you mean to put it {home}?"));
    }
    let top = SECTIONS.into_iter().chain(["format"]).filter(|_| section.is_empty()).map(String::from);
    let siblings = paths.iter().map(split).filter(|(own, _)| *own == section).map(|(_, key)| key).chain(top);
    complaint(entry, &format!("unknown key{}", text::did_you_mean(key, siblings)))
}

fn check_format(entry: &Entry) -> Result<(), String> {
    match entry.text.as_deref().unwrap_or("1").parse::<f64>() {
        Ok(format) if (1..=FORMAT).any(|known| format == f64::from(known)) => Ok(()),
        Ok(format) if format > f64::from(FORMAT) && format.fract() == 0.0 => {
            Err(format!("format {format} is from a newer gearwright; this one reads up to format {FORMAT}"))
        }
        _ => Err(complaint(entry, &format!("give a whole number from 1 to {FORMAT}"))),
    }
}

/// The fields that an override's key sets: both members' if it names neither.
fn override_fields(entry: &Entry, own: Method) -> Result<Vec<Field>, String> {
    let (method, key) = match entry.path.as_slice() {
        [_, method, key] => (Method::from_word(&text::fold(method)).unwrap_or(own), key),
        path => (own, &path[path.len() - 1]),
    };
    let names = |field: &Field| {
        let &Field::Override(_, factor, member) = field else { return false };
        let stems = [&[factor.word(), symbol(factor.word(), method)], other_symbols(factor.word())].concat();
        let letters = ["", if factor.is_per_member() { suffix(member) } else { "" }];
        stems.iter().any(|stem| letters.iter().any(|letter| text::fold(&format!("{stem}{letter}")) == text::fold(key)))
    };
    // Case is free, except that it alone tells Marin's kb from the rim factor KB.
    let foreign = Factor::from_word(key.trim_end_matches(['P', 'G']))
        .is_some_and(|factor| method.uses(Factor::Size) && !method.uses(factor));
    let fields: Vec<Field> = Field::overrides(method).filter(|field| !foreign && names(field)).collect();
    if fields.is_empty() {
        let known: Vec<&str> = Factor::ALL.iter().filter(|&&factor| method.uses(factor)).map(|f| f.word()).collect();
        let (known, hint) = (known.join(", "), text::did_you_mean(key, &known));
        return Err(complaint(
            entry,
            &format!("not a factor of the {} method, which has {known}{hint}", method.word()),
        ));
    }
    Ok(fields)
}

/// Identifies the choices that the recorded suggestions followed from. It is taken over the file's own words, so
/// that it stays the same in every version: FNV-1a of the sorted `section.key=value` lines of all sections.
fn fingerprint<'a>(entries: impl Iterator<Item = (String, &'a str)>) -> String {
    let counts = |path: &str| !["format", "name", "notes"].contains(&path) && !path.starts_with("session");
    let lines: BTreeSet<String> =
        entries.filter(|(path, _)| counts(path)).map(|(path, text)| format!("{path}={text}\n")).collect();
    format!("x{:016x}", text::hash(lines.into_iter().collect::<String>().as_bytes()))
}

pub fn read(bytes: &[u8]) -> Result<Loaded, String> {
    let document = yaml::read(&yaml::decode(bytes)?, &shape)?;
    let entries: Vec<(String, &Entry)> = document.entries.iter().map(|entry| (folded(&entry.path), entry)).collect();
    let find = |wanted: &str| entries.iter().find(|(path, _)| path == wanted).map(|(_, entry)| *entry);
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
        return Err(text::printable(&error.replace("sequence, expected a string", "a list, expected one value")));
    }

    let mut design = Design::default();
    let mut given: Vec<(&String, &Entry, &str)> =
        entries.iter().filter_map(|(path, entry)| Some((path, *entry, entry.text.as_deref()?))).collect();
    // The units and the method decide how the rest is read.
    given.sort_by_key(|(path, ..)| !["units", "method"].contains(&path.as_str()));
    let mut by_member = BTreeSet::new();
    for &(path, entry, written) in &given {
        let (fields, alternative) = match KEYS.get(path) {
            Some(&(field, alternative)) => (vec![field], alternative),
            None if path.starts_with("overrides.") => (override_fields(entry, design.method())?, None),
            None => continue,
        };
        for &field in &fields {
            let value = value::parse(field, written, design.units(), alternative).map_err(|e| complaint(entry, &e))?;
            if !by_member.insert((field, fields.len())) {
                let keys = text::list(&field.spec().keys.split('|').collect::<Vec<&str>>(), "or");
                let cause =
                    if alternative.is_some() { format!("give {keys}, but only one") } else { "it is repeated".into() };
                return Err(complaint(entry, &format!("contradicts an earlier key: {cause}")));
            }
            // `JP` stands, whether `J` comes before it or after.
            if fields.len() == 1 || !by_member.contains(&(field, 1)) {
                design.chosen.insert(field, value);
            }
        }
    }

    let session = |key: &str| find(&format!("session.{key}")).and_then(|entry| entry.text.clone());
    if session("choices") == Some(fingerprint(given.iter().map(|&(path, _, written)| (path.clone(), written)))) {
        let recorded = given.iter().filter(|(path, ..)| path.starts_with("session.suggested."));
        hold(&mut design, recorded.map(|&(_, entry, written)| (entry, written)))?;
    }
    Ok(Loaded { design, place: session("place"), has_comments: document.has_comments })
}

/// Keeps the recorded suggestions, if this version would suggest otherwise.
fn hold<'a>(design: &mut Design, recorded: impl Iterator<Item = (&'a Entry, &'a str)>) -> Result<(), String> {
    let mut held = BTreeMap::new();
    for (entry, written) in recorded {
        let known = KEYS.get(&folded(entry.path[2].split('.')));
        let &(field, alternative) = known.ok_or_else(|| complaint(entry, "unknown key"))?;
        held.insert(
            field,
            value::parse(field, written, design.units(), alternative).map_err(|e| complaint(entry, &e))?,
        );
    }
    let fresh = solve(design).ok();
    let agrees = |(&field, value): (&Field, &Value)| design.effective(field, fresh.as_ref()).as_ref() == Some(value);
    if !held.iter().all(agrees) {
        design.held = held;
    }
    Ok(())
}

/// A field's dotted path and its text in a file.
fn entry(field: Field, value: &Value) -> (String, String) {
    let (Kind::Number(ranges), Value::Quantity(quantity)) = (field.spec().kind, value) else {
        return (field.path(0), value.written());
    };
    let dim = quantity.unit.dim;
    let is_bare = matches!(dim, Dim::PerInch | Dim::Module | Dim::Angle);
    let path = field.path(ranges.iter().position(|range| range.0 == dim).unwrap_or(0));
    (path, if is_bare { exact(quantity.number) } else { value.written() })
}

fn keys(path: &str) -> Vec<String> {
    path.split('.').map(String::from).collect()
}

/// The choices by path, in the order of a file. Overrides of other methods go under those methods' names.
pub fn entries(design: &Design) -> Vec<(Vec<String>, String)> {
    let format = design.choices().map(|(field, value)| field.format().max(value.format())).max().unwrap_or(1);
    let mut entries = vec![(keys("format"), format.to_string())];
    for (field, value) in design.choices() {
        let (path, text) = entry(field, value);
        let mut path = keys(&path);
        if let Field::Override(method, ..) = field
            && method != design.method()
        {
            path.insert(1, method.word().into());
        }
        entries.push((path, text));
    }
    entries.sort_by_key(|(path, _)| (SECTIONS.iter().position(|section| *section == path[0]), path.len()));
    entries
}

/// Whether a path holds the user's own words.
pub fn is_prose(path: &[String]) -> bool {
    KEYS.get(&folded(path)).is_some_and(|(field, _)| matches!(field.spec().kind, Kind::Line | Kind::Lines))
}

pub fn write(design: &Design) -> String {
    yaml::write(&entries(design), is_prose)
}

/// The session up to its last line, which `with_place` adds.
pub fn write_session(design: &Design, solved: Option<&Solved>) -> String {
    let mut entries = entries(design);
    let choices = fingerprint(entries.iter().map(|(path, text)| (folded(path), text.as_str())));
    entries.push((keys("session.choices"), choices));
    for (field, value) in solved.map_or(Vec::new(), |solved| design.suggestions(solved)) {
        let (path, text) = entry(field, &value);
        entries.push((vec!["session".into(), "suggested".into(), path], text));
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
