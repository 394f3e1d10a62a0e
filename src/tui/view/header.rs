//! The top line, which says where the user is.

use super::pen::Pen;
use super::strip;
use crate::export::table::{shortened, width};
use crate::geometry::Status;
use crate::tui::app::{App, Screen};
use crate::tui::dialogs::{Dialog, Purpose};
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::Wizard;
use crate::units::Word;
use crate::worksheet::DesignStep;
use ratatui::layout::Rect;

/// A space before the session's name, and one between the two halves of the line.
const SPACES: usize = 2;

pub fn draw(pen: &mut Pen, app: &App, area: Rect) {
    let Screen::Wizard(wizard, saving) = &app.screen else {
        let doing = if app.is_stale() {
            " · working"
        } else {
            " · gear design"
        };
        let line = vec![(" gearwright".into(), STRONG), (pen.spell(doing), PLAIN)];
        return pen.line(area, 0, &line);
    };
    let progress = progress(app, wizard, area.width);
    let saved = pen.spell(&format!("● {} ", saving.status()));
    let left_room = area.width - (width(&progress) + width(&saved)) as u16;

    let setting = pen.spell(&setting(wizard));
    let name_room = usize::from(left_room).saturating_sub(width(&setting) + SPACES);
    let name = shortened(&pen.spell(&saving.name), name_room);
    let line = vec![(format!(" {name}"), STRONG), (setting, PLAIN)];
    pen.line(area, 0, &line);

    let status = if saving.failure.is_some() {
        Status::Fail
    } else {
        Status::Pass
    };
    let column = pen.put(area, left_room, 0, &progress, PLAIN);
    pen.put(area, column, 0, &saved, pen.theme.status(status));
}

/// The method, the units, and any stage or mesh that is open.
fn setting(wizard: &Wizard) -> String {
    let design = &wizard.shown().design;
    let mut setting = format!(" · {} · {}", design.method().name(), design.units().title());
    match (wizard.accepted.stage, wizard.accepted.mesh) {
        (Some(stage), Some(mesh)) => {
            setting += &format!(" · Stage {}, {} mesh", stage + 1, mesh.word())
        }
        (Some(stage), None) => {
            setting += &format!(" · Stage {} of {}", stage + 1, design.stage_count())
        }
        (None, Some(mesh)) => setting += &format!(" · {} mesh", mesh.mate().title()),
        (None, None) => {}
    }
    setting
}

fn progress(app: &App, wizard: &Wizard, screen_width: u16) -> String {
    // A table may fill the screen, and hide the summary's own mark.
    if app.is_stale() {
        return "STALE: working  ".into();
    }
    let in_focus = match &app.dialog {
        Some(Dialog::Table(table)) if matches!(table.purpose, Purpose::Steps(_)) => {
            let place = table.list.place(table.list.cursor);
            place.and_then(|place| DesignStep::all().nth(place))
        }
        _ => wizard.step_in_focus(),
    };
    let step = match in_focus {
        Some(step) => format!("Step {} of {}  ", step.number(), DesignStep::COUNT),
        None => String::new(),
    };
    if screen_width < strip::LEAST_WIDTH {
        // There is room for only one count, and the page has its own title.
        if !step.is_empty() {
            return step;
        }
        let topics = wizard.topics();
        let place = topics.iter().position(|&topic| topic == wizard.topic);
        let number = place.unwrap_or(0) + 1;
        return format!("{} {number}/{}  ", wizard.topic.name(), topics.len());
    }
    match wizard.pinned.len() {
        0 => step,
        count => format!("{count} pinned  {step}"),
    }
}
