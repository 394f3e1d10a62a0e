//! What a rating must satisfy, and where its equations stop holding.

use super::factors::life;
use super::factors::load::{self, Quality};
use super::material::case_depth::{self, CaseDepth};
use super::material::heat_treatment::{self, HardnessFault};
use super::material::yielding;
use super::{BendingBasis, Factor, Loading, Method, Mode, Pair, Rating, lewis, plausibility};
use crate::catalog::Shock;
use crate::geometry::contact::Interference;
use crate::geometry::{Contact, Member};
use crate::math::{at_least, within};
use crate::units::words;

words! {
    Status { Pass = "pass", Warn = "warn", Fail = "fail" }
}

/// A governing factor above this marks a pair as larger than it needs to be (Mott).
pub const AMPLE: f64 = 1.5;
pub const CONTACT_RATIO_RANGE: (f64, f64) = (1.2, 2.0);
pub const FACE_RATIO_RANGE: (f64, f64) = (0.5, 2.0);
pub const GREATEST_RATIO: f64 = 10.0;
/// In modules. Less than this at the tip chips easily; less clearance at the root leaves no room for tolerances.
pub const THIN_TOP_LAND: f64 = 0.2;
pub const TIGHT_CLEARANCE: f64 = 0.1;
/// In modules. A backlash this near to none is none: shifts and centres typed to four figures leave as much.
const ROUNDED_BACKLASH: f64 = 0.001;
/// The coarsest quality that the books' examples rate with the load shared between two pairs of teeth.
const COARSEST_SHARING: Quality = Quality(11);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Check {
    Safety(Mode, Member),
    Yield(Member),
    Interference,
    Undercut,
    ContactRatio,
    TopLand,
    Clearance,
    Backlash,
    OutputSpeed,
    PitchLineSpeed,
    FaceWidth,
    FaceRatio,
    GearRatio,
    GreatestCenters,
    GreatestDiameter,
    Oversized,
    StandardPitch,
    Hardness(Member),
    Temperature,
    Estimate,
    GradeRange,
    Rim(Member),
    QualityRange,
    LoadSharing,
    Cutter,
    FaceRange,
    SizeRange,
    CycleRange,
    ReliabilityRange,
    FormRange,
    LewisSizeRange,
    UnusedInput,
    OverrideSense,
    OverrideStrength,
    CaseBand,
    CaseSubcase,
    CaseRange,
}

/// An input that the method has no factor for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unused {
    Shock,
    Crowning,
    Offset,
    Adjustment,
    Rim,
    Idler,
    Temperature,
}

pub fn unused_inputs(pair: &Pair) -> impl Iterator<Item = Unused> {
    let lacks = |factor: Factor| !factor.is_used_by(pair.method);
    let (duty, build) = (&pair.duty, &pair.build);
    let has_rim = pair.members.iter().any(|blank| blank.rim_thickness.is_some());
    [
        (Unused::Shock, lacks(Factor::Ko) && duty.driver.max(duty.driven) > Shock::Uniform),
        (Unused::Crowning, lacks(Factor::Cmc) && build.crowned),
        (Unused::Offset, lacks(Factor::Cpm) && build.pinion_offset > 0.0),
        (Unused::Adjustment, lacks(Factor::Ce) && build.adjusted),
        (Unused::Rim, lacks(Factor::Kb) && has_rim),
        (Unused::Idler, lacks(Factor::Ki) && lacks(Factor::Yrev) && pair.members.iter().any(|blank| blank.idler)),
        (Unused::Temperature, lacks(Factor::Kt) && life::temperature(pair.temperature) > 1.0),
    ]
    .into_iter()
    .filter_map(|(input, unused)| unused.then_some(input))
}

/// An overridden sat is the user's own.
pub fn bending_basis(pair: &Pair, member: Member) -> BendingBasis {
    let is_given = pair.overrides.get(Factor::Sat, member).is_some();
    if is_given { BendingBasis::Published } else { pair.members[member].metal.bending_basis }
}

pub fn interference(pair: &Pair, contact: &Contact) -> Status {
    match contact.worst_interference().1 {
        Interference::None => Status::Pass,
        Interference::BelowBase if pair.allows_undercut => Status::Warn,
        Interference::BelowBase | Interference::Fillet => Status::Fail,
    }
}

/// In inches.
pub fn largest_diameter(pair: &Pair, rating: &Rating) -> f64 {
    pair.pitch.inches(2.0 * rating.mesh.teeth[0].tip_radius.max(rating.mesh.teeth[1].tip_radius))
}

