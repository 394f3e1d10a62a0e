//! One view of a design's teeth, for whatever needs their sizes and not their load.

use super::planetary::Seat;
use super::{
    BasicRack, Blank, Body, Contact, GearType, Limits, Member, Mesh, Pair, Pitch, Profile, Tooth,
    tolerances,
};
use crate::units::Word;

#[derive(Clone, Copy)]
pub struct Gears<'a> {
    pub pitch: Pitch,
    pub profile: &'a Profile,
    pub basic_rack: &'a BasicRack,
    /// In inches.
    pub face: f64,
    pub limits: &'a Limits,
    /// By member. `members` says which of them there are.
    pub teeth: &'a [Tooth],
    pub blanks: &'a [Blank],
    pub meshed: Option<Meshed<'a>>,
    /// Of a ring or a rack that has no pinion.
    pub lone_body: Option<Body>,
}

/// What only a pair has.
#[derive(Clone, Copy)]
pub struct Meshed<'a> {
    pub pair: &'a Pair,
    pub mesh: &'a Mesh,
    pub contact: &'a Contact,
    /// The accuracy class, which sets the tolerance of the centres.
    pub class: u8,
}

impl<'a> Gears<'a> {
    pub fn pair(pair: &'a Pair, mesh: &'a Mesh, contact: &'a Contact, class: u8) -> Self {
        Self {
            pitch: pair.pitch,
            profile: &pair.profile,
            basic_rack: &mesh.basic_rack,
            face: pair.face,
            limits: &pair.limits,
            teeth: &mesh.teeth,
            blanks: &pair.blanks,
            meshed: Some(Meshed {
                pair,
                mesh,
                contact,
                class,
            }),
            lone_body: None,
        }
    }

    pub fn members(&self) -> impl Iterator<Item = Member> + Clone + use<> {
        Member::BOTH
            .into_iter()
            .take(self.teeth.len())
            .skip(self.first_member() as usize)
    }

    /// The pinion, unless this is a ring or a rack alone.
    pub fn first_member(&self) -> Member {
        if self.lone_body.is_some() {
            Member::Gear
        } else {
            Member::Pinion
        }
    }

