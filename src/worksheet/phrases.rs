//! Figures and names, as every output writes them.

use crate::catalog::EstimatedMachine;
use crate::design::{Design, Field, OutputSpeed, Value};
use crate::geometry::Overall;
use crate::geometry::planetary::SetTeeth;
use crate::geometry::{GearType, Gears, Member};
use crate::math::at_least;
use crate::rating::{Drive, Mode, RatedBy};
use crate::sizing::{MaterialChoice, MemberMaterial};
use crate::units::System;
use crate::units::Word;
use crate::units::text;
use crate::units::{Dim, compact, round_down, round_up};

/// The contact ratio is given to three decimals, so one as cut that is less by under this is not told apart.
pub const LEAST_SHOWN_LOSS_OF_CONTACT: f64 = 0.001;

/// A safety factor to two decimals, rounded down if rounding would hide that it falls short.
pub fn factor_text(factor: f64, required: f64) -> String {
    let hides_failure = !at_least(factor, required) && (factor * 100.0).round() / 100.0 >= required;
    match factor {
        1000.0.. => compact(factor, 2),
        100.0.. => format!("{factor:.0}"),
        _ if hides_failure => format!("{:.2}", (factor * 100.0).floor() / 100.0),
        _ => format!("{factor:.2}"),
    }
}

pub fn mode_name(mode: Mode) -> &'static str {
    match mode {
        Mode::Bending => "bending",
        Mode::Contact => "pitting",
        Mode::Yield => "yield",
        Mode::PeakBending => "rupture",
        Mode::PeakContact => "denting",
        Mode::Heat => "heat",
        Mode::Wear => "wear",
    }
}

/// The same for one member. What a metal has in yield, a plastic has in a stall.
pub fn member_mode_name(drive: &Drive, mode: Mode, member: Member) -> &'static str {
    if mode == Mode::Yield && RatedBy::of(drive, member) == RatedBy::Vdi {
        return "stall";
    }
    mode_name(mode)
}

/// "3 hp, 1750 → 460..465 rpm", as far as it has been given.
pub fn duty_line(design: &Design) -> String {
    if design.is_geometry_alone() {
        return sizes_line(design);
    }
    let mut parts = Vec::new();
    match shown(design, Field::Cycle) {
        Some(steps) => parts.push(format!("a cycle of {steps}")),
        None => parts.extend(shown(design, Field::Power)),
    }
    parts.extend(speeds(design));
    if let Some(peak) = shown(design, Field::Peak) {
        parts.push(format!("peak {peak}"));
    }
    let kind = if design.has_parallel_stage() {
        ""
    } else {
        " planetary"
    };
    if design.is_train() {
        parts.push(format!("{}{kind} stages", design.stage_count()));
    } else if design.is_planetary() {
        parts.push("planetary".into());
    }
    parts.join(", ")
}

/// Says that a machine's shock is not the book's, and what it rests on.
pub fn estimated_shock(machine: &EstimatedMachine) -> String {
    let shock = text::capitalized(machine.shock.word());
    format!("{shock} shock is our estimate. {}", machine.grounds)
}

/// A field's value, if it was chosen.
fn shown(design: &Design, field: Field) -> Option<String> {
    Some(design.chosen(field)?.show(design.units(), design.method()))
}

fn speeds(design: &Design) -> Option<String> {
    let output = shown(design, Field::OutputSpeed).or_else(|| chosen_teeth(design));
    let Some(input) = shown(design, Field::InputSpeed) else {
        // A power needs its input speed first, except on a rack, whose own speed will do.
        let awaits_input = design.is_chosen(Field::Power) && !design.is_rack();
        return if awaits_input { None } else { output };
    };
    let Some(output) = output else {
        return Some(input);
    };
    let is_output_in_rpm = matches!(
        design.chosen(Field::OutputSpeed),
        Some(Value::Speed(
            OutputSpeed::About(_) | OutputSpeed::Between(..)
        ))
    );
    if !is_output_in_rpm {
        return Some(format!("{input}, {output}"));
    }
    match design.chosen(Field::InputSpeed) {
        // One "rpm" serves both.
        Some(Value::Quantity(speed)) if speed.unit == Dim::Speed.unit(design.units()) => {
            Some(format!("{} → {output}", compact(speed.number, 7)))
        }
        _ => Some(format!("{input} → {output}")),
    }
}

fn chosen_teeth(design: &Design) -> Option<String> {
    let pinion = shown(design, Field::Teeth(Member::Pinion))?;
    let gear = shown(design, Field::Teeth(Member::Gear))?;
    Some(format!("{pinion}/{gear} teeth"))
}

