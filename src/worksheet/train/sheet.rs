//! A solved train, with a worksheet for each stage.

use super::totals;
use crate::design::Field;
use crate::rating::endurance;
use crate::sizing::train::Train;
use crate::units::{System, text};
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
        let (design, first) = (&self.train.design, self.stages[0].rated()?);
        let headroom = self
            .train
            .rated()?
            .iter()
            .map(|rated| rated.rating.headroom)
            .fold(f64::INFINITY, f64::min);
        let given = design
            .quantity(if design.is_static() {
                Field::Peak
            } else {
                Field::Power
            })
            .filter(|_| design.cycle().is_empty());
        let (dim, most) = first.greatest_load();
        let (dim, load) = given.map_or((dim, most / first.rating.headroom), |load| {
            (load.unit.dim, load.internal())
        });
        Some(self.stages[0].show_briefly(dim, load * headroom))
    }

    /// The stage that sets the capacity.
    fn weakest(&self) -> Option<&Rc<Worksheet>> {
        let headroom = |sheet: &Worksheet| {
            sheet
                .rated()
                .map_or(f64::INFINITY, |rated| rated.rating.headroom)
        };
        self.stages
            .iter()
            .min_by(|a, b| headroom(a).total_cmp(&headroom(b)))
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
        format!(
            "{causes}Stage {} governs, with {} {} at {} against {needed:.2}; the capacity is {}{}.{}",
            governing + 1,
            self.stages[governing].gears().noun(member),
            mode_name(mode),
            factor_text(factor, needed),
            self.capacity().unwrap_or_default(),
            self.weakest()
                .map(|sheet| sheet.capacity_proviso())
                .unwrap_or_default(),
            self.life()
                .map(|life| format!(" The gears {life}."))
                .unwrap_or_default()
        )
    }
}
