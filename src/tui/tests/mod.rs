//! The wizard driven by key strings, with its saves done on the spot.

mod allowance;
mod backlog;
mod consequences;
mod explanations;
mod flows;
mod home;
mod jobs;
mod keep;
mod kinds;
mod layout;
mod makers;
mod missing;
mod naming;
mod pasting;
mod pickers;
mod planetary;
mod plastic_backlash;
mod plastic_sessions;
mod plastics;
mod robustness;
mod screens;
mod sessions;
mod steps;
mod terminals;

use super::app::{App, Effect, Event, Measured};
use super::keys::{BINDINGS, Key};
use super::opening::{Home, Opening};
use super::{Theme, view};
use crate::design::{Design, Field};
use crate::sizing::{Progress, Question};
use crate::store::{Report, Session, Store};
use crossterm::event::KeyCode;
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;

const THEME: Theme = Theme {
    is_ascii: false,
    has_color: true,
};
const ACETAL: &str = "100 W from 1000 to 250 rpm, acetal<Enter>";
const PRINTED_TRAIN: &str = "50 W from 1500 to 75 rpm, PLA, greased<Enter>";
const SET: &str = "3 hp<Enter>1750<Enter>350<Enter>:planetary<Enter>";
const CHIPPER: &str = "3 hp<Enter>1750<Enter>460..465<Enter>elec<Enter>chip<Enter>";

struct Driver {
    app: App,
    session: Option<Session>,
    home: tempfile::TempDir,
    /// Those that were too slow for a key. Keys have no deadline unless a test gives them one.
    solves: Vec<(Question, Progress)>,
    /// The text that ran off its pane in the last frame.
    clipped: Vec<String>,
}

/// `<Enter>` and `<^Z>` are keys by their names in the key table; anything else is typed.
fn keys(script: &str) -> Vec<Key> {
    let named = |name: &str| {
        let bound = BINDINGS.iter().flat_map(|binding| binding.keys).copied();
        let by_word = [KeyCode::Backspace, KeyCode::Left, KeyCode::Right]
            .into_iter()
            .chain(('a'..='z').map(KeyCode::Char));
        bound
            .chain([Key::Plain(KeyCode::Backspace)])
            .chain(by_word.map(Key::Alt))
            .find(|key| key.name() == name)
            .expect(name)
    };
    let mut keys = Vec::new();
    for (index, piece) in script.split('<').enumerate() {
        let (name, text) = piece
            .split_once('>')
            .filter(|_| index > 0)
            .unwrap_or(("", piece));
        keys.extend((!name.is_empty()).then(|| named(name)));
        keys.extend(text.chars().map(|c| Key::Plain(KeyCode::Char(c))));
    }
    keys
}

impl Driver {
    fn open(opening: impl FnOnce(&Home) -> Opening) -> Self {
        let home = tempfile::tempdir().unwrap();
        let store = Ok(Store::at(home.path()));
        let mut driver = Self {
            app: App::new(store.clone(), Some(opening(&store)), THEME),
            session: None,
            home,
            solves: Vec::new(),
            clipped: Vec::new(),
        };
        driver.settle();
        driver
    }

    fn blank() -> Self {
        Self::open(Opening::blank)
    }

    fn example(name: &str) -> Self {
        Self::open(|store| Opening::example(store, name).unwrap())
    }

    fn store(&self) -> Store {
        Store::at(self.home.path())
    }

    fn settle(&mut self) {
        while !self.app.effects.is_empty() {
            match self.app.effects.remove(0) {
                Effect::Attach(session) => self.session = Some(session),
                Effect::Save(job) => {
                    let session = self.session.as_mut().unwrap();
                    let outcome = session.save(&job);
                    self.app.handle(Event::Saved(Report {
                        revision: job.revision,
                        name: session.name.clone(),
                        outcome,
                    }));
                }
                Effect::ListSessions(rated) => {
                    super::runtime::event_loop::list_sessions(
                        &Ok(self.store()),
                        &rated,
                        &Default::default(),
                        |event| {
                            self.app.handle(event);
                        },
                    );
                }
                Effect::Work(work, progress) => {
                    self.app
                        .handle(Event::Made(progress.clone(), work.run(&progress)));
                }
                Effect::Solve(question, progress) => self.solves.push((question, progress)),
                Effect::Redraw => {}
            }
        }
    }

    fn send(&mut self, event: Event) {
        self.app.handle(event);
        self.settle();
    }

    fn press(&mut self, script: &str) -> &mut Self {
        for key in keys(script).into_iter() {
            self.send(Event::Key(key));
        }
        self
    }

