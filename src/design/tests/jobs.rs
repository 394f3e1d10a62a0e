//! Jobs as lists of figures.

use crate::design::{Design, Field, file, job};
use crate::geometry::Member;
use crate::rating::{Factor, Method};

/// The choices as a file's lines have them, and then what is unread, asked or left to pick.
fn read_answering(typed: &str, answers: &[usize]) -> Vec<String> {
    let blank = Design::default();
    let reading = job::read(&blank, Field::Power, typed, answers);
    let mut all = Vec::new();
    for (path, text) in file::entries(&blank.with(&reading.changes))
        .into_iter()
        .skip(1)
    {
        let is_of_member =
            ["pinion", "gear", "sun", "planet", "ring", "stages"].contains(&path[0].as_str());
        let key = if is_of_member {
            path.join(".")
        } else {
            path[path.len() - 1].clone()
        };
        all.push(format!("{key}={text}"));
    }
    all.extend(
        reading
            .unread
            .iter()
            .map(|phrase| format!("unread {phrase}")),
    );
    all.extend(reading.questions.iter().map(|_| "asks".to_owned()));
    all.extend(
        reading
            .picks
            .iter()
            .map(|pick| format!("pick {}", pick.phrase)),
    );
    all.sort();
    all
}

/// Each line of `cases` is `TYPED => CHOICE; CHOICE`.
#[track_caller]
fn assert_reads(answers: &[usize], cases: &str) {
    let mut misses = String::new();
    for line in cases.trim().lines() {
        let (typed, expected) = line.trim().split_once(" => ").unwrap();
        let mut expected: Vec<&str> = expected.split("; ").collect();
        expected.sort_unstable();
        let read = read_answering(typed, answers);
        if read != expected {
            misses += &format!("{typed} => {}\n", read.join("; "));
        }
    }
    assert!(misses.is_empty(), "{misses}");
}

