//! A rating on one screen: the verdict, the gears, their factors, and what is wrong.

use super::table::{Spelling, shortened, width, wrap};
use super::text::status_word;
use crate::geometry::Status;
use crate::geometry::planetary::SetMesh;
use crate::rating::{Factor, ResultId};
use crate::units::{Word, compact};
use crate::worksheet::listings::OVERRIDE_MARK;
use crate::worksheet::{
    Answer, Finding, Glance, Origin, Rank, Row, SetSheet, Worksheet, duty_line, factor_text,
    overall_text,
};

const COLUMNS: usize = 80;
/// Of a screen's 24, the shell's next prompt takes one.
const ROWS: usize = 23;
/// The room for the word that begins a line.
const MARGIN: usize = 9;

/// These are shown wherever the method has them.
const MAIN_FACTORS: [Factor; 7] = [
    Factor::Ko,
    Factor::Kv,
    Factor::Khb,
    Factor::Kha,
    Factor::Km,
    Factor::Kr,
    Factor::Reliability,
];
const OTHER_FACTORS: [Factor; 10] = [
    Factor::Ks,
    Factor::Kb,
    Factor::Ki,
    Factor::I,
    Factor::J,
    Factor::Y,
    Factor::Yn,
    Factor::Zn,
    Factor::Surface,
    Factor::Size,
];
const OF_OTHER_MESH: [ResultId; 4] = [
    ResultId::IdlerBendingSafety,
    ResultId::IdlerPittingSafety,
    ResultId::ThirdGearBendingSafety,
    ResultId::ThirdGearPittingSafety,
];

const OF_A_SET: [ResultId; 4] = [
    ResultId::OutputTorque,
    ResultId::Efficiency,
    ResultId::PinLoad,
    ResultId::PlanetSpeed,
];

/// What is given up to fit the screen. Each gives up all those before it too.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Spared {
    Nothing,
    WaysOut,
    BlankLines,
    OtherFactors,
    /// The verdict's sentences, which the safety factors and the failures repeat.
    Outcome,
    /// The warnings are only named.
    WarningFacts,
    FailureFacts,
    Duty,
}

struct Screen {
    lines: Vec<String>,
    spared: Spared,
    spell: Spelling,
}

/// The fullest that fits.
pub fn brief(answer: &Answer, spell: Spelling) -> String {
    use Spared::*;
    let mut findings = answer.findings();
    findings.retain(|finding| finding.status != Status::Pass);

    let mut lines = Vec::new();
    for spared in [
        Nothing,
        WaysOut,
        BlankLines,
        OtherFactors,
        Outcome,
        WarningFacts,
        FailureFacts,
        Duty,
    ] {
        let mut screen = Screen {
            lines: Vec::new(),
            spared,
            spell,
        };
        screen.opening(answer);
        screen.gears(answer);
        screen.findings(&findings);
        lines = screen.lines;
        if lines.len() <= ROWS {
            break;
        }
    }
    if lines.len() > ROWS {
        lines.truncate(ROWS - 1);
        lines.push(format!(
            "There are {} failures and warnings in all. Leave out --brief to see them.",
            findings.len()
        ));
    }
    lines.join("\n") + "\n"
}

impl Screen {
    fn blank(&mut self) {
        if self.spared < Spared::BlankLines {
            self.lines.push(String::new());
        }
    }

    fn paragraph(&mut self, label: &str, text: &str) {
        let line = format!("{label:MARGIN$}{}", (self.spell)(text));
        self.lines.extend(wrap(&line, COLUMNS, MARGIN));
    }

    /// Lines break between the phrases, so that a figure stays with its name.
    fn phrases(&mut self, mut label: &str, phrases: &[String]) {
        let mut line = String::new();
        for phrase in phrases {
            let phrase = (self.spell)(phrase);
            if !line.is_empty() && MARGIN + width(&line) + width(&phrase) > COLUMNS {
                self.paragraph(label, &line);
                label = "";
                line.clear();
            }
            line += &format!("{phrase}  ");
        }
        if !line.is_empty() {
            self.paragraph(label, &line);
        }
    }

    fn opening(&mut self, answer: &Answer) {
        let design = answer.design();
        let mut title = format!("{} · {}", design.method().name(), design.units().title());
        if !design.name().is_empty() {
            title = format!("{} · {title}", shortened(design.name(), COLUMNS / 2));
        }
        self.lines.extend(wrap(&(self.spell)(&title), COLUMNS, 0));

        let mut verdict = answer.verdict().title();
        if self.spared < Spared::Outcome {
            verdict += &format!(". {}", answer.outcome());
        }
        self.lines.extend(wrap(&(self.spell)(&verdict), COLUMNS, 0));
        self.blank();
        if self.spared < Spared::Duty {
            self.paragraph("Duty", &duty_line(design));
        }
    }

    fn gears(&mut self, answer: &Answer) {
        let size = overall_text(answer.overall(), answer.design().units());
        self.paragraph("Size", &format!("{size}: length, height and width"));
        for stage in answer.stages() {
            self.blank();
            if let Some(set) = stage.set() {
                self.set(set, &stage.glance());
                continue;
            }
            let sheet = stage.governing();
            let label = sheet.place().unwrap_or("Gears".into());
            let glance = Glance::new(&sheet.design, &sheet.solved);
            self.phrases(&label, &glance.gears.concat());
            self.phrases("Factors", &self.factors(sheet));
            self.phrases("Safety", &safety(sheet, &glance));
        }
    }

