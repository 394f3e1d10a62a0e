//! The Pareto front of centre distance, mass and heat treatment over all passing designs.
//!
//! Five facts keep it quick without losing a design. The shape depends on neither pitch, face nor steel, and the
//! strength on neither pitch nor face, so both are shared. A wider face, of those that are tried, or a stronger steel never lowers a safety
//! factor, so each size needs only its narrowest face with each treatment's strongest steel. A size that the
//! front already beats need not be rated. Nor need any pitch finer than one that fails even with no load factors. And a
//! pinion is strongest with its largest gear, so what fails with that fails with all.

use super::found::{pairings, treatment_rank};
use crate::design::{Design, Field, Problem, Value};
use crate::geometry::{Form, GearType, Member, Pair, Pitch};
use crate::math::at_least;
use crate::rating::{
    Drive, Method, Quality, Safety, Shape, Strength, Stresses, checks, rate_shape,
};
use crate::sizing::faces::{narrowest, searched, suggested_overlaps, whole_overlaps};
use crate::sizing::teeth::FEWEST_TRIED_TEETH;
use crate::sizing::{Draft, Fit, Found, LoadDraft, MemberMaterial, Progress, solve_loaded, steels};
use crate::units::Dim;

pub const MOST_PINION_TEETH: u32 = 60;
const PRESSURE_ANGLES: [f64; 2] = [20.0, 25.0];
/// In modules.
const FACE_STEP: f64 = 0.5;
/// A larger gear's size factor is up to 2 % worse, so the bound by the largest gear leaves that much room.
const BOUND_SLACK: f64 = 0.98;

/// The options that no other of the same treatment matches in every strength. A strength that is worked from the
/// tensile strength can fall as that rises, so then all are kept.
fn strongest(pairings: &[[MemberMaterial; 2]], method: Method) -> Vec<[MemberMaterial; 2]> {
    let strengths = |materials: &[MemberMaterial; 2]| {
        materials.map(|MemberMaterial { metal, .. }| {
            let [bending, contact] = steels::strengths(&metal, method);
            [bending, contact, steels::yield_of(&metal)]
        })
    };
    let covers = |a: &[MemberMaterial; 2], b: &[MemberMaterial; 2]| {
        let alike = Member::BOTH
            .into_iter()
            .all(|m| a[m].metal.treatment_rank() == b[m].metal.treatment_rank());
        alike
            && strengths(a)
                .as_flattened()
                .iter()
                .zip(strengths(b).as_flattened())
                .all(|(a, b)| a >= b)
    };
    let mut kept: Vec<[MemberMaterial; 2]> = Vec::new();
    for materials in pairings.iter().rev() {
        if method.conventions().rates_by_tensile
            || !kept.iter().any(|other| covers(other, materials))
        {
            kept.push(*materials);
        }
    }
    kept.sort_by_key(treatment_rank);
    kept
}

/// A place on the front.
struct Point {
    centers: f64,
    mass: f64,
    treatment_rank: u8,
    found: Box<Found>,
}

struct Sweep {
    method: Method,
    strongest: Vec<[MemberMaterial; 2]>,
    front: Vec<Point>,
    /// Those of the present pinion, which come round again at each pitch.
    shapes: Vec<(Form, Shape)>,
}

/// The faces that are tried on a size, in inches, from the narrowest.
pub fn faces(draft: &Draft, pitch: Pitch, pinion: u32) -> Vec<f64> {
    if let Some(face) = draft.face {
        return vec![face];
    }
    let count = ((Pair::FACE_RANGE.1 - Pair::FACE_RANGE.0) / FACE_STEP) as usize + 1;
    let of_spur = (0..count)
        .map(|step| pitch.inches(Pair::FACE_RANGE.0 + FACE_STEP * step as f64))
        .collect();
    let overlaps = whole_overlaps(&draft.profile, pitch, pinion);
    searched(&draft.profile, of_spur, overlaps)
}

