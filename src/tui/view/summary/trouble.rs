//! What the summary says of the design's checks, in as many words as there is room for.

use crate::export::table::shortened;
use crate::geometry::Status;
use crate::sizing::THIN;
use crate::tui::keys::Action;
use crate::tui::theme::PLAIN;
use crate::tui::view::gauge::mark;
use crate::tui::view::pen::{Line, Pen, hang};
use crate::tui::wizard::Evaluated;
use crate::units::text;
use crate::worksheet::{Advised, Finding, Worksheet};

/// A flag, and the space after it.
const FLAG_WIDTH: usize = 2;
/// How the ids of the findings that have a gauge begin.
const GAUGED_IDS: [&str; 3] = ["bending_", "contact_pinion", "contact_gear"];

/// One trouble, put in several ways.
struct Wordings {
    status: Status,
    /// The longest first.
    choices: Vec<String>,
    /// For when none of those fits. It may be cut.
    last_resort: String,
}

impl Wordings {
    fn of_finding(finding: &Finding) -> Self {
        let subject = text::capitalized(&finding.brief);
        let brief = if finding.status == Status::Fail {
            format!("Fails on {}", finding.brief)
        } else {
            subject.clone()
        };
        Self {
            status: finding.status,
            choices: vec![
                finding.message.clone(),
                first_sentence(&finding.message).into(),
                brief,
            ],
            last_resort: subject,
        }
    }

    fn of_advice(advice: &Advised) -> Self {
        let key = Action::Remedies.key_name();
        let brief = format!("{}: see {key}", text::capitalized(advice.brief));
        Self {
            status: Status::Warn,
            choices: vec![advice.message.clone(), brief.clone()],
            last_resort: brief,
        }
    }
}

/// The worst failure or warning in words, in as many of `height` lines as it needs. Failing those, any advice.
pub fn worst(pen: &Pen, shown: &Evaluated, room: usize, height: usize) -> Vec<Line> {
    let troubles: Vec<&Finding> = shown
        .findings
        .iter()
        .filter(|finding| finding.status != Status::Pass)
        .collect();
    // A low safety factor shows on its gauge, so any other failure comes first.
    let ungauged_failure = troubles
        .iter()
        .find(|finding| finding.status == Status::Fail && !is_gauged(shown, finding));
    let wordings = match (ungauged_failure.or(troubles.first()), shown.advice()) {
        (Some(finding), _) => Wordings::of_finding(finding),
        (None, Some(advice)) => Wordings::of_advice(advice),
        (None, None) => return vec![untroubled(pen, shown)],
    };

    let style = pen.theme.status(wordings.status);
    let flag = flag(wordings.status);
    let others = match troubles.len() {
        0 | 1 => String::new(),
        count => format!(" (+{})", count - 1),
    };
    for wording in &wordings.choices {
        let said = format!("{flag} {wording}{others}");
        let lines = pen.wrapped(&said, room as u16, FLAG_WIDTH, style);
        if lines.len() <= height {
            return lines;
        }
    }
    let said = pen.spell(&format!("{flag} {}", wordings.last_resort));
    vec![vec![(shortened(&said, room), style)]]
}

fn untroubled(pen: &Pen, shown: &Evaluated) -> Line {
    let rated = shown.sheet().and_then(Worksheet::rated);
    let (words, status) = if rated.is_some_and(|rated| rated.margin() < THIN) {
        ("~ The margin is under 5 %", Status::Warn)
    } else {
        ("✓ No warnings", Status::Pass)
    };
    vec![(pen.spell(words), pen.theme.status(status))]
}

/// The checks that no gauge shows, the worst first. If `height` lines do not hold them there is one line more, so that
/// the pane can tell.
pub fn checks(pen: &Pen, shown: &Evaluated, room: usize, height: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    for finding in &shown.findings {
        if !is_listed(shown, finding) {
            continue;
        }
        let sentence = first_sentence(&finding.message);
        let mut check = pen.wrapped(sentence, (room - FLAG_WIDTH) as u16, 0, PLAIN);
        let lead = pen.spell(flag(finding.status)) + " ";
        hang(&mut check, &lead, pen.theme.status(finding.status));
        lines.extend(check);
        if lines.len() > height {
            break;
        }
    }
    lines.truncate(height + 1);
    lines
}

/// A warning in words has `!`, where a thin safety factor has `~`.
fn flag(status: Status) -> &'static str {
    if status == Status::Warn {
        "!"
    } else {
        mark(status)
    }
}

fn is_listed(shown: &Evaluated, finding: &Finding) -> bool {
    if is_gauged(shown, finding) || finding.id == "not_rated" {
        return false;
    }
    finding.status != Status::Pass || is_of_shown_stage(shown, finding)
}

fn is_of_shown_stage(shown: &Evaluated, finding: &Finding) -> bool {
    finding
        .stage
        .is_none_or(|stage| stage == shown.shown_stage())
}

fn is_gauged(shown: &Evaluated, finding: &Finding) -> bool {
    is_of_shown_stage(shown, finding)
        && GAUGED_IDS.iter().any(|id| finding.id.starts_with(id))
        && finding.status != Status::Warn
}

fn first_sentence(text: &str) -> &str {
    text.split_inclusive(". ").next().unwrap_or(text).trim_end()
}
