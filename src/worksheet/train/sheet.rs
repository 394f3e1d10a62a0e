//! A solved train, with a worksheet for each stage.

use super::totals;
use crate::rating::{Governing, ResultId};
use crate::sizing::train::Train;
use crate::units::{Dim, System, text};
use crate::worksheet::findings::names;
use crate::worksheet::nearest::nearest_factor;
use crate::worksheet::phrases::member_mode_name;
use crate::worksheet::{Row, StageSheet, Worksheet, factor_text};
use std::rc::Rc;

pub struct TrainSheet {
    pub train: Train,
    pub stages: Vec<StageSheet>,
    /// Those of all the stages.
    pub meshes: Vec<Rc<Worksheet>>,
    /// Of the train as a whole.
    pub rows: Vec<Row>,
    pub system: System,
}

impl TrainSheet {
    pub fn new(train: Train) -> Self {
        let mut stages = Vec::new();
        let mut meshes = Vec::new();
        for (place, stage) in train.stages.iter().enumerate() {
            let sheet = StageSheet::new(stage.clone(), Some(place));
            meshes.extend_from_slice(sheet.meshes());
            stages.push(sheet);
        }
        Self {
            rows: totals::rows(&train, &stages),
            system: train.design.units(),
            stages,
            meshes,
            train,
        }
    }

    pub fn row(&self, id: ResultId) -> Option<&Row> {
        self.rows.iter().find(|row| row.id == id)
    }

    /// As the JSON names it.
    #[cfg(test)]
    pub fn row_by_key(&self, key: &str) -> Option<&Row> {
        self.rows.iter().find(|row| row.has_key(key))
    }

    /// The greatest load that passes, in the terms that the load was given in.
    pub fn capacity(&self) -> Option<String> {
        let train = &self.train;
        let (dim, load) = if train.is_loaded_at_output() {
            (Dim::Torque, train.shafts().last()?.torque?)
        } else {
            train.stages[0].intake()?.effort.measure()
        };
        Some(self.meshes[0].show_briefly(dim, load * train.headroom()?))
    }

    /// The one that governs, with a plastic's stall counted.
    fn nearest_stage(&self) -> usize {
        let Some(rated) = self
            .train
            .rated()
            .filter(|_| self.train.design.has_warm_plastic())
        else {
            return self.train.governing();
        };
        let margin = |stage: usize| {
            let nearest = nearest_factor(&rated[stage].drive, &rated[stage].rating.safety);
            nearest.factor / nearest.needed
        };
        (0..rated.len())
            .min_by(|&a, &b| margin(a).total_cmp(&margin(b)))
            .unwrap_or(0)
    }

    /// What fails, which stage governs, and the capacity.
    pub fn outcome(&self) -> String {
        let mut outcome = self.failure_sentences();
        let governing = self.nearest_stage();
        let sheet = self.stages[governing].governing();
        let Some(rated) = sheet.rated() else {
            return outcome + "Strength is not rated, since no load is given.";
        };

        let Governing {
            mode,
            member,
            factor,
            needed,
        } = nearest_factor(&rated.drive, &rated.rating.safety);

        outcome += &format!(
            "Stage {} governs, with {} {} at {} against {needed:.2}; the capacity is {}",
            governing + 1,
            sheet.gears().noun(member),
            member_mode_name(&rated.drive, mode, member),
            factor_text(factor, needed),
            self.capacity().unwrap_or_default(),
        );
        if self.train.is_loaded_at_output() {
            outcome += " at the output";
        }
        if let Some(weakest) = self.train.weakest() {
            outcome += &self.stages[weakest].governing().capacity_proviso();
        }
        outcome += ".";
        if let Some(life) = Worksheet::shortest_lived(&self.meshes).and_then(Worksheet::life) {
            outcome += &format!(" The gears {life}.");
        }
        outcome
    }

    /// The train's own, and then each stage's. Each ends in a space.
    fn failure_sentences(&self) -> String {
        let mut sentences = String::new();
        let own: Vec<&str> = self
            .train
            .failures()
            .into_iter()
            .map(names::brief_of_train)
            .collect();
        if !own.is_empty() {
            sentences += &format!("It fails on {}. ", text::list(&own, "and"));
        }
        for (number, sheet) in (1..).zip(&self.stages) {
            let faults = sheet.faults(self.train.design.has_plastic());
            if !faults.is_empty() {
                sentences += &format!("Stage {number} fails on {}. ", text::list(&faults, "and"));
            }
        }
        sentences
    }
}
