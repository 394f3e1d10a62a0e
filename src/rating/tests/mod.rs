mod factors;
mod geometry;

use super::*;
use crate::geometry::{Impossible, Member, Mesh, Pair, Pitch, ShapeCheck, ToothSystem};

/// Standard teeth of module 1 in 300 HB steel.
pub fn pair(teeth: [u32; 2], method: Method, pressure_angle: f64) -> Drive {
    let mut drive = Drive::reference(Pitch::Module(1.0), teeth, 1000.0, Metal::through_hardened(method, 1, 300.0));
    (drive.load.method, drive.pair.profile.pressure_angle) = (method, pressure_angle);
    with_system(drive, ToothSystem::FullDepth)
}

pub fn changed(mut drive: Drive, change: impl FnOnce(&mut Pair)) -> Drive {
    change(&mut drive.pair);
    drive
}

/// With that system's usual cutter.
pub fn with_system(mut drive: Drive, system: ToothSystem) -> Drive {
    let cutter = Cutter::usual(drive.load.method, drive.pair.profile.pressure_angle, system);
    drive.load.build.cutter_addendum = cutter.addendum;
    changed(drive, |pair| (pair.profile.system, pair.profile.tip_radius) = (system, cutter.tip_radius))
}

pub fn shape(drive: &Drive) -> Result<Shape, Impossible> {
    Shape::new(&drive.pair, &drive.load)
}

pub fn mesh(drive: &Drive) -> Mesh {
    Mesh::new(&drive.pair.form()).unwrap()
}

#[track_caller]
pub fn assert_near(got: f64, expected: f64, tolerance: f64) {
    assert!((got - expected).abs() <= tolerance, "got {got}, expected {expected} within {tolerance}");
}
