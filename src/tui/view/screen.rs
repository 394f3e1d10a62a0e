//! Shares the screen out among the panes.

use super::pen::{BORDERS, Line, PADDING, Pen, RULE, indented, row_at, split_bottom, split_right};
use super::pen::{inside_width, prose_width};
use super::working::PageWorking;
use super::{dialog, form, header, home, key_bar, plot, step, strip, summary, working};
use crate::chart::{self};
use crate::design::Topic;
use crate::export::table::{shortened, width};
use crate::geometry::Status;
use crate::tui::app::{App, LEAST_SIZE, Measured, Screen};
use crate::tui::dialogs::{Dialog, Table};
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::Wizard;
use ratatui::Frame;
use ratatui::layout::Rect;

// These figures are judgements of what reads well.

/// The fewest columns and rows that show the whole summary.
const WHOLE_WIDTH: u16 = 80;
const WHOLE_HEIGHT: u16 = 24;
/// From this width on there is a middle column, for the page's working and its chart.
const THREE_COLUMNS_FROM: u16 = 120;
const LEAST_FORM_WIDTH: u16 = 47;
/// What each column beside the summary must have, before the summary is widened.
const AMPLE_COLUMN_WIDTH: u16 = LEAST_FORM_WIDTH + 5;
/// How far short of half their room the middle column stops, in the form's favour.
const FORM_FAVOUR: u16 = 2;
const LEAST_CHART_HEIGHT: u16 = 13;
/// For the teeth in mesh, which are drawn without axes.
const LEAST_DRAWING_HEIGHT: u16 = LEAST_CHART_HEIGHT - 3;
/// How many rows past half their room a search's chart may take from its table.
const CHART_FAVOUR: u16 = 4;
const LEAST_WORKING: usize = 5;
/// The lines that a drawing leaves for the working, however short that is.
const AMPLE_WORKING: usize = LEAST_WORKING + 4;
/// The columns kept for the sentence around an exported file's name.
const EXPORT_SENTENCE_ROOM: usize = 40;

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
    let screen = frame.area();
    let mut pen = Pen::new(frame.buffer_mut(), app.theme);
    if screen.width < LEAST_SIZE.0 || screen.height < LEAST_SIZE.1 {
        too_small(&mut pen, screen);
        return pen.measured;
    }
    let body = bars(&mut pen, app, screen);
    match (&app.screen, &app.dialog) {
        (_, Some(dialog)) if dialog::fills_screen(dialog) => {
            let room = notices(&mut pen, app, body, false);
            dialog::draw(&mut pen, app, dialog, room);
        }
        (Screen::Home(home), dialog) => {
            let room = notices(&mut pen, app, body, false);
            home::draw(&mut pen, home, room);
            if let Some(dialog) = dialog {
                dialog::draw(&mut pen, app, dialog, room);
            }
        }
        (Screen::Wizard(wizard, _), _) => wizard_panes(&mut pen, app, wizard, screen, body),
    }
    let measured = pen.measured.clone();
    if let Some(position) = pen.finish() {
        frame.set_cursor_position(position);
    }
    measured
}

fn too_small(pen: &mut Pen, screen: Rect) {
    let (columns, rows) = LEAST_SIZE;
    let need = format!(
        "Needs {columns}x{rows}; this is {}x{}. Enlarge the window, or ^C to quit.",
        screen.width, screen.height
    );
    let lines = pen.wrapped(&need, screen.width, 0, PLAIN);
    pen.lines(screen, &lines);
}

fn without_first_row(area: Rect) -> Rect {
    split_bottom(area, area.height - 1).1
}

/// Draws the lines that cross the top and the bottom of the screen, and returns what lies between.
fn bars(pen: &mut Pen, app: &App, screen: Rect) -> Rect {
    header::draw(pen, app, row_at(screen, screen.y));
    let (body, last_row) = split_bottom(without_first_row(screen), 1);
    key_bar::draw(pen, app, last_row);
    let body = exported(pen, app, body);
    if let Some(wizard) = app.wizard()
        && screen.width >= strip::LEAST_WIDTH
    {
        strip::draw(pen, wizard, body);
        return without_first_row(body);
    }
    body
}

