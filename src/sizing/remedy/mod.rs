//! The smallest single changes that make a failing design pass, and the largest that a passing one can afford.
//! Life, reliability and service factor are never offered: easing the duty is not a remedy. The one exception is a
//! plastic's life, where none was given.
//!
//! Each field has a ladder of values that lead away from its present one, and the design is solved anew at each step. To mend
//! a design, the nearest step that passes is taken. To trim one, the furthest is.

mod in_train;
mod ladders;
mod of_set;
mod plastic;

pub use of_set::{SetRemedy, set_remedies};
pub use plastic::{TrainRemedy, service_remedies};

use super::{PlasticSizes, Progress, Rated, Solved, Trial, solve};
use crate::design::{Change, Design, Field, Value, is_foreign};
use crate::geometry::checks::FACE_RATIO_RANGE;
use crate::geometry::{Gears, Member, Pair, ShapeCheck};
use crate::math::at_least;
use crate::rating::checks;
use crate::rating::material::heat_treatment;
use crate::units::Dim;
use ladders::Ladder;

pub use in_train::TrainTrial;

/// The most that the field for the face accepts.
const WIDEST_FACE_IN: f64 = 200.0;
const USUAL_PRESSURE_ANGLES_DEG: [f64; 2] = [20.0, 25.0];

pub struct Remedy {
    pub field: Field,
    pub trial: Trial,
    /// The suggestions that it makes into choices, because they would otherwise move with it.
    pub pinned: Vec<Field>,
}

/// One remedy for each field that has one. The suggested pitch, teeth and material are held meanwhile, so that each
/// is truly a single change.
pub fn remedies(design: &Design, solved: &Solved, progress: &Progress) -> Vec<Remedy> {
    let mut pins = design.fixing_suggestions(solved);
    pins.retain(|&(field, _)| is_pinned(field));
    let pinned = design.with(&pins);

    let gears = solved.gears();
    let is_loose = ShapeCheck::LooseCenters.status(&gears).is_some();
    let ladders = if !solved.passes() {
        [closing(design, &gears), mending(&pinned, solved)].concat()
    } else if is_loose {
        [
            closing(design, &gears),
            vec![ladders::freeing(Field::Centers)],
        ]
        .concat()
    } else {
        trimming(&pinned, solved)
    };
    let wants_furthest = solved.passes() && !is_loose;

    let mut remedies = Vec::new();
    for mut ladder in ladders {
        let Some(&(field, _)) = ladder.first().and_then(|step| step.last()) else {
            continue;
        };
        if !field.is_used_by(design.method()) || is_foreign(field, design.gear_type()) {
            continue;
        }
        if wants_furthest {
            ladder.reverse();
        }
        let Some(mut trial) = first_passing(&pinned, solved, ladder, progress) else {
            continue;
        };
        let needed = needed_pins(design, &pins, &trial);
        let pinned = needed.iter().map(|(field, _)| *field).collect();
        trial.changes.splice(0..0, needed);
        remedies.push(Remedy {
            field,
            trial,
            pinned,
        });
    }
    remedies
}

fn is_pinned(field: Field) -> bool {
    if let Field::OfSet(_, of_member) = field {
        return is_pinned(of_member.of(Member::Pinion));
    }
    if matches!(field, Field::Planets | Field::Fixed | Field::SetInput) {
        return true;
    }
    matches!(
        field,
        Field::Pitch | Field::Teeth(_) | Field::Shift(_) | Field::ShortenTips | Field::Material(_)
    )
}

fn first_passing(
    design: &Design,
    present: &Solved,
    ladder: Ladder,
    progress: &Progress,
) -> Option<Trial> {
    for step in ladder {
        if !progress.advance(1) {
            break;
        }
        if let Some(trial) = Trial::of(design, step)
            && trial.solved.passes()
            && !strays_from_plastic_sizes(design, present, &trial)
        {
            return Some(trial);
        }
    }
    None
}

/// Whether a trial makes a plastic's teeth too fine to make, or its face too many modules wide for its rule. One that is no
/// further out than the present gears does not stray.
fn strays_from_plastic_sizes(design: &Design, present: &Solved, trial: &Trial) -> bool {
    let mut changed = design.with(&trial.changes);
    changed.change(Field::Face, None);
    let Some(sizes) = PlasticSizes::of(&changed) else {
        return false;
    };
    let before = present.gears();
    let after = trial.solved.gears();
    let modules_wide = |gears: &Gears| gears.face * gears.pitch.diametral();
    let widest = sizes.widest_face.max(modules_wide(&before));
    let is_finer = after.pitch.module() < before.pitch.module();
    !at_least(widest, modules_wide(&after)) || (is_finer && !sizes.suits(after.pitch))
}

/// The pins that a trial cannot do without. Each is dropped in turn, and stays out if the same gears result.
fn needed_pins(design: &Design, pins: &[Change], trial: &Trial) -> Vec<Change> {
    let mut needed = pins.to_vec();
    for pin in pins {
        let mut fewer = needed.clone();
        fewer.retain(|other| other != pin);
        let without = solve(&design.with(&fewer).with(&trial.changes));
        if without.is_ok_and(|without| without.is_same_as(&trial.solved)) {
            needed = fewer;
        }
    }
    needed
}

