//! Questions that take a line of text or a yes: names, paths and confirmations.

use super::app::App;
use super::entry::{self, Typing};
use super::keys::{Action, Key};
use super::popup::Popup;
use super::work::Task;
use crate::design::{Design, Field, Value};
use crate::export::drawing::{self, Subject};
use crate::export::report;
use crate::store::disk::Access;
use crate::store::{Listed, Store, handover, rescue};
use crate::units::{Word, text};
use crossterm::event::KeyCode;
use std::path::Path;
use tui_input::Input;

#[derive(Clone)]
pub struct Prompt {
    pub question: Question,
    pub input: Input,
    /// While set, new text replaces the offered answer.
    pub is_untouched: bool,
    pub error: Option<String>,
}

#[derive(Clone)]
pub enum Question {
    Rename(Listed),
    Delete(Listed),
    Centers,
    Bore(Subject),
    Path(Export),
    /// The prompt's input holds the path.
    Overwrite(Export),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Export {
    Report,
    /// With the bore's diameter in inches.
    Drawing(Subject, Option<f64>),
    Copy,
    /// A copy, because the session cannot be saved and the user is leaving.
    Rescue,
}

impl Export {
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Report => &["html", "md", "csv"],
            Self::Drawing(..) => &["dxf", "svg"],
            Self::Copy | Self::Rescue => &["yaml"],
        }
    }
}

impl Prompt {
    pub fn popup(question: Question, offered: &str) -> Option<Popup> {
        Some(Popup::Prompt(Self { question, input: Input::new(offered.into()), is_untouched: true, error: None }))
    }

    pub fn is_yes_or_no(&self) -> bool {
        matches!(self.question, Question::Delete(_) | Question::Overwrite(_))
    }

    /// Its title and its question.
    pub fn wording(&self) -> (&'static str, String) {
        match &self.question {
            Question::Rename(session) => ("Rename", format!("A new name for `{}`:", session.name)),
            Question::Delete(session) => {
                ("Delete", format!("Delete `{}`? It can be brought back. (y/n)", session.name))
            }
            Question::Centers => ("Fit to centres", "The centre distance, as 6.5 in or 160 mm:".into()),
            Question::Bore(_) => ("Draw", "The bore's diameter, or nothing for none:".into()),
            Question::Path(Export::Rescue) => {
                ("Not saved", "The session cannot be saved. Enter writes the design to another place and leaves. ^C again leaves at once, with a copy wherever one can be written.".into())
            }
            Question::Path(export) => ("Export", format!("The file to write (.{}):", export.extensions().join(", ."))),
            Question::Overwrite(_) => ("Export", format!("{} exists. Overwrite it? (y/n)", self.input.value())),
        }
    }
}

impl App {
    pub(super) fn ask_path(&mut self, export: Export) {
        let stem = text::file_stem(self.wizard().map_or("", |wizard| wizard.design().name()));
        let name = match export {
            Export::Drawing(subject, _) if subject != Subject::Pair => format!("{stem}-{}", subject.word()),
            _ => stem.clone(),
        };
        let name = format!("{name}.{}", export.extensions()[0]);
        let home = self.store.as_ref().ok().map(Store::home);
        let refuge = (export == Export::Rescue).then(|| rescue::paths(home, &stem).into_iter().next());
        let path = refuge.flatten().unwrap_or(name.into());
        self.popup = Prompt::popup(Question::Path(export), &path.to_string_lossy());
    }

