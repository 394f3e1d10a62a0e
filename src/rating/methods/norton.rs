//! Norton, *Machine Design: An Integrated Approach*, ch. 12, as Kulkarni's notes (ME423, IIT Bombay) quote it.

use super::agma::Agma;
use crate::catalog::Shock;
use crate::geometry::Member;
use crate::math::{Line, Reading};
use crate::rating::Quality;
use crate::rating::book::{Caution, Conventions, HelicalWays, OverloadTable, QualityScale};
use crate::rating::factor::{Factor, Tally};
use crate::rating::factors::load::Dynamic;
use crate::rating::material::allowables::StressFigures;
use crate::rating::shape::Sharing;
use crate::rating::{Cutter, Drive, ResultId};

pub struct Norton;

/// Table 12-16. Each row: face width in inches, Km.
const DISTRIBUTION: [(f64, f64); 4] = [(2.0, 1.6), (6.0, 1.7), (9.0, 1.8), (20.0, 2.0)];
const CUTTER: Cutter = Cutter {
    addendum: 1.25,
    tip_radius: 0.25,
};
/// KI, which raises an idler's bending stress.
const IDLER: f64 = 1.42;

/// The rows of the table of Km around a face width in inches.
pub fn distribution_rows(face: f64) -> Reading {
    Reading::around(DISTRIBUTION, face)
}

/// The low end of his range is grade 1, and the high end the better grades. His ranges often end at AGMA's grade 3, so
/// only that grade may pass AGMA's grade 2.
fn allowable(figures: &StressFigures, grade: u8, hardness: f64) -> Line {
    let own = if grade > 1 {
        figures.high_end(hardness)
    } else {
        figures.low_end(hardness)
    };
    match figures.graded(grade.max(2)) {
        Some(cap) if cap.at(hardness) < own.at(hardness) => cap,
        _ => own,
    }
}

impl Agma for Norton {
    const CONVENTIONS: &'static Conventions = &Conventions {
        factors: {
            use Factor::*;
            &[
                Ko, Kv, J, I, Cp, Km, Ks, Kb, Ki, Cf, Kr, Kt, Ch, Yn, Zn, Sat, Sac,
            ]
        },
        symbols: &[
            (ResultId::Factor(Factor::Ko), "Ka"),
            (ResultId::LoadCycles, "Ncyc"),
            (ResultId::Factor(Factor::Yn), "KL"),
            (ResultId::Factor(Factor::Zn), "CL"),
            (ResultId::BendingStress, "σb"),
            (ResultId::ContactStress, "σc"),
            (ResultId::Factor(Factor::Sat), "Sfb'"),
            (ResultId::Factor(Factor::Sac), "Sfc'"),
            (ResultId::BendingSafety, "Nb"),
            (ResultId::PittingSafetyOnLoad, "Nc"),
        ],
        quality_scale: QualityScale::Qv,
        kv_divides: true,
        credits_work_hardening: true,
        rates_by_tensile: false,
        cutter: CUTTER,
        helical: Some(HelicalWays {
            cutter: CUTTER,
            least_overlap: 1.15,
        }),
        allowable,
        overload: Some(Self::OVERLOAD),
    };

    /// He lists no variable-speed drive, which keeps the catalog's class.
    const OVERLOAD: &'static OverloadTable = &OverloadTable {
        factors: &[
            [1.00, 1.25, 1.25, 1.75],
            [1.25, 1.50, 1.50, 2.00],
            [1.50, 1.75, 1.75, 2.25],
        ],
        has_light_column: false,
        drivers: &[
            ("Water turbine", Shock::Uniform),
            ("Multicylinder engine", Shock::Light),
        ],
        source: "Norton, table 12-17",
    };

    const BENDING_SHARING: Sharing = Sharing::ContactLines;
    const PITTING_SHARING: Sharing = Sharing::ContactLines;

    /// The reciprocal of AGMA's, with a curve of its own from Qv 5 down.
    fn dynamic(quality: Quality) -> Dynamic {
        let curve = if quality.qv() <= 5 {
            Dynamic::coarse()
        } else {
            Dynamic::new(quality)
        };
        Dynamic {
            divides: true,
            ..curve
        }
    }

    fn charts(quality: Quality) -> bool {
        quality.0 >= *Quality::CURVES.start()
    }

    /// The table, level beyond its ends.
    fn distribution(drive: &Drive, _: f64, _: &mut Tally) -> f64 {
        let rows = distribution_rows(drive.pair.face);
        rows.at(drive.pair.face.clamp(rows.from.0, rows.to.0))
    }

    fn size(_: &Drive, member: Member, tally: &mut Tally) -> f64 {
        tally.of_member(Factor::Ks, member, 1.0)
    }

    /// KB = 3.4 − 2 mB, for a backup ratio mB from 0.5 to 1.2.
    fn thin_rim(backup_ratio: f64) -> f64 {
        3.4 - 2.0 * backup_ratio
    }

    fn idler_stress(drive: &Drive, member: Member, tally: &mut Tally) -> f64 {
        let ki = if drive.load.bends_both_ways(member) {
            IDLER
        } else {
            1.0
        };
        tally.of_member(Factor::Ki, member, ki)
    }

    fn idler_strength(_: &Drive, _: Member, _: &mut Tally) -> f64 {
        1.0
    }

    fn own_cautions(_: &Drive) -> Vec<&'static Caution> {
        Vec::new()
    }
}
