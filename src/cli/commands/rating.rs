//! The commands that rate, search and compare.

use crate::cli::arguments::{Format, Identify, Input, Printing};
use crate::cli::error::CommandError;
use crate::cli::output::{Output, printed};
use crate::cli::source::{Named, usual_design};
use crate::design::{Design, Field, Problem, Value};
use crate::export::brief::brief;
use crate::export::json;
use crate::export::text::{self as plain, Spelling, whole};
use crate::sizing::train::Train;
use crate::sizing::{self, Goal, Progress};
use crate::units::text;
use crate::worksheet::Answer;
use crate::worksheet::listings;

use std::path::PathBuf;

pub fn rate(
    input: &Input,
    how: Printing,
    working: bool,
    spell: Spelling,
) -> Result<Output, CommandError> {
    let answer = Named::of(input)?.answer()?;
    printed(
        how,
        answer.passes(),
        || plain::answer(&answer, working, spell),
        || json::rating(&answer),
    )
}

pub fn rate_briefly(input: &Input, how: Printing, spell: Spelling) -> Result<Output, CommandError> {
    let answer = Named::of(input)?.answer()?;
    printed(
        how,
        answer.passes(),
        || brief(&answer, spell),
        || json::rating(&answer),
    )
}

pub fn search(
    input: &Input,
    how: Printing,
    goal: Goal,
    [free, practical]: [bool; 2],
    spell: Spelling,
) -> Result<Output, CommandError> {
    let given = Named::read(&input.design, &input.view)?;
    let in_hand = given
        .clone()
        .stage(input.stage, Train::stage_design)?
        .design;
    let named = given.stage(input.stage, Train::open_stage)?;
    let freeing = if free {
        sizing::freeing(&named.design)
    } else {
        Vec::new()
    };
    let design = named.design.without_held_suggestions().with(&freeing);
    if design.is_train() || design.is_planetary() {
        let progress = Progress::default();
        let found = if design.has_planetary_stage() {
            listings::searched_sets(&design, Some(goal), practical, &progress)
        } else {
            listings::searched_trains(&design, &[], Some(goal), practical, &progress)
        };
        let (tried, listing) = found.map_err(|problem| named.complaint(problem))?;
        let shown = if practical {
            listings::with_train_in_hand(listing.clone(), &in_hand)
        } else {
            listing.clone()
        };
        return printed(
            how,
            !listing.rows.is_empty(),
            || whole(&shown, spell),
            || json::trains(&design, &listing, tried),
        );
    }
    let search = if practical {
        sizing::practical_search
    } else {
        sizing::search
    };
    let outcome =
        search(&design, goal, &Progress::default()).map_err(|problem| named.complaint(problem))?;
    // A script takes every entry of `designs` for a find, so only text has the design in hand.
    let in_hand = match how.format {
        Format::Text => Some(&in_hand),
        Format::Json => None,
    };
    let listing = if practical {
        listings::practical(&design, &[], &outcome, in_hand)
    } else {
        listings::searched(&design, &[], &outcome)
    };
    printed(
        how,
        !outcome.designs.is_empty(),
        || whole(&listing, spell),
        || json::search(&design, &listing, &outcome),
    )
}

pub fn fit(input: &Input, how: Printing, spell: Spelling) -> Result<Output, CommandError> {
    let named = Named::open(input)?;
    let found = if named.design.is_planetary() {
        listings::fitting_sets(&named.design)
    } else {
        listings::fits(&named.design, &Progress::default())
    };
    let listing = found.map_err(|problem| named.complaint(problem))?;
    printed(
        how,
        !listing.rows.is_empty(),
        || whole(&listing, spell),
        || json::fits(&named.design, &listing),
    )
}

pub fn compare(input: &Input, how: Printing, spell: Spelling) -> Result<Output, CommandError> {
    let named = Named::of(input)?;
    let answer = named.answer()?;
    let comparisons = listings::compare(&answer).ok_or_else(|| {
        named.complaint(Problem::missing(Field::Power, "the power or the torque"))
    })?;
    printed(
        how,
        answer.passes(),
        || whole(&listings::joined(&comparisons), spell),
        || json::comparisons(&comparisons),
    )
}

pub fn side_by_side(
    input: &Input,
    others: &[PathBuf],
    how: Printing,
    spell: Spelling,
) -> Result<Output, CommandError> {
    let paths: Vec<&PathBuf> = [&input.design].into_iter().chain(others).collect();
    let mut answers = Vec::new();
    for path in &paths {
        let named = Named::read(path, &input.view)?.stage(input.stage, Train::stage_design)?;
        answers.push(named.answer()?);
    }
    let mut titled = Vec::new();
    for (path, answer) in paths.iter().zip(&answers) {
        let name = answer.design().name();
        let sharing = answers
            .iter()
            .filter(|other| other.design().name() == name)
            .count();
        // A name that is missing or shared would not tell the columns apart.
        if name.is_empty() || sharing > 1 {
            titled.push((text::printable(&path.to_string_lossy()), answer));
        } else {
            titled.push((name.to_owned(), answer));
        }
    }
    printed(
        how,
        answers.iter().all(Answer::passes),
        || whole(&listings::side_by_side(&titled), spell),
        || json::ratings(&answers),
    )
}

pub fn identify(request: &Identify, spell: Spelling) -> Result<Output, CommandError> {
    let usual = usual_design()?.units();
    let units = request
        .units
        .unwrap_or(listings::units_of_measurement(&request.outside, usual));
    let base = Design::default().with(&[(Field::Units, Some(Value::word(units)))]);
    let readings = listings::Readings {
        teeth: &request.teeth,
        outside: &request.outside,
        spans: request.span.iter().map(String::as_str).collect(),
        tip_helix: request.tip_helix.as_deref(),
        mate: request.mate.as_deref(),
        centers: request.centers.as_deref(),
    };
    let listing = listings::identified(&base, &readings).map_err(CommandError::Measurement)?;
    printed(
        request.printing,
        !listing.rows.is_empty(),
        || whole(&listing, spell),
        || json::identified(&base, &listing),
    )
}
