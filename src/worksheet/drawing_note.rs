//! The material, the heat treatment and the bore, as a drawing states them.

use super::Worksheet;
use super::methods::wording;
use super::rows::in_set::ONE_LOCATED;
use crate::catalog::{Condition, Material, Quench, Treatment};
use crate::design::Field;
use crate::geometry::planetary::{Seat, SetMesh};
use crate::geometry::{Flats, GearType, Member, Status, each};
use crate::rating::factors::life;
use crate::rating::material::case_depth::CaseDepth;
use crate::rating::material::surface_depth::{
    ECONOMIC_NITRIDING, MAY_HARDEN_THROUGH, SurfaceDepth,
};
use crate::rating::rules::vdi;
use crate::rating::{Drive, Shape};
use crate::rating::{Lubricant, ResultId};
use crate::sizing::{MemberMaterial, Rated};
use crate::units::{Dim, MM_PER_INCH, System, Word, compact, fahrenheit, text};

#[derive(PartialEq)]
enum Line {
    Sentence(String),
    /// The greatest depth of case at the tip, with its unit. Members can share a note and yet differ in this.
    TipDepth(String),
}

impl Line {
    fn text(&self) -> String {
        match self {
            Self::Sentence(sentence) => sentence.clone(),
            Self::TipDepth(depth) => format!("Tip: {depth} maximum."),
        }
    }
}

/// Only teeth whose wear is rated, and that pass in that and in heat, are said to run dry.
fn dry_running(drive: &Drive, shape: &Shape) -> &'static str {
    let mut wear = vdi::checks::wear(drive, &shape.mesh);
    let mut heat = vdi::checks::heat(drive, &shape.mesh);
    // The whole of a planetary set runs dry, or none of it.
    if let Some(other) = &drive.load.other_mesh {
        let there = other.beside(drive, shape);
        wear = wear.max(vdi::checks::wear(&there, &other.shape.mesh));
        heat = heat.max(vdi::checks::heat(&there, &other.shape.mesh));
    }
    match [wear, heat] {
        [Some(Status::Pass), Some(Status::Pass)] => "May run dry.",
        [Some(Status::Fail), _] | [_, Some(Status::Fail)] => "Do not run dry.",
        _ => "Rated dry, but its wear is not: grease is advised.",
    }
}

impl Worksheet {
    /// What to put on a member's drawing, a sentence to a line.
    pub fn drawing_note(&self, member: Member) -> Vec<String> {
        texts(&self.note_lines(member))
    }

    /// One note for both members where they are alike, each with its heading.
    pub fn drawing_notes(&self) -> Vec<(&'static str, Vec<String>)> {
        self.drawing_notes_with(GearType::External)
    }

    /// The same, with the pinion's mate named as one of this type.
    pub fn drawing_notes_with(&self, mate: GearType) -> Vec<(&'static str, Vec<String>)> {
        if let Some(seat) = self.design.seat() {
            return self.notes_in_set(seat);
        }
        let both = match mate {
            GearType::External => "Pinion and gear",
            GearType::Internal => "Pinion and ring",
            GearType::Rack => "Pinion and rack",
        };
        let [pinion, gear] = Member::BOTH.map(|member| self.note_lines(member));
        if self.gears().meshed.is_some()
            && let Some(note) = shared_note(&pinion, &gear, mate)
        {
            return vec![(both, note)];
        }
        [("Pinion", texts(&pinion)), (mate.title(), texts(&gear))]
            .into_iter()
            .take(self.gears().teeth.len())
            .skip(self.gears().first_member() as usize)
            .filter(|(_, note)| !note.is_empty())
            .collect()
    }

    /// The planet's note goes with the sun's mesh alone.
    fn notes_in_set(&self, seat: Seat) -> Vec<(&'static str, Vec<String>)> {
        let of_mate = self.drawing_note(seat.planet.mate());
        let mut notes = vec![(seat.mesh.mate().title(), of_mate)];
        if seat.mesh == SetMesh::Sun {
            let of_planet = self.drawing_note(seat.planet);
            if of_planet == notes[0].1 {
                notes = vec![("Sun and planet", of_planet)];
            } else {
                notes.push(("Planet", of_planet));
            }
        }
        notes.retain(|(_, note)| !note.is_empty());
        notes
    }

