//! A planet's two meshes shake each other, so the larger of their two Kv serves both (ISO 6336-1).

use super::dynamics::{Oscillator, Weights};
use super::gearing::{Gearing, Loading};
use crate::rating::Factor;

/// What the other mesh's Kv goes by, apart from its load.
pub struct OtherOscillator {
    oscillator: Oscillator,
    weights: Weights,
}

impl<'a> Gearing<'a> {
    /// `None` for a plain pair.
    fn other_gearing(&self) -> Option<Gearing<'a>> {
        let other = self.drive.load.other_mesh.as_deref()?;
        Some(Gearing::new(&other.drive, &other.shape))
    }

    pub fn other_oscillator(&self) -> Option<OtherOscillator> {
        let other = self.other_gearing()?;
        Some(OtherOscillator {
            oscillator: other.oscillator(),
            weights: Weights::at(other.total_contact_ratio()),
        })
    }

    /// The other mesh's own Kv, or its override. Both meshes have the same force at the reference circle.
    pub fn other_dynamic_factor(
        &self,
        of_other: &OtherOscillator,
        loading: Loading,
    ) -> Option<f64> {
        let other = self.other_gearing()?;
        if let Some(given) = other.drive.load.overrides.of_pair(Factor::Kv) {
            return Some(given);
        }
        let dynamics = other.excited(&of_other.oscillator, loading.force, loading.speed_share);
        Some(dynamics.weighed(&of_other.weights))
    }

    /// The same, under the duty's own load.
    pub fn other_kv(&self) -> Option<f64> {
        let loading = Loading {
            force: self.raised_force(),
            speed_share: 1.0,
        };
        self.other_dynamic_factor(&self.other_oscillator()?, loading)
    }

    /// The Kv that serves under any load, unless this mesh has an override: its own, or its other mesh's if that is larger.
    pub fn serving_kv(&self, loading: Loading) -> f64 {
        let dynamics = self.dynamics(loading.force, loading.speed_share);
        let own = dynamics.factor(self.total_contact_ratio());
        match self.other_oscillator() {
            Some(other) if loading.speed_share > 0.0 => {
                own.max(self.other_dynamic_factor(&other, loading).unwrap_or(own))
            }
            _ => own,
        }
    }
}
