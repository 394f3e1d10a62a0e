//! A better suggestion, where the procedure's own passes by a hair or needs hardening that it could avoid.

use super::{MaterialChoice, Rated, solve_loaded};
use crate::design::{Change, Design, Field, Value};
use crate::geometry::{Member, Pitch};
use crate::rating::Metal;

/// A safety factor under this many times the service factor is thin.
pub const THIN: f64 = 1.05;
/// What a practical design has.
pub const MARGIN: f64 = 1.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shortcoming {
    ThinMargin,
    NeedlessHardening,
}

pub struct Advice {
    pub shortcoming: Shortcoming,
    pub changes: Vec<Change>,
    pub better: Rated,
}

impl Rated {
    /// The lowest safety factor, over the service factor.
    pub fn margin(&self) -> f64 {
        self.rating.safety.governing().2 / self.drive.load.service_factor
    }

    pub(super) fn treatment_rank(&self) -> u8 {
        self.drive
            .metals
            .iter()
            .map(Metal::treatment_rank)
            .max()
            .unwrap_or(0)
    }
}

/// It changes only what is suggested.
pub fn advice(design: &Design, rated: &Rated) -> Option<Advice> {
    let (pitch, hardening) = (rated.drive.pair.pitch, rated.treatment_rank());
    if !rated.passes()
        || design.holds_old_suggestions()
        || (hardening == 0 && rated.margin() >= THIN)
    {
        return None;
    }
    let choice = MaterialChoice::of(design, Member::Pinion);
    let steels = if choice.is_open() && !design.is_chosen(Field::Treatment(Member::Pinion)) {
        choice.usual_steels()
    } else {
        Vec::new()
    };
    let steels_up_to = |rank: u8| {
        let rows = steels.iter().filter(move |steel| {
            steel.metal.treatment_rank() <= rank && steel.metal.grade == rated.drive.metals[0].grade
        });
        rows.filter_map(|steel| {
            Some((
                Field::Material(Member::Pinion),
                Some(Value::Material(steel.row?)),
            ))
        })
    };
    let is_free = !design.is_chosen(Field::Pitch) && !design.is_chosen(Field::Centers);
    let coarser =
        Pitch::usual(pitch.system()).find(|other| is_free && other.module() > pitch.module());
    let size_up = coarser.map(|pitch| (Field::Pitch, Some(Value::pitch(pitch))));
    let sound = |shortcoming: Shortcoming, changes: Vec<Change>| {
        let better = solve_loaded(&design.with(&changes)).ok()?;
        let most = if shortcoming == Shortcoming::NeedlessHardening {
            0
        } else {
            hardening
        };
        let will_do = better.passes() && better.margin() >= THIN && better.treatment_rank() <= most;
        will_do.then_some(Advice {
            shortcoming,
            changes,
            better,
        })
    };
    let larger = |shortcoming, rank: u8| {
        steels_up_to(rank).find_map(|steel| sound(shortcoming, vec![size_up.clone()?, steel]))
    };
    if hardening > 0
        && let Some(advice) = larger(Shortcoming::NeedlessHardening, 0)
    {
        return Some(advice);
    }
    if rated.margin() >= THIN {
        return None;
    }
    // A stronger steel costs no room, so it comes first. On fixed centres each try would be a search of its own.
    let mut stronger = steels_up_to(hardening).filter(|_| !design.is_chosen(Field::Centers));
    let same_size = |advice: &Advice| advice.better.drive.pair == rated.drive.pair;
    stronger
        .find_map(|steel| sound(Shortcoming::ThinMargin, vec![steel]).filter(same_size))
        .or_else(|| larger(Shortcoming::ThinMargin, hardening))
        .or_else(|| sound(Shortcoming::ThinMargin, vec![size_up?]))
}
