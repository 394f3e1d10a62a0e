//! Input as people write it.

use super::*;
use crate::geometry::Member;
use crate::rating::Method;
use crate::rating::tests::assert_near;
use crate::units::System;
use fastrand::Rng;

fn read(field: Field, text: &str) -> Result<Value, String> {
    Ok(Design::default().parse(field, text)?)
}

const HP_PER_KILOWATT: f64 = 1.341_022_09;

/// A field, ways to write one value of it, and that value in internal units.
const QUANTITIES: &[(Field, &[&str], f64)] = &[
    (
        Field::Power,
        &["3HP", "3 hp", "3", " 3.0\u{a0}Hp ", "+3", "３ hp"],
        3.0,
    ),
    (
        Field::Power,
        &[
            "2.2 kW",
            "2,2 kW",
            "2200 W",
            "2 200 W",
            "2.2KW",
            "0.0022 MW",
            "2.2e3 W",
        ],
        2.2 * HP_PER_KILOWATT,
    ),
    (Field::Power, &["1/2 hp", "½ hp", ".5", "0,500 hp"], 0.5),
    (
        Field::Power,
        &[
            "108 lbf in",
            "108 in-lb",
            "9 ft·lbf",
            "12.202362 N m",
            "12.202362Nm",
        ],
        108.0,
    ),
    (
        Field::Face,
        &[
            "1 1/4 in",
            "1.25\"",
            "1.25”",
            "1¼ in",
            "31.75 mm",
            "3.175 cm",
            "1,25 inches",
        ],
        1.25,
    ),
    (
        Field::InputSpeed,
        &[
            "1750",
            "1 750 r/min",
            "1,750 rpm",
            "1'750 RPM",
            "1750 1/min",
            "1\u{202f}750 min⁻¹",
        ],
        1750.0,
    ),
    (
        Field::Life,
        &[
            "20 000 hours",
            "20,000 h",
            "20000",
            "2e4 hrs",
            "20,000.0 h",
            "20.000,0 h",
        ],
        20_000.0,
    ),
    (
        Field::Life,
        &[
            "1e8 cycles",
            "100,000,000 cycles",
            "1E+8 Cycles",
            "10^8 cycles",
            "0.1 × 10^9 cycles",
        ],
        1e8,
    ),
    (
        Field::Reliability,
        &["99 %", "0.99", "0,99", "99%", "99"],
        0.99,
    ),
    (Field::PressureAngle, &["20°", "20 deg", "20 Degrees"], 20.0),
    (
        Field::Hardness(Member::Gear),
        &["341 BHN", "341HB", "HB 341", "341"],
        341.0,
    ),
    (
        Field::OwnContact(Member::Gear),
        &["140,000 psi", "140 ksi", "965.26602 MPa", "965.26602 N/mm²"],
        140_000.0,
    ),
    (Field::Temperature, &["150 °C", "302 F", "150c"], 302.0),
    (
        Field::Shift(Member::Gear),
        &["-0.25", "−0.25", "-1/4", "-0,25"],
        -0.25,
    ),
];

#[test]
fn quantities_in_many_spellings() {
    for &(field, texts, expected) in QUANTITIES {
        for text in texts {
            let Ok(Value::Quantity(quantity)) = read(field, text) else {
                panic!("{text}: {:?}", read(field, text))
            };
            assert_near(quantity.internal(), expected, 1e-7 * expected.abs());
        }
    }
}

#[test]
fn ranges_pitches_and_words_in_many_spellings() {
    let spellings: [(Field, &[&str], &str); 14] = [
        (
            Field::OutputSpeed,
            &[
                "460-465",
                "460–465",
                "460 to 465",
                "460 rpm - 465 rpm",
                "460 TO 465 r/min",
                "460…465",
            ],
            "460..465 rpm",
        ),
        (
            Field::OutputSpeed,
            &["462 ±1%", "462 rpm +/- 1 %", "462+-4.62"],
            "457.38..466.62 rpm",
        ),
        (
            Field::OutputSpeed,
            &["1,450-1,500 rpm", "1 450 .. 1 500 min-1"],
            "1450..1500 rpm",
        ),
        (Field::OutputSpeed, &["5:1", "5 : 1"], "5:1"),
        (Field::Quality, &["Q6", "Av 11", "a11", "qv=6"], "A11"),
        (Field::Pitch, &["12", "Pd 12", "12 DP", "pd=12"], "Pd 12"),
        (
            Field::Pitch,
            &["m 2.5", "M2,5", "2.5 mm", "module 2.5 mm"],
            "m 2.5",
        ),
        (
            Field::Driven,
            &["WOOD CHIPPER", "wood chippers"],
            "Wood chipper",
        ),
        (Field::Driven, &["Heavy", "heavy shock"], "heavy"),
        (
            Field::Mounting,
            &["Extra Precision", "extra_precision"],
            "extra-precision",
        ),
        (
            Field::Material(Member::Pinion),
            &["AISI 1040 CD"],
            "1040 Cold-drawn",
        ),
        (
            Field::Material(Member::Pinion),
            &["9310 DOQT 300", "E9310 DOQT 300 (carb)"],
            "E9310 DOQT 300",
        ),
        (
            Field::Material(Member::Pinion),
            &["nitralloy 135M"],
            "Nitralloy 135M grade 1",
        ),
        (
            Field::Material(Member::Pinion),
            &["4140 oqt 1000", "AISI 4140 OQT1000"],
            "4140 OQT 1000",
        ),
    ];
    for (field, texts, expected) in spellings {
        for text in texts {
            assert_eq!(
                read(field, text).map(|value| value.written()).as_deref(),
                Ok(expected),
                "{text}"
            )
        }
    }
}

