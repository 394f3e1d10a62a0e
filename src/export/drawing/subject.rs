//! What of a design is drawn.

use crate::geometry::planetary::SetMember;
use crate::geometry::{Gears, Member};
use crate::units::{Word, words};

words! {
    /// `Pair` is the whole of any design, in mesh.
    Subject { Pair = "pair", Pinion = "pinion", Gear = "gear", Sun = "sun", Planet = "planet", Ring = "ring" }
}

impl Subject {
    pub const OF_A_PAIR: &[Self] = &[Self::Pair, Self::Pinion, Self::Gear];
    pub const OF_A_SET: &[Self] = &[Self::Pair, Self::Sun, Self::Planet, Self::Ring];

    pub(super) fn includes(self, member: Member) -> bool {
        self == Self::Pair || self == Self::only(member)
    }

    pub(super) fn only(member: Member) -> Self {
        match member {
            Member::Pinion => Self::Pinion,
            Member::Gear => Self::Gear,
        }
    }

    /// As gears on parallel shafts know it: their ring is their gear.
    pub fn in_pair(self, gears: &Gears) -> Result<Self, String> {
        if Self::OF_A_PAIR.contains(&self) {
            return Ok(self);
        }
        if self == Self::Ring && gears.gear_type().is_ring() {
            return Ok(Self::Gear);
        }
        let name = self.word();
        Err(format!(
            "this is not a planetary set, and has no {name}: draw its pinion or its gear"
        ))
    }

    /// The one gear of a set that is meant. `None` for the whole set.
    pub fn in_set(self) -> Result<Option<SetMember>, String> {
        match self {
            Self::Pair => Ok(None),
            Self::Sun => Ok(Some(SetMember::Sun)),
            Self::Planet => Ok(Some(SetMember::Planet)),
            Self::Ring => Ok(Some(SetMember::Ring)),
            Self::Pinion | Self::Gear => Err(format!(
                "a planetary set has no member named {}: draw its sun, its planet or its ring",
                self.word()
            )),
        }
    }
}
