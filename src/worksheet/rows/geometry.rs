//! Rows for the duty, the teeth, the sizes and the forces.

use super::{Builder, INVOLUTE, constant};
use crate::design::Field;
use crate::geometry::inspection::Gauged;
use crate::geometry::{Member, Pitch};
use crate::rating::factors::load;
use crate::rating::{Factor, Method};
use crate::units::{Dim, Word};
use std::f64::consts::PI;

pub fn duty(b: &mut Builder) {
    let (drive, ko) = (b.drive, b.rating.running.ko);
    let duty = &drive.load.duty;
    if b.design.is_torque() {
        b.input(Field::Power, "TIn", "Input torque", Dim::Torque, drive.torques()[duty.input]);
    } else {
        b.input(Field::Power, "P", "Power", Dim::Power, duty.power);
    }
    b.input(Field::InputSpeed, "nIn", "Input speed", Dim::Speed, duty.input_speed);
    if b.design.is_torque() {
        let formula = b.system.pick("TIn * nIn / 63025", "TIn * nIn / 9549.3");
        b.computed("P", "Power", Dim::Power, duty.power).formula(formula).follows(Field::Power);
    }
    if !b.uses(Factor::Ko) {
        return;
    }
    let table = if b.method() == Method::Mott { "Mott, table 9-1" } else { "Norton, table 12-17" };
    b.factor(Factor::Ko, "Overload factor", ko)
        .step("1-2")
        .source(table)
        .note(format!("From the table: {} driver, {} driven machine.", duty.driver.word(), duty.driven.word()))
        .advice("It allows for peaks of torque above the nominal. Override it if you have measured them.");
    b.computed("Pdes", "Design power", Dim::Power, ko * duty.power)
        .step("3")
        .formula("Ko * P")
        .follows(Field::Power)
        .advice("The pitch chart is read at this power.");
}

pub fn teeth(b: &mut Builder) {
    let (drive, mesh) = (b.drive, &b.rating.mesh);
    let (pd, module) = (drive.pair.pitch.diametral(), drive.pair.pitch.module());
    if matches!(drive.pair.pitch, Pitch::Diametral(_)) {
        b.input(Field::Pitch, "Pd", "Diametral pitch", Dim::PerInch, pd).step("4");
        b.computed("m", "Module", Dim::Module, module).step("4").formula("25.4 / Pd").follows(Field::Pitch);
    } else {
        b.input(Field::Pitch, "m", "Module", Dim::Module, module).step("4");
        b.computed("Pd", "Diametral pitch", Dim::PerInch, pd).step("4").formula("25.4 / m").follows(Field::Pitch);
    }
    b.length("p", "Circular pitch", PI).formula("pi $").advice("From one tooth to the next, along the pitch circle.");
    b.input(Field::PressureAngle, "phi", "Pressure angle", Dim::Angle, b.rating.gears(drive).profile.pressure_angle);
    let reduces = drive.load.duty.input == Member::Pinion;
    if let Some((low, high)) = b.design.output_range() {
        let aim = (low + high) / 2.0;
        let formula = format!("({} + {}) / 2", constant(low), constant(high));
        b.computed("nAim", "Output speed aimed at", Dim::Speed, aim).step("6").formula(formula).detail();
        let ratio = if reduces { drive.load.duty.input_speed / aim } else { aim / drive.load.duty.input_speed };
        b.computed("VRaim", "Ratio aimed at", Dim::Plain, ratio)
            .step("7")
            .formula(if reduces { "nIn / nAim" } else { "nAim / nIn" })
            .follows(Field::OutputSpeed)
            .detail();
    }
    b.each(|b, m| {
        b.input(Field::Teeth(m), "N", "Teeth", Dim::Count, drive.pair.teeth()[m].into()).step(["5", "8"][m]);
    });
    b.computed("VR", "Velocity ratio", Dim::Plain, drive.pair.ratio())
        .step("9")
        .formula("NG / NP")
        .follows(Field::Teeth(Member::Gear))
        .advice("Also the gear ratio mG. Past 10, two stages are smaller than one.");
    b.each(|b, m| {
        let is_input = m == drive.load.duty.input;
        let row = b.computed("n", "Speed", Dim::Speed, drive.speeds()[m]).step("10");
        if is_input {
            row.formula("nIn").advice("This member is on the input shaft.");
        } else {
            row.formula("nIn * N@ / N#")
                .follows(Field::Teeth(Member::Gear))
                .advice("The output speed that the teeth give.");
        }
    });
    b.each(|b, m| {
        b.input(Field::Shift(m), "x", "Profile shift", Dim::Plain, drive.pair.blanks[m].shift).folded();
        b.computed("xMin", "Least shift", Dim::Plain, mesh.rack.least_shift(drive.pair.teeth()[m]))
            .formula(format!("{} - N# * sin(phi)^2 / 2", drive.pair.profile.system.addendum()))
            .source(INVOLUTE)
            .follows(Field::Shift(m))
            .advice("With less shift than this, the cutter undercuts the root.")
            .folded();
    });
}

