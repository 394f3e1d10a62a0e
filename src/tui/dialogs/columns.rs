//! A pasted table's columns, each with what it is taken as. Nothing of it is used until the user has seen them.

use crate::design::table::PastedTable;
use crate::tui::keys::Action;

#[derive(Clone)]
pub struct PastedColumns {
    /// As it was pasted.
    pub text: String,
    pub table: PastedTable,
    pub cursor: usize,
    /// The keys so far, a letter for each. A session keeps them, and they are taken again when it is resumed.
    pub answers: String,
}

/// A key's letter among the `answers`.
const LETTERS: [(Action, char); 11] = [
    (Action::Accept, 'a'),
    (Action::Left, 'l'),
    (Action::Right, 'r'),
    (Action::Next, 'n'),
    (Action::Up, 'u'),
    (Action::Down, 'd'),
    (Action::Previous, 'p'),
    (Action::PageUp, 'U'),
    (Action::PageDown, 'D'),
    (Action::First, 'f'),
    (Action::Last, 'e'),
];

pub enum Outcome {
    Open,
    Taken,
    Dropped,
}

impl PastedColumns {
    pub fn new(text: &str, table: PastedTable) -> Self {
        Self {
            text: text.into(),
            cursor: table.first_question().unwrap_or(0),
            table,
            answers: String::new(),
        }
    }

    pub fn answer_again(&mut self, answers: &str) {
        for answer in answers.chars() {
            if let Some(&(action, _)) = LETTERS.iter().find(|(_, letter)| *letter == answer) {
                self.key(action);
            }
        }
    }

    /// Whether Enter would take the table, having no other question to go to.
    pub fn is_at_last_question(&self) -> bool {
        let mut columns = self.table.columns.iter().enumerate();
        columns.all(|(place, column)| place == self.cursor || !column.is_in_question())
    }

    pub fn key(&mut self, action: Action) -> Outcome {
        if let Some(&(_, letter)) = LETTERS.iter().find(|(own, _)| *own == action) {
            self.answers.push(letter);
        }
        match action {
            Action::Cancel => return Outcome::Dropped,
            Action::Accept => return self.accept(),
            Action::Left => self.table.change_meaning(self.cursor, false),
            Action::Right => self.table.change_meaning(self.cursor, true),
            Action::Next => self.table.change_unit(self.cursor),
            _ => self.move_cursor(action),
        }
        Outcome::Open
    }

    fn move_cursor(&mut self, action: Action) {
        let Some(place) = action.moved(self.cursor, self.table.columns.len()) else {
            return;
        };
        // A rival gives way only now, and not to each meaning that the arrows passed through.
        if self.table.is_contested(self.cursor) {
            self.table.confirm(self.cursor);
        }
        self.cursor = place;
    }

    fn accept(&mut self) -> Outcome {
        self.table.confirm(self.cursor);
        if let Some(place) = self.table.first_question() {
            self.cursor = place;
            return Outcome::Open;
        }
        match self.table.obstacle() {
            Some(_) => Outcome::Open,
            None => Outcome::Taken,
        }
    }
}
