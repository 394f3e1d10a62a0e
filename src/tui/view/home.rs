//! The home screen.

use super::gauge::gauges;
use super::grid;
use super::pen::{Line, PADDING, Pen, focus_style, hang, split_bottom, split_right};
use crate::design::Field;
use crate::geometry::Status;
use crate::tui::home::{Choice, EXAMPLE, EXAMPLE_DESIGNS, Filter, HomeScreen};
use crate::tui::theme::{PLAIN, STRONG};
use crate::worksheet::listings::Column;
use crate::worksheet::{Glance, duty_line};
use ratatui::layout::Rect;

/// Before a design that is to be set beside others. It is the key that does so.
pub const COMPARED_MARK: &str = "=";
/// The cursor's mark and that one before a row, and a space after it.
const MARGINS: usize = 3;
/// The places of the columns that have styles of their own.
const NAME: usize = 0;
const VERDICT: usize = 2;
/// On a narrower screen, the ages give way before any words are wrapped.
const AGES_FROM: u16 = 80;
/// The columns are fitted to so many rows at a time: they then hold still under the cursor, yet a key does not measure
/// thousands of sessions.
const ROWS_MEASURED: usize = 50;

const GAUGE_WIDTH: u16 = 32;
/// Keeps the gauges near the gears on a wide screen.
const WIDEST_DETAILS: u16 = 90;
/// The rows for the highlighted design's details: usually, and in a frame with no more rows than `SHORT_FRAME`.
const DETAILS_HEIGHT: u16 = 7;
const SHORT_DETAILS_HEIGHT: u16 = 5;
const SHORT_FRAME: u16 = 16;

const FILTER_PROMPT: &str = " / ";
const HOW_TO_START: &str = "Type a job: a power and two speeds, or a pitch and teeth with no load.";
const HOW_TO_FILTER: &str =
    "Every word must be in a name, duty, machine, kind, method, material or verdict.";

#[derive(Default)]
struct Row {
    name: String,
    duty: String,
    verdict: String,
    status: Option<Status>,
    age: String,
}

impl Row {
    fn at(home: &HomeScreen, place: usize) -> Self {
        let mut row = Self::default();
        match home.choice(place) {
            Choice::New => row.name = "+ New design".into(),
            Choice::Nothing => row.name = "Nothing matches".into(),
            Choice::Session(session) => {
                row.name = session.name.clone();
                row.age = session.age();
                if let Some(digest) = home.digest(session) {
                    row.duty = digest.duty.clone();
                    row.verdict = digest.short_verdict();
                    row.status = digest.status();
                }
            }
            Choice::Example(index) => {
                let design = &EXAMPLE_DESIGNS[index].design;
                row.name = design.name().into();
                row.duty = duty_line(design);
                row.verdict = EXAMPLE.into();
            }
        }
        row
    }

    fn cells(&self) -> Vec<String> {
        [&self.name, &self.duty, &self.verdict, &self.age]
            .map(String::clone)
            .into()
    }
}

fn list(pen: &mut Pen, home: &HomeScreen, area: Rect) {
    let height = usize::from(area.height);
    let block = home.cursor / ROWS_MEASURED * ROWS_MEASURED;
    let near = block.saturating_sub(height)..home.len().min(block + ROWS_MEASURED + height);
    let rows: Vec<Row> = near.clone().map(|place| Row::at(home, place)).collect();
    let cells: Vec<Vec<String>> = rows.iter().map(Row::cells).collect();
    let columns = [
        Column::words(""),
        Column::words(""),
        Column::labels(""),
        Column::labels("").dispensable(if area.width < AGES_FROM { 2 } else { 0 }),
    ];
    let layout = grid::layout(pen, &columns, &cells, usize::from(area.width) - MARGINS);

    let mut blocks = Vec::new();
    for (index, place) in near.clone().enumerate() {
        let is_focused = place == home.cursor;
        let style = |column| match (column, rows[index].status) {
            (NAME, _) => focus_style(is_focused),
            (VERDICT, Some(status)) => pen.theme.status(status),
            _ => PLAIN,
        };
        let mut lines = grid::row(&layout, &cells[index], style);
        let mark = if home.is_marked(place) {
            COMPARED_MARK
        } else {
            " "
        };
        hang(&mut lines, mark, pen.theme.accent().bold());
        hang(&mut lines, if is_focused { ">" } else { " " }, STRONG);
        blocks.push(lines);
    }

    let first = grid::first_shown(&blocks, home.cursor - near.start, height);
    let mut lines = Vec::new();
    let mut shown = 0;
    for block in blocks.into_iter().skip(first) {
        // Half a row would be half a duty.
        if shown > 0 && lines.len() + block.len() > height {
            break;
        }
        lines.extend(block);
        shown += 1;
    }
    pen.lines(area, &lines);
    if shown < home.len() {
        pen.footnote(area, &format!("{} of {}", home.cursor + 1, home.len()));
    }
}

