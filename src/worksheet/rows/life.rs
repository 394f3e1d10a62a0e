//! Rows for service, reliability and life.

use super::{Builder, MARIN, between, constant, power_law};
use crate::design::Field;
use crate::geometry::Member;
use crate::math::Reading;
use crate::rating::factors::life::{self, LifeCurve};
use crate::rating::{Factor, Metal, Method, ServiceLife, lewis};
use crate::units::Dim;
use crate::worksheet::Row;

fn by_reliability(row: &mut Row, rows: Reading, reliability: f64) {
    let [from, to] = [rows.from.0, rows.to.0].map(|r| constant(1.0 - r));
    match rows.on_row(reliability) {
        Some(_) => row.note("From the table."),
        None => row.formula(between(rows, &format!("ln((1 - R) / {from}) / ln({to} / {from})"))),
    };
}

pub fn rows(b: &mut Builder) {
    let (drive, strength) = (b.drive, &b.rating.strength);
    let reliability = drive.load.reliability;
    b.input(Field::ServiceFactor, "SFreq", "Service factor", Dim::Plain, drive.load.service_factor).step("25");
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
    if drive.load.method == Method::Shigley && rows.on_row(reliability).is_none() {
        let (a, slope) = life::shigley_reliability_terms(reliability);
        let fit = format!("{a} - {slope} * ln(1 - R)");
        row.formula(match strength.kr {
            kr if kr == rows.from.1 => format!("max({fit}, {kr})"),
            kr if kr == rows.to.1 => format!("min({fit}, {kr})"),
            _ => fit,
        });
    } else {
        by_reliability(row, rows, reliability);
    }
    match drive.load.life {
        ServiceLife::Hours(hours) => b.input(Field::Life, "L", "Design life", Dim::Hours, hours),
        ServiceLife::PinionCycles(cycles) => b.input(Field::Life, "L", "Design life", Dim::Cycles, cycles),
    }
    .step("28");
    let in_hours = matches!(drive.load.life, ServiceLife::Hours(_));
    let of_life = |row: &mut Row, m: Member| row.follows = (m == Member::Pinion).then_some(Field::Life);
    b.each(|b, m| {
        let row = b.computed("Nc", "Load cycles", Dim::Cycles, strength.cycles[m]).step("29");
        of_life(row.formula(if in_hours { "60 * L * n#" } else { ["L", "L / VR"][m] }), m);
    });
    type Chart = fn(&Metal, bool, f64) -> LifeCurve;
    let charts: [(_, _, _, _, Chart); 2] = [
        (Factor::Yn, "Bending life factor", "30", strength.yn, LifeCurve::bending),
        (Factor::Zn, "Pitting life factor", "31", strength.zn, LifeCurve::pitting),
    ];
    for (factor, name, step, values, chart) in charts {
        b.each(|b, m| {
            let curve = chart(&drive.metals[m], drive.load.critical, strength.cycles[m]);
            let law = power_law(curve.law, "Nc#", strength.cycles[m]);
            let row = b.factor(factor, name, values[m]).step(step);
            row.formula(if curve.at_most_one { format!("min(1, {law})") } else { law });
            of_life(row.advice("The allowable stresses are for 1e7 cycles. More cycles lower them."), m);
        });
    }
    if let Some(temperature) = drive.load.temperature {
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
