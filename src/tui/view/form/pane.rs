//! Scrolls the form to its focus, and opens a gap beneath that for the field's table.

use super::cells::Cells;
use super::lines::{Cursor, Form, ItemLines};
use crate::design::Kind;
use crate::tui::list::List;
use crate::tui::view::pen::{BORDERS, Line, Pen, indented, scroll};
use crate::tui::view::table;
use crate::tui::wizard::{Item, Wizard};
use ratatui::layout::Rect;
use std::ops::Range;

/// A table's borders, heading and four rows.
const LEAST_PICKER: usize = 7;
/// A line holds one item, or a result of each member's.
const MOST_ITEMS_IN_A_LINE: usize = 2;

/// The lines of the items around the focus.
struct Window {
    lines: Vec<Line>,
    /// Those of the lines that are the focus's.
    focus: Range<usize>,
    cursor: Option<Cursor>,
    has_items_before: bool,
    has_items_after: bool,
}

/// The items that could show in `height` lines. Only these are laid out, since the review has over a hundred.
/// Like the scrolling, the range moves half a pane at a time.
fn items_near_focus(wizard: &Wizard, height: usize) -> Range<usize> {
    let count = wizard.items.len();
    let step = (height / 2).max(1);
    let a_step_before_focus = (wizard.cursor / step).saturating_sub(1) * step;
    let first = a_step_before_focus.min(count.saturating_sub(height));
    first..count.min(first + MOST_ITEMS_IN_A_LINE * height + 1)
}

/// The first two items' cells, if they are the same result for each member.
fn leading_pair<'a>(items: &[Item], cells: &'a [Option<Cells>]) -> Option<(&'a Cells, &'a Cells)> {
    let [Item::Row(id, Some(_)), Item::Row(next_id, _), ..] = items else {
        return None;
    };
    let [Some(pinion), Some(gear), ..] = cells else {
        return None;
    };
    (id == next_id).then_some((pinion, gear))
}

fn window(pen: &Pen, wizard: &Wizard, room: u16, height: usize) -> Window {
    let near = items_near_focus(wizard, height);
    let items = &wizard.items[near.clone()];
    let cells: Vec<Option<Cells>> = items
        .iter()
        .map(|&item| Cells::of(pen, wizard, item, room))
        .collect();
    let form = Form::new(pen, wizard, room, &cells);
    let is_typing = wizard.entry.input.is_some() || wizard.entry.message.is_some();

    let mut window = Window {
        lines: Vec::new(),
        focus: 0..0,
        cursor: None,
        has_items_before: near.start > 0,
        has_items_after: near.end < wizard.items.len(),
    };
    let mut has_heading = false;
    let mut next = 0;
    while next < items.len() {
        // Which of the next two items has the focus, if either.
        let focus = wizard
            .cursor
            .checked_sub(near.start + next)
            .filter(|&place| place < MOST_ITEMS_IN_A_LINE);
        let is_typed_in = is_typing && focus.is_some();
        let paired = match leading_pair(&items[next..], &cells[next..]) {
            Some((pinion, gear)) if !is_typed_in => form.paired(pinion, gear, focus),
            _ => None,
        };
        if let Some(line) = paired {
            if !has_heading {
                window.lines.push(form.paired_heading());
                has_heading = true;
            }
            window.push(vec![line].into(), focus.is_some());
            next += 2;
        } else {
            let is_focused = focus == Some(0);
            window.push(
                form.lines(items[next], cells[next].as_ref(), is_focused),
                is_focused,
            );
            next += 1;
        }
    }
    window
}

impl Window {
    fn push(&mut self, item: ItemLines, is_focused: bool) {
        let start = self.lines.len();
        self.lines.extend(item.lines);
        if is_focused {
            self.focus = start..self.lines.len();
            self.cursor = item.cursor;
        }
    }

    /// The first line to show, so that the focus is in view with enough of any table beneath it.
    fn first_shown(&self, height: usize, picker_height: usize) -> usize {
        let first = if picker_height == 0 {
            scroll(self.focus.end - 1, self.lines.len(), height)
        } else {
            // A long table pushes the form up until it has three quarters of the pane.
            let claimed = picker_height.min(LEAST_PICKER.max(height * 3 / 4));
            (self.focus.end + claimed).saturating_sub(height)
        };
        first.min(self.focus.start)
    }
}

/// The lines that the open table would fill, with its frame.
fn picker_height(wizard: &Wizard) -> usize {
    match &wizard.entry.picker {
        Some(picker) => table::height(picker) + usize::from(BORDERS),
        None => 0,
    }
}

/// How many lines the form would fill, up to `most`.
pub fn height(pen: &Pen, wizard: &Wizard, room: u16, most: usize) -> usize {
    let picker = picker_height(wizard);
    if wizard.items.len() >= MOST_ITEMS_IN_A_LINE * most || picker >= most {
        return most;
    }
    (window(pen, wizard, room, most).lines.len() + picker).min(most)
}

pub fn draw(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let height = usize::from(area.height);
    let window = window(pen, wizard, area.width, height);
    let first = window.first_shown(height, picker_height(wizard));
    let above_picker = (window.focus.end - first).min(height);
    let gap = picker_height(wizard).min(height - above_picker);

    let mut shown = window.lines[first..window.focus.end].to_vec();
    shown.extend(std::iter::repeat_n(Line::new(), gap));
    shown.extend_from_slice(&window.lines[window.focus.end..]);
    pen.lines(area, &shown);

    if let Some(picker) = &wizard.entry.picker {
        let place = Rect {
            y: area.y + above_picker as u16,
            height: gap as u16,
            ..indented(area)
        };
        let inside = pen.frame(place, &picker_title(wizard, picker));
        table::rows(pen, picker, inside);
    }

    let mut arrows = String::new();
    if first > 0 || window.has_items_before {
        arrows.push('↑');
    }
    if shown.len() > height || window.has_items_after {
        arrows.push('↓');
    }
    if !arrows.is_empty() && gap == 0 {
        pen.footnote(area, &format!("{arrows} more"));
    }

    if let Some(cursor) = window.cursor {
        let focus_row = (window.focus.start - first) as u16;
        pen.place_cursor(area, cursor.column, focus_row + cursor.row);
    }
}

/// Invites typing, unless the table has every value that the field can take.
fn picker_title(wizard: &Wizard, picker: &List) -> String {
    let kind = wizard.field().map(|field| field.spec().kind);
    if matches!(kind, Some(Kind::Word(_) | Kind::Flag)) {
        return String::new();
    }
    match picker.listing.unlisted {
        0 => "Type to filter, or your own value".into(),
        more => format!("Type any material, or → for {more} more"),
    }
}
