//! Rows for the materials' strength, the safety factors and the capacity.

use super::{Builder, MARIN, constant, power_law, term};
use crate::design::{Field, Wish, suffix};
use crate::geometry::Member;
use crate::math::Line;
use crate::rating::factors::life::{GREATEST_HARDENING_RATIO, WorkHardening};
use crate::rating::material::yielding;
use crate::rating::{
    BendingBasis, Factor, HARDEST_THROUGH, Metal, Method, Mode, SOFTEST_CHARTED, lewis, required_hardness,
};
use crate::units::{Dim, System, compact};

/// A line's slope and intercept in the display unit of stress.
fn in_units(line: Line, system: System) -> (String, f64) {
    (constant(system.number(Dim::Stress, line.slope)), system.number(Dim::Stress, line.intercept))
}

/// A member's hardness as it stands in a formula.
fn rated_hardness(metal: &Metal, m: Member) -> String {
    let key = format!("HB{}", suffix(m));
    if metal.brinell > Some(HARDEST_THROUGH) { format!("min({key}, {HARDEST_THROUGH})") } else { key }
}

fn allowable(b: &mut Builder, m: Member, factor: Factor, value: f64, line: Line) {
    let (stock, system) = (&b.solved.stock[m], b.system);
    let name = if factor == Factor::Sat { "Allowable bending" } else { "Allowable contact" };
    let own = if factor == Factor::Sat { Field::OwnBending(m) } else { Field::OwnContact(m) };
    let is_own = b.design.is_chosen(own) || (stock.row.is_none() && stock.metal.treatment.is_none());
    let basis = if factor == Factor::Sat { stock.metal.bending_basis } else { BendingBasis::Published };
    let row = b.factor(factor, name, value).step("38").follows(Field::Material(m));
    row.advice("What the material bears for 1e7 cycles at 99 % reliability.");
    if line.slope != 0.0 {
        let hardness = rated_hardness(&stock.metal, m);
        let (slope, intercept) = in_units(line, system);
        let grade = stock.metal.grade;
        row.formula(format!("{slope} * {hardness}{}", term(intercept, ""))).note(match basis {
            BendingBasis::LowerGrade => format!("Grade {}'s: grade {grade} has no figure of its own.", grade - 1),
            _ => format!("Grade {grade}."),
        });
    } else if basis == BendingBasis::SoftMetal {
        row.note("An estimate: 0.14 of a tensile strength of 0.5 ksi for each HB.").source("our estimate");
    } else if is_own {
        row.note("Your material's own figure.").source("");
    } else if let BendingBasis::FatigueShare(share) = basis {
        let share = compact(share, 3);
        row.note(format!("An estimate: {share} of its fatigue strength, the least share that a steel gets."))
            .source("our estimate");
    } else {
        row.note("From the table, for this material and grade.");
    }
}

fn endurance(b: &mut Builder, m: Member) {
    let (drive, rating, system) = (b.drive, b.rating, b.system);
    let (sat, ka, kb) = (rating.strength.sat[m], rating.strength.marin_surface[m], rating.stresses.marin_size[m]);
    let Some(tensile) = drive.metals[m].tensile else {
        allowable(b, m, Factor::Sat, sat, drive.metals[m].bending);
        b.factor(Factor::Surface, "Surface factor", ka).note("1: the allowable includes it.");
        b.factor(Factor::Size, "Size factor", kb).note("1: the allowable includes it.");
        return;
    };
    let listed = b.solved.stock[m].row.filter(|row| row.tensile.is_some());
    let row = b.computed("Sut", "Tensile strength", Dim::Stress, tensile).follows(Field::Material(m));
    match listed {
        None => row.formula(format!("{} * HB#", constant(system.number(Dim::Stress, 500.0)))).source("Shigley, ch. 2"),
        Some(listed) => row.note("From the catalog.").source(&listed.source),
    };
    let most = constant(system.number(Dim::Stress, lewis::GREATEST_ENDURANCE));
    b.factor(Factor::Sat, "Endurance limit", sat).formula(format!("min(0.5 * Sut#, {most})")).source(MARIN);
    let ksi = system.pick("(Sut# / 1000)", "(Sut# / 6.894757)");
    let law = power_law(lewis::surface_law(drive.load.build.finish), ksi, tensile);
    b.factor(Factor::Surface, "Surface factor", ka).formula(format!("min(1, {law})")).source(MARIN);
    let diameter = lewis::equivalent_diameter(drive, rating.stresses.y[m]);
    b.computed("de", "Equivalent diameter", Dim::Length, diameter)
        .formula("0.808 * sqrt(F * sqrt(13.5 * Y#) $)")
        .source(MARIN)
        .detail();
    let law = power_law(lewis::size_law(diameter), system.pick("de#", "(de# / 25.4)"), diameter);
    b.factor(Factor::Size, "Size factor", kb).formula(law).source(MARIN);
}

