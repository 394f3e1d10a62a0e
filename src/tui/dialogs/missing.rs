//! Asks for the sizes that a maker needs and nobody gave, before a shop sheet or a solid is written.

use super::{Export, Prompt, Question, Reply, typed_bore};
use crate::design::{Change, Design, Field, Value};
use crate::export::drawing::Subject;
use crate::geometry::{Member, Play};
use crate::tui::keys::Action;
use crate::tui::typing::{Typing, edit};
use crate::units::Dim;
use crate::worksheet::{Answer, StageSheet, Worksheet};
use std::path::Path;
use std::rc::Rc;
use tui_input::Input;

const SHEETS: [&str; 4] = ["html", "htm", "md", "markdown"];
const SOLIDS: [&str; 4] = ["stl", "3mf", "step", "stp"];

#[derive(Clone)]
pub struct MissingSizes {
    /// The file that is to be written.
    pub path: Prompt,
    pub rows: Vec<MissingSize>,
    pub cursor: usize,
    /// Why the last Enter wrote nothing.
    pub objection: Option<String>,
    /// Whether the user has been told that these sizes fail the design.
    pub is_warned: bool,
}

#[derive(Clone)]
pub struct MissingSize {
    pub label: String,
    /// What holds if it is left empty.
    pub assumed: String,
    pub hint: String,
    pub input: Input,
    /// While set, new text replaces the offered answer.
    pub is_untouched: bool,
    /// As its mesh has it.
    field: Field,
    mesh: Rc<Worksheet>,
}

/// What the file would hold, if it is one that a part is made from as it stands.
fn subject_of(path: &Prompt) -> Option<Subject> {
    let Question::Path(export) = path.question else {
        return None;
    };
    let typed = path.input.value().trim();
    if typed.is_empty() {
        return None;
    }
    let extension = match Path::new(typed).extension() {
        Some(extension) => extension.to_string_lossy().to_lowercase(),
        None => export.extensions()[0].into(),
    };
    match export {
        Export::ShopSheet if SHEETS.contains(&extension.as_str()) => Some(Subject::Pair),
        Export::Drawing(subject) if SOLIDS.contains(&extension.as_str()) => Some(subject),
        _ => None,
    }
}

/// Whether the file has the member that this size is of.
fn bears_on(field: Field, subject: Subject) -> bool {
    if let Field::OfSet(member, _) = field {
        return subject
            .in_set()
            .is_ok_and(|only| only.is_none_or(|only| only == member));
    }
    match field.spec().member {
        Some(Member::Pinion) => subject != Subject::Gear,
        Some(Member::Gear) => subject != Subject::Pinion,
        None => subject != Subject::Pinion || !matches!(field, Field::Stroke | Field::PitchHeight),
    }
}

/// Only what has been worked out is offered. Enter would pass off any other figure as the user's own.
fn offer(stage: &StageSheet, sheet: &Worksheet, field: Field) -> Option<Value> {
    match field {
        Field::Backlash => {
            // One backlash serves both meshes of a set.
            let inches = |value: &Value| match value {
                Value::Quantity(length) => length.internal(),
                _ => 0.0,
            };
            let offers = stage
                .meshes()
                .iter()
                .filter_map(|mesh| mesh.offered_backlash());
            offers.max_by(|a, b| inches(a).total_cmp(&inches(b)))
        }
        Field::Rim(Member::Gear) => sheet.offered_ring_rim(),
        Field::Face if sheet.rated().is_some() => {
            sheet.design.effective(field, Some(&sheet.solved))
        }
        _ => None,
    }
}

fn hint(sheet: &Worksheet, field: Field) -> String {
    if let Field::Bore(_) = field {
        return typed_bore::HINT.into();
    }
    let help = sheet.design.help(field);
    let (Field::Backlash, Some(play)) = (field, Play::of(&sheet.gears())) else {
        return help.into();
    };
    let Some(usual) = play.usual else {
        return help.into();
    };
    let usual = sheet.show_briefly(Dim::Length, usual);
    let runout = match play.to_runout {
        Some(loss) => format!(
            "and the {} that the worst runout takes",
            sheet.show_briefly(Dim::Length, loss)
        ),
        None => "but the runout of these gears is not known".into(),
    };
    format!("Our offer covers the usual least of {usual}, {runout}.")
}

