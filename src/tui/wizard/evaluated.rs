//! A design, with all that follows from it.

use super::lone_gear;
use super::{Item, kinds, staging};
use crate::chart::{self, Chart};
use crate::design::{Change, Design, Field, Kind, MemberField, Problem, Topic, Value, in_stage};
use crate::geometry::planetary::SetMesh;
use crate::geometry::{GearType, Pitch};
use crate::sizing::{hurry, saved};
use crate::units::{System, Word};
use crate::worksheet::{
    Advised, Answer, Finding, Origin, Rank, StageSheet, TrainSheet, Worksheet, listings,
};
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
    /// The mesh of a planetary stage whose results are open. With none, the one that governs is shown.
    pub mesh: Option<SetMesh>,
    /// The open stage's choices, if the train cannot be rated.
    unrated_stage: Option<Design>,
    pub findings: Vec<Finding>,
    /// What only some frames need is worked out once, when it is first asked for.
    advice: OnceCell<Option<Advised>>,
    equations: [OnceCell<Vec<Equation>>; Topic::ALL.len()],
    close_up: OnceCell<Option<Chart>>,
}

/// A row's formula, with its numbers put in.
pub struct Equation {
    pub item: Item,
    pub rank: Rank,
    pub sides: Vec<String>,
}

/// Whether a change on one stage's page is that stage's alone. The housing, its limits and the overload are shared.
fn stays_in_its_stage(field: Field) -> bool {
    match field.without_mesh() {
        Field::Mounting
        | Field::GreatestCenters
        | Field::GreatestDiameter
        | Field::GreatestLength
        | Field::PitchSystem => false,
        Field::Override(_, factor, _) => factor.is_of_one_pair(),
        _ => true,
    }
}

/// Whether a train shows the field as one stage has it. The Duty page speaks of all the stages' kind.
fn is_a_stages(field: Field) -> bool {
    field.is_of_a_stage() && field != Field::Planetary
}

fn is_of_the_teeth(field: Field) -> bool {
    matches!(
        field,
        Field::Pitch
            | Field::Teeth(_)
            | Field::Shift(_)
            | Field::ShortenTips
            | Field::Face
            | Field::Planets
            | Field::Fixed
            | Field::SetInput
            | Field::OfSet(_, MemberField::Teeth | MemberField::Shift)
    )
}