    pub(super) fn prompt_key(&mut self, mut prompt: Prompt, action: Option<Action>, typing: &Typing) {
        let said = |wanted: char| matches!(typing, Typing::Key(Key::Plain(KeyCode::Char(c))) if c.eq_ignore_ascii_case(&wanted));
        let action = action.filter(|_| !typing.adds_text());
        let is_no = action == Some(Action::Cancel) || (prompt.is_yes_or_no() && said('n'));
        let is_yes = if prompt.is_yes_or_no() { said('y') } else { action == Some(Action::Accept) };
        prompt.error = None;
        match prompt.question {
            Question::Overwrite(export) if is_no => prompt.question = Question::Path(export),
            _ if is_no => return self.stay(),
            _ if is_yes => match self.answer(&prompt) {
                Ok(()) => return,
                Err(cause) => {
                    prompt.error = Some(cause);
                    if let Question::Overwrite(export) = prompt.question {
                        prompt.question = Question::Path(export);
                    }
                }
            },
            _ if prompt.is_yes_or_no() => {}
            Question::Path(export) if action == Some(Action::Next) => {
                let (path, known) = (Path::new(prompt.input.value()), export.extensions());
                let place = known.iter().position(|&known| path.extension().is_some_and(|own| own == known));
                let next = known[place.map_or(0, |place| (place + 1) % known.len())];
                prompt.input = Input::new(path.with_extension(next).to_string_lossy().into());
            }
            _ => {
                if prompt.is_untouched && typing.adds_text() {
                    prompt.input.reset();
                }
                prompt.is_untouched &= !entry::edit(&mut prompt.input, typing);
            }
        }
        self.popup = Some(Popup::Prompt(prompt));
    }

    fn answer(&mut self, prompt: &Prompt) -> Result<(), String> {
        let typed = prompt.input.value().trim();
        match &prompt.question {
            Question::Rename(session) => {
                let Value::Text(name) = Design::default().parse(Field::Name, typed)? else { return Ok(()) };
                if name.is_empty() {
                    return Err("give a name".into());
                }
                if name != session.name {
                    self.store.clone()?.rename(session, &name)?;
                    self.relist(Some(name));
                }
            }
            Question::Delete(session) => {
                self.store.clone()?.delete(session)?;
                self.relist(None);
                self.notice =
                    Some(format!("Deleted `{}`. {} brings it back.", session.name, Action::Undelete.key_name()));
            }
            Question::Centers => {
                let centers = self.wizard().map(|wizard| wizard.design().parse(Field::Centers, typed)).transpose()?;
                self.start(Task::Fits { fixing: vec![(Field::Centers, centers)] });
            }
            Question::Bore(subject) => {
                let sheet = self.sheet().ok_or("there is nothing to draw")?;
                let bore = (!typed.is_empty()).then(|| drawing::bore(sheet, typed)).transpose()?;
                drawing::check_bores(sheet, *subject, [bore; 2])?;
                self.ask_path(Export::Drawing(*subject, bore));
            }
            Question::Path(_) if typed.is_empty() => return Err("give a file's name".into()),
            &(Question::Path(export) | Question::Overwrite(export)) => {
                let mut path = handover::typed_path(typed);
                if path.extension().is_none() {
                    path.set_extension(export.extensions()[0]);
                }
                let content = self.content(export, &path)?;
                if !prompt.is_yes_or_no() && path.symlink_metadata().is_ok() {
                    self.popup = Prompt::popup(Question::Overwrite(export), &path.to_string_lossy());
                } else {
                    self.exported(export, handover::export(&path, &content, &self.access(export))?);
                }
            }
        }
        Ok(())
    }

    fn access(&self, export: Export) -> Access {
        match (export, &self.store, self.saving()) {
            (Export::Rescue, ..) => Access::Private,
            (Export::Copy, Ok(store), Some(saving)) => Access::like(&store.path_of(&saving.name)),
            _ => Access::Usual,
        }
    }

    fn content(&self, export: Export, path: &Path) -> Result<String, String> {
        let sheet = || self.sheet().ok_or("the design cannot be rated yet");
        match export {
            Export::Report => report::report(sheet()?, path),
            Export::Drawing(subject, bore) => drawing::drawing(sheet()?, subject, [bore; 2], path),
            Export::Copy | Export::Rescue => Ok(self.saving().map(|saving| saving.text()).unwrap_or_default()),
        }
    }

    fn exported(&mut self, export: Export, [full, fetch]: [String; 2]) {
        if export == Export::Rescue {
            return self.rescued(&full);
        }
        self.fetch_commands.retain(|older| *older != fetch);
        self.fetch_commands.push(fetch);
        self.exported = Some(full);
    }
}
