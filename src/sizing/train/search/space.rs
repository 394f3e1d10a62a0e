//! One stage's candidates in the search for a train, and what is known of each.
//!
//! A `teeth_index`, a `pitch` and a `kind` are places: among the stage's counts, its pitches, and its sizer's kinds of steel.

use super::candidates::{self, Count};
use super::practice::{Practice, has_thin_rim};
use super::size::Size;
use super::stage_load::StageLoad;
use crate::design::{Design, Field, Problem};
use crate::geometry::{Form, GearType, Member, Pitch, each};
use crate::rating::checks::{self, Check};
use crate::rating::{Drive, Load, Rating, Shape, mass, rate_shape};
use crate::sizing::search::found::treatment_rank;
use crate::sizing::search::sizer::Sizer;
use crate::sizing::train::Train;
use crate::sizing::{Fit, Found};

/// The least that some teeth come to in one kind of steel. The least centres and the least mass may be at different pitches.
#[derive(Clone, Copy)]
pub struct Bound {
    /// No finer one passes.
    pub finest_pitch: usize,
    pub size: Size,
}

impl Bound {
    /// What holds under either of two loads.
    pub fn or(self, other: Self) -> Self {
        Self {
            finest_pitch: self.finest_pitch.min(other.finest_pitch),
            size: Size {
                centers_in: self.size.centers_in.min(other.size.centers_in),
                mass: self.size.mass.min(other.size.mass),
            },
        }
    }
}

/// What needs no rating. Lengths are in inches.
#[derive(Clone, Copy)]
pub struct Sketch {
    /// On standard centres, with the narrowest face.
    pub size: Size,
    pub tip_radii: [f64; 2],
    bore_radii: [f64; 2],
}

impl Sketch {
    /// Whether this member's tips clear the far shaft of the stage beside it.
    pub fn clears(&self, member: Member, beside: &Self) -> bool {
        self.tip_radii[member] + beside.bore_radii[member] < beside.size.centers_in
    }

    /// The least that it comes to under load. Its own mass and its bound's are both too low, so the greater is the nearer.
    pub fn least_size(&self, bound: &Bound) -> Size {
        Size {
            centers_in: self.size.centers_in,
            mass: self.size.mass.max(bound.size.mass),
        }
    }
}

pub struct Space {
    /// The stage as a pair, with what the train planned for it left open.
    pub design: Design,
    pub sizer: Sizer,
    pub load: StageLoad,
    needs_full_rims: bool,
    /// The premise of that name.
    pub coarser_or_faster_is_no_weaker: bool,
    /// From fine to coarse.
    pub pitches: Vec<Pitch>,
    /// By rising ratio.
    pub counts: Vec<Count>,
    /// For each count, the last shape that was worked out, with the form that it is of. It seldom varies with the pitch.
    shapes: Vec<Option<(Form, Shape)>>,
    /// For each count, at each pitch.
    sketches: Vec<Option<Sketch>>,
    /// The same: whether it is known to fail under any load.
    is_misshapen: Vec<bool>,
    /// The finest pitch that last passed in each kind of steel, which is where the next count's is likely to be.
    hints: Vec<usize>,
}

