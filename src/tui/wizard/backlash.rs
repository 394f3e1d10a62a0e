//! The backlash that the wizard gives a new design in plastic.
//!
//! It is written into the design as a choice, so that a file means the same gears to every release. Only the wizard knows
//! that the choice is its own to keep up, and a session records that in its place, where an older program passes over it.

use crate::design::{Change, Design, Field, MemberField, Value, in_stage};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::rating::rules::vdi::Meshing;
use crate::sizing::train::Train;
use crate::sizing::{Solved, Stage, solve};
use crate::units::{Dim, MM_PER_INCH, Quantity, text};
use std::collections::BTreeSet;

const MARKER: &str = "@plastic=";
/// In the place of the stages' numbers, for a design whose backlash is left alone.
const AS_IT_CAME: &str = "kept";

/// All the ways to say how thick the teeth are.
const THICKNESS: [Field; 7] = [
    Field::Backlash,
    Field::Thinning,
    Field::Thickness(Member::Pinion),
    Field::Thickness(Member::Gear),
    Field::OfSet(SetMember::Sun, MemberField::Thickness),
    Field::OfSet(SetMember::Planet, MemberField::Thickness),
    Field::OfSet(SetMember::Ring, MemberField::Thickness),
];
/// What the need chiefly follows from.
const GEARS: [Field; 11] = [
    Field::Pitch,
    Field::Teeth(Member::Pinion),
    Field::Teeth(Member::Gear),
    Field::Material(Member::Pinion),
    Field::Material(Member::Gear),
    Field::OfSet(SetMember::Sun, MemberField::Teeth),
    Field::OfSet(SetMember::Planet, MemberField::Teeth),
    Field::OfSet(SetMember::Ring, MemberField::Teeth),
    Field::OfSet(SetMember::Sun, MemberField::Material),
    Field::OfSet(SetMember::Planet, MemberField::Material),
    Field::OfSet(SetMember::Ring, MemberField::Material),
];
/// Thinner teeth may call for larger gears, which need more backlash. If this many rounds do not settle it, a check warns.
const MOST_ROUNDS: usize = 4;
/// A backlash is rounded up to 0.01 mm, or to 0.001 in.
const STEPS_PER_MM: f64 = 100.0;
const STEPS_PER_INCH: f64 = 1000.0;

#[derive(Clone, Debug, Default)]
pub struct Fitting {
    /// A design that was already plastic when it was opened may have been made, so its teeth stay as they are.
    is_on: bool,
    /// The stages, from 0, whose backlash the wizard wrote.
    stages: BTreeSet<usize>,
    /// Whether the last change left no place for one of those.
    has_withdrawn: bool,
}

/// A design, and which of its backlashes are the wizard's.
pub struct Fitted {
    pub design: Design,
    pub fitting: Fitting,
}

/// Whether a session's place was written by a release that rates plastics after VDI 2736.
pub fn is_marked(place: &str) -> bool {
    place.contains(MARKER)
}

impl Fitting {
    pub fn on_opening(design: &Design, place: Option<&str>) -> Self {
        let Some((_, rest)) = place.and_then(|place| place.split_once(MARKER)) else {
            return Self {
                is_on: !design.has_plastic(),
                ..Self::default()
            };
        };
        let mark = rest.split('@').next().unwrap_or_default();
        let mut stages = BTreeSet::new();
        for entry in mark.split('+') {
            // A backlash that has been edited in the file no longer matches, and is the user's.
            stages.extend(
                (0..design.stage_count()).find(|&stage| entry == Self::entry(design, stage)),
            );
        }
        Self {
            is_on: mark != AS_IT_CAME,
            stages,
            has_withdrawn: false,
        }
    }

    /// A stage's number and its backlash, as `1/0.25mm`.
    fn entry(design: &Design, stage: usize) -> String {
        let backlash = backlash_of(design, stage).map(|value| value.written());
        format!(
            "{}/{}",
            stage + 1,
            backlash.unwrap_or_default().replace(' ', "")
        )
    }

