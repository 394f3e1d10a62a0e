//! J, I and the inspection sizes.

use super::*;
use crate::geometry::contact::Interference;
use crate::geometry::inspection::{Gauged, USUAL_PIN, suggested_pins};
use crate::geometry::outline::Point;
use crate::geometry::{Status, Thinning};
use crate::rating::checks::Check;
use crate::rating::factors::undercut;
use std::f64::consts::{PI, TAU};

/// J of a gear with `teeth`, whether it is the smaller of the two or not.
fn j(teeth: u32, mate: u32, method: Method, loading: Loading) -> f64 {
    let mut drive = pair([teeth.min(mate), teeth.max(mate)], method, 20.0);
    drive.load.build.loading = loading;
    shape(&drive).unwrap().bending[usize::from(teeth > mate)]
}

/// Mott's 20° chart, model-read from a picture of it: teeth, J at the tip, and J against each of the mates.
#[test]
#[expect(clippy::approx_constant, reason = "0.318 is a chart reading, not 1/π")]
fn j_reproduces_motts_chart() {
    const MATES: [u32; 5] = [17, 25, 50, 170, 1000];
    let chart = [
        (18, 0.233, [0.298, 0.305, 0.317, 0.326, 0.326]),
        (20, 0.239, [0.310, 0.318, 0.329, 0.339, 0.344]),
        (24, 0.250, [0.332, 0.340, 0.354, 0.366, 0.372]),
        (30, 0.262, [0.354, 0.364, 0.380, 0.396, 0.403]),
        (45, 0.278, [0.385, 0.397, 0.416, 0.437, 0.445]),
        (80, 0.293, [0.413, 0.427, 0.449, 0.474, 0.484]),
        (275, 0.307, [0.440, 0.455, 0.481, 0.509, 0.521]),
    ];
    for (teeth, at_tip, by_mate) in chart {
        assert_near(j(teeth, 50, Method::Mott, Loading::Tip), at_tip, 0.007);
        MATES.into_iter().zip(by_mate).for_each(|(mate, read)| {
            assert_near(j(teeth, mate, Method::Mott, Loading::Hpstc), read, 0.007)
        });
    }
}

/// The chart's J for 15 teeth is 0.248. The construction alone gives 13 % more.
#[test]
fn a_hair_of_shift_or_angle_does_not_free_j_from_the_chart() {
    for (angle, shift) in [
        (20.0, 0.0),
        (20.0, 0.001),
        (20.0, -0.001),
        (20.01, 0.0),
        (19.99, 0.0),
    ] {
        assert_near(
            shape(&shifted([15, 30], angle, [shift, 0.0]))
                .unwrap()
                .bending[0],
            0.248,
            0.001,
        );
    }
}

/// A tooth lacks sin²20° / 2 = 0.0585 more shift for each tooth that it has fewer.
#[test]
fn teeth_that_lack_as_much_shift_lose_the_same_share_of_j() {
    let share = |teeth, angle, shift| {
        let drive = shifted([teeth, 60], angle, [shift, 0.0]);
        let section = undercut::corrected_section(
            &drive.pair.form(),
            &mesh(&drive),
            Member::Pinion,
            1.4,
            crate::rating::factors::root::Action::Single(Loading::Hpstc),
        );
        section.unwrap().undercut_share
    };
    let (of_14, of_15) = (share(14, 20.0, 0.0), share(15, 20.0, 0.0));
    assert!(of_14 < of_15 && of_15 < 0.9);
    assert_near(share(12, 20.0, 2.0 * 0.058_489), of_14, 1e-4);
    assert_near(
        share(20, 20.0, -5.5 * 0.058_489),
        (of_14 + of_15) / 2.0,
        1e-4,
    );
    // 28 sin²14.5° = 15.006 sin²20°
    assert_near(share(28, 14.5, 0.0), of_15, 0.001);
    assert_eq!(
        [
            share(18, 20.0, 0.0),
            share(12, 20.0, 0.36),
            share(9, 20.0, 0.0)
        ],
        [1.0, 1.0, share(12, 20.0, 0.0)]
    );
}

