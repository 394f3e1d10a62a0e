//! Figures and names, as every output writes them.

use crate::design::{Design, Field, Value};
use crate::geometry::{Gears, Member};
use crate::math::at_least;
use crate::rating::Mode;
use crate::sizing::{MaterialChoice, MemberMaterial};
use crate::units::compact;
use crate::units::{round_down, round_up};

/// A safety factor to two decimals, rounded down if rounding would hide that it falls short.
pub fn factor_text(factor: f64, required: f64) -> String {
    let hides_failure = !at_least(factor, required) && (factor * 100.0).round() / 100.0 >= required;
    match factor {
        1000.0.. => compact(factor, 2).replace("e+", "e"),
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
    }
}

/// "3 hp, 1750 rpm → 460..465 rpm", as far as it has been given.
pub fn duty_line(design: &Design) -> String {
    if design.is_geometry_alone() {
        return sizes_line(design);
    }
    let show = |field| {
        design
            .chosen(field)
            .map(|value: &Value| value.show(design.units(), design.method()))
    };
    let teeth = || {
        Some(format!(
            "{}/{} teeth",
            show(Field::Teeth(Member::Pinion))?,
            show(Field::Teeth(Member::Gear))?
        ))
    };
    let speeds = match (
        show(Field::InputSpeed),
        show(Field::OutputSpeed).or_else(teeth),
    ) {
        (Some(input), Some(output)) if output.ends_with("rpm") => {
            Some(format!("{} → {output}", input.replace(" rpm", "")))
        }
        (Some(input), Some(output)) => Some(format!("{input}, {output}")),
        (None, output) if !design.is_chosen(Field::Power) || design.is_rack() => output,
        (input, _) => input,
    };
    let peak = show(Field::Peak).map(|peak| format!("peak {peak}"));
    let load = show(Field::Cycle)
        .map(|steps| format!("a cycle of {steps}"))
        .or(show(Field::Power));
    let stages = design
        .is_train()
        .then(|| format!("{} stages", design.stage_count()));
    load.into_iter()
        .chain(speeds)
        .chain(peak)
        .chain(stages)
        .collect::<Vec<String>>()
        .join(", ")
}

/// "No load, m 2, 24/48 teeth", as far as it has been given.
fn sizes_line(design: &Design) -> String {
    let show = |field| {
        design
            .chosen(field)
            .map(|value: &Value| value.show(design.units(), design.method()))
    };
    let counts: Vec<String> = Member::BOTH
        .into_iter()
        .filter_map(|member| show(Field::Teeth(member)))
        .collect();
    let teeth = (!counts.is_empty()).then(|| format!("{} teeth", counts.join("/")));
    ["No load".into()]
        .into_iter()
        .chain(show(Field::Pitch))
        .chain(teeth)
        .collect::<Vec<String>>()
        .join(", ")
}

pub fn material_name(design: &Design, materials: &[MemberMaterial; 2], member: Member) -> String {
    name_of(design, &materials[member], member)
}

pub fn name_of(design: &Design, material: &MemberMaterial, member: Member) -> String {
    let named = if MaterialChoice::of(design, member).follows() {
        Member::Pinion
    } else {
        member
    };
    match (design.text(Field::OwnName(named)), material.name()) {
        ("", Some(name)) => name,
        ("", None) => material
            .metal
            .brinell
            .map_or("Own material".into(), |hardness| {
                format!("Soft metal {hardness} HB")
            }),
        (own, Some(name)) if !material.is_called(own) => format!("{own} (rated as {name})"),
        (own, _) => own.into(),
    }
}

/// "18/68", or "18" for one gear or a rack's pinion.
pub fn teeth_text(gears: &Gears) -> String {
    gears
        .wheels()
        .iter()
        .map(|tooth| tooth.count.to_string())
        .collect::<Vec<String>>()
        .join("/")
}

/// What the gears are, as "helical gear pair".
pub fn kind_name(gears: &Gears) -> String {
    let members = ["gear pair", "pinion and ring", "rack and pinion"][gears.gear_type() as usize];
    format!(
        "{} {}",
        if gears.rack.is_helical() {
            "helical"
        } else {
            "spur"
        },
        if gears.meshed.is_some() {
            members
        } else {
            "gear"
        }
    )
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
