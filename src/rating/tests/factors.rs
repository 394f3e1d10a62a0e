//! Each factor against its book, or worked by hand from the book's equation.

use super::*;
use crate::catalog::{CLASSES, MATERIALS, PITCHES, Treatment};
use crate::geometry::Thinning;
use crate::rating::factors::form::form_factor;
use crate::rating::factors::life::{self, LifeCurve, WorkHardening};
use crate::rating::factors::load;
use crate::rating::material::case_depth::CaseDepth;
use crate::rating::methods::agma::Agma;
use crate::rating::methods::lewis;
use crate::rating::methods::mott::Mott;
use crate::rating::methods::norton::Norton;
use crate::rating::methods::shigley::Shigley;
use crate::units::Word;

fn used(case: &Case, factor: Factor) -> f64 {
    rate(case).unwrap().factors.of_pair(factor).unwrap()
}

fn surface_hardened(class: &str, treatment: Treatment, grade: u8) -> Metal {
    Metal::steel(
        Method::Mott.allowables(),
        &CLASSES[class],
        treatment,
        grade,
        None,
    )
}

#[test]
fn dynamic_factor_and_its_speed_limit() {
    // By hand, for Shigley's example 14-4: Q6 at 801.1 ft/min has B = 0.8255, A = 59.77, Kv = 1.377 and a limit of 3940 ft/min.
    let q6 = Shigley::dynamic(Quality(11));
    assert_near(q6.b, 0.8255, 0.0001);
    assert_near(q6.c, 59.77, 0.01);
    assert_near(q6.at(801.1), 1.377, 0.001);
    assert_near(q6.speed_limit, 3940.0, 1.0);
    assert_near(Norton::dynamic(Quality(11)).at(801.1), 1.0 / 1.377, 0.001);
    // 50 / (50 + √900)
    assert_near(Norton::dynamic(Quality(12)).at(900.0), 0.625, 1e-12);
    // A6 is ((92 + √vt) / 92)^0.25.
    assert_near(Mott::dynamic(Quality(3)).at(400.0), 1.0504, 0.0001);
    assert_near(Mott::dynamic(Quality(3)).at(9000.0), 1.11, 1e-12);
}

#[test]
fn load_distribution_in_each_range_of_face_width() {
    assert_near(load::pinion_proportion(0.5, 2.0), 0.05 - 0.025, 1e-12);
    assert_near(
        load::pinion_proportion(2.0, 2.0),
        0.1 - 0.0375 + 0.025,
        1e-12,
    );
    assert_near(
        load::pinion_proportion(20.0, 20.0),
        0.1 - 0.1109 + 0.414 - 0.0912,
        1e-12,
    );
    assert_near(
        load::mesh_alignment(Mounting::Commercial, 2.0),
        0.127 + 0.0316 - 0.000_437_2,
        1e-12,
    );
    // Norton's table: halfway from 2 to 6 in, and level past each end.
    for (face, km) in [(1.0, 1.6), (4.0, 1.65), (9.0, 1.8), (30.0, 2.0)] {
        assert_near(
            used(
                &changed(pair([20, 40], Method::Norton, 20.0), |pair| {
                    pair.face = face
                }),
                Factor::Km,
            ),
            km,
            1e-12,
        );
    }
}

#[test]
fn a_rating_uses_just_the_factors_that_its_book_lists() {
    for &method in Method::ALL {
        let mut drive = pair([20, 40], method, 20.0);
        drive.load.overrides.set(Factor::Ch, Member::Pinion, 1.0);
        let factors = rate(&drive).unwrap().factors;
        for &f in Factor::ALL {
            assert_eq!(
                factors.of_pair(f).is_some(),
                method.uses(f),
                "{f:?} in {method:?}"
            )
        }
    }
}

#[test]
fn only_shigley_credits_crowning_offset_and_adjustment() {
    for (method, km) in [
        (Method::Mott, 1.0 + 0.0875 + 0.158_162_8),
        (
            Method::Shigley,
            1.0 + 0.8 * (0.0875 * 1.1 + 0.158_162_8 * 0.8),
        ),
    ] {
        let mut drive = changed(pair([20, 40], method, 20.0), |pair| {
            (pair.pitch, pair.face) = (Pitch::Diametral(10.0), 2.0)
        });
        (
            drive.load.build.crowned,
            drive.load.build.pinion_offset,
            drive.load.build.adjusted,
        ) = (true, 0.175, true);
        assert_near(used(&drive, Factor::Km), km, 1e-9);
    }
}

