//! Reads the keyboard, on threads that are never joined: a read cannot be called off.

use crate::tui::app::Event;
use std::sync::mpsc::Sender;

#[cfg(unix)]
pub fn start(sender: Sender<Event>) -> std::io::Result<()> {
    use super::decoder::Decoder;
    use crate::tui::keys::Input;
    use std::io::{self, ErrorKind, IsTerminal, Read};
    use std::sync::mpsc::{self, RecvTimeoutError};

    // A design may have come down standard input.
    let mut keyboard: Box<dyn Read + Send> = if io::stdin().is_terminal() {
        Box::new(io::stdin())
    } else {
        Box::new(std::fs::File::open("/dev/tty")?)
    };
    // One thread reads and another decodes, since a read cannot time out and the wait for the rest of a key must.
    let (read, chunks) = mpsc::channel::<Vec<u8>>();
    std::thread::spawn(move || {
        let mut bytes = [0; 8192];
        loop {
            match keyboard.read(&mut bytes) {
                Ok(count @ 1..) => drop(read.send(bytes[..count].to_vec())),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                _ => return,
            }
        }
    });
    std::thread::spawn(move || {
        let mut decoder = Decoder::default();
        loop {
            let received = match decoder.patience() {
                Some(time) => chunks.recv_timeout(time),
                None => chunks.recv().map_err(RecvTimeoutError::from),
            };
            let inputs = match received {
                Ok(bytes) => decoder.feed(&bytes),
                Err(RecvTimeoutError::Timeout) => decoder.flush(),
                Err(RecvTimeoutError::Disconnected) => return drop(sender.send(Event::Stop)),
            };
            for input in inputs {
                drop(sender.send(match input {
                    Input::Key(key) => Event::Key(key),
                    Input::Paste(text) => Event::Paste(text),
                }));
            }
        }
    });
    Ok(())
}

/// A Windows console sends events, not bytes.
#[cfg(not(unix))]
pub fn start(sender: Sender<Event>) -> std::io::Result<()> {
    use crate::tui::keys::Key;
    use crossterm::event::{self, KeyCode, KeyEventKind, KeyModifiers};

    std::thread::spawn(move || {
        while let Ok(event) = event::read() {
            drop(sender.send(match event {
                event::Event::Key(key) if key.kind != KeyEventKind::Release => {
                    // AltGr arrives as Ctrl and Alt together, and types its character.
                    Event::Key(match (key.code, key.modifiers - KeyModifiers::SHIFT) {
                        (KeyCode::Char(c), KeyModifiers::CONTROL) => {
                            Key::Ctrl(c.to_ascii_lowercase())
                        }
                        (code, KeyModifiers::ALT) => Key::Alt(code),
                        (code, _) => Key::Plain(code),
                    })
                }
                event::Event::Paste(text) => Event::Paste(text),
                event::Event::Resize(..) => Event::Redraw,
                _ => continue,
            }));
        }
        drop(sender.send(Event::Stop));
    });
    Ok(())
}
