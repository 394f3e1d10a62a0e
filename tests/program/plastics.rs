//! Plastic gears: published figures, figures worked apart from the program, and what is said of them.

use crate::published::{Example, assert_manual_shows, checked};
use crate::{Run, Sandbox, value};

const PUBLISHED: [Example; 5] = [
    // Reports that are stored with GEARpie (github.com/cfernandesFEUP/GEARpie, REPORT/), a program written from VDI 2736.
    // It takes 2148 for the root's heat transfer coefficient, where we take 2100.
    Example {
        title: "GEARpie, two dry acetal gears",
        design: "units: si
duty: {torque: 10 N m, input_speed: 1000}
geometry: {module: 2, pinion_teeth: 30, gear_teeth: 30, face_width: 15, thinning: 0, tool_addendum: 1.25, tool_radius: 0.375}
service: {life: 1e8 cycles, temperature: 23}
pinion: {material: acetal}",
        status: 1,
        figures: &[
            ("YFaP", "2.532", "0.001"),
            ("YSaP", "1.625", "0.001"),
            ("Yeps", "0.704", "0.001"),
("HV", "0.1494", "0.0001"),
("stP", "32.17", "0.5%"),
            ("tempRootP", "75.6", "2%"),
            ("tempFlankP", "243.5", "1%"),
        ],
    },
    // REPORT/S30.txt at commit 7580f0c, whose root is at 69.4 °C. Oil holds ours there.
    Example {
        title: "GEARpie, the allowable of acetal",
        design: "units: si
duty: {torque: 10 N m, input_speed: 1000}
geometry: {module: 2, pinion_teeth: 30, gear_teeth: 30, face_width: 15}
service: {life: 1e8 cycles, temperature: 69.4, lubricant: oil}
pinion: {material: acetal}",
        status: 1,
        figures: &[("satP", "24.02", "0.02")],
    },
    // KHK's catalogue of stock gears, series PU, in cast nylon MC901. At the torque that it allows, the safety should be 1.
    // The speed, the life and the mate are from memory or our own, so the band is wide.
    Example {
        title: "KHK, PU1-30 at its rated 1.025 N m",
        design: "units: si
duty: {torque: 1.025 N m, input_speed: 100}
geometry: {module: 1, pinion_teeth: 30, gear_teeth: 30, face_width: 10}
service: {life: 1e7 cycles}
pinion: {material: nylon}
gear: {material: C45}",
        status: 1,
        figures: &[("SFP", "1.00", "0.12")],
    },
    Example {
        title: "KHK, PU1-35 at its rated 1.25 N m",
        design: "units: si
duty: {torque: 1.25 N m, input_speed: 100}
geometry: {module: 1, pinion_teeth: 35, gear_teeth: 35, face_width: 10}
service: {life: 1e7 cycles}
pinion: {material: nylon}
gear: {material: C45}",
        status: 1,
        figures: &[("SFP", "1.00", "0.12")],
    },
    Example {
        title: "KHK, PU1-40 at its rated 1.48 N m",
        design: "units: si
duty: {torque: 1.48 N m, input_speed: 100}
geometry: {module: 1, pinion_teeth: 40, gear_teeth: 40, face_width: 10}
service: {life: 1e7 cycles}
pinion: {material: nylon}
gear: {material: C45}",
        status: 1,
        figures: &[("SFP", "1.00", "0.12")],
    },
];

