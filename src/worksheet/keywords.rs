//! The words that a design is found by, besides its name and its duty.

use super::material_name;
use crate::design::{Design, Value};
use crate::geometry::Member;
use crate::sizing::Solved;
use crate::units::Word;

/// Its kind, its method and the materials that it names. It takes no solving.
pub fn of_design(design: &Design) -> Vec<String> {
    let teeth = if design.is_helical() {
        "helical"
    } else {
        "spur"
    };
    let mut words = vec![teeth, design.method().word(), design.gear_type().word()];
    if design.is_herringbone() {
        words.push("herringbone");
    }
    if design.has_planetary_stage() {
        words.push("planetary");
    }
    let mut words: Vec<String> = words.into_iter().map(String::from).collect();
    for (_, value) in design.choices() {
        if let Value::Material(row) = value {
            words.push(row.name.to_string());
        }
    }
    words
}

/// The same for one mesh, with the materials that were suggested.
pub fn of_solved(design: &Design, solved: &Solved) -> Vec<String> {
    let mut words = of_design(design);
    if let Some(rated) = solved.rated() {
        words.extend(Member::BOTH.map(|member| material_name(design, &rated.materials, member)));
    }
    words
}
