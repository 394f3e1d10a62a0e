//! The AGMA 2001 method, as far as the books that follow it agree. Each of them fills in the rest.
//!
//! st = Wt Pd Ko Ks Km KB Kv / (F J) and sc = Cp √(Wt Ko Ks Km Kv Cf / (F DwP I)), in psi and with the transverse Pd,
//! are set against
//! sat YN / (KT KR) and sac ZN CH / (KT KR). Source: Mott, ch. 9, and Shigley, ch. 14.

use crate::catalog::SERVICE;
use crate::geometry::{Impossible, Member, Mesh, Pair, each};
use crate::rating::Quality;
use crate::rating::Shape;
use crate::rating::book::{Book, Caution, Concern, Conventions, OverloadTable, applying};
use crate::rating::factor::{Factor, Factors, Tally};
use crate::rating::factors::life::{self, LifeCurve, WorkHardening};
use crate::rating::factors::load::{self, Dynamic};
use crate::rating::factors::root::Action;
use crate::rating::factors::{pitting, undercut};
use crate::rating::material::peak_limits::PeakLimits;
use crate::rating::material::yielding;
use crate::rating::shape::{GeometryFactors, Helical, Sharing};
use crate::rating::stages::{Motion, PeakStresses, Running, Strength, Stresses};
use crate::rating::{Build, Cutter, Drive, Loading, Mode, recent_cycle};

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
    const SHARING: [Sharing; 2];

    /// Km, for the pinion's operating pitch diameter.
    fn distribution(drive: &Drive, diameter: f64, tally: &mut Tally) -> f64;

    /// Ks.
    fn size(drive: &Drive, tally: &mut Tally) -> [f64; 2];

    /// KB = 1.6 ln(2.242 / mB), for a backup ratio from 0.5 to 1.2.
    fn thin_rim(backup_ratio: f64) -> f64 {
        load::thin_rim(backup_ratio)
    }

    /// What raises each member's bending stress if it is an idler, in a book that allows for it so.
    fn idler_stress(_: &Drive, _: &mut Tally) -> Option<[f64; 2]> {
        None
    }

    /// What lowers its bending strength instead.
    fn idler_strength(drive: &Drive, tally: &mut Tally) -> Option<[f64; 2]> {
        Some(tally.of_each(Factor::Yrev, |m| {
            if drive.load.bends_both_ways(m) {
                life::REVERSED_STRENGTH
            } else {
                1.0
            }
        }))
    }

    /// KR for R from 0.5 to 0.9999: the table, linear in ln(1 − R) between its rows.
    fn reliability(reliability: f64) -> f64 {
        life::reliability_rows(reliability).at_reliability(reliability)
    }

    fn own_cautions(drive: &Drive) -> Vec<&'static Caution>;
}

/// Cpf and Cma.
pub fn proportion_and_alignment(drive: &Drive, diameter: f64, tally: &mut Tally) -> (f64, f64) {
    let face = drive.pair.face;
    (
        tally.of_pair(Factor::Cpf, load::pinion_proportion(face, diameter)),
        tally.of_pair(
            Factor::Cma,
            load::mesh_alignment(drive.load.build.mounting, face),
        ),
    )
}

fn scaled(values: [f64; 2], by: Option<[f64; 2]>) -> [f64; 2] {
    by.map_or(values, |by| each(|m| values[m] * by[m]))
}

