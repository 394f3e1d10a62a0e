//! Turns the tables of `data/` into JSON for the program to embed, since reading them as YAML slows every command.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=data");
    for entry in fs::read_dir("data")? {
        let path = entry?.path();
        let Some(name) = path
            .file_name()
            .filter(|_| path.extension().is_some_and(|kind| kind == "yaml"))
        else {
            continue;
        };
        let table: serde_json::Value = serde_yaml::from_str(&fs::read_to_string(&path)?)
            .map_err(|error| format!("{}: {error}", path.display()))?;
        fs::write(
            Path::new(&env::var("OUT_DIR")?)
                .join(name)
                .with_extension("json"),
            table.to_string(),
        )?;
    }
    Ok(())
}
