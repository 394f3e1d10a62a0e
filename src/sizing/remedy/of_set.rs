//! The single changes that mend a planetary set, or that it can afford. Each is tried on the whole set.

use super::ladders::{self, Ladder};
use super::{USUAL_PRESSURE_ANGLES_DEG, is_pinned, strengthening, trimming, weak_members};
use crate::catalog::{MATERIALS, Material};
use crate::design::{Change, Design, Field, MemberField, Value};
use crate::geometry::Member;
use crate::geometry::planetary::{MOST_PLANETS, SetMember, SetMesh, SetTeeth};
use crate::math::at_least;
use crate::rating::Metal;
use crate::sizing::freeing::freeing_one;
use crate::sizing::planetary::{Set, SetDraft, SetTrial, Wanted, choosing_count};
use crate::sizing::{MaterialChoice, MemberMaterial, PlasticSizes, Progress, steels};
use crate::units::Dim;

/// Each step costs a solve. Where the ladder of teeth ends is a judgement.
const MOST_OTHER_TEETH: usize = 60;
/// Fewer do not centre the sun, so they are no saving.
const FEWEST_USUAL_PLANETS: u32 = 3;

pub struct SetRemedy {
    pub field: Field,
    pub trial: SetTrial,
    /// The suggestions that it makes into choices, because they would otherwise move with it.
    pub pinned: Vec<Field>,
}

/// One for each ladder that has one. The suggested pitch, teeth, planets and materials are held meanwhile.
pub fn set_remedies(set: &Set, progress: &Progress) -> Vec<SetRemedy> {
    let design = &set.design;
    let mut pins = set.keeping_gears();
    pins.retain(|&(field, _)| is_pinned(field));
    let pinned = design.with(&pins);
    let ladders = if set.passes() {
        savings(set)
    } else {
        mendings(set, &pinned)
    };

    let mut remedies: Vec<SetRemedy> = Vec::new();
    for ladder in ladders {
        let Some(&(field, _)) = ladder.first().and_then(|step| step.last()) else {
            continue;
        };
        if !field.is_used_by(design.method()) {
            continue;
        }
        let mut steps = ladder.into_iter().take_while(|_| progress.advance(1));
        let passing = |step| {
            let trial = SetTrial::of(&pinned, step)?;
            (trial.set.passes() && !strays_from_plastic_sizes(set, &trial.set)).then_some(trial)
        };
        let Some(mut trial) = steps.find_map(passing) else {
            continue;
        };
        // Both meshes offer a wider face, for one.
        if remedies
            .iter()
            .any(|old| is_same(&old.trial.set, &trial.set))
        {
            continue;
        }
        let needed = needed_pins(design, &pins, &trial);
        let pinned = needed.iter().map(|(field, _)| *field).collect();
        trial.changes.splice(0..0, needed);
        remedies.push(SetRemedy {
            field,
            trial,
            pinned,
        });
    }
    remedies
}

fn is_same(one: &Set, other: &Set) -> bool {
    let mut meshes = one.meshes.iter().zip(&other.meshes);
    one.teeth == other.teeth
        && one.arrangement == other.arrangement
        && meshes.all(|(own, others)| own.solved.is_same_as(&others.solved))
}

/// The pins that a trial cannot do without. Each is dropped in turn, and stays out if the same set results.
fn needed_pins(design: &Design, pins: &[Change], trial: &SetTrial) -> Vec<Change> {
    let mut needed = pins.to_vec();
    for pin in pins {
        let mut fewer = needed.clone();
        fewer.retain(|other| other != pin);
        let without = SetTrial::of(&design.with(&fewer), trial.changes.clone());
        if without.is_some_and(|without| is_same(&without.set, &trial.set)) {
            needed = fewer;
        }
    }
    needed
}

/// Whether a plastic's teeth become too fine to make, or its face too many modules wide for its rule.
fn strays_from_plastic_sizes(before: &Set, after: &Set) -> bool {
    let modules_wide = |set: &Set| set.gears(SetMesh::Sun).face * set.pitch().diametral();
    let is_finer = after.pitch().module() < before.pitch().module();
    after.meshes.iter().any(|mesh| {
        let mut design = mesh.design.with(&[(Field::Face, None)]);
        design.unplan(|field| field == Field::Face);
        PlasticSizes::of(&design).is_some_and(|sizes| {
            let widest = sizes.widest_face.max(modules_wide(before));
            !at_least(widest, modules_wide(after)) || (is_finer && !sizes.suits(after.pitch()))
        })
    })
}

