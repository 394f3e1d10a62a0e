//! The summary's pane, and its two-line form for a small screen.

use super::factors::Factors;
use super::trouble;
use crate::design::{Field, Topic};
use crate::geometry::Status;
use crate::tui::keys::Action;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::view::gauge::{gauges, mark};
use crate::tui::view::grid;
use crate::tui::view::pen::{Line, PADDING, Pen, RULE, indented, row_at, split_bottom};
use crate::tui::view::pen::{TITLE_START, line_width, prose_width};
use crate::tui::view::train::Safety;
use crate::tui::wizard::{Evaluated, Wizard};
use crate::units::{Dim, Word, text};
use crate::worksheet::Answer;
use crate::worksheet::Lifetime;
use crate::worksheet::Margin;
use crate::worksheet::{Glance, Origin, StageSheet, TrainSheet, Worksheet, factor_text};
use ratatui::layout::Rect;
use ratatui::style::Style;
use std::cmp::Reverse;

/// The pane's usual width.
pub const NARROW: u16 = 33;
/// With room for the factors' names.
pub const WIDE: u16 = 48;

/// The rows that the factors must leave over, for the checks to be worth a section.
const LEAST_CHECKS: u16 = 4;
const MOST_TROUBLE_LINES: usize = 5;
/// The lines that a trouble takes before the factors have theirs: enough for its brief.
const LEAST_TROUBLE_LINES: usize = 2;

const FOLDED_HEIGHT: u16 = 2;
/// On the folded form's second line the gears leave the trouble this many columns, unless they would have too few.
const FOLDED_TROUBLE_ROOM: usize = 30;
const LEAST_FOLDED_GEARS_ROOM: usize = 26;

const HOW_TO_BEGIN: &str =
    "Give the power and the two speeds. Everything else is suggested, and the answer appears here.";
const HOW_TO_BEGIN_WITH_SIZES: &str =
    "For sizes alone, give the pitch and the teeth. To rate them, give a power on the Duty page.";
const WHOLE_JOB: &str = "Or list all the figures in the first field:";
const WHOLE_JOB_EXAMPLE: &str = "3 hp from 1750 to 460 rpm for a wood chipper";

/// Why there is no answer yet.
fn waiting(wizard: &Wizard) -> String {
    let shown = wizard.shown();
    if shown.is_stale {
        return "Working it out.".into();
    }
    match &shown.answer {
        Err(problem) if !problem.is_missing => {
            let label = problem.field.label();
            format!("Cannot be rated. {label}: {}.", problem.message)
        }
        Err(problem) if problem.field != Field::Power => format!("Next, {}.", problem.message),
        _ if wizard.topic != Topic::Duty => HOW_TO_BEGIN_WITH_SIZES.into(),
        _ => HOW_TO_BEGIN.into(),
    }
}

/// What the safety factors must reach, as "needs 1.00". Where the root needs more than the flank, it comes first.
fn needs(sheet: &Worksheet) -> Option<String> {
    let safety = &sheet.rated()?.rating.safety;
    let [root, flank] = safety.modes().map(|mode| safety.needed(mode));
    if root != flank {
        return Some(format!("needs {root:.2}, {flank:.2}"));
    }
    Some(format!("needs {root:.2}"))
}

