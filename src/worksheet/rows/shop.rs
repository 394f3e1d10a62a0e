//! Rows for the shop: bores, inspection sizes with their limits, and tolerances.

use super::builder::{Builder, INVOLUTE};
use crate::design::Field;
use crate::geometry::inspection::{Gauged, span_length, stock_pin};
use crate::geometry::{GearType, Gears, Member, Meshed, each, tolerances};
use crate::rating::Quality;
use crate::units::{Dim, MM_PER_INCH};

const FLANKS: &str = "ISO 1328-1:2013, at second hand";
const THICKNESS: &str = "DIN 3967 series 25, at second hand";

/// µm to inches.
fn inches(micrometres: f64) -> f64 {
    micrometres / 1e3 / MM_PER_INCH
}

fn millimetres(gears: &Gears, modules: f64) -> f64 {
    modules * gears.pitch.module()
}

/// In modules: how much thinner than as cut a member's teeth may be.
fn thickness_tolerance(gears: &Gears, m: Member) -> Option<f64> {
    Some(
        tolerances::thickness(millimetres(gears, 2.0 * gears.teeth[m].radius.abs()))?
            / 1e3
            / gears.pitch.module(),
    )
}

/// A tolerance's row, as a length in a formula.
fn as_length(b: &Builder, key: &str) -> String {
    b.system.pick(key.into(), format!("{key} / 1000"))
}

pub fn bore(b: &mut Builder, m: Member) {
    let (Some(bore), Some(rim)) = (b.gears.blanks[m].bore, b.gears.rim_over_bore(m)) else {
        return;
    };
    b.input(Field::Bore(m), "bore", "Bore", Dim::Length, bore.diameter);
    if let Some(keyway) = bore.keyway {
        let source = keyway
            .system
            .pick("ANSI B17.1, at second hand", "ISO/R 773, at second hand");
        b.computed("keyWidth", "Keyway width", Dim::Length, keyway.width)
            .note("From the table, by the bore.")
            .source(source);
        b.computed("keyAcross", "Over the keyway", Dim::Length, keyway.across)
            .note("From its bottom to the far side of the bore.")
            .source(source);
    }
    b.computed("rim", "Rim over the bore", Dim::Length, rim)
        .formula(if bore.keyway.is_some() {
            "(Dr# + bore#) / 2 - keyAcross#"
        } else {
            "(Dr# - bore#) / 2"
        })
        .source(INVOLUTE)
        .follows(Field::Bore(m))
        .advice("From 1.2 whole depths on it is as strong as a solid blank.");
}

pub fn inspection(b: &mut Builder) {
    let (gears, pins) = (b.gears, b.design.measuring_pins(&b.gears));
    let gauge = if gears.rack.is_helical() {
        "Ball diameter"
    } else {
        "Pin diameter"
    };
    b.input(Field::Pin, "pin", gauge, Dim::Length, pins[0])
        .folded();
    if let Some(stock) = stock_pin(&gears, pins[0]).filter(|_| !b.design.is_chosen(Field::Pin)) {
        b.computed("pinStock", "Pin that is stocked", Dim::Length, stock)
            .note("The nearest round size that fits. The shop sheet uses it.")
            .source("")
            .follows(Field::Pin)
            .folded();
    }
    let is_shared = pins.iter().all(|&pin| pin == pins[0]);
    b.each_wheel(|b, m| {
        if let Some(tolerance) = thickness_tolerance(&gears, m) {
            b.computed(
                "tolThickness",
                "Thickness tolerance",
                Dim::Tolerance,
                gears.pitch.inches(tolerance),
            )
            .note("Below the thickness as cut, which is the upper limit.")
            .source(THICKNESS)
            .folded();
        }
        if !is_shared {
            b.computed("pin", gauge, Dim::Length, pins[m as usize])
                .note("No one size fits both members.")
                .source("")
                .folded();
        }
        let gauged = Gauged::new(gears.rack, &gears.teeth[m]);
        span(b, m, &gauged);
        over_pins(
            b,
            m,
            &gauged,
            pins[m as usize],
            if is_shared { "pin" } else { "pin#" },
        );
        chord(b, m);
    });
}

