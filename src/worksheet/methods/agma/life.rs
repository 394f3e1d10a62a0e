//! Rows for reliability, life and temperature.

use super::AgmaWording;
use crate::design::Field;
use crate::geometry::Member;
use crate::rating::factors::life::{self, LifeCurve};
use crate::rating::{Factor, Metal, ServiceLife};
use crate::sizing::Rated;
use crate::units::Dim;
use crate::worksheet::Row;
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::ring_and_rack;
use crate::worksheet::rows::terms::{constant, power_law};

pub fn rows<B: AgmaWording>(b: &mut Builder, r: &Rated) {
    let (drive, cycles) = (&r.drive, life::cycles(&r.drive));
    let row = b
        .factor(r, Factor::Kr, "Reliability factor")
        .step("27")
        .follows(Field::Reliability);
    row.advice("It divides the allowable stresses, which are for one failure in 100.");
    B::explain_reliability(row, drive.load.reliability);
    match drive.load.life {
        ServiceLife::Hours(hours) => b.input(Field::Life, "L", "Design life", Dim::Hours, hours),
        ServiceLife::PinionCycles(cycles) => {
            b.input(Field::Life, "L", "Design life", Dim::Cycles, cycles)
        }
    }
    .step("28");
    let in_hours = matches!(drive.load.life, ServiceLife::Hours(_));
    let mean = if drive.load.mean_speed() == 1.0 {
        String::new()
    } else {
        format!(" * {}", constant(drive.load.mean_speed()))
    };
    if b.is_rack() {
        ring_and_rack::cycle_rates(b, r);
    }
    let (rate, ratio) = if b.is_rack() {
        ("rate#", "(rateP / rateG)")
    } else {
        ("n#", "VR")
    };
    let of_life =
        |row: &mut Row, m: Member| row.follows = (m == Member::Pinion).then_some(Field::Life);
    b.each(|b, m| {
        let has_mates = drive.load.mates != [1.0; 2];
        if has_mates {
            b.input(
                Field::Mates(m),
                "meshes",
                "Meshes a turn",
                Dim::Count,
                drive.load.mates[m],
            );
        }
        let (mates, of_gear) = if has_mates {
            (" * meshes#", format!("L * meshesG / ({ratio} * meshesP)"))
        } else {
            ("", format!("L / {ratio}"))
        };
        let row = b
            .computed("Nc", "Load cycles", Dim::Cycles, cycles[m])
            .step("29");
        of_life(
            row.formula(if in_hours {
                format!("60 * L * {rate}{mates}{mean}")
            } else {
                ["L", &of_gear][m].into()
            }),
            m,
        );
    });
    type Chart = fn(&Metal, bool, f64) -> LifeCurve;
    let charts: [(_, _, _, Chart); 2] = [
        (Factor::Yn, "Bending life factor", "30", LifeCurve::bending),
        (Factor::Zn, "Pitting life factor", "31", LifeCurve::pitting),
    ];
    for (factor, name, step, chart) in charts {
        b.each(|b, m| {
            let curve = chart(&drive.metals[m], drive.load.critical, cycles[m]);
            let law = power_law(curve.law, "Nc#", cycles[m]);
            let row = b.factor(r, factor, name).step(step);
            if drive.load.steps().len() > 1 {
                row.source("AGMA 2101, annex D, at second hand").note(if curve.at_most_one {
                    "With no life chart, the whole life is taken at the worst step."
                } else {
                    "By Miner's rule: the factor at which the damage of all the steps adds up to 1."
                });
            } else if curve.at_most_one {
                row.formula(format!("min(1, {law})")).note(
                    "Only steels have a life chart. This takes their long-life line, at most 1.",
                );
            } else {
                row.formula(law);
            }
            of_life(
                row.advice("The allowable stresses are for 1e7 cycles. More cycles lower them."),
                m,
            );
        });
    }
    if let Some(temperature) = drive.load.temperature {
        b.input(
            Field::Temperature,
            "Toil",
            "Oil temperature",
            Dim::Temperature,
            temperature,
        );
    }
    let hot = b
        .system
        .pick("(460 + Toil) / 620", "(492 + 1.8 * Toil) / 620");
    let row = b
        .factor(r, Factor::Kt, "Temperature factor")
        .source("Norton, ch. 12")
        .follows(Field::Temperature);
    if row.value == 1.0 {
        row.note("1 up to 250 °F (121 °C).").folded()
    } else {
        row.formula(hot)
    };
}
