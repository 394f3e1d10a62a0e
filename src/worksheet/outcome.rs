//! The answer in a sentence: what governs, the capacity and the life.

use super::Row;
use super::findings::names;
use super::nearest::nearest_factor;
use super::phrases::member_mode_name;
use super::row::rounded;
use super::{Verdict, Worksheet, factor_text};
use crate::math::at_least;
use crate::rating::Mode;
use crate::rating::checks::Check;
use crate::rating::{Effort, Governing, ResultId, endurance};
use crate::sizing::Rated;
use crate::units::{Dim, compact, text};
use std::rc::Rc;

/// How long the gears last, in hours, as it is stated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lifetime {
    Nil,
    About(f64),
    Over(f64),
    Under(f64),
}

impl Worksheet {
    pub fn verdict(&self) -> Verdict {
        Verdict::of(&self.solved).for_design(&self.design)
    }

    /// The failed checks other than the safety factors, by name.
    pub fn faults(&self) -> Vec<String> {
        let failures = self
            .solved
            .failures()
            .into_iter()
            .filter(|check| !matches!(check, Check::Safety(..)));
        failures.map(|check| self.check_name(check)).collect()
    }

    /// Every failed check, by name. A plastic fails in so many ways that the governing one does not stand for the rest.
    pub(super) fn all_faults(&self) -> Vec<String> {
        let failures = self.solved.failures().into_iter();
        failures.map(|check| self.check_name(check)).collect()
    }

    /// A check in a few words, as it reads for these gears and their materials.
    pub(super) fn check_name(&self, check: Check) -> String {
        match self.rated() {
            Some(rated) => names::brief_in(check, rated),
            None => names::brief_for(check, &self.gears()),
        }
    }

    /// The greatest load that passes, to three figures and in the terms that the load was given in.
    pub fn capacity(&self) -> Option<String> {
        let (dim, most) = self.rated()?.greatest_load();
        Some(self.show_briefly(dim, most))
    }

    /// What follows "the gears": "last 36000 h".
    pub fn life(&self) -> Option<String> {
        let hours = |hours: f64| self.show(Dim::Hours, hours);
        Some(match self.lifetime()? {
            // With a service factor, the stress itself may still be under the chart's top.
            Lifetime::Nil if self.rated()?.drive.load.service_factor > 1.0 => {
                "fall short at once".into()
            }
            Lifetime::Nil => "fail at once".into(),
            Lifetime::About(life) => format!("last {}", hours(life)),
            Lifetime::Over(life) => format!("last over {}", hours(life)),
            Lifetime::Under(life) => format!("last under {}", hours(life)),
        })
    }

    /// `None` where no life can be given.
    ///
    /// A life is rounded to two figures, or cut short where the charts end. That must not carry it to the wrong side of
    /// the design life, so the design life is then named in its place.
    pub fn lifetime(&self) -> Option<Lifetime> {
        let drive = &self.rated()?.drive;
        // An idler's other mesh may wear out first.
        if drive.load.third_gear.is_some() {
            return None;
        }
        let life = self.shortest_life()?;
        if life.hours == 0.0 {
            return Some(Lifetime::Nil);
        }
        let is_past_the_charts = life.is_past_the_charts();
        let stated = if is_past_the_charts {
            endurance::charted_hours(drive)
        } else {
            rounded(life.hours, 2)
        };
        let needed = drive.hours();
        Some(
            match (at_least(life.hours, needed), at_least(stated, needed)) {
                (true, false) => Lifetime::Over(needed),
                (false, true) => Lifetime::Under(needed),
                _ if is_past_the_charts => Lifetime::Over(stated),
                _ => Lifetime::About(stated),
            },
        )
    }

    /// Of several meshes, the one that the duty damages most, even past the life charts. `None` unless each has a life.
    pub fn most_damaged(meshes: &[Rc<Self>]) -> Option<&Self> {
        let mut most = None;
        let mut least_hours = f64::INFINITY;
        for sheet in meshes {
            let hours = sheet.shortest_life()?.hours;
            if hours < least_hours {
                least_hours = hours;
                most = Some(sheet.as_ref());
            }
        }
        most
    }

