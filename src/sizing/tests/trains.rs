//! Trains of two and three stages.

use super::*;
use crate::design::{Value, file, in_stage};
use crate::geometry::{Member, Pitch, Status};
use crate::rating::tests::assert_near;
use crate::sizing::train::Train;
use crate::sizing::train::checks::TrainCheck;
use crate::units::Dim;
use crate::worksheet::{Answer, listings};

const MIXER: &str = "duty: {power: 20, input_speed: 1750, output_speed: 85}\n";

#[track_caller]
fn train(text: &str) -> Train {
    Train::solve(&design(text)).unwrap()
}

fn teeth(train: &Train, stage: usize) -> [u32; 2] {
    train.stages[stage]
        .governing()
        .gears()
        .meshed
        .unwrap()
        .pair
        .teeth()
}

#[test]
fn three_numbers_give_a_passing_train() {
    let mut random = Rng::with_seed(180);
    for _ in 0..150 {
        let (power, fast, ratio) = (
            log_uniform(&mut random, 0.1, 60.0),
            log_uniform(&mut random, 600.0, 3600.0),
            log_uniform(&mut random, 6.0, 200.0).round(),
        );
        let (stages, is_in_line) = if ratio > 50.0 {
            (3, false)
        } else {
            (2, random.bool())
        };
        let (helix, is_exact, is_increaser) = (
            random.choice([0, 0, 15]).unwrap(),
            random.bool() && ratio < 60.0,
            random.u8(..5) == 0,
        );
        let speeds = match (is_increaser, is_exact) {
            (false, true) => format!("{fast}, output_speed: '{ratio}:1'"),
            (true, true) => format!("{}, output_speed: '1:{ratio}'", fast / ratio),
            (false, false) => format!("{fast}, output_speed: {}", fast / ratio),
            (true, false) => format!("{}, output_speed: {fast}", fast / ratio),
        };
        let (units, method) = (
            random.choice(System::WORDS).unwrap(),
            random.choice(&Method::WORDS[..3]).unwrap(),
        );
        let text = format!(
            "units: {units}\nmethod: {method}\nstages: {stages}\nduty: {{power: {power} kW, input_speed: {speeds}}}
geometry: {{helix_angle: {helix}, in_line: {is_in_line}}}"
        );
        let train = train(&text);
        assert!(
            train.passes() && TrainCheck::Thrust.status(&train) != Some(Status::Warn),
            "{text}"
        );
        assert!(
            (train.ratio() / ratio - 1.0).abs() <= if is_exact { 1e-12 } else { 0.021 },
            "{text}"
        );
        assert!(
            !is_in_line || (train.stages[0].centers() - train.stages[1].centers()).abs() < 1e-6,
            "{text}"
        );
        assert_eq!(train.reduction() < 1.0, is_increaser);
    }
}

/// With no loss, each stage has the whole power, and a torque that grows by the ratios before it: 72/18 and 90/18.
#[test]
fn loads_peaks_cycles_and_life_pass_down_the_train() {
    let gears = "stages: [{geometry: {pinion_teeth: 18, gear_teeth: 72}}, {geometry: {pinion_teeth: 18, gear_teeth: 90}}]";
    let duty = "input_speed: 1200, peak_torque: 300, cycle: [{output_torque: 2000, time: 90 %}, {output_torque: 1000, input_speed: 2400, time: 10 %}]";
    let train = train(&format!(
        "duty: {{{duty}}}\nservice: {{life: 7.92e7 cycles, mesh_efficiency: 1}}\n{gears}"
    ));
    let shafts: Vec<[f64; 2]> = train
        .shafts()
        .iter()
        .map(|shaft| [shaft.speed.unwrap(), shaft.torque.unwrap().round()])
        .collect();
    assert_eq!(shafts, [[1200.0, 100.0], [300.0, 400.0], [60.0, 2000.0]]);
    for Rated { drive, rating, .. } in train.rated().unwrap() {
        let motion = rating.running.motion;
        assert_near(motion.peak.unwrap() / motion.tangential, 3.0, 1e-9);
        assert_near(drive.hours(), 1000.0, 1e-6);
        assert_eq!(
            drive
                .load
                .steps()
                .iter()
                .map(|step| [step.torque, step.speed])
                .collect::<Vec<_>>(),
            [[1.0, 1.0], [0.5, 2.0]]
        );
    }
}

#[test]
fn choosing_one_stages_teeth_leaves_the_other_to_make_up_the_ratio() {
    for chosen in [
        "[{geometry: {pinion_teeth: 20, gear_teeth: 61}}, {}]",
        "[{}, {geometry: {pinion_teeth: 20, gear_teeth: 61}}]",
    ] {
        let train = train(&format!("{MIXER}stages: {chosen}"));
        assert!(train.passes() && [teeth(&train, 0), teeth(&train, 1)].contains(&[20, 61]));
    }
}

