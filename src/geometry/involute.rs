//! The involute function, and the angles that it is taken of.

use std::f64::consts::FRAC_PI_2;

/// The pressure angle with the functions of it that every step needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Angle {
    pub radians: f64,
    pub sin: f64,
    pub cos: f64,
}

impl Angle {
    pub const ZERO: Self = Self {
        radians: 0.0,
        sin: 0.0,
        cos: 1.0,
    };

    pub fn new(radians: f64) -> Self {
        let (sin, cos) = radians.sin_cos();
        Self { radians, sin, cos }
    }

    pub fn tan(self) -> f64 {
        self.sin / self.cos
    }

    /// The involute function, tan φ − φ: how far round its base circle an involute has come, where its pressure angle is φ.
    pub fn inv(self) -> f64 {
        self.tan() - self.radians
    }
}

/// inv φ = tan φ − φ.
pub fn involute(angle: f64) -> f64 {
    angle.tan() - angle
}

/// The angle in radians with a given involute, which must be positive.
///
/// It is Newton's method, with inv′ φ = tan²φ. Both first guesses lie above the answer, since inv φ > φ³/3 and
/// inv φ > tan φ − π/2. From there it converges without overshooting, inv being convex.
pub fn arc_involute(value: f64) -> f64 {
    const MOST_STEPS: u32 = 50;
    const SETTLED_RADIANS: f64 = 1e-13;

    let mut angle = (3.0 * value).cbrt().min((value + FRAC_PI_2).atan());
    for _ in 0..MOST_STEPS {
        let tan = angle.tan();
        let step = (tan - angle - value) / (tan * tan);
        angle -= step;
        if step.abs() < SETTLED_RADIANS {
            break;
        }
    }
    angle
}
