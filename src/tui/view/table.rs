//! A list's heading and rows.

use super::gauge::mark;
use super::pen::{Line, Pen, scroll};
use crate::export::table::{Layout, padded, shortened, width};
use crate::geometry::Status;
use crate::tui::list::List;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::worksheet::listings::{ListRow, Listing};
use ratatui::layout::Rect;

/// On a wider line a menu's hints would stand too far from their labels.
const WIDEST_MENU: usize = 56;
/// The columns for the cursor's mark before a row, and for its outlook's after it.
const CURSOR_MARK: usize = 2;
const OUTLOOK_MARK: usize = 2;

fn has_heading(listing: &Listing) -> bool {
    listing
        .columns
        .iter()
        .any(|column| !column.title.is_empty())
}

/// Captions show, each on a line above its row, only if every row has one.
fn has_captions(listing: &Listing) -> bool {
    !listing.rows.is_empty() && listing.rows.iter().all(|row| !row.caption.is_empty())
}

fn row_height(list: &List) -> usize {
    if has_captions(&list.listing) { 2 } else { 1 }
}

fn heading(listing: &Listing, layout: &Layout) -> String {
    layout.line(|index| listing.columns.get(index).map(|column| &column.title))
}

/// The lines that the whole list would fill.
pub fn height(list: &List) -> usize {
    list.len().max(1) * row_height(list) + usize::from(has_heading(&list.listing))
}

/// A listing with nothing to choose.
pub fn plain(pen: &Pen, listing: &Listing, room: u16) -> Vec<Line> {
    let layout = Layout::new(listing, room.into(), pen.theme.spelling());
    let mut lines = vec![vec![(heading(listing, &layout), PLAIN)]];
    for row in &listing.rows {
        lines.push(vec![(layout.line(|index| row.cells.get(index)), PLAIN)]);
    }
    lines
}

/// A menu's line, with its key or its page at the right if there is room.
fn with_hint(pen: &Pen, cells: &[String], room: usize) -> String {
    let room = room.min(WIDEST_MENU);
    let label = pen.spell(&cells[0]);
    let mut hint = pen.spell(&cells[1]);
    if width(&label) + width(&hint) >= room {
        hint.clear();
    }
    padded(&shortened(&label, room), room - width(&hint), false) + &hint
}

/// Parts a row from its last figure, which is the safety factor where there is one.
fn split_last_figure(text: &str) -> (&str, &str) {
    let before_figure = text
        .trim_end()
        .rfind(|c: char| !c.is_ascii_digit() && c != '.');
    match before_figure {
        Some(at) if text.is_char_boundary(at + 1) => text.split_at(at + 1),
        _ => ("", text),
    }
}

/// A row's text, between the cursor's mark and that of how the design would fare with it.
fn marked(pen: &Pen, row: &ListRow, text: &str, is_focused: bool) -> Line {
    let (flag, colour) = match row.outlook {
        _ if row.moves_suggestions => (" ↑".into(), pen.theme.status(Status::Warn)),
        Some(outlook) => (format!(" {}", mark(outlook)), pen.theme.status(outlook)),
        None => (String::new(), PLAIN),
    };
    let flag = pen.spell(&flag);
    if is_focused {
        return vec![
            ("> ".into(), STRONG),
            (text.into(), SELECTED),
            (flag, colour.bold()),
        ];
    }
    let (name, figure) = split_last_figure(text);
    vec![
        (format!("  {name}"), PLAIN),
        (figure.into(), colour),
        (flag, colour),
    ]
}

/// `area` is the inside of a frame, whose lower border takes the count of rows.
pub fn rows(pen: &mut Pen, list: &List, area: Rect) {
    let listing = &list.listing;
    let mut room = usize::from(area.width).saturating_sub(CURSOR_MARK);
    if listing.rows.iter().any(|row| row.outlook.is_some()) {
        room = room.saturating_sub(OUTLOOK_MARK);
    }
    let layout = Layout::new(listing, room, pen.theme.spelling());
    let mut lines: Vec<Line> = Vec::new();
    if has_heading(listing) && area.height > 1 && !list.shown.is_empty() {
        lines.push(vec![(format!("  {}", heading(listing, &layout)), STRONG)]);
    }

    let lines_left = usize::from(area.height).saturating_sub(lines.len());
    let fitting = (lines_left / row_height(list)).max(1);
    let first = scroll(list.cursor, list.len(), fitting).min(list.cursor);
    for place in (first..list.len()).take(fitting) {
        let Some(row) = list.offer(place) else {
            continue;
        };
        if has_captions(listing) {
            let caption = format!("  {}", shortened(&row.caption, room));
            lines.push(vec![(caption, pen.theme.accent())]);
        }
        let is_users_own = list.place(place).is_none();
        let text = if is_users_own {
            shortened(&pen.spell(&row.cells[0]), room)
        } else if !has_heading(listing) && row.cells.len() == 2 {
            with_hint(pen, &row.cells, room)
        } else {
            let cells = layout.line(|index| row.cells.get(index));
            padded(&cells, layout.width(), false)
        };
        lines.push(marked(pen, row, &text, place == list.cursor));
    }
    if list.len() == 0 && !listing.rows.is_empty() {
        lines.push(vec![("  No row matches.".into(), PLAIN)]);
    }
    pen.lines(area, &lines);

    let mut notes = Vec::new();
    if let Some(column) = list.order {
        notes.push(format!("by {}", listing.columns[column].title.trim()));
    }
    if list.len() > fitting {
        notes.push(format!("{} of {}", list.cursor + 1, list.len()));
    }
    if !notes.is_empty() && area.height > 0 {
        pen.footnote(area, &notes.join(", "));
    }
}