impl MissingSize {
    /// Empty if nothing is typed.
    fn changes(&self, design: &Design) -> Result<Vec<Change>, String> {
        let typed = self.input.value().trim();
        if typed.is_empty() {
            return Ok(Vec::new());
        }
        let changes = match self.field {
            Field::Bore(member) => typed_bore::read(design, member, typed)?,
            field => vec![(field, Some(design.parse(field, typed)?))],
        };
        Ok(changes
            .into_iter()
            .map(|change| self.mesh.in_whole(change))
            .collect())
    }
}

impl MissingSizes {
    pub fn are_wanted_by(path: &Prompt) -> bool {
        subject_of(path).is_some()
    }

    /// `None` if the file lacks nothing. A solid is of the open stage alone, and a sheet of them all.
    pub fn before(path: &Prompt, answer: &Answer, open_stage: Option<usize>) -> Option<Self> {
        let subject = subject_of(path)?;
        let is_sheet = matches!(path.question, Question::Path(Export::ShopSheet));
        let mut rows = Vec::new();
        for sheet in answer.meshes() {
            if !is_sheet && open_stage.is_some() && open_stage != sheet.stage {
                continue;
            }
            let stage = &answer.stages()[sheet.stage.unwrap_or(0)];
            for assumed in sheet.assumed() {
                let field = assumed.field;
                let in_stage = sheet.design.field_in_set(field);
                if sheet.gears().meshed.is_some() && !bears_on(in_stage, subject) {
                    continue;
                }
                // Both meshes of a set have its planet and its face.
                let is_asked = |row: &MissingSize| {
                    row.mesh.stage == sheet.stage
                        && row.mesh.design.field_in_set(row.field) == in_stage
                };
                if rows.iter().any(is_asked) {
                    continue;
                }
                let mut label = sheet.design.label(field);
                if let Some(place) = sheet.stage {
                    label = format!("Stage {}: {}", place + 1, label.to_lowercase());
                }
                let offered = offer(stage, sheet, field).map(|value| value.written());
                rows.push(MissingSize {
                    label,
                    assumed: assumed.message,
                    hint: hint(sheet, field),
                    input: Input::new(offered.unwrap_or_default()),
                    is_untouched: true,
                    field,
                    mesh: sheet.clone(),
                });
            }
        }
        if rows.is_empty() {
            return None;
        }
        Some(Self {
            path: path.clone(),
            rows,
            cursor: 0,
            objection: None,
            is_warned: false,
        })
    }

    pub fn key(&mut self, action: Option<Action>, typing: &Typing) -> Reply {
        // `:` and `?` are text here.
        let action = if typing.adds_text() { None } else { action };
        let count = self.rows.len();
        let row = &mut self.rows[self.cursor];
        match action {
            Some(Action::Accept) => return Reply::Answered,
            Some(Action::Cancel) => return Reply::Close,
            Some(Action::Down | Action::Next) => self.cursor = (self.cursor + 1) % count,
            Some(Action::Up | Action::Previous) => self.cursor = (self.cursor + count - 1) % count,
            Some(Action::Reset) => row.input.reset(),
            _ => {
                if row.is_untouched && typing.adds_text() {
                    row.input.reset();
                }
                row.is_untouched &= !edit(&mut row.input, typing);
            }
        }
        self.objection = None;
        self.is_warned = false;
        Reply::Stay
    }

    /// What has been typed or offered. If a row cannot be read, the cursor goes to it.
    pub fn changes(&mut self, design: &Design) -> Result<Vec<Change>, String> {
        let mut changes = Vec::new();
        for (place, row) in self.rows.iter().enumerate() {
            match row.changes(design) {
                Ok(of_row) => changes.extend(of_row),
                Err(cause) => {
                    self.cursor = place;
                    return Err(format!("{}: {cause}", row.label));
                }
            }
        }
        Ok(changes)
    }
}
