//! A design in a few figures, for the summary and the home screen. It needs no rows, so it is quick.

use super::counts_text;
use super::keywords;
use super::phrases::MaterialName;
use super::row::rounded;
use super::{Verdict, material_name, mode_name, teeth_text};
use crate::design::{Design, Field, Problem, pitch_label, symbol};
use crate::geometry::planetary::SetMember;
use crate::geometry::{GearType, Member, Status};
use crate::math::at_least;
use crate::rating::Lubricant;
use crate::rating::Mode;
use crate::rating::RatedBy;
use crate::rating::ResultId;
use crate::rating::material::yielding;
use crate::rating::rules::vdi;
use crate::sizing::planetary::Set;
use crate::sizing::train::Train;
use crate::sizing::{Gearbox, Rated, Solved, Stage, StageKind, THIN};
use crate::units::fahrenheit;
use crate::units::{Dim, Word, compact};

#[derive(Clone, Copy, Debug)]
pub struct Margin {
    pub mode: Mode,
    /// The mode, by what it is called.
    pub name: &'static str,
    /// The member, by what it is called.
    pub whose: &'static str,
    pub factor: f64,
    pub needed: f64,
}

impl Margin {
    /// A thin one warns.
    pub fn status(&self) -> Status {
        let ample = if self.mode == Mode::Yield {
            yielding::LIMITS.1
        } else {
            THIN * self.needed
        };
        Status::graded(
            at_least(self.factor, self.needed),
            at_least(self.factor, ample),
        )
    }
}

#[derive(Clone, Debug)]
pub struct Glance {
    pub verdict: Verdict,
    pub margins: Vec<Margin>,
    /// Lines of short phrases: the teeth, the size, and the materials.
    pub gears: Vec<Vec<String>>,
    /// What a plastic's margins rest on, in short phrases. A metal has none.
    pub conditions: Vec<String>,
    /// Words to find it by: the kinds of its gears, its method and its materials.
    pub keywords: Vec<String>,
}

/// The pinion's material on the gear's. To share a line, they go without the word for steel.
fn both_materials(design: &Design, rated: &Rated) -> String {
    let mut line = String::new();
    for member in Member::BOTH {
        let material = &rated.materials[member];
        let name = MaterialName::new(design, material, member, material.brief_name());
        if let Some(typed) = name.typed {
            let ends_line = member == Member::Gear && name.ours.is_none();
            let space = if ends_line { "" } else { " " };
            // These are the user's words, so only their text can tell.
            line += typed.strip_prefix("Steel ").unwrap_or(typed);
            line += space;
        }
        match (member, name.ours) {
            (Member::Pinion, Some(ours)) => line += &format!("{ours} on "),
            (Member::Pinion, None) => line += "on ",
            (Member::Gear, ours) => line += &ours.unwrap_or_default(),
        }
    }
    line
}

/// Two names are cut short to share a line. One is followed by its hardness or treatment, unless it already gives that.
/// A name may be the catalog's or the user's, so only its text can tell.
fn material(design: &Design, rated: &Rated) -> Vec<String> {
    let [pinion, gear] = Member::BOTH.map(|member| material_name(design, &rated.materials, member));
    let metal = &rated.materials[Member::Pinion].metal;
    let condition = match (metal.through_hardness(), metal.treatment) {
        (Some(hardness), _) => format!("{} HB", compact(hardness, 4)),
        (None, Some(treatment)) => treatment.word().into(),
        (None, None) => String::new(),
    };
    if pinion != gear {
        vec![both_materials(design, rated)]
    } else if pinion.to_lowercase().contains(&condition.to_lowercase()) {
        vec![pinion]
    } else {
        vec![pinion, condition]
    }
}

/// Those that the design is sized by. A peak on top of a running load adds its weaker member's.
fn margins(Rated { drive, rating, .. }: &Rated) -> Vec<Margin> {
    let margin = |mode: Mode, member: Member, factor: f64, needed: f64| {
        let name = match (mode, RatedBy::of(drive, member)) {
            (Mode::Bending, _) if RatedBy::Vdi.rates_any(drive) => "root",
            // With no peak given, it is the running load that is held to the limit for a single load.
            (Mode::Yield, RatedBy::Vdi) if drive.load.duty.peak.is_none() => "static",
            (Mode::Yield, RatedBy::Vdi) => "stall",
            // Its peak is held to its allowable.
            (Mode::Yield, RatedBy::TextbookPlastic) => "peak",
            _ => mode_name(mode),
        };
        Margin {
            mode,
            name,
            whose: rating.gears(drive).noun(member),
            factor,
            needed,
        }
    };
    let mut margins = Vec::new();
    for (mode, member, factor) in rating.safety.all() {
        margins.push(margin(mode, member, factor, rating.safety.needed(mode)));
    }
    // An idler's other mesh has a gauge only where it is the weaker, so that the least margin is always in sight.
    if let Some(second) = rating.second_mesh() {
        let own = rating.safety.governing();
        let other = second.rating.safety.governing();
        if other.factor / other.needed < own.factor / own.needed {
            margins.push(Margin {
                mode: other.mode,
                name: mode_name(other.mode),
                whose: if other.member == second.idler {
                    "idler"
                } else {
                    "third"
                },
                factor: other.factor,
                needed: other.needed,
            });
        }
    }
    let duty = &drive.load.duty;
    if duty.is_static() {
        return margins;
    }
    let is_after_vdi = RatedBy::Vdi.rates_any(drive);
    let mut modes = vec![Mode::Heat];
    for mode in rating.safety.peak_modes() {
        // With no peak, the root's yield has no gauge, but a soft metal's flank and a plastic's stall have.
        if duty.peak.is_some() || mode == Mode::PeakContact || is_after_vdi {
            modes.push(mode);
        }
    }
    modes.push(Mode::Wear);
    for mode in modes {
        if let Some((member, factor)) = rating.safety.weaker(mode) {
            margins.push(margin(mode, member, factor, 1.0));
        }
    }
    margins
}

