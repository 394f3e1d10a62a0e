//! What a steel's heat treatment must reach for its allowables to hold, and the oil that it can stand.
//!
//! Hardnesses in HB are converted from HRC by ASTM E140's table, at second hand.

use super::{HARDEST_THROUGH, Metal, SOFTEST_CHARTED};
use crate::catalog::Treatment;
use crate::math::{at_least, within};
use crate::units::fahrenheit;

/// The core hardness in HB that the lines for nitrided steel are drawn for.
const NITRIDED_CORE_RANGE: (f64, f64) = (270.0, 340.0);
/// In HB: 28 HRC, which flame and induction hardening need in grade 2 (AGMA 2001, at second hand).
pub const GRADE_2_CORE: f64 = 271.0;
/// In HB: 21 HRC, the softest carburized core among Shigley's examples.
pub const SOFTEST_CORE: f64 = 231.0;
/// 150 °C, taken for a case whose temper is not given.
const USUAL_CASE_TEMPER_FAHRENHEIT: f64 = 302.0;

/// The least hardness in HRC of a carburized case of this grade (AGMA 2001, at second hand).
pub fn least_carburized_case(grade: u8) -> f64 {
    if grade > 1 { 58.0 } else { 55.0 }
}

/// The hardness in HRC of the carburized case that this metal's allowables are for.
pub fn rated_carburized_case(metal: &Metal) -> f64 {
    let of_method = metal.grading.map(|grading| grading.carburized_case());
    of_method.unwrap_or_else(|| least_carburized_case(metal.grade))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HardnessFault {
    /// Through-hardened, and softer than the charts begin.
    Soft,
    /// Through-hardened past 400 HB.
    Brittle,
    NitridedCore,
    SoftCore,
    CoreUnderGrade,
    CaseUnderGrade,
}

impl HardnessFault {
    pub fn of(metal: &Metal) -> Option<Self> {
        let treatment = metal.treatment?;
        let core = metal.brinell?;
        let is_better_grade = metal.grade > 1;
        let least_case = least_carburized_case(metal.grade);
        let has_soft_case = metal.hardening.case.is_some_and(|case| case < least_case);
        let is_core_checked = is_better_grade || metal.hardening.is_core_described;
        let (least_nitrided, most_nitrided) = NITRIDED_CORE_RANGE;
        match treatment {
            Treatment::Through if core < SOFTEST_CHARTED => Some(Self::Soft),
            Treatment::Through if core > HARDEST_THROUGH => Some(Self::Brittle),
            Treatment::Nitrided if !within(core, least_nitrided, most_nitrided) => {
                Some(Self::NitridedCore)
            }
            Treatment::Through | Treatment::Nitrided => None,
            Treatment::Carburized if has_soft_case => Some(Self::CaseUnderGrade),
            Treatment::Flame | Treatment::Induction if is_better_grade && core < GRADE_2_CORE => {
                Some(Self::CoreUnderGrade)
            }
            _ if is_core_checked && core < SOFTEST_CORE => Some(Self::SoftCore),
            _ => None,
        }
    }

    /// Whether the steel is rated by a grade that it does not reach.
    pub fn fails(self) -> bool {
        matches!(self, Self::CoreUnderGrade | Self::CaseUnderGrade)
    }
}

/// In °F. Hotter oil goes on tempering the steel, and softens it. For a plastic it is the hottest that it may run.
pub fn temper(metal: &Metal) -> Option<f64> {
    if let Some(plastic) = metal.plastic {
        return Some(fahrenheit(plastic.hottest_celsius));
    }
    let is_quenched_case = matches!(
        metal.treatment?,
        Treatment::Flame | Treatment::Induction | Treatment::Carburized
    );
    metal
        .hardening
        .temper_fahrenheit
        .or(is_quenched_case.then_some(USUAL_CASE_TEMPER_FAHRENHEIT))
}

/// `oil` is in °F.
pub fn stands_oil(metal: &Metal, oil: Option<f64>) -> bool {
    temper(metal)
        .zip(oil)
        .is_none_or(|(temper, oil)| at_least(temper, oil))
}

/// Whether no check fails the material itself, at any size.
pub fn is_sound(metal: &Metal, oil: Option<f64>) -> bool {
    stands_oil(metal, oil) && !HardnessFault::of(metal).is_some_and(HardnessFault::fails)
}
