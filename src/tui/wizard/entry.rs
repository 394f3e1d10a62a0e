//! Typing into the field in focus, and picking from its table.

use super::Evaluated;
use crate::catalog::other_plastics;
use crate::design::job::{self, Reading};
use crate::design::{Change, Design, Field, Kind, MemberField, Value, names_a_peak, schedule};
use crate::geometry::Member;
use crate::rating::Factor;
use crate::rating::book::QualityScale;
use crate::sizing::Progress;
use crate::tui::dialogs::typed_bore;
use crate::tui::keys::Key;
use crate::tui::list::List;
use crate::tui::typing::{Typing, edit};
use crate::units::text::is_figure;
use crate::worksheet::listings::{self, Extent, ListRow, Listing};
use crossterm::event::KeyCode;
use tui_input::Input;

#[derive(Clone, Debug, Default)]
pub struct Entry {
    pub input: Option<Input>,
    /// What is wrong with the typing so far.
    pub message: Option<String>,
    /// Whether Enter has been refused over it.
    pub is_refused: bool,
    pub picker: Option<List>,
    /// Set when the table is to be made on another thread.
    pub wanted_picker: Option<Field>,
    /// What the typing comes to, if it is a job and not this field's value alone.
    pub job: Option<Reading>,
    /// To the questions that the job has raised so far.
    answers: Vec<usize>,
    /// What the picker highlighted when it opened: accepting that changes nothing.
    present: Vec<Change>,
}

/// What typed text means in a field. A table also takes a value of the user's own: a number in a table of machines
/// is Ko, and a hardness in the table of materials describes a steel. A load that is called a stall is the peak,
/// and a linear speed is a rack's.
fn meaning(design: &Design, field: Field, typed: &str) -> Result<Change, String> {
    let field = match field {
        Field::Power if names_a_peak(typed) => Field::Peak,
        Field::InputSpeed
            if matches!(
                design.parse(Field::OutputSpeed, typed),
                Ok(Value::Quantity(_))
            ) =>
        {
            Field::OutputSpeed
        }
        Field::Driver | Field::Driven if is_figure(typed) => {
            Field::Override(design.method(), Factor::Ko, Member::Pinion)
        }
        _ if is_figure(typed) && typed.to_lowercase().contains('h') => match hardness_of(field) {
            Some(hardness) if design.parse(hardness, typed).is_ok() => hardness,
            _ => field,
        },
        _ => field,
    };
    // Under a table of classes, a bare number can only be one of them.
    let is_by_class = design.method().conventions().quality_scale == QualityScale::Class;
    if field == Field::Quality
        && is_by_class
        && let Ok(class) = typed.trim_start_matches("class").trim().parse::<u8>()
    {
        return Ok((field, Some(design.parse(field, &format!("ISO {class}"))?)));
    }
    let follows = field == Field::Peak
        && design.takes_a_bare_peak_at_output()
        && !typed.to_lowercase().contains("input");
    let value = design.parse(field, typed)?;
    Ok((
        field,
        Some(if follows {
            design.parse(field, &format!("{typed} at the output"))?
        } else {
            value
        }),
    ))
}

/// `None` unless the field is a material.
fn hardness_of(field: Field) -> Option<Field> {
    match field {
        Field::Material(member) => Some(Field::Hardness(member)),
        Field::OfSet(member, MemberField::Material) => {
            Some(Field::OfSet(member, MemberField::Hardness))
        }
        _ => None,
    }
}

fn is_material(field: Field) -> bool {
    field.spec().kind == Kind::Material
}

/// Whether the field's table is that of the sets which give the ratio.
pub fn lists_sets(field: Field) -> bool {
    matches!(field, Field::OfSet(_, MemberField::Teeth))
}

pub fn has_table(field: Field) -> bool {
    listings::has_picker(field) || lists_sets(field)
}

/// Whether every row of the field's table takes a search for teeth.
fn is_slow(design: &Design, field: Field) -> bool {
    let is_of_the_arrangement = matches!(field, Field::Fixed | Field::SetInput);
    lists_sets(field)
        || is_of_the_arrangement
        || (!design.is_planetary() && listings::is_slow_picker(design, field))
}

/// The fields that a whole job may be typed in.
fn takes_a_job(field: Field) -> bool {
    matches!(
        field,
        Field::Power | Field::InputSpeed | Field::OutputSpeed | Field::Peak | Field::Teeth(_)
    )
}

