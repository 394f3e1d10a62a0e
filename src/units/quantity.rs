//! A number with the unit that it was written in.

use super::number::{self, Comma};
use super::unit::data_sheet_torque;
use super::{Dim, QuantityError, System, Unit, compact, exact, text};

/// A double has nearly 16 figures, and a conversion spoils the last of them.
const CLEAN_FIGURES: usize = 14;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantity {
    pub number: f64,
    pub unit: &'static Unit,
}

impl Quantity {
    /// An internal value in the units of `system`, without the noise of the conversion.
    pub fn of(dim: Dim, internal: f64, system: System) -> Self {
        Self::rounded(dim, internal, system, CLEAN_FIGURES)
    }

    pub fn rounded(dim: Dim, internal: f64, system: System, figures: usize) -> Self {
        let unit = dim.unit(system);
        let number = to_figures(unit.express(internal), figures);
        Self { number, unit }
    }

    /// In the same unit.
    pub fn times(self, factor: f64) -> Self {
        Self {
            number: self.number * factor,
            ..self
        }
    }

    pub fn internal(self) -> f64 {
        self.unit.internal(self.number)
    }

    /// Reads a quantity of one of `dims`. A bare number takes the first, in the units of `system`.
    pub fn parse(written: &str, dims: &[Dim], system: System) -> Result<Self, QuantityError> {
        let tidy = number::with_exponent(&text::tidy(written));
        let (digits, suffix) = number::split(&tidy);
        if tidy.is_empty() {
            return Err(QuantityError::Empty);
        }
        if !digits.contains(|c: char| c.is_ascii_digit()) {
            return Err(QuantityError::NotANumber(text::excerpt(&tidy)));
        }
        // Units are matched whatever their case, which would take milli for mega.
        if suffix == "mW" {
            return Err(QuantityError::Milliwatts);
        }
        if suffix.starts_with("MN") {
            return Err(QuantityError::Meganewtons);
        }
        if dims.contains(&Dim::Torque)
            && let Some((unit, size)) = data_sheet_torque(suffix)
        {
            let converted = number::read(digits, Comma::Ambiguous)? * size;
            return Ok(Self {
                number: to_figures(converted, CLEAN_FIGURES),
                unit,
            });
        }
        let unit = match dims.first() {
            Some(dim) if suffix.is_empty() => Some(dim.unit(system)),
            _ => dims.iter().find_map(|&dim| Unit::find(dim, suffix)),
        };
        let Some(unit) = unit else {
            return Err(wrong_unit(suffix, dims));
        };
        let number = number::read(digits, comma_in(unit))?;
        Ok(Self { number, unit })
    }

    /// The first of `dims` that has a unit of this spelling.
    pub fn dimension_of(unit: &str, dims: &[Dim]) -> Option<Dim> {
        if dims.contains(&Dim::Torque) && data_sheet_torque(unit).is_some() {
            return Some(Dim::Torque);
        }
        dims.iter()
            .copied()
            .find(|&dim| Unit::find(dim, unit).is_some())
    }

    /// Whatever follows the number in `written`.
    pub fn suffix(written: &str) -> &str {
        number::split(written).1
    }

    /// Text that `parse` reads back to this very quantity, in either system.
    pub fn written(self) -> String {
        format!("{} {}", exact(self.number), self.unit.symbol)
            .trim_end()
            .to_owned()
    }

    /// For the screen: as written if that unit belongs to `system`, else converted.
    pub fn show(self, system: System) -> String {
        let dim = self.unit.dim;
        let other_system = system.pick(System::Si, System::Us);
        if self.unit == dim.unit(other_system) && self.unit != dim.unit(system) {
            return system.show(dim, self.internal());
        }
        let figures = if dim == Dim::Length { 6 } else { 7 };
        self.unit.label(&compact(self.number, figures))
    }
}

/// It goes through text, so that the result is the very number that those figures read as.
fn to_figures(number: f64, figures: usize) -> f64 {
    format!("{number:.*e}", figures - 1)
        .parse()
        .unwrap_or(number)
}

/// What `1,750` means in this unit, by how large its numbers usually are.
fn comma_in(unit: &Unit) -> Comma {
    match (unit.dim, unit.symbol) {
        (Dim::Hours | Dim::Cycles | Dim::Count, _) => Comma::Thousands,
        (_, "rpm" | "psi" | "psi^0.5" | "kg/m3") => Comma::Thousands,
        (Dim::Plain | Dim::Share | Dim::Angle | Dim::Module | Dim::PerInch, _) => Comma::Decimal,
        _ => Comma::Ambiguous,
    }
}

fn wrong_unit(suffix: &str, dims: &[Dim]) -> QuantityError {
    let mut symbols: Vec<&str> = dims
        .iter()
        .flat_map(|dim| dim.units())
        .map(|unit| unit.symbol)
        .filter(|symbol| !symbol.is_empty())
        .collect();
    if dims.contains(&Dim::Torque) {
        symbols.extend(["oz in", "kgf cm"]);
    }
    let typed = text::excerpt(suffix);
    if symbols.is_empty() {
        QuantityError::UnitOnPlainNumber(typed)
    } else {
        QuantityError::WrongUnit { typed, symbols }
    }
}
