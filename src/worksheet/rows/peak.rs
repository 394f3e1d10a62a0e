//! Rows for a peak load.

use super::builder::Builder;
use super::form::plastic_terms;
use super::terms::constant;
use crate::design::{Field, suffix};
use crate::rating::{Effort, Factor, Peak};
use crate::sizing::Rated;
use crate::units::Dim;

pub fn load(b: &mut Builder, r: &Rated) {
    let duty = &r.drive.load.duty;
    let (Some(peak), Some(force)) = (duty.peak, r.rating.running.motion.peak) else {
        return;
    };
    let at_teeth = |torque: &str, member| {
        format!(
            "{} * {torque} / Dw{}",
            b.system.pick(2, 2000),
            suffix(member)
        )
    };
    let (stem, name, dim, value, formula) = match peak {
        Peak::Times(factor) => (
            "peak",
            "Peak over running load",
            Dim::Plain,
            factor,
            "peak * Wt".into(),
        ),
        Peak::Of(Effort::InputTorque(torque)) => (
            "TInPeak",
            "Peak input torque",
            Dim::Torque,
            torque,
            at_teeth("TInPeak", duty.input),
        ),
        Peak::Of(Effort::OutputTorque(torque)) => (
            "TLoadPeak",
            "Peak output torque",
            Dim::Torque,
            torque,
            at_teeth("TLoadPeak", duty.input.mate()),
        ),
        Peak::Of(_) => {
            b.input(Field::Peak, "Wpeak", "Peak tooth load", Dim::Force, force);
            return;
        }
    };
    let is_restated =
        matches!(peak, Peak::Times(factor) if b.design.number(Field::Peak) != Some(factor));
    let row = b.input(Field::Peak, stem, name, dim, value);
    if is_restated {
        row.note(
            "It was given as a share of the design's own load, and is here set against the cycle's heaviest step.",
        );
    }
    b.computed("Wpeak", "Peak tooth load", Dim::Force, force)
        .formula(formula)
        .source("statics")
        .follows(Field::Peak);
}

pub fn stresses(b: &mut Builder, r: &Rated) {
    let Some(peak) = r.rating.stresses.peak else {
        return;
    };
    let (pitch, module) = b.system.pick((" * Pdt", ""), ("", " * mt"));
    b.each(|b, m| {
        let (raised, shape) = if r.rating.factor(Factor::J, m).is_some() { (" * Km * KB#", "J#") } else { ("", "Y#") };
        b.computed("stPeak", "Peak bending stress", Dim::Stress, peak.bending[m])
            .formula(format!("Wpeak{pitch}{raised} / (F{module} * {shape}){}", plastic_terms(r, m)))
            .source("our estimate")
            .advice("At the root, with no allowance for shock, speed or size. It is set against the yield strength.");
    });
    let Some(contact) = peak.contact else { return };
    let rough = if r.rating.factors.of_pair(Factor::Cf) == Some(1.0) {
        ""
    } else {
        " * Cf"
    };
    b.each(|b, m| {
        b.computed("scPeak", "Peak contact stress", Dim::Stress, contact[m])
            .formula(format!(
                "Cp * sqrt(Wpeak * Ks# * Km{rough} / (F * DwP * I))"
            ))
            .advice("On the flank, with no allowance for shock or speed.");
    });
}

pub fn safety(b: &mut Builder, r: &Rated) {
    b.each(|b, m| {
        let Some(factor) = r.rating.safety.peak_contact[m] else { return };
        b.computed("SHpeak", "Peak contact safety", Dim::Plain, factor)
            .formula(format!("sac# * {} / scPeak#", constant(r.rating.strength.contact_top[m])))
            .source("our estimate")
            .note("The allowable is raised to the flat top of the ZN curve. This check is our estimate.")
            .advice("Against denting the flanks. It must reach 1.");
    });
}
