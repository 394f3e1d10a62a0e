use super::*;
use crate::design::{Design, Field, MemberField, file};
use crate::geometry::Status;
use crate::geometry::planetary::{SetMember, SetMesh, SetShaft};
use crate::rating::ResultId;
use crate::sizing::tests::{answer, design, set, status};
use crate::sizing::{Gearbox, saved};
use crate::worksheet::Answer;
use crate::worksheet::listings;
use fastrand::Rng;

const DUTY: &str = "units: si\nduty: {power: 1.5 kW, input_speed: 3000, output_speed: 600}\n";

#[track_caller]
fn solved(text: &str) -> Set {
    solve(&design(text)).unwrap()
}

#[track_caller]
fn refusal(text: &str) -> String {
    match file::read(text.as_bytes()) {
        Ok(loaded) => Gearbox::solve(&loaded.design).unwrap_err().message,
        Err(error) => error.cause,
    }
}

/// A duty and the word `planetary`, at any ratio that sets can give.
fn random_job(random: &mut Rng) -> String {
    let ratio = 1.15 * 200_f64.powf(random.f64());
    let fast = random.u32(300..4000);
    let slow = f64::from(fast) / ratio;
    let speeds = match random.u8(..5) {
        0 => format!("input_speed: {slow:.4}, output_speed: {fast}"),
        _ => format!("input_speed: {fast}, output_speed: {slow:.4}"),
    };
    let method = random.choice(["mott", "shigley", "norton", "iso"]).unwrap();
    let helix = random.choice([0, 0, 15]).unwrap();
    let power = 0.05 * 200_f64.powf(random.f64());
    format!(
        "units: si\nmethod: {method}\nduty: {{power: {power:.4} kW, {speeds}}}\nplanetary: true\ngeometry: {{helix_angle: {helix}}}"
    )
}

/// The conditions are worked out here afresh, from SDP/SI's §13.3.
#[test]
fn a_suggestion_assembles_clears_gives_the_speed_and_passes() {
    let mut random = Rng::with_seed(31);
    for _ in 0..40 {
        let text = random_job(&mut random);
        let answer = answer(&text);
        assert!(answer.passes(), "{text}");
        let mut speed = answer.design().number(Field::InputSpeed).unwrap();
        for stage in answer.stages() {
            let set = &stage.set().unwrap().set;
            let [sun, ring] = [set.teeth.sun, set.teeth.ring].map(f64::from);
            assert_eq!(
                (set.teeth.sun + set.teeth.ring) % set.teeth.planets,
                0,
                "{text}"
            );
            let [with_sun, with_ring] = SetMesh::BOTH.map(|mesh| set.gears(mesh).centers());
            assert!((with_sun / with_ring - 1.0).abs() < 1e-9, "{text}");
            let apart = 2.0 * with_sun * (180.0 / f64::from(set.teeth.planets)).to_radians().sin();
            assert!(
                apart
                    > set
                        .pitch()
                        .inches(2.0 * set.tooth(SetMember::Planet).tip_radius),
                "{text}"
            );
            let ratio = match set.arrangement.fixed {
                SetShaft::Ring => 1.0 + ring / sun,
                SetShaft::Carrier => ring / sun,
                SetShaft::Sun => 1.0 + sun / ring,
            };
            assert!(ratio < 13.5, "{text}");
            speed *= if set.arrangement.raises_speed() {
                ratio
            } else {
                ratio.recip()
            };
        }
        let (low, high) = answer.design().output_range().unwrap();
        assert!((low..=high).contains(&speed), "{text}");
    }
}

#[test]
fn a_saved_or_kept_set_comes_back_as_it_was() {
    let mut random = Rng::with_seed(32);
    for _ in 0..15 {
        let text = random_job(&mut random);
        let before = answer(&text);
        let reopened = saved::read(before.session_text().as_bytes())
            .unwrap()
            .design;
        assert_eq!(&reopened, before.design(), "{text}");

        let kept = design(&file::write(&before.design().with(&before.keeping_gears())));
        let after = Answer::of(&kept).unwrap();
        assert_eq!(after.keeping_gears(), [], "{text}");
        for (old, new) in before.meshes().iter().zip(after.meshes()) {
            let [old, new] = [old, new].map(|sheet| sheet.rated().unwrap().headroom());
            assert!((old / new - 1.0).abs() < 1e-6, "{text}");
        }
    }
}