pub fn size(b: &mut Builder) {
    diameters(b);
    b.input(Field::Face, "F", "Face width", Dim::Length, b.drive.pair.face).step("13");
    forces(b);
    basic_rack(b);
    depths(b);
    tooth(b);
    inspection(b);
    idler(b);
}

fn diameters(b: &mut Builder) {
    let (drive, mesh) = (b.drive, &b.rating.mesh);
    let standard = mesh.is_standard();
    b.each(|b, m| {
        b.length("D", "Pitch diameter", drive.pair.teeth()[m].into()).step("11").formula("N# $");
    });
    let operating = |b: &mut Builder, formula: &'static str, note: &'static str| {
        b.computed("phiw", "Operating angle", Dim::Angle, mesh.operating.radians.to_degrees())
            .formula(formula)
            .note(note)
            .source(INVOLUTE)
            .follows(Field::Centers)
            .folded_if(standard);
    };
    let by_shift = !standard && drive.pair.centers.is_none();
    if by_shift {
        operating(b, "", "Solves inv(φw) = inv(φ) + 2 (xP + xG) tan(φ) / (NP + NG).");
    }
    b.length_or(Field::Centers, "C", "Centre distance", mesh.centers)
        .step("12")
        .formula(if by_shift { "(DP + DG) * cos(phi) / (2 * cos(phiw))" } else { "(DP + DG) / 2" })
        .advice("To hold it at a given distance, fix the centres on the Teeth page.");
    if !by_shift {
        operating(b, if standard { "phi" } else { "acos((DP + DG) * cos(phi) / (2 * C))" }, "");
    }
    b.each(|b, m| {
        b.length("Dw", "Operating diameter", 2.0 * mesh.operating_radius(m))
            .formula("2 * C * N# / (NP + NG)")
            .source(INVOLUTE)
            .folded_if(standard);
    });
}

fn forces(b: &mut Builder) {
    let (drive, rating, system) = (b.drive, b.rating, b.system);
    let load = rating.running.tangential;
    b.computed("vt", "Pitch-line speed", Dim::Velocity, rating.running.velocity)
        .step("12")
        .formula(system.pick("pi * DwP * nP / 12", "pi * DwP * nP / 60000"))
        .advice("Faster teeth need a better quality, and carry more dynamic load.");
    b.computed("Wt", "Transmitted load", Dim::Force, load)
        .step("12")
        .formula(system.pick("33000 * P / vt", "1000 * P / vt"))
        .advice("The force that does the work. Both stresses start from it.");
    b.computed("Wr", "Radial force", Dim::Force, rating.radial())
        .formula("Wt * tan(phiw)")
        .advice("It pushes the shafts apart.");
    b.computed("Wn", "Normal force", Dim::Force, load / rating.mesh.operating.cos)
        .formula("Wt / cos(phiw)")
        .advice("The whole force on a tooth, and so on the bearings of each shaft but an idler's.");
    b.each(|b, m| {
        if drive.load.idlers[m] {
            b.computed("T", "Torque", Dim::Torque, 0.0)
                .note("An idler's two meshes cancel, so its shaft carries none.");
        } else {
            b.computed("T", "Torque", Dim::Torque, drive.torques()[m])
                .formula(system.pick("63025 * P / n#", "9549.3 * P / n#"));
        }
    });
}

