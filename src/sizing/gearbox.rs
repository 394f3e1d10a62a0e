//! What any design comes to: its stages.

use super::Stage;
use super::train::Train;
use crate::design::{Design, Problem};

#[derive(Clone, Debug)]
pub enum Gearbox {
    Stage(Stage),
    /// It has checks and totals of its own.
    Train(Train),
}

impl Gearbox {
    pub fn solve(design: &Design) -> Result<Self, Problem> {
        if design.is_train() {
            return Ok(Self::Train(Train::solve(design)?));
        }
        Ok(Self::Stage(Stage::solve(design)?))
    }

    pub fn passes(&self) -> bool {
        match self {
            Self::Stage(stage) => stage.passes(),
            Self::Train(train) => train.passes(),
        }
    }

    /// From the input to the output.
    pub fn stages(&self) -> &[Stage] {
        match self {
            Self::Stage(stage) => std::slice::from_ref(stage),
            Self::Train(train) => &train.stages,
        }
    }
}
