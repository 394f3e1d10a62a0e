//! A planetary stage in words. Each of its meshes has a pair's worksheet, and this folder says what is of the set as a whole.

mod advice;
mod findings;
mod reasons;
mod rows;
mod sheet;
mod tables;
#[cfg(test)]
pub mod tests;

pub use sheet::SetSheet;
