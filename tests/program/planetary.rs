//! Planetary sets: published figures, all at second hand, and what must hold of any set.

use crate::published::{Example, assert_manual_shows};
use crate::{Sandbox, value};
use fastrand::Rng;
use serde_json::{Value, json};
use std::f64::consts::PI;

const PUBLISHED: [Example; 3] = [
    // From KISSsoft 03/2017's report, in github.com/gfsReboucas/Drivetrain. Its forces leave out the load sharing.
    Example {
        title: "KISSsoft, stage 2 of the NREL 5 MW gearbox as a set",
        design: "units: si
duty: {power: 5000 kW, input_speed: 47.76316}
planetary: {planets: 3, input: carrier}
geometry: {module: 21, sun_teeth: 18, planet_teeth: 36, ring_teeth: 93, face_width: 550, center_distance: 584, thinning: 0}
build: {quality: A6}
service: {life: 175200 h}
sun: {treatment: carburized, shift: 0.389, tip_diameter: 432.838}
planet: {shift: 0.5039, tip_diameter: 815.663}
ring: {shift: 0.1171, hardness: 240 HB}
overrides: {Kgamma: 1}",
        // The steels are ours, and fall short by Mott's method.
        status: 1,
        figures: &[
            ("nSun", "294.54", "0.05%"),
            ("nPlanet", "123.39", "0.05%"),
            ("TSun", "162105.5", "0.05%"),
            ("TRing", "837545.3", "0.05%"),
            ("sun:phiw", "24.169", "0.002"),
            ("ring:phiw", "15.630", "0.002"),
            ("sun:Wt", "277578", "0.05%"),
            ("ring:Wt", "292999", "0.05%"),
            ("sun:mf", "1.370", "0.002"),
            ("ring:mf", "1.618", "0.002"),
            ("sun:NcP", "7782300000", "0.05%"),
            ("sun:NcG", "1297100000", "0.05%"),
            ("ring:NcG", "1506300000", "0.05%"),
        ],
    },
    // The same report, by ISO 6336:2006. Kγ, KA and each KHβ were typed into it. Kv is worked out.
    Example {
        title: "KISSsoft, that set by ISO 6336",
        design: "units: si
method: iso
duty: {power: 5000 kW, input_speed: 47.76316}
planetary: {planets: 3, input: carrier}
geometry: {module: 21, sun_teeth: 18, planet_teeth: 36, ring_teeth: 93, face_width: 550, center_distance: 584, thinning: 0}
build: {quality: ISO 6}
service: {life: 175200 h}
sun: {treatment: carburized, bending_allowable: 430 MPa, shift: 0.389, tip_diameter: 432.838}
planet: {treatment: carburized, bending_allowable: 430 MPa, shift: 0.5039, tip_diameter: 815.663, bore: 576.96}
ring: {treatment: through-hardened, hardness: 240 HB, contact_allowable: 700 MPa, bending_allowable: 290 MPa, shift: 0.1171, rim_thickness: 74.12}
overrides: {Kgamma: 1.1, Ko: 1.25, sun_mesh: {KHb: 2.06}, ring_mesh: {KHb: 1.15}}",
        status: 0,
        figures: &[
            ("ring:KvOther", "1.02", "0.006"),
            ("sun:Kv", "1.06", "0.006"),
            ("ring:Kv", "1.06", "0.006"),
            // Our Kv is held to the report's within 0.005, which is worth 0.24 % on the flank and 0.47 % at the root.
            ("sun:scP", "1071.17", "0.24%"),
            ("sun:stP", "209.38", "0.47%"),
            ("sun:SHP", "1.21", "0.006"),
            ("sun:SHG", "1.38", "0.006"),
            ("sun:SFP", "2.82", "0.47%"),
            ("sun:SFG", "2.04", "0.47%"),
            ("ring:scP", "404.76", "0.24%"),
            ("ring:SHP", "3.43", "0.006"),
            ("ring:SHG", "1.81", "0.006"),
            ("ring:SFP", "4.18", "0.47%"),
        ],
    },
    // The low-speed stage, as transcribed in github.com/r3kste/pydome. The two forces are worked by statics from its torque.
    Example {
        title: "AGMA 6123-C16, annex C",
        design: "units: si
duty: {torque: 23500 N m, input_speed: 61}
planetary: {planets: 3, input: carrier, floating: true}
geometry: {module: 6, sun_teeth: 16, planet_teeth: 28, ring_teeth: 74, face_width: 104, center_distance: 139}
sun: {treatment: carburized, shift: 0.738}
planet: {shift: 0.629}
ring: {shift: -0.799}",
        // The steel is ours, and falls short by Mott's method.
        status: 1,
        figures: &[
            ("nSun", "343.125", "0.01%"),
            ("TSun", "4178", "0.05%"),
            ("Kgamma", "1.05", "0"),
            ("sun:Wt", "28929", "0.1%"),
            ("pinLoad", "59247", "0.3%"),
        ],
    },
];

