//! What each action does in an open design.

use super::{Item, Wizard, editing, menu, pins};
use crate::chart;
use crate::design::{Change, Field, Problem, Topic};
use crate::export::drawing::Subject;
use crate::tui::dialogs::{CycleTable, Dialog, Export, Purpose, Question, Table};
use crate::tui::keys::Action;
use crate::tui::opening::Home;
use crate::tui::request::{Destination, Request, Response, notice};
use crate::tui::task::{Quest, Task};
use crate::worksheet::{Finding, listings};

pub fn applied() -> String {
    format!("Applied. {} takes it back.", Action::Undo.key_name())
}

pub fn perform(wizard: &mut Wizard, action: Action, store: &Home) -> Response {
    match (action, wizard.focus()) {
        (Action::Accept, Item::Command(command)) => return perform(wizard, command, store),
        (Action::Accept | Action::Left | Action::Right, Item::Input(Field::Cycle)) => {
            return Ok(vec![Request::show(Dialog::Cycle(CycleTable::new(
                wizard.design(),
            )))]);
        }
        (Action::Accept, Item::More) | (Action::More, _) => wizard.toggle_folds(),
        (Action::Accept, Item::Finding(place)) => {
            let Finding { field, stage, .. } = wizard.accepted.findings[place];
            wizard.stage = stage.unwrap_or(wizard.stage);
            wizard.go_to_field(field);
        }
        (Action::Accept, Item::Stage(stage)) => wizard.go_to_stage(stage),
        (Action::Accept, Item::Verdict) if !wizard.topic.is_of_a_stage() => {
            if let Some(&Problem { field, stage, .. }) = wizard.accepted.problem() {
                wizard.stage = stage.unwrap_or(wizard.stage);
                wizard.go_to_field(field);
            }
        }
        (Action::Accept, Item::Advice) => {
            let changes = wizard
                .accepted
                .advice()
                .map(|advice| advice.changes.clone())
                .unwrap_or_default();
            wizard.apply(&changes);
            return notice(Some(applied()));
        }
        (Action::Accept, _) => {
            if let Some(question) = editing::question(wizard) {
                return Ok(vec![Request::table(question)]);
            }
            let (units, field) = (wizard.design().units(), wizard.field());
            editing::accept(wizard);
            let has_switched = wizard.design().units() != units && field != Some(Field::Units);
            return notice(
                has_switched.then(|| "Working in SI units and modules. :us changes that.".into()),
            );
        }
        (Action::Cancel, _) => wizard.settle(wizard.cursor, true),
        (Action::Reset, _) => editing::reset(wizard),
        (Action::Undo, _) if wizard.entry.input.is_some() => wizard.settle(wizard.cursor, true),
        (Action::Undo | Action::Redo, _) => {
            let stepped = wizard.step_history(action == Action::Undo);
            return notice(
                (!stepped).then(|| format!("Nothing to {}.", action.help().to_lowercase())),
            );
        }
        _ if action.is_move() => return notice(editing::navigate(wizard, action)),
        _ => {
            let refusal = editing::leave_field(wizard).map(Request::Notice);
            let requests = match action {
                Action::Pin => pins::pin(wizard, store)?,
                Action::SideBySide => pins::side_by_side(wizard, store)?,
                _ => away_from_field(wizard, action, store)?
                    .into_iter()
                    .collect(),
            };
            return Ok(refusal.into_iter().chain(requests).collect());
        }
    }
    Ok(Vec::new())
}

