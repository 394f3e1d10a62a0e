//! What a rating rests on: for each member and each way of failing, whether it is rated, estimated or not rated.
//! The verdict, the checks, the report and the JSON all read this, so none of them can pass over a gap.

use super::factors::life;
use super::rules::{RatedBy, vdi};
use super::{BendingBasis, Drive, Factor, Metal, Mode, Rating};
use crate::catalog::Polymer;
use crate::geometry::Member;
use crate::units::words;

words! {
    /// A way for a member to fail, by its id in results.
    Failure {
        Bending = "bending",
        Pitting = "contact",
        Yield = "yield",
        Rupture = "peak_bending",
        Denting = "peak_contact",
        Wear = "wear",
        Heat = "heat",
        Creep = "creep",
        OtherMesh = "second_mesh",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    /// By a book's equations, with published figures or the user's own.
    Rated,
    /// By a figure or a rule of ours.
    Estimated,
    NotRated(Gap),
}

/// What is lacking for a rating.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gap {
    Load,
    /// There is a peak alone.
    RunningLoad,
    /// The book has no equation for it.
    Equation,
    /// Nor has the method for plastics.
    PlasticMethod,
    /// We found no figures to rate a plastic for it.
    PlasticFigures,
    ContactAllowable,
    ThirdGear,
    /// What the material bears when it is hot, or how it wears, is not known.
    MaterialFigures,
}

impl Failure {
    /// Those that every gear has, whatever it is made of and however it is loaded.
    pub const OF_EVERY_GEAR: [Self; 3] = [Self::Bending, Self::Pitting, Self::Yield];

    /// `None` where the member cannot fail in this way: a steel does not melt, and only an idler has another mesh.
    pub fn standing(self, drive: &Drive, rating: &Rating, member: Member) -> Option<Standing> {
        let duty = &drive.load.duty;
        let metal = &drive.metals[member];
        let is_plastic = metal.plastic.is_some();
        let has_factor = |mode: Mode| rating.safety.get(mode, member).is_some();
        let lacking = |gap: Gap| Some(Standing::NotRated(gap));
        let is_after_vdi = RatedBy::of(drive, member) == RatedBy::Vdi;
        match self {
            Self::Creep if is_after_vdi => lacking(Gap::PlasticFigures),
            Self::Creep => None,
            // The check on a stall stands for it.
            Self::Rupture if is_after_vdi => None,
            Self::Wear if !metal.is_as_soft_as_plastic() => None,
            Self::Heat if !is_plastic && !may_soften(drive, metal) => None,
            Self::Wear | Self::Heat if !is_plastic => lacking(Gap::MaterialFigures),
            // Air that is too hot fails a plastic even in a stall.
            Self::Heat if has_factor(Mode::Heat) => Some(Standing::Rated),
            Self::Bending | Self::Pitting | Self::Wear | Self::Heat if duty.is_static() => {
                lacking(Gap::RunningLoad)
            }
            Self::Heat if vdi::figures(drive, member).is_some() => Some(Standing::Rated),
            Self::Wear if has_factor(Mode::Wear) => Some(Standing::Rated),
            Self::Wear if is_after_vdi => lacking(Gap::PlasticFigures),
            Self::Wear | Self::Heat => lacking(Gap::PlasticMethod),
            Self::Bending if is_bending_estimated(drive, member) => Some(Standing::Estimated),
            Self::Bending => Some(Standing::Rated),
            Self::Pitting if has_factor(Mode::Contact) => Some(Standing::Rated),
            Self::Pitting => lacking(flank_gap(drive, rating)),
            Self::Yield => Some(Standing::Estimated),
            Self::Rupture if duty.peak.is_none() => None,
            Self::Rupture
                if rating.method.customs().has_static_limits
                    && !is_bending_estimated(drive, member) =>
            {
                Some(Standing::Rated)
            }
            Self::Denting
                if rating.method.customs().has_static_limits && has_factor(Mode::PeakContact) =>
            {
                Some(Standing::Rated)
            }
            // With no yield figure, the check against yield holds the root to its allowable for a whole life.
            Self::Rupture
                if has_factor(Mode::PeakBending)
                    || rating.strength.yield_strength[member].is_none() =>
            {
                Some(Standing::Estimated)
            }
            Self::Rupture => lacking(Gap::Equation),
            Self::Denting if has_factor(Mode::PeakContact) => Some(Standing::Estimated),
            // With no peak, pitting stands for all that the flank bears.
            Self::Denting if duty.peak.is_none() => None,
            Self::Denting => lacking(flank_gap(drive, rating)),
            // A planet is an idler too, but its set rates both of its meshes.
            Self::OtherMesh if !drive.load.idlers[member] || drive.pair.seat.is_some() => None,
            Self::OtherMesh if drive.load.idler_with_third_gear() == Some(member) => {
                Some(Standing::Rated)
            }
            Self::OtherMesh => lacking(Gap::ThirdGear),
        }
    }

