//! The report as HTML: a worked example, with the pinion and the gear side by side.

use super::mathml::{math, symbol_math};
use super::report_content::{Report, Step, Weight};
use askama::Template;

/// A quantity of the pair, or the same one of each member.
struct Line<'a> {
    name: &'a str,
    /// The first step's formula, as MathML.
    formula: String,
    sides: Vec<Side<'a>>,
    remark: &'a str,
    /// Its place in the list of sources, from 1.
    source: Option<usize>,
}

struct Side<'a> {
    /// The symbol and the numbers, as MathML, each to be followed by an equals sign.
    working: Vec<String>,
    step: &'a Step,
}

struct Section<'a> {
    title: &'a str,
    lines: Vec<Line<'a>>,
    /// What is given or looked up and seldom matters, run together.
    minor: Vec<Line<'a>>,
    /// The symbols of the factors that are 1.
    ones: Vec<String>,
}

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    parts: Vec<Part<'a>>,
}

struct Part<'a> {
    report: &'a Report,
    sections: Vec<Section<'a>>,
    sources: Vec<&'a str>,
    /// Inline SVG, already escaped.
    figures: Vec<String>,
}

/// The members' steps share a line if they are worked alike.
fn grouped<'a>(steps: impl Iterator<Item = &'a Step>) -> Vec<Vec<&'a Step>> {
    let mut groups: Vec<Vec<&Step>> = Vec::new();
    for step in steps {
        let is_mate = |other: &Step| {
            let is_worked_alike = other.pattern == step.pattern || other.numbers == step.numbers;
            is_worked_alike
                && (&other.quantity, &other.remark, other.book)
                    == (&step.quantity, &step.remark, step.book)
        };
        match groups
            .iter_mut()
            .find(|group| group.len() == 1 && is_mate(group[0]))
        {
            Some(group) => group.push(step),
            None => groups.push(vec![step]),
        }
    }
    groups
}

/// An input that is a word has no symbol.
fn set_symbol(step: &Step) -> Option<String> {
    if step.symbol.is_empty() {
        return None;
    }
    Some(symbol_math(&step.symbol))
}

/// The numbers are left out where they would only repeat the formula or the result.
fn set_numbers(step: &Step) -> Option<String> {
    if step.numbers == step.formula || step.numbers == step.figure {
        return None;
    }
    Some(math(&step.working.as_ref()?.numbers))
}

fn line<'a>(group: &[&'a Step], sources: &[&str]) -> Line<'a> {
    let first = group[0];
    let is_same = |step: &&Step| {
        (&step.numbers, &step.result, step.origin) == (&first.numbers, &first.result, first.origin)
    };
    let is_single = group.iter().all(is_same);
    let sharing = if is_single { group } else { &group[..1] };
    let symbols: Vec<String> = sharing.iter().filter_map(|step| set_symbol(step)).collect();
    let formula = match &first.working {
        Some(working) => format!("{} = {}", symbols.join(" = "), math(&working.symbols)),
        None => String::new(),
    };
    let sides = match (is_single, formula.is_empty()) {
        (true, true) => vec![Side {
            working: symbols,
            step: first,
        }],
        (true, false) => vec![Side {
            working: set_numbers(first).into_iter().collect(),
            step: first,
        }],
        (false, _) => group
            .iter()
            .map(|&step| Side {
                working: set_symbol(step)
                    .into_iter()
                    .chain(set_numbers(step))
                    .collect(),
                step,
            })
            .collect(),
    };
    Line {
        name: if group.len() == 1 {
            &first.name
        } else {
            &first.quantity
        },
        formula,
        sides,
        remark: &first.remark,
        source: sources
            .iter()
            .position(|source| *source == first.book)
            .map(|place| place + 1),
    }
}

/// `figures` are those of each part.
pub(super) fn write(reports: &[Report], figures: Vec<Vec<String>>) -> Result<String, String> {
    let parts = reports
        .iter()
        .zip(figures)
        .map(|(report, figures)| part(report, figures))
        .collect();
    Page { parts }.render().map_err(|error| error.to_string())
}

fn part(report: &Report, figures: Vec<String>) -> Part<'_> {
    let mut sources = Vec::new();
    for step in report.sections.iter().flat_map(|(_, steps)| steps) {
        if matches!(step.weight, Weight::Full | Weight::Minor)
            && !step.book.is_empty()
            && !sources.contains(&step.book)
        {
            sources.push(step.book);
        }
    }
    let sections = report.sections.iter().map(|(title, steps)| {
        let of = |weight: Weight| steps.iter().filter(move |step| step.weight == weight);
        let lines = |weight: Weight| {
            grouped(of(weight))
                .iter()
                .map(|group| line(group, &sources))
                .collect()
        };
        let ones = of(Weight::One)
            .map(|step| symbol_math(&step.symbol))
            .collect();
        Section {
            title,
            lines: lines(Weight::Full),
            minor: lines(Weight::Minor),
            ones,
        }
    });
    let sections = sections.collect();
    Part {
        report,
        sections,
        sources,
        figures,
    }
}
