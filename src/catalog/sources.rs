//! The tables of materials as they are laid out in `data/`, and the rows that they make.

use super::{CLASSES, Elastic, Family, Material, Plastic, Treatment, embedded};
use crate::units::{KG_M3_PER_LB_IN3, MM_PER_INCH, MPA_PER_PSI, text};
use serde::Deserialize;
use std::collections::BTreeMap;

/// Brinell per Vickers number for steels of 250 to 460 HV: a round figure from the usual conversion tables.
const BRINELL_PER_VICKERS: f64 = 0.945;
/// Tensile strength in MPa for each HB, for steels.
const MPA_PER_BRINELL: f64 = 3.45;
/// The Poisson's ratio behind the table of Cp.
const TABLE_POISSON: f64 = 0.30;

pub type FamilyRow = (Family, f64, f64, [f64; 6]);
pub type SteelRow = (String, String, f64, f64, f64, f64, f64, f64);
type CastRow = (String, Family, String, Option<f64>, Option<f64>);
type PaperRow = (String, Family, f64, f64, f64, f64, f64, f64, f64);

#[derive(Deserialize)]
pub struct SteelFile {
    pub tables: Vec<SteelTable>,
    notes: BTreeMap<String, String>,
    pub gear_alloys: Vec<String>,
    pub surface_hardened: Vec<String>,
}

#[derive(Deserialize)]
pub struct SteelTable {
    source: String,
    class: String,
    #[serde(default)]
    suggested_from: bool,
    pub rows: Vec<SteelRow>,
}

#[derive(Deserialize)]
pub struct MaterialFile {
    graded: Sourced<GradedRow>,
    cast: Sourced<CastRow>,
    paper: Sourced<PaperRow>,
    pub families: Vec<FamilyRow>,
}

#[derive(Deserialize)]
struct Sourced<Row> {
    source: String,
    rows: Vec<Row>,
}

#[derive(Deserialize)]
struct GradedRow {
    name: String,
    class: String,
    treatment: Treatment,
    grades: Vec<u8>,
    case: Option<String>,
}

type RequestedSteel = (
    String,
    String,
    Option<f64>,
    Option<f64>,
    Option<f64>,
    Option<f64>,
    Option<f64>,
);
type RequestedMetal = (String, Family, f64, f64, Option<f64>, f64, f64, f64, String);

#[derive(Deserialize)]
struct RequestedFile {
    steels: Vec<Sourced<RequestedSteel>>,
    metals: Vec<RequestedMetal>,
    plastics: Vec<PlasticRow>,
}

#[derive(Deserialize)]
struct PlasticRow {
    name: String,
    #[serde(flatten)]
    plastic: Plastic,
    modulus: f64,
    density: f64,
    source: String,
}

/// From a modulus in GPa and a density in kg/m³.
fn untabled(modulus: f64, density: f64, poisson: f64) -> Elastic {
    Elastic {
        tabled: None,
        modulus: modulus * 1e3 / MPA_PER_PSI,
        poisson,
        density: density / KG_M3_PER_LB_IN3,
    }
}

/// `blank` makes a row of a name, a family, a source and a class.
fn requested(blank: impl Fn(String, Family, &str, &str) -> Material) -> Vec<Material> {
    let file: RequestedFile = embedded!("requested");
    let (mut rows, psi) = (Vec::new(), |mpa: f64| mpa / MPA_PER_PSI);
    for Sourced {
        source,
        rows: steels,
    } in file.steels
    {
        for (name, class, bar, tensile, yield_strength, elongation, brinell) in steels {
            let size =
                bar.map(|bar| format!("The figures are the least for a bar of up to {bar} mm."));
            let row = blank(name, Family::Steel, &source, &class);
            rows.push(Material {
                // Flame and induction hardening share their classes.
                treatment: row
                    .name
                    .ends_with("induction")
                    .then_some(Treatment::Induction)
                    .or(row.treatment),
                brinell: brinell.or(tensile.map(|mpa| (mpa / MPA_PER_BRINELL).round())),
                tensile: tensile.map(psi),
                yield_strength: yield_strength.map(psi),
                elongation,
                bar: bar.map(|mm| mm / MM_PER_INCH),
                note: size.unwrap_or_default(),
                ..row
            });
        }
    }
    for (name, family, tensile, yield_strength, elongation, modulus, density, poisson, source) in
        file.metals
    {
        rows.push(Material {
            tensile: Some(psi(tensile)),
            yield_strength: Some(psi(yield_strength)),
            elongation,
            elastic: untabled(modulus, density, poisson),
            ..blank(name, family, &source, "")
        });
    }
    for PlasticRow {
        name,
        plastic,
        modulus,
        density,
        source,
    } in file.plastics
    {
        // No contact stress is worked out for a plastic, so its Poisson's ratio is never used.
        rows.push(Material {
            plastic: Some(plastic),
            elastic: untabled(modulus, density, 0.0),
            ..blank(name, Family::Plastic, &source, "")
        });
    }
    rows.into_iter()
        .map(|row| Material {
            is_on_request: true,
            ..row
        })
        .collect()
}

