//! The factors that raise the nominal load: overload, dynamics, alignment, size and rim.

use crate::catalog::{Elastic, FACTORS, MATERIALS, SERVICE, Shock};
use crate::geometry::{Member, Pitch};
use crate::math::{Line, Reading};
use crate::rating::{Drive, Factor, Method, Mounting};
use std::f64::consts::PI;

/// The accuracy number Av; lower is more accurate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Quality(pub u8);

impl Quality {
    pub const FINEST: u8 = 2;
    pub const COARSEST: u8 = 14;
    /// The numbers that the Kv chart has curves for.
    pub const CURVES: std::ops::RangeInclusive<u8> = 6..=12;

    /// Qv = 17 − Av, the older scale.
    pub fn qv(self) -> u8 {
        17 - self.0
    }

    /// Mott's table by pitch-line speed in ft/min.
    pub fn for_speed(velocity: f64) -> Self {
        let table = &SERVICE.quality_by_speed;
        Self(table.iter().rfind(|row| velocity > row.0).unwrap_or(&table[0]).1)
    }
}

/// The overload table: rows by the driver's shock, columns by the driven machine's.
pub fn overload_table(method: Method) -> &'static [[f64; 4]; 3] {
    if method == Method::Mott { &SERVICE.overload_mott } else { &SERVICE.overload_norton }
}

/// The driving machines, each with its shock as the method's book classes it.
pub fn drivers(method: Method) -> impl Iterator<Item = (&'static str, Shock)> {
    SERVICE
        .drivers
        .iter()
        .map(move |(name, mott, norton)| (name.as_str(), if method == Method::Mott { *mott } else { *norton }))
}

/// Ko. The Lewis equation has none.
pub fn overload(method: Method, driver: Shock, driven: Shock) -> f64 {
    if method == Method::Lewis { 1.0 } else { overload_table(method)[(driver as usize).min(2)][driven as usize] }
}

/// One curve of the Kv chart: Kv = ((C + √vt) / C)^B, with vt in ft/min up to `speed_limit`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dynamic {
    pub b: f64,
    pub c: f64,
    pub speed_limit: f64,
    /// Set for gearing finer than the chart's curves.
    pub ceiling: Option<f64>,
    /// Norton's factor is the reciprocal, and divides.
    pub divides: bool,
    /// Whether this is Norton's separate curve for Qv 5 and under.
    pub is_coarse: bool,
}

impl Dynamic {
    /// B = 0.25 (Av − 5)^(2/3) and C = 50 + 56 (1 − B) for Av 6 to 12, up to vt = (C + 14 − Av)² (AGMA 2001, in Mott).
    /// A2 to A5 take the A6 curve, at most 1.11. Norton's curve for Qv 5 and under, B = 1 and C = 50, also serves
    /// A13 and A14 in every method, up to the limit that the equation gives for A14.
    pub fn new(method: Method, quality: Quality) -> Self {
        let (finest, coarsest) = Quality::CURVES.into_inner();
        let divides = method == Method::Norton;
        let is_coarse = quality.0 > coarsest || (divides && quality.qv() <= 5);
        let av = f64::from(if is_coarse { Quality::COARSEST } else { quality.0.max(finest) });
        let b = if is_coarse { 1.0 } else { 0.25 * (av - 5.0).powi(2).cbrt() };
        let c = 50.0 + 56.0 * (1.0 - b);
        let ceiling = (quality.0 < finest).then_some(1.11);
        Self { b, c, speed_limit: (c + 14.0 - av).powi(2), ceiling, divides, is_coarse }
    }

    /// Kv in the method's own sense.
    pub fn at(&self, velocity: f64) -> f64 {
        let kv = ((self.c + velocity.sqrt()) / self.c).powf(self.b).min(self.ceiling.unwrap_or(f64::INFINITY));
        if self.divides { 1.0 / kv } else { kv }
    }
}

/// The widest face, in inches, that the equations for Cpf and Cma cover.
pub const WIDEST_FACE: f64 = 40.0;

/// Km = 1 + Cmc (Cpf Cpm + Cma Ce), valid to F/DP = 2 (AGMA 2001, in Shigley). Mott has Cmc = Cpm = Ce = 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spread {
    pub cpf: f64,
    pub cma: f64,
    pub cmc: f64,
    pub cpm: f64,
    pub ce: f64,
    pub km: f64,
}

/// a + b F + c F², with F in inches and held at 40, past which the parabolas turn down.
fn in_face([a, b, c]: [f64; 3], face: f64) -> f64 {
    let face = face.min(WIDEST_FACE);
    a + (b + c * face) * face
}

/// Cpf = max(F / (10 DP), 0.05) + a + b F + c F², as (a, b, c) for a face in inches.
pub fn proportion_terms(face: f64) -> [f64; 3] {
    match face {
        ..=1.0 => [-0.025, 0.0, 0.0],
        ..=17.0 => [-0.0375, 0.0125, 0.0],
        _ => [-0.1109, 0.0207, -0.000_228],
    }
}

/// Cma = a + b F + c F², as (a, b, c).
pub fn alignment_terms(mounting: Mounting) -> [f64; 3] {
    FACTORS.mesh_alignment[mounting as usize]
}

