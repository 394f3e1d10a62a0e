//! Tables, charts, help, prompts and messages, over the screen or in the form's place.

use super::grid;
use super::home::COMPARED_MARK;
use super::pen::{
    BORDERS, Line, PADDING, Pen, RULE, focus_style, hang, indented, split_bottom, split_right,
};
use super::pen::{inside_width, prose_width};
use super::{cycle, missing, plot, step, table, working};
use crate::export::table::{padded, width};
use crate::geometry::Status;
use crate::tui::app::App;
use crate::tui::dialogs::{ASHBY_CHART_FROM, Dialog, Prompt, Purpose, Table};
use crate::tui::keys::{BINDINGS, Binding, Scope};
use crate::tui::list::List;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::units::{System, text};
use crate::worksheet::listings::Listing;
use crate::worksheet::listings::{Column, OVERRIDE_MARK, RESIZED_MARK};
use ratatui::layout::Rect;

/// What the Ashby table keeps of the screen's width, beside its chart.
const ASHBY_TABLE_WIDTH: u16 = 72;
/// The most lines of notes beneath those two.
const ASHBY_NOTES: usize = 7;
/// What a popup's sides and the padding inside it take from the width.
const SURROUND: u16 = 2 + 2 * PADDING;
const FILTER_PROMPT: &str = ": ";
const FILTER_HEIGHT: u16 = 1;
/// Judged enough for a search's notes.
const USUAL_NOTES_HEIGHT: u16 = 5;
/// The column of keys in the help.
const KEYS_WIDTH: u16 = 11;
const MARKS: [(&str, &str); 9] = [
    ("✓", "Passes."),
    ("~", "Passes by under 5 %, or in part."),
    ("!", "Has a warning."),
    ("×", "Fails."),
    (
        RESIZED_MARK,
        "Fails as the gears stand, but passes once the suggestions have followed it.",
    ),
    ("↑ ↓", "Which way the last change moved a figure."),
    (
        OVERRIDE_MARK,
        "An override: your figure, in place of the computed one.",
    ),
    (COMPARED_MARK, "On the home screen, marked to be compared."),
    ("│", "On a gauge, the safety factor that is needed."),
];
const SYMBOLS: &str = "A suggested value follows its inputs until you choose one. \
    The number before a row is its step of the forty, which :steps lists and walks. \
    In the summary, C is the centre distance and F the face width.";

/// The rest leave the summary in view, to preview their rows.
pub fn fills_screen(dialog: &Dialog) -> bool {
    match dialog {
        Dialog::Table(table) => {
            table.is_charted
                || table.is_read_only()
                || matches!(table.purpose, Purpose::Ashby { .. } | Purpose::Steps(_))
        }
        Dialog::Cycle(table) => table.review.is_some(),
        Dialog::Prompt(_) => false,
        Dialog::Missing(_) => true,
        Dialog::Chart(_) | Dialog::Layout | Dialog::Help(_) => true,
    }
}

pub fn draw(pen: &mut Pen, app: &App, dialog: &Dialog, area: Rect) {
    match dialog {
        Dialog::Table(table) if matches!(table.purpose, Purpose::Question) => {
            draw_question(pen, &table.list, area)
        }
        Dialog::Table(table) => {
            let system = app
                .wizard()
                .map_or(System::Us, |wizard| wizard.design().units());
            draw_table(pen, table, system, area);
        }
        Dialog::Chart(kind) => {
            if let Some(chart) = app.wizard().and_then(|wizard| wizard.accepted.chart(*kind)) {
                plot::draw(pen, &chart, area);
            }
        }
        Dialog::Layout => {
            if let Some(chart) = app.wizard().and_then(|wizard| wizard.accepted.close_up()) {
                plot::draw(pen, chart, area);
            }
        }
        Dialog::Help(scroll) => draw_help(pen, app, *scroll, area),
        Dialog::Cycle(table) => {
            if let Some(wizard) = app.wizard() {
                cycle::draw(pen, table, &wizard.accepted, area);
            }
        }
        Dialog::Prompt(prompt) => draw_prompt(pen, prompt, area),
        Dialog::Missing(sizes) => missing::draw(pen, sizes, area),
    }
}

/// The rows that a table would fill in `area`, with its frame and its notes.
pub fn table_height(pen: &Pen, table: &Table, area: Rect) -> u16 {
    list_height(pen, &table.list, area) + BORDERS + FILTER_HEIGHT + RULE + USUAL_NOTES_HEIGHT
}

