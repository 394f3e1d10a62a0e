//! Rows for the three ways to measure a tooth's thickness: by a span, over pins and by a chord.
//!
//! Each has a nominal size with no thinning, a size as cut, and a size at the thinnest that the tolerance allows.

use super::builder::{Builder, INVOLUTE};
use super::tolerances::{THICKNESS, as_length, thickness_tolerance};
use crate::design::{Field, symbol};
use crate::geometry::Chordal;
use crate::geometry::Member;
use crate::geometry::inspection::{Gauged, span_length, stock_pin};
use crate::rating::ResultId;

pub fn rows(b: &mut Builder) {
    let gears = b.gears;
    if gears.wheels().is_empty() {
        return;
    }
    let pins = b.design.measuring_pins(&gears);
    let gauge = if gears.basic_rack.is_helical() {
        "Ball diameter"
    } else {
        "Pin diameter"
    };
    b.input(Field::Pin, ResultId::PinDiameter, pins[0])
        .named(gauge)
        .folded();
    if !b.design.is_chosen(Field::Pin)
        && let Some(stock) = stock_pin(&gears, pins[0])
    {
        b.computed(ResultId::StockPin, stock)
            .note("The nearest round size that fits. The shop sheet uses it.")
            .source("")
            .follows(Field::Pin)
            .folded();
    }
    let is_shared = pins.iter().all(|&pin| pin == pins[0]);
    b.each_wheel(|b, m| {
        if let Some(tolerance) = thickness_tolerance(&gears, m) {
            b.computed(ResultId::ThicknessTolerance, gears.pitch.inches(tolerance))
                .note("Below the thickness as cut, which is the upper limit.")
                .source(THICKNESS)
                .folded();
        }
        if !is_shared {
            b.computed(ResultId::PinDiameter, pins[m as usize])
                .named(gauge)
                .note("No one size fits both members.")
                .source("")
                .folded();
        }
        let gauged = Gauged::new(gears.basic_rack, &gears.teeth[m]);
        span(b, m, &gauged);
        let pin_key = if is_shared { "pin" } else { "pin#" };
        over_pins(b, m, &gauged, pins[m as usize], pin_key);
        chord(b, m);
    });
}

fn span(b: &mut Builder, m: Member, gauged: &Gauged) {
    let gears = b.gears;
    let chosen = b.design.number(Field::SpanTeeth(m));
    let span = match chosen {
        Some(count) => gauged.span_over(count as u32),
        None => gauged.span(),
    };
    let Some(span) = span else { return };
    match chosen {
        Some(count) => b.input(Field::SpanTeeth(m), ResultId::TeethSpanned, count),
        None => b.computed(ResultId::TeethSpanned, span.teeth.into()),
    }
    .note("The count that puts the anvils nearest to mid-depth.")
    .source(INVOLUTE)
    .folded();
    let thinned = |by: f64| span_length(gears.basic_rack, &gears.teeth[m].thinned(by), span.teeth);
    b.length(ResultId::NominalSpan, thinned(-gears.teeth[m].thinning))
        .formula("cos(phi) * (pi * (k# - 0.5) + N# * inv(phit) + 2 * x# * tan(phi)) $")
        .source(INVOLUTE)
        .advice("With no thinning, as most calculators give it.")
        .folded();
    b.length(ResultId::Span, span.length)
        .formula("cos(phi) * (s# + (pi * (k# - 1) + N# * inv(phit)) $)")
        .source(INVOLUTE)
        .advice(
            "Measured with a disc micrometer. It includes the thinning, and is the upper limit.",
        )
        .folded();
    if let Some(tolerance) = thickness_tolerance(&gears, m) {
        let formula = format!("span# - cos(phi) * {}", as_length(b, "tolThickness#"));
        b.length(ResultId::LeastSpan, thinned(tolerance))
            .formula(formula)
            .source(THICKNESS)
            .folded();
    }
}

