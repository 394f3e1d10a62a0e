//! Rows for life, stresses, allowables and safety factors.

use super::{Builder, between, constant, term};
use crate::design::Field;
use crate::gear::life::{self, LifeCurve, WorkHardening};
use crate::gear::{
    Factor, HARDEST_THROUGH, Line, Member, Method, Mode, PowerLaw, Reading, SOFTEST_CHARTED, ServiceLife, each, lewis,
    load, required_hardness,
};
use crate::units::{Dim, System};
use crate::worksheet::Row;

const MARIN: &str = "Shigley, ch. 6";

fn power_law(law: PowerLaw, symbol: &str, value: f64) -> String {
    let base = if value < law.floor { format!("max({symbol}, {})", law.floor) } else { symbol.into() };
    format!("{} * {base}^{}", law.scale, law.exponent)
}

fn by_reliability(row: &mut Row, rows: Reading, reliability: f64) {
    let [from, to] = [rows.from.0, rows.to.0].map(|r| constant(1.0 - r));
    match rows.on_row(reliability) {
        Some(_) => row.note("From the table."),
        None => row.formula(between(rows, &format!("ln((1 - R) / {from}) / ln({to} / {from})"))),
    };
}

pub fn life(b: &mut Builder) {
    let (pair, strength) = (b.pair, &b.rating.strength);
    let reliability = pair.reliability;
    b.input(Field::ServiceFactor, "SFreq", "Service factor", Dim::Plain, pair.service_factor).step("25");
    b.input(Field::Reliability, "R", "Reliability", Dim::Share, reliability).step("26");
    if b.method() == Method::Lewis {
        let row = b.factor(Factor::Reliability, "Reliability factor", strength.marin_reliability);
        by_reliability(
            row.source(MARIN).follows(Field::Reliability),
            lewis::reliability_rows(reliability),
            reliability,
        );
        return;
    }
    let rows = life::reliability_rows(reliability);
    let row = b.factor(Factor::Kr, "Reliability factor", strength.kr).step("27").follows(Field::Reliability);
    row.advice("It divides the allowable stresses, which are for one failure in 100.");
    if pair.method == Method::Shigley && rows.on_row(reliability).is_none() {
        let (a, slope) = life::shigley_reliability_terms(reliability);
        row.formula(format!("{a} - {slope} * ln(1 - R)"));
    } else {
        by_reliability(row, rows, reliability);
    }
    match pair.life {
        ServiceLife::Hours(hours) => b.input(Field::Life, "L", "Design life", Dim::Hours, hours),
        ServiceLife::PinionCycles(cycles) => b.input(Field::Life, "L", "Design life", Dim::Cycles, cycles),
    }
    .step("28");
    let in_hours = matches!(pair.life, ServiceLife::Hours(_));
    let of_life = |row: &mut Row, m: Member| row.follows = (m == Member::Pinion).then_some(Field::Life);
    b.each(|b, m| {
        let row = b.computed("Nc", "Load cycles", Dim::Cycles, strength.cycles[m]).step("29");
        of_life(row.formula(if in_hours { "60 * L * n#" } else { ["L", "L / VR"][m] }), m);
    });
    type Chart = fn(&crate::gear::Metal, bool, f64) -> LifeCurve;
    let charts: [(_, _, _, _, Chart); 2] = [
        (Factor::Yn, "Bending life factor", "30", strength.yn, LifeCurve::bending),
        (Factor::Zn, "Pitting life factor", "31", strength.zn, LifeCurve::pitting),
    ];
    for (factor, name, step, values, chart) in charts {
        b.each(|b, m| {
            let curve = chart(&pair.members[m].metal, pair.critical, strength.cycles[m]);
            let law = power_law(curve.law, "Nc#", strength.cycles[m]);
            let row = b.factor(factor, name, values[m]).step(step);
            row.formula(if curve.at_most_one { format!("min(1, {law})") } else { law });
            of_life(row.advice("The allowable stresses are for 1e7 cycles. More cycles lower them."), m);
        });
    }
    if let Some(temperature) = pair.temperature {
        b.input(Field::Temperature, "Toil", "Oil temperature", Dim::Temperature, temperature);
    }
    let hot = b.system.pick("(460 + Toil) / 620", "(492 + 1.8 * Toil) / 620");
    let row =
        b.factor(Factor::Kt, "Temperature factor", strength.kt).source("Norton, ch. 12").follows(Field::Temperature);
    if strength.kt == 1.0 {
        row.note("1 up to 250 °F (121 °C).").folded()
    } else {
        row.formula(hot)
    };
}

