//! The real terminal: setting it up, reading it, and giving it back however the wizard ends.
//!
//! ratatui's own set-up and restore print and abort when the terminal has gone, so both are done by hand.

use super::app::{App, Event};
use super::keys::Key;
use super::opening::{Home, Opening};
use super::runtime::{Runtime, SharedSaver};
use super::theme::Theme;
use crate::store::disk;
use crate::units::text;
use crossterm::event::{self, DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use std::io::{self, BufWriter, IsTerminal};
use std::sync::OnceLock;
use std::sync::mpsc::{self, Sender};

static PANIC: OnceLock<String> = OnceLock::new();

fn is_connected() -> bool {
    io::stdout().is_terminal()
}

/// crossterm's read spins for ever once the terminal has closed, so it runs on a thread that is never joined.
fn read_keys(sender: Sender<Event>) {
    std::thread::spawn(move || {
        while let Ok(event) = event::read() {
            let events = match event {
                event::Event::Key(key) => Key::from_event(key).into_iter().map(Event::Key).collect(),
                event::Event::Paste(text) => vec![Event::Paste(text)],
                event::Event::Resize(columns, rows) => vec![Event::Resize(columns, rows)],
                _ => Vec::new(),
            };
            events.into_iter().for_each(|event| drop(sender.send(event)));
        }
        drop(sender.send(Event::Stop));
    });
}

/// Asks the loop to stop. If it is stuck writing to a stalled link, this thread secures the design and exits for it.
#[cfg(unix)]
fn watch_signals(sender: Sender<Event>, saver: SharedSaver) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
    // A limit on file size should fail the save, not end the process.
    signal_hook::flag::register(SIGXFSZ, std::sync::Arc::default())?;
    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    std::thread::spawn(move || {
        signals.forever().next();
        drop(sender.send(Event::Stop));
        std::thread::sleep(super::runtime::PATIENCE * 7 / 4);
        saver.finish(std::time::Duration::ZERO).and_then(|job| saver.rescue(&job));
        drop(terminal::disable_raw_mode());
        std::process::exit(0);
    });
    Ok(())
}

#[cfg(not(unix))]
fn watch_signals(_: Sender<Event>, _: SharedSaver) -> io::Result<()> {
    Ok(())
}

fn restore() {
    drop(execute!(
        io::stdout(),
        style::SetAttribute(style::Attribute::Reset),
        DisableBracketedPaste,
        LeaveAlternateScreen,
        cursor::Show
    ));
    drop(terminal::disable_raw_mode());
}

/// Runs the wizard, from the home screen if there is no opening. Returns what to print afterwards.
pub fn run(store: Home, opening: Option<Opening>, theme: Theme) -> Result<String, String> {
    let (sender, events) = mpsc::channel();
    let runtime = Runtime { events, sender: sender.clone(), saver: SharedSaver::default(), is_connected };
    let mut app = App::new(store, opening, theme);
    let set_up = || {
        watch_signals(sender.clone(), runtime.saver.clone())?;
        terminal::enable_raw_mode()?;
        execute!(io::stdout(), EnterAlternateScreen, terminal::Clear(terminal::ClearType::All), EnableBracketedPaste)?;
        Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(1 << 15, io::stdout())))
    };
    let mut terminal = set_up()
        .inspect_err(|_| restore())
        .map_err(|error| format!("cannot use the terminal: {}", disk::cause(&error)))?;
    // The usual hook would print onto the screen that is about to be thrown away.
    std::panic::set_hook(Box::new(|panic| drop(PANIC.set(panic.to_string()))));
    read_keys(sender);
    let ending = runtime.run(&mut app, &mut terminal);
    // Dropping it would print an error if the terminal has gone.
    std::mem::forget(terminal);
    restore();
    let farewell = theme.spelling()(&text::printable_lines(&ending.farewell)).into_owned();
    match PANIC.get().filter(|_| ending.has_panicked) {
        Some(panic) => Err(format!("this is a bug: {panic}\n{farewell}")),
        None if farewell.is_empty() || !is_connected() => Ok(String::new()),
        None => Ok(farewell + "\n"),
    }
}
