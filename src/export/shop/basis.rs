//! What the rating relies on besides the sizes in the table: the duty, the build, and any figures of the user's own.
//!
//! A new input that bears on the rating belongs in one of these lists. A test fails until it is there, or is excused.

use crate::design::values::GivenStep;
use crate::design::{Design, Field, OutputSpeed, Value};
use crate::geometry::Member;
use crate::sizing::MaterialChoice;
use crate::units::{Dim, Quantity, compact};
use crate::worksheet::Worksheet;

/// A train works out a stage's load and speed to more figures than mean anything.
const HANDED_DOWN_FIGURES: usize = 5;
/// In modules. The standard tip radius of 0.38 is the greatest that fits, rounded up by less than this.
const SAME_RADIUS: f64 = 1e-4;

pub const DUTY: &[Field] = &[
    Field::Power,
    Field::InputSpeed,
    Field::OutputSpeed,
    Field::Peak,
    Field::Reversing,
    Field::Driver,
    Field::Driven,
    Field::Life,
    Field::Reliability,
    Field::ServiceFactor,
    Field::Critical,
    Field::Temperature,
    Field::Oil,
    Field::Lubricant,
    Field::RunningShare,
    Field::Efficiency,
    Field::Mates(Member::Pinion),
    Field::Mates(Member::Gear),
    Field::Idler(Member::Pinion),
    Field::Idler(Member::Gear),
    Field::ThirdGear,
    Field::IdlerAngle,
];

/// What the maker and the fitter must hold to.
pub const BUILD: &[Field] = &[
    Field::Finish,
    Field::Crowned,
    Field::Roughness,
    Field::FlankRoughness,
    Field::RootRoughness,
    Field::TipRelief,
    Field::MaterialQuality(Member::Pinion),
    Field::MaterialQuality(Member::Gear),
    Field::Rim(Member::Pinion),
    Field::Rim(Member::Gear),
    Field::AllowUndercut,
    Field::Mounting,
    Field::Offset,
    Field::Adjusted,
];

pub const METHOD: &[Field] = &[
    Field::Method,
    Field::PlasticMethod,
    Field::Loading,
    Field::ToolAddendum,
];

/// What a design may say of a material, besides naming a row of the catalog.
pub const DESCRIPTION: &[fn(Member) -> Field] = &[
    Field::Treatment,
    Field::Grade,
    Field::Hardness,
    Field::OwnBending,
    Field::OwnContact,
    Field::Modulus,
    Field::Poisson,
    Field::Density,
];

/// A heading, and its lines.
pub type Block = (String, Vec<String>);

/// The blocks that have anything to say.
pub fn blocks(sheet: &Worksheet) -> Vec<Block> {
    let mut blocks = vec![("Build".into(), lines(sheet, BUILD))];
    if sheet.rated().is_some() {
        blocks.push(("Duty".into(), lines(sheet, DUTY)));
        blocks.push(("Rated by".into(), method(sheet)));
    }
    blocks.retain(|(_, lines)| !lines.is_empty());
    blocks
}

/// The method, and whatever figures of the user's own it takes.
pub fn method(sheet: &Worksheet) -> Vec<String> {
    let mut method = lines(sheet, METHOD);
    method.extend(rated_cutter(sheet));
    for member in Member::BOTH {
        method.extend(described_material(sheet, member));
    }
    let overrides: Vec<Field> = Field::overrides(sheet.method()).collect();
    method.extend(lines(sheet, &overrides));
    method
}

/// Each step of the duty cycle: its load, any speed of its own, and its time.
pub fn cycle(design: &Design) -> Vec<String> {
    let step_text = |step: &GivenStep| {
        let mut text = briefly(step.load) + step.qualifier();
        if let Some(speed) = step.speed {
            text += &format!(", {}", briefly(speed));
        }
        format!("{text}, {}", briefly(step.time))
    };
    design.cycle().iter().map(step_text).collect()
}

fn briefly(quantity: Quantity) -> String {
    quantity
        .unit
        .label(&compact(quantity.number, HANDED_DOWN_FIGURES))
}

pub fn lines(sheet: &Worksheet, fields: &[Field]) -> Vec<String> {
    let mut lines = Vec::new();
    for &field in fields {
        if let Some(value) = stated_value(sheet, field) {
            lines.push(line(sheet, field, &value));
        }
    }
    lines
}

