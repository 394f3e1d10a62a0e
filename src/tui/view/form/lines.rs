//! Lays out each of the form's items, in columns that the whole page shares.

use super::cells::{Cells, LABEL, ORIGIN, STEP, SYMBOL, Table, VALUE};
use crate::design::Problem;
use crate::export::grid::{Layout, joined};
use crate::export::table::{padded, pieces, width};
use crate::geometry::Status;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::view::grid;
use crate::tui::view::pen::hang;
use crate::tui::view::pen::{Line, PADDING, Pen, focus_style};
use crate::tui::view::review;
use crate::tui::wizard::{Item, Wizard};
use crate::units::text;
use crate::worksheet::Origin;
use crate::worksheet::listings::Column;
use ratatui::style::Style;
use tui_input::Input;

/// The columns before an item's text: the focus mark and the failure mark.
const MARGIN: usize = 2;
/// Before a value or a message that has lines of its own.
const INDENT: &str = "  ";
const MOST_TYPED_LINES: usize = 4;
const MOST_VALUE_LINES: usize = 3;
/// A wider table would part its values from their origins.
const WIDEST_FORM: usize = 72;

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

pub struct Form<'a, 'b> {
    pen: &'a Pen<'b>,
    wizard: &'a Wizard,
    /// The columns for an item's text.
    room: usize,
    /// In the order of `Table::ALL`.
    layouts: Vec<Layout<'a>>,
}

/// The columns for an item's text in a pane.
pub fn text_room(pane_width: u16) -> usize {
    usize::from(pane_width - PADDING) - MARGIN
}

impl<'a, 'b> Form<'a, 'b> {
    /// `columns` are those of each table, and `lines` are all that are to share them.
    pub fn new(
        pen: &'a Pen<'b>,
        wizard: &'a Wizard,
        room: usize,
        columns: &'a [Vec<Column>],
        lines: &[&Cells],
    ) -> Self {
        let mut layouts = Vec::new();
        for (table, columns) in Table::ALL.into_iter().zip(columns) {
            let own = lines.iter().filter(|cells| cells.table == table);
            let texts = own.map(|cells| cells.texts.as_slice());
            let mut layout =
                Layout::new(columns, texts, room.min(WIDEST_FORM), pen.theme.spelling());
            layout.close_up();
            layouts.push(layout);
        }

        // The tables' columns lie under each other, as far as there is room.
        for column in [STEP, LABEL, SYMBOL] {
            let spans = layouts.iter().filter_map(|layout| layout.span(column));
            let widest = spans.map(|span| span.len()).max().unwrap_or(0);
            for layout in &mut layouts {
                layout.widen(column, widest);
            }
        }
        // What is left over keeps the origins at the edge, and parts the members' figures.
        layouts[Table::Fields as usize].widen(VALUE, usize::MAX);
        let members = &mut layouts[Table::MembersResults as usize];
        for column in [VALUE + 1, VALUE] {
            members.widen(
                column,
                members.span(column).map_or(0, |span| span.len() + 1),
            );
        }
        // The factors end where the other figures do, so that one heading serves both.
        for column in [VALUE, VALUE + 1] {
            let end = layouts[Table::MembersResults as usize]
                .span(column)
                .map_or(0, |span| span.end);
            let factors = &mut layouts[Table::MembersFactors as usize];
            if let Some(span) = factors.span(column) {
                factors.widen(column, end.saturating_sub(span.start));
            }
        }
        Self {
            pen,
            wizard,
            room,
            layouts,
        }
    }

    /// `focus` is the place on the line of the item in focus, if any is.
    fn in_columns(&self, cells: &Cells, focus: Option<usize>) -> Vec<Line> {
        let theme = self.pen.theme;
        let style = |column: usize| {
            if let Some(place) = cells.values.iter().position(|value| value.column == column) {
                let style = theme.origin(cells.values[place].origin);
                return style.patch(focus_style(focus == Some(place)));
            }
            match (column, cells.values[0].origin) {
                (STEP, _) => theme.accent(),
                _ if cells.table.is_of_members() => PLAIN,
                (ORIGIN, Origin::Suggested) => theme.accent(),
                (ORIGIN, Origin::Overridden) => theme.origin(Origin::Overridden),
                _ => PLAIN,
            }
        };
        let mut lines = grid::row(&self.layouts[cells.table as usize], &cells.texts, style);
        lines.truncate(MOST_VALUE_LINES);
        lines
    }

    /// What stands over a table.
    pub fn heading(&self, table: Table) -> Vec<Line> {
        let mut lines = grid::heading(&self.layouts[table as usize], STRONG);
        hang(&mut lines, &" ".repeat(MARGIN), PLAIN);
        lines
    }

    pub fn share_a_heading(&self, one: Table, other: Table) -> bool {
        one.is_of_members() && other.is_of_members() && self.heading(one) == self.heading(other)
    }

    /// What stands before the value that is being typed, as far as its column.
    fn start(&self, cells: &Cells) -> String {
        let layout = &self.layouts[cells.table as usize];
        let mut names = cells.texts[..VALUE].to_vec();
        if let Some(row) = self.wizard.accepted.row(self.wizard.focus())
            && cells.table.is_of_members()
        {
            // The other member's figure is out of sight, so the name must say whose this is.
            return self.pen.spell(&format!("{} ", row.title()));
        }
        names.resize(cells.texts.len(), String::new());
        match &layout.row(&names)[..] {
            [only] => padded(
                &joined(only),
                layout.span(VALUE).map_or(0, |span| span.start),
                false,
            ),
            _ => self.pen.spell(&format!("{} ", cells.texts[LABEL])),
        }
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

        let mut lines = vec![vec![(start.trim_end().into(), PLAIN)]];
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

    /// A line of items, with any message beneath it and its marks in the margin. `item` is its first, and `focus` is
    /// the place on it of the one in focus.
    pub fn lines(&self, item: Item, cells: Option<&Cells>, focus: Option<usize>) -> ItemLines {
        let is_focused = focus.is_some();
        let mut laid_out = match (cells, &self.wizard.entry.input) {
            (Some(cells), Some(input)) if is_focused => self.typing(cells, input),
            (Some(cells), _) => self.in_columns(cells, focus).into(),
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
