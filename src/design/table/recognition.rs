//! Telling a table from prose of several lines, and from a list of named values.

use super::figure::{Figure, count_figures, is_figure};
use super::grid::{Row, Separator, cell};
use super::heading::Heading;
use super::layout::Layout;
use super::meaning::{Role, Slot};
use super::measure::{KnownUnit, Measure};

/// A title, a subtitle and a note may go with a table of any length.
const LINES_OF_PROSE: usize = 3;

/// Whether the figures down a column are all bare, or all of one of a step's slots.
fn is_of_one_kind(steps: &[Row], place: usize) -> bool {
    let mut kinds: Vec<Option<Slot>> = Vec::new();
    for figure in steps
        .iter()
        .filter_map(|step| Figure::of(cell(step, place)))
    {
        if figure.suffix.is_empty() {
            kinds.push(None);
            continue;
        }
        let Some(unit) = KnownUnit::of_cell(figure.suffix) else {
            return false;
        };
        // A share goes with anything.
        if let Some(role) = Role::measured_in(unit.measure) {
            kinds.push(role.slot());
        }
    }
    kinds.dedup();
    kinds.len() <= 1
}

/// A lone row of a power, a speed and a ratio is a job, since it has no time.
fn may_be_a_step(row: &Row) -> bool {
    let is_bare = |cell: &String| {
        Figure::of(cell).is_some_and(|figure| figure.suffix.is_empty() && !cell.contains(':'))
    };
    let is_time = |cell: &String| {
        let unit = Figure::of(cell).and_then(|figure| KnownUnit::of_cell(figure.suffix));
        unit.is_some_and(|unit| {
            matches!(
                unit.measure,
                Measure::Time | Measure::Revolutions | Measure::Share
            )
        })
    };
    row.iter().any(is_time) || row.last().is_some_and(is_bare)
}

/// With no headings to go by, every row must have its figures in the same places, and no words among them.
fn is_regular(layout: &Layout) -> bool {
    let steps = &layout.steps;
    let is_plain = |step: &Row| {
        let mut from_figures = step.iter().skip_while(|cell| !is_figure(cell));
        let is_named_value = cell(step, 0).contains([':', '=']);
        !is_named_value && from_figures.all(|cell| cell.is_empty() || is_figure(cell))
    };
    let is_spreadsheet = layout.separator == Separator::Tab;
    (steps.len() > 1 || (is_spreadsheet && may_be_a_step(&steps[0])))
        && steps
            .iter()
            .all(|step| layout.fits(step) && count_figures(step) > 1)
        && (is_spreadsheet || steps.iter().all(is_plain))
        && (0..layout.width()).all(|place| is_of_one_kind(steps, place))
}

/// Whether text is rows and columns of figures.
pub fn is_table(text: &str) -> bool {
    let layout = Layout::of(text);
    let steps = &layout.steps;
    if layout.separator == Separator::None || steps.is_empty() {
        return false;
    }
    if layout.prose.len() > LINES_OF_PROSE + steps.len() {
        return false;
    }
    let names_a_quantity = |heading: &&String| Heading::of(heading).role().is_some();
    let named = layout.headings.iter().filter(names_a_quantity).count();
    // Any sentence has spaces and commas, so those are believed only if the rows bear them out.
    let is_believable = match layout.separator {
        Separator::Space => steps.iter().all(|step| layout.fits(step)),
        _ => 2 * steps.iter().filter(|step| count_figures(step) > 1).count() >= steps.len(),
    };
    (named > 1 && is_believable) || is_regular(&layout)
}

/// Whether text is one column of figures of one kind, with or without a heading.
pub fn is_column(text: &str) -> bool {
    let layout = Layout::of(text);
    let is_figure_or_blank = |step: &Row| cell(step, 0).is_empty() || is_figure(cell(step, 0));
    layout.separator == Separator::None
        && layout.steps.len() > 1
        && layout.steps.iter().all(is_figure_or_blank)
        && is_of_one_kind(&layout.steps, 0)
}
