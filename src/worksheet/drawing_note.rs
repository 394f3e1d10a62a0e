//! The material and heat treatment, as a drawing states them.

use super::Worksheet;
use crate::catalog::Treatment;
use crate::design::Field;
use crate::geometry::{Member, each};
use crate::rating::factors::life;
use crate::rating::material::case_depth::CaseDepth;
use crate::units::{Dim, MM_PER_INCH, Word, compact, text};

const TIP: &str = "Tip: ";

impl Worksheet {
    /// What to put on a member's drawing, a sentence to a line.
    pub fn drawing_note(&self, member: Member) -> Vec<String> {
        let mut lines: Vec<String> = self
            .material_name(member)
            .map(|name| format!("Material: {name}."))
            .into_iter()
            .collect();
        let Some(material) = self.design.material(&self.solved, member) else {
            return lines;
        };
        let (metal, row) = (&material.metal, material.row);
        let hardness = compact(metal.brinell.unwrap_or(0.0), 4);
        let case = material.case_hardness();
        // A data sheet's core is a test bar's. A thicker gear would never reach it.
        let on_bar = metal
            .hardening
            .bar
            .map(|bar| format!(", on a {} test bar", self.show(Dim::Length, bar)));
        let core = format!("Core {hardness} HB minimum{}.", on_bar.unwrap_or_default());
        match metal.treatment {
            None => lines.extend(
                row.map(|row| row.note.clone())
                    .filter(|note| !note.is_empty()),
            ),
            Some(Treatment::Through) => {
                lines.extend(row.and_then(|row| self.condition(&row.name)));
                lines.push(format!("Hardness {hardness} HB minimum."));
                let is_hot =
                    |oil: &f64| *oil > life::HOTTEST_UNDERATED && metal.hardening.temper.is_none();
                let at_least = |oil| {
                    format!(
                        "Any temper must be at {} or hotter.",
                        self.show(Dim::Temperature, oil)
                    )
                };
                lines.extend(
                    self.design
                        .number(Field::Temperature)
                        .filter(is_hot)
                        .map(at_least),
                );
            }
            Some(Treatment::Carburized) => {
                lines.push(format!("Carburize and harden to {case}."));
                lines.extend(row.and_then(|row| self.condition(&row.name)));
                lines.push(core);
            }
            Some(Treatment::Nitrided) => lines.push(format!("{core} Nitride to {case} minimum.")),
            Some(treatment) => {
                let pattern = if metal.hardening.soft_root {
                    "flanks (pattern B)"
                } else {
                    "flanks and roots (pattern A)"
                };
                lines.push(core);
                lines.push(format!(
                    "{}-harden {pattern} to {case} minimum.",
                    text::capitalized(treatment.word())
                ));
            }
        }
        let metals = each(|m| {
            self.design
                .material(&self.solved, m)
                .map(|material| material.metal)
        });
        let case = self.rated().map_or_else(
            || CaseDepth::new(&self.gears(), &metals, None),
            |rated| CaseDepth::of(&rated.drive, &rated.rating),
        );
        if let Some(case) = case {
            lines.extend(
                case.tip[member]
                    .into_iter()
                    .flat_map(|tip| self.depth_lines(&case, tip)),
            );
        }
        lines
    }

    /// Spells out a catalog condition such as `OQT 1000`, whose number is the tempering temperature in °F.
    fn condition(&self, name: &str) -> Option<String> {
        let mut words = name.split(' ').skip(1);
        let quench = match words.next()? {
            "OQT" | "SOQT" => "Oil-quench",
            "WQT" | "SWQT" => "Water-quench",
            "DOQT" => "Oil-quench twice",
            "Q&T" => "Quench",
            "QT" => {
                let bar = words
                    .next()
                    .map(|size| format!(" The hardness is that of a bar up to {size} mm thick."));
                return Some(format!("Quench and temper.{}", bar.unwrap_or_default()));
            }
            _ => return None,
        };
        let temperature = self
            .system
            .number(Dim::Temperature, words.next()?.parse().ok()?)
            .round();
        Some(format!(
            "{quench}; temper at {}.",
            Dim::Temperature
                .unit(self.system)
                .label(&temperature.to_string())
        ))
    }

    fn depth_lines(&self, case: &CaseDepth, tip: f64) -> Vec<String> {
        // Least depths round up and greatest depths down, so that the drawing never allows more than the paper.
        let (unit, top) = (
            Dim::Length.unit(self.system).symbol,
            case.greatest_flank(self.design.word_or_usual(Field::CaseBand)),
        );
        let per_mm = self.system.pick(1.0 / MM_PER_INCH, 1.0);
        // Fine teeth need more decimals, for the band to stay open after rounding.
        let band = (top - case.least_flank()) * per_mm;
        let decimals = (-(band / 3.0).log10().floor() as i32).max(self.system.pick(3, 2));
        let scale = per_mm * 10_f64.powi(decimals);
        let printed =
            |steps: f64| format!("{:.*}", decimals as usize, steps / 10_f64.powi(decimals));
        let (least, most) = (
            |mm: f64| printed((mm * scale - 1e-9).ceil()),
            |mm: f64| printed((mm * scale + 1e-9).floor()),
        );
        let governs = if case.subcase_governs() {
            "subcase fatigue"
        } else {
            "macropitting"
        };
        let mut lines = vec![
            "Effective case to 550 HV, after finishing:".into(),
            format!(
                "Flank, mid-height: {} to {} {unit}.",
                least(case.least_flank()),
                most(top)
            ),
            format!("Root fillet: {} {unit} minimum.", least(case.root)),
            format!("{TIP}{} {unit} maximum.", most(tip)),
        ];
        lines.push(format!("The flank depth is set by {governs}."));
        if top > case.least_tip() {
            lines.push("Mask the top lands while carburizing.".into());
        }
        if let Some(allowance) = self
            .design
            .number(Field::Grinding)
            .map(|inches| inches * MM_PER_INCH)
        {
            let (ground, before) = (
                self.show(Dim::Length, allowance / MM_PER_INCH),
                least(case.least_flank() + allowance),
            );
            lines.push(format!(
                "Before grinding off {ground}: flank {before} {unit} minimum."
            ));
        }
        lines
    }

    /// One note for both members where they are alike, each with its heading.
    pub fn drawing_notes(&self) -> Vec<(&'static str, Vec<String>)> {
        let [pinion, gear] = Member::BOTH.map(|member| self.drawing_note(member));
        if self.gears().meshed.is_none() || pinion.is_empty() || gear.is_empty() {
            let notes = [("Pinion", pinion), ("Gear", gear)]
                .into_iter()
                .take(self.gears().teeth.len());
            return notes.filter(|(_, note)| !note.is_empty()).collect();
        }
        let shared = |(ours, theirs): (&String, &String)| match (
            ours.strip_prefix(TIP),
            theirs.strip_prefix(TIP),
        ) {
            _ if ours == theirs => Some(vec![ours.clone()]),
            (Some(ours), Some(theirs)) => Some(vec![
                format!("Tip, pinion: {ours}"),
                format!("Tip, gear: {theirs}"),
            ]),
            _ => None,
        };
        match pinion
            .iter()
            .zip(&gear)
            .map(shared)
            .collect::<Option<Vec<_>>>()
            .filter(|_| pinion.len() == gear.len())
        {
            Some(lines) => vec![("Pinion and gear", lines.concat())],
            None => vec![("Pinion", pinion), ("Gear", gear)],
        }
    }
}
