//! Results as JSON. Scripts rely on these keys: add to them, and never change or drop one.

use crate::catalog::Material;
use crate::design::{self, Design, Field, Solved, file, solve, suffix};
use crate::gear::{Member, Metal, Mode};
use crate::search::Outcome;
use crate::search::ashby::{Basis, Ranked};
use crate::units::{Dim, System, Word};
use crate::worksheet::listings::{self, Listing};
use crate::worksheet::{Finding, Rank, Row, Worksheet};
use serde_json::{Map, Value, json};

/// Unrounded, but for the last bit or two that converting the units leaves behind.
fn number(dim: Dim, internal: f64, system: System) -> Value {
    let number = system.number(dim, internal);
    if dim == Dim::Count { json!(number as i64) } else { json!(format!("{number:.14e}").parse().unwrap_or(number)) }
}

/// `json!` copies whatever it is given, so the large parts of a result are moved in with this.
fn object<const N: usize>(entries: [(&str, Value); N]) -> Value {
    Value::Object(entries.into_iter().map(|(key, value)| (key.to_owned(), value)).collect())
}

fn values(sheet: &Worksheet) -> Value {
    let listed = sheet.rows.iter().filter(|row| row.rank != Rank::Detail);
    let entry = |row: &Row| {
        let (value, unit) = (number(row.dim, row.value, sheet.system), row.dim.unit(sheet.system).symbol);
        (row.key(), object([("value", value), ("unit", unit.into()), ("origin", row.origin.word().into())]))
    };
    Value::Object(listed.map(entry).collect())
}

fn checks(sheet: &Worksheet) -> Value {
    let entry = |found: Finding| json!({"id": found.id, "status": found.status.word(), "message": found.message});
    sheet.findings().into_iter().map(entry).collect()
}

fn verdict(solved: &Solved) -> &'static str {
    if solved.passes() { "pass" } else { "fail" }
}

/// A design file as JSON, which `rate` reads as it is.
fn design(design: &Design) -> Value {
    let mut root = json!({});
    for (path, text) in file::entries(design) {
        let typed = serde_json::from_str(&text).ok().filter(|_| !file::is_prose(&path));
        *path.iter().fold(&mut root, |node, key| &mut node[key]) = typed.unwrap_or(Value::String(text));
    }
    root
}

fn rated(sheet: &Worksheet) -> Value {
    let member =
        |member: Member| json!({"name": sheet.material_name(member), "drawing_note": sheet.drawing_note(member)});
    json!({
        "name": sheet.design.name(),
        "units": sheet.system.word(),
        "method": sheet.method().word(),
        "verdict": verdict(&sheet.solved),
        "pitting_rated": sheet.solved.rating.safety.rates_pitting(),
        "values": values(sheet),
        "checks": checks(sheet),
        "materials": {"pinion": member(Member::Pinion), "gear": member(Member::Gear)},
    })
}

pub fn rating(sheet: &Worksheet) -> Value {
    let remedy = |offer: &listings::Offer| json!({"message": offer.detail, "design": design(&sheet.design.with(&offer.changes))});
    let remedies = listings::called_for_remedies(sheet).unwrap_or_default();
    let mut result = rated(sheet);
    result["remedies"] = remedies.offers.iter().map(remedy).collect();
    result
}

/// Each offer as a design of its own, with its rating.
fn designs(base: &Design, listing: &Listing) -> Value {
    let entry = |offer: &listings::Offer| {
        let changed = base.with(&offer.changes);
        let sheet = Worksheet::new(&changed, solve(&changed).ok()?);
        Some(object([
            ("design", design(&changed)),
            ("verdict", verdict(&sheet.solved).into()),
            ("hunting", sheet.solved.pair.is_hunting().into()),
            ("values", values(&sheet)),
            ("checks", checks(&sheet)),
        ]))
    };
    listing.offers.iter().filter_map(entry).collect()
}

pub fn search(base: &Design, listing: &Listing, outcome: &Outcome) -> Value {
    let mut result = object([("candidates", outcome.candidates.into()), ("designs", designs(base, listing))]);
    if outcome.obstacle.is_some() {
        result["obstacle"] = json!(listing.notes.first());
    }
    result
}

pub fn fits(base: &Design, listing: &Listing) -> Value {
    object([("designs", designs(base, listing))])
}

pub fn comparison(comparison: &listings::Comparison) -> Value {
    let methods: Map<String, Value> =
        comparison.sheets.iter().map(|sheet| (sheet.method().word().into(), rated(sheet))).collect();
    json!({"most_cautious": comparison.most_cautious.word(), "notes": comparison.listing.notes, "methods": methods})
}

fn material(row: &Material, metal: &Metal, system: System) -> Value {
    let stress = |psi: Option<f64>| psi.map(|psi| number(Dim::Stress, psi, system));
    json!({
        "name": row.name,
        "family": row.family.word(),
        "treatment": row.treatment.map(Word::word),
        "hardness": row.brinell,
        "elongation": row.elongation,
        "tensile_strength": stress(row.tensile),
        "yield_strength": stress(row.yield_strength),
        "sat": stress(Some(metal.sat())),
        "sac": stress(metal.sac()),
        "source": row.source,
    })
}

/// The offers at `places` of a listing of materials, each rated if `base` can be.
pub fn materials(base: &Design, listing: &Listing, places: &[usize]) -> Value {
    let entry = |offer: &listings::Offer| {
        let Some(&(Field::Material(member), Some(design::Value::Material(row)))) = offer.changes.first() else {
            return None;
        };
        let Ok(solved) = solve(&base.with(&offer.changes)) else {
            return Some(material(row, &Metal::of(base.method(), row, 1, None), base.units()));
        };
        let mut entry = material(row, &solved.stock[member].metal, base.units());
        entry["verdict"] = json!(verdict(&solved));
        entry["pitting_rated"] = json!(solved.rating.safety.rates_pitting());
        entry["Pd"] = json!(solved.pair.pitch.diametral());
        for (mode, member, factor) in solved.rating.safety.all() {
            let stem = if mode == Mode::Bending { "SF" } else { "SH" };
            entry[format!("{stem}{}", suffix(member))] = json!(factor);
        }
        Some(entry)
    };
    let rows: Vec<Value> = places.iter().filter_map(|&place| entry(&listing.offers[place])).collect();
    json!({"units": base.units().word(), "materials": rows})
}

pub fn ashby(ranked: &[Ranked], listing: &Listing, places: &[usize], system: System) -> Value {
    let entry = |entry: &Ranked| {
        json!({
            "name": entry.row.name,
            "family": entry.row.family.word(),
            "basis": if entry.basis == Basis::FatigueStrength { "fatigue" } else { "sat" },
            "strength": number(Dim::Stress, entry.strength, system),
            "density": number(Dim::Density, entry.row.elastic.density, system),
            "index": entry.index,
            "module": entry.sized.map(|(module, _)| module),
            "mass": entry.sized.map(|(_, mass)| number(Dim::Mass, mass, system)),
        })
    };
    let rows: Vec<Value> = places.iter().map(|&place| entry(&ranked[place])).collect();
    json!({"units": system.word(), "materials": rows, "notes": listing.notes})
}
