//! Keys that differ between terminals, or never arrive from some.

use super::*;

#[test]
fn a_key_that_does_nothing_does_not_make_typing_append() {
    for idle in ['s', 'q'] {
        let mut driver = Driver::example("saw");
        driver.press("65<Enter><↑>");
        driver.send(Event::Key(Key::Ctrl(idle)));
        driver.press("7<Enter>");
        assert_eq!(driver.chosen(Field::Power).unwrap(), "7 hp");
    }
}

#[cfg(unix)]
#[test]
fn each_terminals_sequences_are_keys_or_nothing() {
    use crate::tui::keys::Input;
    use crate::tui::runtime::decoder::Decoder;
    for (bytes, script) in [
        // The Linux console
        ("\x1b\t\x1b[[B\x1b[G\x1b[1~", "<Shift-Tab><Home>"),
        // rxvt
        ("\x1bOd\x1bOc\x1bOa\x1b[d\x1b[b", "<Alt-←><Alt-→><↑><←><↓>"),
        ("\x1b[7$5\x1b[8^\x1b[5@\x1b[2$6", "<Home>5<End><PgUp>6"),
        // The application keypad
        (
            "\x1bOq\x1bOp\x1bOn\x1bOy\x1bOm\x1bOo\x1bOE\x1bOM",
            "10.9-/<Enter>",
        ),
        // Function keys, modified keys, and a terminal's own reports
        ("\x1bO2Q\x1bO5D\x1bO1;5C\x1b[24;5~", "<Alt-←><Alt-→>"),
        ("\x1b[I\x1b[?1;2c\x1b[12;40R\x1b[97;5u\x1b[?1;2$y7", "7"),
        ("\x1b]11;rgb:0/0/0\x07\x1bP>|xterm\x1b\\7", "7"),
    ] {
        let mut decoder = Decoder::default();
        let mut inputs = decoder.feed(bytes.as_bytes());
        inputs.extend(decoder.flush());
        let expected: Vec<Input> = keys(script).into_iter().map(Input::Key).collect();
        assert_eq!(inputs, expected, "{bytes:?}");
    }
}

#[test]
fn no_screen_names_only_a_key_that_may_not_arrive() {
    for (name, example, script) in SCREENS {
        let mut driver = showing(example, script);
        for (columns, rows) in [(60, 18), (80, 24), (200, 120)] {
            let screen = driver.screen_at(columns, rows);
            for binding in BINDINGS {
                for key in binding.keys.iter().filter(|key| key.may_not_arrive()) {
                    let other = binding.action.key_name();
                    assert!(!other.is_empty());
                    for line in screen.lines().filter(|line| line.contains(&key.name())) {
                        assert!(line.contains(&other), "{name}: {line}");
                    }
                }
            }
        }
    }
}

#[test]
fn what_the_screen_names_instead_does_the_same() {
    for (start, key, instead) in [
        ("", "<^V>", ":review<Enter>"),
        (":kv<Enter>", "<^G>", ":chart<Enter>"),
        ("<^T>", "<^G>", "<Tab>"),
        (":ashby<Enter>", "<^G>", "<Tab>"),
    ] {
        let screen = |keys: &str| showing("conveyor", start).press(keys).screen();
        assert_eq!(screen(instead), screen(key));
    }
}
