//! Prose that goes with the rows: why a value is suggested, and the heat-treatment note for the drawing.

use super::Worksheet;
use super::methods::wording;
use crate::catalog::Treatment;
use crate::design::{Design, Field, pitch_label, suffix};
use crate::geometry::inspection::{USUAL_PIN, suggested_pins};
use crate::geometry::{Member, Pair};
use crate::rating::factors::life;
use crate::rating::material::case_depth::CaseDepth;
use crate::rating::pitch_chart;
use crate::sizing::{MaterialChoice, MemberMaterial};
use crate::units::{Dim, MM_PER_INCH, Word, compact, text};

const TIP: &str = "Tip: ";

pub fn material_name(design: &Design, materials: &[MemberMaterial; 2], member: Member) -> String {
    let named = if MaterialChoice::of(design, member).follows() { Member::Pinion } else { member };
    match (design.text(Field::OwnName(named)), materials[member].name()) {
        ("", Some(name)) => name,
        ("", None) => materials[member]
            .metal
            .brinell
            .map_or("Own material".into(), |hardness| format!("Soft metal {hardness} HB")),
        (own, Some(name)) if !materials[member].is_called(own) => format!("{own} (rated as {name})"),
        (own, _) => own.into(),
    }
}

impl Worksheet {
    /// Why a field's suggestion is what it is. `None` for a choice, and for a suggestion that is always the same.
    pub fn reason(&self, field: Field) -> Option<String> {
        let (design, drive) = (&self.design, &self.solved.drive);
        if design.is_chosen(field) || design.holds_old_suggestions() {
            return None;
        }
        Some(match field {
            Field::Pitch => self.pitch_reason(),
            Field::Teeth(_) if drive.pair.centers.is_some() => {
                "Chosen to fit the fixed centres and give the output speed.".into()
            }
            Field::Teeth(Member::Pinion) => {
                "The first of 18, 19, 20, 17 and upward that gives the output speed without interference.".into()
            }
            Field::Teeth(Member::Gear) => {
                let ratio = self.row("VRaim")?.value;
                let exact = compact(f64::from(drive.pair.teeth()[0]) * ratio, 5);
                format!("NP × ratio = {} × {} = {exact}, to a whole tooth.", drive.pair.teeth()[0], compact(ratio, 5))
            }
            Field::Face => {
                let [low, nominal, high] =
                    [Pair::FACE_RANGE.0, drive.pair.face * drive.pair.pitch.diametral(), Pair::FACE_RANGE.1];
                let [from, to] = [low, high].map(|modules| self.show(Dim::Length, drive.pair.pitch.inches(modules)));
                format!(
                    "F = {} {}. The usual range is {from} to {to}.",
                    compact(nominal, 3),
                    drive.pair.pitch.system().pick("/ Pd", "m")
                )
            }
            Field::Quality => {
                format!(
                    "From the table, for a pitch-line speed of {}.",
                    self.show(Dim::Velocity, self.solved.rating.running.motion.velocity)
                )
            }
            Field::Shift(member) if drive.pair.blanks[member].shift != 0.0 => {
                "It makes the teeth fit the fixed centres.".into()
            }
            Field::Pin
                if suggested_pins(&self.solved.rating.shape.mesh.rack, &self.solved.rating.shape.mesh.teeth)
                    != [USUAL_PIN; 2] =>
            {
                "The usual pin does not fit these teeth; this is the nearest that does.".into()
            }
            Field::Material(member) => self.material_reason(member)?,
            _ => return None,
        })
    }

    fn pitch_reason(&self) -> String {
        let (drive, rating, chart) = (&self.solved.drive, &self.solved.rating, self.solved.chart_pitch);
        let name = pitch_label(chart);
        let (power, speed) =
            (self.show(Dim::Power, rating.method.design_power(&drive.load)), compact(drive.speeds()[0], 4));
        let read = match pitch_chart::reading(chart, drive.speeds()[0]) {
            Some(_) => format!("On Mott's chart {name} is the finest that carries {power} at {speed} rpm."),
            None => format!("Off Mott's chart, its reference pair needs {name} for {power} at {speed} rpm."),
        };
        let departure = match drive.pair.pitch.module().total_cmp(&chart.module()) {
            std::cmp::Ordering::Equal => "",
            _ if drive.pair.centers.is_some() => " This pitch suits the fixed centres better.",
            std::cmp::Ordering::Greater => " That fails with the other choices, so this is coarser.",
            std::cmp::Ordering::Less => " That is too fast or too large, so this is finer.",
        };
        read + departure
    }

    fn material_reason(&self, member: Member) -> Option<String> {
        let choice = MaterialChoice::of(&self.design, member);
        if choice.follows() {
            return Some("The same as the pinion's.".into());
        }
        let metal = &self.solved.materials[member]
            .row
            .filter(|_| choice.is_open())
            .map(|_| self.solved.materials[member].metal)?;
        let needed = self.row(&format!("HBreq{}", suffix(member))).map(|row| row.shown(self.system));
        let carries = self.solved.rating.safety.member_reaches(member, self.solved.drive.load.service_factor);
        Some(match (metal.treatment_rank(), needed) {
            _ if !carries => "No steel of this grade passes; this is the strongest.".into(),
            (0, Some(needed)) => {
                format!("The softest usual gear steel that has the {needed} required and 15 % elongation.")
            }
            (0, None) => "The softest usual gear steel that passes and has 15 % elongation.".into(),
            (1, Some(needed)) => {
                format!("No steel with 15 % elongation has the {needed} required, so the surface is hardened.")
            }
            (1, None) => "Through-hardening would need more than 400 HB, so the surface is hardened.".into(),
            _ => "Neither through-hardening nor flame or induction hardening is enough, so it is carburized.".into(),
        })
    }