fn list_height(pen: &Pen, list: &List, area: Rect) -> u16 {
    table::Rows::new(pen, list, inside_width(area)).height(pen, area.height.into()) as u16
}

/// With the chosen design's title in brackets.
fn bracketed(list: &List, chosen: usize) -> List {
    let mut listing = Listing::clone(&list.listing);
    // The first column names the rows, and each of the others is a design.
    for (place, column) in listing.columns.iter_mut().skip(1).enumerate() {
        column.title = if place == chosen {
            format!("[{}]", column.title)
        } else {
            format!("{}  ", column.title)
        };
    }
    List {
        listing: listing.into(),
        ..list.clone()
    }
}

fn draw_table(pen: &mut Pen, table: &Table, system: System, area: Rect) {
    let is_ashby = matches!(table.purpose, Purpose::Ashby { .. });
    let chart = if table.is_charted || is_ashby {
        table.chart(system)
    } else {
        None
    };
    if table.is_charted
        && let Some(chart) = &chart
    {
        return plot::draw(pen, chart, area);
    }

    // The notes may have all that the table leaves, or else two fifths of the area.
    let list = &table.list;
    let list_height = list_height(pen, list, area);
    let left_by_table = area
        .height
        .saturating_sub(list_height + BORDERS + FILTER_HEIGHT + RULE);
    let most_notes = usize::from(left_by_table).max(usize::from(area.height) * 2 / 5);
    let notes = notes(pen, list, prose_width(area), most_notes);

    if let Some(chart) = &chart
        && area.width >= ASHBY_CHART_FROM
    {
        let (top, foot) = split_bottom(area, most_notes.min(ASHBY_NOTES) as u16);
        let (left, right) = split_right(top, (top.width - ASHBY_TABLE_WIDTH).min(top.width / 2));
        plot::draw(pen, chart, right);
        pen.lines(indented(foot), &notes);
        let inside = pen.frame(left, &list.listing.title);
        return draw_rows(pen, table, inside);
    }
    let inside = pen.frame(area, &list.listing.title);
    if notes.is_empty() {
        return draw_rows(pen, table, inside);
    }
    let notes_height = (notes.len().min(most_notes) as u16).max(left_by_table);
    let (above, below) = pen.divide(inside, notes_height, "");
    pen.prose(below, &notes, "cut short");
    draw_rows(pen, table, above);
}

/// The highlighted row's detail, and the table's notes. After the first, each shows whole within `most` lines or not
/// at all.
fn notes(pen: &Pen, list: &List, room: u16, most: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    if let Some(row) = list.highlighted()
        && !row.detail.is_empty()
    {
        lines = pen.wrapped(&row.detail, room, 0, STRONG);
    }
    for note in &list.listing.notes {
        let paragraph = pen.wrapped(note, room, 0, PLAIN);
        if lines.is_empty() || lines.len() + paragraph.len() <= most {
            lines.extend(paragraph);
        }
    }
    lines
}

/// The rows, under the filter if the table shows one.
fn draw_rows(pen: &mut Pen, table: &Table, area: Rect) {
    if let Purpose::SideBySide {
        designs, column, ..
    } = &table.purpose
        && !designs.is_empty()
    {
        return table::rows(pen, &bracketed(&table.list, *column), area);
    }
    if table.is_read_only() && table.input.value().is_empty() {
        return table::rows(pen, &table.list, area);
    }
    let (filter, rows) = split_bottom(area, area.height.saturating_sub(FILTER_HEIGHT));
    draw_filter(pen, table, filter);
    table::rows(pen, &table.list, rows);
}

fn draw_filter(pen: &mut Pen, table: &Table, area: Rect) {
    let start = FILTER_PROMPT.len() as u16;
    let room = area.width - start - 2 * PADDING;
    let (typed, column) = pen.input(&table.input, room.into());
    let invitation = match table.purpose {
        Purpose::Ashby { .. } => "Screen by typing, as: steel hb>300 el>15",
        _ => "Type to filter",
    };
    let text = if typed.is_empty() {
        (format!(" {invitation}"), pen.theme.accent())
    } else {
        (typed, STRONG)
    };
    pen.line(area, 0, &vec![(FILTER_PROMPT.into(), STRONG), text]);
    pen.place_cursor(area, start + column, 0);
}

