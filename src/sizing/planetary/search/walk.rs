//! Goes through the teeth, and keeps the best sets.

use super::leaders::{FoundSet, Leaders, SetSize};
use super::screen::{Screen, Strength, fit_of};
use super::space::{Scope, Series, Space};
use super::steels::{self, OpenGear, Steels};
use crate::design::{Change, Design, Field, Problem, Value};
use crate::geometry::planetary::{SetFit, SetMesh};
use crate::geometry::{Pitch, ShapeCheck, Status};
use crate::math::at_least;
use crate::rating::checks::{self, Check};
use crate::rating::{Drive, Quality, Rating};
use crate::sizing::planetary::draft::in_set;
use crate::sizing::planetary::sizes::Size;
use crate::sizing::planetary::{Set, SetDraft, Wanted, solve};
use crate::sizing::search::sizer::Sizer;
use crate::sizing::search::space::PRESSURE_ANGLES_DEG;
use crate::sizing::{MemberMaterial, Progress, duty};
use crate::units::Dim;

/// Thinning the teeth mends these, so they are no reason to take another size.
const OF_BACKLASH: [Check; 2] = [Check::Shape(ShapeCheck::Backlash), Check::PlasticBacklash];

#[derive(Default)]
pub struct SearchedSets {
    /// How many teeth were tried, counting each count of planets and each pressure angle.
    pub tried: u64,
    /// Whether the range of speeds was so wide that they were only a sample.
    pub is_sampled: bool,
    /// From the plainest treatment.
    pub sets: Vec<FoundSet>,
}

/// It keeps whatever is chosen. A practical set has usual teeth, a round face, a usual steel and a margin.
pub fn search(
    design: &Design,
    is_practical: bool,
    progress: &Progress,
) -> Result<SearchedSets, Problem> {
    let design = design.without_held_suggestions();
    let draft = SetDraft::of(&design)?;
    duty::running(&design)?;
    draft.check_settles_teeth()?;
    let Some(sample) = draft.best_fit(Wanted::USUAL, None) else {
        return Err(draft.no_fit());
    };
    let open = steels::open_gears(&draft, &sample, is_practical);
    let all_steels = steels::to_try(&draft, &sample, &open, is_practical)?;
    let usual_warnings = if is_practical {
        unavoidable_warnings(&design)
    } else {
        Vec::new()
    };

    let mut searched = SearchedSets::default();
    for scope in Scope::in_order(&draft, is_practical) {
        let mut leaders = Leaders::default();
        let mut judge = None;
        for angling in anglings(&design, is_practical) {
            let angled = design.with(&angling);
            let draft = SetDraft::of(&angled)?;
            let space = Space::of(&draft, scope, is_practical);
            let judge = judge.insert(Judge {
                design: &design,
                sizer: sizer(&draft, &sample, is_practical)?,
                allowed_warnings: scope.is_unwarned.then_some(&usual_warnings[..]),
            });
            let mut walk = Walk {
                draft: &draft,
                judge,
                angling: &angling,
                open: &open,
                steels: &all_steels,
                leaders: &mut leaders,
            };
            for series in &space.series {
                if !progress.advance(1) {
                    return Ok(searched);
                }
                walk.try_series(series, &space.pitches);
            }
            searched.tried += space.series.len() as u64;
            searched.is_sampled |= space.is_sampled;
        }
        if let Some(judge) = judge
            && !leaders.is_empty()
        {
            let soften = |found| judge.in_weakest_steels(found, &open, &all_steels);
            searched.sets = leaders.into_sets().into_iter().map(soften).collect();
            break;
        }
    }
    Ok(searched)
}

/// For each pressure angle that is tried, the change to it.
fn anglings(design: &Design, is_practical: bool) -> Vec<Vec<Change>> {
    if is_practical || design.is_chosen(Field::PressureAngle) {
        return vec![Vec::new()];
    }
    let angling = |degrees| {
        let angle = Value::number(Dim::Angle, degrees);
        vec![(Field::PressureAngle, Some(angle))]
    };
    PRESSURE_ANGLES_DEG.map(angling).into()
}

/// It knows the faces to try, and what counts as carrying the load.
fn sizer(draft: &SetDraft, sample: &SetFit, is_practical: bool) -> Result<Sizer, Problem> {
    let mesh = draft.loaded_mesh(sample, SetMesh::Sun)?;
    let mut sizer = Sizer::new(&mesh, is_practical).map_err(|problem| in_set(problem, &mesh))?;
    sizer.draft.plastic = draft.pair.plastic;
    Ok(sizer)
}

