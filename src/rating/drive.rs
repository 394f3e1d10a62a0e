//! A pair of gears with a load put on it: all that a rating needs, with nothing left to suggest.

use super::methods::iso::conditions::Surfaces;
use super::rules::PlasticService;
use super::{Duty, Effort, Factors, Loading, Metal, Quality, Shape, Step};
use crate::geometry::GearType;
use crate::geometry::{Member, Pair, Pitch, Profile, Thinning, ToothSystem, each};
use crate::math::Reading;
use crate::units::words;
use std::f64::consts::FRAC_PI_4;
use std::sync::Arc;

words! {
    Mounting { Open = "open", Commercial = "commercial", Precision = "precision", ExtraPrecision = "extra-precision" }
}
words! {
    /// How the teeth were made, for the Lewis method.
    Finish { Cast = "cast", Cut = "cut", Hobbed = "hobbed", Ground = "ground" }
}
words! {
    /// The tolerance on case depth.
    Band { Precision = "precision", Commercial = "commercial" }
}

/// The tool that is taken to have cut the teeth. Its sizes are in modules.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cutter {
    pub addendum: f64,
    pub tip_radius: f64,
}

impl Cutter {
    /// It reproduces AGMA's J at 25°.
    const FOR_25_DEGREES: Self = Self {
        addendum: 1.35,
        tip_radius: 0.27,
    };
    const BLEND_FROM_DEGREES: f64 = 22.0;
    const BLEND_TO_DEGREES: f64 = 22.5;

    /// This cutter for 20° teeth, or the one that reproduces AGMA's J at 25°, whichever is nearer, scaled to the tooth's
    /// depth. From 22° to 22.5° one blends into the other, so that J has no step.
    pub fn adapted(self, pressure_angle: f64, system: ToothSystem) -> Self {
        let degrees = pressure_angle.clamp(Self::BLEND_FROM_DEGREES, Self::BLEND_TO_DEGREES);
        let blend = |at_20: f64, at_25: f64| {
            let rows = Reading {
                from: (Self::BLEND_FROM_DEGREES, at_20),
                to: (Self::BLEND_TO_DEGREES, at_25),
            };
            rows.at(degrees)
        };
        let addendum = blend(self.addendum, Self::FOR_25_DEGREES.addendum);
        let tip_radius = blend(self.tip_radius, Self::FOR_25_DEGREES.tip_radius);
        Self {
            addendum: addendum * system.addendum(),
            tip_radius: tip_radius * system.addendum(),
        }
    }
}

/// How the gears are made and mounted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Build {
    pub mounting: Mounting,
    /// Whether the teeth are barrelled along the face, which keeps the load off their ends.
    pub crowned: bool,
    /// From mid-span, as a share of the bearing span.
    pub pinion_offset: f64,
    /// Whether the mesh is adjusted at assembly, or lapped.
    pub adjusted: bool,
    pub loading: Loading,
    /// In modules. It sets J alone.
    pub cutter_addendum: f64,
    /// Whether that is the user's, and not the one that reproduces the book's chart.
    pub is_cutter_given: bool,
    pub finish: Finish,
    /// Of the pinion's flanks, in µin.
    pub roughness: Option<f64>,
    pub surfaces: Surfaces,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ServiceLife {
    Hours(f64),
    PinionCycles(f64),
}

/// What the gears must carry, and the conditions that they do it in. It holds for any size and material.
#[derive(Clone, Debug, PartialEq)]
pub struct Load {
    /// Of a duty cycle, the heaviest step.
    pub duty: Duty,
    pub cycle: Option<Arc<[Step]>>,
    pub build: Build,
    /// Whether each member passes the load on to a third gear, so that its teeth bend both ways.
    pub idlers: [bool; 2],
    /// Whether the load acts in both directions.
    pub reverses: bool,
    /// The teeth of the idler's other mate.
    pub third_gear: Option<u32>,
    /// How many mates each member meets in a turn, on the same flank.
    pub mates: [f64; 2],
    /// Kγ, in a planetary set, and else 1. The duty includes it.
    pub mesh_load: f64,
    /// In a planetary set, once both of its meshes are settled.
    pub other_mesh: Option<Arc<OtherMesh>>,
    pub life: ServiceLife,
    /// The share of such gears that must last the life.
    pub reliability: f64,
    /// What the safety factors in fatigue must reach.
    pub service_factor: f64,
    /// Whether the life factors take the lower lines of their charts, which are for critical service.
    pub critical: bool,
    /// Of the oil, or of the air around a plastic, in °F.
    pub oil_fahrenheit: Option<f64>,
    pub plastics: PlasticService,
    pub overrides: Factors,
}

