//! Candidates and remedies, rated through the same `gear` functions as any design.

pub mod ashby;
mod front;
mod progress;
pub mod remedy;
mod steels;
#[cfg(test)]
pub mod tests;

pub use front::Found;
pub use progress::Progress;

use crate::catalog::{MATERIALS, Material};
use crate::design::{Change, Design, Draft, Field, Fit, LoadDraft, OutputSpeed, Problem, Solved, Value, solve};
use crate::geometry::{Member, Pitch};
use crate::units::{Dim, Quantity, System, words};

/// The most designs that are listed for one kind of heat treatment.
const MOST_PER_TREATMENT: usize = 6;

/// The most fits that are listed.
const MOST_FITS: usize = 200;

words! {
    Goal { Centers = "center-distance", Mass = "mass" }
}

pub struct Outcome {
    /// The size of the space that was covered.
    pub candidates: u64,
    /// Best first.
    pub designs: Vec<Found>,
    /// Set when nothing passes.
    pub obstacle: Option<Obstacle>,
}

pub enum Obstacle {
    /// Freeing any one of these lets a design pass; each comes with the smallest design that it would.
    Choices(Vec<(Field, Found)>),
    /// No one choice is to blame, but freeing them all would do.
    SeveralChoices,
    /// No tooth counts give the output speed.
    Ratio,
    /// The power is too much for any size that the speed allows.
    Duty,
}

/// The choices that narrow a search, and that `freeing` gives up.
const SIZES: [Field; 5] =
    [Field::Pitch, Field::Teeth(Member::Pinion), Field::PressureAngle, Field::Face, Field::Material(Member::Pinion)];
const CONSTRAINTS: [Field; 4] = [Field::GreatestCenters, Field::GreatestDiameter, Field::Centers, Field::Quality];

/// The changes that free one choice, with those that go with it. Empty if it is free already.
fn freeing_one(design: &Design, field: Field) -> Vec<Change> {
    let mut changes: Vec<Change> = match field {
        Field::Material(_) => Member::BOTH.into_iter().flat_map(Design::free_material).collect(),
        Field::Teeth(_) => {
            let of_teeth = |m| [Field::Teeth(m), Field::Shift(m), Field::TipDiameter(m)];
            Member::BOTH.into_iter().flat_map(of_teeth).map(|field| (field, None)).collect()
        }
        _ => vec![(field, None)],
    };
    changes.retain(|(field, _)| design.is_chosen(*field));
    if changes.is_empty() {
        return changes;
    }
    // What the freed choice implied must outlive it.
    match field {
        Field::Teeth(_) => changes.extend(keeping_speed(design)),
        Field::Pitch if design.pitch_system() != design.units() => changes.push(design.keeping_pitch_system()),
        _ => {}
    }
    changes
}

/// For a design whose teeth alone set the output speed: that speed, as a choice.
fn keeping_speed(design: &Design) -> Option<Change> {
    let ratio = Draft::of(design).ok().filter(|draft| draft.limits.ratio.is_none())?.ratio?;
    let speed = Quantity::rounded(Dim::Speed, design.number(Field::InputSpeed)? / ratio, System::Us, 5);
    Some((Field::OutputSpeed, Some(Value::Speed(OutputSpeed::About(speed.number)))))
}

/// The changes that free pitch, teeth, pressure angle, face and material, and drop the overrides that were read for them.
pub fn freeing(design: &Design) -> Vec<Change> {
    let is_stale = |field: &Field| matches!(field, Field::Override(_, factor, _) if factor.is_of_one_pair());
    let stale = design.choices().map(|(field, _)| field).filter(is_stale).map(|field| (field, None));
    SIZES.into_iter().flat_map(|field| freeing_one(design, field)).chain(stale).collect()
}

/// Which of the sizes and constraints the design holds fixed.
pub fn fixed(design: &Design) -> Vec<Field> {
    SIZES.into_iter().chain(CONSTRAINTS).filter(|&field| !freeing_one(design, field).is_empty()).collect()
}

pub fn search(design: &Design, goal: Goal, progress: &Progress) -> Result<Outcome, Problem> {
    let design = design.released();
    let (candidates, mut designs) = front::pareto(&design, progress)?;
    thin(&mut designs);
    designs.sort_by(|a, b| match goal {
        Goal::Centers => a.centers().total_cmp(&b.centers()).then(a.mass().total_cmp(&b.mass())),
        Goal::Mass => a.mass().total_cmp(&b.mass()),
    });
    let obstacle = designs.is_empty().then(|| obstacle(&design, progress));
    Ok(Outcome { candidates, designs, obstacle })
}

