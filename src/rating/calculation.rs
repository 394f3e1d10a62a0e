//! The one rating behind all four methods. It comes in stages, by what each depends on, so that a search can share
//! the stages that its candidates have in common.

use super::factors::life::{self, LifeCurve, WorkHardening};
use super::factors::load::{self, Dynamic, Spread};
use super::factors::root::RootSection;
use super::factors::{pitting, undercut};
use super::material::yielding;
use super::{Drive, Factor, Load, Method, lewis};
use crate::geometry::{Contact, Form, Gears, Impossible, Member, Mesh, Pair, each};
use crate::math::at_least;

/// What the shape of the teeth gives the rating. It depends on neither pitch, face nor material.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shape {
    pub mesh: Mesh,
    pub roots: [RootSection; 2],
    pub pitting: f64,
}

impl Shape {
    pub fn new(sized: &Pair, load: &Load) -> Result<Self, Impossible> {
        Self::of_form(&sized.form(), load)
    }

    pub fn of_form(form: &Form, load: &Load) -> Result<Self, Impossible> {
        let mesh = Mesh::new(form)?;
        let lowest = pitting::at_lowest_single_contact(&mesh)?;
        let section =
            |member| undercut::corrected_section(form, &mesh, member, load.build.cutter_addendum, load.build.loading);
        let roots = [section(Member::Pinion)?, section(Member::Gear)?];
        Ok(Self {
            mesh,
            roots,
            pitting: if load.method == Method::Shigley { pitting::at_pitch_point(&mesh) } else { lowest },
        })
    }
}

/// Speed and load at the mesh. They depend on neither face width nor material.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Running {
    /// The pinion's operating pitch diameter.
    pub diameter: f64,
    /// vt = π DwP nP / 12, in ft/min.
    pub velocity: f64,
    /// Wt = 33 000 P / vt, in lbf.
    pub tangential: f64,
    pub ko: f64,
    pub dynamic: Dynamic,
    /// In the method's own sense: see `Dynamic::divides`.
    pub kv: f64,
}

impl Running {
    pub fn overload(load: &Load) -> f64 {
        load.overrides.or(Factor::Ko, load::overload(load.method, load.duty.driver, load.duty.driven))
    }

    /// What Kv multiplies the load by.
    pub fn dynamic_load(&self) -> f64 {
        if self.dynamic.divides { 1.0 / self.kv } else { self.kv }
    }

    pub fn new(drive: &Drive, mesh: &Mesh) -> Self {
        let velocity = drive.load.duty.velocity(&drive.pair, mesh);
        let dynamic = Dynamic::new(drive.load.method, drive.quality);
        let lewis = drive.load.method == Method::Lewis;
        let kv = if lewis { lewis::barth(drive.load.build.finish, velocity) } else { dynamic.at(velocity) };
        Self {
            diameter: drive.pair.pitch.inches(2.0 * mesh.operating_radius(Member::Pinion)),
            velocity,
            tangential: 33_000.0 * drive.load.duty.power / velocity,
            ko: Self::overload(&drive.load),
            dynamic,
            kv: drive.load.overrides.or(Factor::Kv, kv),
        }
    }
}

/// What the teeth bear. Of the material, only its stiffness counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stresses {
    pub j: [f64; 2],
    pub y: [f64; 2],
    pub i: f64,
    pub cp: f64,
    pub cf: f64,
    pub spread: Spread,
    pub ks: [f64; 2],
    pub kb: [f64; 2],
    pub ki: [f64; 2],
    /// Marin's size factor, which scales the Lewis strength; 1 in the other methods.
    pub marin_size: [f64; 2],
    /// st = Wt Pd Ko Ks Km KB Kv / (F J) in psi (Mott); Lewis: Kv Wt Pd / (F Y).
    pub bending: [f64; 2],
    /// Kf, which st includes. The Lewis stress has none.
    pub concentration: [f64; 2],
    /// sc = Cp √(Wt Ko Ks Km Kv Cf / (F DwP I)) in psi (Mott); Lewis has none.
    pub contact: Option<[f64; 2]>,
}