fn span(b: &mut Builder, m: Member, gauged: &Gauged) {
    let (gears, chosen) = (b.gears, b.design.number(Field::SpanTeeth(m)));
    let Some(span) = chosen.map_or_else(|| gauged.span(), |count| gauged.span_over(count as u32))
    else {
        return;
    };
    match chosen {
        Some(count) => b.input(Field::SpanTeeth(m), "k", "Teeth spanned", Dim::Count, count),
        None => b.computed("k", "Teeth spanned", Dim::Count, span.teeth.into()),
    }
    .note("The count that puts the anvils nearest to mid-depth.")
    .source(INVOLUTE)
    .folded();
    let thinned = |by: f64| span_length(gears.rack, &gears.teeth[m].thinned(by), span.teeth);
    b.length(
        "spanNom",
        "Span, nominal",
        thinned(-gears.teeth[m].thinning),
    )
    .formula("cos(phi) * (pi * (k# - 0.5) + N# * inv(phit) + 2 * x# * tan(phi)) $")
    .source(INVOLUTE)
    .advice("With no thinning, as most calculators give it.")
    .folded();
    b.length("span", "Span over k teeth", span.length)
        .formula("cos(phi) * (s# + (pi * (k# - 1) + N# * inv(phit)) $)")
        .source(INVOLUTE)
        .advice(
            "Measured with a disc micrometer. It includes the thinning, and is the upper limit.",
        )
        .folded();
    if let Some(tolerance) = thickness_tolerance(&gears, m) {
        let formula = format!("span# - cos(phi) * {}", as_length(b, "tolThickness#"));
        b.length("spanMin", "Span, lower limit", thinned(tolerance))
            .formula(formula)
            .source(THICKNESS)
            .folded();
    }
}

