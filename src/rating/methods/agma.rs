//! The AGMA 2001 method, as far as the books that follow it agree. Each of them fills in the rest.
//!
//! - Bending: st = Wt Pd Ko Ks Km KB Kv / (F J), against sat YN / (KT KR).
//! - Contact: sc = Cp √(Wt Ko Ks Km Kv Cf / (F DwP I)), against sac ZN CH / (KT KR).
//!
//! Stresses are in psi, Wt in lbf and lengths in inches, and Pd is the transverse one. `Factor` says what each factor is for.
//! Source: Mott, ch. 9, and Shigley, ch. 14.

use crate::catalog::SERVICE;
use crate::geometry::{Form, Impossible, Member, Mesh, Pair, each};
use crate::rating::book::{Book, Caution, Concern, Conventions, OverloadTable, applying};
use crate::rating::cycle;
use crate::rating::factor::{Factor, Factors, Tally};
use crate::rating::factors::life::{self, LifeCurve, WorkHardening};
use crate::rating::factors::load::{self, Dynamic};
use crate::rating::factors::root::Action;
use crate::rating::factors::{pitting, undercut};
use crate::rating::material::peak_limits::PeakLimits;
use crate::rating::material::yielding;
use crate::rating::rule::{Premises, Rule};
use crate::rating::shape::{GeometryFactors, Helical, Sharing};
use crate::rating::stages::{Motion, Running, Strength, Stresses};
use crate::rating::stages::{PeakRoot, RootStrength, RootStresses};
use crate::rating::{Build, Cutter, Drive, Loading, Mode, Quality, Shape, recent_cycle};

/// It reproduces the chart of J that Mott and Shigley print.
pub const CUTTER: Cutter = Cutter {
    addendum: 1.40,
    tip_radius: 0.35,
};
/// The coarsest quality that the books' examples rate with the load shared between two pairs of teeth.
const COARSEST_SHARING: Quality = Quality(11);

/// Where the books differ.
pub trait Agma: Sync {
    const CONVENTIONS: &'static Conventions;
    const OVERLOAD: &'static OverloadTable;
    /// The first row of the book's own table of KR.
    const LEAST_TABLED_RELIABILITY: f64 = 0.9;

    fn dynamic(quality: Quality) -> Dynamic {
        Dynamic::new(quality)
    }

    /// Whether the book has a curve of Kv for this quality.
    fn charts(quality: Quality) -> bool {
        Quality::CURVES.contains(&quality.0)
    }

    /// Whether I is taken at the pitch point, and not where AGMA 908 takes it.
    const PITS_AT_PITCH_POINT: bool = false;
    /// The rules for the load sharing ratio of helical teeth, in J and in I.
    const BENDING_SHARING: Sharing;
    const PITTING_SHARING: Sharing;

    /// Km, for the pinion's operating pitch diameter in inches.
    fn distribution(drive: &Drive, diameter: f64, tally: &mut Tally) -> f64;

    /// Ks, for the size of the teeth.
    fn size(drive: &Drive, member: Member, tally: &mut Tally) -> f64;

    /// KB = 1.6 ln(2.242 / mB), for a backup ratio from 0.5 to 1.2.
    fn thin_rim(backup_ratio: f64) -> f64 {
        load::thin_rim(backup_ratio)
    }

    /// What raises a member's bending stress if it is an idler, in a book that allows for it so.
    fn idler_stress(_: &Drive, _: Member, _: &mut Tally) -> f64 {
        1.0
    }

    /// What lowers its bending strength instead.
    fn idler_strength(drive: &Drive, member: Member, tally: &mut Tally) -> f64 {
        tally.of_member(Factor::Yrev, member, life::reversal(&drive.load, member))
    }

    /// KR for R from 0.5 to 0.9999: the table, linear in ln(1 − R) between its rows.
    fn reliability(reliability: f64) -> f64 {
        life::reliability_rows(reliability).at_reliability(reliability)
    }

    fn own_cautions(drive: &Drive) -> Vec<&'static Caution>;
}

/// Cpf and Cma. We take a herringbone's Cma on one helix and its Cpf on both, which is our estimate of AGMA's practice.
pub fn proportion_and_alignment(drive: &Drive, diameter: f64, tally: &mut Tally) -> (f64, f64) {
    let face = drive.pair.face;
    let mounting = drive.load.build.mounting;
    let cpf = tally.of_pair(Factor::Cpf, load::pinion_proportion(face, diameter));
    let cma = tally.of_pair(
        Factor::Cma,
        load::mesh_alignment(mounting, drive.pair.helix_width()),
    );
    (cpf, cma)
}

