//! A design in a few figures, for the summary and the home screen. It needs no rows, so it is quick.

use super::{Verdict, material_name, mode_name, teeth_text};
use crate::design::{Design, Field, Problem, pitch_label};
use crate::geometry::{Member, Status};
use crate::math::at_least;
use crate::rating::Mode;
use crate::rating::material::yielding;
use crate::sizing::train::Train;
use crate::sizing::{Rated, Solved, THIN, solve};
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
}

fn material(design: &Design, rated: &Rated) -> Vec<String> {
    let [pinion, gear] = Member::BOTH.map(|member| material_name(design, &rated.materials, member));
    let metal = &rated.materials[Member::Pinion].metal;
    let condition = match (metal.through_hardness(), metal.treatment) {
        (Some(hardness), _) => format!("{} HB", compact(hardness, 4)),
        (None, Some(treatment)) => treatment.word().into(),
        (None, None) => String::new(),
    };
    if pinion != gear {
        vec![format!("{pinion} on {gear}").replace("Steel ", "")]
    } else if pinion.to_lowercase().contains(&condition.to_lowercase()) {
        vec![pinion]
    } else {
        vec![pinion, condition]
    }
}

/// Those that the design is sized by. A peak on top of a running load adds its weaker member's.
fn margins(Rated { drive, rating, .. }: &Rated) -> Vec<Margin> {
    let (safety, duty) = (&rating.safety, &drive.load.duty);
    // A plastic does not yield as a metal does: its peak is held to its allowable.
    let name = |mode: Mode, member: Member| {
        if mode == Mode::Yield && drive.metals[member].plastic.is_some() {
            "peak"
        } else {
            mode_name(mode)
        }
    };
    let margin = |needed: f64| {
        move |(mode, member, factor)| Margin {
            mode,
            name: name(mode, member),
            whose: rating.gears(drive).noun(member),
            factor,
            needed,
        }
    };
    let weaker = |mode: Mode| {
        safety
            .weaker(mode)
            .map(|(member, factor)| (mode, member, factor))
    };
    // With no peak, the root's yield has no gauge, but a soft metal's flank has.
    let has_gauge =
        |mode: &Mode| !duty.is_static() && (duty.peak.is_some() || *mode == Mode::PeakContact);
    let at_peak = safety
        .peak_modes()
        .into_iter()
        .filter(has_gauge)
        .filter_map(weaker);
    safety
        .all()
        .map(margin(drive.load.service_factor))
        .chain(at_peak.map(margin(1.0)))
        .collect()
}

impl Glance {
    pub fn new(design: &Design, solved: &Solved) -> Self {
        let (gears, system, rated) = (solved.gears(), design.units(), solved.rated());
        let length = |name: &str, inches: f64| {
            format!(
                "{name} {}",
                Dim::Length
                    .unit(system)
                    .label(&compact(system.number(Dim::Length, inches), 4))
            )
        };
        let quality = rated
            .filter(|_| design.uses(Field::Quality))
            .map(|rated| rated.drive.quality);
        let quality = quality.map(|quality| design.method().quality_name(quality));
        let helix = gears
            .rack
            .is_helical()
            .then(|| format!("ψ {}°", compact(gears.profile.helix, 3)));
        let kind = [
            if helix.is_some() { "helical" } else { "teeth" },
            "ring",
            "on a rack",
        ][gears.gear_type() as usize];
        let counts = format!("{} {kind}", teeth_text(&gears));
        let teeth = [counts, pitch_label(gears.pitch)]
            .into_iter()
            .chain(quality)
            .chain(helix);
        let centers = gears.meshed.map(|meshed| {
            length(
                if design.is_rack() { "D" } else { "C" },
                gears.pitch.inches(meshed.mesh.extent()),
            )
        });
        // A cycle is rated at its heaviest step, which may not be the speed that was asked for.
        let speed = rated
            .filter(|_| !design.is_static())
            .map(|Rated { drive, .. }| {
                if design.is_rack() {
                    drive.speeds()[0]
                } else {
                    design
                        .output_speed_of(drive.pair.teeth())
                        .unwrap_or(drive.output_speed())
                }
            });
        let speed = speed.map(|speed| format!("{} rpm", compact(speed, 4)));
        let size = centers
            .into_iter()
            .chain([length("F", gears.face)])
            .chain(speed);
        Self {
            verdict: Verdict::of(solved).for_design(design),
            margins: rated.map(margins).unwrap_or_default(),
            gears: [teeth.collect(), size.collect()]
                .into_iter()
                .chain(rated.map(|rated| material(design, rated)))
                .collect(),
        }
    }

    /// The governing stage's margins, and a line for each stage.
    pub fn of_train(train: &Train) -> Self {
        let glances: Vec<Self> = train
            .stages
            .iter()
            .map(|stage| Self::new(&stage.design, &stage.solved))
            .collect();
        let line = |(number, glance): (usize, &Self)| {
            [
                &[format!("{number}:")],
                &glance.gears[0][..2],
                &glance.gears[1][..2],
            ]
            .concat()
        };
        Self {
            verdict: Verdict::of_train(train),
            margins: glances[train.governing()].margins.clone(),
            gears: (1..).zip(&glances).map(line).collect(),
        }
    }

    pub fn of(design: &Design) -> Result<Self, Problem> {
        match design.is_train() {
            true => Train::solve(design).map(|train| Self::of_train(&train)),
            false => solve(design).map(|solved| Self::new(design, &solved)),
        }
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
