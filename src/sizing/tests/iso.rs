//! What must hold of any rating by ISO 6336.

use super::{answer, design, status};
use crate::design::Field;
use crate::geometry::{Member, Status};
use crate::rating::{Factor, Method, Mode, Rating, ServiceLife, endurance::Endurance, rate};
use crate::sizing::Progress;
use crate::sizing::remedy::remedies;
use crate::sizing::train::search::search;
use crate::sizing::{solve, solve_loaded};
use crate::worksheet::listings::{Extent, compare, picker};
use crate::worksheet::{Answer, Glance};

const GEARS: &str = "method: iso
geometry: {module: 3, pinion_teeth: 23, gear_teeth: 71, face_width: 36}
build: {quality: ISO 6}
pinion: {treatment: carburized}
";

fn rating(duty: &str) -> Rating {
    solve_loaded(&design(&format!("{GEARS}{duty}")))
        .unwrap()
        .rating
}

fn assert_near(found: f64, expected: f64) {
    assert!(
        (found / expected - 1.0).abs() < 1e-6,
        "{found} is not {expected}"
    );
}

#[test]
fn at_its_capacity_a_factor_is_just_what_it_needs() {
    for power in [2.0, 20.0, 200.0] {
        let duty = |power: f64| format!("duty: {{power: {power}, input_speed: 1450}}");
        let at_capacity = rating(&duty(power * rating(&duty(power)).headroom));
        let governing = at_capacity.safety.governing();
        assert_near(governing.factor, governing.needed);
    }
}

#[test]
fn a_peak_that_limits_the_capacity_grows_in_step() {
    let duty = |times: f64| {
        format!(
            "duty: {{power: {}, input_speed: 1450, peak_torque: {}}}",
            5.0 * times,
            400.0 * times
        )
    };
    let own = rating(&duty(1.0));
    assert!(own.is_limited_by_peak());
    let safety = rating(&duty(own.headroom)).safety;
    let at_peak = safety.of_modes(Mode::AT_PEAK).map(|(.., factor)| factor);
    assert_near(at_peak.fold(f64::INFINITY, f64::min), 1.0);
}

#[test]
fn at_the_end_of_its_life_a_factor_is_just_what_it_needs() {
    let rated = solve_loaded(&design(&format!(
        "{GEARS}duty: {{power: 75, input_speed: 1450}}"
    )))
    .unwrap();
    let life = Endurance::least(&rated.drive, &rated.rating).unwrap();
    assert!(life.hours > 0.0 && !life.is_past_the_charts());
    let mut drive = rated.drive.clone();
    drive.load.life = ServiceLife::Hours(life.hours);
    let safety = rate(Method::Iso, &drive).unwrap().safety;
    assert_near(
        safety.get(life.mode, life.member).unwrap(),
        safety.needed(life.mode),
    );
}

#[test]
fn a_cycle_lies_between_its_heaviest_step_for_all_the_time_and_for_its_own() {
    let steady = |hours: u32| {
        rating(&format!(
            "duty: {{power: 40, input_speed: 1450}}\nservice: {{life: {hours}}}"
        ))
    };
    let cycle = rating(
        "duty: {input_speed: 1450, cycle: [{power: 40, time: 100 h}, {power: 36, time: 900 h}]}",
    );
    for mode in Mode::FATIGUE {
        let [long, of_cycle, short] = [steady(1000), cycle.clone(), steady(100)]
            .map(|rating| rating.safety.lowest(mode).unwrap());
        assert!(
            long < of_cycle && of_cycle < short,
            "{long} {of_cycle} {short}"
        );
    }
}

/// The static limits of a carburized steel are 1.6 σHlim, and 2.5 × 2 σFlim (0.44 YS + 0.12).
#[test]
fn a_peak_is_held_to_the_static_limits() {
    let rating = rating("duty: {power: 20, input_speed: 1450, peak_torque: 300 %}");
    let peak = rating.stresses.peak.unwrap();
    let mpa = |psi: f64| psi * crate::units::MPA_PER_PSI;
    let pinion = Member::Pinion;
    let notch = 0.44 * rating.factor(Factor::Ys, pinion).unwrap() + 0.12;
    assert_near(
        rating.safety.peak_contact[pinion].unwrap() * mpa(peak.contact.unwrap()[pinion]),
        2400.0,
    );
    assert_near(
        rating.safety.peak_bending[pinion].unwrap() * mpa(peak.bending[pinion]),
        2125.0 * notch,
    );
}

