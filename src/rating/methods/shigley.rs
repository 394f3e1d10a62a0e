//! Budynas and Nisbett, *Shigley's Mechanical Engineering Design*, ch. 14.

use super::agma::{self, Agma};
use super::norton::Norton;
use crate::geometry::Member;
use crate::rating::book::{
    Caution, Conventions, HelicalWays, OverloadTable, QualityScale, applying,
};
use crate::rating::factor::{Factor, Tally};
use crate::rating::factors::form::{self, FormTable};
use crate::rating::factors::{life, load};
use crate::rating::material::allowables;
use crate::rating::shape::Sharing;
use crate::rating::{Cutter, Drive, ResultId};

pub struct Shigley;

/// As a share of the bearing span. A pinion this far from the middle, or further, raises Cpm.
const FAR_OFFSET: f64 = 0.175;

/// His fit between the rows of the table of KR, a − b ln(1 − R), as (a, b).
pub fn reliability_terms(reliability: f64) -> (f64, f64) {
    if reliability < 0.99 {
        (0.658, 0.0759)
    } else {
        (0.50, 0.109)
    }
}

impl Agma for Shigley {
    const LEAST_TABLED_RELIABILITY: f64 = 0.5;
    const CONVENTIONS: &'static Conventions = &Conventions {
        factors: {
            use Factor::*;
            &[
                Ko, Kv, J, I, Y, Cp, Cpf, Cma, Cmc, Cpm, Ce, Km, Ks, Kb, Cf, Kr, Kt, Ch, Yn, Zn,
                Yrev, Sat, Sac,
            ]
        },
        symbols: &[
            (ResultId::PitchLineSpeed, "V"),
            (ResultId::BendingStress, "σ"),
            (ResultId::ContactStress, "σc"),
            (ResultId::Factor(Factor::Sat), "St"),
            (ResultId::Factor(Factor::Sac), "Sc"),
        ],
        quality_scale: QualityScale::Qv,
        kv_divides: false,
        credits_work_hardening: true,
        rates_by_tensile: false,
        cutter: agma::CUTTER,
        // His chart names no cutter. This one is our assumption, and reproduces the chart.
        helical: Some(HelicalWays {
            cutter: Cutter {
                addendum: 1.355,
                tip_radius: 0.4276,
            },
            least_overlap: 2.0,
        }),
        allowable: allowables::by_grade,
        overload: Some(Self::OVERLOAD),
    };

    /// The two books print the same table.
    const OVERLOAD: &'static OverloadTable = Norton::OVERLOAD;

    const PITS_AT_PITCH_POINT: bool = true;
    const BENDING_SHARING: Sharing = Sharing::Charted;
    const PITTING_SHARING: Sharing = Sharing::Charted;

    /// Km = 1 + Cmc (Cpf Cpm + Cma Ce), valid to F/DP = 2.
    fn distribution(drive: &Drive, diameter: f64, tally: &mut Tally) -> f64 {
        let build = &drive.load.build;
        let is_far_offset = build.pinion_offset >= FAR_OFFSET;
        let (cpf, cma) = agma::proportion_and_alignment(drive, diameter, tally);
        let cmc = tally.of_pair(Factor::Cmc, if build.crowned { 0.8 } else { 1.0 });
        let cpm = tally.of_pair(Factor::Cpm, if is_far_offset { 1.1 } else { 1.0 });
        let ce = tally.of_pair(Factor::Ce, if build.adjusted { 0.8 } else { 1.0 });
        1.0 + cmc * (cpf * cpm + cma * ce)
    }

    /// Ks = 1.192 (F √Y / Pd)^0.0535 with F in inches, at least 1. He reads Y from the 20° table for any teeth.
    fn size(drive: &Drive, member: Member, tally: &mut Tally) -> f64 {
        let pair = &drive.pair;
        let y = tally.of_member(
            Factor::Y,
            member,
            FormTable::FullDepth20.at(pair.tabled_teeth()[member]),
        );
        let ks = 1.192 * (pair.face * y.sqrt() / pair.pitch.diametral()).powf(0.0535);
        tally.of_member(Factor::Ks, member, ks.max(1.0))
    }

    /// His fit misses the table's rows, so it is held between those around it, lest KR fall as R rises.
    fn reliability(reliability: f64) -> f64 {
        let rows = life::reliability_rows(reliability);
        if let Some(tabled) = rows.on_row(reliability) {
            return tabled;
        }
        let (a, b) = reliability_terms(reliability);
        let fitted = a - b * (1.0 - reliability).ln();
        let (_, kr_below) = rows.from;
        let (reliability_above, kr_above) = rows.to;
        if reliability > reliability_above {
            fitted.max(kr_above)
        } else {
            fitted.clamp(kr_below, kr_above)
        }
    }

    fn own_cautions(drive: &Drive) -> Vec<&'static Caution> {
        applying([
            (drive.pair.face > load::WIDEST_FACE, &agma::WIDE_FACE),
            (
                drive.pair.teeth()[Member::Pinion] < form::FEWEST_TABLED_TEETH,
                &form::UNTABLED_TEETH,
            ),
        ])
    }
}