/// The question stands over its answers, which are wrapped and never cut.
fn draw_question(pen: &mut Pen, list: &List, area: Rect) {
    let inside = pen.frame(area, &list.listing.title);
    let room = inside.width - 2 * PADDING - "> ".len() as u16;
    let mut lines = pen.wrapped(&list.listing.notes.concat(), room, 0, STRONG);
    lines.push(Line::new());
    for (place, row) in list.listing.rows.iter().enumerate() {
        let is_highlighted = place == list.cursor;
        let mut answer = pen.wrapped(&row.cells[0], room, 0, focus_style(is_highlighted));
        let mark = if is_highlighted { "> " } else { "  " };
        hang(&mut answer, mark, STRONG);
        lines.extend(answer);
    }
    pen.prose(inside, &lines, "");
}

/// A box a third of the way down, and a column in from each side.
fn draw_prompt(pen: &mut Pen, prompt: &Prompt, area: Rect) {
    let (title, question) = prompt.wording();
    let box_width = area.width - 2;
    let room = box_width - SURROUND;
    let mut lines = pen.wrapped(&question, room, 0, PLAIN);
    let input_row = lines.len() as u16;
    let (typed, column) = pen.input(&prompt.input, room.into());
    let has_input = !prompt.is_yes_or_no();
    if has_input {
        let rest = " ".repeat(usize::from(room).saturating_sub(width(&typed)));
        let style = if prompt.is_untouched {
            SELECTED
        } else {
            STRONG.underlined()
        };
        lines.push(vec![(typed, style), (rest, PLAIN.underlined())]);
    }
    if let Some(error) = &prompt.error {
        let failing = pen.theme.status(Status::Fail);
        lines.extend(pen.wrapped(&text::sentence(error), room, 0, failing));
    }

    let height = (lines.len() as u16 + BORDERS).min(area.height);
    let place = Rect {
        x: area.x + 1,
        y: area.y + (area.height - height) / 3,
        width: box_width,
        height,
    };
    let inside = pen.popup(place, title);
    pen.prose(inside, &lines, "cut short");
    if has_input {
        pen.place_cursor(inside, PADDING + column, input_row);
    }
}

fn draw_help(pen: &mut Pen, app: &App, scroll: usize, area: Rect) {
    let inside = pen.frame(area, "Help");
    let lines = help(pen, app, inside.width - 2 * PADDING);
    let furthest = lines.len().saturating_sub(inside.height.into());
    pen.measured.help_extent = Some(furthest + 1);
    pen.prose(inside, &lines[scroll.min(furthest)..], "more below");
}

fn help(pen: &Pen, app: &App, room: u16) -> Vec<Line> {
    let heading = |text: &str| vec![(text.to_owned(), STRONG.underlined())];
    let mut lines = Vec::new();
    if let Some(wizard) = app.wizard() {
        lines.push(heading("Here"));
        let here = match wizard.step {
            Some(open) => step::Working::of(pen, wizard, open, room).passage,
            None => working::of_focus(pen, wizard, room),
        };
        lines.extend(here.whole());
        lines.push(Line::new());
    }
    for scope in [app.scope(), Scope::Moving, Scope::Everywhere] {
        lines.push(heading(scope.title()));
        for binding in BINDINGS.iter().filter(|binding| binding.scope == scope) {
            lines.extend(binding_help(pen, binding, room));
        }
        lines.push(Line::new());
    }
    lines.push(heading("Marks"));
    let marks = MARKS.map(|(mark, meaning)| vec![mark.to_owned(), meaning.to_owned()]);
    let columns = [Column::words(""), Column::words("")];
    lines.extend(grid::whole(pen, &columns, &marks, room.into()));
    lines.extend(pen.wrapped(SYMBOLS, room, 0, PLAIN));
    lines
}

fn binding_help(pen: &Pen, binding: &Binding, room: u16) -> Vec<Line> {
    let keys = if binding.keys.is_empty() {
        ": menu".into()
    } else {
        pen.spell(&binding.key_names())
    };
    let keys = padded(&keys, KEYS_WIDTH.into(), false);
    let mut lines = pen.wrapped(binding.help, room - KEYS_WIDTH, 0, PLAIN);
    hang(&mut lines, &keys, pen.theme.accent().bold());
    lines
}
