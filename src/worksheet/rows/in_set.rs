//! What a pair's rows say differently in a mesh of a planetary set, which has no pinion, no gear and no input shaft.

use crate::geometry::Member;
use crate::geometry::planetary::{Seat, SetMember};
use crate::rating::{Factor, ResultId};
use crate::worksheet::{Origin, Row};

const ON_SHAFTS: &str =
    "It is for gears on shafts, and knows nothing of pins that bend or a sun that floats.";
pub const ONE_LOCATED: &str = "Locate only one of the sun, the planets and the ring along the axis, so that both helices share the load.";
const HARDENING: &str =
    "The smaller member work-hardens a softer mate, which then resists pitting better.";

pub fn reword(rows: &mut Vec<Row>, seat: Seat) {
    // The set has the mass of all its gears.
    rows.retain(|row| row.id != ResultId::Mass);
    for row in rows {
        if let ResultId::Factor(factor) = row.id {
            reword_factor(row, factor, seat);
        } else {
            reword_duty(row, seat);
            reword_teeth(row, seat);
        }
    }
}

/// The name for whichever of the sun and the planet is the smaller member.
fn of_smaller(seat: Seat, of_sun: &'static str, of_planet: &'static str) -> &'static str {
    if seat.in_set(Member::Pinion) == SetMember::Sun {
        of_sun
    } else {
        of_planet
    }
}

fn reword_duty(row: &mut Row, seat: Seat) {
    let is_planets = row.member == Some(seat.planet);
    match row.id {
        ResultId::Power => row.named("Power through one mesh"),
        ResultId::InputSpeed => row.named(of_smaller(
            seat,
            "Sun's speed on carrier",
            "Planet's speed on pin",
        )),
        ResultId::InputTorque => row.named(of_smaller(
            seat,
            "Mesh's torque on sun",
            "Mesh's torque on planet",
        )),
        ResultId::PeakInputTorque => row.named(of_smaller(
            seat,
            "Mesh's peak on sun",
            "Mesh's peak on planet",
        )),
        ResultId::Ratio => row
            .named("Ratio of the mesh")
            .advice("The larger member's teeth over the smaller's. It is not the set's ratio."),
        ResultId::Speed => row
            .named("Relative speed")
            .advice("As seen from the carrier."),
        ResultId::Torque if is_planets => {
            row.note("A planet's two meshes cancel, so its pin carries none.")
        }
        ResultId::Torque => row.named("Torque of one mesh"),
        ResultId::RadialForce => row.advice("The planet's two meshes nearly cancel each other's."),
        ResultId::NormalForce => {
            row.advice("The whole force on a tooth. The set has the load on the planet's bearing.")
        }
        // Which member drives is no part of a mesh's duty.
        ResultId::Thrust if row.value > 0.0 => row
            .note("Of one mesh. The set has the thrust on the sun, and its direction.")
            .advice("It tilts the planet."),
        ResultId::Thrust | ResultId::HelixWidth => row.advice(ONE_LOCATED),
        ResultId::MeshesPerTurn => {
            row.origin = Origin::Computed;
            row.field = None;
            row.note(if is_planets {
                "Each flank meets one mate."
            } else {
                "It meets every planet."
            })
        }
        ResultId::PowerCapacity | ResultId::LoadCapacity => row
            .named("Capacity of one mesh")
            .advice("Of one planet, as seen from the carrier. It is not the set's."),
        ResultId::Life => row.named("Life of this mesh"),
        _ => row,
    };
}

fn reword_teeth(row: &mut Row, seat: Seat) {
    match row.id {
        ResultId::ContactStress => row.advice("On the flank, where a tooth pits. Larger gears lower it most."),
        ResultId::RingFillet => row.advice("A radius, square to the teeth. A smaller one weakens the root, and a larger one may meet the planets' tips."),
        ResultId::Roughness => row.named(of_smaller(seat, "Sun roughness", "Planet roughness")),
        ResultId::ShaftMisalignment => row
            .named(of_smaller(seat, "Sun's twist, µm", "Planet's twist, µm"))
            .note("Assumed: the smaller member lies on a shaft, midway between its bearings."),
        ResultId::StaticWorkHardening => row.note("For a few loadings. It is over 1 only for soft steel under a smaller mate that is hardened."),
        _ => row,
    };
}

fn reword_factor(row: &mut Row, factor: Factor, seat: Seat) {
    let is_planets = row.member == Some(seat.planet);
    match factor {
        Factor::Km => {
            let note = format!("{} {ON_SHAFTS}", row.note);
            row.note(note.trim_start().to_owned())
        }
        Factor::Khb => row.note(ON_SHAFTS),
        Factor::Cpf => row
            .named(of_smaller(seat, "Sun's proportion", "Planet's proportion"))
            .advice("A wide, slender gear twists and bends, which loads one end of the teeth."),
        Factor::Kv => row.advice("Errors in the teeth make them strike at speed. A better quality or a lower speed eases that."),
        Factor::Cpm => row.named("Offset factor"),
        Factor::I => row.advice("Flatter flanks spread the contact. More teeth on the smaller member, or 25°, raise it."),
        Factor::Ki if is_planets => row.named("Reversed bending").note("1.42, once: a planet's teeth bend both ways, whether or not the load reverses."),
        Factor::Ki => row.named("Reversed bending").note("1.42 for a load both ways, else 1."),
        Factor::Yrev if is_planets => row.note("0.70, once: a planet's teeth bend both ways, whether or not the load reverses."),
        Factor::Yrev => row.note("0.70 for a load both ways, else 1."),
        Factor::Ch | Factor::Zw if row.formula.is_empty() => row.note("1 except for through-hardened steel under a smaller mate that is much harder.").advice(HARDENING),
        Factor::Ch | Factor::Zw => row.advice(HARDENING),
        Factor::Zb => row.advice("The flank is most stressed where one pair of teeth takes the load alone. The standard calls the larger member's ZD."),
        _ => row,
    };
}
