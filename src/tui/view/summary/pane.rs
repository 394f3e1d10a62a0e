//! The summary's pane, and its two-line form for a small screen.

use super::factors::Factors;
use crate::design::{Field, Topic};
use crate::export::table::{padded, shortened, width};
use crate::geometry::{Member, Status};
use crate::sizing::THIN;
use crate::tui::keys::Action;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::view::gauge::{gauges, mark, spread};
use crate::tui::view::pen::{Line, Pen, split_bottom};
use crate::tui::view::train;
use crate::tui::wizard::{Evaluated, Wizard};
use crate::units::{Dim, text};
use crate::worksheet::{Finding, Glance, Origin, TrainSheet, Worksheet, factor_text, member_title};
use ratatui::layout::Rect;
use ratatui::style::Style;
use std::rc::Rc;

const LEAST_CHECKS: u16 = 4;
const WHOLE_JOB: [&str; 2] = [
    "Or list all the figures in the first field:",
    "3 hp from 1750 to 460 rpm for a wood chipper",
];
pub const NARROW: u16 = 33;
/// With room for the factors' names.
pub const WIDE: u16 = 48;

fn waiting(wizard: &Wizard) -> String {
    match &wizard.shown().answer {
        _ if wizard.shown().is_stale => "Working it out.".into(),
        Err(problem) if !problem.is_missing => {
            format!("Cannot be rated. {}: {}.", problem.field.label(), problem.message)
        }
        Err(problem) if problem.field != Field::Power => format!("Next, {}.", problem.message),
        _ if wizard.topic != Topic::Duty => {
            "For sizes alone, give the pitch and the teeth. To rate them, give a power on the Duty page.".into()
        }
        _ => "Give the power and the two speeds. Everything else is suggested, and the answer appears here.".into(),
    }
}

/// The worst failure or warning in words, in as many of `height` lines as it needs. Failing those, any advice.
fn trouble(pen: &Pen, shown: &Evaluated, room: usize, height: usize) -> Vec<Line> {
    // A low safety factor shows on its gauge, so any other failure comes first.
    let troubles: Vec<&Finding> = shown
        .findings
        .iter()
        .filter(|finding| finding.status != Status::Pass)
        .collect();
    let worst = troubles
        .iter()
        .copied()
        .find(|finding| finding.status == Status::Fail && !is_gauged(shown, finding))
        .or(troubles.first().copied());
    let (status, whole, brief) = match (worst, shown.advice()) {
        (Some(finding), _) if finding.status == Status::Fail => (
            Status::Fail,
            &finding.message,
            format!("Fails on {}", finding.brief),
        ),
        (Some(finding), _) => (
            Status::Warn,
            &finding.message,
            text::capitalized(&finding.brief),
        ),
        (None, Some(advice)) => (
            Status::Warn,
            &advice.message,
            format!(
                "{}: see {}",
                text::capitalized(advice.brief),
                Action::Remedies.key_name()
            ),
        ),
        (None, None) => {
            let is_thin = shown
                .sheet()
                .and_then(Worksheet::rated)
                .is_some_and(|rated| rated.margin() < THIN);
            let (words, status) = if is_thin {
                ("~ The margin is under 5 %", Status::Warn)
            } else {
                ("✓ No warnings", Status::Pass)
            };
            return vec![vec![(pen.spell(words), pen.theme.status(status))]];
        }
    };
    let (style, flag) = (
        pen.theme.status(status),
        if status == Status::Fail { "×" } else { "!" },
    );
    let others = if troubles.len() > 1 {
        format!(" (+{})", troubles.len() - 1)
    } else {
        String::new()
    };
    let first_sentence = if worst.is_some() {
        first_sentence(whole)
    } else {
        &brief
    };
    let tries = [
        format!("{flag} {whole}{others}"),
        format!("{flag} {first_sentence}{others}"),
        format!("{flag} {brief}{others}"),
    ];
    let fitting = tries
        .iter()
        .map(|text| pen.wrapped(text, room as u16, 2, style))
        .find(|lines| lines.len() <= height);
    let least = format!(
        "{flag} {}",
        text::capitalized(brief.trim_start_matches("Fails on "))
    );
    fitting.unwrap_or_else(|| vec![vec![(shortened(&pen.spell(&least), room), style)]])
}

