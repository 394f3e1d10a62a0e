//! The charts that a design has.

use super::Chart;
use super::books::Plotter;
use super::teeth::picture;
use crate::design::Topic;
use crate::rating::factors::life::LifeCurve;
use crate::rating::{Factor, Metal};
use crate::units::{Word, words};
use crate::worksheet::Worksheet;

words! {
    Kind {
        Pitch = "pitch",
        Pair = "pair",
        Contact = "contact",
        Dynamic = "Kv",
        Bending = "J",
        Pitting = "I",
        Alignment = "Cma",
        BendingLife = "YN",
        PittingLife = "ZN",
        BendingAllowable = "sat",
        ContactAllowable = "sac",
        CaseDepth = "case",
    }
}

/// The chart that goes with a page, or with the row in focus on it.
pub fn for_topic(topic: Topic, stem: &str) -> Kind {
    Kind::from_word(stem).unwrap_or(match topic {
        Topic::Duty | Topic::Teeth | Topic::Size => Kind::Pitch,

        Topic::Quality => Kind::Dynamic,
        Topic::Mounting => Kind::Alignment,
        Topic::Life => Kind::PittingLife,
        Topic::Train | Topic::Review => Kind::Contact,
        Topic::Stress | Topic::Material => Kind::ContactAllowable,
        Topic::CaseDepth => Kind::CaseDepth,
    })
}

impl Kind {
    /// `None` where the method or the design has no such chart.
    pub fn chart(self, sheet: &Worksheet) -> Option<Chart> {
        let uses = |factor: Factor| sheet.rows.iter().any(|row| row.stem == factor.word());
        if matches!(self, Self::Pair | Self::Contact) {
            return picture(sheet, self == Self::Contact);
        }
        let plotter = Plotter {
            sheet,
            rated: sheet.rated()?,
        };
        match self {
            Self::Pitch => (!sheet.design.is_static()).then(|| plotter.pitch()),
            Self::Pair | Self::Contact => None,
            Self::Dynamic => (uses(Factor::J) && uses(Factor::Kv)).then(|| plotter.dynamic()),
            Self::Bending => uses(Factor::J).then(|| plotter.bending()),
            Self::Pitting => uses(Factor::I).then(|| plotter.pitting()),
            Self::Alignment => uses(Factor::Cma).then(|| plotter.alignment()),
            Self::BendingLife => {
                uses(Factor::Yn).then(|| plotter.life("YN", "Bending", LifeCurve::bending))
            }
            Self::PittingLife => {
                uses(Factor::Zn).then(|| plotter.life("ZN", "Pitting", LifeCurve::pitting))
            }
            Self::BendingAllowable => {
                uses(Factor::Sac).then(|| plotter.allowable("sat", "bending", Metal::sat))
            }
            Self::ContactAllowable => uses(Factor::Sac)
                .then(|| plotter.allowable("sac", "contact", |metal| metal.sac().unwrap_or(0.0))),
            Self::CaseDepth => plotter.case_depth(),
        }
    }
}
