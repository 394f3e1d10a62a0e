//! The program on a pty, with a screen to read.

use crate::Sandbox;
use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use std::io::{Read, Write};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

/// Only a bound for a test that has gone wrong: nothing waits this long when all is well.
const DEADLINE: Duration = Duration::from_secs(30);

#[track_caller]
pub fn eventually(mut holds: impl FnMut() -> bool, failure: impl Fn() -> String) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < DEADLINE, "{}", failure());
        std::thread::sleep(Duration::from_millis(1));
    }
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize {
        rows,
        cols,
        ..PtySize::default()
    }
}

pub struct Pty {
    master: Box<dyn MasterPty + Send>,
    writer: Box<dyn Write + Send>,
    child: Box<dyn Child + Send + Sync>,
    screen: Arc<Mutex<vt100::Parser>>,
}

impl Pty {
    /// Runs a shell line, in which `$G` is the program. Nothing is read from the pty until `watched`.
    pub fn shell(sandbox: &Sandbox, line: &str) -> Self {
        let pair = native_pty_system().openpty(size(80, 24)).expect("a pty");
        let mut command = CommandBuilder::new("sh");
        command.args(["-c", line]);
        command.cwd(sandbox.path(""));
        for (name, path) in [("GEARWRIGHT_HOME", ""), ("TMPDIR", "")].into_iter() {
            command.env(name, sandbox.path(path));
        }
        for (name, value) in [
            ("G", crate::PROGRAM),
            ("TERM", "xterm"),
            ("LC_ALL", "C.UTF-8"),
        ]
        .into_iter()
        {
            command.env(name, value);
        }
        let child = pair
            .slave
            .spawn_command(command)
            .expect("the program starts");
        let writer = pair.master.take_writer().expect("a writer");
        Self {
            master: pair.master,
            writer,
            child,
            screen: Arc::new(Mutex::new(vt100::Parser::new(24, 80, 0))),
        }
    }

    pub fn watched(self) -> Self {
        let (mut reader, screen) = (
            self.master.try_clone_reader().expect("a reader"),
            Arc::clone(&self.screen),
        );
        std::thread::spawn(move || {
            let mut bytes = [0; 8192];
            while let Ok(count @ 1..) = reader.read(&mut bytes) {
                screen.lock().expect("the screen").process(&bytes[..count]);
            }
        });
        self
    }

    /// The wizard, once it has drawn its first frame.
    pub fn wizard(sandbox: &Sandbox, arguments: &str) -> Self {
        let mut pty = Self::shell(sandbox, &format!("exec \"$G\" {arguments}")).watched();
        pty.sees("quit");
        pty
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.writer
            .write_all(keys.as_bytes())
            .expect("the keys are sent");
        self
    }

    pub fn text(&self) -> String {
        self.screen.lock().expect("the screen").screen().contents()
    }

    #[track_caller]
    pub fn sees(&mut self, text: &str) -> &mut Self {
        eventually(
            || self.text().contains(text),
            || format!("no `{text}` in\n{}", self.text()),
        );
        self
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.screen
            .lock()
            .expect("the screen")
            .screen_mut()
            .set_size(rows, columns);
        self.master
            .resize(size(columns, rows))
            .expect("the pty is resized");
        self
    }

    pub fn signal(&mut self, name: &str) -> &mut Self {
        let kill = format!(
            "kill -{name} {}",
            self.child.process_id().expect("a process")
        );
        assert!(
            std::process::Command::new("sh")
                .args(["-c", &kill])
                .status()
                .is_ok_and(|status| status.success())
        );
        self
    }

    pub fn exit_code(&mut self) -> u32 {
        wait(&mut self.child)
    }

    /// Closes an unwatched pty under the program, and waits for the program to end.
    pub fn hang_up(self) -> u32 {
        let Self {
            master,
            writer,
            mut child,
            ..
        } = self;
        drop((writer, master));
        wait(&mut child)
    }

    pub fn is_raw(&self) -> bool {
        !format!(
            "{:?}",
            self.master.get_termios().map(|termios| termios.local_flags)
        )
        .contains("ICANON")
    }

    /// Whether the terminal is as a shell needs it.
    pub fn is_restored(&self) -> bool {
        let parser = self.screen.lock().expect("the screen");
        let screen = parser.screen();
        !(self.is_raw()
            || screen.alternate_screen()
            || screen.hide_cursor()
            || screen.bracketed_paste())
    }
}

fn wait(child: &mut Box<dyn Child + Send + Sync>) -> u32 {
    let mut status = None;
    let has_ended = || {
        status = child.try_wait().expect("a status");
        status.is_some()
    };
    eventually(has_ended, || "the program has not ended".into());
    status.map_or(u32::MAX, |status| status.exit_code())
}
