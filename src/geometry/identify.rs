//! Which standard gear a measured one is. Lengths are in mm.
//!
//! Every standard size and form is tried at every shift, and is charged for how far it misses each measurement and for
//! how unusual it is. The spreads and the charges are our estimates.

use super::inspection::{Gauged, span_length};
use super::{BasicRack, Pitch, Profile, Thinning, Tooth, ToothSystem};
use crate::units::System;
use std::f64::consts::FRAC_PI_2;

/// The standard deviation of a caliper's reading.
const CALIPER: f64 = 0.02;
/// In modules, each as a mean and a standard deviation: how much teeth are thinned, and blanks turned under size.
const THINNING: (f64, f64) = (0.03, 0.03);
const UNDERSIZE: (f64, f64) = (0.01, 0.015);
/// In modules. It only decides where the involute begins, and so which spans can be measured.
const CUTTER_TIP: f64 = 0.3;
/// A sum of squared standard errors above this is no fit.
const WORST_MISFIT: f64 = 25.0;
/// A candidate that is charged this much more than another is about a twentieth as likely.
const CLEAR_LEAD: f64 = 6.0;

/// Sizes that are met in old machines and in models, besides the standard ones.
const OTHER_PITCHES: [f64; 15] = [
    3.5, 7.0, 9.0, 11.0, 22.0, 26.0, 28.0, 30.0, 36.0, 40.0, 56.0, 72.0, 80.0, 96.0, 120.0,
];
const OTHER_MODULES: [f64; 5] = [0.2, 0.6, 0.7, 0.75, 0.9];

pub struct Measured {
    pub teeth: u32,
    pub outside: f64,
    /// The teeth spanned, and the length over them.
    pub spans: Vec<(u32, f64)>,
}

pub struct Candidate {
    pub pitch: Pitch,
    /// In degrees.
    pub pressure_angle: f64,
    pub system: ToothSystem,
    rack: BasicRack,
    pub tooth: Tooth,
    /// Whether it fits only if the diameter was read from tip to tip of an odd count, which reads small.
    pub is_across_tips: bool,
    /// The sum of the squared standard errors.
    pub misfit: f64,
    /// The misfit, and what it is charged for being unusual: −2 ln of its likelihood.
    pub charge: f64,
}

impl Candidate {
    /// What a caliper would read on a blank of full size.
    pub fn outside(&self) -> f64 {
        let across = if self.is_across_tips {
            (FRAC_PI_2 / f64::from(self.tooth.count)).cos()
        } else {
            1.0
        };
        2.0 * self.tooth.tip_radius * self.pitch.module() * across
    }

    /// With the usual thinning.
    pub fn span(&self, teeth: u32) -> f64 {
        span_length(&self.rack, &self.tooth, teeth) * self.pitch.module()
    }

    fn root(&self) -> f64 {
        2.0 * self.tooth.root_radius * self.pitch.module()
    }

    /// Thinning moves every span alike, so only their mean is allowed it. Their differences are base pitches.
    fn misfit(&self, measured: &Measured) -> f64 {
        let module = self.pitch.module();
        let outside = (measured.outside - self.outside() + UNDERSIZE.0 * module)
            / CALIPER.hypot(UNDERSIZE.1 * module);
        let errors = || {
            measured
                .spans
                .iter()
                .map(|&(teeth, length)| length - self.span(teeth))
        };
        let count = measured.spans.len().max(1) as f64;
        let mean = errors().sum::<f64>() / count;
        let scatter: f64 = errors()
            .map(|error| ((error - mean) / CALIPER).powi(2))
            .sum();
        outside.powi(2)
            + scatter
            + (mean / (CALIPER / count.sqrt()).hypot(THINNING.1 * module)).powi(2)
    }
}

/// Each size, with its charge.
fn sizes() -> impl Iterator<Item = (Pitch, f64)> {
    let standard = [System::Si, System::Us].into_iter().flat_map(|system| {
        let is_preferred =
            move |pitch| Pitch::preferred(system).any(|preferred| preferred == pitch);
        Pitch::standard(system)
            .into_iter()
            .map(move |pitch| (pitch, if is_preferred(pitch) { 0.0 } else { 2.0 }))
    });
    let others = OTHER_PITCHES
        .map(Pitch::Diametral)
        .into_iter()
        .chain(OTHER_MODULES.map(Pitch::Module));
    standard.chain(others.map(|pitch| (pitch, 3.0)))
}

/// Each pressure angle and tooth system, with its charge. Metric gears are nearly all 20° full depth.
fn forms(system: System) -> [(f64, ToothSystem, f64); 4] {
    let metric = system.pick(0.0, 3.0);
    [
        (20.0, ToothSystem::FullDepth, 0.0),
        (14.5, ToothSystem::FullDepth, 0.5 + metric),
        (25.0, ToothSystem::FullDepth, 2.0 + metric),
        (20.0, ToothSystem::Stub, 3.0 + metric),
    ]
}

