//! Completes a set: teeth, pitch, face and steels, so that it passes wherever anything can.
//!
//! It goes as a pair's suggestion does. It starts from the pitch that the chart gives for the sun's mesh, with usual teeth
//! and a usual face, and takes the first size that some steel can carry. If none passes, it gives the nearest miss.

use super::build::{Accuracy, SetPlan};
use super::draft::in_set;
use super::sizes::Size;
use super::steels::OpenSteel;
use super::{Set, SetCheck, SetDraft, Wanted};
use crate::design::{Design, Field, Problem};
use crate::geometry::planetary::SetMesh;
use crate::geometry::{Member, Pitch, ShapeCheck, Status};
use crate::rating::checks::Check;
use crate::sizing::material_options::wanted_yield;
use crate::sizing::suggest::LARGER_PINIONS;
use crate::sizing::{Draft, LoadDraft, Rated, duty, hurry};

/// Fills in whatever the design leaves open. The set may still fail its checks.
pub fn solve(design: &Design) -> Result<Set, Problem> {
    let mut set = hurry::solve(design, complete)?;
    // A set that was remembered has no name or notes.
    set.take_words_of(design);
    Ok(set)
}

fn complete(design: &Design) -> Result<Set, Problem> {
    let draft = SetDraft::of(design)?;
    if design.is_geometry_alone() {
        return sizes_alone(&draft);
    }
    // The load and its speed are asked for before the ratio.
    duty::running(design)?;
    draft.check_settles_teeth()?;
    Solver::new(&draft)?.best()
}

fn sizes_alone(draft: &SetDraft) -> Result<Set, Problem> {
    draft.check_settles_teeth()?;
    let sizes = match (draft.pair.pitch, draft.pair.centers_in) {
        (_, Some(_)) => draft.sizes_on_centers(),
        (Some(pitch), None) => draft.sizes(&[pitch], 0),
        (None, None) => {
            return Err(Problem::missing(
                Field::Pitch,
                "the pitch, or a power to suggest one from",
            ));
        }
    };
    let Some(&size) = sizes.first() else {
        return Err(draft.no_fit());
    };
    draft.build(&size.plan(draft.usual_faces(size)[0]))
}

struct Solver<'a> {
    draft: &'a SetDraft<'a>,
    pitches: Vec<Pitch>,
    open_steels: Vec<OpenSteel>,
    nearest_miss: Option<Set>,
    /// What is reported if no size can even be rated.
    first_problem: Option<Problem>,
}

impl<'a> Solver<'a> {
    fn new(draft: &'a SetDraft<'a>) -> Result<Self, Problem> {
        // Any teeth with the ratio serve to read the chart and the materials with.
        let Some(fit) = draft.best_fit(Wanted::USUAL, None) else {
            return Err(draft.no_fit());
        };
        let loading = |mesh| {
            let design = draft.loaded_mesh(&fit, mesh)?;
            LoadDraft::of(&design).map_err(|problem| in_set(problem, &design))
        };
        let loadings = [loading(SetMesh::Sun)?, loading(SetMesh::Ring)?];
        let with_sun = Draft::of(&draft.loaded_mesh(&fit, SetMesh::Sun)?)?;
        let chart_pitch = loadings[SetMesh::Sun].chart_pitch(&with_sun);
        Ok(Self {
            draft,
            pitches: draft.pair.pitches_to_try(chart_pitch),
            open_steels: OpenSteel::all(draft.design, &fit, &loadings)?,
            nearest_miss: None,
            first_problem: None,
        })
    }

    fn best(mut self) -> Result<Set, Problem> {
        match self.first_passing().or(self.nearest_miss) {
            Some(set) => Ok(set),
            None => Err(self.first_problem.unwrap_or_else(|| self.draft.no_fit())),
        }
    }

