//! One gear with no mate. Lengths are in inches.

use super::{BasicRack, Blank, Gears, Impossible, Limits, Member, Pitch, Profile, Tooth};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Single {
    pitch: Pitch,
    profile: Profile,
    face: f64,
    limits: Limits,
    rack: BasicRack,
    tooth: [Tooth; 1],
}

impl Single {
    pub fn new(pitch: Pitch, profile: Profile, face: f64, blank: Blank, limits: Limits) -> Result<Self, Impossible> {
        let rack = profile.rack(pitch);
        let tooth = Tooth::new(&rack, blank.teeth, blank.shift, blank.tip_radius(pitch));
        if tooth.reach == 0.0 {
            return Err(Impossible::TipInsideBase(Member::Pinion));
        }
        Ok(Self { pitch, profile, face, limits, rack, tooth: [tooth] })
    }

    pub fn gears(&self) -> Gears<'_> {
        let Self { pitch, profile, face, limits, rack, tooth } = self;
        Gears { pitch: *pitch, profile, rack, face: *face, limits, teeth: tooth, meshed: None }
    }
}
