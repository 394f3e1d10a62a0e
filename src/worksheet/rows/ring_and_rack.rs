//! Rows that only a ring or a rack has.

use super::builder::{Builder, INVOLUTE};
use crate::design::Field;
use crate::geometry::{Body, GearType, Member, Pair, RingFillet};
use crate::rating::ResultId;
use crate::sizing::Rated;

pub fn travel(b: &mut Builder, pair: &Pair) {
    b.computed(ResultId::TravelPerTurn, pair.travel())
        .formula("pi * DP")
        .source(INVOLUTE)
        .advice("How far the rack moves for one turn of the pinion.");
    let in_its_place = if b.design.length_sets_stroke() {
        "For want of yours, the longest that the rack's length has room for."
    } else {
        "For want of yours, one turn of the pinion."
    };
    b.input(Field::Stroke, ResultId::Stroke, pair.stroke())
        .note(in_its_place);
    b.input(Field::PitchHeight, ResultId::PitchHeight, pair.backing());
    let pinion = &b.gears.teeth[Member::Pinion];
    b.computed(
        ResultId::MountingHeight,
        pair.backing() + pair.pitch.inches(pinion.radius + pinion.shift),
    )
    .formula("pitchHeight + DP / 2 + xP $")
    .source(INVOLUTE)
    .follows(Field::PitchHeight)
    .advice("From the pinion's axis to the back of the rack.");
}

pub fn ring_fillet(b: &mut Builder) {
    let gears = b.gears;
    let Some(ring) = gears.teeth.iter().find(|tooth| tooth.is_ring()) else {
        return;
    };
    let radius = RingFillet::radius_of(gears.basic_rack, ring);
    let note = if radius < gears.basic_rack.tip_radius {
        format!(
            "The largest radius that fits the space and clears the {}'s tips.",
            gears.noun(Member::Pinion)
        )
    } else {
        "The cutter's tip radius.".into()
    };
    b.length(ResultId::RingFillet, radius)
        .note(note)
        .source("the outline")
        .follows(Field::ToolRadius)
        .advice("A radius, square to the teeth. A smaller one weakens the root, and a larger one may meet the pinion's tips.")
        .folded();
}

/// What a rack with no pinion has in place of its travel.
pub fn rack_alone(b: &mut Builder) {
    let Some(Body {
        backing,
        rack_teeth: Some(teeth),
        ..
    }) = b.gears.lone_body
    else {
        return;
    };
    b.each(|b, _| {
        b.computed(ResultId::Teeth, teeth.into())
            .note("The whole teeth that fit in the rack's length.")
            .source(INVOLUTE)
            .follows(Field::RackLength);
    });
    b.input(Field::PitchHeight, ResultId::PitchHeight, backing);
}

/// The metal behind the teeth.
pub fn body(b: &mut Builder) {
    if let Some(outside) = b.gears.ring_diameter() {
        b.computed(ResultId::RingOutside, outside)
            .formula("DrG + 2 * rimG")
            .source(INVOLUTE)
            .follows(Field::Rim(Member::Gear));
    }
    b.each(|b, m| {
        if let (GearType::Rack, Some(rim)) = (b.type_of(m), b.gears.rim(m)) {
            b.computed(ResultId::MetalUnderTeeth, rim)
                .formula("pitchHeight - b")
                .source(INVOLUTE)
                .folded();
        }
    });
}

pub fn ring_rim(b: &mut Builder, m: Member) {
    if let (GearType::Internal, Some(rim)) = (b.type_of(m), b.gears.rim(m)) {
        b.input(Field::Rim(m), ResultId::MetalUnderTeeth, rim)
            .named("Rim thickness")
            .note("The least in whole modules that is as strong as a solid blank.");
    }
}

/// How often the teeth are loaded, which on a rack is not how often anything turns.
pub fn cycle_rates(b: &mut Builder, r: &Rated) {
    b.each(|b, m| {
        b.computed(ResultId::LoadingRate, r.drive.cycle_rates()[m])
            .formula(["nP * max(1, travel / stroke)", "nP * travel / stroke"][m])
            .our_estimate()
            .note("A tooth is loaded once in each stroke, whichever way that goes.")
            .follows(Field::Stroke);
    });
}
