//! Lays out each of the form's items, in columns that the whole page shares.

use super::cells::Cells;
use crate::design::Problem;
use crate::export::table::{padded, pieces, width, wrap};
use crate::geometry::Status;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::tui::view::pen::{Line, PADDING, Pen, focus_style};
use crate::tui::view::review;
use crate::tui::wizard::{Item, Wizard};
use crate::units::{Word, text};
use crate::worksheet::Origin;
use ratatui::style::Style;
use tui_input::Input;

/// The columns before an item's text: the focus mark and the failure mark.
const MARGIN: usize = 2;
/// Before a value or a message that has lines of its own.
const INDENT: &str = "  ";
const MOST_TYPED_LINES: usize = 4;
const MOST_VALUE_LINES: usize = 3;
/// Judged enough for a usual value and its origin.
const VALUE_ROOM: usize = 21;
/// The most that each of two values on one line is given.
const PAIRED_VALUE_ROOM: usize = 15;

/// Where the terminal's cursor stands, within an item's lines.
#[derive(Clone, Copy, Default)]
pub struct Cursor {
    pub column: u16,
    pub row: u16,
}

pub struct ItemLines {
    pub lines: Vec<Line>,
    /// If the item is being typed in.
    pub cursor: Option<Cursor>,
}

impl From<Vec<Line>> for ItemLines {
    fn from(lines: Vec<Line>) -> Self {
        Self {
            lines,
            cursor: None,
        }
    }
}

/// The columns before the value, each with the space that follows it.
#[derive(Clone, Copy, Default)]
struct Widths {
    label: usize,
    symbol: usize,
}

impl Widths {
    fn fitting<'a>(items: impl Iterator<Item = &'a Cells>) -> Self {
        let mut widths = Self::default();
        for cells in items {
            // The members' results mostly share a line, which names neither and drops the member's letter.
            let name = cells.shared_name.unwrap_or(&cells.label);
            let letter = usize::from(name.len() < cells.label.len());
            widths.label = widths.label.max(width(name) + 1);
            widths.symbol = widths.symbol.max(width(&cells.symbol) + 1 - letter);
        }
        widths
    }

    fn total(self) -> usize {
        self.label + self.symbol
    }

    /// The label and the symbol, in their columns.
    fn start(self, label: &str, symbol: &str) -> String {
        padded(&format!("{label} "), self.label, false)
            + &padded(&format!("{symbol} "), self.symbol, false)
    }
}

pub struct Form<'a, 'b> {
    pen: &'a Pen<'b>,
    wizard: &'a Wizard,
    /// The columns for an item's text.
    room: usize,
    field_widths: Widths,
    result_widths: Widths,
}

impl<'a, 'b> Form<'a, 'b> {
    pub fn new(pen: &'a Pen<'b>, wizard: &'a Wizard, room: u16, cells: &[Option<Cells>]) -> Self {
        let room = usize::from(room - PADDING) - MARGIN;
        let all = cells.iter().flatten();
        // One set of columns for the whole page, where that leaves room for a value and its origin.
        let shared = Widths::fitting(all.clone());
        let mut form = Self {
            pen,
            wizard,
            room,
            field_widths: shared,
            result_widths: shared,
        };
        if shared.total() + VALUE_ROOM > room {
            form.field_widths = Widths::fitting(all.clone().filter(|cells| !cells.is_result));
            form.result_widths = Widths::fitting(all.filter(|cells| cells.is_result));
        }
        form
    }

    fn start(&self, cells: &Cells) -> String {
        let widths = if cells.is_result {
            self.result_widths
        } else {
            self.field_widths
        };
        widths.start(&cells.label, &cells.symbol)
    }

