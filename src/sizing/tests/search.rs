use super::{CHIPPER_DUTY, ashby, design, random_solved, *};
use crate::design::{Design, Field, Problem, Value};
use crate::geometry::{Counts, Member, Mesh, Pitch};
use crate::rating::tests::assert_near;
use crate::rating::{Drive, checks, rate};
use crate::sizing::ashby::{Basis, Screening};
use crate::sizing::search::{exhaustive, found, space};
use crate::units::{Dim, text};

pub fn search(design: &Design, goal: Goal) -> Result<Outcome, Problem> {
    super::search(design, goal, &Progress::default())
}

pub fn remedies(design: &Design, solved: &Rated) -> Vec<remedy::Remedy> {
    remedy::remedies(design, &solved.clone().into(), &Progress::default())
}

/// Centres, mass and heat treatment, rounded so that equal designs compare equal.
type Place = (i64, i64, u8);

fn place(drive: &Drive, centers: f64) -> Place {
    let treatment_rank = drive
        .metals
        .iter()
        .map(|metal| metal.treatment_rank())
        .max()
        .unwrap();
    (
        (centers * 1e6).round() as i64,
        (drive.mass() * 1e6).round() as i64,
        treatment_rank,
    )
}

/// Rates every candidate in full, with nothing shared and nothing skipped.
fn plain_loop(text: &str, pinions: std::ops::RangeInclusive<u32>) -> (u64, Vec<Place>) {
    let (mut count, mut passing) = (0, Vec::new());
    for angle in [20.0, 25.0] {
        let design =
            design(text).with(&[(Field::PressureAngle, Some(Value::number(Dim::Angle, angle)))]);
        let (draft, loading) = (Draft::of(&design).unwrap(), LoadDraft::of(&design).unwrap());
        let stocks =
            found::pairings(&loading, |choice| steels::distinct(choice, loading.method)).unwrap();
        let counts = pinions.clone().flat_map(|pinion| {
            if design.is_rack() {
                vec![Counts::on_rack(pinion)]
            } else {
                (pinion..=1000).map(|gear| [pinion, gear].into()).collect()
            }
        });
        for teeth in counts.filter(|&teeth| draft.gives_speed(teeth)) {
            for pitch in draft
                .pitch
                .map_or_else(|| Pitch::standard(draft.system), |pitch| vec![pitch])
            {
                let pair = draft.pair(&draft.fit(pitch, teeth));
                let mut drive = loading.drive(pair, &Mesh::new(&pair.form()).unwrap(), &stocks[0]);
                let faces = draft.face.map_or_else(
                    || {
                        if draft.profile.is_helical() {
                            space::faces_to_try(&draft, pitch, teeth.pinion)
                        } else {
                            (16..=32)
                                .map(|halves| pitch.inches(f64::from(halves) / 2.0))
                                .collect()
                        }
                    },
                    |face| vec![face],
                );
                for (&face, stock) in faces
                    .iter()
                    .flat_map(|face| stocks.iter().map(move |stock| (face, stock)))
                {
                    (drive.pair.face, drive.metals[0], drive.metals[1]) =
                        (face, stock[0].metal, stock[1].metal);
                    let rating = rate(loading.method, &drive).unwrap();
                    passing.extend(
                        checks::passes(&drive, &rating)
                            .then(|| place(&drive, pitch.inches(rating.shape.mesh.extent()))),
                    );
                    count += 1;
                }
            }
        }
    }
    passing.sort_unstable();
    let mut front: Vec<Place> = Vec::new();
    for next in passing {
        if !front
            .iter()
            .any(|kept| kept.1 <= next.1 && kept.2 <= next.2)
        {
            front.push(next);
        }
    }
    (count, front)
}