    fn set(&mut self, sheet: &SetSheet, glance: &Glance) {
        let governing = sheet.governing();
        let label = match governing.stage {
            Some(stage) => format!("Stage {}", stage + 1),
            None => "Set".into(),
        };
        let arrangement = sheet.set.arrangement;
        let mut gears = glance.gears.concat();
        let shafts = format!(
            "{} fixed, {} to {}",
            arrangement.fixed.word(),
            arrangement.input.word(),
            arrangement.output().word()
        );
        gears.insert(1, shafts);
        self.phrases(&label, &gears);

        if self.spared < Spared::OtherFactors {
            let rows = OF_A_SET.into_iter().filter_map(|id| sheet.row(id));
            let phrase = |row: &Row| format!("{} {}", row.name, row.shown(sheet.system));
            self.phrases("Totals", &rows.map(phrase).collect::<Vec<String>>());
        }
        self.factors_of_set(sheet);
        self.phrases("Safety", &safety(governing, glance));
    }

    /// Each mesh's, or where there is less room only those of the one that governs.
    fn factors_of_set(&mut self, sheet: &SetSheet) {
        let Some(mesh_load) = sheet.row(ResultId::MeshLoad) else {
            return;
        };
        let mut label = "Factors";
        for mesh in SetMesh::BOTH {
            if self.spared >= Spared::OtherFactors && mesh != sheet.set.governing() {
                continue;
            }
            let of_mesh = &sheet.meshes[mesh];
            let mut phrases = vec![format!("{} mesh:", mesh.word())];
            phrases.push(factor_phrase(of_mesh, mesh_load));
            phrases.extend(factor_phrases(of_mesh, &MAIN_FACTORS));
            self.phrases(label, &phrases);
            label = "";
        }
    }

    fn factors(&self, sheet: &Worksheet) -> Vec<String> {
        let mut factors = MAIN_FACTORS.to_vec();
        if self.spared < Spared::OtherFactors {
            factors.extend(OTHER_FACTORS);
        }
        factor_phrases(sheet, &factors)
    }

    fn findings(&mut self, findings: &[Finding]) {
        if !findings.is_empty() {
            self.blank();
        }
        self.findings_of(Status::Fail, findings, Spared::FailureFacts);
        self.findings_of(Status::Warn, findings, Spared::WarningFacts);
    }

    fn findings_of(&mut self, status: Status, findings: &[Finding], named_from: Spared) {
        let mut names = Vec::new();
        for finding in findings.iter().filter(|finding| finding.status == status) {
            if self.spared >= named_from {
                // Both meshes of a set may have the same fault.
                if finding.mesh.is_none() || !names.contains(&finding.brief.as_str()) {
                    names.push(finding.brief.as_str());
                }
            } else if self.spared >= Spared::WaysOut {
                self.paragraph(status_word(status), &finding.fact);
            } else {
                self.paragraph(status_word(status), &finding.message);
            }
        }
        if !names.is_empty() {
            self.paragraph(status_word(status), &names.join("; "));
        }
    }
}

fn factor_phrases(sheet: &Worksheet, factors: &[Factor]) -> Vec<String> {
    let mut phrases = Vec::new();
    for &factor in factors {
        for row in &sheet.rows {
            let matters =
                MAIN_FACTORS.contains(&factor) || (row.rank == Rank::Main && row.value != 1.0);
            if row.id == ResultId::Factor(factor) && matters {
                phrases.push(factor_phrase(sheet, row));
            }
        }
    }
    phrases
}

/// "Ko 1.25 (estimate)".
fn factor_phrase(sheet: &Worksheet, row: &Row) -> String {
    let mark = if row.origin == Origin::Overridden {
        OVERRIDE_MARK
    } else if row.is_estimate {
        " (estimate)"
    } else {
        ""
    };
    let symbol = row.symbol(sheet.method());
    format!("{symbol} {}{mark}", compact(row.value, 3))
}

/// "bending pinion 2.50, gear 3.32" for each mode, and what they need.
fn safety(sheet: &Worksheet, glance: &Glance) -> Vec<String> {
    let mut phrases = Vec::new();
    for alike in glance.margins.chunk_by(|a, b| a.needed == b.needed) {
        for of_mode in alike.chunk_by(|a, b| a.name == b.name) {
            let members: Vec<String> = of_mode
                .iter()
                .map(|margin| {
                    format!(
                        "{} {}",
                        margin.whose,
                        factor_text(margin.factor, margin.needed)
                    )
                })
                .collect();
            phrases.push(format!("{} {}", of_mode[0].name, members.join(", ")));
        }
        if let Some(last) = phrases.last_mut() {
            *last += &format!("; need {:.2}", alike[0].needed);
        }
    }
    let Some(rated) = sheet.rated() else {
        return phrases;
    };
    for row in OF_OTHER_MESH.into_iter().filter_map(|id| sheet.row(id)) {
        let factor = factor_text(row.value, rated.drive.load.service_factor);
        phrases.push(format!("{} {factor}", row.name));
    }
    phrases
}