impl Check {
    /// The checks that can fail a design.
    pub const DECISIVE: [Self; 18] = [
        Self::Safety(Mode::Bending, Member::Pinion),
        Self::Safety(Mode::Bending, Member::Gear),
        Self::Safety(Mode::Contact, Member::Pinion),
        Self::Safety(Mode::Contact, Member::Gear),
        Self::Yield(Member::Pinion),
        Self::Yield(Member::Gear),
        Self::OutputSpeed,
        Self::PitchLineSpeed,
        Self::Interference,
        Self::ContactRatio,
        Self::TopLand,
        Self::Clearance,
        Self::Backlash,
        Self::GreatestCenters,
        Self::GreatestDiameter,
        Self::Hardness(Member::Pinion),
        Self::Hardness(Member::Gear),
        Self::Temperature,
    ];

    /// The checks that can only warn.
    pub const ADVISORY: [Self; 25] = [
        Self::Undercut,
        Self::FaceWidth,
        Self::FaceRatio,
        Self::GearRatio,
        Self::Oversized,
        Self::StandardPitch,
        Self::Estimate,
        Self::GradeRange,
        Self::Rim(Member::Pinion),
        Self::Rim(Member::Gear),
        Self::QualityRange,
        Self::LoadSharing,
        Self::Cutter,
        Self::FaceRange,
        Self::SizeRange,
        Self::CycleRange,
        Self::ReliabilityRange,
        Self::FormRange,
        Self::LewisSizeRange,
        Self::UnusedInput,
        Self::OverrideSense,
        Self::OverrideStrength,
        Self::CaseBand,
        Self::CaseSubcase,
        Self::CaseRange,
    ];

