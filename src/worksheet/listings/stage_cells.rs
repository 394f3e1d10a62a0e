//! What several tables say of whole stages, of either kind.

use super::cells::brief_material;
use super::limits::Limit;
use crate::geometry::planetary::SetMember;
use crate::geometry::{Member, Status};
use crate::sizing::planetary::Set;
use crate::sizing::{MemberMaterial, Rated, Stage};
use crate::units::{Word, text};
use crate::worksheet::findings::names::{brief_for, brief_of_set};
use crate::worksheet::material_name;
use crate::worksheet::nearest::nearest_factor;

/// Of these meshes, the one with the safety factor that is nearest to what it needs.
pub fn nearest_mesh<'a>(meshes: impl IntoIterator<Item = &'a Rated>) -> Option<&'a Rated> {
    let margin = |rated: &Rated| {
        let nearest = nearest_factor(&rated.drive, &rated.rating.safety);
        nearest.factor / nearest.needed
    };
    meshes
        .into_iter()
        .min_by(|a, b| margin(a).total_cmp(&margin(b)))
}

/// Of every mesh of these stages. `None` with no load.
pub fn nearest_limit(stages: &[Stage]) -> Option<Limit> {
    let rated = nearest_mesh(stages.iter().filter_map(Stage::rated).flatten())?;
    Some(Limit::nearest(&rated.drive, &rated.rating.safety))
}

/// The checks with this status, each once and in brief: a set's own, and those of every mesh.
pub fn checks_with(stage: &Stage, status: Status) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for (check, own) in stage.set().into_iter().flat_map(Set::checks) {
        if own == status {
            names.push(brief_of_set(check).into());
        }
    }
    for mesh in stage.meshes() {
        for (check, own) in mesh.checks() {
            if own != status {
                continue;
            }
            let name = brief_for(check, &mesh.gears());
            if !names.contains(&name) {
                names.push(name);
            }
        }
    }
    names
}

/// Why a row says FAIL, or what it warns of. `None` if neither.
pub fn troubles(stage: &Stage) -> Option<String> {
    for (status, verb) in [(Status::Fail, "fails on"), (Status::Warn, "warns of")] {
        let names = checks_with(stage, status);
        if !names.is_empty() {
            return Some(format!("It {verb} {}.", text::list(&names, "and")));
        }
    }
    None
}

/// The materials of these stages in a word or two: each plastic, and the hardest metal. `None` with no load.
pub fn brief_materials_of(stages: &[Stage]) -> Option<String> {
    let mut materials: Vec<&MemberMaterial> = Vec::new();
    for stage in stages {
        materials.extend(stage.rated()?.into_iter().flat_map(|mesh| &mesh.materials));
    }
    let hardest = materials
        .iter()
        .filter(|material| material.metal.plastic.is_none())
        .max_by_key(|material| (material.metal.treatment_rank(), material.metal.sat() as u32));
    let mut names = Vec::from_iter(hardest.map(|metal| brief_material(metal)));
    for material in materials {
        let name = brief_material(material);
        if material.metal.plastic.is_some() && !names.contains(&name) {
            names.push(name);
        }
    }
    Some(names.join("/"))
}

/// `None` with no load.
pub fn member_material(set: &Set, member: SetMember) -> Option<String> {
    let home = set.home(member);
    let mesh = &set.meshes[home.mesh];
    let materials = &mesh.solved.rated()?.materials;
    Some(material_name(&mesh.design, materials, home.member))
}

/// One name if all its gears have the same material. `None` with no load.
pub fn materials_of(stage: &Stage) -> Option<String> {
    let mut names = Vec::new();
    if let Some(set) = stage.set() {
        for member in SetMember::THREE {
            names.push((member.word(), member_material(set, member)?));
        }
    } else {
        let materials = &stage.governing().rated()?.materials;
        for member in Member::BOTH {
            names.push((
                member.word(),
                material_name(&stage.design, materials, member),
            ));
        }
    }
    if names.iter().all(|(_, name)| *name == names[0].1) {
        return Some(names.swap_remove(0).1);
    }
    let each: Vec<String> = names
        .iter()
        .map(|(whose, name)| format!("{whose} of {name}"))
        .collect();
    Some(each.join(", "))
}
