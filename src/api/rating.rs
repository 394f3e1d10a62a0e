//! What a design comes to.

use crate::design::{Design, Problem};
use crate::export::json;
use crate::sizing::Gearbox;
use crate::units::{System, Word};
use crate::worksheet::{Answer, Row};
use std::collections::BTreeMap;

/// The sizes, factors, stresses and verdict of a design. It can be sent to and shared among threads.
#[derive(Clone, Debug)]
pub struct Rating {
    /// A worksheet cannot cross threads, so what it is made from is kept in its place.
    gearbox: Gearbox,
    passes: bool,
    values: BTreeMap<String, f64>,
}

impl Rating {
    pub(super) fn of(design: &Design) -> Result<Self, Problem> {
        let gearbox = Gearbox::solve(design)?;
        let answer = Answer::new(gearbox.clone());
        Ok(Self {
            passes: answer.passes(),
            values: values(&answer),
            gearbox,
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
    /// A reducer's keys are the whole train's, and `stages.2.SHP` is its second stage's. A planetary set's are
    /// the whole set's, and `meshes.sun.SHP` is its sun's mesh's.
    pub fn value(&self, key: &str) -> Option<f64> {
        self.values.get(key).copied()
    }

    /// What `gearwright rate --format json` prints. For a design that fails, this looks for remedies, which takes longer.
    pub fn to_json(&self) -> String {
        format!("{:#}\n", json::rating(&Answer::new(self.gearbox.clone())))
    }
}

fn values(answer: &Answer) -> BTreeMap<String, f64> {
    let system = answer.design().units();
    let mut values = BTreeMap::new();
    gather(&mut values, "", answer.rows(), system);
    for (number, stage) in (1..).zip(answer.stages()) {
        let mut prefix = String::new();
        if answer.train().is_some() {
            prefix = format!("stages.{number}.");
            gather(&mut values, &prefix, stage.rows(), system);
        }
        for sheet in stage.meshes() {
            if let Some(seat) = sheet.design.seat() {
                gather(
                    &mut values,
                    &format!("{prefix}meshes.{}.", seat.mesh.word()),
                    &sheet.rows,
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
