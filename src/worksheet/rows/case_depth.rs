//! Rows for the case depths of a carburized pair.

use super::builder::Builder;
use crate::design::{Field, suffix};
use crate::geometry::Member;
use crate::math::PowerLaw;
use crate::rating::material::case_depth as paper;
use crate::rating::material::case_depth::CaseDepth;
use crate::rating::{Band, ResultId};
use crate::sizing::Rated;
use crate::units::MM_PER_INCH;
use crate::worksheet::Row;

const PAPER: &str = "Errichello and Milburn";
const ANNEX: &str = "Errichello and Milburn, annex A";

impl Builder<'_> {
    /// A depth in mm, from a formula in the display units.
    fn depth(&mut self, id: ResultId, mm: f64, formula: String) -> &mut Row {
        self.computed(id, mm / MM_PER_INCH)
            .formula(formula)
            .source(PAPER)
            .note("To 550 HV.")
    }

    /// A depth from a formula that gives mm.
    fn fitted(&mut self, id: ResultId, mm: f64, formula: &str) -> &mut Row {
        self.depth(
            id,
            mm,
            self.system
                .pick(format!("({formula}) / 25.4"), formula.into()),
        )
    }

    fn curve(&mut self, id: ResultId, law: PowerLaw) -> &mut Row {
        self.fitted(
            id,
            law.at(self.gears.pitch.module()),
            &format!("{} * m^{}", law.scale, law.exponent),
        )
    }

    fn subcase_formula(&self, case: &CaseDepth, grade: u8) -> String {
        let constant = paper::hardening_constant(grade);
        let constant = self
            .system
            .pick(format!("({constant} * 145.0377)"), constant.to_string());
        let slant = if self.gears.basic_rack.is_helical() {
            " / cos(psib)"
        } else {
            ""
        };
        let share = if self.is_rack() {
            String::new()
        } else {
            format!(" * NG / {}", self.sum("N"))
        };
        format!(
            "sc{} * DwP * sin(phiw){share} / {constant}{slant}",
            suffix(case.neediest)
        )
    }
}

pub fn rows(b: &mut Builder, r: &Rated) {
    let Some(case) = CaseDepth::of(&r.drive, &r.rating) else {
        return;
    };
    let band = b.design.word_or_usual(Field::CaseBand);
    b.curve(ResultId::CaseAgainstPitting, paper::PITTING)
        .advice("The least depth at mid-height against macropitting.");
    if let Some(depth) = case.subcase {
        b.depth(
            ResultId::CaseAgainstSubcase,
            depth,
            b.subcase_formula(&case, case.grade),
        )
        .advice("The least depth that keeps the peak shear stress well inside the case.");
    }
    b.curve(ResultId::CasePrecisionTop, paper::PRECISION);
    b.curve(ResultId::CaseCommercialTop, paper::COMMERCIAL);
    let least = if case.subcase.is_some() {
        "max(hePit, heSub)"
    } else {
        "hePit"
    };
    b.depth(ResultId::CaseFlankLeast, case.least_flank(), least.into())
        .follows(Field::CaseBand)
        .advice(if case.subcase_governs() {
            "Subcase fatigue governs."
        } else {
            "Macropitting governs."
        });
    let top = if band == Band::Precision {
        "heMid"
    } else {
        "heMax"
    };
    let most = if case.greatest_flank(band) > case.band_top(band) {
        format!("{top} + min(2 * heFlank - hePit - {top}, heFlank - hePit)")
    } else {
        top.into()
    };
    b.depth(ResultId::CaseFlankGreatest, case.greatest_flank(band), most)
        .follows(Field::CaseBand);
    b.curve(ResultId::CaseRootLeast, paper::ROOT)
        .advice("At the fillet, against bending fatigue.");
    b.each(|b, m| {
        if let Some(depth) = case.tip[m] {
            let formula = format!(
                "min({} $, {} * max(to#, 0))",
                paper::TIP_PER_MODULE,
                paper::TIP_PER_TOP_LAND
            );
            b.depth(ResultId::CaseTipGreatest, depth, formula)
                .advice("A deeper case can split from the core at the tip.");
        }
    });
    let (low, high) = paper::TOTAL_RANGE;
    for (id, times) in [
        (ResultId::CaseTotalUsual, low),
        (ResultId::CaseTotalGreatest, high),
    ] {
        b.depth(id, times * case.least_flank(), format!("{times} * heFlank"))
            .note("To where the core begins.");
    }
    if let Some(allowance) = b.design.number(Field::Grinding) {
        b.input(Field::Grinding, ResultId::GrindingAllowance, allowance);
        let depth = case.least_flank() + allowance * MM_PER_INCH;
        b.depth(
            ResultId::CaseBeforeGrinding,
            depth,
            "heFlank + grind".into(),
        )
        .follows(Field::Grinding);
    }
    guidelines(b, &case);
}

/// The depths that other authorities would give.
fn guidelines(b: &mut Builder, case: &CaseDepth) {
    let other = case.guidelines();
    let first = b.rows.len();
    b.curve(ResultId::CaseAgmaFlank, paper::AGMA_FLANK);
    if let Some(depth) = other.agma_subcase {
        b.depth(ResultId::CaseAgmaSubcase, depth, b.subcase_formula(case, 1));
    }
    if let Some(share) = other.agma_root_share {
        b.depth(
            ResultId::CaseAgmaRoot,
            share * other.agma_flank,
            format!("{share} * heAgma"),
        );
    }
    let tips: Vec<String> = Member::BOTH
        .into_iter()
        .filter(|&m| case.tip[m].is_some())
        .map(|m| format!("heTip{}", suffix(m)))
        .collect();
    let least_tip = format!("min({})", tips.join(", "));
    b.depth(ResultId::CaseAgmaGreatest, case.least_tip(), least_tip);
    let iso = if b.gears.pitch.module() <= 10.0 {
        "0.15 * m"
    } else {
        "0.083 * m + 0.67"
    };
    b.fitted(ResultId::CaseIsoFlank, other.iso_flank, iso);
    b.fitted(ResultId::CaseIsoRootLeast, other.iso_root.0, "0.1 * m");
    b.fitted(ResultId::CaseIsoRootGreatest, other.iso_root.1, "0.2 * m");
    b.fitted(
        ResultId::CaseIsoGreatest,
        other.iso_greatest,
        "min(0.4 * m, 6)",
    );
    b.fitted(
        ResultId::CaseMaagFlank,
        other.maag_flank,
        "sqrt(m / 2 + 1.1) - 1",
    );
    b.fitted(ResultId::CaseDudleyRoot, other.dudley_root, "0.16 * m");
    b.fitted(ResultId::CaseDudleyTip, other.dudley_tip, "0.4 * m");
    for row in &mut b.rows[first..] {
        row.source(ANNEX)
            .note("")
            .advice("For comparison. A depth to 50 HRC is deeper than the same case's to 550 HV.");
    }
}
