//! I and J of helical teeth, against cells of the published tables and charts. All reached us at second hand.

use super::*;
use crate::rating::shape::GeometryFactors;
use std::f64::consts::PI;

fn helical(method: Method, teeth: [u32; 2], [angle, helix]: [f64; 2], overlap: f64) -> Case {
    let mut case = pair(teeth, method, angle);
    (case.pair.profile.helix, case.pair.face) = (
        helix,
        case.pair
            .pitch
            .inches(overlap * PI / helix.to_radians().sin()),
    );
    with_system(case, ToothSystem::FullDepth)
}

fn factors(method: Method, teeth: [u32; 2], angles: [f64; 2], overlap: f64) -> GeometryFactors {
    shape(&helical(method, teeth, angles, overlap)).unwrap()
}

#[test]
fn i_agrees_with_motts_table_10_1() {
    for (teeth, printed) in [
        ([17, 17], 0.124),
        ([17, 21], 0.139),
        ([21, 26], 0.143),
        ([26, 35], 0.154),
        ([17, 55], 0.204),
    ] {
        assert_near(
            factors(Method::Mott, teeth, [20.0, 15.0], 2.0)
                .pitting
                .unwrap(),
            printed,
            0.0006,
        );
    }
}

#[test]
fn i_and_j_agree_with_the_tables_of_agma_908() {
    let cells = [
        ([20.0, 15.0], 0.0, [35, 55], Some(0.171), [0.56, 0.58]),
        ([20.0, 30.0], 0.25, [17, 55], Some(0.224), [0.48, 0.46]),
        ([20.0, 30.0], 0.5, [21, 135], Some(0.274), [0.52, 0.47]),
        ([25.0, 20.0], 0.0, [12, 26], None, [0.49, 0.59]),
        ([25.0, 20.0], 0.0, [17, 135], None, [0.58, 0.72]),
        ([25.0, 20.0], 0.0, [55, 135], None, [0.72, 0.75]),
    ];
    for (angles, shift, teeth, i, j) in cells {
        let mut case = helical(Method::Norton, teeth, angles, 2.0);
        (case.pair.blanks[0].shift, case.pair.blanks[1].shift) = (shift, -shift);
        let ours = shape(&case).unwrap();
        for i in i.into_iter() {
            assert_near(ours.pitting.unwrap(), i, 0.0006);
        }
        for member in Member::BOTH.into_iter() {
            assert_near(ours.bending[member], j[member], 0.007);
        }
    }
}

/// Mott's figure 10-6 and Shigley's 14-7, with the multiplier for the mate.
#[test]
fn j_agrees_with_the_books_charts() {
    let points = [
        (10.0, [30, 75], [0.495, 0.546]),
        (15.0, [30, 75], [0.500, 0.554]),
        (20.0, [60, 150], [0.541, 0.616]),
        (30.0, [20, 20], [0.392, 0.439]),
    ];
    for (helix, teeth, read) in points {
        for (method, j) in [Method::Mott, Method::Shigley].into_iter().zip(read) {
            assert_near(
                factors(method, teeth, [20.0, helix], 2.0).bending[0],
                j,
                0.008,
            );
        }
    }
}

#[test]
fn i_runs_from_the_spur_value_through_one_axial_pitch_with_no_step() {
    let i = |helix: f64, overlap: f64| {
        factors(Method::Norton, [23, 61], [20.0, helix], overlap)
            .pitting
            .unwrap()
    };
    assert_near(
        i(0.01, 1e-4),
        shape(&pair([23, 61], Method::Norton, 20.0))
            .unwrap()
            .pitting
            .unwrap(),
        1e-5,
    );
    assert_near(i(20.0, 0.9999), i(20.0, 1.0001), 1e-4);
    assert!(i(20.0, 1.5) < i(20.0, 1.0) && (i(20.0, 1.0) - i(20.0, 3.0)).abs() < 1e-9);
}
