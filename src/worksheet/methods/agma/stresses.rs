//! Rows for the stresses, and for the allowables that they call for.

use crate::design::Field;
use crate::geometry::{Member, each};
use crate::rating::Factor;
use crate::rating::factors::load;
use crate::sizing::Rated;
use crate::units::Dim;
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::material::bending_stress;
use crate::worksheet::rows::terms::times;

/// The factors that multiply sat, and those that divide it.
pub fn bending_scale(r: &Rated, m: Member) -> [String; 2] {
    [
        format!("YN#{}", times(r, Factor::Yrev, m)),
        format!("KR{}", times(r, Factor::Kt, m)),
    ]
}

pub fn contact_scale(r: &Rated, m: Member) -> [String; 2] {
    let hardening = if m == Member::Gear {
        times(r, Factor::Ch, m)
    } else {
        String::new()
    };
    [
        format!("ZN#{hardening}"),
        format!("KR{}", times(r, Factor::Kt, m)),
    ]
}

pub fn rows(b: &mut Builder, r: &Rated) {
    let (drive, rating, system) = (&r.drive, &r.rating, b.system);
    let (pitch, module) = (system.pick(" * Pdt", ""), system.pick("", " * mt"));
    let (raises, divides) = if rating.method.conventions().kv_divides {
        ("", " * Kv")
    } else {
        (" * Kv", "")
    };
    let allowances = [
        (
            Factor::Ki,
            "Idler factor",
            "1.42 for an idler or a load both ways, else 1.",
        ),
        (
            Factor::Yrev,
            "Reversed bending",
            "0.70 for an idler or a load both ways, else 1.",
        ),
    ];
    for (factor, name, note) in allowances {
        b.each(|b, m| {
            b.factor(r, factor, name)
                .note(note)
                .follows(Field::Idler(m))
                .folded_at_one();
        });
    }
    b.each(|b, m| {
        let idler = times(r, Factor::Ki, m);
        bending_stress(
            b,
            r,
            m,
            format!("Wt{pitch} * Ko * Ks# * Km * KB#{raises}{idler} / (F{module} * J#{divides})"),
        );
    });
    let Some(contact) = rating.stresses.contact else {
        return;
    };
    elastic(b, r);
    b.factor(r, Factor::Cf, "Surface condition")
        .note("1 for teeth made in the usual ways.")
        .folded();
    if drive.load.duty.is_static() {
        return;
    }
    b.each(|b, m| {
        let rough = times(r, Factor::Cf, m);
        b.computed("sc", "Contact stress", Dim::Stress, contact[m])
            .step("34")
            .formula(format!(
                "Cp * sqrt(Wt * Ko * Ks# * Km{raises}{rough} / (F * DwP * I{divides}))"
            ))
            .advice("On the flank, where a tooth pits. A larger pinion lowers it most.");
    });
    let needs = [
        ("satReq", "Bending needed", "33", "st#"),
        ("sacReq", "Contact needed", "35", "sc#"),
    ];
    for (index, (stem, name, step, stress)) in needs.into_iter().enumerate() {
        b.each(|b, m| {
            let [above, below] = if index == 0 {
                bending_scale(r, m)
            } else {
                contact_scale(r, m)
            };
            let above = if above.contains('*') {
                format!("({above})")
            } else {
                above
            };
            b.computed(
                stem,
                name,
                Dim::Stress,
                rating
                    .required(drive, m)
                    .map_or(0.0, |required| required[index]),
            )
            .step(step)
            .formula(format!("{stress} * SFreq * {below} / {above}"))
            .advice("The allowable stress that the material must have for the design to pass.");
        });
    }
}

fn elastic(b: &mut Builder, r: &Rated) {
    let elastic = each(|m| r.drive.metals[m].elastic);
    let tabled = load::tabled_elastic_coefficient(elastic).is_some();
    if !tabled {
        b.each(|b, m| {
            b.input(
                Field::Modulus(m),
                "E",
                "Young's modulus",
                Dim::Stress,
                elastic[m].modulus,
            )
            .step("15")
            .detail();
            b.input(
                Field::Poisson(m),
                "nu",
                "Poisson's ratio",
                Dim::Plain,
                elastic[m].poisson,
            )
            .step("15")
            .detail();
        });
    }
    let row = b.factor(r, Factor::Cp, "Elastic coefficient").step("15");
    row.advice("Stiffer materials touch on a narrower strip, at a higher stress.");
    if tabled {
        row.note("From the table, for the two materials.");
    } else {
        row.formula("sqrt(1 / (pi * ((1 - nuP^2) / EP + (1 - nuG^2) / EG)))");
    }
}
