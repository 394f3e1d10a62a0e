//! What is timed within one process: a rating, and a key through to its frame.

use crate::geometry::Pitch;
use crate::rating::{Drive, Metal, Method, checks, rate};
use crate::sizing::{hurry, saved};
use crate::tui::app::{App, Effect, Event, FRAME, Measured};
use crate::tui::keys::Key;
use crate::tui::{Opening, Theme, view};
use crate::{Outcome, quantile, seconds};
use crossterm::event::KeyCode;
use ratatui::backend::{CrosstermBackend, TestBackend};
use ratatui::layout::Rect;
use ratatui::{Terminal, TerminalOptions, Viewport};
use std::cell::Cell;
use std::hint::black_box;
use std::rc::Rc;

/// Seconds for one whole rating with both J and the verdict, over pairs that all differ.
pub fn rating(helix: f64) -> f64 {
    let steel = Metal::through_hardened(Method::Mott.allowables(), 1, 300.0);
    let drive = |index: u32| {
        Drive::reference(
            Pitch::Diametral(8.0),
            [18 + index % 25, 43 + index / 25 * 3],
            1750.0,
            steel,
        )
    };
    let mut pairs: Vec<Drive> = (0..250).map(drive).collect();
    pairs
        .iter_mut()
        .filter(|_| helix > 0.0)
        .for_each(|drive| (drive.pair.profile.helix, drive.pair.face) = (helix, 3.1));
    let rate_all = || {
        for drive in black_box(&pairs) {
            if let Ok(rating) = &rate(Method::Mott, drive) {
                black_box((checks::passes(drive, rating), rating));
            }
        }
    };
    quantile(
        &(0..200)
            .map(|_| seconds(rate_all) / pairs.len() as f64)
            .collect::<Vec<f64>>(),
        0.5,
    )
}

struct Counter(Rc<Cell<usize>>);

impl std::io::Write for Counter {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.set(self.0.get() + bytes.len());
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

/// A design from the first key to the review, through every page and picker. `_` is the down arrow.
pub const WALK: &str = "3 hp\r1750\r460..465\relec\r___chip\r__\r\r\r1.1\r__\r_\r\r_\ragri\r____\r____4140_\r\r____________";

/// A whole job in the first field, which is read and rated again at each key.
pub const SENTENCE: &str = "20 hp from 1750 to 85 rpm for a mixer, in line and helical\r";

/// Changes the power and a speed, takes that back, writes a note, opens two tables and leaves.
const EDITS: &str = "16\r1400\r\x1a:notes\rFor the kiln\r:stages\r_\x1b:pinion material\r__\r\x03";

fn key(typed: char) -> Key {
    match typed {
        '\r' => Key::Plain(KeyCode::Enter),
        '_' => Key::Plain(KeyCode::Down),
        '\x1b' => Key::Plain(KeyCode::Esc),
        '\x03' => Key::Ctrl('c'),
        '\x1a' => Key::Ctrl('z'),
        _ => Key::Plain(KeyCode::Char(typed)),
    }
}

/// The longest that a key, or the arrival of a result, holds up its frame in this design, in seconds. The solves that
/// the wizard leaves to another thread are done between the keys, and are not timed.
pub fn slowest_key(design: &str) -> Outcome<f64> {
    let store = Err("unused".to_owned());
    let opening = Opening::named(&store, saved::read(design.as_bytes())?.design, "Train");
    let theme = Theme {
        is_ascii: false,
        has_color: true,
    };
    let mut app = App::new(store, Some(opening), theme);
    app.backlog.allowance = Some(FRAME);
    let mut terminal = Terminal::new(TestBackend::new(140, 40))?;

    let mut slowest: f64 = 0.0;
    for typed in EDITS.chars() {
        let mut events = vec![Event::Key(key(typed))];
        while let Some(event) = events.pop() {
            slowest = slowest.max(seconds(|| {
                app.handle(event);
                let mut measured = Measured::default();
                black_box(
                    terminal
                        .draw(|frame| measured = view::draw(&app, frame))
                        .is_ok(),
                );
                app.handle(Event::Drawn(measured));
            }));
            for effect in std::mem::take(&mut app.effects) {
                if let Effect::Solve(question, progress) = effect
                    && let Some(solution) = hurry::patiently(&question, &progress)
                {
                    events.push(Event::Solved(question, solution));
                }
            }
        }
    }
    Ok(slowest)
}

/// For each key of the script, the median seconds until its frame is written, and that frame's bytes.
pub fn keys(script: &str, columns: u16, rows: u16) -> Outcome<(Vec<f64>, Vec<f64>)> {
    let (mut times, mut bytes) = (vec![Vec::new(); script.len()], vec![0.0; script.len()]);
    for _ in 0..30 {
        let (store, sent) = (Err("unused".to_owned()), Rc::new(Cell::new(0)));
        let mut app = App::new(
            store.clone(),
            Some(Opening::blank(&store)),
            Theme {
                is_ascii: false,
                has_color: true,
            },
        );
        let options = TerminalOptions {
            viewport: Viewport::Fixed(Rect::new(0, 0, columns, rows)),
        };
        let mut terminal =
            Terminal::with_options(CrosstermBackend::new(Counter(Rc::clone(&sent))), options)?;
        terminal.draw(|frame| _ = view::draw(&app, frame))?;
        for (index, c) in script.chars().enumerate() {
            sent.set(0);
            times[index].push(seconds(|| {
                app.handle(Event::Key(key(c)));
                black_box(terminal.draw(|frame| _ = view::draw(&app, frame)).is_ok());
            }));
            bytes[index] = sent.get() as f64;
        }
    }
    Ok((
        times.iter().map(|times| quantile(times, 0.5)).collect(),
        bytes,
    ))
}