/// Worked from the equations of docs/reference/plastics.md by a script that shares no code with the program.
const DERIVED: [Example; 8] = [
    // Its tips are cut back to an addendum of 0.8, so its root is that of a rack so short.
    Example {
        title: "a greased acetal ring",
        design: "units: si
duty: {torque: 2 N m, input_speed: 600}
geometry: {module: 1.5, pinion_teeth: 20, gear_teeth: 70, face_width: 15}
service: {lubricant: grease, life: 2000}
pinion: {material: C45}
gear: {material: acetal, type: internal, tip_diameter: 102.6}",
        status: 0,
        figures: &[("HV", "0.0809", "0.0001"), ("tempFlankG", "44.05", "0.01"), ("stG", "15.558", "0.002"), ("SFG", "2.293", "0.001")],
    },
    // The script takes a rack's YFa and YSa to three figures, as 2.06 and 1.97.
    Example {
        title: "a dry rack of nylon 66",
        design: "units: si
duty: {torque: 3 N m, input_speed: 100}
geometry: {module: 2, pinion_teeth: 20, face_width: 20}
service: {life: 1000}
pinion: {material: C45}
gear: {material: nylon 66, type: rack, stroke: 300}",
        status: 0,
        figures: &[
            ("HV", "0.1285", "0.0001"),
            ("tempFlankG", "47.56", "0.01"),
            ("stG", "10.257", "0.1%"),
            ("SYG", "5.559", "0.1%"),
            ("deflection", "0.0601", "0.0001"),
        ],
    },
    Example {
        title: "dry acetal on steel, which wears out",
        design: "units: si
duty: {torque: 0.8 N m, input_speed: 1000}
geometry: {module: 1, pinion_teeth: 20, gear_teeth: 60, face_width: 10}
pinion: {material: C45}
gear: {material: acetal}",
        status: 1,
        figures: &[
            ("tempRootG", "43.72", "0.01"),
            ("tempFlankG", "66.04", "0.01"),
            ("SFG", "1.2866", "0.001"),
            ("wearLifeG", "1393.8", "0.1%"),
            ("deflection", "0.0260", "0.0001"),
        ],
    },
    Example {
        title: "the same, helical and greased",
        design: "units: si
duty: {torque: 0.8 N m, input_speed: 1000}
geometry: {module: 1, pinion_teeth: 20, gear_teeth: 60, face_width: 10, helix_angle: 20}
service: {lubricant: grease}
pinion: {material: C45}
gear: {material: acetal}",
        status: 0,
        figures: &[("tempFlankG", "50.43", "0.01"), ("stG", "18.510", "0.01"), ("SFG", "1.5835", "0.001")],
    },
    Example {
        title: "a shifted increaser of acetal and nylon, which rests and has a peak",
        design: "units: si
duty: {torque: 0.6 N m, input_speed: 1000, output_speed: 2000, peak_torque: 400 %}
geometry: {module: 1, pinion_teeth: 24, gear_teeth: 48, face_width: 10}
service: {temperature: 25, running_share: 25 %, life: 500}
pinion: {material: acetal, shift: 0.3}
gear: {material: nylon, shift: -0.3}",
        status: 0,
        figures: &[
            ("tempFlankP", "38.16", "0.01"),
            ("tempFlankG", "31.58", "0.01"),
            ("SFP", "4.870", "0.002"),
            ("SFG", "2.836", "0.002"),
            ("SYP", "2.835", "0.002"),
            ("SYG", "2.207", "0.002"),
            ("wearLifeP", "822.9", "0.1%"),
        ],
    },
    // The backlash is 0.25 + 2 tan 20° × (9 + 45) × 101e-6 × (40 − 20).
    Example {
        title: "a stall on printed teeth",
        design: PRINTED_STALL,
        status: 0,
        figures: &[("SYP", "1.694", "0.001"), ("SYG", "1.935", "0.001"), ("backlashPlastic", "0.3294", "0.0001")],
    },
    // 0.048 + 2 tan 20° × (15 + 15) × (98e-6 × (40 − 20) + 0.005). KHK's pairs of this size have 0.12 to 0.26 mm.
    Example {
        title: "the backlash of two nylon gears",
        design: "units: si
duty: {peak_torque: 1 N m}
geometry: {module: 1, pinion_teeth: 30, gear_teeth: 30, face_width: 10}
pinion: {material: nylon}",
        status: 0,
        figures: &[("backlashPlastic", "0.2000", "0.0001")],
    },
    // In oil at 40 °C the curve is 22 + 400 N^−0.2. The gear makes 2e6 cycles at the whole load and 1.8e7 at 80 %, so the
    // allowable s solves 2e6 ((s − 22) / 400)^5 + 1.8e7 ((0.8 s − 22) / 400)^5 = 1.
    Example {
        title: "Miner's rule",
        design: "units: si
duty: {torque: 1 N m, input_speed: 1000, cycle: [{torque: 100 %, time: 10 %}, {torque: 80 %, time: 90 %}]}
geometry: {module: 1, pinion_teeth: 20, gear_teeth: 60, face_width: 10}
service: {lubricant: oil, temperature: 40, life: 1000}
pinion: {material: C45}
gear: {material: acetal}",
        status: 0,
        figures: &[("stG", "28.015", "0.01"), ("satG", "42.020", "0.01")],
    },
];