    /// A value too long for its column starts further left, or else goes on lines of its own.
    fn columns(&self, cells: &Cells, is_focused: bool) -> Vec<Line> {
        let theme = self.pen.theme;
        let origin = cells.origin.unwrap_or(Origin::Computed);
        let (tag, tag_style) = match origin {
            Origin::Computed => ("", PLAIN),
            Origin::Overridden => (origin.word(), theme.origin(origin)),
            Origin::Suggested => (origin.word(), theme.accent()),
            _ => (origin.word(), PLAIN),
        };
        let mut value_style = theme.origin(origin);
        if is_focused {
            value_style = value_style.patch(SELECTED);
        }
        let line = |start: &str, value: &str, tag: &str| -> Line {
            let rest = self.room.saturating_sub(width(start) + width(value));
            vec![
                (start.into(), PLAIN),
                (value.into(), value_style),
                (padded(tag, rest, true), tag_style),
            ]
        };

        let gap = usize::from(!tag.is_empty());
        let needed = width(&cells.value) + gap + tag.len();
        let name = format!("{} {}", cells.label, cells.symbol);
        let packed = format!("{} ", name.trim_end());
        if width(&packed) + needed > self.room {
            let mut lines = vec![line(&packed, "", tag)];
            let parts = wrap(&cells.value, self.room - INDENT.len(), 0);
            for part in parts.iter().take(MOST_VALUE_LINES) {
                lines.push(line(INDENT, part, ""));
            }
            return lines;
        }
        let mut start = self.start(cells);
        if width(&start) + needed > self.room {
            start = padded(&packed, self.room - needed, false);
        }
        vec![line(&start, &cells.value, tag)]
    }

    /// The columns for each of two values that start after `start` columns.
    fn paired_room(&self, start: usize) -> usize {
        (self.room.saturating_sub(start) / 2).min(PAIRED_VALUE_ROOM)
    }

    /// A result of the pinion's and the gear's on one line, if they fit. `focus` is the place of the one in focus.
    pub fn paired(&self, pinion: &Cells, gear: &Cells, focus: Option<usize>) -> Option<Line> {
        let name = pinion.shared_name?;
        if gear.shared_name != Some(name) {
            return None;
        }
        let start = self
            .result_widths
            .start(&self.pen.spell(name), &pinion.shared_symbol);
        let room = self.paired_room(width(&start));

        // The line has no room to give an origin, and a space must part the two values.
        let are_computed =
            pinion.origin == Some(Origin::Computed) && gear.origin == Some(Origin::Computed);
        if !are_computed || width(&pinion.value) >= room || width(&gear.value) > room {
            return None;
        }
        let margin = if focus.is_some() { "> " } else { "  " };
        let mut line = vec![(margin.into(), STRONG), (start, PLAIN)];
        for (place, cells) in [pinion, gear].into_iter().enumerate() {
            line.push((cells.value.clone(), focus_style(focus == Some(place))));
            line.push((" ".repeat(room - width(&cells.value)), PLAIN));
        }
        Some(line)
    }

    /// What stands over the paired results.
    pub fn paired_heading(&self) -> Line {
        let start = self.result_widths.total();
        let gear = self.wizard.shown().pair().gear_type().title();
        let titles = padded("Pinion", self.paired_room(start), false) + gear;
        vec![(" ".repeat(MARGIN + start), PLAIN), (titles, STRONG)]
    }

    /// The field that is being typed in. What outgrows its column goes on lines of its own.
    fn typing(&self, cells: &Cells, input: &Input) -> ItemLines {
        // Such a line has a space before it, and a column after it for the cursor.
        let line_room = self.room - 2;
        let (text, column) = self.pen.input(input, MOST_TYPED_LINES * line_room);
        let start = self.start(cells);
        let room = self.room.saturating_sub(width(&start));
        if width(&text) < room {
            let column = (MARGIN + width(&start)) as u16 + column;
            return ItemLines {
                lines: vec![typed_line(&start, &text, room)],
                cursor: Some(Cursor { column, row: 0 }),
            };
        }

        let mut lines = vec![vec![(cells.label.clone(), PLAIN)]];
        let mut cursor = None;
        let mut before_cursor = usize::from(column);
        for piece in pieces(&text, line_room) {
            let is_at_end = text.ends_with(piece) && before_cursor == width(piece);
            if cursor.is_none() && (before_cursor < width(piece) || is_at_end) {
                cursor = Some(Cursor {
                    column: (MARGIN + 1 + before_cursor) as u16,
                    row: lines.len() as u16,
                });
            }
            before_cursor = before_cursor.saturating_sub(width(piece));
            lines.push(typed_line(" ", piece, line_room + 1));
        }
        ItemLines {
            lines,
            cursor: Some(cursor.unwrap_or_default()),
        }
    }

