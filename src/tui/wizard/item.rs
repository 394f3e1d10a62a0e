//! One thing on a page.

use crate::design::suffix;
use crate::design::{Design, Field, Topic};
use crate::geometry::Member;
use crate::rating::ResultId;
use crate::tui::keys::Action;
use crate::units::Word;
use crate::worksheet::{Row, Worksheet};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Item {
    Input(Field),
    /// A row of the worksheet, by its result and member.
    Row(ResultId, Option<Member>),
    /// Unfolds the page.
    More,
    Command(Action),
    Verdict,
    /// A better suggestion, which Enter takes.
    Advice,
    /// The duty and the gears, in a table.
    Brief,
    /// In a train's overview, by their places from the input.
    Shaft(usize),
    Stage(usize),
    Totals,
    /// By its place among the findings.
    Finding(usize),
    /// By its place among the drawing notes.
    Note(usize),
    /// The only item that takes no focus.
    Heading(Topic),
}

impl Item {
    pub fn of(row: &Row) -> Self {
        Self::Row(row.id, row.member)
    }

    pub fn row(self, sheet: &Worksheet) -> Option<&Row> {
        match self {
            Self::Row(id, member) => sheet.find(id, member),
            Self::Input(field) => sheet.rows.iter().find(|row| row.field == Some(field)),
            _ => None,
        }
    }

    /// `None` for any item but a row.
    pub fn result(self) -> Option<ResultId> {
        match self {
            Self::Row(id, _) => Some(id),
            _ => None,
        }
    }

    /// Whether Enter stops on it.
    pub fn is_step(self, design: &Design) -> bool {
        matches!(self, Self::Input(field) if design.asks_for(field))
    }

    /// Its name in a session's place; empty for what is not worth coming back to.
    pub fn id(self) -> String {
        match self {
            Self::Input(field) => field.path(0),
            Self::Row(id, member) => format!("{}{}", id.key(), member.map_or("", suffix)),
            Self::Note(0) => "note".into(),
            _ => String::new(),
        }
    }

    /// Where a session resumes: the page, and this item on it.
    pub fn place(self, topic: Topic) -> String {
        let id = self.id();
        if id.is_empty() {
            return topic.word().into();
        }
        format!("{}/{id}", topic.word())
    }
}
