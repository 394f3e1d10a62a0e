//! What a field or a result says in each of the form's columns.

use crate::design::{self, Field};
use crate::geometry::Member;
use crate::tui::wizard::{Evaluated, Item, Wizard};
use crate::units::Dim;
use crate::units::Word;
use crate::worksheet::listings::{Column, OVERRIDE_MARK};
use crate::worksheet::{Origin, Row, member_title};

/// A longer symbol would crowd the values out. The working still shows it.
const SHORT_SYMBOL: usize = 4;
/// From this width the form has room for a result's symbol, however long.
const LONG_SYMBOLS_FROM: usize = 58;
const NO_VALUE: &str = "-";

/// The places of the columns that every table of the form begins with.
pub const STEP: usize = 0;
pub const LABEL: usize = 1;
pub const SYMBOL: usize = 2;
/// The only value, or the pinion's. The gear's follows it.
pub const VALUE: usize = 3;
pub const ORIGIN: usize = 4;

/// A page has up to four tables.
#[derive(Clone, Copy, PartialEq)]
pub enum Table {
    Fields,
    /// Of the pair as a whole.
    Results,
    /// With a column for each member.
    MembersResults,
    /// The same, for those with no unit. They are small and have many decimals, so they line up among themselves.
    MembersFactors,
}

impl Table {
    pub const ALL: [Self; 4] = [
        Self::Fields,
        Self::Results,
        Self::MembersResults,
        Self::MembersFactors,
    ];

    pub fn is_of_members(self) -> bool {
        matches!(self, Self::MembersResults | Self::MembersFactors)
    }

    pub fn columns(self, shown: &Evaluated) -> Vec<Column> {
        // Two members' figures need the room more than their symbol does, which the working shows too.
        let symbol = Column::words("").dispensable(u8::from(self.is_of_members()));
        let mut columns = vec![Column::numbers(""), Column::labels(""), symbol];
        match self {
            Self::Fields => columns.extend([Column::words(""), Column::numbers("")]),
            Self::Results => columns.extend([Column::numbers(""), Column::numbers("")]),
            Self::MembersResults | Self::MembersFactors => {
                for member in Member::BOTH {
                    let title = shown
                        .sheet()
                        .map_or("", |sheet| member_title(&sheet.gears(), member));
                    columns.push(Column::numbers(title));
                }
                columns.push(Column::words(""));
            }
        }
        columns
    }
}

/// One line of one of those tables.
pub struct Cells {
    pub table: Table,
    pub texts: Vec<String>,
    /// Of each item on the line, in order.
    pub values: Vec<ValueCell>,
}

#[derive(Clone, Copy)]
pub struct ValueCell {
    pub column: usize,
    pub origin: Origin,
}

impl Cells {
    /// The line that begins with the first of `items`. `None` for an item that is prose, and has no columns.
    pub fn of(wizard: &Wizard, items: &[Item], room: usize) -> Option<Self> {
        let mut cells = match *items.first()? {
            Item::Input(field) => Self::of_field(wizard.shown(), field),
            Item::Row(..) | Item::SetRow(_) => Self::of_results(wizard, items)?,
            _ => return None,
        };
        // A step's own page has the number in its title.
        if wizard.step.is_none()
            && let Some(step) = wizard.accepted.step_of(items[0])
        {
            cells.texts[STEP] = step.number().to_string();
        }
        let has_room = cells.table != Table::Fields && room >= LONG_SYMBOLS_FROM;
        if !has_room && cells.texts[SYMBOL].chars().count() > SHORT_SYMBOL {
            cells.texts[SYMBOL].clear();
        }
        Some(cells)
    }

    fn of_field(shown: &Evaluated, field: Field) -> Self {
        let row = shown.row(Item::Input(field));
        let symbol = match row {
            // Their values say their own symbols.
            Some(_) if matches!(field, Field::Pitch | Field::Quality) => String::new(),
            // A mesh's letter for a pinion or a gear would change with the mesh.
            Some(row) if row.member.is_some() && field.is_of_a_set() => {
                design::symbol(row.id, None, shown.design.method())
            }
            Some(row) => row.symbol(shown.design.method()),
            _ => String::new(),
        };
        let value = shown.field_text(field);
        let has_origin = value.is_some() && !field.spec().section().is_empty();
        let origin = if has_origin {
            shown.origin(field)
        } else {
            Origin::Computed
        };
        let label = shown.design_of(field).label(field);
        let value = value.unwrap_or(NO_VALUE.into());
        Self {
            table: Table::Fields,
            texts: vec![String::new(), label, symbol, value, tag(origin)],
            values: vec![ValueCell {
                column: VALUE,
                origin,
            }],
        }
    }

    fn of_results(wizard: &Wizard, items: &[Item]) -> Option<Self> {
        let design = &wizard.shown().design;
        let system = design.units();
        let (row, is_known) = result(wizard, items[0])?;
        if row.whose.is_none() {
            let value = if is_known {
                row.shown(system)
            } else {
                NO_VALUE.into()
            };
            return Some(Self {
                table: Table::Results,
                texts: vec![
                    String::new(),
                    row.name.into(),
                    row.symbol(design.method()),
                    value,
                    tag(row.origin),
                ],
                values: vec![ValueCell {
                    column: VALUE,
                    origin: row.origin,
                }],
            });
        }

        let mut cells = Self {
            table: if row.dim == Dim::Plain {
                Table::MembersFactors
            } else {
                Table::MembersResults
            },
            texts: vec![String::new(); VALUE + Member::BOTH.len() + 1],
            values: Vec::new(),
        };
        cells.texts[LABEL] = row.name.into();
        cells.texts[SYMBOL] = design::symbol(row.id, None, design.method());
        cells.add_member(wizard, row, is_known);
        if let Some((next, is_known)) = items.get(1).and_then(|&item| result(wizard, item))
            && next.id == row.id
            && next.name == row.name
            && next.whose.is_some()
        {
            cells.add_member(wizard, next, is_known);
        }
        Some(cells)
    }

    fn add_member(&mut self, wizard: &Wizard, row: &Row, is_known: bool) {
        let system = wizard.shown().design.units();
        let column = VALUE + usize::from(row.member == Some(Member::Gear));
        let mut figure = if is_known {
            row.figure(system)
        } else {
            NO_VALUE.into()
        };
        if row.origin == Origin::Overridden {
            figure += OVERRIDE_MARK;
        }
        self.texts[column] = figure;
        if let Some(unit) = self.texts.last_mut()
            && unit.is_empty()
        {
            *unit = row.unit(system).into();
        }
        self.values.push(ValueCell {
            column,
            origin: row.origin,
        });
    }
}

fn tag(origin: Origin) -> String {
    match origin {
        Origin::Computed => String::new(),
        _ => origin.word().into(),
    }
}

/// An item's row, and whether the design that is shown has it. A row that a preview lacks keeps its place.
fn result(wizard: &Wizard, item: Item) -> Option<(&Row, bool)> {
    item.result()?;
    match wizard.shown().row(item) {
        Some(row) => Some((row, true)),
        None => Some((wizard.accepted.row(item)?, false)),
    }
}