impl Builder<'_> {
    /// " * key" for a factor that is not 1, so that the usual formula stays as short as the book's.
    fn times(key: &str, value: f64) -> String {
        if value == 1.0 { String::new() } else { format!(" * {key}") }
    }

    fn bending_scale(&self, m: Member) -> [String; 2] {
        let strength = &self.rating.strength;
        [format!("YN#{}", Self::times("Yrev#", strength.yrev[m])), format!("KR{}", Self::times("KT", strength.kt))]
    }

    fn contact_scale(&self, m: Member) -> [String; 2] {
        let ch = [1.0, self.rating.strength.ch][m];
        [format!("ZN#{}", Self::times("CH", ch)), format!("KR{}", Self::times("KT", self.rating.strength.kt))]
    }
}

pub fn stresses(b: &mut Builder) {
    let (pair, rating, system) = (b.pair, b.rating, b.system);
    let stresses = &rating.stresses;
    let (pitch, module) = (system.pick(" * Pd", ""), system.pick("", " * m"));
    let (raises, divides) = if rating.running.dynamic.divides { ("", " * Kv") } else { (" * Kv", "") };
    b.each(|b, m| {
        let (factor, name, value, note) = match b.method() {
            Method::Lewis => return,
            Method::Norton => (Factor::Ki, "Idler factor", stresses.ki[m], "1.42 for an idler, else 1."),
            _ => (Factor::Yrev, "Reversed bending", rating.strength.yrev[m], "0.70 for an idler, else 1."),
        };
        b.factor(factor, name, value).note(note).follows(Field::Idler(m)).folded_if(value == 1.0);
    });
    b.each(|b, m| {
        let idler = Builder::times("KI#", stresses.ki[m]);
        let formula = match pair.method {
            Method::Lewis => format!("Kv * Wt{pitch} / (F{module} * Y#)"),
            _ => format!("Wt{pitch} * Ko * Ks# * Km * KB#{raises}{idler} / (F{module} * J#{divides})"),
        };
        b.computed("st", "Bending stress", Dim::Stress, stresses.bending[m])
            .step("32")
            .formula(formula)
            .advice("At the root, where a tooth breaks. A coarser pitch lowers it most.");
    });
    let Some(contact) = stresses.contact else { return };
    elastic(b);
    b.factor(Factor::Cf, "Surface condition", stresses.cf).note("1 for teeth made in the usual ways.").folded();
    b.each(|b, m| {
        let rough = Builder::times("Cf", stresses.cf);
        b.computed("sc", "Contact stress", Dim::Stress, contact[m])
            .step("34")
            .formula(format!("Cp * sqrt(Wt * Ko * Ks# * Km{raises}{rough} / (F * DwP * I{divides}))"))
            .advice("On the flank, where a tooth pits. A larger pinion lowers it most.");
    });
    let needs = [("satReq", "Required sat", "33", "st#"), ("sacReq", "Required sac", "35", "sc#")];
    for (index, (stem, name, step, stress)) in needs.into_iter().enumerate() {
        b.each(|b, m| {
            let [above, below] = if index == 0 { b.bending_scale(m) } else { b.contact_scale(m) };
            let above = if above.contains('*') { format!("({above})") } else { above };
            b.computed(stem, name, Dim::Stress, rating.required(pair, m).map_or(0.0, |required| required[index]))
                .step(step)
                .formula(format!("{stress} * SFreq * {below} / {above}"))
                .advice("The allowable stress that the material must have for the design to pass.");
        });
    }
}

