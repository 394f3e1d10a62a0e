//! Reading and writing design files and sessions.

use super::*;
use crate::catalog::EXAMPLES;
use crate::design::{Design, Field, file};
use crate::geometry::{Member, Pitch};
use crate::rating::{Factor, Method};

const CLEAN: &str = "format: 1\nname: Café\nduty:\n  power: 3 hp\n  input_speed: 1750\n  output_speed: 460..465\ngeometry:\n  pressure_angle: 20°\n";

fn refusal(text: &str) -> String {
    let solved = saved::read(text.as_bytes())
        .map_err(String::from)
        .and_then(|loaded| {
            solve_loaded(&loaded.design)
                .map_err(|problem| format!("{}: {}", problem.field.path(0), problem.message))
        });
    solved.map(|_| ()).expect_err(text)
}

#[test]
fn files_read_alike_however_they_were_saved() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let variants: [Vec<u8>; 12] = [
        format!("\u{feff}{CLEAN}").into(),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        CLEAN.chars().map(|c| c as u8).collect(),
        CLEAN.replace('\n', "\r\n").into(),
        CLEAN.replace('\n', "\r").into(),
        format!("```yaml\n{}```", CLEAN.replace("duty", "ｄｕｔｙ")).into(),
        CLEAN.replace("  ", "\t").into(),
        CLEAN.replace(' ', "\u{a0}").into(),
        CLEAN.replace("format: 1\n", "---\n").into(),
        CLEAN
            .replace("duty", "DUTY")
            .replace("input_speed", "Input Speed")
            .into(),
    ];
    for (index, bytes) in variants.iter().enumerate() {
        assert_eq!(
            saved::read(bytes).map(|loaded| loaded.design),
            Ok(design(CLEAN)),
            "variant {index}"
        );
    }
}

#[test]
fn another_code_page_or_damaged_utf8_is_refused_and_not_garbled() {
    for bytes in [
        &b"units: si\nname: \xd1\xee\xed\xe0"[..],
        b"units: si\nname: Zo\xeb R\xc3\xa4v",
    ] {
        assert!(
            saved::read(bytes)
                .err()
                .unwrap()
                .to_string()
                .starts_with("line 2: the file is neither UTF-8 nor Windows-1252")
        );
    }
    assert_eq!(
        saved::read(b"name: Gr\xf6\xdfe \x96 20\xb0")
            .unwrap()
            .design
            .name(),
        "Größe – 20°"
    );
}

#[test]
fn a_bare_number_is_in_the_files_units_wherever_they_are_named() {
    let si = design("geometry: {face_width: 25.4}\noverrides: {Cp: 191}\nunits: si");
    assert_eq!(si.number(Field::Face), Some(1.0));
    assert_eq!(
        si.number(Field::Override(Method::Mott, Factor::Cp, Member::Pinion))
            .map(f64::round),
        Some(2300.0)
    );
}