    /// The usual teeth and face at each pitch; then the widest usual face; then more teeth; and last, as many as a limit on the size allows.
    fn first_passing(&mut self) -> Option<Set> {
        let draft = self.draft;
        let is_on_centers = draft.pair.centers_in.is_some();
        let usual = if is_on_centers {
            draft.sizes_on_centers()
        } else {
            draft.sizes(&self.pitches, 0)
        };
        for &size in &usual {
            if let Some(set) = self.attempt_faces(size, &draft.usual_faces(size)) {
                return Some(set);
            }
        }
        if draft.pair.face.is_none()
            && let Some(set) = self.with_widest_face(&usual)
        {
            return Some(set);
        }
        if is_on_centers || draft.teeth != [None; 3] {
            return None;
        }
        for fewest in LARGER_PINIONS {
            if let Some(set) = self.with_widest_face(&draft.sizes(&self.pitches, fewest)) {
                return Some(set);
            }
        }
        self.with_widest_face(&draft.sizes_that_fill_the_limit(&self.pitches))
    }

    fn with_widest_face(&mut self, sizes: &[Size]) -> Option<Set> {
        let pair = &self.draft.pair;
        sizes.iter().find_map(|&size| {
            let mut faces = self.draft.usual_faces(size);
            if pair.face.is_none() && !pair.is_sized_by_overlap() {
                faces = vec![size.pitch.inches(pair.widest_face())];
            }
            self.attempt_faces(size, &faces)
        })
    }

    fn attempt_faces(&mut self, size: Size, faces: &[f64]) -> Option<Set> {
        faces.iter().find_map(|&face| self.attempt(size.plan(face)))
    }

    /// Rates one size in the strongest steels. If nothing fails that another size could mend, each is then made as soft as
    /// it can be.
    fn attempt(&mut self, mut plan: SetPlan) -> Option<Set> {
        for open in &self.open_steels {
            open.put(open.options[open.options.len() - 1], &mut plan);
        }
        let mut set = match self.draft.build(&plan) {
            Ok(set) => set,
            Err(problem) => {
                self.first_problem.get_or_insert(problem);
                return None;
            }
        };
        if is_weak(&set) || is_wrong_size(&set) {
            if self.is_nearer_miss(&set) {
                self.nearest_miss = Some(set);
            }
            return None;
        }

        // A softer steel must not be bought with finer teeth.
        plan.accuracy = Accuracy::of(&set.meshes[SetMesh::Sun]);
        for open in &self.open_steels {
            for &steel in &open.options[..open.options.len() - 1] {
                let mut softer = plan;
                open.put(steel, &mut softer);
                if let Ok(trial) = self.draft.build(&softer)
                    && !is_weak(&trial)
                {
                    plan = softer;
                    set = trial;
                    break;
                }
            }
        }
        Some(set)
    }

    /// A set that is only weak is nearer than any that fails otherwise, and of those the strongest is nearest.
    fn is_nearer_miss(&self, set: &Set) -> bool {
        let Some(nearest) = &self.nearest_miss else {
            return true;
        };
        if is_wrong_size(set) {
            return false;
        }
        is_wrong_size(nearest) || set.headroom() > nearest.headroom()
    }
}

/// Whether a safety factor of either mesh is too low.
fn is_weak(set: &Set) -> bool {
    let is_near_yield =
        |rated: &Rated| rated.rating.safety.least_yield() < wanted_yield(&rated.drive);
    set.meshes.iter().any(|mesh| {
        mesh.solved
            .failures()
            .into_iter()
            .any(Check::is_of_strength)
            || mesh.solved.rated().is_some_and(is_near_yield)
    })
}

/// Whether some other check fails that another size could mend.
fn is_wrong_size(set: &Set) -> bool {
    let is_too_large =
        |check: &SetCheck| matches!(check, SetCheck::GreatestLength | SetCheck::GreatestDiameter);
    if set.failures().iter().any(is_too_large) {
        return true;
    }
    let goes_by_size = |check: &Check| {
        matches!(
            check,
            Check::PitchLineSpeed | Check::Shape(ShapeCheck::Rim(_) | ShapeCheck::GreatestCenters)
        )
    };
    set.meshes.iter().any(|mesh| {
        let gears = mesh.solved.gears();
        // A rim over a bore that only warns is still one that a suggestion should not leave.
        let is_thin = |member| ShapeCheck::Bore(member).status(&gears) > Some(Status::Pass);
        mesh.solved.failures().iter().any(goes_by_size) || Member::BOTH.into_iter().any(is_thin)
    })
}
