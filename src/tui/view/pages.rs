//! The list of pages, each with its state.

use super::pen::{Line, Pen};
use crate::design::Topic;
use crate::export::table::padded;
use crate::geometry::Status;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::Wizard;
use crate::worksheet::Origin;
use ratatui::layout::Rect;

pub const LEAST_WIDTH: u16 = 22;

pub fn draw(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let (rated, theme) = (wizard.shown(), pen.theme);
    let is_roomy = area.width >= LEAST_WIDTH + 6;
    let state = |topic: Topic| {
        let worst = rated
            .findings
            .iter()
            .filter(|finding| finding.field.spec().topic == topic)
            .map(|finding| finding.status)
            .max();
        let is_chosen =
            rated.design.choices().any(|(field, _)| field.spec().topic == topic && !field.spec().section().is_empty());
        match (&rated.sheet, worst) {
            (Err(problem), _) if problem.field.spec().topic == topic => ("to do", STRONG),
            (Err(_), _) => ("", PLAIN),
            (Ok(sheet), _) if topic == Topic::Review => (
                sheet.verdict().title().split(' ').next().unwrap_or_default(),
                theme.status(if sheet.solved.passes() { Status::Pass } else { Status::Fail }),
            ),
            (_, Some(Status::Fail)) => ("fails", theme.status(Status::Fail)),
            (_, Some(Status::Warn)) => ("warning", theme.status(Status::Warn)),
            (Ok(sheet), _) if sheet.section(topic).any(|row| row.origin == Origin::Overridden) => {
                (if is_roomy { "overridden" } else { "overr." }, theme.origin(Origin::Overridden))
            }
            _ if is_chosen => ("chosen", PLAIN),
            _ if topic == Topic::Stress || !is_roomy => ("", PLAIN),
            _ => ("suggested", theme.accent()),
        }
    };
    let line = |(index, topic): (usize, Topic)| -> Line {
        let (mark, style) = if topic == wizard.topic { ('>', STRONG) } else { (' ', PLAIN) };
        let number = if is_roomy { format!("{:>2} ", index + 1) } else { String::new() };
        let (word, state_style) = state(topic);
        vec![(format!("{mark} {number}{}", padded(topic.name(), 11, false)), style), (word.into(), state_style)]
    };
    let lines: Vec<Line> = wizard.topics().into_iter().enumerate().map(line).collect();
    let inside = pen.frame(area, "Pages");
    pen.lines(inside, &lines);
}
