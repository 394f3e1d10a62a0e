//! The screen in use and whatever is open over it. What they ask for is carried out here.

use super::answers::Answering;
use super::backlog::Backlog;
use super::escape::Escape;
use super::{Effect, Event, Measured};
use crate::sizing::Progress;
use crate::tui::dialogs::{CycleTable, Dialog, Export, Prompt, Question, Table};
use crate::tui::home::HomeScreen;
use crate::tui::keys::{Action, Input, Scope};
use crate::tui::opening::Home;
use crate::tui::request::{Destination, Request, Response};
use crate::tui::task::Task;
use crate::tui::wizard::{Saving, Wizard, editing};
use crate::tui::work::{Busy, Made, Work};
use crate::tui::{Opening, Theme};
use crate::units::text;
use crate::worksheet::Worksheet;

/// The fewest columns and rows that the wizard can be used in.
pub const LEAST_SIZE: (u16, u16) = (60, 18);

pub enum Screen {
    Home(HomeScreen),
    Wizard(Box<Wizard>, Saving),
}

pub struct App {
    pub screen: Screen,
    pub dialog: Option<Dialog>,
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
    pub store: Home,
    /// Whether the next key is here already, and is a letter, a figure or a space. The preview can then wait for it.
    pub is_mid_burst: bool,
    pub backlog: Backlog,
    /// Set while the last save is awaited.
    pub(super) leaving: Option<Destination>,
    /// The last that were typed for an unknown gear. They are offered again.
    pub(super) readings: String,
    /// The file type that the last drawing was asked for by, as in `:stl`.
    pub(super) drawing_type: Option<&'static str>,
    pub(super) escape: Escape,
    pub(super) measured: Measured,
    /// Keys that came before the list that they were meant for.
    pub(super) early_keys: Vec<Input>,
}

impl App {
    pub fn new(store: Home, opening: Option<Opening>, theme: Theme) -> Self {
        let mut app = Self {
            screen: Screen::Home(HomeScreen::default()),
            dialog: None,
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
            is_mid_burst: false,
            backlog: Backlog::default(),
            leaving: None,
            readings: String::new(),
            drawing_type: None,
            escape: Escape::None,
            measured: Measured::default(),
            early_keys: Vec::new(),
        };
        match opening {
            Some(opening) => app.in_one_frame(|app| app.open(opening)),
            None => app.relist(None),
        }
        app.keep_up();
        app
    }

    pub fn wizard(&self) -> Option<&Wizard> {
        if let Screen::Wizard(wizard, _) = &self.screen {
            Some(wizard)
        } else {
            None
        }
    }

    pub(super) fn wizard_mut(&mut self) -> Option<&mut Wizard> {
        if let Screen::Wizard(wizard, _) = &mut self.screen {
            Some(wizard)
        } else {
            None
        }
    }

    pub fn saving(&self) -> Option<&Saving> {
        if let Screen::Wizard(_, saving) = &self.screen {
            Some(saving)
        } else {
            None
        }
    }

    /// The accepted design's worksheet.
    pub fn sheet(&self) -> Option<&Worksheet> {
        self.wizard()?.accepted.sheet()
    }

    pub fn scope(&self) -> Scope {
        if self.wizard().is_some() {
            Scope::Wizard
        } else {
            Scope::Home
        }
    }

    pub fn open(&mut self, opening: Opening) {
        let wizard = Wizard::new(opening.design, opening.place.as_deref());
        let saving = Saving::new(
            &wizard,
            &opening.session.name,
            opening.saves_at_once || opening.session.is_on_disk(),
        );
        if let Some(draft) = &wizard.cycle_draft {
            self.dialog = Some(Dialog::Cycle(CycleTable::resumed(draft, wizard.design())));
        }
        self.screen = Screen::Wizard(Box::new(wizard), saving);
        self.alert = opening.notice;
        self.effects.push(Effect::Attach(opening.session));
    }

    /// Shows the home screen with the sessions read afresh.
    pub(super) fn relist(&mut self, wanted: Option<String>) {
        let old = if let Screen::Home(home) = &mut self.screen {
            std::mem::take(home)
        } else {
            HomeScreen::default()
        };
        self.effects.push(Effect::ListSessions(old.rated()));
        self.screen = Screen::Home(HomeScreen {
            is_listed: false,
            wanted,
            ..old
        });
    }

    pub(super) fn start(&mut self, task: Task) {
        if let Some(wizard) = self.wizard() {
            self.resume_work(Work {
                design: wizard.design().clone(),
                stage: wizard.accepted.stage,
                task,
            });
        }
    }

    pub(super) fn resume_work(&mut self, work: Work) {
        let progress = Progress::default();
        self.effects
            .push(Effect::Work(work.clone(), progress.clone()));
        self.busy = Some(Busy {
            work,
            progress,
            is_shown: false,
        });
    }

