//! The counts of a set, and what follows from them alone. Lengths are in modules and angles in radians.

use super::{Seat, SetMember, SetMesh};
use crate::geometry::{Member, are_hunting};
use std::f64::consts::PI;

pub const MOST_PLANETS: u32 = 8;
/// The sun that the room for the planets is reckoned with, before any teeth are known.
pub const TYPICAL_SUN: u32 = 20;
/// The usual least gap between neighbouring planets' tips. It is one maker's rule, so we call it an estimate.
pub const LEAST_TIP_GAP: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SetTeeth {
    pub sun: u32,
    pub planet: u32,
    pub ring: u32,
    /// How many planets there are, equally spaced.
    pub planets: u32,
}

/// When the planets' teeth come into mesh. Source: KISSsoft's help and Drivetrain Hub's notebooks, at second hand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Phasing {
    /// All at once: their ripples of torque add up, and their radial forces cancel.
    InPhase,
    /// One after another: the radial forces add up, and the ripples cancel.
    Sequential,
    /// Both cancel.
    CounterPhase,
}

impl SetTeeth {
    pub fn of(self, member: SetMember) -> u32 {
        [self.sun, self.planet, self.ring][member]
    }

    /// k = zr / zs. The planets have no part in any ratio.
    pub fn basic_ratio(self) -> f64 {
        f64::from(self.ring) / f64::from(self.sun)
    }

    /// zr − zs − 2 zp. Unless it is 0, the two meshes share their centres only by shifts.
    pub fn spare_teeth(self) -> i64 {
        i64::from(self.ring) - i64::from(self.sun) - 2 * i64::from(self.planet)
    }

    /// Equally spaced planets go in only if (zs + zr) / N is whole.
    pub fn assembles(self) -> bool {
        (self.sun + self.ring).is_multiple_of(self.planets)
    }

    /// Between neighbouring planets: 2 a sin(180° / N) − da. `None` for one planet.
    pub fn tip_gap(self, centers: f64, planet_tip_radius: f64) -> Option<f64> {
        if self.planets == 1 {
            return None;
        }
        let apart = 2.0 * centers * (PI / f64::from(self.planets)).sin();
        Some(apart - 2.0 * planet_tip_radius)
    }

    /// The greatest k at which unshifted spur planets keep the usual gap:
    /// 1 + k = 2 (zs − 2 − gap) / (zs (1 − sin(180° / N))). One or two planets set no limit.
    pub fn greatest_basic_ratio(sun: u32, planets: u32) -> f64 {
        if planets <= 2 {
            return f64::INFINITY;
        }
        let sun = f64::from(sun);
        let sine = (PI / f64::from(planets)).sin();
        2.0 * (sun - 2.0 - LEAST_TIP_GAP) / (sun * (1.0 - sine)) - 1.0
    }

    /// `None` for one planet.
    pub fn phasing(self) -> Option<Phasing> {
        if self.planets == 1 {
            return None;
        }
        let left_over = self.sun % self.planets;
        Some(if left_over == 0 {
            Phasing::InPhase
        } else if left_over == 1 || left_over == self.planets - 1 {
            Phasing::Sequential
        } else {
            Phasing::CounterPhase
        })
    }

    pub fn is_hunting(self) -> bool {
        are_hunting([self.sun, self.planet]) && are_hunting([self.planet, self.ring])
    }

    pub fn seat(self, mesh: SetMesh) -> Seat {
        let planet = if mesh == SetMesh::Sun && self.sun <= self.planet {
            Member::Gear
        } else {
            Member::Pinion
        };
        Seat {
            mesh,
            planet,
            planets: self.planets,
        }
    }
}
