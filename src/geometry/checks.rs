//! What the teeth must satisfy, with or without a load.

use super::contact::Interference;
use super::{Contact, GearType, Gears, Member, Pair, Tooth, ring};
use crate::math::{at_least, within};
use crate::units::words;

words! {
    Status { Pass = "pass", Warn = "warn", Fail = "fail" }
}

impl Status {
    /// It fails unless it is sound, and warns unless it is good too.
    pub fn graded(is_sound: bool, is_good: bool) -> Self {
        if !is_sound {
            Self::Fail
        } else if is_good {
            Self::Pass
        } else {
            Self::Warn
        }
    }

    pub fn must(holds: bool) -> Self {
        Self::graded(holds, true)
    }

    pub fn should(holds: bool) -> Self {
        Self::graded(true, holds)
    }

    /// For what is mentioned only when it applies.
    pub fn remark(applies: bool) -> Option<Self> {
        applies.then_some(Self::Warn)
    }
}

pub const CONTACT_RATIO_RANGE: (f64, f64) = (1.2, 2.0);
pub const FACE_RATIO_RANGE: (f64, f64) = (0.5, 2.0);
/// In whole depths. A thinner rim than the second weakens the teeth, and the books' chart ends at the first (Mott).
pub const RIM_RANGE: (f64, f64) = (0.5, 1.2);
/// In modules, of missing shift and of backlash: more than errors in mounting explain.
const LOOSE: f64 = 0.15;
/// In axial pitches: the face that gives a helical pair its smooth running (Mott and Shigley).
pub const FULL_OVERLAP: f64 = 2.0;
/// In degrees: the helix angles that the books' charts cover.
pub const HELIX_RANGE: (f64, f64) = (5.0, 35.0);
const GREATEST_RATIO: f64 = 10.0;
/// In modules. Less than this at the tip chips easily; less clearance at the root leaves no room for tolerances.
const THIN_TOP_LAND: f64 = 0.2;
const TIGHT_CLEARANCE: f64 = 0.1;
/// In modules. A backlash this near to none is none: shifts and centres typed to four figures leave as much.
pub const ROUNDED_BACKLASH: f64 = 0.001;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShapeCheck {
    OutputSpeed,
    Interference,
    RingTips,
    RingAssembly,
    ContactRatio,
    TopLand,
    Clearance,
    Backlash,
    GreatestCenters,
    GreatestDiameter,
    /// The rim that a bore leaves.
    Bore(Member),
    /// The rim that the design gives.
    Rim(Member),
    LooseCenters,
    Undercut,
    FaceWidth,
    FaceRatio,
    Overlap,
    HelixRange,
    GearRatio,
    StandardPitch,
}

pub fn interference(contact: &Contact, allows_undercut: bool) -> Status {
    match contact.worst_interference().1 {
        Interference::None => Status::Pass,
        Interference::BelowBase if allows_undercut => Status::Warn,
        Interference::BelowBase | Interference::Fillet => Status::Fail,
    }
}

/// For a rim of this many whole depths, however it came about.
fn rim(depths: f64) -> Status {
    let (charted, solid) = RIM_RANGE;
    Status::graded(at_least(depths, charted), at_least(depths, solid))
}

impl ShapeCheck {
    /// The checks that can fail a design.
    pub const DECISIVE: [Self; 13] = [
        Self::OutputSpeed,
        Self::Interference,
        Self::RingTips,
        Self::ContactRatio,
        Self::TopLand,
        Self::Clearance,
        Self::Backlash,
        Self::GreatestCenters,
        Self::GreatestDiameter,
        Self::Bore(Member::Pinion),
        Self::Bore(Member::Gear),
        Self::Rim(Member::Pinion),
        Self::Rim(Member::Gear),
    ];
    /// The checks that can only warn.
    pub const ADVISORY: [Self; 9] = [
        Self::RingAssembly,
        Self::LooseCenters,
        Self::Undercut,
        Self::FaceWidth,
        Self::Overlap,
        Self::HelixRange,
        Self::FaceRatio,
        Self::GearRatio,
        Self::StandardPitch,
    ];