/// "No load, m 2, 24/48 teeth", as far as it has been given.
fn sizes_line(design: &Design) -> String {
    let mut parts = vec!["No load".to_owned()];
    parts.extend(shown(design, Field::Pitch));
    if design.has_planetary_stage() {
        parts.push("planetary".into());
    }
    if design.lacks_a_pinion() {
        parts.push(design.gear_type().noun().into());
        parts.extend(shown(design, Field::RackLength));
    }
    let counts: Vec<String> = Member::BOTH
        .into_iter()
        .filter_map(|member| shown(design, Field::Teeth(member)))
        .collect();
    if !counts.is_empty() {
        parts.push(format!("{} teeth", counts.join("/")));
    }
    parts.join(", ")
}

/// The member whose fields describe this one's material. A gear with none of its own takes the pinion's.
pub fn material_owner(design: &Design, member: Member) -> Member {
    if MaterialChoice::of(design, member).follows() {
        Member::Pinion
    } else {
        member
    }
}

pub fn material_name(design: &Design, materials: &[MemberMaterial; 2], member: Member) -> String {
    name_of(design, &materials[member], member)
}

pub fn name_of(design: &Design, material: &MemberMaterial, member: Member) -> String {
    let name = MaterialName::new(design, material, member, material.name());
    match (name.typed, name.ours) {
        (Some(typed), Some(ours)) => format!("{typed} {ours}"),
        (Some(typed), None) => typed.into(),
        (None, ours) => ours.unwrap_or_default(),
    }
}

/// A material's name in two parts, of which it has at least one.
pub(super) struct MaterialName<'a> {
    /// What the user calls it.
    pub typed: Option<&'a str>,
    /// What the program calls it, or adds to the user's name.
    pub ours: Option<String>,
}

impl<'a> MaterialName<'a> {
    /// `rated_as` is the material's own name, in full or in brief.
    pub fn new(
        design: &'a Design,
        material: &MemberMaterial,
        member: Member,
        rated_as: Option<String>,
    ) -> Self {
        let typed = design.text(Field::OwnName(material_owner(design, member)));
        if typed.is_empty() {
            let ours = match (rated_as, material.metal.brinell) {
                (Some(name), _) => name,
                (None, Some(hardness)) => format!("Soft metal {hardness} HB"),
                (None, None) => "Own material".into(),
            };
            return Self {
                typed: None,
                ours: Some(ours),
            };
        }
        let ours = match rated_as {
            Some(name) if !material.is_called(typed) => Some(format!("(rated as {name})")),
            _ => None,
        };
        Self {
            typed: Some(typed),
            ours,
        }
    }
}

/// "18/68", or "18" for one gear or a rack's pinion.
pub fn teeth_text(gears: &Gears) -> String {
    if let Some(teeth) = gears.lone_body.and_then(|body| body.rack_teeth) {
        return teeth.to_string();
    }
    gears
        .wheels()
        .iter()
        .map(|tooth| tooth.count().to_string())
        .collect::<Vec<String>>()
        .join("/")
}

fn kind_of_teeth(gears: &Gears) -> &'static str {
    if gears.profile.is_herringbone() {
        "herringbone"
    } else if gears.basic_rack.is_helical() {
        "helical"
    } else {
        "spur"
    }
}

/// "helical planetary set", from either of its meshes.
pub fn set_kind_name(gears: &Gears) -> String {
    format!("{} planetary set", kind_of_teeth(gears))
}

/// What the gears are, as "helical gear pair".
pub fn kind_name(gears: &Gears) -> String {
    let teeth = kind_of_teeth(gears);
    let members = match gears.gear_type() {
        alone if gears.meshed.is_none() => alone.noun(),
        GearType::External => "gear pair",
        GearType::Internal => "pinion and ring",
        GearType::Rack => "rack and pinion",
    };
    format!("{teeth} {members}")
}

/// What a pair's size is judged by, as a column's title.
pub fn extent_title(design: &Design) -> &'static str {
    if design.is_rack() {
        "Pinion"
    } else {
        "Centres"
    }
}

/// A member, as a heading.
pub fn member_title(gears: &Gears, member: Member) -> &'static str {
    if let Some(seat) = gears.seat() {
        return seat.in_set(member).title();
    }
    match member {
        Member::Pinion if gears.meshed.is_some() => "Pinion",
        _ => gears.gear_type().title(),
    }
}

/// A figure that is held to a range. One outside it is rounded away from it, so that it never reads as the limit.
pub fn against_range(value: f64, (low, high): (f64, f64), figures: i32) -> String {
    let rounded = if value < low {
        round_down(value, figures)
    } else if value > high {
        round_up(value, figures)
    } else {
        value
    };
    compact(rounded, figures as usize)
}

/// "7.333 × 5.833 × 1 in": the length, the height and the width.
pub fn overall_text(overall: Overall, system: System) -> String {
    let sizes = [overall.length, overall.height, overall.width];
    let figures = sizes.map(|inches| compact(system.number(Dim::Length, inches), 4));
    Dim::Length.unit(system).label(&figures.join(" × "))
}

/// "18/27/72": the sun's, a planet's and the ring's.
pub fn counts_text(teeth: SetTeeth) -> String {
    format!("{}/{}/{}", teeth.sun, teeth.planet, teeth.ring)
}
