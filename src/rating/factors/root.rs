//! The root fillet that a rack cuts, and the bending geometry factor J that follows from it (AGMA 908).
//! Lengths are in modules and angles in radians.

use crate::rating::mesh::{Angle, Tooth};
use crate::rating::{Form, Member};
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

/// The path that a rack's rounded tip cuts as the blank rolls along it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trochoid {
    /// The blank's pitch radius.
    pub radius: f64,
    /// The tip's radius, ρ.
    pub tip: f64,
    /// From the pitch line down to the tip's centre: b = h − x − ρ.
    pub depth: f64,
    /// From the tooth's centre line across to the tip's centre: u = π/4 + (h − ρ) tan φ + ρ / cos φ.
    pub offset: f64,
}

/// A point of the fillet: across the tooth's centre line, and along it from the gear's centre.
struct FilletPoint {
    x: f64,
    y: f64,
    /// The derivatives of x and y with respect to the normal's angle.
    dx: f64,
    dy: f64,
    /// a − θ, and its derivative.
    slope: Angle,
    dslope: f64,
}

impl Trochoid {
    pub fn new(radius: f64, angle: Angle, addendum: f64, tip: f64, shift: f64) -> Self {
        let offset = FRAC_PI_4 + (addendum - tip) * angle.tan() + tip / angle.cos;
        Self { radius, tip, depth: addendum - shift - tip, offset }
    }

    /// The point cut while the tip's normal is at angle `a` to the pitch line; a = 90° is on the root circle.
    /// θ = (u + b / tan a) / R, k = b / sin a + ρ, X = R sin θ − k cos(a − θ), Y = R cos θ − k sin(a − θ).
    fn point(&self, a: f64) -> FilletPoint {
        let normal = Angle::new(a);
        let roll = Angle::new((self.offset + self.depth / normal.tan()) / self.radius);
        let slope = Angle {
            radians: a - roll.radians,
            sin: normal.sin * roll.cos - normal.cos * roll.sin,
            cos: normal.cos * roll.cos + normal.sin * roll.sin,
        };
        let k = self.depth / normal.sin + self.tip;
        let unroll = self.depth / (normal.sin * normal.sin);
        let (dk, dslope) = (-unroll * normal.cos, 1.0 + unroll / self.radius);
        FilletPoint {
            x: self.radius * roll.sin - k * slope.cos,
            y: self.radius * roll.cos - k * slope.sin,
            dx: -unroll * roll.cos - dk * slope.cos + k * slope.sin * dslope,
            dy: unroll * roll.sin - dk * slope.sin - k * slope.cos * dslope,
            slope,
            dslope,
        }
    }

    pub fn at(&self, a: f64) -> (f64, f64) {
        let point = self.point(a);
        (point.x, point.y)
    }

    /// Where the Lewis parabola with its apex at radius `apex` touches the fillet: 2 (rL − Y) tan(a − θ) = X.
    /// Newton's method, kept inside a shrinking bracket.
    fn tangent_point(&self, apex: f64) -> Option<FilletPoint> {
        // With the tip's centre outside the pitch circle the path has a cusp, and beyond it is no part of the tooth.
        let cusp = if self.depth < 0.0 { (-self.depth / self.radius).sqrt().asin() } else { 0.0 };
        let (mut low, mut high) = (cusp.max(0.01), FRAC_PI_2);
        let mut a = 0.5 + 2.4 / self.radius;
        for _ in 0..60 {
            let point = self.point(a);
            let (height, slope) = (apex - point.y, point.slope);
            let miss = 2.0 * height * slope.tan() - point.x;
            if miss.abs() < 1e-9 || a - cusp < 1e-9 {
                return (height > 0.0 && point.x > 0.0).then_some(point);
            }
            if miss > 0.0 && slope.radians > 0.0 {
                high = a
            } else {
                low = a
            }
            let rate = 2.0 * height * point.dslope / slope.cos.powi(2) - 2.0 * point.dy * slope.tan() - point.dx;
            let next = a - miss / rate;
            a = if next > low && next < high { next } else { (low + high) / 2.0 };
        }
        None
    }
}

/// The tooth's weakest section under load.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RootSection {
    /// φL, between the load and the normal to the tooth's centre line.
    pub load_angle: f64,
    /// sF
    pub thickness: f64,
    /// hF
    pub height: f64,
    /// ρF = ρ + b² / (R + b)
    pub fillet_radius: f64,
    /// Kf = H + (sF/ρF)^L (sF/hF)^M
    pub concentration: f64,
    /// The share of the constructed J that undercut leaves.
    pub undercut_share: f64,
    pub j: f64,
}

/// Dolan and Broghamer's H, L and M for a pressure angle in radians, as AGMA 908 fits them.
pub fn concentration_constants(angle: f64) -> [f64; 3] {
    [0.331 - 0.436 * angle, 0.324 - 0.492 * angle, 0.261 + 0.545 * angle]
}

impl RootSection {
    /// J = 1 / (Kf (cos φL / cos φw) (6 hF/sF² − tan φL / sF)), for a load `load` along the line of action from the
    /// base circle: φL = c/Rb − inv φ − s/N and rL = Rb / cos φL. Holds for teeth that are not undercut.
    pub fn new(form: &Form, member: Member, tooth: &Tooth, [angle, operating]: [Angle; 2], load: f64) -> Option<Self> {
        let cutter = form.cutter;
        // Thinning is taken as sinking the cutter deeper.
        let sunk_shift = form.shift[member] - cutter.thinning / (2.0 * angle.tan());
        let fillet = Trochoid::new(tooth.radius, angle, cutter.addendum, cutter.tip_radius, sunk_shift);
        let load_angle = Angle::new(load / tooth.base_radius - tooth.base_half_angle);
        let apex = tooth.base_radius / load_angle.cos;
        let point = fillet.tangent_point(apex)?;
        let (thickness, height) = (2.0 * point.x, apex - point.y);
        let fillet_radius = fillet.tip + fillet.depth.powi(2) / (tooth.radius + fillet.depth);
        let [h, l, m] = concentration_constants(angle.radians);
        let concentration = h + (l * (thickness / fillet_radius).ln() + m * (thickness / height).ln()).exp();
        let bending = 6.0 * height / thickness.powi(2) - load_angle.tan() / thickness;
        let j = operating.cos / (concentration * load_angle.cos * bending);
        (j > 0.0 && j < 2.0).then_some(Self {
            load_angle: load_angle.radians,
            thickness,
            height,
            fillet_radius,
            concentration,
            undercut_share: 1.0,
            j,
        })
    }
}
