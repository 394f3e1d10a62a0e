//! Designs in columns, with their differences marked.

use super::{Column, ListRow, Listing};
use crate::design::fields::ranges::MOST_STAGES;
use crate::design::{Field, Value};
use crate::geometry::planetary::SetMesh;
use crate::geometry::{Member, Status};
use crate::rating::{Factor, ResultId};
use crate::units::{Dim, Word, compact, text};
use crate::worksheet::StageSheet;
use crate::worksheet::{Answer, Row, Worksheet, factor_text};

pub const MOST_SIDE_BY_SIDE: usize = 4;
/// In characters: a name longer than this may be cut short in its column.
const LONG_NAME: usize = 11;

/// A line of the table: a row of the worksheet with its name here, or a field.
enum Line {
    Row(ResultId, &'static str),
    Input(Field),
}

impl Line {
    /// Whether one mesh's figure would be taken for its set's.
    fn is_of_the_whole_set(&self) -> bool {
        use ResultId::{Mass, PowerCapacity, Speed};
        matches!(self, Self::Row(PowerCapacity | Mass | Speed, _))
    }

    fn is_same_in_both_meshes(&self) -> bool {
        matches!(
            self,
            Self::Row(ResultId::CenterDistance | ResultId::FaceWidth, _)
                | Self::Input(Field::Pitch | Field::Quality | Field::PressureAngle)
        )
    }

