//! Suggestions and searches for pairs and trains with a plastic member.

use super::*;
use crate::geometry::{Pitch, ShapeCheck};
use crate::rating::checks::{self, Check};
use crate::rating::{Drive, Mode, Rating, Safety, rate_shape};
use crate::sizing::search::{exhaustive, found};
use crate::sizing::train::Train;

pub const ON_STEEL: &str = "pinion: {material: C45}\ngear: {material: acetal}";

const MATERIALS_TRIED: [&str; 5] = [
    ON_STEEL,
    "gear: {material: nylon}",
    "pinion: {material: acetal}",
    "pinion: {material: nylon}\ngear: {material: C45}",
    "pinion: {material: PLA}",
];

const DUTY: &str = "duty: {power: 60 W, input_speed: 900, output_speed: 300}";

fn modules_wide(drive: &Drive) -> f64 {
    drive.pair.face * drive.pair.pitch.diametral()
}

#[track_caller]
pub fn assert_keeps_to_plastic_sizes(rated: &Rated, text: &str) {
    let drive = &rated.drive;
    let widest = rated.rating.method.premises(drive).widest_face.unwrap();
    assert!(modules_wide(drive) <= widest + 1e-6, "{text}");
    let mut rows = rated.materials.iter().filter_map(|material| material.row);
    if rows.any(|row| row.name.contains("PLA")) {
        assert!(drive.pair.pitch.module() >= 1.5, "{text}");
    }
}

#[test]
fn suggestions_pass_in_plastic_and_keep_to_its_sizes() {
    let jobs = [
        DUTY.to_owned(),
        format!("{DUTY}\ngeometry: {{helix_angle: 20}}"),
        format!("{DUTY}\ngeometry: {{face_width: 25 mm}}"),
        format!("{DUTY}\ngeometry: {{center_distance: 240 mm}}"),
        format!("{DUTY}\nunits: us"),
        "duty: {power: 1 W, input_speed: 100, output_speed: 25}".into(),
        "duty: {peak_torque: 2 N m, output_speed: '3:1'}".into(),
        "duty: {tangential_load: 40 N, output_speed: 0.1 m/s}".into(),
        "duty: {tangential_load: 10 N, input_speed: 60, output_speed: 0.15 m/s}".into(),
        "duty: {input_speed: 900, output_speed: 300, cycle: [{power: 80 W, time: 10 %}, {power: 20 W, time: 90 %}]}".into(),
        "stages: 2\nduty: {power: 20 W, input_speed: 1500, output_speed: '12:1'}".into(),
        "stages: 2\nduty: {power: 20 W, input_speed: 1500, output_speed: '12:1'}\ngeometry: {in_line: true}".into(),
    ];
    let mut texts = vec![format!(
        "units: si\n{DUTY}\npinion: {{material: PLA}}\ngear: {{type: internal}}"
    )];
    for job in jobs {
        let units = if job.contains("units") {
            ""
        } else {
            "units: si\n"
        };
        texts.extend(MATERIALS_TRIED.map(|materials| format!("{units}{job}\n{materials}")));
    }
    for text in texts {
        let answer = Answer::of(&design(&text)).unwrap();
        assert!(answer.passes(), "{text}");
        for sheet in answer.meshes() {
            assert_keeps_to_plastic_sizes(sheet.rated().unwrap(), &text);
            assert_eq!(ShapeCheck::Overlap.status(&sheet.gears()), None, "{text}");
        }
    }
}

#[test]
fn a_plastics_pitch_is_the_finest_that_passes_and_says_so() {
    let text = "units: si\nduty: {power: 200 W, input_speed: 900, output_speed: 300}
pinion: {material: acetal}\nservice: {lubricant: grease}";
    let design = design(text);
    let suggested = solve_loaded(&design).unwrap().drive.pair.pitch;
    for finer in Pitch::usual(System::Si).filter(|pitch| pitch.module() < suggested.module()) {
        let tried = design.with(&[(Field::Pitch, Some(crate::design::Value::pitch(finer)))]);
        assert!(!solve_loaded(&tried).unwrap().passes());
    }
    let answer = Answer::of(&design).unwrap();
    let reason = answer.meshes()[0].reason(Field::Pitch).unwrap();
    assert!(
        reason.contains("plastic") && !reason.contains("Mott"),
        "{reason}"
    );
}

