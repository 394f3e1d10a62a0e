//! Tooth size, as a diametral pitch or a module, and the chart that picks one from the power.

use super::factors::load;
use super::{Factor, Member, Metal, Pair, rate};
use crate::catalog::PITCHES;
use crate::math::{Reading, within};
use crate::units::{MM_PER_INCH, System};

/// The size-factor table and the fine-pitch dedendum depend on which of the two was given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pitch {
    /// Teeth per inch.
    Diametral(f64),
    /// Millimetres.
    Module(f64),
}

/// The rated capacity of the chart's reference pair is up to about this many times what the chart reads.
const CHART_MARGIN: f64 = 1.3;

impl Pitch {
    /// Pd = 25.4 / m, in teeth per inch.
    pub fn diametral(self) -> f64 {
        match self {
            Self::Diametral(pd) => pd,
            Self::Module(m) => MM_PER_INCH / m,
        }
    }

    /// m = 25.4 / Pd, in mm.
    pub fn module(self) -> f64 {
        match self {
            Self::Diametral(pd) => MM_PER_INCH / pd,
            Self::Module(m) => m,
        }
    }

    /// A length in modules, in inches.
    pub fn inches(self, modules: f64) -> f64 {
        modules / self.diametral()
    }

    pub fn system(self) -> System {
        if matches!(self, Self::Diametral(_)) { System::Us } else { System::Si }
    }

    /// The first-choice pitches, from fine to coarse.
    pub fn preferred(system: System) -> impl Iterator<Item = Self> {
        let sizes = system.pick(&PITCHES.diametral, &PITCHES.preferred_modules);
        sizes.iter().map(move |&size| system.pick(Self::Diametral(size), Self::Module(size)))
    }

    /// Every standard pitch, from fine to coarse.
    pub fn standard(system: System) -> Vec<Self> {
        let second = system.pick(&[][..], &PITCHES.second_modules).iter().map(|&m| Self::Module(m));
        let mut all: Vec<Self> = Self::preferred(system).chain(second).collect();
        all.sort_by(|a, b| a.module().total_cmp(&b.module()));
        all
    }

    pub fn is_standard(self) -> bool {
        match self {
            Self::Diametral(pd) => PITCHES.diametral.contains(&pd),
            Self::Module(m) => PITCHES.preferred_modules.contains(&m) || PITCHES.second_modules.contains(&m),
        }
    }

    /// The chart's pitches and then the coarser first-choice ones, from fine to coarse.
    pub fn charted(system: System) -> impl Iterator<Item = Self> {
        let drawn = PITCHES.curves.iter().rev();
        let drawn = drawn.map(move |curve| system.pick(Self::Diametral(curve.diametral), Self::Module(curve.module)));
        let coarsest = drawn.clone().next_back().map_or(0.0, Self::module);
        drawn.chain(Self::preferred(system).filter(move |pitch| pitch.module() > coarsest))
    }

    /// The design power in hp that Mott's pitch chart gives this pitch at a pinion speed in rpm, where it is drawn.
    pub fn chart_reading(self, speed: f64) -> Option<f64> {
        let labelled = |pd, m| self == Self::Diametral(pd) || self == Self::Module(m);
        let points = &PITCHES.curves.iter().find(|curve| labelled(curve.diametral, curve.module))?.points;
        let drawn = within(speed, points.first()?.0, points.last()?.0);
        drawn.then(|| Reading::around(points.iter().copied(), speed).at(speed))
    }

    /// The chart's reading or, off the chart, what its reference pair carries less the chart's margin.
    pub fn chart_power(self, speed: f64) -> f64 {
        self.chart_reading(speed).unwrap_or_else(|| self.reference_capacity(speed) / CHART_MARGIN)
    }

    /// Capacity in hp of the pair that the chart is drawn for: 24 and 96 teeth, F = 12/Pd, A11, steel with
    /// sat = 36 000 psi and sac = 126 000 psi, and no life factors. Source: the chart's caption in Mott.
    pub(super) fn reference_capacity(self, speed: f64) -> f64 {
        let mut pair = Pair::plain(self, [24, 96], speed, Metal::own(36e3, Some(126e3)));
        pair.build.quality = load::Quality(11);
        for factor in [Factor::Yn, Factor::Zn] {
            Member::BOTH.into_iter().for_each(|member| pair.overrides.set(factor, member, 1.0));
        }
        rate(&pair).map_or(0.0, |rating| rating.capacity)
    }
}
