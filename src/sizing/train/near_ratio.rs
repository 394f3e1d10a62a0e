//! A lighter train, where meeting a ratio exactly takes large teeth counts. 17.3 needs a gear of 173 teeth.

use super::Train;
use super::ratios::WholeRatio;
use crate::design::{Change, Field, Value, in_stage};
use crate::geometry::{Member, Status};
use crate::units::Dim;

/// The share of the mass that a train must come under to be advised. Any other teeth move a suggestion's mass a little.
const WORTH_ADVISING: f64 = 0.8;

pub struct NearRatio {
    pub changes: Vec<Change>,
    pub lighter: Train,
}

impl Train {
    /// Whether a ratio was asked for, and the teeth give it only within its tolerance.
    pub fn only_nears_ratio(&self) -> bool {
        WholeRatio::of(&self.design)
            .is_some_and(|whole| whole.is_exact && !whole.is_met_exactly(self.ratio()))
    }

    /// It changes only what is suggested, and brings no harder treatment and no more warnings.
    pub fn lighter_near_ratio(&self) -> Option<NearRatio> {
        if self.design.has_planetary_stage() {
            return None;
        }
        let whole = WholeRatio::of(&self.design)?;
        let is_held = self
            .stages
            .iter()
            .any(|stage| stage.design.holds_old_suggestions());
        if !whole.is_exact || !whole.is_met_exactly(self.ratio()) || is_held || !self.passes() {
            return None;
        }
        let most = WORTH_ADVISING * self.mass()?;
        let near = Self::solve_within_tolerance(&self.design).ok()?;
        if !near.only_nears_ratio() || near.mass()? > most {
            return None;
        }

        let changes = near.fixing_plan();
        let lighter = Self::solve(&self.design.with(&changes)).ok()?;
        let is_better = lighter.passes()
            && lighter.mass()? <= most
            && lighter.treatment_rank() <= self.treatment_rank()
            && lighter.warning_count() <= self.warning_count();
        is_better.then_some(NearRatio { changes, lighter })
    }

    /// Makes choices of the teeth, and of any pitch that was planned to fit the centres.
    fn fixing_plan(&self) -> Vec<Change> {
        let mut changes = Vec::new();
        for (place, stage) in self.stages.iter().enumerate() {
            let gears = stage.governing().gears();
            for member in Member::BOTH {
                let count = Value::number(Dim::Count, gears.teeth[member].count().into());
                changes.push(in_stage(place, (Field::Teeth(member), Some(count))));
            }
            if let Some(pitch) = stage.design.get(Field::Pitch) {
                changes.push(in_stage(place, (Field::Pitch, Some(pitch.clone()))));
            }
        }
        changes
    }

    fn treatment_rank(&self) -> Option<u8> {
        self.rated()?
            .iter()
            .map(|rated| rated.treatment_rank())
            .max()
    }

    fn warning_count(&self) -> usize {
        let of_stages = self
            .stages
            .iter()
            .flat_map(|stage| stage.governing().checks());
        of_stages
            .map(|(_, status)| status)
            .chain(self.checks().map(|(_, status)| status))
            .filter(|&status| status == Status::Warn)
            .count()
    }
}