/// A ratio goes to the reader too, since with an output speed it gives the input's. One value in the wrong field does not:
/// that field's own refusal says more.
fn as_job(design: &Design, field: Field, typed: &str, answers: &[usize]) -> Option<Reading> {
    let is_plain = meaning(design, field, typed).is_ok()
        && (!typed.contains(':') || design.is_chosen(Field::InputSpeed));
    if !takes_a_job(field) || is_plain {
        return None;
    }
    let reading = job::read(design, field, typed, answers);
    let is_no_job = reading.is_one_value || (reading.has_found_nothing() && answers.is_empty());
    (!is_no_job).then_some(reading)
}

/// The row for a typed value that no row of the table gives. One within a row's range goes by that row's name.
fn own_row(
    design: &Design,
    field: Field,
    listing: &Listing,
    change: Change,
    typed: &str,
) -> Option<ListRow> {
    let (meant, Some(value)) = &change else {
        return None;
    };
    let name = match listing.rows.iter().find(|row| row.spans(value)) {
        Some(row) => row.cells[0].clone(),
        None if *meant == field => "Your own".into(),
        None => meant.label(),
    };
    let shown = value.show(design.units(), design.method());
    let mut row = ListRow::new([format!("{name}: {shown}")], vec![change]);
    if let Some(Ok(schedule)) = schedule::read(typed) {
        row.detail = schedule.reading;
    }
    Some(row)
}

impl Entry {
    pub fn typed(&self) -> &str {
        self.input.as_ref().map_or("", |input| input.value().trim())
    }

    /// Whether there is typing or a table, for Esc to close.
    pub fn is_open(&self) -> bool {
        self.input.is_some() || self.picker.is_some()
    }

    /// Whether it may be the first words of a job, before any figure.
    pub fn begins_a_job(&self, field: Field) -> bool {
        takes_a_job(field) && self.job.is_none() && !self.typed().contains(char::is_numeric)
    }

    /// Whether a key is text or editing here, whatever else it is bound to.
    pub fn takes_as_text(&self, field: Field, key: Key) -> bool {
        self.input.is_some()
            && match key {
                Key::Plain(KeyCode::Char(':')) => {
                    // After a whole value with its unit, it opens the menu.
                    let is_whole = self.message.is_none()
                        && self.job.is_none()
                        && !self.typed().ends_with(char::is_numeric);
                    field.is_prose() || (takes_a_job(field) && !is_whole)
                }
                Key::Plain(KeyCode::Char('>'))
                    if takes_a_job(field) && self.typed().ends_with(['-', '=']) =>
                {
                    true
                }
                Key::Plain(KeyCode::Char('?' | '>')) => field.is_prose(),
                Key::Plain(KeyCode::Char('=')) => true,
                Key::Plain(code) => {
                    matches!(
                        code,
                        KeyCode::Left
                            | KeyCode::Right
                            | KeyCode::Home
                            | KeyCode::End
                            | KeyCode::Delete
                    )
                }
                Key::Ctrl(_) | Key::Alt(_) => false,
            }
    }

    pub fn open_picker(&mut self, accepted: &Evaluated, field: Field) {
        if self.picker.is_some() {
            return;
        }
        if is_slow(accepted.pair(), field) {
            self.wanted_picker = Some(field);
        } else {
            self.picker = listings::picker(
                accepted.table_design(field),
                field,
                Extent::Usual,
                &Progress::default(),
            )
            .map(List::new);
            self.highlight_present(accepted, field);
        }
    }

    /// Asks for the whole table in the place of a short list. Rating all its rows takes longer than a key may.
    pub fn widen_picker(&mut self, field: Field) {
        if self
            .picker
            .as_ref()
            .is_some_and(|picker| picker.listing.unlisted > 0)
        {
            self.wanted_picker = Some(field);
        }
    }

    /// Whether the list on the screen is about to give way to the whole table.
    pub fn is_widening(&self) -> bool {
        self.picker.is_some() && self.wanted_picker.is_some()
    }

    pub fn receive_picker(&mut self, accepted: &Evaluated, field: Field, listing: Listing) {
        self.picker = Some(List::new(listing));
        self.highlight_present(accepted, field);
        self.refilter(accepted, field);
    }

