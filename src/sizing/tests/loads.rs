//! Loads as people know them. The expected values are worked by hand from the formulas in the comments.

use super::*;
use crate::design::file;
use crate::geometry::Status;
use crate::rating::endurance::Endurance;
use crate::rating::tests::assert_near;
use crate::rating::{ServiceLife, rate};
use crate::worksheet::Worksheet;

#[track_caller]
pub fn sheet(text: &str) -> Worksheet {
    Worksheet::new(&design(text), solve(&design(text)).unwrap())
}

/// In the design's own units.
#[track_caller]
pub fn figure(sheet: &Worksheet, key: &str) -> f64 {
    let row = sheet.row_by_key(key).unwrap_or_else(|| panic!("no {key}"));
    sheet.system.number(row.dim, row.value)
}

/// 12 N m on a gear of 108 mm is 222.2 N, and 3 N m on its pinion of 27 mm. At 240 rpm that is 75.40 W.
#[test]
fn one_load_rates_alike_however_it_is_given() {
    let gears = "units: si\ngeometry: {module: 1.5, pinion_teeth: 18, gear_teeth: 72}\n";
    for load in [
        "power: 75.398224 W",
        "torque: 3",
        "output_torque: 12 N m",
        "tangential_load: 222.22222 N",
    ] {
        let sheet = sheet(&format!("{gears}duty: {{{load}, input_speed: 240}}"));
        for (key, expected) in [
            ("TP", 3.0),
            ("TG", 12.0),
            ("Wt", 222.222_22),
            ("P", 0.075_398_224),
        ] {
            assert_near(figure(&sheet, key) / expected, 1.0, 1e-7);
        }
        assert!(
            file::write(&sheet.design)
                .contains(&format!("  {}: ", load.split(':').next().unwrap()))
        );
    }
}

#[test]
fn a_torque_at_the_output_or_a_force_gets_a_passing_suggestion() {
    for typed in [
        "500 N m at the output",
        "output torque 20 lbf in",
        "2 kN",
        "30 kgf",
        "4000 lb at the teeth",
    ] {
        for speeds in [
            "input_speed: 1450, output_speed: 300",
            "input_speed: 100, output_speed: 350",
        ] {
            let mut design = design(&format!("duty: {{{speeds}}}"));
            set(&mut design, Field::Power, typed);
            assert!(solve_loaded(&design).unwrap().passes(), "{typed}");
        }
    }
}

const PAIR: &str =
    "geometry: {diametral_pitch: 10, pinion_teeth: 20, gear_teeth: 70, face_width: 1.2}
build: {quality: A10}
pinion: {material: 4140 OQT 1000}
";

fn status(sheet: &Worksheet, id: &str) -> Option<Status> {
    sheet
        .findings()
        .iter()
        .find(|finding| finding.id == id)
        .map(|finding| finding.status)
}

/// 4000 lbf in on a pinion of 2 in is 4000 lbf. The steel yields at 152 ksi, and its sac of 138.9 ksi is raised by
/// 2.466 × 10000^−0.056 = 1.4723.
#[test]
fn a_peak_is_held_to_yield_and_to_the_top_of_the_pitting_curve() {
    for peak in [
        "peak_torque: 4000 lbf in",
        "peak_output_torque: 14000",
        "peak_load: 4000 lbf",
        "peak_torque: 1523.196 %",
    ] {
        let sheet = sheet(&format!(
            "{PAIR}duty: {{power: 5, input_speed: 1200, {peak}}}"
        ));
        let [km, j, kf, i] = ["Km", "JP", "KfP", "I"].map(|key| figure(&sheet, key));
        assert_near(
            figure(&sheet, "SYP"),
            152e3 / (4000.0 * 10.0 * km / (1.2 * j * kf)),
            1e-4,
        );
        assert_near(
            figure(&sheet, "SHpeakP"),
            138.9e3 * 1.4723 / (2300.0 * (4000.0 * km / (1.2 * 2.0 * i)).sqrt()),
            1e-4,
        );
        assert_eq!(
            (status(&sheet, "peak_contact"), sheet.solved.passes()),
            (Some(Status::Fail), false)
        );
    }
    let slight = sheet(&format!(
        "{PAIR}duty: {{power: 5, input_speed: 1200, peak_torque: 100}}"
    ));
    assert_eq!(status(&slight, "low_peak"), Some(Status::Warn));
}