/// The first gear's radius is 51 modules, and the second stage's centres are 50.
#[test]
fn a_gear_that_reaches_the_next_shaft_fails_the_train() {
    let stages = "stages: [{geometry: {gear_teeth: 100}}, {geometry: {gear_teeth: 80}}]";
    let train = train(&format!(
        "duty: {{power: 0.1, input_speed: 900}}\ngeometry: {{module: 2, pinion_teeth: 20}}\n{stages}"
    ));
    assert_eq!(train.failures(), [TrainCheck::ShaftClearance]);
    assert_near(train.tightest_gap().unwrap().to_axis * 25.4, -2.0, 1e-9);
}

#[test]
fn what_is_in_the_way_of_a_train_is_named() {
    let said = |text: &str| match Answer::of(&design(text)) {
        Ok(answer) => answer
            .findings()
            .into_iter()
            .map(|finding| finding.message)
            .collect(),
        Err(problem) => problem.message,
    };
    for (text, cause) in [
        (
            format!("{MIXER}stages: 2\ngeometry: {{max_center_distance: 4}}"),
            "In the way is the size limit",
        ),
        (
            format!("{MIXER}stages: 3\ngeometry: {{in_line: true}}"),
            "two stages",
        ),
        (format!("{MIXER}geometry: {{in_line: true}}"), "`stages: 2`"),
        (MIXER.into(), "`stages: 2`"),
        (
            format!("{MIXER}stages: [{{}}, {{pinion: {{grade: 3, hardness: 300}}}}]"),
            "stage 2: there is no grade 3",
        ),
        (
            "duty: {tangential_load: 1 kN, input_speed: 900, output_speed: 45}\nstages: 2".into(),
            "a power or a torque",
        ),
        (
            format!(
                "{MIXER}stages: [{{}}, {{gear: {{idler: true}}, geometry: {{third_gear_teeth: 40}}}}]"
            ),
            "no idler",
        ),
    ] {
        assert!(said(&text).contains(cause), "{text}: {}", said(&text));
    }
    for (text, cause) in [
        ("stages: 4", "1 to 3"),
        ("stages: [{}, {}, {}, {}]", "limit is 3"),
        ("stages: [{duty: {power: 1}}, {}]", "at the top"),
    ] {
        assert!(
            saved::read(text.as_bytes())
                .err()
                .unwrap()
                .to_string()
                .contains(cause),
            "{text}"
        );
    }
}

#[test]
fn a_stage_takes_the_choices_at_the_top_until_it_has_its_own() {
    let mut design = design(&format!("{MIXER}stages: 3\npinion: {{hardness: 300}}"));
    let steel = design
        .parse(Field::Material(Member::Pinion), "4340 OQT 1000")
        .unwrap();
    design = design.with(&[in_stage(1, (Field::Material(Member::Pinion), Some(steel)))]);
    let hardness = |design: &Design| {
        Train::solve(design)
            .unwrap()
            .rated()
            .unwrap()
            .iter()
            .map(|rated| rated.drive.metals[0].brinell.unwrap())
            .collect::<Vec<f64>>()
    };
    assert_eq!(hardness(&design), [300.0, 363.0, 300.0]);
    assert_eq!(super::design(&saved::solve_and_write(&design)), design);
    design.change(
        Field::Hardness(Member::Pinion),
        Some(Value::number(Dim::Brinell, 250.0)),
    );
    assert!(hardness(&design) == [250.0; 3] && file::write(&design).contains("stages: 3"));
}

#[test]
fn a_remedy_mends_the_stage_that_it_names() {
    let design = design(&format!(
        "{MIXER}stages: [{{}}, {{geometry: {{diametral_pitch: 6, pinion_teeth: 22, gear_teeth: 90, face_width: 1.5}}, pinion: {{hardness: 340}}}}]"
    ));

    let remedies = listings::called_for_remedies(&Answer::of(&design).unwrap()).unwrap();
    assert!(remedies.rows.len() > 1);
    for remedy in remedies.rows {
        assert!(
            remedy.detail.starts_with("Stage 2")
                && Train::solve(&design.with(&remedy.changes))
                    .unwrap()
                    .passes()
        );
    }
}

#[test]
fn remedies_of_one_kind_are_offered_together_when_every_stage_fails() {
    let teeth =
        "geometry: {diametral_pitch: 5, pinion_teeth: 22, gear_teeth: 100, face_width: 0.2}";
    let design = design(&format!(
        "{MIXER}stages: 2\n{teeth}\npinion: {{hardness: 340}}"
    ));
    assert!(
        Train::solve(&design)
            .unwrap()
            .stages
            .iter()
            .all(|stage| !stage.passes())
    );
    let first = listings::called_for_remedies(&Answer::of(&design).unwrap())
        .unwrap()
        .rows
        .remove(0);
    assert!(
        first.cells[0].starts_with("All: Face")
            && Train::solve(&design.with(&first.changes)).unwrap().passes()
    );
}

