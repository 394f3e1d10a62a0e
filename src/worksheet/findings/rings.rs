//! The checks on a pinion in a ring, in words.

use super::finding::{Description, Finding};
use crate::design::Field;
use crate::geometry::{Member, Mesh, Pair, RingFillet, Status, ring};
use crate::units::Dim;
use crate::worksheet::Worksheet;

const RING_TEETH: Field = Field::Teeth(Member::Gear);

/// How many larger rings are tried. Standard teeth need up to about 30 more than the pinion has.
const MOST_MORE_TEETH: u32 = 80;

/// "34 teeth or more": the smallest larger ring that passes a test, on its own centres.
fn larger_ring(pair: &Pair, passes: fn(&Mesh) -> bool) -> String {
    let present = pair.teeth()[Member::Gear];
    let mut larger = Pair {
        centers_in: None,
        ..*pair
    };
    larger.blanks[Member::Gear].tip_diameter = None;
    for teeth in present + 1..=present + MOST_MORE_TEETH {
        larger.blanks[Member::Gear].teeth = Some(teeth);
        if Mesh::new(&larger.form()).is_ok_and(|mesh| passes(&mesh)) {
            return format!("{teeth} teeth or more");
        }
    }
    "more teeth".into()
}

/// `inner` is what the gear in the ring is called.
pub(super) fn describe_ring_tips(pair: &Pair, inner: &str, status: Status) -> Description {
    if status == Status::Pass {
        let fact = format!("The {inner}'s tips clear the ring's as they leave the mesh.");
        return Description::new(fact, "", RING_TEETH);
    }
    let fact = format!("The {inner}'s tips strike the ring's as they leave the mesh.");
    let teeth = larger_ring(pair, ring::tips_pass);
    let way_out = format!(
        "Give the ring {teeth}, or a negative shift, or take a larger pressure angle or stub teeth."
    );
    Description::new(fact, way_out, RING_TEETH)
}

pub(super) fn describe_ring_assembly(pair: &Pair, status: Status) -> Description {
    if status == Status::Pass {
        let fact = "The pinion can be brought into mesh from the ring's centre.";
        return Description::new(fact, "", Field::Teeth(Member::Pinion));
    }
    let fact = "The pinion cannot be brought into mesh from the ring's centre.";
    let teeth = larger_ring(pair, ring::assembles_radially);
    let way_out = if pair.profile.is_herringbone() {
        format!(
            "Herringbone teeth cannot slide in along the axis either. Make the ring in two halves, or give it {teeth}."
        )
    } else {
        format!("Slide it in along its axis, or give the ring {teeth}.")
    };
    Description::new(fact, way_out, RING_TEETH)
}

impl Worksheet {
    /// A ring's tooth is rated with the cutter's tip radius, which its root may have no room for.
    pub(super) fn cramped_ring_fillet(&self) -> Option<Finding> {
        /// Of the rated radius. The stress goes with about its −0.15th power (Dolan and Broghamer), so this adds 4 %.
        const LEAST_SHARE: f64 = 0.75;

        let gears = self.gears();
        let ring = &self.rated()?.rating.shape.mesh.teeth[Member::Gear];
        if !ring.is_ring() {
            return None;
        }
        let radius = RingFillet::radius_of(gears.basic_rack, ring);
        let rated = gears.basic_rack.tip_radius;
        if radius >= LEAST_SHARE * rated {
            return None;
        }
        let [radius, rated] =
            [radius, rated].map(|modules| self.show(Dim::Length, gears.pitch.inches(modules)));
        let message = format!(
            "The ring's root has room for a fillet of {radius}, but it is rated with the cutter's {rated}, so it is weaker \
             than is shown. Give a smaller cutter tip radius to rate it as it is drawn."
        );
        Some(Finding::warning(
            "ring_fillet",
            "a cramped root fillet",
            Field::ToolRadius,
            message,
        ))
    }
}
