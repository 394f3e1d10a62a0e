//! The whole state of the interface, and the events that change it.

use super::entry::{self, Entry, Typing};
use super::home::HomeScreen;
use super::keys::{Action, Input, Key, Scope};
use super::opening::{Home, Opening};
use super::popup::{Popup, Table};
use super::prompt::Export;
use super::saving::Saving;
use super::theme::Theme;
use super::wizard::{Evaluated, Wizard};
use super::work::{Busy, Made, Task, Work};
use crate::sizing::Progress;
use crate::store::{Digest, Job, Listed, Report, Session, handover};
use crate::units::text;
use crate::worksheet::Worksheet;
use crossterm::event::KeyCode;
use std::collections::HashMap;
use std::path::PathBuf;
use std::rc::Rc;
use std::time::SystemTime;

/// The fewest columns and rows that the wizard can be used in.
pub const LEAST_SIZE: (u16, u16) = (60, 18);

pub enum Event {
    Key(Key),
    Paste(String),
    /// The screen is no longer as it was drawn.
    Redraw,
    /// Columns and rows.
    Resize(u16, u16),
    Saved(Report),
    /// With why the folder could not be read, if so.
    Sessions(Vec<Listed>, Option<String>),
    Digests(Vec<(Listed, Digest)>),
    /// Work has ended; the progress says which.
    Made(Progress, Result<Made, String>),
    /// Work has gone on for another moment.
    Tick,
    /// A signal, or the terminal is gone.
    Stop,
}

/// Work that would hold up a key, left for the runtime to start.
pub enum Effect {
    Attach(Session),
    Save(Job),
    /// With the files that have been rated already, each by when it was saved.
    ListSessions(HashMap<PathBuf, SystemTime>),
    Work(Work, Progress),
    Redraw,
}

pub enum Screen {
    Home(HomeScreen),
    Wizard(Box<Wizard>, Saving),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Destination {
    Home,
    Exit,
}

/// A slow link can split an arrow key into Esc, `[` or `O`, and a letter.
#[derive(Default)]
enum Escape {
    #[default]
    None,
    Seen(Box<Closed>),
    /// The `O` has been typed, since it may as well begin a word.
    Lettered(Box<Closed>),
    Sequence(Box<Closed>, String),
}

/// What an Esc closed, to be put back if it was no Esc after all.
struct Closed {
    popup: Option<Popup>,
    entry: Option<(Entry, Option<Rc<Evaluated>>)>,
    alert: Option<String>,
    work: Option<Work>,
}

pub struct App {
    pub screen: Screen,
    pub popup: Option<Popup>,
    pub busy: Option<Busy>,
    /// Shown until the next key.
    pub notice: Option<String>,
    /// Shown until Esc.
    pub alert: Option<String>,
    pub theme: Theme,
    pub size: (u16, u16),
    pub effects: Vec<Effect>,
    pub is_done: bool,
    /// Printed once the terminal is restored.
    pub farewell: Option<String>,
    /// The path of the export just written, shown until the next key.
    pub exported: Option<String>,
    /// An scp line for each export, the latest last. They are printed on leaving, where they can be copied whole.
    pub fetch_commands: Vec<String>,
    pub(super) store: Home,
    /// Set while the last save is awaited.
    leaving: Option<Destination>,
    escape: Escape,
    /// Keys that came before the list that they were meant for.
    early_keys: Vec<Input>,
}

impl App {
    pub fn new(store: Home, opening: Option<Opening>, theme: Theme) -> Self {
        let mut app = Self {
            screen: Screen::Home(HomeScreen::default()),
            popup: None,
            notice: None,
            busy: None,
            alert: None,
            theme,
            size: (80, 24),
            effects: Vec::new(),
            is_done: false,
            farewell: None,
            exported: None,
            fetch_commands: Vec::new(),
            store,
            leaving: None,
            escape: Escape::None,
            early_keys: Vec::new(),
        };
        match opening {
            Some(opening) => app.open(opening),
            None => app.relist(None),
        }
        app.keep_up();
        app
    }

