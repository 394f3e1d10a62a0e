//! Warnings about the design as it was entered, as opposed to the pair that it comes to.

use super::{Finding, Worksheet};
use crate::design::{Field, Value};
use crate::geometry::{Member, ShapeCheck};
use crate::rating::checks::{self, Check};
use crate::sizing::{self, Rated};
use crate::units::{Dim, Word};
use crate::worksheet::methods::wording;

/// In hours: the shortest design life in Mott's table.
const SHORT_CYCLE: f64 = 1000.0;

impl Worksheet {
    pub(super) fn input_warnings(&self) -> Vec<Finding> {
        let (design, method) = (&self.design, self.method());
        let mut warnings = Vec::new();
        let mut warn = |[id, brief]: [&str; 2], field: Field, message: String| {
            warnings.push(Finding::warning(id, brief, field, message));
        };
        match self.rated() {
            None => warn(
                ["not_rated", "strength not rated"],
                Field::Power,
                "Strength is not rated. Give a power and a speed to rate these teeth.".into(),
            ),
            Some(rated) => {
                if let Some(reservation) = wording(method).sources().reservation {
                    warn(
                        [method.word(), "a first estimate only"],
                        Field::Method,
                        reservation.into(),
                    );
                }
                if let Some(limit) = self.limit_in_the_way(rated) {
                    warn(["suggestion", "no suggestion passes"], Field::Power, limit);
                }
                if let Some((field, message)) = Member::BOTH
                    .into_iter()
                    .find_map(|member| self.borrowing(rated, member))
                {
                    warn(
                        ["own_material", "a material half described"],
                        field,
                        message,
                    );
                }
            }
        }
        if let Some(hours) = design
            .cycle_hours()
            .filter(|&hours| hours < SHORT_CYCLE && !design.is_chosen(Field::Life))
        {
            let message = format!(
                "The cycle lasts {}, and is rated for no longer. If it repeats, give the design life.",
                self.show(Dim::Hours, hours)
            );
            warn(["short_cycle", "a very short life"], Field::Life, message);
        }
        if design.is_chosen(Field::Power)
            && !design.cycle().is_empty()
            && design
                .cycle()
                .iter()
                .all(|step| step.load.unit.dim != Dim::Share)
        {
            warn(
                ["unused_load", "a load that is ignored"],
                Field::Power,
                "The duty cycle takes the place of this load. Remove it, or make it a step.".into(),
            );
        }
        if let Some(Value::Class(quality, class)) = design.chosen(Field::Quality) {
            let message = format!(
                "{} {} is taken as about A{}. No official table matches the two.",
                class.standard, class.number, quality.0
            );
            warn(
                ["quality_class", "an approximate class"],
                Field::Quality,
                message,
            );
        }
        let is_foreign =
            |field: Field| matches!(field, Field::Override(..)) && !field.is_used_by(method);
        if design.choices().any(|(field, _)| is_foreign(field)) {
            warn(
                ["other_overrides", "overrides not applied"],
                Field::Method,
                "Overrides made in another method are kept, but not applied here.".into(),
            );
        }
        if design.holds_old_suggestions() {
            let message = "These are the suggestions as saved. Today's differ, and take over at the next change.";
            warn(
                ["saved_suggestions", "suggestions as saved"],
                Field::Pitch,
                message.into(),
            );
        }
        if design.is_chosen(Field::IdlerAngle)
            && self.rated().is_some()
            && self.row("theta").is_none()
        {
            warn(
                ["idler", "no idler for the angle"],
                Field::Idler(Member::Gear),
                "A mesh angle is given, but neither member is an idler.".into(),
            );
        }
        if design.is_chosen(Field::Hand) && !design.is_helical() {
            let message = "A hand is given, but no helix angle, so these are spur teeth.";
            warn(
                ["hand", "a hand with no helix"],
                Field::Helix,
                message.into(),
            );
        }
        warnings
    }

    /// When the sizes were all left open and still the design fails.
    fn limit_in_the_way(&self, Rated { drive, rating, .. }: &Rated) -> Option<String> {
        let failure = checks::failures(drive, rating)
            .last()
            .filter(|_| !self.design.is_chosen(Field::Pitch))?;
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
            _ if failure.is_of_strength()
                && drive
                    .pair
                    .limits
                    .centers
                    .or(drive.pair.limits.outside_diameter)
                    .is_some() =>
            {
                "the size limit: no teeth within it carry the load"
            }
            _ if failure.is_of_strength() && sizing::fixed(&self.design).is_empty() => {
                "the power: it is too much for one grade 1 pair at this speed"
            }
            _ if failure.is_of_strength() => {
                "the power: it is too much for any pitch with what you have fixed"
            }
            Check::Shape(ShapeCheck::GreatestCenters)
            | Check::Shape(ShapeCheck::GreatestDiameter) => "the size limit",
            _ => return None,
        };
        Some(format!("No suggestion passes. In the way is {limit}."))
    }
}
