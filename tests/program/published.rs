//! Published examples, and the table of them in `docs/reference/validation.md`.

use crate::{Sandbox, value};

pub struct Example {
    pub title: &'static str,
    pub design: &'static str,
    pub status: i32,
    /// Key, the figure as it is printed, and the tolerance: absolute, or in % with a sign.
    pub figures: &'static [(&'static str, &'static str, &'static str)],
}

const PUBLISHED: [Example; 17] = [
    // As quoted in public course notes. Its J and I are chart readings; the life and the steel are ours.
    Example {
        title: "Mott, example problem 9-7",
        design: "duty: {power: 3, input_speed: 1750, output_speed: 460..465, driver: Electric motor, driven: Wood chipper}
build: {quality: A11, mounting: open}
service: {life: 3000}
pinion: {hardness: 341}",
        status: 0,
        figures: &[
            ("Ko", "1.75", "0"),
            ("Pdes", "5.25", "0.001"),
            ("Pd", "12", "0"),
            ("NP", "18", "0"),
            ("NG", "68", "0"),
            ("F", "1.00", "0.001"),
            ("nG", "463.2", "0.1"),
            ("vt", "687", "0.2%"),
            ("Wt", "144", "0.2%"),
            ("Kv", "1.35", "0.005"),
            ("Km", "1.305", "0.005"),
            ("JP", "0.325", "0.01"),
            ("JG", "0.410", "0.01"),
            ("I", "0.104", "0.001"),
            ("scP", "122900", "0.5%"),
        ],
    },
    Example {
        title: "Mott, the industrial saw",
        design: SAW,
        status: 1,
        figures: &[("JP", "0.335", "0.01"), ("JG", "0.420", "0.01"), ("I", "0.108", "0.002")],
    },
    // As quoted by two public sources, with the book's chart readings for J.
    Example {
        title: "Shigley, example 14-4",
        design: "method: shigley
duty: {power: 4, input_speed: 1800}
geometry: {diametral_pitch: 10, pinion_teeth: 17, gear_teeth: 52, face_width: 1.5}
build: {quality: Q6}
service: {life: 1e8 cycles, reliability: 0.9}
pinion: {hardness: 240}
gear: {hardness: 200}
overrides: {JP: 0.3, JG: 0.4}",
        status: 0,
        figures: &[
            ("Kv", "1.377", "0.002"),
            ("KsP", "1.043", "0.002"),
            ("KsG", "1.052", "0.002"),
            ("Km", "1.22", "0.002"),
            ("I", "0.121", "0.001"),
            ("stP", "6417", "0.5%"),
            ("stG", "4854", "0.5%"),
            ("scP", "70360", "0.5%"),
            ("scG", "70660", "0.5%"),
            ("SFP", "5.62", "0.5%"),
            ("SFG", "6.82", "0.5%"),
            ("SHP", "1.69", "0.5%"),
            ("SHG", "1.52", "0.5%"),
        ],
    },
    // The same, with our own J. The tolerances are the 0.01 to which a chart of J can be read.
    Example {
        title: "Shigley, example 14-4 with our own J",
        design: "method: shigley
duty: {power: 4, input_speed: 1800}
geometry: {diametral_pitch: 10, pinion_teeth: 17, gear_teeth: 52, face_width: 1.5}
build: {quality: Q6}
service: {life: 1e8 cycles, reliability: 0.9}
pinion: {hardness: 240}
gear: {hardness: 200}",
        status: 0,
        figures: &[
            ("JP", "0.30", "0.01"),
            ("JG", "0.40", "0.01"),
            ("stP", "6417", "3.3%"),
            ("stG", "4854", "2.5%"),
            ("SFP", "5.62", "3.3%"),
            ("SFG", "6.82", "2.5%"),
        ],
    },
    // From the published solutions. The mates are ours.
    Example {
        title: "Shigley, problem 14-1",
        design: "method: lewis
duty: {power: 15, input_speed: 1200}
geometry: {diametral_pitch: 6, pinion_teeth: 22, gear_teeth: 44, face_width: 2}",
        status: 0,
        figures: &[("Kv", "1.96", "0.005"), ("Wt", "429.7", "0.1%"), ("stP", "7633", "0.2%")],
    },
    Example {
        title: "Shigley, problem 14-3",
        design: "method: lewis
units: si
duty: {power: 0.5, input_speed: 1800}
geometry: {module: 1.25, pinion_teeth: 18, gear_teeth: 36, face_width: 12}",
        status: 0,
        figures: &[("Kv", "1.348", "0.002"), ("Wt", "235.8", "0.1%"), ("stP", "68.6", "0.2%")],
    },
    // As quoted in a public implementation. Its gears are helical, so I and J are given, the module is the transverse
    // one, and the shifts are ours, to reach its centres.
    Example {
        title: "ANSI/AGMA 2101-E25, annex B",
        design: "method: shigley
units: si
duty: {torque: 1494, input_speed: 1450}
geometry: {module: 4.584225, pinion_teeth: 15, gear_teeth: 63, face_width: 76.2}
build: {quality: A6, mounting: precision, crowned: true, pinion_offset: 0.204}
service: {life: 10000}
pinion: {treatment: carburized, grade: 2, shift: 0.5}
gear: {shift: 0.46506}
overrides: {I: 0.231, JP: 0.505, JG: 0.521, Ks: 1, Cp: 190, sat: 450, sac: 1550}",
        status: 0,
        figures: &[
            ("C", "182.88", "0.002"),
            ("Wt", "42480", "0.05%"),
            ("Kv", "1.0784", "0.05%"),
            ("Km", "1.1794", "0.05%"),
            ("scP", "1255.1", "0.1%"),
            ("stP", "306.27", "0.1%"),
            ("stG", "296.87", "0.1%"),
            ("SHP", "1.1144", "0.1%"),
            ("SHG", "1.1518", "0.1%"),
            ("SFP", "1.3810", "0.1%"),
            ("SFG", "1.4616", "0.1%"),
        ],
    },
    // At module 10. The duty, the face and the thinning are ours.
    Example {
        title: "Errichello and Milburn, table 3",
        design: "units: si
duty: {power: 500, input_speed: 600}
geometry: {module: 10, pinion_teeth: 25, gear_teeth: 73, face_width: 150, tool_addendum: 1.4, tool_radius: 0.3, thinning: 0.01}
pinion: {treatment: carburized, grade: 2, shift: 0.516, tip_diameter: 279.6}
gear: {shift: 0.556, tip_diameter: 760.4}",
        status: 0,
        figures: &[
            ("C", "500.00", "0.01"),
            ("phiw", "22.942", "0.002"),
            ("DwP", "255.10", "0.01"),
            ("DwG", "744.90", "0.01"),
            ("toP", "5.56", "3%"),
            ("toG", "7.30", "3%"),
            ("I", "0.127", "0.001"),
            ("JP", "0.440", "0.01"),
            ("JG", "0.421", "0.01"),
        ],
    },
    // Errichello and Milburn's pinion J falls from 0.457 to 0.433 as the same teeth grow, which no construction at
    // unit module can follow. So we hold ours only to the span of their three figures.
    Example {
        title: "Errichello and Milburn, table 3 at module 2",
        design: "units: si
duty: {power: 5, input_speed: 600}
geometry: {module: 2, pinion_teeth: 25, gear_teeth: 73, face_width: 30, tool_addendum: 1.4, tool_radius: 0.3, thinning: 0.01}
pinion: {treatment: carburized, grade: 2, shift: 0.516, tip_diameter: 55.91}
gear: {shift: 0.556, tip_diameter: 152.09}",
        status: 0,
        figures: &[("I", "0.127", "0.001"), ("JP", "0.457", "0.024"), ("JG", "0.421", "0.01")],
    },
    Example {
        title: "Mott, example problem 9-10",
        design: "plastic_method: mott
duty: {power: 0.25, input_speed: 1160}
geometry: {diametral_pitch: 16, pinion_teeth: 18, gear_teeth: 70, face_width: 0.2}
pinion: {material: nylon}
overrides: {Ko: 1.5}",
        status: 0,
        figures: &[("Wt", "24.1", "0.1"), ("YP", "0.521", "0.001"), ("YG", "0.728", "0.001"), ("stG", "3973", "0.5%")],
    },
    Example {
        title: "AGMA 2101, annex D",
        design: "units: si
method: shigley
duty:
  cycle: 700 Nm; 3052; 1000 | 800 Nm; 2670; 2000 | 900 Nm; 2374; 4000 | 1000 Nm; 2136; 1500 | 1200 Nm; 1780; 1000 | 1500 Nm; 1424; 500
geometry: {module: 4.584225, pinion_teeth: 15, gear_teeth: 63, face_width: 76.2}
build: {quality: A6, mounting: precision, crowned: true, pinion_offset: 0.204}
pinion: {treatment: carburized, grade: 2, shift: 0.5}
gear: {treatment: carburized, grade: 2, shift: 0.46506}
overrides: {I: 0.231, JP: 0.505, JG: 0.521, Ks: 1, Cp: 190, sat: 450 MPa, sac: 1550 MPa}",
        status: 0,
        figures: &[("lifeContactP", "20499000", "3%"), ("lifeContactG", "86096000", "3%"), ("lifeBendingP", "12606000000000", "5%")],
},
Example {
title: "Mott, example problem 10-3",
design: include_str!("../../data/examples/helical.yaml"),
status: 0,
figures: &[("vt", "1871", "0.1%"), ("Kv", "1.35", "0.005"), ("Km", "1.26", "0.005"), ("I", "0.202", "0.001"), ("JP", "0.48", "0.003"), ("stP", "31400", "0.6%"), ("scP", "128200", "0.6%")],
},
Example {
title: "Shigley, example 14-5",
design: "method: shigley
duty: {power: 4, input_speed: 1800}
geometry: {diametral_pitch: 10, helix_angle: 30, pinion_teeth: 17, gear_teeth: 52, face_width: 1.5}
build: {quality: Q6}
service: {life: 1e8 cycles, reliability: 0.9}
pinion: {hardness: 240}
gear: {hardness: 200}
overrides: {JP: 0.423, JG: 0.529}",
status: 0,
figures: &[("phit", "22.80", "0.01"), ("Wt", "142.7", "0.1"), ("mN", "0.6903", "0.0002"), ("I", "0.195", "0.0005"), ("stP", "3445", "0.3%"), ("stG", "2779", "0.3%"), ("scP", "48230", "0.3%"), ("SHP", "2.46", "0.01"), ("SHG", "2.22", "0.01")],
},
Example {
title: "KHK, table 4.9",
design: "units: si
geometry: {module: 3, helix_angle: 30, pinion_teeth: 12, gear_teeth: 60, shorten_tips: true}
pinion: {shift: 0.09809}",
status: 0,
figures: &[("phit", "22.79588", "0.00001"), ("phiw", "23.1126", "0.0001"), ("C", "125.000", "0.001"), ("DbP", "38.322", "0.001"), ("DoP", "48.153", "0.002"), ("DoG", "213.842", "0.001")],
},
Example {
title: "SDP/SI, table 5-1",
design: "units: si\ngeometry: {module: 3, pinion_teeth: 16, gear_teeth: 24}\ngear: {type: internal, shift: -0.5}", status: 1,
figures: &[("phiw", "31.0937", "0.0002"), ("C", "13.1683", "0.0001"), ("DwP", "52.673", "0.001"), ("DoG", "69.000", "0.001")],
},
Example {
title: "Mott, example problem 8-9",
design: "duty: {tangential_load: 500, input_speed: 125}\ngeometry: {diametral_pitch: 6, pinion_teeth: 24}\ngear: {type: rack}",
status: 0,
figures: &[("vt", "130.9", "0.05"), ("travel", "12.57", "0.005")],
},
Example {
title: "Shigley, the case study of chapter 18",
design: include_str!("../../data/examples/reducer.yaml"),
status: 0,
figures: &[("VR", "20.25", "0"), ("nOut", "86.42", "0.01"), ("1:nG", "388.9", "0.1"), ("1:Wt", "540.0", "0.3"), ("2:Wt", "2431", "1"), ("2:TG", "14580", "0.1%"), ("2:C", "7.333", "0.001")],
},
];

