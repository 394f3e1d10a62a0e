//! The smallest single changes that make a failing design pass, and the largest that a passing one can afford.
//! Life, reliability and service factor are never offered: easing the duty is not a remedy.

use super::centers::helix_to_fit;
use super::{
    Draft, MaterialChoice, Progress, Rated, Solved, Trial, faces, rounding, solve, steels,
};
use crate::catalog::MATERIALS;
use crate::design::fields::ranges::USUAL_HELIX;
use crate::design::{Change, Design, Field, Value, is_foreign};
use crate::geometry::checks::{FACE_RATIO_RANGE, FULL_OVERLAP};
use crate::geometry::{Gears, Member, Pair, Pitch, ShapeCheck};
use crate::math::within;
use crate::rating::material::heat_treatment;
use crate::rating::{Drive, Metal, Mounting, Quality, checks};
use crate::units::{Dim, Quantity, Word};

pub struct Remedy {
    pub field: Field,
    pub trial: Trial,
    /// The suggestions that it makes into choices, because they would otherwise move with it.
    pub pinned: Vec<Field>,
}

/// Values for one field, in order of how far they are from the present one.
type Ladder = Vec<Vec<Change>>;

fn ladder(field: Field, values: impl IntoIterator<Item = Value>) -> Ladder {
    values
        .into_iter()
        .map(|value| vec![(field, Some(value))])
        .collect()
}

/// Round face widths in inches, from the present one towards `limit`.
fn faces(gears: &Gears, limit: f64) -> Ladder {
    let round = rounding::faces(gears.pitch, limit.min(gears.face), limit.max(gears.face));
    // Helical teeth are at their best on whole axial pitches, so those are offered where there are any.
    let mut whole = faces::whole_overlaps(gears.profile, gears.pitch, gears.teeth[0].count);
    whole.retain(|&face| within(face, limit.min(gears.face), limit.max(gears.face)));
    let mut others = if gears.rack.is_helical()
        && (gears.overlap() >= FULL_OVERLAP
            || (faces::is_sized_by_overlap(gears.profile) && !whole.is_empty()))
    {
        whole
    } else {
        round.collect()
    };
    others.retain(|face| (face - gears.face).abs() > 1e-9);
    if limit < gears.face {
        others.reverse();
    }
    ladder(
        Field::Face,
        others
            .into_iter()
            .take(400)
            .map(|face| Value::measure(Dim::Length, face, gears.pitch.system())),
    )
}

fn pitches(gears: &Gears, coarser: bool) -> Ladder {
    let apart = |pitch: &Pitch| {
        (pitch.module() / gears.pitch.module()).ln() * if coarser { 1.0 } else { -1.0 }
    };
    let mut others: Vec<Pitch> = Pitch::preferred(gears.pitch.system())
        .filter(|pitch| apart(pitch) > 1e-9)
        .collect();
    others.sort_by(|a, b| apart(a).total_cmp(&apart(b)));
    ladder(Field::Pitch, others.into_iter().map(Value::pitch))
}

/// Steels for these members: stronger ones from the weakest up, or plainer ones from the strongest down.
fn materials(design: &Design, drive: &Drive, members: &[Member], stronger: bool) -> Ladder {
    let follows = MaterialChoice::of(design, Member::Gear).follows();
    let changed = if follows { &[Member::Pinion] } else { members };
    let Some(&first) = changed.first() else {
        return Vec::new();
    };
    let mut steels = steels::distinct(
        &MaterialChoice::of(&design.with(&Design::free_material(first)), first),
        design.method(),
    );
    if stronger {
        // A usual steel that is a little stronger than it need be is easier to order than an odd one that just passes.
        steels.sort_by_key(|steel| {
            (
                steel.metal.treatment_rank(),
                steel.row.is_some_and(|row| !MATERIALS.is_usual(row)),
            )
        });
    } else {
        let rank = |metal: &Metal| {
            (
                metal.treatment_rank(),
                steels::strengths(metal, design.method()),
            )
        };
        steels.retain(|steel| {
            changed
                .iter()
                .all(|&m| rank(&steel.metal) < rank(&drive.metals[m]))
        });
        steels.reverse();
    }
    let choosing = |row| {
        let of = |&m: &Member| {
            [
                (Field::Grade(m), None),
                (Field::Material(m), Some(Value::Material(row))),
            ]
        };
        changed.iter().flat_map(of).collect()
    };
    steels
        .into_iter()
        .filter_map(|steel| steel.row)
        .map(choosing)
        .collect()
}

