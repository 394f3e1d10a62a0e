//! The rows of the Lewis method.

use super::wording::{Sources, Wording};
use crate::design::Field;
use crate::geometry::Member;
use crate::rating::factors::form::FormTable;
use crate::rating::methods::lewis::{self, Lewis};
use crate::rating::{Factor, Finish, ResultId};
use crate::sizing::Rated;
use crate::units::Dim;
use crate::worksheet::rows::allowable::bending_allowable;
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::form::form_factor;
use crate::worksheet::rows::material::{bending_safety, bending_stress};
use crate::worksheet::rows::terms::{
    by_reliability, constant, fastest_feet_a_minute, power_law, times,
};

const MARIN: &str = "Shigley, ch. 6";

impl Wording for Lewis {
    fn sources(&self) -> &'static Sources {
        &Sources {
            geometry: "Shigley, ch. 13",
            rating: "Shigley, ch. 14",
            summary: "The Lewis equation with Barth's and Marin's factors, after Shigley: a first estimate of bending alone.",
            reservation: Some(
                "Lewis is a first estimate of bending alone. Pitting usually governs.",
            ),
        }
    }

    fn quality(&self, b: &mut Builder, r: &Rated) {
        let velocity = fastest_feet_a_minute(r, b.system);
        let formula = match r.drive.load.build.finish {
            Finish::Cast => format!("(600 + {velocity}) / 600"),
            Finish::Cut => format!("(1200 + {velocity}) / 1200"),
            Finish::Hobbed => format!("(50 + sqrt({velocity})) / 50"),
            Finish::Ground => format!("sqrt((78 + sqrt({velocity})) / 78)"),
        };
        b.factor(r, Factor::Kv)
            .named("Velocity factor")
            .formula(formula)
            .follows(Field::Finish)
            .advice("Barth's factor.");
        let profile = &r.drive.pair.profile;
        let table = FormTable::of(profile.pressure_angle, profile.system);
        b.each(|b, m| form_factor(b, r, m, table));
    }

    /// The equation takes no account of the mounting.
    fn mounting(&self, _: &mut Builder, _: &Rated) {}

    fn life(&self, b: &mut Builder, r: &Rated) {
        let reliability = r.drive.load.reliability;
        let row = b
            .factor(r, Factor::Reliability)
            .source(MARIN)
            .follows(Field::Reliability);
        by_reliability(row, lewis::reliability_rows(reliability), reliability);
    }

    fn stresses(&self, b: &mut Builder, r: &Rated) {
        let formula = b
            .system
            .pick("Kv * Wt * Pd / (F * Y#)", "Kv * Wt / (F * m * Y#)");
        b.each(|b, m| bending_stress(b, r, m, formula.into()));
    }

    fn strength(&self, b: &mut Builder, r: &Rated) {
        if r.drive.load.duty.is_static() {
            return b.each(|b, m| {
                if r.rating.strength.yield_strength[m].is_none() {
                    bending_allowable(b, r, m)
                }
            });
        }
        b.each(|b, m| endurance(b, r, m));
        // The method has no factor for reversed bending, but a planetary set's allowables take one.
        if r.drive.planet().is_some() {
            b.each(|b, _| {
                b.factor(r, Factor::Yrev).our_estimate();
            });
        }
        b.each(|b, m| {
            let reversal = times(r, Factor::Yrev, m);
            bending_safety(b, r, m, format!("ka# * kb# * ke * sat#{reversal} / st#"));
        });
    }
}

fn endurance(b: &mut Builder, r: &Rated, m: Member) {
    let Rated { drive, rating, .. } = r;
    let system = b.system;
    let Some(tensile) = drive.metals[m].tensile else {
        bending_allowable(b, r, m);
        b.factor(r, Factor::Surface)
            .note("1: the allowable includes it.");
        b.factor(r, Factor::Size)
            .note("1: the allowable includes it.");
        return;
    };
    let listed = r.materials[m].row.filter(|row| row.tensile.is_some());
    let row = b
        .computed(ResultId::TensileStrength, tensile)
        .follows(Field::Material(m));
    match listed {
        None => row
            .formula(format!(
                "{} * HB#",
                constant(system.number(Dim::Stress, 500.0))
            ))
            .source("Shigley, ch. 2"),
        Some(listed) => row.note("From the catalog.").source(&listed.source),
    };
    let most = constant(system.number(Dim::Stress, lewis::GREATEST_ENDURANCE));
    b.factor(r, Factor::Sat)
        .named("Endurance limit")
        .formula(format!("min(0.5 * Sut#, {most})"))
        .source(MARIN);
    let ksi = system.pick("(Sut# / 1000)", "(Sut# / 6.894757)");
    let law = power_law(lewis::surface_law(drive.load.build.finish), ksi, tensile);
    b.factor(r, Factor::Surface)
        .formula(format!("min(1, {law})"))
        .source(MARIN);
    let Some(y) = rating.factor(Factor::Y, m) else {
        return;
    };
    let diameter = lewis::equivalent_diameter(drive, y);
    b.computed(ResultId::EquivalentDiameter, diameter)
        .formula("0.808 * sqrt(F * sqrt(13.5 * Y#) $)")
        .source(MARIN)
        .detail();
    let law = power_law(
        lewis::size_law(diameter),
        system.pick("de#", "(de# / 25.4)"),
        diameter,
    );
    b.factor(r, Factor::Size).formula(law).source(MARIN);
}
