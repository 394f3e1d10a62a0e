//! What a measured gear may be, as a table whose rows are designs.

use super::{Column, ListRow, Listing};
use crate::design::{Change, Design, Field, Value, pitch_label};
use crate::geometry::identify::{Candidate, Measured, Settling, identify, settling};
use crate::geometry::{Member, ToothSystem};
use crate::sizing::solve;
use crate::units::{Dim, MM_PER_INCH, System, text};

const MOST_LISTED: usize = 8;
const PINION: Member = Member::Pinion;

/// The units that a length was typed in: those of the caliper.
pub fn units_of_measurement(typed: &str, usual: System) -> System {
    let unit = typed.trim().to_lowercase();
    match unit
        .rsplit(|c: char| c.is_ascii_digit() || c == '.')
        .next()
        .map(str::trim)
    {
        None | Some("") => usual,
        Some("mm" | "cm" | "m") => System::Si,
        Some(_) => System::Us,
    }
}

/// A bare length is in the design's units, and a span is typed as `3=15.3 mm`.
fn read(base: &Design, teeth: &str, outside: &str, spans: &[&str]) -> Result<Measured, String> {
    let number = |what: &str, field: Field, typed: &str| {
        let value = base
            .parse(field, typed.trim())
            .map_err(|cause| format!("{what}: {cause}"))?;
        base.with(&[(field, Some(value))])
            .number(field)
            .ok_or(format!("{what}: give a number"))
    };
    let length = |what: &str, typed: &str| {
        number(what, Field::TipDiameter(PINION), typed).map(|inches| inches * MM_PER_INCH)
    };
    let (teeth, outside) = (
        number("teeth", Field::Teeth(PINION), teeth)? as u32,
        length("outside diameter", outside)?,
    );
    let span = |typed: &&str| {
        let unlike = || {
            format!(
                "a span is the teeth spanned and the length, as 3=15.3mm, not `{}`",
                text::excerpt(typed)
            )
        };
        let (count, over) = typed.split_once('=').ok_or_else(unlike)?;
        let (count, over) = (
            number("teeth spanned", Field::SpanTeeth(PINION), count)? as u32,
            length("span", over)?,
        );
        if 2 * count > teeth || over >= outside {
            return Err(format!(
                "the span `{}` is too long for this gear",
                text::excerpt(typed.trim())
            ));
        }
        Ok((count, over))
    };
    Ok(Measured {
        teeth,
        outside,
        spans: spans.iter().map(span).collect::<Result<_, String>>()?,
    })
}

fn name(candidate: &Candidate) -> String {
    let stub = if candidate.system == ToothSystem::Stub {
        " stub"
    } else {
        ""
    };
    format!(
        "{}, {}°{stub}",
        pitch_label(candidate.pitch),
        candidate.pressure_angle
    )
}

fn changes(base: &Design, candidate: &Candidate) -> Option<Vec<Change>> {
    let shift = candidate.tooth.shift;
    let typed = [
        (Field::Pitch, pitch_label(candidate.pitch)),
        (Field::Teeth(PINION), candidate.tooth.count.to_string()),
        (Field::PressureAngle, candidate.pressure_angle.to_string()),
        (Field::Shift(PINION), shift.to_string()),
    ];
    let parsed = typed.map(|(field, typed)| Some((field, Some(base.parse(field, &typed).ok()?))));
    let words = [
        (Field::Units, Value::word(base.units())),
        (Field::ToothSystem, Value::word(candidate.system)),
    ];
    words
        .map(|(field, word)| Some((field, Some(word))))
        .into_iter()
        .chain(parsed)
        .collect()
}

fn advice(settling: Settling, both: [&Candidate; 2], system: System) -> String {
    let readings = |lengths: [f64; 2]| {
        let [first, second] = lengths.map(|length| system.show(Dim::Length, length / MM_PER_INCH));
        format!(
            "about {first} means {}, and {second} means {}.",
            name(both[0]),
            name(both[1])
        )
    };
    match settling {
        Settling::SpanStep(teeth, steps) => {
            format!(
                "To settle it, measure the spans over {teeth} and {} teeth. A difference of {}",
                teeth + 1,
                readings(steps)
            )
        }
        Settling::Span(teeth, spans) => {
            format!(
                "To settle it, measure the span over {teeth} teeth: {}",
                readings(spans)
            )
        }
        Settling::Root(roots) => format!(
            "To settle it, measure the root diameter: {}",
            readings(roots)
        ),
        Settling::Nothing => {
            "A caliper cannot tell the first two apart. Measure the mate, or use a tooth gauge."
                .into()
        }
    }
}

/// Each row's changes make a design of `base`, which gives the units.
pub fn identified(
    base: &Design,
    teeth: &str,
    outside: &str,
    spans: &[&str],
) -> Result<Listing, String> {
    let (measured, system) = (read(base, teeth, outside, spans)?, base.units());
    let mut candidates = identify(&measured);
    candidates.retain(|candidate| {
        changes(base, candidate).is_some_and(|changes| solve(&base.with(&changes)).is_ok())
    });
    candidates.truncate(MOST_LISTED);
    let miss = |mm: f64| {
        format!(
            "{:+.*}",
            system.pick(4, 2),
            system.number(Dim::Length, mm / MM_PER_INCH)
        )
    };
    let row = |candidate: &Candidate| {
        let spans: Vec<String> = measured
            .spans
            .iter()
            .map(|&(teeth, length)| miss(length - candidate.span(teeth)))
            .collect();
        let fit = match (candidate.misfit / (1 + spans.len()) as f64).sqrt() {
            ..1.5 => "good",
            ..2.5 => "fair",
            _ => "poor",
        };
        let outside = miss(measured.outside - candidate.outside())
            + if candidate.is_across_tips { "*" } else { "" };
        let spans = if spans.is_empty() {
            "-".into()
        } else {
            spans.join(" ")
        };
        let cells = [
            name(candidate),
            candidate.tooth.shift.to_string(),
            fit.into(),
            outside,
            spans,
        ];
        ListRow::new(cells, changes(base, candidate).unwrap_or_default())
    };
    let columns = [
        Column::words("Teeth"),
        Column::numbers("Shift"),
        Column::words("Fit"),
        Column::numbers("Outside"),
        Column::numbers("Spans"),
    ];
    let mut listing = Listing::new(
        "What the gear may be, likeliest first",
        columns,
        candidates.iter().map(row),
    );
    if candidates.is_empty() {
        return Ok(listing.noting(
            "No standard spur gear fits. Check the count of teeth and the units; a helical gear will not fit.",
        ));
    }
    listing.notes.extend(
        settling(&measured, &candidates)
            .map(|settling| advice(settling, [&candidates[0], &candidates[1]], system)),
    );
    let unit = system.pick("inches", "mm");
    listing.notes.push(format!(
        "Outside and spans are what you measured less what is expected, in {unit}. The order and the fit are estimates."
    ));
    if candidates.iter().any(|candidate| candidate.is_across_tips) {
        listing
            .notes
            .push("* If read from tip to tip, which is under the diameter on an odd count.".into());
    }
    Ok(listing)
}
