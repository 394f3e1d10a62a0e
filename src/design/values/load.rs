//! A load as people know it: a power, a torque at either shaft, or a force at the teeth.

use super::number::quantity_in_range;
use crate::design::Field;
use crate::units::{Dim, Quantity, System, compact, text};

const OUTPUT_WORDS: [&str; 2] = ["output", "out"];
const PEAK_WORDS: &str = "peak stall stalls stalled starting start jam holding";
const IDLE_WORDS: [&str; 9] = [
    "at", "on", "the", "shaft", "input", "torque", "force", "teeth", "of",
];

fn is_among(words: &[&str], word: &str) -> bool {
    words.contains(&word.to_lowercase().as_str())
}

/// Whether the words call a load a peak, as in `12 N m at stall`.
pub fn names_a_peak(written: &str) -> bool {
    written.split_whitespace().any(|word| {
        PEAK_WORDS
            .split(' ')
            .any(|peak| peak.eq_ignore_ascii_case(word))
    })
}

/// `2.5 times` or `2.5x`, as a percentage.
fn multiple(amount: &str) -> Option<String> {
    let factor = ["times", "x", "×"]
        .into_iter()
        .find_map(|sign| amount.to_lowercase().strip_suffix(sign).map(String::from))?;
    Some(format!(
        "{} %",
        compact(
            100.0
                * Quantity::parse(&factor, &[Dim::Plain], System::Us)
                    .ok()?
                    .number,
            9
        )
    ))
}

/// `key` is the place of the file's key among the field's, which says what kind of load it must be.
/// Returns the load, and whether it is a torque at the output.
pub fn read(
    field: Field,
    written: &str,
    system: System,
    key: Option<usize>,
) -> Result<(Quantity, bool), String> {
    let tidy = text::tidy(written);
    let is_peak = field == Field::Peak;
    let is_label = |word: &str| {
        is_among(&OUTPUT_WORDS, word)
            || is_among(&IDLE_WORDS, word)
            || (is_peak && names_a_peak(word))
    };
    let says_output = tidy.split(' ').any(|word| is_among(&OUTPUT_WORDS, word));
    let amount: Vec<&str> = tidy.split(' ').filter(|word| !is_label(word)).collect();
    let amount = if amount.is_empty() {
        tidy.clone()
    } else {
        amount.join(" ")
    };
    let amount = multiple(&amount).filter(|_| is_peak).unwrap_or(amount);
    // A share is the same at either shaft, so any key of a peak takes one.
    let key = key.filter(|_| !(is_peak && amount.ends_with('%')));
    // A bare number is a power, unless the words say otherwise.
    let named = field
        .spec()
        .keys()
        .position(|key| tidy.split(' ').any(|word| is_among(&[key], word)));
    let says_force = tidy.split(' ').any(|word| is_among(&["force"], word));
    let implied = [(says_force, 3), (says_output, 2)]
        .into_iter()
        .find_map(|(said, key)| (said && !is_peak).then_some(key))
        .or(named);
    let key = key.or(implied.filter(|_| Quantity::suffix(&amount).is_empty()));
    let amount = quantity_in_range(&amount, field.spec().kind, system, key)?;
    let is_at_output = says_output || key.is_some_and(|key| field.path(key).contains("output"));
    Ok((amount, is_at_output && amount.unit.dim == Dim::Torque))
}