    fn is_same_in_every_stage(&self) -> bool {
        matches!(
            self,
            Self::Row(ResultId::Power | ResultId::ServiceFactor, _)
                | Self::Input(Field::Life | Field::Reliability | Field::Method)
        )
    }
}

/// Only so many of the lines, from the first, are given for each stage of a train.
const LINES_OF_A_STAGE: usize = 21;

const LINES: [Line; 38] = {
    use Line::{Input, Row};
    [
        Row(ResultId::BendingSafety, "Bending safety"),
        Row(ResultId::PittingSafety, "Pitting safety"),
        Row(ResultId::ServiceFactor, "Safety needed"),
        Row(ResultId::HeatSafety, "Heat safety"),
        Row(ResultId::WearSafety, "Wear safety"),
        Row(ResultId::YieldSafety, "Yield safety"),
        Row(ResultId::PeakContactSafety, "Denting safety"),
        Row(ResultId::Power, "Power"),
        Row(ResultId::PowerCapacity, "Carries"),
        Row(ResultId::Life, "Lasts"),
        Input(Field::Pitch),
        Row(ResultId::Teeth, "Teeth"),
        Row(ResultId::Speed, "Speeds"),
        Row(ResultId::CenterDistance, "Centres"),
        Row(ResultId::FaceWidth, "Face"),
        Row(ResultId::TipDiameter, "Outside"),
        Row(ResultId::Mass, "Mass"),
        Input(Field::Material(Member::Pinion)),
        Input(Field::Material(Member::Gear)),
        Input(Field::Quality),
        Input(Field::PressureAngle),
        Row(ResultId::ProfileShift, "Shift"),
        Row(ResultId::ContactRatio, "Contact ratio"),
        Input(Field::Life),
        Input(Field::Lubricant),
        Input(Field::Reliability),
        Input(Field::Mounting),
        Input(Field::Method),
        Row(ResultId::TransmittedLoad, "Tooth load"),
        Row(ResultId::BendingStress, "Root stress"),
        Row(ResultId::ContactStress, "Flank stress"),
        Row(ResultId::FlankTemperature, "Flank temperature"),
        Row(ResultId::Factor(Factor::Ko), "Overload factor"),
        Row(ResultId::Factor(Factor::Kv), "Dynamic factor"),
        Row(ResultId::Factor(Factor::Km), "Load distribution"),
        Row(ResultId::Factor(Factor::J), "Bending geometry"),
        Row(ResultId::Factor(Factor::I), "Pitting geometry"),
        Row(ResultId::Backlash, "Backlash"),
    ]
};

/// The pair's value, or the pinion's and the gear's.
fn figures(sheet: &Worksheet, id: ResultId) -> Option<String> {
    let needed = sheet.design.number_or_usual(Field::ServiceFactor);
    let figure = |row: &Row| match row.dim {
        _ if matches!(id, ResultId::BendingSafety | ResultId::PittingSafety) => {
            factor_text(row.value, needed)
        }
        _ if matches!(id, ResultId::HeatSafety | ResultId::WearSafety) => {
            factor_text(row.value, 1.0)
        }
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
        .filter(|row| row.id == id)
        .map(figure)
        .collect();
    if figures.is_empty() {
        return None;
    }
    Some(figures.join("/"))
}

fn unit(sheet: &Worksheet, id: ResultId) -> Option<&'static str> {
    let row = sheet.rows.iter().find(|row| row.id == id)?;
    Some(if row.dim == Dim::Stress {
        sheet.system.brief_stress_unit()
    } else {
        row.dim.unit(sheet.system).sign()
    })
}

/// A cell for each design, after a label that is marked if they differ. `None` if no design has it.
fn compared(label: &str, cells: Vec<Option<String>>) -> Option<ListRow> {
    if cells.iter().all(Option::is_none) {
        return None;
    }
    let mark = if cells.iter().all(|cell| *cell == cells[0]) {
        ' '
    } else {
        '≠'
    };
    let mut row = vec![format!("{mark} {label}")];
    row.extend(cells.into_iter().map(|cell| cell.unwrap_or("-".into())));
    Some(ListRow::of_cells(row))
}

/// A train's total, which a pair has as a result of its own.
fn total_line(
    answers: &[Answer],
    name: &str,
    of_train: ResultId,
    of_pair: ResultId,
) -> Option<ListRow> {
    let system = answers[0].design().units();
    let cell = |answer: &Answer| {
        let row = match answer.train() {
            Some(train) => train.row(of_train),
            None => answer.stages()[0].row(of_pair),
        };
        row.map(|row| row.shown(system))
    };
    compared(name, answers.iter().map(cell).collect())
}

/// For designs of which some are trains or sets. A pair is a train of one stage.
fn train_lines(answers: &[Answer]) -> Vec<ListRow> {
    let totals = [
        total_line(answers, "Ratio", ResultId::Ratio, ResultId::Ratio),
        total_line(
            answers,
            "Carries",
            ResultId::PowerCapacity,
            ResultId::PowerCapacity,
        ),
        total_line(answers, "Lasts", ResultId::Life, ResultId::Life),
        total_line(
            answers,
            "Sum of the centres",
            ResultId::SumOfCenters,
            ResultId::CenterDistance,
        ),
        total_line(answers, "Mass", ResultId::Mass, ResultId::Mass),
    ];
    let mut rows: Vec<ListRow> = totals.into_iter().flatten().collect();
    let is_any_train = answers.iter().any(|answer| answer.train().is_some());
    for stage in 0..MOST_STAGES {
        let prefix = if is_any_train {
            format!("{}: ", stage + 1)
        } else {
            String::new()
        };
        let stages: Vec<Option<&StageSheet>> = answers
            .iter()
            .map(|answer| answer.stages().get(stage))
            .collect();
        if stages.iter().flatten().any(|stage| stage.set().is_some()) {
            rows.extend(set_lines(&prefix, &stages));
            continue;
        }
        let sheets = sheets_of_stage(answers, stage);
        for line in &LINES[..LINES_OF_A_STAGE] {
            if !line.is_same_in_every_stage() {
                rows.extend(compare_line(line, &prefix, &sheets));
            }
        }
    }
    rows
}

/// For one stage of each design, where some are planetary. A pair stands beside the sun's mesh.
fn set_lines(prefix: &str, stages: &[Option<&StageSheet>]) -> Vec<ListRow> {
    let of_each = |name: &str, cell: &dyn Fn(&StageSheet) -> Option<String>| {
        let cells = stages.iter().map(|&stage| cell(stage?));
        compared(&format!("{prefix}{name}"), cells.collect())
    };
    let of_whole = [
        of_each("Teeth", &|stage| Some(stage.teeth_text())),
        of_each("Planets", &|stage| {
            Some(stage.stage.set()?.teeth.planets.to_string())
        }),
        of_each("Fixed", &|stage| {
            Some(stage.stage.set()?.arrangement.fixed.word().into())
        }),
        of_each("Overall length", &|stage| {
            Some(
                stage
                    .governing()
                    .show(Dim::Length, stage.stage.overall().length),
            )
        }),
    ];
    let mut rows: Vec<ListRow> = of_whole.into_iter().flatten().collect();
    for mesh in SetMesh::BOTH {
        let of_stage = |stage: &Option<&'_ StageSheet>| {
            stage.and_then(|stage| stage.meshes().get(mesh as usize).cloned())
        };
        let held: Vec<_> = stages.iter().map(of_stage).collect();
        let sheets: Vec<Option<&Worksheet>> = held.iter().map(Option::as_deref).collect();
        for line in &LINES[..LINES_OF_A_STAGE] {
            if line.is_of_the_whole_set() || line.is_same_in_every_stage() {
                continue;
            }
            if !line.is_same_in_both_meshes() {
                let prefix = format!("{prefix}{} mesh: ", mesh.mate().title());
                rows.extend(compare_line(line, &prefix, &sheets));
            } else if mesh == SetMesh::Sun {
                rows.extend(compare_line(line, prefix, &sheets));
            }
        }
    }
    rows
}

