//! A better suggestion for a set, on the same grounds as for a pair.

use super::{Set, SetTrial};
use crate::design::{Change, Field, MemberField, Value};
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::rating::Lubricant;
use crate::sizing::advice::{WORTH_GREASING, size_up};
use crate::sizing::{MaterialChoice, Rated, Shortcoming, THIN};

pub struct SetAdvice {
    pub shortcoming: Shortcoming,
    pub better: SetTrial,
}

impl Set {
    /// The governing safety factor of both meshes, over what it needs. `None` with no load.
    pub fn least_margin(&self) -> Option<f64> {
        let [with_sun, with_ring] = self.rated()?.map(Rated::margin);
        Some(with_sun.min(with_ring))
    }

    fn hardest_treatment(&self) -> Option<u8> {
        self.rated()?.map(Rated::treatment_rank).into_iter().max()
    }
}

/// It changes only what is suggested: the steel, the pitch by one step, or both; or a plastic's lubricant.
pub fn advice(set: &Set) -> Option<SetAdvice> {
    let design = &set.design;
    let hardening = set.hardest_treatment()?;
    if !set.passes() || design.holds_old_suggestions() {
        return None;
    }
    let advising = |shortcoming, better| {
        Some(SetAdvice {
            shortcoming,
            better,
        })
    };
    if let Some(better) = greased(set) {
        return advising(Shortcoming::LargeForRunningDry, better);
    }
    let size_up = size_up(design, set.pitch());
    let larger_in_any_steel = |most_treatment| {
        let size_up = size_up.clone()?;
        let mut steels = steel_changes(set, most_treatment).into_iter();
        steels.find_map(|steel| if_ample(set, vec![size_up.clone(), steel], most_treatment))
    };
    if hardening > 0
        && let Some(better) = larger_in_any_steel(0)
    {
        return advising(Shortcoming::NeedlessHardening, better);
    }
    if set.least_margin()? >= THIN {
        return None;
    }
    // A stronger steel costs no room, so it comes first.
    let better = stronger_steel(set, hardening)
        .or_else(|| larger_in_any_steel(hardening))
        .or_else(|| if_ample(set, vec![size_up.clone()?], hardening))?;
    advising(Shortcoming::ThinMargin, better)
}

fn greased(set: &Set) -> Option<SetTrial> {
    let design = &set.design;
    if !design.has_warm_plastic() || design.is_static() || design.is_chosen(Field::Lubricant) {
        return None;
    }
    let grease = (Field::Lubricant, Some(Value::word(Lubricant::Grease)));
    let trial = SetTrial::of(design, vec![grease])?;
    (trial.set.passes() && trial.set.mass()? <= WORTH_GREASING * set.mass()?).then_some(trial)
}

fn stronger_steel(set: &Set, most_treatment: u8) -> Option<SetTrial> {
    // On fixed centres each try would be a search of its own.
    if set.design.is_chosen(Field::Centers) {
        return None;
    }
    let face = |set: &Set| set.gears(SetMesh::Sun).face;
    let is_same_size = |trial: &SetTrial| {
        let other = &trial.set;
        other.teeth == set.teeth && other.pitch() == set.pitch() && face(other) == face(set)
    };
    steel_changes(set, most_treatment)
        .into_iter()
        .filter_map(|steel| if_ample(set, vec![steel], most_treatment))
        .find(is_same_size)
}

/// One for each usual steel of the sun's grade. There are none if its steel is chosen in any way.
fn steel_changes(set: &Set, most_treatment: u8) -> Vec<Change> {
    let of_sun = |field| Field::OfSet(SetMember::Sun, field);
    let sun = set.home(SetMember::Sun);
    let choice = MaterialChoice::of(&set.design.mesh(set.seat(sun.mesh)), sun.member);
    let Some(rated) = set.meshes[sun.mesh].solved.rated() else {
        return Vec::new();
    };
    if !choice.is_open() || set.design.is_chosen(of_sun(MemberField::Treatment)) {
        return Vec::new();
    }
    let grade = rated.drive.metals[sun.member].grade;
    let mut changes = Vec::new();
    for steel in choice.usual_steels() {
        if let Some(row) = steel.row
            && steel.metal.treatment_rank() <= most_treatment
            && steel.metal.grade == grade
        {
            changes.push((of_sun(MemberField::Material), Some(Value::Material(row))));
        }
    }
    changes
}

/// `None` unless the set then passes with a margin, with no more heat treatment than this. A steel that is too soft would
/// pass on more teeth, which is not one size up.
fn if_ample(set: &Set, changes: Vec<Change>, most_treatment: u8) -> Option<SetTrial> {
    let trial = SetTrial::of(&set.design, changes)?;
    let better = &trial.set;
    let will_do = better.passes()
        && better.teeth.sun <= set.teeth.sun
        && better.least_margin()? >= THIN
        && better.hardest_treatment()? <= most_treatment;
    will_do.then_some(trial)
}
