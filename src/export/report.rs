//! The calculation report: what goes into it.

use super::naming::{VERSION, extension};
use super::report_content::{Report, Step, Weight};
use super::{csv, date, html, markdown, svg};
use crate::chart::{self, Chart, Kind};
use crate::design::{Design, Field, Problem, Topic};
use crate::geometry::{Member, Status};
use crate::rating::{Audience, ResultId};
use crate::sizing::hurry;
use crate::units::{Dim, Word, text};
use crate::worksheet::listings::Listing;
use crate::worksheet::{
    Answer, Finding, Origin, Rank, Row, TrainSheet, Worksheet, kind_name, listings, member_title,
};

use std::path::Path;

fn weight(sheet: &Worksheet, row: &Row) -> Weight {
    // An estimate keeps the line that says so.
    let is_folded = row.rank == Rank::Folded && row.origin != Origin::Chosen && !row.is_estimate;
    match row.id {
        ResultId::OperatingAngle | ResultId::OperatingDiameter
            if sheet
                .gears()
                .meshed
                .is_some_and(|meshed| meshed.mesh.is_standard()) =>
        {
            Weight::Omitted
        }
        id if id.audience() == Audience::Shop => Weight::Omitted,
        _ if !is_folded || !row.formula.is_empty() => Weight::Full,
        _ if row.value == 1.0 && row.dim == Dim::Plain => Weight::One,
        _ => Weight::Minor,
    }
}

fn step(sheet: &Worksheet, row: &Row) -> Step {
    let working = sheet.working(row);
    let (formula, numbers) = match &working {
        Some(working) => (working.symbols.to_string(), working.numbers.to_string()),
        None => Default::default(),
    };
    Step {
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
        origin: row.origin.word(),
        source: row.citation(),
        remark: sheet.remark(row),
    }
}

fn section(sheet: &Worksheet, topic: Topic) -> Option<(String, Vec<Step>)> {
    let given = |(field, value, origin): (Field, String, Origin)| Step {
        name: field.label(),
        quantity: field.label(),
        figure: value.clone(),
        result: value,
        origin: origin.word(),
        remark: sheet.reason(field).unwrap_or_default(),
        ..Step::default()
    };
    let rows: Vec<Step> = sheet.section(topic).map(|row| step(sheet, row)).collect();
    (!rows.is_empty()).then(|| {
        (
            topic.title(),
            sheet
                .inputs_without_rows(topic)
                .into_iter()
                .map(given)
                .chain(rows)
                .collect(),
        )
    })
}

/// The gear data table of a drawing.
fn data(sheet: &Worksheet) -> Vec<[String; 3]> {
    let pitch = sheet
        .gears()
        .pitch
        .system()
        .pick(ResultId::DiametralPitch, ResultId::Module);
    let ids = [
        ResultId::Teeth,
        pitch,
        ResultId::PressureAngle,
        ResultId::HelixAngle,
        ResultId::Lead,
        ResultId::ProfileShift,
        ResultId::PitchDiameter,
        ResultId::TipDiameter,
        ResultId::RootDiameter,
        ResultId::BaseDiameter,
        ResultId::Addendum,
        ResultId::WholeDepth,
        ResultId::FaceWidth,
        ResultId::Bore,
        ResultId::Thickness,
        ResultId::TeethSpanned,
        ResultId::Span,
        ResultId::PinDiameter,
        ResultId::OverPins,
        ResultId::RingOutside,
        ResultId::PitchHeight,
        ResultId::TravelPerTurn,
        ResultId::MountingHeight,
        ResultId::CenterDistance,
        ResultId::Clearance,
        ResultId::Backlash,
    ];
    let shown = |row: &Row| row.shown(sheet.system);
    let line = |id: ResultId| match Member::BOTH.map(|member| sheet.member_row(id, member)) {
        [Some(row), _] if sheet.gears().meshed.is_none() => {
            Some([row.name.into(), shown(row), String::new()])
        }
        [None, None] => sheet
            .row(id)
            .map(|row| [row.name.into(), shown(row), String::new()]),
        [pinion, gear] => {
            let [first, second] = [pinion, gear].map(|row| row.map_or("-".into(), shown));
            Some([sheet.shared_name(id)?, first, second])
        }
    };
    let mut lines: Vec<[String; 3]> = ids.into_iter().filter_map(line).collect();
    if sheet.design.is_helical() {
        let [pinion, gear] = Member::BOTH.map(|member| sheet.design.hand(member).word().to_owned());
        lines.push([
            "Hand".into(),
            pinion,
            if sheet.gears().meshed.is_some() {
                gear
            } else {
                String::new()
            },
        ]);
    }
    for field in [Field::ToothSystem, Field::Quality]
        .into_iter()
        .filter(|&field| sheet.design.uses(field))
    {
        lines.push([
            field.label(),
            sheet.field_text(field).unwrap_or_default(),
            String::new(),
        ]);
    }
    if let [Some(pinion), Some(gear)] = Member::BOTH.map(|member| sheet.material_name(member)) {
        lines.push(["Material".into(), pinion, gear]);
    }
    lines
}