/// Norton, tables 12-8 (tip loading) and 12-9, as Kulkarni's notes quote them: every entry that is not undercut.
#[test]
fn j_reproduces_nortons_tables() {
    for (teeth, at_tip) in [(21, 0.24), (26, 0.25), (35, 0.26), (55, 0.28), (135, 0.29)] {
        for mate in [21, 26, 35, 55, 135] {
            assert_near(j(teeth, mate, Method::Norton, Loading::Tip), at_tip, 0.007);
        }
    }
    let table = [
        (21, 21, 0.33, 0.33),
        (21, 26, 0.33, 0.35),
        (21, 35, 0.34, 0.37),
        (21, 55, 0.34, 0.40),
        (21, 135, 0.35, 0.43),
        (26, 26, 0.35, 0.35),
        (26, 35, 0.36, 0.38),
        (26, 55, 0.37, 0.41),
        (26, 135, 0.38, 0.44),
        (35, 35, 0.39, 0.39),
        (35, 55, 0.40, 0.42),
        (35, 135, 0.41, 0.45),
        (55, 55, 0.43, 0.43),
        (55, 135, 0.45, 0.47),
        (135, 135, 0.49, 0.49),
    ];
    for (pinion, gear, of_pinion, of_gear) in table {
        assert_near(
            j(pinion, gear, Method::Norton, Loading::Hpstc),
            of_pinion,
            0.007,
        );
        assert_near(
            j(gear, pinion, Method::Norton, Loading::Hpstc),
            of_gear,
            0.007,
        );
    }
}

#[test]
fn every_standard_pair_within_the_limits_has_a_j_and_an_i() {
    let counts = [8, 9, 11, 13, 17, 18, 25, 60, 200, 1000];
    for (angle, system) in [14.5, 20.0, 22.5, 25.0, 30.0]
        .into_iter()
        .flat_map(|angle| [(angle, ToothSystem::FullDepth), (angle, ToothSystem::Stub)])
    {
        for teeth in counts
            .into_iter()
            .flat_map(|a| counts.map(|b| [a, b]))
            .filter(|teeth| teeth[0] <= teeth[1])
        {
            let drive = with_system(pair(teeth, Method::Mott, angle), system);
            match shape(&drive) {
                Ok(mesh) => {
                    assert!(
                        mesh.bending.iter().all(|j| (0.05..1.0).contains(j)),
                        "{teeth:?} at {angle}°"
                    );
                    assert!(
                        (0.001..0.25).contains(&mesh.pitting.unwrap()),
                        "{teeth:?} at {angle}°"
                    );
                }
                // The whole flank of so small a stub pinion is shorter than one base pitch.
                Err(why) => assert_eq!(
                    (why, system, teeth[0] < 12),
                    (Impossible::NoFlank(Member::Pinion), ToothSystem::Stub, true)
                ),
            }
        }
    }
}

/// The largest gear without interference is (NP² sin²φ − 4) / (4 − 2 NP sin²φ).
#[test]
fn interference_starts_where_the_textbook_limit_puts_it() {
    for (pinion, largest) in [(13, 16), (14, 26), (15, 45), (16, 101)] {
        let interference = |gear| {
            rate(&pair([pinion, gear], Method::Mott, 20.0))
                .unwrap()
                .contact
                .interference[0]
        };
        assert_eq!(
            [largest, largest + 1].map(interference),
            [Interference::None, Interference::BelowBase]
        );
    }
}

#[test]
fn undercut_warns_and_pointed_or_jammed_teeth_fail() {
    let mut drive = pair([17, 40], Method::Mott, 20.0);
    assert_eq!(
        status(Check::Shape(ShapeCheck::Undercut), &drive),
        Some(Status::Warn)
    );
    // 1 − 17 sin²20° / 2 = 0.0057
    drive.pair.blanks[0].shift = 0.006;
    assert_eq!(
        status(Check::Shape(ShapeCheck::Undercut), &drive),
        Some(Status::Pass)
    );
    drive.pair.blanks[0].shift = 1.2;
    assert_eq!(
        status(Check::Shape(ShapeCheck::TopLand), &drive),
        Some(Status::Fail)
    );
    (drive.pair.blanks[0].shift, drive.pair.centers_in) =
        (0.0, Some(drive.pair.pitch.inches(28.3)));
    assert_eq!(
        status(Check::Shape(ShapeCheck::Backlash), &drive),
        Some(Status::Fail)
    );
}