fn elastic(b: &mut Builder) {
    let elastic = each(|m| b.pair.members[m].metal.elastic);
    let tabled = load::tabled_elastic_coefficient(elastic).is_some();
    if !tabled {
        b.each(|b, m| {
            b.input(Field::Modulus(m), "E", "Young's modulus", Dim::Stress, elastic[m].modulus).step("15").detail();
            b.input(Field::Poisson(m), "nu", "Poisson's ratio", Dim::Plain, elastic[m].poisson).step("15").detail();
        });
    }
    let row = b.factor(Factor::Cp, "Elastic coefficient", b.rating.stresses.cp).step("15");
    row.advice("Stiffer materials touch on a narrower strip, at a higher stress.");
    if tabled {
        row.note("From the table, for the two materials.");
    } else {
        row.formula("sqrt(1 / (pi * ((1 - nuP^2) / EP + (1 - nuG^2) / EG)))");
    }
}

/// A line's slope and intercept in the display unit of stress.
fn in_units(line: Line, system: System) -> (String, f64) {
    (constant(system.number(Dim::Stress, line.slope)), system.number(Dim::Stress, line.intercept))
}

fn allowable(b: &mut Builder, m: Member, factor: Factor, value: f64, line: Line) {
    let (stock, system) = (&b.solved.stock[m], b.system);
    let name = if factor == Factor::Sat { "Allowable bending" } else { "Allowable contact" };
    let own = if factor == Factor::Sat { Field::OwnBending(m) } else { Field::OwnContact(m) };
    let is_own = b.design.is_chosen(own) || (stock.row.is_none() && stock.metal.treatment.is_none());
    let row = b.factor(factor, name, value).step("38").follows(Field::Material(m));
    row.advice("What the material bears for 1e7 cycles at 99 % reliability.");
    if line.slope != 0.0 {
        let hardness = if stock.metal.brinell > Some(HARDEST_THROUGH) { "min(HB#, 400)" } else { "HB#" };
        let (slope, intercept) = in_units(line, system);
        row.formula(format!("{slope} * {hardness}{}", term(intercept, "")))
            .note(format!("Grade {}.", stock.metal.grade));
    } else if is_own {
        row.note("Your material's own figure.").source("");
    } else if let Some(paper) = stock.row.filter(|row| row.class.is_none()) {
        row.note("Its fatigue strength, taken as index × density: not an AGMA allowable.").source(&paper.source);
    } else {
        row.note("From the table, for this material and grade.");
    }
}