#[test]
fn published_sets_agree_and_the_manual_shows_todays_figures() {
    assert_manual_shows(&PUBLISHED);
}

fn rated(design: &Value) -> Value {
    Sandbox::new()
        .run("rate - --format json", &design.to_string())
        .json()
}

#[track_caller]
fn assert_close(ours: f64, expected: f64, design: &Value) {
    assert!(
        (ours - expected).abs() <= 1e-6 * expected.abs(),
        "{ours} is not {expected} for {design}"
    );
}

/// An unshifted set of module 2 that assembles and clears, with nothing left to suggest.
#[derive(Clone, Copy)]
struct Case {
    method: &'static str,
    sun: f64,
    planet: f64,
    planets: f64,
    fixed: &'static str,
    input: &'static str,
    /// At the input, in N m and rpm.
    torque: f64,
    speed: f64,
}

impl Case {
    fn random(random: &mut Rng) -> Self {
        let mut shafts = ["sun", "ring", "carrier"];
        random.shuffle(&mut shafts);
        Self {
            method: ["mott", "shigley", "norton", "lewis", "iso"][random.usize(..5)],
            sun: f64::from(3 * random.u32(7..13)),
            planet: f64::from(3 * random.u32(7..13)),
            planets: f64::from(random.u32(1..=3)),
            fixed: shafts[0],
            input: shafts[1],
            torque: 50.0 + 100.0 * random.f64(),
            speed: 100.0 + 600.0 * random.f64(),
        }
    }

    fn ring(self) -> f64 {
        self.sun + 2.0 * self.planet
    }

    /// The torques are as these, and so Σ weight × speed = 0.
    fn weight(self, shaft: &str) -> f64 {
        match shaft {
            "sun" => self.sun,
            "ring" => self.ring(),
            _ => -self.sun - self.ring(),
        }
    }

    fn speed_of(self, shaft: &str) -> f64 {
        if shaft == self.fixed {
            0.0
        } else if shaft == self.input {
            self.speed
        } else {
            -self.speed * self.weight(self.input) / self.weight(shaft)
        }
    }

    fn design(self) -> Value {
        json!({
            "units": "si",
            "method": self.method,
            "duty": {"torque": self.torque, "input_speed": self.speed},
            "planetary": {"planets": self.planets, "fixed": self.fixed, "input": self.input},
            "geometry": {"module": 2, "face_width": 24, "sun_teeth": self.sun, "planet_teeth": self.planet, "ring_teeth": self.ring()},
            "build": {"quality": "A7"},
            "sun": {"treatment": "carburized"},
        })
    }

    fn in_acetal(self) -> Value {
        let mut design = Self {
            method: "mott",
            torque: self.torque / 30.0,
            ..self
        }
        .design();
        design["planet"] = json!({"material": "acetal"});
        design["ring"] = json!({"material": "acetal"});
        design
    }
}

