//! Holds the imports to the order that `docs/architecture.md` gives.

use std::path::{Path, PathBuf};

fn sources(directory: &Path) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(directory).into_iter().flatten().flatten().map(|entry| entry.path());
    let is_product = |path: &PathBuf| path.file_stem().is_some_and(|stem| stem != "tests");
    paths.filter(is_product).flat_map(|path| if path.is_dir() { sources(&path) } else { vec![path] }).collect()
}

#[test]
fn a_module_imports_only_from_those_above_it() {
    let manual = include_str!("../../docs/architecture.md");
    let table = manual.lines().take_while(|line| !line.starts_with("## "));
    let modules: Vec<&str> = table.filter_map(|line| line.strip_prefix("| `")?.split('`').next()).collect();
    assert_eq!(modules.len(), include_str!("../../src/main.rs").matches("\nmod ").count());
    for (rank, module) in modules.iter().enumerate() {
        for path in sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(module)) {
            let text = std::fs::read_to_string(&path).unwrap();
            let imported = modules[rank + 1..].iter().find(|lower| text.contains(&format!("crate::{lower}")));
            assert_eq!(imported, None, "in {}", path.display());
        }
    }
}
