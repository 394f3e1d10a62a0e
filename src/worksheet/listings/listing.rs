//! A table, with what choosing each row would do.

use crate::design::{Change, Design, Field, Value, symbol};
use crate::geometry::Status;
use crate::rating::ResultId;
use crate::units::{Dim, System, text};
use std::cmp::Ordering;
use std::ops::RangeInclusive;

/// After a figure that is overridden.
pub const OVERRIDE_MARK: &str = "*";

#[derive(Clone, Debug)]
pub struct Column {
    pub title: String,
    pub is_numeric: bool,
    /// Columns with a higher number give way first on a narrow screen; 0 never does.
    pub dispensable: u8,
    /// Whether it says what each row is, and so is the last to be cut short.
    pub is_label: bool,
}

impl Column {
    pub fn words(title: &str) -> Self {
        Self {
            title: title.into(),
            is_numeric: false,
            dispensable: 0,
            is_label: false,
        }
    }

    pub fn labels(title: &str) -> Self {
        Self {
            is_label: true,
            ..Self::words(title)
        }
    }

    pub fn numbers(title: &str) -> Self {
        Self {
            is_numeric: true,
            ..Self::words(title)
        }
    }

    /// Of numbers, with their unit after the name: "Face, mm".
    pub(super) fn measures(name: &str, dim: Dim, system: System) -> Self {
        Self::numbers(&format!("{name}, {}", dim.unit(system).symbol))
    }

    pub fn dispensable(self, dispensable: u8) -> Self {
        Self {
            dispensable,
            ..self
        }
    }

    /// Of two of its cells.
    fn order(&self, a: &str, b: &str) -> Ordering {
        if self.is_numeric {
            first_number(a).total_cmp(&first_number(b)).then(a.cmp(b))
        } else {
            a.cmp(b)
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct ListRow {
    pub cells: Vec<String>,
    /// Further words that a filter finds it by.
    pub keywords: String,
    /// What choosing it does.
    pub changes: Vec<Change>,
    /// How the design would fare: it passes, passes thinly or in part, or fails.
    pub outlook: Option<Status>,
    /// Whether it fails as the gears stand, but passes once the suggestions have followed it.
    pub moves_suggestions: bool,
    /// Said of it on a line of its own.
    pub caption: String,
    /// Said of it while it is highlighted.
    pub detail: String,
    /// Whether it is our own addition to a book's table. A filter finds the book's rows first.
    pub is_estimate: bool,
    /// Another change that would give the same figure, as an override of Ko does for a machine.
    pub equivalent: Option<Change>,
    /// The hours that it spans, of which choosing it takes the least.
    pub hours: Option<RangeInclusive<f64>>,
}

impl ListRow {
    pub fn new<const N: usize>(cells: [String; N], changes: Vec<Change>) -> Self {
        Self {
            cells: cells.into(),
            changes,
            ..Self::default()
        }
    }

    /// A row that is only to be read.
    pub fn of_cells(cells: Vec<String>) -> Self {
        Self {
            cells,
            ..Self::default()
        }
    }

    /// Whether choosing it comes to this change, in whatever units that was typed.
    pub fn gives(&self, (field, value): &Change) -> bool {
        let [own] = &self.changes[..] else {
            return false;
        };
        let is_same = |(own_field, own_value): &Change| match (own_value, value) {
            _ if own_field != field => false,
            (Some(own_value), Some(value)) => own_value.amounts_to(value),
            (own_value, value) => own_value == value,
        };
        is_same(own) || self.equivalent.as_ref().is_some_and(is_same)
    }

    /// Whether a value lies within its range.
    pub fn spans(&self, value: &Value) -> bool {
        let (Some(hours), Value::Quantity(life)) = (&self.hours, value) else {
            return false;
        };
        life.unit.dim == Dim::Hours && hours.contains(&life.internal())
    }

    /// Figures are left out, so that "4140" finds the steel and not a stress that has those digits.
    pub fn matches(&self, filter: &str) -> bool {
        let name = self.cells.first().map_or("", String::as_str);
        text::matches(&format!("{name} {}", self.keywords), filter)
    }
}

/// A row that gives one field a value.
pub(super) fn offer<const N: usize>(field: Field, value: Value, cells: [String; N]) -> ListRow {
    ListRow::new(cells, vec![(field, Some(value))])
}

#[derive(Clone, Debug, Default)]
pub struct Listing {
    pub title: String,
    pub columns: Vec<Column>,
    pub rows: Vec<ListRow>,
    pub notes: Vec<String>,
    /// The column that it is most useful to order by.
    pub first_order: usize,
    /// How many rows were left out, to keep it short.
    pub unlisted: usize,
    /// Looser filters to try in turn, when what was typed finds nothing.
    pub loosened: Option<fn(&str) -> Vec<String>>,
}

impl Listing {
    pub fn new(
        title: &str,
        columns: impl Into<Vec<Column>>,
        rows: impl IntoIterator<Item = ListRow>,
    ) -> Self {
        Self {
            title: title.into(),
            columns: columns.into(),
            rows: rows.into_iter().collect(),
            ..Self::default()
        }
    }

    pub fn noting(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// Says first which overrides hold for every row, where that may make a row's figures wrong.
    pub(super) fn marking_overrides(mut self, design: &Design) -> Self {
        let mut symbols = Vec::new();
        for (field, _) in design.choices() {
            if let Field::Override(method, factor, member) = field
                && method == design.method()
                && factor.is_of_one_pair()
            {
                let member = factor.is_per_member().then_some(member);
                symbols.push(symbol(ResultId::Factor(factor), member, method));
            }
        }
        if !symbols.is_empty() && !self.rows.is_empty() {
            let symbols = symbols.join(", ");
            let note = format!("Overridden in every row, and perhaps untrue of it: {symbols}.");
            self.notes.insert(0, note);
        }
        self
    }

    /// The filter, or a looser one if that is what finds something.
    pub fn understood(&self, filter: &str) -> String {
        let finds = |filter: &str| self.rows.iter().any(|row| row.matches(filter));
        if let Some(loosen) = self.loosened
            && !finds(filter)
            && let Some(looser) = loosen(filter).into_iter().find(|looser| finds(looser))
        {
            return looser;
        }
        filter.into()
    }

    /// The places of the rows that match a filter, in the listing's own order or else rising by a column.
    pub fn arranged(&self, filter: &str, column: Option<usize>) -> Vec<usize> {
        let filter = &self.understood(filter);
        let is_found = |&place: &usize| filter.is_empty() || self.rows[place].matches(filter);
        let mut places: Vec<usize> = (0..self.rows.len()).filter(is_found).collect();
        if let Some(column) = column
            && let Some(heading) = self.columns.get(column)
        {
            let cell = |place: usize| self.rows[place].cells[column].as_str();
            places.sort_by(|&a, &b| heading.order(cell(a), cell(b)));
        }
        places
    }
}

/// A cell with no number goes last.
fn first_number(cell: &str) -> f64 {
    // A space may part the thousands, as in "10 000".
    if let Ok(number) = cell.replace(' ', "").parse() {
        return number;
    }
    cell.split([' ', '/', '°', '–'])
        .find_map(|word| word.parse().ok())
        .unwrap_or(f64::INFINITY)
}
