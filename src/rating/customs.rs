//! What the rest of the program asks of a method besides its rating. The textbooks give the same answers.

use super::caution::Caution;
use super::quality::Quality;
use crate::geometry::{Member, Pair, ShapeCheck};
use crate::units::System;

pub struct Customs {
    /// Those of a design that names none. `None` for the program's usual ones.
    pub units: Option<System>,
    /// Whether a root is rated with the cutter that makes it, and not with one that reproduces a chart.
    pub rates_teeth_as_cut: bool,
    /// Whether the transmitted load is that on the reference circle, and not on the operating one.
    pub loads_reference_circle: bool,
    pub allowable_basis: AllowableBasis,
    /// Which materials it rates, as a clause. `None` if it takes all of the catalog's.
    pub material_scope: Option<&'static str>,
    /// Whether AGMA's grade of a steel counts.
    pub reads_grade: bool,
    /// Whether a harder steel can weaken a mate that is of another, as it can where running in counts.
    pub harder_mate_may_weaken: bool,
    /// Whether it has limits of its own for a peak. Otherwise a peak's checks are our estimates.
    pub has_static_limits: bool,
    /// Whether its cautions say how wide a face and how steep a helix it holds for, in place of the usual checks.
    pub has_own_ranges: bool,
    /// In modules: the thinnest rim that leaves a ring's teeth their strength. `None` where a ring's rim is checked as any other.
    pub sound_ring_rim: Option<f64>,
    /// Whether its limits count on oil at any speed.
    pub needs_oil: bool,
    /// `None` where the quality is suggested by the speed alone.
    pub workmanships: Option<&'static Workmanships>,
    /// Whether crowning and adjustment are worth enough to be offered unasked.
    pub offers_crowning: bool,
    /// Whether a mesh that is adjusted at assembly gains nothing more by crowning.
    pub adjusting_replaces_crowning: bool,
    /// Tip relief eases the dynamic load of any quality finer than this. `None` if it never does.
    pub relief_counts_under: Option<Quality>,
}

impl Customs {
    pub const OF_TEXTBOOKS: Self = Self {
        units: None,
        rates_teeth_as_cut: false,
        loads_reference_circle: false,
        allowable_basis: AllowableBasis::Tooth,
        material_scope: None,
        reads_grade: true,
        harder_mate_may_weaken: false,
        has_static_limits: false,
        has_own_ranges: false,
        sound_ring_rim: None,
        needs_oil: false,
        workmanships: None,
        offers_crowning: false,
        adjusting_replaces_crowning: false,
        relief_counts_under: None,
    };

    /// Whether the method's own cautions take the place of this check.
    pub fn replaces(&self, check: ShapeCheck, pair: &Pair) -> bool {
        match check {
            ShapeCheck::FaceWidth | ShapeCheck::FaceRatio | ShapeCheck::HelixRange => {
                self.has_own_ranges
            }
            ShapeCheck::Rim(Member::Gear) => self.sound_ring_rim.is_some() && pair.has_ring(),
            _ => false,
        }
    }
}

/// What an allowable stress is the strength of. A figure means the same only in methods of one basis.
#[derive(Clone, Copy, PartialEq)]
pub enum AllowableBasis {
    /// It is set against the tooth's stress as it stands.
    Tooth,
    /// It is the nominal stress that a test gear bore, and is raised for that gear's notch.
    TestGear,
}

/// For a method in which errors count for so much that a suggestion must settle the workmanship first.
pub struct Workmanships {
    /// What a suggestion tries, from the cheapest.
    pub ladder: &'static [Workmanship],
    /// The quality that a search takes.
    pub usual_class: Quality,
    /// The warning that calls for a better one.
    pub too_rough: &'static Caution,
}

#[derive(Clone, Copy)]
pub struct Workmanship {
    pub quality: Quality,
    pub crowned: bool,
}
