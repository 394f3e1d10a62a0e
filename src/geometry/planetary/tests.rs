use super::*;
use crate::geometry::{BasicRack, Profile, Thinning, ToothSystem};
use SetShaft::{Carrier, Ring, Sun};

fn set(sun: u32, planet: u32, ring: u32, planets: u32) -> SetTeeth {
    SetTeeth {
        sun,
        planet,
        ring,
        planets,
    }
}

fn spur() -> BasicRack {
    let profile = Profile {
        pressure_angle: 20.0,
        helix: 0.0,
        herringbone: None,
        system: ToothSystem::FullDepth,
        dedendum: None,
        thinning: Thinning::Modules(0.0),
        tip_radius: 0.38,
    };
    profile.coarse_basic_rack()
}

fn open(teeth: SetTeeth) -> GivenFit {
    GivenFit {
        basic_rack: spur(),
        teeth,
        shifts: [None; 3],
        centers: None,
        avoids_undercut: true,
    }
}

/// The ratios are SDP/SI's, §13.3. Each efficiency is worked by hand from the balance of the three torques.
#[test]
fn the_six_arrangements_have_their_ratios_and_efficiencies() {
    let k = 4.0;
    let e = 0.98 * 0.98;
    let table = [
        (Ring, Sun, 1.0 + k, (1.0 + k * e) / (1.0 + k)),
        (Ring, Carrier, 1.0 / (1.0 + k), e * (1.0 + k) / (k + e)),
        (Carrier, Sun, -k, e),
        (Carrier, Ring, -1.0 / k, e),
        (Sun, Ring, (1.0 + k) / k, (k + e) / (1.0 + k)),
        (Sun, Carrier, k / (1.0 + k), e * (1.0 + k) / (1.0 + k * e)),
    ];
    for (fixed, input, ratio, efficiency) in table {
        let arrangement = Arrangement { fixed, input };
        assert!((arrangement.speed(arrangement.output(), k) * ratio - 1.0).abs() < 1e-12);
        assert!((arrangement.reduction(k) - ratio.abs()).abs() < 1e-12);
        assert!(
            (arrangement.efficiency(k, e) - efficiency).abs() < 1e-12,
            "{arrangement:?}"
        );
        assert_eq!(arrangement.reverses(), ratio < 0.0);
        assert_eq!(arrangement.raises_speed(), ratio.abs() < 1.0);
        assert!((arrangement.basic_ratio_for(arrangement.ratio(k)) - k).abs() < 1e-12);
    }
}

/// Stage 2 of the NREL 5 MW gearbox, from a KISSsoft report (gfsReboucas/Drivetrain on GitHub): module 21 on 584 mm.
#[test]
fn one_shift_and_the_centres_give_the_published_others() {
    let given = GivenFit {
        shifts: [None, Some(0.5039), None],
        centers: Some(584.0 / 21.0),
        ..open(set(18, 36, 93, 3))
    };
    let [sun, _, ring] = given.settled().unwrap().shifts;
    assert!((sun - 0.389).abs() < 2e-4, "{sun}");
    assert!((ring - 0.1171).abs() < 2e-4, "{ring}");
}

/// The same stage: any two of its shifts give the third, and its centres.
#[test]
fn two_shifts_give_the_third_and_the_centres() {
    let published = [0.389, 0.5039, 0.1171];
    for member in SetMember::THREE {
        let mut shifts = published.map(Some);
        shifts[member] = None;
        let fit = GivenFit {
            shifts,
            ..open(set(18, 36, 93, 3))
        }
        .settled()
        .unwrap();
        assert!(
            (fit.shifts[member] - published[member]).abs() < 3e-4,
            "{fit:?}"
        );
        assert!((fit.centers * 21.0 - 584.0).abs() < 0.01, "{fit:?}");
    }
}

#[test]
fn teeth_that_need_no_shift_get_none_and_a_small_sun_gets_its_own() {
    assert_eq!(open(set(18, 27, 72, 3)).settled().unwrap().shifts, [0.0; 3]);
    let fit = open(set(12, 24, 60, 3)).settled().unwrap();
    // x = 1 − 6 sin² 20° = 0.298.
    assert!((fit.shifts[SetMember::Sun] - 0.3).abs() < 1e-9);
    assert!(fit.is_sound());
    assert!(open(set(20, 30, 92, 4)).settled().is_none());
}

#[test]
fn planets_must_go_in_and_clear_each_other() {
    assert!(!set(20, 30, 80, 3).assembles());
    assert!(set(20, 30, 80, 4).assembles());
    // 60 sin 36° − 42.
    assert!((set(20, 40, 100, 5).tip_gap(30.0, 21.0).unwrap() + 6.733).abs() < 1e-3);
    // Dinner gives about 4.1:1 for five planets, in "Flexible Planet Pins", Gear Technology, May 2024.
    assert!((1.0 + SetTeeth::greatest_basic_ratio(17, 5) - 4.1).abs() < 0.05);
}
