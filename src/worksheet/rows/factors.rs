//! Rows for the factors that raise the stresses.

use super::{AGMA_908, Builder, constant, linear, term};
use crate::design::Field;
use crate::geometry::Member;
use crate::math::at_least;
use crate::rating::factors::root::concentration_constants;
use crate::rating::factors::{load, pitting, undercut};
use crate::rating::lewis::FormTable;
use crate::rating::{Factor, Finish, Loading, Method};
use crate::units::{Dim, Word, compact};

pub fn quality(b: &mut Builder) {
    let velocity = b.system.pick("vt", "196.85 * vt");
    let kv = b.rating.running.kv;
    if b.method() == Method::Lewis {
        let formula = match b.drive.load.build.finish {
            Finish::Cast => format!("(600 + {velocity}) / 600"),
            Finish::Cut => format!("(1200 + {velocity}) / 1200"),
            Finish::Hobbed => format!("(50 + sqrt({velocity})) / 50"),
            Finish::Ground => format!("sqrt((78 + sqrt({velocity})) / 78)"),
        };
        b.factor(Factor::Kv, "Velocity factor", kv).formula(formula).follows(Field::Finish).advice("Barth's factor.");
    } else {
        dynamic(b, velocity);
        b.each(bending_geometry);
        pitting_geometry(b);
    }
    if b.uses(Factor::Y) {
        b.each(form_factor);
    }
}

fn form_factor(b: &mut Builder, m: Member) {
    let (drive, teeth) = (b.drive, b.drive.pair.teeth()[m]);
    let table = match b.method() {
        Method::Lewis => FormTable::of(drive.pair.profile.pressure_angle, drive.pair.profile.system),
        _ => Some(FormTable::FullDepth20),
    };
    let row = b.factor(Factor::Y, "Lewis form factor", b.rating.stresses.y[m]).source(match table {
        Some(FormTable::FullDepth20) => "Shigley, table 14-2",
        Some(FormTable::Stub20) => "a table for 20° stub teeth, second-hand",
        _ => "a table for 14.5° teeth, second-hand",
    });
    match table.map(|table| table.rows(teeth)) {
        None => row.note("Between the tables for 14.5° and 20°, linear in the angle."),
        Some(None) => row.note("Past the table's last row: towards the rack's value, where that is known."),
        Some(Some(rows)) if rows.on_row(teeth.into()).is_some() => row.note("From the table."),
        Some(Some(rows)) => row.formula(linear(rows, "N#")),
    };
}

fn dynamic(b: &mut Builder, velocity: &str) {
    let (quality, running) = (b.drive.quality, &b.rating.running);
    let curve = running.dynamic;
    b.input(Field::Quality, "Av", "Quality number", Dim::Count, quality.0.into()).step("16");
    b.computed("Qv", "Quality, older scale", Dim::Count, quality.qv().into()).step("16").formula("17 - Av").folded();
    let exponent = b.computed("B", "Exponent of Kv", Dim::Plain, curve.b).step("17").detail();
    match curve.ceiling {
        _ if curve.is_coarse => exponent.note("Norton's curve for Q5 and coarser."),
        Some(_) => exponent.note("That of A6: finer gearing has no curve of its own."),
        None => exponent.formula("0.25 * (Av - 5)^(2 / 3)"),
    };
    b.computed("A", "Constant of Kv", Dim::Plain, curve.c).step("17").formula("50 + 56 * (1 - B)").detail();
    let rising = format!("((A + sqrt({velocity})) / A)^B");
    let formula = match (curve.ceiling, curve.divides) {
        (None, false) => rising,
        (None, true) => format!("(A / (A + sqrt({velocity})))^B"),
        (Some(most), false) => format!("min({rising}, {most})"),
        (Some(most), true) => format!("1 / min({rising}, {most})"),
    };
    b.factor(Factor::Kv, "Dynamic factor", running.kv).step("17").formula(formula).follows(Field::Quality).advice(
        match curve.divides {
            true => "Norton's factor is under 1 and divides the load. A better quality or a lower speed raises it.",
            false => "Errors in the teeth make them strike at speed. A better quality or a smaller pinion lowers it.",
        },
    );
}

