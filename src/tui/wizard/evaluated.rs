//! A design, with all that follows from it.

use crate::design::{Change, Design, Field, Problem, Value};
use crate::sizing::solve;
use crate::worksheet::{Finding, Worksheet};
use std::rc::Rc;

/// A design as far as it can be rated.
pub struct Evaluated {
    pub design: Design,
    pub sheet: Result<Worksheet, Problem>,
    pub findings: Vec<Finding>,
}

impl Evaluated {
    pub fn new(design: Design) -> Rc<Self> {
        let sheet = solve(&design).map(|solved| Worksheet::new(&design, solved));
        let findings = sheet.as_ref().map(Worksheet::findings).unwrap_or_default();
        Rc::new(Self { design, sheet, findings })
    }

    pub fn sheet(&self) -> Option<&Worksheet> {
        self.sheet.as_ref().ok()
    }

    /// Whether something is wrong with it, as opposed to missing from it.
    pub fn is_contradictory(&self) -> bool {
        self.sheet.as_ref().is_err_and(|problem| !problem.is_missing)
    }

    pub fn value(&self, field: Field) -> Option<Value> {
        self.design.effective(field, self.sheet().map(|sheet| &sheet.solved))
    }

    /// The changes that make the suggested pitch, teeth and face into choices.
    pub fn keeping_teeth(&self) -> Vec<Change> {
        let mut fixing = self.sheet().map_or(Vec::new(), |sheet| self.design.fixing_suggestions(&sheet.solved));
        fixing.retain(|(field, _)| matches!(field, Field::Pitch | Field::Teeth(_) | Field::Shift(_) | Field::Face));
        fixing
    }

    /// Teeth that were sized with no load stay as they are when one is put on them.
    pub fn changed(&self, changes: &[Change]) -> Design {
        let design = self.design.with(changes);
        let gains_load = self.design.is_geometry_alone() && design.is_chosen(Field::Power);
        if gains_load { self.design.with(&self.keeping_teeth()).with(changes) } else { design }
    }

    /// A field's choice or suggestion as it is shown, as far as either is known.
    pub fn field_text(&self, field: Field) -> Option<String> {
        let unrated = || Some(self.design.effective(field, None)?.show(self.design.units(), self.design.method()));
        self.sheet().map_or_else(unrated, |sheet| sheet.field_text(field))
    }
}
