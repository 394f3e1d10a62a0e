//! One row of the material catalog.

use super::{embedded, hardness};
use crate::units::words;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::sync::LazyLock;

pub static CLASSES: LazyLock<BTreeMap<String, Class>> = LazyLock::new(|| embedded!("allowables"));

words! {
    Treatment {
        Through = "through-hardened",
        Flame = "flame",
        Induction = "induction",
        Carburized = "carburized",
        Nitrided = "nitrided",
    }
}

words! {
    Family {
        Steel = "steel",
        MalleableIron = "malleable-iron",
        DuctileIron = "ductile-iron",
        GrayIron = "gray-iron",
        AluminiumBronze = "aluminium-bronze",
        TinBronze = "tin-bronze",
        Titanium = "titanium",
        BerylliumAluminium = "beryllium-aluminium",
        Brass = "brass",
        Aluminium = "aluminium",
        Stainless = "stainless",
        Plastic = "plastic",
    }
}

impl Family {
    /// In a sentence. Its word is for files and filters.
    pub fn name(self) -> &'static str {
        match self {
            Self::Steel => "steel",
            Self::MalleableIron => "malleable iron",
            Self::DuctileIron => "ductile iron",
            Self::GrayIron => "gray iron",
            Self::AluminiumBronze => "aluminium bronze",
            Self::TinBronze => "tin bronze",
            Self::Titanium => "titanium",
            Self::BerylliumAluminium => "beryllium aluminium",
            Self::Brass => "brass",
            Self::Aluminium => "aluminium",
            Self::Stainless => "stainless",
            Self::Plastic => "plastic",
        }
    }
}

/// Materials that share their allowable stress numbers. `data/allowables.yaml` explains the fields.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Class {
    pub treatment: Option<Treatment>,
    #[serde(default)]
    pub soft_root: bool,
    #[serde(default)]
    pub sat: Vec<(f64, f64)>,
    #[serde(default)]
    pub sac: Vec<(f64, f64)>,
    pub sat_ranges: Vec<[f64; 5]>,
    pub sac_ranges: Vec<[f64; 5]>,
}

impl Class {
    pub fn grades(&self) -> u8 {
        self.sac.len().max(2) as u8
    }
}

/// Modulus in psi and density in lb/in³.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Elastic {
    /// Set when the table of Cp covers the material.
    pub tabled: Option<Family>,
    pub modulus: f64,
    pub poisson: f64,
    pub density: f64,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
pub struct Plastic {
    pub strength: PlasticStrength,
    #[serde(default)]
    pub weakens_with_speed: bool,
    /// The hottest that it may run.
    #[serde(rename = "hottest")]
    pub hottest_celsius: f64,
    /// `None` for a plastic that has only Mott's figures, above.
    pub vdi: Option<VdiFigures>,
    /// The first format of design file that may name it, if an older release lacks the row.
    pub since_format: Option<u32>,
}

/// What the method after VDI 2736 takes from a plastic.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
pub struct VdiFigures {
    pub polymer: Polymer,
    /// At 23 °C: the yield strength, or a print's tensile strength across its layers.
    #[serde(rename = "strength")]
    pub strength_mpa: f64,
    /// The hottest that a flank may run.
    #[serde(rename = "limit")]
    pub limit_celsius: f64,
}

/// What sets a plastic's curve of fatigue, its friction and its growth.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Polymer {
    Acetal,
    Nylon66,
    /// Cast or moulded nylon 6, or a nylon that is not named.
    Nylon,
    Printed,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
pub enum PlasticStrength {
    /// An allowable in psi.
    #[serde(rename = "published")]
    Published(f64),
    /// The same, from a source that does not say which plastic.
    #[serde(rename = "of any plastic")]
    OfAnyPlastic(f64),
    /// In MPa, across the layers of a print.
    #[serde(rename = "upright tensile")]
    UprightTensile(f64),
}