impl Space {
    pub fn new(
        train: &Train,
        stage: usize,
        is_practical: bool,
        practice: Practice,
    ) -> Result<Self, Problem> {
        let mut design = train.stage_design(stage).without_held_suggestions();
        design.unplan(|field| {
            matches!(
                field,
                Field::Teeth(_) | Field::Shift(_) | Field::Pitch | Field::Face | Field::Centers
            )
        });
        let sizer = Sizer::new(&design, is_practical).map_err(|problem| problem.in_stage(stage))?;
        let draft = sizer.draft;
        let counts = candidates::counts(train, stage, &draft);
        let pitches = candidates::pitches(&draft, is_practical);
        let cells = counts.len() * pitches.len();

        // A rim that the user's own pitch and teeth leave thin must not excuse the other stages'.
        let is_sized_by_user = draft.pitch.is_some() && draft.teeth[Member::Pinion].is_some();
        let is_thin_by_choice =
            is_sized_by_user && has_thin_rim(&train.stages[stage].governing().gears());
        let rated = train.stages[stage].governing().rated();
        let premises = rated.map(|rated| rated.rating.method.premises(&rated.drive));
        Ok(Self {
            coarser_or_faster_is_no_weaker: premises
                .is_some_and(|premises| premises.coarser_or_faster_is_no_weaker),
            needs_full_rims: practice.has_full_rims && !is_thin_by_choice,
            load: StageLoad::new(&train.design, stage)?,
            shapes: vec![None; counts.len()],
            sketches: vec![None; cells],
            is_misshapen: vec![false; cells],
            hints: vec![0; sizer.kinds.len()],
            design,
            sizer,
            pitches,
            counts,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.counts.is_empty() || self.sizer.kinds.is_empty()
    }

    /// Whether its sketches show where its shafts and its tips lie. With a ring or a shift they do not.
    pub fn is_true_to_sketch(&self) -> bool {
        self.sizer.draft.gear_type == GearType::External && !self.sizer.draft.is_shifted()
    }

    /// The hardest of its kinds of steel that is no harder than this, or else the plainest.
    pub fn steel_kind_for(&self, rank: u8) -> usize {
        self.sizer
            .kinds
            .iter()
            .rposition(|steels| treatment_rank(&steels[0]) <= rank)
            .unwrap_or(0)
    }

    /// Sets the load that `sized` and `bound` go by.
    pub fn put_under(&mut self, load: Load) {
        self.sizer.loading.load = load;
    }

    fn cell(&self, teeth_index: usize, pitch: usize) -> usize {
        teeth_index * self.pitches.len() + pitch
    }

    fn fit(&self, teeth_index: usize, pitch: usize) -> Fit {
        self.sizer
            .draft
            .fit(self.pitches[pitch], self.counts[teeth_index].teeth)
    }

    pub fn sketch(&mut self, teeth_index: usize, pitch: usize) -> Sketch {
        let cell = self.cell(teeth_index, pitch);
        if let Some(known) = self.sketches[cell] {
            return known;
        }
        let sketch = self.sketch_of(&self.fit(teeth_index, pitch));
        self.sketches[cell] = Some(sketch);
        sketch
    }

    fn sketch_of(&self, fit: &Fit) -> Sketch {
        let draft = &self.sizer.draft;
        let mut pair = draft.pair(fit);
        if let Some(&narrowest) = self.sizer.faces(fit).first() {
            pair.face = narrowest;
        }
        let radii = each(|member| pair.pitch_diameter(member) / 2.0);
        let addenda = fit
            .shift
            .map(|shift| pair.pitch.inches(pair.profile.system.addendum() + shift));
        let plainest_steel = self.sizer.kinds[0][0];
        let densities = plainest_steel.map(|material| material.metal.elastic.density);
        Sketch {
            size: Size {
                centers_in: radii[Member::Gear] + draft.gear_type.sign() * radii[Member::Pinion],
                mass: mass(&pair, densities),
            },
            tip_radii: each(|member| radii[member] + addenda[member]),
            bore_radii: draft
                .bores
                .map(|bore| bore.map_or(0.0, |bore| bore.diameter / 2.0)),
        }
    }

    /// `None` if the teeth cannot be made or cannot mesh.
    fn shape(&mut self, teeth_index: usize, pitch: usize) -> Option<Shape> {
        let pair = self.sizer.draft.pair(&self.fit(teeth_index, pitch));
        let form = pair.form();
        if let Some((known_form, shape)) = &self.shapes[teeth_index]
            && *known_form == form
        {
            return Some(*shape);
        }
        let loading = &self.sizer.loading;
        let shape = loading.method.book().shape(&pair, &loading.load.build).ok();
        self.shapes[teeth_index] = shape.map(|shape| (form, shape));
        shape
    }

    /// With the narrowest face that carries the present load. `None` if no face does.
    pub fn sized(
        &mut self,
        teeth_index: usize,
        pitch: usize,
        kind: usize,
    ) -> Option<(Drive, Shape)> {
        let shape = self.shape(teeth_index, pitch)?;
        let fit = self.fit(teeth_index, pitch);
        let faces = self.sizer.faces(&fit);
        let drive = self.sizer.narrowest(&fit, &shape, kind, &faces)?;
        Some((drive, shape))
    }

    /// What `sized` gave, in the strongest steel of its kind. `None` if it fails any check.
    pub fn checked(
        &self,
        teeth_index: usize,
        pitch: usize,
        kind: usize,
        drive: Drive,
        shape: &Shape,
    ) -> Option<Found> {
        let (drive, rating) = self.rated(drive, shape);
        if !checks::passes(&drive, &rating) || self.has_too_thin_a_rim(&drive, &rating) {
            return None;
        }
        Some(Found {
            drive,
            rating,
            materials: *self.sizer.kinds[kind].last()?,
            fit: self.fit(teeth_index, pitch),
            merits: Vec::new(),
        })
    }

    /// With no limit on its own ratio, since only the train's counts.
    fn rated(&self, mut drive: Drive, shape: &Shape) -> (Drive, Rating) {
        drive.pair.limits.ratio = None;
        let rating = rate_shape(self.sizer.loading.method, &drive, shape);
        (drive, rating)
    }

    fn has_too_thin_a_rim(&self, drive: &Drive, rating: &Rating) -> bool {
        self.needs_full_rims && has_thin_rim(&rating.gears(drive))
    }

    /// Under the present load, whose speed may be `speed_slack` times the true one. `None` if no pitch passes.
    ///
    /// The finest pitch that carries the load has the least centres. It need not have the least mass, since coarser teeth
    /// may do with a narrower face.
    pub fn bound(&mut self, teeth_index: usize, kind: usize, speed_slack: f64) -> Option<Bound> {
        let hint = self.first_to_try(teeth_index, kind);
        let end = self.pitches.len();

        // Go coarser from the hint until a pitch carries the load.
        let mut first = hint;
        let mut lightest = loop {
            if first == end {
                return None;
            }
            match self.sized_mass(teeth_index, first, kind) {
                Some(mass) => break mass,
                None => first += 1,
            }
        };

        // If the hint itself does, finer ones may too, unless they are known to be hopeless.
        let mut finest = first;
        if first == hint && self.coarser_or_faster_is_no_weaker {
            while finest > 0
                && let Some(mass) = self.sized_mass(teeth_index, finest - 1, kind)
            {
                finest -= 1;
                lightest = lightest.min(mass);
            }
        }
        self.hints[kind] = finest;

        // Coarser ones may be lighter, until even their narrowest face weighs more.
        for pitch in first + 1..end {
            if self.sketch(teeth_index, pitch).size.mass >= lightest {
                break;
            }
            if let Some(mass) = self.sized_mass(teeth_index, pitch, kind) {
                lightest = lightest.min(mass);
            }
        }

        // Teeth that fail for another cause, such as a bore, would set a bound that no train reaches, and nothing would be pruned.
        let finest_pitch =
            (finest..end).find(|&pitch| self.could_pass(teeth_index, pitch, kind, speed_slack))?;
        let size = Size {
            centers_in: self.sketch(teeth_index, finest_pitch).size.centers_in,
            mass: lightest,
        };
        Some(Bound { finest_pitch, size })
    }

    /// The hint, unless a pitch that fails says nothing of finer ones. Then it is the finest that is not hopeless.
    fn first_to_try(&mut self, teeth_index: usize, kind: usize) -> usize {
        let mut pitch = self.hints[kind];
        if self.coarser_or_faster_is_no_weaker {
            return pitch;
        }
        while pitch > 0 && !self.is_hopeless(teeth_index, pitch - 1, kind) {
            pitch -= 1;
        }
        pitch
    }

    fn is_hopeless(&mut self, teeth_index: usize, pitch: usize, kind: usize) -> bool {
        let Some(shape) = self.shape(teeth_index, pitch) else {
            return false;
        };
        let fit = self.fit(teeth_index, pitch);
        self.sizer
            .is_hopeless(&fit, &shape, kind, &self.sizer.faces(&fit))
    }

    fn sized_mass(&mut self, teeth_index: usize, pitch: usize, kind: usize) -> Option<f64> {
        let (drive, _) = self.sized(teeth_index, pitch, kind)?;
        Some(drive.mass())
    }

    /// Whether it carries the load and passes every other check too, or would at `speed_slack` times less speed.
    fn could_pass(
        &mut self,
        teeth_index: usize,
        pitch: usize,
        kind: usize,
        speed_slack: f64,
    ) -> bool {
        let cell = self.cell(teeth_index, pitch);
        if self.is_misshapen[cell] {
            return false;
        }
        let Some((drive, shape)) = self.sized(teeth_index, pitch, kind) else {
            return false;
        };
        let (drive, rating) = self.rated(drive, &shape);
        let failures: Vec<Check> = checks::failures(&drive, &rating).collect();
        let fails_in_shape = failures
            .iter()
            .any(|check| matches!(check, Check::Shape(_)));
        if fails_in_shape || self.has_too_thin_a_rim(&drive, &rating) {
            self.is_misshapen[cell] = true;
            return false;
        }
        let velocity = rating.running.motion.velocity * drive.load.top_speed();
        let is_barely_fast = velocity <= speed_slack * rating.running.speed_limit;
        failures
            .iter()
            .all(|&check| check == Check::PitchLineSpeed && is_barely_fast)
    }
}