#[test]
fn size_factor_reads_the_column_that_the_pitch_was_given_in() {
    let size = |pitch| {
        used(
            &changed(pair([20, 40], Method::Mott, 20.0), |pair| {
                pair.pitch = pitch
            }),
            Factor::Ks,
        )
    };
    let rows = [
        (Pitch::Diametral(12.0), 1.0),
        (Pitch::Diametral(4.0), 1.05),
        (Pitch::Module(6.0), 1.05),
        (Pitch::Module(10.0), 1.2),
    ];
    for (pitch, ks) in rows.into_iter() {
        assert_near(size(pitch), ks, 1e-9);
    }
    // Pd 2.5 is module 10.16, which lies 0.4 of the way from Pd 3 to Pd 2.
    assert_near(size(Pitch::Diametral(2.5)), 1.19, 1e-9);
}

#[test]
fn rim_temperature_and_reliability() {
    assert_near(Mott::thin_rim(0.8), 1.6488, 0.0001);
    assert_near(Norton::thin_rim(0.8), 1.8, 1e-12);
    assert_near(Mott::thin_rim(1.2), 1.0, 0.001);
    assert_near(life::temperature(Some(250.0)), 1.0, 0.0);
    assert_near(life::temperature(Some(300.0)), 760.0 / 620.0, 1e-12);
    // One failure in 200 is log10(2) of the way from one in 100 to one in 1000.
    assert_near(Mott::reliability(0.995), 1.0 + 0.25 * 2_f64.log10(), 1e-9);
    assert_near(Shigley::reliability(0.95), 0.8854, 0.0001);
    assert_near(Shigley::reliability(0.9), 0.85, 0.0);
    // His fit gives 0.834 here, and 1.007 just under 0.99.
    assert_eq!([0.901, 0.9899].map(Shigley::reliability), [0.85, 1.0]);
}

#[test]
fn life_factors_follow_their_curves() {
    let steel = |hardness| Metal::through_hardened(Method::Mott.allowables(), 1, hardness);
    let (carburized, nitrided) = (
        surface_hardened("carburized", Treatment::Carburized, 1),
        surface_hardened("nitrided 83.5", Treatment::Nitrided, 1),
    );
    let iron = Metal::of(
        Method::Mott.allowables(),
        MATERIALS.find("Gray iron class 40").unwrap(),
        1,
        None,
    );
    let bending =
        |metal: &Metal, critical, cycles| LifeCurve::bending(metal, critical, cycles).at(cycles);
    let pitting =
        |metal: &Metal, critical, cycles| LifeCurve::pitting(metal, critical, cycles).at(cycles);
    // By hand, for Shigley's example 14-4.
    assert_near(bending(&steel(240.0), false, 1e8), 0.977, 0.001);
    assert_near(pitting(&steel(240.0), false, 1e8), 0.948, 0.001);
    // The charts' left edges, and the point at 3e6 cycles where all the bending curves meet.
    for (metal, edge) in [
        (steel(400.0), 3.4),
        (carburized, 2.7),
        (steel(399.0), 2.4),
        (nitrided, 2.0),
        (steel(249.0), 1.6),
    ] {
        assert_near(bending(&metal, false, 10.0), edge, 0.005);
        assert_near(bending(&metal, false, 2.999e6), 1.04, 0.002);
    }
    assert_near(pitting(&carburized, false, 10.0), 1.472, 0.001);
    assert_near(pitting(&nitrided, false, 10.0), 1.1, 0.001);
    assert_near(bending(&carburized, true, 1e10), 0.8, 0.001);
    assert_near(pitting(&carburized, true, 1e10), 0.679, 0.001);
    assert_eq!(
        [bending(&iron, false, 1e4), pitting(&iron, false, 1e4)],
        [1.0, 1.0]
    );
}

