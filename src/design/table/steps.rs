//! Columns, once their meanings are known, as the cells of steps.

use super::column::Column;
use super::figure::Figure;
use super::meaning::{Role, Setting, Slot};
use super::measure::{KnownUnit, MILLIONS, MULTIPLES, Measure, PARTS, PERCENT};
use crate::design::values::Cells;
use crate::units::{Dim, Quantity, exact};

/// Enough to hide the noise of a conversion, and to lose nothing that was given.
const FIGURES: usize = 9;
/// Shares are rounded, so they seldom add up exactly.
const SHARE_SLACK: f64 = 0.5;

/// A cell's number, in its own unit or else its column's.
struct Amount {
    number: f64,
    unit: String,
}

/// A clock that starts at nought marks where each step begins, and the last is as long as the one before it. Any other
/// marks where each ends.
fn interval(column: &Column, row: usize) -> Option<f64> {
    let clock = |row: usize| Figure::of(column.cells.get(row)?)?.number(column.meaning.mark);
    let end = if clock(0)? == 0.0 {
        (row + 1).min(column.cells.len() - 1)
    } else {
        row
    };
    match end {
        0 => clock(0),
        _ => Some(clock(end)? - clock(end - 1)?),
    }
}

fn amount(column: &Column, row: usize) -> Option<Amount> {
    let figure = Figure::of(&column.cells[row])?;
    let number = match column.meaning.role {
        Role::Elapsed => interval(column, row)?,
        _ => figure.number(column.meaning.mark)?,
    };
    let unit = match figure.suffix {
        "" => column.meaning.unit.clone(),
        own => KnownUnit::find(own).map_or(own.into(), |unit| unit.name),
    };
    Some(Amount { number, unit })
}

fn written(number: f64, unit: &str) -> String {
    let rounded = format!("{number:.*e}", FIGURES - 1)
        .parse()
        .unwrap_or(number);
    format!("{} {unit}", exact(rounded))
}

pub struct Steps<'a> {
    pub columns: &'a [Column],
    pub setting: Setting,
}

impl Steps<'_> {
    pub fn column(&self, slot: Slot) -> Option<&Column> {
        self.columns
            .iter()
            .find(|column| column.slot() == Some(slot))
    }

    fn number(&self, slot: Slot, row: usize) -> Option<f64> {
        Some(amount(self.column(slot)?, row)?.number)
    }

    /// Whether the step does no damage, since it has no load or takes no time.
    pub fn is_rest(&self, row: usize) -> bool {
        let is_zero = |slot| self.number(slot, row) == Some(0.0);
        let has_no_load = self
            .column(Slot::Load)
            .is_some_and(|load| load.cells[row].is_empty());
        is_zero(Slot::Load) || is_zero(Slot::Time) || (has_no_load && is_zero(Slot::Speed))
    }

    /// A cell that cannot be converted is left as it was, for the step's own reader to refuse.
    pub fn cells(&self, row: usize) -> Cells {
        Slot::ALL.map(|slot| {
            let Some(column) = self.column(slot) else {
                return String::new();
            };
            let converted = amount(column, row).and_then(|amount| match slot {
                Slot::Load => Some(load(column.meaning.role, amount)),
                Slot::Speed => self.speed(column.meaning.role, amount),
                Slot::Time => self.time(column, amount, row),
            });
            converted.unwrap_or_else(|| unconverted(column, row))
        })
    }

    fn speed(&self, role: Role, amount: Amount) -> Option<String> {
        if role == Role::Speed && amount.unit != PERCENT {
            return Some(written(amount.number, &amount.unit));
        }
        Some(written(self.input_rpm(role, amount)?, "rpm"))
    }

    fn input_rpm(&self, role: Role, amount: Amount) -> Option<f64> {
        if amount.unit == PERCENT {
            return Some(self.setting.input_rpm? * amount.number / 100.0);
        }
        let speed = written(amount.number, &amount.unit);
        let rpm = Quantity::parse(&speed, &[Dim::Speed], self.setting.system)
            .ok()?
            .internal();
        Some(rpm * self.gearing(role)?)
    }

    fn gearing(&self, role: Role) -> Option<f64> {
        if role.needs_ratio() {
            self.setting.reduction
        } else {
            Some(1.0)
        }
    }

    fn step_rpm(&self, row: usize) -> Option<f64> {
        match self.column(Slot::Speed) {
            Some(speed) if !speed.cells[row].is_empty() => {
                self.input_rpm(speed.meaning.role, amount(speed, row)?)
            }
            _ => self.setting.input_rpm,
        }
    }

    fn time(&self, column: &Column, amount: Amount, row: usize) -> Option<String> {
        if column.meaning.unit == PARTS {
            return self.share_of_running(column, &amount);
        }
        if amount.unit == PERCENT {
            // Shares that do not make a whole are left so, to be objected to.
            let total: f64 = (0..column.cells.len())
                .filter_map(|row| self.number(Slot::Time, row))
                .sum();
            let has_rests = (0..column.cells.len()).any(|row| self.is_rest(row));
            if has_rests && (total - 100.0).abs() <= SHARE_SLACK {
                return self.share_of_running(column, &amount);
            }
        }
        let turns = match KnownUnit::find(&amount.unit) {
            _ if amount.unit == MILLIONS => amount.number * 1e6,
            Some(unit) if unit.measure == Measure::Revolutions => amount.number,
            _ => return Some(written(amount.number, &amount.unit)),
        };
        let minutes = turns * self.gearing(column.meaning.role)? / self.step_rpm(row)?;
        minutes.is_finite().then(|| written(minutes / 60.0, "h"))
    }

    /// The design life counts only the hours that the gears run, so a share is of those.
    fn share_of_running(&self, column: &Column, part: &Amount) -> Option<String> {
        let mut running = 0.0;
        for row in (0..column.cells.len()).filter(|&row| !self.is_rest(row)) {
            let other = amount(column, row)?;
            if other.unit != part.unit {
                return None;
            }
            running += other.number;
        }
        (running > 0.0).then(|| written(100.0 * part.number / running, PERCENT))
    }
}

fn load(role: Role, amount: Amount) -> String {
    let (number, unit) = match amount.unit.as_str() {
        MULTIPLES => (100.0 * amount.number, PERCENT),
        unit => (amount.number, unit),
    };
    let qualifier = match role {
        Role::Power if unit == PERCENT => " power",
        Role::OutputTorque if !unit.starts_with(PERCENT) => " at output",
        _ => "",
    };
    written(number, unit) + qualifier
}

/// A bare number must not pass for one in the usual unit, so it is followed by what it was said to be.
fn unconverted(column: &Column, row: usize) -> String {
    let cell = &column.cells[row];
    if cell.is_empty() {
        return String::new();
    }
    format!("{cell} ({})", column.meaning.label())
}
