//! One stage's candidates in the search for a train, and what is known of each.

use super::Train;
use super::practice::{Practice, has_thin_rim};
use super::ratios::{WholeRatio, gear_ratio};
use super::stage_load::StageLoad;
use crate::design::{Design, Field, Problem};
use crate::geometry::{Form, Limits, Member, Pair, Pitch, each};
use crate::rating::checks::{self, Check};
use crate::rating::{Drive, Rating, Shape, mass, rate_shape};
use crate::sizing::Fit;
use crate::sizing::search::found::treatment_rank;
use crate::sizing::search::sizer::Sizer;

/// For two stages and for three: the pinions, and how far a stage's ratio may lie from an even share.
const PINIONS: [(u32, u32); 2] = [(18, 24), (18, 21)];
const SPREAD: [f64; 2] = [1.4, 1.3];
/// Centres that are fixed or shared leave few counts, so more pinions are tried.
const MOST_ON_CENTERS: u32 = 28;

/// Centres in inches and mass in lb, of a stage or summed over several.
pub type Size = [f64; 2];

/// The least that some teeth come to in one kind of steel.
#[derive(Clone, Copy)]
pub struct Bound {
    /// A place among the pitches.
    pub finest: usize,
    pub size: Size,
}

/// What needs no rating: the size on standard centres with the narrowest face, and the radii of tips and bores in inches.
#[derive(Clone, Copy)]
pub struct Sketch {
    pub size: Size,
    pub tips: [f64; 2],
    bores: [f64; 2],
}

impl Sketch {
    /// Whether this member's tips clear the far shaft of the stage beside it.
    pub fn clears(&self, member: Member, beside: &Self) -> bool {
        self.tips[member] + beside.bores[member] < beside.size[0]
    }
}

pub struct Space {
    pub design: Design,
    pub sizer: Sizer,
    pub load: StageLoad,
    needs_full_rims: bool,
    pub pitches: Vec<Pitch>,
    /// By rising ratio, with that ratio.
    pub counts: Vec<([u32; 2], f64)>,
    shapes: Vec<Option<(Form, Shape)>>,
    /// For each count, at each pitch.
    sketches: Vec<Option<Sketch>>,
    /// The same: whether it is known to fail under any load.
    is_misshapen: Vec<bool>,
    /// The finest pitch that last passed in each kind of steel, which is where the next counts' is likely to be.
    hints: Vec<usize>,
}

impl Space {
    pub fn new(
        train: &Train,
        stage: usize,
        is_practical: bool,
        practice: Practice,
    ) -> Result<Self, Problem> {
        let (many, mut design) = (train.stages.len() - 2, train.stage_design(stage).released());
        design.unplan(|field| {
            matches!(
                field,
                Field::Teeth(_) | Field::Shift(_) | Field::Pitch | Field::Centers
            )
        });
        let sizer = Sizer::new(&design, is_practical).map_err(|problem| problem.in_stage(stage))?;
        let draft = sizer.draft;
        let given = |other: usize| {
            let (design, gears) = (
                train.design.stage(other),
                train.stages[other].solved.gears(),
            );
            Member::BOTH
                .into_iter()
                .all(|m| design.is_chosen(Field::Teeth(m)))
                .then(|| gear_ratio([gears.teeth[0].count, gears.teeth[1].count]))
        };
        let chosen: Vec<f64> = (0..train.stages.len()).filter_map(given).collect();
        let whole = WholeRatio::of(&train.design).map_or(train.ratio(), |whole| whole.aim);
        let even = (whole / chosen.iter().product::<f64>())
            .powf(((train.stages.len() - chosen.len()).max(1) as f64).recip());
        let most = if draft.centers.is_some() || train.design.flag(Field::InLine) {
            MOST_ON_CENTERS
        } else {
            PINIONS[many].1
        };
        // Bores or a slight helix may need more teeth than usual, as the suggestion shows. All the counts between would make
        // the search of three stages take minutes.
        let larger = Some(train.stages[stage].solved.gears().teeth[0].count)
            .filter(|&suggested| suggested > most);
        let pinions: Vec<u32> = draft.teeth[0]
            .map_or((PINIONS[many].0..=most).chain(larger).collect(), |pinion| {
                vec![pinion]
            });
        let with_gears = |pinion: u32| {
            let [least, most] =
                [even / SPREAD[many], even * SPREAD[many]].map(|ratio| ratio * f64::from(pinion));
            draft.teeth[1]
                .map_or(least.ceil() as u32..=most as u32, |gear| gear..=gear)
                .map(move |gear| [pinion, gear])
        };
        let mut counts: Vec<_> = pinions
            .into_iter()
            .flat_map(with_gears)
            .filter(|&teeth| draft.allows(teeth))
            .map(|teeth| (teeth, gear_ratio(teeth)))
            .collect();
        counts.sort_by(|a, b| a.1.total_cmp(&b.1));
        let standard = if is_practical {
            Pitch::usual(draft.system).collect()
        } else {
            Pitch::standard(draft.system)
        };
        let pitches = draft.pitch.map_or(standard, |pitch| vec![pitch]);
        let (shapes, sketches) = (
            vec![None; counts.len()],
            vec![None; counts.len() * pitches.len()],
        );
        // A rim that the user's own pitch and teeth leave thin must not excuse the other stages'.
        let is_sized_by_user = draft.pitch.is_some() && draft.teeth[Member::Pinion].is_some();
        let is_thin_by_choice =
            is_sized_by_user && has_thin_rim(&train.stages[stage].solved.gears());
        Ok(Self {
            needs_full_rims: practice.has_full_rims && !is_thin_by_choice,
            load: StageLoad::new(&train.design, stage)?,
            hints: vec![0; sizer.kinds.len()],
            is_misshapen: vec![false; sketches.len()],
            design,
            sizer,
            pitches,
            counts,
            shapes,
            sketches,
        })
    }

