//! The summary's pane, and its two-line form for a small screen.

use super::factors::Factors;
use super::trouble;
use crate::design::{Field, Topic};
use crate::export::table::{padded, width};
use crate::geometry::{Member, Status};
use crate::tui::keys::Action;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::view::gauge::{gauges, mark, spread};
use crate::tui::view::pen::{BORDERS, Line, PADDING, Pen, RULE, indented, row_at, split_bottom};
use crate::tui::view::train::Safety;
use crate::tui::wizard::{Evaluated, Wizard};
use crate::units::{Dim, text};
use crate::worksheet::{Glance, Origin, TrainSheet, Worksheet, factor_text, member_title};
use ratatui::layout::Rect;
use ratatui::style::Style;

/// The pane's usual width.
pub const NARROW: u16 = 33;
/// With room for the factors' names.
pub const WIDE: u16 = 48;

/// The rows that the factors must leave over, for the checks to be worth a section.
const LEAST_CHECKS: u16 = 4;
const MOST_TROUBLE_LINES: usize = 5;
/// Where the titles over the factors' two columns start, counted from the right.
const PINION_TITLE_FROM_RIGHT: u16 = 16;
const GEAR_TITLE_FROM_RIGHT: u16 = 6;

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

/// The service factor that is needed, and the load that the design could carry.
struct Capacity {
    needs: String,
    carries: String,
}

impl Capacity {
    fn of(shown: &Evaluated) -> Option<Self> {
        let sheet = shown.sheet()?;
        let capacity = match shown.train() {
            Some(train) => train.capacity()?,
            None => sheet.capacity()?,
        };
        Some(Self {
            needs: format!("Needs {:.2}", sheet.rated()?.drive.load.service_factor),
            carries: format!("Carries {capacity}"),
        })
    }

