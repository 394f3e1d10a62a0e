//! What typing, Enter and the arrows do to the field in focus.

use super::{Item, Wizard, kinds};
use crate::design::job::Pick;
use crate::design::{Design, Field, MemberField, Topic};
use crate::tui::dialogs::CycleTable;
use crate::tui::dialogs::Table;
use crate::tui::keys::{Action, Key};
use crate::tui::typing::Typing;
use crate::units::text;
use crate::worksheet::DesignStep;
use crate::worksheet::listings::Listing;
use crossterm::event::KeyCode;

/// Returns whether there is a field to type in.
pub fn type_in(wizard: &mut Wizard, typing: &Typing, previews: bool) -> bool {
    let Some(field) = wizard.field() else {
        return false;
    };
    let has_changed = wizard.entry.type_in(&wizard.accepted, field, typing);
    // Text that a full field turns away may be the end of a burst that has had no preview yet.
    if previews && (has_changed || typing.adds_text()) {
        preview(wizard);
    }
    true
}

/// The duty cycle is typed in a table of its own. So is a table that is pasted in place of one load.
pub fn cycle_table(wizard: &Wizard, action: Option<Action>, typing: &Typing) -> Option<CycleTable> {
    let opens = match wizard.field()? {
        Field::Cycle => action.is_none() && typing.adds_text(),
        Field::Power => CycleTable::is_table(typing),
        _ => false,
    };
    opens.then(|| CycleTable::new(wizard.design()))
}

pub fn receive_picker(wizard: &mut Wizard, listing: Listing) {
    if let Some(field) = wizard.field() {
        wizard
            .entry
            .receive_picker(&wizard.accepted, field, listing);
        preview(wizard);
    }
}

/// Brings the preview and the message up to date with the typing or the highlighted row.
fn preview(wizard: &mut Wizard) {
    wizard.entry.is_refused = false;
    let outcome = match wizard.pending() {
        // A field that has been emptied is on the way to a new value.
        Ok(changes) if matches!(changes[..], [(_, None)]) => Ok(Vec::new()),
        outcome => outcome,
    };
    let objection = wizard.try_out(outcome.as_deref().unwrap_or_default());
    wizard.entry.message = outcome.err().or(objection);
}

/// Why the design cannot do without this field, if it still lacks it. Teeth can stand in for the output speed.
fn still_needed(wizard: &Wizard, field: Option<Field>) -> Option<String> {
    let problem = wizard.accepted.problem()?;
    let is_needed =
        problem.is_missing && Some(problem.field) == field && problem.field != Field::OutputSpeed;
    is_needed.then(|| problem.message.clone())
}

/// Returns whether the entry was taken.
fn commit(wizard: &mut Wizard) -> bool {
    let field = wizard.field();
    // A value that leaves nothing to rate may be the first of two that go together, so it is taken if insisted on.
    let is_sound = !wizard.accepted.is_contradictory();
    let objection = if is_sound && !wizard.entry.is_refused {
        wizard.entry.message.clone()
    } else {
        None
    };
    let refusal = match (wizard.pending(), objection) {
        (Err(message), _) | (_, Some(message)) => Some(message),
        (Ok(mut changes), None) => {
            let is_of_this_field = changes.iter().all(|(changed, _)| Some(*changed) == field);
            if let Some(job) = &wizard.entry.job {
                wizard.unpicked.extend(job.picks.iter().cloned());
            }
            // Words that have now found their row are no longer unread.
            if let Some(pick) = wizard.picking.take_if(|pick| Some(pick.field) == field) {
                changes.push(wizard.design().dismissing_unread(&pick.phrase));
            }
            wizard.apply(&changes);
            if is_of_this_field {
                still_needed(wizard, field)
            } else {
                None
            }
        }
    };
    wizard.preview = None;
    wizard.entry.is_refused = refusal.is_some();
    wizard.entry.message = refusal;
    !wizard.entry.is_refused
}

/// Before the focus moves away: what has been typed is taken if it can be. Otherwise the field keeps its value, and the
/// reason is returned. A job is never lost: what cannot be taken of it is kept as not read.
pub fn leave_field(wizard: &mut Wizard) -> Option<String> {
    let typed = wizard.entry.typed().to_owned();
    let is_job = wizard
        .field()
        .is_some_and(|field| wizard.entry.is_meant_as_a_job(field));
    let mut notice = None;
    match wizard.entry.message.clone() {
        _ if typed.is_empty() => {}
        None => {
            commit(wizard);
        }
        Some(cause) if is_job => {
            wizard.apply(&[wizard.design().noting_unread(&[typed])]);
            notice = Some(format!("Kept as not read. {}", text::sentence(&cause)));
        }
        Some(cause) => notice = Some(format!("Left as it was. {}", text::sentence(&cause))),
    }
    wizard.settle(wizard.cursor, true);
    wizard.unpicked.clear();
    wizard.picking = None;
    notice
}

/// The first open question of the job that is typed, with its answers to choose from.
pub fn question(wizard: &Wizard) -> Option<Table> {
    let question = wizard.entry.job.as_ref()?.questions.first()?;
    Some(Table::question(&question.text, &question.answers))
}

pub fn answer(wizard: &mut Wizard, answer: usize) {
    if let Some(field) = wizard.field() {
        wizard
            .entry
            .answer(wizard.accepted.design_of(field), field, answer);
        preview(wizard);
    }
}

pub fn reset(wizard: &mut Wizard) {
    let changes = match wizard.field() {
        Some(Field::Material(member)) => Design::free_material(member),
        Some(Field::OfSet(member, MemberField::Material)) => kinds::freeing_material(member),
        field => field.map(|field| (field, None)).into_iter().collect(),
    };
    wizard.apply(&changes);
}