impl Sweep {
    /// For each rank of treatment, the mass that a design must be under to join the front.
    fn masses_to_beat(&self, centers: f64) -> [f64; 4] {
        let mut least = [f64::INFINITY; 4];
        for point in self
            .front
            .iter()
            .filter(|point| at_least(centers, point.centers))
        {
            let own = &mut least[usize::from(point.treatment_rank)];
            *own = own.min(point.mass * (1.0 - 1e-9));
        }
        (1..least.len()).for_each(|rank| least[rank] = least[rank].min(least[rank - 1]));
        least
    }

    fn admit(&mut self, found: Found) {
        let (centers, mass, treatment_rank) =
            (found.centers(), found.mass(), found.treatment_rank());
        let is_beaten = |point: &Point| {
            treatment_rank <= point.treatment_rank
                && at_least(point.centers, centers)
                && mass * (1.0 - 1e-9) <= point.mass
        };
        self.front.retain(|point| !is_beaten(point));
        self.front.push(Point {
            centers,
            mass,
            treatment_rank,
            found: Box::new(found),
        });
    }

    /// Also gives the drive the quality that suits it.
    fn shape(&mut self, loading: &LoadDraft, drive: &mut Drive) -> Option<Shape> {
        let form = drive.pair.form();
        if self
            .shapes
            .last()
            .is_some_and(|(last, _)| last.teeth[0] != form.teeth[0])
        {
            self.shapes.clear();
        }
        let known = self
            .shapes
            .iter()
            .find(|(other, _)| other.teeth == form.teeth && *other == form)
            .map(|(_, shape)| *shape);
        let shape = known.or_else(|| {
            self.method
                .shape(drive)
                .ok()
                .inspect(|&shape| self.shapes.push((form, shape)))
        })?;
        drive.quality = loading.quality_for(&drive.pair, &shape.mesh);
        Some(shape)
    }

    /// Leaves the drive made of these materials.
    fn strength(&self, drive: &mut Drive, materials: &[MemberMaterial; 2]) -> Strength {
        drive.metals = MemberMaterial::metals(materials);
        self.method.strength(drive)
    }

    /// For each of the strongest materials, the widest face at which this size would still join the front. It needs
    /// no mesh. There is none if the size is past a limit.
    fn widest_faces(
        &self,
        draft: &Draft,
        drive: &mut Drive,
        fit: &Fit,
        faces: &[f64],
    ) -> Vec<Option<f64>> {
        drive.pair = draft.pair(fit);
        // Shifted teeth mesh at most twice their negative shift nearer than standard ones.
        let [pinion, gear] = Member::BOTH.map(|member| drive.pair.pitch_diameter(member));
        let (shift, dedendum) = (
            fit.shift[0] + fit.shift[1],
            draft.profile.dedendum(fit.pitch),
        );
        let (centers, root_diameter) = match draft.gear_type {
            GearType::External => (
                (pinion + gear) / 2.0 + fit.pitch.inches(2.0 * shift.min(0.0)),
                gear + fit.pitch.inches(2.0 * (fit.shift[1] - dedendum)),
            ),
            GearType::Internal => (
                (gear - pinion) / 2.0 - fit.pitch.inches(2.0 * shift.max(0.0)),
                0.0,
            ),
            GearType::Rack => (pinion, 0.0),
        };
        let centers = drive.pair.centers.unwrap_or(centers);
        let keeps_to =
            |limit: Option<f64>, size: f64| limit.is_none_or(|limit| at_least(limit, size));
        if !(keeps_to(drive.pair.limits.centers, centers)
            && keeps_to(drive.pair.limits.outside_diameter, root_diameter))
        {
            return vec![None; self.strongest.len()];
        }
        let (mass_per_face, limits) =
            (drive.mass() / drive.pair.face, self.masses_to_beat(centers));
        let widest = |materials| {
            let limit = limits[usize::from(treatment_rank(materials))];
            faces[..faces.partition_point(|face| mass_per_face * face < limit)]
                .last()
                .copied()
        };
        self.strongest.iter().map(widest).collect()
    }

