//! A member's material, as the numbers that a rating takes from it.

use super::allowables::{ReadAllowable, StressFigures, by_grade};
use crate::catalog::{
    CLASSES, Class, Elastic, MATERIALS, Material, Plastic, PlasticStrength, Treatment,
};
use crate::math::Line;
use crate::rating::methods::iso::classes::Grading;
use crate::units::MPA_PER_PSI;
use std::sync::LazyLock;

/// In HB. Harder through-hardened steel is too brittle for gears, and is rated as this.
pub const HARDEST_THROUGH: f64 = 400.0;
/// In HB: where the through-hardened lines begin.
pub const SOFTEST_CHARTED: f64 = 180.0;
/// In HB. Anything softer is some other metal.
pub const SOFTEST_STEEL: f64 = 80.0;
/// sat over the tensile strength for such a metal: the lower of the ratios of Norton's two bronzes.
const SOFT_METAL_SHARE: f64 = 0.14;
/// The same for a printed plastic, of its strength across the layers: the design curve of Ezeh and Susmel (2020) for PLA
/// at 2e6 cycles, at second hand.
const PRINTED_SHARE: f64 = 0.1;
/// Taken for a surface-hardened steel whose core hardness is not given.
const USUAL_CORE_BRINELL: f64 = 300.0;
/// Sut = 0.5 HB in ksi, for steels (Shigley, ch. 2).
const PSI_PER_BRINELL: f64 = 500.0;

/// Filled plastics reach about this modulus, and the softest gear metals have three times as much.
const STIFFEST_PLASTIC_PSI: f64 = 3e6;

static THROUGH_HARDENED: LazyLock<&'static Class> = LazyLock::new(|| &CLASSES["through-hardened"]);

/// The Ashby selection paper's fatigue strengths are not allowables. This is the least share of theirs that its steels get as sat.
static FATIGUE_SHARE: LazyLock<f64> = LazyLock::new(|| {
    let share = |row: &Material| {
        // Only a row with AGMA allowables has a sat of its own to compare.
        row.class?;
        let strength = row.fatigue_strength?;
        Some(Metal::of(by_grade, row, 1, None).sat() / strength)
    };
    MATERIALS.rows.iter().filter_map(share).fold(1.0, f64::min)
});

/// Where sat comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BendingBasis {
    /// A table, or the user.
    Published,
    /// The grade has no figure of its own, and takes that of the grade below.
    LowerGrade,
    /// This share of the fatigue strength, which is an estimate.
    FatigueShare(f64),
    /// An estimate from the hardness of a metal that is too soft to be steel.
    SoftMetal,
    /// This share of the tensile strength, which is an estimate.
    TensileShare(f64),
    /// A figure for plastics in general.
    AnyPlastic,
    /// A share of the curve for nylon 66, which is an estimate.
    ShareOfNylon66,
    /// Our curve for prints.
    PrintedCurve,
}

impl BendingBasis {
    pub fn is_estimate(self) -> bool {
        !matches!(self, Self::Published | Self::LowerGrade)
    }
}

/// What is known of a steel's heat treatment besides its kind.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hardening {
    /// The tempering temperature in °F.
    pub temper_fahrenheit: Option<f64>,
    /// The case's hardness in HRC, where the design gives it.
    pub case: Option<f64>,
    /// Whether the design gives the core's hardness.
    pub is_core_described: bool,
    /// Pattern B hardens the flanks alone.
    pub soft_root: bool,
    /// The thickest bar, in inches, that the hardness is for.
    pub bar: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Metal {
    /// `None` for anything but steel.
    pub treatment: Option<Treatment>,
    pub grade: u8,
    /// In HB. The core's, for a surface-hardened steel.
    pub brinell: Option<f64>,
    /// The allowable stress numbers in psi, against `rated_hardness`.
    pub bending: Line,
    pub contact: Option<Line>,
    /// In psi, where the Lewis method can take its strength from it.
    pub tensile: Option<f64>,
    pub elastic: Elastic,
    /// In psi, where the catalog has it; the core's, for a surface-hardened steel.
    pub listed_yield: Option<f64>,
    pub hardening: Hardening,
    pub bending_basis: BendingBasis,
    pub plastic: Option<Plastic>,
    /// Its place in ISO's table, where that is what rates it.
    pub grading: Option<Grading>,
    /// Whether the user has given the bending allowable.
    pub is_allowable_own: bool,
    /// For a metal with no published allowables: the hardness in HB of a steel that is no stronger.
    pub like_steel: Option<f64>,
    /// Set when figures of the user's have replaced some of a named material's.
    pub named: Option<NamedFigures>,
}