    fn line(&self, room: usize) -> Line {
        let needs = padded(&self.needs, room - width(&self.carries), false);
        vec![(needs + &self.carries, PLAIN)]
    }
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

fn glance_at(sheet: &Worksheet) -> Glance {
    Glance::new(&sheet.design, &sheet.solved)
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
    if let Some(capacity) = Capacity::of(shown) {
        lines.push(capacity.line(room - usize::from(PADDING)));
    }
    lines
}

/// The teeth, the size and the materials. A line is bold if it differs from `before`.
fn gear_lines(pen: &Pen, glance: &Glance, before: Option<&Glance>, room: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    for (place, phrases) in glance.gears.iter().enumerate() {
        let has_moved = before.is_some_and(|before| before.gears.get(place) != Some(phrases));
        let style = if has_moved { STRONG } else { PLAIN };
        lines.push(vec![(
            spread(pen, phrases, room - usize::from(PADDING)),
            style,
        )]);
    }
    lines
}

fn life(shown: &Evaluated, sheet: &Worksheet) -> Option<String> {
    let life = sheet.life()?;
    if shown.train().is_none() {
        return Some(life);
    }
    // The rule is titled with one stage, so the verb is singular.
    Some(life.replacen(' ', "s ", 1).replace("lasts over", "over"))
}

/// The margins and the gears always show. The factors have first call on the rows that remain, then the worst
/// trouble, and then the other checks.
pub fn draw(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let shown = wizard.shown();
    let Some(sheet) = shown.sheet() else {
        return draw_waiting(pen, wizard, area);
    };
    let glance = glance_at(sheet);
    let baseline = wizard.baseline();
    let before = baseline.map(glance_at);
    let inside = pen.frame(area, "");
    draw_badge(pen, wizard, &glance, row_at(inside, area.y));

    let room = usize::from(inside.width - PADDING);
    let mut answer = margin_lines(pen, shown, &glance, before.as_ref(), room);
    let gears = gear_lines(pen, &glance, before.as_ref(), room);
    // Two rules, and at least a line for the trouble.
    let fixed = answer.len() + gears.len() + usize::from(2 * RULE) + 1;
    let left = usize::from(inside.height).saturating_sub(fixed);
    let factors = Factors {
        pen,
        sheet,
        baseline,
        room,
    }
    .lines(left);
    let trouble_height = (1 + left.saturating_sub(factors.len())).min(MOST_TROUBLE_LINES);
    answer.extend(trouble::worst(pen, shown, room, trouble_height));

    let gears_title = match shown.train() {
        Some(_) => format!("Stage {}", shown.shown_stage() + 1),
        None => "Gears".into(),
    };
    let (top, rest) = pen.divide(inside, rows_below(inside, &answer), &gears_title);
    pen.prose(top, &answer, "");
    if let Some(life) = life(shown, sheet) {
        pen.footnote(top, &life);
    }

    let factors_title = match sheet.rated() {
        Some(_) => "Factors".into(),
        None => format!("Sizes, {}", Dim::Length.unit(sheet.system).symbol),
    };
    let (middle, bottom) = pen.divide(rest, rows_below(rest, &gears), &factors_title);
    pen.prose(middle, &gears, "");
    if sheet.gears().meshed.is_some() {
        draw_member_titles(pen, sheet, row_at(bottom, bottom.y - RULE));
    }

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
    let room = area.width - BORDERS - 2 * PADDING;
    let mut lines = pen.wrapped(&waiting(wizard), room, 0, PLAIN);
    if wizard.field() == Some(Field::Power) && !wizard.shown().design.has_load() {
        lines.push(Line::new());
        lines.extend(pen.wrapped(WHOLE_JOB, room, 0, PLAIN));
        lines.push(Line::new());
        lines.extend(pen.wrapped(WHOLE_JOB_EXAMPLE, room, 0, pen.theme.accent()));
    }
    pen.prose(inside, &lines, "");
}

fn draw_badge(pen: &mut Pen, wizard: &Wizard, glance: &Glance, border: Rect) {
    let (headline, style) = badge(pen, wizard.shown(), glance);
    pen.put(border, 0, 0, &headline, style);
    if wizard.preview.is_some() {
        let preview = " preview ";
        let column = border.width - preview.len() as u16 - 1;
        pen.put(border, column, 0, preview, pen.theme.accent());
    }
}

fn draw_member_titles(pen: &mut Pen, sheet: &Worksheet, rule: Rect) {
    let gear = member_title(&sheet.gears(), Member::Gear).to_lowercase();
    let titles = [
        ("pinion", PINION_TITLE_FROM_RIGHT),
        (gear.as_str(), GEAR_TITLE_FROM_RIGHT),
    ];
    for (title, from_right) in titles {
        pen.put(
            rule,
            rule.width - from_right,
            0,
            &format!(" {title} "),
            PLAIN,
        );
    }
}

/// The summary in two lines at the foot of `area`. Returns the rest.
pub fn draw_folded(pen: &mut Pen, wizard: &Wizard, area: Rect) -> Rect {
    let (rest, foot) = split_bottom(area, FOLDED_HEIGHT);
    let foot = indented(foot);
    let shown = wizard.shown();
    let lines = match shown.sheet() {
        None => pen.wrapped(&waiting(wizard), foot.width, 0, PLAIN),
        Some(sheet) => {
            let glance = glance_at(sheet);
            vec![
                folded_margins(pen, shown, sheet, &glance),
                folded_gears(pen, shown, &glance, foot.width.into()),
            ]
        }
    };
    pen.lines(foot, &lines);
    rest
}

/// The verdict, and the lowest safety factor in each mode of failure.
fn folded_margins(pen: &Pen, shown: &Evaluated, sheet: &Worksheet, glance: &Glance) -> Line {
    let mut line = vec![badge(pen, shown, glance)];
    for margins in glance.margins.chunk_by(|a, b| a.mode == b.mode) {
        let Some(least) = margins.iter().min_by(|a, b| a.factor.total_cmp(&b.factor)) else {
            continue;
        };
        let figure = factor_text(least.factor, least.needed) + mark(least.status());
        line.push((format!("  {} ", text::capitalized(least.name)), PLAIN));
        line.push((pen.spell(&figure), pen.theme.status(least.status()).bold()));
    }
    if sheet
        .rows
        .iter()
        .any(|row| row.origin == Origin::Overridden)
    {
        line.push(("  overridden!".into(), pen.theme.origin(Origin::Overridden)));
    } else if let Some(capacity) = Capacity::of(shown) {
        line.push((format!("  {}", capacity.needs), PLAIN));
    }
    line
}

/// The first phrases about the teeth and the size, and then the worst trouble.
fn folded_gears(pen: &Pen, shown: &Evaluated, glance: &Glance, room: usize) -> Line {
    let teeth = &glance.gears[0][..2];
    let size = &glance.gears[1][..1];
    let gears_room = room
        .saturating_sub(FOLDED_TROUBLE_ROOM)
        .max(LEAST_FOLDED_GEARS_ROOM);
    let gears = spread(pen, &[teeth, size].concat(), gears_room) + "  ";
    let mut line = trouble::worst(pen, shown, room - width(&gears), 1).concat();
    line.insert(0, (gears, PLAIN));
    line
}