/// The summary, and beside or above it the page, or a table in the page's place.
fn wizard_panes(pen: &mut Pen, app: &App, wizard: &Wizard, screen: Rect, body: Rect) {
    let is_whole = screen.width >= WHOLE_WIDTH && screen.height >= WHOLE_HEIGHT;
    let has_table = matches!(app.dialog, Some(Dialog::Table(_)));
    let step_chart = match wizard.step {
        Some(open) if !has_table && screen.width >= step::WIDTH_WITH_CHART => {
            step::chart(wizard, open)
        }
        _ => None,
    };
    // With no room for both, a step's chart takes the summary's side.
    let has_side = step_chart.is_none() || screen.width >= THREE_COLUMNS_FROM;
    let main = if is_whole && has_side {
        summary_pane(pen, wizard, body)
    } else {
        summary::draw_folded(pen, wizard, body)
    };
    let mut room = notices(pen, app, main, main.width < body.width);
    if let Some(Dialog::Table(table)) = &app.dialog {
        room = table_chart(pen, wizard, table, room);
    } else if let Some(open) = wizard.step {
        step::draw(pen, wizard, open, step_chart.as_ref(), room);
    } else if is_whole && screen.width >= THREE_COLUMNS_FROM {
        wide_page(pen, wizard, room);
    } else {
        page(pen, wizard, room, false);
    }
    if let Some(dialog) = &app.dialog {
        dialog::draw(pen, app, dialog, room);
    }
}

/// Says across the foot of `area` where an export went, and returns the rest. A command that is cut or respelt would
/// fetch nothing, so it shows only if it can be copied as it is.
fn exported(pen: &mut Pen, app: &App, area: Rect) -> Rect {
    let (Some(path), Some(command)) = (&app.exported, app.fetch_commands.last()) else {
        return area;
    };
    let room = usize::from(area.width);
    let name = std::path::Path::new(path)
        .file_name()
        .unwrap_or_default()
        .to_string_lossy();
    let name = shortened(&pen.spell(&name), room - EXPORT_SENTENCE_ROOM);
    let can_be_copied = pen.spell(command) == *command && width(command) < room;
    let [first, second] = if can_be_copied {
        [
            format!(" Wrote {name}. To fetch it from your machine:"),
            format!(" {command}"),
        ]
    } else {
        [
            format!(" Wrote {name}."),
            " The command that fetches it is printed when you leave.".into(),
        ]
    };
    let lines = [vec![(first, STRONG)], vec![(second, PLAIN)]];
    let (rest, foot) = split_bottom(area, lines.len() as u16);
    pen.lines(foot, &lines);
    rest
}

/// Draws what the user must be told at the foot of `area`, in at most a third of it. Returns the rest.
/// Beside the summary it has a rule beneath it, to meet the summary's own.
fn notices(pen: &mut Pen, app: &App, area: Rect, is_beside_summary: bool) -> Rect {
    let mut lines: Vec<Line> = Vec::new();
    let mut say =
        |text: &str, style| lines.extend(pen.wrapped(text, area.width - 2 * PADDING, 0, style));
    if let Some(saving) = app.saving()
        && let Some(cause) = &saving.failure
    {
        let failing = pen.theme.status(Status::Fail);
        say(&format!("Not saved: {cause}. Retrying."), failing);
    }
    if let Some(alert) = &app.alert {
        let warning = pen.theme.status(Status::Warn).bold();
        say(&format!("{alert} (Esc)"), warning);
    }
    if let Some(busy) = &app.busy
        && busy.is_shown
    {
        say(&busy.status(), STRONG);
    } else if let Some(notice) = &app.notice {
        say(notice, STRONG);
    }
    let height = lines.len().min(usize::from(area.height) / 3);
    if height == 0 || !is_beside_summary {
        let (rest, foot) = split_bottom(area, height as u16);
        pen.lines(indented(foot), &lines);
        return rest;
    }
    let (rest, foot) = split_bottom(area, height as u16 + BORDERS);
    let inside = pen.frame(foot, "");
    pen.lines(indented(inside), &lines);
    rest
}

/// Returns the rest of `body`.
fn summary_pane(pen: &mut Pen, wizard: &Wizard, body: Rect) -> Rect {
    let other_columns = if body.width >= THREE_COLUMNS_FROM {
        2
    } else {
        1
    };
    let has_room = body.width >= summary::WIDE + other_columns * AMPLE_COLUMN_WIDTH;
    let width = if has_room {
        summary::WIDE
    } else {
        summary::NARROW
    };
    let (main, side) = split_right(body, width);
    summary::draw(pen, wizard, side);
    main
}

/// Draws a search's chart under its table, if both fit. Returns the room for the table.
fn table_chart(pen: &mut Pen, wizard: &Wizard, table: &Table, area: Rect) -> Rect {
    let spare = area
        .height
        .saturating_sub(dialog::table_height(pen, table, area));
    let height = spare.min(area.height / 2 + CHART_FAVOUR);
    if height < LEAST_CHART_HEIGHT {
        return area;
    }
    let Some(chart) = table.chart(wizard.design().units()) else {
        return area;
    };
    let (top, bottom) = split_bottom(area, height);
    plot::draw(pen, &chart, bottom);
    top
}