/// Those of the suggested set, which mostly come of the user's own choices.
fn unavoidable_warnings(design: &Design) -> Vec<Check> {
    let mut warnings = OF_BACKLASH.to_vec();
    let Ok(suggested) = solve(design) else {
        return warnings;
    };
    for mesh in &suggested.meshes {
        for (check, status) in mesh.solved.checks() {
            if status == Status::Warn {
                warnings.push(check);
            }
        }
    }
    warnings
}

/// Says whether a set will do.
struct Judge<'a> {
    design: &'a Design,
    sizer: Sizer,
    /// `None` if any is allowed.
    allowed_warnings: Option<&'a [Check]>,
}

impl Judge<'_> {
    fn accepts(&self, drive: &Drive, rating: &Rating) -> bool {
        if !self.sizer.carries(drive, &rating.shape, &rating.safety) {
            return false;
        }
        let Some(allowed) = self.allowed_warnings else {
            return checks::passes(drive, rating);
        };
        checks::all(drive, rating).all(|(check, status)| match status {
            Status::Pass => true,
            Status::Warn => allowed.contains(&check),
            Status::Fail => false,
        })
    }

    /// Solves the design with these changes. `None` unless it will do.
    fn adopted(&self, sizing: &[Change], steels: Vec<Change>) -> Option<FoundSet> {
        let set: Set = solve(&self.design.with(sizing).with(&steels)).ok()?;
        let meshes = set.rated()?;
        let is_accepted = meshes
            .iter()
            .all(|rated| self.accepts(&rated.drive, &rated.rating));
        if !is_accepted || !set.passes() {
            return None;
        }
        let [with_sun, with_ring] = meshes.map(|rated| rated.treatment_rank());
        Some(FoundSet {
            sizing: sizing.to_vec(),
            steels,
            size: SetSize {
                outside: set.outside_diameter(),
                mass: set.mass()?,
            },
            treatment_rank: with_sun.max(with_ring),
            set,
        })
    }

    /// Gives each open gear in turn the weakest steel that will do.
    fn in_weakest_steels(
        &self,
        mut found: FoundSet,
        open: &[OpenGear],
        all: &[Steels],
    ) -> FoundSet {
        let is_its_own = |steels: &&Steels| steels::choosing(open, &steels.taken) == found.steels;
        let Some(own) = all.iter().find(is_its_own) else {
            return found;
        };
        let mut taken: Vec<MemberMaterial> = own.taken.clone();
        for (place, gear) in open.iter().enumerate() {
            for &steel in &gear.options {
                if steel == taken[place] {
                    break;
                }
                let mut weaker = taken.clone();
                weaker[place] = steel;
                if let Some(softer) = self.adopted(&found.sizing, steels::choosing(open, &weaker)) {
                    found = softer;
                    taken = weaker;
                    break;
                }
            }
        }
        found
    }
}

/// A size that has come through the screen.
struct Hopeful<'a> {
    pitch: Pitch,
    /// In inches.
    face: f64,
    quality: Quality,
    steels: &'a Steels,
}

/// The search at one pressure angle.
struct Walk<'a> {
    draft: &'a SetDraft<'a>,
    judge: &'a Judge<'a>,
    angling: &'a [Change],
    open: &'a [OpenGear],
    steels: &'a [Steels],
    leaders: &'a mut Leaders,
}

impl<'a> Walk<'a> {
    fn try_series(&mut self, series: &Series, all_pitches: &[Pitch]) {
        let pitches = match &series.only_pitch {
            Some(pitch) => std::slice::from_ref(pitch),
            None => all_pitches,
        };
        let Some(&coarsest) = pitches.last() else {
            return;
        };
        let Some(fit) = self.draft.fit(series.teeth, Some(coarsest)) else {
            return;
        };
        let metals = &self.steels[0].metals;
        let Some(mut screen) = Screen::new(self.draft, &self.judge.sizer, fit, coarsest, metals)
        else {
            return;
        };
        let worth_trying =
            pitches.partition_point(|&pitch| self.could_lead(&mut screen, Size { fit, pitch }));
        let mut hopefuls = self.screened(&mut screen, fit, &pitches[..worth_trying]);

        // The finest go first, and the rest can then seldom lead. The sort is stable, so plainer steels stay ahead.
        hopefuls.sort_by(|a, b| a.pitch.module().total_cmp(&b.pitch.module()));
        for hopeful in hopefuls {
            screen.resize(hopeful.pitch);
            let to_beat = self.mass_to_beat(&screen, hopeful.steels);
            let mass = screen.mass(&hopeful.steels.metals);
            let faces = self.faces(Size {
                fit,
                pitch: hopeful.pitch,
            });
            // The screen rates each mesh alone. Where the two bear on each other, the set may need a wider face.
            for &face in mass.lighter_faces(&faces, to_beat) {
                if face < hopeful.face {
                    continue;
                }
                if let Some(found) = self.adopted(series, &hopeful, face) {
                    self.leaders.admit(&found);
                    break;
                }
            }
        }
    }

