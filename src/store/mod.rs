//! Sessions on disk: where they are, and listing, opening, renaming and deleting them.

pub mod disk;
pub mod handover;
mod names;
mod saver;
mod session;
#[cfg(test)]
mod tests;

pub use saver::{Report, Saver};
pub use session::{Job, Session};

use crate::design::file::{self, LARGEST_FILE, Loaded};
use crate::design::{Design, Field, Value, solve};
use crate::units::text;
use crate::worksheet::{duty_line, verdict};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// A session repeats a design file's text as escaped UTF-8 and adds to it, so it may be a few times as large.
const LARGEST_SESSION: usize = 5 * LARGEST_FILE;

#[derive(Clone, Debug)]
pub struct Store {
    home: PathBuf,
}

#[derive(Clone, Debug)]
pub struct Listed {
    pub name: String,
    pub path: PathBuf,
    pub modified: SystemTime,
}

/// What a list says of a session.
#[derive(Clone, Debug)]
pub struct Digest {
    /// Its duty, or why it cannot be opened.
    pub duty: String,
    pub verdict: &'static str,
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

    pub fn load(&self) -> Result<(Loaded, Vec<u8>), String> {
        let bytes = disk::read(&self.path, LARGEST_SESSION)?;
        if bytes.iter().all(u8::is_ascii_whitespace) {
            return Err("the file is empty".into());
        }
        Ok((file::read(&bytes)?, bytes))
    }

    pub fn digest(&self) -> Digest {
        let design = match self.load() {
            Ok((loaded, _)) => loaded.design,
            Err(reason) => return Digest { duty: reason, verdict: "unreadable" },
        };
        let verdict = match solve(&design) {
            Ok(solved) => verdict(&solved),
            Err(problem) if problem.is_missing => "unfinished",
            Err(_) => "not rated",
        };
        Digest { duty: duty_line(&design), verdict }
    }
}

impl Store {
    pub fn at(home: impl Into<PathBuf>) -> Self {
        Self { home: home.into() }
    }

    pub fn locate() -> Result<Self, String> {
        let variable = |name: &str| std::env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        if let Some(home) = variable("GEARWRIGHT_HOME") {
            return Ok(Self::at(home));
        }
        // Without HOME, `directories` asks the password database, which crashes a static build.
        let config = match variable("HOME") {
            None if cfg!(unix) => variable("XDG_CONFIG_HOME").filter(|path| path.is_absolute()),
            _ => directories::BaseDirs::new().map(|base| base.config_dir().to_owned()),
        };
        let config = config.ok_or("there is no home directory: set HOME or GEARWRIGHT_HOME")?;
        Ok(Self::at(config.join("gearwright")))
    }

    fn sessions(&self) -> PathBuf {
        self.home.join("sessions")
    }

    fn trash(&self) -> PathBuf {
        self.home.join("trash")
    }

    fn path_of(&self, name: &str) -> PathBuf {
        self.sessions().join(names::file_name(name))
    }

    fn entries(directory: &Path) -> impl Iterator<Item = Listed> + use<> {
        fs::read_dir(directory).into_iter().flatten().flatten().filter_map(|entry| {
            let (name, path) = (names::session_name(&entry.file_name())?, entry.path());
            let modified = fs::metadata(&path).and_then(|file| file.modified()).unwrap_or(SystemTime::UNIX_EPOCH);
            Some(Listed { name, path, modified })
        })
    }

    pub fn is_empty(&self) -> bool {
        Self::entries(&self.sessions()).next().is_none()
    }

    /// The latest first.
    pub fn list(&self) -> Vec<Listed> {
        let mut sessions: Vec<Listed> = Self::entries(&self.sessions()).collect();
        sessions.sort_by(|a, b| b.modified.cmp(&a.modified).then(a.name.cmp(&b.name)));
        sessions
    }

    pub fn has(&self, name: &str) -> bool {
        self.path_of(name).symlink_metadata().is_ok()
    }

    /// By its exact name, or else the only one that differs in no more than case and punctuation.
    pub fn find(&self, name: &str) -> Option<Listed> {
        if self.has(name) {
            return Some(Listed { name: text::printable(name), path: self.path_of(name), modified: SystemTime::now() });
        }
        let wanted = text::fold(name);
        let mut alike = Self::entries(&self.sessions()).filter(|session| text::fold(&session.name) == wanted);
        alike.next().filter(|_| alike.next().is_none() && !wanted.is_empty() && !name.contains(['/', '.']))
    }