#[test]
fn the_search_finds_just_what_a_plain_loop_over_rate_finds() {
    let spaces = [
        (
            "method: iso\nduty: {power: 9, input_speed: 1450, output_speed: '3:1'}\ngeometry: {pinion_teeth: 21}",
            21..=21,
        ),
        (
            "method: iso\nduty: {power: 2, input_speed: 900, output_speed: 280..320}\ngeometry: {pinion_teeth: 19, face_width: 20}\ngear: {hardness: 260}",
            19..=19,
        ),
        (
            "duty: {power: 3, input_speed: 1750, output_speed: 463..463.5, driven: heavy}",
            12..=60,
        ),
        (
            "units: si\nmethod: shigley\nduty: {power: 40, input_speed: 900, output_speed: 2100..2101}\ngeometry: {face_width: 50}",
            12..=60,
        ),
        (
            "method: norton\nduty: {power: 8, input_speed: 600, output_speed: 200}\ngeometry: {pinion_teeth: 19, max_outside_diameter: 7}\nservice: {life: 1e5 cycles}",
            19..=19,
        ),
        (
            "method: lewis\nduty: {power: 5, input_speed: 1200, output_speed: '2:1'}\ngeometry: {face_width: 0.8}\npinion: {grade: 2}",
            12..=60,
        ),
        (
            "method: shigley\nduty: {power: 2, input_speed: 900, output_speed: '3:1'}\ngeometry: {face_width: 1}\ngear: {hardness: 220}",
            12..=60,
        ),
        (
            "duty: {power: 6, input_speed: 900, output_speed: 250..700}\ngeometry: {pinion_teeth: 15, face_width: 1, max_center_distance: 3}\npinion: {shift: 0.3}\ngear: {shift: -0.5}",
            15..=15,
        ),
        (
            "method: shigley\nduty: {power: 6, input_speed: 300, output_speed: 400..1200}\ngeometry: {pinion_teeth: 18, face_width: 1}\nservice: {life: 2000 cycles, temperature: 350}",
            18..=18,
        ),
        (
            "duty: {power: 30, input_speed: 1750, output_speed: '3:1'}\ngeometry: {helix_angle: 30, pinion_teeth: 23}",
            23..=23,
        ),
        (
            "duty: {power: 8, input_speed: 900, output_speed: 290..310}\ngeometry: {pinion_teeth: 22, face_width: 1}\ngear: {type: internal}",
            22..=22,
        ),
        (
            "duty: {tangential_load: 5 kN, output_speed: 0.5 m/s}\ngeometry: {face_width: 1}\ngear: {stroke: 20 in}",
            12..=60,
        ),
        (
            "duty: {power: 6, input_speed: 900, output_speed: 280..320}\ngeometry: {pinion_teeth: 19, max_length: 8}",
            19..=19,
        ),
        (
            "duty: {power: 8, input_speed: 900, output_speed: 290..310}\ngeometry: {pinion_teeth: 22, max_length: 9}\ngear: {type: internal}",
            22..=22,
        ),
        // So slight a helix leaves most pinions no room for two axial pitches.
        (
            "method: norton\nduty: {power: 9, input_speed: 900, output_speed: 449..451}\ngeometry: {helix_angle: 7, pinion_teeth: 19}",
            19..=19,
        ),
        (
            "method: shigley\nduty: {power: 9, input_speed: 900, output_speed: '2:1'}\ngeometry: {helix_angle: 20, face_width: 1.3}",
            12..=60,
        ),
    ];
    for (text, pinions) in spaces {
        let found::Searched {
            candidates: count,
            designs: found,
        } = exhaustive::pareto(&design(text), &Progress::default()).unwrap();
        let mut places: Vec<Place> = found
            .iter()
            .map(|found| place(&found.drive, found.centers()))
            .collect();
        places.sort_unstable();
        assert!(!places.is_empty(), "{text}");
        assert_eq!((count, places), plain_loop(text, pinions), "{text}");
    }
}

