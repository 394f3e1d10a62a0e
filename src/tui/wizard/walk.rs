//! Moving through the forty steps, one to a page.

use super::{Item, Wizard};
use crate::design::{Field, Topic};
use crate::geometry::planetary::SetMesh;
use crate::worksheet::DesignStep;

impl Wizard {
    /// The step that is open, or else the one that the focus belongs to.
    pub fn step_in_focus(&self) -> Option<DesignStep> {
        self.step.or_else(|| self.accepted.step_of(self.focus()))
    }

    /// Opens a step, with the focus on `item` if it is there. Otherwise a step that waits for a field starts on that.
    pub fn go_to_step(&mut self, step: DesignStep, item: Option<Item>) {
        self.step = Some(step);
        self.topic = step.topic();
        self.lay_out();
        let wanted = self
            .accepted
            .problem()
            .map(|problem| Item::Input(problem.field));
        let position = |item| self.items.iter().position(|&other| Some(other) == item);
        let place = match position(item) {
            Some(place) => place,
            None if self.is_borrowed(self.items[0]) => position(wanted).unwrap_or(0),
            None => 0,
        };
        self.settle(place, true);
        self.arrive();
    }

    /// Whether it is another step's field, which the open one is waiting for.
    pub fn is_borrowed(&self, item: Item) -> bool {
        match (self.step, item) {
            (Some(step), Item::Input(field)) => {
                !step.fields().contains(&self.accepted.field_in_pair(field))
            }
            _ => false,
        }
    }

    /// While the steps are being walked, an item is visited at its step. Returns whether it has one.
    pub(super) fn walk_to(&mut self, item: Option<Item>) -> bool {
        let (Some(open), Some(item)) = (self.step, item) else {
            return false;
        };
        let is_here = self.items.contains(&item);
        let step = if is_here {
            Some(open)
        } else {
            self.accepted.step_of(item)
        };
        let Some(step) = step else { return false };
        self.go_to_step(step, Some(item));
        true
    }

    /// Returns whether there was anywhere to go. The last step leads to the next mesh or stage, or else to the review.
    pub(super) fn turn_step(&mut self, step: DesignStep, forward: bool) -> bool {
        let beside = if forward {
            step.next()
        } else {
            step.previous()
        };
        // The machines are the whole train's, so a stage or a mesh starts at its share of the power.
        let start = DesignStep::of_field(Field::Power).unwrap_or(DesignStep::FIRST);
        if let Some(beside) = beside {
            self.go_to_step(beside, None);
        } else if !forward {
            return false;
        } else if self.accepted.mesh == Some(SetMesh::Sun) {
            self.mesh = SetMesh::Ring;
            self.go_to_step(start, None);
        } else if self.stage + 1 < self.design().stage_count() {
            self.mesh = SetMesh::Sun;
            self.stage += 1;
            self.go_to_step(start, None);
        } else {
            self.go(Topic::Review, None);
        }
        true
    }

    /// Back to the usual pages, at the item in focus.
    pub fn leave_steps(&mut self) {
        let focus = self.focus();
        self.step = None;
        let row = self.accepted.row(focus);
        let topic = match (focus, row) {
            (Item::Input(field), _) => field.spec().topic,
            (_, Some(row)) => self.accepted.page_of(row),
            _ => self.topic,
        };
        self.go(topic, Some(focus));
        // The page lacks the focus, so there was nothing to unfold it for.
        if self.focus() != focus {
            self.go(topic, None);
        }
        self.settle(self.cursor, true);
    }
}
