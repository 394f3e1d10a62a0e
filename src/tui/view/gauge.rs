//! A safety factor as a bar against the one that is needed.

use super::pen::{Line, Pen};
use crate::export::table::{padded, shortened, width};
use crate::geometry::Status;
use crate::tui::theme::{PLAIN, STRONG};
use crate::units::text;
use crate::worksheet::{Margin, factor_text};

/// Before the tick the bar runs from this share of what is needed. After it, it is logarithmic up to this multiple.
const SCALE: (f64, f64) = (0.5, 3.0);
const LABEL: usize = 15;
/// A figure, with an arrow before it and a mark after.
const FIGURE: usize = 7;

/// What stands for a status where there is no colour.
pub fn mark(status: Status) -> &'static str {
    match status {
        Status::Pass => "✓",
        Status::Warn => "~",
        Status::Fail => "×",
    }
}

/// `share` of `cells`, with `rest` in the cells that it leaves.
fn bar(share: f64, cells: usize, rest: &str) -> String {
    let halves = (share.clamp(0.0, 1.0) * 2.0 * cells as f64).round() as usize;
    format!(
        "{}{}{}",
        "▆".repeat(halves / 2),
        "▖".repeat(halves % 2),
        rest.repeat(cells - halves.div_ceil(2))
    )
}

/// One line for each margin. An arrow shows which way it has moved from `before`.
pub fn gauges(pen: &Pen, margins: &[Margin], before: &[Margin], room: usize) -> Vec<Line> {
    let cells = room.saturating_sub(LABEL + FIGURE + 1).max(4);
    let (short, over) = (cells / 3, cells - cells / 3);
    let line = |(place, margin): (usize, &Margin)| {
        let is_first = place == 0 || margins[place - 1].mode != margin.mode;
        let (status, ratio) = (margin.status(), margin.factor / margin.needed);
        let style = pen.theme.status(status);
        let mode = if is_first {
            text::capitalized(margin.name)
        } else {
            String::new()
        };
        // However near it comes, a failing bar stops short of the tick.
        let reached = if status == Status::Fail {
            ((ratio - SCALE.0) / (1.0 - SCALE.0)).min(1.0 - 0.5 / short as f64)
        } else {
            1.0
        };
        let figure = factor_text(margin.factor, margin.needed);
        let old = before
            .iter()
            .find(|old| (old.mode, old.whose) == (margin.mode, margin.whose));
        let arrow = match old.filter(|old| factor_text(old.factor, old.needed) != figure) {
            Some(old) => {
                if margin.factor > old.factor {
                    "↑"
                } else {
                    "↓"
                }
            }
            None => "",
        };
        let flag = if status == Status::Pass {
            " "
        } else {
            mark(status)
        };
        vec![
            (
                padded(
                    &format!("{} {}", padded(&mode, 7, false), margin.whose),
                    LABEL,
                    false,
                ),
                PLAIN,
            ),
            (pen.spell(&bar(reached, short, "·")), style),
            (pen.spell("│"), STRONG),
            (pen.spell(&bar(ratio.ln() / SCALE.1.ln(), over, " ")), style),
            (
                padded(&pen.spell(&format!("{arrow}{figure}{flag}")), FIGURE, true),
                style.bold(),
            ),
        ]
    };
    margins.iter().enumerate().map(line).collect()
}

/// Phrases spread across a line, or shortened to fit it.
pub fn spread(pen: &Pen, phrases: &[String], room: usize) -> String {
    let phrases: Vec<String> = phrases.iter().map(|phrase| pen.spell(phrase)).collect();
    let needs = |phrases: &[String]| {
        phrases
            .iter()
            .map(|phrase| width(phrase) + 1)
            .sum::<usize>()
            - 1
    };
    // A figure is left out whole, never cut.
    let count = (1..=phrases.len())
        .rev()
        .find(|&count| needs(&phrases[..count]) <= room)
        .unwrap_or(1);
    let gap =
        (1 + room.saturating_sub(needs(&phrases[..count])) / count.saturating_sub(1).max(1)).min(3);
    shortened(&phrases[..count].join(&" ".repeat(gap)), room)
}