    /// What a session's place ends with.
    pub fn suffix(&self, design: &Design) -> String {
        if !design.has_plastic() {
            return String::new();
        }
        if !self.is_on {
            return format!("{MARKER}{AS_IT_CAME}");
        }
        let entries: Vec<String> = self
            .stages
            .iter()
            .map(|&stage| Self::entry(design, stage))
            .collect();
        format!("{MARKER}{}", entries.join("+"))
    }

    /// A backlash that the user types is theirs, even if it is the very figure that was there. With no `open` stage, the
    /// changes are to all.
    pub fn yielding_to(&self, changes: &[Change], open: Option<usize>) -> Self {
        let mut fitting = self.clone();
        if changes
            .iter()
            .any(|(field, value)| *field == Field::Backlash && value.is_some())
        {
            fitting
                .stages
                .retain(|&stage| open.is_some_and(|open| open != stage));
        }
        fitting
    }

    /// The design that follows `before`, with the backlash that each plastic stage now needs.
    pub fn fit(&self, before: &Design, after: Design) -> Fitted {
        let mut fitting = Self {
            is_on: self.is_on || !before.has_plastic(),
            ..Self::default()
        };
        let mut bare = after.clone();
        // A pair's backlash would reach every stage of the train that takes its place.
        let was_written = |stage: usize| {
            let stage = if before.is_train() { stage } else { 0 };
            self.stages
                .contains(&stage)
                .then(|| backlash_of(before, stage))
                .flatten()
        };
        for stage in 0..after.stage_count() {
            let written = was_written(stage);
            if written.is_none() || written != backlash_of(&after, stage) {
                continue;
            }
            fitting.stages.insert(stage);
            if !keeps_its_gears(before, &after, stage) {
                write(&mut bare, stage, None);
            }
        }
        if !fitting.is_on || after.holds_any_old_suggestions() {
            return Fitted {
                design: after,
                fitting,
            };
        }

        let is_open = |stage: &usize| {
            let pair = bare.stage(*stage);
            pair.has_warm_plastic() && !THICKNESS.into_iter().any(|field| pair.is_chosen(field))
        };
        let open: Vec<usize> = (0..bare.stage_count()).filter(is_open).collect();
        let Some(design) = with_needed_backlash(bare, &open) else {
            return Fitted {
                design: after,
                fitting,
            };
        };
        fitting.has_withdrawn = fitting
            .stages
            .iter()
            .any(|&stage| backlash_of(&design, stage).is_none());
        fitting.stages.extend(open);
        fitting
            .stages
            .retain(|&stage| backlash_of(&design, stage).is_some());
        Fitted { design, fitting }
    }

    /// What the wizard has just written into `after`, if anything.
    pub fn news(&self, before: &Design, after: &Design) -> Option<String> {
        let mut figures = Vec::new();
        for &stage in &self.stages {
            let Some(backlash) = backlash_of(after, stage) else {
                continue;
            };
            if backlash_of(before, stage).as_ref() == Some(&backlash) {
                continue;
            }
            let mut figure = backlash.show(after.units(), after.method());
            if after.is_train() {
                figure += &format!(" in stage {}", stage + 1);
            }
            figures.push(figure);
        }
        if figures.is_empty() {
            let has_lost =
                |stage| backlash_of(before, stage).is_some() && backlash_of(after, stage).is_none();
            if self.has_withdrawn && (0..after.stage_count()).any(has_lost) {
                return Some("The backlash that was set for the plastic is taken off.".into());
            }
            return None;
        }
        Some(format!(
            "Backlash set to {}, our estimate for this plastic.",
            text::list(&figures, "and")
        ))
    }
}

fn backlash_of(design: &Design, stage: usize) -> Option<Value> {
    design.stage(stage).chosen(Field::Backlash).cloned()
}

fn write(design: &mut Design, stage: usize, backlash: Option<Value>) {
    let mut change = (Field::Backlash, backlash);
    if design.is_train() {
        change = in_stage(stage, change);
    }
    design.change(change.0, change.1);
}