/// Every split, pitch and face of a small space, each rated as a pair of its own.
#[test]
fn the_search_finds_the_smallest_and_the_lightest_that_a_plain_loop_finds() {
    let choices = "units: si\ngeometry: {pinion_teeth: 18}\npinion: {hardness: 300}\n";
    let searched = design(&format!(
        "{choices}stages: 2\nduty: {{power: 4, input_speed: 1440, output_speed: 119..121}}"
    ));
    // Centres, mass and the tip radii of the narrowest face that passes, at each module.
    let options = |gear: u32, speed: f64| {
        let pair = design(&format!(
            "{choices}duty: {{power: 4, input_speed: {speed}}}"
        ))
        .with(&[(
            Field::Teeth(Member::Gear),
            Some(Value::number(Dim::Count, gear.into())),
        )]);
        let at_pitch = |pitch: Pitch| {
            let with_face = |halves: u32| {
                pair.with(&[
                    (Field::Pitch, Some(Value::pitch(pitch))),
                    (
                        Field::Face,
                        Some(Value::number(
                            Dim::Length,
                            pitch.inches(f64::from(halves) / 2.0),
                        )),
                    ),
                ])
            };
            let rated = (16..=32)
                .filter_map(|halves| solve_loaded(&with_face(halves)).ok())
                .find(Rated::passes)?;
            Some((
                pitch.inches(f64::from(18 + gear) / 2.0),
                rated.drive.mass(),
                [10.0, f64::from(gear) / 2.0 + 1.0].map(|radius| pitch.inches(radius)),
            ))
        };
        Pitch::standard(System::Si)
            .into_iter()
            .filter(|pitch| (1.5..=5.0).contains(&pitch.module()))
            .filter_map(at_pitch)
            .collect::<Vec<_>>()
    };
    let mut trains = Vec::new();
    // The even share is √12, and the search goes 1.4 times either way.
    for (first, second) in (45..=87).flat_map(|first| (45..=87).map(move |second| (first, second)))
    {
        if (119.0..=121.0).contains(&(1440.0 * 324.0 / f64::from(first * second))) {
            let slow = options(second, 1440.0 * 18.0 / f64::from(first));
            for (a, b) in options(first, 1440.0)
                .iter()
                .flat_map(|a| slow.iter().map(move |b| (a, b)))
                .filter(|(a, b)| a.2[1] < b.0 && b.2[0] < a.0)
            {
                let length = a.2[0] + a.0 + b.0 + b.2[1];
                trains.push([a.0 + b.0, a.1 + b.1, length]);
            }
        }
    }
    let least = |measure: usize, limit: f64| {
        let within = trains.iter().filter(|train| train[2] <= limit);
        within
            .map(|train| train[measure])
            .fold(f64::INFINITY, f64::min)
    };
    // The tight limit shuts out the trains that are best with none.
    let tight = least(2, f64::INFINITY) + 1e-6;
    assert!(least(0, tight) > least(0, f64::INFINITY) || least(1, tight) > least(1, f64::INFINITY));
    for limit in [None, Some(tight), Some(1.03 * tight)] {
        let length = limit.map(|inches| Value::number(Dim::Length, inches));
        let searched = searched.with(&[(Field::GreatestLength, length)]);
        let (_, found) = train::search::search(&searched, false, &Progress::default()).unwrap();
        let [smallest, lightest] =
            [0, 1].map(|goal| Train::solve(&searched.with(&found[goal].changes)).unwrap());
        let limit = limit.unwrap_or(f64::INFINITY);
        assert_near(smallest.centers(), least(0, limit), 1e-9);
        assert_near(lightest.mass().unwrap(), least(1, limit), 1e-9);
    }
}

/// Bounds that knew only of strength would prune nothing here, and three stages would take minutes.
#[test]
fn a_search_ends_when_a_check_other_than_strength_is_in_the_way() {
    for (choices, finds) in [
        ("pinion: {bore: 20 mm}", true),
        (
            "pinion: {material: nylon}\nservice: {temperature: 150 C}",
            false,
        ),
        ("geometry: {pressure_angle: 14.5}", true),
    ] {
        let text = format!(
            "units: si\nduty: {{power: 0.1, input_speed: 3000, output_speed: 140}}\nstages: 2\n{choices}"
        );
        let (_, best) = train::search::search(&design(&text), false, &Progress::default()).unwrap();
        assert_eq!(!best.is_empty(), finds, "{choices}");
    }
}

#[test]
fn a_practical_train_has_its_margin_and_keeps_to_what_was_asked() {
    let design = design(
        "duty: {output_torque: 2000, peak_torque: 200, input_speed: 1800, output_speed: '30:1'}\ngeometry: {in_line: true}\nstages: 2",
    );
    let (_, found) = train::search::search(&design, true, &Progress::default()).unwrap();
    assert_eq!(found.len(), 4);
    for train in found
        .iter()
        .map(|best| Train::solve(&design.with(&best.changes)).unwrap())
    {
        assert!(
            train.passes()
                && train
                    .rated()
                    .unwrap()
                    .iter()
                    .all(|rated| rated.margin() >= 1.1 - 1e-9)
        );
        assert_near(train.ratio(), 30.0, 0.03);
    }
}
