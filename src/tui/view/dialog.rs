//! Tables, charts, help, prompts and messages, over the screen or in the form's place.

use super::pen::{Line, Pen, split_bottom, split_right};
use super::{cycle, plot, table, working};
use crate::export::table::{padded, width};
use crate::geometry::Status;
use crate::tui::app::App;
use crate::tui::dialogs::{ASHBY_CHART_FROM, Dialog, Prompt, Purpose, Table};
use crate::tui::keys::{BINDINGS, Scope};
use crate::tui::list::List;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::units::{System, text};
use crate::worksheet::listings::Listing;

use ratatui::layout::Rect;

const ASHBY_TABLE_WIDTH: u16 = 72;

const ASHBY_NOTES: usize = 7;
const MARKS: &str = "A suggested value follows its inputs until you choose one. On a gauge the upright line is the safety \
    that is needed. Beside a safety factor or a table's row, ✓ passes, ~ passes by under 5 % or in bending only, × \
    fails, and ↑ passes once the suggestions have followed it. Beside a page or a field, ! warns and × fails. In the summary, ! after a figure is an override, and an arrow \
    shows which way the last change moved it. C is the centre distance and F the face width.";

/// The rest leave the summary in view, to preview their rows.
pub fn fills_screen(dialog: &Dialog) -> bool {
    match dialog {
        Dialog::Table(table) => {
            table.is_charted
                || table.is_read_only()
                || matches!(table.purpose, Purpose::Ashby { .. })
        }
        Dialog::Cycle(table) => table.review.is_some(),
        Dialog::Prompt(_) => false,
        Dialog::Chart(_) | Dialog::Layout | Dialog::Help(_) => true,
    }
}

pub fn draw(pen: &mut Pen, app: &App, dialog: &Dialog, area: Rect) {
    match dialog {
        Dialog::Table(table) if matches!(table.purpose, Purpose::Question) => {
            draw_question(pen, &table.list, area)
        }
        Dialog::Table(table) => draw_table(
            pen,
            table,
            app.wizard()
                .map_or(System::Us, |wizard| wizard.design().units()),
            area,
        ),
        Dialog::Chart(kind) => app
            .sheet()
            .and_then(|sheet| kind.chart(sheet))
            .iter()
            .for_each(|chart| plot::draw(pen, chart, area)),
        Dialog::Layout => app
            .wizard()
            .and_then(|wizard| wizard.accepted.close_up())
            .into_iter()
            .for_each(|chart| plot::draw(pen, chart, area)),
        Dialog::Help(scroll) => {
            let inside = pen.frame(area, "Help");
            let lines = help(pen, app, inside.width - 2);
            pen.measured.help_extent = Some(lines.len().saturating_sub(inside.height.into()) + 1);
            pen.prose(
                inside,
                &lines[(*scroll).min(lines.len().saturating_sub(inside.height.into()))..],
                "↓ more",
            );
        }
        Dialog::Cycle(table) => app
            .wizard()
            .into_iter()
            .for_each(|wizard| cycle::draw(pen, table, &wizard.accepted, area)),
        Dialog::Prompt(prompt) => draw_prompt(pen, prompt, area),
    }
}

/// The rows that a table would fill, with its frame and its notes.
pub fn table_height(table: &Table) -> u16 {
    table::height(&table.list) as u16 + 9
}

/// With the chosen design's title in brackets.
fn bracketed(list: &List, column: usize) -> List {
    let mut listing = Listing::clone(&list.listing);
    for (place, title) in listing
        .columns
        .iter_mut()
        .map(|column| &mut column.title)
        .enumerate()
        .skip(1)
    {
        *title = if place == column + 1 {
            format!("[{title}]")
        } else {
            format!("{title}  ")
        };
    }
    List {
        listing: listing.into(),
        ..list.clone()
    }
}

