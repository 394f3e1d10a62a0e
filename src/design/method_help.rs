//! The help of the inputs that a method reads in a way of its own.

use super::fields::Field;
use crate::rating::Method;

/// `None` where the field's usual help holds.
pub fn help(method: Method, field: Field, is_ring_rim: bool) -> Option<&'static str> {
    match method {
        Method::Iso => in_iso(field, is_ring_rim),
        _ => None,
    }
}

fn in_iso(field: Field, is_ring_rim: bool) -> Option<&'static str> {
    Some(match field {
        Field::Driver => {
            "The machine that drives. The rougher its torque, the higher the application factor."
        }
        Field::Quality => {
            "The class of ISO 1328-1, as ISO 6. A lower class costs more, and spreads the load more evenly."
        }
        Field::ToolAddendum => {
            "In modules. It sets the root's form and the teeth's stiffness, and is usually the dedendum."
        }
        Field::Adjusted => "Say yes if the contact pattern is checked at assembly, and set right.",
        Field::Rim(_) if is_ring_rim => {
            "The metal behind the roots. From 3.5 modules on, the teeth have their full strength."
        }
        Field::ServiceFactor => {
            "The least SH that passes. SF must reach 1.4 times it. Take 1 when the duty is well known."
        }
        Field::OwnBending(_) => {
            "Your material's σFlim, as ISO 6336-5 gives it. A figure for AGMA is on another basis."
        }
        Field::OwnContact(_) => {
            "Your material's σHlim, as ISO 6336-5 gives it. A figure for AGMA is on another basis."
        }
        Field::Modulus(_) => "Young's modulus, as 206 GPa. It sets ZE and the teeth's stiffness.",
        Field::Poisson(_) => "About 0.3 for most metals. It goes into ZE.",
        _ => return None,
    })
}