#[test]
fn an_adopted_design_rates_as_it_was_listed_and_keeps_every_choice() {
    let mut adopted = 0;
    for (design, _) in random_solved(20, 40) {
        let outcome = search(&design, Goal::Mass).unwrap();
        assert!(outcome.designs.len() <= 24 && outcome.designs.is_sorted_by_key(Found::mass));
        assert_eq!(outcome.designs.is_empty(), outcome.obstacle.is_some());
        for found in outcome.designs {
            let changed = design.with(&found.changes(&design));
            let solved = solve_loaded(&changed).unwrap();
            assert!(solved.passes(), "{}", crate::design::file::write(&changed));
            assert_near(solved.rating.headroom / found.rating.headroom, 1.0, 1e-9);
            // A catalog row says its own name, treatment and grade.
            let kept = |(field, value)| {
                changed.chosen(field) == Some(value)
                    || matches!(
                        field,
                        Field::OwnName(_) | Field::Treatment(_) | Field::Grade(_)
                    )
            };
            assert!(
                design.choices().all(kept),
                "{}",
                crate::design::file::write(&design)
            );
            adopted += 1;
        }
    }
    assert!(adopted > 100);
}

#[test]
fn freeing_drops_the_overrides_that_were_read_for_the_old_gears() {
    let design = design(&format!(
        "{CHIPPER_DUTY}geometry: {{pinion_teeth: 40}}\noverrides: {{JP: 0.42, I: 0.12, Kv: 1.2, Ko: 2}}"
    ));
    let left: Vec<String> = design
        .with(&freeing(&design))
        .choices()
        .map(|(field, _)| field.path(0))
        .filter(|path| !path.starts_with("duty"))
        .collect();
    assert_eq!(left, ["overrides.Ko"]);
}

#[test]
fn fixed_centres_are_met_exactly() {
    let design = design(
        "duty: {power: 10, input_speed: 1260, output_speed: '5:1'}\ngeometry: {center_distance: 6.5}",
    );
    let designs = search(&design, Goal::Mass).unwrap().designs;
    assert!(!designs.is_empty());
    for Found { drive, .. } in designs {
        assert_near(
            drive
                .pair
                .pitch
                .inches(f64::from(drive.pair.teeth()[0] + drive.pair.teeth()[1]) / 2.0),
            6.5,
            1e-12,
        );
    }
    // 13 Pd teeth in all, of which the pinion has a sixth.
    let exact = fits(&design, &Progress::default())
        .unwrap()
        .listed
        .into_iter()
        .filter(|(fit, _)| fit.is_exact)
        .map(|(fit, _)| fit.teeth.of_wheels().unwrap());
    let mut exact: Vec<[u32; 2]> = exact.collect();
    exact.sort_unstable();
    assert_eq!(
        exact,
        [[13, 65], [26, 130], [39, 195], [52, 260], [104, 520]]
    );
}

#[test]
fn a_long_list_of_fits_is_cut_and_says_by_how_many() {
    let design = design(
        "units: si\nduty: {power: 15, input_speed: 1750, output_speed: 30..1750}\ngeometry: {center_distance: 400}",
    );
    let Fits { listed, unlisted } = fits(&design, &Progress::default()).unwrap();
    // Module 2 alone has 400 teeth to share, and so every pinion from 12 to 200.
    assert!(
        listed.len() == 200
            && unlisted > 189
            && listed.iter().all(|(_, trial)| trial.solved.passes())
    );
    let stopped = Progress::default();
    stopped.stop();
    assert!(
        fits(&design, &stopped).unwrap().listed.is_empty()
            && exhaustive::pareto(&design, &stopped)
                .unwrap()
                .designs
                .is_empty()
    );
}

#[test]
fn when_nothing_passes_the_obstacle_is_named() {
    let obstacle = |text: &str| {
        search(&design(text), Goal::Centers)
            .unwrap()
            .obstacle
            .unwrap()
    };
    let Obstacle::Choices(blamed) = obstacle(&format!(
        "{CHIPPER_DUTY}geometry: {{max_center_distance: 1}}"
    )) else {
        panic!()
    };
    assert_eq!(
        blamed.iter().map(|(field, _)| *field).collect::<Vec<_>>(),
        [Field::GreatestCenters]
    );
    assert!(matches!(
        obstacle("duty: {power: 1, input_speed: 3000, output_speed: 10}"),
        Obstacle::Ratio
    ));
    assert!(matches!(
        obstacle("duty: {power: 100 MW, input_speed: 10, output_speed: 5}"),
        Obstacle::Duty
    ));
}