const SAW: &str = include_str!("../../data/examples/saw.yaml");

/// Worked separately from the equations, not printed in any book.
const DERIVED: [Example; 10] = [
    Example {
        title: "25 teeth in a ring of 75",
        design: "duty: {power: 5, input_speed: 1200}\ngeometry: {diametral_pitch: 8, pinion_teeth: 25, gear_teeth: 75}\ngear: {type: internal}",
        status: 1,
        figures: &[
            ("I", "0.1994", "0.0005"),
            ("JP", "0.402", "0.003"),
            ("JG", "0.476", "0.005"),
            ("C", "3.125", "0"),
            ("DoG", "9.125", "0"),
        ],
    },
    // n = 30 000 / (π 60); a tooth of the rack is loaded 30 times a minute, for 100 hours.
    Example {
        title: "A rack at a linear speed",
        design: "units: si\nduty: {tangential_load: 2 kN, output_speed: 0.5 m/s, reversing: true}\nservice: {life: 100}
geometry: {module: 3, pinion_teeth: 20}\npinion: {shift: 0.2}\ngear: {stroke: 1 m, pitch_height: 27}",
        status: 0,
        figures: &[
            ("P", "1", "0"),
            ("nP", "159.155", "0.001"),
            ("TP", "60", "0"),
            ("NcG", "180000", "0.01"),
            ("mountingHeight", "57.6", "0"),
            ("YrevG", "0.7", "0"),
        ],
    },
    // The addenda, the depth and the tips are KHK's, from table 4.3 of its technical reference, at second hand.
    Example {
        title: "Shifted teeth with shortened tips",
        design: "units: si
duty: {power: 0.01, input_speed: 100}
geometry: {module: 3, pinion_teeth: 12, gear_teeth: 24, thinning: 0}
pinion: {shift: 0.6, tip_diameter: 44.840}
gear: {shift: 0.36, tip_diameter: 79.400}",
        status: 0,
        figures: &[
            ("aP", "4.420", "0.001"),
            ("aG", "3.700", "0.001"),
            ("hfP", "6.370", "0.001"),
            ("hfG", "6.370", "0.001"),
            ("hk", "5.620", "0.001"),
            ("c", "0.750", "0.001"),
        ],
    },
    Example {
        title: "The same with full tips, which take 0.38 mm of the clearance",
        design: "units: si
duty: {power: 0.01, input_speed: 100}
geometry: {module: 3, pinion_teeth: 12, gear_teeth: 24, thinning: 0}
pinion: {shift: 0.6}
gear: {shift: 0.36}",
        status: 0,
        figures: &[("aP", "4.800", "0.001"), ("hfP", "6.750", "0.001"), ("c", "0.370", "0.001")],
    },
    Example {
        title: "An idler's shaft carries no torque",
        design: "duty: {power: 1, input_speed: 1000}\ngeometry: {pinion_teeth: 20, gear_teeth: 50}\ngear: {idler: true}",
        status: 0,
        figures: &[("TP", "63.025", "0.001"), ("TG", "0", "0")],
    },
    Example {
        title: "The saw, in 300 HB steel",
        design: SAW,
        status: 1,
        figures: &[
            ("Kv", "1.411", "0.002"),
            ("Km", "1.206", "0.002"),
            ("stP", "12450", "1%"),
            ("scP", "101300", "0.5%"),
            ("YNP", "0.925", "0.001"),
            ("ZNP", "0.884", "0.001"),
            ("SFP", "2.14", "1%"),
            ("SHP", "0.877", "0.5%"),
        ],
    },
    Example {
        title: "A module is not the circular pitch, and 12 teeth on 36 interfere",
        design: "units: si\nduty: {power: 1, input_speed: 1000}\ngeometry: {module: 5, pinion_teeth: 12, gear_teeth: 36}",
        status: 1,
        figures: &[("DP", "60", "0"), ("DoP", "70", "0"), ("DrP", "47.5", "0"), ("p", "15.708", "0.001")],
    },
    Example {
        title: "From Pd 20 on, the dedendum is 1.2/Pd + 0.002 in",
        design: "duty: {power: 0.1, input_speed: 1000}\ngeometry: {diametral_pitch: 24, pinion_teeth: 24, gear_teeth: 48}",
        status: 0,
        figures: &[("b", "0.052", "0"), ("DrP", "0.896", "0"), ("TP", "6.3025", "0.0001"), ("mf", "1.675", "0.001")],
    },
    Example {
        title: "Shigley's 16 and 40 teeth of module 12, mounted 6.35 mm too wide",
        design: "units: si
duty: {power: 10, input_speed: 300}
geometry: {module: 12, pinion_teeth: 16, gear_teeth: 40, center_distance: 342.35}",
        status: 0,
        figures: &[
            ("DbP", "180.42", "0.01"),
            ("phiw", "22.741", "0.002"),
            ("DwP", "195.63", "0.01"),
            ("DwG", "489.07", "0.01"),
        ],
    },
    Example {
        title: "Norton's tables 12-9, 12-16 and 12-17 on 26 and 55 teeth",
        design: "method: norton
duty: {power: 15, input_speed: 2000, driver: Multicylinder engine, driven: moderate}
geometry: {diametral_pitch: 8, pinion_teeth: 26, gear_teeth: 55, face_width: 2}
build: {quality: Q6}
pinion: {hardness: 300}",
        status: 0,
        figures: &[
            ("Ko", "1.5", "0"),
            ("Km", "1.6", "0"),
            ("Kv", "0.648", "0.002"),
            ("stP", "11720", "1%"),
            ("scP", "93100", "0.5%"),
        ],
    },
];

