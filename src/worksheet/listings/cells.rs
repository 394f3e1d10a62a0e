//! What several tables say of a design.

use crate::catalog::Treatment;
use crate::design::{Design, Field};
use crate::geometry::{Member, Status};
use crate::rating::checks::Check;
use crate::rating::{Drive, Metal, Mode, Safety};
use crate::sizing::MemberMaterial;
use crate::units::{compact, text};
use crate::worksheet::findings::names::brief;
use crate::worksheet::{factor_text, material_name, mode_name};

/// The lower of the two members' safety factors, for the root and for the flank.
pub fn lowest_factors(drive: &Drive, safety: &Safety) -> [String; 2] {
    safety.modes().map(
        |mode| match Member::BOTH.map(|member| safety.get(mode, member)) {
            [Some(pinion), Some(gear)] => factor_text(pinion.min(gear), drive.load.service_factor),
            _ => "-".into(),
        },
    )
}

/// The titles of those two columns.
pub fn mode_titles(design: &Design) -> [String; 2] {
    if design.is_static() {
        return ["Root", "Denting"].map(String::from);
    }
    Mode::FATIGUE.map(|mode| text::capitalized(mode_name(mode)))
}

/// Why a row says FAIL, which its figures need not show.
pub fn failure(failures: impl IntoIterator<Item = Check>) -> Option<String> {
    let failed: Vec<String> = failures.into_iter().map(brief).collect();
    if failed.is_empty() {
        return None;
    }
    Some(format!("The pair fails on {}.", text::list(&failed, "and")))
}

pub fn warnings(checks: impl IntoIterator<Item = (Check, Status)>) -> Vec<String> {
    checks
        .into_iter()
        .filter(|&(_, status)| status == Status::Warn)
        .map(|(check, _)| brief(check))
        .collect()
}

/// For the last row of a practical search, which is not one of its designs.
pub fn in_hand_caption(passes: bool) -> String {
    let verdict = if passes { "" } else { " (fails)" };
    format!("For comparison: the design in hand{verdict}")
}

pub fn choice_name(field: Field) -> String {
    match field {
        Field::Teeth(_) => "teeth".into(),
        Field::Material(_) => "material".into(),
        Field::Centers => "centres".into(),
        _ => field.label().to_lowercase(),
    }
}

/// A steel in a word or two, as "341 HB" or "carburized, grade 2".
pub fn brief_steel(metal: &Metal) -> String {
    let kind = match metal.treatment {
        None => return "other".into(),
        Some(Treatment::Through) => {
            return format!("{} HB", compact(metal.brinell.unwrap_or(0.0), 3));
        }
        Some(Treatment::Flame) => "flame",
        Some(Treatment::Induction) => "induction",
        Some(Treatment::Carburized) => "carburized",
        Some(Treatment::Nitrided) => "nitrided",
    };
    if metal.grade > 1 {
        format!("{kind}, grade {}", metal.grade)
    } else {
        kind.into()
    }
}

/// One name if both members have the same material.
pub fn materials_text(design: &Design, materials: &[MemberMaterial; 2]) -> String {
    match Member::BOTH.map(|member| material_name(design, materials, member)) {
        [pinion, gear] if pinion == gear => pinion,
        [pinion, gear] => format!("{pinion} on {gear}"),
    }
}
