//! Tooth size, as a diametral pitch or a module.

use crate::catalog::PITCHES;
use crate::units::{MM_PER_INCH, System, words};

/// The size-factor table and the fine-pitch dedendum depend on which of the two was given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pitch {
    /// Teeth per inch.
    Diametral(f64),
    /// Millimetres.
    Module(f64),
}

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
        if matches!(self, Self::Diametral(_)) {
            System::Us
        } else {
            System::Si
        }
    }

    /// The first-choice pitches, from fine to coarse.
    pub fn preferred(system: System) -> impl Iterator<Item = Self> {
        let sizes = system.pick(&PITCHES.diametral, &PITCHES.preferred_modules);
        sizes
            .iter()
            .map(move |&size| system.pick(Self::Diametral(size), Self::Module(size)))
    }

    /// The first-choice pitches, less those that Mott's chart passes over.
    pub fn usual(system: System) -> impl Iterator<Item = Self> {
        Self::preferred(system).filter(|pitch| !pitch.is_passed_over())
    }

    /// Whether it lies between two curves of the chart, and has none of its own. No module is held to that.
    fn is_passed_over(self) -> bool {
        let Self::Diametral(pd) = self else {
            return false;
        };
        let curves = &PITCHES.curves;
        curves.iter().all(|curve| curve.diametral != pd)
            && curves.iter().any(|curve| curve.diametral < pd)
            && curves.iter().any(|curve| curve.diametral > pd)
    }

    /// Every standard pitch, from fine to coarse.
    pub fn standard(system: System) -> Vec<Self> {
        let mut all: Vec<Self> = Self::preferred(system).collect();
        if system == System::Si {
            all.extend(PITCHES.second_modules.iter().copied().map(Self::Module));
        }
        all.sort_by(|a, b| a.module().total_cmp(&b.module()));
        all
    }

    pub fn is_standard(self) -> bool {
        match self {
            Self::Diametral(pd) => PITCHES.diametral.contains(&pd),
            Self::Module(m) => {
                PITCHES.preferred_modules.contains(&m) || PITCHES.second_modules.contains(&m)
            }
        }
    }
}

words! {
    PitchSystem { Diametral = "diametral", Module = "module" }
}

impl PitchSystem {
    pub fn of(system: System) -> Self {
        system.pick(Self::Diametral, Self::Module)
    }

    pub fn system(self) -> System {
        if self == Self::Diametral {
            System::Us
        } else {
            System::Si
        }
    }
}
