//! The tables of materials as they are laid out in `data/`, and the rows that they make.
//!
//! Most rows are lists in the files, so the fields of their structs are in the order of the columns.

use super::{CLASSES, Condition, Elastic, Family, Material, Plastic, Quench, Treatment, embedded};
use crate::units::{KG_M3_PER_LB_IN3, MM_PER_INCH, MPA_PER_PSI, fahrenheit, text};
use serde::Deserialize;
use std::collections::BTreeMap;

/// Brinell per Vickers number for steels of 250 to 460 HV: a round figure from the usual conversion tables.
const BRINELL_PER_VICKERS: f64 = 0.945;
/// Tensile strength in MPa for each HB, for steels.
const MPA_PER_BRINELL: f64 = 3.45;
/// The Poisson's ratio behind the table of Cp.
const TABLE_POISSON: f64 = 0.30;

/// Alloy, condition, tensile strength in ksi and MPa, yield strength in ksi and MPa, elongation in per cent, and HB.
pub type SteelRow = (String, String, f64, f64, f64, f64, f64, f64);

#[derive(Deserialize)]
pub struct FamilyRow {
    /// The rows are in the order of the families, so this only labels the row.
    _family: Family,
    modulus_psi: f64,
    density_lb_in3: f64,
    /// Cp in √psi, against each family.
    pub elastic_coefficients: [f64; 6],
}

#[derive(Deserialize)]
struct CastRow {
    name: String,
    family: Family,
    condition: String,
    brinell: Option<f64>,
    elongation: Option<f64>,
}

/// A candidate of the Ashby selection paper.
#[derive(Deserialize)]
struct PaperRow {
    name: String,
    family: Family,
    /// Fatigue strength over density, in MPa per kg/m³.
    index: f64,
    density_kg_m3: f64,
    modulus_gpa: f64,
    yield_mpa: f64,
    tensile_mpa: f64,
    vickers: f64,
    poisson: f64,
}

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

#[derive(Deserialize)]
struct RequestedSteel {
    name: String,
    class: String,
    bar_mm: Option<f64>,
    tensile_mpa: Option<f64>,
    yield_mpa: Option<f64>,
    elongation: Option<f64>,
    brinell: Option<f64>,
}

#[derive(Deserialize)]
struct RequestedMetal {
    name: String,
    family: Family,
    tensile_mpa: f64,
    yield_mpa: f64,
    elongation: Option<f64>,
    modulus_gpa: f64,
    density_kg_m3: f64,
    poisson: f64,
    source: String,
}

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
    #[serde(rename = "modulus")]
    modulus_gpa: f64,
    #[serde(rename = "density")]
    density_kg_m3: f64,
    source: String,
    #[serde(default)]
    note: String,
}

pub fn steel_file() -> SteelFile {
    embedded!("steels")
}

pub fn material_file() -> MaterialFile {
    embedded!("materials")
}

/// A family's figures in the table of Cp. A family that is not there takes steel's.
pub fn elastic(families: &[FamilyRow], family: Family) -> Elastic {
    let row = families.get(family as usize).unwrap_or(&families[0]);
    Elastic {
        tabled: Some(family),
        modulus: row.modulus_psi,
        poisson: TABLE_POISSON,
        density: row.density_lb_in3,
    }
}

fn untabled(modulus_gpa: f64, density_kg_m3: f64, poisson: f64) -> Elastic {
    Elastic {
        tabled: None,
        modulus: psi(modulus_gpa * 1e3),
        poisson,
        density: density_kg_m3 / KG_M3_PER_LB_IN3,
    }
}

fn psi(mpa: f64) -> f64 {
    mpa / MPA_PER_PSI
}

/// The temperature that ends a condition, in °F: `OQT 1000`, or `tempered 205 C`.
fn temper(condition: &str) -> Option<f64> {
    match *condition.split(' ').collect::<Vec<&str>>() {
        [.., "tempered", celsius, "C"] => celsius.parse().ok().map(fahrenheit),
        [_, degrees] => degrees.parse().ok(),
        _ => None,
    }
}

/// Reads the American tables' codes, such as `OQT 1000`. `None` for a steel that is annealed, rolled or drawn.
fn coded_condition(code: &str) -> Option<Condition> {
    let (letters, degrees) = code.split_once(' ')?;
    let quench = match letters {
        "OQT" | "SOQT" => Quench::Oil,
        "DOQT" => Quench::OilTwice,
        "WQT" | "SWQT" => Quench::Water,
        "Q&T" => Quench::Unstated,
        _ => return None,
    };
    Some(Condition::TemperedAt {
        quench,
        fahrenheit: degrees.parse().ok()?,
    })
}

/// The whole catalog, in the order that it is listed.
pub fn rows(steels: &SteelFile, others: &MaterialFile) -> Vec<Material> {
    let maker = RowMaker {
        notes: &steels.notes,
        families: &others.families,
    };
    let mut rows = Vec::new();
    for table in &steels.tables {
        for row in &table.rows {
            rows.push(maker.steel(row, table));
        }
    }
    for row in &others.graded.rows {
        for &grade in &row.grades {
            rows.push(maker.graded(row, grade, &others.graded.source));
        }
    }
    for row in &others.cast.rows {
        rows.push(maker.cast(row, &others.cast.source));
    }
    for row in &others.paper.rows {
        rows.push(maker.paper(row, &others.paper.source));
    }
    rows.extend(maker.requested());
    rows
}

/// Turns a row of any table into a row of the catalog.
struct RowMaker<'a> {
    notes: &'a BTreeMap<String, String>,
    families: &'a [FamilyRow],
}