/// A field, ways to write one value of it, and how that value is shown.
///
/// By hand: an ounce is 1/16 lb, a kilogram weighs 9.806 65 N, and a module is the circular pitch over π.
const PHRASES: &[(Field, &[&str], &str)] = &[
    (
        Field::Power,
        &["320 oz-in", "320 in·oz", "320 ozf in"],
        "20 lbf in",
    ),
    (Field::Power, &["45 N cm", "450 mNm", "45Ncm"], "0.45 N m"),
    (
        Field::Power,
        &["20 kg-cm", "0.2 kgf m", "20 kg/cm", "20000 gf cm"],
        "1.96133 N m",
    ),
    (
        Field::PressureAngle,
        &["14-1/2°", "14½°", "14 1/2 deg"],
        "14.5°",
    ),
    (Field::Face, &["1-1/4 in"], "1.25 in"),
    (
        Field::OutputSpeed,
        &[
            "between 160 and 166",
            "Between 160 rpm and 166 rpm",
            "from 160 to 166",
        ],
        "160..166 rpm",
    ),
    (
        Field::Pitch,
        &["1/2 in", "CP 0.5", "0.5\" circular pitch"],
        "Pd 6.2832",
    ),
    (Field::Pitch, &["CP 10 mm", "10 mm cp"], "m 3.1831"),
    (
        Field::Quality,
        &["ISO 7", "ISO 1328 class 7", "JIS N7", "AGMA Q10"],
        "A7 (Q10)",
    ),
    (
        Field::Quality,
        &["DIN 7", "DIN 3962 quality 7"],
        "DIN 7 (about A7)",
    ),
    (
        Field::Quality,
        &["JIS 4", "JIS grade 4"],
        "JIS 4 (about A8)",
    ),
    (
        Field::Life,
        &[
            "16 h/day, 250 days/year, 8 years",
            "two shifts a day for 8 years",
            "8 yrs, 2 shifts",
        ],
        "32000 h",
    ),
    (
        Field::Life,
        &[
            "8 hours per day, 5 days a week, 50 weeks a year for 10 years",
            "2,000 h/yr x 10 yr",
        ],
        "20000 h",
    ),
    (
        Field::Life,
        &[
            "24/7 for 5 years",
            "24h/day 5y",
            "3 shifts, 365 days/year, 60 months",
        ],
        "43800 h",
    ),
    (Field::Life, &["10 h/day for 90 days"], "900 h"),
    (
        Field::Driven,
        &["industrial saw", "saw for timber", "band saws"],
        "Saw",
    ),
    (
        Field::Driven,
        &[
            "large reciprocating compressor",
            "reciprocating compressor drive",
        ],
        "Reciprocating compressor",
    ),
    (
        Field::Driver,
        &["three-phase electric motor"],
        "Electric motor",
    ),
    (
        Field::Material(Member::Pinion),
        &["ASTM A-48 class 40", "grey cast iron, class 40"],
        "Gray iron class 40",
    ),
    (
        Field::Material(Member::Pinion),
        &["carburized and case hardened", "case-hardened steel"],
        "4320 carburized grade 1",
    ),
    (
        Field::Material(Member::Pinion),
        &["SAE 4140 steel, OQT 1000"],
        "4140 OQT 1000",
    ),
    (
        Field::Treatment(Member::Gear),
        &["carburized and case hardened"],
        "carburized",
    ),
];

#[test]
fn words_from_problems_and_data_sheets() {
    for &(field, texts, expected) in PHRASES {
        for text in texts {
            let system = if expected.ends_with("N m") {
                System::Si
            } else {
                System::Us
            };
            assert_eq!(
                read(field, text).expect(text).show(system, Method::Mott),
                expected,
                "{text}"
            );
        }
    }
    assert_near(
        design("geometry: {circular_pitch: 1/2}")
            .number(Field::Pitch)
            .unwrap(),
        std::f64::consts::TAU,
        1e-12,
    );
}

