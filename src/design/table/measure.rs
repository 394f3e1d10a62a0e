//! The units that a table's headings and cells may carry.

use crate::design::values::cycle::time_unit;
use crate::units::{Dim, Quantity, System, Unit, text};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Power,
    Torque,
    Force,
    Speed,
    Time,
    Revolutions,
    Share,
}

#[derive(Clone, Debug, PartialEq)]
pub struct KnownUnit {
    pub measure: Measure,
    /// As a step's cell takes it.
    pub name: String,
}

pub const PERCENT: &str = "%";
/// Times of which only the proportions count, such as hours a day.
pub const PARTS: &str = "parts";
/// A load as a multiple of the design's own.
pub const MULTIPLES: &str = "multiples";
pub const REVOLUTIONS: &str = "rev";
pub const MILLIONS: &str = "million rev";

const DIMENSIONS: [(Dim, Measure); 4] = [
    (Dim::Power, Measure::Power),
    (Dim::Torque, Measure::Torque),
    (Dim::Speed, Measure::Speed),
    (Dim::Force, Measure::Force),
];

/// Spellings that only a table has, in lower case and with no spaces.
fn table_spelling(squeezed: &str) -> Option<(Measure, &'static str)> {
    Some(match squeezed {
        "%" | "percent" | "percentage" | "pct" => (Measure::Share, PERCENT),
        "rpms" | "tr/min" => (Measure::Speed, "rpm"),
        "lbs-ft" | "lbsft" | "lb/ft" | "ft/lb" | "ft/lbs" => (Measure::Torque, "lbf ft"),
        "h:mm" | "hh:mm" | "h:mm:ss" | "hh:mm:ss" | "std" | "stunden" => (Measure::Time, "h"),
        "m:ss" | "mm:ss" => (Measure::Time, "min"),
        "cycles" | "rev" | "revs" | "revolutions" | "turns" => (Measure::Revolutions, REVOLUTIONS),
        "million" | "millions" | "millioncycles" | "millionrevs" | "10^6" | "x10^6" | "×10^6"
        | "10⁶" | "×10⁶" => (Measure::Revolutions, MILLIONS),
        _ => return None,
    })
}

impl KnownUnit {
    pub fn find(written: &str) -> Option<Self> {
        let known = |measure, name: &str| {
            Some(Self {
                measure,
                name: name.into(),
            })
        };
        let squeezed = written.to_lowercase().replace(' ', "");
        if let Some((measure, name)) = table_spelling(&squeezed) {
            return known(measure, name);
        }
        // A small n is a speed's symbol, and no newton.
        if text::fold(written).is_empty() || written == "n" {
            return None;
        }
        if let Some(unit) = time_unit(written) {
            return known(Measure::Time, unit.name);
        }
        let one = format!("1 {written}");
        if Quantity::suffix(&one) != written {
            return None;
        }
        for (dim, measure) in DIMENSIONS {
            if Quantity::parse(&one, &[dim], System::Us).is_ok() {
                let name = Unit::find(dim, written).map_or(written, |unit| unit.symbol);
                return known(measure, name);
            }
        }
        None
    }

    /// The unit of a cell, which may go on as `% power` and `N m at output` do.
    pub fn of_cell(suffix: &str) -> Option<Self> {
        if suffix.starts_with('%') && !suffix.contains(char::is_numeric) {
            return Self::find(PERCENT);
        }
        let (unit, _shaft) = suffix.split_once(" at ").unwrap_or((suffix, ""));
        Self::find(unit)
    }
}
