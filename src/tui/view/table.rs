//! A list's heading and rows.

use super::gauge::mark;
use super::pen::{Line, Pen, scroll};
use crate::export::table::{Layout, padded, shortened, width};
use crate::geometry::Status;
use crate::tui::list::List;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::worksheet::listings::Listing;
use ratatui::layout::Rect;

const WIDEST_MENU: usize = 56;

fn has_heading(listing: &Listing) -> bool {
    listing
        .columns
        .iter()
        .any(|column| !column.title.is_empty())
}

fn row_height(list: &List) -> usize {
    1 + usize::from(
        !list.listing.rows.is_empty()
            && list.listing.rows.iter().all(|row| !row.caption.is_empty()),
    )
}

/// The lines that the whole list would fill.
pub fn height(list: &List) -> usize {
    list.len().max(1) * row_height(list) + usize::from(has_heading(&list.listing))
}

/// A listing with nothing to choose.
pub fn plain(pen: &Pen, listing: &Listing, room: u16) -> Vec<Line> {
    let layout = Layout::new(listing, room.into(), pen.theme.spelling());
    let heading = layout.line(|index| listing.columns.get(index).map(|column| &column.title));
    let rows = listing
        .rows
        .iter()
        .map(|offer| layout.line(|index| offer.cells.get(index)));
    [heading]
        .into_iter()
        .chain(rows)
        .map(|line| vec![(line, PLAIN)])
        .collect()
}

/// A menu's line, with its key or its page at the right if there is room.
fn with_hint(pen: &Pen, cells: &[String], room: usize) -> String {
    let (label, hint, room) = (
        pen.spell(&cells[0]),
        pen.spell(&cells[1]),
        room.min(WIDEST_MENU),
    );
    let hint = if width(&label) + width(&hint) < room {
        hint
    } else {
        String::new()
    };
    padded(&shortened(&label, room), room - width(&hint), false) + &hint
}

/// `area` is the inside of a frame, whose lower border takes the count of rows.
pub fn rows(pen: &mut Pen, list: &List, area: Rect) {
    let listing = &list.listing;
    let mark_room = if listing.rows.iter().any(|row| row.outlook.is_some()) {
        2
    } else {
        0
    };
    let room = usize::from(area.width).saturating_sub(2 + mark_room);
    let layout = Layout::new(listing, room, pen.theme.spelling());
    let mut lines: Vec<Line> = Vec::new();
    if has_heading(listing) && area.height > 1 && !list.shown.is_empty() {
        let heading = layout.line(|index| listing.columns.get(index).map(|column| &column.title));
        lines.push(vec![(format!("  {heading}"), STRONG)]);
    }
    let height = (usize::from(area.height).saturating_sub(lines.len()) / row_height(list)).max(1);
    for place in (scroll(list.cursor, list.len(), height).min(list.cursor)..list.len()).take(height)
    {
        let Some(row) = list.offer(place) else {
            continue;
        };
        let text = match list.place(place) {
            Some(_) if !has_heading(listing) && row.cells.len() == 2 => {
                with_hint(pen, &row.cells, room)
            }
            Some(_) => padded(
                &layout.line(|index| row.cells.get(index)),
                layout.width(),
                false,
            ),
            None => shortened(&pen.spell(&row.cells[0]), room),
        };
        if row_height(list) > 1 {
            lines.push(vec![(
                format!("  {}", shortened(&row.caption, room)),
                pen.theme.accent(),
            )]);
        }
        let outlook = if row.moves_suggestions {
            Some(Status::Warn)
        } else {
            row.outlook
        };
        let (is_focused, colour) = (
            place == list.cursor,
            outlook.map_or(PLAIN, |outlook| pen.theme.status(outlook)),
        );
        // The last figure is the safety factor, where there is one.
        let (name, figure) = text.split_at(
            text.trim_end()
                .rfind(|c: char| !c.is_ascii_digit() && c != '.')
                .filter(|&at| text.is_char_boundary(at + 1))
                .map_or(0, |at| at + 1),
        );
        let flag = outlook.map_or(String::new(), |outlook| {
            pen.spell(&format!(
                " {}",
                if row.moves_suggestions {
                    "↑"
                } else {
                    mark(outlook)
                }
            ))
        });
        lines.push(match is_focused {
            true => vec![
                ("> ".into(), STRONG),
                (text.clone(), SELECTED),
                (flag, colour.bold()),
            ],
            false => vec![
                (format!("  {name}"), PLAIN),
                (figure.into(), colour),
                (flag, colour),
            ],
        });
    }
    if list.len() == 0 && !listing.rows.is_empty() {
        lines.push(vec![("  No row matches.".into(), PLAIN)]);
    }
    pen.lines(area, &lines);
    let order = list
        .order
        .map(|column| format!("by {}", listing.columns[column].title.trim()));
    let count = (list.len() > height).then(|| format!("{} of {}", list.cursor + 1, list.len()));
    let notes: Vec<String> = order.into_iter().chain(count).collect();
    if !notes.is_empty() && area.height > 0 {
        pen.footnote(area, &notes.join(", "));
    }
}
