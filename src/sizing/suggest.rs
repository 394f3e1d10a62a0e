//! Completes a design: pitch, teeth, face, quality and material, so that together they pass wherever anything can.

use super::teeth::FEWEST_USUAL_TEETH;
use super::{Draft, Fit, LoadDraft, MemberMaterial, Rated, faces, hurry};
use crate::design::{Design, Field, Problem};
use crate::geometry::{Contact, Gears, Member, Pair, Pitch, ShapeCheck, Status};
use crate::rating::checks::{self, Check};
use crate::rating::material::yielding;
use crate::rating::{Drive, Safety, Shape, pitch_chart, plausibility, rate_shape};

/// The materials to try for the pinion, and for the gear unless it follows the pinion.
type Options = (Vec<MemberMaterial>, Option<Vec<MemberMaterial>>);

struct Solver {
    draft: Draft,
    loading: LoadDraft,
    /// What the teeth aim at.
    ratio: f64,
    options: Options,
    chart_pitch: Pitch,
    /// The nearest miss so far.
    best: Option<Rated>,
    first_problem: Option<Problem>,
}

/// For whatever needs a rating. A design with no load is refused.
pub fn solve_loaded(design: &Design) -> Result<Rated, Problem> {
    hurry::solve(design, complete)
}

fn complete(design: &Design) -> Result<Rated, Problem> {
    let (loading, draft) = (LoadDraft::of(design)?, Draft::of(design)?);
    let [pinion, gear] = &loading.materials;
    let mut options = (
        pinion.options()?,
        if gear.follows() {
            None
        } else {
            Some(gear.options()?)
        },
    );
    if gear.follows() {
        options
            .0
            .retain(|materials| gear.following(pinion, materials).is_some());
        if options.0.is_empty() {
            return Err(gear.no_such_grade("the pinion's material"));
        }
    }

    let ratio = draft
        .ratio
        .ok_or_else(|| Problem::at(Field::OutputSpeed, "give the output speed"))?;
    let chart_pitch = loading.chart_pitch(&draft, ratio);
    let mut solver = Solver {
        draft,
        loading,
        ratio,
        options,
        chart_pitch,
        best: None,
        first_problem: None,
    };
    solver
        .run()
        .or(solver.best)
        .ok_or_else(|| solver.first_problem.unwrap_or_else(Draft::no_fit))
}

impl Solver {
    /// The chosen pitch, or else the chart's, then coarser ones, then finer ones.
    fn pitches(&self) -> Vec<Pitch> {
        if let Some(pitch) = self.draft.pitch {
            return vec![pitch];
        }
        let (system, chart) = (self.draft.system, self.chart_pitch.module());
        let mut finer: Vec<Pitch> = Pitch::preferred(system)
            .filter(|pitch| pitch.module() < chart)
            .collect();
        finer.reverse();
        let mut pitches: Vec<Pitch> = pitch_chart::pitches(system)
            .filter(|pitch| pitch.module() >= chart)
            .chain(finer)
            .collect();
        if self.draft.centers.is_some() {
            let rest: Vec<Pitch> = Pitch::standard(system)
                .into_iter()
                .filter(|pitch| !pitches.contains(pitch))
                .collect();
            pitches.extend(rest.into_iter().rev());
        }
        pitches
    }

