//! The factors of the flank's stress and of its limit (ISO 6336-2).

use super::classes::Class;
use super::gearing::Gearing;
use crate::geometry::{Impossible, Member, Mesh};
use crate::rating::Shape;
use crate::units::MPA_PER_PSI;
use std::f64::consts::PI;

/// In MPa: the σHlim between which the oil film's factors go by it.
pub const FILM_RANGE: (f64, f64) = (850.0, 1200.0);
/// Rz in µm, of ground and of cut flanks. They are KISSsoft's usual figures.
const HARDENED_ROUGHNESS: f64 = 4.8;
const SOFT_ROUGHNESS: f64 = 8.0;
/// A tempered pinion works a tempered gear from this ratio of their hardnesses on.
const LEAST_HARDNESS_RATIO: f64 = 1.2;
const GREATEST_HARDENING_RATIO: f64 = 20.0;

/// ρ in modules, at a member's inner point of single-tooth contact, and its mate's there.
fn inner_curvatures(mesh: &Mesh, member: Member) -> [f64; 2] {
    let own = mesh.teeth[member].reach - mesh.base_pitch();
    [own, mesh.line_of_action() - own]
}

/// The same as cut. Where the mate is undercut, contact ends sooner, and so one pair takes the load alone from lower down.
/// `None` with no undercut, or if that point is off either involute.
fn inner_curvatures_as_cut(shape: &Shape, member: Member) -> Option<[f64; 2]> {
    let mesh = &shape.mesh;
    let reach = shape.reach_as_cut?;
    let line = mesh.line_of_action();
    // With a contact ratio under 1, one pair is alone from the first touch.
    let first_touch = line - reach[member.mate()];
    let own = (reach[member] - mesh.base_pitch()).max(first_touch);
    let mates = line - own;
    let is_on_both = own > 0.0 && mates * mesh.teeth[member.mate()].radius > 0.0;
    is_on_both.then_some([own, mates])
}

/// It fails where an inner point of single-tooth contact is off either involute.
pub fn check_curvatures(mesh: &Mesh) -> Result<(), Impossible> {
    for member in Member::BOTH {
        let is_ring = mesh.teeth[member].is_ring();
        let [own, mates] = inner_curvatures(mesh, member);
        if !is_ring && (own <= 0.0 || mates * mesh.teeth[member.mate()].radius <= 0.0) {
            return Err(Impossible::NoFlank(Member::Pinion));
        }
    }
    Ok(())
}

/// What a harder pinion does for its gear's flanks.
#[derive(Clone, Copy)]
pub enum WorkHardening {
    None,
    /// A hardened pinion on steel of this hardness in HB, held to 130 to 470, with the equivalent roughness RzH in µm.
    OfSteel {
        brinell: f64,
        roughness: f64,
    },
    OfDuctileIron {
        brinell: f64,
    },
    /// Both are tempered.
    ByRatio {
        hardness_ratio: f64,
        gear_ratio: f64,
    },
}

impl WorkHardening {
    /// ZW.
    pub fn factor(self) -> f64 {
        let factor = match self {
            Self::None => 1.0,
            Self::OfSteel { brinell, roughness } => {
                (1.2 - (brinell - 130.0) / 1700.0) * (3.0 / roughness).powf(0.15)
            }
            Self::OfDuctileIron { brinell } => (1.2 - (1.87 * brinell - 303.6) / 1700.0).min(1.2),
            Self::ByRatio {
                hardness_ratio,
                gear_ratio,
            } => 1.0 + (0.00898 * hardness_ratio - 0.00829).min(0.00698) * (gear_ratio - 1.0),
        };
        factor.max(1.0)
    }

    /// ZW for a few loadings.
    pub fn static_factor(self) -> f64 {
        match self {
            Self::OfSteel { brinell, .. } => 1.05 - (brinell - 130.0) / 6800.0,
            _ => 1.0,
        }
    }
}

