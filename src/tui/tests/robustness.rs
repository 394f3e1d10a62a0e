//! Odd terminals, odd keys and failures.

use super::*;
use crate::design::file;
use crate::tui::runtime::{Runtime, SharedSaver};
use crossterm::event::{KeyEvent, KeyEventKind, KeyModifiers};
use std::sync::mpsc;

#[test]
fn keys_from_other_clients_are_evened_out() {
    let control = |c| Key::from_event(KeyEvent::new(KeyCode::Char(c), KeyModifiers::CONTROL));
    assert_eq!([control('h'), control('j')], [keys("<Backspace>"), keys("<Enter>")]);
    assert_eq!(Key::from_event(KeyEvent::new(KeyCode::Char('3'), KeyModifiers::ALT)), keys("<Esc>3"));
    assert_eq!(Key::from_event(KeyEvent::new_with_kind(KeyCode::Enter, KeyModifiers::NONE, KeyEventKind::Release)), []);
    let bound: Vec<Key> = BINDINGS.iter().flat_map(|binding| binding.keys).copied().collect();
    assert!(
        "abefhjkmqsuwy".chars().all(|c| !bound.contains(&Key::Ctrl(c))),
        "editing and flow control keep their keys"
    );
}

#[test]
fn an_arrow_split_by_a_slow_link_is_still_an_arrow() {
    for (start, whole, split) in
        [(":driven<Enter>con", "<↓>", "<Esc>[B"), (":", "<PgDn>", "<Esc>[6~"), ("12", "<←>", "<Esc>[D")]
    {
        let screen = |key: &str| Driver::example("saw").press(start).press(key).press("5").screen();
        assert_eq!(screen(split), screen(whole));
        let screen = |key: &str| Driver::example("saw").press(start).press(key).screen();
        assert_eq!(screen(split), screen(whole));
    }
}

#[test]
fn pasted_text_is_typed_and_its_control_characters_never_show() {
    let mut driver = Driver::blank();
    driver.send(Event::Paste("2.2\u{a0}kW\n".into()));
    driver.press("<Enter>:notes<Enter>");
    driver.send(Event::Paste(format!("\u{1b}]0;x\u{7}\u{9b}:?{}", "long ".repeat(5000))));
    assert!(!driver.press("<Enter><↑>").screen().replace('\n', "").contains(char::is_control));
    assert_eq!(driver.chosen(Field::Power).as_deref(), Some("2.2 kW"));
    assert!(driver.design().text(Field::Notes).starts_with("]0;x:?long"));
}

#[test]
fn random_keys_never_panic_and_the_session_always_holds_the_design() {
    let mut random = fastrand::Rng::with_seed(50);
    let bound = BINDINGS.iter().flat_map(|binding| binding.keys).filter(|&&key| key != Key::Ctrl('c'));
    let named: Vec<String> = bound.map(|key| format!("<{}>", key.name())).collect();
    let typed = [
        "<Enter>",
        "<Enter>",
        "<↓>",
        "<Esc>",
        "<Backspace>",
        "1",
        "25",
        "0.3",
        "9e9",
        "-",
        " mm",
        "carb",
        "é歯",
        "y",
        "[",
        ":more<Enter>",
        ":lewis<Enter>",
        ":norton<Enter>",
        ":si<Enter>",
        ":fit<Enter>",
        ":ashby<Enter>",
        ":compare<Enter>",
        ":shift<Enter>",
        ":home<Enter>",
    ];
    for example in ["", "wood-chipper", "saw", "conveyor", "mill"].repeat(2) {
        let mut driver = showing(example, "");
        for _ in 0..250 {
            let script =
                if random.bool() { random.choice(&named).unwrap().as_str() } else { random.choice(typed).unwrap() };
            for key in keys(script) {
                // An export would write wherever the random text points.
                let is_export = matches!(&driver.app.popup, Some(crate::tui::popup::Popup::Prompt(prompt)) if prompt.wording().0 == "Export");
                driver.send(Event::Key(if is_export { Key::Plain(KeyCode::Esc) } else { key }));
            }
            let (columns, rows) = *random.choice(&[(60, 18), (80, 24), (80, 24), (121, 37)]).unwrap();
            assert!(!driver.screen_at(columns, rows).contains("NaN"));
            if let Some(saving) = driver.app.saving().filter(|saving| saving.is_kept) {
                let (_, bytes) = driver.store().find(&saving.name).unwrap().load().unwrap();
                assert_eq!(file::read(&bytes).unwrap().design, *driver.design());
            }
        }
    }
}

#[test]
fn a_panic_leaves_everything_accepted_in_the_session() {
    let home = tempfile::tempdir().unwrap();
    let store = Ok(Store::at(home.path()));
    let (sender, events) = mpsc::channel();
    keys(CHIPPER).into_iter().for_each(|key| sender.send(Event::Key(key)).unwrap());
    // The loop asks this as soon as it has taken every key.
    let runtime = Runtime { events, sender, saver: SharedSaver::default(), is_connected: || panic!("on purpose") };
    let mut app = App::new(store.clone(), Some(Opening::blank(&store)), THEME);
    let ending = runtime.run(&mut app, &mut Terminal::new(TestBackend::new(80, 24)).unwrap());
    assert!(ending.has_panicked);
    let saved = Store::at(home.path()).find("Design").unwrap().load().unwrap().0.design;
    assert_eq!(saved.chosen(Field::Driven).unwrap().written(), "Wood chipper");
}