impl Stresses {
    pub fn new(drive: &Drive, shape: &Shape, running: &Running) -> Self {
        let (method, given) = (drive.load.method, &drive.load.overrides);
        let lewis = method == Method::Lewis;
        let y = given.each_or(Factor::Y, |m| match method {
            Method::Lewis => lewis::form_factor(
                drive.pair.blanks[m].teeth,
                drive.pair.profile.pressure_angle,
                drive.pair.profile.system,
            ),
            // It only enters his size factor, which he reads from this table for any teeth.
            Method::Shigley => lewis::FormTable::FullDepth20.at(drive.pair.blanks[m].teeth),
            _ => 0.0,
        });
        let j = given.each_or(Factor::J, |m| shape.roots[m].j);
        let i = given.or(Factor::I, shape.pitting);
        let cp = given.or(Factor::Cp, load::elastic_coefficient(each(|m| drive.metals[m].elastic)));
        let cf = given.or(Factor::Cf, 1.0);
        let spread = Spread::new(drive, running.diameter);
        let ks = given.each_or(Factor::Ks, |m| load::size(drive, y[m]));
        let kb = given.each_or(Factor::Kb, |m| load::rim(method, load::backup_ratio(drive, m)));
        let idler = |m: Member| if drive.load.idlers[m] && method == Method::Norton { life::IDLER_STRESS } else { 1.0 };
        let ki = given.each_or(Factor::Ki, idler);
        let marin_size = given.each_or(Factor::Size, |m| {
            if !lewis || drive.metals[m].tensile.is_none() {
                return 1.0;
            }
            let diameter = lewis::equivalent_diameter(drive, y[m]);
            lewis::size_law(diameter).at(diameter)
        });

        let per_face = running.tangential * running.ko * running.dynamic_load() / drive.pair.face;
        let raised = each(|m| per_face * ks[m] * spread.km);
        let bending = each(|m| {
            drive.pair.pitch.diametral() * if lewis { per_face / y[m] } else { raised[m] * kb[m] * ki[m] / j[m] }
        });
        let contact = (!lewis).then(|| raised.map(|load| cp * (load * cf / (running.diameter * i)).sqrt()));
        let concentration = shape.roots.map(|root| if lewis { 1.0 } else { root.concentration });
        Self { j, y, i, cp, cf, spread, ks, kb, ki, marin_size, bending, concentration, contact }
    }
}

/// What the teeth may bear. It depends on neither pitch nor face width.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Strength {
    pub cycles: [f64; 2],
    pub yn: [f64; 2],
    pub zn: [f64; 2],
    pub yrev: [f64; 2],
    pub kr: f64,
    pub kt: f64,
    /// The gear's; the pinion's is 1.
    pub ch: f64,
    pub marin_surface: [f64; 2],
    pub marin_reliability: f64,
    /// In the Lewis method, the endurance limit: 0.5 Sut, at most 100 ksi.
    pub sat: [f64; 2],
    pub sac: [Option<f64>; 2],
    pub yield_strength: [Option<f64>; 2],
    /// What the factors make of sat: YN / (KT KR), or ka ke.
    pub bending_scale: [f64; 2],
    /// What the factors make of sac: ZN CH / (KT KR).
    pub contact_scale: [f64; 2],
}