#[test]
fn a_peak_alone_is_checked_as_it_is_beside_a_running_load_and_claims_no_more() {
    let alone = sheet(&format!("{PAIR}duty: {{peak_torque: 1500}}"));
    let running = sheet(&format!(
        "{PAIR}duty: {{power: 1, input_speed: 100, peak_torque: 1500, driven: moderate}}"
    ));
    for key in ["SYP", "SYG", "SHpeakP"].into_iter() {
        assert_eq!(figure(&alone, key), figure(&running, key));
    }
    assert_eq!(
        (alone.verdict().title(), status(&alone, "peak_only")),
        ("PASS (peak only)".into(), Some(Status::Warn))
    );
    assert!(
        ["SFP", "SHP", "Kv", "Ko", "nP", "Pcap", "life"]
            .iter()
            .all(|key| alone.row_by_key(key).is_none())
    );
}

#[test]
fn suggestions_searches_and_remedies_size_for_the_peak() {
    let mut random = Rng::with_seed(160);
    for round in 0..40 {
        let running = ["", "power: 0.1 kW, input_speed: 1000, "][round % 2];
        let (peak, method) = (
            log_uniform(&mut random, 0.5, 3000.0),
            random.choice(Method::WORDS).unwrap(),
        );
        let text = format!(
            "method: {method}\nduty: {{{running}peak_torque: {peak:.2} N m, output_speed: '3:1'}}"
        );
        let solved = solve_loaded(&design(&text)).unwrap();
        assert!(
            solved.passes() && solved.rating.safety.least_yield() >= 1.33,
            "{text}"
        );
        if round < 6 {
            let found = search::search(&design(&text), Goal::Centers)
                .unwrap()
                .designs;
            assert!(
                !found.is_empty()
                    && found
                        .iter()
                        .all(|found| found.rating.headroom >= 1.0 - 1e-9),
                "{text}"
            );
        }
    }
    let jammed = design(&format!("{PAIR}duty: {{peak_torque: 2600}}"));
    let remedies = search::remedies(&jammed, &solve_loaded(&jammed).unwrap());
    assert!(remedies.len() >= 3 && remedies.iter().all(|remedy| remedy.trial.solved.passes()));
}

/// The hours are found by hand from ZN = 1.4488 N^−0.023, as the life at which SH is 1.
#[test]
fn the_life_is_the_hours_at_which_the_safety_factor_falls_to_what_it_needs() {
    let gears = PAIR.replace("material: 4140 OQT 1000", "hardness: 300");
    let usual = sheet(&format!("{gears}duty: {{power: 7.5, input_speed: 1200}}"));
    assert_near(figure(&usual, "life"), 36_445.0, 0.02 * 36_445.0);
    assert_eq!(
        (
            usual.life().unwrap(),
            usual
                .row_by_key("lifeBendingP")
                .unwrap()
                .shown(usual.system)
        ),
        ("last 36000 h".into(), "past charts".into())
    );
    // 1e10 cycles at 1200 rpm are 138 889 h.
    let light = |peak: &str| {
        sheet(&format!(
            "{gears}duty: {{power: 1, input_speed: 1200, {peak}}}"
        ))
    };
    assert_eq!(light("").life().unwrap(), "last over 130000 h");
    assert_eq!(
        ["", "peak_torque: 900 %"].map(|peak| light(peak).outcome().contains("set by the peak")),
        [false, true]
    );
    let mut checked = 0;
    for (
        _,
        Rated {
            mut drive, rating, ..
        },
    ) in random_solved(161, 600)
    {
        let Some(life) = Endurance::least(&drive, &rating)
            .filter(|life| life.cycles > 1e4 && !life.is_past_the_charts())
        else {
            continue;
        };
        drive.load.life = ServiceLife::Hours(life.hours);
        let safety = rate(rating.method, &drive).unwrap().safety;
        assert_near(
            safety.get(life.mode, life.member).unwrap() / safety.needed(life.mode),
            1.0,
            0.002,
        );
        checked += 1;
    }
    assert!(checked > 100, "{checked}");
}