#[test]
fn hardness_ratio_factor() {
    let factor = |method, pinion: Metal, roughness| {
        let mut drive = pair([17, 52], method, 20.0);
        (drive.metals[0], drive.metals[1]) = (
            pinion,
            Metal::through_hardened(method.allowables(), 1, 200.0),
        );
        drive.load.build.roughness = roughness;
        rate(&drive)
            .unwrap()
            .factors
            .of_pair(Factor::Ch)
            .unwrap_or(1.0)
    };
    let steel = |hardness| Metal::through_hardened(Method::Shigley.allowables(), 1, hardness);
    let carburized = surface_hardened("carburized", Treatment::Carburized, 1);
    // By hand, for Shigley's example 14-4.
    assert_near(factor(Method::Shigley, steel(240.0), None), 1.005, 0.0005);
    assert_near(
        factor(Method::Norton, steel(360.0), None),
        1.0 + 0.00698 * 35.0 / 17.0,
        1e-12,
    );
    assert_near(
        factor(Method::Shigley, carburized, Some(32.0)),
        1.1310,
        0.0001,
    );
    let unhardened = [
        factor(Method::Mott, steel(240.0), None),
        factor(Method::Shigley, steel(239.0), None),
        factor(Method::Shigley, carburized, None),
    ];
    assert_eq!(unhardened, [1.0; 3]);
    assert_near(
        WorkHardening::MuchHarder.factor(100.0),
        1.0 + 0.00698 * 19.0,
        1e-12,
    );
}

#[test]
fn a_steel_past_400_hb_counts_as_400_in_the_hardness_ratio_too() {
    let mut drive = pair([20, 60], Method::Shigley, 20.0);
    let brittle = Metal::through_hardened(Method::Shigley.allowables(), 1, 578.0);
    (drive.metals[0], drive.metals[1]) = (
        brittle,
        Metal::through_hardened(Method::Shigley.allowables(), 1, 400.0),
    );
    assert_eq!(WorkHardening::of(&drive).factor(3.0), 1.0);
    (drive.metals[0], drive.metals[1]) = (
        surface_hardened("carburized", Treatment::Carburized, 1),
        brittle,
    );
    drive.load.build.roughness = Some(16.0);
    // 1 + 0.00075 e^(−0.1792) × 50
    assert_near(WorkHardening::of(&drive).factor(3.0), 1.03135, 1e-5);
}

#[test]
fn allowables_and_the_hardness_that_they_ask_for() {
    let allowables = |metal: Metal| [metal.sat().round(), metal.sac().unwrap().round()];
    // By hand, for Shigley's example 14-4.
    assert_eq!(
        allowables(Metal::through_hardened(
            Method::Shigley.allowables(),
            1,
            240.0
        )),
        [31_352.0, 106_380.0]
    );
    assert_eq!(
        allowables(Metal::through_hardened(Method::Mott.allowables(), 2, 600.0)),
        [57_200.0, 173_900.0],
        "rated as 400 HB"
    );
    // Norton's 44 ksi is held to AGMA's 0.102 × 270 + 16.4.
    assert_eq!(
        allowables(Metal::through_hardened(
            Method::Norton.allowables(),
            2,
            270.0
        )),
        [43_940.0, 125_000.0]
    );
    // His first two rows, carried down.
    assert_eq!(
        allowables(Metal::through_hardened(
            Method::Norton.allowables(),
            1,
            120.0
        )),
        [19_000.0, 65_000.0]
    );
    assert_eq!(
        allowables(surface_hardened("nitrided 84.5", Treatment::Nitrided, 2)),
        [48_470.0, 168_000.0]
    );
    let hardness = |method: Method, required| {
        required_hardness(method.allowables(), 1, required).map(|(hardness, _)| hardness.round())
    };
    assert_eq!(hardness(Method::Mott, [20e3, 125_700.0]), Some(300.0));
    assert_eq!(hardness(Method::Mott, [35_990.0, 50e3]), Some(300.0));
    assert_eq!(hardness(Method::Norton, [20e3, 132_500.0]), Some(330.0));
    assert_eq!(
        (
            hardness(Method::Mott, [1e3, 1e3]),
            hardness(Method::Mott, [1e3, 158e3])
        ),
        (Some(180.0), None)
    );
}

