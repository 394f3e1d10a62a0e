//! A design, with all that follows from it.

use super::{Item, staging};
use crate::chart::{self, Chart};
use crate::design::{Change, Design, Field, Problem, Topic, Value, in_stage};
use crate::geometry::{GearType, Pitch};
use crate::sizing::{hurry, saved};
use crate::units::{System, Word};
use crate::worksheet::{Advised, Answer, Finding, Rank, TrainSheet, Worksheet, listings};
use std::cell::OnceCell;
use std::rc::Rc;

/// A design as far as it can be rated, seen from one of its stages or as a whole.
pub struct Evaluated {
    pub design: Design,
    pub answer: Result<Answer, Problem>,
    /// Whether there was no time to solve the design. Any answer is then an earlier design's, and is only for show.
    pub is_stale: bool,
    /// The stage whose pages are open. `None` for a pair, and on the pages of a whole train, which show the stage that governs.
    pub stage: Option<usize>,
    /// That stage's choices, if the train cannot be rated.
    unrated_stage: Option<Design>,
    pub findings: Vec<Finding>,
    /// What only some frames need is worked out once, when it is first asked for.
    advice: OnceCell<Option<Advised>>,
    equations: [OnceCell<Vec<(Item, Rank, String)>>; Topic::ALL.len()],
    close_up: OnceCell<Option<Chart>>,
}

/// Whether a change on one stage's page is that stage's alone. The housing, its limits and the overload are shared.
fn stays_in_its_stage(field: Field) -> bool {
    !matches!(
        field,
        Field::Mounting | Field::GreatestCenters | Field::GreatestDiameter | Field::PitchSystem
    ) && !matches!(field, Field::Override(_, factor, _) if !factor.is_of_one_pair())
}

impl Evaluated {
    pub fn new(design: Design, stage: Option<usize>) -> Rc<Self> {
        let answer = Answer::of(&design);
        Rc::new(Self {
            is_stale: hurry::has_skipped(),
            ..Self::with(answer, design, stage)
        })
    }

    /// A changed design. If there is no time to solve it, this one's answer stands in.
    pub fn followed_by(&self, design: Design) -> Rc<Self> {
        let next = Self::new(design, self.stage);
        let can_stand_in =
            self.answer.is_ok() && self.design.stage_count() == next.design.stage_count();
        if !next.is_stale || !can_stand_in {
            return next;
        }
        Rc::new(Self {
            is_stale: true,
            ..Self::with(self.answer.clone(), next.design.clone(), self.stage)
        })
    }

    fn with(answer: Result<Answer, Problem>, design: Design, stage: Option<usize>) -> Self {
        let stage = stage
            .filter(|_| design.is_train())
            .map(|stage| stage.min(design.stage_count() - 1));
        let unrated_stage = stage
            .filter(|_| answer.is_err())
            .map(|stage| design.stage(stage));
        let findings = answer.as_ref().map(Answer::findings).unwrap_or_default();
        Self {
            design,
            answer,
            is_stale: false,
            stage,
            unrated_stage,
            findings,
            advice: OnceCell::new(),
            equations: Default::default(),
            close_up: OnceCell::new(),
        }
    }

    pub fn seen_from(&self, stage: Option<usize>) -> Rc<Self> {
        Rc::new(Self {
            is_stale: self.is_stale,
            ..Self::with(self.answer.clone(), self.design.clone(), stage)
        })
    }

    pub fn train(&self) -> Option<&TrainSheet> {
        self.answer.as_ref().ok()?.train()
    }

    pub fn shown_stage(&self) -> usize {
        self.stage
            .or_else(|| Some(self.train()?.train.governing()))
            .unwrap_or(0)
    }

    /// Of the pair, or of the stage that is shown.
    pub fn sheet(&self) -> Option<&Worksheet> {
        Some(&self.answer.as_ref().ok()?.stages()[self.shown_stage()])
    }

    pub fn problem(&self) -> Option<&Problem> {
        self.answer.as_ref().err()
    }

    /// The design of the pair, or of the stage that is shown.
    pub fn pair(&self) -> &Design {
        self.sheet()
            .map(|sheet| &sheet.design)
            .or(self.unrated_stage.as_ref())
            .unwrap_or(&self.design)
    }

    /// The design that has this field's value.
    pub fn design_of(&self, field: Field) -> &Design {
        if field.is_of_a_stage() {
            self.pair()
        } else {
            &self.design
        }
    }

    /// The design that a field's table rates its rows in.
    pub fn table_design(&self, field: Field) -> &Design {
        if matches!(field, Field::Stages | Field::InLine) {
            &self.design
        } else {
            self.pair()
        }
    }