#[test]
fn what_is_ambiguous_or_wrong_is_refused_with_its_cause() {
    let refusals = [
        (Field::Power, "2,237 kW", "2237 or 2.237"),
        (Field::Face, "1,250 in", "1250 or 1.25"),
        (Field::Life, "20.000 h", "20000 or 20"),
        (Field::Power, "5 mW", "ambiguous"),
        (Field::Quality, "8", "A8 (Av) or Q8 (Qv)"),
        (Field::Quality, "A20", "A2 to A14"),
        (Field::Power, "3 rpm", "use hp, kW"),
        (Field::Power, "101 MW", "100 MW"),
        (Field::Power, "0", "above 0"),
        (Field::Power, ".nan", "not a number"),
        (Field::Power, "inf", "not a number"),
        (Field::Power, "1e999", "too large"),
        (Field::Power, "1/0", "not a number"),
        (Field::Power, "3 4", "not a number"),
        (Field::Power, "1.2.3", "not a number"),
        (Field::InputSpeed, "200001", "200000 rpm"),
        (Field::InputSpeed, "17,50,0", "not a number"),
        (Field::Power, "5 MN m", "ambiguous"),
        (Field::Life, "10 years", "hours a day"),
        (Field::Life, "250 days/year, 10 years", "hours a day"),
        (Field::Life, "8 h/day", "the years"),
        (
            Field::Life,
            "25 h/day for 1 year",
            "more time than there is",
        ),
        (Field::Life, "8 h/day, 40 h/week, 5 years", "overlap"),
        (Field::Pitch, "CP 0", "circular pitch"),
        (Field::Quality, "ISO 13", "outside the limits"),
        (
            Field::Driven,
            "tractor",
            "Give its shock instead: uniform, light, moderate or heavy",
        ),
        (Field::Driven, "rock drill", "did you mean `Rotary drill`?"),
        (Field::Driven, "rock sorter", "Give its shock instead"),
        (
            Field::Driven,
            "electric generator",
            "`Continuous-duty generator` or `Variable-duty generator`",
        ),
        (Field::Material(Member::Gear), "wood", "hardness instead"),
        (
            Field::Material(Member::Gear),
            "tool steel",
            "hardness instead",
        ),
        (
            Field::Material(Member::Gear),
            "unobtainium",
            "not in the catalog",
        ),
        (Field::GearType, "planetary", "a kind of stage"),
        (Field::Planetary, "compound", "not covered"),
        (Field::Fixed, "none", "differentials are not covered"),
        (Field::OutputSpeed, "465..460", "lower speed"),
        (Field::OutputSpeed, "460..", "needs a number"),
        (Field::Teeth(Member::Pinion), "18.5", "fractional"),
        (Field::Teeth(Member::Pinion), "-18", "8 to 1000"),
        (Field::PressureAngle, "31", "14.5 to 30°"),
        (Field::OwnContact(Member::Gear), "140", "500 to"),
        (Field::Driven, "wood chiper", "did you mean `Wood chipper`"),
        (
            Field::Driven,
            "conveyor",
            "`Heavy-duty conveyor`, `Log conveyor` or `Screw conveyor`",
        ),
        (Field::Driver, "heavy", "uniform, light or moderate"),
        (
            Field::Material(Member::Gear),
            "4140 QOT 1000",
            "did you mean `4140 OQT 1000`",
        ),
    ];
    for (field, text, cause) in refusals {
        let message = read(field, text).unwrap_err();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn random_text_is_refused_or_reads_back_the_same() {
    let pieces = [
        "1", "0", "750", "2.5", ",", ".", " ", "/", "-", "..", "e", "E9", "±", "%", ":", "hp",
        "kW", "in", "rpm", "A", "Q", "m", "to", "°", "\"", "½", "é", "歯", "\u{1b}", "\u{a0}",
        "nan", "'", "min", "\n",
    ];
    let (mut random, mut accepted) = (Rng::with_seed(2), 0);
    let fields: Vec<Field> = Field::all()
        .filter(|field| field.spec().kind != Kind::Material)
        .collect();
    for _ in 0..30_000 {
        let field = if random.bool() {
            *random.choice(&fields).unwrap()
        } else {
            fields[random.usize(..3)]
        };
        let text: String = (0..random.usize(1..6))
            .map(|_| *random.choice(&pieces).unwrap())
            .collect();
        match read(field, &text) {
            Ok(value) => {
                accepted += 1;
                assert_eq!(
                    read(field, &value.written()),
                    Ok(value),
                    "{text:?} in {field:?}"
                );
            }
            Err(message) => assert!(!message.contains(char::is_control), "{message:?}"),
        }
    }
    assert!(accepted > 1000);
}
