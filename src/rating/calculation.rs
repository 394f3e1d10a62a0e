//! A whole rating: a book's stages, put together.

use super::factor::{Factor, Factors, Tally};
use super::idler::SecondDrive;
use super::mode::Mode;
use super::rules::RatedBy;
use super::safety::Safety;
use super::stages::{Motion, Running, Strength, Stresses};
use super::{Drive, Method, Shape};
use crate::geometry::each;
use crate::geometry::{Contact, Gears, Impossible, Member, Mesh, ShapeCheck, Status};
use crate::math::{at_least, falling_root};

#[derive(Clone, Debug, PartialEq)]
pub struct Rating {
    pub method: Method,
    pub shape: Shape,
    pub contact: Contact,
    pub running: Running,
    pub stresses: Stresses,
    pub strength: Strength,
    /// Those that the book has, as they were used.
    pub factors: Factors,
    pub safety: Safety,
    /// How many times the load the gears would carry before a factor fell to what it needs. Bending stress grows with the
    /// load and contact stress with its root, so this is min(SF / needed, (SH / needed)², SY), with any peak
    /// growing in step. Where a factor or the strength goes by the load, it is found by trial.
    pub headroom: f64,
    /// In hp.
    pub power: f64,
    /// An idler's other mesh, if its third gear is given. All the figures above are the first mesh's.
    pub second_mesh: Option<Result<Box<SecondMesh>, Impossible>>,
}

/// An idler with its third gear, rated as a pair.
#[derive(Clone, Debug, PartialEq)]
pub struct SecondMesh {
    pub drive: Drive,
    pub rating: Rating,
    /// Which of its members the idler is.
    pub idler: Member,
    /// The first mesh's overrides that do not hold here.
    pub unapplied: Vec<(Factor, Member)>,
}

impl SecondMesh {
    /// `None` unless the third gear is given.
    pub fn of(method: Method, first: &Drive, mesh: &Mesh) -> Option<Result<Box<Self>, Impossible>> {
        let second = SecondDrive::of(first, mesh)?;
        Some(Self::rated(method, second).map(Box::new))
    }

    /// Each override that is harsher than the mesh's own figure is taken in turn, since one factor feeds the next.
    fn rated(method: Method, second: SecondDrive) -> Result<Self, Impossible> {
        let kv_divides = method.book().conventions().kv_divides;
        let mut drive = second.drive;
        let mut rating = rate(method, &drive)?;
        let mut unapplied = Vec::new();
        for candidate in second.candidates {
            let own = rating.factors.get(candidate.factor, candidate.heir);
            if own.is_some_and(|own| candidate.is_harsher_than(own, kv_divides)) {
                let mut harsher = drive.clone();
                harsher
                    .load
                    .overrides
                    .set(candidate.factor, candidate.heir, candidate.value);
                let tried = rate(method, &harsher)?;
                // A peak or a step of a cycle has factors of its own, to which the override may be kinder.
                if at_least(
                    least_headroom(&rating.safety),
                    least_headroom(&tried.safety),
                ) {
                    drive = harsher;
                    rating = tried;
                    continue;
                }
            }
            unapplied.push((candidate.factor, candidate.member));
        }
        Ok(Self {
            drive,
            rating,
            idler: second.idler,
            unapplied,
        })
    }

    /// What the third gear's teeth bring to warn of. The face and the pitch are the first mesh's.
    pub fn warnings(&self) -> Vec<ShapeCheck> {
        let gears = self.rating.gears(&self.drive);
        let checks = [
            ShapeCheck::Interference,
            ShapeCheck::Undercut,
            ShapeCheck::ContactRatio,
            ShapeCheck::TopLand,
        ];
        checks
            .into_iter()
            .filter(|check| check.status(&gears) == Some(Status::Warn))
            .collect()
    }
}

pub fn rate(method: Method, drive: &Drive) -> Result<Rating, Impossible> {
    // By reference, since `?` would copy the shape.
    match &method.shape(drive) {
        Ok(shape) => Ok(rate_shape(method, drive, shape)),
        Err(impossible) => Err(*impossible),
    }
}

