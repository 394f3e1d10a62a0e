//! Which suggestions a change has moved, in a sentence.

use super::{Origin, Worksheet, extent_title, teeth_text};
use crate::design::{Field, pitch_label};
use crate::geometry::{Gears, Member};
use crate::units::{Dim, compact, text};

/// `None` if none of those that decide the gears has moved.
pub fn moves(before: &Worksheet, after: &Worksheet) -> Option<String> {
    let (old, new) = (before.gears(), after.gears());
    let follows = |field: Field| {
        after.design.origin(field) == Origin::Suggested
            && before.design.origin(field) == Origin::Suggested
    };
    let mut moved: Vec<String> = Vec::new();
    let mut note = |name: &str, from: String, to: String| {
        if from != to {
            moved.push(format!("{name} {from} → {to}"));
        }
    };
    if follows(Field::Pitch) {
        note("pitch", pitch_label(old.pitch), pitch_label(new.pitch));
    }
    if Member::BOTH
        .into_iter()
        .any(|member| follows(Field::Teeth(member)))
        && old.wheels().len() == new.wheels().len()
    {
        note("teeth", teeth_text(&old), teeth_text(&new));
    }
    let is_resized = !moved.is_empty();
    let mut note = |name: &str, [from, to]: [Option<String>; 2]| {
        moved.extend(
            from.zip(to)
                .filter(|(from, to)| from != to)
                .map(|(from, to)| format!("{name} {from} → {to}")),
        );
    };
    let length = |inches: f64| compact(after.system.number(Dim::Length, inches), 4);
    let with_unit = |[from, to]: [Option<f64>; 2]| {
        let unit = if from.map(length) == to.map(length) {
            ""
        } else {
            Dim::Length.unit(after.system).symbol
        };
        [
            from.map(length),
            to.map(|to| format!("{} {unit}", length(to)).trim_end().into()),
        ]
    };
    if is_resized {
        let extent = |gears: Gears| {
            Some(
                gears.pitch.inches(
                    gears
                        .meshed
                        .filter(|_| old.gear_type() == new.gear_type())?
                        .mesh
                        .extent(),
                ),
            )
        };
        note(
            &extent_title(&after.design).to_lowercase(),
            with_unit([old, new].map(extent)),
        );
    } else if follows(Field::Face) && old.pitch == new.pitch {
        note("face", with_unit([Some(old.face), Some(new.face)]));
    }
    let shown = |field: Field| {
        [before, after].map(|sheet| sheet.rated().and_then(|_| sheet.field_text(field)))
    };
    if follows(Field::Material(Member::Pinion)) {
        note("steel", shown(Field::Material(Member::Pinion)));
    }
    if follows(Field::Quality) && after.design.uses(Field::Quality) {
        note(
            "quality",
            [before, after]
                .map(|sheet| Some(after.method().quality_name(sheet.rated()?.drive.quality))),
        );
    }
    let first = moved.first()?.split(' ').next()?;
    let strength = |sheet: &Worksheet| sheet.rated().map(|rated| rated.drive.metals[0].sac());
    let why = match first {
        "pitch" if after.design.is_chosen(Field::Centers) => "To fit the centres",
        "pitch" if new.pitch.module() < old.pitch.module() => "Since smaller teeth will do",
        "pitch"
            if !follows(Field::Material(Member::Pinion)) && strength(after) < strength(before) =>
        {
            "To carry the load in this material"
        }
        "teeth" => "To give the output speed",
        "steel" if strength(after) < strength(before) => "Since a softer one will do",
        "quality" => "To suit the speed",
        _ => "To carry the load",
    };
    Some(format!("{why}: {}.", text::list(&moved, "and")))
}