fn away_from_field(
    wizard: &mut Wizard,
    action: Action,
    store: &Home,
) -> Result<Option<Request>, String> {
    let accepted = wizard.accepted.clone();
    let design = &accepted.design;
    let answer = || {
        accepted
            .answer
            .as_ref()
            .map_err(|problem| format!("First the design must be whole: {}.", problem.message))
    };
    let sheet = || answer().map(|answer| &*answer.stages()[accepted.shown_stage()]);
    let is_whole_train = design.is_train() && accepted.stage.is_none();
    let rated = || {
        sheet()?
            .rated()
            .ok_or("That needs a load. Give a power on the Duty page.".to_owned())
    };
    Ok(Some(match action {
        Action::Menu => Request::table(menu::commands(wizard)),
        Action::Home => Request::Leave(Destination::Home),
        Action::SaveCopy => Request::AskPath(Export::Copy),
        Action::Defaults => {
            store.clone()?.set_defaults(design)?;
            let (units, method) = (design.units().title(), design.method().name());
            Request::Notice(format!(
                "New designs will start in {units} units, after {method}."
            ))
        }
        Action::Search => rated().map(|_| Request::Start(Task::Search(Quest::default())))?,
        Action::Fits | Action::Ashby if is_whole_train => {
            return Err(format!(
                "That is for one stage. {} goes to one.",
                Action::Stage.key_name()
            ));
        }
        Action::Stage if !design.is_train() => {
            return Err("This is one pair. :stages makes a train of it.".into());
        }
        Action::Stage => {
            wizard.next_stage();
            return Ok(None);
        }
        Action::Chart if is_whole_train => sheet().map(|_| Request::show(Dialog::Layout))?,
        Action::Fits if accepted.pair().is_chosen(Field::Centers) => {
            Request::Start(Task::Fits { fixing: Vec::new() })
        }
        Action::Fits => sheet().map(|_| Request::ask(Question::Centers, ""))?,
        Action::Identify if wizard.design().has_load() || wizard.design().is_geometry_alone() => {
            return Err(
                "That would overwrite this design. Go to Home, and identify the gear there.".into(),
            );
        }
        Action::Identify => Request::ask(Question::Measurements, ""),
        Action::ShopSheet => sheet().map(|_| Request::AskPath(Export::ShopSheet))?,
        Action::Report => sheet().map(|_| Request::AskPath(Export::Report))?,
        Action::Draw if is_whole_train => {
            sheet().map(|_| Request::AskPath(Export::Drawing(Subject::Pair)))?
        }
        Action::Draw => Request::table(menu::subjects(sheet()?)),
        Action::Remedies => sheet().map(|_| Request::Start(Task::Remedies))?,
        Action::Compare => {
            rated()?;
            let listing = listings::compare(answer()?)
                .map(|comparisons| listings::joined(&comparisons))
                .unwrap_or_default();
            Request::table(Table::new(listing, Purpose::Compare))
        }
        Action::Ashby => Request::table(Table::ashby(rated()?, design.units())),
        Action::Chart => {
            let (sheet, stem) = (
                sheet()?,
                if let Item::Row(stem, _) = wizard.focus() {
                    stem
                } else {
                    ""
                },
            );
            let kinds = [chart::for_topic(wizard.topic, stem), chart::Kind::Pitch];
            Request::show(Dialog::Chart(
                kinds
                    .into_iter()
                    .find(|kind| kind.chart(sheet).is_some())
                    .unwrap_or(chart::Kind::Contact),
            ))
        }
        Action::Review => {
            wizard.go(Topic::Review, None);
            return Ok(None);
        }
        Action::SizesOnly => {
            wizard.apply(
                &[
                    accepted.keeping_teeth(),
                    Field::LOADS.map(|field| (field, None)).into(),
                ]
                .concat(),
            );
            wizard.go_to_field(Field::Pitch);
            return Ok(None);
        }
        _ => return Ok(None),
    }))
}

/// A setting, picked from the menu. It holds for a whole train.
pub fn switch(wizard: &mut Wizard, change: Change) -> Response {
    // A ring would hardly be meant for every stage.
    let stage = wizard
        .accepted
        .stage
        .filter(|_| change.0 == Field::GearType);
    wizard.adopt(
        wizard
            .accepted
            .changed_in(stage, std::slice::from_ref(&change)),
    );
    wizard.arrive();
    let design = wizard.design();
    let keeps_pitches = change.0 == Field::Units && design.pitch_system() != design.units();
    let other = design.units().pick("diametral", "module");
    notice(keeps_pitches.then(|| {
        format!("The gears are unchanged. For standard pitches in these units, type :{other}.")
    }))
}