/// The lubricant, the temperature, how much it runs, the housing and the life.
fn conditions(design: &Design, Rated { drive, rating, .. }: &Rated) -> Vec<String> {
    if Member::BOTH
        .into_iter()
        .all(|member| vdi::figures(drive, member).is_none())
    {
        return Vec::new();
    }
    let meshing = vdi::Meshing::new(drive, &rating.shape.mesh);
    let system = design.units();
    let degrees = system.number(Dim::Temperature, fahrenheit(meshing.surroundings_celsius()));
    let temperature = Dim::Temperature.unit(system).label(&compact(degrees, 3));
    if drive.load.duty.is_static() {
        return vec!["A brief stall".into(), temperature];
    }
    let lubricant = match meshing.lubricant() {
        Lubricant::Dry => "Dry",
        Lubricant::Grease => "Greased",
        Lubricant::Oil => "Oiled",
    };
    let running = match drive.load.plastics.running_share {
        1.0 => "continuous".into(),
        share => format!("runs {} %", compact(100.0 * share, 3)),
    };
    let life = system.show(Dim::Hours, rounded(drive.hours(), 3));
    vec![
        lubricant.into(),
        temperature,
        running,
        "no housing".into(),
        format!("for {life}"),
    ]
}

/// The counts, the pitch, the quality and the helix.
fn teeth(design: &Design, solved: &Solved) -> Vec<String> {
    let gears = solved.gears();
    let is_helical = gears.basic_rack.is_helical();
    let kind = match gears.gear_type() {
        GearType::External if gears.profile.is_herringbone() => "herringbone",
        GearType::External if is_helical => "helical",
        GearType::External => "teeth",
        GearType::Internal if gears.meshed.is_none() => "teeth in a ring",
        GearType::Rack if gears.meshed.is_none() => "teeth on a rack",
        GearType::Internal => "ring",
        GearType::Rack => "on a rack",
    };
    let mut phrases = vec![
        format!("{} {kind}", teeth_text(&gears)),
        pitch_label(gears.pitch),
    ];
    if let Some(rated) = solved.rated()
        && design.uses(Field::Quality)
    {
        phrases.push(design.method().quality_name(rated.drive.quality));
        // A suggestion that the verdict rests on must be in sight.
        if rated.drive.load.build.crowned && design.method().customs().workmanships.is_some() {
            phrases.push("crowned".into());
        }
    }
    if is_helical {
        let helix = symbol(ResultId::HelixAngle, None, design.method());
        phrases.push(format!("{helix} {}°", compact(gears.profile.helix, 3)));
    }
    phrases
}

/// The centres, the face and the speed.
fn size(design: &Design, solved: &Solved) -> Vec<String> {
    let gears = solved.gears();
    let system = design.units();
    let length = |inches: f64| {
        let number = compact(system.number(Dim::Length, inches), 4);
        Dim::Length.unit(system).label(&number)
    };
    let symbol_of = |id| symbol(id, None, design.method());
    let mut phrases = Vec::new();
    if let Some(meshed) = gears.meshed {
        let id = if design.is_rack() {
            ResultId::PitchDiameter
        } else {
            ResultId::CenterDistance
        };
        let symbol = symbol_of(id);
        let extent = length(gears.pitch.inches(meshed.mesh.extent()));
        phrases.push(format!("{symbol} {extent}"));
    }
    phrases.push(format!(
        "{} {}",
        symbol_of(ResultId::FaceWidth),
        length(gears.face)
    ));
    if let Some(Rated { drive, .. }) = solved.rated()
        && !design.is_static()
    {
        let rpm = if design.is_rack() {
            drive.speeds()[Member::Pinion]
        } else {
            // A cycle is rated at its heaviest step, which may not be the speed that was asked for.
            design
                .output_speed_of(drive.pair.teeth())
                .unwrap_or(drive.output_speed())
        };
        phrases.push(format!("{} rpm", compact(rpm, 4)));
    }
    phrases
}

