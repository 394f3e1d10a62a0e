//! Designs in columns, with their differences marked.

use super::{Column, ListRow, Listing};
use crate::design::fields::ranges::MOST_STAGES;
use crate::design::{Field, Value};
use crate::geometry::{Member, Status};
use crate::units::{Dim, compact, text};
use crate::worksheet::{Answer, Row, Worksheet, factor_text};

pub const MOST_SIDE_BY_SIDE: usize = 4;
const LONG_NAME: usize = 11;

/// A line of the table: a row of the worksheet by its stem, or a field.
enum Line {
    Row(&'static str, &'static str),
    Input(Field),
}

const LINES: [Line; 34] = {
    use Line::{Input, Row};
    [
        Row("SF", "Bending safety"),
        Row("SH", "Pitting safety"),
        Row("SFreq", "Safety needed"),
        Row("SY", "Yield safety"),
        Row("SHpeak", "Denting safety"),
        Row("P", "Power"),
        Row("Pcap", "Carries"),
        Row("life", "Lasts"),
        Input(Field::Pitch),
        Row("N", "Teeth"),
        Row("n", "Speeds"),
        Row("C", "Centres"),
        Row("F", "Face"),
        Row("Do", "Outside"),
        Row("mass", "Mass"),
        Input(Field::Material(Member::Pinion)),
        Input(Field::Material(Member::Gear)),
        Input(Field::Quality),
        Input(Field::PressureAngle),
        Row("x", "Shift"),
        Row("mf", "Contact ratio"),
        Input(Field::Life),
        Input(Field::Reliability),
        Input(Field::Mounting),
        Input(Field::Method),
        Row("Wt", "Tooth load"),
        Row("st", "Root stress"),
        Row("sc", "Flank stress"),
        Row("Ko", "Overload factor"),
        Row("Kv", "Dynamic factor"),
        Row("Km", "Load distribution"),
        Row("J", "Bending geometry"),
        Row("I", "Pitting geometry"),
        Row("backlash", "Backlash"),
    ]
};

/// The pair's value, or the pinion's and the gear's.
fn figures(sheet: &Worksheet, stem: &str) -> Option<String> {
    let needed = sheet.design.number_or_usual(Field::ServiceFactor);
    let figure = |row: &Row| match row.dim {
        _ if matches!(stem, "SF" | "SH") => factor_text(row.value, needed),
        Dim::Hours => row.figure(sheet.system),
        Dim::Stress => sheet.system.brief_stress(row.value),
        Dim::Length | Dim::Speed | Dim::Force | Dim::Count => {
            compact(sheet.system.number(row.dim, row.value), 4)
        }
        dim => compact(sheet.system.number(dim, row.value), 3),
    };
    let figures: Vec<String> = sheet
        .rows
        .iter()
        .filter(|row| row.stem == stem)
        .map(figure)
        .collect();
    (!figures.is_empty()).then(|| figures.join("/"))
}

fn unit(sheet: &Worksheet, stem: &str) -> Option<&'static str> {
    let row = sheet.rows.iter().find(|row| row.stem == stem)?;
    Some(if row.dim == Dim::Stress {
        sheet.system.brief_stress_unit()
    } else {
        row.dim.unit(sheet.system).sign()
    })
}

fn compared(label: String, cells: Vec<Option<String>>) -> Option<ListRow> {
    cells.iter().find(|cell| cell.is_some())?;
    let mark = if cells.iter().all(|cell| *cell == cells[0]) {
        ' '
    } else {
        '≠'
    };
    let cells = cells.into_iter().map(|cell| cell.unwrap_or("-".into()));
    Some(ListRow {
        cells: [format!("{mark} {label}")]
            .into_iter()
            .chain(cells)
            .collect(),
        ..ListRow::default()
    })
}

