//! What a rating must satisfy, and where its equations stop holding.

use super::book::Caution;
use super::coverage::{self, Failure, Gap, Standing, bending_basis};
use super::material::case_depth::CaseDepth;
use super::material::heat_treatment::{self, HardnessFault};
use super::material::yielding;
use super::rules::{RatedBy, vdi};
use super::{BendingBasis, Drive, Factor, Metal, Method, Mode, Rating, SecondMesh, plausibility};
use crate::geometry::checks::decisive;
use crate::geometry::{Impossible, Member, Mesh, Pair, ShapeCheck, Status};
use crate::math::at_least;

/// A governing factor above this marks a pair as larger than it needs to be (Mott).
pub const AMPLE: f64 = 1.5;
/// In ft/min. Faster spur teeth are loud. The figure is our estimate.
pub const FAST_FOR_SPUR: f64 = 4000.0;
/// A yield safety that a core would keep some of with only half its strength. The figure is our estimate.
const YIELD_BEYOND_DOUBT: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Check {
    Safety(Mode, Member),
    Yield(Member),
    PeakBending,
    PeakContact,
    /// The idler with its other mate.
    SecondMesh,
    /// The design is a peak alone.
    Static,
    /// The peak is less than the running load.
    LowPeak,
    FastSpur,
    Shape(ShapeCheck),
    PitchLineSpeed,
    /// The pair is larger than it needs to be.
    Oversized,
    Hardness(Member),
    Temperature,
    /// A plastic flank against its limit.
    FlankHeat,
    Wear,
    Deflection,
    /// Plastic teeth have less backlash than heat and damp will take.
    PlasticBacklash,
    /// A bending allowable is our estimate.
    Estimate,
    /// A ring's J or Y is a rack's.
    RingEstimate,
    Plastic,
    /// A material that is no steel may be too warm for its figures.
    Heat,
    /// A member is thicker than the bar that its figures are for.
    BarSize,
    /// A grade has no bending allowable of its own.
    GradeRange,
    /// The cutter that sets J is kinder than the one that cuts the drawn roots.
    Cutter,
    /// One of the book's own.
    Caution(&'static Caution),
    /// The same, where it fails the design.
    Fault(&'static Caution),
    /// An override is kinder than the charts.
    OverrideSense,
    /// A member is rated by a figure that its material does not have.
    OverrideStrength,
    /// Whether the tips can take the deepest case of the commercial band.
    CaseBand,
    /// Whether the precision band is deep enough against fatigue under the case.
    CaseSubcase,
    /// The module is outside the curves of case depth.
    CaseRange,
}

/// Whether a member is thicker, both across and along its axis, than the bar that its figures are for.
fn is_thicker_than_bar(pair: &Pair, member: Member, metal: &Metal) -> bool {
    metal
        .hardening
        .bar
        .is_some_and(|bar| !at_least(bar, pair.whole_width().min(pair.pitch_diameter(member))))
}

/// The same, for a steel whose allowables follow its hardness.
pub fn outgrows_bar(pair: &Pair, member: Member, metal: &Metal) -> bool {
    metal.bending.slope != 0.0 && is_thicker_than_bar(pair, member, metal)
}

/// Whether the rating leans on figures that are for a thinner bar. Under a case, only the check on yield does.
pub fn leans_on_bar(drive: &Drive, rating: &Rating, member: Member) -> bool {
    let pair = &drive.pair;
    let metal = &drive.metals[member];
    outgrows_bar(pair, member, metal)
        || (is_thicker_than_bar(pair, member, metal)
            && rating.safety.yielding[member] < YIELD_BEYOND_DOUBT)
}

impl Check {
    /// Whether larger teeth or a stronger material would mend it.
    pub fn is_of_strength(self) -> bool {
        matches!(
            self,
            Self::Safety(..)
                | Self::Yield(_)
                | Self::PeakBending
                | Self::PeakContact
                | Self::SecondMesh
                | Self::FlankHeat
                | Self::Wear
                | Self::Fault(_)
        )
    }

    decisive! {
        fn any_fails(drive: &Drive, rating: &Rating) with (drive, rating);
        Self::Safety(Mode::Bending, Member::Pinion),
        Self::Safety(Mode::Bending, Member::Gear),
        Self::Safety(Mode::Contact, Member::Pinion),
        Self::Safety(Mode::Contact, Member::Gear),
        Self::Yield(Member::Pinion),
        Self::Yield(Member::Gear),
        Self::PeakBending,
        Self::PeakContact,
        Self::SecondMesh,
        Self::PitchLineSpeed,
        Self::Hardness(Member::Pinion),
        Self::Hardness(Member::Gear),
        Self::Temperature,
        Self::FlankHeat,
        Self::Wear,
    }

    /// The checks that can only warn.
    pub const ADVISORY: [Self; 18] = [
        Self::RingEstimate,
        Self::Static,
        Self::FastSpur,
        Self::Plastic,
        Self::Deflection,
        Self::PlasticBacklash,
        Self::Heat,
        Self::BarSize,
        Self::LowPeak,
        Self::Oversized,
        Self::Estimate,
        Self::GradeRange,
        Self::Cutter,
        Self::OverrideSense,
        Self::OverrideStrength,
        Self::CaseBand,
        Self::CaseSubcase,
        Self::CaseRange,
    ];

    /// `None` when the check has nothing to say about this pair.
    #[inline(always)]
    pub fn status(self, drive: &Drive, rating: &Rating) -> Option<Status> {
        let uses_j = || rating.method.uses(Factor::J);
        let status = match self {
            Self::Safety(mode, member) => safety(drive, rating, mode, member)?,
            Self::Yield(member) => {
                let factor = rating.safety.yielding[member];
                Status::graded(
                    at_least(factor, yielding::LEAST),
                    at_least(factor, yielding::AMPLE),
                )
            }
            Self::PeakBending => at_peak(drive, rating, Mode::PeakBending, Failure::Rupture)?,
            Self::PeakContact => at_peak(drive, rating, Mode::PeakContact, Failure::Denting)?,
            Self::SecondMesh => second_mesh(drive, rating)?,
            Self::FastSpur => {
                let is_spur = !drive.pair.profile.is_helical();
                Status::remark(is_spur && top_velocity(drive, rating) > FAST_FOR_SPUR)?
            }
            Self::Static => Status::remark(drive.load.duty.is_static())?,
            Self::LowPeak => {
                let motion = &rating.running.motion;
                Status::remark(!at_least(motion.peak?, motion.tangential))?
            }
            Self::Shape(check) if rating.method.customs().replaces(check, &drive.pair) => {
                return None;
            }
            Self::Shape(check) => check.status(&rating.gears(drive))?,
            Self::PitchLineSpeed if rating.running.speed_limit.is_infinite() => return None,
            Self::PitchLineSpeed => Status::must(at_least(
                rating.running.speed_limit,
                top_velocity(drive, rating),
            )),
            // The meshes of a set have one size, so only the set can be too large.
            Self::Oversized if drive.pair.seat.is_some() => return None,
            Self::Oversized => Status::remark(is_oversized(drive, rating))?,
            Self::Hardness(member) => {
                let fault = HardnessFault::of(&drive.metals[member])?;
                // A method with a scope of its own has refused any steel that is too soft for it.
                if fault == HardnessFault::Soft && rating.method.customs().material_scope.is_some()
                {
                    return None;
                }
                if fault.fails() {
                    Status::Fail
                } else {
                    Status::Warn
                }
            }
            Self::Temperature => temperature(drive)?,
            Self::FlankHeat => vdi::checks::heat(drive, &rating.shape.mesh)?,
            Self::Wear => vdi::checks::wear(drive, &rating.shape.mesh)?,
            Self::Deflection => vdi::checks::deflection(drive, &rating.shape.mesh)?,
            Self::PlasticBacklash => vdi::checks::backlash(drive, &rating.shape.mesh)?,
            Self::Estimate => Status::remark(either(|m| coverage::leans_on_estimate(drive, m)))?,
            Self::RingEstimate => Status::remark(coverage::is_ring_estimated(drive))?,
            Self::Plastic => Status::remark(either(|m| drive.metals[m].plastic.is_some()))?,
            Self::Heat => {
                let mut gaps = Failure::Heat.gaps(drive, rating);
                Status::remark(gaps.any(|(_, gap)| gap == Gap::MaterialFigures))?
            }
            Self::BarSize => Status::remark(either(|m| leans_on_bar(drive, rating, m)))?,
            Self::GradeRange => {
                let takes_lower_grade = |m| bending_basis(drive, m) == BendingBasis::LowerGrade;
                Status::remark(uses_j() && either(takes_lower_grade))?
            }
            Self::Cutter => {
                let has_j = uses_j() && !RatedBy::Vdi.rates_pair(drive);
                Status::remark(has_j && plausibility::cutter_flatters(drive, rating))?
            }
            Self::Caution(_) => Status::Warn,
            Self::Fault(_) => Status::Fail,
            Self::OverrideSense => {
                Status::remark(!plausibility::flattering_overrides(drive, rating).is_empty())?
            }
            Self::OverrideStrength => {
                Status::remark(plausibility::misdescribed_member(drive, rating).is_some())?
            }
            Self::CaseBand => {
                let case = CaseDepth::of(drive, rating)?;
                Status::should(case.commercial <= case.least_tip())
            }
            Self::CaseSubcase => {
                let case = CaseDepth::of(drive, rating)?;
                Status::should(case.subcase? <= case.precision)
            }
            Self::CaseRange => Status::remark(!CaseDepth::of(drive, rating)?.is_in_fitted_range())?,
        };
        Some(status)
    }
}

fn either(test: impl Fn(Member) -> bool) -> bool {
    test(Member::Pinion) || test(Member::Gear)
}

/// The pitch-line speed of the fastest step, in ft/min.
fn top_velocity(drive: &Drive, rating: &Rating) -> f64 {
    rating.running.motion.velocity * drive.load.top_speed()
}

fn has_gap(drive: &Drive, rating: &Rating, failure: Failure) -> bool {
    failure.gaps(drive, rating).next().is_some()
}

fn safety(drive: &Drive, rating: &Rating, mode: Mode, member: Member) -> Option<Status> {
    if let Some(factor) = rating.safety.get(mode, member) {
        return Some(Status::must(at_least(factor, rating.safety.needed(mode))));
    }
    // Any other gap has a warning of its own.
    let standing = Failure::Pitting.standing(drive, rating, member);
    Status::remark(standing == Some(Standing::NotRated(Gap::ContactAllowable)))
}

/// It warns if either member could fail in this way and is not rated for it.
fn at_peak(drive: &Drive, rating: &Rating, mode: Mode, failure: Failure) -> Option<Status> {
    let has_gap = has_gap(drive, rating, failure);
    match rating.safety.lowest(mode) {
        Some(factor) => Some(Status::graded(at_least(factor, 1.0), !has_gap)),
        None => Status::remark(has_gap),
    }
}

fn second_mesh(drive: &Drive, rating: &Rating) -> Option<Status> {
    if !drive.load.idlers.contains(&true) {
        return None;
    }
    let has_gap = has_gap(drive, rating, Failure::OtherMesh);
    match &rating.second_mesh {
        Some(Ok(second)) => {
            let is_sound = passes(&second.drive, &second.rating);
            Some(Status::graded(
                is_sound,
                second.warnings().is_empty() && !has_gap,
            ))
        }
        Some(Err(_)) => Some(Status::Fail),
        None => Status::remark(has_gap),
    }
}

/// Whether every factor is ample. With pitting not rated, nobody can say that it is.
pub fn is_oversized(drive: &Drive, rating: &Rating) -> bool {
    let safety = &rating.safety;
    let ample = AMPLE * drive.load.service_factor;
    let governing = safety.governing();
    let mut at_peak = safety.of_modes([Mode::PeakBending, Mode::PeakContact]);
    safety.rates_pitting()
        && governing.factor > AMPLE * governing.needed
        && safety.least_yield() > AMPLE * yielding::AMPLE
        && rating
            .second_mesh
            .iter()
            .all(|second| reaches(second, ample))
        && at_peak.all(|(_, _, factor)| factor > AMPLE)
}

/// `None` unless the oil's temperature is given, and a member has a limit to hold it to. A plastic whose own heat is worked
/// out has a check of its own, which this one then stands beside only to fail.
fn temperature(drive: &Drive) -> Option<Status> {
    let oil = drive.load.oil_fahrenheit?;
    let mut has_limit = false;
    let mut has_own_check = false;
    for member in Member::BOTH {
        let metal = &drive.metals[member];
        if vdi::figures(drive, member).is_some() {
            has_own_check = true;
        } else if !heat_treatment::stands_oil(metal, Some(oil)) {
            return Some(Status::Fail);
        } else {
            has_limit |= heat_treatment::temper(metal).is_some();
        }
    }
    (has_limit && !has_own_check).then_some(Status::Pass)
}

/// The checks that fail, worked out one at a time.
pub fn failures<'a>(drive: &'a Drive, rating: &'a Rating) -> impl Iterator<Item = Check> + 'a {
    let gears = rating.gears(drive);
    let of_shape = ShapeCheck::DECISIVE
        .iter()
        .copied()
        .filter(move |check| check.status(&gears) == Some(Status::Fail))
        .filter(|&check| !rating.method.customs().replaces(check, &drive.pair));
    Check::DECISIVE
        .iter()
        .copied()
        .filter(|check| check.status(drive, rating) == Some(Status::Fail))
        .chain(rating.stresses.fault.map(Check::Fault))
        .chain(of_shape.map(Check::Shape))
}

/// For a trial with no whole rating: whether the idler's other mesh, if there is one, has this safety factor.
pub fn second_mesh_reaches(method: Method, drive: &Drive, mesh: &Mesh, required: f64) -> bool {
    SecondMesh::of(method, drive, mesh).is_none_or(|second| reaches(&second, required))
}

fn reaches(second: &Result<Box<SecondMesh>, Impossible>, required: f64) -> bool {
    second
        .as_ref()
        .is_ok_and(|second| second.rating.safety.reaches(required))
}

/// The same as that there are no `failures`.
pub fn passes(drive: &Drive, rating: &Rating) -> bool {
    rating.stresses.fault.is_none()
        && !Check::any_fails(drive, rating)
        && !ShapeCheck::any_fails(&rating.gears(drive))
}

/// Every check that has something to say, in the order that they are shown.
pub fn all<'a>(drive: &'a Drive, rating: &'a Rating) -> impl Iterator<Item = (Check, Status)> + 'a {
    let mut cautions = Vec::new();
    if !RatedBy::Vdi.rates_pair(drive) {
        cautions = rating
            .method
            .book()
            .cautions(drive, &rating.shape, &rating.factors);
    }
    let of_vdi: Vec<Member> = RatedBy::Vdi.members(drive).collect();
    cautions.extend(vdi::cautions::cautions(drive, &rating.shape.mesh, &of_vdi));
    Check::DECISIVE
        .iter()
        .copied()
        .chain(rating.stresses.fault.map(Check::Fault))
        .chain(ShapeCheck::DECISIVE.iter().copied().map(Check::Shape))
        .chain(ShapeCheck::ADVISORY.map(Check::Shape))
        .chain(cautions.into_iter().map(Check::Caution))
        .chain(Check::ADVISORY)
        .filter_map(|check| Some((check, check.status(drive, rating)?)))
}
