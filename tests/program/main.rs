//! Tests of the built program, through its command line and through a pty.

mod commands;
mod drawing;
mod iso;
mod layers;
mod library;
mod planetary;
mod plastic_verdicts;
mod plastics;
#[cfg(unix)]
mod pty;
mod published;
mod reading;
#[cfg(unix)]
mod terminal;

use serde_json::Value;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

const PROGRAM: &str = env!("CARGO_BIN_EXE_gearwright");
const DUTY: &str =
    "duty: {power: 3 hp, input_speed: 1750, output_speed: 460..465, driven: heavy}\n";

/// A directory that is both the program's config directory and its current one.
struct Sandbox(tempfile::TempDir);

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Run {
    #[track_caller]
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).expect(&self.err)
    }
}

impl Sandbox {
    fn new() -> Self {
        Self(tempfile::tempdir().expect("a temporary directory"))
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    fn write(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path("sessions"))
            .and_then(|()| std::fs::write(self.path(name), text))
            .expect(name);
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(PROGRAM);
        command
            .args(arguments.split_whitespace())
            .current_dir(self.0.path());
        command
            .env("GEARWRIGHT_HOME", self.0.path())
            .env("TMPDIR", self.0.path())
            .env("LC_ALL", "C.UTF-8");
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    fn run(&self, arguments: &str, input: &str) -> Run {
        let mut child = self.command(arguments).spawn().expect("the program starts");
        // It may stop reading early, as it does past the size limit.
        drop(
            child
                .stdin
                .take()
                .map(|mut stdin| stdin.write_all(input.as_bytes())),
        );
        let output = child.wait_with_output().expect("the program ends");
        let [out, err] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Run {
            status: output.status.code().unwrap_or(-1),
            out,
            err,
        }
    }
}

/// `2:C` is a key of a train's second stage, and `sun:Wt` one of a planetary set's mesh.
#[track_caller]
fn value(result: &Value, key: &str) -> f64 {
    match key.split_once(':') {
        Some((mesh @ ("sun" | "ring"), key)) => value(&result["meshes"][mesh], key),
        Some((stage, key)) => value(
            &result["stages"][stage.parse::<usize>().expect(stage) - 1],
            key,
        ),
        None => result["values"][key]["value"].as_f64().expect(key),
    }
}
