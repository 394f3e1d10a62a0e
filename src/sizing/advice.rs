//! A better suggestion, where the procedure's own passes by a hair, needs hardening that it could avoid, or is large for
//! want of grease.

use super::{MaterialChoice, MemberMaterial, Rated, solve_loaded};
use crate::design::{Change, Design, Field, Value};
use crate::geometry::{Member, Pitch};
use crate::rating::{Lubricant, Metal};

/// A safety factor under this many times the service factor is thin.
pub const THIN: f64 = 1.05;
/// What a practical design has.
pub const MARGIN: f64 = 1.1;
/// Grease is advised if it leaves at most this share of the mass. The figure is our judgement.
pub(super) const WORTH_GREASING: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shortcoming {
    ThinMargin,
    NeedlessHardening,
    /// A plastic is taken to run dry, and grease would allow far smaller gears.
    LargeForRunningDry,
}

pub struct Advice {
    pub shortcoming: Shortcoming,
    pub changes: Vec<Change>,
    pub better: Rated,
}

impl Rated {
    /// The governing safety factor, over what it needs.
    pub fn margin(&self) -> f64 {
        let governing = self.rating.safety.governing();
        governing.factor / governing.needed
    }

    pub fn treatment_rank(&self) -> u8 {
        self.drive
            .metals
            .iter()
            .map(Metal::treatment_rank)
            .max()
            .unwrap_or(0)
    }
}

/// It changes only what is suggested: the steel, the pitch by one step, or both; or a plastic's lubricant.
pub fn advice(design: &Design, rated: &Rated) -> Option<Advice> {
    let hardening = rated.treatment_rank();
    if !rated.passes() || design.holds_old_suggestions() {
        return None;
    }
    if let Some(advice) = greased(design, rated) {
        return Some(advice);
    }
    let has_margin = rated.margin() >= THIN;
    if hardening == 0 && has_margin {
        return None;
    }
    let adviser = Adviser {
        design,
        rated,
        steels: open_steels(design),
        size_up: size_up(design, rated.drive.pair.pitch),
    };
    if hardening > 0
        && let Some(advice) = adviser.larger_in_any_steel(Shortcoming::NeedlessHardening)
    {
        return Some(advice);
    }
    if has_margin {
        return None;
    }
    // A stronger steel costs no room, so it comes first.
    adviser
        .stronger_steel()
        .or_else(|| adviser.larger_in_any_steel(Shortcoming::ThinMargin))
        .or_else(|| adviser.larger())
}

fn greased(design: &Design, rated: &Rated) -> Option<Advice> {
    if !design.has_warm_plastic() || design.is_static() || design.is_chosen(Field::Lubricant) {
        return None;
    }
    let changes = vec![(Field::Lubricant, Some(Value::word(Lubricant::Grease)))];
    let better = solve_loaded(&design.with(&changes)).ok()?;
    if !better.passes() || better.drive.mass() > WORTH_GREASING * rated.drive.mass() {
        return None;
    }
    Some(Advice {
        shortcoming: Shortcoming::LargeForRunningDry,
        changes,
        better,
    })
}

/// The usual steels, unless the pinion's is chosen in any way.
fn open_steels(design: &Design) -> Vec<MemberMaterial> {
    let choice = MaterialChoice::of(design, Member::Pinion);
    if !choice.is_open() || design.is_chosen(Field::Treatment(Member::Pinion)) {
        return Vec::new();
    }
    choice.usual_steels()
}

/// The change to the next coarser usual pitch, if the size is free to grow.
pub(super) fn size_up(design: &Design, pitch: Pitch) -> Option<Change> {
    if design.is_chosen(Field::Pitch) || design.is_chosen(Field::Centers) {
        return None;
    }
    let coarser = Pitch::usual(pitch.system()).find(|other| other.module() > pitch.module())?;
    Some((Field::Pitch, Some(Value::pitch(coarser))))
}

struct Adviser<'a> {
    design: &'a Design,
    rated: &'a Rated,
    steels: Vec<MemberMaterial>,
    size_up: Option<Change>,
}

impl Adviser<'_> {
    fn stronger_steel(&self) -> Option<Advice> {
        // On fixed centres each try would be a search of its own.
        if self.design.is_chosen(Field::Centers) {
            return None;
        }
        self.steel_changes(Shortcoming::ThinMargin)
            .filter_map(|steel| self.if_better(Shortcoming::ThinMargin, vec![steel]))
            .find(|advice| advice.better.drive.pair == self.rated.drive.pair)
    }

    fn larger_in_any_steel(&self, shortcoming: Shortcoming) -> Option<Advice> {
        let size_up = self.size_up.as_ref()?;
        self.steel_changes(shortcoming)
            .find_map(|steel| self.if_better(shortcoming, vec![size_up.clone(), steel]))
    }

    fn larger(&self) -> Option<Advice> {
        self.if_better(Shortcoming::ThinMargin, vec![self.size_up.clone()?])
    }

    /// The most heat treatment that a design may take, and still count as mending this.
    fn most_treatment(&self, shortcoming: Shortcoming) -> u8 {
        match shortcoming {
            Shortcoming::NeedlessHardening => 0,
            Shortcoming::ThinMargin | Shortcoming::LargeForRunningDry => {
                self.rated.treatment_rank()
            }
        }
    }

    /// A change for each steel of the present grade that could mend this.
    fn steel_changes(&self, shortcoming: Shortcoming) -> impl Iterator<Item = Change> {
        let most = self.most_treatment(shortcoming);
        let grade = self.rated.drive.metals[Member::Pinion].grade;
        self.steels
            .iter()
            .filter(move |steel| steel.metal.treatment_rank() <= most && steel.metal.grade == grade)
            .filter_map(|steel| steel.row)
            .map(|row| (Field::Material(Member::Pinion), Some(Value::Material(row))))
    }

    fn if_better(&self, shortcoming: Shortcoming, changes: Vec<Change>) -> Option<Advice> {
        let better = solve_loaded(&self.design.with(&changes)).ok()?;
        let will_do = better.passes()
            && better.margin() >= THIN
            && better.treatment_rank() <= self.most_treatment(shortcoming);
        will_do.then_some(Advice {
            shortcoming,
            changes,
            better,
        })
    }
}