/// J of both members under this action, with a given I.
fn geometry_factors(
    form: &Form,
    mesh: &Mesh,
    build: &Build,
    action: Action,
    pitting: f64,
) -> Result<GeometryFactors, Impossible> {
    let section =
        |member| undercut::corrected_section(form, mesh, member, build.cutter_addendum, action);
    let roots = [section(Member::Pinion)?, section(Member::Gear)?];
    Ok(GeometryFactors {
        bending: roots.map(|root| root.j),
        concentration: roots.map(|root| root.concentration),
        pitting: Some(pitting),
    })
}

/// YN or ZN: by Miner's rule under a duty cycle, and else from the chart at the member's cycles.
fn life_factor<B: Agma>(drive: &Drive, mode: Mode, member: Member, cycles: f64) -> f64 {
    // The cycle is asked for first, to spare a steady load the curve of Kv.
    if drive.load.cycle.is_some()
        && let Some(factor) =
            recent_cycle::life_factor(drive, B::dynamic(drive.quality), mode, member)
    {
        return factor;
    }
    let metal = &drive.metals[member];
    let curve = match mode {
        Mode::Bending => LifeCurve::bending(metal, drive.load.critical, cycles),
        _ => LifeCurve::pitting(metal, drive.load.critical, cycles),
    };
    curve.at(cycles)
}

/// Whether a J that we constructed counts on teeth to share the load, and they are too coarse to be sure of it.
fn doubts_load_sharing(drive: &Drive, used: &Factors) -> bool {
    let is_constructed = |m: Member| {
        used.get(Factor::J, m).is_some() && drive.load.overrides.get(Factor::J, m).is_none()
    };
    Member::BOTH.into_iter().any(is_constructed)
        && drive.load.build.loading == Loading::Hpstc
        && drive.quality > COARSEST_SHARING
}

/// What the stresses of both members have in common.
struct LoadedFace<'a> {
    drive: &'a Drive,
    running: &'a Running,
    transverse_pd: f64,
    geometry: GeometryFactors,
    km: f64,
}

impl<'a> LoadedFace<'a> {
    fn new<B: Agma>(
        drive: &'a Drive,
        shape: &Shape,
        running: &'a Running,
        tally: &mut Tally,
    ) -> Self {
        let km = B::distribution(drive, running.motion.diameter, tally);
        Self {
            drive,
            running,
            transverse_pd: drive.pair.pitch.diametral() * shape.mesh.basic_rack.helix.cos,
            geometry: shape.factors(&drive.pair),
            km: tally.of_pair(Factor::Km, km),
        }
    }

    /// `ks` is the member's size factor.
    fn root<B: Agma>(&self, member: Member, ks: f64, tally: &mut Tally) -> RootStresses {
        let Self {
            drive,
            running,
            transverse_pd,
            km,
            ..
        } = *self;
        let face = drive.pair.face;
        let j = tally.of_member(Factor::J, member, self.geometry.bending[member]);
        let kb = load::thin_backup_ratio(drive, member).map_or(1.0, B::thin_rim);
        let kb = tally.of_member(Factor::Kb, member, kb);
        let reversal = B::idler_stress(drive, member, tally);

        let bending = transverse_pd * (running.raised_lbf / face * ks * km * kb / j) * reversal;
        let at_peak = |force: f64| {
            let bending = transverse_pd * force / face * km * kb / j;
            // Size and reversal lower the strength in fatigue, and have no part in yield.
            PeakRoot {
                bending,
                fatigue: bending * ks * reversal,
            }
        };
        RootStresses {
            bending,
            fatigue: bending,
            concentration: self.geometry.concentration[member],
            penalty: running.dynamic.max(1.0) * km.max(1.0) * ks.max(1.0) * kb.max(1.0),
            peak: running.motion.peak.map(at_peak),
        }
    }
}

/// What the strengths of both members have in common.
struct Service<'a> {
    drive: &'a Drive,
    cycles: [f64; 2],
    /// KT KR.
    derating: f64,
}

impl<'a> Service<'a> {
    fn new<B: Agma>(drive: &'a Drive, tally: &mut Tally) -> Self {
        let kt = tally.of_pair(Factor::Kt, life::temperature(drive.load.oil_fahrenheit));
        let kr = tally.of_pair(Factor::Kr, B::reliability(drive.load.reliability));
        Self {
            drive,
            cycles: life::cycles(drive),
            derating: kt * kr,
        }
    }

    /// A peak takes no credit for a low reliability, and a peak alone has no reliability or oil to go by.
    fn peak_scale(&self) -> f64 {
        if self.drive.load.duty.is_static() {
            return 1.0;
        }
        self.derating.max(1.0).recip()
    }

