//! The duty cycle's table. Whenever its rows make a whole cycle, that goes into the design, so closing it loses nothing.

use super::Reply;
use crate::design::values::{Cells, GivenStep, cycle};
use crate::design::{Design, Field};
use crate::tui::keys::Action;
use crate::tui::typing::{Typing, edit};
use tui_input::Input;

#[derive(Clone)]
pub struct CycleTable {
    /// The last is always blank, for a new step.
    pub rows: Vec<Cells>,
    pub row: usize,
    pub column: usize,
    pub input: Option<Input>,
    /// Why the rows are not a cycle yet.
    pub objection: Option<String>,
    /// Whether Esc has been told that the rows would be dropped.
    pub is_warned: bool,
}

fn is_blank(cells: &Cells) -> bool {
    cells.iter().all(String::is_empty)
}

impl CycleTable {
    pub fn new(design: &Design) -> Self {
        let rows = design
            .cycle()
            .iter()
            .map(GivenStep::cells)
            .chain([Cells::default()])
            .collect();
        Self {
            rows,
            row: 0,
            column: 0,
            input: None,
            objection: None,
            is_warned: false,
        }
    }

    /// Whether this is more than one cell of a spreadsheet.
    pub fn is_table(typing: &Typing) -> bool {
        matches!(typing, Typing::Paste(text) if text.trim().contains(['\n', '\r', '\t']))
    }

    pub fn key(&mut self, design: &Design, action: Option<Action>, typing: &Typing) -> Reply {
        let was_warned = std::mem::take(&mut self.is_warned);
        let action = action.filter(|_| !typing.adds_text());
        let place = 3 * self.row + self.column;
        let is_done = action == Some(Action::Accept)
            && self.input.is_none()
            && is_blank(&self.rows[self.row]);
        let next = match (action, typing) {
            (_, Typing::Paste(text)) if Self::is_table(typing) => {
                self.input = None;
                self.rows.splice(
                    self.row..,
                    cycle::rows(text).into_iter().take(cycle::MOST_STEPS + 1),
                );
                3 * self.rows.len()
            }
            (Some(Action::Cancel), _) if self.input.take().is_some() => return Reply::Stay,
            (Some(Action::Cancel), _) if was_warned || self.objection.is_none() => {
                return Reply::Close;
            }
            _ if is_done && self.objection.is_none() => return Reply::Close,
            _ if is_done || action == Some(Action::Cancel) => {
                self.is_warned = true;
                return Reply::Stay;
            }
            (Some(Action::Reset), _) if self.input.is_none() => {
                self.rows.remove(self.row);
                place
            }
            (Some(Action::Accept | Action::Next), _) => place + 1,
            (Some(Action::Previous), _) => place.saturating_sub(1),
            (Some(Action::Right), _) if self.input.is_none() => place + 1,
            (Some(Action::Left), _) if self.input.is_none() => place.saturating_sub(1),
            (Some(Action::Down), _) => place + 3,
            (Some(Action::Up), _) => place.checked_sub(3).unwrap_or(place),
            _ => return self.type_in(typing),
        };
        self.move_to(next, design)
    }

    /// New text replaces the cell's, and an editing key starts from it.
    fn type_in(&mut self, typing: &Typing) -> Reply {
        let present = if typing.adds_text() {
            ""
        } else {
            &self.rows[self.row][self.column]
        };
        let mut input = self
            .input
            .clone()
            .unwrap_or_else(|| Input::new(present.into()));
        if edit(&mut input, typing) {
            self.input = Some(input);
        }
        Reply::Stay
    }

    /// Takes what was typed, and goes to a cell by its place in reading order.
    fn move_to(&mut self, place: usize, design: &Design) -> Reply {
        if let Some(input) = self.input.take() {
            self.rows[self.row][self.column] = input.value().trim().into();
        }
        self.rows.retain(|cells| !is_blank(cells));
        let read = (!self.rows.is_empty())
            .then(|| cycle::from_rows(&self.rows, design.units()))
            .transpose();
        self.rows.push(Cells::default());
        (self.row, self.column) = ((place / 3).min(self.rows.len() - 1), place % 3);
        self.objection = read.as_ref().err().cloned();
        read.map_or(Reply::Stay, |cycle| {
            Reply::Keep(vec![(Field::Cycle, cycle)])
        })
    }
}