const DUTY: [Field; 13] = [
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
    Field::Life,
    Field::Reliability,
    Field::ServiceFactor,
];

fn duty(design: &Design, shown: impl Fn(Field) -> Option<String>) -> Vec<[String; 3]> {
    let given = |field: Field| {
        Some([
            field.label(),
            shown(field)?,
            design.origin(field).word().into(),
        ])
    };
    DUTY.into_iter()
        .filter(|&field| design.uses(field) && (field != Field::Stages || design.is_train()))
        .filter_map(given)
        .collect()
}

fn checks(findings: Vec<Finding>) -> Vec<[String; 2]> {
    findings
        .into_iter()
        .map(|finding| [finding.status.word().into(), finding.message])
        .collect()
}

fn tables(sheet: &Worksheet) -> Vec<Listing> {
    let mut tables: Vec<Listing> = listings::cycle::cycle(sheet).into_iter().collect();
    if sheet.rated().is_some() {
        tables.push(sheet.coverage_table());
    }
    tables
}

impl Report {
    fn of_pair(sheet: &Worksheet) -> Self {
        let gears = text::capitalized(&kind_name(&sheet.gears()));
        let kind = if sheet.rated().is_some() {
            format!("calculation after {}", sheet.method().name())
        } else {
            "sizes".into()
        };
        Self {
            subtitle: format!("{gears}: {kind}, in {} units", sheet.system.title()),
            title: gears,
            verdict: sheet.verdict().title(),
            outcome: sheet.outcome(),
            duty: duty(&sheet.design, |field| sheet.field_text(field)),
            data: data(sheet),
            members: sheet
                .gears()
                .members()
                .map(|member| member_title(&sheet.gears(), member))
                .collect(),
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

    fn of_train(answer: &Answer, sheet: &TrainSheet) -> Self {
        let design = answer.design();
        let mut findings = answer.findings();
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
                Some(
                    design
                        .effective(field, None)?
                        .show(sheet.system, design.method()),
                )
            }),
            tables: sheet.tables().into(),
            checks: checks(findings),
            version: VERSION,
            date: date::today(),
            ..Self::default()
        }
    }

    /// The first has what belongs to the design as a whole.
    fn all(answer: &Answer) -> Vec<Self> {
        let mut parts = Vec::new();
        match answer.train() {
            None => parts.push(Self::of_pair(&answer.stages()[0])),
            Some(train) => {
                parts.push(Self::of_train(answer, train));
                for (number, sheet) in (1..).zip(answer.stages()) {
                    parts.push(Self {
                        title: format!("Stage {number}"),
                        ..Self::of_pair(sheet)
                    });
                }
            }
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

/// The report in the format that the path's extension names.
pub fn report(answer: &Answer, path: &Path) -> Result<String, String> {
    let parts = Report::all(answer);
    match extension(path).as_str() {
        "html" | "htm" => {
            let of_pair = |sheet: &Worksheet| {
                Kind::ALL
                    .iter()
                    .filter_map(|kind| kind.chart(sheet))
                    .collect()
            };
            let of_train = answer
                .train()
                .map(|sheet| chart::layout(sheet).into_iter().collect::<Vec<Chart>>());
            let charts = of_train
                .into_iter()
                .chain(answer.stages().iter().map(|sheet| of_pair(sheet)));
            html::write(
                &parts,
                charts
                    .map(|charts| charts.iter().map(svg::chart).collect())
                    .collect::<Result<_, _>>()?,
            )
        }
        "md" | "markdown" => Ok(parts
            .iter()
            .map(markdown::write)
            .collect::<Vec<String>>()
            .join("\n")),
        "csv" => Ok(csv::write(&parts)),
        other => Err(format!(
            "a report is .html, .md or .csv, not `.{}`",
            text::excerpt(other)
        )),
    }
}