#[test]
fn bending_must_reach_one_point_four() {
    let sat_for = |safety: f64| {
        let plain = rating("duty: {power: 20, input_speed: 1450}");
        425.0 * safety / plain.safety.bending[Member::Pinion]
    };
    let with = |safety| {
        format!(
            "{GEARS}duty: {{power: 20, input_speed: 1450}}\noverrides: {{satP: {}}}",
            sat_for(safety)
        )
    };
    assert_eq!(status(&with(1.39), "bending_pinion"), Some(Status::Fail));
    assert_eq!(status(&with(1.41), "bending_pinion"), Some(Status::Pass));
}

#[test]
fn what_it_does_not_cover_is_refused_or_fails_by_name() {
    for material in ["Acetal", "Tin bronze 2C", "4140 flame pattern B"] {
        let text =
            format!("{GEARS}duty: {{power: 1, input_speed: 900}}\ngear: {{material: {material}}}");
        let problem = solve_loaded(&design(&text)).unwrap_err();
        assert_eq!(problem.field, Field::Material(Member::Gear));
        assert!(problem.message.contains(material), "{}", problem.message);
    }
    let thin = format!(
        "{GEARS}duty: {{power: 1, input_speed: 900}}\ngear: {{type: internal, rim_thickness: 5}}"
    );
    assert_eq!(status(&thin, "ring_rim"), Some(Status::Fail));
    let resonates = |rpm: &u32| {
        status(
            &format!("{GEARS}duty: {{power: 300, input_speed: {rpm}}}"),
            "resonance",
        )
        .is_some()
    };
    assert!(!resonates(&3000) && !resonates(&60_000));
    assert!((10_000..30_000).step_by(2000).any(|rpm| resonates(&rpm)));
}

#[test]
fn a_suggestion_passes_with_its_load_spread() {
    for power in [0.75, 2.2, 15.0, 110.0] {
        let text = format!(
            "method: iso\nduty: {{power: {power}, input_speed: 1450, output_speed: 380, driven: moderate}}"
        );
        let rated = solve_loaded(&design(&text)).unwrap();
        assert!(rated.passes(), "{power}");
        assert!(
            power < 1.0 || rated.rating.factors.of_pair(Factor::Khb) < Some(2.0),
            "{power}"
        );
    }
}

#[test]
fn an_allowable_of_ones_own_is_not_compared_across_bases() {
    let methods = |text: &str| -> Vec<Method> {
        let comparison = compare(&answer(text)).unwrap().remove(0);
        comparison
            .sheets
            .iter()
            .map(|sheet| sheet.method())
            .collect()
    };
    let duty = "duty: {power: 3, input_speed: 1450, output_speed: 400}\n";
    let own = "pinion: {hardness: 300, bending_allowable: 250 MPa}";
    assert!(methods(duty).contains(&Method::Iso));
    assert!(!methods(&format!("{duty}{own}")).contains(&Method::Iso));
    assert_eq!(methods(&format!("method: iso\n{duty}{own}")), [Method::Iso]);
}

#[test]
fn a_train_is_suggested_and_searched() {
    let text = "method: iso\nstages: 2\nduty: {power: 15, input_speed: 1450, output_speed: 90}";
    assert!(answer(text).passes());
    let (_, found) = search(&design(text), true, &Progress::default()).unwrap();
    assert!(!found.is_empty());
    for best in found {
        assert!(
            Answer::of(&design(text).with(&best.changes))
                .unwrap()
                .passes()
        );
    }
}

#[test]
fn fast_idling_does_not_help_a_slow_heavy_step() {
    let heavy = "{torque: 400, input_speed: 30, time: 20000 h}";
    let pitting = |steps: &str| {
        let safety = rating(&format!("duty: {{cycle: [{steps}]}}")).safety;
        safety.lowest(Mode::Contact).unwrap()
    };
    let with_idling = pitting(&format!(
        "{heavy}, {{torque: 5, input_speed: 3000, time: 20000 h}}"
    ));
    assert!(with_idling <= pitting(heavy) * (1.0 + 1e-9));
}

