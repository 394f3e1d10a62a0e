//! How unevenly the load lies: along the face by method C, and among the teeth in mesh by method B (ISO 6336-1).
//!
//! Either way an error is set against the teeth's deflection, so a light load is far more uneven than a heavy one.

use super::dynamics::Dynamics;
use super::gearing::Gearing;
use crate::geometry::Member;

/// cγβ over cγα.
const ALONG_THE_FACE: f64 = 0.85;

/// The steps to KHβ. The first three are in µm.
#[derive(Clone, Copy)]
pub struct Misalignment {
    /// fsh, from the pinion's twisting and bending.
    pub of_shaft: f64,
    /// Fβx, as made and loaded.
    pub initial: f64,
    /// yβ.
    pub worn: f64,
    /// t = (Fβx − yβ) cγβ / (2 wm). Past 1, part of the face carries nothing.
    pub tilt: f64,
}

impl Misalignment {
    /// KHβ.
    pub fn factor(&self) -> f64 {
        if self.tilt < 1.0 {
            1.0 + self.tilt
        } else {
            2.0 * self.tilt.sqrt()
        }
    }
}

impl Gearing<'_> {
    /// fsh over wm (b / d1)², for a pinion midway between its bearings: 0.023 (0.7 + 0.3), or 0.046 (1.2 + 0.3) with two
    /// helices, of which b is then one.
    pub fn shaft_constant(&self) -> f64 {
        if self.drive.pair.profile.is_herringbone() {
            0.069
        } else {
            0.023
        }
    }

    /// Fβx = 1.33 fsh + B2 √(fHβ1² + fHβ2²), with B2 = 0.5 for crowned teeth and else 1. Where the contact pattern is checked
    /// and set right, it is |1.33 fsh − fHβ5|. It is at least 0.005 wm, and half of the larger fHβ.
    pub fn misalignment(&self, dynamics: &Dynamics, kv: f64) -> Misalignment {
        let build = &self.drive.load.build;
        let mean_load = dynamics.load * kv;
        let of_shaft =
            self.shaft_constant() * mean_load * (self.helix_width / self.diameter).powi(2);
        let [pinion, gear] = dynamics.errors.helix_slopes;
        let expected = if build.adjusted {
            (1.33 * of_shaft - self.checked_helix_slope()).abs()
        } else if build.crowned {
            1.33 * of_shaft + 0.5 * pinion.hypot(gear)
        } else {
            1.33 * of_shaft + pinion.hypot(gear)
        };
        let initial = expected.max(0.005 * mean_load).max(0.5 * pinion.max(gear));
        let worn = self.helix_running_in(initial, dynamics.velocity);
        let stiffness = ALONG_THE_FACE * dynamics.mesh_stiffness;
        Misalignment {
            of_shaft,
            initial,
            worn,
            tilt: (initial - worn) * stiffness / (2.0 * mean_load),
        }
    }

    /// r = b / h for the deeper teeth, and at least 3.
    pub fn slenderness(&self) -> f64 {
        let [pinion, gear] = Member::BOTH.map(|member| self.mesh().teeth[member].whole_depth());
        (self.helix_width / (pinion.max(gear) * self.module)).max(3.0)
    }

    /// KFβ = KHβ^(r² / (1 + r + r²)). A tooth spreads its load on the way down to the root.
    pub fn face_factor_at_root(&self, on_flank: f64) -> f64 {
        let r = self.slenderness();
        on_flank.powf(r * r / (1.0 + r + r * r))
    }

    /// q = cγα (max(fpb, ffα) − yα) / (wm KHβ), with yα that of fpb. `raised` is Kv KHβ.
    pub fn pitch_error_share(&self, dynamics: &Dynamics, raised: f64) -> f64 {
        let errors = &dynamics.errors;
        let worn = self.running_in(errors.base_pitch, dynamics.velocity);
        let error = errors.base_pitch.max(errors.profile_form) - worn;
        dynamics.mesh_stiffness * error / (dynamics.load * raised)
    }

    /// KHα and KFα before their caps: εγ (0.9 + 0.4 q) / 2 up to εγ = 2, and then 0.9 + 0.4 q √(2 (εγ − 1) / εγ).
    pub fn transverse_factor(&self, q: f64) -> f64 {
        let contact = self.total_contact_ratio();
        if contact <= 2.0 {
            return contact * (0.9 + 0.4 * q) / 2.0;
        }
        0.9 + 0.4 * q * (2.0 * (contact - 1.0) / contact).sqrt()
    }

    /// εγ / (εα Zε²): one pair of teeth then carries it all. It takes εα as cut, which never makes it less.
    pub fn greatest_transverse_on_flank(&self, contact_ratio_factor: f64) -> f64 {
        let transverse = self.bearing_contact_ratio();
        (transverse + self.overlap) / (transverse * contact_ratio_factor.powi(2))
    }

    /// εγ / (0.25 εα + 0.75), with whichever εα makes it more.
    pub fn greatest_transverse_at_root(&self) -> f64 {
        let transverse = if self.is_root_cap_as_cut() {
            self.bearing_contact_ratio()
        } else {
            self.mesh().contact_ratio
        };
        (transverse + self.overlap) / (0.25 * transverse + 0.75)
    }

    /// That cap's slope with εα has the sign of 3 − εβ, so undercut raises it only past that overlap.
    pub fn is_root_cap_as_cut(&self) -> bool {
        self.overlap > 3.0
    }
}
