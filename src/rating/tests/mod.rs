mod factors;
mod geometry;
mod helical;

use super::*;
use crate::geometry::{Impossible, Member, Mesh, Pair, Pitch, ShapeCheck, ToothSystem};
use std::ops::{Deref, DerefMut};

/// A drive, and the method to rate it by.
#[derive(Clone)]
pub struct Case {
    pub method: Method,
    pub drive: Drive,
}

impl Deref for Case {
    type Target = Drive;

    fn deref(&self) -> &Drive {
        &self.drive
    }
}

impl DerefMut for Case {
    fn deref_mut(&mut self) -> &mut Drive {
        &mut self.drive
    }
}

/// Standard teeth of module 1 in 300 HB steel.
pub fn pair(teeth: [u32; 2], method: Method, pressure_angle: f64) -> Case {
    let steel = Metal::through_hardened(method.allowables(), 1, 300.0);
    let mut drive = Drive::reference(Pitch::Module(1.0), teeth, 1000.0, steel);
    drive.pair.profile.pressure_angle = pressure_angle;
    with_system(Case { method, drive }, ToothSystem::FullDepth)
}

pub fn changed(mut case: Case, change: impl FnOnce(&mut Pair)) -> Case {
    change(&mut case.pair);
    case
}

/// With that system's usual cutter.
pub fn with_system(mut case: Case, system: ToothSystem) -> Case {
    let cutter = case.method.cutter(
        case.pair.profile.pressure_angle,
        system,
        case.pair.profile.is_helical(),
    );
    case.load.build.cutter_addendum = cutter.addendum;
    changed(case, |pair| {
        (pair.profile.system, pair.profile.tip_radius) = (system, cutter.tip_radius)
    })
}

pub fn rate(case: &Case) -> Result<Rating, Impossible> {
    super::rate(case.method, case)
}

pub fn shape(case: &Case) -> Result<shape::GeometryFactors, Impossible> {
    case.method
        .shape(case)
        .map(|shape| shape.factors(&case.pair))
}

pub fn mesh(drive: &Drive) -> Mesh {
    Mesh::new(&drive.pair.form()).unwrap()
}

#[track_caller]
pub fn assert_near(got: f64, expected: f64, tolerance: f64) {
    assert!(
        (got - expected).abs() <= tolerance,
        "got {got}, expected {expected} within {tolerance}"
    );
}