impl Load {
    pub fn bends_both_ways(&self, member: Member) -> bool {
        self.idlers[member] || self.reverses
    }

    /// The idler that the third gear meshes with. Of two idlers it is the gear.
    pub fn idler_with_third_gear(&self) -> Option<Member> {
        self.third_gear?;
        Member::BOTH
            .into_iter()
            .rfind(|&member| self.idlers[member])
    }

    /// A steady load is a cycle of one step.
    pub fn steps(&self) -> &[Step] {
        self.cycle.as_deref().unwrap_or(&[Step {
            torque: 1.0,
            speed: 1.0,
            time: 1.0,
        }])
    }

    pub fn is_steady(&self) -> bool {
        self.steps().len() == 1
    }

    /// Over the life, as a share of the duty's own speed.
    pub fn mean_speed(&self) -> f64 {
        self.steps().iter().map(|step| step.speed * step.time).sum()
    }

    /// As a share of the duty's own speed.
    pub fn top_speed(&self) -> f64 {
        self.steps()
            .iter()
            .map(|step| step.speed)
            .fold(0.0, f64::max)
    }

    /// The heaviest step with no other, for just as long as it runs. No gears do worse under this than under the cycle.
    pub fn heaviest_step_alone(&self) -> Self {
        let is_heaviest = |step: &&Step| step.torque == 1.0 && step.speed == 1.0;
        let heaviest = self.steps().iter().find(is_heaviest);
        let time = heaviest.map_or(0.0, |step| step.time);
        let life = match self.life {
            ServiceLife::Hours(hours) => ServiceLife::Hours(hours * time),
            ServiceLife::PinionCycles(cycles) => {
                ServiceLife::PinionCycles(cycles * time / self.mean_speed())
            }
        };
        Self {
            cycle: None,
            other_mesh: self.other_mesh.clone(),
            life,
            ..*self
        }
    }