#[test]
fn a_session_keeps_gears_that_would_no_longer_be_suggested() {
    let saved = answer(&format!("{DUTY}planetary: true")).session_text();
    let older = saved
        .replace("sun_teeth: 18", "sun_teeth: 24")
        .replace("planet_teeth: 27", "planet_teeth: 36")
        .replace("ring_teeth: 72", "ring_teeth: 96");
    let teeth = solved(&older).teeth;
    assert_eq!([teeth.sun, teeth.planet, teeth.ring], [24, 36, 96]);
}

#[test]
fn some_teeth_settle_the_rest_with_shifts_if_need_be() {
    for (geometry, expected) in [
        ("sun_teeth: 21, ring_teeth: 75", [21, 27, 75]),
        ("sun_teeth: 21, planet_teeth: 27", [21, 27, 75]),
        ("planet_teeth: 27, ring_teeth: 75", [21, 27, 75]),
    ] {
        let set = solved(&format!(
            "planetary: {{planets: 3}}\ngeometry: {{module: 1, {geometry}}}"
        ));
        assert_eq!([set.teeth.sun, set.teeth.planet, set.teeth.ring], expected);
        assert_eq!(set.tooth(SetMember::Sun).shift, 0.0);
    }
    // 72 − 21 is odd, so no planet fits without a shift.
    let set =
        solved("planetary: {planets: 3}\ngeometry: {module: 1, sun_teeth: 21, ring_teeth: 72}");
    assert!(set.passes() && set.tooth(SetMember::Sun).shift != 0.0);
    let backlash = SetMesh::BOTH.map(|mesh| set.gears(mesh).meshed.unwrap().mesh.backlash());
    assert!(
        backlash.iter().all(|play| (0.04..0.06).contains(play)),
        "{backlash:?}"
    );
}

#[test]
fn a_set_that_cannot_be_built_names_the_nearest_that_can() {
    let text = "planetary: {planets: 3}\ngeometry: {module: 2, sun_teeth: 20, planet_teeth: 30, ring_teeth: 80}";
    assert_eq!(status(text, "assembly"), Some(Status::Fail));
    // 100 teeth take four planets, and 18 + 72 or 24 + 96 take three at the same 5:1.
    let message = answer(text).findings().remove(0).message;
    assert!(
        message.contains("these teeth with 4 planets")
            && message.contains("18/27/72 with 3 planets"),
        "{message}"
    );

    let too_large =
        "planetary: true\ngeometry: {module: 2, sun_teeth: 20, planet_teeth: 30, ring_teeth: 94}";
    assert!(refusal(too_large).contains("the nearest set that can be built is"));
}

#[test]
fn the_planet_is_one_gear_in_both_of_its_meshes() {
    for more in [
        "geometry: {sun_teeth: 16, planet_teeth: 28, ring_teeth: 75, backlash: 0.2 mm}",
        "geometry: {sun_teeth: 40, planet_teeth: 19, ring_teeth: 80, helix_angle: 20}\nring: {material: acetal}",
        "method: iso\nring: {hardness: 200 HB}\ngeometry: {sun_teeth: 18, ring_teeth: 72}",
    ] {
        let set = solved(&format!(
            "units: si\nduty: {{power: 0.3 kW, input_speed: 900}}\nplanetary: true\n{more}"
        ));
        let [one, other] = SetMesh::BOTH.map(|mesh| {
            let drive = &set.meshes[mesh].solved.rated().unwrap().drive;
            let planet = set.seat(mesh).planet;
            let tooth = set.gears(mesh).teeth[planet];
            let sizes = [
                tooth.shift,
                tooth.tip_radius,
                tooth.root_radius,
                tooth.thinning,
                drive.pair.profile.tip_radius,
            ];
            let hand = drive
                .pair
                .profile
                .is_helical()
                .then(|| set.meshes[mesh].design.hand(planet));
            (
                sizes.map(|size| (size * 1e6).round()),
                drive.metals[planet],
                drive.quality,
                hand,
            )
        });
        assert_eq!(one, other, "{more}");
    }
}

