use super::{FoundSet, search};
use crate::design::{Design, Field, MemberField, Value};
use crate::geometry::Pitch;
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::sizing::planetary::{Set, SetDraft, choosing_count, solve};
use crate::sizing::tests::design;
use crate::sizing::{MARGIN, Progress};
use crate::units::{Dim, System};

const DUTY: &str =
    "units: si\nplanetary: true\nduty: {power: 15, input_speed: 1450, output_speed: 290}\n";

fn found(design: &Design, is_practical: bool) -> Vec<FoundSet> {
    search(design, is_practical, &Progress::default())
        .unwrap()
        .sets
}

/// Solves every set around a sun of 19 teeth that gives 5:1 within 2 %, with every face at every module from 1 to 4.
fn by_plain_loop(base: &Design) -> Vec<Set> {
    let draft = SetDraft::of(base).unwrap();
    let mut pitches = Pitch::standard(System::Si);
    pitches.retain(|pitch| (1.0..=4.0).contains(&pitch.module()));
    let teeth_of = |member| Field::OfSet(member, MemberField::Teeth);
    let mut passing = Vec::new();
    for ring in 75..=77 {
        for planet in 27..=30 {
            for planets in 3..=8 {
                let counted = base.with(&[
                    choosing_count(teeth_of(SetMember::Planet), planet),
                    choosing_count(teeth_of(SetMember::Ring), ring),
                    choosing_count(Field::Planets, planets),
                ]);
                let teeth = SetDraft::of(&counted)
                    .unwrap()
                    .chosen_teeth(planets)
                    .unwrap();
                let is_sound = draft.fit(teeth, None).is_some_and(|fit| fit.is_sound());
                if !is_sound || !(-2..=3).contains(&teeth.spare_teeth()) {
                    continue;
                }
                for &pitch in &pitches {
                    // No usual face passes where the widest is far too weak, and it would take long to try them all.
                    let with_face = |modules: f64| {
                        let face = Value::measure(Dim::Length, pitch.inches(modules), System::Si);
                        let sizing = [
                            (Field::Pitch, Some(Value::pitch(pitch))),
                            (Field::Face, Some(face)),
                        ];
                        solve(&counted.with(&sizing)).unwrap()
                    };
                    if with_face(16.0).least_margin() < Some(0.7) {
                        continue;
                    }
                    for half_modules in 16..=32 {
                        let set = with_face(f64::from(half_modules) / 2.0);
                        if set.passes() {
                            passing.push(set);
                            break;
                        }
                    }
                }
            }
        }
    }
    passing
}

#[test]
fn it_finds_what_a_plain_loop_does() {
    let least = |sizes: &mut dyn Iterator<Item = f64>| sizes.reduce(f64::min).unwrap();
    for (method, quality) in [("mott", "A8"), ("iso", "ISO 6")] {
        for sun in [
            "treatment: carburized, hardness: 60 HRC",
            "hardness: 300 HB",
        ] {
            let mut base = design(&format!(
                "method: {method}\n{DUTY}geometry: {{sun_teeth: 19, pressure_angle: 20}}\nsun: {{{sun}}}"
            ));
            crate::sizing::tests::set(&mut base, Field::Quality, quality);
            let all = by_plain_loop(&base);
            let best = found(&base, false);
            let smallest = least(&mut all.iter().map(Set::outside_diameter));
            let lightest = least(&mut all.iter().filter_map(Set::mass));
            let found_smallest = least(&mut best.iter().map(|found| found.size.outside));
            let found_lightest = least(&mut best.iter().map(|found| found.size.mass));
            assert!(
                (found_smallest / smallest - 1.0).abs() < 1e-6,
                "{method}, {sun}"
            );
            assert!(
                (found_lightest / lightest - 1.0).abs() < 1e-6,
                "{method}, {sun}"
            );
        }
    }
}

#[test]
fn whatever_it_finds_passes_afresh_and_keeps_the_choices() {
    let at_five =
        "units: si\nplanetary: {planets: 3}\nduty: {input_speed: 1450, output_speed: '5:1', ";
    let cases = [
        format!("{at_five}power: 15}}\nmethod: shigley"),
        format!("{at_five}power: 15}}\nmethod: lewis"),
        format!("{at_five}power: 15}}\nmethod: iso\ngeometry: {{helix_angle: 15}}"),
        format!("{at_five}power: 15}}\ngeometry: {{helix_angle: 30, herringbone: true}}"),
        format!("{at_five}power: 0.05}}\nsun: {{material: acetal}}"),
        format!("{at_five}power: 0.05}}\nplanet: {{material: acetal}}"),
        format!("{at_five}power: 5, peak_torque: 200}}\nsun: {{bore: 25}}"),
        format!("{at_five}cycle: [{{power: 15, time: 100}}, {{power: 5, time: 900}}]}}"),
        format!("{at_five}power: 5}}\ngeometry: {{center_distance: 60}}"),
        format!(
            "{at_five}power: 5}}\ngeometry: {{max_outside_diameter: 120}}\nring: {{rim_thickness: 8}}"
        ),
        "planetary: true\nduty: {power: 5, input_speed: 1750, output_speed: '3:2'}".into(),
        "planetary: true\nduty: {power: 5, input_speed: 100, output_speed: '1:4'}".into(),
    ];
    for text in cases {
        let base = design(&text);
        let all = found(&base, false);
        assert!(!all.is_empty(), "{text}");
        for found in all {
            let adopted = base.with(&found.changes());
            let set = solve(&adopted).unwrap();
            assert!(set.passes(), "{text}");
            assert_eq!(set.mass(), Some(found.size.mass), "{text}");
            for (field, value) in base.choices() {
                assert_eq!(adopted.chosen(field), Some(value), "{text}");
            }
        }
    }
}

#[test]
fn a_practical_set_has_standard_teeth_and_a_margin_in_soft_steel_and_hard() {
    let all = found(&design(DUTY), true);
    assert!(all.iter().any(|found| found.treatment_rank == 0));
    assert!(all.iter().any(|found| found.treatment_rank > 0));
    for FoundSet { set, .. } in all {
        assert_eq!(set.teeth.spare_teeth(), 0);
        assert!(set.least_margin().unwrap() >= MARGIN - 1e-9);
    }
}

#[test]
fn a_plastic_set_keeps_to_the_sizes_that_its_method_holds_for() {
    let duty =
        "units: si\nplanetary: true\nduty: {power: 0.02, input_speed: 1450, output_speed: '5:1'}";
    let all = found(
        &design(&format!("{duty}\nring: {{material: acetal}}")),
        false,
    );
    assert!(!all.is_empty());
    for FoundSet { set, .. } in all {
        let face = set.gears(SetMesh::Ring).face;
        assert!(face * set.pitch().diametral() < 12.001);
        assert!(set.pitch().module() >= 0.5);
    }
}