    pub fn wizard(&self) -> Option<&Wizard> {
        if let Screen::Wizard(wizard, _) = &self.screen { Some(wizard) } else { None }
    }

    pub(super) fn wizard_mut(&mut self) -> Option<&mut Wizard> {
        if let Screen::Wizard(wizard, _) = &mut self.screen { Some(wizard) } else { None }
    }

    pub fn saving(&self) -> Option<&Saving> {
        if let Screen::Wizard(_, saving) = &self.screen { Some(saving) } else { None }
    }

    /// The accepted design's worksheet.
    pub fn sheet(&self) -> Option<&Worksheet> {
        self.wizard()?.accepted.sheet()
    }

    pub fn scope(&self) -> Scope {
        if self.wizard().is_some() { Scope::Wizard } else { Scope::Home }
    }

    pub(super) fn open(&mut self, opening: Opening) {
        let wizard = Wizard::new(opening.design, opening.place.as_deref());
        let saving = Saving::new(&wizard, &opening.session.name, opening.saves_at_once || opening.session.is_on_disk());
        self.screen = Screen::Wizard(Box::new(wizard), saving);
        self.alert = opening.notice;
        self.effects.push(Effect::Attach(opening.session));
    }

    /// Shows the home screen with the sessions read afresh.
    pub(super) fn relist(&mut self, wanted: Option<String>) {
        let old = if let Screen::Home(home) = &mut self.screen { std::mem::take(home) } else { HomeScreen::default() };
        self.effects.push(Effect::ListSessions(old.rated()));
        self.screen = Screen::Home(HomeScreen { sessions: None, wanted, ..old });
    }

    pub(super) fn start(&mut self, task: Task) {
        if let Some(design) = self.wizard().map(|wizard| wizard.design().clone()) {
            self.resume_work(Work { design, task });
        }
    }

    fn resume_work(&mut self, work: Work) {
        let progress = Progress::default();
        self.effects.push(Effect::Work(work.clone(), progress.clone()));
        self.busy = Some(Busy { work, progress, is_shown: false });
    }

    fn finish_work(&mut self, made: Result<Made, String>) {
        self.busy = None;
        match made {
            Ok(Made::Table(listing, purpose)) => self.open_table(Table::new(listing, purpose)),
            Ok(Made::Picker(listing)) => {
                self.wizard_mut().into_iter().for_each(|wizard| wizard.receive_picker(listing.clone()))
            }
            Err(cause) => {
                self.close_popup();
                self.notice = Some(cause);
            }
        }
        self.catch_up();
    }

    fn catch_up(&mut self) {
        for input in std::mem::take(&mut self.early_keys) {
            self.take(input);
            self.keep_up();
        }
    }

    fn take(&mut self, input: Input) {
        let is_waiting = self.busy.is_some() || matches!(&self.screen, Screen::Home(home) if home.sessions.is_none());
        match input {
            Input::Key(key @ Key::Plain(KeyCode::Esc)) if self.busy.is_some() => self.receive(key),
            Input::Key(key)
                if !is_waiting || matches!(Action::of(key, self.scope()), Some(Action::Quit | Action::Redraw)) =>
            {
                self.receive(key)
            }
            Input::Paste(text) if !is_waiting => self.dispatch(None, &Typing::Paste(&text)),
            _ => self.early_keys.push(input),
        }
    }

