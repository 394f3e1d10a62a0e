//! A duty cycle, by Miner's rule (AGMA 2101, annex D, at second hand).
//!
//! The drive is rated at its heaviest step. The cycle then enters through one life factor for each member and mode: the
//! YN or ZN at which the damage of all the steps, Σ n / N, comes to 1.

use super::factors::life::{self, LifeChart};
use super::factors::load::Dynamic;
use super::{Drive, Factor, Mode, Step};
use crate::geometry::{Member, Mesh};
use crate::math::bisect;

/// What one step does to a member.
#[derive(Clone, Copy)]
pub struct Level {
    /// As a share of the heaviest step's.
    pub stress: f64,
    pub cycles: f64,
}

/// One for each step, or just one for a steady load. Kv follows each step's speed, and Km does not change.
pub fn levels(drive: &Drive, dynamic: Dynamic, mode: Mode, member: Member) -> Vec<Level> {
    let (cycles, steps) = (life::cycles(drive)[member], drive.load.steps());
    let varies = steps.len() > 1 && drive.load.overrides.of_pair(Factor::Kv).is_none();
    let mesh = varies.then(|| Mesh::new(&drive.pair.form()).ok()).flatten();
    let velocity = mesh.map_or(0.0, |mesh| {
        drive.load.duty.velocity(drive.pair.diameters(&mesh))
    });
    let kv = |speed: f64| {
        Dynamic {
            divides: false,
            ..dynamic
        }
        .at(velocity * speed)
    };
    let (heaviest, mean_speed) = (kv(1.0), drive.load.mean_speed());
    let level = |step: &Step| Level {
        stress: (step.torque * kv(step.speed) / heaviest)
            .powf(f64::from(mode.load_exponent()).recip()),
        cycles: cycles * step.speed * step.time / mean_speed,
    };
    steps.iter().map(level).collect()
}

/// Each level's n / N, where the heaviest step needs this life factor. It is infinite above the chart's flat top.
pub fn damage(levels: &[Level], chart: &LifeChart, factor: f64) -> impl Iterator<Item = f64> {
    levels
        .iter()
        .map(move |level| level.cycles / chart.cycles_at(factor * level.stress))
}

/// The life factor that the heaviest step may use. A material with no chart spends its whole life at the worst step.
pub fn life_factor(levels: &[Level], chart: &LifeChart) -> f64 {
    let total: f64 = levels.iter().map(|level| level.cycles).sum();
    let least = |cycles: &dyn Fn(&Level) -> f64| {
        levels
            .iter()
            .map(|level| chart.at(cycles(level)) / level.stress)
            .fold(f64::INFINITY, f64::min)
    };
    let (at_worst, at_best) = (least(&|_| total), least(&|level| level.cycles));
    if chart.piece(total).at_most_one || at_worst == at_best {
        return at_worst;
    }
    let total_damage = |factor: f64| damage(levels, chart, factor).sum::<f64>();
    // Where every step is on the long-life line, the damage is a power of the factor, and no search is needed.
    let direct = at_worst * total_damage(at_worst).powf(chart.piece(chart.knee).law.exponent);
    if direct <= at_best && (total_damage(direct) - 1.0).abs() < 1e-9 {
        return direct;
    }
    bisect(at_worst, at_best, |factor| total_damage(factor) <= 1.0)
}
