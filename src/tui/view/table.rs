//! A list's heading and rows.

use super::pen::{Line, Pen, scroll};
use crate::export::table::{Layout, padded, shortened};
use crate::tui::list::List;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::worksheet::listings::Listing;
use ratatui::layout::Rect;

fn has_heading(listing: &Listing) -> bool {
    listing.columns.iter().any(|column| !column.title.is_empty())
}

/// The lines that the whole list would fill.
pub fn height(list: &List) -> usize {
    list.len().max(1) + usize::from(has_heading(&list.listing))
}

/// A listing with nothing to choose.
pub fn plain(pen: &Pen, listing: &Listing, room: u16) -> Vec<Line> {
    let layout = Layout::new(listing, room.into(), pen.theme.spelling());
    let heading = layout.line(|index| listing.columns.get(index).map(|column| &column.title));
    let rows = listing.rows.iter().map(|offer| layout.line(|index| offer.cells.get(index)));
    [heading].into_iter().chain(rows).map(|line| vec![(line, PLAIN)]).collect()
}

/// `area` is the inside of a frame, whose lower border takes the count of rows.
pub fn rows(pen: &mut Pen, list: &List, area: Rect) {
    let (listing, room) = (&list.listing, usize::from(area.width).saturating_sub(2));
    let layout = Layout::new(listing, room, pen.theme.spelling());
    let mut lines: Vec<Line> = Vec::new();
    if has_heading(listing) && area.height > 1 && !list.shown.is_empty() {
        let heading = layout.line(|index| listing.columns.get(index).map(|column| &column.title));
        lines.push(vec![(format!("  {heading}"), STRONG)]);
    }
    let height = usize::from(area.height).saturating_sub(lines.len());
    for row in (scroll(list.cursor, list.len(), height).min(list.cursor)..list.len()).take(height) {
        let Some(offer) = list.offer(row) else { continue };
        let text = match list.place(row) {
            Some(_) => layout.line(|index| offer.cells.get(index)),
            None => shortened(&pen.spell(&offer.cells[0]), room),
        };
        lines.push(match row == list.cursor {
            true => vec![("> ".into(), STRONG), (padded(&text, room, false), SELECTED)],
            false => vec![(format!("  {text}"), PLAIN)],
        });
    }
    if list.len() == 0 && !listing.rows.is_empty() {
        lines.push(vec![("  No row matches.".into(), PLAIN)]);
    }
    pen.lines(area, &lines);
    let order = list.order.map(|column| format!("by {}", listing.columns[column].title.trim()));
    let count = (list.len() > height).then(|| format!("{} of {}", list.cursor + 1, list.len()));
    let notes: Vec<String> = order.into_iter().chain(count).collect();
    if !notes.is_empty() && area.height > 0 {
        pen.footnote(area, &notes.join(", "));
    }
}
