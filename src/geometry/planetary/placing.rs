//! Where each gear of a set stands, and how it is turned so that it meshes. Lengths are in modules and angles in radians.
//!
//! Angles are anticlockwise from the x axis. On helical teeth they hold in one transverse section, and the hands keep them
//! true in every other. The equations are derived: shifts do not enter them, since a shifted tooth keeps its middle.

use super::{SetMember, SetTeeth};
use crate::geometry::outline::Point;
use std::f64::consts::{PI, TAU};

/// How far the sun and the carrier have turned, which settles the rest.
#[derive(Clone, Copy, Debug, Default)]
pub struct SetPose {
    pub sun: f64,
    pub carrier: f64,
}

/// One gear in its place.
#[derive(Clone, Copy, Debug)]
pub struct Stance {
    pub member: SetMember,
    /// Which planet it is, from 0. It is 0 for the sun and the ring.
    pub number: u32,
    pub centre: Point,
    /// The direction of the middle of one tooth.
    pub turn: f64,
}

impl Stance {
    /// Takes a point of the gear as it is drawn alone, with a tooth on the x axis.
    pub fn place(&self, (x, y): Point) -> Point {
        let (sin, cos) = self.turn.sin_cos();
        (
            self.centre.0 + x * cos - y * sin,
            self.centre.1 + x * sin + y * cos,
        )
    }
}

impl SetTeeth {
    /// The sun, each planet in turn, and the ring. The centres come out in the unit of `centers`.
    pub fn stances(self, centers: f64, pose: SetPose) -> Vec<Stance> {
        let on_axis = |member, turn| Stance {
            member,
            number: 0,
            centre: (0.0, 0.0),
            turn,
        };
        let mut stances = vec![on_axis(SetMember::Sun, pose.sun)];
        for number in 0..self.planets {
            let bearing = pose.carrier + TAU * f64::from(number) / f64::from(self.planets);
            stances.push(Stance {
                member: SetMember::Planet,
                number,
                centre: (centers * bearing.cos(), centers * bearing.sin()),
                turn: self.planet_turn(bearing, pose),
            });
        }
        stances.push(on_axis(SetMember::Ring, self.ring_turn(pose)));
        stances
    }

    /// Whether that planet meets a space of the ring when it is in mesh with the sun: i (zs + zr) / N must be whole.
    /// The first always does.
    pub fn takes_planet(self, number: u32) -> bool {
        (number * (self.sun + self.ring)).is_multiple_of(self.planets)
    }

    /// θp = ψ + π + (zs (ψ − θs) − π) / zp, for a planet in the direction ψ.
    /// With a tooth of the sun pointing at it, it would show the sun a space. It has rolled on from there.
    fn planet_turn(self, bearing: f64, pose: SetPose) -> f64 {
        let rolled = f64::from(self.sun) * (bearing - pose.sun);
        bearing + PI + (rolled - PI) / f64::from(self.planet)
    }

    /// θr = ((zs + zr) θc − zs θs + π (zp mod 2)) / zr.
    /// Opposite its space, an even planet has another space and an odd one has a tooth.
    fn ring_turn(self, pose: SetPose) -> f64 {
        let rolled =
            f64::from(self.sun + self.ring) * pose.carrier - f64::from(self.sun) * pose.sun;
        (rolled + PI * f64::from(self.planet % 2)) / f64::from(self.ring)
    }
}