/// The checks that no gauge shows, the worst first: a little more than `height` lines, if there are as many.
fn checks(pen: &Pen, shown: &Evaluated, room: usize, height: usize) -> Vec<Line> {
    let lines = |finding: &Finding| {
        let mut lines = pen.wrapped(first_sentence(&finding.message), room as u16 - 2, 0, PLAIN);
        for (index, line) in lines.iter_mut().enumerate() {
            let flag = if index > 0 {
                " "
            } else if finding.status == Status::Warn {
                "!"
            } else {
                mark(finding.status)
            };
            line.insert(0, (pen.spell(flag) + " ", pen.theme.status(finding.status)));
        }
        lines
    };
    shown
        .findings
        .iter()
        .filter(|finding| {
            !is_gauged(shown, finding)
                && finding.id != "not_rated"
                && (finding.status != Status::Pass || is_of_shown_stage(shown, finding))
        })
        .flat_map(lines)
        .take(height + 1)
        .collect()
}

fn is_of_shown_stage(shown: &Evaluated, finding: &Finding) -> bool {
    finding
        .stage
        .is_none_or(|stage| stage == shown.shown_stage())
}

fn is_gauged(shown: &Evaluated, finding: &Finding) -> bool {
    is_of_shown_stage(shown, finding)
        && ["bending_", "contact_pinion", "contact_gear"]
            .iter()
            .any(|id| finding.id.starts_with(id))
        && finding.status != Status::Warn
}

fn first_sentence(text: &str) -> &str {
    text.split_inclusive(". ").next().unwrap_or(text).trim_end()
}

fn needs_and_capacity(shown: &Evaluated) -> Option<[String; 2]> {
    let capacity = shown
        .train()
        .map_or_else(|| shown.sheet()?.capacity(), TrainSheet::capacity)?;
    Some([
        format!(
            "Needs {:.2}",
            shown.sheet()?.rated()?.drive.load.service_factor
        ),
        format!("Carries {capacity}"),
    ])
}

/// Every stage's lowest safety factor, so that a failing one is never out of sight.
fn stages(pen: &Pen, shown: &Evaluated, train: &TrainSheet) -> Line {
    let of_stage = |(stage, sheet): (usize, &Rc<Worksheet>)| {
        let (figure, style) = train::safety(pen, sheet);
        let name = if train.stages.len() == 2 {
            format!("Stage {} ", stage + 1)
        } else {
            format!("{}: ", stage + 1)
        };
        let figure = figure.replace(" FAIL", &pen.spell("×")).replace(' ', "");
        [
            (
                name,
                if stage == shown.shown_stage() {
                    STRONG
                } else {
                    PLAIN
                },
            ),
            (figure + "  ", style),
        ]
    };
    train.stages.iter().enumerate().flat_map(of_stage).collect()
}

