//! The checks on the depth of a carburized case, in words.

use super::finding::Description;
use crate::design::Field;
use crate::rating::material::case_depth::CaseDepth;
use crate::sizing::Rated;
use crate::units::{Dim, MM_PER_INCH};
use crate::worksheet::Worksheet;

impl Worksheet {
    pub(super) fn describe_case_band(&self, r: &Rated) -> Description {
        let [commercial_mm, precision_mm, tip_mm] = match CaseDepth::of(&r.drive, &r.rating) {
            Some(case) => [case.commercial, case.precision, case.least_tip()],
            None => [0.0; 3],
        };
        let band = self.show_mm(commercial_mm);
        let tip = self.show_mm(tip_mm);
        let fact = format!("The commercial case band reaches {band}; the tip allows {tip}.");
        let way_out = if precision_mm <= tip_mm {
            "That leaves no window: hold the precision band, or mask the top lands."
        } else {
            "That leaves no window, even at precision tolerance: mask the top lands."
        };
        Description::new(fact, way_out, Field::CaseBand)
    }

    pub(super) fn describe_subcase(&self, r: &Rated) -> Description {
        let [commercial_mm, precision_mm, needed_mm] = match CaseDepth::of(&r.drive, &r.rating) {
            Some(case) => [case.commercial, case.precision, case.subcase.unwrap_or(0.0)],
            None => [0.0; 3],
        };
        let (band, top_mm) = if needed_mm > commercial_mm {
            ("commercial", commercial_mm)
        } else {
            ("precision", precision_mm)
        };
        let needed = self.show_mm(needed_mm);
        let top = self.show_mm(top_mm);
        let fact =
            format!("Subcase fatigue needs a case of {needed}; the {band} band ends at {top}.");
        let way_out = "That leaves no window: lower the contact stress, or take a higher grade.";
        Description::new(fact, way_out, Field::Face)
    }

    fn show_mm(&self, mm: f64) -> String {
        self.show(Dim::Length, mm / MM_PER_INCH)
    }
}