    /// The session that a path leads to, if it is one.
    pub fn at_path(&self, path: &Path) -> Option<Listed> {
        let folder = std::path::absolute(path).ok()?.parent()?.canonicalize().ok()?;
        let name = names::session_name(path.file_name()?)
            .filter(|_| self.sessions().canonicalize().is_ok_and(|own| own == folder))?;
        Some(Listed { name, path: path.to_owned(), modified: SystemTime::now() })
    }

    /// `name`, or it with the first number that makes it free.
    pub fn free_name(&self, name: &str) -> String {
        let numbered = (2..).map(|number| format!("{} {number}", names::shortened(name)));
        [name.to_owned()].into_iter().chain(numbered).find(|name| !self.has(name)).unwrap_or_default()
    }

    /// The file's bytes under another name. A file that was written by hand, or cannot be read, stays as it is.
    fn renamed_bytes(session: &Listed, name: &str) -> Result<Vec<u8>, String> {
        match session.load() {
            Ok((loaded, _)) if !loaded.has_comments => {
                let design = loaded.design.with(&[(Field::Name, Some(Value::Text(name.into())))]);
                let text = file::write_session(&design, solve(&design).ok().as_ref());
                Ok(loaded.place.map_or(text.clone(), |place| file::with_place(&text, &place)).into())
            }
            _ => fs::read(&session.path).map_err(|error| disk::cause(&error)),
        }
    }

    fn copy(&self, session: &Listed, name: &str) -> Result<(), String> {
        disk::create(&self.path_of(name), &Self::renamed_bytes(session, name)?).map_err(|error| match error.kind() {
            std::io::ErrorKind::AlreadyExists => format!("a session is already called `{name}`"),
            _ => disk::cause(&error),
        })
    }

    /// Returns the copy's name.
    pub fn duplicate(&self, session: &Listed) -> Result<String, String> {
        let name = self.free_name(&format!("{} copy", names::shortened(&session.name)));
        self.copy(session, &name).map(|()| name)
    }

    pub fn rename(&self, session: &Listed, name: &str) -> Result<(), String> {
        self.copy(session, name)?;
        fs::remove_file(&session.path).map_err(|error| disk::cause(&error))
    }

    /// Moves a session to the trash, where each deletion has a folder of its own, numbered in order.
    pub fn delete(&self, session: &Listed) -> Result<(), String> {
        let folder = self.trash().join((self.deletions().last().unwrap_or(&0) + 1).to_string());
        let target = folder.join(session.path.file_name().unwrap_or_default());
        let moved = fs::create_dir_all(self.trash()).and_then(|()| fs::create_dir(&folder));
        moved.and_then(|()| fs::rename(&session.path, target)).map_err(|error| disk::cause(&error))
    }

    fn deletions(&self) -> Vec<u64> {
        let folders = fs::read_dir(self.trash()).into_iter().flatten().flatten();
        let mut numbers: Vec<u64> = folders.filter_map(|folder| folder.file_name().to_str()?.parse().ok()).collect();
        numbers.sort_unstable();
        numbers
    }

    /// Brings back the session that was deleted last, and returns its name.
    pub fn undelete(&self) -> Result<String, String> {
        let deleted = |number: &u64| Self::entries(&self.trash().join(number.to_string())).next();
        let session =
            self.deletions().iter().rev().find_map(deleted).ok_or("no deleted session is left to bring back")?;
        let name = self.free_name(&session.name);
        fs::rename(&session.path, self.path_of(&name)).map_err(|error| disk::cause(&error))?;
        drop(session.path.parent().map(fs::remove_dir));
        Ok(name)
    }

    fn defaults_path(&self) -> PathBuf {
        self.home.join("defaults.yaml")
    }

    /// A design file that holds the units and the method that new designs start with.
    pub fn defaults(&self) -> Design {
        let loaded = disk::read(&self.defaults_path(), LARGEST_FILE).and_then(|bytes| file::read(&bytes));
        loaded.map(|loaded| loaded.design).unwrap_or_default()
    }

    pub fn set_defaults(&self, like: &Design) -> Result<(), String> {
        let text = file::write(&Design::like(like));
        let written =
            fs::create_dir_all(&self.home).and_then(|()| disk::replace(&self.defaults_path(), text.as_bytes()));
        written.map_err(|error| disk::cause(&error))
    }
}
