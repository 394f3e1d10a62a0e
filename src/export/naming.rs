//! What names an exported file and the program that wrote it.

use std::path::Path;

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn extension(path: &Path) -> String {
    path.extension()
        .map(|extension| extension.to_string_lossy().to_lowercase())
        .unwrap_or_default()
}