impl Strength {
    pub fn new(drive: &Drive) -> Self {
        let (method, given) = (drive.load.method, &drive.load.overrides);
        let lewis = method == Method::Lewis;
        let metal = |m: Member| &drive.metals[m];
        let cycles = life::cycles(drive);
        let yn =
            given.each_or(Factor::Yn, |m| LifeCurve::bending(metal(m), drive.load.critical, cycles[m]).at(cycles[m]));
        let zn =
            given.each_or(Factor::Zn, |m| LifeCurve::pitting(metal(m), drive.load.critical, cycles[m]).at(cycles[m]));
        let reversed = |m: Member| drive.load.idlers[m] && Factor::Yrev.is_used_by(method);
        let yrev = given.each_or(Factor::Yrev, |m| if reversed(m) { life::REVERSED_STRENGTH } else { 1.0 });
        let kr = given.or(Factor::Kr, life::reliability(method, drive.load.reliability));
        let kt = given.or(Factor::Kt, life::temperature(drive.load.temperature));
        let ch = given.or(Factor::Ch, WorkHardening::of(drive).factor(drive.pair.ratio()));
        let finish = drive.load.build.finish;
        let marin_surface =
            given.each_or(Factor::Surface, |m| if lewis { lewis::surface(finish, metal(m)) } else { 1.0 });
        let ke = || lewis::reliability_rows(drive.load.reliability).at_reliability(drive.load.reliability);
        let marin_reliability = given.or(Factor::Reliability, if lewis { ke() } else { 1.0 });
        let sat = given.each_or(Factor::Sat, |m| match metal(m).tensile {
            Some(tensile) if lewis => (0.5 * tensile).min(lewis::GREATEST_ENDURANCE),
            _ => metal(m).sat(),
        });
        let sac = each(|m| given.get(Factor::Sac, m).or(metal(m).sac()));
        let bending_scale =
            each(|m| if lewis { marin_surface[m] * marin_reliability } else { yn[m] * yrev[m] / (kt * kr) });
        let contact_scale = [zn[0] / (kt * kr), zn[1] * ch / (kt * kr)];
        Self {
            cycles,
            yn,
            zn,
            yrev,
            kr,
            kt,
            ch,
            marin_surface,
            marin_reliability,
            sat,
            sac,
            yield_strength: each(|m| yielding::strength(metal(m))),
            bending_scale,
            contact_scale,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Bending,
    Contact,
}

/// SF = sat YN / (st KT KR) and SH = sac ZN CH / (sc KT KR), both as stress ratios (AGMA 2001, in Shigley).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Safety {
    pub bending: [f64; 2],
    /// `None` where pitting is not rated.
    pub contact: [Option<f64>; 2],
    /// SY, which has its own limits and no service factor.
    pub yielding: [f64; 2],
}

impl Safety {
    pub fn new(stresses: &Stresses, strength: &Strength) -> Self {
        Self {
            bending: each(|m| {
                strength.sat[m] * strength.bending_scale[m] * stresses.marin_size[m] / stresses.bending[m]
            }),
            contact: each(|m| Some(strength.sac[m]? * strength.contact_scale[m] / stresses.contact?[m])),
            yielding: each(|m| {
                let limit = strength.yield_strength[m].map_or(strength.sat[m], |sy| sy * stresses.concentration[m]);
                limit / stresses.bending[m]
            }),
        }
    }

    pub fn get(&self, mode: Mode, member: Member) -> Option<f64> {
        if mode == Mode::Bending { Some(self.bending[member]) } else { self.contact[member] }
    }

    pub fn all(&self) -> impl Iterator<Item = (Mode, Member, f64)> {
        let places = [Mode::Bending, Mode::Contact].into_iter().flat_map(|mode| each(|member| (mode, member)));
        places.filter_map(|(mode, member)| Some((mode, member, self.get(mode, member)?)))
    }

    /// The lowest factor.
    pub fn governing(&self) -> (Mode, Member, f64) {
        let first = (Mode::Bending, Member::Pinion, self.bending[0]);
        self.all().fold(first, |low, next| if next.2 < low.2 { next } else { low })
    }

    pub fn lowest(&self, mode: Mode) -> Option<f64> {
        Member::BOTH.into_iter().filter_map(|member| self.get(mode, member)).reduce(f64::min)
    }

    pub fn least_yield(&self) -> f64 {
        self.yielding[0].min(self.yielding[1])
    }

    /// Whether the member is safe in fatigue by this factor, and does not yield.
    pub fn member_reaches(&self, member: Member, required: f64) -> bool {
        at_least(self.yielding[member], yielding::LIMITS.0)
            && at_least(self.bending[member].min(self.contact[member].unwrap_or(f64::INFINITY)), required)
    }

