//! What a rating must satisfy, and where its equations stop holding.

use super::book::Caution;
use super::coverage::{self, Failure, Gap, Standing, bending_basis};
use super::idler::SecondMesh;
use super::material::case_depth::{self, CaseDepth};
use super::material::heat_treatment::{self, HardnessFault};
use super::material::yielding;
use super::{BendingBasis, Drive, Factor, Metal, Method, Mode, Rating, plausibility};
use crate::geometry::{Member, Mesh, Pair, ShapeCheck, Status};
use crate::math::{at_least, within};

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
    Oversized,
    Hardness(Member),
    Temperature,
    Estimate,
    /// A ring's J or Y is a rack's.
    RingEstimate,
    Plastic,
    /// A material that is no steel may be too warm for its figures.
    Heat,
    BarSize,
    GradeRange,
    Cutter,
    /// One of the book's own.
    Caution(&'static Caution),
    OverrideSense,
    OverrideStrength,
    CaseBand,
    CaseSubcase,
    CaseRange,
}

/// Whether a member is thicker, both across and along its axis, than the bar that its figures are for.
fn is_thicker_than_bar(pair: &Pair, member: Member, metal: &Metal) -> bool {
    metal
        .hardening
        .bar
        .is_some_and(|bar| !at_least(bar, pair.face.min(pair.pitch_diameter(member))))
}

/// The same, for a steel whose allowables follow its hardness.
pub fn outgrows_bar(pair: &Pair, member: Member, metal: &Metal) -> bool {
    metal.bending.slope != 0.0 && is_thicker_than_bar(pair, member, metal)
}

