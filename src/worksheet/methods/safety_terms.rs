//! The pinion's safety factor as a product. Every method gives the same terms in the same order, so that they can be compared.

use crate::geometry::Member;
use crate::rating::{Factor, Mode, Rating};

/// Something that multiplies a safety factor.
pub struct Term {
    pub name: &'static str,
    pub multiplier: f64,
    /// Whether the name is this method's alone. A difference goes by such a name, since it needs pointing out.
    pub has_own_name: bool,
}

impl Term {
    pub fn new(name: &'static str, multiplier: f64) -> Self {
        Self {
            name,
            multiplier,
            has_own_name: false,
        }
    }

    pub fn own(name: &'static str, multiplier: f64) -> Self {
        Self {
            name,
            multiplier,
            has_own_name: true,
        }
    }
}

pub fn of_textbook(rating: &Rating, mode: Mode) -> Vec<Term> {
    let member = Member::Pinion;
    let strength = &rating.strength;
    // A factor that a book lacks changes nothing.
    let factor = |factor: Factor| rating.factor(factor, member).unwrap_or(1.0);
    // Contact stress grows with the root of the load.
    let of_load = |factor: f64| factor.powf(if mode == Mode::Bending { -1.0 } else { -0.5 });

    let mut terms = vec![
        Term::new("Ko", of_load(factor(Factor::Ko))),
        Term::new("Kv", of_load(rating.running.dynamic)),
        Term::new("Km", of_load(factor(Factor::Km))),
        Term::new("Ks", of_load(factor(Factor::Ks))),
        Term::new("the teeth's sharing", 1.0),
    ];
    match mode {
        Mode::Bending | Mode::Yield | Mode::PeakBending => {
            let form = rating
                .factor(Factor::J, member)
                .unwrap_or(factor(Factor::Y));
            let life = strength.bending_scale[member] * factor(Factor::Size);
            terms.extend([
                Term::new("J or Y", form),
                Term::new(
                    "rim and idler",
                    1.0 / (factor(Factor::Kb) * factor(Factor::Ki)),
                ),
                Term::new("the allowable", strength.sat[member]),
                Term::new("life and reliability", life),
            ]);
        }
        // Every book rates these alike.
        Mode::Heat | Mode::Wear => {}
        Mode::Contact | Mode::PeakContact => {
            let life = strength.contact_scale.map_or(1.0, |scale| scale[member]);
            terms.extend([
                Term::new("I", factor(Factor::I).sqrt()),
                Term::new(
                    "Cp and Cf",
                    of_load(factor(Factor::Cf)) / factor(Factor::Cp),
                ),
                Term::new("the allowable", factor(Factor::Sac)),
                Term::new("life and reliability", life),
            ]);
        }
    }
    terms
}