    /// Those that are not of another stage.
    pub fn findings_here(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| {
            self.stage
                .zip(finding.stage)
                .is_none_or(|(here, there)| here == there)
        })
    }

    pub fn session_text(&self) -> String {
        match &self.answer {
            Ok(answer) if !self.is_stale => answer.session_text(),
            _ => saved::write(&self.design, []),
        }
    }

    /// Whether something is wrong with it, as opposed to missing from it.
    pub fn is_contradictory(&self) -> bool {
        self.problem().is_some_and(|problem| !problem.is_missing)
    }

    pub fn advice(&self) -> Option<&Advised> {
        if self.is_stale {
            return None;
        }
        if let Some(advice) = self.advice.get() {
            return advice.as_ref();
        }
        let advice = self.answer.as_ref().ok()?.advice();
        if hurry::has_skipped() {
            return None;
        }
        self.advice.get_or_init(|| advice).as_ref()
    }

    /// The teeth in mesh, or a whole train's layout.
    pub fn close_up(&self) -> Option<&Chart> {
        let whole = self.train().filter(|_| self.stage.is_none());
        self.close_up
            .get_or_init(|| {
                whole.map_or_else(|| chart::Kind::Contact.chart(self.sheet()?), chart::layout)
            })
            .as_ref()
    }

    /// The working of each of a page's rows that has a formula.
    pub fn equations(&self, topic: Topic) -> &[(Item, Rank, String)] {
        let of = |sheet: &Worksheet| {
            let worked = sheet.section(topic).filter(|row| !row.formula.is_empty());
            worked
                .map(|row| (Item::of(row), row.rank, sheet.equation(row)))
                .collect()
        };
        self.equations[topic as usize].get_or_init(|| self.sheet().map(of).unwrap_or_default())
    }

    /// In a new design whose units are open, a first value in SI units settles them.
    fn settling_units(&self, changes: &[Change]) -> Option<Change> {
        let is_new = self.design.choices().all(|(field, _)| {
            field != Field::Units && (!field.affects_rating() || field == Field::Method)
        });
        let is_si = |change: &Change| match change {
            (Field::Power | Field::Peak, Some(Value::Quantity(load) | Value::AtOutput(load))) => {
                load.unit.symbol.contains(['W', 'N'])
            }
            (Field::Pitch, Some(pitch)) => matches!(pitch.as_pitch(), Some(Pitch::Module(_))),
            _ => false,
        };
        (is_new && changes.iter().any(is_si)).then(|| (Field::Units, Some(Value::word(System::Si))))
    }

    /// The worksheet that has this field's value.
    fn sheet_of(&self, field: Field) -> Option<&Worksheet> {
        self.sheet()
            .filter(|_| field.is_of_a_stage() || !self.design.is_train())
    }

    /// What the user has chosen for a field, where the worksheet may be older than the choice.
    fn newer_choice(&self, field: Field) -> Option<Value> {
        if !self.is_stale {
            return None;
        }
        if self.design.is_train() && field.is_of_a_stage() {
            return self.design.stage(self.shown_stage()).chosen(field).cloned();
        }
        self.design.chosen(field).cloned()
    }

    pub fn value(&self, field: Field) -> Option<Value> {
        if let Some(choice) = self.newer_choice(field) {
            return Some(choice);
        }
        self.design_of(field)
            .effective(field, self.sheet_of(field).map(|sheet| &sheet.solved))
    }

    /// The changes that make the suggested pitch, teeth and face into choices.
    pub fn keeping_teeth(&self) -> Vec<Change> {
        if self.is_stale {
            return Vec::new();
        }
        let is_size = |(field, _): &Change| {
            matches!(
                field,
                Field::Pitch | Field::Teeth(_) | Field::Shift(_) | Field::ShortenTips | Field::Face
            )
        };
        let of_stage = |(stage, sheet): (usize, &Rc<Worksheet>)| {
            let fixing = sheet
                .design
                .fixing_suggestions(&sheet.solved)
                .into_iter()
                .filter(is_size);
            fixing.map(move |change| {
                if self.design.is_train() {
                    in_stage(stage, change)
                } else {
                    change
                }
            })
        };
        self.answer
            .iter()
            .flat_map(Answer::stages)
            .enumerate()
            .flat_map(of_stage)
            .collect()
    }

    /// The design with these changes made on the open page.
    pub fn changed(&self, changes: &[Change]) -> Design {
        self.changed_in(self.stage, changes)
    }

    /// With no stage they are made to all. What should follow from them comes too.
    pub fn changed_in(&self, stage: Option<usize>, changes: &[Change]) -> Design {
        // Otherwise choosing a ring's teeth would undo what lets its pinion in.
        let clears_ring = changes
            .contains(&(Field::GearType, Some(Value::word(GearType::Internal))))
            .then_some((Field::ShortenTips, Some(Value::Flag(true))));
        let placed = |change: Change| {
            stage
                .filter(|_| stays_in_its_stage(change.0))
                .map_or(change.clone(), |stage| in_stage(stage, change))
        };
        let changes: Vec<Change> = changes
            .iter()
            .cloned()
            .chain(clears_ring)
            .map(placed)
            .collect();
        let design = self
            .design
            .with(self.settling_units(&changes).as_slice())
            .with(&changes);
        // Teeth that were sized with no load stay as they are when one is put on them.
        if self.pair().is_geometry_alone() && design.has_load() {
            return self.design.with(&self.keeping_teeth()).with(&changes);
        }
        staging::staged(&self.design, &design).unwrap_or(design)
    }

    /// A field's choice or suggestion as it is shown, as far as either is known.
    pub fn field_text(&self, field: Field) -> Option<String> {
        if let Some(choice) = self.newer_choice(field) {
            return Some(choice.show(self.design.units(), self.design.method()));
        }
        let unrated = || {
            Some(
                self.value(field)?
                    .show(self.design.units(), self.design.method()),
            )
        };
        let text = self
            .sheet_of(field)
            .map_or_else(unrated, |sheet| sheet.field_text(field))?;
        let value = matches!(field, Field::Material(_))
            .then(|| self.value(field))
            .flatten();
        Some(if let Some(Value::Material(row)) = value {
            text + &listings::nearest_en(row, self.design.units())
        } else {
            text
        })
    }
}