    /// Returns whether the screen may have changed.
    pub fn handle(&mut self, event: Event) -> bool {
        let mut is_news = true;
        match (event, &mut self.screen) {
            (Event::Key(key), _) => self.take(Input::Key(key)),
            (Event::Paste(text), _) => self.take(Input::Paste(text)),
            (Event::Resize(columns, rows), _) => self.size = (columns, rows),
            (Event::Redraw, _) => self.effects.push(Effect::Redraw),
            (Event::Stop, _) => self.is_done = true,
            (Event::Saved(report), Screen::Wizard(_, saving)) => {
                let face = |saving: &Saving| (saving.name.clone(), saving.status(), saving.failure.clone());
                let (before, notice) = (face(saving), saving.reported(report));
                is_news = before != face(saving) || notice.is_some() || self.leaving.is_some();
                self.alert = notice.or(self.alert.take());
            }
            (Event::Sessions(sessions, trouble), Screen::Home(home)) => {
                home.receive(sessions);
                self.alert = trouble.map(|cause| text::sentence(&cause)).or(self.alert.take());
                self.catch_up();
            }
            (Event::Digests(digests), Screen::Home(home)) => {
                home.digests.extend(digests.into_iter().map(|(file, digest)| (file.path, (file.modified, digest))))
            }
            (Event::Made(progress, made), _)
                if self.busy.as_ref().is_some_and(|busy| busy.progress.is_of_same_job(&progress)) =>
            {
                self.finish_work(made)
            }
            (Event::Tick, _) => self.busy.iter_mut().for_each(|busy| busy.is_shown = true),
            _ => is_news = false,
        }
        self.keep_up();
        is_news
    }

    fn receive(&mut self, key: Key) {
        let action = Action::of(key, self.scope());
        if let Some(action @ (Action::Quit | Action::Redraw)) = action {
            return self.interrupt(action);
        }
        match (std::mem::take(&mut self.escape), key) {
            (Escape::Seen(closed), Key::Plain(KeyCode::Char('['))) => {
                self.escape = Escape::Sequence(closed, String::new());
            }
            (Escape::Seen(closed), Key::Plain(KeyCode::Char('O'))) => {
                self.dispatch(action, &Typing::Key(key));
                self.escape = Escape::Lettered(closed);
            }
            (Escape::Lettered(closed), Key::Plain(KeyCode::Char(c @ ('A'..='D' | 'F' | 'H')))) => {
                self.reopen(*closed, &c.to_string())
            }
            (_, Key::Alt(code)) if entry::request(key).is_none() => {
                // Taken as Esc and a letter, it would throw the typing away.
                if !self.is_typing() {
                    [KeyCode::Esc, code].into_iter().for_each(|code| self.receive(Key::Plain(code)));
                }
            }
            (Escape::Sequence(closed, tail), Key::Plain(KeyCode::Char(c))) if c.is_ascii_digit() || c == ';' => {
                self.escape = Escape::Sequence(closed, format!("{tail}{c}"));
            }
            (Escape::Sequence(closed, tail), Key::Plain(KeyCode::Char(c))) => {
                self.reopen(*closed, &format!("{tail}{c}"))
            }
            _ => {
                if key == Key::Plain(KeyCode::Esc) {
                    let entry = self.wizard().map(|wizard| (wizard.entry.clone(), wizard.preview.clone()));
                    let (popup, alert, work) =
                        (self.popup.clone(), self.alert.take(), self.busy.take().map(|busy| busy.work.clone()));
                    let stops_work = work.is_some();
                    self.escape = Escape::Seen(Box::new(Closed { popup, entry, alert, work }));
                    if stops_work {
                        return self.early_keys.clear();
                    }
                }
                self.dispatch(action, &Typing::Key(key));
            }
        }
    }

    fn is_typing(&self) -> bool {
        match &self.popup {
            Some(Popup::Table(table)) => !table.input.value().is_empty(),
            Some(Popup::Prompt(prompt)) => !prompt.is_untouched,
            _ => self.wizard().is_some_and(|wizard| !wizard.typed().is_empty()),
        }
    }

