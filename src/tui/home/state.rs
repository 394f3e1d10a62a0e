//! The home screen's list: a new design, the sessions, and the examples.

use crate::catalog::EXAMPLES;
use crate::design::Design;
use crate::sizing::saved;
use crate::store::{Digest, Listed};
use std::collections::HashMap;
use std::path::PathBuf;
use std::time::SystemTime;

/// "New design" stands above it.
const FIRST_SESSION_ROW: usize = 1;

#[derive(Default)]
pub struct HomeScreen {
    /// As they were last listed. They stay while a new list is read, so that the cursor is always on a row.
    pub sessions: Vec<Listed>,
    /// Whether the list is up to date. The first frame does not wait for it.
    pub is_listed: bool,
    /// Each with when its file was saved.
    pub digests: HashMap<PathBuf, (SystemTime, Digest)>,
    pub cursor: usize,
    /// The designs that are to be set side by side, each by its name.
    pub marked: Vec<(String, Design)>,
    /// The session to highlight once the list arrives.
    pub wanted: Option<String>,
}

pub enum Choice<'a> {
    New,
    Session(&'a Listed),
    /// By its place among the examples.
    Example(usize),
}

fn example_title(place: usize) -> String {
    format!("{} example", EXAMPLES[place].0)
}

impl HomeScreen {
    /// The sessions that have digests, each with when the file that was rated was saved.
    pub fn rated(&self) -> HashMap<PathBuf, SystemTime> {
        self.digests
            .iter()
            .map(|(path, (modified, _))| (path.clone(), *modified))
            .collect()
    }

    pub fn len(&self) -> usize {
        FIRST_SESSION_ROW + self.sessions.len() + EXAMPLES.len()
    }

    pub fn choice(&self, row: usize) -> Choice<'_> {
        let Some(place) = row.checked_sub(FIRST_SESSION_ROW) else {
            return Choice::New;
        };
        match self.sessions.get(place) {
            Some(session) => Choice::Session(session),
            None => Choice::Example(place - self.sessions.len()),
        }
    }

    /// A row's name and design.
    pub fn design(&self, row: usize) -> Result<(String, Design), String> {
        match self.choice(row) {
            Choice::New => Err("Highlight a session or an example first.".into()),
            Choice::Session(session) => Ok((session.name.clone(), session.load()?.0.design)),
            Choice::Example(place) => Ok((
                example_title(place),
                saved::read(EXAMPLES[place].1.as_bytes())?.design,
            )),
        }
    }

    pub fn is_marked(&self, row: usize) -> bool {
        let is_called = |name: &str| self.marked.iter().any(|(marked, _)| marked == name);
        match self.choice(row) {
            Choice::New => false,
            Choice::Session(session) => is_called(&session.name),
            Choice::Example(place) => is_called(&example_title(place)),
        }
    }

    pub fn session(&self) -> Option<&Listed> {
        if let Choice::Session(session) = self.choice(self.cursor) {
            Some(session)
        } else {
            None
        }
    }

    /// Takes a new list. The cursor lands on a session, if there is one.
    pub fn receive(&mut self, sessions: Vec<Listed>) {
        let wanted = self
            .wanted
            .take()
            .and_then(|name| sessions.iter().position(|session| session.name == name));
        let row = match wanted {
            Some(place) => FIRST_SESSION_ROW + place,
            None => self.cursor.max(FIRST_SESSION_ROW),
        };
        self.cursor = row.min(sessions.len());
        self.sessions = sessions;
        self.is_listed = true;
        self.marked.clear();
    }
}
