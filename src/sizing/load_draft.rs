//! A design's load and conditions as the rating takes them.

use super::draft::{cutter, profile};
use super::duty::{cycle, duty};
use super::{Draft, MaterialChoice, MemberMaterial, faces, material_choice};
use crate::design::{Design, Field, Problem, Value};
use crate::geometry::{Member, Mesh, Pair, Pitch, each};
use crate::rating::{Build, Drive, Factors, Load, Method, Quality, ServiceLife, pitch_chart};
use crate::rating::{PlasticService, Surfaces};
use crate::units::{Dim, System};

/// The chart is for spur teeth. A helical face is about twice as wide, so we credit it with twice the load.
const HELICAL_GAIN: f64 = 2.0;
/// The pinion that a first pitch is reckoned for, where the power depends on it.
const TYPICAL_PINION: u32 = 18;
const TEXTBOOK_PLASTICS_ARE_SPUR: &str = "Mott's method for plastics, which a phenolic or an allowable of your own takes too, \
    does not apply to helical teeth: make them spur, or take another material";

/// The load, with the quality and the materials as far as they are chosen.
#[derive(Clone)]
pub struct LoadDraft {
    pub method: Method,
    pub load: Load,
    pub quality: Option<Quality>,
    /// The coarsest that an open quality may be, in a method that asks more of it than the speed does.
    pub class_tried: Option<Quality>,
    pub materials: [MaterialChoice; 2],
}

fn third_gear(design: &Design) -> Result<Option<u32>, Problem> {
    let Some(teeth) = design.number(Field::ThirdGear) else {
        return Ok(None);
    };
    if Member::BOTH
        .into_iter()
        .all(|member| !design.flag(Field::Idler(member)))
    {
        return Err(Problem::missing(
            Field::Idler(Member::Gear),
            "the idler that the third gear meshes with",
        ));
    }
    let is_at_output = |field: Field| matches!(design.get(field), Some(Value::AtOutput(_)));
    if Field::LOADS.into_iter().any(is_at_output)
        || design.cycle().iter().any(|step| step.is_at_output)
    {
        return Err(Problem::at(
            Field::ThirdGear,
            "an idler carries no output torque: give the load at the input, or at the teeth",
        ));
    }
    Ok(Some(teeth as u32))
}

/// The chosen life, or else as long as the steps of the cycle take, or else the usual one.
fn life(design: &Design) -> ServiceLife {
    match design.quantity(Field::Life) {
        Some(life) if life.unit.dim == Dim::Cycles => ServiceLife::PinionCycles(life.internal()),
        Some(life) => ServiceLife::Hours(life.internal()),
        None => {
            let usual = design.number_or_usual(Field::Life);
            ServiceLife::Hours(design.cycle_hours().unwrap_or(usual))
        }
    }
}

fn surfaces(design: &Design) -> Surfaces {
    let microns = |field| Some(System::Si.number(Dim::Roughness, design.number(field)?));
    let usual = Surfaces::USUAL;
    Surfaces {
        flank_roughness: microns(Field::FlankRoughness),
        root_roughness: microns(Field::RootRoughness).unwrap_or(usual.root_roughness),
        tip_relief: microns(Field::TipRelief).unwrap_or(usual.tip_relief),
        viscosity: design.number_or_usual(Field::Oil),
    }
}

fn load(design: &Design) -> Result<Load, Problem> {
    let number = |field| design.number(field);
    let mut overrides = Factors::default();
    for (field, value) in design.choices() {
        if let (Field::Override(own, factor, member), Value::Quantity(quantity)) = (field, value)
            && own == design.method()
        {
            overrides.set(factor, member, quantity.internal());
        }
    }
    Ok(Load {
        duty: duty(design)?,
        cycle: cycle(design)?,
        build: Build {
            mounting: design.word_or_usual(Field::Mounting),
            crowned: design.flag(Field::Crowned),
            pinion_offset: design.number_or_usual(Field::Offset),
            adjusted: design.flag(Field::Adjusted),
            loading: design.word_or_usual(Field::Loading),
            cutter_addendum: number(Field::ToolAddendum).unwrap_or(cutter(design).addendum),
            is_cutter_given: design.is_chosen(Field::ToolAddendum),
            finish: design.word_or_usual(Field::Finish),
            roughness: number(Field::Roughness),
            surfaces: surfaces(design),
        },
        reverses: design.flag(Field::Reversing),
        idlers: each(|member| design.flag(Field::Idler(member))),
        third_gear: third_gear(design)?,
        mates: each(|member| design.number_or_usual(Field::Mates(member))),
        mesh_load: number(Field::MeshLoad).unwrap_or(1.0),
        other_mesh: None,
        life: life(design),
        reliability: design.number_or_usual(Field::Reliability),
        service_factor: if design.is_static() {
            1.0
        } else {
            design.number_or_usual(Field::ServiceFactor)
        },
        critical: design.flag(Field::Critical),
        oil_fahrenheit: number(Field::Temperature),
        plastics: PlasticService {
            method: design.word_or_usual(Field::PlasticMethod),
            lubricant: design.word_or_usual(Field::Lubricant),
            running_share: design.number_or_usual(Field::RunningShare),
        },
        overrides,
    })
}

