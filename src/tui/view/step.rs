//! One of the forty steps, on a page of its own: its fields and results, their working, and its chart.

use super::passage::Passage;
use super::pen::{Pen, RULE, indented, inside_width, prose_width, split_right};
use super::{form, plot, table, working};
use crate::chart::{self, Chart};
use crate::design::Field;
use crate::geometry::Status;
use crate::rating::{Factor, ResultId};
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::{Item, Wizard};
use crate::units::text;
use crate::worksheet::{DesignStep, Origin, Rank, Row, Worksheet, listings};
use ratatui::layout::Rect;

/// What the form and the working keep beside a chart. It is judged the least in which the pickers read well.
const LEAST_TEXT_WIDTH: u16 = 45;
/// A chart needs this many columns beside them.
const LEAST_CHART_WIDTH: u16 = 35;
/// With fewer, the step's chart is left to the command for charts.
pub const WIDTH_WITH_CHART: u16 = LEAST_TEXT_WIDTH + LEAST_CHART_WIDTH;
/// A field, and its table's heading, three rows and foot.
const LEAST_FORM_WITH_TABLE: usize = 7;
/// A heading, the line in focus and a message.
const LEAST_FORM: usize = 3;

pub fn chart(wizard: &Wizard, step: DesignStep) -> Option<Chart> {
    let sheet = wizard.shown().sheet()?;
    let chart = chart::for_step(step, wizard.focus().result())?.chart(sheet)?;
    if step.results().contains(&ResultId::RequiredHardness) {
        return Some(chart.with_required_hardness(sheet));
    }
    Some(chart)
}

pub fn draw(
    pen: &mut Pen,
    wizard: &Wizard,
    step: DesignStep,
    chart: Option<&Chart>,
    mut area: Rect,
) {
    if let Some(chart) = chart {
        let text_width = LEAST_TEXT_WIDTH.max(area.width / 2);
        let (left, right) = split_right(area, area.width - text_width);
        plot::draw(pen, chart, right);
        area = left;
    }
    let inside = pen.frame(
        area,
        &format!("{}. {}", step.number(), wizard.shown().step_title(step)),
    );
    let working = Working::of(pen, wizard, step, prose_width(area));
    let mut below = inside;
    if wizard.focus() != Item::Verdict {
        let room = usize::from(inside.height - RULE);
        let measured = form::measure(pen, wizard, inside_width(area), room);
        let least = if wizard.entry.picker.is_some() {
            LEAST_FORM_WITH_TABLE
        } else {
            LEAST_FORM
        };
        let left_by_working = room.saturating_sub(working.essential);
        let form_height = measured.height.min(left_by_working.max(least)).min(room);
        let above;
        (above, below) = pen.divide(inside, (room - form_height) as u16, "Working");
        form::draw(pen, wizard, measured, above);
    }
    let excerpt = working.passage.excerpt(0, below.height.into());
    pen.lines(indented(below), &excerpt.lines);
    if !excerpt.is_whole {
        pen.footnote(below, "? shows the rest");
    }
}

/// All that is said of a step, the most needed first.
pub struct Working {
    pub passage: Passage,
    /// How many of its first lines the form must leave room for.
    essential: usize,
}

