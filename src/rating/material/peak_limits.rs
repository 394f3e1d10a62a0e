//! The greatest stresses that a member bears for a few cycles. They are our estimates: we have not seen AGMA's clause.
//!
//! A steel is held to the flat tops of its life charts, so a peak fares as the same load would in a brief step of a cycle.

use super::Metal;
use crate::rating::factors::life::LifeCurve;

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
    /// For a metal that is rated with these allowables. A root with no chart needs no limit here, since the check
    /// against yield already holds it to its allowable.
    pub fn of(metal: &Metal, sat: f64, sac: Option<f64>) -> Self {
        Self {
            root: metal.treatment.map(|_| sat * bending_top(metal)),
            flank: sac.map(|sac| sac * contact_top(metal)),
        }
    }
}