/// The rack that defines the tooth system. A member's own sizes differ from it by its shift and its tips.
fn basic_rack(b: &mut Builder) {
    let drive = b.drive;
    let (addendum, dedendum) = (drive.pair.profile.system.addendum(), drive.pair.form().rack.dedendum);
    let deep = match drive.pair.profile.system.fine_dedendum(drive.pair.pitch) {
        Some(fine) if dedendum < fine => "pi / (4 * tan(phi)) $".into(),
        Some(_) => format!("1.2 $ + {}", b.system.pick("0.002", "0.0508")),
        None => format!("{dedendum} $"),
    };
    b.length("a", "Basic rack's addendum", addendum)
        .formula(format!("{addendum} $"))
        .follows(Field::ToothSystem)
        .folded();
    b.length("b", "Basic rack's dedendum", dedendum).formula(deep).follows(Field::ToothSystem).folded();
    b.length("hf", "Basic rack's depth", addendum + dedendum).formula("a + b").folded();
    b.length("t", "Basic rack's thickness", PI / 2.0).formula("p / 2").folded();
}

fn depths(b: &mut Builder) {
    let (drive, mesh) = (b.drive, &b.rating.mesh);
    let shifted = |m: Member| if drive.pair.blanks[m].shift == 0.0 { "" } else { "+ 2 * x# $" };
    b.each(|b, m| {
        b.length_or(Field::TipDiameter(m), "Do", "Outside diameter", 2.0 * mesh.teeth[m].tip_radius)
            .formula(format!("D# + 2 * a {}", shifted(m)))
            .advice("The diameter to turn the blank to.");
    });
    b.each(|b, m| {
        b.length("Dr", "Root diameter", 2.0 * mesh.teeth[m].root_radius)
            .formula(format!("D# - 2 * b {}", shifted(m)))
            .folded();
    });
    b.each(|b, m| {
        b.length("a", "Addendum", mesh.teeth[m].tip_radius - mesh.teeth[m].radius).formula("(Do# - D#) / 2").folded();
    });
    b.each(|b, m| {
        b.length("hf", "Whole depth", mesh.teeth[m].whole_depth())
            .formula("(Do# - Dr#) / 2")
            .advice("The depth to cut to, from the outside diameter.")
            .folded();
    });
    b.length("hk", "Working depth", mesh.teeth[0].tip_radius + mesh.teeth[1].tip_radius - mesh.centers)
        .formula("(DoP + DoG) / 2 - C")
        .folded();
    b.length("c", "Least clearance", mesh.clearance())
        .formula("C - max(DoP + DrG, DoG + DrP) / 2")
        .advice("Between a tip and its mate's root.")
        .folded();
}

