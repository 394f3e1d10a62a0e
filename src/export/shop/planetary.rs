//! What a planetary set's sheet says besides its gears' sizes.

use super::basis::{self, Block, DUTY};
use crate::design::Field;
use crate::rating::ResultId;
use crate::worksheet::{Origin, SetSheet};

/// The set's own are stated. Each mesh has only its share of these, as seen from the carrier.
const OF_THE_SHAFTS: &[Field] = &[
    Field::Power,
    Field::InputSpeed,
    Field::OutputSpeed,
    Field::Peak,
    Field::Life,
];

pub const ARRANGEMENT: &[Field] = &[Field::Fixed, Field::SetInput];

/// What the carrier and the bearings must be made for.
const OF_THE_CARRIER: &[ResultId] = &[
    ResultId::PlanetSpeed,
    ResultId::PinLoad,
    ResultId::PeakPinLoad,
    ResultId::TiltingMoment,
    ResultId::SunThrust,
];

/// The blocks that have anything to say. What both meshes rely on is said once.
pub fn blocks(sheet: &SetSheet) -> Vec<Block> {
    let mut build = Vec::new();
    for mesh in &sheet.meshes {
        add_new(&mut build, basis::lines(mesh, basis::BUILD));
    }
    if sheet.set.rated().is_none() {
        let blocks = [("Build".into(), build)];
        return blocks
            .into_iter()
            .filter(|(_, lines)| !lines.is_empty())
            .collect();
    }
    let floats = if sheet.set.design.flag(Field::Floating) {
        "yes (the sun, the ring or the carrier must be free to centre itself)"
    } else {
        "no"
    };
    build.push(format!("{}: {floats}", Field::Floating.label()));

    let mut method = Vec::new();
    for mesh in &sheet.meshes {
        add_new(&mut method, basis::method(mesh));
    }
    if sheet.set.design.is_chosen(Field::MeshLoad) {
        method.extend(own_line(sheet, Field::MeshLoad));
    }
    vec![
        ("Build".into(), build),
        ("Duty".into(), duty(sheet)),
        ("Rated by".into(), method),
        ("Carrier and bearings: not rated".into(), carrier(sheet)),
    ]
}

fn duty(sheet: &SetSheet) -> Vec<String> {
    let mut lines = Vec::new();
    for &field in ARRANGEMENT {
        lines.extend(own_line(sheet, field));
    }
    for &field in DUTY {
        if field.is_settled_by_the_set() {
            continue;
        }
        let design = &sheet.set.design;
        let is_given = design.get(field).is_some() && design.uses(field);
        if OF_THE_SHAFTS.contains(&field) && is_given {
            lines.extend(own_line(sheet, field));
        } else if !OF_THE_SHAFTS.contains(&field) || field == Field::Life {
            // A life that is not given is the meshes' usual one.
            for mesh in &sheet.meshes {
                add_new(&mut lines, basis::lines(mesh, &[field]));
            }
        }
    }
    lines
}

fn own_line(sheet: &SetSheet, field: Field) -> Option<String> {
    let design = &sheet.set.design;
    let value = sheet.set.effective(field)?;
    Some(basis::statement(design, field, &value))
}

fn carrier(sheet: &SetSheet) -> Vec<String> {
    let mut lines = Vec::new();
    if let Some(row) = sheet.row(ResultId::MeshLoad) {
        let source = if row.origin == Origin::Overridden {
            "overridden"
        } else {
            row.source
        };
        lines.push(format!(
            "No planet may carry more than Kγ = {} times an equal share ({source}).",
            row.shown(sheet.system)
        ));
    }
    for row in OF_THE_CARRIER.iter().filter_map(|&id| sheet.row(id)) {
        lines.push(format!("{}: {}", row.name, row.shown(sheet.system)));
    }
    lines
}

pub fn add_new<T: PartialEq>(all: &mut Vec<T>, more: impl IntoIterator<Item = T>) {
    for item in more {
        if !all.contains(&item) {
            all.push(item);
        }
    }
}
