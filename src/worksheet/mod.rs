//! A design in words: rows with their working, checks with their messages, and listings to choose from.
//! The summary, the working pane, `rate` and the report all read from here.

mod absence;
mod advice;
mod answer;
mod assumed;
mod basis_change;
mod coverage;
mod drawing_note;
mod findings;
pub mod formula;
mod glance;
mod guidance;
pub mod keywords;
pub mod listings;
mod methods;
mod movement;
mod naming;
mod nearest;
mod outcome;
mod phrases;
pub mod planetary;
mod reasons;
mod row;
mod rows;
mod sheet;
mod stage_sheet;
mod steps;
pub mod train;
mod verdict;

pub use absence::Absence;
pub use advice::Advised;
pub use answer::Answer;
pub use assumed::Assumed;
pub use basis_change::changed_basis;
pub use coverage::Unrated;
pub use findings::Finding;
pub use glance::{Glance, Margin};
pub use movement::moves;
pub use naming::{job_name, title};
pub use outcome::Lifetime;
pub use phrases::{
    counts_text, duty_line, estimated_shock, extent_title, factor_text, kind_name, material_name,
    member_title, mode_name, overall_text, set_kind_name, teeth_text,
};
pub use planetary::SetSheet;
pub use row::{Origin, Rank, Row};
pub use sheet::Worksheet;
pub use stage_sheet::{SheetKind, StageSheet};
pub use steps::DesignStep;
pub use train::TrainSheet;
pub use verdict::Verdict;
