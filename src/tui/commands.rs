//! What each action does on each screen.

use super::app::{App, Destination, Screen};
use super::home::Choice;
use super::keys::Action;
use super::menu::{self, Target};
use super::opening::Opening;
use super::page::Item;
use super::popup::{Popup, Purpose, Table};
use super::prompt::{Export, Prompt, Question};
use super::wizard::Wizard;
use super::work::Task;
use crate::catalog::EXAMPLES;
use crate::chart;
use crate::design::{Field, Topic, Value};
use crate::units::{System, Word};
use crate::worksheet::listings::{self, Listing};

/// For a new design whose power was typed in the other system's unit.
fn units_hint(wizard: &Wizard) -> Option<String> {
    let (design, other) = (wizard.design(), wizard.design().units().pick(System::Si, System::Us));
    let Some(Value::Quantity(power)) = design.chosen(Field::Power) else { return None };
    let is_foreign = power.unit == power.unit.dim.unit(other) && !design.is_chosen(Field::InputSpeed);
    is_foreign.then(|| format!("To work in {} units, type :{} and Enter.", other.title(), other.word()))
}

impl App {
    pub(super) fn perform(&mut self, action: Action) {
        match action {
            Action::Help => self.popup = Some(Popup::Help(0)),
            Action::Redraw | Action::Quit => self.interrupt(action),
            Action::Menu => {
                self.notice = self.wizard_mut().and_then(|wizard| wizard.leave());
                self.open_menu(menu::commands(self.wizard()));
            }
            _ if self.wizard().is_some() => self.in_wizard(action),
            _ => self.notice = self.at_home(action).err().or(self.notice.take()),
        }
    }

    fn open_menu(&mut self, (listing, targets): (Listing, Vec<Target>)) {
        self.open_table(Table::new(listing, Purpose::Menu(targets.into())));
    }

    pub(super) fn follow(&mut self, target: Target) {
        match (target, self.wizard_mut()) {
            (Target::Do(action), _) => self.perform(action),
            (Target::Example(name), _) => {
                self.notice = Opening::example(&self.store, name).map(|opening| self.open(opening)).err()
            }
            (Target::Draw(subject), _) => self.popup = Prompt::popup(Question::Bore(subject), ""),
            (Target::Go(topic, item), Some(wizard)) => wizard.go(topic, item),
            (Target::Change(change), Some(wizard)) => {
                wizard.apply(std::slice::from_ref(&change));
                wizard.arrive();
                let design = wizard.design();
                if change.0 == Field::Units && design.pitch_system() != design.units() {
                    let other = design.units().pick("diametral", "module");
                    self.notice =
                        Some(format!("The gears are unchanged. For standard pitches in these units, type :{other}."));
                }
            }
            (_, None) => {}
        }
    }

    fn at_home(&mut self, action: Action) -> Result<(), String> {
        let Screen::Home(home) = &mut self.screen else { return Ok(()) };
        let session = home.session().cloned().ok_or("Highlight a session first.");
        match (action, home.choice(home.cursor)) {
            (Action::New, _) | (Action::Accept, Choice::New) => self.open(Opening::blank(&self.store)),
            (Action::Accept, Choice::Example(place)) => self.open(Opening::example(&self.store, EXAMPLES[place].0)?),
            (Action::Accept, Choice::Session(session)) => {
                let opening = Opening::session(&self.store, session);
                let opening = opening
                    .map_err(|cause| format!("`{}` cannot be opened, and is left as it is: {cause}", session.name))?;
                self.open(opening);
            }
            (Action::Rename, _) => self.popup = Prompt::popup(Question::Rename(session.clone()?), &session?.name),
            (Action::Delete, _) => self.popup = Prompt::popup(Question::Delete(session?), ""),
            (Action::Duplicate, _) => self.relist(Some(self.store.clone()?.duplicate(&session?)?)),
            (Action::Undelete, _) => self.relist(Some(self.store.clone()?.undelete()?)),
            _ => home.cursor = action.moved(home.cursor, home.len()).unwrap_or(home.cursor),
        }
        Ok(())
    }

