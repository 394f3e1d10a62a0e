//! How fast dry teeth wear, and how far teeth bend.

use super::meshing::{Meshing, figures};
use crate::catalog::Polymer;
use crate::geometry::Member;
use crate::rating::rules::conditions::Lubricant;
use crate::units::MPA_PER_PSI;
use std::f64::consts::PI;

/// kW in mm³/(N m), for acetal on steel of Rz 1.5 µm. No figure was found for any other pair.
pub const COEFFICIENT: f64 = 3.4e-6;
/// In modules: the depth at which a flank is worn out. The guideline gives 0.1 to 0.2.
pub const DEEPEST_WEAR: f64 = 0.2;
/// In modules: how far a tooth may bend before the mesh grows noisy.
pub const GREATEST_DEFLECTION: f64 = 0.07;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wear {
    /// Of running, until the flank is worn out.
    pub hours: f64,
    /// Whether the coefficient is for these materials. For any others the hours are likely to be too many.
    pub is_measured: bool,
}

impl Meshing<'_> {
    /// l = (dNa² − dNf²) / (4 db), in modules: the length of the flank that is touched. That is the path of contact times
    /// the flank's mean radius of curvature over its base radius, which holds for a ring and a rack too.
    pub fn active_flank(&self, member: Member) -> f64 {
        let mesh = self.mesh;
        let path = mesh.contact_ratio * mesh.base_pitch();
        let tooth = &mesh.teeth[member];
        (path * (tooth.reach - path / 2.0) / tooth.base_radius).max(0.0)
    }

    /// The torque over all the cycles, as a share of the heaviest step's.
    pub fn mean_torque(&self) -> f64 {
        let load = &self.drive.load;
        let worked: f64 = load
            .steps()
            .iter()
            .map(|step| step.torque * step.speed * step.time)
            .sum();
        worked / load.mean_speed()
    }

    /// W = 2π T N HV kW / (b z l), in mm, for a torque T in N m. Here 2π T / z = π Ft mt / 1000, so that a rack has it too.
    /// `None` for teeth that are lubricated or stand still, and for a member that the method has no figures for.
    pub fn wear(&self, member: Member) -> Option<Wear> {
        let polymer = figures(self.drive, member)?.polymer;
        if self.lubricant() != Lubricant::Dry || self.drive.load.duty.is_static() {
            return None;
        }
        let transverse_module = self.module_mm / self.mesh.basic_rack.helix.cos;
        let work = PI * self.force_newtons * self.mean_torque() * transverse_module / 1000.0;
        let area = self.face_mm * self.active_flank(member) * self.module_mm;
        let per_cycle = work * self.loss_factor() * COEFFICIENT / area;
        let per_hour =
            per_cycle * self.drive.cycles_an_hour()[member] * self.drive.mean_load_share(member);
        Some(Wear {
            hours: DEEPEST_WEAR * self.module_mm / per_hour,
            is_measured: polymer == Polymer::Acetal
                && !self.drive.metals[member.mate()].is_as_soft_as_plastic(),
        })
    }

    /// The hours that the flank lasts over those that it must. `None` unless the coefficient is for these materials.
    pub fn wear_safety(&self, member: Member) -> Option<f64> {
        let wear = self.wear(member).filter(|wear| wear.is_measured)?;
        Some(wear.hours / self.drive.hours())
    }

    /// In MPa, as warm as the member runs.
    pub fn modulus(&self, member: Member) -> f64 {
        let share = self.heat(member).map_or(1.0, |heat| heat.warm_share());
        self.drive.metals[member].elastic.modulus * MPA_PER_PSI * share
    }

    /// λ = 7.5 Ft (1/E1 + 1/E2) / (b cos β), in mm.
    pub fn deflection_mm(&self) -> f64 {
        let compliance = self.modulus(Member::Pinion).recip() + self.modulus(Member::Gear).recip();
        7.5 * self.force_newtons * compliance / (self.face_mm * self.mesh.basic_rack.helix.cos)
    }
}
