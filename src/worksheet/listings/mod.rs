//! Tables to read and to choose from. The wizard shows them as pickers, and the commands print them.

mod arrangements;
mod ashby;
mod cells;
mod classes;
mod compare;
pub mod cycle;
mod designs;
mod effects;
mod fits;
mod identified;
#[cfg(test)]
mod limit_tests;
mod limits;
pub(super) mod listing;
mod lubricants;
mod material_words;
mod materials;
mod pair_remedies;
mod pickers;
mod readings;
mod remedies;
mod service;
mod set_designs;
mod set_materials;
mod set_remedies;
#[cfg(test)]
mod set_tests;
mod sets;
mod shafts;
mod side_by_side;
mod spread;
mod stage_cells;
mod stage_remedies;
mod train_remedies;
mod trains;

pub use ashby::{ashby, leaders};
pub use compare::{Comparison, compare, joined};
pub use designs::{practical, searched};
pub use effects::{RESIZED_MARK, outlook_of_stages};
pub use fits::fits;
pub use identified::identified;
pub use listing::{Column, ListRow, Listing, OVERRIDE_MARK};
pub use material_words::nearest_en;
pub use materials::{Extent, materials};
pub use pickers::{has_picker, is_slow_picker, picker};
pub use readings::{Readings, units_of_measurement};
pub use remedies::{called_for_remedies, improvements};
pub use service::overload_matrix;
pub use set_designs::searched_sets;
pub use set_materials::set_materials;
pub use sets::{fitting_sets, sets};
pub use shafts::shaft_changes;
pub use side_by_side::{MOST_SIDE_BY_SIDE, side_by_side};
pub use trains::{searched_trains, with_train_in_hand};
