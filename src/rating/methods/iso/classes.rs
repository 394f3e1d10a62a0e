//! The classes of material of ISO 6336-5, and their endurance limits at 99 %.
//!
//! The rows for tempered, carburized and nitrided alloy steels agree in two or three transcriptions. The others are from one.

use crate::math::{Line, at_least};
use crate::units::words;

words! {
    /// How closely the material and its heat treatment are controlled: little, as a good maker does, or to the utmost.
    MaterialQuality { Ml = "ML", Mq = "MQ", Me = "ME" }
}

words! {
    /// By the standard's abbreviation. `Unnamed` is a material known only by its allowables, which takes the curves of V.
    Class {
        Normalized = "St", TemperedCarbon = "V (carbon)", TemperedAlloy = "V (alloy)", DuctileIron = "GGG", GrayIron = "GG",
        Induction = "IF", Carburized = "Eh", NitridingSteel = "NT", NitridedAlloy = "NV", Unnamed = "V",
    }
}

pub const LEAST_CASE_HRC: f64 = 58.0;

/// A member's place in the table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grading {
    pub class: Class,
    pub quality: MaterialQuality,
    /// Of the surface: in HB for St and the irons, and else in HV. It is 0 for a class whose limits do not go by it.
    pub hardness: f64,
}

/// σ = slope × hardness + intercept, in MPa.
pub struct LimitLines {
    pub flank: Line,
    pub root: Line,
    /// The hardnesses that they hold for.
    pub softest: f64,
    pub hardest: f64,
}

impl LimitLines {
    fn new([a_flank, b_flank, a_root, b_root]: [f64; 4], softest: f64, hardest: f64) -> Self {
        Self {
            flank: Line {
                slope: a_flank,
                intercept: b_flank,
            },
            root: Line {
                slope: a_root,
                intercept: b_root,
            },
            softest,
            hardest,
        }
    }

    fn level(flank: f64, root: f64) -> Self {
        Self::new([0.0, flank, 0.0, root], 0.0, 0.0)
    }
}

impl Class {
    pub fn is_surface_hardened(self) -> bool {
        matches!(self, Self::Induction | Self::Carburized) || self.is_nitrided()
    }

    pub fn hardness_scale(self) -> &'static str {
        if matches!(self, Self::Normalized | Self::DuctileIron | Self::GrayIron) {
            "HB"
        } else {
            "HV"
        }
    }

    pub fn is_nitrided(self) -> bool {
        matches!(self, Self::NitridingSteel | Self::NitridedAlloy)
    }

    pub fn is_tempered(self) -> bool {
        matches!(self, Self::TemperedCarbon | Self::TemperedAlloy)
    }

    /// These tire sooner than the rest, and bear less above their endurance limit.
    pub fn is_brittle(self) -> bool {
        self.is_nitrided() || self == Self::GrayIron
    }
}

impl Grading {
    /// In HV. An induction-hardened root of quality MQ gains nothing past this.
    const HARDEST_INDUCTION_ROOT: f64 = 570.0;

    #[rustfmt::skip]
    pub fn lines(&self) -> LimitLines {
        use Class::*;
        use MaterialQuality::{Me, Ml, Mq};
        let sloped = LimitLines::new;
        match (self.class, self.quality) {
            (Normalized, Ml | Mq) => sloped([1.000, 190.0, 0.455, 69.0], 110.0, 210.0),
            (Normalized, Me) => sloped([1.520, 250.0, 0.386, 147.0], 110.0, 210.0),
            (DuctileIron, Ml | Mq) => sloped([1.434, 211.0, 0.350, 119.0], 175.0, 300.0),
            (DuctileIron, Me) => sloped([1.500, 250.0, 0.380, 134.0], 200.0, 300.0),
            (GrayIron, Ml | Mq) => sloped([1.033, 132.0, 0.256, 8.0], 150.0, 240.0),
            (GrayIron, Me) => sloped([1.465, 122.0, 0.200, 53.0], 175.0, 275.0),
            (TemperedCarbon, Ml) => sloped([0.963, 283.0, 0.250, 108.0], 135.0, 210.0),
            (TemperedCarbon, Mq) => sloped([0.925, 360.0, 0.240, 163.0], 135.0, 210.0),
            (TemperedCarbon, Me) => sloped([0.838, 432.0, 0.283, 202.0], 135.0, 210.0),
            (TemperedAlloy, Ml) => sloped([1.313, 188.0, 0.423, 104.0], 200.0, 360.0),
            (TemperedAlloy, Mq) => sloped([1.313, 373.0, 0.425, 187.0], 200.0, 360.0),
            (TemperedAlloy, Me) => sloped([2.213, 260.0, 0.358, 231.0], 200.0, 390.0),
            (Induction, Ml) => sloped([0.740, 602.0, 0.305, 76.0], 485.0, 615.0),
            (Induction, Mq) => sloped([0.541, 882.0, 0.138, 290.0], 500.0, 615.0),
            (Induction, Me) => sloped([0.505, 1013.0, 0.271, 237.0], 500.0, 615.0),
            (Carburized, Ml) => LimitLines::level(1300.0, 312.0),
            (Carburized, Mq) => LimitLines::level(1500.0, 425.0),
            (Carburized, Me) => LimitLines::level(1650.0, 525.0),
            (NitridingSteel, Ml) => LimitLines::level(1125.0, 270.0),
            (NitridingSteel, Mq) => LimitLines::level(1250.0, 420.0),
            (NitridingSteel, Me) => LimitLines::level(1450.0, 468.0),
            (NitridedAlloy, Ml) => LimitLines::level(788.0, 258.0),
            (NitridedAlloy, Mq) => LimitLines::level(998.0, 363.0),
            (NitridedAlloy, Me) => LimitLines::level(1217.0, 432.0),
            (Unnamed, _) => LimitLines::level(0.0, 0.0),
        }
    }

    /// In HRC: the case that the limits of a carburized steel are for.
    pub fn carburized_case(&self) -> f64 {
        LEAST_CASE_HRC
    }

    pub fn is_too_soft(&self) -> bool {
        !at_least(self.hardness, self.lines().softest)
    }

    pub fn is_past_the_range(&self) -> bool {
        !at_least(self.lines().hardest, self.hardness)
    }

    /// Where the flank's line is read. Anything harder than the range counts as its end.
    pub fn flank_hardness(&self) -> f64 {
        self.hardness.min(self.lines().hardest)
    }

    pub fn root_hardness(&self) -> f64 {
        if self.class == Class::Induction && self.quality == MaterialQuality::Mq {
            return self.hardness.min(Self::HARDEST_INDUCTION_ROOT);
        }
        self.flank_hardness()
    }

    /// σHlim, in MPa.
    pub fn flank_limit(&self) -> f64 {
        self.lines().flank.at(self.flank_hardness())
    }

    /// σFlim, in MPa.
    pub fn root_limit(&self) -> f64 {
        self.lines().root.at(self.root_hardness())
    }
}
