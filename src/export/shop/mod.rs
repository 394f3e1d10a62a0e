//! The shop sheet: on one page, what a gear cutter needs.

mod basis;
mod data;
mod part;
mod planetary;
mod rack;
mod remarks;
mod sheet;
mod standards;
#[cfg(test)]
mod tests;
mod type_size;
mod view;
mod warnings;

pub use sheet::shop_sheet;