impl RowMaker<'_> {
    /// With only what follows from its name, its family and its class in `allowables.yaml`.
    fn blank(&self, name: &str, family: Family, source: &str, class: Option<&str>) -> Material {
        let class = class.and_then(|name| CLASSES.get(name));
        Material {
            name: name.to_owned(),
            family,
            source: source.to_owned(),
            class,
            treatment: class.and_then(|class| class.treatment),
            name_omits_treatment: false,
            condition: None,
            grade: None,
            brinell: None,
            case: None,
            temper_fahrenheit: None,
            tensile: None,
            yield_strength: None,
            elongation: None,
            elastic: elastic(self.families, family),
            fatigue_strength: None,
            suggested_from: false,
            is_on_request: false,
            bar: None,
            plastic: None,
            note: self.notes.get(name).cloned().unwrap_or_default(),
        }
    }

    fn steel(&self, row: &SteelRow, table: &SteelTable) -> Material {
        let (alloy, condition, tensile_ksi, _, yield_ksi, _, elongation, brinell) = row;
        let name = format!("{alloy} {condition}");
        Material {
            name_omits_treatment: true,
            condition: coded_condition(condition),
            brinell: Some(*brinell),
            temper_fahrenheit: temper(condition),
            tensile: Some(tensile_ksi * 1e3),
            yield_strength: Some(yield_ksi * 1e3),
            elongation: Some(*elongation),
            suggested_from: table.suggested_from,
            ..self.blank(&name, Family::Steel, &table.source, Some(&table.class))
        }
    }

    fn graded(&self, row: &GradedRow, grade: u8, source: &str) -> Material {
        let name = format!("{}{}{grade}", row.name, Material::GRADE_MARK);
        Material {
            treatment: Some(row.treatment),
            grade: Some(grade),
            case: row.case.clone(),
            ..self.blank(&name, Family::Steel, source, Some(&row.class))
        }
    }

    /// Each is a class of its own.
    fn cast(&self, row: &CastRow, source: &str) -> Material {
        Material {
            brinell: row.brinell,
            elongation: row.elongation,
            note: format!("{}.", text::capitalized(&row.condition)),
            ..self.blank(&row.name, row.family, source, Some(&row.name))
        }
    }

    fn paper(&self, row: &PaperRow, source: &str) -> Material {
        let is_steel = row.family == Family::Steel;
        let class = is_steel.then_some("through-hardened");
        let mut material = Material {
            brinell: Some((row.vickers * BRINELL_PER_VICKERS).round()),
            tensile: Some(psi(row.tensile_mpa)),
            yield_strength: Some(psi(row.yield_mpa)),
            elastic: untabled(row.modulus_gpa, row.density_kg_m3, row.poisson),
            fatigue_strength: Some(psi(row.index * row.density_kg_m3)),
            note: format!("Hardness converted from {} HV.", row.vickers),
            ..self.blank(&row.name, row.family, source, class)
        };
        if is_steel {
            material.temper_fahrenheit = temper(&row.name);
            material.elastic.tabled = Some(Family::Steel);
        }
        material
    }

    /// The materials that the plain suggestion and the frontier leave out.
    fn requested(&self) -> Vec<Material> {
        let file: RequestedFile = embedded!("requested");
        let mut rows = Vec::new();
        for table in &file.steels {
            for row in &table.rows {
                rows.push(self.requested_steel(row, &table.source));
            }
        }
        rows.extend(file.metals.iter().map(|row| self.requested_metal(row)));
        rows.extend(file.plastics.iter().map(|row| self.plastic(row)));
        for row in &mut rows {
            row.is_on_request = true;
        }
        rows
    }

    fn requested_steel(&self, row: &RequestedSteel, source: &str) -> Material {
        let brinell_by_strength = row.tensile_mpa.map(|mpa| (mpa / MPA_PER_BRINELL).round());
        let note = match row.bar_mm {
            Some(bar) => format!("The figures are the least for a bar of up to {bar} mm."),
            None => String::new(),
        };
        let mut material = Material {
            brinell: row.brinell.or(brinell_by_strength),
            tensile: row.tensile_mpa.map(psi),
            yield_strength: row.yield_mpa.map(psi),
            elongation: row.elongation,
            bar: row.bar_mm.map(|mm| mm / MM_PER_INCH),
            note,
            ..self.blank(&row.name, Family::Steel, source, Some(&row.class))
        };
        // A data sheet's designation is the alloy and then its condition.
        // BS 970's lettered conditions, such as T, are quenched and tempered too.
        if matches!(row.name.split(' ').nth(1), Some("QT" | "condition")) {
            material.condition = Some(Condition::TemperedToStrength { bar_mm: row.bar_mm });
        }
        // Flame and induction hardening share their classes.
        if row.name.ends_with("induction") {
            material.treatment = Some(Treatment::Induction);
        }
        material
    }

    fn requested_metal(&self, row: &RequestedMetal) -> Material {
        Material {
            tensile: Some(psi(row.tensile_mpa)),
            yield_strength: Some(psi(row.yield_mpa)),
            elongation: row.elongation,
            elastic: untabled(row.modulus_gpa, row.density_kg_m3, row.poisson),
            ..self.blank(&row.name, row.family, &row.source, None)
        }
    }

    fn plastic(&self, row: &PlasticRow) -> Material {
        Material {
            plastic: Some(row.plastic),
            note: row.note.clone(),
            // No contact stress is worked out for a plastic, so its Poisson's ratio is never used.
            elastic: untabled(row.modulus_gpa, row.density_kg_m3, 0.0),
            ..self.blank(&row.name, Family::Plastic, &row.source, None)
        }
    }
}
