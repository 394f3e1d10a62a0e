//! A duty cycle, by Miner's rule (AGMA 2101, annex D, at second hand).
//!
//! The drive is rated at its heaviest step. The cycle then enters through one life factor for each member and mode: the
//! YN or ZN at which the damage of all the steps, Σ n / N, comes to 1.

use super::factors::life::{self, LifeChart};
use super::factors::load::Dynamic;
use super::{Drive, Factor, Mode, Step};
use crate::geometry::{Member, Mesh};

/// What one step does to a member.
#[derive(Clone, Copy)]
pub struct Level {
    /// As a share of the heaviest step's.
    pub stress: f64,
    pub cycles: f64,
}

/// Each step's load on the teeth, as a share of the heaviest step's. Kv follows each step's speed, and Km does not change.
pub fn tooth_loads(drive: &Drive, dynamic: Dynamic) -> Vec<f64> {
    let steps = drive.load.steps();
    let kv_varies = steps.len() > 1 && drive.load.overrides.of_pair(Factor::Kv).is_none();
    // Where Kv is the same for every step it cancels, and any speed will do.
    let velocity = if kv_varies && let Ok(mesh) = Mesh::new(&drive.pair.form()) {
        drive.load.duty.velocity(drive.pair.diameters(&mesh))
    } else {
        0.0
    };
    let curve = Dynamic {
        divides: false,
        ..dynamic
    };
    let heaviest = curve.at(velocity);
    let load = |step: &Step| step.torque * curve.at(velocity * step.speed) / heaviest;
    steps.iter().map(load).collect()
}

/// One for each step, or just one for a steady load.
pub fn levels(drive: &Drive, tooth_loads: &[f64], mode: Mode, member: Member) -> Vec<Level> {
    let cycles = life::cycles(drive)[member];
    let mean_speed = drive.load.mean_speed();
    let level = |(step, &load): (&Step, &f64)| Level {
        // Bending stress grows with the load, and contact stress with its root.
        stress: if mode.load_exponent() == 1 {
            load
        } else {
            load.sqrt()
        },
        cycles: cycles * step.speed * step.time / mean_speed,
    };
    let steps = drive.load.steps();
    steps.iter().zip(tooth_loads).map(level).collect()
}

/// Each level's n / N, where the heaviest step needs this life factor. It is infinite above the chart's flat top.
pub fn damage(levels: &[Level], chart: &LifeChart, factor: f64) -> impl Iterator<Item = f64> {
    levels
        .iter()
        .map(move |level| level.cycles / chart.cycles_at(factor * level.stress))
}
