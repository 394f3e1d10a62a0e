//! Rows for the teeth and their sizes. They need no load.

use super::builder::{Builder, INVOLUTE};
use super::{helix, ring_and_rack};
use crate::design::{Field, Value};
use crate::geometry::{GearType, Member, Meshed, Pitch, Thinning};
use crate::units::Dim;
use std::f64::consts::PI;

pub fn pitch(b: &mut Builder) {
    let gears = b.gears;
    let (pd, module) = (gears.pitch.diametral(), gears.pitch.module());
    let is_helical = gears.rack.is_helical();
    let names = if is_helical {
        ["Normal pitch", "Normal module"]
    } else {
        ["Diametral pitch", "Module"]
    };
    let mut sizes = [
        (
            "Pd",
            names[0],
            Dim::PerInch,
            pd,
            "Pdt / cos(psi)",
            "25.4 / m",
        ),
        (
            "m",
            names[1],
            Dim::Module,
            module,
            "mt * cos(psi)",
            "25.4 / Pd",
        ),
    ];
    if matches!(gears.pitch, Pitch::Module(_)) {
        sizes.reverse();
    }
    let [(stem, name, dim, value, of_transverse, _), other] = sizes;
    match b.design.get(Field::Pitch) {
        Some(Value::Transverse(_)) if is_helical => b
            .computed(stem, name, dim, value)
            .formula(of_transverse)
            .follows(Field::Pitch),
        _ => b.input(Field::Pitch, stem, name, dim, value),
    }
    .step("4");
    let (stem, name, dim, value, _, formula) = other;
    b.computed(stem, name, dim, value)
        .step("4")
        .formula(formula)
        .follows(Field::Pitch);
    b.length(
        "p",
        if is_helical {
            "Normal circular pitch"
        } else {
            "Circular pitch"
        },
        PI,
    )
    .formula("pi $")
    .advice("From one tooth to the next, along the pitch circle and square to the teeth.");
    b.input(
        Field::PressureAngle,
        "phi",
        "Pressure angle",
        Dim::Angle,
        gears.profile.pressure_angle,
    );
    if is_helical {
        b.length("pt", "Transverse circular pitch", PI / gears.rack.helix.cos)
            .formula("p / cos(psi)")
            .advice("From one tooth to the next, square to the axis, or along a rack.")
            .folded();
        helix::pitches(b);
    }
}

pub fn teeth(b: &mut Builder) {
    let gears = b.gears;
    b.each_wheel(|b, m| {
        b.input(
            Field::Teeth(m),
            "N",
            "Teeth",
            Dim::Count,
            gears.teeth[m].count.into(),
        )
        .step(["5", "8"][m]);
    });
    let Some(Meshed { pair, .. }) = gears.meshed.filter(|_| !b.is_rack()) else {
        return;
    };
    b.computed("VR", "Velocity ratio", Dim::Plain, pair.ratio())
        .step("9")
        .formula("NG / NP")
        .follows(Field::Teeth(Member::Gear))
        .advice("Also the gear ratio mG. Past 10, two stages are smaller than one.");
}

pub fn shifts(b: &mut Builder) {
    let gears = b.gears;
    let slant = b.transverse();
    b.each_wheel(|b, m| {
        b.input(
            Field::Shift(m),
            "x",
            "Profile shift",
            Dim::Plain,
            gears.teeth[m].shift,
        )
        .folded();
        if b.type_of(m) == GearType::Internal {
            return;
        }
        b.computed(
            "xMin",
            "Least shift",
            Dim::Plain,
            gears.rack.least_shift(gears.teeth[m].count),
        )
        .formula(format!(
            "{} - N# * sin(phit)^2 / 2{slant}",
            gears.profile.system.addendum()
        ))
        .source(INVOLUTE)
        .follows(Field::Shift(m))
        .advice("With less shift than this, the cutter undercuts the root.")
        .folded();
    });
}

pub fn size(b: &mut Builder) {
    diameters(b);
    b.input(Field::Face, "F", "Face width", Dim::Length, b.gears.face)
        .step("13");
    if b.gears.rack.is_helical() {
        helix::face(b);
    }
}

pub fn details(b: &mut Builder) {
    basic_rack(b);
    depths(b);
    ring_and_rack::body(b);
    tooth(b);
}

