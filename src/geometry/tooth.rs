//! One gear's tooth, with no mate. Lengths are in modules and angles in radians.

use super::involute::Angle;
use crate::math::at_least;
use std::f64::consts::FRAC_PI_2;

/// The rack that defines a tooth system, and that the teeth are taken to be cut by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BasicRack {
    pub angle: Angle,
    pub addendum: f64,
    pub dedendum: f64,

    /// Of the cutter's teeth, as asked for. It may be too large to fit them.
    pub tip_radius: f64,
}

impl BasicRack {
    /// s = π/2 + 2 x tan φ.
    pub fn nominal_thickness(&self, shift: f64) -> f64 {
        FRAC_PI_2 + 2.0 * shift * self.angle.tan()
    }

    /// The least shift that avoids undercut: x = a − N sin²φ / 2, from the textbook limit N = 2 (a − x) / sin²φ.
    pub fn least_shift(&self, teeth: u32) -> f64 {
        self.addendum - f64::from(teeth) * self.angle.sin.powi(2) / 2.0
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tooth {
    /// How many teeth the gear has.
    pub count: u32,
    pub shift: f64,
    /// How much thinner than nominal it is cut, for backlash.
    pub thinning: f64,
    pub radius: f64,
    pub base_radius: f64,
    pub tip_radius: f64,
    /// Rr = N/2 − (b − x).
    pub root_radius: f64,
    /// Along the line of action, from the base circle to the tip: √(Ro² − Rb²). It is 0 for a tip inside that circle.
    pub reach: f64,
    /// On the pitch circle, as cut: s = π/2 + 2 x tan φ − thinning.
    pub thickness: f64,
    /// Half the angle that the tooth spans on its base circle: s/N + inv φ.
    pub base_half_angle: f64,
}

impl Tooth {
    /// With no tip radius given, the tooth has its full addendum.
    pub fn new(rack: &BasicRack, count: u32, shift: f64, tip_radius: Option<f64>, thinning: f64) -> Self {
        let radius = f64::from(count) / 2.0;
        let base_radius = radius * rack.angle.cos;
        let tip_radius = tip_radius.unwrap_or(radius + rack.addendum + shift);
        let root_radius = radius - rack.dedendum + shift;
        let thickness = rack.nominal_thickness(shift) - thinning;
        let reach = (tip_radius.powi(2) - base_radius.powi(2)).max(0.0).sqrt();
        let base_half_angle = thickness / (2.0 * radius) + rack.angle.inv();
        Self { count, shift, thinning, radius, base_radius, tip_radius, root_radius, reach, thickness, base_half_angle }
    }

    /// The same tooth, cut thinner by so much more.
    pub fn thinned(&self, by: f64) -> Self {
        Self {
            thinning: self.thinning + by,
            thickness: self.thickness - by,
            base_half_angle: self.base_half_angle - by / (2.0 * self.radius),
            ..*self
        }
    }

    /// The chord across the tooth on the pitch circle, N sin θ with θ = s/N, and its depth below the tip,
    /// a + N (1 − cos θ) / 2. Source: SDP/SI, table 10-1.
    pub fn chordal(&self) -> [f64; 2] {
        let (sin, cos) = (self.thickness / (2.0 * self.radius)).sin_cos();
        [2.0 * self.radius * sin, self.tip_radius - self.radius * cos]
    }

    pub fn whole_depth(&self) -> f64 {
        self.tip_radius - self.root_radius
    }

    /// By the textbook limit, which takes a sharp cutter.
    pub fn lacks_shift(&self, rack: &BasicRack) -> bool {
        !at_least(self.shift, rack.least_shift(self.count))
    }

    /// Along the line of action, from the base circle to a radius: √(r² − Rb²).
    pub fn roll(&self, radius: f64) -> f64 {
        (radius.powi(2) - self.base_radius.powi(2)).max(0.0).sqrt()
    }

    /// Half the angle that the tooth spans at a radius, from the base circle outward.
    pub fn half_angle(&self, radius: f64) -> f64 {
        let roll = ((radius / self.base_radius).powi(2) - 1.0).max(0.0).sqrt();
        self.base_half_angle - (roll - roll.atan())
    }

    /// to = Do (s/D + inv φ − inv φo), with cos φo = Db/Do. Negative for a pointed tooth.
    pub fn top_land(&self) -> f64 {
        2.0 * self.tip_radius * self.half_angle(self.tip_radius)
    }
}