    pub fn fit(&self, count: usize, pitch: usize) -> Fit {
        self.sizer
            .draft
            .fit(self.pitches[pitch], self.counts[count].0)
    }

    /// The hardest of its kinds of steel that is no harder than this, or else the plainest.
    pub fn kind(&self, rank: u8) -> usize {
        self.sizer
            .kinds
            .iter()
            .rposition(|steels| treatment_rank(&steels[0]) <= rank)
            .unwrap_or(0)
    }

    fn shape(&mut self, count: usize, pitch: usize) -> Option<Shape> {
        let Sizer { draft, loading, .. } = &self.sizer;
        let pair = draft.pair(&self.fit(count, pitch));
        let known = self.shapes[count].filter(|(form, _)| *form == pair.form());
        self.shapes[count] = known.or_else(|| {
            Some((
                pair.form(),
                loading
                    .method
                    .book()
                    .shape(&pair, &loading.load.build)
                    .ok()?,
            ))
        });
        self.shapes[count].map(|(_, shape)| shape)
    }

    /// With the narrowest face that carries the present load.
    pub fn sized(&mut self, count: usize, pitch: usize, kind: usize) -> Option<(Drive, Shape)> {
        let (shape, fit) = (self.shape(count, pitch)?, self.fit(count, pitch));
        Some((
            self.sizer
                .narrowest(&fit, &shape, kind, &self.sizer.faces(&fit))?,
            shape,
        ))
    }

    pub fn sketch(&mut self, count: usize, pitch: usize) -> Sketch {
        let place = count * self.pitches.len() + pitch;
        if let Some(known) = self.sketches[place] {
            return known;
        }
        let (draft, fit) = (&self.sizer.draft, self.fit(count, pitch));
        let mut pair = draft.pair(&fit);
        pair.face = self.sizer.faces(&fit).first().copied().unwrap_or(pair.face);
        let radii = each(|member| pair.pitch_diameter(member) / 2.0);
        let densities = self.sizer.kinds[0][0].map(|material| material.metal.elastic.density);
        let tips = each(|m| {
            radii[m]
                + pair
                    .pitch
                    .inches(pair.profile.system.addendum() + fit.shift[m])
        });
        let bores = draft
            .bores
            .map(|bore| bore.map_or(0.0, |bore| bore.diameter / 2.0));
        *self.sketches[place].insert(Sketch {
            size: [
                radii[1] + draft.gear_type.sign() * radii[0],
                mass(&pair, densities),
            ],
            tips,
            bores,
        })
    }

    /// With no limit on its own ratio, since only the train's counts.
    pub fn rated(&self, drive: Drive, shape: &Shape) -> (Drive, Rating) {
        let drive = Drive {
            pair: Pair {
                limits: Limits {
                    ratio: None,
                    ..drive.pair.limits
                },
                ..drive.pair
            },
            ..drive
        };
        let rating = rate_shape(self.sizer.loading.method, &drive, shape);
        (drive, rating)
    }

    pub fn has_too_thin_a_rim(&self, drive: &Drive, rating: &Rating) -> bool {
        self.needs_full_rims && has_thin_rim(&rating.gears(drive))
    }

    /// Whether it carries the load and passes every other check too, or would at `slack` times less speed.
    fn could_pass(&mut self, count: usize, pitch: usize, kind: usize, slack: f64) -> bool {
        let place = count * self.pitches.len() + pitch;
        if self.is_misshapen[place] {
            return false;
        }
        let Some((drive, shape)) = self.sized(count, pitch, kind) else {
            return false;
        };
        let (drive, rating) = self.rated(drive, &shape);
        let failures: Vec<Check> = checks::failures(&drive, &rating).collect();
        let fails_in_shape = failures
            .iter()
            .any(|check| matches!(check, Check::Shape(_)));
        if fails_in_shape || self.has_too_thin_a_rim(&drive, &rating) {
            self.is_misshapen[place] = true;
            return false;
        }
        let velocity = rating.running.motion.velocity * drive.load.top_speed();
        let is_barely_fast = velocity <= slack * rating.running.speed_limit;
        failures
            .iter()
            .all(|&check| check == Check::PitchLineSpeed && is_barely_fast)
    }

    /// Under the present load, whose speed may be `slack` times the true one. `None` if no pitch passes.
    pub fn bound(&mut self, count: usize, kind: usize, slack: f64) -> Option<Bound> {
        let (hint, pitches) = (self.hints[kind], self.pitches.len());
        let (first, (drive, _)) =
            (hint..pitches).find_map(|pitch| Some((pitch, self.sized(count, pitch, kind)?)))?;
        let (mut finest, mut lightest) = (first, drive.mass());
        while let Some((finer, _)) = finest
            .checked_sub(1)
            .filter(|_| first == hint)
            .and_then(|pitch| self.sized(count, pitch, kind))
        {
            (finest, lightest) = (finest - 1, lightest.min(finer.mass()));
        }
        for pitch in first + 1..pitches {
            if self.sketch(count, pitch).size[1] >= lightest {
                break;
            }
            lightest = self
                .sized(count, pitch, kind)
                .map_or(lightest, |(coarser, _)| lightest.min(coarser.mass()));
        }
        self.hints[kind] = finest;
        // Teeth that fail for another cause, such as a bore, would set a bound that no train reaches, and nothing would be pruned.
        let finest = (finest..pitches).find(|&pitch| self.could_pass(count, pitch, kind, slack))?;
        Some(Bound {
            finest,
            size: [self.sketch(count, finest).size[0], lightest],
        })
    }
}
