//! Rows that only a ring or a rack has.

use super::builder::{Builder, INVOLUTE};
use crate::design::Field;
use crate::geometry::{GearType, Member, Pair};
use crate::rating::ResultId;
use crate::sizing::Rated;
use crate::units::Dim;

pub fn travel(b: &mut Builder, pair: &Pair) {
    b.computed(
        ResultId::TravelPerTurn,
        "Travel a turn",
        Dim::Length,
        pair.travel(),
    )
    .formula("pi * DP")
    .source(INVOLUTE)
    .advice("How far the rack moves for one turn of the pinion.");
    b.input(
        Field::Stroke,
        ResultId::Stroke,
        "Rack's stroke",
        Dim::Length,
        pair.stroke(),
    )
    .note("For want of yours, one turn of the pinion.");
    b.input(
        Field::PitchHeight,
        ResultId::PitchHeight,
        "Rack's pitch height",
        Dim::Length,
        pair.backing(),
    );
    let pinion = &b.gears.teeth[Member::Pinion];
    b.computed(
        ResultId::MountingHeight,
        "Mounting height",
        Dim::Length,
        pair.backing() + pair.pitch.inches(pinion.radius + pinion.shift),
    )
    .formula("pitchHeight + DP / 2 + xP $")
    .source(INVOLUTE)
    .follows(Field::PitchHeight)
    .advice("From the pinion's axis to the back of the rack.");
}

/// The metal behind the teeth.
pub fn body(b: &mut Builder) {
    let Some(pair) = b.gears.meshed.map(|meshed| meshed.pair) else {
        return;
    };
    if let Some(outside) = pair.ring_diameter() {
        b.computed(
            ResultId::RingOutside,
            "Ring's outside",
            Dim::Length,
            outside,
        )
        .formula("DrG + 2 * rimG")
        .source(INVOLUTE)
        .follows(Field::Rim(Member::Gear));
    }
    b.each(|b, m| {
        if let (GearType::Rack, Some(rim)) = (b.type_of(m), pair.rim(m)) {
            b.computed(
                ResultId::MetalUnderTeeth,
                "Metal under the teeth",
                Dim::Length,
                rim,
            )
            .formula("pitchHeight - b")
            .source(INVOLUTE)
            .folded();
        }
    });
}

pub fn ring_rim(b: &mut Builder, m: Member) {
    if let (GearType::Internal, Some(rim)) = (b.type_of(m), b.gears.rim(m)) {
        b.input(
            Field::Rim(m),
            ResultId::MetalUnderTeeth,
            "Rim thickness",
            Dim::Length,
            rim,
        )
        .note("The least in whole modules that is as strong as a solid blank.");
    }
}

/// How often the teeth are loaded, which on a rack is not how often anything turns.
pub fn cycle_rates(b: &mut Builder, r: &Rated) {
    b.each(|b, m| {
        b.computed(
            ResultId::LoadingRate,
            "Loadings a minute",
            Dim::Plain,
            r.drive.cycle_rates()[m],
        )
        .formula(["nP * max(1, travel / stroke)", "nP * travel / stroke"][m])
        .source("our estimate")
        .note("A tooth is loaded once in each stroke, whichever way that goes.")
        .follows(Field::Stroke);
    });
}
