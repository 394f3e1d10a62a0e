//! The checks in words: what was found, and which input to change.

mod case_depth;
mod finding;
mod gauging;
mod herringbone;
mod idler;
mod inputs;
mod interference;
mod material;
pub mod names;
mod plastic;
mod rims;
mod rings;
mod shape;
mod strength;
mod unused;

use super::Worksheet;
use crate::geometry::Status;
use crate::rating::checks::Check;
pub(super) use finding::Description;
pub use finding::Finding;
pub(super) use inputs::{foreign_overrides, saved_suggestions};

impl Worksheet {
    /// Every check: failures, then warnings, then passes.
    pub fn findings(&self) -> Vec<Finding> {
        // What was not read may outweigh every other warning, so it leads them.
        let mut findings: Vec<Finding> = self.unread_warning().into_iter().collect();
        for (check, status) in self.solved.checks() {
            findings.extend(self.finding(check, status));
        }
        // A set tells of these for both of its meshes.
        if self.in_set.is_none() {
            findings.extend(self.unused_warnings());
        }
        findings.extend(self.input_warnings());
        findings.extend(self.gauging_warnings());
        findings.sort_by_key(|finding| std::cmp::Reverse(finding.status));
        findings
    }

    fn finding(&self, check: Check, status: Status) -> Option<Finding> {
        let description = match check {
            Check::Shape(check) => self.describe_shape(check, status),
            _ => self.describe(self.rated()?, check, status),
        };
        Some(Finding {
            id: names::id(check),
            status,
            field: description.field,
            check: Some(check),
            fact: description.fact.clone(),
            message: description.message(status),
            brief: self.check_name(check),
            stage: None,
            mesh: None,
        })
    }
}
