//! The gear on an idler's far side: where it lies, and whether it clears the idler's first mate. Lengths are in inches.

use super::{Blank, GearType, Gears, Member, Mesh, Pair, Status, ThirdGear, Tooth};

/// In degrees: the angle between the meshes of three gears in line.
pub const IN_LINE: f64 = 180.0;
/// The least angle that clears is given to a tenth of a degree.
const STEPS_IN_A_DEGREE: f64 = 10.0;

/// Where a third gear lies, and how large it is.
pub struct PlacedThirdGear {
    pub given: ThirdGear,
    /// From the idler's axis.
    pub centers: f64,
    pub tip_radius: f64,
    pub tooth: Tooth,
    /// From the idler's axis to its first mate's.
    mate_centers: f64,
    mate_tip_radius: f64,
}

impl PlacedThirdGear {
    /// Between its tip circle and the first mate's, and negative where they overlap. The three axes make a triangle, so
    /// by the law of cosines the gap is √(C² + C3² − 2 C C3 cos θ) − ro − ro3.
    pub fn gap(&self) -> f64 {
        let (sin, cos) = self.given.angle_degrees.to_radians().sin_cos();
        let apart = (self.centers * cos - self.mate_centers).hypot(self.centers * sin);
        apart - self.tip_radius - self.mate_tip_radius
    }

    pub fn clears_the_mate(&self) -> bool {
        self.gap() > 0.0
    }

    /// In degrees: the first step past the angle at which the `gap` is 0. Every angle from this to 360° less this clears.
    pub fn least_angle(&self) -> f64 {
        let touching = self.tip_radius + self.mate_tip_radius;
        let cos = (self.centers.powi(2) + self.mate_centers.powi(2) - touching.powi(2))
            / (2.0 * self.centers * self.mate_centers);
        let degrees = cos.clamp(-1.0, 1.0).acos().to_degrees();
        let rounded_up = ((degrees * STEPS_IN_A_DEGREE).floor() + 1.0) / STEPS_IN_A_DEGREE;
        rounded_up.min(IN_LINE)
    }

    /// In whole degrees, on the side of the line of centres where it lies now.
    pub fn nearest_clear_angle(&self) -> f64 {
        let least = self.least_angle().ceil();
        if self.given.angle_degrees > IN_LINE {
            2.0 * IN_LINE - least
        } else {
            least
        }
    }

    /// Clear tips go without saying for gears in line, and for a third gear that is otherwise unused.
    pub(super) fn clearance(&self) -> Option<Status> {
        if !self.clears_the_mate() {
            return Some(Status::Fail);
        }
        (self.given.is_rated && self.given.angle_degrees != IN_LINE).then_some(Status::Pass)
    }
}

impl Gears<'_> {
    /// The one that is rated, drawn and counted in the overall size.
    pub fn third_gear(&self) -> Option<PlacedThirdGear> {
        self.given_third_gear().filter(|third| third.given.is_rated)
    }

    /// With or without a load. It is unshifted, as it is rated. `None` if there is none, or it cannot mesh.
    pub fn given_third_gear(&self) -> Option<PlacedThirdGear> {
        let given = self.limits.third_gear?;
        let first = self.meshed?.pair;
        // A ring or a rack takes no third gear, and its tips are no disc.
        if self.gear_type() != GearType::External {
            return None;
        }
        let idler = first.blanks[given.idler];
        // The pinion of a mesh is its smaller member.
        let third = if idler.count() <= given.teeth {
            Member::Gear
        } else {
            Member::Pinion
        };
        let mut blanks = [idler; 2];
        blanks[third] = Blank::plain(given.teeth);
        let second = Pair {
            blanks,
            centers_in: None,
            ..*first
        };
        let mesh = Mesh::new(&second.form()).ok()?;
        Some(PlacedThirdGear {
            given,
            centers: self.pitch.inches(mesh.centers_modules),
            tip_radius: self.pitch.inches(mesh.teeth[third].tip_radius),
            tooth: mesh.teeth[third],
            mate_centers: self.centers(),
            mate_tip_radius: self.pitch.inches(self.teeth[given.idler.mate()].tip_radius),
        })
    }
}