    /// `None` for a member that is not there, or is a rack.
    pub fn wheel(&self, member: Member) -> Option<&'a Tooth> {
        let place = (member as usize).checked_sub(self.first_member() as usize)?;
        self.wheels().get(place)
    }

    /// In inches: a ring's rim, or the height of a rack's pitch line over its back.
    pub fn backing(&self) -> Option<f64> {
        match self.meshed {
            _ if self.gear_type() == GearType::External => None,
            Some(meshed) => Some(meshed.pair.backing()),
            None => Some(self.lone_body?.backing),
        }
    }

    /// In inches, over a ring's rim.
    pub fn ring_diameter(&self) -> Option<f64> {
        if let Some(meshed) = self.meshed {
            return meshed.pair.ring_diameter();
        }
        let ring = self.wheel(Member::Gear)?;
        Some(2.0 * (self.pitch.inches(-ring.root_radius) + self.backing()?))
    }

    pub fn gear_type(&self) -> GearType {
        match (self.meshed, self.lone_body) {
            (Some(meshed), _) => meshed.pair.gear_type,
            (None, Some(body)) => body.gear_type,
            (None, None) => GearType::External,
        }
    }

    pub fn has_rack(&self) -> bool {
        self.gear_type().is_rack()
    }

    /// For a mesh of a planetary set.
    pub fn seat(&self) -> Option<Seat> {
        self.meshed?.pair.seat
    }

    /// What a member is called: the gear may be a ring or a rack, and a gear with no mate is no pinion.
    pub fn noun(&self, member: Member) -> &'static str {
        if let Some(seat) = self.seat() {
            seat.in_set(member).word()
        } else if member == Member::Pinion && self.meshed.is_some() {
            "pinion"
        } else {
            self.gear_type().noun()
        }
    }

    /// Of the members that have diameters, which a rack has not.
    pub fn wheels(&self) -> &'a [Tooth] {
        let first = self.first_member() as usize;
        if self.has_rack() {
            &self.teeth[first..1]
        } else {
            &self.teeth[first..]
        }
    }

    /// The first of the members with the least of something.
    pub fn least(&self, measure: impl Fn(&Tooth) -> f64) -> Member {
        match self.teeth {
            [pinion, gear] if measure(gear) < measure(pinion) => Member::Gear,
            _ => self.first_member(),
        }
    }

    /// The metal behind the roots, in inches. `None` for a solid blank.
    pub fn rim(&self, member: Member) -> Option<f64> {
        if let Some(meshed) = self.meshed {
            return meshed.pair.rim(member);
        }
        match self.lone_body {
            None => self
                .blanks
                .get(member as usize)?
                .rim(self.pitch, self.basic_rack),
            Some(_) if member == Member::Pinion => None,
            Some(body) if self.has_rack() => {
                Some(body.backing - self.pitch.inches(self.basic_rack.dedendum))
            }
            Some(body) => Some(body.backing),
        }
    }

    /// In inches; `None` with no bore.
    pub fn rim_over_bore(&self, member: Member) -> Option<f64> {
        self.blanks
            .get(member as usize)?
            .rim_over_bore(self.pitch, self.basic_rack)
    }

    /// In inches: the rim that the design itself gives, by its thickness or by a rack's pitch height.
    pub fn given_rim(&self, member: Member) -> Option<f64> {
        if self.teeth.get(member as usize)?.gear_type() == GearType::External {
            return self.blanks[member].rim_thickness;
        }
        let is_given = match self.meshed {
            Some(meshed) => meshed.pair.backing.is_some(),
            None => self.lone_body?.is_backing_given,
        };
        if is_given { self.rim(member) } else { None }
    }

    /// A length in inches, in whole depths of this member's teeth.
    pub fn in_depths(&self, member: Member, inches: f64) -> f64 {
        inches / self.pitch.inches(self.teeth[member].whole_depth())
    }

    /// In modules: the shift that would close the play on fixed centres, or open it if negative.
    pub fn missing_shift(&self) -> Option<f64> {
        let Meshed { pair, mesh, .. } = self.meshed?;
        // Centres that are not fixed follow the shift.
        pair.centers_in?;
        let total_shift: f64 = self.teeth.iter().map(|tooth| tooth.shift).sum();
        Some(pair.form().shift_to_fit(mesh.centers_modules) - total_shift)
    }

    /// In modules: how far the tolerance of the centres moves the backlash either way. `None` where no standard gives one.
    pub fn backlash_swing(&self) -> Option<f64> {
        let Meshed { mesh, class, .. } = self.meshed?;
        if self.has_rack() {
            return None;
        }
        let module_mm = self.pitch.module();
        let centers_mm = mesh.centers_modules * module_mm;
        let swing_mm = tolerances::backlash_swing(class, centers_mm, mesh.operating.tan())?;
        Some(swing_mm / module_mm)
    }

    /// Whether teeth that have backlash as drawn could lose it all to the tolerance of their centres.
    pub fn may_bind(&self) -> bool {
        match (self.meshed, self.backlash_swing()) {
            (Some(meshed), Some(swing)) => meshed.mesh.backlash() < swing,
            _ => false,
        }
    }

    /// In inches. A ring's is that of its rim.
    pub fn largest_diameter(&self) -> f64 {
        if let Some(over_rim) = self.ring_diameter() {
            return over_rim;
        }
        let tip_radii = self.wheels().iter().map(|tooth| tooth.tip_radius);
        self.pitch.inches(2.0 * tip_radii.fold(0.0, f64::max))
    }

    /// In inches: the width of one helix, which is half of a herringbone's face and the whole of any other.
    pub fn helix_width(&self) -> f64 {
        self.face / self.profile.helices()
    }

    /// In inches, from one side of the teeth to the other: the face, and a herringbone's gap.
    pub fn whole_width(&self) -> f64 {
        self.face + self.profile.gap()
    }

    /// mF = F / px: how many axial pitches one helix spans. It is 0 for spur teeth.
    pub fn overlap(&self) -> f64 {
        self.helix_width() * self.pitch.diametral() / self.basic_rack.axial_pitch()
    }

    /// Of the face, with any gap in it, to the pinion's operating pitch diameter.
    pub fn face_ratio(&self) -> f64 {
        let radius = match self.meshed {
            Some(meshed) => meshed.mesh.operating_radius(Member::Pinion),
            None => self.teeth[Member::Pinion].radius,
        };
        self.whole_width() / self.pitch.inches(2.0 * radius)
    }
}
