//! The sheet's fits, depths, racks, marks and warnings, against figures from outside the program.

use super::reading::Page;
use super::{html, markdown};
use crate::design::Field;
use crate::export::json;
use crate::geometry::{Member, Play};
use crate::rating::ResultId;
use crate::rating::material::surface_depth::SurfaceDepth;
use crate::sizing::tests::{CHIPPER_DUTY, answer, random_solved};
use crate::worksheet::{Answer, Worksheet};

const PAIR: &str = "units: si\ngeometry: {module: 2, pinion_teeth: 20, gear_teeth: 60}\n";

#[track_caller]
fn assert_says(design: &str, phrases: &[&str]) {
    let text = markdown(&answer(design)).replace('\\', "");
    for phrase in phrases {
        assert!(text.contains(phrase), "no `{phrase}` in\n{text}");
    }
}

fn assumed_ids(design: &str) -> Vec<String> {
    let rating = json::rating(&answer(design));
    let entries = rating["assumed"].as_array().unwrap();
    entries
        .iter()
        .map(|entry| entry["id"].as_str().unwrap().into())
        .collect()
}

/// ISO 286 has IT7 = 21 µm for 18 to 30 mm, and IT11 = 160 µm for 30 to 50 mm. JIS B 1301 has ±18 µm and +0.2 mm for a
/// key 8 mm wide. The gear's IT11 of 250 µm is more than a tenth of the module.
#[test]
fn the_bore_the_keyway_and_the_tips_have_limits() {
    assert_says(
        &format!("{PAIR}gear: {{bore: 28 mm, keyway: true}}"),
        &[
            "28 mm (H7, +0.021/0)",
            "8.000 mm (JS9, ±0.018)",
            "31.300 mm (+0.2/0)",
            "| 44.000 mm (0/-0.16) | 124.000 mm (0/-0.2) |",
            "A8 (Q9); ISO 1328-1 class 8",
        ],
    );
    assert_says(
        &format!("{PAIR}gear: {{type: ring}}"),
        &["116.000 mm (+0.2/0)"],
    );
    // ANSI B17.1, for a key ¼ in wide.
    assert_says(
        "geometry: {diametral_pitch: 8, pinion_teeth: 30}\npinion: {bore: 1, keyway: true}",
        &["0.2500 in (+0.002/0)", "in (+0.01/0)"],
    );
}

/// YYC, *Rack Over-Pin Dimension*: with a pin of two modules, racks of these modules and heights measure so.
#[test]
fn a_racks_size_over_a_pin_is_its_makers() {
    for (module, height, over_pin) in [
        (1.5, 17.0, "18.149"),
        (2.0, 24.0, "25.532"),
        (5.0, 39.0, "42.830"),
    ] {
        let design = format!(
            "units: si\ngeometry: {{module: {module}, pinion_teeth: 24, pin_diameter: {}}}\n\
             gear: {{type: rack, pitch_height: {}}}",
            2.0 * module,
            height - module
        );
        assert_says(
            &design,
            &[&format!(
                "| Back to top of pin, nominal | - | {over_pin} mm |"
            )],
        );
    }
}

/// 16 teeth pass in 100 mm, and 4 more make 40π mm. Thinning by 0.048 mm lowers the pin by 1.374 times that, and the
/// pinion's tolerance of 0.030 mm lowers it further.
#[test]
fn a_rack_has_its_length_its_teeth_and_its_limits() {
    let design = "units: si\ngeometry: {module: 2, pinion_teeth: 24, pin_diameter: 4}\n\
                  gear: {type: rack, pitch_height: 22, stroke: 100}";
    assert_says(
        design,
        &[
            "| Rack's teeth | - | 20 |",
            "| - | 125.664 mm |",
            "25.425 to 25.466 mm",
        ],
    );
    let page = &Page::all_of(&markdown(&answer(design)))[0];
    let [of_pinion, of_rack] = Member::BOTH.map(|member| page.cell("Profile tolerance", member));
    assert!(of_rack.is_some() && of_rack == of_pinion);
}

/// By hand: 0.2 √6 = 0.490, and 1.3 times that is 0.637. 0.15 × 10 = 1.5, and twice that is under 0.4 × 10.
#[test]
fn a_nitrided_or_induction_hardened_case_has_a_suggested_depth() {
    let of = |module: u32, treatment: &str| {
        format!(
            "units: si\ngeometry: {{module: {module}, pinion_teeth: 20}}\npinion: {{treatment: {treatment}}}"
        )
    };
    assert_says(
        &of(6, "nitrided"),
        &["0.49 to 0.63 mm, to 50 HV above the core", "our suggestion"],
    );
    assert_says(
        &of(10, "induction"),
        &["1.50 to 3.00 mm, to 80 %", "our suggestion"],
    );
    assert_says(&of(2, "flame"), &["may harden through"]);
    assert_says(&of(25, "nitrided"), &["no case depth"]);
    assert_eq!(SurfaceDepth::quenched(0.3), None);
    assert_eq!(SurfaceDepth::nitrided(20.0).unwrap().greatest, 1.0);
}

