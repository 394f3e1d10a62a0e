//! Which of the steps a design has, and why it lacks the others.

use super::methods::wording;
use super::steps::DesignStep;
use super::{Row, Worksheet};
use crate::design::{Design, Field};
use crate::geometry::Member;
use crate::rating::{Factor, RatedBy, ResultId};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Absence {
    /// The method rates no pitting, and has few factors.
    BendingAlone,
    /// The method does not build Km from parts.
    WholeDistribution,
    NoLoad,
    PeakAlone,
    Rack,
    NoAim,
    /// No through-hardened steel is strong enough, so no hardness can be named.
    PastThroughHardening,
    Materials,
    /// The method for plastics has no such factor.
    Plastic,
    /// For a reason that the method gives.
    OfMethod(&'static str),
}

impl Absence {
    /// In the place of the step's result.
    pub fn briefly(self) -> &'static str {
        match self {
            Self::BendingAlone | Self::WholeDistribution | Self::OfMethod(_) => {
                "Not in this method"
            }
            Self::NoLoad => "Not without a load",
            Self::PeakAlone => "Not for a peak alone",
            Self::Rack => "Not for a rack",
            Self::NoAim => "Not without a speed to aim for",
            Self::PastThroughHardening => "More than through-hardening gives",
            Self::Materials => "Not for these materials",
            Self::Plastic => "Not for a plastic",
        }
    }

    pub fn reason(self) -> &'static str {
        match self {
            Self::BendingAlone => {
                "It is a first estimate of bending alone, with no allowance for shock, mounting or life."
            }
            Self::WholeDistribution => {
                "It reads the load distribution whole from a table, at step 22."
            }
            Self::OfMethod(reason) => reason,
            Self::NoLoad => "This design has sizes only. Step 3 takes a power.",
            Self::PeakAlone => {
                "A peak is checked at a standstill, with no speed and no fatigue. Step 3 takes a power."
            }
            Self::Rack => "A rack has no count of teeth, and so no ratio.",
            Self::NoAim => {
                "The ratio is set by the teeth, a train's plan or a duty cycle, or is given as it is."
            }
            Self::PastThroughHardening => {
                "No through-hardened steel of this grade is strong enough. Step 40 hardens the surface."
            }
            Self::Plastic => {
                "The method for plastics has no such figure. It rates the root, the heat, a stall and wear."
            }
            Self::Materials => "They lack the figures that it is worked from, as a plastic does.",
        }
    }
}

impl DesignStep {
    /// `design` is a pair's or a stage's. Until it has a worksheet, only its method can rule a step out.
    pub fn absence(self, design: &Design, sheet: Option<&Worksheet>) -> Option<Absence> {
        let method = design.method();
        if let Some(reason) = wording(method).why_no_step(self.number()) {
            return Some(Absence::OfMethod(reason));
        }
        // A plastic has a life in every method.
        let is_a_plastics = self.factor() == Some(Factor::Yn) && design.has_warm_plastic();
        let lacks_factor = self
            .factor()
            .is_some_and(|factor| !method.uses(wording(method).counterpart(factor)));
        if lacks_factor && !is_a_plastics {
            if method.uses(Factor::Sac) {
                return Some(Absence::WholeDistribution);
            }
            return Some(Absence::BendingAlone);
        }
        let sheet = sheet?;
        let is_present = if self.results().is_empty() {
            self.fields_in(design)
                .into_iter()
                .any(|field| design.uses(field))
        } else {
            sheet
                .rows
                .iter()
                .any(|row| self.results().contains(&row.id))
        };
        if is_present {
            return None;
        }
        let needs_strength = sheet
            .rows
            .iter()
            .any(|row| row.id == ResultId::RequiredContactStrength && row.value > 0.0);
        Some(if design.is_rack() && self.is_of_the_ratio() {
            Absence::Rack
        } else if sheet.rated().is_none() {
            Absence::NoLoad
        } else if design.is_static() {
            Absence::PeakAlone
        } else if self.is_of_the_ratio() {
            Absence::NoAim
        } else if self.results() == [ResultId::RequiredHardness] && needs_strength {
            Absence::PastThroughHardening
        } else if design.is_all_plastic() && design.has_warm_plastic() {
            Absence::Plastic
        } else {
            Absence::Materials
        })
    }

    fn is_of_the_ratio(self) -> bool {
        matches!(self.results(), [ResultId::TargetRatio | ResultId::Ratio])
            || self.fields() == [Field::Teeth(Member::Gear)]
    }
}

impl Worksheet {
    /// Whether it is Mott's Y beside a rating that has no use for it.
    pub fn is_for_comparison(&self, row: &Row) -> bool {
        let (Some(rated), Some(member)) = (self.rated(), row.member) else {
            return false;
        };
        row.id == ResultId::Factor(Factor::Y) && RatedBy::of(&rated.drive, member) == RatedBy::Vdi
    }

    pub fn rows_of(&self, step: DesignStep) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(move |row| row.step() == Some(step))
    }
}