#[test]
fn the_manuals_examples_are_read_whole_with_at_most_one_answer() {
    assert_reads(&[0], "
        3 hp from 1750 to 460..465 rpm for a wood chipper => power=3 hp; input_speed=1750 rpm; output_speed=460..465 rpm; driven=Wood chipper
        7.5 kW, 1440 rpm motor with a 38 mm shaft drives a conveyor at 360 rpm, two shifts a day for 8 years => power=7.5 kW; input_speed=1440 rpm; output_speed=360 rpm; pinion.bore=38 mm; pinion.keyway=true; life=32000 h; pick conveyor
        5 hp at 1200 rpm, 18/85 teeth, Pd 6, a 2 in face, A9, 269 HB, a large reciprocating compressor => power=5 hp; input_speed=1200 rpm; pinion_teeth=18; gear_teeth=85; diametral_pitch=6; face_width=2 in; quality=A9; pinion.hardness=269 HB; driven=Reciprocating compressor; unread large
        20 hp from 1750 to 85 rpm for a mixer, in line and helical => power=20 hp; input_speed=1750 rpm; output_speed=85 rpm; stages=2; in_line=true; helix_angle=15; pick mixer
        A robot arm: 3 N m at 60 rpm at the output, 12 N m at stall, 4:1, acetal, module 1.5 => name=Robot arm; output_torque=3 N m; peak_output_torque=12 N m; input_speed=240 rpm; output_speed=4:1; pinion.material=Acetal; module=1.5
        a 24/48 pair at module 2, with 0.1 mm of backlash => pinion_teeth=24; gear_teeth=48; module=2; backlash=0.1 mm
        a rack that pushes 2 kN at 0.5 m/s => gear.type=rack; tangential_load=2 kN; output_speed=0.5 m/s
        a ring of 60 teeth, module 2, x=0.2 => gear.type=internal; gear_teeth=60; module=2; gear.shift=0.2
        a rack, module 2, 500 mm long => gear.type=rack; module=2; gear.length=500 mm
    ");
}

#[test]
fn any_field_takes_its_name_or_its_symbol_on_either_side() {
    assert_reads(
        &[],
        r#"
        m=2,5 z1=19 z2=61 b=32 beta=10° => module=2.5; pinion_teeth=19; gear_teeth=61; face_width=32 mm; helix_angle=10
        Np 22 Ng 66 Pd=10 F=1.25 Qv=8 => pinion_teeth=22; gear_teeth=66; diametral_pitch=10; face_width=1.25 in; quality=A9
        P=2,2 kW n1=960 1/min i=2,8 => power=2.2 kW; input_speed=960 rpm; output_speed=2.8:1
        48T 16DP 14.5PA 3/4" thick 1/2" bore => pinion_teeth=48; diametral_pitch=16; pressure_angle=14.5; face_width=0.75 in; pinion.bore=0.5 in
        20/41 teeth, 8 pitch, 15/16 face => pinion_teeth=20; gear_teeth=41; diametral_pitch=8; face_width=0.9375 in
        face width of 25 mm, single stage, 2 kW => face_width=25 mm; stages=1; power=2 kW
        face 2 in 160 mm centres => face_width=2 in; center_distance=160 mm
        module 2 150 rpm input => module=2; input_speed=150 rpm
        1 1/2 hp, 1 750 rpm, life 20 000 h => power=1.5 hp; input_speed=1750 rpm; life=20000 h
        mounting: open, reliability 99.9 %, SF 1.3, Ko=1.5 => mounting=open; reliability=99.9 %; service_factor=1.3; Ko=1.5
        max centre distance 90 mm, pinion bore 20 mm with keyway => max_center_distance=90 mm; pinion.bore=20 mm; pinion.keyway=true
        24 teeth, 20 DP, 1/2 in hex bore => pinion_teeth=24; diametral_pitch=20; pinion.bore_hex=0.5 in
        a 16 tooth herringbone pinion, module 1 => pinion_teeth=16; module=1; herringbone=true; helix_angle=30
        5 kW, double helical, 35°, 20 mm gap => power=5 kW; herringbone=true; helix_angle=35; gap=20 mm
        5 kW, 0.2 mm gap => power=5 kW; unread 0.2 mm gap
        two stages, m 2, 30 mm input bore, 50 mm output bore => module=2; stages.1.pinion.bore=30 mm; stages.2.gear.bore=50 mm
        16 h/day, 250 days/year, 8 years, Shigley => life=32000 h; method=shigley
        n=970 U/min, 12 Nm cont 30 Nm peak 4:1 => input_speed=970 rpm; torque=12 N m; peak_torque=30 N m; output_speed=4:1
        4kw @ 1430 peak load 2.5x => power=4 kW; input_speed=1430 rpm; peak_torque=250 %
        22 & 66 teeth 12P => pinion_teeth=22; gear_teeth=66; diametral_pitch=12
        bronze wheel 45T, pinion 15T, 1 hp, 8 teeth/in => gear.material=Tin bronze 2C; pinion_teeth=15; gear_teeth=45; power=1 hp; diametral_pitch=8
        helical, 20° helix, diametral pitch of 8 => helix_angle=20; diametral_pitch=8
        pinion 4140 gear nylon => pinion.material=4140 OQT 1300; gear.material=Nylon
        4140 pinion nylon gear => pinion.material=4140 OQT 1300; gear.material=Nylon
        a 60-tooth nylon gear and a 20 tooth steel pinion => gear.material=Nylon; pinion_teeth=20; gear_teeth=60
        nylon pinion, steel gear => pinion.material=Nylon; pick steel gear
    "#,
    );
}

#[test]
fn a_label_says_whose_a_speed_or_a_torque_is() {
    assert_reads(&[], "
        1/2 hp 1750 to 350 rpm => power=0.5 hp; input_speed=1750 rpm; output_speed=350 rpm
        3 hp at 1750 rpm to 460 to 465 rpm => power=3 hp; input_speed=1750 rpm; output_speed=460..465 rpm
        3 hp from 1020 to between 300 and 310 => power=3 hp; input_speed=1020 rpm; output_speed=300..310 rpm
        3 hp 1750/462 rpm => power=3 hp; input_speed=1750 rpm; output_speed=462 rpm
        3 hp 1750 -> 462 rpm => power=3 hp; input_speed=1750 rpm; output_speed=462 rpm
        power 9 kW input rpm 1450 output rpm 290 => power=9 kW; input_speed=1450 rpm; output_speed=290 rpm
        from 100 to 300 rpm => input_speed=100 rpm; output_speed=300 rpm
        1800 rpm in 300-320 rpm out => input_speed=1800 rpm; output_speed=300..320 rpm
        a saw at 360 rpm driven by a 1440 rpm motor => driven=Saw; input_speed=1440 rpm; output_speed=360 rpm
        the motor drives the pinion at 960 rpm, 2 kW, 3:1 => power=2 kW; input_speed=960 rpm; output_speed=3:1
        90 N m on the gear, pinion at 900 rpm, 3:1 => output_torque=90 N m; input_speed=900 rpm; output_speed=3:1
        Output: 3 N m at 60 rpm. Motor: 240 rpm => output_torque=3 N m; input_speed=240 rpm; output_speed=60 rpm
        output 3 N m at 60 rpm, 20/50 => output_torque=3 N m; input_speed=150 rpm; output_speed=60 rpm; pinion_teeth=20; gear_teeth=50
        servo 2 N m at 3000 rpm, 5 to 1 => torque=2 N m; input_speed=3000 rpm; output_speed=5:1
        spur gear 2 N m 3000 rpm 5:1 => torque=2 N m; input_speed=3000 rpm; output_speed=5:1
        2 kW from 900 to 300 rpm, 3:1, starting torque 250 % => power=2 kW; input_speed=900 rpm; output_speed=300 rpm; peak_torque=250 %
    ");
}

#[test]
fn what_could_go_two_ways_is_asked_and_nothing_is_taken_of_it() {
    assert_reads(&[], "
        1 kW, 900 rpm, 1:3 => power=1 kW; input_speed=900 rpm; asks
        1 kW, 900 rpm, 14:56 => power=1 kW; input_speed=900 rpm; asks
        1 kW, 900 rpm, 3:1 step up => power=1 kW; input_speed=900 rpm; asks; unread step up
        3 hp, 460 rpm, 1750 rpm => power=3 hp; asks
        a saw needs 3 N m at 60 rpm, 4:1 => driven=Saw; output_speed=4:1; asks
        5 kW, a saw at 1450 rpm, 3:1 => power=5 kW; driven=Saw; output_speed=3:1; asks
        motor output 2 N m at 3000 rpm, 5:1 => output_speed=5:1; asks
        turntable 50 N m, motor 1450 rpm, 10:1 => input_speed=1450 rpm; output_speed=10:1; asks; unread turntable
        48T driving 16T, 1 kW, input 300 rpm => power=1 kW; input_speed=300 rpm; asks
        the saw needs 2900 rpm, the diesel runs at 1450 rpm => driven=Saw; asks; unread diesel
        3 hp, helical, 20° => power=3 hp; asks
        3 hp, a nylon gear => power=3 hp; asks
        3 hp, a 20 mm bore => power=3 hp; asks
        a rack, module 2, 30 teeth => gear.type=rack; module=2; asks
        3 kW, 7/8 face => power=3 kW; unread 7/8 face
    ");
    assert_reads(&[0], "
        1 kW, 900 rpm, 1:3 => power=1 kW; input_speed=900 rpm; output_speed=3:1
        1 kW, 900 rpm, 14:56 => power=1 kW; input_speed=900 rpm; pinion_teeth=14; gear_teeth=56
        1380 rpm out 92 rpm => input_speed=1380 rpm; output_speed=92 rpm
        pinion 1045 300 HB gear 1045 200 HB => pinion.hardness=300 HB; gear.hardness=200 HB; unread pinion 1045; unread gear 1045
        3 hp, 460 rpm, 1750 rpm => power=3 hp; input_speed=1750 rpm; output_speed=460 rpm
        a saw needs 3 N m at 60 rpm, 4:1 => driven=Saw; output_torque=3 N m; input_speed=240 rpm; output_speed=4:1
        48T driving 16T, 1 kW, input 300 rpm => power=1 kW; input_speed=300 rpm; pinion_teeth=16; gear_teeth=48; output_speed=16:48
    ");
}

#[test]
fn the_rest_is_listed_and_never_stops_what_is_certain() {
    assert_reads(
        &[],
        "
        3 hp, 14:56 teeth, 25° PA => power=3 hp; pinion_teeth=14; gear_teeth=56; pressure_angle=25
        Moderate shock: 3 hp => power=3 hp; driven=moderate
        3 hp for a 600 kg drum => power=3 hp; unread 600 kg drum
        3 hp, TPU gears => power=3 hp; unread TPU
        3 hp, printed acetal => power=3 hp; unread printed acetal
        3 hp, an aluminium housing => power=3 hp; unread aluminium housing
        3 hp, quietly => power=3 hp; unread quietly
        3 hp, 5 hp, 900 rpm => input_speed=900 rpm; unread 3 hp; unread 5 hp
        3 hp, 40 mm => power=3 hp; unread 40 mm
        3 hp at 900 rpm at stall => power=3 hp; unread 900 rpm at stall
        2,237 kW at 900 rpm => input_speed=900 rpm; unread 2,237 kW
        3 hp for 8 years => power=3 hp; unread 8 years
        3 hp, 8 hours daily => power=3 hp; unread 8 hours daily
        3 hp bevel gears => power=3 hp; unread bevel
        3 hp, not helical => power=3 hp; unread not helical
        3 hp, face under 2 in => power=3 hp; unread face under 2 in
        3 hp, 25 degrees ambient => power=3 hp; unread 25 degrees ambient
        5-10 hp, 900 rpm => input_speed=900 rpm; unread 5-10 hp
        5 to 10 hp, 900 rpm => input_speed=900 rpm; unread 5 to 10 hp
        2x5kW, 900 rpm => input_speed=900 rpm; unread 2x5kW
        torque 5 kg, 900 rpm => input_speed=900 rpm; unread torque 5 kg
        3 hp, 12t winch => power=3 hp; driven=Winch; unread 12t
        3 hp, a saw at 1.5 m/s, 500 lb => power=3 hp; driven=Saw; unread 1.5 m/s; unread 500 lb
        3 hp, acetal, 269 HB => power=3 hp; pinion.material=Acetal; unread 269 HB
        NEMA 23 600 rpm, M8 bolts => input_speed=600 rpm; unread NEMA 23; unread M8 bolts
        z1=20 z2=40 b=40 => pinion_teeth=20; gear_teeth=40; unread b=40
    ",
    );
}

#[test]
fn no_figure_in_any_jumble_is_passed_over() {
    let pieces = "3 hp|1750|rpm|to|from|at the output|18/85|4:1|1:4|,|:|=|a|motor|in|m|2|é|stall|25°|face|.|of|8 years|nylon|0|9e9 N m|-|between|±|z1|gear|bore";
    let pieces: Vec<&str> = pieces.split('|').collect();
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..1500 {
        let mut typed = String::new();
        for _ in 0..random.usize(1..8) {
            typed += random.choice(&pieces).unwrap();
            typed += random.choice([" ", " ", " ", ""]).unwrap();
        }
        typed += " , 977";
        let answers: Vec<usize> = (0..random.usize(..3)).map(|_| random.usize(..3)).collect();
        assert!(
            read_answering(&typed, &answers).concat().contains("977"),
            "{typed}"
        );
    }
}

#[test]
fn an_override_is_for_the_method_that_the_line_names() {
    let blank = Design::default();
    let reading = job::read(&blank, Field::Power, "3 kW, 1450 rpm, Kv=1.2, by ISO", &[]);
    let design = blank.with(&reading.changes);
    assert!(design.is_chosen(Field::Override(Method::Iso, Factor::Kv, Member::Pinion)));
}

#[test]
fn a_pitch_is_read_in_the_plane_that_is_named_beside_it() {
    assert_reads(
        &[],
        "
        transverse module 3 => transverse_module=3
        Pd 12 transverse => transverse_diametral_pitch=12
        normal module 3 => module=3
        module 3 transverse pressure angle 20 => module=3; pressure_angle=20; unread transverse
    ",
    );
}

#[test]
fn a_planetary_set_is_read_by_its_own_phrases() {
    assert_reads(&[], "
        1.5 kW from 3000 to 600 rpm, planetary => power=1.5 kW; input_speed=3000 rpm; output_speed=600 rpm; planetary=true
        sun 20 planet 30 ring 80, module 1, four planets => sun_teeth=20; planet_teeth=30; ring_teeth=80; module=1; planets=4
        18/27/72 planetary, ring fixed, carrier input => sun_teeth=18; planet_teeth=27; ring_teeth=72; fixed=ring; input=carrier
        epicyclic, 16 tooth sun, 74 tooth ring gear, floating sun, carburized => sun_teeth=16; ring_teeth=74; floating=true; sun.treatment=carburized
        planetary, steel sun, acetal planets, ring 300 HB, planet bore 8 mm => planetary=true; planet.material=Acetal; ring.hardness=300 HB; planet.bore=8 mm
        planetary 30:1, 5 mm motor shaft => planetary=true; output_speed=30:1; stages.1.sun.bore=5 mm; stages.2={}
        planetary, 20 teeth, 12 planets => planetary=true; unread 20 teeth; unread 12 planets
        compound planetary, 100:1 => output_speed=100:1; unread compound planetary
    ");
}

#[test]
fn a_bare_class_is_isos_where_the_method_is() {
    assert_reads(
        &[],
        "
        3 kW, class 7, ISO 6336 => power=3 kW; quality=A7; method=iso
        3 kW by ISO, accuracy class 7 => power=3 kW; quality=A7; method=iso
        3 kW by ISO class 7 => power=3 kW; quality=A7; method=iso
        3 kW, ISO 6336 class 7 => power=3 kW; quality=A7; method=iso
        3 kW, method: iso, quality class 7 => power=3 kW; quality=A7; method=iso
        3 kW, ISO class 7 => power=3 kW; quality=A7
        3 kW, class 7 => power=3 kW; unread class 7
        3 kW by ISO, insulation class 4 => power=3 kW; method=iso; unread insulation class 4
        3 kW by ISO, service class 2 => power=3 kW; method=iso; unread service class 2
        3 kW by ISO, class 8 bolts => power=3 kW; method=iso; unread class 8 bolts
    ",
    );
    let by_iso = crate::sizing::tests::design("method: iso");
    let reading = job::read(&by_iso, Field::Power, "3 kW, class 7", &[]);
    let seventh = by_iso.parse(Field::Quality, "ISO 7").unwrap();
    assert!(reading.changes.contains(&(Field::Quality, Some(seventh))));
    assert!(reading.unread.is_empty());
    let by_mott = job::read(&by_iso, Field::Power, "3 kW, class 7, Mott", &[]);
    assert_eq!(by_mott.unread, ["class 7"]);
}

#[test]
fn a_material_before_a_motors_name_or_a_word_for_the_gears_is_read() {
    assert_reads(&[], "
        planetary PLA NEMA 17 5:1 => planetary=true; sun.material=Printed PLA; output_speed=5:1; unread NEMA 17
        PLA NEMA 17 5:1 => pinion.material=Printed PLA; output_speed=5:1; unread NEMA 17
        3 hp, acetal transmission => power=3 hp; pinion.material=Acetal; unread transmission
        3 hp, acetal bracket => power=3 hp; unread acetal bracket
    ");
}

#[test]
fn printed_with_no_plastic_is_a_pick() {
    assert_reads(
        &[],
        "
        printed planetary 5:1 => planetary=true; output_speed=5:1; pick printed
        planetary 5:1, printed planets => planetary=true; output_speed=5:1; pick printed planets
        printed gears 5:1 => output_speed=5:1; pick printed
        5:1, printed housing => output_speed=5:1; unread printed housing
        5:1, not printed => output_speed=5:1; unread not printed
    ",
    );
}
