//! A solved train, with a worksheet for each stage.

use super::totals;
use crate::rating::endurance;
use crate::sizing::train::Train;
use crate::units::{Dim, System, text};
use crate::worksheet::findings::names;
use crate::worksheet::{Row, Worksheet, factor_text, mode_name};
use std::rc::Rc;

pub struct TrainSheet {
    pub train: Train,
    pub stages: Vec<Rc<Worksheet>>,
    /// Of the train as a whole.
    pub rows: Vec<Row>,
    pub system: System,
}

impl TrainSheet {
    pub fn new(train: Train) -> Self {
        let stages: Vec<Rc<Worksheet>> = train
            .stages
            .iter()
            .map(|stage| Worksheet::new(&stage.design, stage.solved.clone()).into())
            .collect();
        Self {
            rows: totals::rows(&train, &stages),
            system: train.design.units(),
            stages,
            train,
        }
    }

    pub fn row(&self, key: &str) -> Option<&Row> {
        self.rows.iter().find(|row| row.has_key(key))
    }

    /// The greatest load that passes, in the terms that the load was given in.
    pub fn capacity(&self) -> Option<String> {
        let train = &self.train;
        let rated = train.rated()?;
        let headroom = rated[train.weakest()?].rating.headroom;
        let (dim, load) = if train.is_loaded_at_output() {
            (Dim::Torque, train.shafts().last()?.torque?)
        } else {
            let (dim, most) = rated[0].greatest_load();
            (dim, most / rated[0].rating.headroom)
        };
        Some(self.stages[0].show_briefly(dim, load * headroom))
    }

    /// What follows "the gears", for the stage that lasts least.
    pub fn life(&self) -> Option<String> {
        let least = self.row("life")?;
        // If all are past their charts, the fastest stage's end first.
        let hours = |sheet: &Worksheet| match sheet
            .rated()
            .filter(|_| least.words.is_some() && least.value > 0.0)
        {
            Some(rated) => endurance::charted_hours(&rated.drive),
            None => sheet.row("life").map_or(0.0, |life| life.value),
        };
        self.stages
            .iter()
            .min_by(|a, b| hours(a).total_cmp(&hours(b)))?
            .life()
    }

    /// What fails, which stage governs, and the capacity.
    pub fn outcome(&self) -> String {
        let of_stage = |(number, sheet): (usize, &Rc<Worksheet>)| {
            let faults = sheet.faults();
            (!faults.is_empty())
                .then(|| format!("Stage {number} fails on {}. ", text::list(&faults, "and")))
        };
        let own: Vec<&str> = self
            .train
            .failures()
            .into_iter()
            .map(names::brief_of_train)
            .collect();
        let own = (!own.is_empty()).then(|| format!("It fails on {}. ", text::list(&own, "and")));
        let causes: String = own
            .into_iter()
            .chain((1..).zip(&self.stages).filter_map(of_stage))
            .collect();
        let governing = self.train.governing();
        let Some(rated) = self.stages[governing].rated() else {
            return causes + "Strength is not rated, since no load is given.";
        };
        let ((mode, member, factor), needed) = (
            rated.rating.safety.governing(),
            rated.drive.load.service_factor,
        );
        let place = if self.train.is_loaded_at_output() {
            " at the output"
        } else {
            ""
        };
        format!(
            "{causes}Stage {} governs, with {} {} at {} against {needed:.2}; the capacity is {}{place}{}.{}",
            governing + 1,
            self.stages[governing].gears().noun(member),
            mode_name(mode),
            factor_text(factor, needed),
            self.capacity().unwrap_or_default(),
            self.train
                .weakest()
                .map(|stage| self.stages[stage].capacity_proviso())
                .unwrap_or_default(),
            self.life()
                .map(|life| format!(" The gears {life}."))
                .unwrap_or_default()
        )
    }
}
