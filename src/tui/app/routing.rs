//! Takes each key to what is open: a dialog, the field being typed in, or the screen.

use super::escape::{Closed, Escape, Reading};
use super::{App, LEAST_SIZE, Screen};
use crate::export::drawing::Subject;
use crate::sizing::hurry;
use crate::tui::dialogs::{Dialog, Export, Prompt, Question, Reply, Surroundings, Target};
use crate::tui::keys::{Action, Input, Key};
use crate::tui::request::Request;
use crate::tui::typing::{self, Typing};
use crate::tui::wizard::{self, Wizard, editing};
use crate::tui::{Opening, home};
use crossterm::event::KeyCode;

impl App {
    /// While a table is being made or the sessions are being listed, input waits its turn. Quit and Redraw never wait, and
    /// Esc stops the work.
    pub(super) fn take_or_queue(&mut self, input: Input) {
        let is_waiting =
            self.busy.is_some() || matches!(&self.screen, Screen::Home(home) if !home.is_listed);
        match input {
            Input::Key(key @ Key::Plain(KeyCode::Esc)) if self.busy.is_some() => self.receive(key),
            Input::Key(key)
                if !is_waiting
                    || matches!(
                        Action::of(key, self.scope()),
                        Some(Action::Quit | Action::Redraw)
                    ) =>
            {
                self.receive(key)
            }
            Input::Paste(text) if !is_waiting => self.dispatch(None, &Typing::Paste(&text)),
            _ => self.early_keys.push(input),
        }
    }

    fn receive(&mut self, key: Key) {
        let action = Action::of(key, self.scope());
        if let Some(action @ (Action::Quit | Action::Redraw)) = action {
            return self.interrupt(action);
        }
        // A slow link can split an arrow key into Esc and more keys. So Esc acts at once, but keeps what it closed, to open
        // it again if the keys that follow spell such a sequence.
        let holds_a_letter = self.holds_a_letter();
        match (self.escape.read(key), key) {
            (Reading::Partial, _) => {}
            (Reading::Itself, Key::Plain(KeyCode::Char(next))) if holds_a_letter => {
                self.begin_job(&Typing::Key(Key::Plain(KeyCode::Char('O'))));
                hurry::skipping(|| self.receive(Key::Plain(KeyCode::Char(next))));
            }
            (Reading::Spelt(closed, spelt), _) => self.reopen(*closed, spelt),
            // An Alt key that edits no text is Esc and that key, except amid typing, which Esc would throw away.
            (_, Key::Alt(_)) if typing::line_edit(key).is_none() && self.is_typing() => {}
            (_, Key::Alt(code)) if typing::line_edit(key).is_none() => {
                self.receive(Key::Plain(KeyCode::Esc));
                self.receive(Key::Plain(code));
            }
            (_, Key::Plain(KeyCode::Esc)) => {
                let entry = self
                    .wizard()
                    .map(|wizard| (wizard.entry.clone(), wizard.preview.clone()));
                let narrowing = match &self.screen {
                    Screen::Home(home) => home.narrowing.clone().zip(Some(home.cursor)),
                    Screen::Wizard(..) => None,
                };
                let work = self.busy.take().map(|busy| busy.work.clone());
                let stops_work = work.is_some();
                self.escape = Escape::Seen(Box::new(Closed {
                    dialog: self.dialog.clone(),
                    entry,
                    step: self
                        .wizard()
                        .and_then(|wizard| Some((wizard.step?, wizard.focus()))),
                    narrowing,
                    alert: self.alert.take(),
                    work,
                }));
                if stops_work {
                    self.early_keys.clear()
                } else {
                    self.dispatch(action, &Typing::Key(key))
                }
            }
            _ => self.dispatch(action, &Typing::Key(key)),
        }
    }

    fn is_typing(&self) -> bool {
        match &self.dialog {
            Some(Dialog::Table(table)) => !table.input.value().is_empty(),
            Some(Dialog::Prompt(prompt)) => !prompt.is_untouched,
            Some(Dialog::Cycle(_) | Dialog::Missing(_)) => true,
            _ => match &self.screen {
                Screen::Wizard(wizard, _) => !wizard.entry.typed().is_empty(),
                Screen::Home(home) => home.filter().is_some_and(|filter| filter.is_being_typed),
            },
        }
    }