    /// Tries one pinion with its gears, which rise, at every pitch. Each size is first rated with the largest gear's
    /// teeth, which costs no new mesh.
    fn sweep_pinion(
        &mut self,
        space: &Space,
        drive: &mut Drive,
        counts: &[[u32; 2]],
        pitches: &[Pitch],
    ) {
        let (Space { draft, loading }, method) = (space, self.method);
        let counts: &[[u32; 2]] = &counts
            .iter()
            .copied()
            .filter(|&teeth| !draft.surely_interferes(teeth))
            .collect::<Vec<_>>();
        let (Some(&largest), Some(&finest)) = (counts.last(), pitches.first()) else {
            return;
        };
        drive.pair = draft.pair(&draft.fit(finest, largest));
        let mut best = Drive {
            load: drive.load.heaviest_step_alone(),
            ..*drive
        };
        let mesh = self.shape(loading, &mut best);
        let strengths: Vec<Strength> = self
            .strongest
            .iter()
            .map(|materials| self.strength(&mut best, materials))
            .collect();
        // Between whole axial pitches a wider face may be weaker, so the widest then bounds nothing.
        let is_wider_stronger = !draft.profile.is_helical()
            || draft.face.is_some()
            || !suggested_overlaps(&draft.profile, finest, largest[0]).is_empty();
        // A chosen face spans fewer axial pitches at a coarser pitch, so a finer one may then pass where this one fails.
        let is_coarser_stronger = !draft.profile.is_helical() || draft.face.is_none();
        // A pinion is weakest in its largest ring, and a rack's cycles depend on the pitch.
        let mesh = mesh.filter(|_| {
            !draft.form_varies_with_pitch()
                && is_wider_stronger
                && draft.gear_type == GearType::External
        });
        let required = BOUND_SLACK * drive.load.service_factor;
        // Only then are the pinion's speed and diameter, and so its load factors, the same with every gear.
        let is_plain = drive.load.duty.input == Member::Pinion && !draft.is_shifted();
        let is_hopeless = |&pitch: &Pitch| {
            (best.pair.pitch, best.pair.face) = (
                pitch,
                faces(draft, pitch, largest[0])
                    .pop()
                    .unwrap_or(best.pair.face),
            );
            let fails = |eased: Stresses| {
                !strengths
                    .iter()
                    .any(|strength| Safety::new(&eased, strength).reaches(required))
            };
            is_coarser_stronger
                && mesh.is_some_and(|mesh| {
                    fails(
                        method
                            .stresses(&best, &mesh, &method.running(&best, &mesh))
                            .eased(),
                    )
                })
        };
        for &pitch in &pitches[pitches.partition_point(is_hopeless)..] {
            best.pair.pitch = pitch;
            let faces = faces(draft, pitch, largest[0]);
            let running = mesh.map(|mesh| {
                best.quality = loading.quality_for(&best.pair, &mesh.mesh);
                method.running(&best, &mesh)
            });
            let mut could_pass = |face: f64, strength: &Strength| {
                let Some((mesh, running)) = mesh.as_ref().zip(running.as_ref()) else {
                    return true;
                };
                best.pair.face = face;
                let stresses = method.stresses(&best, mesh, running);
                let stresses = if is_plain { stresses } else { stresses.eased() };
                Safety::new(&stresses, strength).reaches(required)
            };
            // For each material, the last face that could pass. A larger gear allows none wider, so a failure is final.
            let mut hopeful = vec![Some(f64::INFINITY); strengths.len()];
            for &teeth in counts {
                let fit = draft.fit(pitch, teeth);
                let widest = self.widest_faces(draft, drive, &fit, &faces);
                if teeth == counts[0] && widest.iter().all(Option::is_none) {
                    return;
                }
                for ((last, face), strength) in hopeful.iter_mut().zip(widest).zip(&strengths) {
                    *last = face.filter(|&face| {
                        last.is_some_and(|last| last == face || could_pass(face, strength))
                    });
                }
                if hopeful.iter().all(Option::is_none) {
                    break;
                }
                self.consider(space, drive, &fit, &faces, &hopeful);
            }
        }
    }

