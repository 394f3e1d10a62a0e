//! The ways to lay out one duty: how many stages, of which kind, and whether their shafts are in line.

use super::effects::outlook_of_stages;
use super::{Column, ListRow, Listing};
use crate::design::{Change, Design, Field, Value};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::sizing::{freeing_choice, freeing_one};
use crate::units::{Dim, compact};
use crate::worksheet::Answer;

const OF_PAIRS: [&str; 3] = ["One pair", "Two stages", "Three stages"];
const BESIDE_SETS: [&str; 3] = ["One pair", "Two pairs", "Three pairs"];
const OF_SETS: [&str; 3] = ["One planetary set", "Two sets", "Three sets"];
const BESIDE_PAIRS: [&str; 3] = ["Planetary", "Planetary, two sets", "Planetary, three sets"];

/// What each count of stages comes to, with the other kind of stage beside them. Or else shafts in line, and not.
pub fn arrangements(design: &Design, field: Field) -> Listing {
    let mut rows = Vec::new();
    if field == Field::InLine {
        for (name, flag) in [("no", false), ("yes", true)] {
            rows.push(row(design, name, vec![(field, Some(Value::Flag(flag)))]));
        }
    } else if design.is_planetary() {
        rows.extend(counts(design, OF_SETS, &[]));
        rows.extend(counts(design, BESIDE_SETS, &to_pairs(design)));
    } else {
        rows.extend(counts(design, OF_PAIRS, &[]));
        rows.extend(planetary_row(design));
    }
    let columns = [
        Column::words(""),
        Column::numbers("Largest gear"),
        Column::numbers("Mass"),
    ];
    Listing::new(&field.label(), columns, rows)
}

fn counts(design: &Design, names: [&str; 3], first: &[Change]) -> Vec<ListRow> {
    let mut rows = Vec::new();
    for (count, name) in (1..).zip(names) {
        let stages = Value::number(Dim::Count, f64::from(count));
        let changes = [first, &[(Field::Stages, Some(stages))]].concat();
        rows.push(row(design, name, changes));
    }
    rows
}

/// In as many stages as the ratio needs. A rack has none.
fn planetary_row(design: &Design) -> Option<ListRow> {
    if design.is_rack() {
        return None;
    }
    let mut changes = freeing_sizes(design);
    for field in [Field::InLine, Field::GearType, Field::ThirdGear] {
        changes.extend(freeing_choice(design, field));
    }
    changes.push((Field::Stages, None));
    changes.push((Field::Planetary, Some(Value::Flag(true))));
    for (member, in_set) in [
        (Member::Pinion, SetMember::Sun),
        (Member::Gear, SetMember::Planet),
        (Member::Gear, SetMember::Ring),
    ] {
        let of_set = Design::free_material_in_set(in_set);
        changes.extend(carried(design, &Design::free_material(member), &of_set));
    }
    let name = BESIDE_PAIRS.get(design.with(&changes).stage_count() - 1)?;
    Some(ListRow {
        detail: "The same duty on planets in a ring. The mass leaves out the carrier.".into(),
        ..row(design, name, changes)
    })
}

fn to_pairs(design: &Design) -> Vec<Change> {
    let mut changes = freeing_sizes(design);
    changes.push((Field::Planetary, None));
    for (in_set, member) in [
        (SetMember::Sun, Member::Pinion),
        (SetMember::Planet, Member::Gear),
    ] {
        let of_set = Design::free_material_in_set(in_set);
        changes.extend(carried(design, &of_set, &Design::free_material(member)));
    }
    changes
}

/// What was chosen for gears of one kind would not suit the other.
fn freeing_sizes(design: &Design) -> Vec<Change> {
    let sizes = [
        Field::Teeth(Member::Pinion),
        Field::Pitch,
        Field::Face,
        Field::Centers,
    ];
    let freeing = |field| freeing_one(design, field);
    sizes.into_iter().flat_map(freeing).collect()
}

/// What is chosen in each of some fields, as a choice in its counterpart.
fn carried(design: &Design, from: &[Change], to: &[Change]) -> Vec<Change> {
    let mut changes = Vec::new();
    for ((old, _), (new, _)) in from.iter().zip(to) {
        if let Some(value) = design.chosen(*old) {
            changes.push((*new, Some(value.clone())));
        }
    }
    changes
}

fn row(design: &Design, name: &str, changes: Vec<Change>) -> ListRow {
    let Ok(answer) = Answer::of(&design.with(&changes)) else {
        return ListRow::new([name, "-", "-"].map(String::from), changes);
    };
    let system = design.units();
    let show = |dim: Dim, value: Option<f64>| match value {
        Some(value) => dim
            .unit(system)
            .label(&compact(system.number(dim, value), 3)),
        None => "-".into(),
    };
    let meshes = answer.meshes();
    let largest = meshes
        .iter()
        .map(|sheet| sheet.gears().largest_diameter())
        .reduce(f64::max);
    let mass: Option<f64> = answer.stages().iter().map(|sheet| sheet.stage.mass()).sum();
    let cells = [
        name.into(),
        show(Dim::Length, largest),
        show(Dim::Mass, mass.filter(|&mass| mass > 0.0)),
    ];
    ListRow {
        outlook: Some(outlook_of_stages(
            answer.passes(),
            meshes.iter().map(|sheet| &sheet.solved),
        )),
        ..ListRow::new(cells, changes)
    }
}