    /// `sac` is the member's contact allowable, where its flanks are rated in pitting.
    fn root<B: Agma>(&self, member: Member, sac: Option<f64>, tally: &mut Tally) -> RootStrength {
        let drive = self.drive;
        let metal = &drive.metals[member];
        let yn = life_factor::<B>(drive, Mode::Bending, member, self.cycles[member]);
        let yn = tally.of_member(Factor::Yn, member, yn);
        let sat = tally.of_member(Factor::Sat, member, metal.sat());
        let reversal = B::idler_strength(drive, member, tally);

        // With no peak, only a flank whose pitting is not rated needs a limit.
        let limits = if drive.load.duty.peak.is_none() && sac.is_some() {
            PeakLimits::default()
        } else {
            PeakLimits::of(metal, sat, sac, B::CONVENTIONS.allowable)
        };
        RootStrength {
            sat,
            scale: yn * reversal / self.derating,
            yield_strength: yielding::strength(metal),
            limits,
            peak_scale: self.peak_scale() * reversal,
            heat_safety: None,
            wear_safety: None,
        }
    }
}

impl<B: Agma> Rule for B {
    fn premises(&self, _: &Drive, _: Member) -> Premises {
        Premises::FIXED_ALLOWABLE
    }

    fn root_stresses(
        &self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        member: Member,
        tally: &mut Tally,
    ) -> RootStresses {
        let ks = B::size(drive, member, tally);
        LoadedFace::new::<B>(drive, shape, running, tally).root::<B>(member, ks, tally)
    }

    fn root_strength(
        &self,
        drive: &Drive,
        _: &Shape,
        member: Member,
        tally: &mut Tally,
    ) -> RootStrength {
        Service::new::<B>(drive, tally).root::<B>(member, None, tally)
    }
}

impl<B: Agma> Book for B {
    fn conventions(&self) -> &'static Conventions {
        B::CONVENTIONS
    }

    fn shape(&self, pair: &Pair, build: &Build) -> Result<Shape, Impossible> {
        let form = pair.form();
        let mesh = Mesh::new(&form)?;
        let factors = |action, pitting| geometry_factors(&form, &mesh, build, action, pitting);
        let single = Action::Single(build.loading);
        // Wherever I is taken, the flank must reach the lowest point of single-tooth contact.
        let i_at_lowest = pitting::with_curvatures(&mesh, pitting::curvatures(&mesh)?);
        let books_i = |agma_908: f64| {
            if B::PITS_AT_PITCH_POINT {
                pitting::at_pitch_point(&mesh)
            } else {
                agma_908
            }
        };
        if !mesh.basic_rack.is_helical() {
            return Ok(Shape {
                mesh,
                single: factors(single, books_i(i_at_lowest))?,
                notch: [0.0; 2],
                reach_as_cut: None,
                helical: None,
            });
        }

        let i_at_mean = pitting::with_curvatures(&mesh, pitting::mean_curvatures(&mesh)?);
        let helical = Helical {
            overlapping: factors(Action::Overlapping, books_i(i_at_mean))?,
            is_rough: build.loading == Loading::Tip,
            bending_sharing: B::BENDING_SHARING,
            pitting_sharing: B::PITTING_SHARING,
            full_gain: mesh.contact_ratio / mesh.basic_rack.base_helix_cos() * i_at_mean
                / i_at_lowest,
        };
        Ok(Shape {
            mesh,
            single: factors(single, i_at_lowest)?,
            notch: [0.0; 2],
            reach_as_cut: None,
            helical: Some(helical),
        })
    }

    fn running(&self, drive: &Drive, motion: Motion, tally: &mut Tally) -> Running {
        let curve = B::dynamic(drive.quality);
        let ko = tally.of_pair(Factor::Ko, B::OVERLOAD.for_duty(&drive.load.duty));
        let kv = tally.of_pair(Factor::Kv, curve.at(motion.velocity));
        let dynamic = if curve.divides { 1.0 / kv } else { kv };
        Running {
            motion,
            raised_lbf: motion.tangential * ko * dynamic,
            overload: ko,
            dynamic,
            speed_limit: curve.speed_limit,
        }
    }

    fn stresses(
        &self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        tally: &mut Tally,
    ) -> Stresses {
        let loaded = LoadedFace::new::<B>(drive, shape, running, tally);
        let ks = each(|m| B::size(drive, m, tally));
        let mut stresses = Stresses::of_roots(each(|m| loaded.root::<B>(m, ks[m], tally)), drive);

        let elastics = each(|m| drive.metals[m].elastic);
        let cp = tally.of_pair(Factor::Cp, load::elastic_coefficient(elastics));
        let cf = tally.of_pair(Factor::Cf, 1.0);
        let Some(i) = tally.optional(Factor::I, Member::Pinion, loaded.geometry.pitting) else {
            return stresses;
        };
        let face = drive.pair.face;
        let diameter = running.motion.diameter;
        let contact = |force: f64| {
            ks.map(|ks| cp * (force / face * ks * loaded.km * cf / (diameter * i)).sqrt())
        };
        stresses.contact = Some(contact(running.raised_lbf));
        if let Some(peak) = &mut stresses.peak {
            peak.contact = running.motion.peak.map(contact);
        }
        stresses
    }

    fn strength(&self, drive: &Drive, _: &Shape, tally: &mut Tally) -> Strength {
        let service = Service::new::<B>(drive, tally);
        let sac = each(|m| tally.optional(Factor::Sac, m, drive.metals[m].sac()));
        let roots = each(|m| service.root::<B>(m, sac[m], tally));

        let mut zn = tally.of_each(Factor::Zn, |m| {
            life_factor::<B>(drive, Mode::Contact, m, service.cycles[m])
        });
        let earned_ch = if B::CONVENTIONS.credits_work_hardening {
            Some(WorkHardening::of(drive).factor(drive.pair.ratio()))
        } else {
            None
        };
        // CH is noted as the pair's, but only the gear gains by it.
        if let Some(ch) = tally.optional(Factor::Ch, Member::Pinion, earned_ch) {
            zn[Member::Gear] *= ch;
        }
        Strength {
            sac,
            contact_scale: Some(zn.map(|scale| scale / service.derating)),
            flank_scale: service.peak_scale(),
            ..Strength::of_roots(roots)
        }
    }

    /// Only steels have a chart (AGMA 2101, annex D).
    fn damage(
        &self,
        drive: &Drive,
        _: &Shape,
        mode: Mode,
        member: Member,
        life_factor: f64,
    ) -> Option<Vec<f64>> {
        drive.metals[member].treatment?;
        let loads = cycle::tooth_loads(drive, B::dynamic(drive.quality));
        let levels = cycle::levels(drive, &loads, mode, member);
        Some(
            cycle::damage(
                &levels,
                &life::LifeChart::of(drive, mode, member),
                life_factor,
            )
            .collect(),
        )
    }

    fn cautions(&self, drive: &Drive, _: &Shape, used: &Factors) -> Vec<&'static Caution> {
        let is_uncharted = !B::charts(drive.quality) && used.of_pair(Factor::Kv).is_some();
        let uncharted = if B::dynamic(drive.quality).is_coarse {
            &TOO_COARSE
        } else {
            &TOO_FINE
        };
        let is_long_life = life::cycles(drive)[Member::Pinion] > life::LAST_CHARTED_CYCLES;
        let is_untabled = drive.load.reliability > life::LAST_TABLED_RELIABILITY + 1e-9;
        let shared = applying([
            (is_uncharted, uncharted),
            (doubts_load_sharing(drive, used), &UNSHARED_LOAD),
            (is_long_life, &LONG_LIFE),
            (is_untabled, &HIGH_RELIABILITY),
        ]);
        [shared, B::own_cautions(drive)].concat()
    }

    fn dynamic_curve(&self, quality: Quality) -> Option<Dynamic> {
        Some(B::dynamic(quality))
    }

    fn reliability_table(&self) -> (Factor, &'static [(f64, f64)]) {
        let table = &SERVICE.reliability;
        let first =
            table.partition_point(|&(reliability, _)| reliability < Self::LEAST_TABLED_RELIABILITY);
        (Factor::Kr, &table[first..])
    }
}