fn bending_geometry(b: &mut Builder, m: Member) {
    let (drive, mesh) = (b.drive, &b.rating.mesh);
    let root = &b.rating.roots[m];
    let at = if drive.load.build.loading == Loading::Tip {
        "At the tip."
    } else {
        "At the highest point of single-tooth contact."
    };
    let tangent = "In modules, where the Lewis parabola touches the fillet.";
    let steps = [
        ("phiL", "Load angle", Dim::Angle, root.load_angle.to_degrees(), at),
        ("sF", "Root thickness", Dim::Plain, root.thickness, tangent),
        ("hF", "Bending arm", Dim::Plain, root.height, tangent),
        ("rhoF", "Fillet radius", Dim::Plain, root.fillet_radius, "In modules, at its sharpest."),
    ];
    for (stem, name, dim, value, note) in steps {
        b.computed(stem, name, dim, value).step("18").source(AGMA_908).note(note).detail();
    }
    let [h, l, n] = concentration_constants(mesh.rack.angle.radians).map(|value| compact(value, 6));
    b.computed("Kf", "Stress concentration", Dim::Plain, root.concentration)
        .step("18")
        .source(AGMA_908)
        .formula(format!("{h} + (sF# / rhoF#)^{l} * (sF# / hF#)^{n}"))
        .detail();
    if root.undercut_share < 1.0 && !b.is_overridden(Factor::J, m) {
        let teeth = compact(undercut::equivalent_teeth(&drive.pair.form(), m), 3);
        b.computed("Ju", "Share that undercut leaves", Dim::Plain, root.undercut_share)
            .step("18")
            .source("Mott, ch. 9")
            .note(format!("The chart's J over the construction's, for an unshifted 20° pinion of {teeth} teeth."))
            .detail();
    }

    let row = b.factor(Factor::J, "Bending geometry", b.rating.stresses.j[m]).step("18").follows(Field::Loading);
    row.advice("The tooth's strength by its shape. More teeth, 25° or a positive shift raise it.");
    let [addendum, radius, thinning] =
        [drive.load.build.cutter_addendum, mesh.rack.tip_radius, mesh.rack.thinning].map(constant);
    let share = if root.undercut_share < 1.0 { "Ju# * " } else { "" };
    row.formula(format!("{share}cos(phiw) / (Kf# * cos(phiL#) * (6 * hF# / sF#^2 - tan(phiL#) / sF#))"))
        .source(AGMA_908)
        .note(format!("Cutter: addendum {addendum}, tip radius {radius}, thinning {thinning}."));
}

fn pitting_geometry(b: &mut Builder) {
    let at_pitch_point = b.method() == Method::Shigley;
    if !at_pitch_point && !b.is_overridden(Factor::I, Member::Pinion) {
        b.each(|b, m| {
            b.length("rho", "Flank curvature", pitting::curvatures(&b.rating.mesh).unwrap_or_default()[m])
                .step("19")
                .source(AGMA_908)
                .formula(["sqrt(DoP^2 - DbP^2) / 2 - p * cos(phi)", "C * sin(phiw) - rhoP"][m])
                .detail();
        });
    }
    let row = b.factor(Factor::I, "Pitting geometry", b.rating.stresses.i).step("19");
    row.advice("Flatter flanks spread the contact. More pinion teeth, a higher ratio or 25° raise it.");
    if at_pitch_point {
        row.formula("cos(phiw) * sin(phiw) * VR / (2 * (VR + 1))").note("At the pitch point.");
    } else {
        row.formula("cos(phiw) / ((1 / rhoP + 1 / rhoG) * DwP)")
            .source(AGMA_908)
            .note("At the pinion's lowest point of single-tooth contact.");
    }
}

pub fn mounting(b: &mut Builder) {
    if b.uses(Factor::Km) {
        distribution(b);
        b.each(size);
        b.each(rim);
    }
}