pub fn mesh_alignment(mounting: Mounting, face: f64) -> f64 {
    in_face(alignment_terms(mounting), face)
}

/// The rows of Norton's table 12-16 around a face width in inches; it is level beyond its ends.
pub fn norton_spread(face: f64) -> (Reading, f64) {
    let reading = Reading::around(FACTORS.norton_load_distribution.iter().copied(), face);
    (reading, reading.at(face.clamp(reading.from.0, reading.to.0)))
}

impl Spread {
    pub fn new(drive: &Drive, pinion_diameter: f64) -> Self {
        let (face, build, given) = (drive.pair.face, &drive.load.build, &drive.load.overrides);
        let credit =
            |applies: bool, value: f64| if applies && drive.load.method == Method::Shigley { value } else { 1.0 };
        let proportion = (face / (10.0 * pinion_diameter)).max(0.05) + in_face(proportion_terms(face), face);
        let cpf = given.or(Factor::Cpf, proportion);
        let cma = given.or(Factor::Cma, mesh_alignment(build.mounting, face));
        let cmc = given.or(Factor::Cmc, credit(build.crowned, 0.8));
        let cpm = given.or(Factor::Cpm, credit(build.pinion_offset >= 0.175, 1.1));
        let ce = given.or(Factor::Ce, credit(build.adjusted, 0.8));
        let km = if drive.load.method == Method::Norton {
            norton_spread(face).1
        } else {
            1.0 + cmc * (cpf * cpm + cma * ce)
        };
        Self { cpf, cma, cmc, cpm, ce, km: given.or(Factor::Km, km) }
    }
}

/// The rows of Mott's size table around a pitch, by module in mm. A pitch given as Pd reads the Pd column.
pub fn size_rows(pitch: Pitch) -> Reading {
    let module = |pd, m| if matches!(pitch, Pitch::Diametral(_)) { Pitch::Diametral(pd).module() } else { m };
    Reading::around(FACTORS.size.iter().map(|&(pd, m, ks)| (module(pd, m), ks)), pitch.module())
}

/// Ks. Mott: his table, linear in module, 1 for finer teeth and along its last two rows for coarser ones.
/// Shigley: 1.192 (F √Y / Pd)^0.0535 with F in inches, at least 1. Norton: 1.
pub fn size(drive: &Drive, form_factor: f64) -> f64 {
    match drive.load.method {
        Method::Mott => size_rows(drive.pair.pitch).at(drive.pair.pitch.module()).max(1.0),
        Method::Shigley => {
            (1.192 * (drive.pair.face * form_factor.sqrt() / drive.pair.pitch.diametral()).powf(0.0535)).max(1.0)
        }
        Method::Norton | Method::Lewis => 1.0,
    }
}

/// The backup ratios between which the rim weakens the tooth; thinner rims are off the chart.
pub const RIM_RANGE: (f64, f64) = (0.5, 1.2);
pub const NORTON_RIM: Line = Line { slope: -2.0, intercept: 3.4 };

/// mB = rim thickness / whole depth.
pub fn backup_ratio(drive: &Drive, member: Member) -> Option<f64> {
    drive.load.rims[member].map(|rim| rim / drive.pair.pitch.inches(drive.pair.tooth(member).whole_depth()))
}

/// KB = 1.6 ln(2.242 / mB) (Mott, Shigley) or 3.4 − 2 mB (Norton) below mB = 1.2, else 1.
pub fn rim(method: Method, backup_ratio: Option<f64>) -> f64 {
    match backup_ratio.filter(|&ratio| ratio < RIM_RANGE.1) {
        None => 1.0,
        Some(ratio) if method == Method::Norton => NORTON_RIM.at(ratio),
        Some(ratio) => 1.6 * (2.242 / ratio).ln(),
    }
}

/// Cp in √psi from the table, where it has both materials.
pub fn tabled_elastic_coefficient([pinion, gear]: [Elastic; 2]) -> Option<f64> {
    MATERIALS.elastic_coefficient(pinion.tabled?, gear.tabled?)
}

/// Cp from the table, or else √(1 / (π ((1 − νP²)/EP + (1 − νG²)/EG))) in √psi (Norton).
pub fn elastic_coefficient(members: [Elastic; 2]) -> f64 {
    tabled_elastic_coefficient(members).unwrap_or_else(|| {
        let compliance: f64 = members.iter().map(|metal| (1.0 - metal.poisson.powi(2)) / metal.modulus).sum();
        (PI * compliance).recip().sqrt()
    })
}

/// The lesser and greater load on an idler's shaft, one for each direction of rotation, when its two meshes lie
/// `angle` degrees apart: 2 |Wt sin(θ/2) ∓ Wr cos(θ/2)|. Both resultants lie along the bisector of that angle.
pub fn idler_shaft_loads(tangential: f64, radial: f64, angle: f64) -> [f64; 2] {
    let (sin, cos) = (angle.to_radians() / 2.0).sin_cos();
    [-1.0, 1.0].map(|sense| 2.0 * (tangential * sin + sense * radial * cos).abs())
}