#[test]
fn grease_is_advised_where_running_dry_makes_the_gears_large() {
    let dry = design(&format!("units: si\n{DUTY}\n{ON_STEEL}"));
    let rated = solve_loaded(&dry).unwrap();
    let advised = advice(&dry, &rated).unwrap();
    assert_eq!(advised.shortcoming, Shortcoming::LargeForRunningDry);
    assert!(advised.better.passes() && advised.better.drive.mass() < 0.5 * rated.drive.mass());

    let mut chosen = dry.clone();
    set(&mut chosen, Field::Lubricant, "dry");
    let shortcoming = advice(&chosen, &rated).map(|advice| advice.shortcoming);
    assert_ne!(shortcoming, Some(Shortcoming::LargeForRunningDry));
}

#[test]
fn freeing_keeps_the_plastic_and_a_plastic_pinions_mate() {
    let material = |design: &Design, member| design.get(Field::Material(member)).cloned();
    for (materials, keeps_pinion) in [
        (ON_STEEL, false),
        ("pinion: {material: PLA}", true),
        ("pinion: {material: nylon}\ngear: {material: C45}", true),
    ] {
        for stages in [1, 2] {
            let given = design(&format!("stages: {stages}\n{DUTY}\n{materials}"));
            let freed = given.with(&freeing(&given));
            assert_eq!(
                material(&freed, Member::Gear),
                material(&given, Member::Gear)
            );
            assert_eq!(material(&freed, Member::Pinion).is_some(), keeps_pinion);
        }
    }
}

/// A candidate that passes, and its rating.
struct Passing {
    drive: Drive,
    rating: Rating,
}

impl Passing {
    fn centers(&self) -> f64 {
        self.drive
            .pair
            .pitch
            .inches(self.rating.shape.mesh.extent())
    }

    fn has_margin(&self) -> bool {
        let safety = &self.rating.safety;
        let modes = [Mode::Bending, Mode::Heat, Mode::Wear, Mode::Yield];
        safety.of_modes(modes).all(|(.., factor)| factor >= 1.1)
    }

    fn warnings(&self) -> usize {
        let of_backlash = [Check::Shape(ShapeCheck::Backlash), Check::PlasticBacklash];
        checks::all(&self.drive, &self.rating)
            .filter(|(check, status)| *status == Status::Warn && !of_backlash.contains(check))
            .count()
    }
}

/// At every pitch, the narrowest face with which these teeth pass and will do. `faces` gives the widths in mm for a module.
fn passing(
    design: &Design,
    teeth: [u32; 2],
    pitches: &[Pitch],
    faces: impl Fn(f64) -> Vec<f64>,
    will_do: fn(&Passing) -> bool,
) -> Vec<Passing> {
    let draft = Draft::of(design).unwrap();
    let loading = LoadDraft::of(design).unwrap();
    let method = loading.method;
    let materials = found::pairings(&loading, |_| Vec::new()).unwrap()[0];
    let mut all = Vec::new();
    for &pitch in pitches {
        let mut pair = draft.pair(&draft.fit(pitch, teeth));
        let shape = method.book().shape(&pair, &loading.load.build).unwrap();
        for face_mm in faces(pitch.module()) {
            pair.face = face_mm / 25.4;
            let drive = loading.drive(pair, &shape.mesh, &materials);
            // A whole rating finds the capacity by trial, which is too slow for every candidate.
            let stresses = method.stresses(&drive, &shape, &method.running(&drive, &shape));
            if !Safety::new(&stresses, &method.strength(&drive, &shape)).reaches(1.0) {
                continue;
            }
            let rating = rate_shape(method, &drive, &shape);
            let one = Passing { drive, rating };
            if checks::passes(&one.drive, &one.rating) && will_do(&one) {
                all.push(one);
                break;
            }
        }
    }
    all
}