impl Gearing<'_> {
    /// ZH = √(2 cos βb / (cos²αt tan αw)).
    pub fn zone_factor(&self) -> f64 {
        let basic_rack = &self.mesh().basic_rack;
        (2.0 * basic_rack.base_helix_cos()
            / (basic_rack.transverse.cos.powi(2) * self.mesh().operating.tan()))
        .sqrt()
    }

    /// ZE = 1 / √(π Σ (1 − ν²) / E), in √psi.
    pub fn elasticity_factor(&self) -> f64 {
        let [pinion, gear] = self
            .drive
            .metals
            .map(|metal| (1.0 - metal.elastic.poisson.powi(2)) / metal.elastic.modulus);
        (PI * (pinion + gear)).recip().sqrt()
    }

    /// Zε = √((4 − εα) (1 − e) / 3 + e / εα). It is for εα up to 2, and we credit no more.
    pub fn contact_ratio_factor(&self) -> f64 {
        let e = self.overlap_share();
        let transverse = self.bearing_contact_ratio().min(2.0);
        ((4.0 - transverse) * (1.0 - e) / 3.0 + e / transverse).sqrt()
    }

    /// Zβ = 1 / √cos β.
    pub fn flank_helix_factor(&self) -> f64 {
        self.mesh().basic_rack.helix.cos.sqrt().recip()
    }

    /// M = √(ρC1 ρC2 / (ρ1 ρ2)), at least 1: the stress where one pair of spur teeth takes the load, over that at the pitch point.
    /// Undercut teeth take that point as cut, where it is the worse. This is our caution.
    pub fn inner_contact_ratio(&self, member: Member) -> f64 {
        let [pinion, gear] = self.pitch_curvatures();
        let ratio = |[own, mates]: [f64; 2]| (pinion * gear / (own * mates)).sqrt().max(1.0);
        let uncut = ratio(inner_curvatures(self.mesh(), member));
        match inner_curvatures_as_cut(self.shape, member) {
            Some(as_cut) => uncut.max(ratio(as_cut)),
            None => uncut,
        }
    }

    /// fZCa: what the start of contact adds on helical flanks, which relief eases.
    pub fn entry_factor(&self) -> f64 {
        if self.surfaces().tip_relief > 0.0 {
            1.07
        } else {
            1.2
        }
    }

    /// ZB of the pinion, or ZD of the gear: M + e (√fZCa − M). A ring's is 1.
    pub fn single_pair_factor(&self, member: Member) -> f64 {
        if self.mesh().teeth[member].is_ring() {
            return 1.0;
        }
        let of_spur = self.inner_contact_ratio(member);
        of_spur + self.overlap_share() * (self.entry_factor().sqrt() - of_spur)
    }

    /// The lower σHlim of the pair in MPa, within the range where the film's factors go by it.
    pub fn film_limit(&self) -> f64 {
        let (least, most) = FILM_RANGE;
        let lower = self.flank_limits.into_iter().flatten().reduce(f64::min);
        lower.unwrap_or(least).clamp(least, most)
    }

    /// CZL = σHlim / 4375 + 0.6357, from 0.83 to 0.91.
    pub fn film_constant(&self) -> f64 {
        (self.film_limit() / 4375.0 + 0.6357).clamp(0.83, 0.91)
    }

    /// ZL = CZL + 4 (1 − CZL) / (1.2 + 134 / ν40)², for ν40 from 10 to 500 mm²/s.
    pub fn lubricant_factor(&self) -> f64 {
        let constant = self.film_constant();
        constant + 4.0 * (1.0 - constant) / (1.2 + 134.0 / self.surfaces().viscosity).powi(2)
    }

    /// The speed that the oil film is taken at, as a share of the heaviest step's: a cycle's mean, but no more than that step's
    /// own. Otherwise fast idling would lend its film to a slow, heavy step, and more running could make failing gears pass.
    pub fn film_share(&self) -> f64 {
        self.drive.load.mean_speed().min(1.0)
    }

    /// In m/s.
    pub fn film_velocity(&self) -> f64 {
        self.velocity * self.film_share()
    }

    /// Zv = CZL + 0.02 + 2 (0.98 − CZL) / √(0.8 + 32 / v).
    pub fn speed_factor(&self) -> f64 {
        let constant = self.film_constant();
        constant + 0.02 + 2.0 * (0.98 - constant) / (0.8 + 32.0 / self.film_velocity()).sqrt()
    }

    /// Rz, in µm.
    pub fn flank_roughness(&self, member: Member) -> f64 {
        let usual = if self.classes[member].is_surface_hardened() {
            HARDENED_ROUGHNESS
        } else {
            SOFT_ROUGHNESS
        };
        self.surfaces().flank_roughness.unwrap_or(usual)
    }

    /// ZR = (3 / (Rz (10 / ρred)^⅓))^(0.32 − 0.0002 σHlim), for the flanks' mean Rz.
    pub fn roughness_factor(&self) -> f64 {
        let mean =
            (self.flank_roughness(Member::Pinion) + self.flank_roughness(Member::Gear)) / 2.0;
        let relative = mean * (10.0 / self.reduced_curvature()).cbrt();
        (3.0 / relative).powf(0.32 - 0.0002 * self.film_limit())
    }

    /// RzH = Rz1 (10 / ρred)^0.33 (Rz1 / Rz2)^0.66 / (ν40 v / 1500)^0.33, from 3 to 16 µm.
    fn equivalent_roughness(&self) -> f64 {
        let [pinion, gear] = Member::BOTH.map(|member| self.flank_roughness(member));
        let film = self.surfaces().viscosity * self.film_velocity() / 1500.0;
        let roughness = pinion
            * (10.0 / (self.reduced_curvature() * film)).powf(0.33)
            * (pinion / gear).powf(0.66);
        roughness.clamp(3.0, 16.0)
    }

    pub fn work_hardening(&self, member: Member) -> WorkHardening {
        let [pinion_class, gear_class] = self.classes;
        let [pinion, gear] = &self.drive.metals;
        let (Member::Gear, Some(brinell)) = (member, gear.brinell) else {
            return WorkHardening::None;
        };
        if pinion_class.is_surface_hardened() {
            if gear_class.is_tempered() || gear_class == Class::Normalized {
                return WorkHardening::OfSteel {
                    brinell: brinell.clamp(130.0, 470.0),
                    roughness: self.equivalent_roughness(),
                };
            }
            if gear_class == Class::DuctileIron {
                return WorkHardening::OfDuctileIron { brinell };
            }
        }
        // This credit is for a gear that its pinion works many times over, which a rack is not.
        let is_worked =
            pinion_class.is_tempered() && gear_class.is_tempered() && !self.mesh().has_rack();
        let hardness_ratio = pinion.rated_hardness() / gear.rated_hardness();
        if !is_worked || hardness_ratio < LEAST_HARDNESS_RATIO {
            return WorkHardening::None;
        }
        WorkHardening::ByRatio {
            hardness_ratio,
            gear_ratio: self.mesh().ratio().abs().min(GREATEST_HARDENING_RATIO),
        }
    }

    /// σH0 over its factors: √(Ft (u + 1) / (d1 b u)) in √psi, for Ft in N.
    pub fn root_of_pressure(&self, force: f64) -> f64 {
        let ratio = self.mesh().ratio();
        (force * (ratio + 1.0) / (self.diameter * self.face * ratio) / MPA_PER_PSI).sqrt()
    }
}
