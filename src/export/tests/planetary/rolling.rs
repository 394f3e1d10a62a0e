//! The gears are turned through their meshes, and their outlines alone say whether they fit.

use super::{FIVE_PLANETS, THREE_PLANETS, assert_meshes, clearances};
use crate::chart;
use crate::geometry::outline::{Point, outline};
use crate::geometry::planetary::{SetMember, SetPose, Stance};
use crate::sizing::planetary::Set;
use crate::sizing::tests::answer;
use std::f64::consts::TAU;

fn solved(file: &str) -> Set {
    answer(file).stages()[0].set().unwrap().set.clone()
}

fn stances(set: &Set, pose: SetPose) -> Vec<Stance> {
    let centers = set.centers() * set.pitch().diametral();
    set.teeth.stances(centers, pose)
}

/// In modules.
fn outlines(set: &Set, stances: &[Stance]) -> Vec<Vec<Point>> {
    let placed = |stance: &Stance| {
        let basic_rack = set.gears(set.home(stance.member).mesh).basic_rack;
        let alone = outline(basic_rack, set.tooth(stance.member), 0.0).unwrap();
        alone.into_iter().map(|point| stance.place(point)).collect()
    };
    stances.iter().map(placed).collect()
}

#[test]
fn every_planet_meshes_as_the_set_rolls_in_a_fixed_ring() {
    for file in [THREE_PLANETS, FIVE_PLANETS] {
        let set = solved(file);
        assert!(set.tooth(SetMember::Sun).shift != 0.0);
        let ring_turn = |stances: &[Stance]| stances.last().unwrap().turn;
        let at_rest = ring_turn(&stances(&set, SetPose::default()));
        // A step is no whole share of a pitch, so each meets the teeth at another point of their action.
        for step in 0..9 {
            let sun = 0.37 * f64::from(step);
            let carrier = sun / (1.0 + set.teeth.basic_ratio());
            let stances = stances(&set, SetPose { sun, carrier });
            assert!((ring_turn(&stances) - at_rest).abs() < 1e-12);
            assert_meshes(&outlines(&set, &stances));
        }
    }
}

#[test]
fn it_meshes_with_the_sun_or_the_carrier_fixed_too() {
    for file in [THREE_PLANETS, FIVE_PLANETS] {
        let set = solved(file);
        for (sun, carrier) in [(0.0, 0.11), (0.0, -2.3), (0.17, 0.0), (-1.9, 0.0)] {
            assert_meshes(&outlines(&set, &stances(&set, SetPose { sun, carrier })));
        }
    }
}

/// The deepest overlap when each planet has the first one's turn, and so many times its own angle on the carrier.
fn overlap_by_rule(file: &str, times_its_angle: f64) -> f64 {
    let set = solved(file);
    let mut stances = stances(&set, SetPose::default());
    let first = stances[1].turn;
    for stance in &mut stances {
        if stance.member == SetMember::Planet {
            let angle = TAU * f64::from(stance.number) / f64::from(set.teeth.planets);
            stance.turn = first + times_its_angle * angle;
        }
    }
    -clearances(&outlines(&set, &stances))
        .into_iter()
        .fold(f64::MAX, f64::min)
}

#[test]
fn these_sets_catch_the_two_usual_mistakes_where_an_easy_set_does_not() {
    const ONE_ANGLE_FOR_ALL: f64 = 0.0;
    const COPIES_OF_THE_FIRST: f64 = 1.0;
    let easy = "units: si\nplanetary: {planets: 3}
geometry: {module: 1, sun_teeth: 18, planet_teeth: 27, ring_teeth: 72}";
    for rule in [ONE_ANGLE_FOR_ALL, COPIES_OF_THE_FIRST] {
        assert!(overlap_by_rule(THREE_PLANETS, rule) > 0.3);
        assert!(overlap_by_rule(FIVE_PLANETS, rule) > 0.3);
        assert!(overlap_by_rule(easy, rule) < 0.0);
    }
}

#[test]
fn the_chart_has_the_set_in_mesh_inside_its_rim() {
    let answer = answer(FIVE_PLANETS);
    let chart = chart::set(answer.stages()[0].set().unwrap()).unwrap();
    let in_mm = |&(x, y): &Point| (25.4 * x, 25.4 * y);
    let mut outlines = Vec::new();
    let (_rim, gears) = chart.curves.split_last().unwrap();
    for curve in gears {
        outlines.push(curve.points.iter().map(in_mm).collect());
    }
    assert_eq!(outlines.len(), 7);
    assert_meshes(&outlines);
}

#[test]
fn the_chart_gives_no_teeth_to_a_planet_that_cannot_go_in() {
    // 20 + 82 divides by 2 but not by 4, so only the first planet and the third go in.
    let answer = answer(
        "units: si\nplanetary: {planets: 4}\ngeometry: {module: 1, sun_teeth: 20, planet_teeth: 31, ring_teeth: 82}",
    );
    let chart = chart::set(answer.stages()[0].set().unwrap()).unwrap();
    assert!(chart.title.contains("cannot be assembled"));
    let counts: Vec<usize> = chart
        .curves
        .iter()
        .map(|curve| curve.points.len())
        .collect();
    let circle = counts[counts.len() - 1];
    let is_bare: Vec<bool> = counts[1..5].iter().map(|&count| count == circle).collect();
    assert_eq!(is_bare, [false, true, false, true]);
}
