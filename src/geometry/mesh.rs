//! Two gears in mesh, by the textbook formulas. Lengths are in modules and angles in radians.

use super::involute::{Angle, arc_involute, involute};
use super::member::{GearType, Member, each};
use super::tooth::{BasicRack, Tooth};

/// A pair's teeth at unit module. Pairs that differ only in size or face have the same form.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Form {
    pub rack: BasicRack,
    pub gear_type: GearType,
    pub teeth: [u32; 2],
    pub shift: [f64; 2],
    pub thinning: [f64; 2],
    /// `None` for a full addendum.
    pub tip_radius: [Option<f64>; 2],
    /// `None` for the distance that the teeth and shifts give.
    pub centers: Option<f64>,
}

/// Why teeth cannot be worked out at all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Impossible {
    /// The base circles overlap.
    CentersTooClose,
    /// It has no more teeth than its pinion.
    RingTooSmall,
    TipInsideBase(Member),
    /// The bore, or its keyway, reaches the roots.
    NoRim(Member),
    /// The teeth do not reach each other.
    NoContact,
    /// The tooth has no working flank, or no root section, where a rating needs one.
    NoFlank(Member),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mesh {
    pub rack: BasicRack,
    pub operating: Angle,
    pub centers: f64,
    pub teeth: [Tooth; 2],
    /// mf = (√(RoP² − RbP²) + √(RoG² − RbG²) − C sin φw) / pb. Source: Mott.
    pub contact_ratio: f64,
}

impl Form {
    /// Negative for a ring.
    pub(super) fn count(&self, member: Member) -> f64 {
        f64::from(self.teeth[member]) * [1.0, self.gear_type.sign()][member]
    }

    fn total_teeth(&self) -> f64 {
        self.count(Member::Pinion) + self.count(Member::Gear)
    }

    pub fn tooth(&self, m: Member) -> Tooth {
        let tip_radius = self.tip_radius[m].map(|radius| radius.copysign(self.count(m)));
        Tooth::new(
            &self.rack,
            self.count(m),
            self.shift[m],
            tip_radius,
            self.thinning[m],
        )
    }

    /// The centre distance with no shift.
    pub fn standard_centers(&self) -> f64 {
        self.rack.pitch_radius(self.total_teeth().abs())
    }

    /// The centre distance and operating pressure angle. Shifted teeth that are not mounted at a given distance
    /// mesh where inv φw = inv φt + 2 (xP + xG) tan φn / (NP + NG).
    pub(super) fn mounted(&self) -> Result<(f64, Angle), Impossible> {
        let (angle, standard, shift) = (
            self.rack.transverse,
            self.standard_centers(),
            self.shift[0] + self.shift[1],
        );
        let base_radii = standard * angle.cos;
        match self.centers {
            _ if self.gear_type == GearType::Internal && self.teeth[1] <= self.teeth[0] => {
                Err(Impossible::RingTooSmall)
            }
            None if shift == 0.0 => Ok((standard, angle)),
            Some(centers) if (centers - standard).abs() < 1e-9 => Ok((standard, angle)),
            Some(centers) if centers > base_radii * 1.0001 => {
                Ok((centers, Angle::new((base_radii / centers).acos())))
            }
            Some(_) => Err(Impossible::CentersTooClose),
            None => {
                let inv = angle.inv() + 2.0 * shift * self.rack.angle.tan() / self.total_teeth();
                let operating = (inv > 1e-6).then(|| Angle::new(arc_involute(inv)));
                operating
                    .map(|operating| (base_radii / operating.cos, operating))
                    .ok_or(Impossible::CentersTooClose)
            }
        }
    }

    /// The total shift that brings these teeth to `centers` with their usual backlash: `mounted`, turned round.
    pub fn shift_to_fit(&self, centers: f64) -> f64 {
        let (angle, standard) = (self.rack.transverse, self.standard_centers());
        let operating = (standard * angle.cos / centers).min(1.0).acos();
        (involute(operating) - angle.inv()) * self.total_teeth() / (2.0 * self.rack.angle.tan())
    }
}

impl Mesh {
    pub fn new(form: &Form) -> Result<Self, Impossible> {
        let (centers, operating) = form.mounted()?;
        let teeth = each(|member| form.tooth(member));
        if let Some(member) = Member::BOTH
            .into_iter()
            .find(|&member| teeth[member].reach == 0.0)
        {
            return Err(Impossible::TipInsideBase(member));
        }
        let contact_ratio = (teeth[0].reach + teeth[1].reach
            - form.gear_type.sign() * centers * operating.sin)
            / form.rack.base_pitch();
        if contact_ratio <= 0.0 {
            return Err(Impossible::NoContact);
        }
        Ok(Self {
            rack: form.rack,
            operating,
            centers,
            teeth,
            contact_ratio,
        })
    }

    pub fn gear_type(&self) -> GearType {
        self.teeth[Member::Gear].gear_type()
    }

    /// Negative for a ring.
    pub fn signed_centers(&self) -> f64 {
        self.centers.copysign(self.teeth[Member::Gear].radius)
    }

    /// What the pair's size is judged by: its centre distance, or a rack's pinion's diameter.
    pub fn extent(&self) -> f64 {
        if self.gear_type() == GearType::Rack {
            2.0 * self.teeth[Member::Pinion].radius
        } else {
            self.centers
        }
    }

    /// Whether the teeth roll on their own pitch circles, as a rack's pinion does however it is shifted.
    pub fn is_standard(&self) -> bool {
        self.operating == self.rack.transverse || self.gear_type() == GearType::Rack
    }

    /// mG = NG / NP, which is negative for a ring.
    pub fn ratio(&self) -> f64 {
        self.teeth[Member::Gear].radius / self.teeth[Member::Pinion].radius
    }

    pub fn base_pitch(&self) -> f64 {
        self.rack.base_pitch()
    }

    /// tan ψw = tan ψ Rw / R, for the helix on the operating pitch cylinders.
    pub fn operating_helix(&self) -> Angle {
        if self.is_standard() {
            self.rack.helix
        } else {
            Angle::new(
                (self.rack.helix.tan() * self.rack.transverse.cos / self.operating.cos).atan(),
            )
        }
    }

    /// sin φnw = cos ψb sin φw.
    pub fn normal_operating(&self) -> Angle {
        match (self.is_standard(), self.rack.is_helical()) {
            (true, _) => self.rack.angle,
            (_, false) => self.operating,
            _ => Angle::new((self.rack.base_helix_cos() * self.operating.sin).asin()),
        }
    }

    /// Rw = Rb / cos φw.
    pub fn operating_radius(&self, member: Member) -> f64 {
        if self.is_standard() {
            self.teeth[member].radius
        } else {
            self.teeth[member].base_radius / self.operating.cos
        }
    }

    /// Between the two base circles: C sin φw.
    pub fn line_of_action(&self) -> f64 {
        self.signed_centers() * self.operating.sin
    }

    /// The operating circular pitch less both teeth's thickness on their operating circles.
    pub fn backlash(&self) -> f64 {
        let thickness = |member| {
            2.0 * self.operating_radius(member)
                * (self.teeth[member].base_half_angle - self.operating.inv())
        };
        self.base_pitch() / self.operating.cos - thickness(Member::Pinion) - thickness(Member::Gear)
    }

    /// The least gap between a tip and the mate's root circle.
    pub fn clearance(&self) -> f64 {
        let gap = |m: Member| {
            self.signed_centers() - self.teeth[m].tip_radius - self.teeth[m.mate()].root_radius
        };
        gap(Member::Pinion).min(gap(Member::Gear))
    }
}