/// What the material on the drawing really has.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NamedFigures {
    bending: Line,
    contact: Option<Line>,
    tensile: Option<f64>,
    elastic: Elastic,
}

impl Metal {
    /// Whether its allowables go by AGMA's grade, and not by a method's own grading.
    pub fn goes_by_grade(&self) -> bool {
        self.grading.is_none()
    }

    /// A material known only by its allowable stress numbers in psi, as stiff and as dense as steel.
    pub fn own(bending: f64, contact: Option<f64>) -> Self {
        Self {
            treatment: None,
            grade: 1,
            brinell: None,
            bending: Line::level(bending),
            contact: contact.map(Line::level),
            tensile: None,
            elastic: MATERIALS.steel(),
            listed_yield: None,
            hardening: Hardening::default(),
            bending_basis: BendingBasis::Published,
            plastic: None,
            grading: None,
            is_allowable_own: false,
            like_steel: None,
            named: None,
        }
    }

    /// A plastic, or a material of the user's own whose modulus is all that says what it is.
    pub fn is_as_soft_as_plastic(&self) -> bool {
        self.plastic.is_some() || self.elastic.modulus < STIFFEST_PLASTIC_PSI
    }

    /// An estimate for bending alone: sat = 0.14 Sut, with Sut = 0.5 HB in ksi as for a steel.
    pub fn soft(brinell: f64) -> Self {
        let bending = SOFT_METAL_SHARE * PSI_PER_BRINELL * brinell;
        Self {
            brinell: Some(brinell),
            bending_basis: BendingBasis::SoftMetal,
            like_steel: Some(brinell),
            ..Self::own(bending, None)
        }
    }

    /// A steel described by its treatment and hardness.
    pub fn steel(
        read: ReadAllowable,
        class: &Class,
        treatment: Treatment,
        grade: u8,
        brinell: Option<f64>,
    ) -> Self {
        let core = brinell.unwrap_or(USUAL_CORE_BRINELL);
        let metal = Self::of_class(read, class, grade, core.min(HARDEST_THROUGH));
        let hardening = Hardening {
            soft_root: class.soft_root,
            is_core_described: brinell.is_some(),
            ..Hardening::default()
        };
        Self {
            treatment: Some(treatment),
            hardening,
            brinell: Some(core),
            tensile: Some(core * PSI_PER_BRINELL),
            ..metal
        }
    }

    pub fn through_hardened(read: ReadAllowable, grade: u8, brinell: f64) -> Self {
        Self::steel(
            read,
            &THROUGH_HARDENED,
            Treatment::Through,
            grade,
            Some(brinell),
        )
    }

    /// A catalog row. `core` stands in where the row has no hardness.
    pub fn of(read: ReadAllowable, row: &Material, grade: u8, core: Option<f64>) -> Self {
        let grade = row.grade.unwrap_or(grade);
        let metal = match (row.class, row.treatment) {
            (Some(class), Some(treatment)) => {
                let steel = Self::steel(read, class, treatment, grade, row.brinell.or(core));
                let is_core_described = row.brinell.is_none() && core.is_some();
                let hardening = Hardening {
                    temper_fahrenheit: row.temper_fahrenheit,
                    bar: row.bar,
                    is_core_described,
                    ..steel.hardening
                };
                Self {
                    tensile: row.tensile.or(steel.tensile),
                    hardening,
                    ..steel
                }
            }
            (Some(class), None) => Self {
                brinell: row.brinell.or(core),
                ..Self::of_class(read, class, grade, 0.0)
            },
            (None, _) => Self::unclassed(row),
        };
        Self {
            elastic: row.elastic,
            listed_yield: row.yield_strength,
            ..metal
        }
    }

    /// A row with no AGMA allowables. It is rated in bending alone.
    fn unclassed(row: &Material) -> Self {
        let (sat, bending_basis) = unclassed_allowable(row);
        Self {
            brinell: row.brinell,
            bending_basis,
            plastic: row.plastic,
            like_steel: as_steel_hardness(row),
            ..Self::own(sat, None)
        }
    }

    fn of_class(read: ReadAllowable, class: &Class, grade: u8, hardness: f64) -> Self {
        let in_psi = |lines, ranges| {
            let line = read(&StressFigures { lines, ranges }, grade, hardness);
            Line {
                slope: line.slope * 1e3,
                intercept: line.intercept * 1e3,
            }
        };
        let lacks_grade = !class.sat.is_empty() && class.sat.len() < usize::from(grade);
        Self {
            grade,
            bending_basis: if lacks_grade {
                BendingBasis::LowerGrade
            } else {
                BendingBasis::Published
            },
            bending: in_psi(&class.sat, &class.sat_ranges),
            contact: Some(in_psi(&class.sac, &class.sac_ranges)),
            ..Self::own(0.0, None)
        }
    }

