//! Results as JSON. Scripts rely on these keys: add to them, and never change or drop one.

use crate::catalog::Material;
use crate::design::{self, Change, Design, Field, file, suffix};
use crate::geometry::{Member, Status};
use crate::rating::{Metal, Mode, ResultId};
use crate::sizing::ashby::{Basis, Ranked};
use crate::sizing::{Outcome, solve, solve_loaded};
use crate::units::{Dim, System, Word};
use crate::worksheet::Unrated;
use crate::worksheet::listings::{self, Listing};
use crate::worksheet::{Answer, Finding, Rank, Row, TrainSheet, Worksheet};
use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};
use serde_json::{Map, Value, json};
use std::borrow::Borrow;
use std::io::{self, Write};

/// To 15 figures, which drops the last bit or two that converting the units leaves behind.
pub fn number(dim: Dim, internal: f64, system: System) -> Value {
    let number = system.number(dim, internal);
    let decimals = 14.0 - number.abs().log10().floor();
    match dim {
        Dim::Count => json!(number as i64),
        _ if number == 0.0 => json!(number),
        // These powers of ten are exact, so the quotient is the nearest number to the decimal.
        _ if (0.0..=22.0).contains(&decimals) => {
            let scale = 10_u128.pow(decimals as u32) as f64;
            json!((number * scale).round() / scale)
        }
        _ => json!(format!("{number:.14e}").parse().unwrap_or(number)),
    }
}

/// It is written as it is made, so that a long list of designs is never whole in memory.
pub fn write(result: &impl Serialize, mut out: impl Write) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut out, result)?;
    out.write_all(b"\n")
}

#[derive(Serialize)]
struct Check {
    id: String,
    status: &'static str,
    message: String,
}

#[derive(Serialize)]
struct Note {
    id: String,
    message: String,
}

fn unrated(all: Vec<Unrated>) -> Vec<Note> {
    all.into_iter()
        .map(|Unrated { id, message }| Note { id, message })
        .collect()
}

fn checks(findings: Vec<Finding>) -> Vec<Check> {
    findings
        .into_iter()
        .map(
            |Finding {
                 id,
                 status,
                 message,
                 ..
             }| Check {
                id,
                status: status.word(),
                message,
            },
        )
        .collect()
}

/// A worksheet's values and checks. They are most of every result, so they are written straight from its rows.
struct Results<S>(S);

impl<S: Borrow<Worksheet>> Serialize for Results<S> {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        let sheet = self.0.borrow();
        let mut map = writer.serialize_map(Some(3))?;
        map.serialize_entry("values", &Values(&sheet.rows, sheet.system))?;
        map.serialize_entry("checks", &checks(sheet.findings()))?;
        map.serialize_entry("unrated", &unrated(sheet.unrated()))?;
        map.end()
    }
}

/// The rows that are among the `values`. The rest only serve the working.
pub fn published(rows: &[Row]) -> impl Iterator<Item = &Row> {
    rows.iter().filter(|row| row.rank != Rank::Detail)
}

struct Values<'a>(&'a [Row], System);

impl Serialize for Values<'_> {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        #[derive(Serialize)]
        struct Entry {
            value: Value,
            unit: &'static str,
            origin: &'static str,
        }
        let system = self.1;
        let entry = |row: &Row| {
            let value = number(row.dim, row.value, system);
            let unit = row.dim.unit(system).symbol;
            (
                row.key(),
                Entry {
                    value,
                    unit,
                    origin: row.origin.word(),
                },
            )
        };
        writer.collect_map(published(self.0).map(entry))
    }
}

/// The results between the keys that come before them and those that come after.
#[derive(Serialize)]
#[serde(bound = "")]
struct Framed<S: Borrow<Worksheet>> {
    #[serde(flatten)]
    before: Value,
    #[serde(flatten)]
    results: Results<S>,
    #[serde(flatten)]
    after: Value,
}

fn verdict(passes: bool) -> &'static str {
    if passes { "pass" } else { "fail" }
}

/// A key of a map, or a place in a list that is counted from 1 and filled in order.
fn child<'a>(node: &'a mut Value, key: &str) -> &'a mut Value {
    let Ok(place) = key.parse::<usize>() else {
        return &mut node[key];
    };
    let mut list = node.as_array_mut().map(std::mem::take).unwrap_or_default();
    list.resize(place.max(list.len()), json!({}));
    *node = Value::Array(list);
    &mut node[place - 1]
}

/// A design file as JSON, which `rate` reads as it is.
fn design(design: &Design) -> Value {
    let mut root = json!({});
    for (path, text) in file::entries(design) {
        let mut node = &mut root;
        for key in &path {
            node = child(node, key);
        }
        *node = match serde_json::from_str(&text) {
            // A name such as `2024` stays text.
            Ok(number_or_flag) if !file::is_prose(&path) => number_or_flag,
            _ => Value::String(text),
        };
    }
    root
}

