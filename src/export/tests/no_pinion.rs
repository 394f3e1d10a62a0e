//! A ring or a rack alone, from its file to every export.

use crate::export::drawing::{Allowance, Subject, drawing};
use crate::export::report::report;
use crate::export::shop::shop_sheet;
use crate::sizing::solve;
use crate::sizing::tests::design;
use crate::worksheet::Answer;
use std::f64::consts::PI;
use std::path::Path;

const RING: &str =
    "units: si\ngeometry: {module: 2, gear_teeth: 60}\ngear: {type: internal, rim_thickness: 6}\n";
const RACK: &str =
    "units: si\ngeometry: {module: 2}\ngear: {type: rack, length: 500, pitch_height: 18}\n";

fn answer(file: &str) -> Answer {
    Answer::of(&design(file)).unwrap()
}

#[track_caller]
fn assert_figures(file: &str, expected: &[(&str, f64)]) {
    let answer = answer(file);
    let sheet = &answer.meshes()[0];
    for &(key, value) in expected {
        let row = sheet.rows.iter().find(|row| row.has_key(key)).expect(key);
        let found = sheet.system.number(row.dim, row.value);
        assert!((found - value).abs() < 1e-5, "{key}: {found}");
    }
    assert!(answer.passes());
}

#[test]
fn their_sizes_follow_from_the_module() {
    assert_figures(
        RING,
        &[
            ("NG", 60.0),
            ("DG", 120.0),
            ("DoG", 116.0),
            ("DrG", 125.0),
            ("ringOutside", 137.0),
            ("length", 137.0),
        ],
    );
    // 500 / 2π is 79.6.
    assert_figures(
        RACK,
        &[
            ("NG", 79.0),
            ("length", 158.0 * PI),
            ("height", 20.0),
            ("rimG", 15.5),
        ],
    );
    assert_figures(&RACK.replace("500", "502.65"), &[("NG", 80.0)]);
}

#[test]
fn they_measure_as_they_do_with_a_pinion() {
    for spur in [RING, RACK] {
        for helix in [0, 20] {
            let alone = spur.replace(
                "module: 2",
                &format!("module: 2, face_width: 30, pin_diameter: 3.3, helix_angle: {helix}"),
            );
            let paired = answer(&alone.replace("module: 2", "module: 2, pinion_teeth: 24"));
            let alone = answer(&alone);
            let mut compared = 0;
            for row in alone.meshes()[0]
                .rows
                .iter()
                .filter(|row| row.member.is_some())
            {
                assert!(row.key().ends_with('G'), "{}", row.key());
                if let Some(other) = paired.meshes()[0]
                    .rows
                    .iter()
                    .find(|other| other.key() == row.key())
                {
                    assert!((row.value - other.value).abs() < 1e-9, "{}", row.key());
                    compared += 1;
                }
            }
            assert!(compared >= 5);
            let draw = |answer, subject| {
                drawing(answer, subject, Allowance::default(), Path::new("a.dxf"))
            };
            assert!(draw(&alone, Subject::Pinion).unwrap_err().contains("alone"));
            assert_eq!(draw(&alone, Subject::Pair), draw(&alone, Subject::Gear));
            if spur == RING {
                assert_eq!(draw(&alone, Subject::Pair), draw(&paired, Subject::Gear));
            }
        }
    }
}

#[test]
fn the_sheet_names_no_pinion_and_every_report_is_written() {
    for (file, size) in [(RING, "137"), (RACK, "496.37")] {
        let answer = answer(file);
        for path in ["a.md", "a.html"] {
            let sheet = shop_sheet(&answer, Path::new(path)).unwrap().to_lowercase();
            // The caution of a ring is of any pinion, and not of one in the design.
            let sheet = sheet.replace("may strike a small pinion", "");
            assert!(
                sheet.contains(size) && !sheet.contains("pinion") && !sheet.contains("the mate"),
                "{sheet}"
            );
            let report = report(&answer, Path::new(path)).unwrap();
            assert!(report.contains(size) && !report.contains("10000000"));
        }
    }
}

#[test]
fn what_cannot_be_made_is_refused_and_what_is_idle_is_named() {
    let cases = [
        (RACK.replace("500", "5"), "too short"),
        (RACK.replace("18", "2"), "more than the dedendum"),
        (RING.replace("60", "20"), "base circle"),
        (format!("{RING}pinion: {{bore: 10}}"), "the pinion's teeth"),
    ];
    for (file, reason) in cases {
        let problem = solve(&design(&file)).unwrap_err();
        assert!(problem.message.contains(reason), "{}", problem.message);
    }
    assert!(!answer(&RING.replace("rim_thickness: 6", "rim_thickness: 2")).passes());
    let with_stroke = RACK.replace("type: rack", "type: rack, stroke: 50");
    let paired = answer(&with_stroke.replace("module: 2", "module: 2, pinion_teeth: 24"));
    assert!(
        paired
            .findings()
            .iter()
            .any(|finding| finding.message.contains("the stroke sets"))
    );
}