fn over_pins(b: &mut Builder, m: Member, gauged: &Gauged, pin: f64, pin_key: &str) {
    let gears = b.gears;
    let at = |thinner: f64| {
        gauged
            .thinned(thinner)
            .over_pins(pin * gears.pitch.diametral())
    };
    let Some(pins) = at(0.0) else { return };
    let is_ring = b.type_of(m) == GearType::Internal;
    let [as_cut, unthinned, thinnest] = match (is_ring, gears.rack.is_helical()) {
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
    let [tooth, ball] = if gears.rack.is_helical() {
        ["(D cos ψ)", "(Db cos ψb)"]
    } else {
        ["D", "Db"]
    };
    let sign = if is_ring { '-' } else { '+' };
    b.computed(
        "phip",
        "Angle at the pin",
        Dim::Angle,
        pins.angle.to_degrees(),
    )
    .note(format!(
        "Solves inv(φp) = inv(φt) {sign} (s / {tooth} + dp / {ball} - π / N)."
    ))
    .source(INVOLUTE)
    .detail();
    if let Some(nominal) = at(-gears.teeth[m].thinning) {
        b.length("overPinsNom", unthinned, nominal.size)
            .note("The same, with no thinning.")
            .source(INVOLUTE)
            .folded();
    }
    let across = if gears.teeth[m].count.is_multiple_of(2) {
        ""
    } else {
        " * cos(90 / N#)"
    };
    b.length("overPins", as_cut, pins.size)
        .formula(format!("Db#{across} / cos(phip#) {sign} {pin_key}"))
        .source(INVOLUTE)
        .follows(Field::Pin)
        .advice("Measured in the two most nearly opposite spaces. It includes the thinning.")
        .folded();
    if let Some(least) = thickness_tolerance(&gears, m).and_then(at) {
        b.length("overPinsMin", thinnest, least.size)
            .note("The same, at the thinnest.")
            .source(THICKNESS)
            .folded();
    }
}

fn chord(b: &mut Builder, m: Member) {
    let (gears, tooth) = (b.gears, b.gears.teeth[m]);
    let ([chord, height], sign) = (
        tooth.chordal(),
        if b.type_of(m) == GearType::Internal {
            '-'
        } else {
            '+'
        },
    );
    let diameter = if gears.rack.is_helical() {
        "(D# / cos(psi)^2)"
    } else {
        "D#"
    };
    let angle = format!("180 * s# / (pi * {diameter})");
    b.length(
        "chordNom",
        "Chord, nominal",
        tooth.thinned(-tooth.thinning).chordal()[0],
    )
    .note("With no thinning.")
    .source(INVOLUTE)
    .folded();
    b.length("chord", "Chordal thickness", chord)
        .formula(format!("{diameter} * sin({angle})"))
        .source(INVOLUTE)
        .advice("Measured with a gear tooth caliper. It is the upper limit.")
        .folded();
    if let Some(tolerance) = thickness_tolerance(&gears, m) {
        b.length(
            "chordMin",
            "Chord, lower limit",
            tooth.thinned(tolerance).chordal()[0],
        )
        .note("At the thinnest.")
        .source(THICKNESS)
        .folded();
    }
    b.length("chordHeight", "Chordal height", height)
        .formula(format!("a# {sign} {diameter} * (1 - cos({angle})) / 2"))
        .source(INVOLUTE)
        .advice("What the caliper's tongue is set to.")
        .folded();
}

/// They are what a design with no load has to show for its quality, so there they are not folded away.
pub fn tolerances(b: &mut Builder, quality: Quality) {
    let (gears, is_folded) = (b.gears, !b.design.is_geometry_alone());
    if !is_folded {
        b.input(
            Field::Quality,
            "Av",
            "Quality number",
            Dim::Count,
            quality.0.into(),
        );
    }
    b.each(|b, m| {
        let diameter = millimetres(&gears, 2.0 * gears.teeth[m].radius.abs());
        let Some(flank) = tolerances::flank(
            quality.0,
            gears.pitch.module(),
            diameter,
            gears.face * MM_PER_INCH,
        ) else {
            return;
        };
        let rows = [
            ("tolPitch", "Single pitch tolerance", flank.pitch),
            ("tolCumulative", "Total pitch tolerance", flank.cumulative),
            ("tolProfile", "Profile tolerance", flank.profile),
            ("tolHelix", "Helix tolerance", flank.helix),
            ("tolRunout", "Runout tolerance", flank.runout),
        ];
        for (stem, name, value) in rows {
            b.computed(stem, name, Dim::Tolerance, inches(value))
                .note("For the class of the same number.")
                .source(FLANKS)
                .folded_if(is_folded);
        }
    });
    let Some(Meshed { mesh, .. }) = gears.meshed.filter(|_| !b.is_rack()) else {
        return;
    };
    let centers = millimetres(&gears, mesh.centers);
    let thinnest = each(|m| thickness_tolerance(&gears, m));
    if let (Some((grade, allowance)), [Some(pinion), Some(gear)]) =
        (tolerances::centers(quality.0, centers), thinnest)
    {
        b.computed(
            "tolCenters",
            "Centres, either way",
            Dim::Tolerance,
            inches(allowance),
        )
        .note(format!("js{grade}."))
        .source("ISO 286, at second hand")
        .folded_if(is_folded);
        let swing = gears.backlash_swing().unwrap_or(0.0);
        let of_centers = format!("2 * tan(phiw) * {}", as_length(b, "tolCenters"));
        b.length("backlashMin", "Backlash, least", mesh.backlash() - swing)
            .formula(format!("backlash - {of_centers}"))
            .source(INVOLUTE)
            .folded_if(is_folded);
        let of_teeth = format!(
            "cos(phit) / cos(phiw){} * {}",
            b.transverse(),
            as_length(b, "(tolThicknessP + tolThicknessG)")
        );
        let most = mesh.backlash()
            + swing
            + (pinion + gear) * gears.rack.transverse.cos
                / (mesh.operating.cos * gears.rack.helix.cos);
        b.length("backlashMax", "Backlash, greatest", most)
            .formula(format!("backlash + {of_centers} + {of_teeth}"))
            .source(INVOLUTE)
            .folded_if(is_folded);
    }
    if let Some(normal) = tolerances::least_backlash(centers, gears.pitch.module()) {
        let formula = b.system.pick(
            "2 * (0.06 + 0.0127 * C + 0.03 * m) / (76.2 * cos(phiw))",
            "2 * (0.06 + 0.0005 * C + 0.03 * m) / (3 * cos(phiw))",
        );
        b.computed(
            "backlashAdvised",
            "Backlash, advised",
            Dim::Length,
            normal / MM_PER_INCH / (mesh.operating.cos * gears.rack.base_helix_cos()),
        )
        .formula(
            formula.to_owned()
                + if gears.rack.is_helical() {
                    " / cos(psib)"
                } else {
                    ""
                },
        )
        .source("ISO/TR 10064-2, at second hand")
        .follows(Field::Backlash)
        .advice("The least that is recommended for an industrial drive.")
        .folded_if(is_folded);
    }
}