    /// Tries one size with every face, in each of the strongest materials that `hopeful` has a face for.
    fn consider(
        &mut self,
        Space { draft, loading }: &Space,
        drive: &mut Drive,
        fit: &Fit,
        faces: &[f64],
        hopeful: &[Option<f64>],
    ) {
        drive.pair = draft.pair(fit);
        if drive.pair.check_rims().is_err() {
            return;
        }
        let Some(mesh) = self.shape(loading, drive) else {
            return;
        };
        let (centers, mass_per_face) = (
            fit.pitch.inches(mesh.mesh.extent()),
            drive.mass() / drive.pair.face,
        );
        let running = self.method.running(drive, &mesh);
        for index in (0..hopeful.len()).filter(|&index| hopeful[index].is_some()) {
            let materials = self.strongest[index];
            let limit = self.masses_to_beat(centers)[usize::from(treatment_rank(&materials))];
            let lighter = &faces[..faces.partition_point(|face| mass_per_face * face < limit)];
            if lighter.is_empty() {
                continue;
            }
            let strength = &self.strength(drive, &materials);
            let is_weak = |face: f64| {
                drive.pair.face = face;
                let required = drive.load.service_factor;
                !(Safety::new(&self.method.stresses(drive, &mesh, &running), strength)
                    .reaches(required)
                    && checks::second_mesh_reaches(self.method, drive, &mesh.mesh, required))
            };
            let Some(&face) = lighter.get(narrowest(lighter, &draft.profile, is_weak)) else {
                continue;
            };
            drive.pair.face = face;
            let rating = rate_shape(self.method, drive, &mesh);
            // What else can fail depends on neither face nor steel.
            if !checks::passes(drive, &rating) {
                return;
            }
            self.admit(Found {
                drive: drive.clone(),
                rating,
                materials,
                fit: *fit,
                merits: Vec::new(),
            });
        }
    }
}

/// What is fixed at one pressure angle.
struct Space {
    draft: Draft,
    loading: LoadDraft,
}

fn spaces(design: &Design) -> Result<Vec<Space>, Problem> {
    let space = |design: &Design| {
        Ok(Space {
            loading: LoadDraft::of(design)?,
            draft: Draft::of(design)?,
        })
    };
    if design.is_chosen(Field::PressureAngle) {
        return Ok(vec![space(design)?]);
    }
    let at = |angle| {
        space(&design.with(&[(Field::PressureAngle, Some(Value::number(Dim::Angle, angle)))]))
    };
    PRESSURE_ANGLES.into_iter().map(at).collect()
}

/// The size of the space, and its front in order of centre distance.
pub fn pareto(design: &Design, progress: &Progress) -> Result<(u64, Vec<Found>), Problem> {
    sweep_until(design, progress, |_| false)
}

/// As `pareto`, but it stops at the first pinion that passes.
pub fn first_found(design: &Design, progress: &Progress) -> Result<(u64, Vec<Found>), Problem> {
    sweep_until(design, progress, |sweep| !sweep.front.is_empty())
}