/// Keeps each treatment's smallest and lightest design, and an even spread between them. `designs` rise in centres.
fn thin(designs: &mut Vec<Found>) {
    let efforts: Vec<u8> = designs.iter().map(Found::effort).collect();
    let count = |efforts: &[u8], effort: u8| efforts.iter().filter(|&&other| other == effort).count();
    let mut places =
        efforts.iter().enumerate().map(|(at, &effort)| (count(&efforts[..at], effort), count(&efforts, effort)));
    designs.retain(|_| {
        let (place, total) = places.next().unwrap_or_default();
        (0..MOST_PER_TREATMENT).any(|pick| pick * (total - 1) / (MOST_PER_TREATMENT - 1) == place)
    });
}

fn obstacle(design: &Design, progress: &Progress) -> Obstacle {
    let smallest = |changes: &[Change]| front::pareto(&design.with(changes), progress).ok()?.1.into_iter().next();
    let blames = |field: Field| Some((field, smallest(&freeing_one(design, field))?));
    let blamed: Vec<(Field, Found)> = fixed(design).into_iter().filter_map(blames).collect();
    if !blamed.is_empty() {
        return Obstacle::Choices(blamed);
    }
    let everything: Vec<Change> = fixed(design).into_iter().flat_map(|field| freeing_one(design, field)).collect();
    match front::first_found(&design.with(&everything), progress) {
        Ok((_, designs)) if !designs.is_empty() => Obstacle::SeveralChoices,
        Ok((0, _)) => Obstacle::Ratio,
        _ => Obstacle::Duty,
    }
}

/// The changes that adopt these teeth.
pub fn adopting(fit: &Fit) -> Vec<Change> {
    let mut changes = vec![(Field::Pitch, Some(Value::pitch(fit.pitch)))];
    for member in Member::BOTH {
        changes.push((Field::Teeth(member), Some(Value::number(Dim::Count, fit.teeth[member].into()))));
        if fit.shift[member] != 0.0 {
            changes.push((Field::Shift(member), Some(Value::number(Dim::Plain, fit.shift[member]))));
        }
    }
    changes
}

/// A change to a design, and how the design then rates.
pub struct Trial {
    pub changes: Vec<Change>,
    pub solved: Solved,
}

impl Trial {
    fn of(design: &Design, changes: Vec<Change>) -> Option<Self> {
        Some(Self { solved: solve(&design.with(&changes)).ok()?, changes })
    }
}

/// Every catalog row, as a member's material in this design.
pub fn materials(design: &Design, member: Member) -> impl Iterator<Item = (&'static Material, Option<Trial>)> {
    let choosing = move |row| vec![(Field::Material(member), Some(Value::Material(row)))];
    MATERIALS.rows.iter().map(move |row| (row, Trial::of(design, choosing(row))))
}

pub struct Fits {
    /// Those that pass first, and among them the exact ones.
    pub listed: Vec<(Fit, Trial)>,
    /// How many more there are.
    pub unlisted: usize,
}

/// The pitches and tooth counts that give the output speed on the design's fixed centres, whatever teeth it has
/// now: every exact fit, and for a pitch that has none its best fit with a profile shift.
pub fn fits(design: &Design, progress: &Progress) -> Result<Fits, Problem> {
    let freed = [Field::Pitch, Field::Teeth(Member::Pinion)].map(|field| freeing_one(design, field)).concat();
    let open = design.released().with(&freed);
    LoadDraft::of(&open)?;
    let draft = Draft::of(&open)?;
    if draft.centers.is_none() {
        return Err(Problem {
            field: Field::Centers,
            message: "give the centre distance to fit".into(),
            is_missing: true,
        });
    }
    let mut all = Vec::new();
    for pitch in Pitch::standard(draft.system).into_iter().rev() {
        let fits = draft.fits(pitch);
        let exact = fits.iter().take_while(|fit| fit.is_exact).count();
        all.extend(fits.into_iter().take(exact.max(1)));
    }
    all.sort_by_key(|fit| !fit.is_exact);
    let (mut listed, mut failing, mut unlisted) = (Vec::new(), Vec::new(), 0);
    for fit in all.into_iter().take_while(|_| progress.advance(1)) {
        if listed.len() == MOST_FITS {
            unlisted += 1;
            continue;
        }
        match Trial::of(design, [freed.clone(), adopting(&fit)].concat()) {
            Some(trial) if trial.solved.passes() => listed.push((fit, trial)),
            Some(trial) if failing.len() < MOST_FITS => failing.push((fit, trial)),
            trial => unlisted += usize::from(trial.is_some()),
        }
    }
    listed.extend(failing);
    unlisted += listed.len().saturating_sub(MOST_FITS);
    listed.truncate(MOST_FITS);
    Ok(Fits { listed, unlisted })
}