#[test]
fn every_remedy_passes_when_it_is_applied() {
    let mut mended = 0;
    for (design, solved) in random_solved(21, 120) {
        // The same gears, a quarter over their capacity.
        let overload = (
            Field::Power,
            Some(Value::number(Dim::Power, solved.rating.capacity() * 1.25)),
        );
        let overloaded = design
            .with(&design.fixing_suggestions(&solved.clone().into()))
            .with(&[overload]);
        let design = if solved.drive.pair.teeth()[1] % 2 == 0 {
            design
        } else {
            overloaded
        };
        let Ok(solved) = solve_loaded(&design) else {
            continue;
        };
        for remedy in remedies(&design, &solved) {
            let applied = solve_loaded(&design.with(&remedy.trial.changes)).unwrap();
            assert!(
                applied.passes() && applied.drive == remedy.trial.solved.rated().unwrap().drive,
                "{:?}",
                remedy.field
            );
            mended += usize::from(!solved.passes());
        }
    }
    assert!(mended > 20);
}

#[test]
fn a_remedy_is_the_smallest_change_of_its_kind() {
    let design = design(crate::catalog::EXAMPLES[1].1);
    let found = remedies(&design, &solve_loaded(&design).unwrap());
    let drive = |field: Field| {
        found
            .iter()
            .find(|remedy| remedy.field == field)
            .unwrap()
            .trial
            .solved
            .rated()
            .unwrap()
            .drive
            .clone()
    };
    // The saw needs (1 / 0.878)² = 1.30 times its face, and a little more for Km; or 354 HB; or one pitch coarser.
    assert_eq!(
        (drive(Field::Face).pair.face, drive(Field::Pitch).pair.pitch),
        (2.75, Pitch::Diametral(5.0))
    );
    assert_eq!(
        drive(Field::Material(Member::Pinion)).metals[1].brinell,
        Some(360.0)
    );
    let mut narrower = drive(Field::Face);
    narrower.pair.face = 2.625;
    assert!(!checks::passes(
        &narrower,
        &rate(design.method(), &narrower).unwrap()
    ));
}

#[test]
fn interference_is_mended_by_teeth_angle_or_shift() {
    let design = design(
        "duty: {power: 1, input_speed: 1000}\ngeometry: {diametral_pitch: 5, pinion_teeth: 12, gear_teeth: 36}",
    );
    let fields: Vec<Field> = remedies(&design, &solve_loaded(&design).unwrap())
        .iter()
        .map(|remedy| remedy.field)
        .collect();
    assert!(
        [
            Field::Teeth(Member::Gear),
            Field::PressureAngle,
            Field::Shift(Member::Pinion)
        ]
        .iter()
        .all(|field| fields.contains(field))
    );
}

#[test]
fn ashby_ranks_by_strength_over_density_and_a_higher_index_makes_a_lighter_pair() {
    // So slow that Barth's factor is 1, and the mass goes as ρ/S alone.
    let solved = solve_loaded(&design(
        "duty: {torque: 500, input_speed: 0.01, output_speed: '3:1'}",
    ))
    .unwrap();
    let ranked = ashby::rank(&Screening::default(), Some(&solved));
    let lightness = |entry: &ashby::Ranked| entry.index * entry.sized.unwrap().1;
    for entry in &ranked {
        assert_near(lightness(entry) / lightness(&ranked[0]), 1.0, 1e-4);
    }
    let (papers, others) = ranked.split_at(12);
    assert!(
        [papers, others]
            .iter()
            .all(|set| set.is_sorted_by(|a, b| a.index >= b.index))
    );
    assert!(others.iter().all(|entry| entry.basis == Basis::Allowable));
    // By hand: 75 ksi is 517.1 MPa, and 0.283 lb/in³ is 7833 kg/m³.
    assert_near(others[0].index, 517.1 / 7833.0, 1e-5);
    let screen = Screening {
        family: "iron".into(),
        least_hardness: Some(175.0),
        least_elongation: Some(6.0),
    };
    let names: Vec<String> = ashby::rank(&screen, None)
        .iter()
        .map(|entry| text::fold(&entry.row.name))
        .collect();
    assert_eq!(names, ["ductileiron805506", "malleableiron53007"]);
}