    /// What to put on a member's drawing, a sentence to a line.
    pub fn drawing_note(&self, member: Member) -> Vec<String> {
        let (drive, materials) = (&self.solved.drive, &self.solved.materials[member]);
        let (metal, row) = (&materials.metal, materials.row);
        let mut lines = vec![format!("Material: {}.", self.material_name(member))];
        let hardness = compact(metal.brinell.unwrap_or(0.0), 4);
        let case = materials.case_hardness();
        match metal.treatment {
            None => lines.extend(row.map(|row| row.note.clone()).filter(|note| !note.is_empty())),
            Some(Treatment::Through) => {
                lines.extend(row.and_then(|row| self.condition(&row.name)));
                lines.push(format!("Hardness {hardness} HB minimum."));
                let is_hot = |oil: &f64| *oil > life::HOTTEST_UNDERATED && metal.hardening.temper.is_none();
                let at_least = |oil| format!("Any temper must be at {} or hotter.", self.show(Dim::Temperature, oil));
                lines.extend(drive.load.temperature.filter(is_hot).map(at_least));
            }
            Some(Treatment::Carburized) => {
                lines.push(format!("Carburize and harden to {case}."));
                lines.extend(row.and_then(|row| self.condition(&row.name)));
                lines.push(format!("Core {hardness} HB minimum."));
            }
            Some(Treatment::Nitrided) => lines.push(format!("Core {hardness} HB minimum. Nitride to {case} minimum.")),
            Some(treatment) => {
                let pattern =
                    if metal.hardening.soft_root { "flanks (pattern B)" } else { "flanks and roots (pattern A)" };
                lines.push(format!("Core {hardness} HB minimum."));
                lines.push(format!("{}-harden {pattern} to {case} minimum.", text::capitalized(treatment.word())));
            }
        }
        if let Some(case) = CaseDepth::of(drive, &self.solved.rating) {
            lines.extend(case.tip[member].into_iter().flat_map(|tip| self.depth_lines(&case, tip)));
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
            _ => return None,
        };
        let temperature = self.system.number(Dim::Temperature, words.next()?.parse().ok()?).round();
        Some(format!("{quench}; temper at {}.", Dim::Temperature.unit(self.system).label(&temperature.to_string())))
    }

    fn depth_lines(&self, case: &CaseDepth, tip: f64) -> Vec<String> {
        // Least depths round up and greatest depths down, so that the drawing never allows more than the paper.
        let (unit, top) =
            (Dim::Length.unit(self.system).symbol, case.greatest_flank(self.design.word_or_usual(Field::CaseBand)));
        let per_mm = self.system.pick(1.0 / MM_PER_INCH, 1.0);
        // Fine teeth need more decimals, for the band to stay open after rounding.
        let band = (top - case.least_flank()) * per_mm;
        let decimals = (-(band / 3.0).log10().floor() as i32).max(self.system.pick(3, 2));
        let scale = per_mm * 10_f64.powi(decimals);
        let printed = |steps: f64| format!("{:.*}", decimals as usize, steps / 10_f64.powi(decimals));
        let (least, most) =
            (|mm: f64| printed((mm * scale - 1e-9).ceil()), |mm: f64| printed((mm * scale + 1e-9).floor()));
        let governs = if case.subcase_governs() { "subcase fatigue" } else { "macropitting" };
        let mut lines = vec![
            "Effective case to 550 HV, after finishing:".into(),
            format!("Flank, mid-height: {} to {} {unit}.", least(case.least_flank()), most(top)),
            format!("Root fillet: {} {unit} minimum.", least(case.root)),
            format!("{TIP}{} {unit} maximum.", most(tip)),
        ];
        lines.push(format!("The flank depth is set by {governs}."));
        if top > case.least_tip() {
            lines.push("Mask the top lands while carburizing.".into());
        }
        if let Some(allowance) = self.design.number(Field::Grinding).map(|inches| inches * MM_PER_INCH) {
            let (ground, before) =
                (self.show(Dim::Length, allowance / MM_PER_INCH), least(case.least_flank() + allowance));
            lines.push(format!("Before grinding off {ground}: flank {before} {unit} minimum."));
        }
        lines
    }

    /// One note for both members where they are alike, each with its heading.
    pub fn drawing_notes(&self) -> Vec<(&'static str, Vec<String>)> {
        let [pinion, gear] = Member::BOTH.map(|member| self.drawing_note(member));
        let shared = |(ours, theirs): (&String, &String)| match (ours.strip_prefix(TIP), theirs.strip_prefix(TIP)) {
            _ if ours == theirs => Some(vec![ours.clone()]),
            (Some(ours), Some(theirs)) => Some(vec![format!("Tip, pinion: {ours}"), format!("Tip, gear: {theirs}")]),
            _ => None,
        };
        match pinion.iter().zip(&gear).map(shared).collect::<Option<Vec<_>>>().filter(|_| pinion.len() == gear.len()) {
            Some(lines) => vec![("Pinion and gear", lines.concat())],
            None => vec![("Pinion", pinion), ("Gear", gear)],
        }
    }

    /// What the method takes for granted.
    pub fn assumptions(&self) -> [&'static str; 3] {
        let method = wording(self.method()).sources().summary;
        [
            method,
            "An external spur pair with generated, lubricated teeth and a contact ratio from 1 to 2. Scuffing, wear, heat, \
             shafts and bearings are not rated.",
            "A textbook calculation, not a certification. The equations are as the books print them, partly at second hand.",
        ]
    }
}