/// The ways to bring teeth to fixed centres that they do not fit.
fn closing(design: &Design, gears: &Gears) -> Vec<Ladder> {
    vec![
        ladders::closing_shifts(gears),
        ladders::closing_helix(design, gears),
    ]
}

fn mending(design: &Design, solved: &Solved) -> Vec<Ladder> {
    let gears = &solved.gears();
    let mut all = match solved.rated() {
        Some(rated) => strengthening(design, rated),
        None => vec![
            ladders::coarser_pitches(gears),
            ladders::finer_pitches(gears),
        ],
    };
    if let Some(third) = gears.given_third_gear()
        && !third.clears_the_mate()
    {
        let angle = Value::number(Dim::Angle, third.nearest_clear_angle());
        all.push(ladders::of(Field::IdlerAngle, [angle]));
    }
    all.push(ladders::tooth_counts(design, gears));
    let angles = USUAL_PRESSURE_ANGLES_DEG.map(|degrees| Value::number(Dim::Angle, degrees));
    all.push(ladders::of(Field::PressureAngle, angles));
    if design.is_chosen(Field::Centers) {
        all.push(ladders::freeing(Field::Centers));
    }
    // Reshaping the teeth is for faults of shape.
    let is_weak = solved
        .rated()
        .is_some_and(|rated| !weak_members(rated).is_empty());
    if !is_weak {
        all.extend(gears.members().map(|member| ladders::shifts(gears, member)));
        all.extend(
            gears
                .members()
                .map(|member| ladders::shorter_tips(gears, member)),
        );
        all.push(ladders::of(Field::ShortenTips, [Value::Flag(true)]));
        all.push(ladders::of(Field::AllowUndercut, [Value::Flag(true)]));
    }
    all
}

fn strengthening(design: &Design, rated: &Rated) -> Vec<Ladder> {
    let drive = &rated.drive;
    let gears = &rated.rating.gears(drive);
    let widest_for_pitch = gears.pitch.inches(Pair::FACE_RANGE.1);
    let widest_for_pinion =
        FACE_RATIO_RANGE.1 * rated.rating.running.motion.diameter - gears.profile.gap();
    let widest_by_rule = rated.rating.method.premises(drive).widest_face;
    let widest = match widest_by_rule {
        Some(modules) => gears.pitch.inches(modules),
        None => widest_for_pitch.max(widest_for_pinion),
    };
    let widest = widest.min(WIDEST_FACE_IN).max(gears.face);
    let (weak_plastics, weak_metals): (Vec<Member>, Vec<Member>) = weak_members(rated)
        .into_iter()
        .partition(|&member| plastic::is_plastic(drive, member));

    let mut all = Vec::new();
    if !weak_plastics.is_empty() {
        all.extend(plastic::easier_service(design));
        all.push(plastic::metal_pinions(design, drive));
    }
    all.push(ladders::face_widths(
        gears,
        widest,
        widest_by_rule.is_some(),
    ));
    if !design.has_plastic() || !weak_metals.is_empty() {
        all.push(ladders::stronger_steels(design, &weak_metals));
    }
    all.push(ladders::coarser_pitches(gears));
    all.push(ladders::finer_pitches(gears));
    if !weak_plastics.is_empty() {
        all.push(plastic::stronger_plastics(design, rated, &weak_plastics));
    }
    all.push(ladders::helical_teeth(gears, drive));
    all.push(ladders::finer_qualities(drive));
    all.push(ladders::better_mountings(drive));
    if rated.rating.method.customs().offers_crowning {
        for field in [Field::Crowned, Field::Adjusted] {
            all.push(ladders::of(field, [Value::Flag(true)]));
        }
    }
    if let Some(modules) = rated.rating.method.customs().sound_ring_rim
        && drive.pair.has_ring()
        && !at_least(drive.pair.backing(), gears.pitch.inches(modules))
    {
        let rim = Value::measure(
            Dim::Length,
            gears.pitch.inches(modules),
            gears.pitch.system(),
        );
        all.push(ladders::of(Field::Rim(Member::Gear), [rim]));
    }
    all
}

fn trimming(design: &Design, solved: &Solved) -> Vec<Ladder> {
    // With no load there is nothing to say what could be spared.
    let Some(Rated { drive, .. }) = solved.rated() else {
        return Vec::new();
    };
    let gears = &solved.gears();
    let narrowest = gears.pitch.inches(Pair::FACE_RANGE.0);
    let is_plastic = PlasticSizes::of(design).is_some();
    vec![
        ladders::face_widths(gears, narrowest.min(gears.face), is_plastic),
        ladders::plainer_steels(design, drive),
        ladders::finer_pitches(gears),
        ladders::coarser_qualities(drive),
    ]
}

/// The members that are too weak, or whose material is at fault. If an idler's other mesh is too weak, both are.
fn weak_members(Rated { drive, rating, .. }: &Rated) -> Vec<Member> {
    let required = drive.load.service_factor;
    if !checks::second_mesh_reaches(rating.method, drive, &rating.shape.mesh, required) {
        return Member::BOTH.into();
    }
    let is_weak = |&member: &Member| {
        !rating.safety.member_reaches(member, required)
            || !heat_treatment::is_sound(&drive.metals[member], drive.load.oil_fahrenheit)
    };
    Member::BOTH.into_iter().filter(is_weak).collect()
}
