//! The charts that a design has.

use super::Chart;
use super::methods::charts;
use super::plotter::Plotter;
use super::teeth;
use crate::design::{Field, Topic};
use crate::rating::{Factor, Metal, ResultId};
use crate::units::words;
use crate::worksheet::{DesignStep, Worksheet};

words! {
    Kind {
        Pitch = "pitch",
        Pair = "pair",
        Contact = "contact",
        Dynamic = "Kv",
        Bending = "J",
        Pitting = "I",
        Alignment = "Cma",
        FaceLoad = "KHb",
        BendingLife = "YN",
        PittingLife = "ZN",
        BendingAllowable = "sat",
        ContactAllowable = "sac",
        CaseDepth = "case",
    }
}

/// The chart that goes with a page, or with the row in focus on it.
pub fn for_topic(topic: Topic, in_focus: Option<ResultId>) -> Kind {
    in_focus.and_then(of_result).unwrap_or(of_page(topic))
}

/// The chart that one of the forty steps is read from, if there is one.
pub fn for_step(step: DesignStep, in_focus: Option<ResultId>) -> Option<Kind> {
    let is_step_of = |id| DesignStep::of_result(id) == Some(step);
    if step.fields().contains(&Field::Pitch) {
        return Some(Kind::Pitch);
    }
    if is_step_of(ResultId::RequiredHardness) || is_step_of(ResultId::Hardness) {
        return in_focus
            .and_then(of_result)
            .or(Some(Kind::ContactAllowable));
    }
    step.results().iter().copied().find_map(of_result)
}

fn of_result(id: ResultId) -> Option<Kind> {
    let ResultId::Factor(factor) = id else {
        return None;
    };
    Some(match factor {
        Factor::Kv => Kind::Dynamic,
        Factor::J => Kind::Bending,
        Factor::I => Kind::Pitting,
        Factor::Cma => Kind::Alignment,
        Factor::Khb => Kind::FaceLoad,
        Factor::Yn => Kind::BendingLife,
        Factor::Zn => Kind::PittingLife,
        Factor::Sat => Kind::BendingAllowable,
        Factor::Sac => Kind::ContactAllowable,
        _ => return None,
    })
}

fn of_page(topic: Topic) -> Kind {
    match topic {
        Topic::Duty | Topic::Teeth | Topic::Size => Kind::Pitch,
        Topic::Quality => Kind::Dynamic,
        Topic::Mounting => Kind::Alignment,
        Topic::Life => Kind::PittingLife,
        Topic::Train | Topic::Review => Kind::Contact,
        Topic::Stress | Topic::Material => Kind::ContactAllowable,
        Topic::CaseDepth => Kind::CaseDepth,
        Topic::Heat => Kind::Contact,
    }
}

impl Kind {
    /// `None` where the method or the design has no such chart.
    pub fn chart(self, sheet: &Worksheet) -> Option<Chart> {
        if !self.applies_to(sheet) {
            return None;
        }
        // Only the pictures of the teeth can be drawn with no load.
        let plotter = Plotter::of(sheet);
        let of_method = charts(sheet.method());
        let chart = match self {
            Self::FaceLoad => plotter?.iso_face_load(),
            Self::Pair => teeth::whole(sheet)?,
            Self::Contact => teeth::close_up(sheet)?,
            Self::Pitch => plotter?.pitch(),
            Self::Dynamic => (of_method.dynamic)(&plotter?),
            Self::Bending => plotter?.bending(),
            Self::Pitting => plotter?.pitting(),
            Self::Alignment => plotter?.alignment(),
            Self::BendingLife => (of_method.bending_life)(&plotter?),
            Self::PittingLife => (of_method.pitting_life)(&plotter?),
            Self::BendingAllowable => {
                plotter?.allowable(ResultId::Factor(Factor::Sat), "bending", Metal::sat)
            }
            Self::ContactAllowable => {
                plotter?.allowable(ResultId::Factor(Factor::Sac), "contact", |metal| {
                    metal.sac().unwrap_or(0.0)
                })
            }
            Self::CaseDepth => plotter?.case_depth()?,
        };
        Some(chart)
    }

    /// A factor's chart applies where the worksheet shows that factor.
    fn applies_to(self, sheet: &Worksheet) -> bool {
        let uses = |factor: Factor| {
            sheet
                .rows
                .iter()
                .any(|row| row.id == ResultId::Factor(factor))
        };
        match self {
            Self::Pair | Self::Contact | Self::CaseDepth => true,
            Self::Pitch => !sheet.design.is_static(),
            // The Lewis method has a Kv and a sat too, but not the ones that are charted. It has no J and no sac.
            Self::Dynamic => uses(charts(sheet.method()).form_factor) && uses(Factor::Kv),
            Self::FaceLoad => uses(Factor::Khb),
            Self::BendingAllowable | Self::ContactAllowable => {
                uses(Factor::Sac) && uses(Factor::Cp)
            }
            Self::Bending => uses(Factor::J),
            Self::Pitting => uses(Factor::I),
            Self::Alignment => uses(Factor::Cma),
            Self::BendingLife => uses(Factor::Yn),
            Self::PittingLife => uses(Factor::Zn),
        }
    }
}
