//! What enters a stage.

use crate::rating::Effort;

/// With no loss taken off. Of a cycle it is the heaviest step.
#[derive(Clone, Copy, Debug)]
pub struct Intake {
    /// The load, in the terms that it was given in.
    pub effort: Effort,
    /// It is 0 for a peak alone.
    pub rpm: f64,
    /// In lbf in, and in hp.
    pub torque: f64,
    pub power: f64,
}

impl Intake {
    /// Whether the load is one that the output must deliver.
    pub fn is_given_at_output(&self) -> bool {
        matches!(self.effort, Effort::OutputTorque(_))
    }
}
