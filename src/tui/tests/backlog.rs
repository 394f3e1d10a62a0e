//! Keys with no time at all to solve in, so that every solve is a slow one.

use super::{CHIPPER, Driver, SCREENS, keys, showing};
use crate::design::Field;
use crate::sizing::{hurry, saved};
use crate::tui::app::Event;
use std::time::Duration;

impl Driver {
    fn hurried(mut self) -> Self {
        self.app.backlog.allowance = Some(Duration::ZERO);
        self
    }

    /// Does the other thread's solves, until the screen is fresh.
    fn wait(&mut self) -> &mut Self {
        loop {
            while let Some((question, progress)) = self.solves.pop() {
                if let Some(solution) = hurry::patiently(&question, &progress) {
                    self.send(Event::Solved(question, solution));
                }
            }
            self.screen();
            if self.solves.is_empty() {
                assert!(!self.app.is_stale());
                return self;
            }
        }
    }

    fn saved_text(&self) -> String {
        std::fs::read_to_string(&self.store().list()[0].path).unwrap()
    }
}

fn reducer() -> Driver {
    let mut driver = Driver::example("reducer").hurried();
    driver.wait();
    driver
}

#[test]
fn notes_and_paging_solve_nothing() {
    let mut driver = reducer();
    for key in keys(":notes<Enter>For the mixer<Enter><↑><↓><PgUp><^V>") {
        driver.send(Event::Key(key));
        driver.screen();
        assert!(driver.solves.is_empty(), "{} solved", key.name());
    }
    assert!(driver.saved_text().contains("For the mixer"));
}

#[test]
fn a_slow_preview_leaves_the_last_result_marked_as_stale() {
    let mut driver = reducer();
    driver
        .press("17")
        .sees("17")
        .sees("─ STALE ─")
        .sees("Pitting");
    assert!(!driver.screen().contains("PASS"));
    assert!(driver.screen_at(60, 18).contains("STALE"));
    assert!(!driver.wait().screen().contains("STALE"));
}

#[test]
fn the_next_key_drops_a_preview() {
    let mut driver = reducer();
    driver.press("17.5<Backspace>2");
    let wanted = driver
        .solves
        .iter()
        .filter(|(_, progress)| !progress.is_stopped());
    assert_eq!(wanted.count(), 1);

    driver.press("<Esc>");
    assert!(
        driver
            .solves
            .iter()
            .all(|(_, progress)| progress.is_stopped())
    );
}

#[test]
fn typing_ahead_ends_on_the_same_screen_as_typing_patiently() {
    let more = [
        ("chipper", "", CHIPPER),
        ("undo", "saw", "7<Enter><^Z><^Z>9<Enter>"),
        ("refused", "conveyor", ":center distance<Enter>1<Enter>"),
        ("pinned", "conveyor", "11<Enter>=12<Enter>="),
    ];
    for (name, example, script) in SCREENS.into_iter().chain(more) {
        let mut patient = showing(example, script);
        let mut ahead = showing(example, "").hurried();
        for key in keys(script) {
            ahead.send(Event::Key(key));
            ahead.screen();
        }
        assert_eq!(ahead.wait().screen(), patient.screen(), "{name}");
        assert_eq!(
            ahead.store().list().len(),
            patient.store().list().len(),
            "{name}"
        );
    }
}

#[test]
fn leaving_saves_every_choice_and_no_stale_suggestion() {
    let mut driver = reducer();
    assert!(driver.saved_text().contains("suggested"));
    driver.press("17<Enter>1234<Enter>:notes<Enter>Half a no<^C>");
    assert!(driver.app.is_done);

    let text = driver.saved_text();
    assert!(!text.contains("suggested"), "{text}");
    let design = saved::read(text.as_bytes()).unwrap().design;
    assert_eq!(design.quantity(Field::Power).unwrap().number, 17.0);
    assert_eq!(design.number(Field::InputSpeed), Some(1234.0));
    assert_eq!(design.text(Field::Notes), "Half a no");
}

#[test]
fn the_suggestions_are_saved_once_they_are_known() {
    let mut driver = reducer();
    driver.press("17<Enter>").wait();
    assert_eq!(
        driver.saved_text(),
        showing("reducer", "17<Enter>").saved_text()
    );
}

#[test]
fn an_export_waits_for_the_result() {
    let mut driver = reducer();
    let path = driver.home.path().join("report.md");
    driver.press(&format!(
        "17.25<Enter>:report<Enter>{}<Enter>",
        path.display()
    ));
    assert!(!path.exists());

    driver.wait();
    assert!(std::fs::read_to_string(path).unwrap().contains("17.25"));
}

#[test]
fn a_slow_session_opens_without_holding_up_the_home_screen() {
    let mut driver = showing("reducer", ":home<Enter>");
    // As in a new process, nothing is remembered.
    driver.app.backlog = Default::default();
    driver = driver.hurried();
    driver.press("<Enter>").sees("working");
    driver.wait().sees("PASS");
}

#[test]
fn a_reports_remedies_are_one_solve() {
    let mut driver = reducer();
    let path = driver.home.path().join("report.md");
    driver
        .press(":max cen<Enter>2 in<Enter>")
        .wait()
        .sees("FAIL");
    driver.press(&format!("<Esc>:report<Enter>{}<Enter>", path.display()));
    let (question, progress) = driver.solves.pop().unwrap();
    let solution = hurry::patiently(&question, &progress).unwrap();
    driver.send(Event::Solved(question, solution));
    assert!(path.exists());
}

#[test]
fn a_value_is_marked_as_chosen_while_its_result_is_stale() {
    let mut driver = reducer();
    let screen = driver
        .press(":max cen<Enter>19.5<Enter>")
        .sees("STALE")
        .screen();
    let line = screen
        .lines()
        .find(|line| line.contains("19.5 in"))
        .unwrap();
    assert!(line.contains("chosen"), "{screen}");
}

#[test]
fn a_job_pasted_at_home_is_taken_once_though_its_solve_is_slow() {
    let mut driver = showing("saw", ":home<Enter>").hurried();
    driver.send(Event::Paste("3 hp from 1750 to 460 rpm".into()));
    driver.press("<Enter>").wait().sees("PASS");
    assert_eq!(driver.chosen(Field::Power).unwrap(), "3 hp");
    assert!(driver.design().not_read().is_empty());
    assert_eq!(driver.store().list().len(), 2);
}
