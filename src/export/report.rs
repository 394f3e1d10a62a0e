//! The calculation report: what goes into it.

use super::naming::{VERSION, extension};
use super::report_content::{Check, DutyLine, Report, Step, Weight};
use super::report_data::gear_data;
use super::{csv, date, html, markdown, report_set, svg};
use crate::chart::{self, Chart, Kind};
use crate::design::{Design, Field, Problem, Topic};
use crate::geometry::{Member, Status};
use crate::rating::{Audience, ResultId};
use crate::sizing::hurry;
use crate::units::{Dim, Word, text};
use crate::worksheet::listings::Listing;
use crate::worksheet::{
    Answer, DesignStep, Finding, Origin, Rank, Row, SetSheet, StageSheet, TrainSheet, Worksheet,
    kind_name, listings, member_title, set_kind_name,
};
use std::path::Path;

fn weight(sheet: &Worksheet, row: &Row) -> Weight {
    let is_operating_size = matches!(
        row.id,
        ResultId::OperatingAngle | ResultId::OperatingDiameter
    );
    let is_on_standard_centers = sheet
        .gears()
        .meshed
        .is_some_and(|meshed| meshed.mesh.is_standard());
    if (is_operating_size && is_on_standard_centers) || row.id.audience() == Audience::Shop {
        return Weight::Omitted;
    }
    // An estimate keeps the line that says so.
    let is_folded = row.rank == Rank::Folded && row.origin != Origin::Chosen && !row.is_estimate;
    if !is_folded || !row.formula.is_empty() {
        Weight::Full
    } else if row.value == 1.0 && row.dim == Dim::Plain && row.step().is_none() {
        Weight::One
    } else {
        Weight::Minor
    }
}

fn step(sheet: &Worksheet, row: &Row) -> Step {
    let working = sheet.working(row);
    let (formula, numbers) = match &working {
        Some(working) => (working.symbols.to_string(), working.numbers.to_string()),
        None => Default::default(),
    };
    Step {
        number: row
            .step()
            .map(|step| step.number().to_string())
            .unwrap_or_default(),
        name: row.title(),
        quantity: row.name.into(),
        pattern: row.formula.to_string(),
        weight: weight(sheet, row),
        book: row.source,
        symbol: row.symbol(sheet.method()),
        formula,
        numbers,
        working,
        figure: row.figure(sheet.system),
        unit: row.unit(sheet.system),
        result: row.shown(sheet.system),
        origin: row.origin,
        source: row.citation(),
        remark: sheet.remark(row),
    }
}

/// An input that has no row, and so no symbol and no working.
fn given_step(sheet: &Worksheet, field: Field, value: String, origin: Origin) -> Step {
    // A material is chosen at two steps.
    let asking = DesignStep::all().filter(|step| step.fields().contains(&field));
    let numbers: Vec<String> = asking.map(|step| step.number().to_string()).collect();
    let source = match numbers.len() {
        0 => String::new(),
        1 => format!("design step {}", numbers[0]),
        _ => format!("design steps {}", numbers.join(" and ")),
    };
    Step {
        number: numbers.join(", "),
        name: field.label(),
        quantity: field.label(),
        pattern: String::new(),
        weight: Weight::Full,
        book: "",
        symbol: String::new(),
        formula: String::new(),
        numbers: String::new(),
        working: None,
        figure: value.clone(),
        unit: "",
        result: value,
        origin,
        source,
        remark: sheet.reason(field).unwrap_or_default(),
    }
}

/// A topic's title and its steps. `None` if it has no rows.
fn section(sheet: &Worksheet, topic: Topic) -> Option<(String, Vec<Step>)> {
    let rows: Vec<&Row> = sheet.section(topic).collect();
    if rows.is_empty() {
        return None;
    }
    let mut steps = Vec::new();
    for (field, value, origin) in sheet.inputs_without_rows(topic) {
        steps.push(given_step(sheet, field, value, origin));
    }
    for row in rows {
        steps.push(step(sheet, row));
    }
    Some((topic.title(), steps))
}

const DUTY: [Field; 16] = [
    Field::Power,
    Field::InputSpeed,
    Field::OutputSpeed,
    Field::Driver,
    Field::Driven,
    Field::Peak,
    Field::Cycle,
    Field::Stroke,
    Field::Stages,
    Field::InLine,
    Field::Fixed,
    Field::SetInput,
    Field::Floating,
    Field::Life,
    Field::Reliability,
    Field::ServiceFactor,
];