    /// Of several meshes, the one that lasts least. `None` unless each has a life.
    pub fn shortest_lived(meshes: &[Rc<Self>]) -> Option<&Self> {
        let lives: Vec<&Row> = meshes
            .iter()
            .map(|sheet| sheet.row(ResultId::Life))
            .collect::<Option<_>>()?;
        let least = lives
            .into_iter()
            .min_by(|a, b| a.value.total_cmp(&b.value))?;
        // A life in words is either none at all or past the charts. If even the least is past them, take the mesh whose
        // charts run out first.
        let are_past_charts = least.words.is_some() && least.value > 0.0;
        let hours = |sheet: &Self| match sheet.rated() {
            Some(rated) if are_past_charts => endurance::charted_hours(&rated.drive),
            _ => sheet.row(ResultId::Life).map_or(0.0, |life| life.value),
        };
        let shortest_lived = meshes.iter().min_by(|a, b| hours(a).total_cmp(&hours(b)))?;
        Some(shortest_lived)
    }

    /// What follows a capacity that is not simply the running load's.
    pub fn capacity_proviso(&self) -> String {
        let Some(rated @ Rated { drive, rating, .. }) = self.rated() else {
            return String::new();
        };
        if rated.headroom() < rating.headroom {
            return ", set by the idler's other mesh".into();
        }
        let of_step = if drive.load.steps().len() > 1 {
            " in the heaviest step"
        } else {
            ""
        };
        let is_of_peak = drive.load.duty.peak.is_some() && rating.is_limited_by_peak();
        if is_of_peak {
            return format!("{of_step}, set by the peak, which grows with it");
        }
        of_step.into()
    }

    /// Any failure that the safety factors do not show, which of them governs, and the capacity.
    pub fn outcome(&self) -> String {
        let faults = if self.design.has_plastic() && self.solved.failures().len() > 1 {
            self.all_faults()
        } else {
            self.faults()
        };
        let failure = if faults.is_empty() {
            String::new()
        } else {
            format!("It fails on {}. ", text::list(&faults, "and"))
        };
        let Some(rated) = self.rated() else {
            let geometry = if faults.is_empty() {
                "The geometry is sound. "
            } else {
                &failure
            };
            return format!("{geometry}Strength is not rated, since no load is given.");
        };
        let has_second_mesh = self.row(ResultId::ThirdGearCenters).is_some();
        let place = if has_second_mesh {
            "At the first mesh: "
        } else {
            ""
        };
        format!(
            "{failure}{place}{}{}",
            self.strength_outcome(rated),
            self.reservations("")
        )
    }

    fn strength_outcome(&self, rated: &Rated) -> String {
        let load = &rated.drive.load;
        let Governing {
            mode,
            member,
            factor,
            needed,
        } = nearest_factor(&rated.drive, &rated.rating.safety);
        let whose = text::capitalized(self.gears().noun(member));
        let what = member_mode_name(&rated.drive, mode, member);
        let governs = format!("{whose} {what} governs");
        // The capacity and the life are the whole set's.
        if self.design.seat().is_some() {
            return format!(
                "{governs} at {} against {needed:.2}.",
                factor_text(factor, needed)
            );
        }
        let as_given = self.capacity().unwrap_or_default();
        if load.duty.is_static() {
            return format!(
                "{governs} at {}; it bears {as_given}.",
                factor_text(factor, 1.0)
            );
        }
        let factor = factor_text(factor, needed);
        let needed = if Mode::FATIGUE.contains(&mode) {
            format!("a service factor of {}", compact(needed, 4))
        } else {
            "1".into()
        };
        let capacity = match load.duty.effort {
            Effort::Power(_) | Effort::InputTorque(_) => {
                self.show(Dim::Power, rated.headroom() * rated.rating.power)
            }
            Effort::OutputTorque(_) => format!("{as_given} at the output"),
            Effort::Force(_) => as_given,
        };
        let proviso = self.capacity_proviso();
        let life = match self.life() {
            Some(life) => format!(" The gears {life}."),
            None => String::new(),
        };
        format!(
            "{governs} at {factor} against {needed}; the capacity is {capacity}{proviso}.{life}"
        )
    }
}