/// How many times the load may grow before a factor of these modes falls to what is needed.
#[inline(always)]
fn headroom(safety: &Safety, modes: &[Mode]) -> f64 {
    let mut least = f64::INFINITY;
    for &mode in modes {
        if let Some(factor) = safety.lowest(mode) {
            least = least.min((factor / safety.needed(mode)).powi(mode.load_exponent()));
        }
    }
    least
}

fn least_headroom(safety: &Safety) -> f64 {
    headroom(safety, &Mode::FATIGUE)
        .min(headroom(safety, &Mode::AT_PEAK))
        .min(headroom(safety, &Mode::OF_SLIDING))
}

/// What a drive's own load gives, which the trials of other loads start from.
struct OwnLoad<'a> {
    running: &'a Running,
    strength: &'a Strength,
    has_fault: bool,
    /// Were the factors and the strength to stay as they are.
    headroom: f64,
}

/// For a rule whose factors or strength go by the load.
fn headroom_by_trial(method: Method, drive: &Drive, shape: &Shape, own: &OwnLoad) -> f64 {
    // The air alone is too hot.
    if own.headroom == 0.0 {
        return 0.0;
    }
    // By their logarithms, the load and what is left to spare lie nearly on a line.
    let at_own_load = own.headroom.ln();
    let to_spare = |stresses: &Stresses, strength: &Strength| {
        // Another load may bring a fault of its own, as it does where it moves the teeth into resonance.
        if stresses.fault.is_some() && !own.has_fault {
            return f64::NEG_INFINITY;
        }
        least_headroom(&Safety::new(stresses, strength)).ln()
    };

    if RatedBy::Book.rates_pair(drive)
        && let Some(stresses_at) = method.book().stresses_by_load(drive, shape, own.running)
    {
        let restressed = |log_times: f64| to_spare(&stresses_at(log_times.exp()), own.strength);
        return falling_root(at_own_load, restressed).exp();
    }
    let mut trial = drive.clone();
    let rated_anew = |log_times: f64| {
        trial.load.duty = drive.load.duty.times(log_times.exp());
        let stresses = method.stresses(&trial, shape, &method.running(&trial, shape));
        to_spare(&stresses, &method.strength(&trial, shape))
    };
    falling_root(at_own_load, rated_anew).exp()
}

/// `shape` must be that of the drive's pair.
pub fn rate_shape(method: Method, drive: &Drive, shape: &Shape) -> Rating {
    let second_mesh = SecondMesh::of(method, drive, &shape.mesh);
    let mut factors = Factors::default();
    let tally = &mut Tally::noting(&drive.load.overrides, &mut factors);
    let running = method.tallied_running(drive, shape, tally);
    let stresses = method.tallied_stresses(drive, shape, &running, tally);
    let strength = method.tallied_strength(drive, shape, tally);
    let safety = Safety::new(&stresses, &strength);
    let mut headroom = least_headroom(&safety);
    if !method.premises(drive).scales_with_load {
        let own = OwnLoad {
            running: &running,
            strength: &strength,
            has_fault: stresses.fault.is_some(),
            headroom,
        };
        headroom = headroom_by_trial(method, drive, shape, &own);
    }
    let power = drive.load.duty.power(drive.pair.diameters(&shape.mesh));
    let contact = Contact::new(&shape.mesh);
    Rating {
        method,
        shape: *shape,
        contact,
        running,
        stresses,
        strength,
        factors,
        safety,
        headroom,
        power,
        second_mesh,
    }
}

/// One stage at a time, for trying many candidates.
impl Method {
    pub fn shape(self, drive: &Drive) -> Result<Shape, Impossible> {
        self.book().shape(&drive.pair, &drive.load.build)
    }

    pub fn running(self, drive: &Drive, shape: &Shape) -> Running {
        self.tallied_running(drive, shape, &mut Tally::trial(&drive.load.overrides))
    }

