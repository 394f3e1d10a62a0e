//! Which gears were last exported. Someone may be cutting them, so a change should not redesign them unnoticed.
//!
//! A session records them as a fingerprint at the end of its place, as it does a half-entered cycle. An older program
//! opens such a session, where it would refuse a key of its own.

use super::Evaluated;
use crate::design::{Change, Field};
use crate::sizing::Stage;
use crate::units::text;
use crate::worksheet::Answer;

const MARKER: &str = "@exported=";

#[derive(Clone)]
pub struct Exported {
    fingerprint: u64,
    /// What would have kept them, from the last design that had them. Empty until that design is changed.
    pub way_back: Vec<Change>,
}

/// `None` where there is no answer, or it is an earlier design's.
pub fn fresh_answer(evaluated: &Evaluated) -> Option<&Answer> {
    if evaluated.is_stale {
        return None;
    }
    evaluated.answer.as_ref().ok()
}

/// It is the same whether the gears are suggested or chosen, and in either system of units.
fn fingerprint(answer: &Answer) -> u64 {
    let mut figures = Vec::new();
    for sheet in answer.meshes() {
        let gears = sheet.gears();
        figures.extend([gears.pitch.module(), gears.face, gears.profile.helix]);
        figures.push(sheet.design.quality(&sheet.solved).0.into());
        figures.extend(sheet.design.seat().map(|seat| f64::from(seat.planets)));
        for tooth in gears.wheels() {
            figures.extend([tooth.base_radius, tooth.tip_radius, tooth.shift]);
        }
    }
    let mut words: String = figures
        .iter()
        .map(|figure| format!("{figure:.5} "))
        .collect();
    for sheet in answer.meshes() {
        for member in sheet.gears().members() {
            words += &sheet.material_name(member).unwrap_or_default();
        }
    }
    text::hash(words.as_bytes())
}

/// Whether something that was suggested is still suggested, but otherwise.
fn moves_a_suggestion(before: &Stage, after: &Stage) -> bool {
    if before.set().is_some() != after.set().is_some() {
        return false;
    }
    let mut kept = before.keeping_gears().into_iter();
    kept.any(|(field, value)| !after.design.is_chosen(field) && after.effective(field) != value)
}

impl Exported {
    pub fn of(evaluated: &Evaluated) -> Option<Self> {
        Some(Self {
            fingerprint: fingerprint(fresh_answer(evaluated)?),
            way_back: Vec::new(),
        })
    }

    pub fn from_place(place: &str) -> Option<Self> {
        let (_, rest) = place.split_once(MARKER)?;
        let digits = rest.split('@').next()?;
        Some(Self {
            fingerprint: u64::from_str_radix(digits, 16).ok()?,
            way_back: Vec::new(),
        })
    }

    /// What follows the place.
    pub fn suffix(&self) -> String {
        format!("{MARKER}{:x}", self.fingerprint)
    }

    pub fn are_those_of(&self, answer: &Answer) -> bool {
        fingerprint(answer) == self.fingerprint
    }

    /// Before a design gives way to another.
    pub fn note_leaving(&mut self, evaluated: &Evaluated) {
        let Some(answer) = fresh_answer(evaluated) else {
            return;
        };
        if self.are_those_of(answer) {
            // A new ratio may make a train of a pair.
            let stages = answer.design().chosen(Field::Stages).cloned();
            self.way_back = vec![(Field::Stages, stages)];
            self.way_back.extend(answer.keeping_gears());
        }
    }

    /// Whether a change leads from these gears to others, by hand or not.
    pub fn are_left(&self, before: &Evaluated, after: &Evaluated) -> bool {
        let (Some(before), Some(after)) = (fresh_answer(before), fresh_answer(after)) else {
            return false;
        };
        self.are_those_of(before) && !self.are_those_of(after)
    }

    /// Whether the suggestions carry the design away from these gears. What the user changes by hand is no surprise.
    pub fn are_redesigned(&self, before: &Evaluated, after: &Evaluated) -> bool {
        if !self.are_left(before, after) {
            return false;
        }
        let (Some(before), Some(after)) = (fresh_answer(before), fresh_answer(after)) else {
            return false;
        };
        let mut stages = before.stages().iter().zip(after.stages());
        stages.any(|(before, after)| moves_a_suggestion(&before.stage, &after.stage))
    }
}