    /// The first attempt that passes.
    fn run(&mut self) -> Option<Rated> {
        let draft = self.draft;
        match (draft.centers, draft.teeth) {
            (Some(centers), [Some(pinion), Some(gear)]) => {
                let pitch = draft
                    .pitch
                    .unwrap_or_else(|| draft.pitch_for_centers([pinion, gear], centers));
                self.attempt(&draft.fit(pitch, [pinion, gear]), None)
            }
            (Some(_), _) => {
                let mut fits: Vec<Fit> = self
                    .pitches()
                    .into_iter()
                    .inspect(|_| hurry::checkpoint())
                    .flat_map(|pitch| draft.fits(pitch))
                    .collect();
                fits.sort_by_key(|fit| (fit.teeth[0] < FEWEST_USUAL_TEETH, !fit.is_exact));
                fits.iter().find_map(|fit| self.attempt(fit, None))
            }
            (None, [None, _]) if draft.limits.pinion_diameter.is_some() => {
                let standard = || Pitch::standard(draft.system).into_iter().rev().collect();
                let pitches: Vec<Pitch> = if draft.pitch.is_some() {
                    self.pitches()
                } else {
                    [self.pitches(), standard()].concat()
                };
                let mut fits: Vec<Fit> = pitches
                    .into_iter()
                    .filter_map(|pitch| Some(draft.fit(pitch, draft.pinion_for_speed(pitch)?)))
                    .collect();
                fits.sort_by_key(|fit| fit.teeth[0] < FEWEST_USUAL_TEETH);
                fits.iter().find_map(|fit| self.attempt(fit, None))
            }
            (None, _) => {
                let fewest = if draft.face.is_none() {
                    faces::fewest_teeth(&draft.profile)
                } else {
                    0
                };
                let (teeth, pitches) = (draft.suggest_teeth(self.ratio, fewest), self.pitches());
                let ratio = self.ratio;
                let around_bores = |pitch: Pitch| {
                    Some(draft.fewest_for_bores(pitch, ratio))
                        .filter(|&fewest| fewest > teeth[0])
                        .map_or(teeth, |fewest| draft.suggest_teeth(ratio, fewest))
                };
                let usual = pitches.iter().find_map(|&pitch| {
                    let fit = draft.fit(pitch, around_bores(pitch));
                    self.attempt(
                        &fit,
                        (fit.teeth != teeth && draft.face.is_none())
                            .then(|| faces::in_proportion(pitch, fit.teeth[0])),
                    )
                });
                usual.or_else(|| {
                    draft
                        .pitch
                        .is_none()
                        .then(|| self.stretch(&pitches))
                        .flatten()
                })
            }
        }
    }

    /// When no pitch passes with the usual proportions: the widest usual face, and then more teeth.
    fn stretch(&mut self, pitches: &[Pitch]) -> Option<Rated> {
        let draft = self.draft;
        let fewest: &[u32] = if draft.teeth == [None; 2] {
            &[0, 24, 32, 48, 64, 96]
        } else {
            &[0]
        };
        fewest.iter().find_map(|&fewest| {
            let teeth = draft.suggest_teeth(self.ratio, fewest);
            let widest = |pitch: Pitch| draft.face.or(Some(pitch.inches(Pair::FACE_RANGE.1)));
            let sound = fewest == 0 || draft.gives_speed(teeth);
            pitches
                .iter()
                .filter(|_| sound)
                .find_map(|&pitch| self.attempt(&draft.fit(pitch, teeth), widest(pitch)))
        })
    }

    /// With a helical face that is left open, the fewest whole axial pitches that pass.
    fn attempt(&mut self, fit: &Fit, face: Option<f64>) -> Option<Rated> {
        let overlaps = faces::suggested_overlaps(&self.draft.profile, fit.pitch, fit.teeth[0]);
        if self.draft.face.is_some() || overlaps.is_empty() {
            return self.attempt_with(fit, face);
        }
        overlaps
            .into_iter()
            .find_map(|face| self.attempt_with(fit, Some(face)))
    }

    /// Rates one size. It is returned if nothing fails that another size could mend.
    fn attempt_with(&mut self, fit: &Fit, face: Option<f64>) -> Option<Rated> {
        hurry::checkpoint();
        let sized = self.draft.pair(fit);
        let sized = Pair {
            face: face.unwrap_or(sized.face),
            ..sized
        };
        let shape = match sized.check_rims().and_then(|()| {
            self.loading
                .method
                .book()
                .shape(&sized, &self.loading.load.build)
        }) {
            Ok(shape) => shape,
            Err(impossible) => {
                self.first_problem
                    .get_or_insert_with(|| self.draft.explain(impossible));
                return None;
            }
        };
        // Gears that are too large can neither pass nor be a nearer miss, however strong they are.
        if self.best.is_some() && is_too_large(&sized, &shape) {
            return None;
        }
        let materials = self.pick_stock(sized, &shape);
        let drive = self.loading.drive(sized, &shape.mesh, &materials);
        let solved = Rated {
            rating: rate_shape(self.loading.method, &drive, &shape),
            drive,
            materials,
            chart_pitch: self.chart_pitch,
        };
        let (is_weak, faults) = shortfall(&solved, &self.draft);
        if !is_weak && faults == 0 {
            return Some(solved);
        }
        let governing = |solved: &Rated| solved.rating.safety.governing().2;
        let improves = |best: &Rated| {
            faults == 0
                && (shortfall(best, &self.draft).1 > 0 || governing(&solved) > governing(best))
        };
        if self.best.as_ref().is_none_or(improves) {
            self.best = Some(solved);
        }
        None
    }