    /// In inches, from the narrowest.
    fn faces(&self, size: Size) -> Vec<f64> {
        let seat = size.fit.teeth.seat(SetMesh::Sun);
        let mut faces = self.judge.sizer.faces(&fit_of(&size, seat));
        faces.sort_by(f64::total_cmp);
        faces
    }

    fn mass_to_beat(&self, screen: &Screen, steels: &Steels) -> f64 {
        self.leaders
            .mass_to_beat(screen.outside_diameter(), steels.treatment_rank)
    }

    /// Whether this size keeps to the limits, and would lead if its narrowest face passed in the plainest steel. If not, no
    /// coarser pitch would.
    fn could_lead(&self, screen: &mut Screen, size: Size) -> bool {
        screen.resize(size.pitch);
        let keeps_to = |field, inches| {
            let limit = self.draft.design.number(field);
            limit.is_none_or(|limit| at_least(limit, inches))
        };
        let outside = screen.outside_diameter();
        if !keeps_to(Field::GreatestDiameter, outside)
            || !keeps_to(Field::GreatestLength, outside)
            || !keeps_to(Field::GreatestCenters, screen.centers(&size.fit))
        {
            return false;
        }
        let plainest = &self.steels[0];
        let faces = self.faces(size);
        let to_beat = self.mass_to_beat(screen, plainest);
        let mass = screen.mass(&plainest.metals);
        faces.is_empty() || !mass.lighter_faces(&faces, to_beat).is_empty()
    }

    /// From the coarsest pitch down, until every steel is hopeless: the narrowest face that passes, wherever it would lead.
    fn screened(&self, screen: &mut Screen, fit: SetFit, pitches: &[Pitch]) -> Vec<Hopeful<'a>> {
        // Whoever gives all three counts means those very gears, whatever they warn of.
        let mut is_known_sound = !self.draft.teeth.contains(&None);
        let mut hopefuls = Vec::new();
        let mut left: Vec<&Steels> = self.steels.iter().collect();
        for &pitch in pitches.iter().rev() {
            screen.resize(pitch);
            let faces = self.faces(Size { fit, pitch });
            let outside = screen.outside_diameter();
            // All steels weigh the same, and any other material is the same in every trial.
            let mass = screen.mass(&self.steels[0].metals);
            let mut still_left = Vec::with_capacity(left.len());
            for steels in left {
                let to_beat = self.leaders.mass_to_beat(outside, steels.treatment_rank);
                let lighter = mass.lighter_faces(&faces, to_beat);
                if lighter.is_empty() {
                    still_left.push(steels);
                    continue;
                }
                let strength = screen.strength(&steels.metals, lighter);
                let is_widest = lighter.len() == faces.len();
                if strength != Strength::Hopeless || !is_widest || !screen.weakens_with_pitch() {
                    still_left.push(steels);
                }
                let Strength::From(place) = strength else {
                    continue;
                };
                if !is_known_sound && !fit.is_sound() {
                    return Vec::new();
                }
                is_known_sound = true;
                let face = lighter[place];
                if screen.will_do(face, |drive, rating| self.judge.accepts(drive, rating)) {
                    hopefuls.push(Hopeful {
                        pitch,
                        face,
                        quality: screen.quality(),
                        steels,
                    });
                }
            }
            left = still_left;
            if left.is_empty() {
                break;
            }
        }
        hopefuls
    }

    /// The whole set, solved with this face. `None` unless it will do.
    fn adopted(&self, series: &Series, hopeful: &Hopeful, face: f64) -> Option<FoundSet> {
        let pitch = hopeful.pitch;
        let fit = self.draft.fit(series.teeth, Some(pitch))?;
        let design = self.judge.design;
        let face = Value::measure(Dim::Length, face, pitch.system());
        let mut sizing = self.angling.to_vec();
        sizing.extend(self.draft.adopting(&fit, Some(pitch)));
        sizing.push((Field::Pitch, Some(Value::pitch(pitch))));
        sizing.push((Field::Face, Some(face)));
        if design.method().customs().workmanships.is_some() {
            sizing.push((Field::Quality, Some(Value::Quality(hopeful.quality))));
        }
        sizing.retain(|(field, _)| !design.is_chosen(*field));

        let steels = steels::choosing(self.open, &hopeful.steels.taken);
        self.judge.adopted(&sizing, steels)
    }
}
