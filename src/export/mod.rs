//! What leaves the program: text, JSON, reports, drawings and solids. Each function returns the bytes; none touches a disk.

pub mod brief;
mod csv;
mod date;
pub mod drawing;
pub mod grid;
mod html;
pub mod json;
mod markdown;
mod mathml;
mod naming;
pub mod report;
mod report_content;
mod report_data;
mod report_set;
pub mod shapes;
pub mod shop;
pub mod solid;
mod svg;
pub mod table;
#[cfg(test)]
mod tests;
pub mod text;
