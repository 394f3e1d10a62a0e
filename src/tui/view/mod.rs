//! Draws the state. This file shares the screen out among the panes; each pane has a file of its own.

mod bars;
mod dialog;
mod form;
mod home;
mod pages;
mod pen;
mod plot;
mod summary;
mod table;
mod working;

use super::app::{App, LEAST_SIZE, Measured, Screen};
use super::dialogs::{Dialog, Purpose};
use super::theme::{PLAIN, STRONG};
use super::wizard::{Item, Wizard};
use super::work::Busy;
use crate::chart;
use crate::export::table::{shortened, width};
use crate::geometry::Status;
use pen::{Line, Pen, split_bottom, split_right};
use ratatui::Frame;
use ratatui::layout::Rect;

/// The fewest columns and rows that show the whole summary.
const WHOLE_SIZE: (u16, u16) = (80, 24);
/// From these widths on there is room for the list of pages, and for a chart.
const PAGES_FROM: u16 = 100;
const CHART_FROM: u16 = 120;
const LEAST_CHART_HEIGHT: u16 = 12;
const LEAST_WORKING: usize = 6;

pub fn draw(app: &App, frame: &mut Frame) -> Measured {
    let area = frame.area();
    let mut pen = Pen::new(frame.buffer_mut(), app.theme);
    if area.width < LEAST_SIZE.0 || area.height < LEAST_SIZE.1 {
        let (columns, rows) = LEAST_SIZE;
        let need = format!(
            "Needs {columns}x{rows}; this is {}x{}. Enlarge the window, or ^C to quit.",
            area.width, area.height
        );
        let lines = pen.wrapped(&need, area.width, 0, PLAIN);
        pen.lines(area, &lines);
        return pen.measured;
    }
    let body = Rect { y: area.y + 1, height: area.height - 2, ..area };
    bars::header(&mut pen, app, Rect { height: 1, ..area });
    bars::keys(&mut pen, app, Rect { y: body.bottom(), height: 1, ..area });
    let body = exported(&mut pen, app, body);
    match (&app.screen, &app.dialog) {
        (_, Some(dialog)) if dialog::fills_screen(dialog) => {
            let room = notices(&mut pen, app, body);
            dialog::draw(&mut pen, app, dialog, room);
        }
        (Screen::Home(home), dialog) => {
            let room = notices(&mut pen, app, body);
            home::draw(&mut pen, home, room);
            dialog.iter().for_each(|dialog| dialog::draw(&mut pen, app, dialog, room));
        }
        (Screen::Wizard(wizard, _), dialog) => {
            let is_whole = area.width >= WHOLE_SIZE.0 && area.height >= WHOLE_SIZE.1;
            let main = if is_whole {
                side_panes(&mut pen, app, wizard, body)
            } else {
                summary::draw_folded(&mut pen, wizard, body)
            };
            let room = notices(&mut pen, app, main);
            if !matches!(dialog, Some(Dialog::Table(_))) {
                page(&mut pen, wizard, room);
            }
            dialog.iter().for_each(|dialog| dialog::draw(&mut pen, app, dialog, room));
        }
    }
    let measured = pen.measured;
    if let Some(position) = pen.finish() {
        frame.set_cursor_position(position);
    }
    measured
}

/// Says across the foot of `area` where an export went, and returns the rest. A command that is cut or respelt would
/// fetch nothing, so it shows only if it can be copied as it is.
fn exported(pen: &mut Pen, app: &App, area: Rect) -> Rect {
    let (Some(path), Some(command)) = (&app.exported, app.fetch_commands.last()) else { return area };
    let name = std::path::Path::new(path).file_name().unwrap_or_default().to_string_lossy();
    let name = shortened(&pen.spell(&name), usize::from(area.width) - 40);
    let (first, second) = match pen.spell(command) == *command && width(command) < area.width.into() {
        true => (format!(" Wrote {name}. To fetch it from your machine:"), format!(" {command}")),
        false => (format!(" Wrote {name}."), " The command that fetches it is printed when you leave.".into()),
    };
    let (rest, foot) = split_bottom(area, 2);
    pen.lines(foot, &[vec![(first, STRONG)], vec![(second, PLAIN)]]);
    rest
}

/// Draws what the user must be told at the foot of `area`, and returns the rest.
fn notices(pen: &mut Pen, app: &App, area: Rect) -> Rect {
    let failure =
        app.saving().and_then(|saving| saving.failure.as_ref()).map(|cause| format!("Not saved: {cause}. Retrying."));
    let alert = app.alert.as_ref().map(|alert| format!("{alert} (Esc)"));
    let said = [
        (failure, pen.theme.status(Status::Fail)),
        (alert, pen.theme.status(Status::Warn).bold()),
        (app.busy.as_ref().filter(|busy| busy.is_shown).map(Busy::status).or(app.notice.clone()), STRONG),
    ];
    let lines: Vec<Line> = said
        .into_iter()
        .flat_map(|(text, style)| text.map(|text| pen.wrapped(&text, area.width - 1, 0, style)))
        .flatten()
        .collect();
    let (rest, foot) = split_bottom(area, lines.len().min(usize::from(area.height) / 3) as u16);
    pen.lines(Rect { x: foot.x + 1, width: foot.width - 1, ..foot }, &lines);
    rest
}

/// Draws the summary and, as the width allows, the pages and a chart. Returns what is left for the form.
fn side_panes(pen: &mut Pen, app: &App, wizard: &Wizard, body: Rect) -> Rect {
    let width = match body.width {
        ..PAGES_FROM => summary::WIDTH,
        PAGES_FROM..CHART_FROM => summary::WIDTH + pages::LEAST_WIDTH,
        _ => (body.width / 2).min(90),
    };
    let (main, mut side) = split_right(body, width);
    let stem = if let Item::Row(stem, _) = wizard.focus() { stem } else { "" };
    let chart = || match &app.dialog {
        Some(Dialog::Table(table)) if matches!(table.purpose, Purpose::Search { .. }) => {
            table.chart(wizard.design().units())
        }
        _ => chart::for_topic(wizard.topic, stem).chart(wizard.shown().sheet()?),
    };
    let mut chart = (body.width >= CHART_FROM).then(chart).flatten();
    if let Some(chart) = chart.take_if(|_| side.height >= summary::HEIGHT + LEAST_CHART_HEIGHT) {
        let (top, bottom) = split_bottom(side, side.height - summary::HEIGHT);
        plot::draw(pen, &chart, bottom);
        side = top;
    }
    let (summary, rest) = split_right(side, side.width - summary::WIDTH);
    summary::draw(pen, wizard, summary);
    match chart {
        Some(chart) => plot::draw(pen, &chart, rest),
        None if rest.width > 0 => pages::draw(pen, wizard, rest),
        None => {}
    }
    main
}

/// The form, with the working of its focus beneath. The working takes what the form leaves, and more if it needs it.
fn page(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let (room, width) = (usize::from(area.height) - 3, area.width - 2);
    let working = working::lines(pen, wizard, width - 1);
    let form_needs = if wizard.entry.picker.is_some() { room } else { form::height(pen, wizard, width, room) };
    let form_keeps = if wizard.entry.picker.is_some() { room * 2 / 3 } else { room * 2 / 5 };
    let height = room
        .saturating_sub(form_needs)
        .max(LEAST_WORKING.min(room / 3))
        .max(working.len())
        .min(room - form_keeps.min(form_needs));
    let inside = pen.frame(area, &wizard.topic.title());
    let (form, below) = pen.divide(inside, height as u16, "Working");
    form::draw(pen, wizard, form);
    pen.prose(below, &working, "? shows the rest");
}
