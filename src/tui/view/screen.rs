//! Shares the screen out among the panes.

use super::pen::{Line, Pen, scroll, split_bottom, split_right};
use super::{bars, dialog, form, home, plot, strip, summary, working};
use crate::chart::{self, Chart};
use crate::design::Topic;
use crate::export::table::{shortened, width};
use crate::geometry::Status;
use crate::tui::app::{App, LEAST_SIZE, Measured, Screen};
use crate::tui::dialogs::{Dialog, Table};
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::{Item, Wizard};
use crate::tui::work::Busy;
use ratatui::Frame;
use ratatui::layout::Rect;

/// The fewest columns and rows that show the whole summary.
const WHOLE_SIZE: (u16, u16) = (80, 24);
/// From this width on there is a middle column, for the page's working and its chart.
const THREE_COLUMNS_FROM: u16 = 120;
const LEAST_FORM_WIDTH: u16 = 47;
const LEAST_CHART_HEIGHT: u16 = 13;
const LEAST_WORKING: usize = 6;

pub fn draw(app: &App, frame: &mut Frame) -> Measured {
    // The home screen solves only the examples, which are quick and are solved once.
    if app.wizard().is_none() {
        return draw_panes(app, frame);
    }
    let drawn = app.in_time(|| draw_panes(app, frame));
    Measured {
        skipped: drawn.skipped,
        ..drawn.value
    }
}

fn draw_panes(app: &App, frame: &mut Frame) -> Measured {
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
    let body = Rect {
        y: area.y + 1,
        height: area.height - 2,
        ..area
    };
    bars::header(&mut pen, app, Rect { height: 1, ..area });
    bars::keys(
        &mut pen,
        app,
        Rect {
            y: body.bottom(),
            height: 1,
            ..area
        },
    );
    let mut body = exported(&mut pen, app, body);
    if let Some(wizard) = app.wizard().filter(|_| area.width >= strip::LEAST_WIDTH) {
        strip::draw(&mut pen, wizard, body);
        body = split_bottom(body, body.height - 1).1;
    }
    match (&app.screen, &app.dialog) {
        (_, Some(dialog)) if dialog::fills_screen(dialog) => {
            let room = notices(&mut pen, app, body);
            dialog::draw(&mut pen, app, dialog, room);
        }
        (Screen::Home(home), dialog) => {
            let room = notices(&mut pen, app, body);
            home::draw(&mut pen, home, room);
            dialog
                .iter()
                .for_each(|dialog| dialog::draw(&mut pen, app, dialog, room));
        }
        (Screen::Wizard(wizard, _), dialog) => {
            let is_whole = area.width >= WHOLE_SIZE.0 && area.height >= WHOLE_SIZE.1;
            let main = if is_whole {
                summary_pane(&mut pen, wizard, body)
            } else {
                summary::draw_folded(&mut pen, wizard, body)
            };
            let mut room = notices(&mut pen, app, main);
            match dialog {
                Some(Dialog::Table(table)) => room = table_chart(&mut pen, wizard, table, room),
                _ if is_whole && area.width >= THREE_COLUMNS_FROM => {
                    wide_page(&mut pen, wizard, room)
                }
                _ => page(&mut pen, wizard, room, None),
            }
            dialog
                .iter()
                .for_each(|dialog| dialog::draw(&mut pen, app, dialog, room));
        }
    }
    let measured = pen.measured.clone();
    if let Some(position) = pen.finish() {
        frame.set_cursor_position(position);
    }
    measured
}

/// Says across the foot of `area` where an export went, and returns the rest. A command that is cut or respelt would
/// fetch nothing, so it shows only if it can be copied as it is.
fn exported(pen: &mut Pen, app: &App, area: Rect) -> Rect {
    let (Some(path), Some(command)) = (&app.exported, app.fetch_commands.last()) else {
        return area;
    };
    let name = std::path::Path::new(path)
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    let name = shortened(&pen.spell(&name), usize::from(area.width) - 40);
    let (first, second) = match pen.spell(command) == *command && width(command) < area.width.into()
    {
        true => (
            format!(" Wrote {name}. To fetch it from your machine:"),
            format!(" {command}"),
        ),
        false => (
            format!(" Wrote {name}."),
            " The command that fetches it is printed when you leave.".into(),
        ),
    };
    let (rest, foot) = split_bottom(area, 2);
    pen.lines(foot, &[vec![(first, STRONG)], vec![(second, PLAIN)]]);
    rest
}

