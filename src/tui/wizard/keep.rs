//! `:keep`, which makes the suggested gears the user's own.

use super::Wizard;
use super::exported::fresh_answer;
use crate::design::Change;
use crate::design::pitch_label;
use crate::tui::dialogs::{Purpose, Table};
use crate::tui::keys::Action;
use crate::tui::request::{Request, Response, notice};
use crate::worksheet::Answer;
use crate::worksheet::listings::{Column, ListRow, Listing, outlook_of_stages};

pub fn keep(wizard: &mut Wizard) -> Response {
    let Some(answer) = fresh_answer(&wizard.accepted) else {
        return Err("First the design must be whole.".into());
    };
    if let Some(choice) = exported_or_present(wizard, answer) {
        return Ok(vec![Request::table(choice)]);
    }
    let changes = answer.keeping_gears();
    if changes.is_empty() {
        return Err("These gears are your own already: more load will not redesign them.".into());
    }
    let kept = match &wizard.exported {
        Some(exported) if !exported.are_those_of(answer) => {
            "Kept, but these are not the gears that you exported."
        }
        _ => "Kept: more load will not redesign these gears.",
    };
    wizard.adopt(wizard.design().with(&changes));
    notice(Some(format!(
        "{kept} {} takes it back.",
        Action::Undo.key_name()
    )))
}

/// Once the exported gears have been redesigned, either may be meant. `None` if they have not, or cannot be had back.
fn exported_or_present(wizard: &Wizard, present: &Answer) -> Option<Table> {
    let exported = wizard.exported.as_ref()?;
    if exported.are_those_of(present) {
        return None;
    }
    let restored = Answer::of(&wizard.accepted.changed(&exported.way_back)).ok()?;
    if !exported.are_those_of(&restored) {
        return None;
    }
    let rows = [
        offer("As exported", &restored, exported.way_back.clone()),
        offer("As now", present, present.keeping_gears()),
    ];
    let columns = [
        Column::labels("Gears"),
        Column::words("Teeth"),
        Column::words("Verdict"),
    ];
    let listing = Listing::new("Keep which gears?", columns, rows);
    Some(Table::new(listing, Purpose::Adopt { given: Vec::new() }))
}

fn offer(name: &str, answer: &Answer, changes: Vec<Change>) -> ListRow {
    let mut stages = Vec::new();
    for sheet in answer.stages() {
        let pitch = sheet.governing().gears().pitch;
        stages.push(format!("{} {}", sheet.teeth_text(), pitch_label(pitch)));
    }
    ListRow {
        outlook: Some(outlook_of_stages(
            answer.passes(),
            answer.meshes().iter().map(|sheet| &sheet.solved),
        )),
        ..ListRow::new(
            [name.into(), stages.join(", "), answer.verdict().brief()],
            changes,
        )
    }
}
