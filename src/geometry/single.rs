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
    blank: [Blank; 1],
}

impl Single {
    pub fn new(
        pitch: Pitch,
        profile: Profile,
        face: f64,
        blank: Blank,
        limits: Limits,
    ) -> Result<Self, Impossible> {
        let rack = profile.rack(pitch);
        let thinning = blank
            .own_thinning(pitch, &rack)
            .unwrap_or(profile.thinning.of_each(pitch));
        let tooth = Tooth::new(
            &rack,
            blank.teeth.into(),
            blank.shift,
            blank.tip_radius(pitch),
            thinning,
        );
        if blank.rim(pitch, &rack).is_some_and(|rim| rim <= 0.0) {
            return Err(Impossible::NoRim(Member::Pinion));
        }
        if tooth.reach == 0.0 {
            return Err(Impossible::TipInsideBase(Member::Pinion));
        }
        Ok(Self {
            pitch,
            profile,
            face,
            limits,
            rack,
            tooth: [tooth],
            blank: [blank],
        })
    }

    pub fn gears(&self) -> Gears<'_> {
        let Self {
            pitch,
            profile,
            face,
            limits,
            rack,
            tooth,
            blank,
        } = self;
        Gears {
            pitch: *pitch,
            profile,
            rack,
            face: *face,
            limits,
            teeth: tooth,
            blanks: blank,
            meshed: None,
        }
    }
}
