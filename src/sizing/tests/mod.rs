mod coverage;
mod cycles;
mod files;
mod flats;
mod herringbone;
mod invariants;
mod iso;
pub mod iso_edges;
mod iso_trains;
mod keeping;
mod loads;
mod losses;
mod materials;
mod messages;
mod overall;
mod peaks;
pub mod plastic_properties;
mod plastic_remedies;
mod plastic_sizing;
mod practical;
mod practical_trains;
mod properties;
mod rims;
pub mod search;
mod shop;
mod slight_helix;
mod third_gear;
mod thrusts;
mod trains;
mod unloaded;
mod unused;

use super::*;
use crate::catalog::MATERIALS;
use crate::design::Kind;
use crate::design::{Design, Field, is_foreign};
use crate::geometry::{Member, Status};
use crate::rating::Method;
use crate::units::{Quantity, System, Word};
use crate::worksheet::Answer;
use fastrand::Rng;

pub const CHIPPER_DUTY: &str =
    "duty: {power: 3 hp, input_speed: 1750, output_speed: 460..465, driven: heavy}\n";

#[track_caller]
pub fn design(text: &str) -> Design {
    saved::read(text.as_bytes()).unwrap().design
}

#[track_caller]
pub fn set(design: &mut Design, field: Field, text: &str) {
    design.change(field, Some(design.parse(field, text).unwrap()));
}

fn log_uniform(random: &mut Rng, low: f64, high: f64) -> f64 {
    low * (high / low).powf(random.f64())
}

/// A plausible entry for any field.
fn plausible(random: &mut Rng, field: Field) -> String {
    let mut pick = |options: &[&str]| random.choice(options).unwrap().to_string();
    match (field, field.spec().kind) {
        (_, Kind::Word(words)) => pick(words),
        (_, Kind::Flag) => pick(&["yes", "no"]),
        (_, Kind::Machine) => pick(&["uniform", "light", "moderate"]),
        (_, Kind::Line | Kind::Lines) => pick(&[
            "007",
            "null",
            "a: b # c",
            "\"Zoë\" \\ *x &y",
            "- [x]",
            "1.10",
            "=1+1\n<b>歯車</b>",
        ]),
        (Field::Pitch, _) => pick(&[
            "Pd 2",
            "Pd 3.5",
            "Pd 12",
            "Pd 32",
            "m 1",
            "m 2.5",
            "m 7",
            "m 25",
            "m 3 transverse",
        ]),
        (Field::Helix, _) => pick(&["3", "12", "15", "30", "45"]),
        (Field::Gap, _) => pick(&["0 mm", "4 mm", "1 in"]),
        (Field::BoreHex(_), _) => pick(&["6 mm", "0.5 in", "2 in"]),
        (Field::PressureAngle, _) => pick(&["14.5", "20", "22.5", "25", "30"]),
        (Field::Life, _) => pick(&["1 h", "20000 h", "1e5 cycles", "500 cycles", "2e10 cycles"]),
        (Field::Reliability, _) => pick(&["0.5", "95 %", "0.995", "0.9999", "0.99999"]),
        (Field::Hardness(_), _) => {
            pick(&["150 HB", "200 HB", "300 HB", "360 HB", "450 HB", "55 HRC"])
        }
        (Field::Teeth(member), _) => random.u32([12..40, 40..200][member].clone()).to_string(),
        (Field::ThirdGear, _) => random.u32(18..90).to_string(),
        (Field::Grade(_) | Field::Mates(_), _) => random.u32(1..=2).to_string(),
        (Field::Shift(_), _) => format!("{:.2}", random.f64() - 0.3),
        (Field::Backlash, _) => format!("{:.2} mm", 0.3 * random.f64()),
        (Field::SpanTeeth(_), _) => random.u32(2..9).to_string(),
        (
            Field::Face
            | Field::Stroke
            | Field::PitchHeight
            | Field::Bore(_)
            | Field::Rim(_)
            | Field::Pin,
            _,
        ) => {
            format!("{:.3} in", log_uniform(random, 0.05, 45.0))
        }
        (Field::Centers | Field::GreatestCenters | Field::GreatestDiameter, _) => {
            format!("{} mm", random.u32(60..600))
        }
        (_, Kind::Quality) => format!("A{}", random.u32(2..=14)),
        (_, Kind::Material) => random.choice(&MATERIALS.rows).unwrap().name.clone(),
        (_, Kind::Number(&[(dim, low, high), ..])) => {
            Quantity::of(dim, low + (high - low) * random.f64(), System::Us).written()
        }
        _ => format!("{:.1}", log_uniform(random, 50.0, 4000.0)),
    }
}