/// Draws what the user must be told at the foot of `area`, and returns the rest.
fn notices(pen: &mut Pen, app: &App, area: Rect) -> Rect {
    let failure = app
        .saving()
        .and_then(|saving| saving.failure.as_ref())
        .map(|cause| format!("Not saved: {cause}. Retrying."));
    let alert = app.alert.as_ref().map(|alert| format!("{alert} (Esc)"));
    let said = [
        (failure, pen.theme.status(Status::Fail)),
        (alert, pen.theme.status(Status::Warn).bold()),
        (
            app.busy
                .as_ref()
                .filter(|busy| busy.is_shown)
                .map(Busy::status)
                .or(app.notice.clone()),
            STRONG,
        ),
    ];
    let lines: Vec<Line> = said
        .into_iter()
        .flat_map(|(text, style)| text.map(|text| pen.wrapped(&text, area.width - 1, 0, style)))
        .flatten()
        .collect();
    let (rest, foot) = split_bottom(area, lines.len().min(usize::from(area.height) / 3) as u16);
    pen.lines(
        Rect {
            x: foot.x + 1,
            width: foot.width - 1,
            ..foot
        },
        &lines,
    );
    rest
}

/// Returns the rest of `body`.
fn summary_pane(pen: &mut Pen, wizard: &Wizard, body: Rect) -> Rect {
    let columns = if body.width >= THREE_COLUMNS_FROM {
        2
    } else {
        1
    };
    let has_room = body.width >= summary::WIDE + columns * (LEAST_FORM_WIDTH + 5);
    let (main, side) = split_right(
        body,
        if has_room {
            summary::WIDE
        } else {
            summary::NARROW
        },
    );
    summary::draw(pen, wizard, side);
    main
}

/// Draws a search's chart under its table, if both fit. Returns the room for the table.
fn table_chart(pen: &mut Pen, wizard: &Wizard, table: &Table, area: Rect) -> Rect {
    let height = area
        .height
        .saturating_sub(dialog::table_height(table))
        .min(area.height / 2 + 4);
    let Some(chart) = (height >= LEAST_CHART_HEIGHT)
        .then(|| table.chart(wizard.design().units()))
        .flatten()
    else {
        return area;
    };
    let (top, bottom) = split_bottom(area, height);
    plot::draw(pen, &chart, bottom);
    top
}

/// The form, and beside it the page's whole working over its chart. The teeth fill whatever room is left.
fn wide_page(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let Some(sheet) = wizard.shown().sheet() else {
        return page(pen, wizard, area, None);
    };
    let (left, middle) = split_right(
        area,
        (area.width / 2)
            .saturating_sub(2)
            .min(area.width - LEAST_FORM_WIDTH),
    );
    let stem = if let Item::Row(stem, _) = wizard.focus() {
        stem
    } else {
        ""
    };
    let kind = chart::for_topic(wizard.topic, stem);
    let chart = (kind != chart::Kind::Contact)
        .then(|| kind.chart(sheet))
        .flatten();
    let close_up = wizard.shown().close_up();
    page(pen, wizard, left, close_up.filter(|_| chart.is_some()));

    let (lines, focus) = working::of_page(pen, wizard, middle.width - 3);
    let most = if middle.height >= 2 * LEAST_CHART_HEIGHT {
        middle.height - LEAST_CHART_HEIGHT
    } else {
        0
    };
    let height = if lines.is_empty() {
        0
    } else {
        (lines.len() as u16 + 2).min(most)
    };
    let (top, bottom) = split_bottom(middle, middle.height - height);
    if height > 0 {
        let inside = pen.frame(top, "The page's working");
        pen.prose(
            inside,
            &lines[scroll(focus, lines.len(), inside.height.into())..],
            "↓ more",
        );
    }
    chart
        .as_ref()
        .or(close_up)
        .into_iter()
        .for_each(|chart| plot::draw(pen, chart, bottom));
}

/// The form, with the working of its focus beneath. The working takes what the form leaves, and more if it needs it.
/// `filler` takes the foot of the area, if they can spare it.
fn page(pen: &mut Pen, wizard: &Wizard, mut area: Rect, filler: Option<&Chart>) {
    let width = area.width - 2;
    let working = working::lines(pen, wizard, width - 1);
    let form_needs = form::height(pen, wizard, width, area.height.into());
    let spare = area
        .height
        .saturating_sub((form_needs + working.len().max(LEAST_WORKING + 3) + 3) as u16);
    if let Some(chart) = filler.filter(|_| spare >= LEAST_CHART_HEIGHT - 3) {
        let (top, bottom) = split_bottom(area, spare.min(area.height / 2));
        plot::draw(pen, chart, bottom);
        area = top;
    }
    let inside = pen.frame(area, &wizard.topic.title());
    if working.is_empty() && wizard.topic == Topic::Review {
        return form::draw(pen, wizard, inside);
    }
    let room = usize::from(area.height) - 3;
    let form_keeps = if wizard.entry.picker.is_some() {
        room * 2 / 3
    } else {
        room * 2 / 5
    };
    let height = room
        .saturating_sub(form_needs)
        .max(LEAST_WORKING.min(room / 3))
        .max(working.len())
        .min(room - form_keeps.min(form_needs));
    let (form, below) = pen.divide(inside, height as u16, "Working");
    form::draw(pen, wizard, form);
    pen.prose(below, &working, "? shows the rest");
}