    /// For each member whose material is open, the first option that carries it, or else the last and strongest.
    fn pick_stock(&self, sized: Pair, shape: &Shape) -> [MemberMaterial; 2] {
        let [pinion_choice, gear_choice] = &self.loading.materials;
        let (pinions, gears) = &self.options;
        let with_gear = |pinion: &MemberMaterial| match gears {
            Some(gears) => [*pinion, gears[0]],
            None => [
                *pinion,
                gear_choice
                    .following(pinion_choice, pinion)
                    .unwrap_or(*pinion),
            ],
        };

        let mut materials = with_gear(&pinions[0]);
        let drive = &self.loading.drive(sized, &shape.mesh, &materials);
        // The steel that goes on the drawing must carry the load itself, whatever allowable or modulus is given.
        let mut trial = plausibility::as_named(drive);
        for member in Member::BOTH {
            let (given, named) = (
                drive.metals[member].elastic,
                &mut trial.metals[member].elastic,
            );
            if plausibility::is_like(given.modulus, named.modulus) {
                *named = given;
            }
        }
        // The options differ in strength, not in stiffness, so the stresses hold for all of them.
        let method = self.loading.method;
        let stresses = method.stresses(&trial, shape, &method.running(drive, shape));
        let mut carries = |materials: &[MemberMaterial; 2], members: &[Member]| {
            Member::BOTH
                .into_iter()
                .for_each(|member| trial.metals[member] = materials[member].metal.as_named());
            let safety = Safety::new(&stresses, &method.strength(&trial));
            members.iter().all(|&member| {
                safety.member_reaches(member, trial.load.service_factor)
                    && safety.yielding[member] >= wanted_yield(drive)
            }) && checks::second_mesh_reaches(
                method,
                &trial,
                &shape.mesh,
                trial.load.service_factor,
            )
        };
        for pinion in pinions {
            materials = with_gear(pinion);
            if carries(
                &materials,
                if gears.is_some() {
                    &[Member::Pinion]
                } else {
                    &Member::BOTH
                },
            ) {
                break;
            }
        }
        for gear in gears.iter().flatten() {
            materials[Member::Gear] = *gear;
            if carries(&materials, &[Member::Gear]) {
                break;
            }
        }
        materials
    }
}

fn is_too_large(pair: &Pair, shape: &Shape) -> bool {
    if pair.limits.centers.is_none() && pair.limits.outside_diameter.is_none() {
        return false;
    }
    let contact = Contact::new(&shape.mesh);
    // No limit of size depends on the quality.
    let gears = Gears::pair(pair, &shape.mesh, &contact, 0);
    [ShapeCheck::GreatestCenters, ShapeCheck::GreatestDiameter]
        .iter()
        .any(|check| check.status(&gears) == Some(Status::Fail))
}

/// A design that is sized for a peak should not be left with a warning about it.
fn wanted_yield(drive: &Drive) -> f64 {
    drive.load.duty.peak.map_or(0.0, |_| yielding::LIMITS.1)
}

/// Whether a safety factor fails, and how many other checks fail that depend on the size.
fn shortfall(solved: &Rated, draft: &Draft) -> (bool, usize) {
    let drive = &solved.drive;
    let is_sized_by_speed = draft.limits.pinion_diameter.is_some();
    let form_varies = draft.form_varies_with_pitch() || is_sized_by_speed;
    // A rim that only warns is still one that a suggestion should not leave.
    let is_thin = |&member: &Member| {
        ShapeCheck::Bore(member).status(&solved.rating.gears(drive)) > Some(Status::Pass)
    };
    let thin_rims = Member::BOTH.iter().filter(|member| is_thin(member)).count();
    checks::failures(drive, &solved.rating).fold(
        (
            solved.rating.safety.least_yield() < wanted_yield(drive),
            thin_rims,
        ),
        |(is_weak, faults), check| match check {
            _ if check.is_of_strength() => (true, faults),
            Check::PitchLineSpeed
            | Check::Shape(ShapeCheck::Rim(_))
            | Check::Shape(ShapeCheck::GreatestCenters)
            | Check::Shape(ShapeCheck::GreatestDiameter) => (is_weak, faults + 1),
            Check::Shape(ShapeCheck::OutputSpeed) if is_sized_by_speed => (is_weak, faults + 1),
            Check::Shape(ShapeCheck::OutputSpeed | ShapeCheck::Bore(_))
            | Check::Hardness(_)
            | Check::Temperature => (is_weak, faults),
            _ => (is_weak, faults + usize::from(form_varies)),
        },
    )
}
