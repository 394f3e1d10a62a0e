//! Makes a set of a plan, by solving each of its meshes as a pair.

use super::checks::USUAL_RIM;
use super::draft::in_set;
use super::set::SolvedMesh;
use super::{Set, SetDraft, sharing};
use crate::catalog::Material;
use crate::design::{Design, Field, Problem, Value};
use crate::geometry::planetary::{SetFit, SetMesh};
use crate::geometry::{Member, Pitch};
use crate::rating::{Quality, rate_shape};
use crate::sizing::{Solved, draft, hurry, solve};
use crate::units::Dim;

/// What a set is to have, wherever nothing is chosen.
#[derive(Clone, Copy)]
pub struct SetPlan {
    pub fit: SetFit,
    pub pitch: Pitch,
    /// In inches.
    pub face: f64,
    /// For each gear whose steel is open. With none, each mesh would suggest its own.
    pub steels: [Option<&'static Material>; 3],
    /// `None` leaves it to the meshes, and takes the better of their suggestions.
    pub accuracy: Option<Accuracy>,
}

/// How well the teeth are made.
#[derive(Clone, Copy, PartialEq)]
pub struct Accuracy {
    pub quality: Quality,
    pub crowned: bool,
}

impl Accuracy {
    /// `None` with no load.
    pub fn of(mesh: &SolvedMesh) -> Option<Self> {
        let drive = &mesh.solved.rated()?.drive;
        Some(Self {
            quality: drive.quality,
            crowned: drive.load.build.crowned,
        })
    }
}

impl SetDraft<'_> {
    pub fn build(&self, plan: &SetPlan) -> Result<Set, Problem> {
        hurry::checkpoint();
        let mut meshes = self.meshes_apart(plan)?;

        // One planet cannot be made in two ways.
        if let [Some(one), Some(other)] = meshes.each_ref().map(Accuracy::of)
            && one != other
            && plan.accuracy.is_none()
        {
            let better = Accuracy {
                quality: one.quality.min(other.quality),
                crowned: one.crowned || other.crowned,
            };
            meshes = self.meshes_apart(&SetPlan {
                accuracy: Some(better),
                ..*plan
            })?;
        }
        let mut set = Set {
            design: self.design.clone(),
            teeth: plan.fit.teeth,
            arrangement: self.arrangement,
            meshes,
        };
        let passed_apart = set.passes();
        rate_together(&mut set.meshes);

        // Each mesh took its accuracy for its own Kv, and the other's may ask for more.
        if passed_apart
            && !set.passes()
            && plan.accuracy.is_none()
            && let Some(finer) = self.in_finer_accuracy(plan, &set)
        {
            return Ok(finer);
        }
        Ok(set)
    }

    /// Each as a pair that knows nothing of the other's load.
    fn meshes_apart(&self, plan: &SetPlan) -> Result<[SolvedMesh; 2], Problem> {
        let with_sun = solved(self.planned_mesh(plan, SetMesh::Sun)?)?;
        let mut ring_design = self.planned_mesh(plan, SetMesh::Ring)?;
        take_the_planet(&mut ring_design, &with_sun, plan);
        Ok([with_sun, solved(ring_design)?])
    }

    /// The same set in the cheapest better workmanship that passes, if that is open and the method has a choice of them.
    fn in_finer_accuracy(&self, plan: &SetPlan, set: &Set) -> Option<Set> {
        if self.design.get(Field::Quality).is_some() {
            return None;
        }
        let present = Accuracy::of(&set.meshes[SetMesh::Sun])?;
        for step in self.design.method().customs().workmanships?.ladder {
            let accuracy = Accuracy {
                quality: step.quality.min(present.quality),
                crowned: step.crowned || present.crowned,
            };
            if accuracy == present {
                continue;
            }
            let finer = self
                .build(&SetPlan {
                    accuracy: Some(accuracy),
                    ..*plan
                })
                .ok()?;
            if finer.passes() {
                return Some(finer);
            }
        }
        None
    }