fn over_pins(b: &mut Builder, m: Member, gauged: &Gauged, pin_inches: f64, pin_key: &str) {
    let gears = b.gears;
    let at = |thinner: f64| {
        gauged
            .thinned(thinner)
            .over_pins(pin_inches * gears.pitch.diametral())
    };
    let Some(pins) = at(0.0) else { return };
    let is_ring = b.type_of(m).is_ring();
    let [as_cut, unthinned, thinnest] = match (is_ring, gears.basic_rack.is_helical()) {
        (false, true) => [
            "Size over balls",
            "Over balls, nominal",
            "Over balls, lower limit",
        ],
        (false, false) => [
            "Size over pins",
            "Over pins, nominal",
            "Over pins, lower limit",
        ],
        (true, true) => [
            "Size between balls",
            "Between balls, nominal",
            "Between balls, upper limit",
        ],
        (true, false) => [
            "Size between pins",
            "Between pins, nominal",
            "Between pins, upper limit",
        ],
    };
    let named = |id| symbol(id, None, b.design.method());
    let mut tooth = named(ResultId::PitchDiameter);
    let mut ball = named(ResultId::BaseDiameter);
    if gears.basic_rack.is_helical() {
        tooth = format!("({tooth} cos {})", named(ResultId::HelixAngle));
        ball = format!("({ball} cos {})", named(ResultId::BaseHelixAngle));
    }
    let [at_pin, transverse, teeth] = [
        ResultId::AngleAtPin,
        ResultId::TransverseAngle,
        ResultId::Teeth,
    ]
    .map(named);
    let sign = if is_ring { '-' } else { '+' };
    let ring_word = is_ring.then_some("between");
    b.computed(ResultId::AngleAtPin, pins.angle.to_degrees())
        .note(format!(
            "Solves inv({at_pin}) = inv({transverse}) {sign} (s / {tooth} + dp / {ball} - π / {teeth})."
        ))
        .source(INVOLUTE)
        .detail();
    if let Some(nominal) = at(-gears.teeth[m].thinning) {
        b.length(ResultId::NominalOverPins, nominal.size)
            .named(unthinned)
            .ring_word(ring_word)
            .note("The same, with no thinning.")
            .source(INVOLUTE)
            .folded();
    }
    // With an odd count, no space lies exactly opposite another.
    let across = if gears.teeth[m].count().is_multiple_of(2) {
        ""
    } else {
        " * cos(90 / N#)"
    };
    b.length(ResultId::OverPins, pins.size)
        .named(as_cut)
        .ring_word(ring_word)
        .formula(format!("Db#{across} / cos(phip#) {sign} {pin_key}"))
        .source(INVOLUTE)
        .follows(Field::Pin)
        .advice("Measured in the two most nearly opposite spaces. It includes the thinning.")
        .folded();
    if let Some(least) = thickness_tolerance(&gears, m).and_then(at) {
        b.length(ResultId::ThinnestOverPins, least.size)
            .named(thinnest)
            .ring_word(ring_word)
            .note("The same, at the thinnest.")
            .source(THICKNESS)
            .folded();
    }
}

fn chord(b: &mut Builder, m: Member) {
    let gears = b.gears;
    let tooth = gears.teeth[m];
    let Chordal {
        thickness: chord,
        height,
    } = tooth.chordal();
    let sign = if b.type_of(m).is_ring() { '-' } else { '+' };
    // A helical tooth is measured as that of its virtual spur gear.
    let diameter = if gears.basic_rack.is_helical() {
        "(D# / cos(psi)^2)"
    } else {
        "D#"
    };
    let angle = format!("180 * s# / (pi * {diameter})");
    b.length(
        ResultId::NominalChord,
        tooth.thinned(-tooth.thinning).chordal().thickness,
    )
    .note("With no thinning.")
    .source(INVOLUTE)
    .folded();
    b.length(ResultId::Chord, chord)
        .formula(format!("{diameter} * sin({angle})"))
        .source(INVOLUTE)
        .advice("Measured with a gear tooth caliper. It is the upper limit.")
        .folded();
    if let Some(tolerance) = thickness_tolerance(&gears, m) {
        b.length(
            ResultId::LeastChord,
            tooth.thinned(tolerance).chordal().thickness,
        )
        .note("At the thinnest.")
        .source(THICKNESS)
        .folded();
    }
    b.length(ResultId::ChordHeight, height)
        .formula(format!("a# {sign} {diameter} * (1 - cos({angle})) / 2"))
        .source(INVOLUTE)
        .advice("What the caliper's tongue is set to.")
        .folded();
}
