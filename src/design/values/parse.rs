//! The one parser behind both the wizard's fields and design files.

use super::error::ValueError;
use super::number::quantity_in_range;
use super::value::TRANSVERSE_KEYS;
use super::word::{machine, read_word};
use super::{OutputSpeed, Value, load, quality, schedule};
use crate::catalog::{MATERIALS, other_plastics};
use crate::design::MemberField;
use crate::design::fields::ranges::{LINEAR_SPEEDS, USUAL_HELIX};
use crate::design::table::cycle_in_one_value;
use crate::design::{Field, Kind};
use crate::geometry::Member;
use crate::geometry::Pitch;
use crate::geometry::planetary::SetMember;
use crate::units::{Dim, Quantity, System, Unit, text};
use std::f64::consts::PI;

const UNCOVERED_GEARS: [&str; 12] = [
    "bevel",
    "miter",
    "mitre",
    "hypoid",
    "worm",
    "crossed",
    "differential",
    "wolfrom",
    "ravigneaux",
    "cycloidal",
    "harmonic",
    "splitring",
];
/// Before the word for a planet, they name a set whose planets have two gears. A compound train of pairs is covered.
const UNCOVERED_PLANETS: [&str; 3] = ["compound", "stepped", "double"];
const SET_WORDS: [&str; 2] = ["planet", "epicyclic"];
const INSTEAD_OF_A_MATERIAL: &str =
    ". Give a steel's hardness instead, as 300 HB, or your own material's bending allowable";
const LONGEST_LINE: usize = 200;
const LONGEST_NOTES: usize = 64 * 1024;

fn starts_with_any(word: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| word.starts_with(start))
}

pub fn is_not_covered(written: &str) -> bool {
    let words: Vec<String> = written.split(' ').map(text::fold).collect();
    let is_compound = |pair: &[String]| {
        UNCOVERED_PLANETS.contains(&pair[0].as_str()) && starts_with_any(&pair[1], &SET_WORDS)
    };
    words
        .iter()
        .any(|word| starts_with_any(word, &UNCOVERED_GEARS))
        || words.windows(2).any(is_compound)
}

/// Whether a value asks for gears that are left out. A set with no member fixed is a differential.
fn asks_for_uncovered(field: Field, written: &str) -> bool {
    let word = text::fold(written);
    match field {
        Field::GearType => is_not_covered(written),
        Field::Planetary => is_not_covered(written) || UNCOVERED_PLANETS.contains(&word.as_str()),
        Field::Fixed => {
            is_not_covered(written) || ["none", "no", "nothing", "false"].contains(&word.as_str())
        }
        Field::OfSet(SetMember::Planet, MemberField::Teeth) => written.contains(['/', '+', ':']),
        _ => false,
    }
}

/// The 220 of "ISO VG 220".
fn without_grade(written: &str) -> &str {
    let mut rest = written.trim_start();
    for word in ["iso", "vg"] {
        if let Some((start, after)) = rest.split_at_checked(word.len())
            && start.eq_ignore_ascii_case(word)
        {
            rest = after.trim_start();
        }
    }
    rest
}

/// `alternative` holds a field of several dimensions to one of them, as its key in a file does.
pub fn parse(
    field: Field,
    written: &str,
    system: System,
    alternative: Option<usize>,
) -> Result<Value, ValueError> {
    if asks_for_uncovered(field, written) {
        return Err(ValueError::GearNotCovered);
    }
    if field == Field::GearType && starts_with_any(&text::fold(written), &SET_WORDS) {
        return Err(ValueError::SetIsNoGearType);
    }
    if let Field::OfSet(_, of_member) = field {
        return parse(of_member.of(Member::Pinion), written, system, alternative);
    }
    match field.spec().kind {
        Kind::Line => free_text(&text::printable(written), LONGEST_LINE),
        Kind::Lines => free_text(&text::printable_lines(written), LONGEST_NOTES),
        Kind::Number(_) if field == Field::Oil => {
            number(field, without_grade(written), system, alternative)
        }
        Kind::Number(_) => number(field, written, system, alternative),
        Kind::Cycle => cycle_in_one_value(written, system),
        Kind::OutputSpeed => output_speed(written, system),

        Kind::Word(words) => read_word(written, words).map(Value::Word),
        Kind::Flag => flag(written),
        Kind::Machine => machine(field, written).map(Value::Word),
        Kind::Quality => match quality::read(written)? {
            (quality, Some(class)) => Ok(Value::Class(quality, class)),
            (quality, None) => Ok(Value::Quality(quality)),
        },
        Kind::Material => material(written),
    }
}

fn free_text(printable: &str, longest: usize) -> Result<Value, ValueError> {
    if printable.chars().count() > longest {
        return Err(ValueError::TooLong { longest });
    }
    Ok(Value::Text(printable.trim().into()))
}

