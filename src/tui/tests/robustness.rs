//! Odd terminals, odd keys and failures.

use super::*;
use crate::design::Field;
use crate::sizing::saved;
use crate::tui::runtime::event_loop::{Runtime, SharedSaver, list_sessions};
use std::sync::mpsc;

#[cfg(unix)]
#[test]
fn bytes_from_any_client_are_read_as_their_keys() {
    use crate::tui::keys::Input;
    use crate::tui::runtime::decoder::Decoder;
    let spellings: [(&[&[u8]], &str); 9] = [
        (
            &[b"\x08\x7f\n\r\x1a"],
            "<Backspace><Backspace><Enter><Enter><^Z>",
        ),
        (
            &[b"\x1b[A\x1bOB\x1b[6~\x1b[Z\x1bOP\x1b[[A\x1b[1;2C"],
            "<↑><↓><PgDn><Shift-Tab><F1><F1><→>",
        ),
        (&[b"\x1b[", b"A\x1bO", b"B\x1b[15~"], "<↑><↓>"),
        (
            &[b"\x1bb\x1b\x7f\x1b[1;3D\x1b\x1b[D\x1b[1;5C"],
            "<Alt-b><Alt-Backspace><Alt-←><Alt-←><Alt-→>",
        ),
        (&[b"\x1b3\x1b"], "<Esc>3<Esc>"),
        (&[b"M\xe4her 20\xb0"], "Mäher 20°"),
        (&[b"caf", b"\xe9"], "café"),
        (&[b"M\xc3", b"\xa4her \xe6\xad\xaf"], "Mäher 歯"),
        (&[b"\x1b["], "<Esc>["),
    ];
    for (chunks, script) in spellings {
        let mut decoder = Decoder::default();
        let mut inputs: Vec<Input> = chunks
            .iter()
            .flat_map(|chunk| decoder.feed(chunk))
            .collect();
        inputs.extend(decoder.flush());
        assert_eq!(
            inputs,
            keys(script)
                .into_iter()
                .map(Input::Key)
                .collect::<Vec<Input>>()
        );
    }
    let mut decoder = Decoder::default();
    assert_eq!(decoder.feed(b"\x1b[200~M\xe4her\r"), []);
    assert_eq!(
        decoder.feed(b"2\x1b[201~\r"),
        [
            Input::Paste("Mäher\r2".into()),
            Input::Key(keys("<Enter>")[0])
        ]
    );
}

#[test]
fn alt_keys_edit_by_words_and_never_throw_typing_away() {
    let mut driver = Driver::blank();
    driver.press(
        ":name<Enter>big old saw<Alt-b><Alt-Backspace><Alt-←>a <Alt-x><Alt-f><Alt-d>mill<Enter>",
    );
    assert_eq!(driver.design().name(), "a big mill");
    // With nothing typed, it is an Esc and a letter that came together.
    driver.press("?<Alt-x>").sees("Duty]");
    assert!(driver.app.dialog.is_none());
    driver.press(":mounting<Enter><Esc>Open<Enter>");
    assert_eq!(driver.chosen(Field::Mounting).as_deref(), Some("open"));
}

#[test]
fn no_command_takes_a_key_of_the_editor_or_of_flow_control() {
    let bound: Vec<Key> = BINDINGS
        .iter()
        .flat_map(|binding| binding.keys)
        .copied()
        .collect();
    assert!(
        "abefhjkmqsuwy"
            .chars()
            .all(|c| !bound.contains(&Key::Ctrl(c))),
        "editing and flow control keep their keys"
    );
}

#[test]
fn an_arrow_split_by_a_slow_link_is_still_an_arrow() {
    for (start, whole, split) in [
        (":driven<Enter>con", "<↓>", "<Esc>[B"),
        (":", "<PgDn>", "<Esc>[6~"),
        ("12", "<←>", "<Esc>[D"),
        ("12", "<←>", "<Esc>OD"),
        (":driven<Enter>con", "<↓>", "<Esc>OB"),
    ] {
        let screen = |key: &str| {
            Driver::example("saw")
                .press(start)
                .press(key)
                .press("5")
                .screen()
        };
        assert_eq!(screen(split), screen(whole));
        let screen = |key: &str| Driver::example("saw").press(start).press(key).screen();
        assert_eq!(screen(split), screen(whole));
    }
}

/// Presses keys, and leaves undone whatever work they start.
pub(super) fn press_ahead(driver: &mut Driver, script: &str) {
    for key in keys(script) {
        driver.app.handle(Event::Key(key));
    }
}

#[test]
fn slow_work_holds_up_no_key_shows_its_progress_and_stops_on_esc() {
    for start in ["<^T>", "<^X>", ":fit<Enter>", ":pitch<Enter>"] {
        let mut driver = showing("conveyor", ":centres<Enter>125<Enter><Esc>");
        press_ahead(&mut driver, start);
        let progress = driver.app.busy.as_ref().expect(start).progress.clone();
        let work = std::mem::take(&mut driver.app.effects);
        assert!(!driver.screen().contains("Esc stops"));
        driver.send(Event::Tick);
        driver.sees("Esc stops").press("<Enter><Esc>");
        assert!(progress.is_stopped() && !driver.screen().contains("Esc stops"));
        // What a stopped job made is not shown, and the Enter that waited for it is dropped.
        let before = driver.screen();
        driver.app.effects = work;
        assert_eq!(driver.screen(), before);
        press_ahead(&mut driver, "<^T><^C>");
        assert!(driver.app.busy.is_none());
    }
}

