//! The one parser behind both the wizard's fields and design files.

use super::number::quantity_in_range;
use super::value::TRANSVERSE_KEYS;
use super::word::{machine, read_word};
use super::{OutputSpeed, Value, load, quality, schedule};
use crate::catalog::MATERIALS;
use crate::design::fields::ranges::{LINEAR_SPEEDS, USUAL_HELIX};
use crate::design::table::cycle_in_one_value;
use crate::design::{Field, Kind};
use crate::geometry::Pitch;
use crate::units::{Dim, Quantity, System, Unit, text};
use std::f64::consts::PI;

const UNCOVERED_GEARS: [&str; 8] = [
    "bevel",
    "miter",
    "mitre",
    "hypoid",
    "worm",
    "planet",
    "epicyclic",
    "crossed",
];
pub const NOT_COVERED: &str = "bevel, worm and planetary gears are not covered: only spur and helical gears on parallel shafts, rings and racks";
const LONGEST_LINE: usize = 200;
const LONGEST_NOTES: usize = 64 * 1024;

pub fn is_not_covered(written: &str) -> bool {
    written.split(' ').any(|word| {
        UNCOVERED_GEARS
            .iter()
            .any(|kind| text::fold(word).starts_with(kind))
    })
}

/// `alternative` holds a field of several dimensions to one of them, as its key in a file does.
pub fn parse(
    field: Field,
    written: &str,
    system: System,
    alternative: Option<usize>,
) -> Result<Value, String> {
    let kind = field.spec().kind;
    match kind {
        Kind::Line | Kind::Lines => {
            let (clean, longest) = match kind {
                Kind::Line => (text::printable(written), LONGEST_LINE),
                _ => (text::printable_lines(written), LONGEST_NOTES),
            };
            let fits = clean.chars().count() <= longest;
            fits.then(|| Value::Text(clean.trim().into())).ok_or(format!("too long: the limit is {longest} characters"))
        }
        Kind::Number(_)
            if field == Field::Pitch
                && (alternative >= Some(TRANSVERSE_KEYS) || written.to_lowercase().contains("transverse")) =>
        {
            let size = written.to_lowercase().replace("transverse", "");
            let size = parse(field, &size, system, alternative.map(|key| key % TRANSVERSE_KEYS))?;
            Ok(size.as_pitch().map_or(size, Value::Transverse))
        }
        Kind::Number(_) if field == Field::Helix && ["helical", "yes"].contains(&text::fold(written).as_str()) => {
            Ok(Value::number(Dim::Angle, USUAL_HELIX))
        }
        Kind::Number(_) if field == Field::Pitch && is_circular(written, alternative) => {
            let pitch = Value::pitch(circular_pitch(written, system)?);
            parse(field, &pitch.written(), system, None)
                .map_err(|_| format!("`{}` is outside the limits of a circular pitch", text::excerpt(written)))
        }
        Kind::Number(_) if matches!(field, Field::Power | Field::Peak) => {
            let (amount, is_at_output) = load::read(field, written, system, alternative)?;
            Ok(if is_at_output { Value::AtOutput(amount) } else { Value::Quantity(amount) })
        }
        Kind::Number(_) if field == Field::Life => match schedule::read(written) {
            Some(schedule) => {
                let hours = Quantity::rounded(Dim::Hours, schedule?.hours, system, 9);
                quantity_in_range(&hours.written(), kind, system, None).map(Value::Quantity)
            }
            None => quantity_in_range(written, kind, system, None).map(Value::Quantity),
        },
        Kind::Number(_) if field == Field::Pitch && Quantity::suffix(written.trim()).is_empty() => {
            quantity_in_range(written, kind, system, alternative.or(Some(system.pick(0, 1)))).map(Value::Quantity)
        }
        // No reliability or efficiency is as high as 50, so such a number is a percentage.
        Kind::Number(_) if matches!(field, Field::Reliability | Field::Efficiency) => {
            quantity_in_range(written, kind, system, None)
                .or_else(|error| quantity_in_range(&format!("{written} %"), kind, system, None).map_err(|_| error))
                .map(Value::Quantity)
        }
        Kind::Number(_) => quantity_in_range(written, kind, system, alternative).map(Value::Quantity),
        Kind::Cycle => cycle_in_one_value(written, system),
        Kind::OutputSpeed if Unit::find(Dim::Velocity, Quantity::suffix(written.trim())).is_some() => {
            quantity_in_range(written, LINEAR_SPEEDS, system, None).map(Value::Quantity)
        }
        Kind::Word(_) if field == Field::GearType && is_not_covered(written) => Err(NOT_COVERED.into()),
        Kind::OutputSpeed => OutputSpeed::parse(written).map(Value::Speed),
        Kind::Word(words) => read_word(written, words).map(Value::Word),
        Kind::Flag => match text::fold(written).as_str() {
            "true" | "yes" | "y" | "on" => Ok(Value::Flag(true)),
            "false" | "no" | "n" | "off" => Ok(Value::Flag(false)),
            _ => Err(format!("`{}` is neither yes nor no", text::excerpt(written))),
        },
        Kind::Machine => machine(field, written).map(Value::Word),
        Kind::Quality => quality::read(written)
            .map(|(quality, class)| class.map_or(Value::Quality(quality), |class| Value::Class(quality, class))),
        Kind::Material => MATERIALS.find(written).map(Value::Material).ok_or_else(|| {
            let hint = text::did_you_mean(written, MATERIALS.rows.iter().map(|row| &row.name));
            let otherwise = ". Give a steel's hardness instead, as 300 HB, or your own material's bending allowable";
            format!(
                "`{}` is not in the catalog{}",
                text::excerpt(written),
                if hint.is_empty() { otherwise } else { &hint }
            )
        }),
    }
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
fn circular_pitch(written: &str, system: System) -> Result<Pitch, String> {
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