/// Rates an example, holds it to its figures, and returns its lines of the manual's table.
pub fn checked(example: &Example) -> Vec<String> {
    let run = Sandbox::new().run("rate - --format json", example.design);
    let result = run.json();
    assert_eq!(run.status, example.status, "{}", example.title);
    let line = |&(key, printed, tolerance): &(&str, &str, &str)| {
        let number = |text: &str| text.trim_end_matches('%').parse::<f64>().expect(text);
        let (ours, theirs) = (value(&result, key), number(printed));
        let allowed = number(tolerance)
            * if tolerance.ends_with('%') {
                theirs / 100.0
            } else {
                1.0
            };
        assert!(
            (ours - theirs).abs() <= allowed + 1e-9,
            "{}: {key} is {ours}, not {printed}",
            example.title
        );
        let decimals = printed
            .split_once('.')
            .map_or(0, |(_, decimals)| decimals.len() + 1);
        let difference = format!("{:+.2}", (ours / theirs - 1.0) * 100.0)
            .replace("-0.00", "0")
            .replace("+0.00", "0");
        format!("| {key} | {printed} | {ours:.decimals$} | {difference} |")
    };
    example.figures.iter().map(line).collect()
}

#[test]
fn published_examples_agree_and_the_manual_shows_todays_figures() {
    assert_manual_shows(&PUBLISHED);
}

pub fn assert_manual_shows(examples: &[Example]) {
    let manual = include_str!("../../docs/reference/validation.md");
    let tables: Vec<(&str, String)> = examples
        .iter()
        .map(|example| (example.title, checked(example).join("\n")))
        .collect();
    let is_shown = |(title, table): &(&str, String)| {
        manual
            .split("\n## ")
            .any(|part| part.starts_with(title) && part.contains(table))
    };
    let stale: Vec<String> = tables
        .iter()
        .filter(|table| !is_shown(table))
        .map(|(title, table)| format!("## {title}\n{table}"))
        .collect();
    assert!(
        stale.is_empty(),
        "docs/reference/validation.md should have:\n{}",
        stale.join("\n")
    );
}

#[test]
fn examples_worked_from_the_equations_agree() {
    assert!(
        DERIVED
            .iter()
            .all(|example| checked(example).len() == example.figures.len())
    );
}
