//! Safety against yield at the root. This is an estimate of our own: we found no copy of AGMA's clause.
//!
//! A ductile root yields locally at the fillet, so the stress concentration comes out: SY = Sy / (st / Kf). A material
//! with no yield figure keeps Kf, and is held to the top of its life curve, which is sat itself.

use super::Metal;
use crate::catalog::Treatment;
use crate::math::Line;

/// SY fails under this.
pub const LEAST: f64 = 1.0;
/// SY warns under this.
pub const AMPLE: f64 = 1.33;
pub const LIMITS: (f64, f64) = (LEAST, AMPLE);

/// Sy in psi against HB, for a metal at its softest.
pub const ANNEALED: Line = Line {
    slope: 200.0,
    intercept: 0.0,
};

/// Sy in psi against HB, for a steel that is known only by its hardness. Each line lies under the catalog's rows of its
/// kind, and a test holds it there.
pub fn line_for(metal: &Metal) -> Option<Line> {
    const TEMPERED: Line = Line {
        slope: 420.0,
        intercept: -26e3,
    };
    const CARBURIZED_CORE: Line = Line {
        slope: 500.0,
        intercept: -58e3,
    };
    let line = if metal.treatment? == Treatment::Carburized {
        CARBURIZED_CORE
    } else {
        TEMPERED
    };
    let hardness = metal.rated_hardness();
    Some(if line.at(hardness) > ANNEALED.at(hardness) {
        line
    } else {
        ANNEALED
    })
}

/// Sy in psi: the core's, in a surface-hardened steel.
pub fn strength(metal: &Metal) -> Option<f64> {
    metal
        .listed_yield
        .or_else(|| Some(line_for(metal)?.at(metal.rated_hardness())))
}