fn endurance(b: &mut Builder, m: Member) {
    let (pair, rating, system) = (b.pair, b.rating, b.system);
    let (sat, ka, kb) = (rating.strength.sat[m], rating.strength.marin_surface[m], rating.stresses.marin_size[m]);
    let Some(tensile) = pair.members[m].metal.tensile else {
        allowable(b, m, Factor::Sat, sat, pair.members[m].metal.bending);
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
    let law = power_law(lewis::surface_law(pair.build.finish), ksi, tensile);
    b.factor(Factor::Surface, "Surface factor", ka).formula(format!("min(1, {law})")).source(MARIN);
    let diameter = lewis::equivalent_diameter(pair, rating.stresses.y[m]);
    b.computed("de", "Equivalent diameter", Dim::Length, diameter)
        .formula("0.808 * sqrt(F * sqrt(13.5 * Y#) $)")
        .source(MARIN)
        .detail();
    let law = power_law(lewis::size_law(diameter), system.pick("de#", "(de# / 25.4)"), diameter);
    b.factor(Factor::Size, "Size factor", kb).formula(law).source(MARIN);
}

pub fn material(b: &mut Builder) {
    let (pair, rating) = (b.pair, b.rating);
    b.each(hardness);
    if b.method() == Method::Lewis {
        b.each(endurance);
    } else {
        b.each(|b, m| allowable(b, m, Factor::Sat, rating.strength.sat[m], pair.members[m].metal.bending));
        b.each(|b, m| {
            if let Some(sac) = rating.strength.sac[m] {
                allowable(b, m, Factor::Sac, sac, pair.members[m].metal.contact.unwrap_or(Line::level(sac)));
            }
        });
        work_hardening(b);
    }
    safety(b);
    let margins = rating.safety.all().map(|(mode, m, _)| match (mode, crate::design::suffix(m)) {
        (Mode::Bending, letter) => format!("SF{letter} / SFreq"),
        (Mode::Contact, letter) => format!("(SH{letter} / SFreq)^2"),
    });
    b.computed("Pcap", "Power capacity", Dim::Power, rating.capacity)
        .step("39")
        .formula(format!("P * min({})", margins.collect::<Vec<String>>().join(", ")))
        .advice("The power at which the governing safety factor falls to the service factor.");
    b.each(|b, m| {
        let density = pair.members[m].metal.elastic.density;
        b.input(Field::Density(m), "density", "Density", Dim::Density, density).detail();
    });
    let formula = format!("pi * F * (densityP * DP^2 + densityG * DG^2) / {}", b.system.pick("4", "4e9"));
    b.computed("mass", "Mass of the pair", Dim::Mass, pair.mass())
        .formula(formula)
        .source("")
        .note("Two solid cylinders of the pitch diameters.");
}

fn hardness(b: &mut Builder, m: Member) {
    let (metal, system) = (&b.pair.members[m].metal, b.system);
    let needed = b.rating.required(b.pair, m).and_then(|required| required_hardness(b.method(), metal.grade, required));
    if let Some((hardness, lines)) = needed {
        let [bending, contact] = [("satReq#", lines[0]), ("sacReq#", lines[1])].map(|(stress, line)| {
            let (slope, intercept) = in_units(line, system);
            format!("({stress}{}) / {slope}", term(-intercept, ""))
        });
        b.computed("HBreq", "Required hardness", Dim::Brinell, hardness)
            .step("37")
            .formula(format!("max({contact}, {bending}, {SOFTEST_CHARTED})"))
            .advice("The least hardness at which a through-hardened steel of this grade passes.");
    }
    if let Some(hardness) = metal.brinell.filter(|_| metal.treatment.is_some()) {
        let name = if metal.through_hardness().is_some() { "Hardness" } else { "Core hardness" };
        let row = b.solved.stock[m].row.filter(|row| row.brinell.is_some());
        let is_given = b.design.is_chosen(Field::Hardness(m)) && b.design.number(Field::Hardness(m)) == Some(hardness);
        let matters = metal.bending.slope != 0.0 || metal.through_hardness().is_some();
        match row {
            _ if is_given => b.input(Field::Hardness(m), "HB", name, Dim::Brinell, hardness),
            Some(row) => b.computed("HB", name, Dim::Brinell, hardness).note("From the catalog.").source(&row.source),
            None => {
                b.computed("HB", name, Dim::Brinell, hardness).note("The pinion's, or else a usual core.").source("")
            }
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
    let kind = WorkHardening::of(b.pair);
    if let WorkHardening::Surface { roughness, .. } = kind {
        b.input(Field::Roughness, "Ra", "Pinion roughness", Dim::Roughness, roughness);
    }
    let microinches = b.system.pick("Ra", "Ra / 0.0254");
    let row = b.factor(Factor::Ch, "Hardness ratio factor", ch).source("Shigley, ch. 14").follows(Field::Roughness);
    row.advice("A harder pinion work-hardens the gear, which then resists pitting better.");
    match kind {
        WorkHardening::None => row.note("1 unless the pinion is much the harder.").folded(),
        WorkHardening::Through { .. } => row.formula("1 + (0.00898 * HBP / HBG - 0.00829) * (VR - 1)"),
        WorkHardening::MuchHarder => row.formula("1 + 0.00698 * (VR - 1)"),
        WorkHardening::Surface { .. } => {
            row.formula(format!("1 + 0.00075 * exp(-0.0112 * {microinches}) * (450 - HBG)"))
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