fn rated(sheet: &Worksheet) -> Framed<&Worksheet> {
    let member = |member: Member| json!({"name": sheet.material_name(member), "drawing_note": sheet.drawing_note(member)});
    let before = json!({
        "name": sheet.design.name(),
        "units": sheet.system.word(),
        "method": sheet.method().word(),
        "verdict": verdict(sheet.solved.passes()),
        "rated": sheet.rated().is_some(),
        "pitting_rated": sheet.rated().is_some_and(|rated| rated.rating.safety.rates_pitting()),
    });
    let materials = sheet
        .rated()
        .map(|_| json!({"pinion": member(Member::Pinion), "gear": member(Member::Gear)}));
    let mut after = json!({"materials": materials.unwrap_or(json!({}))});
    if let Some(advice) = sheet.lubrication() {
        after["lubrication"] = json!(advice);
    }
    if !sheet.design.cycle().is_empty()
        && let Some(life) = sheet.shortest_life()
    {
        after["damage"] = json!(life.shares);
    }
    Framed {
        before,
        results: Results(sheet),
        after,
    }
}

/// A train's own values and checks, with a check for each stage, and then the stages' ratings.
fn train(sheet: &TrainSheet) -> Value {
    let design = &sheet.train.design;
    let mut findings = sheet.own_findings();
    for (number, stage) in (1..).zip(&sheet.stages) {
        let id = format!("stage_{number}");
        let status = Status::must(stage.solved.passes());
        let message = stage.outcome();
        findings.push(Finding {
            id,
            status,
            message,
            brief: String::new(),
            field: Field::Stages,
            stage: None,
        });
    }
    json!({
    "name": design.name(),
    "units": sheet.system.word(),
    "method": design.method().word(),
    "verdict": verdict(sheet.train.passes()),
    "rated": sheet.train.rated().is_some(),
    "pitting_rated": sheet.train.rated().is_some_and(|all| all.iter().all(|rated| rated.rating.safety.rates_pitting())),
    "governing_stage": sheet.train.governing() + 1,
    "values": Values(&sheet.rows, sheet.system),
    "checks": checks(findings),
    "unrated": unrated(sheet.unrated()),
    "shafts": sheet.train.shafts().iter().map(|shaft| json!({
    "speed": shaft.speed,
    "torque": shaft.torque.map(|torque| number(Dim::Torque, torque, sheet.system)),
    "rotation": shaft.rotation.word(),
    })).collect::<Value>(),
    "stages": sheet.stages.iter().map(|stage| rated(stage)).collect::<Vec<_>>(),
    })
}

/// What was made of a typed job or a pasted table.
pub fn reading(read: &Design, unread: &[String], questions: &[String]) -> impl Serialize {
    json!({"design": design(read), "unread": unread, "questions": questions})
}

pub fn ratings(answers: &[Answer]) -> impl Serialize {
    json!({"designs": answers.iter().map(rating).collect::<Vec<_>>()})
}

pub fn rating(answer: &Answer) -> Value {
    let offer = |message: &str, changes: &[Change]| json!({"message": message, "design": design(&answer.design().with(changes))});
    let mut result = answer
        .train()
        .map_or_else(|| json!(rated(&answer.stages()[0])), train);
    result["remedies"] = listings::called_for_remedies(answer)
        .unwrap_or_default()
        .rows
        .iter()
        .map(|row| offer(&row.detail, &row.changes))
        .collect();
    if let Some(advice) = answer.advice() {
        result["advice"] = offer(&advice.message, &advice.changes);
    }
    result
}

/// Each offer as a design of its own, with its rating. One worksheet at a time is in memory.
struct Designs<'a>(&'a Design, &'a Listing);

impl Serialize for Designs<'_> {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        let entry = |offer: &listings::ListRow| {
            let changed = self.0.with(&offer.changes);
            let sheet = Worksheet::new(&changed, solve(&changed).ok()?);
            let hunting = sheet
                .gears()
                .meshed
                .is_some_and(|meshed| meshed.pair.is_hunting());
            let mut before =
                json!({"design": design(&changed), "verdict": verdict(sheet.solved.passes())});
            (before["rated"], before["hunting"]) = (json!(sheet.rated().is_some()), json!(hunting));
            if !offer.caption.is_empty() {
                before["reason"] = json!(offer.caption);
            }
            Some(Framed {
                before,
                results: Results(sheet),
                after: json!({}),
            })
        };
        writer.collect_seq(self.1.rows.iter().filter_map(entry))
    }
}