#[test]
fn its_own_ranges_take_the_place_of_the_textbooks() {
    let with = |geometry: &str, gear: &str| {
        format!(
            "method: iso\nduty: {{power: 5, input_speed: 960}}\npinion: {{treatment: carburized}}\ngear: {{{gear}}}\n\
             geometry: {{module: 3, pinion_teeth: 25, gear_teeth: 90, face_width: 24, {geometry}}}"
        )
    };
    let steep = with("helix_angle: 38", "hardness: 150 HB");
    assert_eq!(status(&steep, "iso_helix_range"), Some(Status::Warn));
    for of_textbooks in ["helix_range", "face_ratio", "hardness_gear"] {
        assert_eq!(status(&steep, of_textbooks), None);
        assert!(status(&steep.replace("iso", "mott"), of_textbooks).is_some());
    }
    assert_eq!(
        status(&with("helix_angle: 30", ""), "iso_helix_range"),
        None
    );

    // 1.75 and 3.5 modules are 5.25 and 10.5 mm.
    for (rim, expected) in [
        (3.0, Some(Status::Fail)),
        (7.0, Some(Status::Warn)),
        (10.4, Some(Status::Warn)),
        (10.5, None),
    ] {
        let ring = with("", &format!("type: internal, rim_thickness: {rim}"));
        assert_eq!(status(&ring, "ring_rim"), expected);
        assert_eq!(status(&ring, "rim_gear"), None);
    }
}

#[test]
fn the_rim_that_is_offered_for_a_ring_costs_it_nothing() {
    let ring = format!("{GEARS}duty: {{power: 5, input_speed: 960}}\ngear: {{type: internal}}");
    let offered = answer(&ring).meshes()[0].offered_ring_rim();
    let rated = solve_loaded(&design(&ring).with(&[(Field::Rim(Member::Gear), offered)])).unwrap();
    assert_near(rated.drive.pair.backing() * 25.4, 10.5);
    assert_near(rated.rating.factor(Factor::Kb, Member::Gear).unwrap(), 1.0);
}

#[test]
fn a_ring_that_is_too_thin_has_a_thicker_rim_for_a_remedy() {
    let thin = design(&format!(
        "{}duty: {{power: 5, input_speed: 960}}\ngear: {{type: internal, rim_thickness: 4}}",
        GEARS.replace("36}", "36, shorten_tips: true}")
    ));
    let found = remedies(&thin, &solve(&thin).unwrap(), &Progress::default());
    assert!(
        found
            .iter()
            .any(|remedy| remedy.field == Field::Rim(Member::Gear))
    );
}

#[test]
fn a_token_tip_relief_is_warned_of() {
    let duty = "method: iso\nduty: {power: 40, input_speed: 1450, output_speed: 480}\ngeometry: {helix_angle: 15}";
    let with = |microns: f64| {
        status(
            &format!("{duty}\nbuild: {{tip_relief: {microns} um}}"),
            "iso_tip_relief",
        )
    };
    assert_eq!([with(0.01), with(10.0)], [Some(Status::Warn), None]);
}

fn picker_rows(text: &str, field: Field) -> Vec<Vec<String>> {
    let listing = picker(&design(text), field, Extent::Whole, &Progress::default()).unwrap();
    listing.rows.into_iter().map(|row| row.cells).collect()
}

#[test]
fn its_pickers_are_its_own_tables() {
    let text = format!("{GEARS}duty: {{power: 20, input_speed: 1450, driven: light}}");
    // The table's column for light shocks, and its row for an electric motor.
    for (field, factors) in [
        (Field::Driver, ["1.25", "1.35", "1.50", "1.75"]),
        (Field::Driven, ["1.00", "1.25", "1.50", "1.75"]),
    ] {
        let rows = picker_rows(&text, field);
        assert_eq!(
            rows[..4].iter().map(|cells| &cells[2]).collect::<Vec<_>>(),
            factors
        );
    }
    // At class 7, twice 0.001 d + 0.4 m + 5, 0.55 m + 5 and 0.05 √d + 0.35 √b + 4, for d = 213, m = 3 and b = 36.
    let classes = picker_rows(&text, Field::Quality);
    assert!(
        classes
            .iter()
            .any(|cells| cells[..4] == ["ISO 7", "13", "13", "14"])
    );

    let materials = picker_rows(&text, Field::Material(Member::Pinion));
    assert!(materials.iter().all(|cells| !cells[0].contains("grade")));
    let bronze = materials
        .iter()
        .find(|cells| cells[0].contains("ronze"))
        .unwrap();
    assert_eq!(bronze[2..4], ["-", "-"]);
}

#[test]
fn the_summary_speaks_iso() {
    let glance = Glance::of(&design(&format!(
        "{GEARS}duty: {{power: 20, input_speed: 1420}}"
    )))
    .unwrap();
    assert_eq!(
        glance.gears.concat(),
        [
            "23/71 teeth",
            "m 3",
            "class 6",
            "a 141 mm",
            "b 36 mm",
            "460 rpm",
            "Carburized"
        ]
    );
}