#[test]
fn what_nobody_gave_is_marked_and_listed() {
    let rack = "units: si\ngeometry: {module: 2, pinion_teeth: 24}\ngear: {type: rack}";
    assert_eq!(
        assumed_ids(rack),
        [
            "bore_pinion",
            "face_width",
            "pitch_height",
            "stroke",
            "backlash"
        ]
    );
    assert_says(
        rack,
        &[
            "| Face width | 24 mm (assumed) |",
            "| Rack's teeth | - | 28 (assumed) |",
        ],
    );
    assert!(html(&answer(rack)).contains("24 mm (assumed)</text>"));
    assert!(assumed_ids(&format!("{PAIR}gear: {{type: ring}}")).contains(&"rim_gear".into()));
    let train = "stages: 2\nduty: {power: 3 hp, input_speed: 1750, output_speed: 100}";
    assert!(assumed_ids(train).contains(&"stage_2_bore_gear".into()));

    let whole = "units: si\ngeometry: {module: 2, pinion_teeth: 24, face_width: 20, backlash: 0.1}\n\
                 pinion: {bore: 12}\ngear: {type: rack, stroke: 100, pitch_height: 22}";
    assert!(assumed_ids(whole).is_empty());
    assert!(!html(&answer(whole)).to_lowercase().contains("assumed"));
}

/// Module 0.5, 20/60, class 8: runouts of 36 and 39 µm take 75 tan 20° = 27 µm, and js8 takes 33 tan 20° = 12 µm. The
/// usual thinning leaves 24 µm. The usual least backlash is ⅔ (0.06 + 0.01 + 0.015) / cos 20° = 60 µm.
#[test]
fn fine_teeth_with_the_usual_thinning_may_bind() {
    let fine = "units: si\ngeometry: {module: 0.5, pinion_teeth: 20, gear_teeth: 60";
    assert_says(
        &format!("{fine}}}"),
        &["may bind. By our estimate the worst runout takes 0.027"],
    );
    let offered = answer(&format!("{fine}}}")).meshes()[0].offered_backlash();
    assert_eq!(offered.unwrap().written(), "0.08 mm");
    assert!(!markdown(&answer(&format!("{fine}, backlash: 0.08}}"))).contains("may bind"));
}

#[test]
fn the_offered_backlash_covers_the_advice_and_the_runout() {
    let mut count = 0;
    for (design, rated) in random_solved(8, 150) {
        let before: Answer = Worksheet::new(&design, rated).into();
        let sheet = &before.meshes()[0];
        let Some(offered) = sheet.offered_backlash() else {
            continue;
        };
        let mut changes = before.keeping_gears();
        changes.push((Field::Backlash, Some(offered)));
        let Ok(after) = Answer::of(&sheet.design.with(&changes)) else {
            continue;
        };
        count += 1;
        let sheet = &after.meshes()[0];
        assert!(!Play::of(&sheet.gears()).unwrap().may_bind());
        if let Some(least) = sheet.row(ResultId::LeastBacklash)
            && let Some(advised) = sheet.row(ResultId::AdvisedBacklash)
        {
            assert!(least.value >= advised.value);
        }
    }
    assert!(count > 80, "{count}");
}

#[test]
fn design_advice_stays_off_the_sheet() {
    let ample = answer(&format!(
        "{CHIPPER_DUTY}geometry: {{diametral_pitch: 4, face_width: 6}}"
    ));
    let text = markdown(&ample);
    for id in ["oversized", "face_width"] {
        let finding = ample
            .findings()
            .into_iter()
            .find(|finding| finding.id == id)
            .unwrap();
        assert!(!text.contains(&finding.fact), "{text}");
    }

    // A failure is told, but not its cure.
    let weak = answer(&format!("{CHIPPER_DUTY}geometry: {{diametral_pitch: 32}}"));
    let failure = &weak.findings()[0];
    let text = markdown(&weak);
    assert!(
        text.contains("FAILS")
            && failure.message != failure.fact
            && !text.contains(&failure.message)
    );
}

#[test]
fn a_long_name_wraps_and_the_verdict_does_not() {
    let page = html(&answer(&format!(
        "name: {}\n{CHIPPER_DUTY}",
        "gearbox ".repeat(9)
    )));
    assert!(page.contains("<td class=\"whole\"><small>Verdict</small><b>PASS</b>"));
    assert!(page.contains("<td><small>Name</small>"));
    assert!(page.contains(".whole { white-space: nowrap; }"));
}

