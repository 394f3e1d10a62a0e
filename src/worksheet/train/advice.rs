//! Advice on a suggested train, in words.

use super::TrainSheet;
use crate::design::{Change, in_stage};
use crate::geometry::Member;
use crate::sizing::Stage;
use crate::sizing::train::{NearRatio, Train};
use crate::units::{Dim, compact, text};
use crate::worksheet::{Advised, teeth_text};

impl TrainSheet {
    /// Other teeth come first, since they would undo what is advised for a stage.
    pub fn advice(&self) -> Option<Advised> {
        if !self.train.passes() {
            return None;
        }
        self.ratio_advice()
            .or_else(|| (0..self.stages.len()).find_map(|stage| self.stage_advice(stage)))
    }

    fn ratio_advice(&self) -> Option<Advised> {
        let NearRatio { changes, lighter } = self.train.lighter_near_ratio()?;
        let teeth: Vec<String> = lighter
            .stages
            .iter()
            .map(|stage| teeth_text(&stage.governing().gears()))
            .collect();
        let offer = format!("{} teeth", text::list(&teeth, "and"));
        let mass = |train: &Train| Some(self.meshes[0].show_briefly(Dim::Mass, train.mass()?));
        let message = format!(
            "The exact ratio takes {} of gears. {offer} give {}:1, within 0.1 % of it, and weigh {}.",
            mass(&self.train)?,
            compact(lighter.ratio(), 5),
            mass(&lighter)?
        );
        Some(Advised {
            brief: "a costly exact ratio",
            message,
            offer,
            changes,
        })
    }

    /// A stage's own advice, if it leaves the train sound and the stage's teeth as they are.
    fn stage_advice(&self, stage: usize) -> Option<Advised> {
        let own = &self.stages[stage];
        let advice = own.advice()?;
        let changes: Vec<Change> = advice
            .changes
            .into_iter()
            .map(|change| in_stage(stage, change))
            .collect();
        let better = Train::solve(&self.train.design.with(&changes)).ok()?;
        let teeth = |stage: &Stage| -> Vec<u32> {
            let meshes = stage.meshes().into_iter();
            meshes
                .map(|mesh| mesh.gears().teeth[Member::Gear].count())
                .collect()
        };
        if !better.passes() || teeth(&better.stages[stage]) != teeth(&own.stage) {
            return None;
        }
        Some(Advised {
            brief: advice.brief,
            message: format!("Stage {}: {}", stage + 1, advice.message),
            offer: format!("stage {}, {}", stage + 1, advice.offer),
            changes,
        })
    }
}
