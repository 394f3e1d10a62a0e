//! What a report says of a planetary set as a whole. Each of its meshes follows, worked as a pair.

use super::report_content::{Step, Weight};
use crate::design::{Field, Value};
use crate::geometry::planetary::SetMember;
use crate::worksheet::listings::{self, Listing};
use crate::worksheet::{Row, SetSheet, Worksheet};

/// The gears, the shafts, and the steps of any cycle.
pub(super) fn tables(sheet: &SetSheet) -> Vec<Listing> {
    // The totals are left to the working, which gives their symbols and sources too.
    let [gears, shafts, _] = sheet.tables();
    let mut tables = vec![gears, shafts];
    let most_damaged = Worksheet::most_damaged(&sheet.meshes).unwrap_or(sheet.governing());
    tables.extend(listings::cycle::cycle_of(&sheet.set.design, most_damaged));
    tables
}

/// A field's choice or suggestion, as it is shown.
pub(super) fn field_text(sheet: &SetSheet, field: Field) -> Option<String> {
    let show = |value: Value| value.show(sheet.system, sheet.set.design.method());
    sheet.set.effective(field).map(show)
}

pub(super) fn drawing_notes(sheet: &SetSheet) -> Vec<(&'static str, Vec<String>)> {
    let [sun, planet, ring] = SetMember::THREE.map(|member| {
        let home = sheet.set.home(member);
        sheet.meshes[home.mesh].drawing_note(home.member)
    });
    let mut notes = if sun == planet && planet == ring {
        vec![("Sun, planet and ring", sun)]
    } else if sun == planet {
        vec![("Sun and planet", sun), ("Ring", ring)]
    } else if planet == ring {
        vec![("Sun", sun), ("Planet and ring", ring)]
    } else {
        vec![("Sun", sun), ("Planet", planet), ("Ring", ring)]
    };
    notes.retain(|(_, note)| !note.is_empty());
    notes
}

/// The set's own rows. Each one's note is its working.
pub(super) fn working(sheet: &SetSheet) -> (String, Vec<Step>) {
    let steps = sheet.rows.iter().map(|row| step(sheet, row));
    ("The whole set".into(), steps.collect())
}

fn step(sheet: &SetSheet, row: &Row) -> Step {
    Step {
        number: String::new(),
        name: row.name.into(),
        quantity: row.name.into(),
        pattern: String::new(),
        weight: Weight::Full,
        book: row.source,
        symbol: row.symbol(sheet.set.design.method()),
        formula: String::new(),
        numbers: String::new(),
        working: None,
        figure: row.figure(sheet.system),
        unit: row.unit(sheet.system),
        result: row.shown(sheet.system),
        origin: row.origin,
        source: row.source.into(),
        remark: sheet.remark(row),
    }
}