/// Gears that are the user's own may have been cut, so a change of duty leaves their teeth as thick as they were.
fn keeps_its_gears(before: &Design, after: &Design, stage: usize) -> bool {
    let before = before.stage(stage);
    let after = after.stage(stage);
    let has_pairs_counts = after.is_chosen(Field::Teeth(Member::Pinion))
        && (after.is_rack() || after.is_chosen(Field::Teeth(Member::Gear)));
    let has_sets_counts = SetMember::THREE
        .into_iter()
        .all(|member| after.is_chosen(Field::OfSet(member, MemberField::Teeth)));
    let has_counts = has_pairs_counts || has_sets_counts;
    let is_same = GEARS
        .into_iter()
        .all(|field| before.chosen(field) == after.chosen(field));
    let has_thickness = THICKNESS
        .into_iter()
        .any(|field| !matches!(field, Field::Backlash | Field::Thinning) && after.is_chosen(field));
    after.is_chosen(Field::Pitch) && has_counts && is_same && !has_thickness
}

/// `None` if the design cannot be solved. Each backlash only grows, so the rounds cannot swing between two sizes.
fn with_needed_backlash(mut design: Design, open: &[usize]) -> Option<Design> {
    if open.is_empty() {
        return Some(design);
    }
    let mut needs = needs_of(&design)?;
    for _ in 0..MOST_ROUNDS {
        let mut next = design.clone();
        for &stage in open {
            let present = design.stage(stage).number(Field::Backlash).unwrap_or(0.0);
            if let Some(need) = needs[stage]
                && need.internal() > present
            {
                write(&mut next, stage, Some(Value::Quantity(need)));
            }
        }
        if next == design {
            break;
        }
        // Teeth too fine to be thinned so far stay as they are, and a check warns.
        let Some(next_needs) = needs_of(&next) else {
            break;
        };
        needs = next_needs;
        design = next;
    }
    Some(design)
}

/// The backlash that each stage needs, if it has such a plastic.
fn needs_of(design: &Design) -> Option<Vec<Option<Quantity>>> {
    if design.is_train() {
        let train = Train::solve(design).ok()?;
        return Some(train.stages.iter().map(greatest_need).collect());
    }
    if design.is_planetary() {
        let stage = Stage::solve(design).ok()?;
        return Some(vec![need_of_set(&stage)]);
    }
    let solved = solve(design).ok()?;
    if solved.rated().is_some() || solved.gears().meshed.is_none() {
        return Some(vec![need(&solved)]);
    }
    // With no load the teeth are as warm as the air, just as they are under a peak of any size.
    let mut at_rest = design.with(&design.fixing_suggestions(&solved));
    at_rest.change(Field::Peak, Some(Value::number(Dim::Force, 1.0)));
    Some(vec![solve(&at_rest).ok().as_ref().and_then(need)])
}

fn need_of_set(stage: &Stage) -> Option<Quantity> {
    if stage.rated().is_some() {
        return greatest_need(stage);
    }
    // As for a pair with no load, but a set takes no force.
    let mut at_rest = stage.design.with(&stage.keeping_gears());
    at_rest.change(Field::Peak, Some(Value::number(Dim::Torque, 1.0)));
    greatest_need(&Stage::solve(&at_rest).ok()?)
}

/// One backlash serves both meshes of a set.
fn greatest_need(stage: &Stage) -> Option<Quantity> {
    let needs = stage.meshes().into_iter().filter_map(need);
    needs.max_by(|a, b| a.internal().total_cmp(&b.internal()))
}

/// Rounded up, in the units that the gears are cut to.
fn need(solved: &Solved) -> Option<Quantity> {
    /// Enough to hold any count of steps, and drop the noise of the conversion.
    const FIGURES: usize = 6;
    let rated = solved.rated()?;
    let mm = Meshing::new(&rated.drive, &rated.rating.shape.mesh).needed_backlash_mm()?;
    let system = rated.drive.pair.pitch.system();
    let steps_per_inch = system.pick(STEPS_PER_INCH, STEPS_PER_MM * MM_PER_INCH);
    let inches = (mm / MM_PER_INCH * steps_per_inch).ceil() / steps_per_inch;
    Some(Quantity::rounded(Dim::Length, inches, system, FIGURES))
}
