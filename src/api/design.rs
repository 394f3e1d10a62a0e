//! A design, by the keys of its file.

use super::{Error, Rating};
use crate::design::{self, file};
use crate::sizing::{self, Goal, Progress, saved};
use crate::worksheet::listings;

/// What was chosen for one gear, a pair or a reducer. Whatever it leaves out is suggested when it is rated.
#[derive(Clone, Debug, PartialEq)]
pub struct Design(design::Design);

impl Design {
    /// Reads the text of a design file or a session, of any released format.
    ///
    /// # Errors
    ///
    /// If the text is not YAML, or has a key or a value that a design file cannot have.
    pub fn from_yaml(text: &str) -> Result<Self, Error> {
        let mut loaded = file::read(text.as_bytes()).map_err(Error::of_file)?;
        saved::hold_recorded(&mut loaded);
        Ok(Self(loaded.design))
    }

    /// The text of a design file, in the oldest format that can hold it.
    pub fn to_yaml(&self) -> String {
        if self.0.holds_any_old_suggestions() {
            // These gears came from a session, and the choices alone would now give others.
            return saved::solve_and_write(&self.0);
        }
        file::write(&self.0)
    }

    /// Makes one choice, with a key and a value as in the file: `set("duty.power", "5 kW")`.
    ///
    /// - A bare number is in the design's units, and an empty value returns the key to its suggestion.
    /// - A choice replaces any that says the same thing in another way, as a torque does a power.
    /// - `stages.2.geometry.face_width` is the second stage's alone.
    /// - A duty cycle is a list in brackets: `[{power: 5, time: 100}, {power: 2, time: 900}]`.
    ///
    /// # Errors
    ///
    /// If there is no such key, or it cannot have that value. The design is then as it was.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), Error> {
        let changes = file::assignment(&self.0, key, value).map_err(Error::of_file)?;
        self.0 = self.0.with(&changes);
        Ok(())
    }

    /// Suggests what was left out, and rates the gears. A design that fails a check is no error: see [`Rating::passes`].
    ///
    /// # Errors
    ///
    /// If something that is needed has not been given, or the choices contradict each other.
    pub fn rate(&self) -> Result<Rating, Error> {
        Rating::of(&self.0).map_err(|problem| Error::of_problem(&problem, &self.0))
    }

    /// The designs that `gearwright search --practical` finds, in its order. They keep every choice of this one.
    ///
    /// The list is empty if none passes.
    ///
    /// # Errors
    ///
    /// If the design has no duty to search for, or its choices contradict each other.
    pub fn search_practical(&self) -> Result<Vec<Self>, Error> {
        let base = self.0.without_held_suggestions();
        let listing = practical(&base).map_err(|problem| Error::of_problem(&problem, &base))?;
        let found = listing.rows.iter().map(|row| Self(base.with(&row.changes)));
        Ok(found.collect())
    }
}

fn practical(base: &design::Design) -> Result<listings::Listing, design::Problem> {
    let progress = Progress::default();
    if base.is_train() || base.is_planetary() {
        let (_, listing) =
            listings::searched_trains(base, &[], Some(Goal::Centers), true, &progress)?;
        return Ok(listing);
    }
    let outcome = sizing::practical_search(base, Goal::Centers, &progress)?;
    Ok(listings::practical(base, &[], &outcome, None))
}