fn mendings(set: &Set, pinned: &Design) -> Vec<Ladder> {
    let mut all = vec![other_planets(set, pinned), other_teeth(set, pinned)];
    let weak = weak_gears(set);
    if !weak.is_empty() && !pinned.flag(Field::Floating) {
        all.push(ladders::of(Field::Floating, [Value::Flag(true)]));
    }
    all.push(stronger_steels(set, &weak));
    for mesh in &set.meshes {
        let mut of_mesh = match mesh.solved.rated() {
            _ if mesh.solved.passes() => continue,
            Some(rated) => strengthening(&mesh.design, rated),
            None => vec![ladders::coarser_pitches(&mesh.solved.gears())],
        };
        of_mesh.retain(|ladder| !gives_a_metal(ladder));
        all.extend(
            of_mesh
                .into_iter()
                .map(|ladder| in_set(&mesh.design, ladder)),
        );
    }
    // The set's own limits of size fail with both meshes sound.
    all.push(ladders::finer_pitches(&set.gears(SetMesh::Sun)));
    let angles = USUAL_PRESSURE_ANGLES_DEG.map(|degrees| Value::number(Dim::Angle, degrees));
    all.push(ladders::of(Field::PressureAngle, angles));
    if pinned.is_chosen(Field::Centers) {
        all.push(ladders::freeing(Field::Centers));
    }
    if weak.is_empty() {
        all.push(freeing_shifts(&set.design));
        all.push(ladders::of(Field::ShortenTips, [Value::Flag(true)]));
        all.push(ladders::of(Field::AllowUndercut, [Value::Flag(true)]));
    }
    all
}

/// Each runs from the furthest step.
fn savings(set: &Set) -> Vec<Ladder> {
    if set.rated().is_none() {
        return Vec::new();
    }
    let mesh = &set.meshes[SetMesh::Sun];
    let mut all = trimming(&mesh.design, &mesh.solved);
    all.retain(|ladder| !gives_a_metal(ladder));
    for ladder in &mut all {
        ladder.reverse();
    }
    all.push(plainer_steels(set));
    let fewer = FEWEST_USUAL_PLANETS..set.teeth.planets;
    all.push(
        fewer
            .map(|planets| vec![choosing_count(Field::Planets, planets)])
            .collect(),
    );
    all
}

/// A pair's ladder of steels knows nothing of the third gear.
fn gives_a_metal(ladder: &Ladder) -> bool {
    let last = ladder.first().and_then(|step| step.last());
    matches!(last, Some((_, Some(Value::Material(row)))) if row.plastic.is_none())
}

fn in_set(mesh: &Design, ladder: Ladder) -> Ladder {
    let step_in_set = |step: Vec<Change>| {
        let changes = step.into_iter();
        changes.map(|change| mesh.change_in_set(change)).collect()
    };
    ladder.into_iter().map(step_in_set).collect()
}

/// Those that are too weak in either mesh, or whose material is at fault.
fn weak_gears(set: &Set) -> Vec<SetMember> {
    let mut weak = Vec::new();
    for (mesh, rated) in SetMesh::BOTH
        .into_iter()
        .zip(set.rated().into_iter().flatten())
    {
        let members = weak_members(rated).into_iter();
        weak.extend(members.map(|member| set.seat(mesh).in_set(member)));
    }
    let is_weak = |member: &SetMember| weak.contains(member);
    SetMember::THREE.into_iter().filter(is_weak).collect()
}

fn freeing_shifts(design: &Design) -> Ladder {
    let mut step = Vec::new();
    for member in SetMember::THREE {
        let field = Field::OfSet(member, MemberField::Shift);
        if design.is_chosen(field) {
            step.push((field, None));
        }
    }
    vec![step]
}

/// The step to other teeth, with whatever shifts they need. `None` unless they are sound.
fn step_to(pinned: &Design, set: &Set, teeth: SetTeeth) -> Option<Vec<Change>> {
    let mut step = Vec::new();
    for member in SetMember::THREE {
        for of_member in [MemberField::Shift, MemberField::TipDiameter] {
            step.push((Field::OfSet(member, of_member), None));
        }
    }
    step.retain(|&(field, _)| pinned.is_chosen(field));
    let unshifted = pinned.with(&step);
    let draft = SetDraft::of(&unshifted).ok()?;
    let fit = draft.fit(teeth, Some(set.pitch()))?;
    if !fit.is_sound() {
        return None;
    }
    step.extend(draft.adopting(&fit, Some(set.pitch())));
    Some(step)
}

/// Makes a step's last change the one to this field, which is how a ladder is known.
fn ending_in(field: Field, mut step: Vec<Change>) -> Vec<Change> {
    step.sort_by_key(|change| change.0 == field);
    step
}

/// The same gears with more planets, or else fewer. Last come more planets with the nearest teeth that take them.
fn other_planets(set: &Set, pinned: &Design) -> Ladder {
    let more = set.teeth.planets + 1..=MOST_PLANETS;
    let fewer = (2..set.teeth.planets).rev();
    let mut ladder: Ladder = more
        .clone()
        .chain(fewer)
        .map(|planets| vec![choosing_count(Field::Planets, planets)])
        .collect();
    let Ok(draft) = SetDraft::of(pinned) else {
        return ladder;
    };
    for planets in more {
        let teeth = SetTeeth {
            planets,
            ..set.teeth
        };
        for near in draft.nearest_sound(teeth) {
            if near.planets == planets && near != teeth {
                let step = step_to(pinned, set, near);
                ladder.extend(step.map(|step| ending_in(Field::Planets, step)));
            }
        }
    }
    ladder
}

