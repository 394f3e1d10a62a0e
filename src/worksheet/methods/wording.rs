//! What a method must say of itself.

use super::safety_terms::{self, Term};
use crate::geometry::Member;
use crate::rating::material::heat_treatment::HardnessFault;
use crate::rating::{Factor, Metal, Mode, Rating};
use crate::sizing::Rated;
use crate::units::{Dim, System};
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::{life, material, peak};

pub struct Sources {
    /// What the rows of sizes cite, and the rows of the rating.
    pub geometry: &'static str,
    pub rating: &'static str,
    /// The method in a sentence, for the report.
    pub summary: &'static str,
    /// A warning that goes with every result.
    pub reservation: Option<&'static str>,
}

/// The book's rows on each page.
pub trait Wording {
    fn sources(&self) -> &'static Sources;
    fn quality(&self, b: &mut Builder, r: &Rated);
    fn mounting(&self, b: &mut Builder, r: &Rated);
    fn life(&self, b: &mut Builder, r: &Rated);
    fn stresses(&self, b: &mut Builder, r: &Rated);
    /// The allowables and the safety factors in fatigue.
    fn strength(&self, b: &mut Builder, r: &Rated);

    /// Why the method has nothing for one of the forty steps, where it is not for want of a factor.
    fn why_no_step(&self, _number: usize) -> Option<&'static str> {
        None
    }

    /// What there is to do at a step, where it is not what the procedure says.
    fn purpose(&self, _number: usize) -> Option<&'static str> {
        None
    }

    /// The report's last word on how far to trust it.
    fn disclaimer(&self) -> &'static str {
        "A textbook calculation, not a certification. The equations are as the books print them, partly at second hand."
    }

    fn overload_name(&self) -> &'static str {
        Factor::Ko.usual_name()
    }

    /// What the method gives as examples of each kind of shock, from the mildest, among drivers or driven machines.
    /// `None` where its table is the catalog's list of machines.
    fn shock_examples(&self, _is_driver: bool) -> Option<[&'static str; 4]> {
        None
    }

    /// The method's factor that does the work of this one of the forty steps.
    fn counterpart(&self, factor: Factor) -> Factor {
        factor
    }

    /// Why the quality is suggested. `velocity` is the fastest pitch line's, if the gears turn under a load.
    fn why_quality(&self, system: System, velocity: Option<f64>) -> Option<String> {
        let speed = system.show(Dim::Velocity, velocity?);
        Some(format!(
            "From the table, for a pitch-line speed of {speed}."
        ))
    }

    /// A fault of the `noun`'s steel and the way out of it, where AGMA's words would not be true.
    fn hardness_fault(
        &self,
        _: HardnessFault,
        _: &Metal,
        _noun: &str,
    ) -> Option<(String, &'static str)> {
        None
    }

    /// What the pinion's safety factor is the product of.
    fn safety_terms(&self, rating: &Rating, mode: Mode) -> Vec<Term> {
        safety_terms::of_textbook(rating, mode)
    }

    /// What a member's drawing must ask for, for the method's figures to hold.
    fn requirements(&self, _: System, _: &Rated, _: Member) -> Vec<String> {
        Vec::new()
    }

    // The textbooks share the rest.

    fn peak_stresses(&self, b: &mut Builder, r: &Rated) {
        peak::stresses(b, r);
    }

    fn hardness_needed(&self, b: &mut Builder, r: &Rated, m: Member) {
        material::hardness_needed(b, r, m);
    }

    fn peak_safety(&self, b: &mut Builder, r: &Rated) {
        peak::safety(b, r);
    }

    fn lives(&self, b: &mut Builder, r: &Rated) {
        life::rows(b, r);
    }
}
