//! The method, as the rest of the program sees it.

use super::application::{self, overload};
use super::classes::MaterialQuality;
use super::customs::CUSTOMS;
use super::gearing::Gearing;
use super::root::Section;
use super::{flank, metals};
use crate::catalog::Material;
use crate::geometry::{Contact, Impossible, Member, Mesh, Pair};
use crate::math::at_least;
use crate::rating::book::{Book, Caution, Conventions, HelicalWays, QualityScale};
use crate::rating::customs::Customs;
use crate::rating::factor::{Factor, Factors, Tally};
use crate::rating::factors::load::Dynamic;
use crate::rating::material::allowables;
use crate::rating::shape::{GeometryFactors, Shape};
use crate::rating::stages::{Motion, Running, Strength, Stresses};
use crate::rating::{Build, Cutter, Drive, Metal, Mode, Quality, ResultId};

pub struct Iso;

/// Profile A of ISO 53. Its addendum is only a stand-in for the teeth's own dedendum.
const CUTTER: Cutter = Cutter {
    addendum: 1.25,
    tip_radius: 0.38,
};

#[rustfmt::skip]
const CONVENTIONS: Conventions = {
    use Factor::*;
    use ResultId::Factor as Of;
    Conventions {
        factors: &[
            Ko, Kv, Khb, Kfb, Kha, Kfa, Zh, Ze, Zeps, Zbeta, Zb, Zl, Zv, Zr, Zw, Zn, Sac,
            Yf, Ys, Ybeta, Kb, Ydt, Ydelta, Yr, Yx, Yrev, Yn, Sat,
        ],
        symbols: &[
            (Of(Ko), "KA"), (Of(Zn), "ZNT"), (Of(Yn), "YNT"), (Of(Kb), "YB"), (Of(Yrev), "YM"),
            (Of(Sac), "σHlim"), (Of(Sat), "σFlim"),
            (ResultId::ContactStress, "σH"), (ResultId::BendingStress, "σF"),
            (ResultId::PeakContactStress, "σH#_peak"), (ResultId::PeakBendingStress, "σF#_peak"),
            (ResultId::TransmittedLoad, "Ft"), (ResultId::RadialForce, "Fr"), (ResultId::Thrust, "Fa"),
            (ResultId::Teeth, "z"), (ResultId::FaceWidth, "b"), (ResultId::CenterDistance, "a"), (ResultId::Ratio, "u"),
            (ResultId::Module, "mn"), (ResultId::PressureAngle, "αn"), (ResultId::TransverseAngle, "αt"),
            (ResultId::OperatingAngle, "αw"), (ResultId::HelixAngle, "β"), (ResultId::BaseHelixAngle, "βb"),
            (ResultId::PitchDiameter, "d"), (ResultId::OperatingDiameter, "dw"), (ResultId::TipDiameter, "da"),
            (ResultId::RootDiameter, "df"), (ResultId::BaseDiameter, "db"), (ResultId::Bore, "di"),
            (ResultId::Addendum, "ha"), (ResultId::Dedendum, "hfP"), (ResultId::WholeDepth, "h"),
            (ResultId::ContactRatio, "εα"), (ResultId::FaceContactRatio, "εβ"), (ResultId::LoadCycles, "NL"),
            (ResultId::LoadAngle, "αF"), (ResultId::Quality, "A"), (ResultId::PitchLineSpeed, "v"),
            (ResultId::NormalForce, "Fn"), (ResultId::PeakLoad, "Ft_peak"), (ResultId::TargetRatio, "u_aim"),
            (ResultId::AngleAtPin, "αp"), (ResultId::ContactRatioAsCut, "εα_cut"),
        ],
        quality_scale: QualityScale::Class,
        kv_divides: false,
        credits_work_hardening: false,
        rates_by_tensile: false,
        cutter: CUTTER,
        helical: Some(HelicalWays { cutter: CUTTER, least_overlap: 1.0 }),
        allowable: allowables::by_grade,
        overload: Some(&application::TABLE),
    }
};

impl Book for Iso {
    fn conventions(&self) -> &'static Conventions {
        &CONVENTIONS
    }

    fn customs(&self) -> &'static Customs {
        &CUSTOMS
    }

    fn graded(&self, metal: Metal, row: Option<&Material>, quality: MaterialQuality) -> Metal {
        metals::graded(metal, row, quality)
    }

    fn shape(&self, pair: &Pair, build: &Build) -> Result<Shape, Impossible> {
        let mesh = Mesh::new(&pair.form())?;
        flank::check_curvatures(&mesh)?;
        let sections = [
            Section::of(&mesh, build, Member::Pinion)?,
            Section::of(&mesh, build, Member::Gear)?,
        ];
        Ok(Shape {
            mesh,
            single: GeometryFactors {
                bending: sections.map(|section| section.form_factor(&mesh)),
                concentration: sections.map(|section| section.stress_correction()),
                pitting: None,
            },
            notch: sections.map(|section| section.notch()),
            reach_as_cut: Contact::reach_as_cut(&mesh),
            helical: None,
        })
    }

    /// Kv goes by the face, so it comes with the stresses. It has no last speed, since it follows the teeth through resonance.
    fn running(&self, drive: &Drive, motion: Motion, tally: &mut Tally) -> Running {
        let overload = tally.of_pair(Factor::Ko, overload(&drive.load));
        Running {
            raised_lbf: motion.tangential * overload,
            overload,
            ..Running::at_rest(motion)
        }
    }

    fn stresses(
        &self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        tally: &mut Tally,
    ) -> Stresses {
        let gearing = Gearing::new(drive, shape);
        let nominal = gearing.nominal(tally);
        gearing.stresses(&nominal, running, tally)
    }

    fn strength(&self, drive: &Drive, shape: &Shape, tally: &mut Tally) -> Strength {
        Gearing::new(drive, shape).strength(tally)
    }

    fn damage(
        &self,
        drive: &Drive,
        shape: &Shape,
        mode: Mode,
        member: Member,
        life_factor: f64,
    ) -> Option<Vec<f64>> {
        let gearing = Gearing::new(drive, shape);
        let curve = gearing.curve(mode, member, &mut Tally::trial(&drive.load.overrides));
        let levels = gearing.levels(&gearing.cycle(), mode, member);
        let stress =
            life_factor * curve.other_factors(levels.iter().map(|level| level.cycles).sum());
        let mut damage: Vec<f64> = curve.damage(&levels, stress).collect();
        for (damage, level) in damage.iter_mut().zip(&levels) {
            if !at_least(curve.top(), stress * level.stress) {
                *damage = f64::INFINITY;
            }
        }
        Some(damage)
    }

    fn cautions(&self, drive: &Drive, shape: &Shape, used: &Factors) -> Vec<&'static Caution> {
        Gearing::new(drive, shape).cautions(used)
    }

    fn dynamic_curve(&self, _: Quality) -> Option<Dynamic> {
        None
    }

    /// Its limits are for 99 %, and it has no factor for any other share.
    fn reliability_table(&self) -> (Factor, &'static [(f64, f64)]) {
        (Factor::Kr, &[])
    }
}
