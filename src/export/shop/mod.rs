//! The shop sheet: on one page, what a gear cutter needs.

mod data;
mod sheet;
mod view;

pub use sheet::shop_sheet;