fn diameters(b: &mut Builder) {
    let gears = b.gears;
    b.each_wheel(|b, m| {
        let formula = format!("N# ${}", b.transverse());
        b.length("D", "Pitch diameter", 2.0 * gears.teeth[m].radius.abs())
            .step("11")
            .formula(formula);
    });
    let Some(Meshed { pair, mesh, .. }) = gears.meshed else {
        return;
    };
    if b.is_rack() {
        return ring_and_rack::travel(b, pair);
    }
    let (diameters, counts) = (b.sum("D"), b.sum("N"));
    let standard = mesh.is_standard();
    let operating = |b: &mut Builder, formula: String, note: String| {
        b.computed(
            "phiw",
            "Operating angle",
            Dim::Angle,
            mesh.operating.radians.to_degrees(),
        )
        .formula(formula)
        .note(note)
        .source(INVOLUTE)
        .follows(Field::Centers)
        .folded_if(standard);
    };
    let by_shift = !standard && pair.centers.is_none();
    if by_shift {
        let sign = b.by_type(['+', '-', '+']);
        operating(
            b,
            String::new(),
            format!("Solves inv(φw) = inv(φt) {sign} 2 (xP + xG) tan(φ) / {counts}."),
        );
    }
    b.length_or(Field::Centers, "C", "Centre distance", mesh.centers)
        .step("12")
        .formula(if by_shift {
            format!("{diameters} * cos(phit) / (2 * cos(phiw))")
        } else {
            format!("{diameters} / 2")
        })
        .advice("To hold it at a given distance, fix the centres on the Teeth page.");
    if !by_shift {
        operating(
            b,
            if standard {
                "phit".into()
            } else {
                format!("acos({diameters} * cos(phit) / (2 * C))")
            },
            String::new(),
        );
    }
    b.each(|b, m| {
        b.length(
            "Dw",
            "Operating diameter",
            2.0 * mesh.operating_radius(m).abs(),
        )
        .formula(format!("2 * C * N# / {counts}"))
        .source(INVOLUTE)
        .folded_if(standard);
    });
}

/// The rack that defines the tooth system. A member's own sizes differ from it by its shift and its tips.
fn basic_rack(b: &mut Builder) {
    let gears = b.gears;
    let (addendum, dedendum) = (gears.profile.system.addendum(), gears.rack.dedendum);
    let deep = match gears
        .profile
        .system
        .fine_dedendum(gears.pitch)
        .filter(|_| gears.profile.dedendum.is_none())
    {
        _ if dedendum < gears.profile.dedendum(gears.pitch) => "pi / (4 * tan(phi)) $".into(),
        Some(_) => format!("1.2 $ + {}", b.system.pick("0.002", "0.0508")),
        None => format!("{dedendum} $"),
    };
    b.length("a", "Basic rack's addendum", addendum)
        .formula(format!("{addendum} $"))
        .follows(Field::ToothSystem)
        .folded();
    b.length("b", "Basic rack's dedendum", dedendum)
        .formula(deep)
        .follows(Field::ToothSystem)
        .folded();
    b.length("hf", "Basic rack's depth", addendum + dedendum)
        .formula("a + b")
        .folded();
    b.length("t", "Basic rack's thickness", PI / 2.0)
        .formula("p / 2")
        .folded();
}

fn depths(b: &mut Builder) {
    let gears = b.gears;
    b.each_wheel(|b, m| {
        let (tooth, is_ring) = (&gears.teeth[m], b.type_of(m) == GearType::Internal);
        let is_shortened =
            tooth.tip_radius < tooth.radius + gears.rack.addendum + tooth.shift - 1e-9;
        let formula = match (is_shortened, is_ring) {
            (false, _) => format!("D# {0} 2 * a {1}", outward(is_ring), shifted(b, m)),
            (true, false) => b
                .by_type([
                    "2 * (C + a) - D@ - 2 * x@ $",
                    "2 * (a - C) + D@ - 2 * x@ $",
                    "",
                ])
                .into(),
            (true, true) => String::new(),
        };
        let name = if is_ring {
            "Inside diameter"
        } else {
            "Outside diameter"
        };
        b.length_or(
            Field::TipDiameter(m),
            "Do",
            name,
            2.0 * tooth.tip_radius.abs(),
        )
        .formula(formula)
        .note(if is_shortened && is_ring {
            "Bored out until the tips clear the pinion's fillets and roots."
        } else {
            ""
        })
        .advice("The diameter to turn the blank to.");
    });
    b.each_wheel(|b, m| {
        let formula = format!(
            "D# {} 2 * b {}",
            outward(b.type_of(m) == GearType::External),
            shifted(b, m)
        );
        b.length(
            "Dr",
            "Root diameter",
            2.0 * gears.teeth[m].root_radius.abs(),
        )
        .formula(formula)
        .folded();
    });
    b.each(|b, m| {
        let formula = ["(Do# - D#) / 2", "(D# - Do#) / 2", "a"][b.type_of(m) as usize];
        b.length(
            "a",
            "Addendum",
            gears.teeth[m].tip_radius - gears.teeth[m].radius,
        )
        .formula(formula)
        .folded();
    });
    b.each(|b, m| {
        let formula = ["(Do# - Dr#) / 2", "(Dr# - Do#) / 2", "a + b"][b.type_of(m) as usize];
        b.length("hf", "Whole depth", gears.teeth[m].whole_depth())
            .formula(formula)
            .advice("The depth to cut to, from the tips.")
            .folded();
    });
    let Some(Meshed { mesh, .. }) = gears.meshed else {
        return;
    };
    let formula = b.by_type([
        "(DoP + DoG) / 2 - C",
        "(DoP - DoG) / 2 + C",
        "aP + aG - xP $",
    ]);
    b.length(
        "hk",
        "Working depth",
        mesh.teeth[0].tip_radius + mesh.teeth[1].tip_radius - mesh.signed_centers(),
    )
    .formula(formula)
    .folded();
    let formula = b.by_type([
        "C - max(DoP + DrG, DoG + DrP) / 2",
        "min(DrG - DoP, DoG - DrP) / 2 - C",
        "b - max(aP - xP $, aG)",
    ]);
    b.length("c", "Least clearance", mesh.clearance())
        .formula(formula)
        .advice("Between a tip and its mate's root.")
        .folded();
}

