//! The two columns of safety factors that tables of designs have.
//!
//! A metal's are for the root and the flank. A plastic has four limits, which would not fit, so its columns give the
//! nearest of them, and name it.

use super::Column;
use crate::design::Design;
use crate::geometry::Member;
use crate::rating::{Drive, Mode, RatedBy, Safety};
use crate::units::{compact, text};
use crate::worksheet::nearest::{nearest_factor, nearest_with_stall};
use crate::worksheet::{factor_text, mode_name};

/// A safety factor in words.
pub struct Limit {
    pub name: String,
    pub figure: String,
}

impl Limit {
    /// The one that is nearest to what it needs.
    pub fn nearest(drive: &Drive, safety: &Safety) -> Self {
        let is_plastic = RatedBy::Vdi.rates_any(drive);
        let nearest = nearest_factor(drive, safety);
        let name = match nearest.mode {
            Mode::Bending if is_plastic => "root",
            Mode::Yield if is_plastic && drive.load.duty.peak.is_none() => "static",
            Mode::Yield if is_plastic => "stall",
            mode => mode_name(mode),
        };
        // A column has one scale, so a root that needs more than a flank is shown over its margin.
        let margin = safety.margin(nearest.mode);
        let name = if margin > 1.0 {
            format!("{name}/{}", compact(margin, 3))
        } else {
            name.into()
        };
        Self {
            name,
            figure: factor_text(nearest.factor / margin, nearest.needed / margin),
        }
    }

    /// "wear 0.42".
    pub fn named(&self) -> String {
        format!("{} {}", self.name, self.figure)
    }
}

pub fn safety_columns(design: &Design) -> [Column; 2] {
    if design.has_warm_plastic() {
        return [Column::numbers("Safety"), Column::words("Least in")];
    }
    if design.is_static() {
        return ["Root", "Denting"].map(Column::numbers);
    }
    Mode::FATIGUE.map(|mode| Column::numbers(&text::capitalized(mode_name(mode))))
}

/// For the columns of this design, which need not be of the drive's materials.
pub fn safety_cells(design: &Design, drive: &Drive, safety: &Safety) -> [String; 2] {
    let [root, flank] = safety.modes();
    // Among metals, a plastic's root alone would flatter it.
    let is_flattered = RatedBy::Vdi.rates_any(drive) && nearest_with_stall(safety).mode != root;
    if design.has_warm_plastic() || is_flattered {
        let nearest = Limit::nearest(drive, safety);
        return [nearest.figure, nearest.name];
    }
    [root, flank].map(|mode| lower_of_both(safety, mode))
}

fn lower_of_both(safety: &Safety, mode: Mode) -> String {
    match Member::BOTH.map(|member| safety.get(mode, member)) {
        [Some(pinion), Some(gear)] => factor_text(pinion.min(gear), safety.needed(mode)),
        _ => "-".into(),
    }
}
