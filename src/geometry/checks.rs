//! What the teeth must satisfy, with or without a load.

use super::contact::Interference;
use super::{Contact, Gears, Member, Mesh, Meshed, Pair, Tooth, ring};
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

/// Declares the checks that can fail a design, and `any_fails`, which takes what their `status` does. A search asks that of
/// every candidate, and one call for each check takes half the time that a loop over the list does.
macro_rules! decisive {
    (fn any_fails $arguments:tt with $names:tt; $($check:expr,)+) => {
        /// The checks that can fail a design.
        pub const DECISIVE: &[Self] = &[$($check),+];

        pub fn any_fails $arguments -> bool {
            $($check.status $names == Some(Status::Fail))||+
        }
    };
}
pub(crate) use decisive;

/// Outside this the check warns. It fails only under 1, where one pair of teeth lets go before the next takes hold.
pub const CONTACT_RATIO_RANGE: (f64, f64) = (1.2, 2.0);
/// Of the face width to the pinion's pitch diameter.
pub const FACE_RATIO_RANGE: (f64, f64) = (0.5, 2.0);
/// In whole depths: where the books' chart of thin rims ends, and the thinnest rim that does not weaken the teeth (Mott).
const THINNEST_CHARTED_RIM: f64 = 0.5;
pub const SOLID_RIM: f64 = 1.2;
pub const RIM_RANGE: (f64, f64) = (THINNEST_CHARTED_RIM, SOLID_RIM);
/// In modules, of missing shift and of backlash: more than errors in mounting explain.
const LOOSE: f64 = 0.15;
/// In axial pitches: the face that gives a helical pair its smooth running (Mott and Shigley).
pub const FULL_OVERLAP: f64 = 2.0;
/// In degrees: the helix angles that the books' charts cover.
pub const HELIX_RANGE: (f64, f64) = (5.0, 35.0);
const GREATEST_RATIO: f64 = 10.0;
/// In modules. Less than this at the tip chips easily; less clearance at the root leaves no room for tolerances.
pub const THIN_TOP_LAND: f64 = 0.2;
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
    /// Between the tips of an idler's two mates.
    ThirdGearClearance,
    GreatestCenters,
    GreatestDiameter,
    GreatestLength,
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
    Status::graded(
        at_least(depths, THINNEST_CHARTED_RIM),
        at_least(depths, SOLID_RIM),
    )
}

fn contact_ratio(gears: &Gears, meshed: Meshed) -> Status {
    let (least, most) = CONTACT_RATIO_RANGE;
    let active = meshed.contact.active_ratio;
    // Helical teeth that overlap keep the drive smooth by that.
    let is_smooth = at_least(active, least) || gears.overlap() > 1.0;
    let is_usual = at_least(most, meshed.mesh.contact_ratio);
    Status::graded(active >= 1.0, is_smooth && is_usual)
}

fn top_land(teeth: &[Tooth]) -> Status {
    let thinnest = teeth
        .iter()
        .map(Tooth::top_land)
        .fold(f64::INFINITY, f64::min);
    Status::graded(thinnest > 0.0, thinnest >= THIN_TOP_LAND)
}

fn backlash(gears: &Gears, mesh: &Mesh) -> Status {
    let backlash = mesh.backlash();
    let has_play = backlash > ROUNDED_BACKLASH && !gears.may_bind();
    Status::graded(backlash > -ROUNDED_BACKLASH, has_play)
}

fn is_in_range(value: f64, (low, high): (f64, f64)) -> bool {
    within(value, low, high)
}

impl ShapeCheck {
    decisive! {
            fn any_fails(gears: &Gears) with (gears);
            Self::OutputSpeed,
            Self::Interference,
            Self::RingTips,
            Self::ContactRatio,
            Self::TopLand,
            Self::Clearance,
            Self::Backlash,
    Self::ThirdGearClearance,
            Self::GreatestCenters,
            Self::GreatestDiameter,
            Self::GreatestLength,
            Self::Bore(Member::Pinion),
            Self::Bore(Member::Gear),
            Self::Rim(Member::Pinion),
            Self::Rim(Member::Gear),
        }
    /// The limits that the user may set on the size.
    pub const OF_SIZE: [Self; 3] = [
        Self::GreatestCenters,
        Self::GreatestDiameter,
        Self::GreatestLength,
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
            .iter()
            .copied()
            .chain(Self::ADVISORY)
            .filter_map(move |check| Some((check, check.status(&gears)?)))
    }