/// A duty, and a handful of other choices. Not all of them can be rated.
pub fn random_design(random: &mut Rng) -> Design {
    let mut design = Design::default();
    set(
        &mut design,
        Field::Units,
        random.choice(System::WORDS).unwrap(),
    );
    set(
        &mut design,
        Field::Method,
        random.choice(Method::WORDS).unwrap(),
    );
    let speed = log_uniform(random, 30.0, 8000.0);
    let load = ["N m", "N m at the output", "kgf"]
        .get(random.usize(..8))
        .unwrap_or(&"kW");
    set(
        &mut design,
        Field::Power,
        &format!("{:.4} {load}", log_uniform(random, 0.05, 500.0)),
    );
    set(&mut design, Field::InputSpeed, &format!("{speed:.0}"));
    set(
        &mut design,
        Field::OutputSpeed,
        &format!("{:.2}", speed / log_uniform(random, 0.3, 8.0)),
    );
    match random.u8(..12) {
        0 | 1 => set(
            &mut design,
            Field::Peak,
            random
                .choice(["250 %", "40 N m", "900 N m at the output", "3 kN"])
                .unwrap(),
        ),
        2 => {
            set(
                &mut design,
                Field::Peak,
                &format!("{:.2} N m", log_uniform(random, 0.1, 1000.0)),
            );
            design.change(Field::Power, None);
        }
        3 => set(
            &mut design,
            Field::Cycle,
            random
                .choice([
                    "150 %; 5 % | 100 %; 95 %",
                    "80 %; 900; 4000 h | 200 %; 100; 3 h | 20 %; 2500; 9000 h",
                ])
                .unwrap(),
        ),
        _ => {}
    }
    if random.u8(..5) == 0 {
        set(&mut design, Field::Helix, &plausible(random, Field::Helix));
        if random.u8(..3) == 0 {
            set(&mut design, Field::Herringbone, "yes");
            set(&mut design, Field::Gap, &plausible(random, Field::Gap));
        }
    }
    match random.u8(..12) {
        0 => set(&mut design, Field::GearType, "ring"),
        1 => {
            set(
                &mut design,
                Field::OutputSpeed,
                &format!("{:.3} m/s", log_uniform(random, 0.05, 5.0)),
            );
            set(
                &mut design,
                Field::Reversing,
                random.choice(["yes", "no"]).unwrap(),
            );
            design.change(
                *random
                    .choice(&[
                        Field::InputSpeed,
                        Field::InputSpeed,
                        Field::OutputSpeed,
                        Field::Notes,
                    ])
                    .unwrap(),
                None,
            );
            set(&mut design, Field::GearType, "rack");
        }
        _ => {}
    }
    choose_at_random(&mut design, random);
    design
}

/// Sets a handful of the fields that are no part of the duty, and now and then an override.
fn choose_at_random(design: &mut Design, random: &mut Rng) {
    let is_free = |field: &Field| {
        field.spec().section() != "duty"
            && !field.is_of_a_set()
            && !is_foreign(*field, design.gear_type())
            && !matches!(
                field,
                Field::GearType
                    | Field::NotRead
                    | Field::Planetary
                    | Field::Stages
                    | Field::InLine
                    | Field::TipDiameter(_)
                    | Field::Thickness(_)
            )
    };
    // A random limit on length would send most trains to the slow search. `overall` tests that limit.
    let fields: Vec<Field> = Field::all()
        .filter(|&field| field != Field::GreatestLength)
        .filter(is_free)
        .chain([Field::Driver, Field::Driven])
        .collect();
    let overrides: Vec<Field> = Method::ALL
        .iter()
        .flat_map(|&method| Field::overrides(method))
        .collect();
    for _ in 0..random.usize(..12) {
        let pool = if random.u8(..8) == 0 {
            &overrides
        } else {
            &fields
        };
        let field = *random.choice(pool).unwrap();
        set(design, field, &plausible(random, field));
    }
}

/// As `random_design`, but it may also be a train, a pair with no load, or one gear alone.
pub fn random_of_any_kind(random: &mut Rng) -> Design {
    let mut design = random_design(random);
    match random.u8(..10) {
        0 | 1 if !design.is_rack() => {
            let stages = random.u32(2..=3);
            set(&mut design, Field::Stages, &stages.to_string());
            let ratio = log_uniform(random, 2.0, 5.0).powi(stages as i32);
            set(&mut design, Field::OutputSpeed, &format!("{ratio:.0}:1"));
            if stages == 2 && random.u8(..4) == 0 {
                set(&mut design, Field::InLine, "yes");
            }
        }
        2 | 3 => {
            for field in Field::LOADS {
                design.change(field, None);
            }
            for field in [Field::Pitch, Field::Teeth(Member::Pinion)] {
                set(&mut design, field, &plausible(random, field));
            }
            if random.u8(..4) == 0 {
                design.change(Field::OutputSpeed, None);
            }
        }
        _ => {}
    }
    design
}

/// `count` designs of any kind that can be solved.
pub fn random_answers(seed: u64, count: usize) -> impl Iterator<Item = Answer> {
    let mut random = Rng::with_seed(seed);
    let designs = std::iter::repeat_with(move || random_of_any_kind(&mut random));
    designs
        .filter_map(|design| Answer::of(&design).ok())
        .take(count)
}

/// `count` random designs that can be rated.
pub fn random_solved(seed: u64, count: usize) -> impl Iterator<Item = (Design, Rated)> {
    let mut random = Rng::with_seed(seed);
    let designs = std::iter::repeat_with(move || random_design(&mut random));
    designs
        .filter_map(|design| solve_loaded(&design).ok().map(|solved| (design, solved)))
        .take(count)
}

#[track_caller]
pub fn answer(text: &str) -> Answer {
    Answer::of(&design(text)).unwrap()
}

/// The status of a check, if the design has it.
#[track_caller]
pub fn status(text: &str, id: &str) -> Option<Status> {
    let findings = answer(text).findings();
    let finding = findings.iter().find(|finding| finding.id == id)?;
    Some(finding.status)
}