/// `shown` gives a field's value in words, if it has one.
fn duty(design: &Design, shown: impl Fn(Field) -> Option<String>) -> Vec<DutyLine> {
    let mut lines = Vec::new();
    for field in DUTY {
        // A mesh is a pair, and each stage of a train has its own arrangement.
        if field.is_of_a_set() && (design.is_train() || !design.is_planetary()) {
            continue;
        }
        if !design.uses(field) || (field == Field::Stages && !design.is_train()) {
            continue;
        }
        if let Some(value) = shown(field) {
            let is_share_of_a_set = design.seat().is_some() && design.is_handed_down(field);
            lines.push(DutyLine {
                name: field.label(),
                value,
                origin: if is_share_of_a_set {
                    Origin::Computed
                } else {
                    design.origin(field)
                },
            });
        }
    }
    lines
}

fn checks(findings: Vec<Finding>) -> Vec<Check> {
    findings
        .into_iter()
        .map(|finding| Check {
            status: finding.status,
            message: finding.message,
        })
        .collect()
}

fn tables(sheet: &Worksheet) -> Vec<Listing> {
    let mut tables: Vec<Listing> = listings::cycle::cycle(sheet).into_iter().collect();
    if sheet.rated().is_some() {
        tables.push(sheet.coverage_table());
    }
    tables
}

fn subtitle(gears: &str, sheet: &Worksheet) -> String {
    let kind = if sheet.rated().is_some() {
        format!("calculation after {}", sheet.method().name())
    } else {
        "sizes".into()
    };
    format!("{gears}: {kind}, in {} units", sheet.system.title())
}

impl Report {
    fn of_pair(sheet: &Worksheet) -> Self {
        let gears = text::capitalized(&kind_name(&sheet.gears()));
        Self {
            subtitle: subtitle(&gears, sheet),
            title: gears,
            verdict: sheet.verdict().title(),
            outcome: sheet.outcome(),
            duty: duty(&sheet.design, |field| sheet.field_text(field)),
            data: gear_data(sheet),
            members: sheet
                .gears()
                .members()
                .map(|member| member_title(&sheet.gears(), member))
                .collect(),
            nouns: Some(Member::BOTH.map(Member::word)),
            tables: tables(sheet),
            checks: checks(sheet.findings()),
            drawing_notes: sheet.drawing_notes(),
            lubrication: sheet.lubrication(),
            sections: Topic::ALL
                .iter()
                .filter_map(|&topic| section(sheet, topic))
                .collect(),
            assumptions: sheet.assumptions().into(),
            version: VERSION,
            date: date::today(),
            ..Self::default()
        }
    }

    /// The gears' notes are in their set's part, since the planet has two meshes and one drawing.
    fn of_mesh(sheet: &Worksheet) -> Self {
        let title = sheet.place().unwrap_or_default();
        let gears = "One planet's mesh, as seen from the carrier";
        Self {
            subtitle: subtitle(gears, sheet),
            title,
            outcome: format!("That is of this mesh alone. {}", sheet.outcome()),
            nouns: Some(Member::BOTH.map(|member| sheet.gears().noun(member))),
            drawing_notes: Vec::new(),
            ..Self::of_pair(sheet)
        }
    }

    fn of_set(stage: &StageSheet, sheet: &SetSheet) -> Self {
        let gears = text::capitalized(&set_kind_name(&sheet.governing().gears()));
        let mut findings = sheet.own_findings();
        findings.retain(|finding| finding.status == Status::Pass);
        // What a mesh passes is told in that mesh's own part.
        let faults = sheet.findings().into_iter();
        findings.splice(
            0..0,
            faults.filter(|finding| finding.status != Status::Pass),
        );
        Self {
            subtitle: subtitle(&gears, sheet.governing()),
            title: gears,
            verdict: stage.verdict().title(),
            outcome: sheet.outcome(),
            duty: duty(&sheet.set.design, |field| {
                report_set::field_text(sheet, field)
            }),
            tables: report_set::tables(sheet),
            checks: checks(findings),
            drawing_notes: report_set::drawing_notes(sheet),
            sections: vec![report_set::working(sheet)],
            version: VERSION,
            date: date::today(),
            ..Self::default()
        }
    }

