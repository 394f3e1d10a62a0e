//! One thing on a page.

use crate::design::suffix;
use crate::design::{Design, Field, MemberField, Topic};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::rating::ResultId;
use crate::tui::keys::Action;
use crate::units::Word;
use crate::worksheet::{Row, Worksheet};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Item {
    Input(Field),
    /// A row of the worksheet, by its result and member.
    Row(ResultId, Option<Member>),
    /// A result of a planetary set as a whole.
    SetRow(ResultId),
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
            Self::Input(field) => sheet.rows.iter().find(|row| {
                row.field
                    .is_some_and(|own| sheet.design.field_in_set(own) == field)
            }),
            _ => None,
        }
    }

    /// `None` for any item but a row.
    pub fn result(self) -> Option<ResultId> {
        match self {
            Self::Row(id, _) | Self::SetRow(id) => Some(id),
            _ => None,
        }
    }

    /// Whether Enter stops on it.
    pub fn is_step(self, design: &Design) -> bool {
        match self {
            // The sun's table gives all three counts.
            Self::Input(Field::OfSet(SetMember::Planet | SetMember::Ring, MemberField::Teeth)) => {
                false
            }
            Self::Input(field) => design.asks_for(field),
            _ => false,
        }
    }

    /// Its name in a session's place; empty for what is not worth coming back to.
    pub fn id(self) -> String {
        match self {
            Self::Input(field) => field.path(0),
            Self::Row(id, member) => format!("{}{}", id.key(), member.map_or("", suffix)),
            Self::SetRow(id) => format!("set.{}", id.key()),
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