#[test]
fn a_ratio_over_ten_takes_more_stages_unless_it_is_told() {
    let count = |ratio: &str, more: &str| {
        design(&format!("duty: {{output_speed: '{ratio}'}}\n{more}")).stage_count()
    };
    assert_eq!(count("10:1", "planetary: true"), 1);
    assert_eq!(count("12:1", "planetary: true"), 2);
    assert_eq!(count("1:200", "planetary: true"), 3);
    assert_eq!(count("8:1", "planetary: {planets: 5}"), 2);
    assert_eq!(count("12:1", "planetary: true\nstages: 1"), 1);
    assert_eq!(
        count("12:1", "planetary: true\ngeometry: {sun_teeth: 15}"),
        1
    );
    assert_eq!(count("12:1", "planetary: false"), 1);
}

/// Each stage's loss is that of its own kind: 0.98 for the pair, and (1 + k e) / (1 + k) for the set.
#[test]
fn a_torque_at_the_output_of_a_mixed_train_is_delivered() {
    let text = "duty: {output_torque: 1000 lbf in, input_speed: 1500}
stages:
  - geometry: {pinion_teeth: 20, gear_teeth: 60}
  - {planetary: true, geometry: {sun_teeth: 18, ring_teeth: 72}}";
    let answer = answer(text);
    let shafts = answer.train().unwrap().train.shafts();
    let of_set = (1.0 + 4.0 * 0.98 * 0.98) / 5.0;
    let expected = [1000.0 / 15.0 / of_set / 0.98, 1000.0 / 5.0 / of_set, 1000.0];
    for (shaft, torque) in shafts.iter().zip(expected) {
        assert!(
            (shaft.torque.unwrap() / torque - 1.0).abs() < 1e-6,
            "{:?}",
            shaft.torque
        );
    }
    assert_eq!(shafts[2].speed, Some(100.0));
    assert_eq!(shafts[2].rotation, shafts[0].rotation.reversed());
}

#[test]
fn a_train_that_changes_the_speed_the_wrong_way_fails() {
    let text = "duty: {power: 1 kW, input_speed: 100, output_speed: 4}
planetary: {input: carrier}\nstages: 2\ngeometry: {sun_teeth: 18, ring_teeth: 72}";
    assert!(refusal(text).contains("driving the carrier raises the speed"));
}

#[test]
fn what_a_set_cannot_have_is_refused_by_name() {
    for (more, says) in [
        (
            "planetary: true\npinion: {material: acetal}",
            "has no pinion or gear",
        ),
        (
            "planetary: true\ngeometry: {pinion_teeth: 20}",
            "`sun_teeth`",
        ),
        (
            "planetary: true\nring: {bore: 10 mm}",
            "does not apply to the ring",
        ),
        (
            "planetary: {fixed: sun, input: sun}",
            "both fixed and driven",
        ),
        ("planetary: {fixed: sun}\nstages: 1", "its ratio is under 2"),
        ("planetary: {fixed: none}", "differentials are not covered"),
        ("planetary: compound", "compound planets"),
        (
            "planetary: true\ngeometry: {planet_teeth: 20/35}",
            "compound planets",
        ),
        (
            "planetary: true\ncarrier: {material: steel}",
            "the carrier's own strength is not rated",
        ),
        ("planetary: {planets: 9}", "8"),
        (
            "planetary: true\nplanet: {material_name: PEEK}",
            "only a name",
        ),
        ("sun: {bore: 10 mm}", "give `planetary: true`"),
        ("stages: 2\nsun: {bore: 10 mm}", "no stage is planetary"),
    ] {
        let message = refusal(&format!("{DUTY}{more}"));
        assert!(message.contains(says), "{more}: {message}");
    }
}

