//! The greatest stresses that a member bears for a few cycles. They are our estimates: we have not seen AGMA's clause.
//!
//! A steel is held to the flat tops of its life charts, so a peak fares as the same load would in a brief step of a cycle.
//! A soft metal has no charts. It is held to what a steel of its strength bears, and its flank also to first yield.

use super::allowables::ReadAllowable;
use super::{Metal, yielding};
use crate::rating::factors::life::LifeCurve;

/// The contact stress at which a flank first yields, over the yield strength. Under a line of contact the shear stress
/// peaks at 0.30 of the contact stress (Hertz), and a metal yields in shear at half of its yield strength (Tresca).
pub const FIRST_YIELD: f64 = 0.5 / 0.30;

/// In psi. Each is `None` where there is no figure to go by.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PeakLimits {
    /// For the stress at the root, with its concentration.
    pub root: Option<f64>,
    pub flank: Option<f64>,
}

/// YN on the flat top of the chart.
pub fn bending_top(metal: &Metal) -> f64 {
    LifeCurve::bending(metal, false, 0.0).at(0.0)
}

/// ZN on the flat top of the chart. It is 1 for anything but steel.
pub fn contact_top(metal: &Metal) -> f64 {
    LifeCurve::pitting(metal, false, 0.0).at(0.0)
}

impl PeakLimits {
    /// For a metal that is rated with these allowables.
    pub fn of(metal: &Metal, sat: f64, sac: Option<f64>, read: ReadAllowable) -> Self {
        let by_allowable = sac.map(|sac| sac * contact_top(metal));
        if let Some(hardness) = metal.like_steel {
            let estimate = Self::of_soft_metal(metal, hardness, read);
            return Self {
                // A figure of the user's holds for a whole life, and so for a few cycles.
                root: estimate.root.map(|limit| limit.max(sat)),
                flank: by_allowable.or(estimate.flank),
            };
        }
        Self {
            // Any other root with no chart is already held to its allowable, by the check against yield.
            root: metal.treatment.map(|_| sat * bending_top(metal)),
            flank: by_allowable,
        }
    }

    fn of_soft_metal(metal: &Metal, hardness: f64, read: ReadAllowable) -> Self {
        let steel = Metal::through_hardened(read, 1, hardness);
        let of_steel = Self::of(&steel, steel.sat(), steel.sac(), read);
        let yield_strength = metal
            .listed_yield
            .unwrap_or(yielding::ANNEALED.at(hardness));
        Self {
            root: of_steel.root,
            flank: of_steel
                .flank
                .map(|limit| limit.min(FIRST_YIELD * yield_strength)),
        }
    }
}