fn number(
    field: Field,
    written: &str,
    system: System,
    alternative: Option<usize>,
) -> Result<Value, ValueError> {
    let in_range = |written: &str, alternative| {
        quantity_in_range(written, field.spec().kind, system, alternative).map(Value::Quantity)
    };
    match field {
        Field::Pitch => pitch(written, system, alternative),
        Field::Helix if ["helical", "yes"].contains(&text::fold(written).as_str()) => {
            Ok(Value::number(Dim::Angle, USUAL_HELIX))
        }
        Field::Power | Field::Peak => {
            let (amount, is_at_output) = load::read(field, written, system, alternative)?;
            Ok(if is_at_output {
                Value::AtOutput(amount)
            } else {
                Value::Quantity(amount)
            })
        }
        Field::Life => match schedule::read(written) {
            Some(schedule) => {
                let hours = Quantity::rounded(Dim::Hours, schedule?.hours, system, 9);
                in_range(&hours.written(), None)
            }
            None => in_range(written, None),
        },
        // No reliability or efficiency is as high as 50, so such a number is a percentage.
        Field::Reliability | Field::Efficiency => match in_range(written, None) {
            Ok(share) => Ok(share),
            Err(as_written) => in_range(&format!("{written} %"), None).or(Err(as_written)),
        },
        _ => in_range(written, alternative),
    }
}

fn pitch(
    written: &str,
    system: System,
    mut alternative: Option<usize>,
) -> Result<Value, ValueError> {
    let lower = written.to_lowercase();
    if alternative >= Some(TRANSVERSE_KEYS) || lower.contains("transverse") {
        let normal_key = alternative.map(|key| key % TRANSVERSE_KEYS);
        let size = pitch(&lower.replace("transverse", ""), system, normal_key)?;
        return Ok(size.as_pitch().map_or(size, Value::Transverse));
    }
    if is_circular(written, alternative) {
        let converted = Value::pitch(circular_pitch(written, system)?);
        return pitch(&converted.written(), system, None).map_err(|_| {
            ValueError::CircularPitchOutsideLimits {
                typed: text::excerpt(written),
            }
        });
    }
    // A bare number is a diametral pitch in US units, and a module in SI.
    if alternative.is_none() && Quantity::suffix(written.trim()).is_empty() {
        alternative = Some(system.pick(0, 1));
    }
    quantity_in_range(written, Field::Pitch.spec().kind, system, alternative).map(Value::Quantity)
}

/// A rack's speed along its length, or else a shaft's.
fn output_speed(written: &str, system: System) -> Result<Value, ValueError> {
    if Unit::find(Dim::Velocity, Quantity::suffix(written.trim())).is_some() {
        return quantity_in_range(written, LINEAR_SPEEDS, system, None).map(Value::Quantity);
    }
    OutputSpeed::parse(written).map(Value::Speed)
}

fn flag(written: &str) -> Result<Value, ValueError> {
    match text::fold(written).as_str() {
        "true" | "yes" | "y" | "on" => Ok(Value::Flag(true)),
        "false" | "no" | "n" | "off" => Ok(Value::Flag(false)),
        _ => Err(ValueError::NotAFlag {
            typed: text::excerpt(written),
        }),
    }
}

fn material(written: &str) -> Result<Value, ValueError> {
    if let Some(row) = MATERIALS.find(written) {
        return Ok(Value::Material(row));
    }
    if other_plastics::is_named(written) {
        let hint = match other_plastics::printed_namesake(written) {
            Some(row) => format!(". For a print, give `{}`", row.name),
            None => String::new(),
        };
        return Err(ValueError::OtherPlastic {
            typed: text::excerpt(written),
            hint,
        });
    }
    let mut hint = text::did_you_mean(written, MATERIALS.rows.iter().map(|row| &row.name));
    if hint.is_empty() {
        hint = INSTEAD_OF_A_MATERIAL.into();
    }
    Err(ValueError::UnknownMaterial {
        typed: text::excerpt(written),
        hint,
    })
}

const CIRCULAR_MARKS: [&str; 3] = ["circular pitch", "circular", "cp"];

/// By its key, by its mark, or by being in inches, which a module never is.
fn is_circular(written: &str, alternative: Option<usize>) -> bool {
    let typed = text::tidy(written).to_lowercase();
    let is_inches = Quantity::parse(&typed, &[Dim::Length], System::Si)
        .is_ok_and(|length| length.unit.symbol == "in");
    alternative.map_or(
        is_inches || CIRCULAR_MARKS.iter().any(|mark| typed.contains(mark)),
        |key| key == 2,
    )
}

/// p = π m = π / Pd. One in inches is kept as a diametral pitch, and any other as a module.
fn circular_pitch(written: &str, system: System) -> Result<Pitch, ValueError> {
    let length = CIRCULAR_MARKS
        .iter()
        .fold(written.to_lowercase(), |text, mark| text.replace(mark, ""));
    let length = Quantity::parse(
        length.trim_start_matches([' ', '=']),
        &[Dim::Length],
        system,
    )?;
    let module = System::Si.number(Dim::Length, length.internal()) / PI;
    Ok(if length.unit.symbol == "in" {
        Pitch::Diametral(PI / length.number)
    } else {
        Pitch::Module(module)
    })
}