fn shifted(teeth: [u32; 2], angle: f64, shift: [f64; 2]) -> Case {
    let mut drive = pair(teeth, Method::Mott, angle);
    for member in Member::BOTH.into_iter() {
        drive.pair.blanks[member].shift = shift[member];
    }
    drive
}

fn status(check: Check, drive: &Case) -> Option<Status> {
    check.status(drive, &rate(drive).unwrap())
}

/// By hand: the involute begins at 10 sin 20° − (1.25 − 0.25 − 0.35 (1 − sin 20°)) / sin 20° = 1.170, and the gear's
/// tip works at 0.57.
#[test]
fn a_tip_that_works_below_the_involute_strikes_the_fillet_whatever_is_allowed() {
    let drive = changed(shifted([20, 40], 20.0, [0.25, -1.0]), |pair| {
        pair.allows_undercut = true
    });
    let Rating {
        shape: Shape { mesh, .. },
        contact,
        ..
    } = rate(&drive).unwrap();
    assert_near(contact.flanks[0].start, 1.170, 0.001);
    assert_near(mesh.line_of_action() - mesh.teeth[1].reach, 0.57, 0.005);
    assert_eq!(contact.interference[0], Interference::Fillet);
    assert_eq!(
        status(Check::Shape(ShapeCheck::Interference), &drive),
        Some(Status::Fail)
    );
}

/// Both figures were derived apart from this program, by rolling a rack along the blank.
#[test]
fn undercut_shortens_the_path_of_contact() {
    let small = shifted([8, 8], 20.0, [0.2; 2]);
    assert_near(rate(&small).unwrap().contact.active_ratio, 0.93, 0.04);
    assert_eq!(
        status(Check::Shape(ShapeCheck::ContactRatio), &small),
        Some(Status::Fail)
    );
    let stock = pair([18, 54], Method::Mott, 14.5);
    assert_near(rate(&stock).unwrap().contact.active_ratio, 1.37, 0.04);
    assert_eq!(
        status(Check::Shape(ShapeCheck::Interference), &stock),
        Some(Status::Fail)
    );
    assert_eq!(
        status(
            Check::Shape(ShapeCheck::Interference),
            &changed(stock, |pair| pair.allows_undercut = true)
        ),
        Some(Status::Warn)
    );
}

#[test]
fn no_backlash_warns_and_only_a_real_overlap_jams() {
    let mut drive = pair([30, 60], Method::Mott, 20.0);
    drive.pair.profile.thinning = Thinning::Modules(0.0);
    let on = |centers: f64| {
        status(
            Check::Shape(ShapeCheck::Backlash),
            &changed(drive.clone(), |pair| {
                pair.centers_in = Some(pair.pitch.inches(centers))
            }),
        )
    };
    assert_eq!(
        [45.1, 45.0, 44.999_98, 44.99].map(on),
        [Status::Pass, Status::Warn, Status::Warn, Status::Fail].map(Some)
    );
}

/// For a small error in the centres, the backlash grows by 2 ΔC tan φ.
#[test]
fn backlash_comes_from_thinning_and_from_wider_centres() {
    let mut drive = pair([30, 60], Method::Mott, 20.0);
    assert_near(mesh(&drive).backlash(), 0.048, 1e-12);
    drive.pair.centers_in = Some(drive.pair.pitch.inches(45.01));
    assert_near(
        mesh(&drive).backlash(),
        0.048 + 0.02 * 20_f64.to_radians().tan(),
        3e-5,
    );
}

/// One flank of the tooth on the x axis, made by unwinding a string from the base circle.
fn unwound(teeth: u32, angle: f64, shift: f64) -> Vec<Point> {
    let (radius, angle) = (f64::from(teeth) / 2.0, angle.to_radians());
    let base = radius * angle.cos();
    let point = |roll: f64| {
        (
            base * (roll.cos() + roll * roll.sin()),
            base * (roll.sin() - roll * roll.cos()),
        )
    };
    let (x, y) = point(angle.tan());
    let turn = y.atan2(x) + (PI / 2.0 + 2.0 * shift * angle.tan() - 0.024) / (2.0 * radius);
    let longest = (((radius + 1.0 + shift) / base).powi(2) - 1.0).sqrt();
    let placed = |(x, y): Point| {
        (
            x * turn.cos() + y * turn.sin(),
            x * turn.sin() - y * turn.cos(),
        )
    };
    (0..=4000)
        .map(|step| placed(point(longest * f64::from(step) / 4000.0)))
        .collect()
}

