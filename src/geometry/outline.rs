//! The outline of a gear as a rack cuts it: involute flanks and trochoidal roots. Lengths are in modules.

use super::flank::{Flank, Polar};
use super::{BasicRack, Member, Mesh, Tooth};
use crate::math::bisect;
use std::f64::consts::{FRAC_PI_2, PI, TAU};

pub type Point = (f64, f64);

/// How far a chord may lie from the true curve: 0.001 module, less a tenth for sampling and for printing.
const TOLERANCE: f64 = 0.0009;
const SAMPLES: usize = 160;

impl Polar {
    fn point(self) -> Point {
        (self.radius * self.angle.cos(), self.radius * self.angle.sin())
    }
}

pub fn distance_to_segment(point: Point, from: Point, to: Point) -> f64 {
    let (along, offset) = ((to.0 - from.0, to.1 - from.1), (point.0 - from.0, point.1 - from.1));
    let length = (along.0 * along.0 + along.1 * along.1).max(f64::MIN_POSITIVE);
    let share = ((offset.0 * along.0 + offset.1 * along.1) / length).clamp(0.0, 1.0);
    // `hypot` guards against overflow, which lengths in modules never reach, at several times the cost.
    ((offset.0 - share * along.0).powi(2) + (offset.1 - share * along.1).powi(2)).sqrt()
}

/// Follows a curve from `from` to `to` in chords that each reach as far as the tolerance lets them.
fn trace(path: &mut Vec<Polar>, from: f64, to: f64, curve: impl Fn(f64) -> Polar) {
    let dense: Vec<Polar> =
        (0..=SAMPLES).map(|step| curve(from + (to - from) * step as f64 / SAMPLES as f64)).collect();
    let points: Vec<Point> = dense.iter().map(|polar| polar.point()).collect();
    let fits = |start: usize, end: usize| {
        points[start..end].iter().all(|&point| distance_to_segment(point, points[start], points[end]) <= TOLERANCE)
    };
    let mut start = 0;
    while start < SAMPLES {
        start = (start + 2..=SAMPLES).take_while(|&end| fits(start, end)).last().unwrap_or(start + 1);
        path.push(dense[start]);
    }
}

/// One side of a tooth, from the foot of its fillet up to its tip.
fn side(tooth: &Tooth, flank: &Flank) -> Option<Vec<Polar>> {
    let (joint, fillet) = (flank.joint, |normal: f64| flank.fillet(normal));
    let start = fillet(joint).radius;
    let end = bisect(start, tooth.tip_radius, |radius| tooth.half_angle(radius) > 0.0);
    if end <= start + TOLERANCE {
        return None;
    }
    let mut path = vec![fillet(FRAC_PI_2)];
    trace(&mut path, FRAC_PI_2, joint, fillet);
    // The involute bends most near the base circle, so it is sampled evenly in roll length, not in radius.
    let involute = |roll: f64| {
        let radius = roll.hypot(tooth.base_radius);
        Polar { radius, angle: tooth.half_angle(radius) }
    };
    // A vertex on the pitch circle makes the thickness there exact.
    let middle = tooth.radius.clamp(start, end);
    for (from, to) in [(start, middle), (middle, end)].into_iter().filter(|(from, to)| to > from) {
        trace(&mut path, tooth.roll(from), tooth.roll(to), involute);
    }
    path.iter().all(|point| point.angle > -1e-9).then_some(path)
}

/// The points strictly between two angles on a circle.
fn arc(radius: f64, from: f64, to: f64) -> impl Iterator<Item = Polar> {
    let chords = ((to - from) / (2.0 * (1.0 - TOLERANCE / radius).acos())).ceil().max(1.0);
    (1..chords as usize).map(move |step| Polar { radius, angle: from + (to - from) * step as f64 / chords })
}

/// One closed outline, anticlockwise about the origin, with a tooth centred at angle `turn`; the last point joins
/// the first. `None` if the undercut leaves no tooth.
pub fn outline(rack: &BasicRack, tooth: &Tooth, turn: f64) -> Option<Vec<Point>> {
    sector(rack, tooth, turn, tooth.count)
}

/// As `outline`, but of only so many teeth about that one, closed through the centre.
pub fn sector(rack: &BasicRack, tooth: &Tooth, turn: f64, count: u32) -> Option<Vec<Point>> {
    let (teeth, side) = (tooth.count, side(tooth, &Flank::new(rack, tooth))?);
    let (foot, tip, pitch) = (*side.first()?, *side.last()?, TAU / f64::from(teeth));
    let mut tooth: Vec<Polar> = side.iter().map(|point| Polar { angle: -point.angle, ..*point }).collect();
    tooth.extend(arc(tip.radius, -tip.angle, tip.angle));
    tooth.extend(side.iter().rev());
    tooth.extend(arc(foot.radius, foot.angle, pitch - foot.angle));
    // A pointed tip or a fully rounded root would otherwise repeat a point.
    let next_foot = Polar { angle: pitch - foot.angle, ..foot };
    let coincide = |a: Polar, b: Polar| distance_to_segment(a.point(), b.point(), b.point()) < TOLERANCE / 10.0;
    tooth.dedup_by(|a, b| coincide(*a, *b));
    tooth.pop_if(|last| coincide(*last, next_foot));
    let turn = if count < teeth { turn - pitch * f64::from(count / 2) } else { turn };
    let turned = |index: u32| {
        tooth.iter().map(move |point| Polar { angle: point.angle + turn + pitch * f64::from(index), ..*point }.point())
    };
    Some((0..teeth.min(count)).flat_map(turned).chain((count < teeth).then_some((0.0, 0.0))).collect())
}

/// Both outlines in mesh, with the pinion on the origin and turned by `turn`, and the gear on the positive x axis.
/// The backlash is shared between the two flanks.
pub fn meshed(mesh: &Mesh, turn: f64) -> Option<[Vec<Point>; 2]> {
    meshed_sectors(mesh, turn, u32::MAX)
}

pub fn meshed_sectors(mesh: &Mesh, turn: f64, count: u32) -> Option<[Vec<Point>; 2]> {
    let gear_turn = PI + PI / f64::from(mesh.teeth[Member::Gear].count) - turn / mesh.ratio();
    let mut gear = sector(&mesh.rack, &mesh.teeth[Member::Gear], gear_turn, count)?;
    gear.iter_mut().for_each(|point| point.0 += mesh.centers);
    Some([sector(&mesh.rack, &mesh.teeth[Member::Pinion], turn, count)?, gear])
}
