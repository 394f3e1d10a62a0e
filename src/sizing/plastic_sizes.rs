//! The sizes that suggestions and searches keep to when a member is a plastic that is rated after VDI 2736.

use super::MaterialChoice;
use crate::catalog::Polymer;
use crate::design::{Design, Field, Value};
use crate::geometry::{Member, Pitch};
use crate::math::at_least;
use crate::rating::rules::vdi;
use crate::units::MM_PER_INCH;

/// In mm. A nozzle of 0.4 mm cannot shape finer teeth, by makers' experience.
pub const FINEST_PRINTED_MODULE: f64 = 1.5;
/// In mm, for moulded or cut teeth. It is our judgement of what is easy to buy or make.
const FINEST_MODULE: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlasticSizes {
    /// In modules: the widest that the rule holds for.
    pub widest_face: f64,
    pub is_printed: bool,
    /// In mm. A chosen face may raise it, since that is more modules wide at a finer pitch.
    finest_module: f64,
}

impl PlasticSizes {
    /// `None` for a pair that has no such member, or no load.
    pub fn of(design: &Design) -> Option<Self> {
        if !design.has_load() {
            return None;
        }
        Self::once_loaded(design)
    }

    /// For the mesh of a set, which has yet to be given its load.
    pub fn once_loaded(design: &Design) -> Option<Self> {
        let method = design.word_or_usual(Field::PlasticMethod);
        let mut polymers = Vec::new();
        for member in Member::BOTH {
            if let Some(Value::Material(row)) = design.get(Field::Material(member))
                && let Some(figures) = row.plastic.and_then(|plastic| plastic.vdi)
                && !MaterialChoice::of(design, member).is_textbook_plastic(method)
            {
                polymers.push(figures.polymer);
            }
        }
        if polymers.is_empty() {
            return None;
        }

        let widest_face = vdi::root::WIDEST_FACE;
        let is_printed = polymers.contains(&Polymer::Printed);
        let mut finest_module = if is_printed {
            FINEST_PRINTED_MODULE
        } else {
            FINEST_MODULE
        };
        if let Some(face_in) = design.number(Field::Face) {
            finest_module = finest_module.max(face_in * MM_PER_INCH / widest_face);
        }
        Some(Self {
            widest_face,
            is_printed,
            finest_module,
        })
    }

    /// Whether the teeth are coarse enough to be made, and to be rated with a chosen face.
    pub fn suits(&self, pitch: Pitch) -> bool {
        at_least(pitch.module(), self.finest_module)
    }
}