/// The same pinion with a truer gear, then larger pinions.
fn teeth(design: &Design, gears: &Gears) -> Ladder {
    let Some(draft) = Draft::of(design).ok().filter(|draft| draft.ratio.is_some()) else {
        return Vec::new();
    };
    let fewest = gears.teeth[Member::Pinion].count;
    let open = Draft {
        teeth: [None; 2],
        ..draft
    };
    let choosing = |teeth: [u32; 2]| {
        let members = Member::BOTH.into_iter().take(gears.wheels().len());
        members
            .map(|m| {
                (
                    Field::Teeth(m),
                    Some(Value::number(Dim::Count, teeth[m].into())),
                )
            })
            .collect()
    };
    (fewest..fewest + 40)
        .map(|pinion| draft.mate(pinion, f64::round))
        .filter(|&teeth| open.allows(teeth))
        .map(choosing)
        .collect()
}

fn shifts(gears: &Gears, member: Member) -> Ladder {
    let now = (gears.teeth[member].shift * 20.0).round();
    let steps = (1..=16).flat_map(|step| [now + f64::from(step), now - f64::from(step)]);
    let usual = steps
        .map(|step| step / 20.0)
        .filter(|shift| (-0.5..=0.8).contains(shift));
    ladder(
        Field::Shift(member),
        usual.map(|shift| Value::number(Dim::Plain, shift)),
    )
}

fn shorter_tips(gears: &Gears, member: Member) -> Ladder {
    let (pitch, radius) = (gears.pitch, gears.teeth[member].tip_radius);
    let unit = rounding::diameter_step(pitch);
    let diameter = |step: u32| {
        (pitch.inches(2.0 * radius - 0.1 * f64::from(step)) / unit + 1e-9)
            .floor()
            .abs()
            * unit
    };
    let rounded = |step| {
        Value::Quantity(Quantity::rounded(
            Dim::Length,
            diameter(step),
            pitch.system(),
            9,
        ))
    };
    ladder(Field::TipDiameter(member), (1..=15).map(rounded))
}

/// The shifts that bring the teeth to their fixed centres, shared in the usual ways, with full tips or shortened ones.
fn closing_shifts(gears: &Gears) -> Ladder {
    let Some(missing) = gears.missing_shift().filter(|missing| missing.abs() > 0.01) else {
        return Vec::new();
    };
    let total = missing + gears.teeth.iter().map(|tooth| tooth.shift).sum::<f64>();
    let shift = |member, shift: f64| {
        (
            Field::Shift(member),
            Some(Value::number(Dim::Plain, (shift * 1e4).round() / 1e4)),
        )
    };
    let shares = [total.clamp(0.0, 0.5), 0.6, 0.3, total / 2.0, 0.0]
        .into_iter()
        .filter(|pinion| (-1.0..=1.5).contains(&(total - pinion)));
    let whole: Ladder = shares
        .map(|pinion| {
            vec![
                shift(Member::Pinion, pinion),
                shift(Member::Gear, total - pinion),
            ]
        })
        .collect();
    let shortened = whole.iter().map(|shifts| {
        [
            vec![(Field::ShortenTips, Some(Value::Flag(true)))],
            shifts.clone(),
        ]
        .concat()
    });
    whole.iter().cloned().chain(shortened).collect()
}

/// The helix angle that brings unshifted teeth to their fixed centres.
fn closing_helix(design: &Design, gears: &Gears) -> Ladder {
    let is_normal = !matches!(design.get(Field::Pitch), Some(Value::Transverse(_)));
    let mounted = gears
        .meshed
        .filter(|meshed| meshed.pair.centers.is_some() && !meshed.pair.is_shifted() && is_normal);
    let helix = mounted.and_then(|meshed| {
        helix_to_fit(
            meshed.pair.gear_type,
            meshed.pair.teeth(),
            meshed.mesh.centers,
        )
    });
    ladder(
        Field::Helix,
        helix.map(|helix| Value::number(Dim::Angle, helix)),
    )
}

/// The members that are too weak, or whose material is at fault.
fn weak_members(Rated { drive, rating, .. }: &Rated) -> Vec<Member> {
    let holds_beyond = checks::second_mesh_reaches(
        rating.method,
        drive,
        &rating.shape.mesh,
        drive.load.service_factor,
    );
    let is_sound = |m: Member| {
        holds_beyond && heat_treatment::is_sound(&drive.metals[m], drive.load.temperature)
    };
    Member::BOTH
        .into_iter()
        .filter(|&m| !(rating.safety.member_reaches(m, drive.load.service_factor) && is_sound(m)))
        .collect()
}