pub fn steel_file() -> SteelFile {
    embedded!("steels")
}

pub fn elastic(families: &[FamilyRow], family: Family) -> Elastic {
    let &(_, modulus, density, _) = families.get(family as usize).unwrap_or(&families[0]);
    Elastic {
        tabled: Some(family),
        modulus,
        poisson: TABLE_POISSON,
        density,
    }
}

/// The temperature that ends a condition, in °F: `OQT 1000`, or `tempered 205 C`.
fn temper(condition: &str) -> Option<f64> {
    match *condition.split(' ').collect::<Vec<&str>>() {
        [.., "tempered", celsius, "C"] => celsius
            .parse()
            .ok()
            .map(|celsius: f64| 32.0 + 1.8 * celsius),
        [_, fahrenheit] => fahrenheit.parse().ok(),
        _ => None,
    }
}

pub fn material_file() -> MaterialFile {
    embedded!("materials")
}

pub fn rows(steels: &SteelFile, others: &MaterialFile) -> Vec<Material> {
    let blank = |name: String, family: Family, source: &str, class: &str| Material {
        note: steels.notes.get(&name).cloned().unwrap_or_default(),
        name,
        family,
        source: source.to_owned(),
        class: CLASSES.get(class),
        treatment: CLASSES.get(class).and_then(|class| class.treatment),
        grade: None,
        brinell: None,
        case: None,
        temper: None,
        tensile: None,
        yield_strength: None,
        elongation: None,
        elastic: elastic(&others.families, family),
        fatigue_strength: None,
        suggested_from: false,
        is_on_request: false,
        bar: None,
        plastic: None,
    };
    let mut rows = Vec::new();
    for table in &steels.tables {
        for (alloy, condition, tensile, _, yield_strength, _, elongation, brinell) in &table.rows {
            rows.push(Material {
                brinell: Some(*brinell),
                temper: temper(condition),
                tensile: Some(tensile * 1e3),
                yield_strength: Some(yield_strength * 1e3),
                elongation: Some(*elongation),
                suggested_from: table.suggested_from,
                ..blank(
                    format!("{alloy} {condition}"),
                    Family::Steel,
                    &table.source,
                    &table.class,
                )
            });
        }
    }
    for row in &others.graded.rows {
        rows.extend(row.grades.iter().map(|&grade| Material {
            treatment: Some(row.treatment),
            grade: Some(grade),
            case: row.case.clone(),
            ..blank(
                format!("{} grade {grade}", row.name),
                Family::Steel,
                &others.graded.source,
                &row.class,
            )
        }));
    }
    for (name, family, condition, brinell, elongation) in &others.cast.rows {
        rows.push(Material {
            brinell: *brinell,
            elongation: *elongation,
            note: format!("{}.", text::capitalized(condition)),
            ..blank(name.clone(), *family, &others.cast.source, name)
        });
    }
    for (name, family, index, density, modulus, yield_strength, tensile, vickers, poisson) in
        &others.paper.rows
    {
        let steel = *family == Family::Steel;
        rows.push(Material {
            brinell: Some((vickers * BRINELL_PER_VICKERS).round()),
            temper: temper(name).filter(|_| steel),
            tensile: Some(tensile / MPA_PER_PSI),
            yield_strength: Some(yield_strength / MPA_PER_PSI),
            elastic: Elastic {
                tabled: steel.then_some(Family::Steel),
                ..untabled(*modulus, *density, *poisson)
            },
            fatigue_strength: Some(index * density / MPA_PER_PSI),
            note: format!("Hardness converted from {vickers} HV."),
            ..blank(
                name.clone(),
                *family,
                &others.paper.source,
                if steel { "through-hardened" } else { "" },
            )
        });
    }
    rows.extend(requested(blank));
    rows
}