    /// 1 hp into a reducer, in the conditions that the books' charts are drawn for.
    pub fn reference(input_speed: f64) -> Self {
        Self {
            duty: Duty::steady(Effort::Power(1.0), input_speed),
            cycle: None,
            build: Build {
                mounting: Mounting::Commercial,
                crowned: false,
                pinion_offset: 0.0,
                adjusted: false,
                loading: Loading::Hpstc,
                cutter_addendum: 1.4,
                is_cutter_given: false,
                finish: Finish::Cut,
                roughness: None,
                surfaces: Surfaces::USUAL,
            },
            idlers: [false; 2],
            reverses: false,
            third_gear: None,
            mates: [1.0; 2],
            mesh_load: 1.0,
            other_mesh: None,
            life: ServiceLife::Hours(20_000.0),
            reliability: 0.99,
            service_factor: 1.0,
            critical: false,
            oil_fahrenheit: None,
            plastics: PlasticService::USUAL,
            overrides: Factors::default(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Drive {
    pub pair: Pair,
    pub load: Load,
    pub quality: Quality,
    pub metals: [Metal; 2],
}

/// A planet's other mesh. It is under the design's own load, and knows of no other mesh itself.
#[derive(Debug, PartialEq)]
pub struct OtherMesh {
    pub drive: Drive,
    pub shape: Shape,
    /// Which of its members the planet is.
    pub planet: Member,
}

impl Drive {
    /// Standard 20° teeth of quality A10, under the reference load.
    pub fn reference(pitch: Pitch, teeth: [u32; 2], speed: f64, metal: Metal) -> Self {
        let profile = Profile {
            pressure_angle: 20.0,
            helix: 0.0,
            herringbone: None,
            system: ToothSystem::FullDepth,
            dedendum: None,
            thinning: Thinning::Modules(0.024),
            tip_radius: 0.35,
        };
        Self {
            pair: Pair::standard(pitch, profile, teeth),
            load: Load::reference(speed),
            quality: Quality(10),
            metals: [metal; 2],
        }
    }

    /// In rpm.
    pub fn speeds(&self) -> [f64; 2] {
        self.load.duty.speeds(&self.pair)
    }

    /// The design life. It is 0 for gears that stand still.
    pub fn hours(&self) -> f64 {
        if self.load.duty.is_static() {
            return 0.0;
        }
        match self.load.life {
            ServiceLife::Hours(hours) => hours,
            ServiceLife::PinionCycles(cycles) => cycles / self.cycles_an_hour()[Member::Pinion],
        }
    }

    /// Each tooth's load cycles a minute, with one mate and at the duty's own speed. A rack's tooth is loaded once a stroke, and
    /// so is its pinion's if a stroke is less than a turn.
    pub fn cycle_rates(&self) -> [f64; 2] {
        let speeds = self.speeds();
        if !self.pair.has_rack() {
            return speeds;
        }
        let strokes = speeds[Member::Pinion] * self.pair.travel() / self.pair.stroke();
        [strokes.max(speeds[Member::Pinion]), strokes]
    }

    /// 60 n q, for q mates a turn.
    pub fn cycles_an_hour(&self) -> [f64; 2] {
        let rates = self.cycle_rates();
        let mean_speed = self.load.mean_speed();
        each(|m| 60.0 * rates[m] * self.load.mates[m] * mean_speed)
    }

    /// In rpm.
    pub fn output_speed(&self) -> f64 {
        self.speeds()[self.load.duty.input.mate()]
    }

    /// In lb, taking each member as a cylinder of its pitch diameter, less its bore.
    pub fn mass(&self) -> f64 {
        mass(&self.pair, self.metals.map(|metal| metal.elastic.density))
    }

    /// In lb: the part of the mass that stays the same whatever the face.
    pub fn mass_in_gap(&self) -> f64 {
        mass_in_gap(&self.pair, self.metals.map(|metal| metal.elastic.density))
    }
}

/// In lb, for densities in lb/in³. A ring runs from its pitch circle to its rim, and a rack from its pitch line to its back,
/// for the length of its stroke.
pub fn mass(pair: &Pair, densities: [f64; 2]) -> f64 {
    // Each area is over π/4, so that a circle's is the square of its diameter.
    let bore = |m: Member| {
        pair.blanks[m]
            .bore
            .map_or(0.0, |bore| bore.equivalent_diameter())
    };
    let disc = |m: Member| pair.pitch_diameter(m).powi(2) - bore(m).powi(2);
    let gear_area = if pair.has_rack() {
        pair.stroke() * pair.backing() / FRAC_PI_4
    } else if let Some(outside) = pair.ring_diameter() {
        outside.powi(2) - disc(Member::Gear)
    } else {
        disc(Member::Gear)
    };
    let [pinion_density, gear_density] = densities;
    let toothed =
        FRAC_PI_4 * pair.face * (disc(Member::Pinion) * pinion_density + gear_area * gear_density);
    toothed + mass_in_gap(pair, densities)
}

/// In lb: what lies between a herringbone's helices, where the teeth are cut away to their roots.
fn mass_in_gap(pair: &Pair, densities: [f64; 2]) -> f64 {
    if pair.profile.gap() == 0.0 {
        return 0.0;
    }
    let area = |member: Member| {
        let tooth = pair.tooth(member);
        let root = pair.pitch.inches(2.0 * tooth.root_radius.abs());
        let bore = pair.blanks[member]
            .bore
            .map_or(0.0, |bore| bore.equivalent_diameter());
        match tooth.gear_type() {
            GearType::External => FRAC_PI_4 * (root.powi(2) - bore.powi(2)),
            GearType::Internal => {
                FRAC_PI_4 * ((root + 2.0 * pair.backing()).powi(2) - root.powi(2))
            }
            GearType::Rack => pair.stroke() * pair.rim(member).unwrap_or(0.0),
        }
    };
    let [pinion, gear] = each(|member| area(member) * densities[member]);
    pair.profile.gap() * (pinion + gear)
}
