//! What was rated, what was estimated and what was not rated, in words.

use super::Worksheet;
use super::listings::listing::{Column, ListRow, Listing};
use crate::geometry::Member;
use crate::rating::RatedBy;
use crate::rating::coverage::{Failure, Gap, Standing};
use crate::sizing::{Coverage, Part};
use crate::units::{Word, text};

/// A way of failing that one gear was not rated for.
pub struct Unrated {
    /// As `contact_gear`.
    pub id: String,
    pub message: String,
}

fn failure_name(failure: Failure) -> &'static str {
    match failure {
        Failure::Bending => "bending",
        Failure::Pitting => "pitting",
        Failure::Yield => "yield",
        Failure::Rupture => "rupture",
        Failure::Denting => "denting",
        Failure::Wear => "wear",
        Failure::Heat => "heat",
        Failure::Creep => "creep",
        Failure::OtherMesh => "other mesh",
    }
}

impl Worksheet {
    fn part_name(&self, part: Part) -> &'static str {
        match part {
            Part::Member(member) => self.gears().noun(member),
            Part::ThirdGear => "third gear",
        }
    }

    /// In a pair of plastics, the check on a stall takes the place of that on yield.
    fn result_name(&self, failure: Failure) -> &'static str {
        let is_plastic = self
            .rated()
            .is_some_and(|rated| RatedBy::Vdi.rates_pair(&rated.drive));
        if failure == Failure::Yield && is_plastic {
            return "stall";
        }
        failure_name(failure)
    }

    fn gap_cause(&self, gap: Gap) -> String {
        match gap {
            Gap::Load => "no load is given".into(),
            Gap::RunningLoad => "no running load is given".into(),
            Gap::Equation => format!("the {} method has no equation for it", self.method().name()),
            Gap::PlasticMethod => "a pair with a plastic gear is rated at the root alone".into(),
            Gap::PlasticFigures => "we found no figures for it in a pair with this plastic".into(),
            Gap::ContactAllowable => "the material has no contact allowable".into(),
            Gap::MaterialFigures => "its material has no figures for that".into(),
            Gap::ThirdGear => "the gear on the idler's far side is not given".into(),
        }
    }

    /// "The gear's pitting is not rated: the material has no contact allowable."
    pub(super) fn unrated_sentence(&self, part: Part, failure: Failure, gap: Gap) -> String {
        let whose = self.part_name(part);
        let what = failure_name(failure);
        format!(
            "The {whose}'s {what} is not rated: {}.",
            self.gap_cause(gap)
        )
    }

    /// The same of both members: "Denting is not rated: …".
    pub(super) fn unrated_in_pair(&self, failure: Failure, gap: Gap) -> String {
        let what = text::capitalized(failure_name(failure));
        format!("{what} is not rated: {}.", self.gap_cause(gap))
    }

    pub fn unrated(&self) -> Vec<Unrated> {
        self.unrated_as(Member::word)
    }

    /// `name` gives the word for a member in each id.
    pub(super) fn unrated_as(&self, name: impl Fn(Member) -> &'static str) -> Vec<Unrated> {
        let mut all = Vec::new();
        for entry in self.solved.coverage() {
            let Some(gap) = entry.gap() else { continue };
            let whose = match entry.part {
                Part::Member(member) => name(member),
                Part::ThirdGear => "third",
            };
            all.push(Unrated {
                id: format!("{}_{whose}", entry.failure.word()),
                message: self.unrated_sentence(entry.part, entry.failure, gap),
            });
        }
        all
    }

    /// "pitting and gear wear": the results that pass a test. No gear is named where it holds for all of them.
    fn results_where(&self, holds: impl Fn(&Coverage) -> bool) -> Option<String> {
        let coverage = self.solved.coverage();
        let mut names = Vec::new();
        for alike in coverage.chunk_by(|a, b| a.failure == b.failure) {
            let what = self.result_name(alike[0].failure);
            let is_of_every_gear = alike.len() > 1 && alike[0].failure != Failure::OtherMesh;
            if is_of_every_gear && alike.iter().all(&holds) {
                names.push(what.to_owned());
                continue;
            }
            for entry in alike.iter().filter(|entry| holds(entry)) {
                names.push(format!("the {}'s {what}", self.part_name(entry.part)));
            }
        }
        if names.is_empty() {
            return None;
        }
        Some(text::list(&names, "and"))
    }

    /// Sentences for the end of the outcome, on what it does not rest on. It is empty for a whole rating.
    /// `place` is as " in stage 2", or empty.
    pub(super) fn reservations(&self, place: &str) -> String {
        let Some(rated) = self.rated() else {
            return String::new();
        };
        // With no peak, yield is far from governing, and its check says that it is an estimate.
        let has_peak = rated.drive.load.duty.peak.is_some();
        let is_estimate = |entry: &Coverage| {
            entry.standing == Standing::Estimated && (has_peak || entry.failure != Failure::Yield)
        };
        let mut said = String::new();
        if let Some(estimated) = self.results_where(is_estimate) {
            said += &format!(" Estimated{place}: {estimated}.");
        }
        if let Some(unrated) = self.results_where(|entry| entry.gap().is_some()) {
            said += &format!(" Not rated{place}: {unrated}.");
        }
        said
    }

    /// A row for each way of failing, and a column for each gear.
    pub fn coverage_table(&self) -> Listing {
        let coverage = self.solved.coverage();
        let mut parts: Vec<Part> = self.gears().members().map(Part::Member).collect();
        if coverage.iter().any(|entry| entry.part == Part::ThirdGear) {
            parts.push(Part::ThirdGear);
        }
        let mut columns = vec![Column::words("Failure")];
        columns.extend(
            parts
                .iter()
                .map(|&part| Column::words(&text::capitalized(self.part_name(part)))),
        );
        let mut listing = Listing::new("What is rated", columns, []);
        for alike in coverage.chunk_by(|a, b| a.failure == b.failure) {
            let mut cells = vec![text::capitalized(self.result_name(alike[0].failure))];
            for &part in &parts {
                let entry = alike.iter().find(|entry| entry.part == part);
                let word = match entry.map(|entry| entry.standing) {
                    Some(Standing::Rated) => "rated",
                    Some(Standing::Estimated) => "estimated",
                    Some(Standing::NotRated(_)) => "not rated",
                    None => "-",
                };
                cells.push(word.into());
            }
            listing.rows.push(ListRow {
                cells,
                ..ListRow::default()
            });
        }
        listing
    }
}