/// Whether it gives a load in watts or newtons, or a module.
fn is_in_si_units(change: &Change) -> bool {
    match change {
        (Field::Power | Field::Peak, Some(Value::Quantity(load) | Value::AtOutput(load))) => {
            load.unit.symbol.contains(['W', 'N'])
        }
        (Field::Pitch, Some(pitch)) => matches!(pitch.as_pitch(), Some(Pitch::Module(_))),
        _ => false,
    }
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
        let mut answer = Answer::of(&design);
        let is_stale = hurry::has_skipped();
        if is_stale && self.answer.is_ok() && kinds::are_alike(&self.design, &design) {
            answer = self.answer.clone();
        }
        Rc::new(Self {
            is_stale,
            mesh: self.mesh,
            ..Self::with(answer, design, self.stage)
        })
    }

    fn with(answer: Result<Answer, Problem>, design: Design, stage: Option<usize>) -> Self {
        let stage = match stage {
            Some(stage) if design.is_train() => Some(stage.min(design.stage_count() - 1)),
            _ => None,
        };
        let unrated_stage = match stage {
            Some(stage) if answer.is_err() => Some(design.stage(stage)),
            _ => None,
        };
        let findings = answer.as_ref().map(Answer::findings).unwrap_or_default();
        Self {
            design,
            answer,
            is_stale: false,
            stage,
            mesh: None,
            unrated_stage,
            findings,
            advice: OnceCell::new(),
            equations: Default::default(),
            close_up: OnceCell::new(),
        }
    }

    pub fn seen_from(&self, stage: Option<usize>) -> Rc<Self> {
        self.seen_at(stage, self.mesh)
    }

    pub fn seen_at(&self, stage: Option<usize>, mesh: Option<SetMesh>) -> Rc<Self> {
        Rc::new(Self {
            is_stale: self.is_stale,
            mesh,
            ..Self::with(self.answer.clone(), self.design.clone(), stage)
        })
    }

    pub fn train(&self) -> Option<&TrainSheet> {
        self.answer.as_ref().ok()?.train()
    }

    pub fn shown_stage(&self) -> usize {
        match (self.stage, self.train()) {
            (Some(stage), _) => stage,
            (None, Some(sheet)) => sheet.train.governing(),
            (None, None) => 0,
        }
    }

    /// The only stage, or the one that is shown.
    pub fn stage_sheet(&self) -> Option<&StageSheet> {
        Some(&self.answer.as_ref().ok()?.stages()[self.shown_stage()])
    }

    /// Of that stage's pair, or of the mesh of its set that is shown.
    pub fn sheet(&self) -> Option<&Worksheet> {
        let stage = self.stage_sheet()?;
        match (stage.set(), self.mesh) {
            (Some(set), Some(mesh)) => Some(&set.meshes[mesh]),
            _ => Some(stage.governing()),
        }
    }

    pub fn problem(&self) -> Option<&Problem> {
        self.answer.as_ref().err()
    }

    /// The design of the stage that is shown. For a set it has the fields of all three gears.
    pub fn pair(&self) -> &Design {
        self.stage_sheet()
            .map(|sheet| &sheet.stage.design)
            .or(self.unrated_stage.as_ref())
            .unwrap_or(&self.design)
    }

    /// The design that has this field's value.
    pub fn design_of(&self, field: Field) -> &Design {
        if is_a_stages(field) {
            self.pair()
        } else {
            &self.design
        }
    }

    /// The design on which each option in a field's table is tried.
    pub fn table_design(&self, field: Field) -> &Design {
        if matches!(field, Field::Stages | Field::InLine | Field::Planetary) {
            &self.design
        } else {
            self.pair()
        }
    }

    /// Those that are not of another stage.
    pub fn findings_here(&self) -> impl Iterator<Item = &Finding> {
        self.findings
            .iter()
            .filter(|finding| match (self.stage, finding.stage) {
                (Some(here), Some(there)) => here == there,
                _ => true,
            })
    }

    pub fn session_text(&self) -> String {
        match &self.answer {
            Ok(answer) if !self.is_stale => answer.session_text(),
            _ => saved::write(&self.design, &[]),
        }
    }

    /// Whether something is wrong with it, as opposed to missing from it.
    pub fn is_contradictory(&self) -> bool {
        self.problem().is_some_and(|problem| !problem.is_missing)
    }

    /// Advice that was cut short for want of time is not kept, so that it is sought again.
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

    /// A pair's teeth in mesh, a whole set, or a whole train's layout.
    pub fn close_up(&self) -> Option<&Chart> {
        let chart = self.close_up.get_or_init(|| match self.train() {
            Some(train) if self.stage.is_none() => chart::layout(train),
            _ => match self.set() {
                Some(set) => chart::set(set),
                None => chart::Kind::Contact.chart(self.sheet()?),
            },
        });
        chart.as_ref()
    }

    /// A set's gears are drawn all together, and its other charts are of the mesh that is shown.
    pub fn chart(&self, kind: chart::Kind) -> Option<Chart> {
        match (kind, self.set()) {
            (chart::Kind::Pair, Some(set)) => chart::set(set),
            _ => kind.chart(self.sheet()?),
        }
    }

    /// The working of each of a page's rows that has a formula.
    pub fn equations(&self, topic: Topic) -> &[Equation] {
        let Some(sheet) = self.sheet() else {
            return &[];
        };
        self.equations[topic as usize].get_or_init(|| {
            let worked = sheet
                .rows
                .iter()
                .filter(|row| self.page_of(row) == topic && !row.formula.is_empty());
            worked
                .map(|row| Equation {
                    item: Item::of(row),
                    rank: row.rank,
                    sides: sheet.sides_on_screen(row),
                })
                .collect()
        })
    }

    /// In a new design whose units are open, a first value in SI units settles them.
    fn settling_units(&self, changes: &[Change]) -> Option<Change> {
        let is_new = self.design.choices().all(|(field, _)| {
            field != Field::Units && (!field.affects_rating() || field == Field::Method)
        });
        if !is_new || !changes.iter().any(is_in_si_units) {
            return None;
        }
        Some((Field::Units, Some(Value::word(System::Si))))
    }

    /// The stage that has this field's value.
    fn stage_of(&self, field: Field) -> Option<&StageSheet> {
        if self.design.is_train() && !is_a_stages(field) {
            return None;
        }
        self.stage_sheet()
    }

    /// What the user has chosen for a field, where the worksheet may be older than the choice.
    fn newer_choice(&self, field: Field) -> Option<Value> {
        if !self.is_stale {
            return None;
        }
        if self.design.is_train() && is_a_stages(field) {
            return self.design.stage(self.shown_stage()).chosen(field).cloned();
        }
        self.design.chosen(field).cloned()
    }

    pub fn origin(&self, field: Field) -> Origin {
        if let Field::OfSet(member, MemberField::Material) = field
            && kinds::has_own_material(self.pair(), member)
        {
            return Origin::Chosen;
        }
        if self.newer_choice(field).is_some() {
            return Origin::Chosen;
        }
        self.design_of(field).origin(field)
    }

    pub fn value(&self, field: Field) -> Option<Value> {
        if let Some(choice) = self.newer_choice(field) {
            return Some(choice);
        }
        match self.stage_of(field) {
            Some(sheet) => sheet.stage.effective(field),
            None => self.design_of(field).effective(field, None),
        }
    }

    /// The changes that make the suggested pitch, teeth and face into choices.
    pub fn keeping_teeth(&self) -> Vec<Change> {
        let answer = match &self.answer {
            Ok(answer) if !self.is_stale => answer,
            _ => return Vec::new(),
        };
        let mut changes = answer.keeping_gears();
        changes.retain(|(field, _)| is_of_the_teeth(*field));
        changes
    }

    /// The design with these changes made on the open page.
    pub fn changed(&self, changes: &[Change]) -> Design {
        self.changed_in(self.stage, changes)
    }

    /// With no stage they are made to all. What should follow from them comes too.
    pub fn changed_in(&self, stage: Option<usize>, changes: &[Change]) -> Design {
        let suited = kinds::suited(&self.design, stage, changes);
        let mut changes = lone_gear::followed(&self.design, suited);
        // Otherwise choosing a ring's teeth would undo what lets its pinion in.
        if changes.contains(&(Field::GearType, Some(Value::word(GearType::Internal)))) {
            changes.push((Field::ShortenTips, Some(Value::Flag(true))));
        }
        if let Some(stage) = stage {
            for change in &mut changes {
                if stays_in_its_stage(change.0) {
                    *change = in_stage(stage, change.clone());
                }
            }
        }
        let mut design = self
            .design
            .with(self.settling_units(&changes).as_slice())
            .with(&changes);
        kinds::carry_over(&self.design, &mut design);

        // A ring's tips are shortened for its pinion, so that comes and goes with the pinion.
        if design.gear_type().is_ring() && design.lacks_a_pinion() != self.design.lacks_a_pinion() {
            if design.lacks_a_pinion() {
                design.change(Field::ShortenTips, None);
            } else if !design.is_chosen(Field::ShortenTips) {
                design.change(Field::ShortenTips, Some(Value::Flag(true)));
            }
        }
        // Teeth that were sized with no load stay as they are when one is put on them.
        if self.pair().is_geometry_alone() && design.has_load() {
            return self.design.with(&self.keeping_teeth()).with(&changes);
        }
        staging::staged(&self.design, &design).unwrap_or(design)
    }

    /// `None` unless the field is a material, and that is known.
    fn material_name(&self, field: Field) -> Option<String> {
        match field {
            Field::Material(member) => self.sheet()?.material_name(member),
            Field::OfSet(member, MemberField::Material) => self.set()?.material_name(member),
            _ => None,
        }
    }

    /// A field's choice or suggestion as it is shown, as far as either is known.
    pub fn field_text(&self, field: Field) -> Option<String> {
        let units = self.design.units();
        let method = self.design.method();
        if let Some(choice) = self.newer_choice(field) {
            return Some(choice.show(units, method));
        }
        if field == Field::Planetary
            && self.design.has_planetary_stage()
            && self.design.has_parallel_stage()
        {
            return Some("in some stages".into());
        }
        let mut text = match self.material_name(field) {
            Some(name) => name,
            None => self.value(field)?.show(units, method),
        };
        if field.spec().kind == Kind::Material
            && let Some(Value::Material(row)) = self.value(field)
        {
            text += &listings::nearest_en(row, units);
        }
        Some(text)
    }
}
