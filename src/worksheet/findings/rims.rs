//! The checks on the metal under the teeth, in words.

use super::finding::Description;
use crate::design::Field;
use crate::geometry::Member;
use crate::geometry::checks::RIM_RANGE;
use crate::units::{Dim, compact, round_down};
use crate::worksheet::Worksheet;

/// In modules. With less metal than this under its roots, a pinion is usually made in one with its shaft.
const LEAST_HUB: f64 = 2.5;

const WHY: &str = "Under 1.2 it weakens the teeth, and under 0.5 it cannot be rated.";

impl Worksheet {
    pub(super) fn describe_bore(&self, member: Member) -> Description {
        let gears = self.gears();
        let rim = gears.rim_over_bore(member).unwrap_or(0.0);
        let size = self.rim_size(member, rim);
        let fact = format!("The {}'s bore leaves a rim of {size}.", gears.noun(member));
        // A planet turns on its pin, so it cannot be made in one with it.
        let can_be_a_shaft = match gears.seat() {
            Some(seat) => member != seat.planet,
            None => member == Member::Pinion,
        };
        let first_way = if can_be_a_shaft && rim < gears.pitch.inches(LEAST_HUB) {
            format!("Cut the {} on its shaft, or take", gears.noun(member))
        } else {
            "Take".into()
        };
        let way_out = format!("{WHY} {first_way} more teeth, a coarser pitch or a smaller bore.");
        Description::new(fact, way_out, self.design.bore_field(member))
    }

    pub(super) fn describe_rim(&self, member: Member) -> Description {
        let gears = self.gears();
        let rim = gears.given_rim(member).unwrap_or(0.0);
        let size = self.rim_size(member, rim);
        let sound = RIM_RANGE.1 * gears.pitch.inches(gears.teeth[member].whole_depth());
        if gears.teeth[member].gear_type().is_rack() {
            let height = self.show_at_least(sound + gears.pitch.inches(gears.basic_rack.dedendum));
            let fact = format!("The metal under the rack's teeth is {size}.");
            let way_out = format!("{WHY} Raise its pitch height to {height}.");
            return Description::new(fact, way_out, Field::PitchHeight);
        }
        let fact = format!("The {}'s rim is {size}.", gears.noun(member));
        let way_out = format!("{WHY} Thicken it to {}.", self.show_at_least(sound));
        Description::new(fact, way_out, Field::Rim(member))
    }

    /// "3 mm, or 0.66 tooth depths".
    fn rim_size(&self, member: Member, inches: f64) -> String {
        let depths = round_down(self.gears().in_depths(member, inches), 2);
        format!(
            "{}, or {} tooth depths",
            self.show(Dim::Length, inches),
            compact(depths, 2)
        )
    }
}