    /// The first is of the stage as a whole.
    fn of_stage(stage: &StageSheet) -> Vec<Self> {
        let Some(set) = stage.set() else {
            return vec![Self::of_pair(stage.governing())];
        };
        let mut parts = vec![Self::of_set(stage, set)];
        parts.extend(set.meshes.iter().map(|sheet| Self::of_mesh(sheet)));
        parts
    }

    fn of_train(answer: &Answer, sheet: &TrainSheet) -> Self {
        let design = answer.design();
        let mut findings = answer.findings();
        // What a stage passes is told in that stage's own part.
        findings.retain(|finding| finding.status != Status::Pass || finding.stage.is_none());
        Self {
            title: "Gear train".into(),
            subtitle: format!(
                "A train of {} stages, each of which follows, in {} units",
                design.stage_count(),
                sheet.system.title()
            ),
            verdict: answer.verdict().title(),
            outcome: answer.outcome(),
            duty: duty(design, |field| {
                if field == Field::Stages && !design.is_chosen(field) {
                    return Some(design.stage_count().to_string());
                }
                let value = design.effective(field, None)?;
                Some(value.show(sheet.system, design.method()))
            }),
            tables: sheet.tables(|_| true).into(),
            checks: checks(findings),
            version: VERSION,
            date: date::today(),
            ..Self::default()
        }
    }

    /// The parts of a design's report. The first has what belongs to the design as a whole.
    fn all(answer: &Answer) -> Vec<Self> {
        let mut parts = Vec::new();
        parts.extend(answer.train().map(|train| Self::of_train(answer, train)));
        for (number, stage) in (1..).zip(answer.stages()) {
            let mut of_stage = Self::of_stage(stage);
            if answer.train().is_some() {
                of_stage[0].title = format!("Stage {number}");
            }
            parts.extend(of_stage);
        }
        let design = answer.design();
        let first = &mut parts[0];
        if !design.name().is_empty() {
            first.title = design.name().into();
        }
        first.notes = design.text(Field::Notes).into();
        first.design_file = answer.session_text();
        // These take hundreds of solves. The wizard starts a key again after each late one, so they must count as one.
        first.remedies = hurry::solve(design, Remedies::of)
            .map(|remedies| remedies.0)
            .unwrap_or_default();
        parts
    }
}

/// The advice and the remedies that a design calls for, in words.
#[derive(Clone)]
struct Remedies(Vec<String>);

impl Remedies {
    fn of(design: &Design) -> Result<Self, Problem> {
        let answer = Answer::of(design)?;
        let mut lines = Vec::new();
        lines.extend(answer.advice().map(|advice| advice.message));
        if let Some(listing) = listings::called_for_remedies(&answer) {
            lines.extend(listing.notes);
            lines.extend(listing.rows.into_iter().map(|offer| offer.detail));
        }
        Ok(Self(lines))
    }
}

/// The charts of each part of the report, as SVG.
fn figures(answer: &Answer) -> Result<Vec<Vec<String>>, String> {
    let mut parts: Vec<Vec<Chart>> = Vec::new();
    if let Some(train) = answer.train() {
        parts.push(chart::layout(train).into_iter().collect());
    }
    for stage in answer.stages() {
        if let Some(set) = stage.set() {
            parts.push(chart::set(set).into_iter().collect());
        }
        for sheet in stage.meshes() {
            let charts = Kind::ALL.iter().filter_map(|kind| kind.chart(sheet));
            parts.push(charts.collect());
        }
    }
    parts
        .iter()
        .map(|charts| charts.iter().map(svg::chart).collect())
        .collect()
}

/// The report in the format that the path's extension names.
pub fn report(answer: &Answer, path: &Path) -> Result<String, String> {
    let parts = Report::all(answer);
    match extension(path).as_str() {
        "html" | "htm" => html::write(&parts, figures(answer)?),
        "md" | "markdown" => {
            let pages: Vec<String> = parts.iter().map(markdown::write).collect();
            Ok(pages.join("\n"))
        }
        "csv" => Ok(csv::write(&parts)),
        other => Err(format!(
            "a report is .html, .md or .csv, not `.{}`",
            text::excerpt(other)
        )),
    }
}
