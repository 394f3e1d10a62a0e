//! What leaves the program: text, JSON, reports and drawings. Each function returns the bytes; none touches a disk.

mod csv;
pub mod drawing;
pub mod json;
mod markdown;
pub mod report;
mod svg;
pub mod table;
#[cfg(test)]
mod tests;
pub mod text;

use std::path::Path;

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

fn extension(path: &Path) -> String {
    path.extension().map(|extension| extension.to_string_lossy().to_lowercase()).unwrap_or_default()
}
