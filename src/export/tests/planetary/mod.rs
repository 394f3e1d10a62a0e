//! What leaves the program of a planetary set.

mod drawings;
mod reasons;
mod reports;
mod rolling;

use crate::design::{Design, Field, MemberField};
use crate::geometry::outline::{Point, distance_to_segment};
use crate::geometry::planetary::SetMember;
use crate::sizing::tests::{random_design, set};
use crate::worksheet::Answer;
use fastrand::Rng;

/// The low-speed stage of AGMA 6123's annex C, at second hand, in module 1.
pub const THREE_PLANETS: &str = "units: si\nplanetary: {planets: 3}
geometry: {module: 1, sun_teeth: 16, planet_teeth: 28, ring_teeth: 74, face_width: 8}\n";
/// The counts of the DTU 10 MW turbine's first stage. Its planet is odd, so its ring starts with a space on the x axis.
pub const FIVE_PLANETS: &str = "units: si\nplanetary: {planets: 5}
geometry: {module: 1, sun_teeth: 26, planet_teeth: 31, ring_teeth: 89, face_width: 8}\n";

pub const WINCH: &str = "units: si\nduty: {power: 5 kW, input_speed: 1450}\nplanetary: {planets: 5, floating: true}
geometry: {module: 1.5, sun_teeth: 26, planet_teeth: 31, ring_teeth: 89, helix_angle: 20, hand: right}
sun: {treatment: carburized, bore: 16, keyway: true}\nplanet: {bore: 22}\nring: {hardness: 300}";

/// A random pair's duty and choices as a set's. What was chosen of a member goes to any of the three gears.
fn random_set(random: &mut Rng) -> Design {
    let mut design = Design::default();
    set(&mut design, Field::Planetary, "yes");
    for (field, value) in random_design(random).choices() {
        let member = *random.choice(&SetMember::THREE).unwrap();
        if let Some((own, _)) = field.of_member() {
            if member.has(own) && own != MemberField::Teeth {
                design.change(Field::OfSet(member, own), Some(value.clone()));
            }
        } else if !field.is_of_a_pair() && field != Field::Planetary {
            design.change(field, Some(value.clone()));
        }
    }
    let (fixed, ratios) = *random
        .choice(&[
            ("ring", ["3.4:1", "7:1", "1:5"]),
            ("carrier", ["2.5:1", "6:1", "1:4"]),
            ("sun", ["1.3:1", "1.4:1", "1:1.25"]),
        ])
        .unwrap();
    set(&mut design, Field::Fixed, fixed);
    set(
        &mut design,
        Field::OutputSpeed,
        random.choice(ratios).unwrap(),
    );
    set(
        &mut design,
        Field::Floating,
        random.choice(["yes", "no"]).unwrap(),
    );
    design
}

/// `count` designs of one set that can be solved.
pub fn random_sets(seed: u64, count: usize) -> impl Iterator<Item = Answer> {
    let mut random = Rng::with_seed(seed);
    let designs = std::iter::repeat_with(move || random_set(&mut random));
    designs
        .filter_map(|design| Answer::of(&design).ok())
        .take(count)
}

/// In modules: each tooth is thinned by 0.024, and half of the backlash lies on each flank. Shifts move that a little.
pub const FLANK_GAP: std::ops::Range<f64> = 0.01..0.04;

fn sides(outline: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    let next = outline.iter().cycle().skip(1);
    outline.iter().copied().zip(next.copied())
}

/// By how often a ray from it crosses the outline.
fn is_inside((x, y): Point, outline: &[Point]) -> bool {
    let crosses = |(a, b): &(Point, Point)| {
        (a.1 > y) != (b.1 > y) && x < a.0 + (y - a.1) / (b.1 - a.1) * (b.0 - a.0)
    };
    sides(outline).filter(crosses).count() % 2 == 1
}

/// How near a planet comes to the sun or the ring, which is about the origin. Where they overlap it is negative, and is how
/// deeply.
fn clearance(planet: &[Point], mate: &[Point], is_ring: bool) -> f64 {
    let radius = |point: &Point| point.0.hypot(point.1);
    let inner = mate.iter().map(radius).fold(f64::MAX, f64::min);
    let outer = mate.iter().map(radius).fold(0.0, f64::max);
    let mut least = f64::MAX;
    for point in planet {
        if !(inner..outer).contains(&radius(point)) {
            continue;
        }
        let distances = sides(mate).map(|(a, b)| distance_to_segment(*point, a, b));
        let distance = distances.fold(f64::MAX, f64::min);
        // A ring's outline is the edge of a hole.
        let is_in_metal = is_inside(*point, mate) != is_ring;
        least = least.min(if is_in_metal { -distance } else { distance });
    }
    least
}

/// Each planet's with the sun and with the ring. The outlines are the sun's, the planets' and the ring's.
fn clearances(outlines: &[Vec<Point>]) -> Vec<f64> {
    let [sun, planets @ .., ring] = outlines else {
        panic!("a set has a sun and a ring");
    };
    let of_planet =
        |planet: &Vec<Point>| [clearance(planet, sun, false), clearance(planet, ring, true)];
    planets.iter().flat_map(of_planet).collect()
}

#[track_caller]
fn assert_meshes(outlines: &[Vec<Point>]) {
    let gaps = clearances(outlines);
    assert!(!gaps.is_empty());
    assert!(gaps.iter().all(|gap| FLANK_GAP.contains(gap)), "{gaps:?}");
}