/// Enter on a field or a row.
pub fn accept(wizard: &mut Wizard) {
    if let Some(step) = wizard.step {
        return accept_at_step(wizard, step);
    }
    let topic = wizard.topic;
    let was_step = wizard.is_step(wizard.focus());
    let field = wizard.field();
    let changes = wizard.pending().unwrap_or_default();
    let given: Vec<Field> = changes.into_iter().map(|(field, _)| field).collect();
    let is_change = !given.is_empty();
    if !commit(wizard)
        || ask_for_a_pick(wizard)
        || topic == Topic::Review
        || topic != wizard.topic
        || (is_change && wizard.accepted.is_contradictory())
    {
        return;
    }
    if was_step && !wizard.has_picker() && given.iter().any(|&other| Some(other) != field) {
        return go_past(wizard, &given);
    }
    // Off the main path, the neighbour is the likelier next change: JG after JP.
    let opens_a_table = wizard.items.get(wizard.cursor + 1) == Some(&Item::Input(Field::Cycle));
    if is_change && !was_step && !opens_a_table {
        wizard.settle(wizard.cursor + 1, true)
    } else {
        wizard.advance()
    }
}

/// Enter, while the forty steps are being walked.
fn accept_at_step(wizard: &mut Wizard, step: DesignStep) {
    let focus = wizard.focus();
    let was_waiting = wizard.accepted.problem().is_some() && !step.results().is_empty();
    let is_change = wizard.pending().is_ok_and(|changes| !changes.is_empty());
    if !commit(wizard) || ask_for_a_pick(wizard) {
        return;
    }
    if !is_change {
        return wizard.advance();
    }
    if was_waiting {
        // The step stays, to ask for the next thing that it lacks or to show its result.
        let wanted = wizard
            .accepted
            .problem()
            .map(|problem| Item::Input(problem.field));
        return wizard.go_to_step(step, wanted);
    }
    // An override or a rarely used field stays in focus, so that its effect is seen.
    if wizard.is_step(focus) && !wizard.accepted.is_contradictory() {
        wizard.advance();
    }
}

/// Opens the table that some of a job's words belong in, with them typed. Returns whether there was one.
fn ask_for_a_pick(wizard: &mut Wizard) -> bool {
    if wizard.unpicked.is_empty() {
        return false;
    }
    let pick = wizard.unpicked.remove(0);
    let field = match kinds::counterpart(pick.field) {
        Some(other) if !wizard.accepted.design_of(pick.field).uses(pick.field) => other,
        _ => pick.field,
    };
    let pick = Pick { field, ..pick };
    wizard.go_to_field(pick.field);
    let is_open = type_in(wizard, &Typing::Paste(&pick.filter), true);
    wizard.picking = Some(pick);
    is_open
}

/// After an entry that gave other fields: to what is still missing, or else to the first step that it left open.
fn go_past(wizard: &mut Wizard, given: &[Field]) {
    match wizard.accepted.problem().map(|problem| problem.field) {
        Some(missing) => wizard.go_to_field(missing),
        None if wizard.design().is_geometry_alone() => wizard.go(Topic::Size, None),
        None => {
            let is_settled = |field: Field| {
                given.contains(&field) || matches!(field, Field::InputSpeed | Field::OutputSpeed)
            };
            wizard.advance();
            while wizard.topic != Topic::Review && wizard.field().is_some_and(is_settled) {
                wizard.advance();
            }
        }
    }
}

/// The moves. Returns what the user should be told, if anything.
pub fn navigate(wizard: &mut Wizard, action: Action) -> Option<String> {
    if let Some(picker) = &mut wizard.entry.picker {
        let leaves_by_top =
            action == Action::Up && picker.cursor == 0 && wizard.entry.input.is_none();
        let is_for_table = matches!(
            action,
            Action::Up | Action::Down | Action::First | Action::Last | Action::Sort
        );
        if is_for_table && !leaves_by_top && picker.act(action) {
            preview(wizard);
            return None;
        }
    }
    match (action, wizard.field()) {
        (Action::Right, Some(field)) if wizard.entry.picker.is_some() => {
            wizard.entry.widen_picker(field);
            preview(wizard);
        }
        (Action::Right, Some(field)) if wizard.has_picker() => {
            wizard.entry.open_picker(&wizard.accepted, field)
        }
        (Action::Left | Action::Right, _) => {
            let code = if action == Action::Left {
                KeyCode::Left
            } else {
                KeyCode::End
            };
            type_in(wizard, &Typing::Key(Key::Plain(code)), true);
        }
        (Action::Sort, _) => {}
        _ => {
            let refusal = leave_field(wizard);
            step(wizard, action);
            return refusal;
        }
    }
    None
}

fn step(wizard: &mut Wizard, action: Action) {
    let forward = matches!(
        action,
        Action::Down | Action::Next | Action::PageDown | Action::Last
    );
    let turns = matches!(action, Action::PageUp | Action::PageDown)
        && (wizard.topic != Topic::Review || (!forward && wizard.cursor == 0));
    let Some(place) = action.moved(wizard.cursor, wizard.items.len()) else {
        return;
    };
    if turns || (place == wizard.cursor && !matches!(action, Action::First | Action::Last)) {
        if wizard.turn_page(forward) && !turns {
            wizard.settle(if forward { 0 } else { wizard.items.len() }, forward);
        }
    } else {
        wizard.settle(place, forward);
    }
    // The arrows pass over a table without opening it, so that holding one down goes through the page.
    if matches!(action, Action::Next | Action::Previous) && matches!(wizard.focus(), Item::Input(_))
    {
        wizard.arrive();
    }
}