fn sweep_until(
    design: &Design,
    progress: &Progress,
    is_enough: fn(&Sweep) -> bool,
) -> Result<(u64, Vec<Found>), Problem> {
    let spaces = spaces(design)?;
    let Space {
        draft: first,
        loading,
    } = &spaces[0];
    let pairings = pairings(loading, |choice| steels::distinct(choice, loading.method))?;
    if pairings.is_empty() {
        return Err(loading.materials[Member::Gear].no_such_grade("the pinion's material"));
    }
    let strongest = strongest(&pairings, loading.method);
    let mut sweep = Sweep {
        method: loading.method,
        strongest,
        front: Vec::new(),
        shapes: Vec::new(),
    };

    let has_teeth = first.teeth.iter().all(Option::is_some);
    let pitches = match first.pitch {
        Some(pitch) => vec![pitch],
        None if has_teeth && first.centers.is_some() => {
            vec![solve_loaded(design)?.drive.pair.pitch]
        }
        None => Pitch::standard(first.system),
    };
    let mut sizes = 0;
    // One drive for each space is resized from candidate to candidate, which is quicker than making each anew.
    let start = |space: &Space| Drive {
        pair: space
            .draft
            .pair(&space.draft.fit(pitches[0], [FEWEST_TRIED_TEETH; 2])),
        load: space.loading.load.clone(),
        quality: Quality(Quality::COARSEST),
        metals: MemberMaterial::metals(&pairings[0]),
    };
    let mut drives: Vec<Drive> = spaces.iter().map(start).collect();
    if first.centers.is_some() && !has_teeth {
        // Shifted teeth are tried only if no exact fit passes.
        for exact in [true, false] {
            let usual = |fit: &Fit| {
                first.pitch.is_some()
                    || first.teeth != [None; 2]
                    || fit.teeth[0] <= MOST_PINION_TEETH
            };
            let untried = sweep.front.is_empty();
            for (space, drive) in spaces.iter().zip(&mut drives).filter(|_| untried) {
                let draft = &space.draft;
                let fits = pitches.iter().flat_map(|&pitch| draft.fits(pitch));
                for fit in fits
                    .filter(|fit| fit.is_exact == exact && usual(fit))
                    .take_while(|_| progress.advance(1))
                {
                    let faces = faces(draft, fit.pitch, fit.teeth[0]);
                    sizes += faces.len();
                    let widest = sweep.widest_faces(draft, drive, &fit, &faces);
                    if widest.iter().any(Option::is_some) {
                        sweep.consider(space, drive, &fit, &faces, &widest);
                    }
                }
            }
        }
    } else {
        let pinions = match first.teeth {
            [Some(pinion), _] => pinion..=pinion,
            [None, Some(gear)] => FEWEST_TRIED_TEETH.min(gear)..=gear,
            [None, None] => FEWEST_TRIED_TEETH..=MOST_PINION_TEETH,
        };
        for pinion in pinions {
            if progress.is_stopped() || is_enough(&sweep) {
                break;
            }
            let counts: Vec<[u32; 2]> = first.mates(pinion).collect();
            for (space, drive) in spaces.iter().zip(&mut drives) {
                sweep.sweep_pinion(space, drive, &counts, &pitches);
                sizes +=
                    counts.len() * pitches.len() * faces(&space.draft, pitches[0], pinion).len();
                progress.advance(counts.len() * pitches.len());
            }
        }
    }

    sweep.front.sort_by(|a, b| {
        a.centers
            .total_cmp(&b.centers)
            .then(a.mass.total_cmp(&b.mass))
    });
    let front = sweep
        .front
        .into_iter()
        .map(|point| with_weakest_steel(*point.found, &pairings))
        .collect();
    Ok(((sizes * pairings.len()) as u64, front))
}

/// The steels differ in strength and not in stiffness, so one set of stresses rules out most of them.
fn with_weakest_steel(found: Found, pairings: &[[MemberMaterial; 2]]) -> Found {
    let (method, mut drive) = (found.rating.method, found.drive.clone());
    let rerated = |materials: &[MemberMaterial; 2]| {
        drive.metals = MemberMaterial::metals(materials);
        if !Safety::new(&found.rating.stresses, &method.strength(&drive))
            .reaches(drive.load.service_factor)
        {
            return None;
        }
        let rating = rate_shape(method, &drive, &found.rating.shape);
        checks::passes(&drive, &rating).then(|| Found {
            drive: drive.clone(),
            rating,
            materials: *materials,
            ..found.clone()
        })
    };
    pairings
        .iter()
        .filter(|materials| treatment_rank(materials) == found.treatment_rank())
        .find_map(rerated)
        .unwrap_or(found)
}
