//! A pair of gears as a drawing gives them. Lengths are in inches.

use super::{Form, Member, Pitch, Profile, Tooth};
use crate::math::within;

/// What is one gear's own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blank {
    pub teeth: u32,
    /// Profile shift in modules.
    pub shift: f64,
    /// `None` for a full addendum.
    pub tip_diameter: Option<f64>,
}

impl Blank {
    /// In modules.
    pub fn tip_radius(&self, pitch: Pitch) -> Option<f64> {
        self.tip_diameter.map(|diameter| diameter * pitch.diametral() / 2.0)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Limits {
    pub centers: Option<f64>,
    pub outside_diameter: Option<f64>,
    /// The least and greatest gear ratio that give the output speed.
    pub ratio: Option<(f64, f64)>,
}

impl Limits {
    pub fn allow_ratio(&self, [pinion, gear]: [u32; 2]) -> bool {
        self.ratio.is_none_or(|(low, high)| within(f64::from(gear) / f64::from(pinion), low, high))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    pub pitch: Pitch,
    pub profile: Profile,
    pub face: f64,
    pub blanks: [Blank; 2],
    /// As mounted; `None` for the distance that the teeth and shifts give.
    pub centers: Option<f64>,
    /// Whether a tip may pass below the base circle where the cut root clears it.
    pub allows_undercut: bool,
    pub limits: Limits,
}

/// With no common factor every pinion tooth meets every gear tooth, which spreads the wear.
pub fn are_hunting([mut a, mut b]: [u32; 2]) -> bool {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a == 1
}

impl Pair {
    /// The nominal face width, in modules (Mott).
    pub const NOMINAL_FACE: f64 = 12.0;
    /// The usual range of face widths, in modules (Mott).
    pub const FACE_RANGE: (f64, f64) = (8.0, 16.0);

    /// Unshifted teeth with the nominal face, on their own centres.
    pub fn standard(pitch: Pitch, profile: Profile, teeth: [u32; 2]) -> Self {
        let (face, blanks) =
            (pitch.inches(Self::NOMINAL_FACE), teeth.map(|teeth| Blank { teeth, shift: 0.0, tip_diameter: None }));
        Self { pitch, profile, face, blanks, centers: None, allows_undercut: false, limits: Limits::default() }
    }

    pub fn teeth(&self) -> [u32; 2] {
        self.blanks.map(|blank| blank.teeth)
    }

    /// mG = NG / NP.
    pub fn ratio(&self) -> f64 {
        f64::from(self.blanks[Member::Gear].teeth) / f64::from(self.blanks[Member::Pinion].teeth)
    }

    pub fn is_hunting(&self) -> bool {
        are_hunting(self.teeth())
    }

    pub fn is_shifted(&self) -> bool {
        self.blanks.iter().any(|blank| blank.shift != 0.0)
    }

    pub fn tooth(&self, member: Member) -> Tooth {
        let blank = self.blanks[member];
        Tooth::new(&self.profile.rack(self.pitch), blank.teeth, blank.shift, blank.tip_radius(self.pitch))
    }

    pub fn form(&self) -> Form {
        Form {
            rack: self.profile.rack(self.pitch),
            teeth: self.teeth(),
            shift: self.blanks.map(|blank| blank.shift),
            tip_radius: self.blanks.map(|blank| blank.tip_radius(self.pitch)),
            centers: self.centers.map(|inches| inches * self.pitch.diametral()),
        }
    }
}
