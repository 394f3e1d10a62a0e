//! The tables of factors, pitches and service conditions.

use super::embedded;
use crate::units::words;
use serde::Deserialize;
use std::collections::BTreeMap;
use std::sync::LazyLock;

pub static SERVICE: LazyLock<Service> = LazyLock::new(|| embedded!("service"));
pub static FACTORS: LazyLock<Factors> = LazyLock::new(|| embedded!("factors"));
pub static PITCHES: LazyLock<Pitches> = LazyLock::new(|| embedded!("pitches"));

words! {
    Shock { Uniform = "uniform", Light = "light", Moderate = "moderate", Heavy = "heavy" }
}

#[derive(Deserialize)]
pub struct Service {
    pub drivers: Vec<(String, Shock)>,
    driven: BTreeMap<Shock, Vec<String>>,
    pub also_called: BTreeMap<String, String>,
    pub quality_by_application: Vec<(String, u8)>,
    pub quality_by_speed: Vec<(f64, u8)>,
    pub reliability: Vec<(f64, f64)>,
    pub lives: Vec<(String, f64, f64, String)>,
}

impl Service {
    pub fn driven(&self) -> impl Iterator<Item = (&str, Shock)> {
        self.driven
            .iter()
            .flat_map(|(&shock, machines)| machines.iter().map(move |name| (name.as_str(), shock)))
    }
}

#[derive(Deserialize)]
pub struct Factors {
    pub mesh_alignment: [[f64; 3]; 4],

    pub undercut_j: Vec<(u32, f64, f64)>,
    pub form_factor: Vec<(f64, f64)>,
    pub form_factor_rack: f64,
    pub form_factor_14_5: Vec<(f64, f64)>,
    pub form_factor_14_5_rack: f64,
    pub form_factor_stub: Vec<(f64, f64)>,
    pub plastic_form_factor: Vec<(f64, f64)>,
    pub plastic_form_factor_stub: Vec<(f64, f64)>,
}

#[derive(Deserialize)]
pub struct Pitches {
    pub curves: Vec<PitchCurve>,
    pub diametral: Vec<f64>,
    pub preferred_modules: Vec<f64>,
    pub second_modules: Vec<f64>,
}

#[derive(Deserialize)]
pub struct PitchCurve {
    pub diametral: f64,
    pub module: f64,
    /// (rpm, hp)
    pub points: Vec<(f64, f64)>,
}

pub static SHOP: LazyLock<Shop> = LazyLock::new(|| embedded!("shop"));

#[derive(Deserialize)]
pub struct Shop {
    pub metric_keys: BySize<[f64; 2]>,
    pub inch_keys: BySize<[f64; 2]>,
    pub thickness: BySize<f64>,
    pub grades: BySize<[f64; 3]>,
}

#[derive(Deserialize)]
pub struct BySize<T> {
    over: f64,
    rows: Vec<(f64, T)>,
}

impl<T: Copy> BySize<T> {
    /// `None` outside the table. A size on a boundary belongs to the row below, whatever its last bit.
    pub fn row(&self, size: f64) -> Option<T> {
        let size = size * (1.0 - 1e-9);
        self.rows
            .iter()
            .find(|(most, _)| size > self.over && size <= *most)
            .map(|(_, figures)| *figures)
    }
}
