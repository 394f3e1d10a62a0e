//! The checks on an idler's other mesh, in words.

use super::finding::Description;
use super::names;
use crate::design::Field;
use crate::geometry::Status;
use crate::rating::Mode;
use crate::rating::SecondMesh;
use crate::rating::checks::{self, Check};
use crate::rating::coverage::Failure;
use crate::sizing::Rated;
use crate::units::{Dim, Word, compact, text};
use crate::worksheet::phrases::member_mode_name;
use crate::worksheet::{Worksheet, factor_text};

const THIRD_GEAR: &str = "The third gear is taken as external, unshifted and solid, in the material of the idler's first mate.";

impl Worksheet {
    pub(super) fn describe_third_gear_clearance(&self) -> Description {
        let gears = self.gears();
        let Some(third) = gears.given_third_gear() else {
            return Description::new("There is no third gear.", "", Field::ThirdGear);
        };
        let mate = gears.noun(third.given.idler.mate());
        let gap = self.show(Dim::Length, third.gap().abs());
        let fact = if third.clears_the_mate() {
            format!("The third gear's tips clear the {mate}'s by {gap}.")
        } else {
            format!("The third gear runs into the {mate}: their tips overlap by {gap}.")
        };
        let least = third.least_angle();
        let way_out = format!(
            "Give an idler mesh angle from {}° to {}°.",
            compact(least, 4),
            compact(360.0 - least, 4)
        );
        Description::new(fact, way_out, Field::IdlerAngle)
    }

    pub(super) fn describe_second_mesh(&self, r: &Rated, status: Status) -> Description {
        let second = match &r.rating.second_mesh {
            Some(Ok(second)) => second,
            Some(Err(_)) => {
                let fact = "The idler and the third gear do not mesh.";
                return Description::new(fact, "Give the third gear more teeth.", Field::ThirdGear);
            }
            None => return self.describe_gaps(r, Failure::OtherMesh),
        };
        let mut facts = vec![least_safety(second)];
        let faults =
            checks::failures(&second.drive, &second.rating).filter(|check| !check.is_of_strength());
        let faults: Vec<String> = faults.map(names::brief).collect();
        if !faults.is_empty() {
            facts.push(format!("It fails on {}.", text::list(&faults, "and")));
        }
        let warnings: Vec<String> = second
            .warnings()
            .into_iter()
            .map(Check::Shape)
            .map(names::brief)
            .collect();
        if !warnings.is_empty() {
            facts.push(format!("It warns of {}.", text::list(&warnings, "and")));
        }
        facts.extend(unapplied_overrides(second));
        facts.push(THIRD_GEAR.into());
        if Failure::OtherMesh
            .gaps(&r.drive, &r.rating)
            .next()
            .is_some()
        {
            facts.push(self.describe_gaps(r, Failure::OtherMesh).fact);
        }
        let way_out = match status {
            Status::Fail => "Change the third gear's teeth, or strengthen all three.",
            _ if warnings.is_empty() => "",
            _ => "Give the third gear more teeth.",
        };
        Description::new(facts.join(" "), way_out, Field::ThirdGear)
    }
}

/// The governing factor, or that of a single load if it fails.
fn least_safety(second: &SecondMesh) -> String {
    let safety = &second.rating.safety;
    let overloaded = safety
        .of_modes(Mode::AT_PEAK)
        .find(|(.., factor)| *factor < 1.0);
    let least = safety.governing();
    let (mode, member, factor) = overloaded.unwrap_or((least.mode, least.member, least.factor));
    let needed = safety.needed(mode);
    let whose = if member == second.idler {
        "idler"
    } else {
        "third gear"
    };
    format!(
        "At the idler's other mesh the least safety is {}, the {whose}'s in {}.",
        factor_text(factor, needed),
        member_mode_name(&second.drive, mode, member)
    )
}

/// By their keys. `None` if every override holds in both meshes.
fn unapplied_overrides(second: &SecondMesh) -> Option<String> {
    let mut keys = Vec::new();
    for &(factor, member) in &second.unapplied {
        let letter = if factor.is_per_member() {
            ["P", "G"][member]
        } else {
            ""
        };
        keys.push(format!("{}{letter}", factor.word()));
    }
    if keys.is_empty() {
        return None;
    }
    Some(format!(
        "Overrides not applied there: {}.",
        text::list(&keys, "and")
    ))
}