fn filter_line(pen: &mut Pen, filter: &Filter, area: Rect) {
    let start = FILTER_PROMPT.len() as u16;
    let room = area.width - start - PADDING;
    let (typed, column) = pen.input(&filter.input, room.into());
    let prompt = (FILTER_PROMPT.into(), pen.theme.accent().bold());
    pen.line(area, 0, &vec![prompt, (typed, STRONG)]);
    if filter.is_being_typed {
        pen.place_cursor(area, start + column, 0);
    }
}

/// What is said of the highlighted row, and its figures if it has any.
fn highlighted(home: &HomeScreen) -> (String, Option<&Glance>) {
    match home.choice(home.cursor) {
        Choice::New => (HOW_TO_START.into(), None),
        Choice::Nothing => (HOW_TO_FILTER.into(), None),
        Choice::Session(session) => match home.digest(session) {
            Some(digest) => (digest.description().into(), digest.glance()),
            None => (String::new(), None),
        },
        Choice::Example(index) => {
            let example = &EXAMPLE_DESIGNS[index];
            let notes = example.design.text(Field::Notes);
            let said = format!("{notes} It opens as a new session.");
            (said, example.digest().glance())
        }
    }
}

/// The verdict, over the gauges.
fn margins(pen: &Pen, glance: &Glance) -> Vec<Line> {
    let headline = format!(" {} ", glance.headline());
    let taken = headline.chars().count();
    let mut top = vec![(headline, pen.theme.verdict(glance.status()))];
    if let Some(margin) = glance.margins.first() {
        let needs = format!(" needs {:.2}", margin.needed);
        // The gauges' ticks show it too, so it gives way to a long verdict.
        if taken + needs.len() <= usize::from(GAUGE_WIDTH) {
            top.push((needs, PLAIN));
        }
    }
    let mut lines = vec![top];
    let room = GAUGE_WIDTH - PADDING;
    lines.extend(gauges(pen, &glance.margins, &[], room.into()));
    lines
}

/// The highlighted design's gears, with its margins beside them.
fn details(pen: &mut Pen, home: &HomeScreen, mut area: Rect) {
    let (said, glance) = highlighted(home);
    area.width = area.width.min(WIDEST_DETAILS);
    let (left, right) = split_right(area, if glance.is_some() { GAUGE_WIDTH } else { 0 });
    let room = left.width - 2 * PADDING;
    let mut lines = Vec::new();
    if let Some(glance) = glance {
        for phrases in &glance.gears {
            lines.extend(grid::flowed(pen, phrases, room.into(), STRONG));
        }
    }
    lines.extend(pen.wrapped(&said, room, 0, PLAIN));
    pen.prose(left, &lines, "Enter shows the rest");
    if let Some(glance) = glance {
        pen.lines(right, &margins(pen, glance));
    }
}

pub fn draw(pen: &mut Pen, home: &HomeScreen, area: Rect) {
    let count = home.sessions.len();
    let title = match home.filter() {
        _ if !home.is_listed => "Sessions: reading".into(),
        Some(_) => format!("Sessions: {} of {count}", home.sessions_found()),
        None => format!("Sessions: {count}"),
    };
    let inside = pen.frame(area, &title);
    let details_height = if inside.height > SHORT_FRAME {
        DETAILS_HEIGHT
    } else {
        SHORT_DETAILS_HEIGHT
    };
    let name = Row::at(home, home.cursor).name;
    let (mut above, below) = pen.divide(inside, details_height, &name);
    if let Some(filter) = home.filter() {
        let (top, rest) = split_bottom(above, above.height.saturating_sub(1));
        filter_line(pen, filter, top);
        above = rest;
    }
    list(pen, home, above);
    details(pen, home, below);
}