fn draw_table(pen: &mut Pen, table: &Table, system: System, area: Rect) {
    let (list, is_ashby) = (&table.list, matches!(table.purpose, Purpose::Ashby { .. }));
    let chart = (table.is_charted || is_ashby)
        .then(|| table.chart(system))
        .flatten();
    if let Some(chart) = chart.as_ref().filter(|_| table.is_charted) {
        return plot::draw(pen, chart, area);
    }
    let detail = list
        .highlighted()
        .map(|offer| (&offer.detail, STRONG))
        .filter(|(detail, _)| !detail.is_empty());
    let said = detail
        .into_iter()
        .chain(list.listing.notes.iter().map(|note| (note, PLAIN)));
    let paragraphs: Vec<Vec<Line>> = said
        .map(|(text, style)| pen.wrapped(text, area.width - 4, 0, style))
        .collect();
    // Whole paragraphs, as many as leave the table most of the room.
    let most = usize::from(area.height)
        .saturating_sub(4 + table::height(list))
        .max(usize::from(area.height) * 2 / 5);
    let mut notes: Vec<Line> = Vec::new();
    for paragraph in paragraphs {
        if notes.is_empty() || notes.len() + paragraph.len() <= most {
            notes.extend(paragraph);
        }
    }
    let foot_height = if notes.is_empty() {
        0
    } else {
        notes.len().min(most) as u16
    };
    let (top, inside) = match chart.filter(|_| area.width >= ASHBY_CHART_FROM) {
        Some(chart) => {
            let (top, foot) = split_bottom(area, most.min(ASHBY_NOTES) as u16);
            let (left, right) =
                split_right(top, (top.width - ASHBY_TABLE_WIDTH).min(top.width / 2));
            plot::draw(pen, &chart, right);
            pen.lines(
                Rect {
                    x: foot.x + 1,
                    width: foot.width - 1,
                    ..foot
                },
                &notes,
            );
            (left, pen.frame(left, &list.listing.title))
        }
        None if notes.is_empty() => (area, pen.frame(area, &list.listing.title)),
        None => {
            let inside = pen.frame(area, &list.listing.title);
            let spare = inside.height.saturating_sub(table::height(list) as u16 + 2);
            let (above, below) = pen.divide(inside, foot_height.max(spare), "");
            pen.prose(below, &notes, "cut short");
            (area, above)
        }
    };
    match &table.purpose {
        Purpose::SideBySide {
            designs, column, ..
        } if !designs.is_empty() => {
            return table::rows(pen, &bracketed(list, *column), inside);
        }
        _ if table.is_read_only() && table.input.value().is_empty() => {
            return table::rows(pen, list, inside);
        }
        _ => {}
    }
    let (filter, rows) = split_bottom(inside, inside.height.saturating_sub(1));
    let (typed, column) = pen.input(&table.input, usize::from(top.width) - 6);
    let invitation = if is_ashby {
        "Screen by typing, as: steel hb>300 el>15"
    } else {
        "Type to filter"
    };
    let text = if typed.is_empty() {
        (format!(" {invitation}"), pen.theme.accent())
    } else {
        (typed, STRONG)
    };
    pen.line(filter, 0, &vec![(": ".into(), STRONG), text]);
    pen.place_cursor(filter, column + 2, 0);
    table::rows(pen, list, rows);
}

/// The question stands over its answers, which are wrapped and never cut.
fn draw_question(pen: &mut Pen, list: &List, area: Rect) {
    let inside = pen.frame(area, &list.listing.title);
    let room = inside.width - 4;
    let mut lines = pen.wrapped(&list.listing.notes.concat(), room, 0, STRONG);
    lines.push(Line::new());
    for (place, row) in list.listing.rows.iter().enumerate() {
        let is_highlighted = place == list.cursor;
        let style = if is_highlighted { SELECTED } else { PLAIN };
        for (index, mut line) in pen
            .wrapped(&row.cells[0], room, 0, style)
            .into_iter()
            .enumerate()
        {
            let mark = if is_highlighted && index == 0 {
                "> "
            } else {
                "  "
            };
            line.insert(0, (mark.into(), STRONG));
            lines.push(line);
        }
    }
    pen.prose(inside, &lines, "");
}

fn draw_prompt(pen: &mut Pen, prompt: &Prompt, area: Rect) {
    let (title, question) = prompt.wording();
    let room = area.width - 6;
    let mut lines = pen.wrapped(&question, room, 0, PLAIN);
    let (typed, column) = pen.input(&prompt.input, room.into());
    let input_row = (!prompt.is_yes_or_no()).then_some(lines.len() as u16);
    if input_row.is_some() {
        let rest = " ".repeat(usize::from(room).saturating_sub(width(&typed)));
        lines.push(vec![
            (
                typed,
                if prompt.is_untouched {
                    SELECTED
                } else {
                    STRONG.underlined()
                },
            ),
            (rest, PLAIN.underlined()),
        ]);
    }
    if let Some(error) = &prompt.error {
        lines.extend(pen.wrapped(
            &text::sentence(error),
            room,
            0,
            pen.theme.status(Status::Fail),
        ));
    }
    let height = (lines.len() as u16 + 2).min(area.height);
    let place = Rect {
        x: area.x + 1,
        y: area.y + (area.height - height) / 3,
        width: area.width - 2,
        height,
    };
    let inside = pen.frame(place, title);
    pen.prose(inside, &lines, "cut short");
    if let Some(row) = input_row {
        pen.place_cursor(inside, column + 1, row);
    }
}

fn help(pen: &Pen, app: &App, room: u16) -> Vec<Line> {
    let heading = |text: &str| vec![(text.to_owned(), STRONG.underlined())];
    let mut lines = Vec::new();
    if let Some(wizard) = app.wizard() {
        lines.push(heading("Here"));
        lines.extend(working::lines(pen, wizard, room));
        lines.push(Line::new());
    }
    for scope in [app.scope(), Scope::Moving, Scope::Everywhere] {
        lines.push(heading(scope.title()));
        for binding in BINDINGS.iter().filter(|binding| binding.scope == scope) {
            let keys = if binding.keys.is_empty() {
                ": menu".into()
            } else {
                pen.spell(&binding.key_names())
            };
            for (index, mut line) in pen
                .wrapped(binding.help, room - 11, 0, PLAIN)
                .into_iter()
                .enumerate()
            {
                line.insert(
                    0,
                    (
                        padded(if index == 0 { &keys } else { "" }, 11, false),
                        pen.theme.accent().bold(),
                    ),
                );
                lines.push(line);
            }
        }
        lines.push(Line::new());
    }
    lines.push(heading("Marks"));
    lines.extend(pen.wrapped(MARKS, room, 0, PLAIN));
    lines
}
