//! Whether `1,450` and `1.450` are thousands or decimals.

use super::column::{Column, Doubt};
use super::figure::DecimalMark;
use super::grid::Separator;
use super::meaning::{Meaning, Role, Slot};
use super::measure::PERCENT;

/// The decimal mark that the table's other figures prove, if they agree.
fn proven_mark(columns: &[Column]) -> Option<DecimalMark> {
    let used = columns.iter().filter(|column| column.may_be_used());
    let mut marks = used
        .flat_map(Column::figures)
        .filter_map(|figure| figure.proven_mark());
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

struct Verdict {
    likelier: DecimalMark,
    is_certain: bool,
}

/// `sign` is the one in the column's doubtful figures.
fn judge(
    meaning: &Meaning,
    sign: DecimalMark,
    proven: Option<DecimalMark>,
    separator: Separator,
) -> Verdict {
    let certain = |likelier| Verdict {
        likelier,
        is_certain: true,
    };
    let doubtful = |likelier| Verdict {
        likelier,
        is_certain: false,
    };
    let is_speed = meaning.role.slot() == Some(Slot::Speed);
    // These run to thousands, and are seldom given to three decimals.
    let is_count = is_speed
        || meaning.unit == "h"
        || matches!(meaning.role, Role::Revolutions | Role::OutputRevolutions);
    if meaning.unit == PERCENT {
        return certain(sign);
    }
    match proven {
        Some(mark) if mark == sign && is_speed => return doubtful(sign.other()),
        Some(mark) => return certain(mark),
        None => {}
    }
    match (sign, separator) {
        // Semicolons part the cells where the comma is the decimal mark.
        (_, Separator::Semicolon) if is_count => doubtful(sign.other()),
        (_, Separator::Semicolon) => doubtful(DecimalMark::Comma),
        (DecimalMark::Comma, Separator::Comma) => certain(DecimalMark::Point),
        (DecimalMark::Comma, _) if is_count => certain(DecimalMark::Point),
        (DecimalMark::Comma, _) => doubtful(DecimalMark::Point),
        (DecimalMark::Point, _) if is_count => doubtful(DecimalMark::Comma),
        (DecimalMark::Point, _) => certain(DecimalMark::Point),
    }
}

pub fn settle(columns: &mut [Column], separator: Separator) {
    let proven = proven_mark(columns);
    for column in columns {
        let Some(sign) = column.figures().find_map(|figure| figure.doubtful_mark()) else {
            continue;
        };
        let mut answers = Vec::new();
        for answer in &column.answers {
            let verdict = judge(answer, sign, proven, separator);
            let marked = |mark| Meaning {
                mark,
                ..answer.clone()
            };
            if answer.role == Role::Unused {
                answers.push(answer.clone());
                continue;
            }
            answers.push(marked(verdict.likelier));
            if !verdict.is_certain {
                answers.push(marked(verdict.likelier.other()));
            }
        }
        if column.slot().is_none() {
            column.answers = answers;
        } else if answers.len() > column.answers.len() {
            column.ask(Doubt::Mark, answers);
        } else {
            column.meaning = answers[0].clone();
            column.answers = answers;
        }
    }
}
