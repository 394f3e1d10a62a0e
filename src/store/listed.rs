//! A session's file, as a list shows it.

use super::error::StoreError;
use super::{disk, names};
use crate::design::file::{LARGEST_FILE, Loaded};
use crate::design::{Design, Field, Value};
use crate::geometry::Status;
use crate::sizing::saved;
use crate::worksheet::{Glance, duty_line, keywords};
use std::path::PathBuf;
use std::time::SystemTime;

/// A session repeats a design file's text as escaped UTF-8 and adds to it, so it may be a few times as large.
const LARGEST_SESSION: usize = 5 * LARGEST_FILE;

#[derive(Clone, Debug)]
pub struct Listed {
    pub name: String,
    pub path: PathBuf,
    pub modified: SystemTime,
    /// Whether it lies outside the sessions folder, where a wizard that could not save has left it.
    pub is_rescue: bool,
}

/// How far a session can be rated.
#[derive(Clone, Debug)]
pub enum Standing {
    Rated(Glance),
    Unfinished,
    /// It is whole, but its choices cannot all stand.
    NotRated,
    /// With the reason.
    Unreadable(String),
}

/// What a list says of a session.
#[derive(Clone, Debug)]
pub struct Digest {
    pub duty: String,
    pub machine: Option<&'static str>,
    pub standing: Standing,
    /// The kinds of its gears, its method and its materials.
    pub keywords: String,
}

impl Listed {
    pub fn age(&self) -> String {
        // A file server's clock may be ahead of ours.
        match self.modified.elapsed().map_or(0, |age| age.as_secs() / 60) {
            0 => "just now".into(),
            minutes @ ..60 => format!("{minutes} min ago"),
            minutes @ ..2880 => format!("{} h ago", minutes / 60),
            minutes => format!("{} days ago", minutes / 1440),
        }
    }

    pub fn load(&self) -> Result<(Loaded, Vec<u8>), StoreError> {
        let bytes = disk::read(&self.path, LARGEST_SESSION)?;
        if bytes.iter().all(u8::is_ascii_whitespace) {
            return Err(StoreError::EmptyFile);
        }
        Ok((saved::read(&bytes)?, bytes))
    }

    pub fn digest(&self) -> Digest {
        match self.load() {
            Ok((loaded, _)) => Digest::of(&loaded.design),
            Err(reason) => Digest {
                duty: String::new(),
                machine: None,
                keywords: String::new(),
                standing: Standing::Unreadable(reason.to_string()),
            },
        }
    }

    /// For a report or a copy: a design that goes by its job takes its session's name.
    pub fn load_titled(&self) -> Result<Loaded, StoreError> {
        let (mut loaded, _) = self.load()?;
        if names::is_named_from_job(&self.name, &loaded.design) {
            let name = Value::Text(self.name.clone());
            loaded.design.change(Field::Name, Some(name));
        }
        Ok(loaded)
    }
}

impl Digest {
    pub fn of(design: &Design) -> Self {
        let standing = match Glance::of(design) {
            Ok(glance) => Standing::Rated(glance),
            Err(problem) if problem.is_missing => Standing::Unfinished,
            Err(_) => Standing::NotRated,
        };
        let keywords = match &standing {
            Standing::Rated(glance) => glance.keywords.clone(),
            _ => keywords::of_design(design),
        };
        Self {
            keywords: keywords.join(" "),
            duty: duty_line(design),
            machine: design.driven_machine(),
            standing,
        }
    }

    pub fn glance(&self) -> Option<&Glance> {
        match &self.standing {
            Standing::Rated(glance) => Some(glance),
            _ => None,
        }
    }

    /// Its duty, or why it cannot be opened.
    pub fn description(&self) -> &str {
        match &self.standing {
            Standing::Unreadable(reason) => reason,
            _ => &self.duty,
        }
    }

    pub fn verdict(&self) -> String {
        match &self.standing {
            Standing::Rated(glance) => glance.verdict.title(),
            Standing::Unfinished => "unfinished".into(),
            Standing::NotRated => "not rated".into(),
            Standing::Unreadable(_) => "unreadable".into(),
        }
    }

    /// For a narrow column.
    pub fn short_verdict(&self) -> String {
        match self.glance() {
            Some(glance) => glance.verdict.short_title(),
            None => self.verdict(),
        }
    }

    /// `None` for what neither fails nor passes in whole.
    pub fn status(&self) -> Option<Status> {
        match &self.standing {
            Standing::Rated(glance) if glance.verdict.is_whole_pass() => Some(Status::Pass),
            Standing::Rated(glance) if glance.verdict.fails() => Some(Status::Fail),
            Standing::Unreadable(_) => Some(Status::Fail),
            _ => None,
        }
    }
}
