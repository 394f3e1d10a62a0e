//! Effective case depths for carburized teeth, in mm, for a module in mm.
//! Source: Errichello and Milburn, *Optimum Carburized and Hardened Case Depth*. Depths are to 550 HV unless marked.

use crate::catalog::Treatment;
use crate::geometry::{Gears, Member, Mesh, each};
use crate::math::{PowerLaw, within};
use crate::rating::{Band, Drive, Metal, Rating};
use crate::units::MPA_PER_PSI;

/// The modules that the curves were fitted over.
const MODULE_RANGE_MM: (f64, f64) = (2.0, 40.0);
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

/// In mm. The four depths after the module are those of the curves of the same names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CaseDepth {
    module_mm: f64,
    pub pitting: f64,
    pub precision: f64,
    pub commercial: f64,
    pub root: f64,
    /// The least on the flank against fatigue under the case. `None` without a contact stress.
    pub subcase: Option<f64>,
    /// The carburized member that needs the deeper case against subcase fatigue.
    pub neediest: Member,
    /// That member's grade.
    pub grade: u8,
    /// The greatest at each member's tip. `None` for a member that is not carburized.
    pub tip: [Option<f64>; 2],
}

/// What the other guidelines of annex A give, in mm.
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

/// Equation 1, in mm: sc DwP sin φw CG / (UH cos ψb) with CG = NG / (NP + NG), and sc and UH in MPa.
fn subcase_depth(mesh: &Mesh, module_mm: f64, contact_psi: f64, grade: u8) -> f64 {
    let gear_share = mesh.ratio() / (mesh.ratio() + 1.0);
    let diameter_mm = 2.0 * mesh.operating_radius(Member::Pinion) * module_mm;
    contact_psi * MPA_PER_PSI * diameter_mm * mesh.operating.sin * gear_share
        / (hardening_constant(grade) * mesh.basic_rack.base_helix_cos())
}

impl CaseDepth {
    /// `None` unless a member is carburized.
    pub fn of(drive: &Drive, rating: &Rating) -> Option<Self> {
        let contact = if drive.load.duty.is_static() {
            None
        } else {
            rating.stresses.contact
        };
        Self::new(&rating.gears(drive), &drive.metals.map(Some), contact)
    }

    /// What one member's drawing asks for. A planet has one case for both of its meshes, and so takes the deeper.
    pub fn of_member(drive: &Drive, rating: &Rating, member: Member) -> Option<Self> {
        let mut case = Self::of(drive, rating)?;
        if let Some(other) = &drive.load.other_mesh
            && drive.planet() == Some(member)
            && let Some(there) = Self::of(
                &other.drive,
                &other.rating(rating.method, drive, &rating.shape),
            )
            && there.subcase > case.subcase
        {
            case.subcase = there.subcase;
        }
        Some(case)
    }

    /// With no contact stress in psi, subcase fatigue is left out.
    pub fn new(
        gears: &Gears,
        metals: &[Option<Metal>; 2],
        contact: Option<[f64; 2]>,
    ) -> Option<Self> {
        let module = gears.pitch.module();
        let grade = |m: Member| metals[m].as_ref().map_or(1, |metal| metal.grade);
        let is_carburized = each(|m| {
            let treatment = metals[m].as_ref().and_then(|metal| metal.treatment);
            gears.members().any(|member| member == m) && treatment == Some(Treatment::Carburized)
        });
        let subcase = |m: Member| {
            Some(subcase_depth(
                gears.meshed?.mesh,
                module,
                contact?[m],
                grade(m),
            ))
        };
        let neediest = match is_carburized {
            [false, false] => return None,
            [false, true] => Member::Gear,
            [true, true] if subcase(Member::Gear) > subcase(Member::Pinion) => Member::Gear,
            [true, _] => Member::Pinion,
        };
        let tip = |m: Member| {
            if !is_carburized[m] {
                return None;
            }
            let top_land = gears.teeth[m].top_land().max(0.0);
            Some(module * TIP_PER_MODULE.min(TIP_PER_TOP_LAND * top_land))
        };
        Some(Self {
            module_mm: module,
            pitting: PITTING.at(module),
            precision: PRECISION.at(module),
            commercial: COMMERCIAL.at(module),
            root: ROOT.at(module),
            subcase: subcase(neediest),
            neediest,
            grade: grade(neediest),
            tip: each(tip),
        })
    }

    pub fn is_in_fitted_range(&self) -> bool {
        let (least, most) = MODULE_RANGE_MM;
        within(self.module_mm, least, most)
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
        let top = self.band_top(band);
        let least = self.least_flank();
        top + (2.0 * least - self.pitting - top).clamp(0.0, least - self.pitting)
    }

    pub fn least_tip(&self) -> f64 {
        self.tip.into_iter().flatten().fold(f64::INFINITY, f64::min)
    }

    pub fn guidelines(&self) -> Guidelines {
        let m = self.module_mm;
        Guidelines {
            agma_flank: AGMA_FLANK.at(m),
            agma_subcase: self
                .subcase
                .map(|depth| depth * hardening_constant(self.grade) / hardening_constant(1)),
            agma_root_share: match self.grade {
                ..=1 => None,
                2 => Some(0.50),
                _ => Some(0.66),
            },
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