pub fn rows(b: &mut Builder) {
    let (drive, rating) = (b.drive, b.rating);
    b.each(hardness);
    if b.method() == Method::Lewis {
        b.each(endurance);
    } else {
        b.each(|b, m| allowable(b, m, Factor::Sat, rating.strength.sat[m], drive.metals[m].bending));
        b.each(|b, m| {
            if let Some(sac) = rating.strength.sac[m] {
                allowable(b, m, Factor::Sac, sac, drive.metals[m].contact.unwrap_or(Line::level(sac)));
            }
        });
        work_hardening(b);
    }
    safety(b);
    b.each(yield_safety);
    let margins = rating.safety.all().map(|(mode, m, _)| match (mode, suffix(m)) {
        (Mode::Bending, letter) => format!("SF{letter} / SFreq"),
        (Mode::Contact, letter) => format!("(SH{letter} / SFreq)^2"),
    });
    let yields =
        Member::BOTH.into_iter().filter(|&m| rating.capacity == drive.load.duty.power * rating.safety.yielding[m]);
    let margins = margins.chain(yields.map(|m| format!("SY{}", suffix(m))));
    b.computed("Pcap", "Power capacity", Dim::Power, rating.capacity)
        .step("39")
        .formula(format!("P * min({})", margins.collect::<Vec<String>>().join(", ")))
        .advice("The power at which the governing safety factor falls to the service factor.");
    b.each(|b, m| {
        let density = drive.metals[m].elastic.density;
        b.input(Field::Density(m), "density", "Density", Dim::Density, density).detail();
    });
    let formula = format!("pi * F * (densityP * DP^2 + densityG * DG^2) / {}", b.system.pick("4", "4e9"));
    b.computed("mass", "Mass of the pair", Dim::Mass, drive.mass())
        .formula(formula)
        .source("")
        .note("Two solid cylinders of the pitch diameters.");
}

fn hardness(b: &mut Builder, m: Member) {
    let (metal, system) = (&b.drive.metals[m], b.system);
    let needed =
        b.rating.required(b.drive, m).and_then(|required| required_hardness(b.method(), metal.grade, required));
    if let Some((hardness, lines)) = needed {
        let [bending, contact] = [("satReq#", lines[0]), ("sacReq#", lines[1])].map(|(stress, line)| {
            let (slope, intercept) = in_units(line, system);
            format!("({stress}{}) / {slope}", term(-intercept, ""))
        });
        b.computed("HBreq", "Required hardness", Dim::Brinell, hardness)
            .step("37")
            .formula(format!("max({contact}, {bending}, {SOFTEST_CHARTED})"))
            .advice("The least hardness at which a through-hardened steel of this grade passes in fatigue.");
    }
    if let Some(hardness) =
        metal.brinell.filter(|_| metal.treatment.is_some() || b.design.is_chosen(Field::Hardness(m)))
    {
        let name = if metal.effort() == 0 { "Hardness" } else { "Core hardness" };
        let row = b.solved.stock[m].row.filter(|row| row.brinell.is_some());
        let is_given = b.design.is_chosen(Field::Hardness(m)) && b.design.number(Field::Hardness(m)) == Some(hardness);
        let matters = metal.bending.slope != 0.0 || metal.through_hardness().is_some() || metal.hardening.soft_root;
        let assumed = if Wish::of(b.design, m).follows() {
            "The same as the pinion's."
        } else {
            "A usual core, taken for want of yours."
        };
        match row {
            _ if is_given => b.input(Field::Hardness(m), "HB", name, Dim::Brinell, hardness),
            Some(row) => b.computed("HB", name, Dim::Brinell, hardness).note("From the catalog.").source(&row.source),
            None => b.computed("HB", name, Dim::Brinell, hardness).note(assumed).source(""),
        }
        .step("38")
        .folded_if(!matters);
    }
}