    /// The hand of a member's helix, or of each of a herringbone's from the same side.
    pub fn hands(&self, member: Member) -> String {
        let first = self.design.hand(member);
        if !self.design.is_herringbone() {
            return first.word().into();
        }
        format!(
            "herringbone: {}, then {}",
            first.word(),
            first.other().word()
        )
    }

    /// A bore with its flats, as "5 mm, 4.5 mm over a flat". `None` with no bore.
    pub fn bore_size(&self, member: Member) -> Option<String> {
        self.bore_size_with(member, "")
    }

    /// The same, with a remark after its diameter.
    pub fn bore_size_with(&self, member: Member, remark: &str) -> Option<String> {
        let shown = |id: ResultId| Some(self.member_row(id, member)?.shown(self.system));
        let diameter = shown(ResultId::Bore)? + remark;
        Some(match self.gears().blanks[member].bore?.flats {
            None => diameter,
            Some(Flats::One { .. }) => {
                format!("{diameter}, {} over a flat", shown(ResultId::OverFlat)?)
            }
            Some(Flats::Two { .. }) => format!(
                "{diameter}, {} across two flats",
                shown(ResultId::AcrossFlats)?
            ),
            Some(Flats::Hex { .. }) => {
                format!("hex, {} across flats", shown(ResultId::AcrossFlats)?)
            }
        })
    }

    fn note_lines(&self, member: Member) -> Vec<Line> {
        let mut lines = Vec::new();
        if let Some(name) = self.material_name(member) {
            lines.push(Line::Sentence(format!("Material: {name}.")));
        }
        if self.design.is_herringbone() && self.rated().is_some() {
            let mounting = match self.design.seat() {
                Some(_) => ONE_LOCATED,
                None => "Mount one gear free to slide along its axis.",
            };
            lines.push(Line::Sentence(mounting.into()));
        }
        let Some(material) = self.design.material(&self.solved, member) else {
            return lines;
        };
        lines.extend(self.treatment(&material).into_iter().map(Line::Sentence));
        lines.extend(
            self.surface_depth(&material)
                .into_iter()
                .map(Line::Sentence),
        );
        if let Some(rated) = self.rated() {
            lines.extend(
                wording(self.method())
                    .requirements(self.system, rated, member)
                    .into_iter()
                    .map(Line::Sentence),
            );
        }
        if material.row.is_some_and(Material::is_printed) {
            lines.push(Line::Sentence("Print flat, with solid teeth.".into()));
        }
        lines.extend(self.plastic_service(member).into_iter().map(Line::Sentence));
        if let Some(case) = self.case_depth(member)
            && let Some(tip_mm) = case.tip[member]
        {
            lines.extend(self.depth_lines(&case, tip_mm));
        }
        lines
    }

    /// What a plastic member's rating rests on, which whoever builds the drive must keep to.
    fn plastic_service(&self, member: Member) -> Vec<String> {
        let Some(Rated { drive, rating, .. }) = self.rated() else {
            return Vec::new();
        };
        if vdi::figures(drive, member).is_none() {
            return Vec::new();
        }
        let meshing = vdi::Meshing::new(drive, &rating.shape.mesh);
        let hottest = self.show(Dim::Temperature, fahrenheit(meshing.surroundings_celsius()));
        let air = format!("Air at the teeth: {hottest} maximum.");
        if drive.load.duty.is_static() {
            return vec!["Rated for a brief stall only.".into(), air];
        }
        let mut lines = match (drive.load.plastics.lubricant, meshing.lubricant()) {
            (_, Lubricant::Oil) => vec![format!("Run in circulating oil at {hottest} maximum.")],
            (Lubricant::Oil, _) => vec!["Run oiled or greased.".into(), air],
            (_, Lubricant::Grease) => vec!["Run greased.".into(), air],
            (_, Lubricant::Dry) => vec![dry_running(drive, &rating.shape).into(), air],
        };
        let share = drive.load.plastics.running_share;
        if share < 1.0 {
            lines.push(format!(
                "Run for at most {} % of any ten minutes.",
                compact(100.0 * share, 3)
            ));
        }
        lines
    }

