//! Mott, *Machine Elements in Mechanical Design*, ch. 9.

use super::agma::{self, Agma};
use crate::geometry::Member;
use crate::geometry::Pitch;
use crate::math::{Reading, at_least};
use crate::rating::book::{
    Caution, Concern, Conventions, HelicalWays, OverloadTable, QualityScale, applying,
};
use crate::rating::factor::{Factor, Tally};
use crate::rating::factors::load;
use crate::rating::material::allowables;
use crate::rating::shape::Sharing;
use crate::rating::{Cutter, Drive};

pub struct Mott;

/// Each row: diametral pitch, module in mm, Ks.
const SIZE: [(f64, f64, f64); 5] = [
    (5.0, 5.0, 1.00),
    (4.0, 6.0, 1.05),
    (3.0, 8.0, 1.15),
    (2.0, 12.0, 1.25),
    (1.25, 20.0, 1.40),
];

const COARSE_PITCH: Caution = Caution {
    id: "size_range",
    brief: "an untabled tooth size",
    fact: "The pitch is coarser than the table of Ks.",
    way_out: "Ks goes on along its last rows.",
    concern: Concern::Pitch,
};

/// The rows of the size table around a pitch, by module in mm. A pitch given as Pd reads the Pd column.
pub fn size_rows(pitch: Pitch) -> Reading {
    let module = |pd, m| {
        if matches!(pitch, Pitch::Diametral(_)) {
            Pitch::Diametral(pd).module()
        } else {
            m
        }
    };
    Reading::around(SIZE.map(|(pd, m, ks)| (module(pd, m), ks)), pitch.module())
}

impl Agma for Mott {
    const CONVENTIONS: &'static Conventions = &Conventions {
        factors: {
            use Factor::*;
            &[
                Ko, Kv, J, I, Cp, Cpf, Cma, Km, Ks, Kb, Cf, Kr, Kt, Ch, Yn, Zn, Yrev, Sat, Sac,
            ]
        },
        symbols: &[],
        quality_scale: QualityScale::Av,
        kv_divides: false,
        credits_work_hardening: false,
        rates_by_tensile: false,
        cutter: agma::CUTTER,
        helical: Some(HelicalWays {
            cutter: Cutter {
                addendum: 1.157,
                tip_radius: 0.157,
            },
            least_overlap: 2.0,
        }),
        allowable: allowables::by_grade,
        overload: Some(Self::OVERLOAD),
    };

    const OVERLOAD: &'static OverloadTable = &OverloadTable {
        factors: &[
            [1.00, 1.25, 1.50, 1.75],
            [1.20, 1.40, 1.75, 2.25],
            [1.30, 1.70, 2.00, 2.75],
        ],
        has_light_column: true,
        drivers: &[],
        source: "Mott, table 9-1",
    };

    const BENDING_SHARING: Sharing = Sharing::Charted;
    const PITTING_SHARING: Sharing = Sharing::ContactLines;

    /// Km = 1 + Cpf + Cma, valid to F/DP = 2.
    fn distribution(drive: &Drive, diameter: f64, tally: &mut Tally) -> f64 {
        let (cpf, cma) = agma::proportion_and_alignment(drive, diameter, tally);
        1.0 + (cpf + cma)
    }

    /// The table, linear in the module: 1 for finer teeth, and along its last two rows for coarser ones.
    fn size(drive: &Drive, member: Member, tally: &mut Tally) -> f64 {
        let ks = size_rows(drive.pair.pitch)
            .at(drive.pair.pitch.module())
            .max(1.0);
        tally.of_member(Factor::Ks, member, ks)
    }

    fn own_cautions(drive: &Drive) -> Vec<&'static Caution> {
        let pitch = drive.pair.pitch;
        applying([
            (drive.pair.face > load::WIDEST_FACE, &agma::WIDE_FACE),
            (
                !at_least(size_rows(pitch).to.0, pitch.module()),
                &COARSE_PITCH,
            ),
        ])
    }
}