fn work_hardening(b: &mut Builder) {
    let ch = b.rating.strength.ch;
    if b.method() == Method::Mott && !b.is_overridden(Factor::Ch, Member::Pinion) {
        return;
    }
    let kind = WorkHardening::of(b.drive);
    if let WorkHardening::Surface { roughness, .. } = kind {
        b.input(Field::Roughness, "Ra", "Pinion roughness", Dim::Roughness, roughness);
    }
    let [pinion, gear] = Member::BOTH.map(|m| rated_hardness(&b.drive.metals[m], m));
    let ratio = if b.drive.pair.ratio() > GREATEST_HARDENING_RATIO {
        format!("min(VR, {GREATEST_HARDENING_RATIO})")
    } else {
        "VR".into()
    };
    let microinches = b.system.pick("Ra", "Ra / 0.0254");
    let row = b.factor(Factor::Ch, "Hardness ratio factor", ch).source("Shigley, ch. 14").follows(Field::Roughness);
    row.advice("A harder pinion work-hardens the gear, which then resists pitting better.");
    match kind {
        WorkHardening::None => row.note("1 unless the pinion is much the harder.").folded(),
        WorkHardening::Through { .. } => {
            row.formula(format!("1 + (0.00898 * {pinion} / {gear} - 0.00829) * ({ratio} - 1)"))
        }
        WorkHardening::MuchHarder => row.formula(format!("1 + 0.00698 * ({ratio} - 1)")),
        WorkHardening::Surface { .. } => {
            row.formula(format!("1 + 0.00075 * exp(-0.0112 * {microinches}) * (450 - {gear})"))
        }
    };
}

fn safety(b: &mut Builder) {
    let safety = b.rating.safety;
    b.each(|b, m| {
        let formula = match (b.method(), b.bending_scale(m)) {
            (Method::Lewis, _) => "ka# * kb# * ke * sat# / st#".into(),
            (_, [above, below]) => format!("sat# * {above} / (st# * {below})"),
        };
        b.computed("SF", "Bending safety", Dim::Plain, safety.bending[m])
            .step("36")
            .formula(formula)
            .advice("Against breaking a tooth. It must reach the service factor.");
    });
    b.each(|b, m| {
        let Some(factor) = safety.contact[m] else { return };
        let [above, below] = b.contact_scale(m);
        b.computed("SH", "Contact safety", Dim::Plain, factor)
            .step("36")
            .formula(format!("sac# * {above} / (sc# * {below})"))
            .advice("Against pitting, as a ratio of stresses. It must reach the service factor.");
    });
    b.each(|b, m| {
        if let Some(factor) = safety.contact[m].filter(|_| b.method() != Method::Mott) {
            b.computed("SH2", "Contact safety on load", Dim::Plain, factor * factor)
                .formula("SH#^2")
                .advice("Contact stress grows with the root of the load, so this is the one to set beside bending.");
        }
    });
}

fn yield_safety(b: &mut Builder, m: Member) {
    let (metal, factor) = (&b.drive.metals[m], b.rating.safety.yielding[m]);
    let is_ample = factor >= yielding::LIMITS.1;
    let mut formula = "sat# / st#";
    if let Some(strength) = b.rating.strength.yield_strength[m] {
        let (listed, system) = (b.solved.stock[m].row.filter(|_| metal.listed_yield.is_some()), b.system);
        let name = if listed.is_some() { "Yield strength" } else { "Yield, estimated" };
        let row = b.computed("Sy", name, Dim::Stress, strength).folded_if(is_ample);
        if let Some(listed) = listed {
            row.note("From the catalog.").source(&listed.source);
        } else if let Some(line) = yielding::line_for(metal) {
            let (slope, intercept) = in_units(line, system);
            row.formula(format!("{slope} * {}{}", rated_hardness(metal, m), term(intercept, "")))
                .note("A line under the catalog's steels of this kind.")
                .source("our estimate");
        }
        formula = if b.method() == Method::Lewis { "Sy# / st#" } else { "Sy# * Kf# / st#" };
    }
    b.computed("SY", "Yield safety", Dim::Plain, factor)
        .formula(formula)
        .source("our estimate")
        .note("An estimate, not AGMA's clause.")
        .advice("Against bending a tooth for good. It must reach 1, and should reach 1.33.")
        .folded_if(is_ample);
}