    /// Remembers the present figures as the material's own, before the user's replace them.
    pub fn keep_named_figures(&mut self) {
        self.named.get_or_insert(NamedFigures {
            bending: self.bending,
            contact: self.contact,
            tensile: self.tensile,
            elastic: self.elastic,
        });
    }

    /// The material on the drawing, without the user's figures.
    pub fn as_named(&self) -> Self {
        let Some(named) = self.named else {
            return *self;
        };
        Self {
            bending: named.bending,
            contact: named.contact,
            tensile: named.tensile,
            elastic: named.elastic,
            named: None,
            ..*self
        }
    }

    /// In HB: where the lines of the allowables are read.
    pub fn rated_hardness(&self) -> f64 {
        self.brinell.unwrap_or(0.0).min(HARDEST_THROUGH)
    }

    /// The allowable bending stress, in psi.
    pub fn sat(&self) -> f64 {
        self.bending.at(self.rated_hardness())
    }

    /// The allowable contact stress, in psi, where one is published.
    pub fn sac(&self) -> Option<f64> {
        self.contact.map(|line| line.at(self.rated_hardness()))
    }

    /// The hardness, if this is a through-hardened steel.
    pub fn through_hardness(&self) -> Option<f64> {
        match self.treatment {
            Some(Treatment::Through) => self.brinell,
            _ => None,
        }
    }

    /// How much heat treatment it takes: through-hardened (or none), flame or induction, carburized, nitrided.
    pub fn treatment_rank(&self) -> u8 {
        match self.treatment {
            None | Some(Treatment::Through) => 0,
            Some(Treatment::Flame | Treatment::Induction) => 1,
            Some(Treatment::Carburized) => 2,
            Some(Treatment::Nitrided) => 3,
        }
    }
}

/// sat in psi for a row with no AGMA allowables, from the best figure that the row has, and which figure that was.
fn unclassed_allowable(row: &Material) -> (f64, BendingBasis) {
    if let Some(plastic) = row.plastic {
        return match plastic.strength {
            PlasticStrength::Published(psi) => (psi, BendingBasis::Published),
            PlasticStrength::OfAnyPlastic(psi) => (psi, BendingBasis::AnyPlastic),
            PlasticStrength::UprightTensile(mpa) => (
                PRINTED_SHARE * mpa / MPA_PER_PSI,
                BendingBasis::TensileShare(PRINTED_SHARE),
            ),
        };
    }
    if let Some(strength) = row.fatigue_strength {
        let share = *FATIGUE_SHARE;
        return (share * strength, BendingBasis::FatigueShare(share));
    }
    let psi = SOFT_METAL_SHARE * row.tensile.unwrap_or(0.0);
    (psi, BendingBasis::TensileShare(SOFT_METAL_SHARE))
}

/// By the metal's hardness or its tensile strength, whichever says less. `None` for a plastic.
fn as_steel_hardness(row: &Material) -> Option<f64> {
    if row.plastic.is_some() {
        return None;
    }
    let by_strength = row.tensile? / PSI_PER_BRINELL;
    Some(row.brinell.map_or(by_strength, |own| own.min(by_strength)))
}

/// The least hardness at which a through-hardened steel of this grade has the required sat and sac (psi), never
/// under 180 HB, with the two lines that it was read from. `None` above 400 HB, where the answer is a surface treatment.
pub fn required_hardness(
    read: ReadAllowable,
    grade: u8,
    required: [f64; 2],
) -> Option<(f64, [Line; 2])> {
    let [required_sat, required_sac] = required;
    // What the lines that hold at one hardness ask for, were they to hold at all.
    let by_lines_at = |hardness: f64| {
        let steel = Metal::through_hardened(read, grade, hardness);
        let contact = steel.contact?;
        let needed = steel
            .bending
            .inverse(required_sat)
            .max(contact.inverse(required_sac));
        Some((needed.max(SOFTEST_CHARTED), [steel.bending, contact]))
    };
    // A table of ranges is a chain of straight pieces, so each is tried at its upper end.
    for &[upper_end, ..] in THROUGH_HARDENED.sat_ranges.iter().skip(1) {
        let (needed, lines) = by_lines_at(upper_end)?;
        if needed <= upper_end {
            // AGMA's line may cut across the piece, and ask for more where the answer lies.
            return match by_lines_at(needed) {
                Some((more, lines)) if more > needed => Some((more, lines)),
                _ => Some((needed, lines)),
            };
        }
    }
    None
}