/// The main inputs are stated even where they are the usual ones. The rest are stated where they are not.
fn stated_value(sheet: &Worksheet, field: Field) -> Option<Value> {
    let design = &sheet.design;
    if !design.uses(field) {
        return None;
    }
    let is_main = design.asks_for(field)
        || matches!(field, Field::Method | Field::PlasticMethod | Field::Oil);
    // A rack's speed gives its pinion's, and stating both would bind the pinion's size.
    if is_main && field != Field::InputSpeed {
        return design.effective(field, Some(&sheet.solved));
    }
    // The suggestions may have crowned the teeth.
    if field == Field::Crowned
        && sheet
            .rated()
            .is_some_and(|rated| rated.drive.load.build.crowned)
    {
        return Some(Value::Flag(true));
    }
    let given = design.get(field)?;
    if Design::usual(field).is_some_and(|usual| usual.amounts_to(given)) {
        return None;
    }
    Some(given.clone())
}

/// "Label: value".
pub fn statement(design: &Design, field: Field, value: &Value) -> String {
    let text = match value {
        Value::Quantity(quantity) if design.is_handed_down(field) => briefly(*quantity),
        Value::AtOutput(torque) if design.is_handed_down(field) => {
            format!("{} at output", briefly(*torque))
        }
        _ => handed_down_speed(design, field, value)
            .unwrap_or_else(|| value.show(design.units(), design.method())),
    };
    format!("{}: {text}", design.label(field))
}

/// A train hands a stage its output speed as a ratio of teeth. `None` for any other value, and with no input speed.
fn handed_down_speed(design: &Design, field: Field, value: &Value) -> Option<String> {
    let &Value::Speed(OutputSpeed::Ratio(input, output)) = value else {
        return None;
    };
    let rpm = design.number(Field::InputSpeed)? * output / input;
    design
        .is_handed_down(field)
        .then(|| format!("{} rpm", compact(rpm, HANDED_DOWN_FIGURES)))
}

fn line(sheet: &Worksheet, field: Field, value: &Value) -> String {
    // A set's usual rim is the least that counts as solid, so in other units it must not be rounded down.
    if field == Field::Rim(Member::Gear)
        && sheet.design.seat().is_some()
        && sheet.is_assumed(field)
        && let Some(rim) = sheet.gears().backing()
    {
        let label = sheet.design.label(field);
        return format!("{label}: {} (assumed)", sheet.show_at_least(rim));
    }
    let remark = match field {
        _ if sheet.is_assumed(field) => " (assumed)",
        Field::Crowned => " (agree the amount)",
        Field::Roughness => " (Ra of the flanks, at most)",
        Field::FlankRoughness | Field::RootRoughness => " (Rz, at most)",
        Field::Rim(_) => " (under the roots, at least)",
        Field::ToolAddendum | Field::ToolRadius => " (modules)",
        _ => "",
    };
    statement(&sheet.design, field, value) + remark
}

/// In modules: the radius on the tips of a cutter that leaves this member's root as it is drawn.
pub fn drawn_cutter_radius(sheet: &Worksheet, member: Member) -> f64 {
    let gears = sheet.gears();
    gears.teeth[member].cutter_path(gears.basic_rack).tip_radius
}

/// A book's chart may be for a rounder cutter than the drawn root has room for. The table gives the one that fits.
fn rated_cutter(sheet: &Worksheet) -> Option<String> {
    let rated = sheet.gears().profile.tip_radius;
    let fits = |member| drawn_cutter_radius(sheet, member) >= rated - SAME_RADIUS;
    if Member::BOTH.into_iter().all(fits) {
        return None;
    }
    Some(line(
        sheet,
        Field::ToolRadius,
        &Value::number(Dim::Plain, rated),
    ))
}

/// Empty for a plain row of the catalog, which the drawing note names.
fn described_material(sheet: &Worksheet, member: Member) -> Vec<String> {
    let design = &sheet.design;
    let follows_pinion = MaterialChoice::of(design, member).follows();
    let given = |field: fn(Member) -> Field| match design.get(field(member)) {
        None if follows_pinion => design.get(field(Member::Pinion)),
        own => own,
    };
    let mut lines = Vec::new();
    for &field in DESCRIPTION {
        if let Some(value) = given(field) {
            lines.push(line(sheet, field(member), value));
        }
    }
    if lines.is_empty() && given(Field::OwnName).is_none() {
        return lines;
    }
    let row = design
        .material(&sheet.solved, member)
        .and_then(|material| material.row);
    if let Some(row) = row {
        lines.insert(
            0,
            line(sheet, Field::Material(member), &Value::Material(row)),
        );
    }
    lines
}