fn half_modules(module: f64) -> Vec<f64> {
    (16..=24)
        .map(|halves| module * f64::from(halves) / 2.0)
        .collect()
}

/// Whole millimetres up to 12 modules, from 8 modules or half the pinion.
fn round_faces(module: f64, pinion: u32) -> Vec<f64> {
    let most = (12.0 * module + 1e-6).floor();
    let least = (module * f64::from(pinion.max(16)) / 2.0 - 1e-6)
        .ceil()
        .min(most);
    (least as u32..=most as u32).map(f64::from).collect()
}

/// None of the jobs here needs more than module 6.
fn from_module(pitches: impl IntoIterator<Item = Pitch>, finest: f64) -> Vec<Pitch> {
    let is_tried = |pitch: &Pitch| (finest..=6.0).contains(&pitch.module());
    pitches.into_iter().filter(is_tried).collect()
}

fn least(values: impl Iterator<Item = f64>) -> f64 {
    values.reduce(f64::min).unwrap()
}

/// Each with the finest module that suits it. They are limited by wear, heat, the root and the printer.
const SEARCHED: [(&str, f64); 4] = [
    (
        "duty: {power: 30 W, input_speed: 900, output_speed: '2:1'}\npinion: {material: C45}\ngear: {material: acetal}",
        0.5,
    ),
    (
        "duty: {power: 300 W, input_speed: 3000, output_speed: '2:1'}\npinion: {material: nylon}",
        0.5,
    ),
    (
        "duty: {power: 90 W, input_speed: 200, output_speed: '2:1'}\npinion: {material: acetal}\nservice: {lubricant: grease}",
        0.5,
    ),
    (
        "duty: {power: 1 W, input_speed: 300, output_speed: '2:1'}\npinion: {material: PLA}",
        1.5,
    ),
];

#[test]
fn the_front_in_plastic_is_a_plain_loops() {
    let place =
        |centers: f64, mass: f64| [(centers * 1e6).round() as i64, (mass * 1e8).round() as i64];
    for ((job, finest), helix) in SEARCHED.into_iter().zip([0, 0, 20, 20]) {
        let text =
            format!("units: si\n{job}\ngeometry: {{pressure_angle: 20, helix_angle: {helix}}}");
        let design = design(&text);
        let pitches = from_module(Pitch::standard(System::Si), finest);
        let mut places = Vec::new();
        for pinion in 12..=60 {
            for one in passing(
                &design,
                [pinion, 2 * pinion],
                &pitches,
                half_modules,
                |_| true,
            ) {
                places.push(place(one.centers(), one.drive.mass()));
            }
        }
        places.sort_unstable();
        let mut front: Vec<[i64; 2]> = Vec::new();
        for next in places {
            if front.iter().all(|kept| kept[1] > next[1]) {
                front.push(next);
            }
        }

        let searched = exhaustive::pareto(&design, &Progress::default()).unwrap();
        let mut found: Vec<[i64; 2]> = searched
            .designs
            .iter()
            .map(|found| place(found.centers(), found.mass()))
            .collect();
        found.sort_unstable();
        assert!(!front.is_empty(), "{text}");
        assert_eq!(found, front, "{text}");
    }
}