const PRINTED_STALL: &str = "units: si
duty: {peak_torque: 0.4 N m}
geometry: {module: 1, pinion_teeth: 18, gear_teeth: 90, face_width: 12}
pinion: {material: PLA}
";

const ACETAL: &str = "units: si
duty: {torque: 0.2 N m, input_speed: 100}
pinion: {material: acetal}
";
const USUAL_TEETH: &str =
    "geometry: {module: 1, pinion_teeth: 20, gear_teeth: 60, face_width: 10}\n";

/// What `rate` prints, on one line.
fn said(design: &str) -> String {
    let run = Sandbox::new().run("rate -", design);
    assert_eq!(run.err, "");
    run.out.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn rated(design: &str) -> Run {
    Sandbox::new().run("rate - --format json", design)
}

#[test]
fn published_figures_agree_and_the_manual_shows_todays() {
    assert_manual_shows(&PUBLISHED);
}

#[test]
fn figures_worked_from_the_equations_agree() {
    for example in &DERIVED {
        assert_eq!(checked(example).len(), example.figures.len());
    }
}

#[test]
fn a_flank_that_is_undercut_away_shares_no_load() {
    let teeth = "geometry: {module: 1.5, pinion_teeth: 9, gear_teeth: 14, face_width: 10, allow_undercut: true}";
    let result = rated(&format!("{ACETAL}{teeth}")).json();
    let as_cut = value(&result, "mfActive");
    assert!(as_cut < value(&result, "mf") - 0.3);
    assert!((value(&result, "Yeps") - (0.25 + 0.75 / as_cut)).abs() < 1e-9);
}

#[test]
fn gears_carry_nothing_in_air_or_oil_that_is_too_hot() {
    for lubricant in ["dry", "oil"] {
        let service = format!("service: {{temperature: 100, lubricant: {lubricant}}}");
        let run = rated(&format!("{ACETAL}{USUAL_TEETH}{service}"));
        assert_eq!(run.status, 1);
        assert_eq!(value(&run.json(), "Pcap"), 0.0);
    }
    let stalled = said(&format!("{PRINTED_STALL}service: {{temperature: 70}}"));
    assert!(stalled.contains("it bears 0 N m"), "{stalled}");
}

#[test]
fn a_stall_is_called_a_stall_and_warns_only_of_what_it_uses() {
    let text = said(PRINTED_STALL);
    assert!(text.contains("Pinion stall governs"), "{text}");
    assert!(text.contains("Estimated: stall."), "{text}");
    assert_eq!(text.matches("enting is not rated").count(), 1, "{text}");
    assert!(!text.contains("The bending allowable of"), "{text}");

    let broken = said(&PRINTED_STALL.replace("0.4 N m", "4 N m"));
    assert!(
        broken.contains("fails on pinion stall and gear stall"),
        "{broken}"
    );
}

#[test]
fn lewis_is_not_blamed_for_gears_that_it_does_not_rate() {
    let plastics = format!("method: lewis\n{ACETAL}{USUAL_TEETH}");
    let with_steel = format!("{plastics}gear: {{material: C45}}");
    assert!(!said(&plastics).contains("Pitting usually governs"));
    assert!(said(&with_steel).contains("Pitting usually governs"));
}