fn pair_lines(answers: &[Answer]) -> Vec<ListRow> {
    let sheets = sheets_of_stage(answers, 0);
    LINES
        .iter()
        .filter_map(|line| compare_line(line, "", &sheets))
        .collect()
}

/// `None` for each design that has too few stages.
fn sheets_of_stage(answers: &[Answer], stage: usize) -> Vec<Option<&Worksheet>> {
    answers
        .iter()
        .map(|answer| answer.stages().get(stage).map(StageSheet::governing))
        .collect()
}

fn compare_line(line: &Line, prefix: &str, sheets: &[Option<&Worksheet>]) -> Option<ListRow> {
    match *line {
        Line::Row(id, name) => {
            let unit = sheets.iter().flatten().find_map(|sheet| unit(sheet, id))?;
            let label = if unit.is_empty() {
                format!("{prefix}{name}")
            } else {
                format!("{prefix}{name}, {unit}")
            };
            let cells = sheets.iter().map(|&sheet| figures(sheet?, id));
            compared(&label, cells.collect())
        }
        Line::Input(field) => {
            let cells = sheets.iter().map(|&sheet| input_text(sheet?, field));
            let mut row = compared(&format!("{prefix}{}", field.label()), cells.collect())?;
            let texts = &row.cells[1..];
            if texts.iter().any(|text| text.len() > LONG_NAME) {
                row.detail = texts.join(" | ");
            }
            Some(row)
        }
    }
}

fn input_text(sheet: &Worksheet, field: Field) -> Option<String> {
    if !sheet.design.uses(field) {
        return None;
    }
    sheet.field_text(field)
}

/// Each design comes with the title of its column. All are shown in the first one's units.
pub fn side_by_side(designs: &[(String, &Answer)]) -> Listing {
    let Some((_, first)) = designs.first() else {
        return Listing::default();
    };
    let same_units = [(Field::Units, Some(Value::word(first.design().units())))];
    let answers: Vec<Answer> = designs
        .iter()
        .map(|&(_, answer)| {
            Answer::of(&answer.design().with(&same_units)).unwrap_or(answer.clone())
        })
        .collect();

    let verdicts = answers
        .iter()
        .map(|answer| Some(answer.verdict().short_title()));
    let mut rows = Vec::from_iter(compared("Verdict", verdicts.collect()));
    let has_set = answers
        .iter()
        .any(|answer| answer.design().has_planetary_stage());
    if has_set || answers.iter().any(|answer| answer.train().is_some()) {
        rows.extend(train_lines(&answers));
    } else {
        rows.extend(pair_lines(&answers));
    }

    let mut columns = vec![Column::labels("  Pinion/gear")];
    let mut note = String::from("≠ marks a difference.");
    if has_set {
        note +=
            " The pinion of a mesh is its smaller gear, and a pair stands beside the sun's mesh.";
    }
    for (title, answer) in designs {
        columns.push(Column::words(title));
        let troubles = troubles(answer);
        if !troubles.is_empty() {
            note += &format!(" {title}: mind {}.", text::list(&troubles, "and"));
        }
    }
    Listing::new("Side by side", columns, rows).noting(note)
}

/// In brief, each check that it does not simply pass.
fn troubles(answer: &Answer) -> Vec<String> {
    answer
        .findings()
        .into_iter()
        .filter(|finding| finding.status != Status::Pass)
        .map(|finding| finding.brief)
        .collect()
}