#[test]
fn the_smallest_practical_pair_in_plastic_is_a_plain_loops() {
    for (job, finest) in SEARCHED {
        let design = design(&format!("units: si\n{job}"));
        let pitches = from_module(Pitch::usual(System::Si), finest);
        let mut all = Vec::new();
        for pinion in 17..=60 {
            let faces = |module| round_faces(module, pinion);
            all.extend(passing(
                &design,
                [pinion, 2 * pinion],
                &pitches,
                faces,
                Passing::has_margin,
            ));
        }
        let fewest = all.iter().map(Passing::warnings).min().unwrap();
        all.retain(|one| one.warnings() == fewest);

        let listed = practical_search(&design, Goal::Centers, &Progress::default()).unwrap();
        let smallest = least(all.iter().map(Passing::centers));
        assert!(
            (listed.designs[0].centers() - smallest).abs() < 1e-9,
            "{job}"
        );
        for found in &listed.designs {
            let adopted = solve_loaded(&design.with(&found.changes(&design))).unwrap();
            assert!(adopted.passes() && adopted.margin() >= 1.1 - 1e-9, "{job}");
            assert_keeps_to_plastic_sizes(&adopted, job);
        }
    }
}

/// The pinions have 18 teeth, and the gears share a ratio of 9 within 1.4 times an even share.
#[test]
fn the_smallest_train_in_plastic_is_a_plain_loops() {
    for materials in [ON_STEEL, "pinion: {material: nylon}"] {
        let rest = format!("units: si\n{materials}\ngeometry: {{pinion_teeth: 18}}");
        let train = design(&format!(
            "stages: 2\nduty: {{power: 25 W, input_speed: 1800, output_speed: 199.5..200.5}}\n{rest}"
        ));
        let pitches = from_module(Pitch::standard(System::Si), 0.5);
        let sizes = |speed: f64, gear: u32| {
            let duty = format!("power: 25 W, input_speed: {speed}, output_speed: '{gear}:18'");
            let stage = design(&format!("duty: {{{duty}}}\n{rest}"));
            passing(&stage, [18, gear], &pitches, half_modules, |_| true)
        };

        let mut smallest = f64::INFINITY;
        for first in 39..=75 {
            for second in 39..=75 {
                let between = 1800.0 * 18.0 / f64::from(first);
                if !(199.5..=200.5).contains(&(between * 18.0 / f64::from(second))) {
                    continue;
                }
                let slow_sizes = sizes(between, second);
                for fast in sizes(1800.0, first) {
                    for slow in &slow_sizes {
                        let centers = fast.centers() + slow.centers();
                        if centers < smallest && adopt(&train, [&fast, slow]).passes() {
                            smallest = centers;
                        }
                    }
                }
            }
        }

        for is_practical in [false, true] {
            let (_, found) =
                train::search::search(&train, is_practical, &Progress::default()).unwrap();
            let mut centers = Vec::new();
            for best in found {
                let adopted = Train::solve(&train.with(&best.changes)).unwrap();
                assert!(adopted.passes(), "{materials}");
                for stage in adopted.rated().unwrap() {
                    assert_keeps_to_plastic_sizes(stage, materials);
                    assert!(!is_practical || stage.margin() >= 1.1 - 1e-9);
                }
                centers.push(adopted.centers());
            }
            let over_smallest = least(centers.into_iter()) - smallest;
            assert!(over_smallest > -1e-9, "{materials}");
            assert!(is_practical || over_smallest < 1e-9, "{materials}");
        }
    }
}

fn adopt(train: &Design, stages: [&Passing; 2]) -> Train {
    use crate::design::{Value, in_stage};
    use crate::units::Dim;
    let mut changes = Vec::new();
    for (stage, one) in stages.into_iter().enumerate() {
        let pair = &one.drive.pair;
        let gear = pair.teeth()[Member::Gear];
        for (field, value) in [
            (Field::Pitch, Value::pitch(pair.pitch)),
            (
                Field::Teeth(Member::Gear),
                Value::number(Dim::Count, gear.into()),
            ),
            (
                Field::Face,
                Value::measure(Dim::Length, pair.face, System::Si),
            ),
        ] {
            changes.push(in_stage(stage, (field, Some(value))));
        }
    }
    Train::solve(&train.with(&changes)).unwrap()
}
