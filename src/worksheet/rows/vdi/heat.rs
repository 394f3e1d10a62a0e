//! Rows for how hot a plastic runs.

use super::terms::{celsius, meshing, times_share, to_si};
use crate::design::Field;
use crate::geometry::Member;
use crate::rating::ResultId;
use crate::rating::rules::vdi::Meshing;
use crate::rating::rules::vdi::heat::Heat;
use crate::sizing::Rated;
use crate::units::{Dim, KW_PER_HP, fahrenheit};
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::rows::terms::constant;

pub const EVERY_PLANET: &str = "It meets N planets, each with 1 / Kγ of this load on the whole.";

pub fn rows(b: &mut Builder, r: &Rated) {
    let meshing = meshing(r);
    let heats = Member::BOTH.map(|m| meshing.heat(m));
    if heats == [None; 2] {
        return;
    }
    b.input(
        Field::Temperature,
        ResultId::AirTemperature,
        fahrenheit(meshing.surroundings_celsius()),
    );
    let is_running = !r.drive.load.duty.is_static();
    if is_running {
        b.input(
            Field::RunningShare,
            ResultId::RunningShare,
            r.drive.load.plastics.running_share,
        );
        friction(b, &meshing);
    }
    b.each(|b, m| {
        if let Some(heat) = &heats[m] {
            temperatures(b, &meshing, m, heat);
            limit(b, heat);
        }
    });
}

fn friction(b: &mut Builder, meshing: &Meshing) {
    let ratios = meshing.tip_contact_ratios();
    b.each(|b, m| {
        b.computed(ResultId::TipContactRatio, ratios[m])
            .note("The part of the contact ratio that lies on this member's addendum.")
            .detail();
    });
    let counts = b.by_type(["(1 / NP + 1 / NG)", "(1 / NP - 1 / NG)", "(1 / NP)"]);
    let helix = if b.gears.basic_rack.is_helical() {
        " / cos(psib)"
    } else {
        ""
    };
    b.computed(ResultId::LossFactor, meshing.loss_factor())
        .formula(format!(
            "pi * {counts} * (1 - tipContactP - tipContactG + tipContactP^2 + tipContactG^2){helix}"
        ))
        .advice("More teeth slide less, and so run cooler and wear less.")
        .folded();
    b.computed(ResultId::Friction, meshing.friction())
        .note("From the table, for these materials and this lubricant.")
        .follows(Field::Lubricant)
        .folded();
}

/// The formula of a temperature, for its heat transfer coefficient.
fn warmed(b: &Builder, meshing: &Meshing, m: Member, transfer: f64) -> String {
    let system = b.system;
    let step = meshing.hottest_step();
    let watts = constant(1000.0 * system.pick(KW_PER_HP, 1.0));
    let power = format!("{watts} * P{}", times_share(step.torque * step.speed));
    let meshes = times_share(meshing.warming_meshes(m));
    let running = if meshing.drive.load.plastics.running_share == 1.0 {
        ""
    } else {
        " * runningShare^0.64"
    };
    let teeth = if b.is_rack() { "NP" } else { "N#" };
    let velocity = format!(
        "max({}vt{}, 1)",
        to_si(Dim::Velocity, system),
        times_share(step.speed)
    );
    let face = format!("{}F", to_si(Dim::Length, system));
    let degrees = system.pick("1.8 * ", "");
    format!(
        "tempAir + {degrees}{power} * friction * HV * {transfer}{meshes}{running} / ({face} * {teeth} * ({velocity} * m)^0.75)"
    )
}

fn temperatures(b: &mut Builder, meshing: &Meshing, m: Member, heat: &Heat) {
    let load = &meshing.drive.load;
    let transfer = meshing.transfer();
    let of_other_mesh = meshing.rise_from_other_mesh(m);
    let places = [
        (
            ResultId::RootTemperature,
            heat.root_celsius,
            transfer.root,
            of_other_mesh.map(|rise| rise.root),
            "It sets the root's strength.",
        ),
        (
            ResultId::FlankTemperature,
            heat.flank_celsius,
            transfer.flank,
            of_other_mesh.map(|rise| rise.flank),
            "It errs hot, and is held to the plastic's limit.",
        ),
    ];
    for (id, celsius, transfer, of_other_mesh, advice) in places {
        let mut formula = "tempAir".to_owned();
        let mut notes = Vec::new();
        if load.steps().len() > 1 {
            notes.push("In the cycle's hottest step, taken to last until the teeth are warm.");
        }
        if !load.duty.is_static() {
            formula = warmed(b, meshing, m, transfer);
            if let Some(kelvin) = of_other_mesh {
                formula += &format!(" + {}", constant(b.system.pick(1.8, 1.0) * kelvin));
                notes.push("The last figure is what the planet's other mesh adds. To add them is our estimate.");
            } else if meshing.drive.pair.seat.is_some() {
                notes.push(EVERY_PLANET);
            }
        }
        let row = b
            .computed(id, fahrenheit(celsius))
            .formula(formula)
            .note(notes.join(" "))
            .advice(advice);
        if id == ResultId::FlankTemperature {
            row.follows(Field::Lubricant);
        }
    }
    let theta = celsius("tempRoot#", b.system);
    b.computed(ResultId::WarmShare, heat.warm_share())
        .formula(format!("min(1, max(0.2, 1 - 0.008 * ({theta} - 23)))"))
        .our_estimate()
        .note("An estimate of what is left of the strength and the stiffness at 23 °C.")
        .folded();
}

fn limit(b: &mut Builder, heat: &Heat) {
    b.computed(ResultId::TemperatureLimit, fahrenheit(heat.limit_celsius))
        .note("From the catalog.")
        .source("");
    let Some(safety) = heat.safety() else { return };
    let row = b
        .computed(ResultId::HeatSafety, safety)
        .source("")
        .follows(Field::Temperature)
        .advice("The rise that the flank may have, over the rise that it has. It must reach 1.");
    if safety == 0.0 {
        row.note("The air or oil alone is as hot as the plastic stands, or hotter.");
    } else {
        row.formula("(tempLimit# - tempAir) / (tempFlank# - tempAir)");
    }
}