#[test]
fn in_every_method_a_better_grade_is_no_weaker_and_only_grade_3_passes_agmas_grade_2() {
    let carburized = |grade| {
        Metal::steel(
            Method::Norton.allowables(),
            &CLASSES["carburized"],
            Treatment::Carburized,
            grade,
            None,
        )
    };
    assert_eq!(
        [1, 2, 3].map(|grade| carburized(grade).sat()),
        [55e3, 65e3, 75e3]
    );
    for class in CLASSES.values().filter(|class| !class.sat.is_empty()) {
        for (method, hardness) in [Method::Mott, Method::Norton]
            .into_iter()
            .flat_map(|m| [(m, 100.0), (m, 300.0), (m, 400.0)])
        {
            let figures = |method: Method, grade| {
                let metal = Metal::steel(
                    method.allowables(),
                    class,
                    Treatment::Through,
                    grade,
                    Some(hardness),
                );
                [metal.sat(), metal.sac().unwrap()]
            };
            for index in 0..2 {
                assert!(
                    (1..=class.grades())
                        .map(|grade| figures(method, grade)[index])
                        .is_sorted(),
                    "{class:?}"
                );
                assert!(
                    figures(method, 2)[index] <= figures(Method::Mott, 2)[index],
                    "{class:?}"
                );
            }
        }
    }
}

/// Shigley's SI forms: (3.05 + V)/3.05, (6.1 + V)/6.1, (3.56 + √V)/3.56 and √((5.56 + √V)/5.56), at 4 m/s.
#[test]
fn barth_and_marin_factors() {
    let expected = [
        (Finish::Cast, 2.311),
        (Finish::Cut, 1.656),
        (Finish::Hobbed, 1.562),
        (Finish::Ground, 1.166),
    ];
    for (finish, kv) in expected.into_iter() {
        assert_near(lewis::barth(finish, 4.0 / 0.00508), kv, 0.002);
    }
    // The SI forms again: 4.51 Sut^−0.265 at 1034 MPa, and 1.24 d^−0.107 at 25.4 mm.
    assert_near(
        lewis::surface(
            Finish::Cut,
            &Metal::through_hardened(Method::Lewis.allowables(), 1, 300.0),
        ),
        0.717,
        0.002,
    );
    assert_near(lewis::size_law(1.0).at(1.0), 0.877, 0.003);
}

/// Against the handbook fits Y = π (0.124 − 0.684/N) at 14.5° and π (0.175 − 0.841/N) for stub teeth, which are not
/// what the tables came from.
#[test]
fn lewis_form_factor_follows_the_angle_and_the_depth() {
    let full_depth = |teeth, angle| form_factor(teeth, angle, ToothSystem::FullDepth);
    for teeth in [15, 21, 30, 45, 90, 1000] {
        let fit = |a: f64, b: f64| std::f64::consts::PI * (a - b / f64::from(teeth));
        assert_near(full_depth(teeth, 14.5), fit(0.124, 0.684), 0.004);
        assert_near(
            form_factor(teeth, 20.0, ToothSystem::Stub),
            fit(0.175, 0.841),
            0.032,
        );
    }
    // Shigley's example 14-4 reads 0.412 for 52 teeth. Halfway between 0.318 and 0.359 is 0.3385.
    assert_near(full_depth(52, 20.0), 0.412, 0.0005);
    assert_near(full_depth(30, 17.25), 0.3385, 1e-9);
    assert_eq!(full_depth(30, 25.0), full_depth(30, 20.0));
    assert!((0.480..0.485).contains(&full_depth(1000, 20.0)));
}

#[test]
fn coarse_teeth_are_warned_that_they_may_not_share_the_load() {
    let warns = |quality, loading| {
        let mut drive = pair([20, 50], Method::Mott, 20.0);
        (drive.quality, drive.load.build.loading) = (Quality(quality), loading);
        Method::Mott
            .book()
            .cautions(
                &drive,
                &rate(&drive).unwrap().shape,
                &rate(&drive).unwrap().factors,
            )
            .iter()
            .any(|caution| caution.id == "load_sharing")
    };
    assert!(warns(12, Loading::Hpstc) && !warns(11, Loading::Hpstc) && !warns(14, Loading::Tip));
}

/// The idler problem of Shigley, ch. 13, as Kulkarni's notes set it: 2.5 kW at 1750 rpm, module 2.5, 20 teeth.
/// They print no answer, so the forces are worked by statics.
#[test]
fn forces_on_an_idler() {
    let mut drive = changed(pair([20, 50], Method::Mott, 20.0), |pair| {
        pair.pitch = Pitch::Module(2.5)
    });
    drive.load.duty = Duty::steady(Effort::Power(2.5 / 0.7457), 1750.0);
    let rating = rate(&drive).unwrap();
    let (tangential, radial) = (
        rating.running.motion.tangential * 4.44822,
        rating.radial() * 4.44822,
    );
    let [less, more] = load::idler_shaft_loads(tangential, radial, 90.0);
    for (got, n) in [
        (tangential, 546.0),
        (radial, 199.0),
        (less, 491.0),
        (more, 1053.0),
    ]
    .into_iter()
    {
        assert_near(got, n, 0.6);
    }
    // In line, the radial forces cancel and the tangential ones add.
    assert_near(
        load::idler_shaft_loads(tangential, radial, 180.0)[0],
        2.0 * tangential,
        1e-9,
    );
}

