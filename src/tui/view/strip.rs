//! The pages in a line, with where the user is and which need attention.

use super::pen::Pen;
use crate::design::{Field, Topic};
use crate::geometry::Status;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::{Evaluated, Wizard};
use ratatui::layout::Rect;
use ratatui::style::Style;

/// The columns from which it fits.
pub const LEAST_WIDTH: u16 = 80;
/// The columns around a page's name: its mark and two brackets.
const AROUND_NAME: usize = 3;
const WIDEST_GAP: usize = 2;

/// `×` fails, `!` warns, `?` is still to be given, and `✓` has choices of the user's and no trouble.
fn state(pen: &Pen, shown: &Evaluated, topic: Topic) -> (&'static str, Style) {
    let is_here = |field: Field| shown.home_of(field).0 == topic;
    let worst = shown
        .findings_here()
        .filter(|finding| is_here(finding.field))
        .map(|finding| finding.status)
        .max();
    let design = if topic.is_of_a_stage() {
        shown.pair()
    } else {
        &shown.design
    };
    let is_chosen = design
        .choices()
        .any(|(field, _)| is_here(field) && !field.spec().section().is_empty());
    match (&shown.answer, worst) {
        (Err(problem), _) if is_here(problem.field) && problem.is_missing => ("?", STRONG),
        (Err(problem), _) if is_here(problem.field) => ("×", pen.theme.status(Status::Fail)),
        (_, Some(Status::Fail)) => ("×", pen.theme.status(Status::Fail)),
        (_, Some(Status::Warn)) => ("!", pen.theme.status(Status::Warn).bold()),
        _ if is_chosen => ("✓", pen.theme.status(Status::Pass)),
        _ => ("", PLAIN),
    }
}

/// The columns that the pages take, when neighbours share none.
fn needs(topics: &[Topic], name: fn(Topic) -> &'static str) -> usize {
    topics
        .iter()
        .map(|&topic| name(topic).len() + AROUND_NAME)
        .sum()
}

pub fn draw(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let topics = wizard.topics();
    // Neighbours share a column for their brackets, unless there is room for more.
    let room = usize::from(area.width) + topics.len();
    let name = if needs(&topics, Topic::name) < room {
        Topic::name
    } else if needs(&topics, Topic::short_name) < room {
        Topic::short_name
    } else {
        Topic::shortest_name
    };
    let spare = room.saturating_sub(needs(&topics, name) + 1);
    let gap = (spare / topics.len()).min(WIDEST_GAP) as u16;

    let mut column = 0;
    for topic in topics {
        let (mark, mut mark_style) = state(pen, wizard.shown(), topic);
        let mut name_style = PLAIN;
        let is_current = topic == wizard.topic;
        if is_current {
            name_style = pen.theme.accent().bold().reversed();
            mark_style = name_style;
        }
        // A name keeps its place whether or not it has a mark.
        let start = column + u16::from(mark.is_empty());
        let end = pen.put(area, start + 1, 0, &pen.spell(mark), mark_style);
        let end = pen.put(area, end, 0, name(topic), name_style);
        if is_current {
            pen.put(area, start, 0, "[", name_style);
            pen.put(area, end, 0, "]", name_style);
        }
        column = end + gap;
    }
}
