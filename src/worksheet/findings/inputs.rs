//! Warnings about the design as it was entered, as opposed to the pair that it comes to.

use super::{Finding, Worksheet};
use crate::design::{Design, Field, Value};
use crate::geometry::{Member, ShapeCheck};
use crate::rating::RatedBy;
use crate::rating::ResultId;
use crate::rating::checks::{self, Check};
use crate::sizing::{self, Rated};
use crate::units::{Dim, Word};
use crate::worksheet::methods::wording;

impl Worksheet {
    pub(super) fn input_warnings(&self) -> Vec<Finding> {
        let mut warnings = Vec::new();
        match self.rated() {
            None => warnings.push(not_rated()),
            Some(rated) => {
                warnings.extend(self.rough_method());
                warnings.extend(self.no_suggestion(rated));
                warnings.extend(self.half_described_material(rated));
            }
        }
        warnings.extend(self.short_cycle());
        warnings.extend(self.load_beside_cycle());
        warnings.extend(self.approximate_class());
        if self.in_set.is_none() {
            warnings.extend(foreign_overrides(&self.design));
            warnings.extend(saved_suggestions(&self.design));
        }
        warnings.extend(self.angle_without_idler());
        warnings.extend(self.hand_without_helix());
        warnings.extend(self.gap_not_given());
        warnings.extend(self.cramped_ring_fillet());
        warnings
    }

    fn rough_method(&self) -> Option<Finding> {
        if self
            .rated()
            .is_some_and(|rated| RatedBy::Vdi.rates_pair(&rated.drive))
        {
            return None;
        }
        let method = self.method();
        let message = wording(method).sources().reservation?;
        Some(Finding::warning(
            method.word(),
            "a first estimate only",
            Field::Method,
            message,
        ))
    }

    fn no_suggestion(&self, rated: &Rated) -> Option<Finding> {
        let limit = self.limit_in_the_way(rated)?;
        let message = format!("No suggestion passes. In the way is {limit}.");
        Some(Finding::warning(
            "suggestion",
            "no suggestion passes",
            Field::Power,
            message,
        ))
    }

    fn half_described_material(&self, rated: &Rated) -> Option<Finding> {
        let (field, message) = Member::BOTH
            .into_iter()
            .find_map(|member| self.borrowing(rated, member))?;
        Some(Finding::warning(
            "own_material",
            "a material half described",
            field,
            message,
        ))
    }

    fn short_cycle(&self) -> Option<Finding> {
        let hours = self.design.short_cycle_hours()?;
        let message = format!(
            "The cycle lasts {}, and is rated for no longer. If it repeats, give the design life.",
            self.show(Dim::Hours, hours)
        );
        Some(Finding::warning(
            "short_cycle",
            "a very short life",
            Field::Life,
            message,
        ))
    }

    /// A load counts beside a cycle only if some step is a share of it.
    fn load_beside_cycle(&self) -> Option<Finding> {
        let cycle = self.design.cycle();
        let has_share = cycle.iter().any(|step| step.load.unit.dim == Dim::Share);
        if !self.design.is_chosen(Field::Power) || cycle.is_empty() || has_share {
            return None;
        }
        let message = "The duty cycle takes the place of this load. Remove it, or make it a step.";
        Some(Finding::warning(
            "unused_load",
            "a load that is ignored",
            Field::Power,
            message,
        ))
    }

    fn approximate_class(&self) -> Option<Finding> {
        let Some(Value::Class(quality, class)) = self.design.chosen(Field::Quality) else {
            return None;
        };
        let message = format!(
            "{} {} is taken as about A{}. No official table matches the two.",
            class.standard, class.number, quality.0
        );
        Some(Finding::warning(
            "quality_class",
            "an approximate class",
            Field::Quality,
            message,
        ))
    }

    fn angle_without_idler(&self) -> Option<Finding> {
        let is_unused = self.rated().is_some() && self.row(ResultId::IdlerAngle).is_none();
        if !self.design.is_chosen(Field::IdlerAngle) || !is_unused {
            return None;
        }
        let message = "A mesh angle is given, but neither member is an idler.";
        Some(Finding::warning(
            "idler",
            "no idler for the angle",
            Field::Idler(Member::Gear),
            message,
        ))
    }

    fn hand_without_helix(&self) -> Option<Finding> {
        if !self.design.is_chosen(Field::Hand) || self.design.is_helical() {
            return None;
        }
        let message = "A hand is given, but no helix angle, so these are spur teeth.";
        Some(Finding::warning(
            "hand",
            "a hand with no helix",
            Field::Helix,
            message,
        ))
    }

    /// When the sizes were all left open and still the design fails.
    fn limit_in_the_way(&self, Rated { drive, rating, .. }: &Rated) -> Option<&'static str> {
        if self.design.is_chosen(Field::Pitch) || self.in_set.is_some() {
            return None;
        }
        let failure = checks::failures(drive, rating).last()?;
        let has_size_limit = drive.pair.limits.bound_the_size();
        let limit = match failure {
            Check::Shape(ShapeCheck::OutputSpeed)
                if self.design.is_chosen(Field::Teeth(Member::Pinion)) =>
            {
                return None;
            }
            Check::Shape(ShapeCheck::OutputSpeed) if self.design.is_rack() => {
                "the two speeds: no pinion gives both"
            }
            Check::Shape(ShapeCheck::OutputSpeed) => {
                "the ratio: no pair of up to 1000 teeth gives the output speed"
            }
            Check::PitchLineSpeed => "the speed: every pitch runs too fast for the quality",
            _ if failure.is_of_strength() && has_size_limit => {
                "the size limit: the usual teeth and steels do not carry the load within it. \
                 A search tries more, such as grade 2: run `gearwright search`, or :search in the wizard"
            }
            _ if failure.is_of_strength() && sizing::fixed(&self.design).is_empty() => {
                "the power: it is too much for one grade 1 pair at this speed"
            }
            _ if failure.is_of_strength() => {
                "the power: it is too much for any pitch with what you have fixed"
            }
            Check::Shape(check) if ShapeCheck::OF_SIZE.contains(&check) => "the size limit",
            _ => return None,
        };
        Some(limit)
    }
}

fn not_rated() -> Finding {
    let message = "Strength is not rated. Give a power and a speed to rate these teeth.";
    Finding::warning(
        Finding::NOT_RATED,
        "strength not rated",
        Field::Power,
        message,
    )
}

pub fn foreign_overrides(design: &Design) -> Option<Finding> {
    let is_foreign = |field: Field| {
        matches!(field.without_mesh(), Field::Override(..)) && !field.is_used_by(design.method())
    };
    if !design.choices().any(|(field, _)| is_foreign(field)) {
        return None;
    }
    let message = "Overrides made in another method are kept, but not applied here.";
    Some(Finding::warning(
        "other_overrides",
        "overrides not applied",
        Field::Method,
        message,
    ))
}

pub fn saved_suggestions(design: &Design) -> Option<Finding> {
    if !design.holds_old_suggestions() {
        return None;
    }
    let message =
        "These are the suggestions as saved. Today's differ, and take over at the next change.";
    Some(Finding::warning(
        "saved_suggestions",
        "suggestions as saved",
        Field::Pitch,
        message,
    ))
}