/// The load that the design could carry, and how long it lasts under its own.
fn capacity_and_life(shown: &Evaluated, sheet: &Worksheet, glance: &Glance) -> Vec<String> {
    let capacity = shown.answer.as_ref().ok().and_then(Answer::capacity);
    let shortest_lived = match shown.answer.as_ref().map(Answer::meshes) {
        Ok(several @ [_, _, ..]) => Worksheet::shortest_lived(several),
        _ => Some(sheet),
    };
    let mut phrases = Vec::new();
    phrases.extend(capacity.map(|capacity| format!("Carries {capacity}")));

    // The life is of teeth that fatigue. It would mislead beside a failure of any other kind.
    let is_strong = glance
        .margins
        .iter()
        .all(|margin| margin.status() != Status::Fail);
    if glance.verdict.fails() && is_strong {
        return phrases;
    }
    let hours = |hours: f64| sheet.show(Dim::Hours, hours);
    phrases.extend(
        shortest_lived
            .and_then(Worksheet::lifetime)
            .map(|life| match life {
                Lifetime::Nil => "No life".into(),
                Lifetime::About(life) => format!("Life {}", hours(life)),
                Lifetime::Over(life) => format!("Life >{}", hours(life)),
                Lifetime::Under(life) => format!("Life <{}", hours(life)),
            }),
    );
    phrases
}

/// Every stage's lowest safety factor, so that a failing one is never out of sight.
fn stages(pen: &Pen, shown: &Evaluated, train: &TrainSheet) -> Line {
    let mut line = Line::new();
    for (stage, sheet) in train.stages.iter().enumerate() {
        let name = if train.stages.len() == 2 {
            format!("Stage {} ", stage + 1)
        } else {
            format!("{}: ", stage + 1)
        };
        let is_shown = stage == shown.shown_stage();
        line.push((name, if is_shown { STRONG } else { PLAIN }));
        let safety = Safety::of(sheet);
        line.push((pen.spell(&safety.packed()) + "  ", safety.style(pen)));
    }
    line
}

/// The verdict, which in a train is the whole train's. An earlier design's verdict is not given.
fn badge(pen: &Pen, shown: &Evaluated, of_pair: &Glance) -> (String, Style) {
    if shown.is_stale {
        return (" STALE ".into(), pen.theme.verdict(Status::Warn));
    }
    let of_train = shown.train().map(|sheet| Glance::of_train(&sheet.train));
    let glance = of_train.as_ref().unwrap_or(of_pair);
    (
        format!(" {} ", glance.headline()),
        pen.theme.verdict(glance.status()),
    )
}

/// The safety factors, and what the design carries. `before` is what the arrows compare with.
fn margin_lines(
    pen: &Pen,
    shown: &Evaluated,
    glance: &Glance,
    before: Option<&Glance>,
    room: usize,
) -> Vec<Line> {
    let mut lines = Vec::new();
    if let Some(train) = shown.train() {
        lines.push(stages(pen, shown, train));
    }
    let margins_before = before.map_or(&[][..], |before| &before.margins);
    lines.extend(gauges(pen, &glance.margins, margins_before, room));
    if let Some(sheet) = shown.sheet() {
        lines.extend(grid::flowed(
            pen,
            &capacity_and_life(shown, sheet, glance),
            room,
            PLAIN,
        ));
    }
    if !glance.conditions.is_empty() {
        lines.extend(grid::flowed(pen, &glance.conditions, room, PLAIN));
    }
    lines
}

/// The teeth, the size and the materials. A line is bold if it differs from `before`.
fn gear_lines(pen: &Pen, glance: &Glance, before: Option<&Glance>, room: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    for (place, phrases) in glance.gears.iter().enumerate() {
        let has_moved = before.is_some_and(|before| before.gears.get(place) != Some(phrases));
        let style = if has_moved { STRONG } else { PLAIN };
        lines.extend(grid::flowed(pen, phrases, room, style));
    }
    if lines.len() > glance.gears.len() {
        // A phrase has spilt over, so the next ones may as well follow it.
        let has_moved = before.is_some_and(|before| before.gears != glance.gears);
        return grid::flowed(
            pen,
            &glance.gears.concat(),
            room,
            if has_moved { STRONG } else { PLAIN },
        );
    }
    lines
}