    /// Why the design cannot be rated, if this item's value is the cause.
    fn problem_with(&self, item: Item) -> Option<&Problem> {
        let shown = self.wizard.shown();
        let problem = shown.problem()?;
        let is_of_this_stage = problem.stage.is_none() || problem.stage == shown.stage;
        let is_here = is_of_this_stage && item == Item::Input(problem.field);
        (is_here && !problem.is_missing).then_some(problem)
    }

    fn is_blamed_for_a_failure(&self, item: Item) -> bool {
        let mut findings = self.wizard.shown().findings_here();
        findings.any(|finding| finding.status == Status::Fail && item == Item::Input(finding.field))
    }

    /// Why what is being typed has not been taken.
    fn entry_message(&self) -> Option<Vec<Line>> {
        let entry = &self.wizard.entry;
        let message = entry.message.as_ref()?;
        if entry.is_refused {
            let mut said = text::sentence(message);
            if self.wizard.can_insist() {
                said += " Enter again takes it anyway.";
            }
            return Some(self.message(&said, self.pen.theme.status(Status::Fail)));
        }
        if self
            .wizard
            .field()
            .is_some_and(|field| entry.begins_a_job(field))
        {
            return Some(self.message("Waiting for a figure with its unit.", PLAIN));
        }
        Some(self.message(&text::sentence(&format!("waiting: {message}")), PLAIN))
    }

    fn message(&self, text: &str, style: Style) -> Vec<Line> {
        let text = format!("{INDENT}{text}");
        self.pen
            .wrapped(&text, self.room as u16, INDENT.len(), style)
    }

    /// An item, with any message beneath it and its marks in the margin.
    pub fn lines(&self, item: Item, cells: Option<&Cells>, is_focused: bool) -> ItemLines {
        let mut laid_out = match (cells, &self.wizard.entry.input) {
            (Some(cells), Some(input)) if is_focused => self.typing(cells, input),
            (Some(cells), _) => self.columns(cells, is_focused).into(),
            (None, _) => review::lines(self.pen, self.wizard, item, self.room, is_focused).into(),
        };
        let problem = self.problem_with(item);
        if is_focused && let Some(message) = self.entry_message() {
            laid_out.lines.extend(message);
        } else if let Some(problem) = problem {
            let failing = self.pen.theme.status(Status::Fail);
            laid_out
                .lines
                .extend(self.message(&text::sentence(&problem.message), failing));
        }
        let fails = problem.is_some() || self.is_blamed_for_a_failure(item);
        self.add_margin(&mut laid_out.lines, is_focused, fails);
        laid_out
    }

    /// The marks stand beside the first line that is not blank.
    fn add_margin(&self, lines: &mut [Line], is_focused: bool, fails: bool) {
        let marked = lines.iter().position(|line| !line.is_empty()).unwrap_or(0);
        let failing = self.pen.theme.status(Status::Fail);
        for (index, line) in lines.iter_mut().enumerate() {
            let focus = if is_focused && index == marked {
                ">"
            } else {
                " "
            };
            let failure = if fails && index == marked { "×" } else { " " };
            line.splice(
                0..0,
                [(focus.into(), STRONG), (self.pen.spell(failure), failing)],
            );
        }
    }
}

fn typed_line(start: &str, text: &str, room: usize) -> Line {
    vec![
        (start.into(), PLAIN),
        (padded(text, room, false), STRONG.underlined()),
    ]
}