/// How a steel was quenched.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quench {
    Oil,
    OilTwice,
    Water,
    /// Its table does not say in what.
    Unstated,
}

/// The quenching and tempering that a steel's figures are for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Condition {
    /// As the American tables give it, such as `OQT 1000`.
    TemperedAt { quench: Quench, fahrenheit: f64 },
    /// As a data sheet gives it, `QT`: tempered as needed to reach its figures, in a bar up to some thickness.
    TemperedToStrength { bar_mm: Option<f64> },
}

/// One row of the catalog. Strengths are in psi.
#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    pub name: String,
    pub family: Family,
    pub source: String,
    /// `None` for a material with no AGMA allowables.
    pub class: Option<&'static Class>,
    pub treatment: Option<Treatment>,
    /// Whether its name gives only the quench and the temper, as `8620 SOQT 450` does of a carburized steel.
    pub name_omits_treatment: bool,
    pub condition: Option<Condition>,
    /// Set when the name fixes it.
    pub grade: Option<u8>,
    /// In HB. The core's, for a surface-hardened steel.
    pub brinell: Option<f64>,
    /// The least hardness of the case, where the row sets one.
    pub case: Option<String>,
    /// The tempering temperature in °F, where the row gives one.
    pub temper_fahrenheit: Option<f64>,
    /// This and the yield strength are in psi.
    pub tensile: Option<f64>,
    pub yield_strength: Option<f64>,
    /// In per cent.
    pub elongation: Option<f64>,
    pub elastic: Elastic,
    /// For the Ashby selection paper's candidates: its index times the density, in psi.
    pub fatigue_strength: Option<f64>,
    /// Whether the row is in the table that through-hardened steels are suggested from.
    pub suggested_from: bool,
    /// Whether the plain suggestion and the frontier leave it out.
    pub is_on_request: bool,
    /// The thickest bar that its figures are for, in inches.
    pub bar: Option<f64>,
    pub plastic: Option<Plastic>,
    pub note: String,
}

impl Material {
    /// What a list may add to a name. They are not part of the name, but may be copied with it.
    pub const NEAREST_MARK: char = '≈';
    pub const CARBURIZED_MARK: &str = " (carb)";

    /// What stands between a steel's name and the number of its grade, and the same where room is short.
    pub const GRADE_MARK: &str = " grade ";

    /// For a method in which AGMA's grade does not count. It finds the row of grade 1.
    pub fn ungraded_name(&self) -> &str {
        match self.name.rsplit_once(Self::GRADE_MARK) {
            Some((steel, _)) if self.grade.is_some() => steel,
            _ => &self.name,
        }
    }

    pub fn is_printed(&self) -> bool {
        let figures = self.plastic.and_then(|plastic| plastic.vdi);
        figures.is_some_and(|figures| figures.polymer == Polymer::Printed)
    }

    pub fn is_carbon_steel(&self) -> bool {
        let alloy = self.alloy();
        let is_plain_sae =
            alloy.len() == 4 && alloy.starts_with('1') && alloy.parse::<u16>().is_ok();
        is_plain_sae || ["C45", "S45C", "EN8"].contains(&alloy)
    }

    /// Whether it is quenched and tempered.
    pub fn is_tempered(&self) -> bool {
        self.condition.is_some() || self.temper_fahrenheit.is_some()
    }

    /// The first word of a steel's name.
    pub fn alloy(&self) -> &str {
        self.name.split(' ').next().unwrap_or_default()
    }

    /// In HB. A case counts as its treatment's softest (83.5 HR15N, 50 HRC, 55 HRC), converted.
    pub fn surface_hardness(&self) -> Option<f64> {
        match self.treatment {
            None | Some(Treatment::Through) => self.brinell,
            Some(Treatment::Nitrided) => Some(430.0),
            Some(Treatment::Flame | Treatment::Induction) => Some(hardness::brinell(50.0)),
            Some(Treatment::Carburized) => Some(hardness::brinell(55.0)),
        }
    }
}