fn cases(seed: u64, count: usize) -> Vec<Case> {
    let mut random = Rng::with_seed(seed);
    (0..count).map(|_| Case::random(&mut random)).collect()
}

#[test]
fn the_torques_balance_and_no_power_is_made() {
    for case in cases(1, 30) {
        let design = case.design();
        let set = rated(&design);
        let of = |key| value(&set, key);
        assert_close(of("TSun") + of("TRing"), of("TCarrier"), &design);
        assert_close(of("TRing") / of("TSun"), case.ring() / case.sun, &design);
        // The pins turn the carrier, on centres in m. The teeth's forces include Kγ.
        let on_pins =
            case.planets * (of("sun:Wt") + of("ring:Wt")) * (case.sun + case.planet) / 1000.0;
        assert_close(on_pins, of("Kgamma") * of("TCarrier"), &design);

        let delivered = of("TOut") * of("nOut") / (case.torque * case.speed);
        assert_close(delivered, of("efficiency"), &design);
        assert!((0.98 * 0.98 - 1e-9..1.0).contains(&delivered), "{design}");
    }
}

/// ISO's meshes share a Kv, so each pair is given the set's.
#[test]
fn each_mesh_is_the_same_pair_alone_under_one_planets_load() {
    for case in cases(2, 25) {
        let design = case.design();
        let set = rated(&design);
        let on_carrier = (case.speed_of("sun") - case.speed_of("carrier")).abs();
        let on_sun = case.torque * (case.sun / case.weight(case.input)).abs();
        let kilowatts = value(&set, "Kgamma") * on_sun * on_carrier * PI / 30_000.0 / case.planets;

        let planet = json!({"treatment": "carburized", "idler": true});
        let sun = json!({"treatment": "carburized", "meshes": case.planets});
        let ring = json!({"treatment": "carburized", "meshes": case.planets, "type": "internal", "rim_thickness": 7});
        let mut with_sun = [(case.sun, &sun), (case.planet, &planet)];
        if case.planet < case.sun {
            with_sun.reverse();
        }
        for (mesh, [pinion, gear]) in [
            ("sun", with_sun),
            ("ring", [(case.planet, &planet), (case.ring(), &ring)]),
        ] {
            let in_set = &set["meshes"][mesh];
            let mut pair = json!({
                "units": "si",
                "method": case.method,
                "duty": {"power": kilowatts, "input_speed": on_carrier * case.sun / pinion.0},
                "geometry": {"module": 2, "face_width": 24, "pinion_teeth": pinion.0, "gear_teeth": gear.0, "shorten_tips": true},
                "build": {"quality": "A7"},
                "pinion": pinion.1,
                "gear": gear.1,
            });
            if case.method == "iso" {
                pair["overrides"] = json!({"Kv": value(in_set, "Kv")});
            }
            let alone = rated(&pair);
            let mut keys = vec!["Wt", "vt", "stP", "stG", "SFP", "SFG"];
            if case.method != "lewis" {
                keys.extend(["SHP", "SHG"]);
            }
            for key in keys {
                assert_close(value(in_set, key), value(&alone, key), &design);
            }
        }
    }
}

#[test]
fn the_capacity_just_passes_and_more_load_is_never_safer() {
    let cycle = json!([{"torque": "100 %", "time": "10 %"}, {"torque": "60 %", "input_speed": 900, "time": "90 %"}]);
    for (place, case) in cases(3, 24).into_iter().enumerate() {
        let mut design = if place % 4 == 0 {
            case.in_acetal()
        } else {
            case.design()
        };
        match place % 3 {
            1 => design["duty"]["peak_torque"] = json!("300 %"),
            2 => design["duty"]["cycle"] = cycle.clone(),
            _ => {}
        }
        let torque = design["duty"]["torque"].as_f64().unwrap();
        let headroom = value(&rated(&design), "Pcap") / (torque * case.speed * PI / 30_000.0);
        let [under, over] = [0.995, 1.005].map(|share| {
            design["duty"]["torque"] = json!(torque * headroom * share);
            rated(&design)
        });
        assert_eq!(
            [&under["verdict"], &over["verdict"]],
            ["pass", "fail"],
            "{design}"
        );
        for key in ["sun:SFP", "sun:SFG", "ring:SFP", "ring:SFG"] {
            assert!(value(&over, key) < value(&under, key), "{key} of {design}");
        }
    }
}

