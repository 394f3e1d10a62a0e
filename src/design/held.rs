//! What the suggestions came to when a session was saved, where this version would suggest otherwise.

use super::{Field, Value};
use std::collections::BTreeMap;

/// They keep a saved design's gears as they were, until a choice changes its rating.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct HeldSuggestions(BTreeMap<Field, Value>);

impl HeldSuggestions {
    pub fn new(suggestions: BTreeMap<Field, Value>) -> Self {
        Self(suggestions)
    }

    pub fn get(&self, field: Field) -> Option<&Value> {
        self.0.get(&field)
    }

    pub fn iter(&self) -> impl Iterator<Item = (Field, &Value)> {
        self.0.iter().map(|(&field, value)| (field, value))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// They were suggested for the design as it was, so all go together once its rating may differ. The method for plastics
    /// is the exception: it is changed to see the saved gears' earlier figures.
    pub fn note_change_to(&mut self, field: Field) {
        if field.affects_rating() && field != Field::PlasticMethod {
            self.0.clear();
        }
    }
}
