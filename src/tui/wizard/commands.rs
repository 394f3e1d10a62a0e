//! What each action does in an open design.

use super::{Evaluated, Item, Wizard, editing, keep, menu, pins, steps};
use crate::chart;
use crate::design::{Change, Field, Problem, Topic};
use crate::design::{OF_A_PINION, Value};
use crate::export::drawing::Subject;
use crate::geometry::planetary::SetMesh;
use crate::geometry::{GearType, Member};
use crate::sizing::Rated;
use crate::tui::dialogs::{CycleTable, Dialog, Export, Purpose, Question, Table};
use crate::tui::keys::Action;
use crate::tui::opening::Home;
use crate::tui::request::{Destination, Request, Response, notice};
use crate::tui::task::{SearchTerms, Task};
use crate::worksheet::{Answer, DesignStep, Finding, Worksheet, listings};

pub fn applied() -> String {
    format!("Applied. {} takes it back.", Action::Undo.key_name())
}

pub fn perform(wizard: &mut Wizard, action: Action, store: &Home) -> Response {
    let is_on_cycle = wizard.focus() == Item::Input(Field::Cycle);
    match action {
        Action::Accept | Action::Left | Action::Right if is_on_cycle => {
            let table = CycleTable::new(wizard.design());
            return Ok(vec![Request::show(Dialog::Cycle(table))]);
        }
        Action::Accept => return accept(wizard, store),
        Action::More => wizard.toggle_folds(),
        Action::Cancel if wizard.step.is_some() && !wizard.entry.is_open() => wizard.leave_steps(),
        Action::Cancel => wizard.settle(wizard.cursor, true),
        Action::Reset => editing::reset(wizard),
        Action::Undo if wizard.entry.input.is_some() => wizard.settle(wizard.cursor, true),
        Action::Undo | Action::Redo => {
            if !wizard.step_history(action == Action::Undo) {
                let verb = if action == Action::Undo {
                    "undo"
                } else {
                    "redo"
                };
                return notice(Some(format!("Nothing to {verb}.")));
            }
        }
        _ if action.is_move() => return notice(editing::navigate(wizard, action)),
        _ => {
            let mut requests = Vec::new();
            if let Some(refusal) = editing::leave_field(wizard) {
                requests.push(Request::Notice(refusal));
            }
            requests.extend(away_from_field(wizard, action, store)?);
            return Ok(requests);
        }
    }
    Ok(Vec::new())
}

/// What Enter does to the item in focus.
fn accept(wizard: &mut Wizard, store: &Home) -> Response {
    match wizard.focus() {
        Item::Command(command) => return perform(wizard, command, store),
        Item::More => wizard.toggle_folds(),
        Item::Finding(place) => {
            let Finding {
                field, stage, mesh, ..
            } = wizard.accepted.findings[place];
            wizard.mesh = mesh.unwrap_or(wizard.mesh);
            go_to_cause(wizard, field, stage);
        }
        Item::Stage(stage) => wizard.go_to_stage(stage),
        Item::Verdict if !wizard.topic.is_of_a_stage() && wizard.step.is_none() => {
            if let Some(&Problem { field, stage, .. }) = wizard.accepted.problem() {
                go_to_cause(wizard, field, stage);
            }
        }
        Item::Advice => {
            let advice = wizard.accepted.advice();
            let changes = advice.map_or(Vec::new(), |advice| advice.changes.clone());
            wizard.apply(&changes);
            return notice(Some(applied()));
        }
        _ => return accept_entry(wizard),
    }
    Ok(Vec::new())
}

fn go_to_cause(wizard: &mut Wizard, field: Field, stage: Option<usize>) {
    if let Some(stage) = stage {
        wizard.stage = stage;
    }
    wizard.go_to_field(field);
}

fn accept_entry(wizard: &mut Wizard) -> Response {
    if let Some(question) = editing::question(wizard) {
        return Ok(vec![Request::table(question)]);
    }
    let units_before = wizard.design().units();
    let was_on_units = wizard.field() == Some(Field::Units);
    editing::accept(wizard);
    if wizard.design().units() == units_before || was_on_units {
        return Ok(Vec::new());
    }
    notice(Some(
        "Working in SI units and modules. :us changes that.".into(),
    ))
}

/// The design's answer, or the refusal of a command that needs one.
fn whole_answer(evaluated: &Evaluated) -> Result<&Answer, String> {
    evaluated
        .answer
        .as_ref()
        .map_err(|problem| format!("First the design must be whole: {}.", problem.message))
}

fn whole_sheet(evaluated: &Evaluated) -> Result<&Worksheet, String> {
    whole_answer(evaluated)?;
    evaluated
        .sheet()
        .ok_or("First the design must be whole.".into())
}

fn rating(evaluated: &Evaluated) -> Result<&Rated, String> {
    whole_sheet(evaluated)?
        .rated()
        .ok_or("That needs a load. Give a power on the Duty page.".into())
}

/// The commands that do not act on the field in focus.
fn away_from_field(wizard: &mut Wizard, action: Action, store: &Home) -> Response {
    match action {
        Action::Keep => return keep::keep(wizard),
        Action::Pin => return pins::pin(wizard, store),
        Action::SideBySide => return pins::side_by_side(wizard, store),
        Action::Stage if !wizard.design().is_train() && !wizard.design().is_planetary() => {
            return Err("This is one pair. :stages makes a train of it.".into());
        }
        Action::Stage => wizard.next_stage(),
        Action::Review => wizard.go(Topic::Review, None),
        Action::SizesOnly => {
            let mut changes = wizard.accepted.keeping_teeth();
            changes.extend(Field::LOADS.map(|field| (field, None)));
            wizard.apply(&changes);
            wizard.go_to_field(Field::Pitch);
        }
        _ => return request(wizard, action, store),
    }
    Ok(Vec::new())
}

