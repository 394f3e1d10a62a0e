//! Tries a remedy in a train, whose suggested gears would otherwise move with it and take the credit.

use crate::design::{Change, in_stage};
use crate::sizing::train::Train;

pub struct TrainTrial {
    /// With any that hold the gears first.
    pub changes: Vec<Change>,
    pub train: Train,
    /// Whether it makes suggested gears into choices.
    pub is_pinned: bool,
}

impl TrainTrial {
    /// Whatever is suggested follows the changes.
    pub fn free(train: &Train, changes: &[Change]) -> Option<Self> {
        Some(Self {
            train: Train::solve(&train.design.with(changes)).ok()?,
            changes: changes.to_vec(),
            is_pinned: false,
        })
    }

    /// The gears stay as they are, but for the changes. The `altered` stages hold no more than a pair's remedy does, so that
    /// a suggested face can follow a new pitch.
    pub fn on_same_gears(train: &Train, altered: &[usize], changes: &[Change]) -> Option<Self> {
        let mut all = Vec::new();
        for (number, stage) in train.stages.iter().enumerate() {
            let mut pins = stage.keeping_gears();
            if altered.contains(&number) {
                pins.retain(|&(field, _)| super::is_pinned(field));
            }
            all.extend(pins.into_iter().map(|pin| in_stage(number, pin)));
        }
        let is_pinned = !all.is_empty();
        all.extend_from_slice(changes);
        let pinned = Self {
            is_pinned,
            ..Self::free(train, &all)?
        };
        if !is_pinned {
            return Some(pinned);
        }
        match Self::free(train, changes) {
            Some(free) if free.has_gears_of(&pinned) => Some(free),
            _ => Some(pinned),
        }
    }

    fn has_gears_of(&self, other: &Self) -> bool {
        let mut stages = self.train.stages.iter().zip(&other.train.stages);
        stages.all(|(own, other)| own.is_same_as(other))
    }
}
