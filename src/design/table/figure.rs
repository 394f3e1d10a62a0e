//! A cell that holds a number.

use super::measure::KnownUnit;
use crate::units::{Dim, Quantity, System};

/// The sign that a table puts before decimals. The other one groups thousands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    fn of(sign: char) -> Self {
        match sign {
            ',' => Self::Comma,
            _ => Self::Point,
        }
    }

    pub fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Figure<'a> {
    pub digits: &'a str,
    /// Whatever follows the number.
    pub suffix: &'a str,
}

/// A suffix longer than `ft/min` that is no unit of ours makes the cell a name or a note.
const LONGEST_STRANGE_UNIT: usize = 6;
const ORDINALS: [&str; 4] = ["st", "nd", "rd", "th"];

impl<'a> Figure<'a> {
    pub fn of(cell: &'a str) -> Option<Self> {
        let is_clock =
            cell.contains(':') && cell.split(':').all(|part| part.parse::<u32>().is_ok());
        if is_clock {
            return Some(Self {
                digits: cell,
                suffix: "",
            });
        }
        let suffix = Quantity::suffix(cell);
        let digits = cell.strip_suffix(suffix)?.trim_end();
        if !digits.contains(|c: char| c.is_ascii_digit()) {
            return None;
        }
        if suffix.is_empty() {
            return Some(Self { digits, suffix });
        }
        // `1/min` and `10^6` head a column.
        if KnownUnit::find(cell).is_some() {
            return None;
        }
        let may_be_unit = suffix.chars().count() <= LONGEST_STRANGE_UNIT
            && !suffix.contains(' ')
            && !ORDINALS.contains(&suffix);
        if may_be_unit || KnownUnit::of_cell(suffix).is_some() {
            return Some(Self { digits, suffix });
        }
        None
    }

    /// The sign in a figure such as `1,450`, which may stand before decimals or group thousands.
    pub fn doubtful_mark(self) -> Option<DecimalMark> {
        let place = self.digits.find(['.', ','])?;
        let whole = self.digits[..place].trim_start_matches(['-', '+']);
        let rest = &self.digits[place + 1..];
        let could_group = (1..=3).contains(&whole.len())
            && !whole.starts_with('0')
            && rest.len() == 3
            && rest.bytes().all(|byte| byte.is_ascii_digit());
        if !could_group {
            return None;
        }
        self.digits[place..].chars().next().map(DecimalMark::of)
    }

    /// The decimal mark that the figure proves, as `40,5` and `1,000,000` do.
    pub fn proven_mark(self) -> Option<DecimalMark> {
        if self.doubtful_mark().is_some() {
            return None;
        }
        let last = self.digits.chars().rfind(|c| matches!(c, '.' | ','))?;
        if self.digits.matches(last).count() > 1 {
            return Some(DecimalMark::of(last).other());
        }
        Some(DecimalMark::of(last))
    }

    pub fn number(self, mark: DecimalMark) -> Option<f64> {
        if self.digits.contains(':') {
            return self.sexagesimal();
        }
        let plain = match self.doubtful_mark() {
            Some(own) if own != mark => self.digits.replace(['.', ','], ""),
            _ => self.digits.into(),
        };
        let quantity = Quantity::parse(&plain, &[Dim::Plain], System::Us).ok()?;
        Some(quantity.number)
    }

    /// `1:30` is one and a half.
    fn sexagesimal(self) -> Option<f64> {
        let mut number = 0.0;
        for part in self.digits.rsplit(':') {
            number = number / 60.0 + part.parse::<f64>().ok()?;
        }
        Some(number)
    }
}

pub fn is_figure(cell: &str) -> bool {
    Figure::of(cell).is_some()
}

pub fn count_figures(cells: &[String]) -> usize {
    cells.iter().filter(|cell| is_figure(cell)).count()
}

/// Good enough to tell a numbering or a total by, before the decimal mark is known.
pub fn rough_number(cell: &str) -> Option<f64> {
    Figure::of(cell)?.number(DecimalMark::Point)
}

/// Whether the cells count up by one, from 0 or 1.
pub fn is_numbering(cells: &[&str]) -> bool {
    let counts_from = |first: usize| {
        let mut places = cells.iter().enumerate();
        places.all(|(place, cell)| cell.trim_end_matches(['.', ')']).parse() == Ok(first + place))
    };
    counts_from(0) || counts_from(1)
}

pub fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}
