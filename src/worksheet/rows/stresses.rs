//! Rows for the stresses, and for the allowables that they call for.

use super::Builder;
use crate::design::Field;
use crate::geometry::{Member, each};
use crate::rating::factors::load;
use crate::rating::{Factor, Method};
use crate::units::Dim;

impl Builder<'_> {
    /// " * key" for a factor that is not 1, so that the usual formula stays as short as the book's.
    fn times(key: &str, value: f64) -> String {
        if value == 1.0 { String::new() } else { format!(" * {key}") }
    }

    /// The factors that multiply sat, and those that divide it.
    pub(super) fn bending_scale(&self, m: Member) -> [String; 2] {
        let strength = &self.rating.strength;
        [format!("YN#{}", Self::times("Yrev#", strength.yrev[m])), format!("KR{}", Self::times("KT", strength.kt))]
    }

    pub(super) fn contact_scale(&self, m: Member) -> [String; 2] {
        let ch = [1.0, self.rating.strength.ch][m];
        [format!("ZN#{}", Self::times("CH", ch)), format!("KR{}", Self::times("KT", self.rating.strength.kt))]
    }
}

pub fn rows(b: &mut Builder) {
    let (drive, rating, system) = (b.drive, b.rating, b.system);
    let stresses = &rating.stresses;
    let (pitch, module) = (system.pick(" * Pd", ""), system.pick("", " * m"));
    let (raises, divides) = if rating.running.dynamic.divides { ("", " * Kv") } else { (" * Kv", "") };
    b.each(|b, m| {
        let (factor, name, value, note) = match b.method() {
            Method::Lewis => return,
            Method::Norton => (Factor::Ki, "Idler factor", stresses.ki[m], "1.42 for an idler, else 1."),
            _ => (Factor::Yrev, "Reversed bending", rating.strength.yrev[m], "0.70 for an idler, else 1."),
        };
        b.factor(factor, name, value).note(note).follows(Field::Idler(m)).folded_if(value == 1.0);
    });
    b.each(|b, m| {
        let idler = Builder::times("KI#", stresses.ki[m]);
        let formula = match drive.load.method {
            Method::Lewis => format!("Kv * Wt{pitch} / (F{module} * Y#)"),
            _ => format!("Wt{pitch} * Ko * Ks# * Km * KB#{raises}{idler} / (F{module} * J#{divides})"),
        };
        b.computed("st", "Bending stress", Dim::Stress, stresses.bending[m])
            .step("32")
            .formula(formula)
            .advice("At the root, where a tooth breaks. A coarser pitch lowers it most.");
    });
    let Some(contact) = stresses.contact else { return };
    elastic(b);
    b.factor(Factor::Cf, "Surface condition", stresses.cf).note("1 for teeth made in the usual ways.").folded();
    b.each(|b, m| {
        let rough = Builder::times("Cf", stresses.cf);
        b.computed("sc", "Contact stress", Dim::Stress, contact[m])
            .step("34")
            .formula(format!("Cp * sqrt(Wt * Ko * Ks# * Km{raises}{rough} / (F * DwP * I{divides}))"))
            .advice("On the flank, where a tooth pits. A larger pinion lowers it most.");
    });
    let needs = [("satReq", "Required sat", "33", "st#"), ("sacReq", "Required sac", "35", "sc#")];
    for (index, (stem, name, step, stress)) in needs.into_iter().enumerate() {
        b.each(|b, m| {
            let [above, below] = if index == 0 { b.bending_scale(m) } else { b.contact_scale(m) };
            let above = if above.contains('*') { format!("({above})") } else { above };
            b.computed(stem, name, Dim::Stress, rating.required(drive, m).map_or(0.0, |required| required[index]))
                .step(step)
                .formula(format!("{stress} * SFreq * {below} / {above}"))
                .advice("The allowable stress that the material must have for the design to pass.");
        });
    }
}

fn elastic(b: &mut Builder) {
    let elastic = each(|m| b.drive.metals[m].elastic);
    let tabled = load::tabled_elastic_coefficient(elastic).is_some();
    if !tabled {
        b.each(|b, m| {
            b.input(Field::Modulus(m), "E", "Young's modulus", Dim::Stress, elastic[m].modulus).step("15").detail();
            b.input(Field::Poisson(m), "nu", "Poisson's ratio", Dim::Plain, elastic[m].poisson).step("15").detail();
        });
    }
    let row = b.factor(Factor::Cp, "Elastic coefficient", b.rating.stresses.cp).step("15");
    row.advice("Stiffer materials touch on a narrower strip, at a higher stress.");
    if tabled {
        row.note("From the table, for the two materials.");
    } else {
        row.formula("sqrt(1 / (pi * ((1 - nuP^2) / EP + (1 - nuG^2) / EG)))");
    }
}
