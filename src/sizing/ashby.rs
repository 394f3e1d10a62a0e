//! Ashby's selection for a light gear that is strong in bending: screen, rank by S/ρ, and size the leaders.
//!
//! At fixed teeth and face in modules, mass goes as ρ m³ and the Lewis stress as 1/m³ (Kv aside), so mass goes as
//! ρ/S. Pitting plays no part in this, though it usually governs.

use super::Rated;
use crate::catalog::{MATERIALS, Material};
use crate::geometry::{GearType, Member, Pitch};
use crate::rating::material::allowables::by_grade;
use crate::rating::methods::lewis;
use crate::rating::{Metal, mass};
use crate::units::{Dim, KG_M3_PER_LB_IN3, MPA_PER_PSI, Quantity, System, Word, text, words};

#[derive(Clone, Debug, Default)]
pub struct Screening {
    /// Part of a family's name, as "iron".
    pub family: String,
    /// Of the surface, in HB.
    pub least_hardness: Option<f64>,
    /// In %.
    pub least_elongation: Option<f64>,
}

/// An elongation as it is typed, in %.
pub fn read_elongation(typed: &str) -> Result<f64, String> {
    let percent = Quantity::parse(typed, &[Dim::Plain, Dim::Share], System::Us)?.number;
    if percent >= 0.0 {
        Ok(percent)
    } else {
        Err("give 0 % or more".into())
    }
}

impl Screening {
    /// A row that lacks a figure fails a limit on it.
    pub fn passes(&self, row: &Material) -> bool {
        text::matches(row.family.word(), &self.family)
            && row.surface_hardness() >= self.least_hardness
            && row.elongation >= self.least_elongation
    }
}

/// What S stands for. The two are different measures, so they are ranked apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    FatigueStrength,
    Allowable,
}

#[derive(Clone, Copy)]
pub struct Ranked {
    pub row: &'static Material,
    pub basis: Basis,
    /// In psi.
    pub strength: f64,
    /// S/ρ in MPa per kg/m³.
    pub index: f64,
    /// Of a volume, against carbon steel's.
    pub cost: Option<f64>,
    /// The module in mm that the duty needs, and the pair's mass in lb at that module. Only an external spur pair is sized.
    pub sized: Option<(f64, f64)>,
}

/// The design's teeth and proportions in this material, carrying the design power with the service factor.
fn sized(solved: &Rated, row: &Material, strength: f64) -> (f64, f64) {
    let mut drive = solved.drive.clone();
    let torque =
        solved.rating.method.overload(&drive.load) * solved.rating.torques(&drive)[Member::Pinion];
    let module = lewis::module_for(&drive, torque, strength / drive.load.service_factor);
    drive.pair.face *= module / drive.pair.pitch.module();
    drive.pair.pitch = Pitch::Module(module);
    (module, mass(&drive.pair, [row.elastic.density; 2]))
}

words! {
    Aim { Mass = "mass", Cost = "cost" }
}

/// The Ashby selection paper's last step ranks by strength over the cost of a volume. A row with no cost then comes last.
pub fn order(ranked: &mut [Ranked], aim: Aim) {
    let merit = |entry: &Ranked| {
        if aim == Aim::Mass {
            entry.index
        } else {
            entry.cost.map_or(0.0, |cost| entry.strength / cost)
        }
    };
    ranked.sort_by(|a, b| a.basis.cmp(&b.basis).then(merit(b).total_cmp(&merit(a))));
}

/// The rows that pass the screening, lightest first. With a design, each is sized for it.
pub fn rank(screen: &Screening, solved: Option<&Rated>) -> Vec<Ranked> {
    let to_size = solved.filter(|solved| {
        let pair = &solved.drive.pair;
        !pair.profile.is_helical() && pair.gear_type == GearType::External
    });
    let mut ranked = Vec::new();
    for row in MATERIALS.rows.iter().filter(|row| screen.passes(row)) {
        let (basis, strength) = match row.fatigue_strength {
            Some(strength) => (Basis::FatigueStrength, strength),
            None => (Basis::Allowable, Metal::of(by_grade, row, 1, None).sat()),
        };
        ranked.push(Ranked {
            row,
            basis,
            strength,
            index: strength * MPA_PER_PSI / (row.elastic.density * KG_M3_PER_LB_IN3),
            cost: MATERIALS.cost(row),
            sized: to_size.map(|solved| sized(solved, row, strength)),
        });
    }
    order(&mut ranked, Aim::Mass);
    ranked
}