#[test]
fn mistakes_are_named_with_their_place() {
    let mistakes = [
        (
            "duty:\n  powr: 3",
            "line 2: duty.powr: unknown key; did you mean `power`?",
        ),
        ("power: 3", "did you mean to put it under `duty:`?"),
        (
            "duty:\n  power: 3\n  Power: 4",
            "line 3: duty.Power: this key is repeated",
        ),
        (
            "duty: {power: 3}\nduty: {input_speed: 4}",
            "line 2: duty: this key is repeated",
        ),
        (
            "duty: {power: 3, torque: 4}",
            "give power, torque, output_torque or tangential_load, but only one",
        ),
        ("duty: {power: 3 N m}", "`N m` is not a unit for this"),
        (
            "geometry: {module: 2, diametral_pitch: 12}",
            "give diametral_pitch, module, circular_pitch",
        ),
        ("duty:\n  power: [3, 4]", "duty.power: invalid type: a list"),
        ("duty: 3", "duty: invalid type"),
        ("overrides: {Kz: 1}", "not a factor of the mott method"),
        (
            "method: lewis\noverrides: {KB: 1}",
            "not a factor of the lewis method",
        ),
        (
            "format: 4\nfuture: {a: [1]}",
            "format 4 is from a newer gearwright",
        ),
        ("name: &a x\nnotes: *a", "line 1: YAML aliases"),
        ("", "duty.power: give the power"),
        (
            "duty: {power: 3, input_speed: 100}",
            "duty.output_speed: give the output speed, or both tooth counts",
        ),
        (
            "duty: {torque: 1e9, input_speed: 1e4, output_speed: 100}",
            "100 MW",
        ),
    ];
    for (text, cause) in mistakes.into_iter() {
        assert!(refusal(text).contains(cause), "{}", refusal(text));
    }
    let contradictions = [
        (
            "geometry: {pinion_teeth: 68, gear_teeth: 18}",
            "geometry.pinion_teeth: the pinion is the smaller gear",
        ),
        (
            "geometry: {module: 2, pinion_teeth: 18, gear_teeth: 68, center_distance: 1}",
            "base circles overlap",
        ),
        (
            "geometry: {module: 2, pinion_teeth: 18, gear_teeth: 68, center_distance: 9}",
            "do not reach each other",
        ),
        (
            "pinion: {material: 4140 OQT 1000, hardness: 200}",
            "pinion.hardness: this contradicts the material",
        ),
        (
            "pinion: {material: 4140 OQT 1000, treatment: carburized}",
            "pinion.treatment: this contradicts",
        ),
        ("pinion: {hardness: 300, grade: 3}", "there is no grade 3"),
        (
            "gear: {treatment: flame, hardness: 40 HRC}",
            "50 HRC or harder",
        ),
    ];
    for (text, cause) in contradictions {
        let message = refusal(&format!("{CHIPPER_DUTY}{text}"));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn deep_nesting_is_refused_but_brackets_and_stars_in_notes_are_not() {
    let stairs: String = (0..20)
        .map(|depth| format!("{}a:\n", " ".repeat(depth)))
        .collect();
    for deep in [
        format!("a: {}", "[".repeat(60_000)),
        format!("a: !t {}", "{a: ".repeat(9000)),
        "- ".repeat(30_000),
        stairs,
    ] {
        assert!(refusal(&deep).contains("16 levels"));
    }
    let prose = format!("2 * 3 & {} it's", "[".repeat(20));
    for notes in [
        prose.clone(),
        format!("\"*{prose}\""),
        format!("|\n  *{prose}\n  # kept"),
        format!("first\n  *{prose}"),
    ] {
        let loaded = saved::read(format!("notes: {notes}\nname: x").as_bytes()).unwrap();
        assert!(
            loaded.design.text(Field::Notes).contains(&prose) && !loaded.has_comments,
            "{notes}"
        );
    }
    assert!(saved::read(b"name: x # mine").unwrap().has_comments);
}

#[test]
fn an_override_belongs_to_its_method_and_its_member() {
    let mut design = design(&format!(
        "method: norton\n{CHIPPER_DUTY}overrides: {{jp: 0.3, J: 0.4, Kv: 0.7, Ka: 2}}"
    ));
    let norton = solve_loaded(&design).unwrap().rating;
    let used = [
        (Factor::J, Member::Pinion),
        (Factor::J, Member::Gear),
        (Factor::Kv, Member::Gear),
        (Factor::Ko, Member::Gear),
    ];
    assert_eq!(
        used.map(|(factor, member)| norton.factor(factor, member).unwrap()),
        [0.3, 0.4, 0.7, 2.0]
    );
    set(&mut design, Field::Method, "mott");
    assert!(solve_loaded(&design).unwrap().rating.running.dynamic > 1.0);
    let mut reread = super::design(&file::write(&design));
    set(&mut reread, Field::Method, "norton");
    assert_eq!(solve_loaded(&reread).unwrap().rating, norton);
}

#[test]
fn every_design_survives_saving_and_loading_unchanged() {
    let mut random = Rng::with_seed(3);
    let examples = EXAMPLES.map(|(_, text)| design(text));
    for design in examples
        .into_iter()
        .chain((0..400).map(|_| random_design(&mut random)))
    {
        let text = file::with_place(&saved::solve_and_write(&design), "life/service.life");
        let loaded = saved::read(text.as_bytes()).expect(&text);
        assert_eq!(
            (loaded.design, loaded.place.as_deref(), loaded.has_comments),
            (design, Some("life/service.life"), false)
        );
    }
}

#[test]
fn recorded_suggestions_stand_until_a_choice_changes() {
    let original = design(CHIPPER_DUTY);
    let session = saved::solve_and_write(&original);
    // As if an earlier version had suggested a coarser pitch.
    let older = session.replace("diametral_pitch: 12", "diametral_pitch: 10");
    let mut held = design(&older);
    set(&mut held, Field::Name, "Renamed");
    assert_eq!(
        (
            solve_loaded(&held).unwrap().drive.pair.pitch,
            held.is_chosen(Field::Pitch)
        ),
        (Pitch::Diametral(10.0), false)
    );
    assert!(saved::solve_and_write(&held).contains("diametral_pitch: 10"));
    set(&mut held, Field::Life, "3000 h");
    assert_eq!(
        solve_loaded(&held).unwrap().drive.pair.pitch,
        Pitch::Diametral(12.0)
    );
    // An edit by hand makes them stale too.
    assert_eq!(
        solve_loaded(&design(&older.replace("3 hp", "30 hp")))
            .unwrap()
            .drive
            .pair
            .pitch,
        Pitch::Diametral(6.0)
    );
}

#[test]
fn a_design_is_written_in_the_oldest_format_that_holds_it() {
    let design = design(CHIPPER_DUTY);
    assert!(file::write(&design).starts_with("format: 1\n"));
    let entries = [
        (Field::AllowUndercut, "yes", 2),
        (Field::Quality, "DIN 7", 2),
        (Field::Hardness(Member::Gear), "60 HB", 2),
        (Field::Quality, "ISO 7", 1),
        (Field::Power, "20 kg-cm", 1),
        (Field::Life, "2 shifts for 8 years", 1),
    ];
    for (field, text, format) in entries {
        let changed = design.with(&[(field, Some(design.parse(field, text).unwrap()))]);
        assert!(
            file::write(&changed).starts_with(&format!("format: {format}\n")),
            "{text}"
        );
    }
}

#[test]
fn a_name_is_quoted_where_another_reader_would_retype_it() {
    for name in [
        "no",
        "Off",
        "NULL",
        "y",
        "0123",
        "2026-12-20",
        "1e3",
        "0x1F",
        "-5",
        "1_000",
        "true",
    ] {
        let mut design = Design::default();
        for field in [Field::Name, Field::Notes, Field::OwnName(Member::Gear)].into_iter() {
            set(&mut design, field, name);
        }
        assert_eq!(
            file::write(&design)
                .matches(&format!(": \"{name}\"\n"))
                .count(),
            3,
            "{name}"
        );
    }
    assert!(
        file::write(&design("name: Nova\ngeometry: {gear_teeth: 40}"))
            .contains("name: Nova\ngeometry:\n  gear_teeth: 40\n")
    );
}

#[test]
fn damaged_files_never_panic() {
    let mut random = Rng::with_seed(4);
    let damaged = |_| {
        let mut bytes = random.choice(EXAMPLES).unwrap().1.as_bytes().to_vec();
        for _ in 0..random.usize(1..6) {
            let place = random.usize(..bytes.len());
            bytes[place] = *random
                .choice(b"\n\t :-[]{}\"'\\#*&!|>?,0e\xff\xc3\x00")
                .unwrap();
        }
        Ok(solve_loaded(&saved::read(&bytes)?.design).is_ok())
    };
    let outcomes: Vec<Result<bool, String>> = (0..1500).map(damaged).collect();
    assert!(outcomes.contains(&Ok(true)));
    assert!(outcomes.iter().all(|outcome| {
        outcome
            .as_ref()
            .err()
            .is_none_or(|message| !message.contains(char::is_control))
    }));
}

#[test]
fn the_manual_lists_every_key_and_every_factor() {
    let manual = include_str!("../../../docs/reference/design-file.md");
    let keys = Field::all().flat_map(|field| [0, 1, 2].map(|alternative| field.path(alternative)));
    keys.filter(|key| !key.starts_with("gear."))
        .for_each(|key| assert!(manual.contains(&format!("`{key}`")), "{key}"));
    let words: Vec<&str> = manual.split([' ', '`']).collect();
    assert!(Factor::WORDS.iter().all(|factor| words.contains(factor)));
}

#[test]
fn a_hand_with_no_helix_is_warned_of() {
    let warns = |geometry: &str| {
        let sheet = super::loads::sheet(&format!("{CHIPPER_DUTY}geometry: {{{geometry}}}"));
        sheet.findings().iter().any(|finding| finding.id == "hand")
    };
    assert_eq!(
        ["hand: left", "hand: left, helix_angle: 15", ""].map(warns),
        [true, false, false]
    );
}
