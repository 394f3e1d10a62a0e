//! Reading a duty cycle: from cells, from a design file's keys, or from what a spreadsheet puts on the clipboard.

use super::number::quantity_in_range;
use super::step::{Cells, GivenStep};
use super::{Value, load};
use crate::design::fields::ranges::SPEEDS;
use crate::design::{Field, Kind};
use crate::units::{Dim, Quantity, System, compact, text};

pub const MOST_STEPS: usize = 50;
const SHARE: Kind = Kind::Number(&[(Dim::Share, 1e-6, 100.0)]);
const TIME: Kind = Kind::Number(&[(Dim::Hours, 1e-9, 2e6), (Dim::Share, 1e-12, 1.0)]);
/// Thirds, typed as 33.3 %, must add up.
const SHARE_SLACK: f64 = 0.005;

fn time(typed: &str, system: System) -> Result<Quantity, String> {
    let per_hour = match text::fold(Quantity::suffix(typed)).as_str() {
        "min" | "mins" | "minutes" => 60.0,
        "s" | "sec" | "seconds" => 3600.0,
        _ => return quantity_in_range(typed, TIME, system, None),
    };
    let count = quantity_in_range(
        typed.trim_end_matches(char::is_alphabetic),
        TIME,
        system,
        Some(0),
    )?
    .number;
    Ok(Quantity::rounded(Dim::Hours, count / per_hour, system, 9))
}

/// What a share is of, by the words after it or else by its key. With neither it is of the torque, as is usual in a spectrum.
fn is_of_power(words: &str, key: Option<usize>) -> Result<bool, String> {
    match text::fold(words)
        .trim_start_matches("of")
        .trim_start_matches("the")
    {
        "" => Ok(key.is_some_and(|key| GivenStep::KEYS[key].0 == "power")),
        "power" => Ok(true),
        "torque" | "force" | "load" => Ok(false),
        _ => Err(format!(
            "`{}` is not understood: a share is of the power or of the torque",
            text::excerpt(words.trim())
        )),
    }
}

/// `key` is the place of the load's key in a file, which says what kind of load it is.
pub fn step(cells: &Cells, key: Option<usize>, system: System) -> Result<GivenStep, String> {
    let [load, speed, duration] = cells.each_ref().map(|cell| text::tidy(cell));
    let is_zero = load.starts_with('0') && !load.contains(|c: char| ('1'..='9').contains(&c));
    if load.is_empty() || is_zero {
        return Err(
            "it has no load. Give one, or leave the step out: a rest does no damage".into(),
        );
    }
    if duration.is_empty() {
        return Err("it has no time. Give its hours, or its share of the life in %".into());
    }
    let (load, is_at_output, is_of_power) = match load.split_once('%') {
        Some((share, of)) => (
            quantity_in_range(&format!("{share}%"), SHARE, system, None)?,
            false,
            is_of_power(of, key)?,
        ),
        None => load::read(Field::Power, &load, system, key)
            .map(|(load, is_at_output)| (load, is_at_output, false))?,
    };
    let speed = (!speed.is_empty())
        .then(|| quantity_in_range(&speed, SPEEDS, system, None))
        .transpose()?;
    Ok(GivenStep {
        load,
        is_at_output,
        is_of_power,
        speed,
        time: time(&duration, system)?,
    })
}

/// What must hold of the steps together.
pub fn whole(steps: Vec<GivenStep>) -> Result<Value, String> {
    let Some(first) = steps.first().filter(|_| steps.len() <= MOST_STEPS) else {
        return Err(format!("give 1 to {MOST_STEPS} steps"));
    };
    if let Some(other) = steps
        .iter()
        .position(|step| step.time.unit.dim != first.time.unit.dim)
    {
        return Err(format!(
            "row {}: give every time in hours, or every one in %",
            other + 1
        ));
    }
    let mut total = 0.0;
    for (row, step) in (1..)
        .zip(&steps)
        .filter(|_| first.time.unit.dim == Dim::Share)
    {
        total += step.time.internal();
        if total > 1.0 + SHARE_SLACK || (row == steps.len() && total < 1.0 - SHARE_SLACK) {
            return Err(format!(
                "row {row}: the times come to {} % here, and must add up to 100 %",
                compact(100.0 * total, 4)
            ));
        }
    }
    Ok(Value::Cycle(steps.into()))
}

