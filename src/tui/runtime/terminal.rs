//! The real terminal: setting it up, reading it, and giving it back however the wizard ends.
//!
//! ratatui's own set-up and restore print and abort when the terminal has gone, so both are done by hand.

use super::event_loop::{Runtime, SharedSaver};
use super::reader;
use crate::store::disk;
use crate::tui::app::{App, Event};
use crate::tui::opening::Home;
use crate::tui::{Opening, Theme};
use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style};
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;
use ratatui::{Terminal, TerminalOptions, Viewport};
use std::io::{self, BufWriter, IsTerminal};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Sender};

/// Another program may have left the keypad sending sequences, which a slow link can split into letters.
const NUMERIC_KEYPAD: &str = "\x1b>";

const USUAL_COLUMNS: u16 = 80;
const USUAL_ROWS: u16 = 24;
/// Judged enough for a frame to go out in one write.
const OUTPUT_BUFFER_BYTES: usize = 1 << 15;

static PANIC: OnceLock<String> = OnceLock::new();
static IS_RUNNING: AtomicBool = AtomicBool::new(true);

fn is_connected() -> bool {
    io::stdout().is_terminal()
}

fn count_from_environment(name: &str) -> Option<u16> {
    let count = std::env::var(name).ok()?.parse().ok()?;
    (count > 0).then_some(count)
}

/// A serial line, or `ssh -tt` from a script, gives no size.
fn size() -> (u16, u16) {
    match terminal::size() {
        Ok((columns, rows)) if columns > 0 && rows > 0 => (columns, rows),
        _ => (
            count_from_environment("COLUMNS").unwrap_or(USUAL_COLUMNS),
            count_from_environment("LINES").unwrap_or(USUAL_ROWS),
        ),
    }
}

/// Gives the terminal back while the wizard is suspended, and takes it again afterwards.
///
/// Any other signal asks the loop to stop. If it is stuck writing to a stalled link, this thread secures the design and
/// exits for it.
#[cfg(unix)]
fn watch_signals(sender: Sender<Event>, saver: SharedSaver) -> io::Result<()> {
    use signal_hook::consts::{
        SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ,
    };
    // A limit on file size should fail the save, not end the process.
    signal_hook::flag::register(SIGXFSZ, std::sync::Arc::default())?;
    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM])?;
    let mut changes = signal_hook::iterator::Signals::new([SIGTSTP, SIGCONT, SIGWINCH])?;
    let redraw = sender.clone();
    std::thread::spawn(move || {
        for signal in changes.forever() {
            if signal == SIGTSTP {
                restore();
                drop(signal_hook::low_level::raise(SIGSTOP));
                continue;
            }
            // The shell may have changed the modes meanwhile, unknown to crossterm.
            if signal == SIGCONT && IS_RUNNING.load(Ordering::SeqCst) {
                drop(terminal::disable_raw_mode().and_then(|()| take_over()));
            }
            drop(redraw.send(Event::Redraw));
        }
    });
    std::thread::spawn(move || {
        signals.forever().next();
        drop(sender.send(Event::Stop));
        // Longer than the loop waits for its last save, so that a loop that is not stuck ends first.
        std::thread::sleep(super::event_loop::PATIENCE * 7 / 4);
        if let Some(job) = saver.finish(std::time::Duration::ZERO) {
            saver.rescue(&job);
        }
        drop(terminal::disable_raw_mode());
        std::process::exit(0);
    });
    Ok(())
}

#[cfg(not(unix))]
fn watch_signals(_: Sender<Event>, _: SharedSaver) -> io::Result<()> {
    Ok(())
}

fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    execute!(
        io::stdout(),
        EnterAlternateScreen,
        terminal::Clear(terminal::ClearType::All),
        style::Print(NUMERIC_KEYPAD),
        EnableBracketedPaste
    )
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
    let runtime = Runtime {
        events,
        sender: sender.clone(),
        saver: SharedSaver::default(),
        listing: Default::default(),
        is_connected,
        size,
    };
    let mut app = App::new(store, opening, theme);
    let set_up = || {
        watch_signals(sender.clone(), runtime.saver.clone())?;
        take_over()?;
        reader::start(sender.clone())?;
        let (columns, rows) = size();
        let options = TerminalOptions {
            viewport: Viewport::Fixed(Rect::new(0, 0, columns, rows)),
        };
        Terminal::with_options(
            CrosstermBackend::new(BufWriter::with_capacity(OUTPUT_BUFFER_BYTES, io::stdout())),
            options,
        )
    };
    let mut terminal = set_up()
        .inspect_err(|_| restore())
        .map_err(|error| format!("cannot use the terminal: {}", disk::cause(&error)))?;
    // The usual hook would print onto the screen that is about to be thrown away.
    std::panic::set_hook(Box::new(|panic| drop(PANIC.set(panic.to_string()))));
    let ending = runtime.run(&mut app, &mut terminal);
    // Dropping it would print an error if the terminal has gone.
    std::mem::forget(terminal);
    IS_RUNNING.store(false, Ordering::SeqCst);
    restore();
    // It holds commands and maybe the design itself, which must not be respelt.
    let farewell = ending
        .farewell
        .trim_end()
        .replace(|c: char| c.is_control() && c != '\n', "");
    if ending.has_panicked
        && let Some(panic) = PANIC.get()
    {
        return Err(format!("this is a bug: {panic}\n{farewell}"));
    }
    if farewell.is_empty() || !is_connected() {
        return Ok(String::new());
    }
    Ok(farewell + "\n")
}
