//! The `read` command: from typed figures or a pasted table to a design file.

use crate::cli::arguments::{Printing, View};
use crate::cli::error::CommandError;
use crate::cli::output::{Output, printed};
use crate::cli::source::Source;
use crate::design::file::{self, LARGEST_FILE};
use crate::design::{Design, Field, Value, job, table, values};
use crate::export::json;
use crate::export::text::Spelling;
use crate::store::disk;
use crate::units::text;
use crate::yaml;

struct Outcome {
    design: Design,
    unread: Vec<String>,
    questions: Vec<String>,
    notes: Vec<String>,
}

pub fn read(
    words: &[String],
    view: &View,
    how: Printing,
    spell: Spelling,
) -> Result<Output, CommandError> {
    let typed = if words == ["-"] {
        standard_input()?
    } else {
        words.join(" ")
    };
    if typed.trim().is_empty() {
        return Err(CommandError::NothingToRead);
    }
    let mut blank = view.apply(&Design::default());
    if let Some(units) = view.units {
        blank.change(Field::Units, Some(Value::word(units)));
    }
    let outcome = if table::is_table(&typed) {
        of_table(&blank, &typed)
    } else {
        of_line(&blank, &typed)
    };
    let is_whole = outcome.unread.is_empty() && outcome.questions.is_empty();
    let as_json = || json::reading(&outcome.design, &outcome.unread, &outcome.questions);
    printed(how, is_whole, || as_file(&outcome, spell), as_json)
}

fn standard_input() -> Result<String, CommandError> {
    let bytes = disk::read_from(std::io::stdin().lock(), LARGEST_FILE).map_err(|cause| {
        CommandError::Unreadable {
            origin: Source::Stdin.name(),
            cause,
        }
    })?;
    yaml::decode(&bytes).map_err(CommandError::InputNotText)
}

fn of_line(blank: &Design, typed: &str) -> Outcome {
    let reading = job::read(blank, Field::Power, typed, &[]);
    let mut design = blank.clone();
    if let Some(system) = reading.system
        && !design.is_chosen(Field::Units)
    {
        design.change(Field::Units, Some(Value::word(system)));
    }
    // A force needs no label when it stands alone, as in the wizard's first field. A bare number would be a guess.
    if !reading.unread.is_empty()
        && typed.contains(char::is_alphabetic)
        && let Ok(load) = values::parse(Field::Power, typed, design.units(), None)
    {
        design.change(Field::Power, Some(load));
        return Outcome {
            design,
            unread: Vec::new(),
            questions: Vec::new(),
            notes: Vec::new(),
        };
    }
    let mut questions = Vec::new();
    for question in &reading.questions {
        questions.push(format!(
            "{} The likelier answer: {}.",
            question.text, question.answers[0]
        ));
    }
    for pick in &reading.picks {
        questions.push(format!(
            "Which row of the table for `{}` is `{}`?",
            pick.field.path(0),
            pick.phrase
        ));
    }
    Outcome {
        design: design.with(&reading.all_changes(blank)),
        unread: reading.unread,
        questions,
        notes: reading.notes,
    }
}

fn of_table(blank: &Design, pasted: &str) -> Outcome {
    let reading = table::read(pasted, blank);
    let mut design = blank.clone();
    design.change(Field::Cycle, reading.cycle);
    if !reading.unread.is_empty() {
        design = design.with(&[blank.noting_unread(&reading.unread)]);
    }
    Outcome {
        design,
        unread: reading.unread,
        questions: reading.questions,
        notes: Vec::new(),
    }
}

/// The questions and the notes are comments, so that `rate -` takes it as it is.
fn as_file(outcome: &Outcome, spell: Spelling) -> String {
    let mut file = file::write(&outcome.design);
    for comment in outcome.questions.iter().chain(&outcome.notes) {
        file += &format!("# {}\n", text::printable(comment));
    }
    spell(&file).into_owned()
}