pub fn search<'a>(base: &'a Design, listing: &'a Listing, outcome: &Outcome) -> impl Serialize {
    #[derive(Serialize)]
    struct Search<'a> {
        candidates: u64,
        designs: Designs<'a>,
        #[serde(skip_serializing_if = "Option::is_none")]
        obstacle: Option<&'a String>,
    }
    let obstacle = match outcome.obstacle {
        Some(_) => listing.notes.first(),
        None => None,
    };
    Search {
        candidates: outcome.candidates,
        designs: Designs(base, listing),
        obstacle,
    }
}

pub fn trains(base: &Design, listing: &Listing, candidates: u64) -> impl Serialize {
    let entry = |offer: &listings::ListRow| {
        let changed = base.with(&offer.changes);
        let mut entry = train(Answer::of(&changed).ok()?.train()?);
        (entry["design"], entry["reason"]) = (design(&changed), json!(offer.caption));
        Some(entry)
    };
    let mut result = json!({"candidates": candidates, "designs": listing.rows.iter().filter_map(entry).collect::<Value>()});
    if listing.rows.is_empty() {
        result["obstacle"] = json!(listing.notes.first());
    }
    result
}

pub fn fits<'a>(base: &'a Design, listing: &'a Listing) -> impl Serialize {
    #[derive(Serialize)]
    struct Fits<'a> {
        designs: Designs<'a>,
        more: usize,
    }
    Fits {
        designs: Designs(base, listing),
        more: listing.unlisted,
    }
}

pub fn identified<'a>(base: &'a Design, listing: &'a Listing) -> impl Serialize {
    #[derive(Serialize)]
    struct Identified<'a> {
        candidates: Designs<'a>,
        notes: &'a [String],
    }
    Identified {
        candidates: Designs(base, listing),
        notes: &listing.notes,
    }
}

pub fn comparisons(comparisons: &[listings::Comparison]) -> impl Serialize {
    match comparisons {
        [of_pair] => comparison(of_pair),
        of_stages => json!({"stages": of_stages.iter().map(comparison).collect::<Value>()}),
    }
}

fn comparison(comparison: &listings::Comparison) -> Value {
    let methods: Map<String, Value> = comparison
        .sheets
        .iter()
        .map(|sheet| (sheet.method().word().into(), json!(rated(sheet))))
        .collect();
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
pub fn materials(base: &Design, listing: &Listing, places: &[usize]) -> impl Serialize {
    let entry = |offer: &listings::ListRow| {
        let Some(&(Field::Material(member), Some(design::Value::Material(row)))) =
            offer.changes.first()
        else {
            return None;
        };
        let Ok(solved) = solve_loaded(&base.with(&offer.changes)) else {
            return Some(material(
                row,
                &Metal::of(base.method().allowables(), row, 1, None),
                base.units(),
            ));
        };
        let mut entry = material(row, &solved.materials[member].metal, base.units());
        entry["verdict"] = json!(verdict(solved.passes()));
        entry["pitting_rated"] = json!(solved.rating.safety.rates_pitting());
        entry["Pd"] = json!(solved.drive.pair.pitch.diametral());
        let safety = &solved.rating.safety;
        let factors: Vec<_> = if base.is_static() {
            safety.of_modes(Mode::AT_PEAK).collect()
        } else {
            safety.all().collect()
        };
        for (mode, member, factor) in factors {
            let id = match mode {
                Mode::Bending => ResultId::BendingSafety,
                Mode::Contact => ResultId::PittingSafety,
                Mode::Yield => ResultId::YieldSafety,
                Mode::PeakBending => ResultId::PeakBendingSafety,
                Mode::PeakContact => ResultId::PeakContactSafety,
            };
            entry[format!("{}{}", id.key(), suffix(member))] = json!(factor);
        }
        Some(entry)
    };
    let rows: Vec<Value> = places
        .iter()
        .filter_map(|&place| entry(&listing.rows[place]))
        .collect();
    json!({"units": base.units().word(), "materials": rows})
}

pub fn ashby(
    ranked: &[Ranked],
    listing: &Listing,
    places: &[usize],
    system: System,
) -> impl Serialize {
    let entry = |entry: &Ranked| {
        json!({
            "name": entry.row.name,
            "family": entry.row.family.word(),
            "basis": if entry.basis == Basis::FatigueStrength { "fatigue" } else { "sat" },
            "strength": number(Dim::Stress, entry.strength, system),
            "density": number(Dim::Density, entry.row.elastic.density, system),
            "index": entry.index,
            "cost": entry.cost,
            "module": entry.sized.map(|(module, _)| module),
            "mass": entry.sized.map(|(_, mass)| number(Dim::Mass, mass, system)),
        })
    };
    let rows: Vec<Value> = places.iter().map(|&place| entry(&ranked[place])).collect();
    json!({"units": system.word(), "materials": rows, "notes": listing.notes})
}