impl LoadDraft {
    pub fn of(design: &Design) -> Result<Self, Problem> {
        let load = load(design)?;
        if profile(design).tip_radius >= load.build.cutter_addendum {
            return Err(Problem::at(
                Field::ToolRadius,
                "the cutter's tip radius must be less than its addendum",
            ));
        }
        for member in Member::BOTH {
            material_choice::check_name(design, member)?;
        }
        let materials = each(|member| MaterialChoice::of(design, member));
        for choice in &materials {
            choice.check_is_covered()?;
        }
        if design.is_helical() && design.method().conventions().helical.is_none() {
            let method = design.method().name();
            return Err(Problem::with_way_out(
                Field::Method,
                format!("the {method} method does not apply to helical teeth"),
                "take another, or a helix angle of 0",
            ));
        }
        let is_by_textbook =
            |choice: &MaterialChoice| choice.is_textbook_plastic(load.plastics.method);
        if design.is_helical() && materials.iter().any(is_by_textbook) {
            return Err(Problem::at(Field::Helix, TEXTBOOK_PLASTICS_ARE_SPUR));
        }
        let quality = design.get(Field::Quality).and_then(Value::as_quality);
        Ok(Self {
            method: design.method(),
            load,
            quality,
            class_tried: design
                .method()
                .customs()
                .workmanships
                .map(|workmanships| workmanships.usual_class),
            materials,
        })
    }

    /// The finest pitch of Mott's chart that carries the design power at this gear ratio, or else the coarsest. For a peak
    /// alone, the finest that bears it.
    pub fn chart_pitch(&self, draft: &Draft) -> Pitch {
        // A rack has no ratio, and any serves here: it neither drives nor takes a torque, so its diameter is never read.
        let ratio = draft.ratio.unwrap_or(1.0);
        let duty = &self.load.duty;
        let pinion = f64::from(draft.teeth[Member::Pinion].unwrap_or(TYPICAL_PINION));
        let gain = if faces::is_sized_by_overlap(&draft.profile) {
            HELICAL_GAIN
        } else {
            1.0
        };
        let carries = |pitch: &Pitch| {
            let diameters = [pinion, pinion * ratio]
                .map(|teeth| pitch.inches(teeth) / draft.profile.helix_cos());
            if duty.is_static() {
                return pitch_chart::bears(*pitch, duty.force(duty.effort, diameters) / gain);
            }
            let power = duty.power(diameters) / gain;
            let speed = duty.pinion_speed(diameters[Member::Pinion], ratio);
            pitch_chart::power(*pitch, speed) >= self.method.overload(&self.load) * power
        };
        let pitches = || pitch_chart::pitches(draft.system);
        pitches()
            .find(carries)
            .or_else(|| pitches().last())
            .unwrap_or(Pitch::Module(1.0))
    }

    /// The load on a pair of these materials, in the chosen quality or else the one for its speed.
    pub fn drive(&self, pair: Pair, mesh: &Mesh, materials: &[MemberMaterial; 2]) -> Drive {
        Drive {
            pair,
            load: self.load.clone(),
            quality: self.quality_for(&pair, mesh),
            metals: MemberMaterial::metals(materials),
        }
    }

    pub fn quality_for(&self, pair: &Pair, mesh: &Mesh) -> Quality {
        if let Some(chosen) = self.quality {
            return chosen;
        }
        let velocity = self.load.duty.velocity(pair.diameters(mesh)) * self.load.top_speed();
        let for_speed = Quality::for_speed(velocity);
        self.class_tried
            .map_or(for_speed, |class| class.min(for_speed))
    }
}