    /// Highlights the field's present value, as a row of its own if the table does not have it.
    fn highlight_present(&mut self, accepted: &Evaluated, field: Field) {
        let Some(picker) = &mut self.picker else {
            return;
        };
        picker.refilter("");
        let present = (field, accepted.value(field));
        if picker.highlight(&present)
            && let Some(row) = picker.highlighted()
        {
            self.present = row.changes.clone();
        } else {
            self.present = vec![present];
            let shown = accepted.field_text(field).unwrap_or("it open".into());
            picker.own = Some(ListRow::new(
                [format!("Keep {shown}")],
                self.present.clone(),
            ));
        }
    }

    /// New text replaces the value; an editing key starts from it. Returns whether anything changed.
    pub fn type_in(&mut self, accepted: &Evaluated, field: Field, typing: &Typing) -> bool {
        if typing.adds_text() {
            self.open_picker(accepted, field);
            self.widen_picker(field);
        } else if self.input.is_none() && has_table(field) {
            return false;
        }
        // New text replaces the value, and an editing key starts from it.
        let mut input = match &self.input {
            Some(input) => input.clone(),
            None if typing.adds_text() => Input::default(),
            None => Input::new(
                accepted
                    .value(field)
                    .as_ref()
                    .map(Value::written)
                    .unwrap_or_default(),
            ),
        };
        let has_changed = edit(&mut input, typing)
            || (self.input.is_none() && !typing.adds_text() && !input.value().is_empty());
        if has_changed {
            self.input =
                Some(input).filter(|input| !input.value().is_empty() || self.picker.is_none());
            self.refilter(accepted, field);
        }
        has_changed
    }

    fn refilter(&mut self, accepted: &Evaluated, field: Field) {
        let design = accepted.design_of(field);
        let typed = self.typed().to_owned();
        self.answers.clear();
        self.job = as_job(design, field, &typed, &[]);
        if typed.is_empty() {
            return self.highlight_present(accepted, field);
        }
        let Some(picker) = &mut self.picker else {
            return;
        };
        picker.refilter(&typed);
        match meaning(design, field, &typed) {
            // `8` must never pick "0-800 ft/min" for a user who meant A8 or Q8.
            Err(_) if is_figure(&typed) && !is_material(field) => picker.shown.clear(),
            // Enter must not take a row that only sounds like it.
            Err(_) if is_material(field) && other_plastics::is_named(&typed) => {
                picker.shown.clear()
            }
            Err(_) => {}
            Ok(change) => {
                // A figure is seen among its neighbours, as in the book. Only a material has figures in its name.
                let is_in_table = picker.listing.rows.iter().any(|row| row.gives(&change));
                if is_in_table && is_figure(&typed) && !is_material(field) {
                    picker.refilter("");
                }
                if !picker.highlight(&change) {
                    picker.own = own_row(design, field, &picker.listing, change, &typed);
                }
            }
        }
    }

    /// Reads the job again, with the answer to its first open question.
    pub fn answer(&mut self, design: &Design, field: Field, answer: usize) {
        self.answers.push(answer);
        self.job = as_job(design, field, self.typed(), &self.answers);
    }

    /// Whether the typing is a job, or several words that were meant as one.
    pub fn is_meant_as_a_job(&self, field: Field) -> bool {
        self.job.is_some() || (takes_a_job(field) && self.typed().split(' ').count() > 2)
    }

    /// What Enter would change.
    pub fn pending(&self, design: &Design, field: Field) -> Result<Vec<Change>, String> {
        let typed = self.typed();
        match (
            self.picker.as_ref().and_then(List::highlighted),
            &self.input,
        ) {
            (Some(offer), _) if typed.is_empty() && offer.changes == self.present => Ok(Vec::new()),
            (Some(offer), _) => Ok(offer.changes.clone()),
            (None, None) => Ok(Vec::new()),
            (None, Some(_)) if typed.is_empty() => Ok(vec![(field, None)]),
            (None, Some(_)) => match &self.job {
                Some(reading) => Ok(reading.all_changes(design)),
                None => match meaning(design, field, typed) {
                    Ok(change) => Ok(vec![change]),
                    Err(cause) => {
                        typed_bore::read_in_field(design, field, typed).unwrap_or(Err(cause))
                    }
                },
            },
        }
    }
}
