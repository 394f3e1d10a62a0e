//! The fields that a key sets.

use super::FileError;
use super::keys::{KEYS, folded, mesh_named, within_stage};
use crate::design::Design;
use crate::design::fields::symbols::other_symbols;
use crate::design::{Field, Value, suffix, symbol, values};
use crate::geometry::Member;
use crate::rating::book::QualityScale;
use crate::rating::{Factor, Method, ResultId};
use crate::units::{Word, text};
use crate::yaml::Entry;

pub struct Target {
    /// From 0, for a key under `stages`.
    pub stage: Option<usize>,
    /// One, except for an override that names neither member and so sets both.
    pub fields: Vec<Field>,
    /// Which of a field's keys this is, if it has several, as the pitch has.
    pub alternative: Option<usize>,
}

impl Target {
    /// `None` for a key that is no choice, such as `format`. Overrides are `method`'s unless they name their own.
    pub fn of(entry: &Entry, method: Method) -> Result<Option<Self>, FileError> {
        let (stage, path) = within_stage(&entry.path);
        let path = folded(path);
        let (fields, alternative) = match KEYS.get(&path) {
            Some(&(field, alternative)) => (vec![field], alternative),
            None if path.starts_with("overrides.") => (override_fields(entry, method)?, None),
            None => return Ok(None),
        };
        Ok(Some(Self {
            stage,
            fields,
            alternative,
        }))
    }
}

/// The value of an entry that has one.
pub fn value_of(
    entry: &Entry,
    field: Field,
    alternative: Option<usize>,
    design: &Design,
) -> Result<Value, FileError> {
    let written = entry.text.as_deref().unwrap_or_default();
    let parse = |written: &str| values::parse(field, written, design.units(), alternative);
    let mut value = parse(written);
    if let Err(cause) = &value
        && let Some(meant) = in_methods_terms(field, written, cause, design.method())
    {
        value = parse(&meant);
    }
    value.map_err(|cause| FileError::at(entry, cause))
}

/// What a refused value means by the method's own tables: a bare class, or a driver that only it has a row for.
fn in_methods_terms(
    field: Field,
    written: &str,
    cause: &values::ValueError,
    method: Method,
) -> Option<String> {
    let conventions = method.conventions();
    if let values::ValueError::BareQuality(class) = cause {
        let has_classes = matches!(conventions.quality_scale, QualityScale::Class);
        return has_classes.then(|| format!("ISO {class}"));
    }
    if field != Field::Driver {
        return None;
    }
    let mut drivers = conventions.overload?.drivers.iter();
    let (machine, _) = drivers.find(|(_, shock)| shock.word() == text::fold(written))?;
    Some(machine.to_string())
}

const HOLDS_FOR_BOTH: &str =
    "this factor holds for both meshes: put it straight under `overrides:`";

fn override_fields(entry: &Entry, own: Method) -> Result<Vec<Field>, FileError> {
    let path = within_stage(&entry.path).1;
    let key = &path[path.len() - 1];
    let mesh = path
        .iter()
        .rev()
        .nth(1)
        .and_then(|section| mesh_named(section));
    if mesh.is_some()
        && folded(["overrides", key.as_str()]) == folded(Field::MeshLoad.path(0).split('.'))
    {
        return Err(FileError::at(entry, HOLDS_FOR_BOTH));
    }
    let method = match path {
        [_, method, _] | [_, method, _, _] => Method::from_word(&text::fold(method)).unwrap_or(own),
        _ => own,
    };
    // Case is free, except that it alone tells Marin's kb from the rim factor KB.
    let is_foreign = Factor::from_word(key.trim_end_matches(['P', 'G']))
        .is_some_and(|factor| method.uses(Factor::Size) && !method.uses(factor));

    let mut fields = Vec::new();
    for field in Field::overrides(method) {
        if let Field::Override(_, factor, member) = field
            && names_factor(key, factor, member, method)
        {
            fields.push(field);
        }
    }
    if is_foreign || fields.is_empty() {
        return Err(unknown_factor(entry, key, method));
    }
    let Some(mesh) = mesh else {
        return Ok(fields);
    };
    let for_mesh: Option<Vec<Field>> = fields
        .into_iter()
        .map(|field| field.for_mesh(mesh))
        .collect();
    for_mesh.ok_or_else(|| FileError::at(entry, HOLDS_FOR_BOTH))
}

/// By any of its symbols, with or without the member's letter.
fn names_factor(key: &str, factor: Factor, member: Member, method: Method) -> bool {
    let key = text::fold(key);
    // ISO 6336 calls the gear's ZB its ZD.
    if factor == Factor::Zb && key == text::fold("ZD") {
        return member == Member::Gear;
    }
    let in_book = symbol(ResultId::Factor(factor), None, method);
    let mut stems = vec![factor.word(), in_book.as_str()];
    stems.extend(other_symbols(factor));
    for stem in stems {
        if text::fold(stem) == key {
            return true;
        }
        if factor.is_per_member() && text::fold(&format!("{stem}{}", suffix(member))) == key {
            return true;
        }
    }
    false
}

fn unknown_factor(entry: &Entry, key: &str, method: Method) -> FileError {
    let known: Vec<&str> = Factor::ALL
        .iter()
        .filter(|&&factor| method.uses(factor))
        .map(|factor| factor.word())
        .collect();
    let hint = text::did_you_mean(key, &known);
    let known = known.join(", ");
    let method = method.word();
    let cause = format!("not a factor of the {method} method, which has {known}{hint}");
    FileError::at(entry, cause)
}
