//! The outline of a gear as a rack cuts it: involute flanks and trochoidal roots. Lengths are in modules.

use super::flank::{Flank, Polar};
use super::{BasicRack, GearType, Member, Mesh, Pair, Tooth};
use crate::math::bisect;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

pub type Point = (f64, f64);

/// How far a chord may lie from the true curve: 0.001 module, less a tenth for sampling and for printing.
const TOLERANCE: f64 = 0.0009;
const SAMPLES: usize = 160;

impl Polar {
    fn point(self) -> Point {
        (
            self.radius * self.angle.cos(),
            self.radius * self.angle.sin(),
        )
    }
}

pub fn distance_to_segment(point: Point, from: Point, to: Point) -> f64 {
    let (along, offset) = (
        (to.0 - from.0, to.1 - from.1),
        (point.0 - from.0, point.1 - from.1),
    );
    let length = (along.0 * along.0 + along.1 * along.1).max(f64::MIN_POSITIVE);
    let share = ((offset.0 * along.0 + offset.1 * along.1) / length).clamp(0.0, 1.0);
    // `hypot` guards against overflow, which lengths in modules never reach, at several times the cost.
    ((offset.0 - share * along.0).powi(2) + (offset.1 - share * along.1).powi(2)).sqrt()
}

/// Follows a curve from `from` to `to` in chords that each reach as far as the tolerance lets them.
fn trace(path: &mut Vec<Polar>, from: f64, to: f64, curve: impl Fn(f64) -> Polar) {
    let dense: Vec<Polar> = (0..=SAMPLES)
        .map(|step| curve(from + (to - from) * step as f64 / SAMPLES as f64))
        .collect();
    let points: Vec<Point> = dense.iter().map(|polar| polar.point()).collect();
    let fits = |start: usize, end: usize| {
        points[start..end]
            .iter()
            .all(|&point| distance_to_segment(point, points[start], points[end]) <= TOLERANCE)
    };
    let mut start = 0;
    while start < SAMPLES {
        start = (start + 2..=SAMPLES)
            .take_while(|&end| fits(start, end))
            .last()
            .unwrap_or(start + 1);
        path.push(dense[start]);
    }
}

/// One side of a tooth, from the foot of its fillet up to its tip.
fn side(tooth: &Tooth, flank: &Flank) -> Option<Vec<Polar>> {
    let (joint, fillet) = (flank.joint, |normal: f64| flank.fillet(normal));
    let start = fillet(joint).radius;
    let end = bisect(start, tooth.tip_radius, |radius| {
        tooth.half_angle(radius) > 0.0
    });
    if end <= start + TOLERANCE {
        return None;
    }
    let mut path = vec![fillet(FRAC_PI_2)];
    trace(&mut path, FRAC_PI_2, joint, fillet);
    // The involute bends most near the base circle, so it is sampled evenly in roll length, not in radius.
    let involute = |roll: f64| {
        let radius = roll.hypot(tooth.base_radius);
        Polar {
            radius,
            angle: tooth.half_angle(radius),
        }
    };
    // A vertex on the pitch circle makes the thickness there exact.
    let middle = tooth.radius.clamp(start, end);
    for (from, to) in [(start, middle), (middle, end)]
        .into_iter()
        .filter(|(from, to)| to > from)
    {
        trace(&mut path, tooth.roll(from), tooth.roll(to), involute);
    }
    path.iter().all(|point| point.angle > -1e-9).then_some(path)
}

/// The same for a ring, from its root or from where its spaces close.
fn ring_side(tooth: &Tooth) -> Option<Vec<Polar>> {
    let at = |radius: f64| Polar {
        radius,
        angle: -tooth.half_angle(radius),
    };
    let middle = -tooth.radius.clamp(tooth.root_radius, tooth.tip_radius);
    let root = bisect(middle, -tooth.root_radius, |radius| {
        at(radius).angle < PI / f64::from(tooth.count)
    });
    let tip = bisect(middle, -tooth.tip_radius, |radius| at(radius).angle > 0.0);
    let mut path = vec![at(root)];
    [(root, middle), (middle, tip)]
        .into_iter()
        .filter(|(from, to)| from > to)
        .for_each(|(from, to)| trace(&mut path, from, to, at));
    (path.len() > 1).then_some(path)
}

/// The points strictly between two angles on a circle.
fn arc(radius: f64, from: f64, to: f64) -> impl Iterator<Item = Polar> {
    let chords = ((to - from) / (2.0 * (1.0 - TOLERANCE / radius).acos()))
        .ceil()
        .max(1.0);
    (1..chords as usize).map(move |step| Polar {
        radius,
        angle: from + (to - from) * step as f64 / chords,
    })
}

