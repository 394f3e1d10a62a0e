//! ISO 6336: published ratings, all at second hand, and ratings worked apart from the program.

use crate::published::{Example, assert_manual_shows, checked};
use crate::{Sandbox, value};

const PUBLISHED: [Example; 6] = [
// Its flanks count as optimised, so ZB is given. The thicknesses come from its spans.
Example { title: "ISO/TR 6336-30, example 1", design: "units: si
method: iso
duty: {torque: 9000 N m, input_speed: 360 rpm}
geometry:
  module: 8
  helix_angle: 15.8
  pinion_teeth: 17
  gear_teeth: 103
  face_width: 100 mm
  center_distance: 500 mm
  dedendum: 1.4
  tool_radius: 0.39
build: {quality: ISO 5, flank_roughness: 6 um, root_roughness: 18 um, tip_relief: 70 um}
service: {life: 50000 h, oil: VG 320}
pinion: {treatment: carburized, bending_allowable: 500 MPa, shift: 0.145, tip_diameter: 159.66 mm, thickness: 13.2523 mm}
gear: {shift: 0, tip_diameter: 872.35 mm, thickness: 12.4063 mm}
overrides: {ZB: 1}", status: 0, figures: &[("Wt", "127352", "0.05%"), ("Kv", "1.003", "0.0006"), ("KHb", "1.16", "0.006"), ("KFbP", "1.13", "0.006"), ("ZH", "2.39533", "0.05%"), ("Zeps", "0.803", "0.0008"), ("Zv", "0.96911", "0.05%"), ("ZR", "0.96599", "0.05%"), ("ZNP", "0.910", "0.0006"), ("scP", "1299", "0.8"), ("SHP", "1.03", "0.006"), ("SHG", "1.09", "0.006"), ("st0P", "350", "0.6"), ("stP", "395", "0.6"), ("stG", "382", "0.6"), ("SFP", "2.09", "0.006"), ("SFG", "2.25", "0.006")] },
// A ring. Its members are of two classes, so Kv, KHβ and KFα are given. The hardnesses and the ring's bore are fitted.
Example { title: "ISO/TR 6336-30, example 6", design: "units: si
method: iso
duty: {torque: 1000 N m, input_speed: 360 rpm}
geometry: {module: 12, pinion_teeth: 15, gear_teeth: 99, face_width: 125 mm, center_distance: 500 mm, thinning: 0, tool_radius: 0.39}
build: {quality: ISO 8, flank_roughness: 12 um, root_roughness: 18 um}
service: {life: 10000 h, oil: VG 320}
pinion: {treatment: through-hardened, hardness: 294.5 HB, shift: 0.323}
gear: {type: internal, treatment: through-hardened, hardness: 247 HB, shift: 0, tip_diameter: 1165.93 mm, rim_thickness: 50 mm}
overrides: {Ko: 1.3, Kv: 1.12, KHb: 2.28, KFa: 1.38}", status: 0, figures: &[("KFbP", "1.92", "0.006"), ("KHa", "1.24", "0.006"), ("ZH", "2.59", "0.006"), ("ZL", "1.09", "0.006"), ("ZR", "0.86", "0.006"), ("ZNG", "1.03", "0.006"), ("sacP", "780", "0.6"), ("sacG", "714", "0.6"), ("SHP", "1.14", "0.008"), ("SHG", "1.14", "0.006"), ("YFP", "1.31", "0.006"), ("YSP", "2.08", "0.006"), ("SFP", "6.89", "0.015")] },
// One helix of it, as rerun in KISSsoft. It runs above resonance.
Example { title: "ISO/TR 6336-30, example 7", design: "units: si
method: iso
duty: {torque: 264 N m, input_speed: 5400 rpm}
geometry: {module: 1.6933333, helix_angle: 18.31, pinion_teeth: 86, gear_teeth: 429, face_width: 82.55 mm, center_distance: 460.375 mm}
build: {quality: ISO 5, adjusted: true, flank_roughness: 6 um, root_roughness: 18 um, tip_relief: 13 um}
service: {life: 30000 h, oil: VG 25}
pinion: {treatment: through-hardened, hardness: 342 HB, material_quality: ML, shift: 0.3615, tip_diameter: 157.99 mm, thickness: 2.8888 mm}
gear: {treatment: through-hardened, hardness: 300 HB, material_quality: ML, shift: 0.2863, tip_diameter: 769.52 mm, thickness: 2.796 mm}", status: 0, figures: &[("Wt", "3442.1424", "0.05%"), ("Kv", "1.6837191", "0.05%")] },
// From a user's records of release 2024. Its shaft has no input here, so KHβ is given.
Example { title: "KISSsoft, the spur sample", design: "units: si
method: iso
duty: {power: 75 kW, input_speed: 440.8 rpm, driven: light}
geometry: {module: 6, pinion_teeth: 25, gear_teeth: 76, face_width: 44 mm, center_distance: 303 mm}
build: {quality: ISO 6, adjusted: true}
pinion: {treatment: carburized, bending_allowable: 430 MPa, shift: 0.2485, thickness: 10.3651 mm, bore: 77.58 mm}
gear: {shift: -0.2485, thickness: 8.1494 mm, bore: 377.5 mm}
overrides: {KHb: 1.0540}", status: 0, figures: &[("Wt", "21663.56", "0.05%"), ("ZL", "1.0200004", "0.05%"), ("Zv", "0.9741715", "0.05%"), ("ZR", "0.9801347", "0.05%"), ("scP", "1019.5541", "0.05%"), ("SHP", "1.3328423", "0.05%"), ("YFP", "1.2462264", "0.05%"), ("YSP", "2.1101097", "0.05%"), ("stP", "286.87107", "0.05%"), ("SFP", "2.5513426", "0.05%")] },
// Stage 2, by the 2006 edition, from github.com/gfsReboucas/Drivetrain. KA, Kv and KHβ are given.
Example { title: "KISSsoft, a sun and planet of the NREL 5 MW gearbox", design: "units: si
method: iso
duty: {torque: 54035.183 N m, input_speed: 246.78 rpm}
geometry: {module: 21, pinion_teeth: 18, gear_teeth: 36, face_width: 550 mm, center_distance: 584 mm, thinning: 0}
build: {quality: ISO 6}
service: {life: 175200 h}
pinion: {treatment: carburized, bending_allowable: 430 MPa, shift: 0.389, tip_diameter: 432.838 mm, meshes: 3}
gear: {shift: 0.5039, tip_diameter: 815.663 mm, idler: true}
overrides: {Ko: 1.375, Kv: 1.06, KHb: 2.06}", status: 0, figures: &[("Wt", "285900.438", "0.05%"), ("KFbP", "1.94", "0.006"), ("sc0", "573.40", "0.05%"), ("ZBP", "1.08", "0.006"), ("scP", "1071.17", "0.1%"), ("SHP", "1.21", "0.006"), ("SHG", "1.38", "0.006"), ("YFP", "1.47", "0.006"), ("YSP", "2.04", "0.006"), ("stP", "209.38", "0.15%"), ("YXP", "0.840", "0.0006"), ("SFP", "2.82", "0.006"), ("SFG", "2.04", "0.008")] },
// KA and KHβ are given. The ring's own root is left out, since we rate it as a rack's.
Example { title: "KISSsoft, that planet in its ring", design: "units: si
method: iso
duty: {torque: 108070.366 N m, input_speed: 123.39 rpm}
geometry: {module: 21, pinion_teeth: 36, gear_teeth: 93, face_width: 550 mm, center_distance: 584 mm, thinning: 0}
build: {quality: ISO 6}
service: {life: 175200 h}
pinion: {treatment: carburized, bending_allowable: 430 MPa, shift: 0.5039, tip_diameter: 815.663 mm, bore: 576.96 mm, idler: true}
gear:
  type: internal
  treatment: through-hardened
  hardness: 240 HB
  contact_allowable: 700 MPa
  bending_allowable: 290 MPa
  meshes: 3
  shift: 0.1171
  rim_thickness: 74.12 mm
overrides: {Ko: 1.375, KHb: 1.15}", status: 0, figures: &[("Kv", "1.06", "0.006"), ("ZH", "2.85", "0.008"), ("sc0", "312.44", "0.05%"), ("scP", "404.76", "0.2%"), ("ZWG", "1.135", "0.0006"), ("SHP", "3.43", "0.006"), ("SHG", "1.81", "0.006"), ("st0P", "61.98", "0.05%"), ("SFP", "4.18", "0.015")] },
];

/// No figure is published for these. They are from an independent implementation of the same equations.
const WORKED: [Example; 5] = [
    Example {
        title: "A reversing rack",
        design: "units: si
method: iso
duty: {tangential_load: 4 kN, input_speed: 150 rpm, reversing: true}
geometry: {module: 3, pinion_teeth: 20, face_width: 30 mm}
build: {quality: ISO 8}
service: {life: 5000 h}
pinion: {treatment: carburized, shift: 0.2}
gear: {type: rack, stroke: 600 mm, treatment: through-hardened, hardness: 180 HB}",
        status: 1,
        figures: &[
            ("Kv", "1.0091", "0.1%"),
            ("KHb", "1.9278", "0.1%"),
            ("KHa", "1.1977", "0.1%"),
            ("scP", "984.7", "0.1%"),
            ("SHP", "1.2663", "0.1%"),
            ("SFP", "2.2618", "0.1%"),
            ("ZWG", "1.0066", "0.1%"),
            ("scG", "943.79", "0.1%"),
            ("SHG", "0.37405", "0.1%"),
            ("YFG", "1.2398", "0.1%"),
            ("YSG", "2.3842", "0.1%"),
            ("SFG", "0.76598", "0.1%"),
        ],
    },
    Example {
        title: "A life short of both knees",
        design: "units: si
method: iso
duty: {torque: 900 N m, input_speed: 60 rpm, driven: light}
geometry: {module: 6, pressure_angle: 25, pinion_teeth: 19, gear_teeth: 57, face_width: 60 mm}
build: {quality: ISO 8}
service: {life: 200 h, oil: VG 460}
pinion: {treatment: induction, hardness: 54 HRC}
gear: {treatment: through-hardened, hardness: 280 HB}",
        status: 0,
        figures: &[
            ("KHb", "1.5807", "0.1%"),
            ("ZNP", "1.3781", "0.1%"),
            ("SHP", "1.4944", "0.1%"),
            ("YNP", "1.1774", "0.1%"),
            ("SFP", "3.5451", "0.1%"),
            ("sacP", "1191.9", "0.1%"),
            ("satP", "368.66", "0.1%"),
            ("ZNG", "1.4975", "0.1%"),
            ("SHG", "1.1724", "0.1%"),
            ("YNG", "1.5004", "0.1%"),
            ("SFG", "4.3808", "0.1%"),
        ],
    },
    Example {
        title: "A helical ring",
        design: "units: si
method: iso
duty: {power: 11 kW, input_speed: 960 rpm}
geometry: {module: 3, helix_angle: 20, pinion_teeth: 25, gear_teeth: 75, face_width: 36 mm}
build: {quality: ISO 6, tip_relief: 10 um}
pinion: {treatment: carburized}
gear: {type: internal, treatment: through-hardened, hardness: 300 HB}",
        status: 1,
        figures: &[
            ("Kv", "1.0622", "0.1%"),
            ("KHb", "2.0631", "0.1%"),
            ("KHa", "1.3654", "0.1%"),
            ("ZBP", "1.0344", "0.1%"),
            ("SHP", "2.4718", "0.1%"),
            ("SFP", "6.3657", "0.1%"),
            ("SHG", "1.5153", "0.1%"),
            ("YFG", "0.6649", "0.1%"),
            ("YSG", "3.0377", "0.1%"),
            ("st0G", "60.437", "0.1%"),
            ("SFG", "3.6261", "0.1%"),
        ],
    },
    // One helix's 60 mm goes into εβ, fHβ, fsh and KFβ, and both into the load. fsh = 0.046 wm (1.2 + 0.3) (60 / d1)².
    Example {
        title: "A herringbone",
        design: "method: iso
duty: {power: 300 kW, input_speed: 1450 rpm}
geometry: {module: 4, helix_angle: 28, herringbone: true, gap: 30 mm, pinion_teeth: 23, gear_teeth: 70, face_width: 120 mm}
build: {quality: ISO 6}
pinion: {treatment: carburized}",
        status: 0,
        figures: &[("Wt", "37923", "0.1%"), ("Kv", "1.0343", "0.1%"), ("KHb", "1.4553", "0.1%"), ("KFbP", "1.3771", "0.1%"), ("KHa", "1.0567", "0.1%"), ("sc0", "767.05", "0.1%"), ("scP", "1059.7", "0.1%"), ("YFP", "0.98199", "0.1%"), ("YSP", "1.9728", "0.1%"), ("stP", "256.59", "0.1%")],
    },
    Example {
        title: "A small, lightly loaded pair",
        design: "units: si
method: iso
duty: {power: 2.2 kW, input_speed: 1750 rpm, driven: moderate}
geometry: {module: 2, pinion_teeth: 18, gear_teeth: 68, face_width: 24 mm}
build: {quality: ISO 7}
pinion: {treatment: through-hardened, hardness: 320 HB}
gear: {treatment: through-hardened, hardness: 240 HB}",
        status: 1,
        figures: &[
            ("Kv", "1.0924", "0.1%"),
            ("KHb", "2.4925", "0.1%"),
            ("KHa", "1.1949", "0.1%"),
            ("KFbP", "2.1106", "0.1%"),
            ("SHP", "0.58854", "0.1%"),
            ("YdeltaP", "0.98393", "0.1%"),
            ("SFP", "3.1809", "0.1%"),
            ("ZWG", "1.0102", "0.1%"),
            ("SHG", "0.59088", "0.1%"),
            ("SFG", "3.1938", "0.1%"),
        ],
    },
];

#[test]
fn published_ratings_agree_and_the_manual_shows_todays() {
    assert_manual_shows(&PUBLISHED);
}

#[test]
fn ratings_worked_from_the_equations_agree() {
    for example in &WORKED {
        assert_eq!(checked(example).len(), example.figures.len());
    }
}

const BASE: &str = "method: iso
duty: {power: 30 kW, input_speed: 1450 rpm}
geometry: {module: 3, pinion_teeth: 21, gear_teeth: 80, face_width: 50 mm}
build: {quality: ISO 6}
service: {life: 20000 h}
pinion: {material: 18CrNiMo7-6}
";

fn rated(design: &str) -> serde_json::Value {
    Sandbox::new().run("rate - --format json", design).json()
}

#[test]
fn an_idlers_other_mesh_takes_only_the_harsher_overrides() {
    let idler =
        BASE.replace("module: 3,", "module: 3, third_gear_teeth: 18,") + "gear: {idler: true}\n";
    let with = |overrides: &str| rated(&format!("{idler}overrides: {{{overrides}}}"));
    let own = value(&rated(&idler), "SHThird");
    assert!(own > 1.0);
    assert!(value(&with("KHb: 3"), "SHThird") < 1.0);
    assert!(value(&with("ZL: 0.8"), "SHThird") < own);
    let kinder = with("KHb: 1");
    assert_eq!(value(&kinder, "SHThird"), own);
    assert!(kinder.to_string().contains("not applied there: KHb."));
}

#[test]
fn undercut_teeth_get_no_credit_for_contact_that_they_lack() {
    let design = BASE
        .replace("pinion_teeth: 21", "pinion_teeth: 12")
        .replace("7-6}", "7-6, shift: 0}");
    // Zε = √((4 − εα) / 3), with the 1.275 that the undercut leaves of 1.623.
    assert!((value(&rated(&design), "Zeps") - 0.953).abs() < 0.001);
}

#[test]
fn condition_t_is_a_tempered_alloy() {
    for steel in ["EN19", "EN24"] {
        // σHlim = 1.313 × 248 / 0.95 + 373.
        let result = rated(&BASE.replace("18CrNiMo7-6", steel));
        assert!((value(&result, "sacP") - 715.8).abs() < 0.1);
    }
}

#[test]
fn zd_is_the_gears_zb() {
    let result = rated(&format!("{BASE}overrides: {{ZD: 1.3}}"));
    assert_eq!(value(&result, "ZBG"), 1.3);
    assert!(value(&result, "ZBP") < 1.3);
}

#[test]
fn the_textbooks_range_of_faces_is_not_warned_of_but_the_core_is() {
    let result = rated(BASE).to_string();
    assert!(!result.contains("8 to 16"));
    assert!(result.contains("may need a harder core"));
}

#[test]
fn a_file_is_read_in_the_standards_terms() {
    let kv = |quality: &str| value(&rated(&BASE.replace("ISO 6", quality)), "Kv");
    assert_eq!(kv("7"), kv("ISO 7"));
    assert_eq!(kv("class 7"), kv("ISO 7"));
    let heavy = rated(&BASE.replace("rpm}", "rpm, driver: heavy}"));
    assert_eq!(value(&heavy, "Ko"), 1.5);
    let nitrided = rated(&BASE.replace("18CrNiMo7-6", "42CrMo4 nitrided"));
    assert!((value(&nitrided, "sacP") - 998.0).abs() < 0.01);
}