/// Whether the rating leans on figures that are for a thinner bar. Under a case, only the check on yield does.
pub fn leans_on_bar(drive: &Drive, rating: &Rating, member: Member) -> bool {
    let (pair, metal) = (&drive.pair, &drive.metals[member]);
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
        )
    }

    /// The checks that can fail a design.
    pub const DECISIVE: [Self; 13] = [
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
    ];

    /// The checks that can only warn.
    pub const ADVISORY: [Self; 16] = [
        Self::RingEstimate,
        Self::Static,
        Self::FastSpur,
        Self::Plastic,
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
    #[inline]
    pub fn status(self, drive: &Drive, rating: &Rating) -> Option<Status> {
        let method = rating.method;
        let graded = |is_sound: bool, is_good: bool| Some(Status::graded(is_sound, is_good));
        let (must, should, remark) = (
            |holds| Some(Status::must(holds)),
            |holds| Some(Status::should(holds)),
            Status::remark,
        );
        let either = |test: &dyn Fn(Member) -> bool| Member::BOTH.into_iter().any(test);
        let between = |value: f64, (low, high): (f64, f64)| within(value, low, high);
        let uses = |factor: Factor| method.uses(factor);
        let metal = |member: Member| &drive.metals[member];
        let has_gap = |failure: Failure| failure.gaps(drive, rating).next().is_some();
        let at_peak = |mode: Mode, failure: Failure| match rating.safety.lowest(mode) {
            Some(factor) => graded(at_least(factor, 1.0), !has_gap(failure)),
            None => remark(has_gap(failure)),
        };
        let case = || CaseDepth::of(drive, rating);
        match self {
            Self::Safety(mode, member) => match rating.safety.get(mode, member) {
                Some(factor) => must(at_least(factor, drive.load.service_factor)),
                // Any other gap has a warning of its own.
                None => {
                    let standing = Failure::Pitting.standing(drive, rating, member);
                    remark(standing == Some(Standing::NotRated(Gap::ContactAllowable)))
                }
            },
            Self::Yield(member) => {
                let (factor, (least, ample)) = (rating.safety.yielding[member], yielding::LIMITS);
                graded(at_least(factor, least), at_least(factor, ample))
            }
            Self::PeakBending => at_peak(Mode::PeakBending, Failure::Rupture),
            Self::PeakContact => at_peak(Mode::PeakContact, Failure::Denting),
            Self::SecondMesh => match SecondMesh::of(method, drive, &rating.shape.mesh) {
                Some(Ok(second)) => {
                    let is_flawless = second.warnings().is_empty() && !has_gap(Failure::OtherMesh);
                    graded(passes(&second.drive, &second.rating), is_flawless)
                }
                Some(Err(_)) => must(false),
                None => remark(has_gap(Failure::OtherMesh)),
            },
            Self::FastSpur => remark(
                !drive.pair.profile.is_helical()
                    && rating.running.motion.velocity * drive.load.top_speed() > FAST_FOR_SPUR,
            ),
            Self::Static => remark(drive.load.duty.is_static()),
            Self::LowPeak => remark(!at_least(
                rating.running.motion.peak?,
                rating.running.motion.tangential,
            )),
            Self::Shape(check) => check.status(&rating.gears(drive)),
            Self::PitchLineSpeed if drive.load.duty.is_static() => None,
            Self::PitchLineSpeed => must(at_least(
                rating.running.speed_limit,
                rating.running.motion.velocity * drive.load.top_speed(),
            )),
            Self::Oversized => {
                let (safety, needed) = (&rating.safety, AMPLE * drive.load.service_factor);
                remark(
                    safety.rates_pitting()
                        && safety.governing().2 > needed
                        && safety.least_yield() > AMPLE * yielding::LIMITS.1
                        && second_mesh_reaches(method, drive, &rating.shape.mesh, needed)
                        && safety
                            .of_modes([Mode::PeakBending, Mode::PeakContact])
                            .all(|(.., factor)| factor > AMPLE),
                )
            }
            Self::Hardness(member) => graded(!HardnessFault::of(metal(member))?.fails(), false),
            Self::Temperature => {
                drive
                    .load
                    .temperature
                    .filter(|_| either(&|m| heat_treatment::temper(metal(m)).is_some()))?;
                must(!either(&|m| {
                    !heat_treatment::stands_oil(metal(m), drive.load.temperature)
                }))
            }
            Self::Estimate => remark(either(&|m| bending_basis(drive, m).is_estimate())),
            Self::RingEstimate => remark(coverage::is_ring_estimated(drive)),
            Self::Plastic => remark(either(&|m| metal(m).plastic.is_some())),
            Self::Heat => remark(
                Failure::Heat
                    .gaps(drive, rating)
                    .any(|(_, gap)| gap == Gap::MaterialFigures),
            ),
            Self::BarSize => remark(either(&|m| leans_on_bar(drive, rating, m))),
            Self::GradeRange => remark(
                uses(Factor::J) && either(&|m| bending_basis(drive, m) == BendingBasis::LowerGrade),
            ),
            Self::Cutter => remark(uses(Factor::J) && plausibility::cutter_flatters(drive, rating)),
            Self::Caution(_) => remark(true),

            Self::OverrideSense => {
                remark(!plausibility::flattering_overrides(drive, rating).is_empty())
            }
            Self::OverrideStrength => {
                remark(plausibility::misdescribed_member(drive, rating).is_some())
            }
            Self::CaseBand => case().and_then(|case| should(case.commercial <= case.least_tip())),
            Self::CaseSubcase => case().and_then(|case| should(case.subcase? <= case.precision)),
            Self::CaseRange => case().and_then(|_| {
                remark(!between(
                    drive.pair.pitch.module(),
                    case_depth::MODULE_RANGE,
                ))
            }),
        }
    }
}

pub fn failures<'a>(drive: &'a Drive, rating: &'a Rating) -> impl Iterator<Item = Check> + 'a {
    let gears = rating.gears(drive);
    let of_shape = ShapeCheck::DECISIVE
        .into_iter()
        .filter(move |check| check.status(&gears) == Some(Status::Fail));
    Check::DECISIVE
        .into_iter()
        .filter(|check| check.status(drive, rating) == Some(Status::Fail))
        .chain(of_shape.map(Check::Shape))
}

/// Whether the idler's other mesh, if there is one, has this safety factor.
pub fn second_mesh_reaches(method: Method, drive: &Drive, mesh: &Mesh, required: f64) -> bool {
    SecondMesh::of(method, drive, mesh)
        .is_none_or(|second| second.is_ok_and(|second| second.rating.safety.reaches(required)))
}

pub fn passes(drive: &Drive, rating: &Rating) -> bool {
    failures(drive, rating).next().is_none()
}

pub fn all<'a>(drive: &'a Drive, rating: &'a Rating) -> impl Iterator<Item = (Check, Status)> + 'a {
    Check::DECISIVE
        .into_iter()
        .chain(ShapeCheck::DECISIVE.map(Check::Shape))
        .chain(ShapeCheck::ADVISORY.map(Check::Shape))
        .chain(
            rating
                .method
                .book()
                .cautions(drive, &rating.factors)
                .into_iter()
                .map(Check::Caution),
        )
        .chain(Check::ADVISORY)
        .filter_map(|check| Some((check, check.status(drive, rating)?)))
}
