//! The thrusts on the shaft that two stages share.
//!
//! A helical tooth is a length of screw thread, so a gear's thrust follows from its hand and from the way that its shaft
//! twists it. That holds for a ring as for an external gear, since a nut has the hand of its screw. A middle shaft twists its
//! two gears in opposite ways, as one is driven and the other drives. So their thrusts oppose if they have the same hand.

use super::Train;
use crate::design::{Design, Field, Value};
use crate::geometry::planetary::{Arrangement, SetShaft};
use crate::geometry::{Hand, Member};
use crate::sizing::Stage;

/// The hand of what a set has on one of its shafts. The field holds the sun's, and the ring has the planets', which is the
/// other. `None` for the carrier, since each planet's two thrusts cancel.
pub fn hand_in_set(set: &Design, shaft: SetShaft) -> Option<Hand> {
    let of_sun: Hand = set.word_or_usual(Field::Hand);
    match shaft {
        SetShaft::Sun => Some(of_sun),
        SetShaft::Ring => Some(of_sun.other()),
        SetShaft::Carrier => None,
    }
}

/// `None` if the stage puts no thrust on its input shaft. A pair has no arrangement, and `input` is its driving member.
fn hand_at_input(design: &Design, arrangement: Option<Arrangement>, input: Member) -> Option<Hand> {
    if !design.has_thrust() {
        return None;
    }
    match arrangement {
        Some(arrangement) => hand_in_set(design, arrangement.input),
        None => Some(design.hand(input)),
    }
}

/// `None` if the stage puts no thrust on its output shaft.
fn hand_at_output(stage: &Stage, input: Member) -> Option<Hand> {
    if !stage.design.has_thrust() {
        return None;
    }
    match stage.set() {
        Some(set) => hand_in_set(&stage.design, set.arrangement.output()),
        None => Some(stage.design.hand(input.mate())),
    }
}

/// Gives a stage the hand with which its thrust opposes that of the stage before it.
pub fn follow_hand(
    design: &mut Design,
    arrangement: Option<Arrangement>,
    before: &Stage,
    input: Member,
) {
    let Some(wanted) = hand_at_output(before, input) else {
        return;
    };
    let Some(present) = hand_at_input(design, arrangement, input) else {
        return;
    };
    // The field holds the pinion's hand or the sun's, and the other members' hands change with it.
    let mut hand: Hand = design.word_or_usual(Field::Hand);
    if present != wanted {
        hand = hand.other();
    }
    design.plan(Field::Hand, Value::word(hand));
}

impl Train {
    /// Of the thrusts on the shaft before a stage. `None` unless that shaft has two.
    pub fn thrusts_oppose(&self, stage: usize) -> Option<bool> {
        let input = self.design.input_member();
        let before = &self.stages[stage.checked_sub(1)?];
        let next = &self.stages[stage];
        let arrangement = next.set().map(|set| set.arrangement);
        let driven = hand_at_output(before, input)?;
        let driving = hand_at_input(&next.design, arrangement, input)?;
        Some(driven == driving)
    }

    /// The first stage whose thrust adds to that of the stage before it.
    pub fn stage_that_adds_thrust(&self) -> Option<usize> {
        (0..self.stages.len()).find(|&stage| self.thrusts_oppose(stage) == Some(false))
    }
}
