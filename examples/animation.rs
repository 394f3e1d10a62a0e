//! Makes the README's animation: types into the real wizard on a pty, and prints its screens as one SVG.
//!
//! `cargo run --example animation -- target/release/gearwright > docs/wizard.svg`

use portable_pty::{CommandBuilder, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::sync::mpsc;
use std::time::Duration;
use vt100::{Cell, Color, Screen};

type Outcome<T> = Result<T, Box<dyn std::error::Error>>;

const COLUMNS: u16 = 80;
const ROWS: u16 = 24;
/// A cell's width and height, in pixels.
const CELL: (u16, u16) = (10, 20);
const INK: &str = "#ddd";
const PAPER: &str = "#1b1b1b";

/// What is typed, and for how many seconds the screen is held after it. Each word is a frame.
const SCRIPT: [(&str, f64); 7] = [
    ("", 1.0),
    ("7.5 kW from 1440 to 360 rpm for a heavy-duty conveyor", 2.5),
    ("\r", 3.0),
    ("\x14", 3.0),
    ("=", 3.5),
    ("\r", 2.0),
    ("\x16", 5.0),
];
const SECONDS_A_WORD: f64 = 0.3;

/// Each screen, and its seconds.
fn record(program: &str) -> Outcome<Vec<(Screen, f64)>> {
    let home = tempfile::tempdir()?;
    let pty = native_pty_system().openpty(PtySize {
        rows: ROWS,
        cols: COLUMNS,
        ..PtySize::default()
    })?;
    let mut command = CommandBuilder::new(std::fs::canonicalize(program)?);
    command.env_clear();
    command.env("GEARWRIGHT_HOME", home.path());
    command.env("LANG", "C.UTF-8");
    command.env("TERM", "xterm");
    let mut wizard = pty.slave.spawn_command(command)?;
    let (mut reader, mut keyboard) = (pty.master.try_clone_reader()?, pty.master.take_writer()?);
    let (sender, output) = mpsc::channel();
    std::thread::spawn(move || {
        let mut bytes = [0; 1 << 16];
        while let Ok(count @ 1..) = reader.read(&mut bytes) {
            drop(sender.send(bytes[..count].to_vec()));
        }
    });

    let (mut terminal, mut frames) = (vt100::Parser::new(ROWS, COLUMNS, 0), Vec::new());
    for (keys, held) in SCRIPT {
        for (word, seconds) in keys
            .split_inclusive(' ')
            .map(|word| (word, SECONDS_A_WORD))
            .chain([("", held)])
        {
            keyboard.write_all(word.as_bytes())?;
            while let Ok(bytes) = output.recv_timeout(Duration::from_millis(300)) {
                terminal.process(&bytes);
            }
            frames.push((terminal.screen().clone(), seconds));
        }
    }
    keyboard.write_all(b"\x03")?;
    wizard.wait()?;
    Ok(frames)
}

/// The ink, the paper, and whether it is bold.
fn style(cell: &Cell) -> (&'static str, &'static str, bool) {
    const COLORS: [&str; 8] = [
        "#000", "#f14c4c", "#23d18b", "#e5c510", "#3b8eea", "#d670d6", "#29b8db", "#e5e5e5",
    ];
    let color = |color, usual| {
        if let Color::Idx(index) = color {
            COLORS[usize::from(index % 8)]
        } else {
            usual
        }
    };
    let (ink, paper) = (color(cell.fgcolor(), INK), color(cell.bgcolor(), PAPER));
    if cell.inverse() {
        (paper, ink, cell.bold())
    } else {
        (ink, paper, cell.bold())
    }
}

/// Every letter is placed by itself, so that the columns line up in any font.
fn line(screen: &Screen, row: u16) -> String {
    let cells: Vec<(u16, &Cell)> = (0..COLUMNS)
        .filter_map(|column| Some((column, screen.cell(row, column)?)))
        .collect();
    let mut drawn = String::new();
    for run in cells.chunk_by(|left, right| style(left.1) == style(right.1)) {
        let (ink, paper, is_bold) = style(run[0].1);
        if paper != PAPER {
            let (x, width) = (run[0].0 * CELL.0, run.len() * usize::from(CELL.0));
            drawn += &format!(
                r#"<rect x="{x}" width="{width}" height="{}" fill="{paper}"/>"#,
                CELL.1
            );
        }
        let letters = run
            .iter()
            .filter(|(_, cell)| !cell.contents().trim().is_empty());
        let (places, text): (Vec<String>, String) = letters
            .map(|(column, cell)| ((column * CELL.0).to_string(), cell.contents()))
            .unzip();
        if !text.is_empty() {
            let (text, weight) = (
                text.replace('&', "&amp;").replace('<', "&lt;"),
                if is_bold { 700 } else { 400 },
            );
            drawn += &format!(
                r#"<text x="{}" y="15" fill="{ink}" font-weight="{weight}">{text}</text>"#,
                places.join(" ")
            );
        }
    }
    drawn
}

/// The frames stand one under another, and the strip jumps from each to the next. A viewer that cannot animate shows the last.
fn svg(frames: &[(Screen, f64)]) -> String {
    let (width, height) = (COLUMNS * CELL.0, usize::from(ROWS * CELL.1));
    let total: f64 = frames.iter().map(|frame| frame.1).sum();
    let (mut lines, mut strip) = (Vec::new(), String::new());
    let (mut moves, mut times, mut elapsed) = (Vec::new(), Vec::new(), 0.0);
    for (index, (screen, seconds)) in frames.iter().enumerate() {
        for row in 0..ROWS {
            let line = line(screen, row);
            let id = lines
                .iter()
                .position(|known| *known == line)
                .unwrap_or(lines.len());
            lines.extend((id == lines.len()).then_some(line));
            strip += &format!(
                r##"<use href="#l{id}" y="{}"/>"##,
                index * height + usize::from(row * CELL.1)
            );
        }
        strip.push('\n');
        moves.push(format!("0 -{}", index * height));
        times.push(format!("{:.4}", elapsed / total));
        elapsed += seconds;
    }
    let lines: String = lines
        .iter()
        .enumerate()
        .map(|(id, line)| format!("<g id=\"l{id}\">{line}</g>\n"))
        .collect();
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
 font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="16.7">
<defs>
{lines}</defs>
<rect width="100%" height="100%" fill="{PAPER}"/>
<g transform="translate({last})">
<animateTransform attributeName="transform" type="translate" calcMode="discrete" repeatCount="indefinite"
 dur="{total:.1}s" values="{moves}" keyTimes="{times}"/>
{strip}</g>
</svg>"#,
        last = moves[moves.len() - 1],
        moves = moves.join(";"),
        times = times.join(";"),
    )
}

fn main() -> Outcome<()> {
    let program = std::env::args()
        .nth(1)
        .ok_or("give the path of the gearwright program")?;
    println!("{}", svg(&record(&program)?));
    Ok(())
}
