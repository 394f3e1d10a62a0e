//! The home screen's list: a new design, the sessions, and the examples.

use crate::catalog::EXAMPLES;
use crate::store::{Digest, Listed};
use std::collections::HashMap;
use std::path::PathBuf;
use std::time::SystemTime;

#[derive(Default)]
pub struct HomeScreen {
    /// `None` until they have been listed, which the first frame does not wait for.
    pub sessions: Option<Vec<Listed>>,
    /// Each with when its file was saved.
    pub digests: HashMap<PathBuf, (SystemTime, Digest)>,
    pub cursor: usize,
    /// The session to highlight once the list arrives.
    pub wanted: Option<String>,
}

pub enum Choice<'a> {
    New,
    Session(&'a Listed),
    /// By its place among the examples.
    Example(usize),
}

impl HomeScreen {
    fn listed(&self) -> &[Listed] {
        self.sessions.as_deref().unwrap_or_default()
    }

    pub fn rated(&self) -> HashMap<PathBuf, SystemTime> {
        self.digests.iter().map(|(path, (modified, _))| (path.clone(), *modified)).collect()
    }

    pub fn len(&self) -> usize {
        1 + self.listed().len() + EXAMPLES.len()
    }

    pub fn choice(&self, row: usize) -> Choice<'_> {
        match row.checked_sub(1) {
            None => Choice::New,
            Some(place) => {
                self.listed().get(place).map_or_else(|| Choice::Example(place - self.listed().len()), Choice::Session)
            }
        }
    }

    pub fn session(&self) -> Option<&Listed> {
        if let Choice::Session(session) = self.choice(self.cursor) { Some(session) } else { None }
    }

    pub fn receive(&mut self, sessions: Vec<Listed>) {
        let wanted = self.wanted.take().and_then(|name| sessions.iter().position(|session| session.name == name));
        self.cursor = wanted.map_or(self.cursor.max(1), |place| place + 1).min(sessions.len());
        self.sessions = Some(sessions);
    }
}