/// Each shift, with its charge: most gears have none, and most of the rest a small or a round one.
fn shifts() -> impl Iterator<Item = (f64, f64)> {
    (-60..=100).map(|hundredths: i32| {
        let shift = f64::from(hundredths) / 100.0;
        let charge = 7.0 + (shift / 0.4).powi(2) + if hundredths % 5 == 0 { 0.0 } else { 1.0 };
        (shift, if hundredths == 0 { 0.0 } else { charge })
    })
}

/// Every size and form that fits, each at its best shift, the likeliest first.
pub fn identify(measured: &Measured) -> Vec<Candidate> {
    let readings = if measured.teeth.is_multiple_of(2) {
        &[false][..]
    } else {
        &[false, true]
    };
    let best =
        |pitch: Pitch, of_size: f64, (pressure_angle, system, of_form): (f64, ToothSystem, f64)| {
            let thinning = Thinning::Modules(THINNING.0);
            let rack = Profile {
                pressure_angle,
                helix: 0.0,
                system,
                dedendum: None,
                thinning,
                tip_radius: CUTTER_TIP,
            }
            .rack(pitch);
            let tried =
                shifts().flat_map(|shift| readings.iter().map(move |&reading| (shift, reading)));
            let candidates = tried.map(|((shift, of_shift), is_across_tips)| {
                let tooth = Tooth::new(&rack, measured.teeth.into(), shift, None, THINNING.0);
                let bare = Candidate {
                    pitch,
                    pressure_angle,
                    system,
                    rack,
                    tooth,
                    is_across_tips,
                    misfit: 0.0,
                    charge: 0.0,
                };
                let misfit = bare.misfit(measured);
                Candidate {
                    misfit,
                    charge: misfit + of_size + of_form + of_shift + f64::from(is_across_tips),
                    ..bare
                }
            });
            candidates
                .filter(|candidate| {
                    candidate.misfit <= WORST_MISFIT && candidate.tooth.top_land() > 0.0
                })
                .min_by(|a, b| a.charge.total_cmp(&b.charge))
        };
    // No shift or tooth system moves the tip circle by four modules.
    let is_near = |(pitch, _): &(Pitch, f64)| {
        (measured.outside / pitch.module() - f64::from(measured.teeth) - 2.0).abs() < 4.0
    };
    let of_size =
        |(pitch, charge): (Pitch, f64)| forms(pitch.system()).map(|form| best(pitch, charge, form));
    let mut found: Vec<Candidate> = sizes()
        .filter(is_near)
        .flat_map(of_size)
        .flatten()
        .collect();
    found.sort_by(|a, b| a.charge.total_cmp(&b.charge));
    found
}

/// What would tell two candidates apart, with what it would read on each.
pub enum Settling {
    /// How much longer the span is over one tooth more than this count.
    SpanStep(u32, [f64; 2]),
    Span(u32, [f64; 2]),
    Root([f64; 2]),
    Nothing,
}

/// `None` if the likeliest has a clear lead.
pub fn settling(measured: &Measured, candidates: &[Candidate]) -> Option<Settling> {
    let [first, second, ..] = candidates else {
        return None;
    };
    if second.charge - first.charge >= CLEAR_LEAD {
        return None;
    }
    let both = [first, second];
    let apart = |[a, b]: [f64; 2]| (a - b).abs();
    let spans: Vec<u32> = (2..measured.teeth / 2)
        .filter(|&teeth| {
            both.iter()
                .all(|c| Gauged::new(&c.rack, &c.tooth).span_over(teeth).is_some())
        })
        .collect();
    let is_new = |teeth: &u32| measured.spans.iter().all(|(known, _)| known != teeth);
    let (steps, roots) = (
        both.map(|c| c.span(2) - c.span(1)),
        both.map(Candidate::root),
    );
    let step = spans
        .windows(2)
        .find(|pair| pair.iter().any(is_new))
        .filter(|_| apart(steps) > 3.0 * CALIPER);
    let lengths = spans
        .iter()
        .copied()
        .filter(is_new)
        .map(|teeth| (teeth, both.map(|c| c.span(teeth))));
    let least = 3.0 * CALIPER.hypot(THINNING.1 * first.pitch.module());
    let widest = lengths
        .max_by(|a, b| apart(a.1).total_cmp(&apart(b.1)))
        .filter(|span| apart(span.1) > least);
    Some(match (step, widest) {
        (Some(pair), _) => Settling::SpanStep(pair[0], steps),
        (_, Some((teeth, lengths))) => Settling::Span(teeth, lengths),
        _ if apart(roots) > 2.0 * least => Settling::Root(roots),
        _ => Settling::Nothing,
    })
}