fn distribution(b: &mut Builder) {
    let (drive, spread, inches) = (b.drive, &b.rating.stresses.spread, b.face_inches());
    let face = if drive.pair.face > load::WIDEST_FACE { constant(load::WIDEST_FACE) } else { inches.into() };
    let in_face =
        |[_, first, second]: [f64; 3]| term(first, &format!(" * {face}")) + &term(second, &format!(" * {face}^2"));
    if b.uses(Factor::Cpf) {
        let terms = load::proportion_terms(drive.pair.face);
        b.factor(Factor::Cpf, "Pinion proportion", spread.cpf)
            .step("20")
            .formula(format!("max(F / (10 * DwP), 0.05){}{}", term(terms[0], ""), in_face(terms)))
            .advice("A wide, slender pinion twists and bends, which loads one end of the teeth.");
        let terms = load::alignment_terms(drive.load.build.mounting);
        b.factor(Factor::Cma, "Mesh alignment", spread.cma)
            .step("21")
            .formula(constant(terms[0]) + &in_face(terms))
            .note(format!("For {} mounting.", drive.load.build.mounting.word()))
            .follows(Field::Mounting)
            .advice("A stiffer, truer housing lowers it.");
    }
    if b.uses(Factor::Cmc) {
        let credits = [
            (Factor::Cmc, "Lead correction", spread.cmc, Field::Crowned, "0.8 for crowned teeth, else 1."),
            (Factor::Cpm, "Pinion offset factor", spread.cpm, Field::Offset, "1.1 from an offset of 0.175 on, else 1."),
            (Factor::Ce, "Alignment correction", spread.ce, Field::Adjusted, "0.8 if adjusted or lapped, else 1."),
        ];
        for (factor, name, value, field, note) in credits {
            b.factor(factor, name, value).note(note).follows(field).folded_if(value == 1.0);
        }
    }
    let method = b.method();
    let row = b.factor(Factor::Km, "Load distribution", spread.km).step("22").follows(Field::Mounting);
    row.advice("It allows for load that is not spread evenly across the face.");
    match (method, load::norton_spread(drive.pair.face).0) {
        (Method::Norton, rows) if drive.pair.face > rows.from.0 && drive.pair.face < rows.to.0 => {
            row.formula(linear(rows, inches))
        }
        (Method::Norton, _) => row.note("From the table, by face width."),
        (Method::Shigley, _) => row.formula("1 + Cmc * (Cpf * Cpm + Cma * Ce)"),
        _ => row.formula("1 + Cpf + Cma"),
    };
}

fn size(b: &mut Builder, m: Member) {
    let (method, pitch, inches) = (b.method(), b.drive.pair.pitch, b.face_inches());
    let row = b.factor(Factor::Ks, "Size factor", b.rating.stresses.ks[m]).step("23");
    row.advice("Large teeth are less uniform, and so somewhat weaker.");
    let rows = load::size_rows(pitch);
    match method {
        Method::Shigley => row.formula(format!("max(1, 1.192 * ({inches} * sqrt(Y#) / Pd)^0.0535)")),
        Method::Mott if at_least(rows.from.0, pitch.module()) => {
            row.note("1 from Pd 5 or module 5 down to the finest.")
        }
        Method::Mott if rows.on_row(pitch.module()).is_some() => row.note("From the table, by pitch."),
        Method::Mott => row.formula(linear(rows, "m")),
        _ => row.note("Norton takes 1."),
    };
}

fn rim(b: &mut Builder, m: Member) {
    let (drive, ratio) = (b.drive, load::backup_ratio(b.drive, m));
    if let (Some(thickness), Some(ratio)) = (drive.load.rims[m], ratio) {
        b.input(Field::Rim(m), "tR", "Rim thickness", Dim::Length, thickness).step("24");
        b.computed("mB", "Backup ratio", Dim::Plain, ratio).step("24").formula("tR# / hf#").detail();
    }
    let row = b.factor(Factor::Kb, "Rim thickness factor", b.rating.stresses.kb[m]).step("24").follows(Field::Rim(m));
    row.advice("A thin rim flexes, and cracks through the rim instead of the tooth.");
    match ratio.filter(|&ratio| ratio < load::RIM_RANGE.1) {
        None => row.note("1 for a solid blank, or a rim of 1.2 tooth depths or more."),
        Some(_) if drive.load.method == Method::Norton => row.formula("3.4 - 2 * mB#"),
        Some(_) => row.formula("1.6 * ln(2.242 / mB#)"),
    };
}
