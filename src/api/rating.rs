//! What a design comes to.

use crate::design::{Design, Problem};
use crate::export::json;
use crate::sizing::train::Train;
use crate::sizing::{Solved, solve};
use crate::units::System;
use crate::worksheet::{Answer, Row, TrainSheet, Worksheet};
use std::collections::BTreeMap;

/// The sizes, factors, stresses and verdict of a design. It can be sent to and shared among threads.
#[derive(Clone, Debug)]
pub struct Rating {
    gears: Gears,
    passes: bool,
    values: BTreeMap<String, f64>,
}

/// A worksheet cannot cross threads, so what it is made from is kept in its place.
#[derive(Clone, Debug)]
enum Gears {
    Pair(Design, Box<Solved>),
    Train(Train),
}

impl Gears {
    fn answer(&self) -> Answer {
        match self {
            Self::Pair(design, solved) => Worksheet::new(design, Solved::clone(solved)).into(),
            Self::Train(train) => Answer::Train(TrainSheet::new(train.clone()).into()),
        }
    }
}

impl Rating {
    pub(super) fn of(design: &Design) -> Result<Self, Problem> {
        let gears = if design.is_train() {
            Gears::Train(Train::solve(design)?)
        } else {
            Gears::Pair(design.clone(), Box::new(solve(design)?))
        };
        let answer = gears.answer();
        Ok(Self {
            passes: answer.passes(),
            values: values(&answer),
            gears,
        })
    }

    /// Whether no check fails, as when `gearwright rate` exits with 0.
    ///
    /// A pass says nothing of what was not rated: a design with no load, or the pitting of a material with no figure
    /// for it. Such a safety factor has no [`value`](Self::value), and `unrated` in the JSON lists them all.
    pub fn passes(&self) -> bool {
        self.passes
    }

    /// A result by its key among the JSON's `values`, such as `SHP`, in the design's units.
    ///
    /// A reducer's keys are the whole train's, and `stages.2.SHP` is its second stage's.
    pub fn value(&self, key: &str) -> Option<f64> {
        self.values.get(key).copied()
    }

    /// What `gearwright rate --format json` prints. For a design that fails, this looks for remedies, which takes longer.
    pub fn to_json(&self) -> String {
        format!("{:#}\n", json::rating(&self.gears.answer()))
    }
}

fn values(answer: &Answer) -> BTreeMap<String, f64> {
    let system = answer.design().units();
    let mut values = BTreeMap::new();
    match answer {
        Answer::Pair(sheet) => gather(&mut values, "", &sheet.rows, system),
        Answer::Train(sheet) => {
            gather(&mut values, "", &sheet.rows, system);
            for (number, stage) in (1..).zip(&sheet.stages) {
                gather(
                    &mut values,
                    &format!("stages.{number}."),
                    &stage.rows,
                    system,
                );
            }
        }
    }
    values
}

fn gather(values: &mut BTreeMap<String, f64>, prefix: &str, rows: &[Row], system: System) {
    for row in json::published(rows) {
        if let Some(value) = json::number(row.dim, row.value, system).as_f64() {
            values.insert(format!("{prefix}{}", row.key()), value);
        }
    }
}
