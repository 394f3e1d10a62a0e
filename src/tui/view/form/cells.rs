//! What a field or a result says in each of the form's columns.

use crate::design::{self, Field};
use crate::tui::view::pen::Pen;
use crate::tui::wizard::{Evaluated, Item, Wizard};
use crate::worksheet::Origin;

/// A longer symbol would crowd the values out. The working still shows it.
const SHORT_SYMBOL: usize = 4;
/// From this width the form has room for a result's symbol, however long.
const LONG_SYMBOLS_FROM: u16 = 58;
const NO_VALUE: &str = "-";

/// The text is spelt for the terminal.
pub struct Cells {
    pub label: String,
    pub symbol: String,
    pub value: String,
    pub origin: Option<Origin>,
    pub is_result: bool,
    /// Of one member's result, without the member.
    pub shared_name: Option<&'static str>,
    /// A result's symbol, without the member's letter.
    pub shared_symbol: String,
}

impl Cells {
    /// `None` for an item that is prose, and has no columns.
    pub fn of(pen: &Pen, wizard: &Wizard, item: Item, room: u16) -> Option<Self> {
        let cells = match item {
            Item::Input(field) => Self::of_field(wizard.shown(), field),
            Item::Row(..) => Self::of_result(wizard, item, room)?,
            _ => return None,
        };
        Some(Self {
            label: pen.spell(&cells.label),
            symbol: pen.spell(&cells.symbol),
            value: pen.spell(&cells.value),
            shared_symbol: pen.spell(&cells.shared_symbol),
            ..cells
        })
    }

    fn of_field(shown: &Evaluated, field: Field) -> Self {
        let row = shown
            .sheet()
            .and_then(|sheet| Item::Input(field).row(sheet));
        let mut symbol = row.map_or(String::new(), |row| row.symbol(shown.design.method()));
        if matches!(field, Field::Pitch | Field::Quality) || symbol.len() > SHORT_SYMBOL {
            symbol.clear();
        }
        let design = shown.design_of(field);
        let value = shown.field_text(field);
        let has_origin = value.is_some() && !field.spec().section().is_empty();
        Self {
            label: design.label(field),
            symbol,
            value: value.unwrap_or(NO_VALUE.into()),
            origin: has_origin.then(|| shown.origin(field)),
            is_result: false,
            shared_name: None,
            shared_symbol: String::new(),
        }
    }

    fn of_result(wizard: &Wizard, item: Item, room: u16) -> Option<Self> {
        let shown = wizard.shown();
        let (row, value) = match shown.sheet().and_then(|sheet| item.row(sheet)) {
            Some(row) => (row, row.shown(shown.design.units())),
            // A row that the preview lacks keeps its place, with no value.
            None => (item.row(wizard.accepted.sheet()?)?, NO_VALUE.into()),
        };
        let method = shown.design.method();
        let mut symbol = row.symbol(method);
        let mut shared_symbol = design::symbol(row.id, None, method);
        if room < LONG_SYMBOLS_FROM && symbol.chars().count() > SHORT_SYMBOL {
            symbol.clear();
            shared_symbol.clear();
        }
        Some(Self {
            label: row.title(),
            symbol,
            value,
            origin: Some(row.origin),
            is_result: true,
            shared_name: row.whose.is_some().then_some(row.name),
            shared_symbol,
        })
    }
}