    /// The members that could fail in this way and are not rated for it, each with why.
    pub fn gaps(self, drive: &Drive, rating: &Rating) -> impl Iterator<Item = (Member, Gap)> {
        Member::BOTH.into_iter().filter_map(move |member| {
            match self.standing(drive, rating, member) {
                Some(Standing::NotRated(gap)) => Some((member, gap)),
                _ => None,
            }
        })
    }
}

/// KT and the tempering temperatures are for steel. Of anything else, only the figures when cool are known.
fn may_soften(drive: &Drive, metal: &Metal) -> bool {
    let is_hot = life::temperature(drive.load.oil_fahrenheit) > 1.0;
    metal.treatment.is_none() && (is_hot || metal.is_as_soft_as_plastic())
}

fn flank_gap(drive: &Drive, rating: &Rating) -> Gap {
    if RatedBy::Vdi.rates_any(drive) {
        Gap::PlasticFigures
    } else if RatedBy::TextbookPlastic.rates_any(drive) {
        Gap::PlasticMethod
    } else if rating.stresses.contact.is_none() {
        Gap::Equation
    } else {
        Gap::ContactAllowable
    }
}

/// An overridden sat is the user's own.
pub fn bending_basis(drive: &Drive, member: Member) -> BendingBasis {
    if drive.load.overrides.get(Factor::Sat, member).is_some() {
        return BendingBasis::Published;
    }
    match vdi::figures(drive, member) {
        Some(figures) if RatedBy::of(drive, member) == RatedBy::Vdi => match figures.polymer {
            Polymer::Acetal | Polymer::Nylon66 => BendingBasis::Published,
            Polymer::Nylon => BendingBasis::ShareOfNylon66,
            Polymer::Printed => BendingBasis::PrintedCurve,
        },
        _ => drive.metals[member].bending_basis,
    }
}

/// Whether the gear is a ring whose J or Y is a rack's.
pub fn is_ring_estimated(drive: &Drive) -> bool {
    // A plastic has no J, so an override of that mends nothing.
    let has_own_j = drive.load.overrides.get(Factor::J, Member::Gear).is_some()
        && RatedBy::of(drive, Member::Gear) == RatedBy::Book;
    drive.pair.has_ring() && !has_own_j
}

/// Whether the rating leans on a bending allowable that is our estimate. A plastic's stall has a limit of its own.
pub fn leans_on_estimate(drive: &Drive, member: Member) -> bool {
    let is_unused = drive.load.duty.is_static() && RatedBy::of(drive, member) == RatedBy::Vdi;
    !is_unused && bending_basis(drive, member).is_estimate()
}

fn is_bending_estimated(drive: &Drive, member: Member) -> bool {
    bending_basis(drive, member).is_estimate()
        || (member == Member::Gear && is_ring_estimated(drive))
}