#[test]
fn no_life_is_given_where_there_is_no_chart() {
    for other in [
        "gear: {material: Ductile iron 80-55-06}",
        "overrides: {ZN: 1}",
        "method: lewis",
    ] {
        assert_eq!(
            sheet(&format!(
                "{PAIR}duty: {{power: 3, input_speed: 1200}}\n{other}"
            ))
            .life(),
            None,
            "{other}"
        );
    }
    assert_eq!(
        sheet(&format!("{PAIR}duty: {{power: 60, input_speed: 1200}}"))
            .life()
            .unwrap(),
        "fail at once"
    );
}

/// The train in Kulkarni's notes: 2.5 kW at 1750 rpm through 20, 50 and 30 teeth of module 2.5. The idler turns at 700 rpm.
#[test]
fn an_idlers_other_mesh_rates_as_that_pair_would_alone() {
    let common = "units: si\nbuild: {quality: A9}\n";
    let train = |third: u32| {
        sheet(&format!("{common}duty: {{power: 2.5, input_speed: 1750}}
geometry: {{module: 2.5, pinion_teeth: 20, gear_teeth: 50, third_gear_teeth: {third}}}\ngear: {{idler: true}}\npinion: {{hardness: 200}}"))
    };
    let alone = sheet(&format!(
        "{common}duty: {{power: 2.5, input_speed: 700, output_speed: '3:5'}}
geometry: {{module: 2.5, pinion_teeth: 30, gear_teeth: 50}}\ngear: {{idler: true}}\npinion: {{hardness: 200}}"
    ));
    for (ours, theirs) in [
        ("nThird", "nP"),
        ("SFThird", "SFP"),
        ("SHThird", "SHP"),
        ("SFIdler", "SFG"),
        ("SHIdler", "SHG"),
    ] {
        assert_near(figure(&train(30), ours), figure(&alone, theirs), 1e-9);
    }
    assert_eq!(
        [30, 12].map(|third| status(&train(third), "second_mesh")),
        [Some(Status::Pass), Some(Status::Fail)]
    );
}

#[test]
fn a_small_third_gear_sizes_the_suggestion_and_the_search() {
    let text = "duty: {power: 10, input_speed: 900}\ngeometry: {pinion_teeth: 40, gear_teeth: 44, third_gear_teeth: 18}\ngear: {idler: true}";
    assert!(sheet(text).solved.passes());
    let found = search::search(&design(text), Goal::Centers)
        .unwrap()
        .designs;
    assert!(
        found.len() > 2
            && found
                .iter()
                .all(|found| crate::rating::checks::passes(&found.drive, &found.rating))
    );
}

/// 60 × 20 000 h × 1200 rpm × 3 mates; and 2 % of 5 hp.
#[test]
fn several_mates_add_cycles_and_the_loss_is_heat() {
    let sheet = sheet(&format!(
        "{}duty: {{power: 5, input_speed: 1200}}",
        PAIR.replace("OQT 1000", "OQT 1000, meshes: 3")
    ));
    assert_near(figure(&sheet, "NcP"), 4.32e9, 1.0);
    assert_near(figure(&sheet, "NcG"), 4.32e9 / 3.0 / 3.5, 1.0);
    assert_near(figure(&sheet, "heat"), 0.1, 1e-12);
    assert!(
        sheet
            .lubrication()
            .unwrap()
            .starts_with("At 628 ft/min, grease may do")
    );
}

/// The third gear has 14 teeth against the first one's 40, so its mesh is the weaker.
#[test]
fn the_summary_has_a_gauge_for_an_idlers_other_mesh_where_that_is_the_weaker() {
    let whose = |third: u32| {
        let text = format!(
            "duty: {{power: 3 hp, input_speed: 1000}}\npinion: {{hardness: 300 HB}}\ngear: {{idler: true}}
geometry: {{diametral_pitch: 8, pinion_teeth: 40, gear_teeth: 41, pressure_angle: 25, third_gear_teeth: {third}}}"
        );
        let margins = answer(&text).glance().margins;
        let least = margins.iter().min_by(|a, b| a.factor.total_cmp(&b.factor));
        least.unwrap().whose
    };
    assert_eq!(whose(14), "third");
    assert_eq!(whose(90), "pinion");
}