fn tooth(b: &mut Builder) {
    let (drive, mesh) = (b.drive, &b.rating.mesh);
    b.input(Field::Thinning, "thinning", "Thinning, in modules", Dim::Plain, drive.pair.profile.thinning).folded();
    b.each(|b, m| {
        b.length("Db", "Base diameter", 2.0 * mesh.teeth[m].base_radius).formula("D# * cos(phi)").folded();
    });
    b.computed("mf", "Contact ratio", Dim::Plain, mesh.contact_ratio)
        .formula("(sqrt(DoP^2 - DbP^2) + sqrt(DoG^2 - DbG^2) - 2 * C * sin(phiw)) / (2 * p * cos(phi))")
        .advice("How many pairs of teeth are in contact, on average. Keep it above 1.2.");
    let active = b.rating.contact.active_ratio;
    b.computed("mfActive", "Contact ratio as cut", Dim::Plain, active)
        .note("Counts only the involute that the fillet or the undercut leaves.")
        .source(INVOLUTE)
        .folded_if(mesh.contact_ratio - active < 0.001);
    b.each(|b, m| {
        let tooth = &mesh.teeth[m];
        b.length("s", "Thickness as cut", tooth.thickness)
            .formula("(pi / 2 + 2 * x# * tan(phi) - thinning) $")
            .source(INVOLUTE)
            .follows(Field::Thinning)
            .folded();
        b.length("to", "Top land", mesh.teeth[m].top_land())
            .formula("Do# * (s# / D# + inv(phi) - inv(acos(Db# / Do#)))")
            .source(INVOLUTE)
            .follows(Field::TipDiameter(m))
            .folded();
    });
    b.length("backlash", "Backlash", mesh.backlash())
        .formula(match mesh.is_standard() {
            true => "p - sP - sG",
            false => "DwP * (pi - NP * sP / DP - NG * sG / DG + (NP + NG) * (inv(phiw) - inv(phi))) / NP",
        })
        .source(INVOLUTE)
        .follows(Field::Centers)
        .advice("The play along the operating pitch circle.")
        .folded_if(mesh.is_standard());
}

fn inspection(b: &mut Builder) {
    let (drive, pins) = (b.drive, b.design.measuring_pins(b.solved));
    b.input(Field::Pin, "pin", "Pin diameter", Dim::Length, pins[0]).folded();
    let is_shared = pins[0] == pins[1];
    b.each(|b, m| {
        let gauged = Gauged::new(&b.rating.mesh.rack, &b.rating.mesh.teeth[m]);
        if !is_shared {
            b.computed("pin", "Pin diameter", Dim::Length, pins[m as usize])
                .note("No one size fits both members.")
                .source("")
                .folded();
        }
        if let Some(span) = gauged.span() {
            b.computed("k", "Teeth spanned", Dim::Count, span.teeth.into())
                .note("The count that puts the anvils nearest to mid-depth.")
                .source(INVOLUTE)
                .folded();
            b.length("span", "Span over k teeth", span.length)
                .formula("Db# * (s# / D# + inv(phi) + (k# - 1) * pi / N#)")
                .source(INVOLUTE)
                .advice("Measured with a disc micrometer. It includes the thinning.")
                .folded();
        }
        if let Some(pins) = gauged.over_pins(pins[m as usize] * drive.pair.pitch.diametral()) {
            b.computed("phip", "Angle at the pin", Dim::Angle, pins.angle.to_degrees())
                .note("Solves inv(φp) = s / D + inv(φ) + pin / Db - π / N.")
                .source(INVOLUTE)
                .detail();
            let across = if drive.pair.teeth()[m].is_multiple_of(2) { "" } else { " * cos(90 / N#)" };
            b.length("overPins", "Size over pins", pins.size)
                .formula(format!("Db#{across} / cos(phip#) + {}", if is_shared { "pin" } else { "pin#" }))
                .source(INVOLUTE)
                .follows(Field::Pin)
                .advice("Measured over two pins in the most nearly opposite spaces. It includes the thinning.")
                .folded();
        }
    });
}

fn idler(b: &mut Builder) {
    if !b.drive.load.idlers.contains(&true) {
        return;
    }
    let angle = b.design.idler_angle();
    let [less, more] = load::idler_shaft_loads(b.rating.running.tangential, b.rating.radial(), angle);
    b.input(Field::IdlerAngle, "theta", "Idler mesh angle", Dim::Angle, angle);
    let senses = [("WidlerA", "Idler shaft, one way", less, '-'), ("WidlerB", "Idler shaft, reversed", more, '+')];
    for (stem, name, value, sign) in senses {
        b.computed(stem, name, Dim::Force, value)
            .formula(format!("2 * abs(Wt * sin(theta / 2) {sign} Wr * cos(theta / 2))"))
            .source("statics")
            .follows(Field::IdlerAngle)
            .advice("The load on the idler's shaft depends on which way the train turns.");
    }
}
