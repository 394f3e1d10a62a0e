//! What a steel's heat treatment must reach for its allowables to hold, and the oil that it can stand.
//!
//! Hardnesses in HB are converted from HRC by ASTM E140's table, at second hand.

use super::{HARDEST_THROUGH, Metal, SOFTEST_CHARTED};
use crate::catalog::Treatment;
use crate::math::{at_least, within};

/// The core hardness in HB that the lines for nitrided steel are drawn for.
const NITRIDED_CORE_RANGE: (f64, f64) = (270.0, 340.0);
/// 28 HRC, which flame and induction hardening need in grade 2 (AGMA 2001, at second hand).
pub const GRADE_2_CORE: f64 = 271.0;
/// 21 HRC, the softest carburized core among Shigley's examples.
pub const SOFTEST_CORE: f64 = 231.0;
/// In °F: 150 °C, taken for a case whose temper is not given.
const USUAL_CASE_TEMPER: f64 = 302.0;

/// The least hardness in HRC of a carburized case of this grade (AGMA 2001, at second hand).
pub fn least_carburized_case(grade: u8) -> f64 {
    if grade > 1 { 58.0 } else { 55.0 }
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
        let (treatment, core, hardening) = (metal.treatment?, metal.brinell?, metal.hardening);
        let has_soft_case = hardening
            .case
            .is_some_and(|case| case < least_carburized_case(metal.grade));
        match treatment {
            Treatment::Through if core < SOFTEST_CHARTED => Some(Self::Soft),
            Treatment::Through => (core > HARDEST_THROUGH).then_some(Self::Brittle),
            Treatment::Nitrided => (!within(core, NITRIDED_CORE_RANGE.0, NITRIDED_CORE_RANGE.1))
                .then_some(Self::NitridedCore),
            Treatment::Carburized if has_soft_case => Some(Self::CaseUnderGrade),
            Treatment::Flame | Treatment::Induction if metal.grade > 1 && core < GRADE_2_CORE => {
                Some(Self::CoreUnderGrade)
            }
            _ => (core < SOFTEST_CORE && (metal.grade > 1 || hardening.is_core_described))
                .then_some(Self::SoftCore),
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
        return Some(32.0 + 1.8 * plastic.hottest);
    }
    let is_quenched_case = matches!(
        metal.treatment?,
        Treatment::Flame | Treatment::Induction | Treatment::Carburized
    );
    metal
        .hardening
        .temper
        .or(is_quenched_case.then_some(USUAL_CASE_TEMPER))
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