    fn buffer(&mut self, columns: u16, rows: u16) -> Buffer {
        self.send(Event::Resize(columns, rows));
        let mut terminal = Terminal::new(TestBackend::new(columns, rows)).unwrap();
        let mut measured = Measured::default();
        let buffer = terminal
            .draw(|frame| measured = view::draw(&self.app, frame))
            .unwrap()
            .buffer
            .clone();
        self.clipped = measured.clipped.clone();
        self.send(Event::Drawn(measured));
        buffer
    }

    fn screen_at(&mut self, columns: u16, rows: u16) -> String {
        let buffer = self.buffer(columns, rows);
        let line = |cells: &[ratatui::buffer::Cell]| {
            cells
                .iter()
                .map(|cell| cell.symbol())
                .collect::<String>()
                .trim_end()
                .to_owned()
        };
        buffer
            .content
            .chunks(columns.into())
            .map(line)
            .collect::<Vec<String>>()
            .join("\n")
    }

    fn screen(&mut self) -> String {
        self.screen_at(80, 24)
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "no `{text}` in\n{screen}");
        self
    }

    fn design(&self) -> &Design {
        self.app.wizard().unwrap().design()
    }

    fn chosen(&self, field: Field) -> Option<String> {
        self.design().chosen(field).map(|value| value.written())
    }
}

/// Every page, picker and dialog: its name, the example that it is shown on, and the keys that lead to it.
const SCREENS: [(&str, &str, &str); 44] = [
    ("blank", "", ""),
    ("bad_input", "", "3 rpm<Enter>"),
    ("duty", "wood-chipper", ""),
    ("driver", "wood-chipper", ":driver<Enter>"),
    ("driven", "wood-chipper", ":driven<Enter>"),
    (
        "norton_driver",
        "wood-chipper",
        ":norton<Enter>:driver<Enter>multi",
    ),
    (
        "lewis_finish",
        "wood-chipper",
        ":lewis<Enter>:finish<Enter>",
    ),
    ("pitch", "wood-chipper", "<PgDn>"),
    ("teeth", "wood-chipper", "<PgDn><Enter>"),
    ("size", "wood-chipper", ":face<Enter>"),
    ("quality", "wood-chipper", ":quality<Enter>"),
    ("override", "wood-chipper", ":jp<Enter>0.325<Enter><↑>"),
    ("mounting", "wood-chipper", ":mounting<Enter>"),
    ("reliability", "wood-chipper", ":reliability<Enter>"),
    ("life", "wood-chipper", ":life<Enter><↓>"),
    ("stresses", "wood-chipper", ":page stress<Enter>"),
    ("materials", "conveyor", ":pinion material<Enter>"),
    ("material", "conveyor", ":pinion material<Enter><Esc>"),
    ("case_depth", "mill", ":page case<Enter>"),
    ("review", "saw", "<^V>"),
    ("menu", "saw", ":"),
    ("help", "saw", "?"),
    ("remedies", "saw", "<^X>"),
    ("search", "conveyor", "<^T>"),
    ("pareto", "conveyor", "<^T><^G>"),
    ("fits", "conveyor", ":fit<Enter>125<Enter>"),
    ("compare", "saw", ":compare<Enter>"),
    ("ashby", "saw", ":ashby<Enter>"),
    ("chart", "saw", ":kv<Enter><^G>"),
    ("export", "saw", ":report<Enter>"),
    ("found_side_by_side", "conveyor", "<^T>="),
    (
        "sentence",
        "",
        "20 hp from 1750 to 85 rpm for a mixer, in line and helical",
    ),
    ("frontier", "conveyor", "<^T><^T>"),
    ("side_by_side", "conveyor", "=11<Enter>="),
    (
        "sizes_only",
        "",
        ":no load<Enter>m 2<Enter>24<Enter>48<Enter>",
    ),
    ("advice", "conveyor", "<^V>"),
    (
        "cycle",
        "conveyor",
        ":duty cycle<Enter>100%<Enter><Enter>95%<Enter>150%<Enter>700<Enter>5%<Enter>",
    ),
    ("peak", "conveyor", ":peak<Enter>250%<Enter>"),
    (
        "train",
        "",
        "20 hp<Enter>1750<Enter>85<Enter>:helical<Enter>:in line<Enter><PgDn><↓><↓>",
    ),
    ("stages", "reducer", ":stages<Enter>"),
    ("second_stage", "reducer", ">>:face<Enter>0.5<Enter>>"),
    ("train_search", "", "20 hp<Enter>1750<Enter>85<Enter><^T>"),
    ("home", "saw", ":home<Enter>"),
    ("delete", "saw", ":home<Enter><^D>"),
];

fn showing(example: &str, script: &str) -> Driver {
    let mut driver = if example.is_empty() {
        Driver::blank()
    } else {
        Driver::example(example)
    };
    driver.press(script);
    driver
}