#[test]
fn keys_typed_during_slow_work_wait_for_its_table() {
    for script in [
        "<^T><Esc>[B<Esc>[A<Enter>",
        ":pinion mat<Enter>4340 OQT 1000<Enter>",
    ] {
        let [mut ahead, mut patient] =
            [(); 2].map(|()| showing("conveyor", ":centres<Enter>125<Enter><Esc>"));
        let before = ahead.design().clone();
        press_ahead(&mut ahead, script);
        ahead.settle();
        assert!(ahead.design() == patient.press(script).design() && *ahead.design() != before);
    }
}

#[test]
fn a_deletion_rates_no_other_session_again() {
    let mut driver = showing("saw", ":home<Enter>:copy<Enter>:copy<Enter>");
    press_ahead(&mut driver, "<^D>y");
    let Some(Effect::ListSessions(rated)) = driver.app.effects.pop() else {
        panic!()
    };
    let mut events = Vec::new();
    list_sessions(&Ok(driver.store()), &rated, &Default::default(), |event| {
        events.push(event)
    });
    assert!(matches!(&events[..], [Event::Sessions(sessions, None)] if sessions.len() == 2));
}

#[test]
fn pasted_text_is_typed_and_its_control_characters_never_show() {
    let mut driver = Driver::blank();
    driver.send(Event::Paste("2.2\u{a0}kW\n".into()));
    driver.press("<Enter>:notes<Enter>");
    driver.send(Event::Paste(format!(
        "\u{1b}]0;x\u{7}\u{9b}:?{}",
        "long ".repeat(5000)
    )));
    assert!(
        !driver
            .press("<Enter><↑>")
            .screen()
            .replace('\n', "")
            .contains(char::is_control)
    );
    assert_eq!(driver.chosen(Field::Power).as_deref(), Some("2.2 kW"));
    assert!(driver.design().text(Field::Notes).starts_with("]0;x:?long"));
}

#[test]
fn random_keys_never_panic_and_the_session_always_holds_the_design() {
    let mut random = fastrand::Rng::with_seed(50);
    let bound = BINDINGS
        .iter()
        .flat_map(|binding| binding.keys)
        .filter(|&&key| key != Key::Ctrl('c'));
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
        ":helical<Enter>",
        ":planetary<Enter>",
        ":power<Enter>",
        "2 kN at 0.5 m/s",
        " from 1750 to 85 rpm",
        ", 18/85 teeth, acetal",
        " at stall",
    ];
    let examples = [
        "",
        "",
        "wood-chipper",
        "saw",
        "conveyor",
        "mill",
        "helical",
        "reducer",
    ];
    let mut starts = examples.map(|example| (example, "")).to_vec();
    starts.extend([("", super::SET), ("reducer", ">:only stage<Enter>")]);
    for (example, start) in starts {
        let mut driver = showing(example, start);
        for _ in 0..250 {
            let script = if random.bool() {
                random.choice(&named).unwrap().as_str()
            } else {
                random.choice(typed).unwrap()
            };
            for key in keys(script) {
                // An export would write wherever the random text points.
                let is_export = matches!(&driver.app.dialog, Some(crate::tui::dialogs::Dialog::Prompt(prompt)) if prompt.wording().0 == "Export");
                driver.send(Event::Key(if is_export {
                    Key::Plain(KeyCode::Esc)
                } else {
                    key
                }));
            }
            let (columns, rows) = *random
                .choice(&[(60, 18), (80, 24), (80, 24), (121, 37)])
                .unwrap();
            assert!(!driver.screen_at(columns, rows).contains("NaN"));
            if let Some(saving) = driver.app.saving().filter(|saving| saving.is_kept) {
                let (_, bytes) = driver.store().find(&saving.name).unwrap().load().unwrap();
                assert_eq!(saved::read(&bytes).unwrap().design, *driver.design());
            }
        }
    }
}

#[test]
fn a_panic_leaves_everything_accepted_in_the_session() {
    let home = tempfile::tempdir().unwrap();
    let store = Ok(Store::at(home.path()));
    let (sender, events) = mpsc::channel();
    for key in keys(CHIPPER).into_iter() {
        sender.send(Event::Key(key)).unwrap();
    }
    // The loop asks this as soon as it has taken every key.
    let runtime = Runtime {
        events,
        sender,
        saver: SharedSaver::default(),
        listing: Default::default(),
        is_connected: || panic!("on purpose"),
        size: || (80, 24),
    };
    let mut app = App::new(store.clone(), Some(Opening::blank(&store)), THEME);
    let ending = runtime.run(
        &mut app,
        &mut Terminal::new(TestBackend::new(80, 24)).unwrap(),
    );
    assert!(ending.has_panicked);
    let saved = Store::at(home.path())
        .find("Wood chipper 3 hp")
        .unwrap()
        .load()
        .unwrap()
        .0
        .design;
    assert_eq!(
        saved.chosen(Field::Driven).unwrap().written(),
        "Wood chipper"
    );
}
