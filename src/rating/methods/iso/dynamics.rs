//! The teeth's stiffness, and the dynamic factor Kv by method B (ISO 6336-1).
//!
//! Two gears and their teeth are two masses and a spring. Errors in the teeth shake that spring once for each tooth, and the
//! nearer that comes to its natural frequency, the more load it adds.

use super::deviations::Errors;
use super::gearing::{Gearing, virtual_teeth};
use super::root;
use crate::geometry::{GearType, Member, each};
use crate::math::Reading;
use crate::units::{KG_M3_PER_LB_IN3, MM_PER_INCH, MPA_PER_PSI};
use std::f64::consts::PI;

/// In N/mm. Under this, teeth are less stiff and resonate sooner.
pub const FULL_LOAD: f64 = 100.0;
/// Of N: where resonance ends, and where the teeth have run clear of it.
pub const END_OF_RESONANCE: f64 = 1.15;
pub const SUPERCRITICAL: f64 = 1.5;
/// Kv goes no higher, except in resonance.
pub const GREATEST: f64 = 2.0;
/// Tip relief counts only in classes finer than this.
pub const COARSE_CLASS: u8 = 6;

#[derive(Clone, Copy, PartialEq)]
pub enum Range {
    Subcritical,
    Resonant,
    Intermediate,
    Supercritical,
}

/// What the parts of the excitation are weighed by. They go by the total contact ratio.
pub struct Weights {
    pub profile: f64,
    pub relief: f64,
    pub relief_in_resonance: f64,
    pub profile_when_fast: f64,
    pub when_fast: f64,
}

impl Weights {
    /// C1 and C5.
    pub const PITCH: f64 = 0.32;
    pub const PITCH_WHEN_FAST: f64 = 0.47;

    /// C2, C3, C4, C6 and C7, for εγ.
    pub fn at(contact: f64) -> Self {
        let when_fast = 0.875 + 0.125 * (PI * (contact.clamp(1.5, 2.5) - 2.0)).sin();
        if contact <= 2.0 {
            return Self {
                profile: 0.34,
                relief: 0.23,
                relief_in_resonance: 0.90,
                profile_when_fast: 0.47,
                when_fast,
            };
        }
        Self {
            profile: 0.57 / (contact - 0.3),
            relief: 0.096 / (contact - 1.56),
            relief_in_resonance: (0.57 - 0.05 * contact) / (contact - 1.44),
            profile_when_fast: 0.12 / (contact - 1.74),
            when_fast,
        }
    }
}

/// The masses, the spring and the errors that shake it, which are the same under every load.
pub struct Oscillator {
    errors: Errors,
    /// c′ under a full load, in N/(mm µm).
    full_stiffness: f64,
    /// mred, in kg/mm.
    mass: f64,
}

/// The pair under one load, at one speed.
#[derive(Clone, Copy)]
pub struct Dynamics {
    /// w = KA Ft / b, in N/mm.
    pub load: f64,
    /// In m/s.
    pub velocity: f64,
    pub errors: Errors,
    /// c′ of one pair of teeth and cγα of the mesh, in N/(mm µm).
    pub single_stiffness: f64,
    pub mesh_stiffness: f64,
    /// N: the speed over that of resonance.
    pub speed_ratio: f64,
    /// Bp, Bf and Bk: what the errors of pitch and of profile, and the lack of relief, are to the teeth's deflection.
    pub of_pitch: f64,
    pub of_profile: f64,
    pub of_relief: f64,
}