fn glances(wizard: &Wizard, sheet: &Worksheet) -> (Glance, Option<Glance>) {
    let of = |sheet: &Worksheet| Glance::new(&sheet.design, &sheet.solved);
    (of(sheet), wizard.baseline().map(of))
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

pub fn draw(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let (shown, room) = (wizard.shown(), usize::from(area.width) - 3);
    let Some(sheet) = shown.sheet() else {
        let (inside, mut lines) = (
            pen.frame(area, "Summary"),
            pen.wrapped(&waiting(wizard), room as u16 - 1, 0, PLAIN),
        );
        for (text, style) in WHOLE_JOB
            .into_iter()
            .zip([PLAIN, pen.theme.accent()])
            .filter(|_| wizard.field() == Some(Field::Power) && !shown.design.has_load())
        {
            lines.extend([Line::new()].into_iter().chain(pen.wrapped(
                text,
                room as u16 - 1,
                0,
                style,
            )));
        }
        return pen.prose(inside, &lines, "");
    };
    let (glance, before) = glances(wizard, sheet);
    let inside = pen.frame(area, "");
    let preview = if wizard.preview.is_some() {
        " preview "
    } else {
        ""
    };
    let border = Rect {
        y: area.y,
        height: 1,
        ..inside
    };
    let (headline, style) = badge(pen, shown, &glance);
    pen.put(border, 0, 0, &headline, style);
    pen.put(
        border,
        border.width - preview.len() as u16 - 1,
        0,
        preview,
        pen.theme.accent(),
    );

    let mut answer: Vec<Line> = shown
        .train()
        .map(|train| stages(pen, shown, train))
        .into_iter()
        .collect();
    answer.extend(gauges(
        pen,
        &glance.margins,
        before.as_ref().map_or(&[], |before| &before.margins),
        room,
    ));
    answer.extend(needs_and_capacity(shown).map(|[needs, carries]| {
        vec![(
            padded(&needs, room - 1 - width(&carries), false) + &carries,
            PLAIN,
        )]
    }));
    let line = |(place, phrases): (usize, &Vec<String>)| {
        let has_moved = before
            .as_ref()
            .is_some_and(|before| before.gears.get(place) != Some(phrases));
        vec![(
            spread(pen, phrases, room - 1),
            if has_moved { STRONG } else { PLAIN },
        )]
    };
    let gears: Vec<Line> = glance.gears.iter().enumerate().map(line).collect();
    // Two rules, and at least a line for the trouble.
    let left = usize::from(inside.height).saturating_sub(answer.len() + gears.len() + 3);
    let factors = Factors {
        pen,
        sheet,
        baseline: wizard.baseline(),
        room,
    }
    .lines(left);
    answer.extend(trouble(
        pen,
        shown,
        room,
        (1 + left.saturating_sub(factors.len())).min(5),
    ));

    let (top, rest) = pen.divide(
        inside,
        inside.height.saturating_sub(answer.len() as u16 + 1),
        &shown.train().map_or("Gears".into(), |_| {
            format!("Stage {}", shown.shown_stage() + 1)
        }),
    );
    pen.prose(top, &answer, "");
    let life = sheet.life().map(|life| {
        if shown.train().is_some() {
            life.replacen(' ', "s ", 1).replace("lasts over", "over")
        } else {
            life
        }
    });
    life.into_iter().for_each(|life| pen.footnote(top, &life));
    let title = if sheet.rated().is_some() {
        "Factors".into()
    } else {
        format!("Sizes, {}", Dim::Length.unit(sheet.system).symbol)
    };
    let (middle, bottom) = pen.divide(
        rest,
        rest.height.saturating_sub(gears.len() as u16 + 1),
        &title,
    );
    pen.prose(middle, &gears, "");
    if sheet.gears().meshed.is_some() {
        let rule = Rect {
            y: bottom.y - 1,
            height: 1,
            ..bottom
        };
        pen.put(rule, rule.width - 16, 0, " pinion ", PLAIN);
        pen.put(
            rule,
            rule.width - 6,
            0,
            &format!(
                " {} ",
                member_title(&sheet.gears(), Member::Gear).to_lowercase()
            ),
            PLAIN,
        );
    }
    let spare = bottom.height.saturating_sub(factors.len() as u16 + 1);
    if spare < LEAST_CHECKS {
        return pen.prose(bottom, &factors, "");
    }
    let (above, below) = pen.divide(bottom, spare, "Checks");
    pen.prose(above, &factors, "");
    let lines = checks(pen, shown, room, spare.into());
    pen.prose(
        below,
        &lines,
        &format!("{} shows all", Action::Review.key_name()),
    );
}

/// The summary in two lines at the foot of `area`. Returns the rest.
pub fn draw_folded(pen: &mut Pen, wizard: &Wizard, area: Rect) -> Rect {
    let (rest, foot) = split_bottom(area, 2);
    let room = usize::from(foot.width) - 1;
    let lines = match wizard.shown().sheet() {
        None => pen.wrapped(&waiting(wizard), room as u16, 0, PLAIN),
        Some(sheet) => {
            let glance = glances(wizard, sheet).0;
            let mut top = vec![badge(pen, wizard.shown(), &glance)];
            for margins in glance.margins.chunk_by(|a, b| a.mode == b.mode) {
                let Some(least) = margins.iter().min_by(|a, b| a.factor.total_cmp(&b.factor))
                else {
                    continue;
                };
                let figure = format!(
                    "{}{}",
                    factor_text(least.factor, least.needed),
                    mark(least.status())
                );
                top.push((format!("  {} ", text::capitalized(least.name)), PLAIN));
                top.push((pen.spell(&figure), pen.theme.status(least.status()).bold()));
            }
            let is_overridden = sheet
                .rows
                .iter()
                .any(|row| row.origin == Origin::Overridden);
            match needs_and_capacity(wizard.shown()) {
                _ if is_overridden => {
                    top.push(("  overridden!".into(), pen.theme.origin(Origin::Overridden)))
                }
                Some([needs, _]) => top.push((format!("  {needs}"), PLAIN)),
                None => {}
            }
            let gears = spread(
                pen,
                &[&glance.gears[0][..2], &glance.gears[1][..1]].concat(),
                room.saturating_sub(30).max(26),
            ) + "  ";
            let mut bottom = trouble(pen, wizard.shown(), room - width(&gears), 1).concat();
            bottom.insert(0, (gears, PLAIN));
            vec![top, bottom]
        }
    };
    pen.lines(
        Rect {
            x: foot.x + 1,
            width: foot.width - 1,
            ..foot
        },
        &lines,
    );
    rest
}