    fn finish_work(&mut self, made: Result<Made, String>) {
        self.busy = None;
        match made {
            Ok(Made::Table(listing, purpose)) => {
                self.show(Dialog::Table(Table::new(listing, purpose)))
            }
            Ok(Made::Picker(listing)) => {
                if let Some(wizard) = self.wizard_mut() {
                    editing::receive_picker(wizard, listing.clone());
                }
            }
            Err(cause) => {
                self.close_dialog();
                self.notice = Some(cause);
            }
        }
        self.catch_up();
    }

    /// Returns whether the screen may have changed.
    pub fn handle(&mut self, event: Event) -> bool {
        self.in_one_frame(|app| app.respond(event))
    }

    fn respond(&mut self, event: Event) -> bool {
        let mut is_news = true;
        match (event, &mut self.screen) {
            (Event::Key(key), _) => self.enter(Input::Key(key)),
            (Event::Paste(text), _) => self.enter(Input::Paste(text)),
            (Event::Resize(columns, rows), _) => self.size = (columns, rows),
            (Event::Drawn(measured), _) => {
                if let (Some(Dialog::Help(scroll)), Some(extent)) =
                    (&mut self.dialog, measured.help_extent)
                {
                    *scroll = (*scroll).min(extent - 1);
                }
                is_news = self.solve_for_frame(measured.skipped.clone());
                self.measured = measured;
            }
            (Event::Redraw, _) => self.effects.push(Effect::Redraw),
            (Event::Stop, _) => {
                self.give_up_backlog();
                self.is_done = true;
            }
            (Event::Panicked(panic), _) => std::panic::resume_unwind(panic),
            (Event::Solved(question, solution), _) => {
                is_news = self.receive_solution(question, solution);
            }
            (Event::Saved(report), Screen::Wizard(_, saving)) => {
                let face = |saving: &Saving| {
                    (saving.name.clone(), saving.status(), saving.failure.clone())
                };
                let before = face(saving);
                let notice = saving.reported(report);
                is_news = before != face(saving) || notice.is_some() || self.leaving.is_some();
                if let Some(notice) = notice {
                    self.raise_alert(notice);
                }
            }
            (Event::Sessions(sessions, trouble), Screen::Home(home)) => {
                home.receive(sessions);
                self.alert = trouble
                    .map(|cause| text::sentence(&cause))
                    .or(self.alert.take());
                self.catch_up();
            }
            (Event::Digests(digests), Screen::Home(home)) => home.receive_digests(digests),
            (Event::Made(progress, made), _)
                if self
                    .busy
                    .as_ref()
                    .is_some_and(|busy| busy.progress.is_of_same_job(&progress)) =>
            {
                self.finish_work(made)
            }
            (Event::Tick, _) => {
                if let Some(busy) = &mut self.busy {
                    busy.is_shown = true;
                }
            }
            _ => is_news = false,
        }
        self.keep_up();
        is_news
    }

    pub(super) fn carry_out(&mut self, response: Response) {
        for request in response.unwrap_or_else(|refusal| vec![Request::Notice(refusal)]) {
            match request {
                Request::Notice(text) => self.notice = Some(text),
                Request::Show(shown) => self.show(*shown),
                Request::Start(task) => self.start(task),
                Request::Open(opening) => self.open(*opening),
                Request::Relist(wanted) => self.relist(wanted),
                Request::Leave(destination) => self.leave_for(destination),
                Request::AskPath(export) => {
                    self.carry_out(Ok(vec![self.answering().ask_path(export)]))
                }
                Request::AskReadings => {
                    let prompt = Prompt::new(Question::Measurements, &self.readings);
                    self.show(Dialog::Prompt(prompt));
                }
                Request::Allow(allowance) => {
                    if let Some(wizard) = self.wizard_mut() {
                        wizard.allowance = allowance;
                    }
                    self.perform(Action::Draw);
                }
                Request::Exported(Export::Rescue, [path, _]) => self.rescued(&path),
                Request::Exported(export, [path, fetch]) => {
                    if export != Export::Copy
                        && let Some(wizard) = self.wizard_mut()
                    {
                        wizard.note_export();
                    }
                    self.fetch_commands.retain(|older| *older != fetch);
                    self.fetch_commands.push(fetch);
                    self.exported = Some(path);
                }
            }
        }
    }

    pub(super) fn answering(&self) -> Answering<'_> {
        Answering {
            store: &self.store,
            open: self.wizard().zip(self.saving()),
            drawing_type: self.drawing_type,
        }
    }

    /// A table's highlighted row is previewed.
    pub(super) fn show(&mut self, dialog: Dialog) {
        if let (Dialog::Table(table), Some(wizard)) = (&dialog, self.wizard_mut()) {
            wizard.try_out(table.list.highlighted().map_or(&[], |row| &row.changes));
        }
        self.dialog = Some(dialog);
    }

    pub(super) fn close_dialog(&mut self) {
        self.dialog = None;
        if let Some(wizard) = self.wizard_mut() {
            wizard.preview = None;
        }
    }
}
