//! What any design comes to, in words: its stages, and if there are several, what is said of the train.

use super::{Advised, Finding, Glance, Row, StageSheet, TrainSheet, Verdict, Worksheet};
use crate::design::{Change, Design, Problem, in_stage};
use crate::geometry::Overall;
use crate::sizing::{Gearbox, Stage, saved};
use std::rc::Rc;

#[derive(Clone)]
pub enum Answer {
    Stage(StageSheet),
    Train(Rc<TrainSheet>),
}

impl Answer {
    pub fn of(design: &Design) -> Result<Self, Problem> {
        Ok(Self::new(Gearbox::solve(design)?))
    }

    pub fn new(gearbox: Gearbox) -> Self {
        match gearbox {
            Gearbox::Stage(stage) => Self::Stage(StageSheet::new(stage, None)),
            Gearbox::Train(train) => Self::Train(TrainSheet::new(train).into()),
        }
    }

    pub fn design(&self) -> &Design {
        match self {
            Self::Stage(sheet) => &sheet.stage.design,
            Self::Train(sheet) => &sheet.train.design,
        }
    }

    pub fn train(&self) -> Option<&TrainSheet> {
        if let Self::Train(sheet) = self {
            Some(sheet)
        } else {
            None
        }
    }

    /// From the input to the output.
    pub fn stages(&self) -> &[StageSheet] {
        match self {
            Self::Stage(sheet) => std::slice::from_ref(sheet),
            Self::Train(sheet) => &sheet.stages,
        }
    }

    /// Those of every stage, in order. Each knows its `place`.
    pub fn meshes(&self) -> &[Rc<Worksheet>] {
        match self {
            Self::Stage(sheet) => sheet.meshes(),
            Self::Train(sheet) => &sheet.meshes,
        }
    }

    /// Those that are of the whole design.
    pub fn rows(&self) -> &[Row] {
        match self {
            Self::Stage(sheet) => sheet.rows(),
            Self::Train(sheet) => &sheet.rows,
        }
    }

    pub fn verdict(&self) -> Verdict {
        match self {
            Self::Stage(sheet) => sheet.verdict(),
            Self::Train(sheet) => Verdict::of_train(&sheet.train),
        }
    }

    pub fn passes(&self) -> bool {
        !self.verdict().fails()
    }

    /// Failures, then warnings, then passes.
    pub fn findings(&self) -> Vec<Finding> {
        match self {
            Self::Stage(sheet) => sheet.findings(),
            Self::Train(sheet) => sheet.findings(),
        }
    }

    pub fn glance(&self) -> Glance {
        match self {
            Self::Stage(sheet) => sheet.glance(),
            Self::Train(sheet) => Glance::of_train(&sheet.train),
        }
    }

    pub fn overall(&self) -> Overall {
        match self {
            Self::Stage(sheet) => sheet.stage.overall(),
            Self::Train(sheet) => sheet.train.overall(),
        }
    }

    pub fn outcome(&self) -> String {
        match self {
            Self::Stage(sheet) => sheet.outcome(),
            Self::Train(sheet) => sheet.outcome() + &sheet.reservations(),
        }
    }

    /// The greatest load that passes, in the terms that the load was given in.
    pub fn capacity(&self) -> Option<String> {
        match self {
            Self::Stage(sheet) => sheet.capacity(),
            Self::Train(sheet) => sheet.capacity(),
        }
    }

    pub fn advice(&self) -> Option<Advised> {
        match self {
            Self::Stage(sheet) => sheet.advice(),
            Self::Train(sheet) => sheet.advice(),
        }
    }

    /// The changes that make the suggested gears of every stage into choices.
    pub fn keeping_gears(&self) -> Vec<Change> {
        match self {
            Self::Stage(sheet) => sheet.stage.keeping_gears(),
            Self::Train(sheet) => {
                let mut changes = Vec::new();
                for (place, stage) in sheet.train.stages.iter().enumerate() {
                    for change in stage.keeping_gears() {
                        changes.push(in_stage(place, change));
                    }
                }
                changes
            }
        }
    }

    pub fn session_text(&self) -> String {
        let stages: &[Stage] = match self {
            Self::Stage(sheet) => std::slice::from_ref(&sheet.stage),
            Self::Train(sheet) => &sheet.train.stages,
        };
        saved::write(self.design(), stages)
    }
}

impl From<Worksheet> for Answer {
    fn from(sheet: Worksheet) -> Self {
        Self::Stage(sheet.into())
    }
}
