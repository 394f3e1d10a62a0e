//! Pieces of formulas.

use crate::design::suffix;
use crate::geometry::Member;
use crate::math::{Line, PowerLaw, Reading};
use crate::rating::Factor;
use crate::rating::{HARDEST_THROUGH, Metal};
use crate::sizing::Rated;
use crate::units::Word;
use crate::units::{Dim, System, compact};
use crate::worksheet::Row;

/// A coefficient, as it stands in a formula.
pub fn constant(value: f64) -> String {
    compact(value, 7)
}

/// " + 2 * x" or " - 2 * x", or nothing for a coefficient of zero.
pub fn term(coefficient: f64, times: &str) -> String {
    let sign = if coefficient < 0.0 { '-' } else { '+' };
    if coefficient == 0.0 {
        String::new()
    } else {
        format!(" {sign} {}{times}", constant(coefficient.abs()))
    }
}

pub fn power_law(law: PowerLaw, symbol: &str, value: f64) -> String {
    let base = if value < law.floor {
        format!("max({symbol}, {})", law.floor)
    } else {
        symbol.into()
    };
    format!("{} * {base}^{}", law.scale, law.exponent)
}

/// Linear interpolation between a table's rows, where `share` is how far along the value lies.
pub fn between(rows: Reading, share: &str) -> String {
    format!(
        "{0} + ({1} - {0}) * {share}",
        constant(rows.from.1),
        constant(rows.to.1)
    )
}

pub fn linear(rows: Reading, x: &str) -> String {
    between(
        rows,
        &format!(
            "({x} - {0}) / ({1} - {0})",
            constant(rows.from.0),
            constant(rows.to.0)
        ),
    )
}

pub fn by_reliability(row: &mut Row, rows: Reading, reliability: f64) {
    let [from, to] = [rows.from.0, rows.to.0].map(|r| constant(1.0 - r));
    match rows.on_row(reliability) {
        Some(_) => row.note("From the table."),
        None => row.formula(between(
            rows,
            &format!("ln((1 - R) / {from}) / ln({to} / {from})"),
        )),
    };
}

/// A line's slope and intercept in the display unit of stress.
pub fn in_units(line: Line, system: System) -> Line {
    Line {
        slope: system.number(Dim::Stress, line.slope),
        intercept: system.number(Dim::Stress, line.intercept),
    }
}

/// A strength that rises in a line with a member's hardness: "77 * HBP + 12800".
pub fn by_hardness(line: Line, metal: &Metal, m: Member, system: System) -> String {
    let Line { slope, intercept } = in_units(line, system);
    format!(
        "{} * {}{}",
        constant(slope),
        rated_hardness(metal, m),
        term(intercept, "")
    )
}

/// The pitch-line speed in the fastest step, in ft/min, for equations that are fitted in them.
pub fn fastest_feet_a_minute(r: &Rated, system: System) -> String {
    let speed = if r.drive.load.top_speed() > 1.0 {
        "vtMax"
    } else {
        "vt"
    };
    system.pick(speed.into(), format!("196.85 * {speed}"))
}

/// A divisor, in brackets if it has further factors, as those from `times`.
pub fn divisor(first: &str, further: &str) -> String {
    if further.is_empty() {
        first.into()
    } else {
        format!("({first}{further})")
    }
}

/// A member's hardness as it stands in a formula.
pub fn rated_hardness(metal: &Metal, m: Member) -> String {
    let key = format!("HB{}", suffix(m));
    if metal.brinell > Some(HARDEST_THROUGH) {
        format!("min({key}, {HARDEST_THROUGH})")
    } else {
        key
    }
}

/// " * key" for a factor that is not 1, so that the usual formula stays as short as the book's.
pub fn times(r: &Rated, factor: Factor, m: Member) -> String {
    let letter = if factor.is_per_member() { "#" } else { "" };
    let matters = r.rating.factor(factor, m).is_some_and(|value| value != 1.0);
    if matters {
        format!(" * {}{letter}", factor.word())
    } else {
        String::new()
    }
}