/// For designs of which some are trains. A pair is a train of one stage.
fn train_lines(answers: &[Answer]) -> Vec<ListRow> {
    let system = answers[0].design().units();
    let total = |name: &str, of_train: &str, of_pair: &str| {
        let cell = |answer: &Answer| {
            Some(
                answer
                    .train()
                    .map_or(answer.stages()[0].row(of_pair), |train| train.row(of_train))?
                    .shown(system),
            )
        };
        compared(name.into(), answers.iter().map(cell).collect())
    };
    let totals = [
        total("Ratio", "VR", "VR"),
        total("Carries", "Pcap", "Pcap"),
        total("Lasts", "life", "life"),
        total("Sum of the centres", "CTotal", "C"),
        total("Mass", "mass", "mass"),
    ];
    let of_stage = |stage: usize| {
        let sheets: Vec<Option<&Worksheet>> = answers
            .iter()
            .map(|answer| answer.stages().get(stage).map(|sheet| &**sheet))
            .collect();
        let is_of_its_own = |line: &&Line| {
            !matches!(
                line,
                Line::Row("P" | "SFreq", _)
                    | Line::Input(Field::Life | Field::Reliability | Field::Method)
            )
        };
        LINES[..19]
            .iter()
            .filter(is_of_its_own)
            .filter_map(move |line| compare_line(line, &format!("{}: ", stage + 1), &sheets))
    };
    totals
        .into_iter()
        .flatten()
        .chain((0..MOST_STAGES).flat_map(of_stage))
        .collect()
}

fn compare_line(line: &Line, prefix: &str, sheets: &[Option<&Worksheet>]) -> Option<ListRow> {
    let across = |cell: &dyn Fn(&Worksheet) -> Option<String>| {
        sheets.iter().map(|sheet| sheet.and_then(cell)).collect()
    };
    match *line {
        Line::Row(stem, name) => {
            let unit = sheets
                .iter()
                .flatten()
                .find_map(|sheet| unit(sheet, stem))?;
            compared(
                format!("{prefix}{name}, {unit}")
                    .trim_end_matches([',', ' '])
                    .into(),
                across(&|sheet| figures(sheet, stem)),
            )
        }
        Line::Input(field) => {
            let texts =
                across(&|sheet| sheet.field_text(field).filter(|_| sheet.design.uses(field)));
            let row = compared(format!("{prefix}{}", field.label()), texts)?;
            // A long name may be cut short in its column.
            let is_long = row.cells[1..].iter().any(|cell| cell.len() > LONG_NAME);
            Some(ListRow {
                detail: if is_long {
                    row.cells[1..].join(" | ")
                } else {
                    String::new()
                },
                ..row
            })
        }
    }
}

/// Each design comes with the title of its column. All are shown in the first one's units.
pub fn side_by_side(designs: &[(String, &Answer)]) -> Listing {
    let Some(units) = designs
        .first()
        .map(|(_, answer)| Value::word(answer.design().units()))
    else {
        return Listing::default();
    };
    let alike = |&(_, answer): &(String, &Answer)| {
        Answer::of(&answer.design().with(&[(Field::Units, Some(units.clone()))]))
            .unwrap_or(answer.clone())
    };
    let answers: Vec<Answer> = designs.iter().map(alike).collect();
    let sheets: Vec<Option<&Worksheet>> = answers
        .iter()
        .map(|answer| Some(&*answer.stages()[0]))
        .collect();
    let lines = match answers.iter().any(|answer| answer.train().is_some()) {
        true => train_lines(&answers),
        false => LINES
            .iter()
            .filter_map(|line| compare_line(line, "", &sheets))
            .collect(),
    };
    let trouble = |answer: &Answer| {
        let troubles: Vec<String> = answer
            .findings()
            .into_iter()
            .filter(|finding| finding.status != Status::Pass)
            .map(|finding| finding.brief)
            .collect();
        (!troubles.is_empty()).then(|| text::list(&troubles, "and"))
    };
    let verdicts = compared(
        "Verdict".into(),
        answers
            .iter()
            .map(|answer| Some(answer.verdict().short_title()))
            .collect(),
    );
    let titles = designs.iter().map(|(title, _)| Column::words(title));
    let columns: Vec<Column> = [Column::labels("  Pinion/gear")]
        .into_iter()
        .chain(titles)
        .collect();
    let noted = designs
        .iter()
        .filter_map(|(title, answer)| Some(format!("{title}: mind {}.", trouble(answer)?)));
    let note = ["≠ marks a difference.".to_owned()]
        .into_iter()
        .chain(noted)
        .collect::<Vec<String>>()
        .join(" ");
    Listing::new("Side by side", columns, verdicts.into_iter().chain(lines)).noting(note)
}