/// θ − θ0 = P μ HV k / (b z (v m)^0.75) for each mesh, with VDI 2736's k of 6300 on metal and 9000 on plastic.
#[test]
fn both_meshes_warm_a_planet_and_uneven_sharing_does_not_warm_the_ring() {
    for case in cases(4, 8) {
        let mut design = Case {
            planets: 3.0,
            ..case
        }
        .in_acetal();
        let set = rated(&design);
        let rise = |mesh: &str, transfer: f64, teeth: f64| {
            let of = |key| value(&set["meshes"][mesh], key);
            1000.0 * of("P") * of("friction") * of("HV") * transfer
                / (24.0 * teeth * (2.0 * of("vt").max(1.0)).powf(0.75))
        };
        let of_planet = 40.0 + rise("sun", 6300.0, case.planet) + rise("ring", 9000.0, case.planet);
        let with_sun = if case.planet < case.sun {
            "sun:tempFlankP"
        } else {
            "sun:tempFlankG"
        };
        assert_close(value(&set, with_sun), of_planet, &design);
        assert_close(value(&set, "ring:tempFlankP"), of_planet, &design);

        design["overrides"] = json!({"Kgamma": 1});
        let even = rated(&design);
        for key in ["ring:tempFlankG", "ring:wearLifeG"] {
            assert_close(value(&set, key), value(&even, key), &design);
        }
        assert_close(
            value(&even, "ring:tempFlankG") - 40.0,
            3.0 * rise("ring", 9000.0, case.ring()) / value(&set, "Kgamma"),
            &design,
        );
        assert!(value(&even, "ring:tempFlankP") < of_planet);
    }
}

#[test]
fn a_planet_is_reversed_once_and_its_bore_leaves_its_rim() {
    let case = Case {
        method: "shigley",
        sun: 21.0,
        planet: 30.0,
        ..cases(5, 1)[0]
    };
    let mut design = case.design();
    design["duty"]["reversing"] = json!(true);
    design["planet"] = json!({"bore": 47});
    let set = rated(&design);
    for key in ["sun:YrevP", "sun:YrevG", "ring:YrevP", "ring:YrevG"] {
        assert_close(value(&set, key), 0.7, &design);
    }
    // The root is 55 mm across, so the rim is 4 mm under teeth 4.5 mm deep: KB = 1.6 ln(2.242 / mB).
    for key in ["sun:KBG", "ring:KBP"] {
        assert_close(
            value(&set, key),
            1.6 * (2.242_f64 * 4.5 / 4.0).ln(),
            &design,
        );
    }
    assert_close(
        value(&set, "life"),
        value(&set, "sun:life").min(value(&set, "ring:life")),
        &design,
    );
}

/// Lewis's endurance limit is for bending both ways, but an allowable is not.
#[test]
fn by_lewis_a_planet_of_ones_own_material_is_reversed_too() {
    let case = Case {
        method: "lewis",
        sun: 24.0,
        planet: 24.0,
        ..cases(6, 1)[0]
    };
    let mut design = case.design();
    let steel = rated(&design);
    assert_close(value(&steel, "sun:SFG"), value(&steel, "sun:SFP"), &design);

    design["sun"] = json!({"bending_allowable": "100 MPa"});
    let own = rated(&design);
    assert_close(
        value(&own, "sun:SFG"),
        0.7 * value(&own, "sun:SFP"),
        &design,
    );
}