    /// Takes an Esc back, since it began another key.
    fn reopen(
        &mut self,
        Closed {
            dialog,
            entry,
            step,
            narrowing,
            alert,
            work,
        }: Closed,
        spelt: Option<Key>,
    ) {
        self.dialog = dialog;
        self.alert = alert;
        if let (Some(wizard), Some(entry)) = (self.wizard_mut(), entry) {
            if let (None, Some((step, focus))) = (wizard.step, step) {
                wizard.go_to_step(step, Some(focus));
            }
            (wizard.entry, wizard.preview) = entry;
        }
        if let (Screen::Home(home), Some((narrowing, cursor))) = (&mut self.screen, narrowing) {
            home.restore_filter(narrowing, cursor);
        }
        if let Some(work) = work {
            self.resume_work(work);
        }
        if let Some(key) = spelt {
            self.take_or_queue(Input::Key(key));
        }
    }

    fn dispatch(&mut self, action: Option<Action>, typing: &Typing) {
        // Nothing that cannot be seen may be changed.
        if self.size.0 < LEAST_SIZE.0 || self.size.1 < LEAST_SIZE.1 {
            return;
        }
        // Passed on, a key such as Ctrl-S would open the value for editing, and what is typed next would be added to it.
        if action.is_none() && typing.edits_nothing() {
            return;
        }
        self.notice = None;
        self.exported = None;
        if let Some(wizard) = self.wizard_mut() {
            wizard.has_news = false;
        }
        let opened = self
            .wizard()
            .and_then(|wizard| editing::cycle_table(wizard, action, typing))
            .map(Dialog::Cycle);
        if let Some(dialog) = self.dialog.take().or(opened) {
            return self.dialog_key(dialog, action, typing);
        }
        if let Screen::Home(home) = &mut self.screen
            && home
                .filter()
                .is_some_and(|filter| filter.takes(action, typing))
        {
            return home.type_in_filter(typing);
        }
        if self.wizard().is_none() && action.is_none() && typing.adds_text() {
            // An `O` after Esc may be half an arrow key, so it waits for the next key.
            if !matches!(self.escape, Escape::Lettered(_)) {
                self.begin_job(typing);
            }
            return;
        }
        let is_text = |wizard: &Wizard| matches!((typing, wizard.field()), (Typing::Key(key), Some(field)) if wizard.entry.takes_as_text(field, *key));
        let previews = !self.is_mid_burst;
        match (action, self.wizard_mut()) {
            (_, Some(wizard)) if action.is_none() || is_text(wizard) => {
                if !editing::type_in(wizard, typing, previews) && typing.adds_text() {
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

    /// Text on the home screen is the start of a new design's job.
    fn begin_job(&mut self, typing: &Typing) {
        self.open(Opening::blank(&self.store));
        // The opening cannot be taken back, so a slow preview must not undo this key. It is worked out afterwards.
        hurry::skipping(|| self.dispatch(None, typing));
    }

    /// Whether an `O` on the home screen is waiting to be told from half an arrow key.
    fn holds_a_letter(&self) -> bool {
        let is_in_the_list = self.wizard().is_none() && self.dialog.is_none() && !self.is_typing();
        is_in_the_list && matches!(self.escape, Escape::Lettered(_))
    }

    pub(super) fn perform(&mut self, action: Action) {
        let response = match (action, &mut self.screen) {
            (Action::Help, _) => Ok(vec![Request::show(Dialog::Help(0))]),
            (Action::Redraw | Action::Quit, _) => return self.interrupt(action),
            (_, Screen::Wizard(open, _)) => wizard::commands::perform(open, action, &self.store),
            (_, Screen::Home(list)) => home::commands::perform(list, action, &self.store),
        };
        self.carry_out(response);
    }

    fn dialog_key(&mut self, mut dialog: Dialog, action: Option<Action>, typing: &Typing) {
        let help_extent = self.measured.help_extent.unwrap_or(usize::MAX);
        let reply = dialog.key(
            &Surroundings {
                design: self.wizard().map(Wizard::design),
                sheet: self.sheet(),
                columns: self.size.0,
                help_extent,
            },
            action,
            typing,
        );
        if let (Dialog::Cycle(table), Some(wizard)) = (&dialog, self.wizard_mut()) {
            wizard.cycle_draft = match reply {
                Reply::Close => None,
                _ => table.draft(),
            };
        }
        if let (Reply::Answered, Dialog::Prompt(prompt)) = (&reply, &dialog)
            && matches!(prompt.question, Question::Measurements)
        {
            self.readings = prompt.input.value().into();
        }
        if let (Reply::Follow(Target::Do(Action::Draw)), Dialog::Table(menu)) = (&reply, &dialog) {
            let typed = menu.input.value().to_lowercase();
            let mut known = Export::Drawing(Subject::Pair).extensions().iter().copied();
            self.drawing_type = known.find(|file_type| typed.contains(file_type));
        }
        if !matches!(reply, Reply::Stay | Reply::Start(_) | Reply::Keep(_)) {
            self.close_dialog();
        }
        match (reply, dialog) {
            (Reply::Stay, dialog) => self.show(dialog),
            (Reply::Start(task), dialog) => {
                self.carry_out(Ok(vec![Request::show(dialog), Request::Start(task)]))
            }
            (Reply::Keep(changes), dialog) => {
                if let Some(wizard) = self.wizard_mut() {
                    wizard.apply(&changes);
                }
                self.show(dialog);
            }
            (Reply::Follow(target), _) => self.follow(target),
            (Reply::Apply(changes), _) => {
                if let Some(wizard) = self.wizard_mut() {
                    wizard.apply(&changes);
                }
                self.notice = Some(wizard::commands::applied());
            }
            (Reply::Compare(rows), _) => {
                let table = self
                    .wizard()
                    .map(|open| wizard::pins::found_side_by_side(open, &rows));
                self.carry_out(Ok(table.into_iter().collect()));
            }
            (Reply::Adopt(design), _) => {
                if let Some(wizard) = self.wizard_mut() {
                    wizard.adopt(design.clone());
                }
                self.notice = Some(wizard::commands::applied());
            }
            (Reply::GoBack(design), _) => {
                if let Screen::Wizard(open, _) = &mut self.screen {
                    let response = wizard::pins::go_back(open, design, &self.store);
                    self.carry_out(response);
                }
            }
            (Reply::Answered, Dialog::Prompt(prompt)) => self.answer_prompt(prompt),
            (Reply::Answered, Dialog::Missing(sizes)) => self.take_sizes(sizes),
            (Reply::Declined, _) => {
                self.leaving = None;
                self.farewell = None;
            }
            (Reply::Close | Reply::Answered, _) => {}
        }
    }

    fn follow(&mut self, target: Target) {
        let response = match (target, self.wizard_mut()) {
            (Target::Do(action), _) => return self.perform(action),
            (Target::Example(name), _) => {
                Opening::example(&self.store, name).map(|opening| vec![Request::open(opening)])
            }
            (Target::Begin(changes), Some(open)) => return open.apply(&changes),
            (Target::Begin(changes), None) => {
                let design = Opening::blank(&self.store).design.with(&changes);
                Ok(vec![Request::open(Opening::named(
                    &self.store,
                    design,
                    "Measured gear",
                ))])
            }
            (Target::Readings, _) => {
                let mut prompt = Prompt::new(Question::Measurements, &self.readings);
                // What is typed next is added to them.
                prompt.is_untouched = false;
                return self.show(Dialog::Prompt(prompt));
            }
            (Target::Say(text), _) => Err(text),
            (Target::Draw(subject), _) => Ok(vec![Request::AskPath(Export::Drawing(subject))]),
            (Target::Alone(gear_type), Some(open)) => {
                return wizard::commands::drop_pinion(open, gear_type);
            }
            (Target::Allowance, Some(open)) => {
                let present = open.allowance.line(open.design().units());
                Ok(vec![Request::ask(Question::Allowance, &present)])
            }
            (Target::Answer(answer), Some(open)) => {
                editing::answer(open, answer);
                return self.perform(Action::Accept);
            }
            (Target::Go(place), Some(open)) => return open.go_to_place(&place),
            (Target::Change(change), Some(open)) => wizard::commands::switch(open, change),
            (_, None) => return,
        };
        self.carry_out(response);
    }
}