impl Glance {
    pub fn new(design: &Design, solved: &Solved) -> Self {
        let mut gears = vec![teeth(design, solved), size(design, solved)];
        if let Some(rated) = solved.rated() {
            gears.push(material(design, rated));
        }
        Self {
            verdict: Verdict::of(solved).for_design(design),
            margins: solved.rated().map(margins).unwrap_or_default(),
            gears,
            keywords: keywords::of_solved(design, solved),
            conditions: solved
                .rated()
                .map(|rated| conditions(design, rated))
                .unwrap_or_default(),
        }
    }

    pub fn of_stage(stage: &Stage) -> Self {
        match &stage.kind {
            StageKind::Pair(solved) => Self::new(&stage.design, solved),
            StageKind::Planetary(set) => Self {
                verdict: Verdict::of_stage(stage).for_design(&stage.design),
                ..Self::of_set(set)
            },
        }
    }

    /// The planet has the lower of its two factors in each mode. The verdict is only the sun's mesh's.
    fn of_set(set: &Set) -> Self {
        let [with_sun, with_ring] = set
            .meshes
            .each_ref()
            .map(|mesh| Self::new(&mesh.design, &mesh.solved));
        let mut margins: Vec<Margin> = Vec::new();
        for &margin in with_sun.margins.iter().chain(&with_ring.margins) {
            let is_same = |old: &&mut Margin| old.mode == margin.mode && old.whose == margin.whose;
            match margins.iter_mut().find(is_same) {
                Some(old) => old.factor = old.factor.min(margin.factor),
                None => margins.push(margin),
            }
        }
        let modes: Vec<Mode> = margins.iter().map(|margin| margin.mode).collect();
        margins.sort_by_key(|margin| {
            (
                modes.iter().position(|&mode| mode == margin.mode),
                SetMember::from_word(margin.whose),
            )
        });

        let system = set.design.units();
        let length = |inches: f64| {
            Dim::Length
                .unit(system)
                .label(&compact(system.number(Dim::Length, inches), 4))
        };
        let mut teeth = with_sun.gears[0].clone();
        teeth[0] = format!("{} × {}", counts_text(set.teeth), set.teeth.planets);
        let mut size = vec![
            format!("Ring {}", length(set.outside_diameter())),
            with_sun.gears[1][1].clone(),
        ];
        if let Some(input_speed) = set.design.number(Field::InputSpeed).or(set.input_speed()) {
            size.push(format!("{} rpm", compact(input_speed / set.reduction(), 4)));
        }
        let mut gears = vec![teeth, size];
        gears.extend(with_sun.gears.get(2).cloned());
        if with_ring.gears.get(2) != with_sun.gears.get(2) {
            gears.extend(with_ring.gears.get(2).cloned());
        }
        let keywords = [
            keywords::of_design(&set.design),
            with_sun.keywords,
            with_ring.keywords,
        ]
        .concat();
        let conditions = if with_sun.conditions.is_empty() {
            with_ring.conditions
        } else {
            with_sun.conditions
        };
        Self {
            verdict: with_sun.verdict,
            margins,
            gears,
            conditions,
            keywords,
        }
    }

    /// The governing stage's margins, and a line for each stage.
    pub fn of_train(train: &Train) -> Self {
        let glances: Vec<Self> = train.stages.iter().map(Self::of_stage).collect();
        let mut lines = Vec::new();
        for (number, glance) in (1..).zip(&glances) {
            // The counts and the pitch, and the centres and the face.
            let teeth = &glance.gears[0][..2];
            let size = &glance.gears[1][..2];
            lines.push([&[format!("{number}:")], teeth, size].concat());
        }
        Self {
            verdict: Verdict::of_train(train),
            margins: glances[train.governing()].margins.clone(),
            gears: lines,
            keywords: glances
                .iter()
                .flat_map(|glance| glance.keywords.clone())
                .collect(),
            conditions: glances
                .iter()
                .map(|glance| glance.conditions.clone())
                .find(|phrases| !phrases.is_empty())
                .unwrap_or_default(),
        }
    }

    pub fn of(design: &Design) -> Result<Self, Problem> {
        Ok(match Gearbox::solve(design)? {
            Gearbox::Stage(stage) => Self::of_stage(&stage),
            Gearbox::Train(train) => Self::of_train(&train),
        })
    }

    pub fn status(&self) -> Status {
        let is_ample = self.verdict.is_whole_pass()
            && self
                .margins
                .iter()
                .all(|margin| margin.status() == Status::Pass);
        Status::graded(!self.verdict.fails(), is_ample)
    }

    /// The verdict, which owns up to a thin margin.
    pub fn headline(&self) -> String {
        if self.verdict.is_whole_pass() && self.status() == Status::Warn {
            "PASS, thinly".into()
        } else {
            self.verdict.badge()
        }
    }
}
