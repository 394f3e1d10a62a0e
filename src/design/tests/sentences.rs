//! Jobs in the user's own words.

use crate::design::{Design, Field, sentence};

/// The choices as a file's lines have them, and then what is left to pick.
fn read_in(design: &Design, field: Field, typed: &str) -> Result<String, String> {
    let reading = sentence::read(design, field, typed).ok_or("no sentence")??;
    let entries = crate::design::file::entries(&design.with(&reading.changes));
    let lines = entries.iter().skip(1).map(|(path, text)| {
        format!(
            "{}={text}",
            path.join(".").replace("duty.", "").replace("geometry.", "")
        )
    });
    let picks = reading
        .unpicked
        .iter()
        .map(|(field, words)| format!("pick {}: {words}", field.label()));
    let mut all: Vec<String> = lines.chain(picks).collect();
    all.sort();
    Ok(all.join("; "))
}

fn read(typed: &str) -> Result<String, String> {
    read_in(&Design::default(), Field::Power, typed)
}

#[track_caller]
fn assert_reads(cases: &[(&str, &str)]) {
    for (typed, choices) in cases {
        let mut choices: Vec<&str> = choices.split("; ").collect();
        choices.sort_unstable();
        assert_eq!(read(typed), Ok(choices.join("; ")), "{typed}");
    }
}

#[test]
fn whole_jobs_are_read() {
    assert_reads(&[
        (
            "3 hp from 1750 to 460..465 rpm for a wood chipper",
            "power=3 hp; input_speed=1750 rpm; output_speed=460..465 rpm; driven=Wood chipper",
        ),
        (
            "A 7.5 kW, 1440 rpm motor with a 38 mm shaft drives a belt conveyor at 360 rpm, two shifts a day for 8 years.",
            "power=7.5 kW; input_speed=1440 rpm; output_speed=360 rpm; driver=Electric motor; pinion.bore=38 mm; \
             pinion.keyway=true; service.life=32000 h; pick Driven machine: belt conveyor",
        ),
        (
            "5 hp at 1200 rpm, 18/85 teeth, Pd 6, a 2 in face, A9, 269 HB, a large reciprocating compressor: the stresses, \
             the capacity and the life",
            "power=5 hp; input_speed=1200 rpm; pinion_teeth=18; gear_teeth=85; diametral_pitch=6; face_width=2 in; \
             build.quality=A9; pinion.hardness=269 HB; driven=Reciprocating compressor",
        ),
        (
            "20 hp from 1750 to 85 rpm for a mixer, in line and helical",
            "power=20 hp; input_speed=1750 rpm; output_speed=85 rpm; stages=2; in_line=true; helix_angle=15; pick Driven machine: mixer",
        ),
        (
            "A robot arm: 3 N m at 60 rpm at the output, 12 N m at stall, 4:1, acetal, module 1.5",
            "name=Robot arm; output_torque=3 N m; peak_output_torque=12 N m; input_speed=240 rpm; output_speed=4:1; \
             pinion.material=Acetal; module=1.5",
        ),
        (
            "The span and the size over pins of a 24/48 pair at module 2, with 0.1 mm of backlash",
            "pinion_teeth=24; gear_teeth=48; module=2; backlash=0.1 mm",
        ),
        (
            "A rack that pushes 2 kN at 0.5 m/s, and its DXF",
            "gear.type=rack; tangential_load=2 kN; output_speed=0.5 m/s",
        ),
    ]);
}

#[test]
fn each_speed_and_torque_goes_to_its_own_shaft() {
    assert_reads(&[
        (
            "1/2 hp 1750 to 350 rpm",
            "power=0.5 hp; input_speed=1750 rpm; output_speed=350 rpm",
        ),
        (
            "3 hp at 1750 rpm to 460 to 465 rpm",
            "power=3 hp; input_speed=1750 rpm; output_speed=460..465 rpm",
        ),
        (
            "3 hp from 1020 to between 300 and 310",
            "power=3 hp; input_speed=1020 rpm; output_speed=300..310 rpm",
        ),
        (
            "a saw at 360 rpm driven by a 1440 rpm motor",
            "driven=Saw; driver=Electric motor; input_speed=1440 rpm; output_speed=360 rpm",
        ),
        (
            "48 N m at the output at 60 rpm, 3:1",
            "output_torque=48 N m; input_speed=180 rpm; output_speed=3:1",
        ),
        (
            "3 N m at 1500 rpm to 60 rpm at the output",
            "torque=3 N m; input_speed=1500 rpm; output_speed=60 rpm",
        ),
        (
            "output 3 N m at 60 rpm, 20/50",
            "output_torque=3 N m; input_speed=150 rpm; output_speed=60 rpm; pinion_teeth=20; gear_teeth=50",
        ),
        (
            "3 N m at the output, the motor stalls at 2 N m",
            "output_torque=3 N m; peak_torque=2 N m; driver=Electric motor",
        ),
        (
            "2 kW at 900 rpm, 250 % peak, 99.9 % reliability",
            "power=2 kW; input_speed=900 rpm; peak_torque=250 %; service.reliability=99.9 %",
        ),
        (
            "from 100 to 300 rpm, 20 mm bore",
            "input_speed=100 rpm; output_speed=300 rpm; gear.bore=20 mm",
        ),
    ]);
}