    fn tallied_running(self, drive: &Drive, shape: &Shape, tally: &mut Tally) -> Running {
        let motion = Motion::new(drive, &shape.mesh);
        if drive.load.duty.is_static() {
            return Running::at_rest(motion);
        }
        if RatedBy::Book.rates_any(drive) {
            return self.book().running(drive, motion, tally);
        }
        // Of the book's allowances, a member with a rule of its own takes only that for shock.
        let running = self
            .book()
            .running(drive, motion, &mut Tally::trial(&drive.load.overrides));
        if self.uses(Factor::Ko) {
            tally.of_pair(Factor::Ko, running.overload);
        }
        running
    }

    pub fn stresses(self, drive: &Drive, shape: &Shape, running: &Running) -> Stresses {
        let tally = &mut Tally::trial(&drive.load.overrides);
        self.tallied_stresses(drive, shape, running, tally)
    }

    fn tallied_stresses(
        self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        tally: &mut Tally,
    ) -> Stresses {
        if RatedBy::Book.rates_pair(drive) {
            return self.book().stresses(drive, shape, running, tally);
        }
        let root = |member| {
            self.rule(drive, member)
                .root_stresses(drive, shape, running, member, tally)
        };
        Stresses::of_roots(each(root), drive)
    }

    pub fn strength(self, drive: &Drive, shape: &Shape) -> Strength {
        self.tallied_strength(drive, shape, &mut Tally::trial(&drive.load.overrides))
    }

    fn tallied_strength(self, drive: &Drive, shape: &Shape, tally: &mut Tally) -> Strength {
        if RatedBy::Book.rates_pair(drive) {
            return self.book().strength(drive, shape, tally);
        }
        Strength::of_roots(each(|member| {
            self.rule(drive, member)
                .root_strength(drive, shape, member, tally)
        }))
    }
}

impl Rating {
    /// `None` if there is no third gear, or it cannot mesh.
    pub fn second_mesh(&self) -> Option<&SecondMesh> {
        self.second_mesh.as_ref()?.as_deref().ok()
    }

    pub fn gears<'a>(&'a self, drive: &'a Drive) -> Gears<'a> {
        Gears::pair(
            &drive.pair,
            &self.shape.mesh,
            &self.contact,
            drive.quality.0,
        )
    }

    /// `None` for a factor that the book does not have.
    pub fn factor(&self, factor: Factor, member: Member) -> Option<f64> {
        if factor.is_per_member() {
            self.factors.get(factor, member)
        } else {
            self.factors.of_pair(factor)
        }
    }

    /// The greatest power that this mesh passes with, in hp.
    pub fn capacity(&self) -> f64 {
        self.power * self.headroom
    }

    /// Whether a peak or yield is nearer to its limit than fatigue, heat and wear are to theirs.
    pub fn is_limited_by_peak(&self) -> bool {
        let in_fatigue = headroom(&self.safety, &Mode::FATIGUE);
        let running = in_fatigue.min(headroom(&self.safety, &Mode::OF_SLIDING));
        headroom(&self.safety, &Mode::AT_PEAK) < running
    }

    /// T = Wt Dw / 2, in lbf in.
    pub fn torques(&self, drive: &Drive) -> [f64; 2] {
        drive
            .pair
            .diameters(&self.shape.mesh)
            .map(|diameter| self.running.motion.tangential * diameter / 2.0)
    }

    /// Wt tan ψw, in lbf, summed over the teeth. It is a single helix's thrust, but a herringbone's halves push against
    /// each other with half of it each.
    pub fn axial(&self) -> f64 {
        self.running.motion.tangential * self.shape.mesh.operating_helix().tan()
    }

    /// Wr = Wt tan φw, in lbf.
    pub fn radial(&self) -> f64 {
        self.running.motion.tangential * self.shape.mesh.operating.tan()
    }

    /// The sat and sac in psi at which a member's factors would just equal the service factor.
    pub fn required(&self, drive: &Drive, member: Member) -> Option<[f64; 2]> {
        self.safety.get(Mode::Bending, member)?;
        let bending = self.stresses.fatigue[member] / self.strength.bending_scale[member];
        let contact = self.stresses.contact?[member] / self.strength.contact_scale?[member];
        Some([bending, contact].map(|stress| stress * drive.load.service_factor))
    }
}
