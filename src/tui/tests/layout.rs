//! Every table and every formula, on random designs of every kind, at the sizes that people have.

use super::Driver;
use crate::design::{Field, symbol};
use crate::export::grid::{Layout, Piece, joined};
use crate::export::table::width;
use crate::rating::{Factor, ResultId};
use crate::sizing::Progress;
use crate::sizing::tests::random_answers;
use crate::tui::opening::Opening;
use crate::tui::wizard::Item;
use crate::units::text;
use crate::worksheet::listings::{self, Column, Extent};
use crate::worksheet::{Answer, factor_text};

const SUMMARY_WIDTH: usize = 32;
const SIZES: [(u16, u16); 3] = [(60, 18), (80, 24), (120, 30)];

/// Where a figure's decimal point is, or would be.
fn point(piece: &Piece) -> Option<usize> {
    piece.text.parse::<f64>().ok()?;
    let whole = piece.text.split(['.', 'e']).next()?;
    Some(piece.start + whole.len())
}

/// Checks a table against what went into it.
fn check_table(columns: &[Column], rows: &[Vec<String>], room: usize) {
    let layout = Layout::new(columns, rows.iter().map(Vec::as_slice), room, text::ascii);
    assert!(layout.width() <= room);
    let mut points = vec![None; columns.len()];
    for cells in rows {
        let mut shown = vec![String::new(); columns.len()];
        for line in layout.row(cells) {
            for neighbours in line.windows(2) {
                let end = neighbours[0].start + width(&neighbours[0].text);
                assert!(end < neighbours[1].start, "cells touch: {line:?}");
            }
            for piece in line {
                let span = layout.span(piece.column).unwrap();
                assert!(span.start <= piece.start && piece.start + width(&piece.text) <= span.end);
                if columns[piece.column].is_numeric
                    && let Some(point) = point(&piece)
                {
                    assert_eq!(
                        *points[piece.column].get_or_insert(point),
                        point,
                        "out of line: {cells:?}"
                    );
                }
                shown[piece.column] += &format!(" {}", piece.text);
            }
        }
        for (place, column) in columns.iter().enumerate() {
            if layout.span(place).is_none() && column.dispensable > 0 {
                continue;
            }
            let whole = text::ascii(&cells[place]);
            assert!(
                whole.split_whitespace().eq(shown[place].split_whitespace()),
                "`{whole}` is cut in {room}"
            );
        }
    }
}

#[test]
fn every_picker_keeps_its_cells_apart_in_line_and_whole() {
    for answer in random_answers(27, 6) {
        let design = &answer.meshes()[0].design;
        for field in Field::all().filter(|&field| design.uses(field)) {
            let Some(listing) =
                listings::picker(design, field, Extent::Usual, &Progress::default())
            else {
                continue;
            };
            let rows: Vec<Vec<String>> = listing.rows.iter().map(|row| row.cells.clone()).collect();
            // What the form leaves a picker at 80, 60 and 160 columns.
            for room in [41, 54, 70] {
                check_table(&listing.columns, &rows, room);
            }
        }
    }
}

#[test]
fn figures_line_up_on_their_points_and_words_wrap() {
    let columns = [
        Column::labels("Name"),
        Column::numbers("kg"),
        Column::words("Note").dispensable(2),
    ];
    let rows = [
        ["a long name of a part", "9.25", "left out"],
        ["short", "135", ""],
    ];
    let layout = Layout::new(&columns, rows.iter().map(|row| &row[..]), 20, text::ascii);
    let lines: Vec<String> = rows
        .iter()
        .flat_map(|row| layout.row(row))
        .map(|line| joined(&line))
        .collect();
    assert_eq!(layout.heading(), ["Name              kg"]);
    assert_eq!(
        lines,
        ["a long name     9.25", " of a part", "short         135"]
    );
}

/// What must hold of any screen.
fn check_screen(driver: &mut Driver, (columns, rows): (u16, u16)) -> String {
    let screen = driver.screen_at(columns, rows);
    assert_eq!(
        driver.clipped,
        Vec::<String>::new(),
        "text runs off its pane in\n{screen}"
    );
    for line in screen.lines().skip(1) {
        for pane in line.split('│') {
            // A sign that stands far from any words is the name of a key.
            let before_sign = pane.trim_end().strip_suffix(" =");
            assert!(
                before_sign.is_none_or(|before| before.ends_with(' ')),
                "a formula is cut in\n{screen}"
            );
        }
        let characters: Vec<char> = line.chars().collect();
        let is_cut = |pair: &[char]| pair[1] == '…' && (pair[0].is_ascii_digit() || pair[0] == '.');
        assert!(
            !characters.windows(2).any(is_cut),
            "a number is cut in\n{screen}"
        );
    }
    screen
}