#[test]
fn a_figure_is_of_the_machine_that_it_stands_beside() {
    let chipper = "power=3 hp; input_speed=1750 rpm; output_speed=462 rpm; driver=Electric motor; driven=Wood chipper";
    let torque =
        "output_torque=3 N m; input_speed=240 rpm; output_speed=60 rpm; driver=Electric motor";
    assert_reads(&[
        (
            "3 hp from 1750 to 462 rpm, motor drives a wood chipper",
            chipper,
        ),
        (
            "A wood chipper at 462 rpm driven by a 3 hp 1750 rpm electric motor",
            chipper,
        ),
        (
            "I need 462 rpm for a wood chipper from a 1750 rpm 3 hp motor",
            chipper,
        ),
        ("3 hp wood chipper 1750 -> 462 rpm, electric motor", chipper),
        ("3 hp 1750/462 rpm, motor, wood chipper", chipper),
        ("a load of 3 N m at 60 rpm, motor 240 rpm", torque),
        ("3 N m at 60 rpm from a 240 rpm motor", torque),
        ("Output: 3 N m at 60 rpm. Motor: 240 rpm", torque),
        (
            "Output: 3 N m, stall: 9 N m",
            "output_torque=3 N m; peak_output_torque=9 N m",
        ),
        (
            "85 rpm mixer needing 20 hp from 1750 rpm",
            "power=20 hp; input_speed=1750 rpm; output_speed=85 rpm; pick Driven machine: mixer",
        ),
        (
            "a motor drives a saw with a 50 mm shaft",
            "driver=Electric motor; driven=Saw; gear.bore=50 mm; gear.keyway=true",
        ),
        (
            "a saw needs 3 N m at 60 rpm, 4:1",
            "driven=Saw; output_torque=3 N m; input_speed=240 rpm; output_speed=4:1",
        ),
        ("3 hp output 60 rpm", "power=3 hp; output_speed=60 rpm"),
        (
            "a step-up from 100 to 300 rpm",
            "input_speed=100 rpm; output_speed=300 rpm",
        ),
    ]);
    let running = Design::default().with(&[(
        Field::Power,
        Design::default().parse(Field::Power, "3 N m out").ok(),
    )]);
    assert!(
        read_in(&running, Field::Peak, "stall 12 N m, acetal")
            .unwrap()
            .contains("peak_output_torque=12 N m")
    );
}

/// Taken for the output's, each of these would be a lighter load than was meant.
#[test]
fn a_figure_that_nothing_ties_to_the_output_is_the_inputs() {
    for typed in [
        "servo 2 N m at 3000 rpm, 5:1",
        "2 N m stepper at 3000 rpm, ratio 5",
        "gadget 2 N m at 3000 rpm, gear ratio of 5",
        "2 N m 3000 rpm 5:1 both gears cast iron",
        "pump drive 2 N m 3000 rpm 5:1",
        "saw 2 N m at 3000 rpm 5:1",
        "2 N m 3000 rpm 5:1 conveyor",
        "input 3000 rpm 2 N m, output 600 rpm",
        "2 N m, 3000 rpm input 600 rpm output",
        "2 N m at 3000 rpm reduced to 600 rpm",
    ] {
        let read = read(typed).unwrap_or_else(|error| panic!("{typed}: {error}"));
        assert!(
            ["input_speed=3000 rpm", "torque=2 N m"]
                .iter()
                .all(|choice| read.split("; ").any(|own| own == *choice)),
            "{typed}: {read}"
        );
    }
}

#[test]
fn a_material_is_of_the_member_that_it_stands_beside() {
    let both = "pinion.material=4140 OQT 1300; gear.material=Nylon";
    assert_reads(&[
        ("pinion 4140 gear nylon", both),
        ("4140 pinion nylon gear", both),
        ("a nylon gear with a pinion of 4140", both),
        ("Gear: nylon. Pinion: 4140", both),
        ("steel pinion and nylon gear", "gear.material=Nylon"),
        ("pinion and gear nylon", "pinion.material=Nylon"),
        (
            "a nylon rack and pinion",
            "pinion.material=Nylon; gear.type=rack",
        ),
        ("steel on nylon", "gear.material=Nylon"),
        (
            "steel pinion on a nylon rack",
            "gear.material=Nylon; gear.type=rack",
        ),
        (
            "a 60-tooth nylon gear and a 20 tooth steel pinion",
            "gear.material=Nylon; pinion_teeth=20; gear_teeth=60",
        ),
        (
            "269 HB steel, grade 2, SF 1.5",
            "pinion.hardness=269 HB; pinion.grade=2; service.service_factor=1.5",
        ),
        (
            "3D printed PLA, 24 and 48 teeth",
            "pinion.material=Printed PLA; pinion_teeth=24; gear_teeth=48",
        ),
    ]);
}