/// The margins and the gears always show. The factors have first call on the rows that remain, then the worst
/// trouble, and then the other checks.
pub fn draw(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let shown = wizard.shown();
    let (Some(stage), Some(sheet)) = (shown.stage_sheet(), shown.sheet()) else {
        return draw_waiting(pen, wizard, area);
    };
    let glance = stage.glance();
    let baseline = wizard.baseline();
    let before = baseline.map(StageSheet::glance);
    let inside = pen.frame(area, "");
    draw_badge(pen, shown, sheet, &glance, row_at(inside, area.y));

    let room = usize::from(inside.width - PADDING);
    let mut answer = margin_lines(pen, shown, &glance, before.as_ref(), room);
    let mut gears = gear_lines(pen, &glance, before.as_ref(), room);
    let factors = Factors {
        pen,
        sheet,
        other_mesh: shown.other_mesh(),
        baseline,
        room,
    };
    let mut left = usize::from(inside.height)
        .saturating_sub(answer.len() + gears.len() + usize::from(2 * RULE));
    let least_trouble = trouble::worst(pen, shown, room, LEAST_TROUBLE_LINES).len();
    let factors = factors.lines(left.saturating_sub(least_trouble));
    // On a crowded pane the last of the gears' lines make way for the factors that always show.
    while left < factors.len() + least_trouble.min(1) && gears.len() > 1 {
        gears.pop();
        left += 1;
    }
    let trouble_height = left
        .saturating_sub(factors.len())
        .clamp(1, MOST_TROUBLE_LINES);
    if least_trouble > 0 {
        answer.extend(trouble::worst(pen, shown, room, trouble_height));
    } else {
        answer.extend(trouble::tip(pen, shown, room, trouble_height));
    }

    let gears_title = match shown.train() {
        Some(_) => format!("Stage {}", shown.shown_stage() + 1),
        None => "Gears".into(),
    };
    let (top, rest) = pen.divide(inside, rows_below(inside, &answer), &gears_title);
    pen.prose(top, &answer, "");
    if wizard.preview.is_some() {
        pen.footnote(top, "preview");
    }

    let factors_title = match (sheet.rated(), shown.shown_mesh()) {
        (Some(_), None) => "Factors".into(),
        (Some(_), Some(mesh)) => format!("Factors, planet on {}", mesh.word()),
        (None, _) => format!("Sizes, {}", Dim::Length.unit(sheet.system).symbol),
    };
    let (middle, bottom) = pen.divide(rest, rows_below(rest, &gears), &factors_title);
    pen.prose(middle, &gears, "");

    let spare = rows_below(bottom, &factors);
    if spare < LEAST_CHECKS {
        return pen.prose(bottom, &factors, "");
    }
    let (above, below) = pen.divide(bottom, spare, "Checks");
    pen.prose(above, &factors, "");
    let checks = trouble::checks(pen, shown, room, spare.into());
    let more = format!("{} shows all", Action::Review.key_name());
    pen.prose(below, &checks, &more);
}

/// The rows of `area` that are left after `lines` and a rule.
fn rows_below(area: Rect, lines: &[Line]) -> u16 {
    area.height.saturating_sub(lines.len() as u16 + RULE)
}

fn draw_waiting(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let inside = pen.frame(area, "Summary");
    let room = prose_width(area);
    let mut lines = pen.wrapped(&waiting(wizard), room, 0, PLAIN);
    if wizard.field() == Some(Field::Power) && !wizard.shown().design.has_load() {
        lines.push(Line::new());
        lines.extend(pen.wrapped(WHOLE_JOB, room, 0, PLAIN));
        lines.push(Line::new());
        lines.extend(pen.wrapped(WHOLE_JOB_EXAMPLE, room, 0, pen.theme.accent()));
    }
    pen.prose(inside, &lines, "");
}

/// The verdict, and what the safety factors must reach, on the pane's top rule.
fn draw_badge(pen: &mut Pen, shown: &Evaluated, sheet: &Worksheet, glance: &Glance, rule: Rect) {
    let (headline, style) = badge(pen, shown, glance);
    let end = pen.put(rule, TITLE_START, 0, &headline, style);
    if let Some(needs) = needs(sheet) {
        let needs = format!(" {needs} ");
        let start = rule.width - needs.len() as u16 - 1;
        if start >= end {
            pen.put(rule, start, 0, &needs, PLAIN);
        }
    }
}

