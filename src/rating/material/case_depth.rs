//! Effective case depths for carburized teeth, in mm, for a module in mm.
//! Source: Errichello and Milburn, *Optimum Carburized and Hardened Case Depth*. Depths are to 550 HV unless marked.

use crate::catalog::Treatment;
use crate::geometry::{Gears, Member, Meshed, each};
use crate::math::PowerLaw;
use crate::rating::{Band, Drive, Metal, Rating};
use crate::units::MPA_PER_PSI;

/// The modules that the curves were fitted over.
pub const MODULE_RANGE: (f64, f64) = (2.0, 40.0);
/// Figure 3, curve A: the least on the flank against macropitting.
pub const PITTING: PowerLaw = PowerLaw::new(0.2835, 0.7016);
/// Curves B and C: the greatest on the flank, at precision and at commercial tolerance.
pub const PRECISION: PowerLaw = PowerLaw::new(0.4730, 0.6198);
pub const COMMERCIAL: PowerLaw = PowerLaw::new(0.5899, 0.5829);
/// Equation 2: the least at the root against bending fatigue.
pub const ROOT: PowerLaw = PowerLaw::new(0.2016, 0.7994);
/// Annex A: AGMA 2101's normal depth on the flank, to 50 HRC.
pub const AGMA_FLANK: PowerLaw = PowerLaw::new(0.1880, 0.8611);
/// The greatest at the tip against case/core separation is the lesser of these shares of module and top land.
pub const TIP_PER_MODULE: f64 = 0.40;
pub const TIP_PER_TOP_LAND: f64 = 0.56;
/// The total case depth, as multiples of the effective one.
pub const TOTAL_RANGE: (f64, f64) = (1.5, 2.0);

/// UH in MPa, for equation 1.
pub fn hardening_constant(grade: u8) -> f64 {
    if grade == 1 { 44_000.0 } else { 66_000.0 }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CaseDepth {
    module: f64,
    pub pitting: f64,
    pub precision: f64,
    pub commercial: f64,
    pub root: f64,
    /// Equation 1: sc DwP sin φw CG / (UH cos ψb) with CG = NG / (NP + NG). `None` without a contact stress.
    pub subcase: Option<f64>,
    /// The carburized member that needs the deeper case against subcase fatigue.
    pub neediest: Member,
    /// That member's grade.
    pub grade: u8,
    /// `None` for a member that is not carburized.
    pub tip: [Option<f64>; 2],
}

/// What the other guidelines of annex A give.
pub struct Guidelines {
    /// To 50 HRC.
    pub agma_flank: f64,
    /// To 50 HRC, with UH = 44 000 MPa in every grade.
    pub agma_subcase: Option<f64>,
    /// The root's share of the flank depth; AGMA sets none for grade 1.
    pub agma_root_share: Option<f64>,
    pub iso_flank: f64,
    pub iso_root: (f64, f64),
    pub iso_greatest: f64,
    pub maag_flank: f64,
    /// To 50 HRC.
    pub dudley_root: f64,
    pub dudley_tip: f64,
}

impl CaseDepth {
    /// `None` unless a member is carburized.
    pub fn of(drive: &Drive, rating: &Rating) -> Option<Self> {
        Self::new(
            &rating.gears(drive),
            &drive.metals.map(Some),
            rating
                .stresses
                .contact
                .filter(|_| !drive.load.duty.is_static()),
        )
    }

    /// With no contact stress in psi, subcase fatigue is left out.
    pub fn new(
        gears: &Gears,
        metals: &[Option<Metal>; 2],
        contact: Option<[f64; 2]>,
    ) -> Option<Self> {
        let module = gears.pitch.module();
        let grade = |m: Member| metals[m].as_ref().map_or(1, |metal| metal.grade);
        let carburized = |&m: &Member| {
            gears.teeth.len() > m as usize
                && metals[m]
                    .as_ref()
                    .is_some_and(|metal| metal.treatment == Some(Treatment::Carburized))
        };
        let subcase = |m: Member| {
            let Meshed { mesh, .. } = gears.meshed?;
            let gear_share = mesh.ratio() / (mesh.ratio() + 1.0);
            let diameter = 2.0 * mesh.operating_radius(Member::Pinion) * module;
            Some(
                contact?[m] * MPA_PER_PSI * diameter * mesh.operating.sin * gear_share
                    / (hardening_constant(grade(m)) * mesh.rack.base_helix_cos()),
            )
        };
        let members = Member::BOTH.into_iter().filter(carburized);
        let neediest = members.reduce(|pinion, gear| {
            if subcase(gear) > subcase(pinion) {
                gear
            } else {
                pinion
            }
        })?;
        let tip = |m: Member| {
            module * TIP_PER_MODULE.min(TIP_PER_TOP_LAND * gears.teeth[m].top_land().max(0.0))
        };
        Some(Self {
            module,
            pitting: PITTING.at(module),
            precision: PRECISION.at(module),
            commercial: COMMERCIAL.at(module),
            root: ROOT.at(module),
            subcase: subcase(neediest),
            neediest,
            grade: grade(neediest),
            tip: each(|m| carburized(&m).then(|| tip(m))),
        })
    }

    pub fn subcase_governs(&self) -> bool {
        self.subcase.is_some_and(|depth| depth > self.pitting)
    }

    pub fn least_flank(&self) -> f64 {
        self.pitting.max(self.subcase.unwrap_or(0.0))
    }

    pub fn band_top(&self, band: Band) -> f64 {
        if band == Band::Precision {
            self.precision
        } else {
            self.commercial
        }
    }

    /// The top of the band, raised where subcase fatigue leaves less than half of it: gradually, until the
    /// band's whole width stands above the least depth.
    pub fn greatest_flank(&self, band: Band) -> f64 {
        let (top, least) = (self.band_top(band), self.least_flank());
        top + (2.0 * least - self.pitting - top).clamp(0.0, least - self.pitting)
    }

    pub fn least_tip(&self) -> f64 {
        self.tip.into_iter().flatten().fold(f64::INFINITY, f64::min)
    }

    pub fn guidelines(&self) -> Guidelines {
        let m = self.module;
        Guidelines {
            agma_flank: AGMA_FLANK.at(m),
            agma_subcase: self
                .subcase
                .map(|depth| depth * hardening_constant(self.grade) / hardening_constant(1)),
            agma_root_share: [None, Some(0.50), Some(0.66)]
                [usize::from(self.grade.clamp(1, 3) - 1)],
            iso_flank: if m <= 10.0 {
                0.15 * m
            } else {
                0.083 * m + 0.67
            },
            iso_root: (0.1 * m, 0.2 * m),
            iso_greatest: (TIP_PER_MODULE * m).min(6.0),
            maag_flank: (m / 2.0 + 1.1).sqrt() - 1.0,
            dudley_root: 0.16 * m,
            dudley_tip: TIP_PER_MODULE * m,
        }
    }
}
