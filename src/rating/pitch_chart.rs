//! Mott's chart of design power against pinion speed, which picks a first pitch in every method.

use super::{Drive, Effort, Factor, Metal, Method, Peak, Quality, rate};
use crate::catalog::{PITCHES, PitchCurve};
use crate::geometry::{Member, Pitch};
use crate::math::{Reading, within};
use crate::units::System;

/// The rated capacity of the chart's reference pair is up to about this many times what the chart reads.
const CHART_MARGIN: f64 = 1.3;

/// The chart's pitches and then the coarser first-choice ones, from fine to coarse.
pub fn pitches(system: System) -> impl Iterator<Item = Pitch> {
    let drawn = PITCHES.curves.iter().rev();
    let drawn = drawn.map(move |curve| {
        system.pick(
            Pitch::Diametral(curve.diametral),
            Pitch::Module(curve.module),
        )
    });
    let coarsest = drawn.clone().next_back().map_or(0.0, Pitch::module);
    drawn.chain(Pitch::preferred(system).filter(move |pitch| pitch.module() > coarsest))
}

/// The design power in hp that Mott's pitch chart gives this pitch at a pinion speed in rpm, where it is drawn.
pub fn reading(pitch: Pitch, speed: f64) -> Option<f64> {
    let is_labelled = |curve: &&PitchCurve| {
        pitch == Pitch::Diametral(curve.diametral) || pitch == Pitch::Module(curve.module)
    };
    let points = &PITCHES.curves.iter().find(is_labelled)?.points;
    let (slowest, _) = *points.first()?;
    let (fastest, _) = *points.last()?;
    if !within(speed, slowest, fastest) {
        return None;
    }
    Some(Reading::around(points.iter().copied(), speed).at(speed))
}

/// The chart's reading or, off the chart, what its reference pair carries less the chart's margin.
pub fn power(pitch: Pitch, speed: f64) -> f64 {
    reading(pitch, speed).unwrap_or_else(|| reference_capacity(pitch, speed) / CHART_MARGIN)
}

/// Capacity in hp of the pair that the chart is drawn for: 24 and 96 teeth, F = 12/Pd, A11, steel with
/// sat = 36 000 psi and sac = 126 000 psi, and no life factors. Source: the chart's caption in Mott.
pub fn reference_capacity(pitch: Pitch, speed: f64) -> f64 {
    let mut drive = Drive::reference(pitch, [24, 96], speed, Metal::own(36e3, Some(126e3)));
    drive.quality = Quality(11);
    for factor in [Factor::Yn, Factor::Zn] {
        for member in Member::BOTH {
            drive.load.overrides.set(factor, member, 1.0);
        }
    }
    rate(Method::DEFAULT, &drive).map_or(0.0, |rating| rating.capacity())
}

/// Whether 18 teeth of this pitch, in 300 HB steel with a gear of 72, bear a peak of this many lbf. The chart has no
/// reading for a peak alone, so this is ours.
pub fn bears(pitch: Pitch, force: f64) -> bool {
    let steel = Metal::through_hardened(Method::DEFAULT.allowables(), 1, 300.0);
    let mut drive = Drive::reference(pitch, [18, 72], 0.0, steel);
    drive.load.duty.effort = Effort::Force(force);
    drive.load.duty.peak = Some(Peak::Times(1.0));
    rate(Method::DEFAULT, &drive).is_ok_and(|rating| rating.headroom >= 1.0)
}