fn strengthening(design: &Design, rated: &Rated) -> Vec<Ladder> {
    let (drive, gears) = (&rated.drive, &rated.rating.gears(&rated.drive));
    let widest = gears
        .pitch
        .inches(Pair::FACE_RANGE.1)
        .max(FACE_RATIO_RANGE.1 * rated.rating.running.motion.diameter)
        .min(200.0);
    let better_mountings = Mounting::ALL
        .iter()
        .filter(|&&mounting| mounting > drive.load.build.mounting);
    vec![
        faces(gears, widest.max(gears.face)),
        materials(design, drive, &weak_members(rated), true),
        pitches(gears, true),
        pitches(gears, false),
        ladder(
            Field::Helix,
            (!gears.rack.is_helical() && drive.pair.centers.is_none())
                .then(|| Value::number(Dim::Angle, USUAL_HELIX)),
        ),
        ladder(
            Field::Quality,
            (Quality::FINEST..drive.quality.0)
                .rev()
                .map(|av| Value::Quality(Quality(av))),
        ),
        ladder(
            Field::Mounting,
            better_mountings.map(|&mounting| Value::word(mounting)),
        ),
    ]
}

fn mending(design: &Design, solved: &Solved) -> Vec<Ladder> {
    let gears = &solved.gears();
    let mut ladders = solved.rated().map_or_else(
        || vec![pitches(gears, true), pitches(gears, false)],
        |rated| strengthening(design, rated),
    );
    ladders.push(teeth(design, gears));
    ladders.push(ladder(
        Field::PressureAngle,
        [20.0, 25.0].map(|angle| Value::number(Dim::Angle, angle)),
    ));
    if design.is_chosen(Field::Centers) {
        ladders.push(vec![vec![(Field::Centers, None)]]);
    }
    // Reshaping the teeth is for faults of shape.
    if solved
        .rated()
        .is_none_or(|rated| weak_members(rated).is_empty())
    {
        ladders.extend(gears.members().map(|member| shifts(gears, member)));
        ladders.extend(gears.members().map(|member| shorter_tips(gears, member)));
        ladders.push(ladder(Field::ShortenTips, [Value::Flag(true)]));
        ladders.push(ladder(Field::AllowUndercut, [Value::Flag(true)]));
    }
    ladders
}

/// With no load there is nothing to say what could be spared.
fn trimming(design: &Design, solved: &Solved) -> Vec<Ladder> {
    let (gears, Some(Rated { drive, .. })) = (&solved.gears(), solved.rated()) else {
        return Vec::new();
    };
    let coarser =
        (drive.quality.0 + 1..=*Quality::CURVES.end()).map(|av| Value::Quality(Quality(av)));
    vec![
        faces(
            gears,
            gears.pitch.inches(Pair::FACE_RANGE.0).min(gears.face),
        ),
        materials(design, drive, &Member::BOTH, false),
        pitches(gears, false),
        ladder(Field::Quality, coarser),
    ]
}

/// One remedy for each field that has one. The suggested pitch, teeth and material are held meanwhile, so that each
/// is truly a single change.
pub fn remedies(design: &Design, solved: &Solved, progress: &Progress) -> Vec<Remedy> {
    let stays = |(field, _): &Change| {
        matches!(
            field,
            Field::Pitch
                | Field::Teeth(_)
                | Field::Shift(_)
                | Field::ShortenTips
                | Field::Material(_)
        )
    };
    let pins: Vec<Change> = design
        .fixing_suggestions(solved)
        .into_iter()
        .filter(stays)
        .collect();
    let pinned = design.with(&pins);
    let passing =
        |changes: Vec<Change>| Trial::of(&pinned, changes).filter(|trial| trial.solved.passes());
    let is_loose = ShapeCheck::LooseCenters.status(&solved.gears()).is_some();
    let mends = !solved.passes() || is_loose;
    let closing = || {
        vec![
            closing_shifts(&solved.gears()),
            closing_helix(design, &solved.gears()),
        ]
    };
    let ladders = match (mends, solved.passes()) {
        (false, _) => trimming(&pinned, solved),
        (true, true) => [closing(), vec![vec![vec![(Field::Centers, None)]]]].concat(),
        (true, false) => [closing(), mending(&pinned, solved)].concat(),
    };
    let remedy = |ladder: Ladder| {
        let field = ladder.first()?.last()?.0;
        if !field.is_used_by(design.method()) || is_foreign(field, design.gear_type()) {
            return None;
        }
        let mut steps = ladder.into_iter().filter(|_| progress.advance(1));
        let mut trial = if mends {
            steps.find_map(passing)
        } else {
            steps.rev().find_map(passing)
        }?;
        let mut needed = pins.clone();
        for pin in &pins {
            let fewer: Vec<Change> = needed
                .iter()
                .filter(|&other| other != pin)
                .cloned()
                .collect();
            if solve(&design.with(&fewer).with(&trial.changes))
                .is_ok_and(|without| without.is_same_as(&trial.solved))
            {
                needed = fewer;
            }
        }
        let pinned = needed.iter().map(|(field, _)| *field).collect();
        trial.changes.splice(0..0, needed);
        Some(Remedy {
            field,
            trial,
            pinned,
        })
    };
    ladders.into_iter().filter_map(remedy).collect()
}
