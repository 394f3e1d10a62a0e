//! Leaving a design, which waits until it is safe on the disk.

use super::{App, Effect, Screen};
use crate::design::Field;
use crate::store::handover;
use crate::tui::dialogs::Export;
use crate::tui::keys::Action;
use crate::tui::request::{Destination, Request};
use crate::tui::task::Task;
use crate::tui::wizard::editing;
use crate::units::text;

impl App {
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
        self.close_dialog();
        (self.busy, self.early_keys) = (None, Vec::new());
        // Half a note is worth keeping; half a number is a wrong number.
        match self
            .wizard_mut()
            .filter(|wizard| !wizard.entry.typed().is_empty())
        {
            Some(wizard) if wizard.field().is_some_and(Field::is_prose) => {
                drop(editing::leave_field(wizard))
            }
            // Its last figure may be half typed, so none of it is taken.
            Some(wizard) if wizard.entry.job.is_some() => {
                let typed = wizard.entry.typed().to_owned();
                wizard.apply(&[wizard.design().noting_unread(&[typed])]);
            }
            Some(wizard) => {
                self.farewell = Some(format!(
                    "`{}` was typed but not entered, so it is left out.",
                    text::excerpt(wizard.entry.typed())
                ))
            }
            None => {}
        }
        self.leaving = Some(destination);
        if self.saving().is_some_and(|saving| !saving.is_at_rest()) {
            self.notice = Some(format!(
                "Waiting for the disk. {} leaves at once.",
                Action::Quit.key_name()
            ));
        }
    }

    pub(super) fn rescued(&mut self, path: &str) {
        self.farewell = Some(format!(
            "The design is in {path}. To go on with it:\n  gearwright resume {}",
            handover::quoted(path)
        ));
        if let Screen::Wizard(_, saving) = &mut self.screen {
            saving.write_off();
        }
    }

    /// After every event: saves what has changed, and leaves once nothing would be lost by it.
    pub(super) fn keep_up(&mut self) {
        // A forecast starts no work.
        if !self.is_forecast()
            && let Some(wizard) = self.wizard_mut()
            && let Some(field) = wizard.entry.wanted_picker.take()
        {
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
                if self.dialog.is_none() {
                    self.carry_out(Ok(vec![Request::AskPath(Export::Rescue)]));
                }
            }
            (Some(Destination::Exit), _) => self.is_done = true,
            (Some(Destination::Home), saving) => {
                let name = saving.map(|saving| saving.name.clone());
                (self.leaving, self.dialog, self.notice, self.alert) =
                    (None, None, None, self.farewell.take());
                self.relist(name);
            }
        }
    }
}