    fn in_wizard(&mut self, action: Action) {
        let Some(wizard) = self.wizard_mut() else { return };
        match (action, wizard.focus()) {
            (Action::Accept, Item::Command(command)) => self.perform(command),
            (Action::Accept, Item::More) | (Action::More, _) => wizard.toggle_folds(),
            (Action::Accept, Item::Finding(place)) => wizard.go_to_field(wizard.accepted.findings[place].field),
            (Action::Accept, Item::Verdict) if wizard.topic == Topic::Review => {
                if let Some(field) = wizard.accepted.sheet.as_ref().err().map(|problem| problem.field) {
                    wizard.go_to_field(field);
                }
            }
            (Action::Accept, Item::Input(Field::Power)) => {
                wizard.accept();
                self.notice = units_hint(wizard);
            }
            (Action::Accept, _) => wizard.accept(),
            (Action::Cancel, _) => wizard.settle(wizard.cursor, true),
            (Action::Reset, _) => wizard.reset(),
            (Action::Undo, _) if wizard.entry.input.is_some() => wizard.settle(wizard.cursor, true),
            (Action::Undo | Action::Redo, _) => {
                let stepped = wizard.step_history(action == Action::Undo);
                self.notice = (!stepped).then(|| format!("Nothing to {}.", action.help().to_lowercase()));
            }
            (Action::Left | Action::Right | Action::Sort, _) => self.notice = wizard.navigate(action),
            _ if action.moved(0, 0).is_some() => self.notice = wizard.navigate(action),
            _ => {
                let refusal = wizard.leave();
                self.notice = self.open_view(action).err().or(self.notice.take()).or(refusal);
            }
        }
    }

    /// The commands that leave the field in focus.
    fn open_view(&mut self, action: Action) -> Result<(), String> {
        let Some(wizard) = self.wizard_mut() else { return Ok(()) };
        let (rated, topic, focus) = (wizard.accepted.clone(), wizard.topic, wizard.focus());
        let sheet =
            || rated.sheet.as_ref().map_err(|problem| format!("First the design must be whole: {}.", problem.message));
        let loaded = || sheet()?.rated().ok_or("That needs a load. Give a power on the Duty page.".to_owned());
        match action {
            Action::SizesOnly => wizard.drop_load(),
            Action::Review => wizard.go(Topic::Review, None),
            Action::Home => self.leave_for(Destination::Home),
            Action::SaveCopy => self.ask_path(Export::Copy),
            Action::Defaults => {
                self.store.clone()?.set_defaults(&rated.design)?;
                let (units, method) = (rated.design.units().title(), rated.design.method().name());
                self.notice = Some(format!("New designs will start in {units} units, after {method}."));
            }
            Action::Search => loaded().map(|_| self.start(Task::Search { is_freed: false, given: Vec::new() }))?,
            Action::Fits if rated.design.is_chosen(Field::Centers) => self.start(Task::Fits { fixing: Vec::new() }),
            Action::Fits => sheet().map(|_| self.popup = Prompt::popup(Question::Centers, ""))?,
            Action::Report => sheet().map(|_| self.ask_path(Export::Report))?,
            Action::Draw => sheet().map(|_| self.open_menu(menu::subjects()))?,
            Action::Remedies => sheet().map(|_| self.start(Task::Remedies))?,
            Action::Compare => {
                self.open_table(Table::new(listings::compare(sheet()?, loaded()?).listing, Purpose::Compare))
            }
            Action::Ashby => self.open_table(Table::ashby(loaded()?, rated.design.units())),
            Action::Chart => {
                let (sheet, stem) = (sheet()?, if let Item::Row(stem, _) = focus { stem } else { "" });
                let kind = Some(chart::for_topic(topic, stem)).filter(|kind| kind.chart(sheet).is_some());
                self.popup = Some(Popup::Chart(kind.unwrap_or(if sheet.rated().is_some() {
                    chart::Kind::Pitch
                } else {
                    chart::Kind::Pair
                })));
            }
            _ => {}
        }
        Ok(())
    }
}