#[test]
fn the_choices_of_a_set_come_and_go_with_it() {
    let mut design: Design = design(&format!("{DUTY}pinion: {{bore: 10 mm}}"));
    set(&mut design, Field::Planets, "4");
    assert!(design.is_planetary());
    set(
        &mut design,
        Field::OfSet(SetMember::Planet, MemberField::Bore),
        "8 mm",
    );
    assert_eq!(
        file::read(file::write(&design).as_bytes()).unwrap().design,
        design
    );
    assert!(file::write(&design).starts_with("format: 3"));

    design.change(Field::Planetary, None);
    assert_eq!(design, self::design(DUTY));
}

#[test]
fn any_count_of_planets_finds_stages_that_leave_them_room() {
    for planets in 1..=8 {
        for output in [900, 600, 350, 200] {
            let text = format!(
                "duty: {{power: 1 hp, input_speed: 1750, output_speed: {output}}}\nplanetary: {{planets: {planets}}}"
            );
            assert!(answer(&text).passes(), "{text}");
        }
    }
}

const GEARS: &str = "units: si\nplanetary: {planets: 3}
geometry: {module: 1, sun_teeth: 18, planet_teeth: 27, ring_teeth: 72, face_width: 12}\nsun: {treatment: carburized}\n";

#[test]
fn a_bearing_gets_the_greatest_load_and_speed_of_any_step() {
    let figures = |duty: &str| {
        let answer = answer(&format!("{GEARS}duty: {{{duty}}}"));
        [ResultId::PinLoad, ResultId::PlanetSpeed]
            .map(|id| answer.stages()[0].row(id).unwrap().value)
    };
    let [load, speed] = figures(
        "cycle: [{torque: 8, input_speed: 500, time: 50 %}, {torque: 6, input_speed: 40000, time: 50 %}]",
    );
    let [of_fast_step, _] = figures("torque: 6, input_speed: 40000");
    assert!(of_fast_step > figures("torque: 8, input_speed: 500")[0]);
    assert!((load / of_fast_step - 1.0).abs() < 1e-9);
    // (40 000 − 8000) × 18 / 27.
    assert!((speed - 21_333.3).abs() < 0.1);
}

/// In both, one mesh is the worse for the other: by its Kv, and by its heat.
#[test]
fn a_comparison_rates_a_set_as_its_own_method_does() {
    for more in [
        "method: iso\nduty: {torque: 9, input_speed: 12000}\nbuild: {quality: 5}\nservice: {life: 2000}",
        "duty: {torque: 2, input_speed: 6000}\nplanet: {material: acetal}\nservice: {lubricant: grease, life: 10}",
    ] {
        let answer = answer(&format!("{GEARS}{more}"));
        assert!(!answer.passes());
        for (comparison, own) in listings::compare(&answer)
            .unwrap()
            .iter()
            .zip(answer.meshes())
        {
            let compared = comparison
                .sheets
                .iter()
                .find(|sheet| sheet.method() == own.method());
            assert_eq!(
                compared.unwrap().rated().unwrap().rating.safety,
                own.rated().unwrap().rating.safety
            );
        }
    }
}

#[test]
fn any_two_counts_settle_a_sets_share_of_a_train() {
    for counts in [
        "sun_teeth: 18, planet_teeth: 54",
        "planet_teeth: 54, ring_teeth: 126",
    ] {
        let text = format!(
            "duty: {{power: 1 kW, input_speed: 3000, output_speed: 200}}\nstages: [{{planetary: true, geometry: {{{counts}}}}}, {{}}]"
        );
        let answer = answer(&text);
        assert!(answer.passes(), "{counts}");
        assert!(
            (answer.stages()[0].stage.reduction() - 8.0).abs() < 1e-9,
            "{counts}"
        );
    }
}

#[test]
fn a_suggestion_fills_a_limit_on_its_size_before_it_gives_up() {
    // The usual 18/27/72 is too weak at module 1, and too large at 1.25.
    let text =
        "units: si\nplanetary: true\nduty: {power: 2.1 kW, input_speed: 1450, output_speed: 290}
geometry: {max_outside_diameter: 100}";
    assert!(answer(text).passes());
}