impl Gearing<'_> {
    /// c′th in N/(mm µm), of solid steel spur gears. It was fitted for x1 ≥ x2, and for sums of shift from −0.5 to 2.
    pub fn theoretical_stiffness(&self) -> f64 {
        let mesh = self.mesh();
        let [z1, z2] = each(|member| virtual_teeth(mesh, member));
        let [x1, x2] = mesh.teeth.map(|tooth| tooth.shift);
        let mut flexibility = 0.04723 + (0.15551 - 0.11654 * x1) / z1 - 0.00635 * x1 - 0.00193 * x2
            + 0.00529 * x1 * x1
            + 0.00182 * x2 * x2;
        if mesh.gear_type() == GearType::External {
            flexibility += (0.25791 - 0.24188 * x2) / z2;
        }
        flexibility.recip()
    }

    /// CB = (1 + 0.5 (1.2 − hfP)) (1 − 0.02 (20 − αn)), for the basic rack.
    pub fn basic_rack_factor(&self) -> f64 {
        let dedendum = root::cutter_addendum(self.mesh(), &self.drive.load.build);
        (1.0 + 0.5 * (1.2 - dedendum))
            * (1.0 - 0.02 * (20.0 - self.drive.pair.profile.pressure_angle))
    }

    /// E / 206 000, with E = 2 E1 E2 / (E1 + E2).
    pub fn modulus_against_steel(&self) -> f64 {
        let [pinion, gear] = self
            .drive
            .metals
            .map(|metal| metal.elastic.modulus * MPA_PER_PSI);
        2.0 * pinion * gear / (pinion + gear) / 206_000.0
    }

    /// c′ = 0.8 c′th CB cos β (E / 206 000), under a full load. The blanks are taken as solid.
    fn full_stiffness(&self) -> f64 {
        0.8 * self.theoretical_stiffness()
            * self.basic_rack_factor()
            * self.mesh().basic_rack.helix.cos
            * self.modulus_against_steel()
    }

    /// m* = π ρ (dm⁴ − di⁴) / (8 db²) in kg/mm: a wheel's inertia, as a mass on the line of action for each mm of face.
    fn line_mass(&self, member: Member) -> f64 {
        let tooth = &self.mesh().teeth[member];
        let kg_mm3 = self.drive.metals[member].elastic.density * KG_M3_PER_LB_IN3 / 1e9;
        let mean = (tooth.tip_radius + tooth.root_radius) * self.module;
        let bore = self.drive.pair.blanks[member]
            .bore
            .map_or(0.0, |bore| bore.diameter * MM_PER_INCH);
        let base = 2.0 * tooth.base_radius * self.module;
        PI * kg_mm3 * (mean.powi(4) - bore.powi(4)) / (8.0 * base * base)
    }

    /// 1 / mred = 1 / m1* + 1 / m2*. A ring or a rack counts as too heavy to move.
    ///
    /// A sun is shared by p planets, so 1 / mred = 1 / m*planet + p / m*sun. The standard gives that, and the planet's own mass
    /// against the ring, for a fixed ring. We take both for a ring that turns too.
    pub fn reduced_mass(&self) -> f64 {
        if self.mesh().gear_type() != GearType::External {
            return self.line_mass(Member::Pinion);
        }
        let mut masses = each(|member| self.line_mass(member));
        if let Some(seat) = self.drive.pair.seat {
            masses[seat.planet.mate()] /= f64::from(seat.planets);
        }
        let [pinion, gear] = masses;
        pinion * gear / (pinion + gear)
    }

    /// Ca in µm. With none given it is what running in leaves: the members' mean of (σHlim / 97 − 18.45)² / 18 + 1.5.
    pub fn tip_relief(&self) -> f64 {
        let given = self.surfaces().tip_relief;
        if given > 0.0 {
            return given;
        }
        let worn = |limit: f64| (limit / 97.0 - 18.45).powi(2) / 18.0 + 1.5;
        let [pinion, gear] = self.flank_limits.map(|limit| limit.map_or(0.0, worn));
        (pinion + gear) / 2.0
    }

    pub fn oscillator(&self) -> Oscillator {
        Oscillator {
            errors: self.errors(),
            full_stiffness: self.full_stiffness(),
            mass: self.reduced_mass(),
        }
    }

    /// For KA Ft in N, at a share of the duty's own speed.
    pub fn dynamics(&self, force: f64, speed_share: f64) -> Dynamics {
        self.excited(&self.oscillator(), force, speed_share)
    }

    /// The same, for one of many loads. Under a light one, c′ falls by (w / 100)^¼.
    pub fn excited(&self, oscillator: &Oscillator, force: f64, speed_share: f64) -> Dynamics {
        let load = force / self.face;
        let velocity = self.velocity * speed_share;
        let errors = oscillator.errors;
        let of_light_load = (load / FULL_LOAD).min(1.0).sqrt().sqrt();
        let single_stiffness = oscillator.full_stiffness * of_light_load;
        let mesh_stiffness = single_stiffness * (0.75 * self.mesh().contact_ratio + 0.25);

        let rpm = self.drive.speeds()[Member::Pinion] * speed_share;
        let teeth = f64::from(self.mesh().teeth[Member::Pinion].count());
        let speed_ratio = rpm * PI * teeth * (oscillator.mass / mesh_stiffness).sqrt() / 30_000.0;

        let deflection = load / single_stiffness;
        let after_running_in = |error: f64| (error - self.running_in(error, velocity)) / deflection;
        let of_relief = if self.drive.quality.0 >= COARSE_CLASS {
            1.0
        } else {
            (1.0 - self.tip_relief() / deflection).abs()
        };
        Dynamics {
            load,
            velocity,
            errors,
            single_stiffness,
            mesh_stiffness,
            speed_ratio,
            of_pitch: after_running_in(errors.base_pitch),
            of_profile: after_running_in(errors.profile_form),
            of_relief,
        }
    }
}

impl Dynamics {
    /// Resonance begins at NS = 0.5 + 0.35 √(min(w, 100) / 100).
    pub fn range(&self) -> Range {
        let start = 0.5 + 0.35 * (self.load / FULL_LOAD).min(1.0).sqrt();
        match self.speed_ratio {
            ratio if ratio <= start => Range::Subcritical,
            ..=END_OF_RESONANCE => Range::Resonant,
            ..SUPERCRITICAL => Range::Intermediate,
            _ => Range::Supercritical,
        }
    }

    /// Kv = 1 + 0.32 Bp + C2 Bf + C4 Bk.
    pub fn in_resonance(&self, weights: &Weights) -> f64 {
        1.0 + Weights::PITCH * self.of_pitch
            + weights.profile * self.of_profile
            + weights.relief_in_resonance * self.of_relief
    }

    /// Kv = 0.47 Bp + C6 Bf + C7.
    pub fn when_fast(&self, weights: &Weights) -> f64 {
        Weights::PITCH_WHEN_FAST * self.of_pitch
            + weights.profile_when_fast * self.of_profile
            + weights.when_fast
    }

    /// Kv, for εγ.
    pub fn factor(&self, total_contact_ratio: f64) -> f64 {
        self.weighed(&Weights::at(total_contact_ratio))
    }

    /// Kv. Below resonance it is 1 + N (0.32 Bp + C2 Bf + C3 Bk).
    pub fn weighed(&self, weights: &Weights) -> f64 {
        let unbounded = match self.range() {
            Range::Subcritical => {
                let excitation = Weights::PITCH * self.of_pitch
                    + weights.profile * self.of_profile
                    + weights.relief * self.of_relief;
                1.0 + self.speed_ratio * excitation
            }
            Range::Resonant => return self.in_resonance(weights).max(1.0),
            Range::Intermediate => {
                let between = Reading {
                    from: (END_OF_RESONANCE, self.in_resonance(weights)),
                    to: (SUPERCRITICAL, self.when_fast(weights)),
                };
                between.at(self.speed_ratio)
            }
            Range::Supercritical => self.when_fast(weights),
        };
        unbounded.clamp(1.0, GREATEST)
    }
}