/// One tooth about the angle 0, and the root that follows it.
fn one_pitch(rack: &BasicRack, tooth: &Tooth) -> Option<Vec<Polar>> {
    let side = if tooth.gear_type() == GearType::Internal {
        ring_side(tooth)
    } else {
        side(tooth, &Flank::new(rack, tooth))
    }?;
    let (foot, tip, pitch) = (*side.first()?, *side.last()?, TAU / f64::from(tooth.count));
    let mut points: Vec<Polar> = side
        .iter()
        .map(|point| Polar {
            angle: -point.angle,
            ..*point
        })
        .collect();
    points.extend(arc(tip.radius, -tip.angle, tip.angle));
    points.extend(side.iter().rev());
    points.extend(arc(foot.radius, foot.angle, pitch - foot.angle));
    // A pointed tip or a fully rounded root would otherwise repeat a point.
    let next_foot = Polar {
        angle: pitch - foot.angle,
        ..foot
    };
    let coincide = |a: Polar, b: Polar| {
        distance_to_segment(a.point(), b.point(), b.point()) < TOLERANCE / 10.0
    };
    points.dedup_by(|a, b| coincide(*a, *b));
    points.pop_if(|last| coincide(*last, next_foot));
    Some(points)
}

/// One closed outline, anticlockwise about the origin, with a tooth centred at angle `turn`; the last point joins
/// the first. `None` if the undercut leaves no tooth.
pub fn outline(rack: &BasicRack, tooth: &Tooth, turn: f64) -> Option<Vec<Point>> {
    sector(rack, tooth, turn, tooth.count)
}

/// As `outline`, but of only so many teeth about that one, closed through the centre.
pub fn sector(rack: &BasicRack, tooth: &Tooth, turn: f64, count: u32) -> Option<Vec<Point>> {
    let (teeth, pitch, points) = (
        tooth.count,
        TAU / f64::from(tooth.count),
        one_pitch(rack, tooth)?,
    );
    let turn = if count < teeth {
        turn - pitch * f64::from(count / 2)
    } else {
        turn
    };
    let turned = |index: u32| {
        points.iter().map(move |point| {
            Polar {
                angle: point.angle + turn + pitch * f64::from(index),
                ..*point
            }
            .point()
        })
    };
    Some(
        (0..teeth.min(count))
            .flat_map(turned)
            .chain((count < teeth).then_some((0.0, 0.0)))
            .collect(),
    )
}

/// The teeth of a rack that is long enough for its stroke: those that pass, and two more at each end.
pub fn rack_teeth(pair: &Pair) -> u32 {
    (pair.stroke() / pair.travel() * f64::from(pair.teeth()[Member::Pinion]) - 1e-9).ceil() as u32
        + 4
}

/// A length of rack with its teeth upward, its pitch line on the x axis and a space on the origin. It ends in the middle
/// of a space, so that lengths can be butted together.
pub fn bar(pair: &Pair, mesh: &Mesh, count: u32) -> Option<Vec<Point>> {
    let tooth = &mesh.teeth[Member::Gear];
    let (points, pitch) = (one_pitch(&mesh.rack, tooth)?, PI / mesh.rack.helix.cos);
    let (left, back) = (
        -pitch * f64::from(count / 2),
        -pair.backing() * pair.pitch.diametral(),
    );
    let (right, root) = (left + pitch * f64::from(count), -mesh.rack.dedendum);
    let unrolled = |index: u32| {
        points.iter().map(move |point| {
            (
                left + pitch * (f64::from(index) + 0.5) + point.angle * tooth.radius,
                point.radius - tooth.radius,
            )
        })
    };
    let teeth = (0..count)
        .flat_map(unrolled)
        .filter(|point| point.0 > left + TOLERANCE && point.0 < right - TOLERANCE);
    Some(
        [(left, back), (left, root)]
            .into_iter()
            .chain(teeth)
            .chain([(right, root), (right, back)])
            .rev()
            .collect(),
    )
}

/// Both outlines in mesh, of at most `count` teeth each. The pinion is on the origin and turned by `turn`, and the teeth
/// meet on the positive x axis. The backlash is shared between the two flanks.
pub fn meshed(pair: &Pair, mesh: &Mesh, turn: f64, count: u32) -> Option<[Vec<Point>; 2]> {
    let [pinion, gear] = &mesh.teeth;
    let mate = if pair.gear_type == GearType::Rack {
        let placed = |(along, up): Point| {
            (
                pinion.radius + pinion.shift - up,
                along + turn * pinion.radius,
            )
        };
        bar(pair, mesh, count.min(rack_teeth(pair)))?
            .into_iter()
            .map(placed)
            .collect()
    } else {
        let facing = if pair.gear_type == GearType::Internal {
            0.0
        } else {
            PI
        };
        let points = sector(
            &mesh.rack,
            gear,
            facing + PI / f64::from(gear.count) - turn / mesh.ratio(),
            count,
        )?;
        points
            .into_iter()
            .map(|(x, y)| (x + mesh.signed_centers(), y))
            .collect()
    };
    Some([sector(&mesh.rack, pinion, turn, count)?, mate])
}