pub fn from_rows(rows: &[Cells], system: System) -> Result<Value, String> {
    let read = |(row, cells): (usize, &Cells)| {
        step(cells, None, system).map_err(|cause| format!("row {row}: {cause}"))
    };
    whole((1..).zip(rows).map(read).collect::<Result<_, _>>()?)
}

/// The column that a heading names, and what follows a bare number under it.
fn column(heading: &str) -> Option<(usize, String)> {
    let lower = heading.to_lowercase();
    let has = |words: &[&str]| words.iter().any(|word| lower.contains(word));
    let unit = heading
        .split(['(', '[', ','])
        .nth(1)
        .or(heading.split_once(' ').map(|(_, rest)| rest));
    let unit = unit
        .unwrap_or(heading)
        .trim_end_matches([')', ']', ' '])
        .trim_start()
        .trim_start_matches("in ");
    let is_unit_of = |dims: &[Dim]| Quantity::parse(&format!("1 {unit}"), dims, System::Us).is_ok();
    let is_load = is_unit_of(&[Dim::Power, Dim::Torque, Dim::Force]);
    let own = if lower.contains('%') { "%" } else { unit };
    Some(if has(&["speed", "rpm"]) || is_unit_of(&[Dim::Speed]) {
        // An output's speed would be taken for the input's, so it is left for the parser to refuse.
        (
            1,
            if has(&["out"]) {
                heading
            } else if is_unit_of(&[Dim::Speed]) {
                unit
            } else {
                ""
            }
            .into(),
        )
    } else if is_load || has(&["torque", "power", "load", "force"]) {
        let place = if has(&["out"]) { " at the output" } else { "" };
        let kind = ["torque", "force"]
            .into_iter()
            .find(|word| lower.contains(word))
            .unwrap_or("");
        (
            0,
            format!("{}{place}", if is_load || own == "%" { own } else { kind }),
        )
    } else if has(&["time", "hour", "dur", "share", "%"])
        || time(&format!("1 {unit}"), System::Us).is_ok()
    {
        (
            2,
            if time(&format!("1 {own}"), System::Us).is_ok() {
                own
            } else {
                ""
            }
            .into(),
        )
    } else {
        return None;
    })
}

/// Rows are parted by line ends or `|`, and cells by tabs, semicolons or commas. With no header, the columns are the
/// load, the speed if there are three, and the time.
pub fn rows(table: &str) -> Vec<Cells> {
    let separator = ['\t', ';']
        .into_iter()
        .find(|&mark| table.contains(mark))
        .unwrap_or(',');
    let split = |line: &str| {
        line.split(separator)
            .map(|cell| text::tidy(cell).trim_matches('"').to_owned())
            .collect::<Vec<String>>()
    };
    let mut lines = table
        .split(['\n', '\r', '|'])
        .map(split)
        .filter(|cells| cells.iter().any(|cell| !cell.is_empty()))
        .peekable();
    let headings = lines.next_if(|cells| !cells.iter().any(|cell| text::is_figure(cell)));
    let header: Option<Vec<_>> = headings
        .as_ref()
        .map(|cells| cells.iter().map(|cell| column(cell)).collect());
    let is_of_load = |heading: &&String| column(heading).is_some_and(|(column, _)| column == 0);
    let load_heading = headings.iter().flatten().find(is_of_load);
    let lists_power = load_heading.is_some_and(|heading| heading.to_lowercase().contains("power"));
    let row = |cells: Vec<String>| {
        let plain: &[usize] = if cells.len() == 2 {
            &[0, 2]
        } else {
            &[0, 1, 2]
        };
        let mut row = Cells::default();
        for (place, cell) in cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty())
        {
            // A cell too many joins the time, which then refuses it.
            let unnamed = (plain.get(place).copied().unwrap_or(2), String::new());
            let Some((column, unit)) = header
                .as_ref()
                .map_or(Some(unnamed), |header| header.get(place).cloned().flatten())
            else {
                continue;
            };
            let unit = if Quantity::suffix(cell).is_empty() {
                unit.as_str()
            } else {
                ""
            };
            let joined = if header.is_some() || row[column].is_empty() {
                String::new()
            } else {
                format!("{}; ", row[column])
            };
            if header.is_none() || row[column].is_empty() {
                row[column] = format!("{joined}{cell} {unit}").trim_end().into();
            }
        }
        if lists_power && row[0].ends_with('%') {
            row[0] += " power";
        }
        row
    };
    lines.map(row).collect()
}
