//! What is measured on the built program as a whole process.

use crate::{Outcome, quantile, seconds};
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

const PROGRAM: &str = env!("CARGO_BIN_EXE_gearwright");

pub const DUTIES: [(&str, &str); 4] = [
    (
        "3 hp, 1750 to 460..465 rpm",
        "duty: {power: 3, input_speed: 1750, output_speed: 460..465}",
    ),
    (
        "15 kW, 1450 to 480 rpm",
        "units: si\nduty: {power: 15, input_speed: 1450, output_speed: 480}",
    ),
    (
        "200 kW, 3000 to 300 rpm",
        "units: si\nduty: {power: 200, input_speed: 3000, output_speed: 300}",
    ),
    (
        "the same, helical",
        "units: si\nduty: {power: 200, input_speed: 3000, output_speed: 300}\ngeometry: {helix_angle: 15}",
    ),
];

/// Searches of a planetary set: a name, and the design.
pub const SETS: [(&str, &str); 3] = [
    (
        "search, planetary",
        "units: si\nplanetary: true\nduty: {power: 15, input_speed: 1450, output_speed: 290}",
    ),
    (
        "search, planetary by ISO",
        "units: si\nmethod: iso\nplanetary: true\nduty: {power: 15, input_speed: 1450, output_speed: 290}",
    ),
    (
        "search, two planetary stages",
        "units: si\nplanetary: true\nduty: {power: 15, input_speed: 1450, output_speed: 50}",
    ),
];

/// The slowest inputs that we know: a name, the command, and the design.
pub const WORST: [(&str, &str, &str); 9] = [
    (
        "search by ISO",
        "search",
        "method: iso\nduty: {power: 15, input_speed: 1450, output_speed: 480}",
    ),
    (
        "search by ISO, three stages",
        "search",
        "method: iso\nduty: {power: 15, input_speed: 1450, output_speed: 12}\nstages: 3",
    ),
    (
        "search, two stages",
        "search",
        "duty: {power: 20, input_speed: 1750, output_speed: 85}\nstages: 2",
    ),
    (
        "search, two stages in SI, in line",
        "search",
        "units: si\nduty: {power: 15, input_speed: 1450, output_speed: 50}\ngeometry: {in_line: true}\nstages: 2",
    ),
    (
        "search, three stages",
        "search",
        "units: si\nduty: {power: 15, input_speed: 1450, output_speed: 12}\nstages: 3",
    ),
    (
        "search, three helical stages",
        "search",
        "duty: {power: 20, input_speed: 1750, output_speed: 20}\ngeometry: {helix_angle: 15}\nstages: 3",
    ),
    (
        "search, any ratio to 58",
        "search",
        "units: si\nduty: {power: 15, input_speed: 1750, output_speed: 30..1750}",
    ),
    (
        "search, the same and hopeless",
        "search",
        "units: si\nduty: {power: 15, input_speed: 1750, output_speed: 30..1750}
geometry: {max_center_distance: 20, max_outside_diameter: 30}",
    ),
    (
        "fit, the same on 400 mm centres",
        "fit",
        "units: si\nduty: {power: 15, input_speed: 1750, output_speed: 30..1750}\ngeometry: {center_distance: 400}",
    ),
];

/// Three stages under a duty cycle of so many steps, on centres that cannot be met. The count must divide 100.
pub fn hopeless_train(steps: usize) -> String {
    let mut design = String::from(
        "units: si\nstages: 3\ngeometry: {max_center_distance: 60}
duty:\n  power: 15\n  input_speed: 1450\n  output_speed: 12\n  cycle:\n",
    );
    for step in 0..steps {
        let torque = 150 - 100 * step / steps;
        let speed = 700 + 750 * step / steps;
        let time = 100 / steps;
        design += &format!("    - {{torque: {torque} %, input_speed: {speed}, time: {time} %}}\n");
    }
    design
}

