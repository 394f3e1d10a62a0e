//! The root fillet that a rack-shaped cutter leaves. Lengths are in modules and angles in radians.

use super::involute::Angle;
use std::f64::consts::FRAC_PI_4;

/// The path that the cutter's rounded tip cuts as the blank rolls along it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trochoid {
    /// The blank's pitch radius.
    pub radius: f64,
    /// The tip's radius, ρ.
    pub tip_radius: f64,
    /// From the pitch line down to the tip's centre: b = h − x − ρ.
    pub depth: f64,
    /// From the tooth's centre line across to the tip's centre: u = π/4 + (h − ρ) tan φ + ρ / cos φ.
    pub offset: f64,
}

/// A point of the fillet: across the tooth's centre line, and along it from the gear's centre.
pub struct FilletPoint {
    pub x: f64,
    pub y: f64,
    /// The derivatives of x and y with respect to the normal's angle.
    pub dx: f64,
    pub dy: f64,
    /// a − θ, and its derivative.
    pub slope: Angle,
    pub dslope: f64,
}

impl Trochoid {
    /// For a blank of this pitch radius and shift x, and a cutter of this pressure angle φ, addendum h and tip radius ρ.
    pub fn new(radius: f64, angle: Angle, addendum: f64, tip_radius: f64, shift: f64) -> Self {
        let offset = FRAC_PI_4 + (addendum - tip_radius) * angle.tan() + tip_radius / angle.cos;
        Self {
            radius,
            tip_radius,
            depth: addendum - shift - tip_radius,
            offset,
        }
    }

    /// The same for a cutter that is stretched along its pitch line, as a helical one is in the transverse plane.
    /// The point of its tip that has this normal cuts as a sharp corner there would, when its stretched normal passes through
    /// the pitch point.
    pub fn stretched_point(&self, a: f64, stretch: f64) -> FilletPoint {
        let (sin, cos) = a.sin_cos();
        let corner = Self {
            tip_radius: 0.0,
            depth: self.depth + self.tip_radius * sin,
            offset: (self.offset - self.tip_radius * cos) * stretch,
            ..*self
        };
        corner.point((sin * stretch).atan2(cos))
    }

    /// The point cut while the tip's normal is at angle `a` to the pitch line; a = 90° is on the root circle.
    /// θ = (u + b / tan a) / R, k = b / sin a + ρ, X = R sin θ − k cos(a − θ), Y = R cos θ − k sin(a − θ).
    pub fn point(&self, a: f64) -> FilletPoint {
        let normal = Angle::new(a);
        let roll = Angle::new((self.offset + self.depth / normal.tan()) / self.radius);
        // By the formulas for a difference, which saves a sine and a cosine.
        let slope = Angle {
            radians: a - roll.radians,
            sin: normal.sin * roll.cos - normal.cos * roll.sin,
            cos: normal.cos * roll.cos + normal.sin * roll.sin,
        };
        let k = self.depth / normal.sin + self.tip_radius;
        // −R dθ/da. It and the names that begin with d are derivatives with respect to a.
        let unroll = self.depth / (normal.sin * normal.sin);
        let dk = -unroll * normal.cos;
        let dslope = 1.0 + unroll / self.radius;
        FilletPoint {
            x: self.radius * roll.sin - k * slope.cos,
            y: self.radius * roll.cos - k * slope.sin,
            dx: -unroll * roll.cos - dk * slope.cos + k * slope.sin * dslope,
            dy: unroll * roll.sin - dk * slope.sin - k * slope.cos * dslope,
            slope,
            dslope,
        }
    }
}
