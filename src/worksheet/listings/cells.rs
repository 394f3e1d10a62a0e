//! What several tables say of a design.

use crate::catalog::Treatment;
use crate::design::{Design, Field, MemberField};
use crate::geometry::{Member, Status};
use crate::rating::Metal;
use crate::rating::checks::Check;
use crate::sizing::MemberMaterial;
use crate::units::{compact, text};
use crate::worksheet::findings::names::brief;
use crate::worksheet::material_name;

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
        Field::Teeth(_) | Field::OfSet(_, MemberField::Teeth) => "teeth".into(),
        Field::Material(_) | Field::OfSet(_, MemberField::Material) => "material".into(),
        Field::Centers => "centres".into(),
        _ => field.label().to_lowercase(),
    }
}

/// The title of a column of `brief_materials`.
pub fn materials_title(design: &Design, of_steels: &'static str) -> &'static str {
    if design.has_plastic() {
        "Material"
    } else {
        of_steels
    }
}

/// The pinion's steel in a word or two. With a plastic it has both members, as "341 HB/Acetal".
pub fn brief_materials(materials: &[MemberMaterial; 2]) -> String {
    if materials
        .iter()
        .all(|material| material.metal.plastic.is_none())
    {
        return brief_steel(&materials[Member::Pinion].metal);
    }
    let [pinion, gear] = materials.each_ref().map(brief_material);
    if pinion == gear {
        return pinion;
    }
    format!("{pinion}/{gear}")
}

/// A plastic by its name, and a steel in a word or two.
pub fn brief_material(material: &MemberMaterial) -> String {
    match material.row {
        Some(row) if row.plastic.is_some() => row.name.clone(),
        _ => brief_steel(&material.metal),
    }
}

/// A steel in a word or two, as "341 HB" or "carburized, grade 2".
fn brief_steel(metal: &Metal) -> String {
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
