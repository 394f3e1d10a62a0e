//! The checks in words: what was found, and which input to change.

mod finding;
mod gauging;
mod idler;
mod inputs;
mod material;
pub mod names;
mod rims;
mod rings;
mod shape;
mod strength;
mod unused;

use super::Worksheet;
use crate::geometry::Status;
use crate::rating::checks::Check;
pub use finding::Finding;

impl Worksheet {
    /// Every check: failures, then warnings, then passes.
    pub fn findings(&self) -> Vec<Finding> {
        let finding = |(check, status)| {
            let (fact, way_out, field) = match check {
                Check::Shape(check) => self.describe_shape(check, status),
                _ => self.describe(self.rated()?, check, status),
            };
            let message = if status == Status::Pass || way_out.is_empty() {
                fact
            } else {
                format!("{fact} {way_out}")
            };
            let brief = names::brief_for(check, &self.gears());
            Some(Finding {
                id: names::id(check),
                status,
                message,
                brief,
                field,
                stage: None,
            })
        };
        // What was not read may outweigh every other warning, so it leads them.
        let mut findings: Vec<Finding> = self.unread_warning().into_iter().collect();
        findings.extend(self.solved.checks().into_iter().filter_map(finding));
        findings.extend(self.unused_warnings());
        findings.extend(self.input_warnings());
        findings.extend(self.gauging_warnings());
        findings.sort_by_key(|finding| std::cmp::Reverse(finding.status));
        findings
    }
}