/// The commands that leave the wizard as it is, and ask for a table, a prompt or some work.
fn request(wizard: &Wizard, action: Action, store: &Home) -> Response {
    let accepted = &wizard.accepted;
    let design = &accepted.design;
    let is_whole_train = design.is_train() && accepted.stage.is_none();
    let request = match action {
        Action::Menu => Request::table(menu::commands(wizard)),
        Action::Steps => Request::table(steps::list(
            accepted,
            wizard.step.unwrap_or(DesignStep::FIRST),
        )),
        Action::Home => Request::Leave(Destination::Home),
        Action::SaveCopy => Request::AskPath(Export::Copy),
        Action::Defaults => {
            store.clone()?.set_defaults(design)?;
            let units = design.units().title();
            let method = design.method().name();
            Request::Notice(format!(
                "New designs will start in {units} units, after {method}."
            ))
        }
        Action::Search => {
            rating(accepted)?;
            Request::Start(Task::Search(SearchTerms::default()))
        }
        Action::Fits | Action::Ashby if is_whole_train => {
            let key = Action::Stage.key_name();
            return Err(format!("That is for one stage. {key} goes to one."));
        }
        Action::Fits if accepted.pair().is_chosen(Field::Centers) => {
            Request::Start(Task::Fits { fixing: Vec::new() })
        }
        Action::Identify if design.has_load() || design.is_geometry_alone() => {
            return Err(
                "That would overwrite this design. Go to Home, and identify the gear there.".into(),
            );
        }
        Action::Identify => Request::AskReadings,
        Action::Compare => {
            rating(accepted)?;
            let listing = listings::compare(whole_answer(accepted)?)
                .map(|comparisons| listings::joined(&comparisons))
                .unwrap_or_default();
            Request::table(Table::new(listing, Purpose::Compare))
        }
        Action::Ashby => {
            // Its rows are for a pinion or a sun, whichever mesh is open.
            let first = accepted.seen_at(accepted.stage, Some(SetMesh::Sun));
            Request::table(Table::ashby(rating(&first)?, design.units()))
        }
        Action::Chart if !is_whole_train => {
            Request::show(Dialog::Chart(first_chart(wizard, whole_sheet(accepted)?)))
        }
        Action::Draw if !is_whole_train => {
            Request::table(menu::subjects(wizard, whole_sheet(accepted)?))
        }
        _ => {
            let Some(request) = for_a_whole_design(action) else {
                return Ok(Vec::new());
            };
            whole_answer(accepted)?;
            request
        }
    };
    Ok(vec![request])
}

/// The requests that depend on nothing but the design's being whole. The chart and the drawing are a whole train's.
fn for_a_whole_design(action: Action) -> Option<Request> {
    Some(match action {
        Action::Fits => Request::ask(Question::Centers, ""),
        Action::ShopSheet => Request::AskPath(Export::ShopSheet),
        Action::Report => Request::AskPath(Export::Report),
        Action::Remedies => Request::Start(Task::Remedies),
        Action::Chart => Request::show(Dialog::Layout),
        Action::Draw => Request::AskPath(Export::Drawing(Subject::Pair)),
        _ => return None,
    })
}

/// The page's own chart, or the nearest that this design has.
fn first_chart(wizard: &Wizard, sheet: &Worksheet) -> chart::Kind {
    let mut of_page = chart::for_topic(wizard.topic, wizard.focus().result());
    if wizard.accepted.set().is_some()
        && matches!(of_page, chart::Kind::Pitch | chart::Kind::Contact)
    {
        of_page = chart::Kind::Pair;
    }
    let of_step = wizard
        .step
        .and_then(|step| chart::for_step(step, wizard.focus().result()));
    [of_step.unwrap_or(of_page), chart::Kind::Pitch]
        .into_iter()
        .find(|kind| kind.chart(sheet).is_some())
        .unwrap_or(chart::Kind::Contact)
}

/// A setting, picked from the menu. It holds for a whole train.
pub fn switch(wizard: &mut Wizard, change: Change) -> Response {
    let field = change.0;
    // A ring would hardly be meant for every stage.
    let stage = if field == Field::GearType {
        wizard.accepted.stage
    } else {
        None
    };
    wizard.adopt(wizard.accepted.changed_in(stage, &[change]));
    wizard.arrive();

    let design = wizard.design();
    if field != Field::Units || design.pitch_system() == design.units() {
        return Ok(Vec::new());
    }
    let other = design.units().pick("diametral", "module");
    notice(Some(format!(
        "The gears are unchanged. For standard pitches in these units, type :{other}."
    )))
}

/// Leaves a ring or a rack alone, and goes to the field that says how large it is.
pub fn drop_pinion(wizard: &mut Wizard, gear_type: GearType) {
    let mut changes = vec![(Field::GearType, Some(Value::word(gear_type)))];
    changes.extend(OF_A_PINION.map(|field| (field, None)));
    wizard.apply(&changes);
    if gear_type.is_rack() {
        wizard.go_to_field(Field::RackLength);
    } else {
        wizard.go_to_field(Field::Teeth(Member::Gear));
    }
}