/// The form, and beside it the page's whole working over its chart. The teeth fill whatever room is left.
fn wide_page(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let Some(sheet) = wizard.shown().sheet() else {
        return page(pen, wizard, area, false);
    };
    let middle_width = (area.width / 2).saturating_sub(FORM_FAVOUR);
    let (left, middle) = split_right(area, middle_width.min(area.width - LEAST_FORM_WIDTH));
    let chart = match chart::for_topic(wizard.topic, wizard.focus().result()) {
        // That is the close-up, which is kept from frame to frame.
        chart::Kind::Contact => None,
        // A set's own pages show the set, since the chart of pitches is for a pair's load.
        chart::Kind::Pitch if wizard.shown().set().is_some() => None,
        kind => kind.chart(sheet),
    };
    // On a page with no chart, the close-up takes the chart's place instead.
    let wants_filler = chart.is_some();

    let working = working::of_page(pen, wizard, prose_width(middle));
    let working_height = page_working_height(&working, middle);
    let (top, bottom) = split_bottom(middle, middle.height - working_height);
    if let Some(chart) = chart.as_ref().or_else(|| wizard.shown().close_up()) {
        plot::draw(pen, chart, bottom);
    }
    if working_height > 0 {
        draw_page_working(pen, &working, top);
    }
    page(pen, wizard, left, wants_filler);
}

/// The page's formulas stand at the top of `area`, if a chart would still fit beneath.
fn page_working_height(working: &PageWorking, area: Rect) -> u16 {
    let lines = working.passage.height() as u16;
    if lines == 0 || area.height < 2 * LEAST_CHART_HEIGHT {
        return 0;
    }
    (lines + BORDERS).min(area.height - LEAST_CHART_HEIGHT)
}

fn draw_page_working(pen: &mut Pen, working: &PageWorking, area: Rect) {
    let inside = pen.frame(area, "The page's working");
    let height = usize::from(inside.height);
    let excerpt = working
        .passage
        .excerpt(working.passage.first_shown(working.focus, height), height);
    pen.lines(indented(inside), &excerpt.lines);
    if !excerpt.is_whole {
        pen.footnote(inside, "more");
    }
}

/// The form, with the working of its focus beneath. The close-up of the teeth may fill what they can spare.
fn page(pen: &mut Pen, wizard: &Wizard, mut area: Rect, wants_filler: bool) {
    let width = inside_width(area);
    let working = working::of_focus(pen, wizard, prose_width(area));
    let measured = form::measure(pen, wizard, width, area.height.into());
    let form_needs = measured.height;

    let text_needs = form_needs + working.height().max(AMPLE_WORKING);
    let spare = area
        .height
        .saturating_sub(text_needs as u16 + BORDERS + RULE);
    // The close-up is slow to trace, so it is asked for only once there is room.
    if wants_filler
        && spare >= LEAST_DRAWING_HEIGHT
        && let Some(drawing) = wizard.shown().close_up()
    {
        let (top, bottom) = split_bottom(area, spare.min(area.height / 2));
        plot::draw(pen, drawing, bottom);
        area = top;
    }

    let inside = pen.frame(area, &wizard.shown().page_title(wizard.topic));
    if working.height() == 0 && wizard.topic == Topic::Review {
        return form::draw(pen, wizard, measured, inside);
    }
    let room = usize::from(inside.height - RULE);
    let height = working_height(wizard, room, form_needs, working.height());
    let (form, below) = pen.divide(inside, height as u16, "Working");
    form::draw(pen, wizard, measured, form);
    let excerpt = working.excerpt(0, height);
    pen.lines(indented(below), &excerpt.lines);
    if !excerpt.is_whole {
        pen.footnote(below, "? shows the rest");
    }
}

/// The working takes what the form leaves of `room`, and more if it needs it. But the form keeps up to two fifths, or
/// two thirds while a table is open in it.
fn working_height(wizard: &Wizard, room: usize, form_needs: usize, working_needs: usize) -> usize {
    let form_share = if wizard.entry.picker.is_some() {
        room * 2 / 3
    } else {
        room * 2 / 5
    };
    let most = room - form_share.min(form_needs);
    let least = LEAST_WORKING.min(room / 3);
    let left_by_form = room.saturating_sub(form_needs);
    left_by_form.max(least).max(working_needs).min(most)
}
