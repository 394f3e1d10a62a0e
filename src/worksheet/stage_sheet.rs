//! A stage in words: a worksheet for each of its meshes, and what is said of it as a whole.

use super::{Advised, Assumed, Finding, Glance, Row, Unrated, Verdict, Worksheet, teeth_text};
use super::{SetSheet, counts_text};
use crate::rating::ResultId;
use crate::sizing::planetary::Set;
use crate::sizing::{Stage, StageKind};
use std::rc::Rc;

#[derive(Clone)]
pub struct StageSheet {
    pub stage: Rc<Stage>,
    pub kind: SheetKind,
}

#[derive(Clone)]
pub enum SheetKind {
    Pair(Rc<Worksheet>),
    Planetary(Rc<SetSheet>),
}

impl StageSheet {
    /// `place` is from 0, for a stage of a train.
    pub fn new(stage: Stage, place: Option<usize>) -> Self {
        let kind = match &stage.kind {
            StageKind::Pair(solved) => {
                let sheet = Worksheet::new(&stage.design, solved.clone());
                SheetKind::Pair(Rc::new(Worksheet {
                    stage: place,
                    ..sheet
                }))
            }
            StageKind::Planetary(set) => {
                SheetKind::Planetary(SetSheet::new(Set::clone(set), place).into())
            }
        };
        Self {
            stage: Rc::new(stage),
            kind,
        }
    }

    pub fn meshes(&self) -> &[Rc<Worksheet>] {
        match &self.kind {
            SheetKind::Pair(sheet) => std::slice::from_ref(sheet),
            SheetKind::Planetary(sheet) => &sheet.meshes,
        }
    }

    /// The mesh with the least to spare, which for a pair is the pair.
    pub fn governing(&self) -> &Worksheet {
        match &self.kind {
            SheetKind::Pair(sheet) => sheet,
            SheetKind::Planetary(sheet) => sheet.governing(),
        }
    }

    /// The mesh that a duty cycle's damage is shown for.
    pub fn most_damaged(&self) -> &Worksheet {
        Worksheet::most_damaged(self.meshes()).unwrap_or(self.governing())
    }

    /// Those that are of the whole stage.
    pub fn rows(&self) -> &[Row] {
        match &self.kind {
            SheetKind::Pair(sheet) => &sheet.rows,
            SheetKind::Planetary(sheet) => &sheet.rows,
        }
    }

    /// Failures, then warnings, then passes.
    pub fn findings(&self) -> Vec<Finding> {
        match &self.kind {
            SheetKind::Pair(sheet) => sheet.findings(),
            SheetKind::Planetary(sheet) => sheet.findings(),
        }
    }

    pub fn outcome(&self) -> String {
        match &self.kind {
            SheetKind::Pair(sheet) => sheet.outcome(),
            SheetKind::Planetary(sheet) => sheet.outcome(),
        }
    }

    /// The checks that fail, by name. With `every`, the safety factors are among them.
    pub fn faults(&self, every: bool) -> Vec<String> {
        match &self.kind {
            SheetKind::Pair(sheet) if every => sheet.all_faults(),
            SheetKind::Pair(sheet) => sheet.faults(),
            SheetKind::Planetary(sheet) => sheet.faults(every),
        }
    }

    /// The greatest load that passes, in the terms that the load was given in.
    pub fn capacity(&self) -> Option<String> {
        match &self.kind {
            SheetKind::Pair(sheet) => sheet.capacity(),
            SheetKind::Planetary(sheet) => sheet.capacity(),
        }
    }

    pub fn advice(&self) -> Option<Advised> {
        match &self.kind {
            SheetKind::Pair(sheet) => sheet.advice(),
            SheetKind::Planetary(sheet) => sheet.advice(),
        }
    }

    pub fn unrated(&self) -> Vec<Unrated> {
        match &self.kind {
            SheetKind::Pair(sheet) => sheet.unrated(),
            SheetKind::Planetary(sheet) => sheet.unrated(),
        }
    }

    pub fn assumed(&self) -> Vec<Assumed> {
        match &self.kind {
            SheetKind::Pair(sheet) => sheet.assumed(),
            SheetKind::Planetary(sheet) => sheet.assumed(),
        }
    }

    /// What the outcome does not rest on. `place` is as " in stage 2", or empty.
    pub(super) fn reservations(&self, place: &str) -> String {
        match &self.kind {
            SheetKind::Pair(sheet) => sheet.reservations(place),
            SheetKind::Planetary(sheet) => sheet.reservations(place),
        }
    }

    /// "18/68".
    pub fn teeth_text(&self) -> String {
        match &self.kind {
            SheetKind::Pair(sheet) => teeth_text(&sheet.gears()),
            SheetKind::Planetary(sheet) => counts_text(sheet.set.teeth),
        }
    }

    /// `None` for parallel shafts.
    pub fn set(&self) -> Option<&SetSheet> {
        match &self.kind {
            SheetKind::Pair(_) => None,
            SheetKind::Planetary(sheet) => Some(sheet),
        }
    }

    pub fn row(&self, id: ResultId) -> Option<&Row> {
        self.rows()
            .iter()
            .find(|row| row.id == id && row.member.is_none())
    }

    pub fn verdict(&self) -> Verdict {
        Verdict::of_stage(&self.stage).for_design(&self.stage.design)
    }

    pub fn glance(&self) -> Glance {
        Glance::of_stage(&self.stage)
    }
}

impl From<Worksheet> for StageSheet {
    fn from(sheet: Worksheet) -> Self {
        Self {
            stage: Rc::new(Stage::of_pair(sheet.design.clone(), sheet.solved.clone())),
            kind: SheetKind::Pair(Rc::new(sheet)),
        }
    }
}