    /// A mesh with its teeth and its duty, but with no size.
    pub fn loaded_mesh(&self, fit: &SetFit, mesh: SetMesh) -> Result<Design, Problem> {
        let seat = fit.teeth.seat(mesh);
        let mut design = self.design.mesh(seat);
        sharing::hand_down(&mut design, self.design, fit.teeth, self.arrangement)?;
        for member in Member::BOTH {
            let in_set = seat.in_set(member);
            design.plan(
                Field::Teeth(member),
                Value::number(Dim::Count, fit.teeth.of(in_set).into()),
            );
            design.plan(
                Field::Shift(member),
                Value::number(Dim::Plain, fit.shifts[in_set]),
            );
        }
        // A standard ring's tips reach into its planets' fillets, and shifted teeth lose their clearance.
        offer(&mut design, Field::ShortenTips, Value::Flag(true));
        Ok(design)
    }

    pub fn planned_mesh(&self, plan: &SetPlan, mesh: SetMesh) -> Result<Design, Problem> {
        let seat = plan.fit.teeth.seat(mesh);
        let mut design = self.loaded_mesh(&plan.fit, mesh)?;
        offer(&mut design, Field::Pitch, Value::pitch(plan.pitch));
        offer(&mut design, Field::Face, plan.length(plan.face));
        if !plan.fit.is_on_own_centers(mesh) {
            offer(
                &mut design,
                Field::Centers,
                plan.length(plan.pitch.inches(plan.fit.centers)),
            );
        }
        if mesh == SetMesh::Ring {
            offer(
                &mut design,
                Field::Rim(Member::Gear),
                plan.length(plan.pitch.inches(USUAL_RIM)),
            );
        }
        for member in Member::BOTH {
            if let Some(steel) = plan.steels[seat.in_set(member)] {
                offer(&mut design, Field::Material(member), Value::Material(steel));
            }
        }
        if let Some(accuracy) = plan.accuracy {
            offer(
                &mut design,
                Field::Quality,
                Value::Quality(accuracy.quality),
            );
            offer(&mut design, Field::Crowned, Value::Flag(accuracy.crowned));
        }
        // One cutter makes the planet, though only one of its meshes may have a plastic in it.
        if self.design.has_warm_plastic() && !design.has_warm_plastic() {
            let radius = draft::cutter(self.design).tip_radius;
            offer(
                &mut design,
                Field::ToolRadius,
                Value::number(Dim::Plain, radius),
            );
        }
        Ok(design)
    }
}

impl SetPlan {
    fn length(&self, inches: f64) -> Value {
        Value::measure(Dim::Length, inches, self.pitch.system())
    }
}

/// Plans a value, unless a session holds one.
fn offer(design: &mut Design, field: Field, value: Value) {
    if design.get(field).is_none() {
        design.plan(field, value);
    }
}

fn solved(design: Design) -> Result<SolvedMesh, Problem> {
    match solve(&design) {
        Ok(solved) => Ok(SolvedMesh { design, solved }),
        Err(problem) => Err(in_set(problem, &design)),
    }
}

/// The sun's mesh settles the planet's tips, and for a wanted backlash its thickness. The ring is then made to suit.
fn take_the_planet(with_ring: &mut Design, with_sun: &SolvedMesh, plan: &SetPlan) {
    let gears = with_sun.solved.gears();
    let planet = &gears.teeth[plan.fit.teeth.seat(SetMesh::Sun).planet];
    let mut settle = |field: Field, modules: f64| {
        if !with_ring.is_chosen(field) {
            with_ring.hand_down(field, plan.length(plan.pitch.inches(modules)));
        }
    };
    settle(Field::TipDiameter(Member::Pinion), 2.0 * planet.tip_radius);
    if with_sun.design.is_chosen(Field::Backlash) {
        let thickness = gears.basic_rack.nominal_thickness(planet.shift) - planet.thinning;
        settle(Field::Thickness(Member::Pinion), thickness);
    }
}

/// Rates each mesh anew with the other in view, since they share a dynamic factor by ISO and both warm a plastic planet.
fn rate_together(meshes: &mut [SolvedMesh; 2]) {
    let [Solved::Rated(with_sun), Solved::Rated(with_ring)] =
        meshes.each_mut().map(|mesh| &mut mesh.solved)
    else {
        return;
    };
    with_sun.drive.load.other_mesh = with_ring.drive.as_other_mesh(&with_ring.rating.shape);
    with_ring.drive.load.other_mesh = with_sun.drive.as_other_mesh(&with_sun.rating.shape);
    for rated in [with_sun, with_ring] {
        rated.rating = rate_shape(rated.rating.method, &rated.drive, &rated.rating.shape);
    }
}
