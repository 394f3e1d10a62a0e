//! The charts that methods draw in different ways.

use super::Chart;
use super::plotter::Plotter;
use crate::rating::factors::life::LifeCurve;
use crate::rating::methods::iso::life::LifeFactor;
use crate::rating::{Factor, Method, ResultId};

pub struct MethodCharts {
    pub dynamic: fn(&Plotter) -> Chart,
    pub bending_life: fn(&Plotter) -> Chart,
    pub pitting_life: fn(&Plotter) -> Chart,
    /// The factor for the root's form that goes with the charted Kv.
    pub form_factor: Factor,
}

const OF_TEXTBOOKS: MethodCharts = MethodCharts {
    dynamic: |plotter| plotter.dynamic(),
    bending_life: |plotter| {
        plotter.life(ResultId::Factor(Factor::Yn), "Bending", LifeCurve::bending)
    },
    pitting_life: |plotter| {
        plotter.life(ResultId::Factor(Factor::Zn), "Pitting", LifeCurve::pitting)
    },
    form_factor: Factor::J,
};

const OF_ISO: MethodCharts = MethodCharts {
    dynamic: |plotter| plotter.iso_dynamic(),
    bending_life: |plotter| plotter.iso_life(Factor::Yn, "Bending", LifeFactor::of_root),
    pitting_life: |plotter| plotter.iso_life(Factor::Zn, "Pitting", LifeFactor::of_flank),
    form_factor: Factor::Yf,
};

pub fn charts(method: Method) -> &'static MethodCharts {
    match method {
        Method::Iso => &OF_ISO,
        _ => &OF_TEXTBOOKS,
    }
}
