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

/// `×` fails, `!` warns, `?` is still to be given, and `✓` has choices of the user's and no trouble.
fn state(pen: &Pen, shown: &Evaluated, topic: Topic) -> (&'static str, Style) {
    let is_here = |field: Field| field.spec().topic == topic;
    let worst = shown
        .findings_here()
        .filter(|finding| is_here(finding.field))
        .map(|finding| finding.status)
        .max();
    let is_chosen = if topic.is_of_a_stage() {
        shown.pair()
    } else {
        &shown.design
    }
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

pub fn draw(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let topics = wizard.topics();
    let needs = |name: fn(Topic) -> &'static str| {
        topics
            .iter()
            .map(|&topic| name(topic).len() + 3)
            .sum::<usize>()
    };
    let name = if needs(Topic::name) < usize::from(area.width) + topics.len() {
        Topic::name
    } else {
        Topic::short_name
    };
    let needs = needs(name);
    // Neighbours share a column for their brackets, unless there is room for more.
    let gap = (usize::from(area.width) + topics.len()).saturating_sub(needs + 1) / topics.len();
    let mut column = 0;
    for topic in topics {
        let (mark, style) = state(pen, wizard.shown(), topic);
        let (is_current, start) = (topic == wizard.topic, column + u16::from(mark.is_empty()));
        let name_style = if is_current {
            pen.theme.accent().bold().reversed()
        } else {
            PLAIN
        };
        let end = pen.put(
            area,
            start + 1,
            0,
            &pen.spell(mark),
            if is_current { name_style } else { style },
        );
        let end = pen.put(area, end, 0, name(topic), name_style);
        if is_current {
            pen.put(area, start, 0, "[", name_style);
            pen.put(area, end, 0, "]", name_style);
        }
        column = end + gap.min(2) as u16;
    }
}