/// The summary in two lines at the foot of `area`, and a third for what a plastic rests on. Returns the rest.
pub fn draw_folded(pen: &mut Pen, wizard: &Wizard, area: Rect) -> Rect {
    let width = indented(area).width;
    let shown = wizard.shown();
    let mut height = FOLDED_HEIGHT;
    let lines = match shown.stage_sheet().zip(shown.sheet()) {
        None => pen.wrapped(&waiting(wizard), width, 0, PLAIN),
        Some((stage, sheet)) => {
            let glance = stage.glance();
            let mut lines = vec![
                folded_margins(pen, shown, sheet, &glance, width.into()),
                folded_gears(pen, shown, &glance, width.into()),
            ];
            if !glance.conditions.is_empty() {
                lines.push(grid::leading(pen, &glance.conditions, width.into(), PLAIN));
                height += 1;
            }
            lines
        }
    };
    let (rest, foot) = split_bottom(area, height);
    pen.lines(indented(foot), &lines);
    rest
}

/// The verdict, and the lowest safety factor in each mode of failure. Any that fail come first, since what
/// does not fit is left out.
fn folded_margins(
    pen: &Pen,
    shown: &Evaluated,
    sheet: &Worksheet,
    glance: &Glance,
    room: usize,
) -> Line {
    let mut lowest: Vec<&Margin> = Vec::new();
    for margins in glance.margins.chunk_by(|a, b| a.mode == b.mode) {
        lowest.extend(margins.iter().min_by(|a, b| a.factor.total_cmp(&b.factor)));
    }
    lowest.sort_by_key(|margin| Reverse(margin.status()));

    let mut parts: Vec<Line> = Vec::new();
    for margin in lowest {
        let figure = factor_text(margin.factor, margin.needed) + mark(margin.status());
        parts.push(vec![
            (format!("  {} ", text::capitalized(margin.name)), PLAIN),
            (pen.spell(&figure), pen.theme.status(margin.status()).bold()),
        ]);
    }
    if is_overridden(shown) {
        parts.push(vec![(
            "  overridden".into(),
            pen.theme.origin(Origin::Overridden),
        )]);
    } else if let Some(needs) = needs(sheet) {
        parts.push(vec![(format!("  {needs}"), PLAIN)]);
    }

    let mut line = vec![badge(pen, shown, glance)];
    for part in parts {
        if line_width(&line) + line_width(&part) <= room {
            line.extend(part);
        }
    }
    line
}

/// Whether any factor of the stage that is shown is.
fn is_overridden(shown: &Evaluated) -> bool {
    let Some(stage) = shown.stage_sheet() else {
        return false;
    };
    let of_meshes = stage.meshes().iter().flat_map(|mesh| &mesh.rows);
    of_meshes
        .chain(stage.rows())
        .any(|row| row.origin == Origin::Overridden)
}

/// The first phrases about the teeth and the size, and then the worst trouble.
fn folded_gears(pen: &Pen, shown: &Evaluated, glance: &Glance, room: usize) -> Line {
    let teeth = &glance.gears[0][..2];
    let size = &glance.gears[1][..1];
    let is_troubled = shown
        .findings
        .iter()
        .any(|finding| finding.status != Status::Pass);
    let trouble_room = if is_troubled { FOLDED_TROUBLE_ROOM } else { 0 };
    let gears_room = room
        .saturating_sub(trouble_room)
        .max(LEAST_FOLDED_GEARS_ROOM);
    let mut line = grid::leading(pen, &[teeth, size].concat(), gears_room, PLAIN);
    if is_troubled {
        line.push(("  ".into(), PLAIN));
        line.extend(trouble::worst(pen, shown, room - line_width(&line), 1).concat());
    }
    line
}