const TOO_COARSE: Caution = Caution {
    id: "quality_range",
    brief: "an uncharted quality",
    fact: "A13 and A14 are off the Kv chart.",
    way_out: "Kv is from the older curve for Q5 and coarser.",
    concern: Concern::Quality,
};
const TOO_FINE: Caution = Caution {
    fact: "Very accurate gearing has no Kv curve.",
    way_out: "Kv is that of A6, at most 1.11.",
    ..TOO_COARSE
};
const UNSHARED_LOAD: Caution = Caution {
    id: "load_sharing",
    brief: "doubtful load sharing",
    fact: "J is that of accurate teeth, which share the load. Teeth this coarse may not.",
    way_out: "Take the load at the tip, or a quality of A11 or better.",
    concern: Concern::Loading,
};
const LONG_LIFE: Caution = Caution {
    id: "cycle_range",
    brief: "a life past the charts",
    fact: "The life is past the 1e10 cycles charted.",
    way_out: "YN and ZN go on along their lines.",
    concern: Concern::Life,
};
const HIGH_RELIABILITY: Caution = Caution {
    id: "reliability_range",
    brief: "an untabled reliability",
    fact: "The reliability is past the 0.9999 tabled.",
    way_out: "KR goes on along its line.",
    concern: Concern::Reliability,
};
/// For the books that use Cpf and Cma.
pub const WIDE_FACE: Caution = Caution {
    id: "face_range",
    brief: "a face past the charts",
    fact: "The face is past the 40 in that Cpf and Cma cover.",
    way_out: "They are held there.",
    concern: Concern::Face,
};