#[test]
fn span_and_pins_match_a_construction_from_points() {
    for (teeth, angle, shift) in [
        (12, 20.0, 0.4),
        (20, 20.0, 0.0),
        (33, 20.0, -0.2),
        (47, 25.0, 0.3),
        (100, 14.5, 0.0),
        (151, 20.0, 0.5),
    ] {
        let mut drive = pair([teeth, 200], Method::Mott, angle);
        drive.pair.blanks[0].shift = shift;
        let (tooth, flank, pitch) = (
            mesh(&drive).teeth[0],
            unwound(teeth, angle, shift),
            TAU / f64::from(teeth),
        );

        let gauged = Gauged::new(&drive.pair.form().basic_rack, &tooth);

        // Two flat anvils close on k teeth: turn the outer flank until the k are symmetric, and take its highest point.
        let measured = gauged.span().unwrap();
        let turn = pitch * f64::from(measured.teeth - 1) / 2.0;
        let highest = flank
            .iter()
            .map(|(x, y)| x * turn.sin() + y * turn.cos())
            .fold(0.0, f64::max);
        assert_near(measured.length, 2.0 * highest, 1e-5);

        // A pin sinks along the middle of a space until it touches the flank.
        let (mut sunk, mut clear) = (tooth.base_radius, tooth.tip_radius + 3.0);
        for _ in 0..40 {
            let middle = (sunk + clear) / 2.0;
            let centre = (middle * (pitch / 2.0).cos(), middle * (pitch / 2.0).sin());
            let touches = flank
                .iter()
                .any(|(x, y)| (x - centre.0).hypot(y - centre.1) < USUAL_PIN / 2.0);
            if touches {
                sunk = middle
            } else {
                clear = middle
            }
        }
        let apart = 2.0 * clear * (pitch * f64::from(teeth / 2) / 2.0).sin();
        assert_near(
            gauged.over_pins(USUAL_PIN).unwrap().size,
            apart + USUAL_PIN,
            1e-5,
        );
        assert!(
            gauged.over_pins(0.5).is_none(),
            "a pin that sinks below the tips measures nothing"
        );
    }
}

#[test]
fn where_the_usual_pin_sinks_below_the_tips_one_that_fits_is_suggested() {
    let drive = shifted([12, 24], 20.0, [0.6, 0.36]);
    let rating = rate(&drive).unwrap();
    let (pinion, pins) = (
        Gauged::new(
            &rating.shape.mesh.basic_rack,
            &rating.shape.mesh.teeth[Member::Pinion],
        ),
        suggested_pins(&rating.shape.mesh.basic_rack, &rating.shape.mesh.teeth),
    );
    let pin = pins[0];
    assert!(pinion.over_pins(USUAL_PIN).is_none() && pin == pins[1]);
    // The tips are at 12 + 2 (1 + 0.6) = 15.2.
    assert!(pinion.over_pins(pin).unwrap().size > 15.2);
}

#[test]
fn j_has_no_step_where_a_great_shift_gives_the_fillet_a_cusp() {
    let j = |shift: f64| {
        shape(&with_system(
            shifted([16, 69], 20.0, [shift, 0.36]),
            ToothSystem::Stub,
        ))
        .unwrap()
        .bending[0]
    };
    for step in 0..100 {
        let shift = 1.4 + 0.001 * f64::from(step);
        assert_near(j(shift + 0.001) / j(shift), 1.0, 0.02);
    }
}

#[test]
fn a_cutter_that_could_not_cut_the_drawn_root_is_warned_of() {
    let with = |addendum, tip_radius| {
        let mut drive = pair([25, 60], Method::Mott, 20.0);
        (
            drive.load.build.cutter_addendum,
            drive.pair.profile.tip_radius,
        ) = (addendum, tip_radius);
        status(Check::Cutter, &drive)
    };
    assert_eq!([with(1.0, 0.35), with(1.25, 0.6)], [Some(Status::Warn); 2]);
    assert_eq!([with(1.4, 0.35), with(1.25, 0.25)], [None; 2]);
}