/// The factors and the safety factors that the summary may never drop.
fn check_summary(driver: &Driver, screen: &str) {
    let shown = driver.app.wizard().unwrap().shown();
    let sheet = shown.sheet().unwrap();
    let columns = width(screen.lines().nth(2).unwrap());
    let in_summary = |line: &str| {
        line.chars()
            .skip(columns - SUMMARY_WIDTH)
            .collect::<String>()
            + "\n"
    };
    let summary: String = screen.lines().map(in_summary).collect();
    for factor in [Factor::Ko, Factor::Kv, Factor::Kr] {
        let id = ResultId::Factor(factor);
        if let Some(row) = sheet.row(id) {
            let symbol = symbol(id, None, sheet.method());
            let figure = format!("{:.2}", row.value);
            let is_there = summary
                .lines()
                .any(|line| line.contains(&symbol) && line.contains(&figure));
            assert!(is_there, "no {symbol} {figure} in\n{screen}");
        }
    }
    for margin in shown.stage_sheet().unwrap().glance().margins {
        let figure = factor_text(margin.factor, margin.needed);
        assert!(
            summary.contains(&figure),
            "no safety factor {figure} in\n{screen}"
        );
    }
}

/// The result in focus shows whole in the form.
fn check_focus(driver: &Driver, screen: &str) {
    let wizard = driver.app.wizard().unwrap();
    let sheet = wizard.shown().sheet().unwrap();
    if let Item::Row(..) | Item::SetRow(_) = wizard.focus()
        && let Some(row) = wizard.shown().row(wizard.focus())
        && row.words.is_none()
    {
        let figure = row.figure(sheet.system);
        let line = screen.lines().find(|line| line.starts_with('>')).unwrap();
        let is_apart = |word: &str| word.trim_end_matches(['°', '%', '*']) == figure;
        assert!(
            line.split([' ', '│']).any(is_apart),
            "{figure} is not apart in\n{screen}"
        );
    }
}

fn opened(answer: &Answer) -> Driver {
    Driver::open(|store| Opening::named(store, answer.design().clone(), "Random"))
}

#[test]
fn every_page_of_random_designs_is_whole_at_every_usual_size() {
    let mut random = fastrand::Rng::with_seed(27);
    for answer in random_answers(28, 24) {
        let mut driver = opened(&answer);
        check_pages(&mut driver, &mut random);
    }
}

#[test]
fn every_page_of_planetary_designs_is_whole_at_every_usual_size() {
    let mut random = fastrand::Rng::with_seed(31);
    let scripts = [
        "3 hp<Enter>1750<Enter>350<Enter>:planetary<Enter>",
        "40 kW<Enter>300<Enter>1500<Enter>:planetary<Enter>:helical<Enter>:iso<Enter>:peak<Enter>250%<Enter>",
        "2 hp<Enter>1750<Enter>700<Enter>:planetary<Enter>:lewis<Enter>",
        "20 hp<Enter>1750<Enter>85<Enter>:planetary<Enter>:shigley<Enter>",
        "20 W from 1500 to 75 rpm, acetal<Enter>:planetary<Enter>:peak<Enter>300%<Enter>",
        ":planetary<Enter>:no load<Enter>m 2<Enter>:sun teeth<Enter>16<Enter>:ring teeth<Enter>74<Enter>",
    ];
    // Every other one is seen in its ring's mesh.
    for (place, script) in scripts.into_iter().enumerate() {
        let mut driver = super::showing("", script);
        assert!(driver.design().is_planetary(), "{script}");
        driver.press(":page teeth<Enter><Esc>");
        if place % 2 == 1 {
            driver.press(">");
        }
        check_pages(&mut driver, &mut random);
    }
}

fn check_pages(driver: &mut Driver, random: &mut fastrand::Rng) {
    // A train has its pages once for each stage, and this goes through the first stage's.
    for _ in 0..driver.app.wizard().unwrap().topics().len() {
        if random.bool() {
            driver.press(":more fields<Enter>");
        }
        for stop in 0..2 {
            let wizard = driver.app.wizard().unwrap();
            let is_in_a_table = wizard.entry.picker.is_some();
            let moves = if stop == 0 || is_in_a_table {
                0
            } else {
                random.usize(..wizard.items.len() - wizard.cursor)
            };
            driver.press(&"<↓>".repeat(moves));
            for size in SIZES {
                let screen = check_screen(driver, size);
                check_focus(driver, &screen);
                if size.0 >= 80 {
                    check_summary(driver, &screen);
                }
            }
            driver.press("<Esc>");
        }
        driver.press("<Home><PgDn>");
    }
}

#[test]
fn every_dialog_is_whole_at_every_usual_size() {
    for (_, example, script) in super::SCREENS {
        let mut driver = super::showing(example, script);
        for size in SIZES {
            check_screen(&mut driver, size);
        }
    }
}

#[test]
fn an_identified_gear_is_named_in_full() {
    let mut driver = Driver::blank();
    driver.press(":identify<Enter>24, 1.625 in, 3=0.4815 in, 4=0.6716 in<Enter>");
    for size in SIZES {
        let screen = check_screen(&mut driver, size);
        assert!(screen.contains("Pd 16, 14.5°"), "{screen}");
    }
}
