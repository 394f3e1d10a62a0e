//! The terms of the pinion's safety factor, in the order of the textbooks'.

use crate::geometry::Member;
use crate::rating::{Factor, Mode, Rating};
use crate::worksheet::methods::safety_terms::Term;

pub fn of(rating: &Rating, mode: Mode) -> Vec<Term> {
    let member = Member::Pinion;
    let strength = &rating.strength;
    let mesh = &rating.shape.mesh;
    let factor = |factor: Factor| rating.factor(factor, member).unwrap_or(1.0);
    // It takes the load at the reference circle.
    let at_reference = mesh.operating_radius(member) / mesh.teeth[member].radius;
    if mode == Mode::Bending {
        let form =
            factor(Factor::Yf) * factor(Factor::Ys) * factor(Factor::Ybeta) * factor(Factor::Ydt);
        return vec![
            Term::own("KA", factor(Factor::Ko).recip()),
            Term::own("Kv", factor(Factor::Kv).recip()),
            Term::own("KFβ", factor(Factor::Kfb).recip()),
            Term::own("Ks", 1.0),
            Term::own("KFα", factor(Factor::Kfa).recip()),
            Term::own(
                "the tooth's form",
                mesh.basic_rack.helix.cos / (form * at_reference),
            ),
            Term::own("rim and idler", factor(Factor::Kb).recip()),
            Term::own(
                "the allowable",
                strength.sat[member] * strength.sat_multiple,
            ),
            Term::own(
                "life and surface",
                strength.bending_scale[member] / strength.sat_multiple,
            ),
        ];
    }
    let of_load = |which: Factor| factor(which).sqrt().recip();
    let curves =
        factor(Factor::Zh) * factor(Factor::Zeps) * factor(Factor::Zbeta) * factor(Factor::Zb);
    vec![
        Term::own("KA", of_load(Factor::Ko)),
        Term::own("Kv", of_load(Factor::Kv)),
        Term::own("KHβ", of_load(Factor::Khb)),
        Term::own("Ks", 1.0),
        Term::own("KHα", of_load(Factor::Kha)),
        Term::own(
            "the flanks' form",
            1.0 / (curves * at_reference * (1.0 + mesh.ratio().recip()).sqrt()),
        ),
        Term::own("ZE", factor(Factor::Ze).recip()),
        Term::own("the allowable", factor(Factor::Sac)),
        Term::own(
            "life and oil",
            strength.contact_scale.map_or(1.0, |scale| scale[member]),
        ),
    ]
}
