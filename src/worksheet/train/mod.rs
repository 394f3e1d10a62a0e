//! A train in words: its totals, its checks, and tables of its stages and its shafts.

mod advice;
mod findings;
mod reservations;
mod sheet;
mod tables;
mod totals;

pub use sheet::TrainSheet;
