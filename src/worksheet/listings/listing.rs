//! A table, with what choosing each row would do.

use crate::design::{Change, Design, Field};
use crate::geometry::Status;
use crate::units::text;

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

    pub fn dispensable(self, dispensable: u8) -> Self {
        Self {
            dispensable,
            ..self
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
}

impl ListRow {
    pub fn new<const N: usize>(cells: [String; N], changes: Vec<Change>) -> Self {
        Self {
            cells: cells.into(),
            changes,
            ..Self::default()
        }
    }

    /// Figures are left out, so that "4140" finds the steel and not a stress that has those digits.
    pub fn matches(&self, filter: &str) -> bool {
        text::matches(
            &format!(
                "{} {}",
                self.cells.first().map_or("", String::as_str),
                self.keywords
            ),
            filter,
        )
    }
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
        let holds = |field: &Field| matches!(field, Field::Override(method, factor, _) if *method == design.method() && factor.is_of_one_pair());
        let overridden = design.choices().map(|(field, _)| field).filter(holds);
        let names: Vec<String> = overridden
            .map(|field| field.label().replace(" override", ""))
            .collect();
        if !names.is_empty() && !self.rows.is_empty() {
            self.notes.insert(
                0,
                format!(
                    "Overridden in every row, and perhaps untrue of it: {}.",
                    names.join(", ")
                ),
            );
        }
        self
    }

    /// The filter, or a looser one if that is what finds something.
    pub fn understood(&self, filter: &str) -> String {
        let finds = |filter: &String| self.rows.iter().any(|offer| offer.matches(filter));
        let looser = self.loosened.into_iter().flat_map(|loosen| loosen(filter));
        [filter.to_owned()]
            .into_iter()
            .chain(looser)
            .find(finds)
            .unwrap_or(filter.into())
    }

    /// The places of the offers that match a filter, in the listing's own order or else rising by a column.
    pub fn arranged(&self, filter: &str, column: Option<usize>) -> Vec<usize> {
        let filter = &self.understood(filter);
        let is_found = |&place: &usize| filter.is_empty() || self.rows[place].matches(filter);
        let mut places: Vec<usize> = (0..self.rows.len()).filter(is_found).collect();
        if let Some(column) = column.filter(|&column| column < self.columns.len()) {
            let cell = |place: usize| self.rows[place].cells[column].as_str();
            let number = |place: usize| {
                let digits = cell(place)
                    .split([' ', '/', '°'])
                    .find_map(|word| word.parse::<f64>().ok());
                digits
                    .filter(|_| self.columns[column].is_numeric)
                    .unwrap_or(f64::INFINITY)
            };
            places.sort_by(|&a, &b| number(a).total_cmp(&number(b)).then(cell(a).cmp(cell(b))));
        }
        places
    }
}
