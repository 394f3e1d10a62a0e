//! What the screens look like, at every size and on every kind of terminal.

use super::*;
use crate::chart::Kind;
use crate::units::Word;
use ratatui::style::{Color, Modifier};

/// To accept a change: `INSTA_UPDATE=always cargo test`, then read the difference.
#[test]
fn every_screen_has_a_snapshot() {
    for (name, example, script) in SCREENS {
        insta::assert_snapshot!(name, showing(example, script).screen());
    }
    insta::assert_snapshot!(
        "wide",
        showing("wood-chipper", ":kv<Enter>").screen_at(160, 45)
    );
    insta::assert_snapshot!(
        "narrow",
        showing("wood-chipper", ":face<Enter>").screen_at(60, 18)
    );
}

#[test]
fn every_screen_draws_at_every_size() {
    let sizes = [1, 2, 30, 59, 60, 61, 79, 80, 99, 100, 119, 120, 200]
        .into_iter()
        .flat_map(|columns| [1, 3, 17, 18, 23, 24, 36].map(|rows| (columns, rows)));
    for (name, example, script) in SCREENS {
        let mut driver = showing(example, script);
        let before = driver.screen();
        for (columns, rows) in sizes.clone() {
            let screen = driver.screen_at(columns, rows);
            let is_usable = columns >= 60 && rows >= 18;
            assert_eq!(
                screen
                    .lines()
                    .last()
                    .is_some_and(|bar| bar.ends_with("^C quit")),
                is_usable,
                "{name} at {columns}x{rows}"
            );
            assert!(is_usable || columns < 30 || screen.contains("Needs 60x18"));
        }
        assert_eq!(driver.screen(), before, "resizing changed {name}");
    }
}

#[test]
fn ascii_is_pure_and_no_color_has_none_and_keeps_its_selection() {
    for (name, example, script) in SCREENS {
        let mut driver = showing(example, script);
        driver.app.theme = Theme {
            is_ascii: true,
            has_color: false,
        };
        for (columns, rows) in [(80, 24), (140, 40)] {
            let cells = driver.buffer(columns, rows).content;
            assert!(
                cells.iter().all(|cell| cell.symbol().is_ascii()
                    && (cell.fg, cell.bg) == (Color::Reset, Color::Reset)),
                "{name}"
            );
            let is_selected = cells
                .iter()
                .any(|cell| cell.modifier.contains(Modifier::REVERSED));
            assert!(
                !is_selected || driver.screen_at(columns, rows).contains(['>', '[']),
                "{name} shows its selection by style alone"
            );
        }
    }
}

#[test]
fn colours_are_those_that_read_on_light_and_dark_themes() {
    for (name, example, script) in SCREENS {
        let readable = [
            Color::Reset,
            Color::Red,
            Color::Green,
            Color::Cyan,
            Color::Magenta,
        ];
        let cells = showing(example, script).buffer(140, 40).content;
        assert!(
            cells
                .iter()
                .all(|cell| readable.contains(&cell.fg) && cell.bg == Color::Reset),
            "{name}"
        );
    }
}

#[test]
fn every_chart_marks_the_design_inside_its_axes() {
    let mut driver = Driver::example("mill");
    for kind in Kind::ALL {
        // Only ISO has this one.
        driver.press(if *kind == Kind::FaceLoad {
            ":iso<Enter>"
        } else {
            ":mott<Enter>"
        });
        assert!(
            kind.chart(driver.app.sheet().unwrap())
                .is_some_and(|chart| chart.is_to_scale || !chart.marks.is_empty())
        );
    }
    driver.press("<^G>");
    let titles: std::collections::BTreeSet<String> = Kind::ALL
        .iter()
        .map(|_| driver.press("<→>").screen().lines().nth(2).unwrap().into())
        .collect();
    assert_eq!(titles.len(), Kind::ALL.len() - 1);
    for (design, solved) in crate::sizing::tests::random_solved(40, 60) {
        let sheet = crate::worksheet::Worksheet::new(&design, solved);
        for chart in Kind::ALL.iter().filter_map(|kind| kind.chart(&sheet)) {
            let is_inside = |(x, y)| {
                (0.0..=1.0).contains(&chart.x.share(x)) && (0.0..=1.0).contains(&chart.y.share(y))
            };
            assert!(
                chart.marks.iter().all(|mark| is_inside(mark.at)),
                "{}",
                chart.title
            );
        }
    }
}

#[test]
fn the_manual_lists_every_key() {
    let manual = include_str!("../../../docs/reference/keys.md");
    let line = |binding: &super::super::keys::Binding| {
        let keys: Vec<String> = binding
            .keys
            .iter()
            .map(|key| format!("`{}`", key.name()))
            .collect();
        format!(
            "| {} | {} |",
            if keys.is_empty() {
                "menu".into()
            } else {
                keys.join(" ")
            },
            binding.help
        )
    };
    let listed: Vec<&str> = manual
        .lines()
        .take_while(|line| *line != "## In a field")
        .filter(|line| line.starts_with("| `") || line.starts_with("| menu"))
        .collect();
    assert_eq!(listed, BINDINGS.iter().map(line).collect::<Vec<String>>());
}
