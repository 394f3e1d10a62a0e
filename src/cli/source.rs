//! Finds and reads the DESIGN that a command names.

use super::arguments::{Input, View};
use super::error::CommandError;
use crate::design::file::{LARGEST_FILE, Loaded};
use crate::design::{Design, Field, Problem, Value};
use crate::sizing::train::Train;
use crate::sizing::{Rated, saved, solve_loaded};
use crate::store::{Listed, Store, StoreError, disk};
use crate::tui::{CycleDraft, Opening};
use crate::units::text;
use crate::worksheet::Answer;
use crate::worksheet::changed_basis;
use std::io::Write;
use std::path::{Path, PathBuf};

/// Its figure makes it count beside the verdict.
const UNFINISHED_CYCLE: &str = "1 half-entered duty cycle, which `resume` opens";

pub enum Source {
    Stdin,
    File(PathBuf),
    Session(Listed),
}

impl Source {
    /// A bare word is a session's name first, and anything with a dot or a slash a path first.
    pub fn find(argument: &Path) -> Result<Self, CommandError> {
        if argument == Path::new("-") {
            return Ok(Self::Stdin);
        }
        let store = Store::locate().ok();
        let name = argument.to_string_lossy();
        let session = || store.as_ref()?.find(&name).map(Self::Session);
        let file = || {
            if !argument.exists() {
                return None;
            }
            match store.as_ref().and_then(|store| store.at_path(argument)) {
                Some(session) => Some(Self::Session(session)),
                None => Some(Self::File(argument.into())),
            }
        };
        let is_path = name.contains(['/', '.'])
            || (argument.is_file() && !store.as_ref().is_some_and(|store| store.has(&name)));
        let found = if is_path {
            file().or_else(session)
        } else {
            session().or_else(file)
        };
        found.ok_or_else(|| {
            let names = store
                .iter()
                .flat_map(Store::list)
                .map(|session| session.name);
            CommandError::NoSuchDesign {
                typed: text::printable(&name),
                hint: text::did_you_mean(&name, names),
            }
        })
    }

    pub fn name(&self) -> String {
        match self {
            Self::Stdin => "standard input".into(),
            Self::File(path) | Self::Session(Listed { path, .. }) => {
                text::printable(&path.to_string_lossy())
            }
        }
    }

    pub fn load(&self) -> Result<Loaded, CommandError> {
        self.read().map_err(|cause| CommandError::Unreadable {
            origin: self.name(),
            cause,
        })
    }

    fn read(&self) -> Result<Loaded, StoreError> {
        let bytes = match self {
            Self::Stdin => disk::read_from(std::io::stdin().lock(), LARGEST_FILE)?,
            Self::File(path) => disk::read_from(std::fs::File::open(path)?, LARGEST_FILE)?,
            Self::Session(session) => return session.load_titled(),
        };
        Ok(saved::read(&bytes)?)
    }
}

/// A blank design in the units and the method that `defaults` has set.
pub fn usual_design() -> Result<Design, CommandError> {
    match Store::locate() {
        Ok(store) => Ok(store.defaults()?),
        Err(_) => Ok(Design::default()),
    }
}

impl View {
    pub fn apply(&self, design: &Design) -> Design {
        let mut viewed = design.clone();
        if let Some(units) = self.units
            && units != design.units()
        {
            viewed.change(Field::Units, Some(Value::word(units)));
        }
        if let Some(method) = self.method
            && method != design.method()
        {
            viewed.change(Field::Method, Some(Value::word(method)));
        }
        viewed
    }
}

/// A design, with the name of where it came from for its errors.
#[derive(Clone)]
pub struct Named {
    source: String,
    pub design: Design,
}

impl Named {
    pub fn read(argument: &Path, view: &View) -> Result<Self, CommandError> {
        let source = Source::find(argument)?;
        let loaded = source.load()?;
        if let Some(notice) = Opening::notice_of_rerating(&loaded) {
            // A closed standard error is no reason to give no answer.
            drop(writeln!(
                std::io::stderr(),
                "note: {}: {notice}",
                source.name()
            ));
        }
        let mut design = view.apply(&loaded.design);
        if let Some(complaint) = changed_basis(&loaded.design, &design) {
            return Err(CommandError::Unsolvable {
                origin: source.name(),
                complaint,
            });
        }
        // The wizard would open at that cycle. Here the verdict must tell that it is left out.
        if loaded
            .place
            .as_deref()
            .and_then(CycleDraft::from_place)
            .is_some()
        {
            design = design.with(&[design.noting_unread(&[UNFINISHED_CYCLE.into()])]);
        }
        Ok(Self {
            design,
            source: source.name(),
        })
    }

    pub fn of(input: &Input) -> Result<Self, CommandError> {
        Self::read(&input.design, &input.view)?.stage(input.stage, Train::stage_design)
    }

    /// The same with a stage's teeth left open, for a fit.
    pub fn open(input: &Input) -> Result<Self, CommandError> {
        Self::read(&input.design, &input.view)?.stage(input.stage, Train::open_stage)
    }

    /// A pair is its own first stage.
    pub fn stage(
        self,
        number: Option<usize>,
        design: fn(&Train, usize) -> Design,
    ) -> Result<Self, CommandError> {
        match (number, self.design.stage_count()) {
            (None, _) | (Some(1), 1) => Ok(self),
            (Some(number), count) if (1..=count).contains(&number) => {
                let train =
                    Train::solve(&self.design).map_err(|problem| self.complaint(problem))?;
                Ok(Self {
                    design: design(&train, number - 1),
                    ..self
                })
            }
            (Some(number), count) => Err(CommandError::NoSuchStage {
                origin: self.source,
                number,
                count,
            }),
        }
    }

    pub fn complaint(&self, problem: Problem) -> CommandError {
        CommandError::Unsolvable {
            origin: self.source.clone(),
            complaint: self.design.complaint(&problem),
        }
    }

    /// For the commands that mean nothing without a load.
    pub fn rated(&self) -> Result<Rated, CommandError> {
        solve_loaded(&self.design).map_err(|problem| self.complaint(problem))
    }

    pub fn answer(&self) -> Result<Answer, CommandError> {
        Answer::of(&self.design).map_err(|problem| self.complaint(problem))
    }
}