    pub fn reaches(&self, required: f64) -> bool {
        self.member_reaches(Member::Pinion, required) && self.member_reaches(Member::Gear, required)
    }

    pub fn rates_pitting(&self) -> bool {
        self.contact.iter().all(Option::is_some)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rating {
    pub mesh: Mesh,
    pub contact: Contact,
    pub roots: [RootSection; 2],
    pub running: Running,
    pub stresses: Stresses,
    pub strength: Strength,
    pub safety: Safety,
    /// The power in hp at which the governing factor equals the service factor, or a root yields. Bending stress
    /// grows with the power and contact stress with its root, so this is P min(SF / needed, (SH / needed)², SY).
    pub capacity: f64,
}

pub fn rate(drive: &Drive) -> Result<Rating, Impossible> {
    Shape::new(&drive.pair, &drive.load).map(|shape| rate_shape(drive, &shape))
}

/// `shape` must be that of `pair`.
pub fn rate_shape(drive: &Drive, shape: &Shape) -> Rating {
    let mesh = &shape.mesh;
    let running = Running::new(drive, mesh);
    let (stresses, strength) = (Stresses::new(drive, shape, &running), Strength::new(drive));
    let safety = Safety::new(&stresses, &strength);
    let margin = |(mode, _, factor): (Mode, Member, f64)| {
        (factor / drive.load.service_factor).powi(if mode == Mode::Bending { 1 } else { 2 })
    };
    let capacity = drive.load.duty.power * safety.all().map(margin).fold(safety.least_yield(), f64::min);
    let contact = Contact::new(mesh);
    Rating { mesh: *mesh, contact, roots: shape.roots, running, stresses, strength, safety, capacity }
}

impl Rating {
    pub fn shape(&self) -> Shape {
        Shape { mesh: self.mesh, roots: self.roots, pitting: self.stresses.i }
    }

    pub fn gears<'a>(&'a self, drive: &'a Drive) -> Gears<'a> {
        Gears::pair(&drive.pair, &self.mesh, &self.contact)
    }

    /// The value that a factor has in this rating.
    pub fn factor(&self, factor: Factor, m: Member) -> Option<f64> {
        let Self { running, stresses, strength, .. } = self;
        Some(match factor {
            Factor::Ko => running.ko,
            Factor::Kv => running.kv,
            Factor::J => stresses.j[m],
            Factor::I => stresses.i,
            Factor::Y => stresses.y[m],
            Factor::Cp => stresses.cp,
            Factor::Cpf => stresses.spread.cpf,
            Factor::Cma => stresses.spread.cma,
            Factor::Cmc => stresses.spread.cmc,
            Factor::Cpm => stresses.spread.cpm,
            Factor::Ce => stresses.spread.ce,
            Factor::Km => stresses.spread.km,
            Factor::Ks => stresses.ks[m],
            Factor::Kb => stresses.kb[m],
            Factor::Ki => stresses.ki[m],
            Factor::Cf => stresses.cf,
            Factor::Kr => strength.kr,
            Factor::Kt => strength.kt,
            Factor::Ch => strength.ch,
            Factor::Yn => strength.yn[m],
            Factor::Zn => strength.zn[m],
            Factor::Yrev => strength.yrev[m],
            Factor::Sat => strength.sat[m],
            Factor::Sac => strength.sac[m]?,
            Factor::Surface => strength.marin_surface[m],
            Factor::Size => stresses.marin_size[m],
            Factor::Reliability => strength.marin_reliability,
        })
    }

    /// Wr = Wt tan φw, in lbf.
    pub fn radial(&self) -> f64 {
        self.running.tangential * self.mesh.operating.tan()
    }

    /// The sat and sac in psi at which a member's factors would just equal the service factor.
    pub fn required(&self, drive: &Drive, member: Member) -> Option<[f64; 2]> {
        let bending = self.stresses.bending[member] / self.strength.bending_scale[member];
        let contact = self.stresses.contact?[member] / self.strength.contact_scale[member];
        Some([bending, contact].map(|stress| stress * drive.load.service_factor))
    }
}