#[test]
fn an_idler_loses_bending_safety_alone() {
    for (method, share) in [
        (Method::Mott, 0.70),
        (Method::Shigley, 0.70),
        (Method::Norton, 1.0 / 1.42),
    ] {
        let mut drive = pair([20, 50], method, 20.0);
        let plain = rate(&drive).unwrap().safety;
        drive.load.idlers[Member::Gear] = true;
        let idling = rate(&drive).unwrap().safety;
        assert_near(idling.bending[1] / plain.bending[1], share, 1e-12);
        assert_eq!(
            (idling.bending[0], idling.contact),
            (plain.bending[0], plain.contact)
        );
    }
}

/// Worked separately over the whole chart, the ratio runs from 0.98 (coarse and slow) to 1.38. So the divisor of 1.3
/// errs towards coarser teeth off the chart.
#[test]
fn the_reference_pair_carries_1_to_1_4_times_the_chart() {
    for curve in &PITCHES.curves {
        for &(speed, power) in &curve.points {
            assert_near(
                pitch_chart::reference_capacity(Pitch::Diametral(curve.diametral), speed) / power,
                1.18,
                0.21,
            );
        }
    }
}

/// Errichello and Milburn's equations, worked by hand for their table 3: 25 and 73 teeth with shifts of 0.516 and
/// 0.556, whose pinion has top lands of 1.12, 5.56 and 22.29 mm.
#[test]
fn case_depths_at_modules_2_10_and_40() {
    let worked = [
        (
            2.0,
            [0.4611, 0.7268, 0.8836, 0.3509],
            [0.3415, 0.3, 0.4491, 0.8],
            1.12,
        ),
        (
            10.0,
            [1.4261, 1.9709, 2.2578, 1.2703],
            [1.3654, 1.5, 1.4698, 4.0],
            5.56,
        ),
        (
            40.0,
            [3.7720, 4.6539, 5.0654, 3.8474],
            [4.5049, 3.99, 3.5935, 6.0],
            22.29,
        ),
    ];
    for (module, depths, others, top_land) in worked {
        let mut drive = changed(pair([25, 73], Method::Mott, 20.0), |pair| {
            pair.pitch = Pitch::Module(module)
        });
        drive.pair.profile.thinning = Thinning::Modules(0.01);
        for (member, shift, tip) in [(Member::Pinion, 0.516, 27.96), (Member::Gear, 0.556, 76.04)] {
            let (tip, drive) = (Some(drive.pair.pitch.inches(tip)), &mut drive.drive);
            let blank = &mut drive.pair.blanks[member];
            (blank.shift, blank.tip_diameter, drive.metals[member]) = (
                shift,
                tip,
                surface_hardened("carburized", Treatment::Carburized, 2),
            );
        }
        let rating = rate(&drive).unwrap();
        let case = CaseDepth::of(&drive, &rating).unwrap();
        let annex = case.guidelines();
        let got = [
            case.pitting,
            case.precision,
            case.commercial,
            case.root,
            annex.agma_flank,
            annex.iso_flank,
            annex.maag_flank,
            annex.iso_greatest,
        ];
        got.into_iter()
            .zip(depths.into_iter().chain(others))
            .for_each(|(got, depth)| assert_near(got, depth, 0.0005));
        assert_near(
            case.tip[0].unwrap(),
            0.56 * top_land,
            0.03 * 0.56 * top_land,
        );
        assert_near(case.tip[1].unwrap(), 0.4 * module, 0.004 * module);
        // dw1 = 25.51 m, αw = 22.942°, CG = 73/98 and UH = 66 000 MPa.
        let stress = rating.stresses.contact.unwrap()[0] * 0.006_894_757;
        assert_near(
            case.subcase.unwrap() / (stress * module),
            25.51 * 0.389_80 * 0.744_90 / 66_000.0,
            1e-8,
        );
        assert_near(
            annex.agma_subcase.unwrap() / case.subcase.unwrap(),
            1.5,
            1e-12,
        );
    }
}