#[test]
fn a_fuller_sheet_has_smaller_type_that_can_still_be_read() {
    let type_size = |design: &str| -> f64 {
        let page = html(&answer(design));
        let (_, rest) = page.split_once("<article style=\"font-size: ").unwrap();
        rest.split_once("pt").unwrap().0.parse().unwrap()
    };
    let steps = "{power: 1.25 kW, input_speed: 1234, time: 400 h}, ".repeat(50);
    let fullest = format!(
        "units: si\nduty: {{cycle: [{steps}]}}\ngeometry: {{module: 2, pinion_teeth: 30, helix_angle: 15}}\n\
         pinion: {{bore: 20, keyway: true, treatment: carburized}}\ngear: {{type: rack, treatment: induction}}"
    );
    assert!(type_size(&fullest) < type_size(PAIR));
    assert!(type_size(&fullest) >= 5.0);
}

#[track_caller]
fn assert_lacks(design: &str, phrases: &[&str]) {
    let text = markdown(&answer(design));
    for phrase in phrases {
        assert!(!text.contains(phrase), "`{phrase}` in\n{text}");
    }
}

/// 500 mm hold 79 pitches of 2π mm, which take 496.372 mm.
#[test]
fn a_racks_length_is_kept_or_else_said_to_be_unused() {
    let rack = "units: si\ngeometry: {module: 2, pinion_teeth: 20}\ngear: {type: rack, length: 500";
    let by_length = format!("{rack}}}");
    assert_says(
        &by_length,
        &[
            "| Rack's teeth | - | 79 |",
            "496.372 mm (whole teeth in 500 mm)",
        ],
    );
    assert_lacks(&by_length, &["Not used", "one turn"]);
    let unused = ["Not used: the rack's length."];
    assert_says(&format!("{rack}, stroke: 100}}"), &unused);
    assert_says(
        &format!("{rack}}}\nduty: {{tangential_load: 200 N, output_speed: 0.1 m/s}}"),
        &unused,
    );
}

#[test]
fn a_rack_or_a_ring_alone_says_what_it_lacks_for_want_of_a_pinion() {
    let rack = "units: si\ngeometry: {module: 2}\ngear: {type: rack, length: 100}";
    assert_says(rack, &["| Teeth | 15 |", "go by the gear that runs on it"]);
    assert_lacks(rack, &["Rack's teeth", "outside the range"]);
    assert_says(
        "geometry: {module: 2, gear_teeth: 60}\ngear: {type: ring}",
        &["may strike a small pinion"],
    );
    assert_lacks(
        &format!("{PAIR}gear: {{type: ring}}"),
        &["may strike a small pinion"],
    );
}

#[test]
fn a_herringbone_has_its_groove_its_face_and_no_form_cutter() {
    let design = "units: si\ngeometry: {module: 2, pinion_teeth: 30, face_width: 16, helix_angle: 30, herringbone: true, gap: 4}";
    assert_says(
        design,
        &[
            "| Overall width | 20 mm |",
            "4.5 mm (to the roots)",
            "(from face A)",
            "Mark face A",
        ],
    );
    assert_lacks(design, &["Form cutter"]);
    assert_says(PAIR, &["Form cutter"]);
    assert_lacks(PAIR, &["Overall width", "face A"]);
    assert_lacks(
        &format!("{PAIR}pinion: {{material: PLA}}"),
        &["Form cutter"],
    );
}

/// ISO 286 has IT7 = 12 µm for 3 to 6 mm.
#[test]
fn a_fit_follows_the_size_that_it_governs() {
    assert_says(
        &format!("{PAIR}pinion: {{bore: 5, bore_flat: 4.5}}\ngear: {{bore_hex: 8}}"),
        &[
            "| 5 mm (H7, +0.012/0), 4.5 mm over a flat |",
            "across flats (fit to be agreed) |",
        ],
    );
}

/// 1900 × 18/114 = 300, and 300 × 20/80 = 75.
#[test]
fn a_stages_output_speed_is_in_rpm() {
    assert_says(
        "duty: {power: 3, input_speed: 1900}\n\
         stages: [{geometry: {pinion_teeth: 18, gear_teeth: 114}}, {geometry: {pinion_teeth: 20, gear_teeth: 80}}]",
        &["Output speed: 300 rpm", "Output speed: 75 rpm"],
    );
}

#[test]
fn a_stock_pin_is_owned_up_to() {
    const NOTE: &str = "nearest stock size";
    assert_says(PAIR, &[NOTE]);
    let pair = answer(PAIR);
    let pin = pair.design().parse(Field::Pin, "3.4 mm").unwrap();
    let with_own_pin = Answer::of(&pair.design().with(&[(Field::Pin, Some(pin))])).unwrap();
    assert!(!markdown(&with_own_pin).contains(NOTE));
}

#[test]
fn a_sound_stage_of_a_failing_train_says_where_the_failure_is() {
    let text = "units: si\nduty: {power: 7.5, input_speed: 1440}\nstages:
- geometry: {module: 3, pinion_teeth: 20, gear_teeth: 60, face_width: 6}
- geometry: {pinion_teeth: 20, gear_teeth: 60}";
    let sheets = markdown(&answer(text));
    assert_eq!(
        sheets.matches("Another stage of the train fails.").count(),
        1
    );
}