    pub fn all<'a>(gears: Gears<'a>) -> impl Iterator<Item = (Self, Status)> + 'a {
        Self::DECISIVE
            .into_iter()
            .chain(Self::ADVISORY)
            .filter_map(move |check| Some((check, check.status(&gears)?)))
    }

    /// `None` when the check has nothing to say about these gears.
    pub fn status(self, gears: &Gears) -> Option<Status> {
        let between = |value: f64, (low, high): (f64, f64)| within(value, low, high);
        let (limits, meshed) = (gears.limits, gears.meshed);
        Some(match self {
            Self::OutputSpeed => Status::must(meshed?.pair.gives_speed()),
            Self::RingTips | Self::RingAssembly if gears.gear_type() != GearType::Internal => {
                return None;
            }
            Self::RingTips => Status::must(ring::tips_pass(meshed?.mesh)),
            Self::RingAssembly => Status::should(ring::assembles_radially(meshed?.mesh)),
            Self::GearRatio if gears.gear_type() == GearType::Rack => return None,
            Self::Interference => interference(meshed?.contact, meshed?.pair.allows_undercut),
            Self::ContactRatio => {
                let (active, (least, most)) = (meshed?.contact.active_ratio, CONTACT_RATIO_RANGE);
                // Helical teeth that overlap keep the drive smooth by that.
                let is_smooth = at_least(active, least) || gears.overlap() > 1.0;
                Status::graded(
                    active >= 1.0,
                    is_smooth && at_least(most, meshed?.mesh.contact_ratio),
                )
            }
            Self::TopLand => {
                let land = gears
                    .teeth
                    .iter()
                    .map(Tooth::top_land)
                    .fold(f64::INFINITY, f64::min);
                Status::graded(land > 0.0, land >= THIN_TOP_LAND)
            }
            Self::Clearance => {
                let gap = meshed?.mesh.clearance();
                Status::graded(gap > 0.0, gap >= TIGHT_CLEARANCE)
            }
            Self::Backlash => {
                let backlash = meshed?.mesh.backlash();
                let has_play = backlash > ROUNDED_BACKLASH && !gears.may_bind();
                Status::graded(backlash > -ROUNDED_BACKLASH, has_play)
            }
            Self::GreatestCenters => Status::must(at_least(
                limits.centers?,
                gears.pitch.inches(meshed?.mesh.centers),
            )),
            Self::GreatestDiameter => {
                Status::must(at_least(limits.outside_diameter?, gears.largest_diameter()))
            }
            Self::Bore(member) => rim(gears.in_depths(member, gears.rim_over_bore(member)?)),
            Self::Rim(member) => rim(gears.in_depths(member, gears.given_rim(member)?)),
            Self::LooseCenters => {
                return Status::remark(
                    gears.missing_shift()? > LOOSE && meshed?.mesh.backlash() > LOOSE,
                );
            }
            Self::Undercut => Status::should(
                !gears
                    .teeth
                    .iter()
                    .any(|tooth| tooth.lacks_shift(gears.rack)),
            ),
            Self::FaceWidth if gears.rack.is_helical() => return None,
            Self::Overlap | Self::HelixRange if !gears.rack.is_helical() => return None,
            Self::Overlap => Status::should(at_least(
                meshed.map(|_| gears.overlap())?,
                limits.overlap.unwrap_or(FULL_OVERLAP),
            )),
            Self::HelixRange => return Status::remark(!between(gears.profile.helix, HELIX_RANGE)),
            Self::FaceWidth => Status::should(between(
                gears.face * gears.pitch.diametral(),
                Pair::FACE_RANGE,
            )),
            Self::FaceRatio => Status::should(between(
                meshed.map(|_| gears.face_ratio())?,
                FACE_RATIO_RANGE,
            )),
            Self::GearRatio => Status::should(meshed?.pair.ratio() <= GREATEST_RATIO),
            Self::StandardPitch => return Status::remark(!gears.pitch.is_standard()),
        })
    }
}