#[test]
fn sizes_go_by_the_words_beside_them() {
    assert_reads(&[
        (
            "face 2 in 160 mm centres",
            "face_width=2 in; center_distance=160 mm",
        ),
        (
            "a 10 kW motor, ISO 7, 25°",
            "power=10 kW; driver=Electric motor; build.quality=A7; pressure_angle=25",
        ),
        (
            "helical, 20° helix, diametral pitch of 8",
            "helix_angle=20; diametral_pitch=8",
        ),
        (
            "4140 steel pinion and a nylon gear",
            "pinion.material=4140 OQT 1300; gear.material=Nylon",
        ),
        (
            "nylon on steel",
            "pinion.material=Nylon; pick Gear material: steel",
        ),
        (
            "16 h/day, 250 days/year, 8 years, Shigley",
            "service.life=32000 h; method=shigley",
        ),
        (
            "two stages, m 2, 30 mm input bore, 50 mm output bore",
            "module=2; stages.1.pinion.bore=30 mm; stages.2.gear.bore=50 mm",
        ),
        (
            "Wood chipper: 3 hp",
            "name=Wood chipper; driven=Wood chipper; power=3 hp",
        ),
        (
            "24/48 module 2, 0.004 in backlash",
            "pinion_teeth=24; gear_teeth=48; module=2; backlash=0.004 in",
        ),
        (
            "max centre distance 90 mm, 20 mm bore with keyway",
            "max_center_distance=90 mm; pinion.bore=20 mm; pinion.keyway=true",
        ),
        (
            "3 hp, two 12 hour shifts for 2 years",
            "power=3 hp; service.life=12000 h",
        ),
        (
            "Conveyor: 3 hp",
            "name=Conveyor; power=3 hp; pick Driven machine: Conveyor",
        ),
    ]);
}

#[test]
fn what_could_be_misread_is_refused_with_its_cause() {
    let cases = [
        ("3 hp, 5 hp", "twice"),
        ("3 hp at 1750 rpm, 40 mm", "say what `40 mm` is"),
        ("3 hp, 17 bar", "`17 bar` is not understood"),
        ("3 hp at 60 rpm at stall", "`stall` is not understood"),
        ("3 hp for a saw, quietly", "`quietly` is not understood"),
        ("2,237 kW at 900 rpm", "ambiguous"),
        ("3 hp from 1750 to 350 rpm, 4:1", "two of"),
        ("3 hp, helical, 20°", "helix or the pressure angle"),
        ("3 hp for 8 years", "hours a day"),
        ("3 hp bevel gears", "not covered"),
        ("3 hp, not helical", "`not` changes the meaning"),
        ("3 hp, a 20 mm shaft, no keyway", "`no` changes"),
        ("3 hp, double helical", "`double` changes"),
        ("3 hp, face under 2 in", "`under` changes"),
        ("3 hp, 25 degrees ambient", "`ambient` changes"),
        ("3 hp, 4:1 step up", "an increaser by its speeds"),
        ("3 hp, 460 rpm, 1750 rpm", "would raise the speed"),
        ("3 hp reducer from 460 to 1750 rpm", "would raise the speed"),
        ("motor 2 N m saw", "between two machines"),
        ("3 hp, acetal, 269 HB", "not both"),
        ("3 hp for a conveyor at 1.5 m/s", "would make it a rack"),
        (
            "input 1400 rpm 50 N m output 100 rpm",
            "between two figures",
        ),
        (
            "5 kW 1450 rpm conveyor, 3:1",
            "at the input or at the output",
        ),
        (
            "a 48 tooth gear drives a 16 tooth pinion, 1 kW, input 300 rpm",
            "an increaser by its speeds",
        ),
        ("motor output 2 N m at 3000 rpm, 5:1", "the motor's output"),
        ("5 kW output 1450 rpm motor, 5:1", "the motor's output"),
        ("hello", "no sentence"),
        ("3 rpm", "no sentence"),
    ];
    for (typed, cause) in cases {
        assert!(
            read(typed).is_err_and(|error| error.contains(cause)),
            "{typed}: {:?}",
            read(typed)
        );
    }
}

#[test]
fn no_figure_in_any_jumble_is_passed_over() {
    let pieces = "3 hp|1750|rpm|to|from|at the output|18/85|4:1|,|:|a|motor|in|m|2|é|stall|25°|face|.|of|8 years|nylon|0|9e9 N m";
    let (pieces, mut random): (Vec<&str>, _) =
        (pieces.split('|').collect(), fastrand::Rng::with_seed(7));
    for _ in 0..400 {
        let typed: Vec<&str> = (0..random.usize(1..7))
            .filter_map(|_| random.choice(&pieces).copied())
            .collect();
        let with_more = format!("{}, 977", typed.join(" "));
        assert!(
            read(&with_more)
                .ok()
                .is_none_or(|choices| choices.contains("977")),
            "{with_more}"
        );
    }
}