    /// Takes an Esc back, since with `tail` it spelt another key.
    fn reopen(&mut self, Closed { popup, entry, alert, work }: Closed, tail: &str) {
        (self.popup, self.alert) = (popup, alert);
        if let (Some(wizard), Some(entry)) = (self.wizard_mut(), entry) {
            (wizard.entry, wizard.preview) = entry;
        }
        work.into_iter().for_each(|work| self.resume_work(work));
        Key::from_sequence(tail).into_iter().for_each(|key| self.take(Input::Key(key)));
    }

    fn dispatch(&mut self, action: Option<Action>, typing: &Typing) {
        // Nothing that cannot be seen may be changed.
        if self.size.0 < LEAST_SIZE.0 || self.size.1 < LEAST_SIZE.1 {
            return;
        }
        (self.notice, self.exported) = (None, None);
        if let Some(popup) = self.popup.take() {
            return self.popup_key(popup, action, typing);
        }
        let is_text = |wizard: &Wizard| matches!(typing, Typing::Key(key) if wizard.takes_as_text(*key));
        match (action, self.wizard_mut()) {
            (_, Some(wizard)) if action.is_none() || is_text(wizard) => {
                if !wizard.type_in(typing) && typing.adds_text() {
                    self.notice = Some(format!(
                        "Nothing to type here. {} lists every command and field.",
                        Action::Menu.key_name()
                    ));
                }
            }
            (Some(action), _) => self.perform(action),
            (None, _) => {}
        }
    }

    /// The two actions that work whatever is open.
    pub(super) fn interrupt(&mut self, action: Action) {
        match action {
            Action::Redraw => self.effects.push(Effect::Redraw),
            // A second time does not wait; the runtime then puts an unsaved design where it can.
            _ if self.leaving == Some(Destination::Exit) => self.is_done = true,
            _ => self.leave_for(Destination::Exit),
        }
    }

    pub(super) fn leave_for(&mut self, destination: Destination) {
        self.close_popup();
        (self.busy, self.early_keys) = (None, Vec::new());
        // Half a note is worth keeping; half a number is a wrong number.
        match self.wizard_mut().filter(|wizard| !wizard.typed().is_empty()) {
            Some(wizard) if wizard.is_on_prose() => drop(wizard.leave()),
            Some(wizard) => {
                self.farewell =
                    Some(format!("`{}` was typed but not entered, so it is left out.", text::excerpt(wizard.typed())))
            }
            None => {}
        }
        self.leaving = Some(destination);
        if self.saving().is_some_and(|saving| !saving.is_at_rest()) {
            self.notice = Some(format!("Waiting for the disk. {} leaves at once.", Action::Quit.key_name()));
        }
    }

    pub(super) fn stay(&mut self) {
        (self.leaving, self.farewell) = (None, None);
    }

    pub(super) fn rescued(&mut self, path: &str) {
        self.farewell =
            Some(format!("The design is in {path}. To go on with it:\n  gearwright resume {}", handover::quoted(path)));
        if let Screen::Wizard(_, saving) = &mut self.screen {
            saving.write_off();
        }
    }

    /// After every event: saves what has changed, and leaves once nothing would be lost by it.
    fn keep_up(&mut self) {
        if let Some(field) = self.wizard_mut().and_then(|wizard| wizard.entry.wanted_picker.take()) {
            self.start(Task::Picker(field));
        }
        if let Screen::Wizard(wizard, saving) = &mut self.screen {
            self.effects.extend(saving.job(wizard).map(Effect::Save));
        }
        match (self.leaving, self.saving()) {
            (None, _) => {}
            (_, Some(saving)) if !saving.is_at_rest() => {}
            (_, Some(saving)) if saving.is_behind() => {
                self.notice = None;
                if self.popup.is_none() {
                    self.ask_path(Export::Rescue);
                }
            }
            (Some(Destination::Exit), _) => self.is_done = true,
            (Some(Destination::Home), saving) => {
                let name = saving.map(|saving| saving.name.clone());
                (self.leaving, self.popup, self.notice, self.alert) = (None, None, None, self.farewell.take());
                self.relist(name);
            }
        }
    }
}