    fn treatment(&self, material: &MemberMaterial) -> Vec<String> {
        let metal = &material.metal;
        let hardness = compact(metal.brinell.unwrap_or(0.0), 4);
        let case = material.case_hardness();
        let condition = material
            .row
            .and_then(|row| row.condition)
            .map(|condition| self.quench_and_temper(condition));
        // A data sheet's core is a test bar's. A thicker gear would never reach it.
        let on_bar = match metal.hardening.bar {
            Some(bar) => format!(", on a {} test bar", self.show(Dim::Length, bar)),
            None => String::new(),
        };
        let core = format!("Core {hardness} HB minimum{on_bar}.");

        let mut lines = Vec::new();
        match metal.treatment {
            None => {
                if let Some(row) = material.row
                    && !row.note.is_empty()
                {
                    lines.push(row.note.clone());
                }
            }
            Some(Treatment::Through) => {
                lines.extend(condition);
                lines.push(format!("Hardness {hardness} HB minimum."));
                if let Some(oil) = self.design.number(Field::Temperature)
                    && oil > life::HOTTEST_UNDERATED
                    && metal.hardening.temper_fahrenheit.is_none()
                {
                    let oil = self.show(Dim::Temperature, oil);
                    lines.push(format!("Any temper must be at {oil} or hotter."));
                }
            }
            Some(Treatment::Carburized) => {
                lines.push(format!("Carburize and harden to {case}."));
                lines.extend(condition);
                lines.push(core);
            }
            Some(Treatment::Nitrided) => lines.push(format!("{core} Nitride to {case} minimum.")),
            Some(treatment) => {
                let process = text::capitalized(treatment.word());
                let pattern = if metal.hardening.soft_root {
                    "flanks (pattern B)"
                } else {
                    "flanks and roots (pattern A)"
                };
                lines.push(core);
                lines.push(format!("{process}-harden {pattern} to {case} minimum."));
            }
        }
        lines
    }

    /// For a case that is not carburized. The hardness that a depth is measured to is ISO 18203's, at second hand.
    fn surface_depth(&self, material: &MemberMaterial) -> Vec<String> {
        let module = self.gears().pitch.module();
        let is_nitrided = match material.metal.treatment {
            Some(Treatment::Nitrided) => true,
            Some(Treatment::Flame | Treatment::Induction) => false,
            _ => return Vec::new(),
        };
        let depth = if is_nitrided {
            SurfaceDepth::nitrided(module)
        } else {
            SurfaceDepth::quenched(module)
        };
        let Some(depth) = depth else {
            return vec![
                "We have no case depth for teeth of this size: agree it with the heat treater."
                    .into(),
            ];
        };
        let format = DepthFormat::for_band(depth.greatest - depth.least, self.system);
        let least = format.at_least(depth.least);
        let greatest = format.at_most(depth.greatest);
        let unit = Dim::Length.unit(self.system).symbol;
        let limit = if is_nitrided {
            "50 HV above the core"
        } else {
            "80 % of the least surface HV"
        };
        let mut lines = vec![
            format!("Case depth {least} to {greatest} {unit}, to {limit}."),
            "That depth is our suggestion; agree it with the heat treater.".into(),
        ];
        if is_nitrided && depth.least > ECONOMIC_NITRIDING {
            lines.push("Nitriding so deep is slow and costly.".into());
        }
        if !is_nitrided && module <= MAY_HARDEN_THROUGH {
            lines.push("Teeth this fine may harden through.".into());
        }
        lines
    }

    fn quench_and_temper(&self, condition: Condition) -> String {
        match condition {
            Condition::TemperedToStrength { bar_mm: None } => "Quench and temper.".into(),
            Condition::TemperedToStrength { bar_mm: Some(mm) } => {
                format!("Quench and temper. The hardness is that of a bar up to {mm} mm thick.")
            }
            Condition::TemperedAt { quench, fahrenheit } => {
                let quench = match quench {
                    Quench::Oil => "Oil-quench",
                    Quench::OilTwice => "Oil-quench twice",
                    Quench::Water => "Water-quench",
                    Quench::Unstated => "Quench",
                };
                let degrees = self.system.number(Dim::Temperature, fahrenheit).round();
                let unit = Dim::Temperature.unit(self.system);
                format!("{quench}; temper at {}.", unit.label(&degrees.to_string()))
            }
        }
    }