    /// `None` when the check has nothing to say about this pair.
    pub fn status(self, pair: &Pair, rating: &Rating) -> Option<Status> {
        let (mesh, method) = (&rating.mesh, pair.method);
        let graded = |sound: bool, good: bool| {
            Some(if !sound {
                Status::Fail
            } else if good {
                Status::Pass
            } else {
                Status::Warn
            })
        };
        let must = |holds: bool| graded(holds, true);
        let should = |holds: bool| graded(true, holds);
        let remark = |applies: bool| applies.then_some(Status::Warn);
        let either = |test: &dyn Fn(Member) -> bool| Member::BOTH.into_iter().any(test);
        let between = |value: f64, (low, high): (f64, f64)| within(value, low, high);
        let uses = |factor: Factor| factor.is_used_by(method);
        let metal = |member: Member| &pair.members[member].metal;
        let case = || CaseDepth::of(pair, rating);
        match self {
            Self::Safety(mode, member) => match rating.safety.get(mode, member) {
                Some(factor) => must(at_least(factor, pair.service_factor)),
                None => remark(method != Method::Lewis),
            },
            Self::Yield(member) => {
                let (factor, (least, ample)) = (rating.safety.yielding[member], yielding::LIMITS);
                graded(at_least(factor, least), at_least(factor, ample))
            }
            Self::Interference => Some(interference(pair, &rating.contact)),
            Self::Undercut => should(!either(&|m| mesh.teeth[m].lacks_shift(&mesh.rack))),
            Self::ContactRatio => {
                let (active, (least, most)) = (rating.contact.active_ratio, CONTACT_RATIO_RANGE);
                graded(active >= 1.0, at_least(active, least) && at_least(most, mesh.contact_ratio))
            }
            Self::TopLand => {
                let land = mesh.teeth[0].top_land().min(mesh.teeth[1].top_land());
                graded(land > 0.0, land >= THIN_TOP_LAND)
            }
            Self::Clearance => {
                let gap = mesh.clearance();
                graded(gap > 0.0, gap >= TIGHT_CLEARANCE)
            }
            Self::Backlash => graded(mesh.backlash() > -ROUNDED_BACKLASH, mesh.backlash() > ROUNDED_BACKLASH),
            Self::OutputSpeed => must(pair.duty.output_range.is_none_or(|range| between(pair.output_speed(), range))),
            Self::PitchLineSpeed => must(at_least(speed_limit(pair, rating), rating.running.velocity)),
            Self::FaceWidth => should(between(pair.face * pair.pitch.diametral(), Pair::FACE_RANGE)),
            Self::FaceRatio => should(between(pair.face / rating.running.diameter, FACE_RATIO_RANGE)),
            Self::GearRatio => should(pair.ratio() <= GREATEST_RATIO),
            Self::GreatestCenters => must(at_least(pair.limits.centers?, pair.pitch.inches(mesh.centers))),
            Self::GreatestDiameter => must(at_least(pair.limits.outside_diameter?, largest_diameter(pair, rating))),
            Self::Oversized => {
                let (safety, needed) = (&rating.safety, AMPLE * pair.service_factor);
                remark(
                    safety.rates_pitting()
                        && safety.governing().2 > needed
                        && safety.least_yield() > AMPLE * yielding::LIMITS.1,
                )
            }
            Self::StandardPitch => remark(!pair.pitch.is_standard()),
            Self::Hardness(member) => graded(!HardnessFault::of(metal(member))?.fails(), false),
            Self::Temperature => {
                pair.temperature.filter(|_| either(&|m| heat_treatment::temper(metal(m)).is_some()))?;
                must(!either(&|m| !heat_treatment::stands_oil(metal(m), pair.temperature)))
            }
            Self::Estimate => remark(either(&|m| {
                matches!(bending_basis(pair, m), BendingBasis::FatigueShare(_) | BendingBasis::SoftMetal)
            })),
            Self::GradeRange => {
                remark(uses(Factor::J) && either(&|m| bending_basis(pair, m) == BendingBasis::LowerGrade))
            }
            Self::Rim(member) => remark(uses(Factor::Kb) && load::backup_ratio(pair, member)? < load::RIM_RANGE.0),
            Self::QualityRange => {
                let (quality, dynamic) = (pair.build.quality.0, &rating.running.dynamic);
                let norton_has_it = dynamic.divides && dynamic.is_coarse;
                remark(method != Method::Lewis && !Quality::CURVES.contains(&quality) && !norton_has_it)
            }
            Self::LoadSharing => {
                let is_constructed = uses(Factor::J) && either(&|m| pair.overrides.get(Factor::J, m).is_none());
                remark(is_constructed && pair.build.loading == Loading::Hpstc && pair.build.quality > COARSEST_SHARING)
            }
            Self::Cutter => remark(uses(Factor::J) && plausibility::cutter_flatters(pair, rating)),
            Self::FaceRange => remark(uses(Factor::Cma) && pair.face > load::WIDEST_FACE),
            Self::SizeRange => {
                remark(method == Method::Mott && !at_least(load::size_rows(pair.pitch).to.0, pair.pitch.module()))
            }
            Self::CycleRange => remark(uses(Factor::Yn) && rating.strength.cycles[0] > life::LAST_CHARTED_CYCLES),
            Self::ReliabilityRange => {
                remark(uses(Factor::Kr) && !at_least(life::LAST_TABLED_RELIABILITY, pair.reliability))
            }
            Self::FormRange => {
                let standard = pair.pressure_angle <= 20.0
                    && pair.cutter.thinning <= lewis::MOST_THINNING
                    && !either(&|m| pair.members[m].shift != 0.0 || pair.members[m].tip_diameter.is_some());
                let tabled = pair.teeth()[0] >= lewis::FEWEST_TABLED_TEETH;
                remark(uses(Factor::Y) && !(tabled && (standard || method != Method::Lewis)))
            }
            Self::LewisSizeRange => {
                let off =
                    |m: Member| !between(lewis::equivalent_diameter(pair, rating.stresses.y[m]), lewis::SIZE_RANGE);
                remark(uses(Factor::Size) && either(&off))
            }
            Self::UnusedInput => remark(unused_inputs(pair).next().is_some()),
            Self::OverrideSense => remark(!plausibility::flattering_overrides(pair, rating).is_empty()),
            Self::OverrideStrength => remark(plausibility::misdescribed_member(pair, rating).is_some()),
            Self::CaseBand => case().and_then(|case| should(case.commercial <= case.least_tip())),
            Self::CaseSubcase => case().and_then(|case| should(case.subcase? <= case.precision)),
            Self::CaseRange => case().and_then(|_| remark(!between(pair.pitch.module(), case_depth::MODULE_RANGE))),
        }
    }
}

/// In ft/min. The Lewis method has no quality number, so it is held to the end of the finest Kv curve.
pub fn speed_limit(pair: &Pair, rating: &Rating) -> f64 {
    match pair.method {
        Method::Lewis => load::Dynamic::new(pair.method, Quality(Quality::FINEST)).speed_limit,
        _ => rating.running.dynamic.speed_limit,
    }
}

pub fn failures<'a>(pair: &'a Pair, rating: &'a Rating) -> impl Iterator<Item = Check> + 'a {
    Check::DECISIVE.into_iter().filter(|check| check.status(pair, rating) == Some(Status::Fail))
}

pub fn passes(pair: &Pair, rating: &Rating) -> bool {
    failures(pair, rating).next().is_none()
}

pub fn all<'a>(pair: &'a Pair, rating: &'a Rating) -> impl Iterator<Item = (Check, Status)> + 'a {
    Check::DECISIVE.into_iter().chain(Check::ADVISORY).filter_map(|check| Some((check, check.status(pair, rating)?)))
}