/// σ = Kv Wt / (F m Y) in N and mm, with Kv = (6.1 + V) / 6.1: the Ashby selection paper's equations 7 and 10.
#[test]
fn ashbys_module_just_reaches_the_strength() {
    let solved = solve_loaded(&design(CHIPPER_DUTY)).unwrap();
    for entry in ashby::rank(&Screening::default(), Some(&solved))
        .iter()
        .step_by(9)
    {
        let (module, mass) = entry.sized.unwrap();
        let speed = std::f64::consts::PI * 18.0 * module * 1750.0 / 60e3;
        let stress =
            (6.1 + speed) / 6.1 * (5.25 * 745.7 / speed) / (12.0 * module * module * 0.309);
        assert_near(stress / (entry.strength * 0.006_894_757), 1.0, 0.001);
        let volume = std::f64::consts::FRAC_PI_4
            * 12.0
            * (18.0 * 18.0 + 68.0 * 68.0)
            * (module / 25.4).powi(3);
        assert_near(mass / (volume * entry.row.elastic.density), 1.0, 1e-9);
    }
}

/// Capacity dips between whole axial pitches, so halving the range of faces could miss the narrowest.
#[test]
fn a_helical_remedy_is_the_narrowest_whole_overlap_that_passes() {
    let text = "duty: {power: 130, input_speed: 1750}\npinion: {hardness: 300}
geometry: {helix_angle: 30, diametral_pitch: 8, pinion_teeth: 30, gear_teeth: 71, face_width: 1}";
    let (design, axial) = (design(text), std::f64::consts::PI / (8.0 * 0.5));
    let solved = solve_loaded(&design).unwrap();
    let passes = |face: f64| {
        let mut drive = solved.drive.clone();
        drive.pair.face = face;
        checks::passes(&drive, &rate(design.method(), &drive).unwrap())
    };
    let least = (2..9)
        .map(|count| f64::from(count) * axial)
        .find(|&face| passes(face))
        .unwrap();
    let remedy = remedies(&design, &solved)
        .into_iter()
        .find(|remedy| remedy.field == Field::Face)
        .unwrap();
    assert_near(remedy.trial.solved.gears().face, least + 0.005, 0.005);
}

/// cos ψ = (NP + NG) m / 2C = 60 × 2 / (2 × 62.5), which is 16.2602°.
#[test]
fn a_helix_angle_fits_teeth_to_fixed_centres() {
    let duty = "units: si\nduty: {power: 1, input_speed: 900, output_speed: '2:1'}\n";
    let loose = design(&format!(
        "{duty}geometry: {{module: 2, pinion_teeth: 20, gear_teeth: 40, center_distance: 61}}"
    ));
    let remedy = remedies(&loose, &solve_loaded(&loose).unwrap())
        .into_iter()
        .find(|remedy| remedy.field == Field::Helix);
    assert_near(
        remedy.unwrap().trial.solved.gears().profile.helix,
        (60.0_f64 / 61.0).acos().to_degrees(),
        1e-4,
    );

    let helical = design(&format!(
        "{duty}geometry: {{helix_angle: 15, center_distance: 62.5}}"
    ));
    let listed = fits(&helical, &Progress::default()).unwrap().listed;
    let (fit, trial) = listed
        .iter()
        .find(|(fit, _)| fit.helix.is_some() && fit.teeth == [20, 40].into())
        .unwrap();
    assert_eq!(
        (fit.pitch, fit.helix, fit.shift),
        (Pitch::Module(2.0), Some(16.2602), [0.0; 2])
    );
    assert_near(
        trial.solved.gears().meshed.unwrap().mesh.operating.radians,
        trial.solved.gears().basic_rack.transverse.radians,
        1e-5,
    );
}
