//! Holds the source to the structure that `docs/architecture.md` describes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// A module's path, as `tui::wizard::state`, with its file's text. Tests are left out.
type Modules = BTreeMap<String, String>;

#[expect(clippy::unwrap_used, reason = "only tests call it")]
fn gather(directory: &Path, prefix: &str, modules: &mut Modules) {
    for path in std::fs::read_dir(directory)
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        match path.file_stem().unwrap().to_str().unwrap() {
            "tests" | "main" | "lib" => {}
            name if path.is_dir() => gather(&path, &format!("{prefix}{name}::"), modules),
            name => {
                let module = format!("{prefix}{name}")
                    .trim_end_matches("::mod")
                    .to_owned();
                modules.insert(module, std::fs::read_to_string(&path).unwrap());
            }
        }
    }
}

fn modules() -> Modules {
    let mut modules = Modules::new();
    gather(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        "",
        &mut modules,
    );
    modules
}

/// The full paths in a module's statements that begin with `opening`. rustfmt leaves them one level of braces.
fn paths(module: &str, text: &str, opening: &str) -> Vec<String> {
    let parent = module.rsplit_once("::").map_or("", |(parent, _)| parent);
    let statements = text
        .split(opening)
        .skip(1)
        .filter_map(|rest| rest.split(';').next());
    let leaves = statements.flat_map(|statement| {
        let (stem, names) = statement.split_once('{').unwrap_or(("", statement));
        names
            .split([',', '}'])
            .map(str::trim)
            .filter(|name| !name.is_empty())
            .map(move |name| format!("{stem}{name}"))
    });
    let absolute = |leaf: String| match leaf.trim_end_matches("::self").split_once("::") {
        Some(("crate", rest)) => rest.to_owned(),
        Some(("super", rest)) => format!("{parent}::{rest}"),
        _ => format!("{module}::{leaf}"),
    };
    leaves.map(absolute).collect()
}

/// The module that defines what a path names, through any re-exports.
fn home(modules: &Modules, path: &str) -> Option<String> {
    if modules.contains_key(path) {
        return Some(path.into());
    }
    let (module, name) = path.rsplit_once("::")?;
    let exports = paths(module, modules.get(module)?, "\npub use ");
    let export = exports
        .iter()
        .find(|export| export.ends_with(&format!("::{name}")));
    export.map_or(Some(module.into()), |export| home(modules, export))
}

fn imports() -> BTreeMap<String, BTreeSet<String>> {
    let modules = modules();
    let of = |(module, text): (&String, &String)| {
        let homes = paths(module, text, "\nuse ")
            .into_iter()
            .filter_map(|path| home(&modules, &path));
        (
            module.clone(),
            homes.filter(|home| home != module).collect(),
        )
    };
    modules.iter().map(of).collect()
}

#[test]
fn a_module_imports_only_from_those_above_it() {
    let manual = include_str!("../../docs/architecture.md");
    let table = manual.lines().take_while(|line| !line.starts_with("## "));
    let layers: Vec<&str> = table
        .filter_map(|line| line.strip_prefix("| `")?.split('`').next())
        .collect();
    assert_eq!(
        layers.len(),
        include_str!("../../src/lib.rs").matches("\nmod ").count()
    );
    for (module, text) in modules() {
        let rank = layers
            .iter()
            .position(|layer| module.split("::").next() == Some(layer))
            .unwrap();
        let imported = layers[rank + 1..]
            .iter()
            .find(|lower| text.contains(&format!("crate::{lower}")));
        assert_eq!(imported, None, "in {module}");
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut left = imports();
    assert!(
        left["tui::app::state"].contains("tui::wizard::state"),
        "the imports were not understood"
    );
    // Files that import nothing that is left, or that nothing left imports, are in no circle.
    let is_free = |left: &BTreeMap<String, BTreeSet<String>>, module: &String| {
        !left[module].iter().any(|other| left.contains_key(other))
            || !left.values().any(|uses| uses.contains(module))
    };
    while let Some(free) = left.keys().find(|module| is_free(&left, module)).cloned() {
        left.remove(&free);
    }
    assert!(left.is_empty(), "{:#?}", left.keys());
}

#[test]
fn only_the_runtime_calls_the_view() {
    let is_state = |module: &str| {
        module.starts_with("tui::")
            && !module.starts_with("tui::view")
            && !module.starts_with("tui::runtime")
    };
    for (module, uses) in imports().iter().filter(|(module, _)| is_state(module)) {
        assert!(
            !uses.iter().any(|other| other.starts_with("tui::view")),
            "{module}"
        );
    }
    assert!(
        modules()
            .iter()
            .all(|(module, text)| !is_state(module) || !text.contains("view::"))
    );
}

/// A string or a comment may cite a book anywhere. Code may name one in a dozen files.
#[test]
fn few_files_name_a_method() {
    let names_one = |text: &String| {
        let code = text.lines().flat_map(|line| {
            line.split("//")
                .next()
                .unwrap_or_default()
                .split('"')
                .step_by(2)
        });
        let is_book = |word: &str| {
            ["mott", "shigley", "norton", "lewis"].contains(&word.to_lowercase().as_str())
        };
        code.flat_map(|code| code.split(|c: char| !c.is_alphabetic()))
            .any(is_book)
    };
    let naming: Vec<String> = modules()
        .into_iter()
        .filter(|(_, text)| names_one(text))
        .map(|(name, _)| name)
        .collect();
    assert!((10..=12).contains(&naming.len()), "{naming:?}");
}
