//! Reading a duty cycle from a pasted table. It takes what is certain, lists what it does not use, and asks about the rest.
//!
//! Text becomes a `grid` of cells, and the grid a `layout` of headings and steps. Each `column` is given a `meaning` by
//! its `heading` and cells, and then `casting` settles which are the load, the speed and the time.

mod casting;
mod column;
mod figure;
mod grid;
mod heading;
mod layout;
mod marks;
mod meaning;
mod measure;
mod pasted;
mod reading;
mod recognition;
mod spaced;
mod steps;
#[cfg(test)]
mod tests;
mod totals;
mod written;

pub use column::Column;
pub use meaning::Slot;
pub use pasted::PastedTable;
pub use reading::{read, setting};
pub use recognition::{is_column, is_table};
pub use written::cycle_in_one_value;
