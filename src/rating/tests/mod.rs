mod factors;
mod geometry;

use super::*;
use crate::geometry::*;

/// Standard teeth of module 1 in 300 HB steel.
pub fn pair(teeth: [u32; 2], method: Method, pressure_angle: f64) -> Pair {
    let plain = Pair::plain(Pitch::Module(1.0), teeth, 1000.0, Metal::through_hardened(method, 1, 300.0));
    Pair { method, pressure_angle, cutter: Cutter::usual(method, pressure_angle, plain.tooth_system), ..plain }
}

pub fn mesh(pair: &Pair) -> Mesh {
    Mesh::new(&pair.form()).unwrap()
}

#[track_caller]
pub fn assert_near(got: f64, expected: f64, tolerance: f64) {
    assert!((got - expected).abs() <= tolerance, "got {got}, expected {expected} within {tolerance}");
}
