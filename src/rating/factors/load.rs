//! The factors that raise the nominal load: dynamics, alignment, rim and stiffness.

use crate::catalog::{Elastic, FACTORS, MATERIALS};
use crate::geometry::Member;
use crate::geometry::checks::SOLID_RIM;
use crate::rating::{Drive, Mounting, Quality};
use std::f64::consts::PI;
use std::sync::LazyLock;

pub use crate::geometry::checks::RIM_RANGE;

/// One curve of the Kv chart: Kv = ((C + √vt) / C)^B, with vt in ft/min up to `speed_limit`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dynamic {
    pub b: f64,
    pub c: f64,
    pub speed_limit: f64,
    /// Set for gearing finer than the chart's curves.
    pub ceiling: Option<f64>,
    /// Whether Kv is the reciprocal, and divides the load.
    pub divides: bool,
    /// Whether this is the older curve for Qv 5 and under.
    pub is_coarse: bool,
}

/// B for each of the curves, since a cube root for every candidate shows in the time of a search.
static EXPONENTS: LazyLock<Vec<f64>> = LazyLock::new(|| {
    Quality::CURVES
        .map(|av| 0.25 * (f64::from(av) - 5.0).powi(2).cbrt())
        .collect()
});

impl Dynamic {
    /// B = 0.25 (Av − 5)^(2/3) and C = 50 + 56 (1 − B) for Av 6 to 12, up to vt = (C + 14 − Av)² (AGMA 2001, in Mott).
    /// A2 to A5 take the A6 curve, at most 1.11, and A13 and A14 the coarse one.
    pub fn new(quality: Quality) -> Self {
        let (finest, coarsest) = Quality::CURVES.into_inner();
        if quality.0 > coarsest {
            return Self::coarse();
        }
        let av = f64::from(quality.0.max(finest));
        let b = EXPONENTS[usize::from(quality.0.saturating_sub(finest))];
        let c = 50.0 + 56.0 * (1.0 - b);
        let ceiling = (quality.0 < finest).then_some(1.11);
        Self {
            b,
            c,
            speed_limit: (c + 14.0 - av).powi(2),
            ceiling,
            divides: false,
            is_coarse: false,
        }
    }

    /// B = 1 and C = 50 (Norton), up to the limit that the equation gives for A14.
    pub fn coarse() -> Self {
        Self {
            b: 1.0,
            c: 50.0,
            speed_limit: 2500.0,
            ceiling: None,
            divides: false,
            is_coarse: true,
        }
    }

    /// Kv in the method's own sense, at a pitch-line speed in ft/min.
    pub fn at(&self, velocity: f64) -> f64 {
        let kv = ((self.c + velocity.sqrt()) / self.c)
            .powf(self.b)
            .min(self.ceiling.unwrap_or(f64::INFINITY));
        if self.divides { 1.0 / kv } else { kv }
    }
}

/// The widest face, in inches, that the equations for Cpf and Cma cover.
pub const WIDEST_FACE: f64 = 40.0;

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

/// Cma, for a face of up to 40 in (AGMA 2001, in Mott).
pub fn mesh_alignment(mounting: Mounting, face: f64) -> f64 {
    in_face(alignment_terms(mounting), face)
}

/// Cpf, for a face and a pinion's diameter in inches (AGMA 2001, in Mott).
pub fn pinion_proportion(face: f64, diameter: f64) -> f64 {
    (face / (10.0 * diameter)).max(0.05) + in_face(proportion_terms(face), face)
}

/// mB = rim thickness / whole depth. `None` for a solid blank.
pub fn backup_ratio(drive: &Drive, member: Member) -> Option<f64> {
    let pair = &drive.pair;
    Some(pair.rim(member)? / pair.pitch.inches(pair.tooth(member).whole_depth()))
}

/// mB, if the rim is thin enough to weaken the teeth.
pub fn thin_backup_ratio(drive: &Drive, member: Member) -> Option<f64> {
    backup_ratio(drive, member).filter(|&ratio| ratio < SOLID_RIM)
}

/// KB = 1.6 ln(2.242 / mB), for a backup ratio mB from 0.5 to 1.2 (AGMA 2001, in Mott).
pub fn thin_rim(backup_ratio: f64) -> f64 {
    1.6 * (2.242 / backup_ratio).ln()
}

/// Cp in √psi from the table, where it has both materials.
pub fn tabled_elastic_coefficient([pinion, gear]: [Elastic; 2]) -> Option<f64> {
    MATERIALS.elastic_coefficient(pinion.tabled?, gear.tabled?)
}

/// Cp from the table, or else √(1 / (π ((1 − νP²)/EP + (1 − νG²)/EG))) in √psi (Norton).
pub fn elastic_coefficient(members: [Elastic; 2]) -> f64 {
    if let Some(tabled) = tabled_elastic_coefficient(members) {
        return tabled;
    }
    let [pinion, gear] = members.map(|member| (1.0 - member.poisson.powi(2)) / member.modulus);
    (PI * (pinion + gear)).recip().sqrt()
}

/// The lesser and greater load on an idler's shaft, one for each direction of rotation, when its two meshes lie
/// `angle` degrees apart: 2 |Wt sin(θ/2) ∓ Wr cos(θ/2)|. Both resultants lie along the bisector of that angle.
pub fn idler_shaft_loads(tangential: f64, radial: f64, angle: f64) -> [f64; 2] {
    let (sin, cos) = (angle.to_radians() / 2.0).sin_cos();
    [-1.0, 1.0].map(|sense| 2.0 * (tangential * sin + sense * radial * cos).abs())
}