    /// Whether gears of this kind have the thing that is checked.
    #[inline(always)]
    fn applies_to(self, gears: &Gears) -> bool {
        match self {
            Self::RingTips => gears.gear_type().is_ring(),
            // Planets go in along the axis, and the speed is the whole set's.
            Self::RingAssembly => gears.gear_type().is_ring() && gears.seat().is_none(),
            Self::OutputSpeed => gears.seat().is_none(),
            Self::ThirdGearClearance => gears.limits.third_gear.is_some(),
            // A mesh's ratio follows from the set's.
            Self::GearRatio => !gears.has_rack() && gears.seat().is_none(),
            // The sun's mesh has the smallest gear of a set, and the only two that can be undercut.
            Self::Undercut | Self::FaceRatio if gears.seat().is_some() => {
                !gears.gear_type().is_ring()
            }
            Self::Undercut => gears.lone_body.is_none(),
            Self::GreatestDiameter => !gears.wheels().is_empty(),
            Self::FaceWidth => !gears.basic_rack.is_helical(),
            Self::HelixRange => gears.basic_rack.is_helical(),
            Self::Overlap => gears.basic_rack.is_helical() && gears.meshed.is_some(),
            Self::FaceRatio => gears.meshed.is_some(),
            _ => true,
        }
    }

    /// `None` when the check has nothing to say about these gears: it is for another kind, it needs a mate, or its limit is
    /// not given.
    #[inline(always)]
    pub fn status(self, gears: &Gears) -> Option<Status> {
        if !self.applies_to(gears) {
            return None;
        }
        let meshed = gears.meshed;
        let status = match self {
            Self::OutputSpeed => Status::must(meshed?.pair.gives_speed()),
            Self::RingTips => Status::must(ring::tips_pass(meshed?.mesh)),
            Self::RingAssembly => Status::should(ring::assembles_radially(meshed?.mesh)),
            Self::Interference => interference(meshed?.contact, meshed?.pair.allows_undercut),
            Self::ContactRatio => contact_ratio(gears, meshed?),
            Self::TopLand => top_land(gears.teeth),
            Self::Clearance => {
                let gap = meshed?.mesh.clearance();
                Status::graded(gap > 0.0, gap >= TIGHT_CLEARANCE)
            }
            Self::Backlash => backlash(gears, meshed?.mesh),
            Self::ThirdGearClearance => gears.given_third_gear()?.clearance()?,
            Self::GreatestCenters => {
                let centers_inches = gears.pitch.inches(meshed?.mesh.centers_modules);
                Status::must(at_least(gears.limits.centers_in?, centers_inches))
            }
            Self::GreatestDiameter => {
                let greatest = gears.limits.outside_diameter?;
                Status::must(at_least(greatest, gears.largest_diameter()))
            }
            Self::GreatestLength => {
                let greatest = gears.limits.length?;
                Status::must(at_least(greatest, gears.overall().greatest_across()))
            }
            Self::Bore(member) => rim(gears.in_depths(member, gears.rim_over_bore(member)?)),
            Self::Rim(member) => rim(gears.in_depths(member, gears.given_rim(member)?)),
            Self::LooseCenters => {
                let is_loose = gears.missing_shift()? > LOOSE && meshed?.mesh.backlash() > LOOSE;
                Status::remark(is_loose)?
            }
            Self::Undercut => {
                let lacks_shift = |tooth: &Tooth| tooth.lacks_shift(gears.basic_rack);
                Status::should(!gears.teeth.iter().any(lacks_shift))
            }
            Self::Overlap => {
                let least = gears.limits.overlap.unwrap_or(FULL_OVERLAP);
                if least == 0.0 {
                    return None;
                }
                Status::should(at_least(gears.overlap(), least))
            }
            Self::HelixRange => Status::remark(!is_in_range(gears.profile.helix, HELIX_RANGE))?,
            Self::FaceWidth => {
                let face_modules = gears.face * gears.pitch.diametral();
                Status::should(is_in_range(face_modules, Pair::FACE_RANGE))
            }
            Self::FaceRatio => Status::should(is_in_range(gears.face_ratio(), FACE_RATIO_RANGE)),
            Self::GearRatio => Status::should(meshed?.pair.ratio() <= GREATEST_RATIO),
            Self::StandardPitch => Status::remark(!gears.pitch.is_standard())?,
        };
        Some(status)
    }
}
