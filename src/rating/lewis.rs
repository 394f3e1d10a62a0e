//! The Lewis equation with Barth's and Marin's factors: a first estimate of bending alone (Shigley, ch. 6 and 14).

use super::{Drive, Finish, Metal, TORQUE_PER_HP_RPM};
use crate::catalog::FACTORS;
use crate::geometry::{Pitch, ToothSystem};
use crate::math::{PowerLaw, Reading};
use std::f64::consts::PI;

/// The fewest teeth in the table of Y.
pub const FEWEST_TABLED_TEETH: u32 = 12;
/// In modules. The tables take no account of thinning, and more than this weakens a tooth by a tenth.
pub const MOST_THINNING: f64 = 0.1;
/// The diameters in inches that the equations for kb cover.
pub const SIZE_RANGE: (f64, f64) = (0.11, 10.0);
/// The most that the endurance limit of a steel reaches, in psi.
pub const GREATEST_ENDURANCE: f64 = 100e3;

/// The teeth that there is a table of Y for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FormTable {
    FullDepth20,
    FullDepth14,
    Stub20,
}

impl FormTable {
    /// Its rows, and its Y for a rack. No rack's Y was found for stub teeth, so that table is held at its last row.
    fn figures(self) -> (&'static [(f64, f64)], Option<f64>) {
        match self {
            Self::FullDepth20 => (&FACTORS.lewis_form, Some(FACTORS.lewis_form_rack)),
            Self::FullDepth14 => (&FACTORS.lewis_form_14_5, Some(FACTORS.lewis_form_14_5_rack)),
            Self::Stub20 => (&FACTORS.lewis_form_stub, None),
        }
    }

    /// The rows around a tooth count, or `None` past the last row.
    pub fn rows(self, teeth: u32) -> Option<Reading> {
        let reading = Reading::around(self.figures().0.iter().copied(), teeth.into());
        (f64::from(teeth) <= reading.to.0).then_some(reading)
    }

    /// Y: linear between the table's rows, and in 1/N from its last row to the rack.
    pub fn at(self, teeth: u32) -> f64 {
        let towards_rack = || {
            let (rows, rack) = self.figures();
            let (most, y) = rows.last().copied().unwrap_or_default();
            rack.map_or(y, |rack| rack - (rack - y) * most / f64::from(teeth))
        };
        self.rows(teeth).map_or_else(towards_rack, |rows| rows.at(teeth.into()))
    }

    /// The table that is for just these teeth, if there is one. Over 20° the 20° tables stand in, which errs low.
    pub fn of(pressure_angle: f64, system: ToothSystem) -> Option<Self> {
        match system {
            ToothSystem::Stub => (pressure_angle >= 20.0).then_some(Self::Stub20),
            _ if pressure_angle >= 20.0 => Some(Self::FullDepth20),
            _ => (pressure_angle == 14.5).then_some(Self::FullDepth14),
        }
    }
}

/// Y with the load at the tip. Full-depth teeth are read linearly between 14.5° and 20°, and stub teeth under 20° lose
/// the same share as they do.
pub fn form_factor(teeth: u32, pressure_angle: f64, system: ToothSystem) -> f64 {
    if let Some(table) = FormTable::of(pressure_angle, system) {
        return table.at(teeth);
    }
    let [at_14, at_20] = [FormTable::FullDepth14, FormTable::FullDepth20].map(|table| table.at(teeth));
    let full_depth = Reading { from: (14.5, at_14), to: (20.0, at_20) }.at(pressure_angle);
    if system == ToothSystem::Stub { FormTable::Stub20.at(teeth) * full_depth / at_20 } else { full_depth }
}

/// Barth's Kv, for a pitch-line speed in ft/min.
pub fn barth(finish: Finish, velocity: f64) -> f64 {
    match finish {
        Finish::Cast => (600.0 + velocity) / 600.0,
        Finish::Cut => (1200.0 + velocity) / 1200.0,
        Finish::Hobbed => (50.0 + velocity.sqrt()) / 50.0,
        Finish::Ground => ((78.0 + velocity.sqrt()) / 78.0).sqrt(),
    }
}

/// ka = a Sut^b with Sut in ksi, at most 1. The table has no cast surface: as-forged is its roughest.
pub fn surface_law(finish: Finish) -> PowerLaw {
    match finish {
        Finish::Ground => PowerLaw::new(1.34, -0.085),
        Finish::Cut | Finish::Hobbed => PowerLaw::new(2.70, -0.265),
        Finish::Cast => PowerLaw::new(39.9, -0.995),
    }
}

/// ka, or 1 for a material that is not rated from its tensile strength.
pub fn surface(finish: Finish, metal: &Metal) -> f64 {
    metal.tensile.map_or(1.0, |tensile| surface_law(finish).at(tensile / 1e3).min(1.0))
}

/// The round bar that is stressed like the tooth: d = 0.808 √(F t) with t = √(13.5 Y) / Pd, in inches.
pub fn equivalent_diameter(drive: &Drive, form_factor: f64) -> f64 {
    0.808 * (drive.pair.face * drive.pair.pitch.inches((13.5 * form_factor).sqrt())).sqrt()
}

/// kb = 0.879 d^−0.107 from 0.11 to 2 in, and 0.91 d^−0.157 to 10 in.
pub fn size_law(diameter: f64) -> PowerLaw {
    let law = if diameter <= 2.0 { PowerLaw::new(0.879, -0.107) } else { PowerLaw::new(0.91, -0.157) };
    PowerLaw { floor: SIZE_RANGE.0, ..law }
}

/// The rows of the table of ke around a reliability.
pub fn reliability_rows(reliability: f64) -> Reading {
    Reading::around(FACTORS.marin_reliability.iter().copied(), reliability)
}

/// The module in mm at which the pinion's Lewis stress just reaches `strength` (psi), carrying `power` (hp) with
/// this pair's teeth, speed and face width in modules, and the Barth factor for cut teeth.
///
/// σ = Kv Wt / (F m Y) with Wt = 2 T / (N m) and F = k m gives σ m³ = A (1 + B m), which the fixed point
/// m = ∛(A (1 + B m) / σ) solves; each step cuts the error to under a third.
pub fn module_for(drive: &Drive, power: f64, strength: f64) -> f64 {
    let (teeth, speed) = (drive.pair.teeth()[0], drive.speeds()[0]);
    let face_modules = drive.pair.face * drive.pair.pitch.diametral();
    let y = form_factor(teeth, drive.pair.profile.pressure_angle, drive.pair.profile.system);
    let load = 2.0 * TORQUE_PER_HP_RPM * power / speed / (f64::from(teeth) * face_modules * y);
    let step =
        |module: f64| (load * barth(Finish::Cut, PI * f64::from(teeth) * module * speed / 12.0) / strength).cbrt();
    let inches = (0..30).fold(0.0, |module, _| step(module));
    Pitch::Diametral(1.0 / inches).module()
}
