//! What a method must say of itself.

use crate::sizing::Rated;
use crate::worksheet::rows::builder::Builder;

pub struct Sources {
    /// What the rows of sizes cite, and the rows of the rating.
    pub geometry: &'static str,
    pub rating: &'static str,
    /// The method in a sentence, for the report.
    pub summary: &'static str,
    /// A warning that goes with every result.
    pub reservation: Option<&'static str>,
}

/// The book's rows on each page.
pub trait Wording {
    fn sources(&self) -> &'static Sources;
    fn quality(&self, b: &mut Builder, r: &Rated);
    fn mounting(&self, b: &mut Builder, r: &Rated);
    fn life(&self, b: &mut Builder, r: &Rated);
    fn stresses(&self, b: &mut Builder, r: &Rated);
    /// The allowables and the safety factors in fatigue.
    fn strength(&self, b: &mut Builder, r: &Rated);
}