    fn case_depth(&self, member: Member) -> Option<CaseDepth> {
        if let Some(rated) = self.rated() {
            return CaseDepth::of_member(&rated.drive, &rated.rating, member);
        }
        let metals = each(|member| Some(self.design.material(&self.solved, member)?.metal));
        CaseDepth::new(&self.gears(), &metals, None)
    }

    fn depth_lines(&self, case: &CaseDepth, tip_mm: f64) -> Vec<Line> {
        let unit = Dim::Length.unit(self.system).symbol;
        let least_mm = case.least_flank();
        let greatest_mm = case.greatest_flank(self.design.word_or_usual(Field::CaseBand));
        let depths = DepthFormat::for_band(greatest_mm - least_mm, self.system);
        let least = depths.at_least(least_mm);
        let greatest = depths.at_most(greatest_mm);
        let root = depths.at_least(case.root);
        let governs = if case.subcase_governs() {
            "subcase fatigue"
        } else {
            "macropitting"
        };
        let mut lines = vec![
            Line::Sentence("Effective case to 550 HV, after finishing:".into()),
            Line::Sentence(format!("Flank, mid-height: {least} to {greatest} {unit}.")),
            Line::Sentence(format!("Root fillet: {root} {unit} minimum.")),
            Line::TipDepth(format!("{} {unit}", depths.at_most(tip_mm))),
            Line::Sentence(format!("The flank depth is set by {governs}.")),
        ];
        if greatest_mm > case.least_tip() {
            lines.push(Line::Sentence(
                "Mask the top lands while carburizing.".into(),
            ));
        }
        if let Some(inches) = self.design.number(Field::Grinding) {
            let allowance_mm = inches * MM_PER_INCH;
            let ground = self.show(Dim::Length, allowance_mm / MM_PER_INCH);
            let before = depths.at_least(least_mm + allowance_mm);
            lines.push(Line::Sentence(format!(
                "Before grinding off {ground}: flank {before} {unit} minimum."
            )));
        }
        lines
    }
}

fn texts(lines: &[Line]) -> Vec<String> {
    lines.iter().map(Line::text).collect()
}

/// `None` if the members' notes differ in more than the depth at the tip, or are empty.
fn shared_note(pinion: &[Line], gear: &[Line], mate: GearType) -> Option<Vec<String>> {
    if pinion.is_empty() || pinion.len() != gear.len() {
        return None;
    }
    let mut note = Vec::new();
    for lines in pinion.iter().zip(gear) {
        match lines {
            (of_pinion, of_gear) if of_pinion == of_gear => note.push(of_pinion.text()),
            (Line::TipDepth(of_pinion), Line::TipDepth(of_gear)) => {
                note.push(format!("Tip, pinion: {of_pinion} maximum."));
                note.push(format!("Tip, {}: {of_gear} maximum.", mate.noun()));
            }
            _ => return None,
        }
    }
    Some(note)
}

/// Least depths round up and greatest depths down, so that the drawing never allows more than the calculation does.
struct DepthFormat {
    decimals: i32,
    /// A step is one in the last decimal.
    steps_per_mm: f64,
}

impl DepthFormat {
    /// Rounding takes up to a step off each end of the band, so with three it stays open.
    const LEAST_STEPS_IN_BAND: f64 = 3.0;
    /// In steps. It keeps a depth that is already round from moving by the noise in its last bit.
    const NOISE: f64 = 1e-9;

    fn for_band(band_mm: f64, system: System) -> Self {
        let units_per_mm = system.pick(1.0 / MM_PER_INCH, 1.0);
        let greatest_step = band_mm * units_per_mm / Self::LEAST_STEPS_IN_BAND;
        let needed = -greatest_step.log10().floor() as i32;
        let decimals = needed.max(system.pick(3, 2));
        Self {
            decimals,
            steps_per_mm: units_per_mm * 10_f64.powi(decimals),
        }
    }

    fn at_least(&self, mm: f64) -> String {
        self.print((mm * self.steps_per_mm - Self::NOISE).ceil())
    }

    fn at_most(&self, mm: f64) -> String {
        self.print((mm * self.steps_per_mm + Self::NOISE).floor())
    }

    fn print(&self, steps: f64) -> String {
        format!(
            "{:.*}",
            self.decimals as usize,
            steps / 10_f64.powi(self.decimals)
        )
    }
}