/// The peak memory in MB and the bytes printed. The peak is sampled while the program runs.
pub fn footprint(command: &str, design: &str) -> Outcome<(f64, usize)> {
    let mut child = Command::new(PROGRAM);
    let mut child = child
        .args([command, "-", "--format", "json"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    child
        .stdin
        .take()
        .ok_or("no input")?
        .write_all(design.as_bytes())?;
    let (mut output, mut printed, mut peak) = (child.stdout.take().ok_or("no output")?, 0, 0.0);
    let sample = || peak_memory(child.id());
    let (stop, stopped) = mpsc::channel::<()>();
    std::thread::scope(|scope| -> Outcome<()> {
        let peak = &mut peak;
        scope.spawn(move || {
            while stopped.recv_timeout(Duration::from_micros(200))
                == Err(mpsc::RecvTimeoutError::Timeout)
            {
                *peak = sample().unwrap_or(*peak);
            }
        });
        printed = std::io::copy(&mut output, &mut std::io::sink())? as usize;
        drop(stop);
        Ok(())
    })?;
    child.wait()?;
    Ok((peak, printed))
}

/// In MB, from Linux's /proc.
fn peak_memory(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let line = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim().trim_end_matches(" kB").parse::<f64>().ok()? * 1024.0 / 1e6)
}

fn median_run(home: &Path, arguments: &[&str], runs: usize) -> Outcome<f64> {
    let mut command = Command::new(PROGRAM);
    command
        .args(arguments)
        .current_dir(home)
        .env("GEARWRIGHT_HOME", home)
        .stdout(Stdio::null());
    // A search that finds nothing exits with 1.
    if !matches!(command.status()?.code(), Some(0 | 1)) {
        return Err(format!("{arguments:?} failed").into());
    }
    Ok(quantile(
        &(0..runs)
            .map(|_| seconds(|| drop(command.status())))
            .collect::<Vec<f64>>(),
        0.5,
    ))
}

/// Median seconds from start to exit, with JSON output.
pub fn process(command: &str, design: &str, runs: usize) -> Outcome<f64> {
    let home = tempfile::tempdir()?;
    std::fs::write(home.path().join("duty.yaml"), design)?;
    median_run(
        home.path(),
        &[command, "duty.yaml", "--format", "json"],
        runs,
    )
}

/// Median seconds to write the solids of a helical pair that has 100 teeth on each gear.
pub fn solids(extension: &str) -> Outcome<f64> {
    const PAIR: &str = "units: si
geometry: {module: 2, pinion_teeth: 100, gear_teeth: 100, helix_angle: 20, face_width: 24}
pinion: {bore: 40, keyway: true}
gear: {bore: 40, keyway: true}";
    let home = tempfile::tempdir()?;
    std::fs::write(home.path().join("pair.yaml"), PAIR)?;
    let output = format!("pair.{extension}");
    median_run(home.path(), &["draw", "pair.yaml", "-o", &output], 1)
}

struct Wizard {
    child: Box<dyn Child + Send + Sync>,
    keys: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    _pty: Box<dyn MasterPty + Send>,
}

impl Wizard {
    /// Returns once the first frame has come.
    fn start(home: &Path) -> Outcome<Self> {
        let pair = native_pty_system().openpty(PtySize {
            rows: 40,
            cols: 140,
            ..PtySize::default()
        })?;
        let mut command = CommandBuilder::new(PROGRAM);
        command.env("GEARWRIGHT_HOME", home);
        command.env("TERM", "xterm");
        let (mut reader, (sender, output)) = (pair.master.try_clone_reader()?, mpsc::channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 1 << 16];
            while let Ok(count @ 1..) = reader.read(&mut bytes) {
                drop(sender.send(bytes[..count].to_vec()));
            }
        });
        let wizard = Self {
            child: pair.slave.spawn_command(command)?,
            keys: pair.master.take_writer()?,
            output,
            _pty: pair.master,
        };
        let mut seen = Vec::new();
        while !String::from_utf8_lossy(&seen).contains("quit") {
            seen.extend(wizard.output.recv()?);
        }
        Ok(wizard)
    }

    fn quit(mut self) -> Outcome<()> {
        self.keys.write_all(b"\x03")?;
        self.child.wait()?;
        Ok(())
    }
}

/// After a search, the materials and a chart. It reads Linux's /proc.
pub fn idle_and_memory() -> Outcome<()> {
    let home = tempfile::tempdir()?;
    let mut wizard = Wizard::start(home.path())?;
    let process = format!("/proc/{}", wizard.child.process_id().unwrap_or(0));
    for keys in [
        "200 kW\r3000\r300\r",
        "\x14",
        "\r",
        ":pinion material\r",
        "\x07",
    ] {
        wizard.keys.write_all(keys.as_bytes())?;
        while wizard
            .output
            .recv_timeout(Duration::from_millis(300))
            .is_ok()
        {}
    }
    let running_nanoseconds = || -> f64 {
        let threads = std::fs::read_dir(format!("{process}/task"))
            .into_iter()
            .flatten()
            .flatten();
        let of = |thread: std::fs::DirEntry| {
            std::fs::read_to_string(thread.path().join("schedstat"))
                .ok()?
                .split(' ')
                .next()?
                .parse::<f64>()
                .ok()
        };
        threads.filter_map(of).sum()
    };
    let before = running_nanoseconds();
    std::thread::sleep(Duration::from_secs(5));
    let sent: usize = wizard.output.try_iter().map(|bytes| bytes.len()).sum();
    println!(
        "idle for 5 s: {sent} B sent, {:.2} ms of processor time",
        (running_nanoseconds() - before) / 1e6
    );
    println!(
        "peak memory: {:.1} MB",
        wizard
            .child
            .process_id()
            .and_then(peak_memory)
            .unwrap_or(f64::NAN)
    );
    wizard.quit()
}

/// Seconds from Ctrl-T on the widest search until Ctrl-C has ended the wizard.
pub fn quit_during_search() -> Outcome<f64> {
    let home = tempfile::tempdir()?;
    let mut wizard = Wizard::start(home.path())?;
    wizard.keys.write_all(b"15 kW\r1750\r30..1750\r")?;
    while wizard
        .output
        .recv_timeout(Duration::from_millis(300))
        .is_ok()
    {}
    let start = Instant::now();
    wizard.keys.write_all(b"\x14")?;
    wizard.quit()?;
    Ok(start.elapsed().as_secs_f64())
}

/// Seconds to the home screen's first frame, and for `list` to read and rate every session.
pub fn home(count: usize) -> Outcome<(f64, f64)> {
    let home = tempfile::tempdir()?;
    std::fs::create_dir(home.path().join("sessions"))?;
    for index in 0..count {
        std::fs::write(
            home.path().join(format!("sessions/{index}.yaml")),
            include_str!("../../tests/fixtures/format-1.yaml"),
        )?;
    }
    let first_frame = |_| {
        let start = Instant::now();
        let wizard = Wizard::start(home.path())?;
        let taken = start.elapsed().as_secs_f64();
        wizard.quit().map(|()| taken)
    };
    let times = (0..9).map(first_frame).collect::<Outcome<Vec<f64>>>()?;
    Ok((
        quantile(&times, 0.5),
        median_run(home.path(), &["list"], 5)?,
    ))
}
