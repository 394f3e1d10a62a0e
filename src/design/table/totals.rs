//! Rows that sum up the steps above them, and are no steps themselves.

use super::figure::{is_figure, rough_number};
use super::grid::{Row, cell};
use super::heading::Heading;
use super::meaning::{Role, Slot};
use crate::units::text;

const TOTAL_WORDS: &str = "total totals subtotal sum summe gesamt overall σ";
/// These may name a step too, so its time must bear them out.
const AVERAGE_WORDS: &str = "average avg mean weighted equivalent rms";
/// With any time at all, such a row is taken for the heaviest step: leaving that out would overrate the gears.
const EXTREME_WORDS: &str = "max maximum min minimum";
/// A total is rounded, as are the figures that it adds up.
const SUM_SLACK: f64 = 0.005;

fn is_among(words: &str, written: &str) -> bool {
    words.split(' ').any(|word| word == text::fold(written))
}

/// The last column, unless a heading names another.
fn place_of_time(headings: &[String], width: usize) -> usize {
    let is_time =
        |heading: &String| Heading::of(heading).role().and_then(Role::slot) == Some(Slot::Time);
    headings
        .iter()
        .position(is_time)
        .unwrap_or(width.saturating_sub(1))
}

pub fn is_summary(row: &Row, above: &[Row], headings: &[String]) -> bool {
    let labels: Vec<&String> = row.iter().take_while(|cell| !is_figure(cell)).collect();
    let says = |words: &str| {
        let mut written = labels.iter().flat_map(|label| label.split(' '));
        written.any(|word| is_among(words, word))
    };
    if labels.iter().any(|label| is_among(TOTAL_WORDS, label)) {
        return true;
    }
    let Some(first) = above.first() else {
        return false;
    };
    let place = place_of_time(headings, first.len());
    let Some(time) = rough_number(cell(row, place)) else {
        return says(TOTAL_WORDS) || says(AVERAGE_WORDS) || says(EXTREME_WORDS);
    };
    let sum: f64 = above
        .iter()
        .filter_map(|step| rough_number(cell(step, place)))
        .sum();
    if (time - sum).abs() > SUM_SLACK * sum {
        return false;
    }
    if says(TOTAL_WORDS) {
        return true;
    }
    // Two steps may well take the same time.
    let is_nameless = cell(row, 0).is_empty() && above.iter().all(|step| !cell(step, 0).is_empty());
    above.len() > 1 && (is_nameless || says(AVERAGE_WORDS))
}