/// With the same planets: the nearest set that can be built, and then those that give the ratio, by how far their ring is
/// from the present one.
fn other_teeth(set: &Set, pinned: &Design) -> Ladder {
    let freed = pinned.with(&freeing_one(pinned, Field::Teeth(Member::Pinion)));
    let Ok(mut draft) = SetDraft::of(&freed) else {
        return Ladder::new();
    };
    draft.planets = Some(set.teeth.planets);
    let wanted = Wanted {
        centers: draft.centers_in_modules(Some(set.pitch())),
        ..Wanted::USUAL
    };
    let mut candidates = draft.candidates(wanted);
    candidates.retain(|candidate| candidate.is_promising());
    // The sort is stable, so the cheapest of each sun comes first, and is the one that is kept.
    candidates.sort_by_key(|candidate| candidate.teeth.sun);
    candidates.dedup_by_key(|candidate| candidate.teeth.sun);
    candidates.sort_by_key(|candidate| candidate.teeth.ring.abs_diff(set.teeth.ring));

    let mut others = draft.nearest_sound(set.teeth);
    others.extend(candidates.iter().map(|candidate| candidate.teeth));
    others.retain(|teeth| teeth.planets == set.teeth.planets && *teeth != set.teeth);
    others.truncate(MOST_OTHER_TEETH);
    let field = Field::OfSet(SetMember::Sun, MemberField::Teeth);
    let steps = others
        .into_iter()
        .filter_map(|teeth| step_to(pinned, set, teeth));
    steps.map(|step| ending_in(field, step)).collect()
}

/// `None` with no load.
fn material(set: &Set, member: SetMember) -> Option<MemberMaterial> {
    let home = set.home(member);
    Some(set.meshes[home.mesh].solved.rated()?.materials[home.member])
}

fn is_metal(set: &Set, member: SetMember) -> bool {
    material(set, member).is_some_and(|material| material.metal.plastic.is_none())
}

/// What a search would try for a gear, were its material left open.
fn steels_for(set: &Set, member: SetMember) -> Vec<MemberMaterial> {
    let mut freed = set.design.without_held_suggestions();
    for gear in [SetMember::Sun, member] {
        freed = freed.with(&Design::free_material_in_set(gear));
    }
    let home = set.home(member);
    let choice = MaterialChoice::of(&freed.mesh(set.seat(home.mesh)), home.member);
    steels::distinct(&choice, freed.method())
}

/// A gear that follows the sun is changed by changing the sun.
fn choosing_steel(set: &Set, members: &[SetMember], row: &'static Material) -> Vec<Change> {
    let as_chosen = set.design.without_held_suggestions();
    let mut step = Vec::new();
    // The sun comes last, so that the ladder is known by it.
    for &member in members.iter().rev() {
        if members.contains(&SetMember::Sun) && as_chosen.follows_the_sun(member) {
            continue;
        }
        let of_member = |field| Field::OfSet(member, field);
        step.push((of_member(MemberField::Grade), None));
        step.push((of_member(MemberField::Material), Some(Value::Material(row))));
    }
    step
}

/// For the weak gears that are of metal. If there are none, for a weak sun of plastic, while the rest keep theirs.
fn stronger_steels(set: &Set, weak: &[SetMember]) -> Ladder {
    let mut members = weak.to_vec();
    members.retain(|&member| is_metal(set, member));
    let mut first = Vec::new();
    if members.is_empty() && weak.contains(&SetMember::Sun) {
        members.push(SetMember::Sun);
        for follower in [SetMember::Planet, SetMember::Ring] {
            if set.design.follows_the_sun(follower) {
                let row = material(set, follower).and_then(|material| material.row);
                let field = Field::OfSet(follower, MemberField::Material);
                first.push((field, row.map(Value::Material)));
            }
        }
    }
    let Some(&leader) = members.first() else {
        return Ladder::new();
    };
    let mut steels = steels_for(set, leader);
    // A usual steel that is a little stronger than it need be is easier to order than an odd one that just passes.
    steels.sort_by_key(|steel| {
        let is_odd = steel.row.is_some_and(|row| !MATERIALS.is_usual(row));
        (steel.metal.treatment_rank(), is_odd)
    });
    let rows = steels.iter().filter_map(|steel| steel.row);
    rows.map(|row| [first.clone(), choosing_steel(set, &members, row)].concat())
        .collect()
}

/// For the first gear of metal and those of the same: the steels that are plainer or weaker, from the plainest up.
fn plainer_steels(set: &Set) -> Ladder {
    let mut members = SetMember::THREE.to_vec();
    members.retain(|&member| is_metal(set, member));
    let Some(present) = members.first().and_then(|&first| material(set, first)) else {
        return Ladder::new();
    };
    members.retain(|&member| material(set, member).is_some_and(|own| own.row == present.row));
    let method = set.design.method();
    let rank = |metal: &Metal| (metal.treatment_rank(), steels::strengths(metal, method));
    let mut steels = steels_for(set, members[0]);
    steels.retain(|steel| rank(&steel.metal) < rank(&present.metal));
    let rows = steels.iter().filter_map(|steel| steel.row);
    rows.map(|row| choosing_steel(set, &members, row)).collect()
}