impl<B: Agma> Book for B {
    fn conventions(&self) -> &'static Conventions {
        B::CONVENTIONS
    }

    fn shape(&self, pair: &Pair, build: &Build) -> Result<Shape, Impossible> {
        let form = pair.form();
        let mesh = Mesh::new(&form)?;
        let factors = |action: Action, pitting: f64| {
            let section = |member| {
                undercut::corrected_section(&form, &mesh, member, build.cutter_addendum, action)
            };
            let roots = [section(Member::Pinion)?, section(Member::Gear)?];
            Ok(GeometryFactors {
                bending: roots.map(|root| root.j),
                concentration: roots.map(|root| root.concentration),
                pitting: Some(pitting),
            })
        };
        // Wherever I is taken, the flank must reach the lowest point of single-tooth contact.
        let lowest = pitting::with_curvatures(&mesh, pitting::curvatures(&mesh)?);
        let own = |constructed: f64| {
            if B::PITS_AT_PITCH_POINT {
                pitting::at_pitch_point(&mesh)
            } else {
                constructed
            }
        };
        if !mesh.rack.is_helical() {
            return Ok(Shape {
                mesh,
                single: factors(Action::Single(build.loading), own(lowest))?,
                helical: None,
            });
        }
        let mean = pitting::with_curvatures(&mesh, pitting::mean_curvatures(&mesh)?);
        let helical = Helical {
            overlapping: factors(Action::Overlapping, own(mean))?,
            bending_sharing: (build.loading == Loading::Hpstc).then_some(B::SHARING[0]),
            pitting_sharing: B::SHARING[1],
            full_gain: mesh.contact_ratio / mesh.rack.base_helix_cos() * mean / lowest,
        };
        Ok(Shape {
            mesh,
            single: factors(Action::Single(build.loading), lowest)?,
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
            raised: motion.tangential * ko * dynamic,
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
        let (pair, diameter) = (&drive.pair, running.motion.diameter);
        let (geometry, pitch) = (
            shape.factors(pair),
            pair.pitch.diametral() * shape.mesh.rack.helix.cos,
        );
        let j = tally.of_each(Factor::J, |m| geometry.bending[m]);
        let km = B::distribution(drive, diameter, tally);
        let km = tally.of_pair(Factor::Km, km);
        let ks = B::size(drive, tally);
        let is_thin = |&ratio: &f64| ratio < load::RIM_RANGE.1;
        let kb = tally.of_each(Factor::Kb, |m| {
            load::backup_ratio(drive, m)
                .filter(is_thin)
                .map_or(1.0, B::thin_rim)
        });

        let bending = each(|m| pitch * (running.raised / pair.face * ks[m] * km * kb[m] / j[m]));
        let reversal = B::idler_stress(drive, tally);
        let bending = scaled(bending, reversal);
        let cp = tally.of_pair(
            Factor::Cp,
            load::elastic_coefficient(each(|m| drive.metals[m].elastic)),
        );
        let cf = tally.of_pair(Factor::Cf, 1.0);
        let i = tally.optional(Factor::I, Member::Pinion, geometry.pitting);
        let contact = |force: f64| {
            i.map(|i| ks.map(|ks| cp * (force / pair.face * ks * km * cf / (diameter * i)).sqrt()))
        };
        let at_peak = |force: f64| {
            let bending = each(|m| pitch * force / pair.face * km * kb[m] / j[m]);
            // Size and reversal lower the strength in fatigue, and have no part in yield.
            let fatigue = scaled(each(|m| bending[m] * ks[m]), reversal);
            PeakStresses {
                bending,
                fatigue,
                contact: contact(force),
            }
        };
        Stresses {
            bending,
            fatigue: bending,
            concentration: geometry.concentration,
            contact: contact(running.raised),
            peak: running.motion.peak.map(at_peak),
            is_static: drive.load.duty.is_static(),
            penalty: each(|m| {
                [running.dynamic, km, ks[m], kb[m]]
                    .map(|factor| factor.max(1.0))
                    .iter()
                    .product()
            }),
        }
    }

    fn strength(&self, drive: &Drive, tally: &mut Tally) -> Strength {
        let (load, metals, cycles) = (&drive.load, &drive.metals, life::cycles(drive));
        let of_cycle = |mode: Mode, m: Member| {
            load.cycle.as_ref()?;
            recent_cycle::life_factor(drive, B::dynamic(drive.quality), mode, m)
        };
        let yn = tally.of_each(Factor::Yn, |m| {
            of_cycle(Mode::Bending, m).unwrap_or_else(|| {
                LifeCurve::bending(&metals[m], load.critical, cycles[m]).at(cycles[m])
            })
        });
        let zn = tally.of_each(Factor::Zn, |m| {
            of_cycle(Mode::Contact, m).unwrap_or_else(|| {
                LifeCurve::pitting(&metals[m], load.critical, cycles[m]).at(cycles[m])
            })
        });
        let derating = tally.of_pair(Factor::Kt, life::temperature(load.temperature))
            * tally.of_pair(Factor::Kr, B::reliability(load.reliability));
        let earned = B::CONVENTIONS
            .credits_work_hardening
            .then(|| WorkHardening::of(drive).factor(drive.pair.ratio()));
        let gear_zn = tally
            .optional(Factor::Ch, Member::Pinion, earned)
            .map_or(zn[1], |ch| zn[1] * ch);
        let sat = tally.of_each(Factor::Sat, |m| metals[m].sat());
        let sac = each(|m| tally.optional(Factor::Sac, m, metals[m].sac()));
        let reversal = B::idler_strength(drive, tally);
        // A peak takes no credit for a low reliability, and a peak alone has no reliability or oil to go by.
        let flank_scale = if load.duty.is_static() {
            1.0
        } else {
            derating.max(1.0).recip()
        };
        let limits = |m: Member| {
            // With no peak, only a flank whose pitting is not rated needs a limit.
            if load.duty.peak.is_none() && sac[m].is_some() {
                return PeakLimits::default();
            }
            PeakLimits::of(&metals[m], sat[m], sac[m], B::CONVENTIONS.allowable)
        };
        Strength {
            sat,
            sac,
            bending_scale: scaled(yn, reversal).map(|scale| scale / derating),
            contact_scale: Some([zn[0] / derating, gear_zn / derating]),
            yield_strength: each(|m| yielding::strength(&metals[m])),
            limits: each(limits),
            root_scale: scaled([flank_scale; 2], reversal),
            flank_scale,
        }
    }

    fn cautions(&self, drive: &Drive, used: &Factors) -> Vec<&'static Caution> {
        let (load, quality) = (&drive.load, drive.quality);
        let constructs_j = Member::BOTH.into_iter().any(|m| {
            used.get(Factor::J, m).is_some() && load.overrides.get(Factor::J, m).is_none()
        });
        let shared = applying([
            (
                !B::charts(quality) && used.of_pair(Factor::Kv).is_some(),
                if B::dynamic(quality).is_coarse {
                    &TOO_COARSE
                } else {
                    &TOO_FINE
                },
            ),
            (
                constructs_j && load.build.loading == Loading::Hpstc && quality > COARSEST_SHARING,
                &UNSHARED_LOAD,
            ),
            (
                life::cycles(drive)[0] > life::LAST_CHARTED_CYCLES,
                &LONG_LIFE,
            ),
            (
                load.reliability > life::LAST_TABLED_RELIABILITY + 1e-9,
                &HIGH_RELIABILITY,
            ),
        ]);
        [shared, B::own_cautions(drive)].concat()
    }

    fn dynamic_curve(&self, quality: Quality) -> Option<Dynamic> {
        Some(B::dynamic(quality))
    }

    fn reliability_table(&self) -> (Factor, &'static [(f64, f64)]) {
        (Factor::Kr, &SERVICE.reliability)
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