/// The sign in a formula of what adds to a diameter, or else takes from it.
fn outward(is_inward: bool) -> char {
    if is_inward { '-' } else { '+' }
}

/// What a member's shift adds to a diameter, in a formula.
fn shifted(b: &Builder, m: Member) -> String {
    if b.gears.teeth[m].shift == 0.0 {
        String::new()
    } else {
        format!("{} 2 * x# $", outward(b.type_of(m) == GearType::Internal))
    }
}

fn tooth(b: &mut Builder) {
    let gears = b.gears;
    let shared = gears
        .members()
        .find(|&m| gears.blanks[m].thickness.is_none())
        .map(|m| gears.teeth[m].thinning);
    match (shared, gears.profile.thinning) {
        (None, _) => {}
        (Some(modules), Thinning::Modules(_)) => {
            _ = b
                .input(
                    Field::Thinning,
                    "thinning",
                    "Thinning, in modules",
                    Dim::Plain,
                    modules,
                )
                .folded()
        }
        (Some(modules), _) => {
            _ = b
                .computed("thinning", "Thinning, in modules", Dim::Plain, modules)
                .note("From the backlash or the thinning that is given.")
                .source("")
                .folded()
        }
    }
    b.each_wheel(|b, m| {
        b.length(
            "Db",
            "Base diameter",
            2.0 * gears.teeth[m].base_radius.abs(),
        )
        .formula("D# * cos(phit)")
        .folded();
    });
    let (base_pitch, slant) = (b.base_pitch(), b.transverse());
    if let Some(Meshed { mesh, contact, .. }) = gears.meshed {
        let of_gear = b.by_type([
            "+ sqrt(DoG^2 - DbG^2) - 2 * C * sin(phiw)",
            "- sqrt(DoG^2 - DbG^2) + 2 * C * sin(phiw)",
            "- DP * sin(phit) + 2 * (aG - xP $) / sin(phit)",
        ]);
        b.computed("mf", "Contact ratio", Dim::Plain, mesh.contact_ratio)
            .formula(format!(
                "(sqrt(DoP^2 - DbP^2) {of_gear}) / (2 * {base_pitch})"
            ))
            .advice("How many pairs of teeth are in contact, on average. Keep it above 1.2.");
        let active = contact.active_ratio;
        b.computed("mfActive", "Contact ratio as cut", Dim::Plain, active)
            .note("Counts only the involute that the fillet or the undercut leaves.")
            .source(INVOLUTE)
            .folded_if(mesh.contact_ratio - active < 0.001);
    }
    b.each(|b, m| {
        let (tooth, own_type) = (&gears.teeth[m], b.type_of(m));
        b.length_or(
            Field::Thickness(m),
            "s",
            "Thickness as cut",
            tooth.thickness,
        )
        .formula(if own_type == GearType::Rack {
            "(pi / 2 - thinning) $"
        } else {
            "(pi / 2 + 2 * x# * tan(phi) - thinning) $"
        })
        .source(INVOLUTE)
        .follows(Field::Thinning)
        .folded();
        let (angle, square) = (
            b.half_angle("#"),
            if gears.rack.is_helical() {
                " * cos(atan(tan(psi) * Do# / D#))"
            } else {
                ""
            },
        );
        b.length("to", "Top land", gears.teeth[m].top_land())
            .formula(match own_type {
                GearType::External => {
                    format!("Do# * ({angle} + inv(phit) - inv(acos(Db# / Do#))){square}")
                }
                GearType::Internal => {
                    format!("Do# * ({angle} - inv(phit) + inv(acos(Db# / Do#))){square}")
                }
                GearType::Rack => "s# - 2 * a# * tan(phi)".into(),
            })
            .source(INVOLUTE)
            .follows(Field::TipDiameter(m))
            .folded();
    });
    let Some(Meshed { mesh, .. }) = gears.meshed else {
        return;
    };
    let [pinion, gear] = ["P", "G"].map(|letter| b.half_angle(letter));
    let (counts, lifted) = (
        b.by_type(["(NP + NG)", "(NP - NG)", ""]),
        b.by_type(["", "", " + 2 * xP * tan(phi) $"]),
    );
    b.length("backlash", "Backlash", mesh.backlash())
        .formula(match mesh.is_standard() {
            true if slant.is_empty() => format!("p - sP - sG{lifted}"),
            true => format!("(p - sP - sG{lifted}){slant}"),
            false => format!(
                "DwP * (pi - NP * {pinion} - NG * {gear} + {counts} * (inv(phiw) - inv(phit))) / NP"
            ),
        })
        .source(INVOLUTE)
        .follows(Field::Centers)
        .advice("The play along the operating pitch circle.")
        .folded_if(mesh.is_standard());
}