impl Working {
    pub fn of(pen: &Pen, wizard: &Wizard, step: DesignStep, room: u16) -> Self {
        if wizard.entry.job.is_some() {
            let passage = working::of_focus(pen, wizard, room);
            return Self {
                essential: passage.height(),
                passage,
            };
        }
        let shown = wizard.shown();
        let mut passage = Passage::new(room);
        hindrance(pen, wizard, step, &mut passage);
        if let Some(warning) = wizard.field().and_then(|field| shown.overruling(field)) {
            passage.say(pen, &warning, STRONG);
        }
        if let Some(sheet) = shown.sheet() {
            for sides in sheet.guidance(step) {
                passage.add_equation(pen, &sides, STRONG);
            }
        }

        // The result in focus leads, so that it is in sight however little room there is.
        let mut rows = shown.results_at(step);
        rows.sort_by_key(|row| Item::of(row) != wizard.focus());
        let lead = rows.first().copied();
        if let (Some(sheet), Some(row)) = (shown.sheet(), lead) {
            result(pen, sheet, row, &mut passage);
        }
        if let (Some(sheet), Item::Input(field)) = (shown.sheet(), wizard.focus()) {
            let reason = match shown.set() {
                Some(_) => shown.reason(field),
                None => sheet.reason_beside_guidance(step, field),
            };
            passage.say(pen, &reason.unwrap_or_default(), PLAIN);
        }
        if let Some(news) = wizard.news() {
            passage.say(pen, &news, pen.theme.accent().bold());
        }
        if shown.absence(step).is_none() {
            passage.say(pen, &shown.purpose(step), PLAIN);
        }
        let essential = passage.height();

        troubles(pen, wizard, &mut passage);
        if step.results().contains(&ResultId::Factor(Factor::Ko))
            && let Some(matrix) = listings::overload_matrix(&shown.design)
        {
            passage.add_table(table::plain(pen, &matrix, room));
        }
        if let Some(picker) = &wizard.entry.picker
            && let Some(offer) = picker.highlighted()
        {
            passage.say(pen, &offer.detail, PLAIN);
        }
        if let (Some(sheet), Some(lead)) = (shown.sheet(), lead) {
            for row in &rows[1..] {
                equation(pen, sheet, row, false, &mut passage);
            }
            let lesser = sheet
                .rows_of(step)
                .filter(|row| is_lesser_working_of(row, lead, &rows));
            for row in lesser {
                equation(pen, sheet, row, false, &mut passage);
            }
            passage.say(pen, lead.advice, PLAIN);
        }
        match wizard.field() {
            Some(field @ Field::Override(..)) => passage.say(pen, field.spec().help, PLAIN),
            Some(field) => passage.say(pen, shown.design.help(field), PLAIN),
            None => {}
        }
        Self { passage, essential }
    }
}

/// Whether `row` is a detail that is not among those `listed`, and is not the other member's.
fn is_lesser_working_of(row: &Row, lead: &Row, listed: &[&Row]) -> bool {
    let is_listed = listed.iter().any(|other| Item::of(other) == Item::of(row));
    let is_mates = row.member.is_some() && lead.member.is_some() && row.member != lead.member;
    row.rank == Rank::Detail && !is_listed && !is_mates
}

/// Why the step has no result, if it has none.
fn hindrance(pen: &Pen, wizard: &Wizard, step: DesignStep, passage: &mut Passage) {
    let shown = wizard.shown();
    if let Some(absence) = shown.absence(step) {
        passage.say(pen, &text::sentence(absence.briefly()), STRONG);
        passage.say(pen, absence.reason(), PLAIN);
    } else if let Some(problem) = shown.problem()
        && (!step.results().is_empty() || !problem.is_missing)
    {
        let said = format!("This step waits: {}.", problem.message);
        passage.say(pen, &said, STRONG);
    }
}

/// A row's formula and numbers, and where they come from.
fn result(pen: &Pen, sheet: &Worksheet, row: &Row, passage: &mut Passage) {
    equation(pen, sheet, row, true, passage);
    passage.say(pen, &text::capitalized(row.source), pen.theme.accent());
    passage.say(pen, &row.note, PLAIN);
}

fn equation(pen: &Pen, sheet: &Worksheet, row: &Row, leads: bool, passage: &mut Passage) {
    let mut sides = sheet.sides_on_screen(row);
    if let Some(result) = sides.last_mut() {
        if row.origin == Origin::Overridden {
            *result += " (overridden)";
        } else if row.is_estimate {
            *result += " (an estimate)";
        }
    }
    passage.add_equation(pen, &sides, if leads { STRONG } else { PLAIN });
}

/// The checks that blame one of the step's fields.
fn troubles(pen: &Pen, wizard: &Wizard, passage: &mut Passage) {
    for finding in wizard.shown().findings_here() {
        if finding.status != Status::Pass && wizard.items.contains(&Item::Input(finding.field)) {
            passage.say(pen, &finding.message, pen.theme.status(finding.status));
        }
    }
}
