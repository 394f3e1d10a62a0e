//! The home screen.

use super::gauge::{gauges, spread};
use super::pen::{Line, Pen, scroll, split_right};
use crate::catalog::EXAMPLES;
use crate::design::{Design, Field};
use crate::export::table::{padded, shortened, width};
use crate::geometry::Status;
use crate::sizing::saved;
use crate::store::Digest;
use crate::tui::home::{Choice, HomeScreen};
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::worksheet::duty_line;
use ratatui::layout::Rect;
use std::sync::{LazyLock, OnceLock};

const VERDICT_WIDTH: usize = 12;
const AGE_WIDTH: usize = 12;
const GAUGE_WIDTH: u16 = 32;

/// Each example's design, and its digest once that has been asked for.
static EXAMPLE_DESIGNS: LazyLock<Vec<(Design, OnceLock<Digest>)>> = LazyLock::new(|| {
    EXAMPLES
        .iter()
        .filter_map(|(_, text)| Some((saved::read(text.as_bytes()).ok()?.design, OnceLock::new())))
        .collect()
});

/// A row's name, duty, verdict and age.
fn row(home: &HomeScreen, place: usize) -> [String; 4] {
    match home.choice(place) {
        Choice::New => [
            "+ New design".into(),
            String::new(),
            String::new(),
            String::new(),
        ],
        Choice::Session(session) => {
            let digest = home.digests.get(&session.path).map(|(_, digest)| digest);
            let verdict = digest.map_or(String::new(), Digest::short_verdict);
            [
                session.name.clone(),
                digest.map_or(String::new(), |digest| digest.duty.clone()),
                verdict,
                session.age(),
            ]
        }
        Choice::Example(index) => {
            let design = &EXAMPLE_DESIGNS[index].0;
            [
                design.name().into(),
                duty_line(design),
                "example".into(),
                String::new(),
            ]
        }
    }
}

/// What is said of the highlighted row, and its digest.
fn highlighted(home: &HomeScreen) -> (String, Option<&Digest>) {
    match home.choice(home.cursor) {
        Choice::New => (
            "Start from a power and two speeds, or from a pitch and teeth with no load.".into(),
            None,
        ),
        Choice::Session(session) => {
            let digest = home.digests.get(&session.path).map(|(_, digest)| digest);
            (
                digest.map_or(String::new(), |digest| digest.duty.clone()),
                digest,
            )
        }
        Choice::Example(index) => {
            let (design, digest) = &EXAMPLE_DESIGNS[index];
            (
                format!("{} It opens as a new session.", design.text(Field::Notes)),
                Some(digest.get_or_init(|| Digest::of(design))),
            )
        }
    }
}

/// The highlighted design's gears, with its margins beside them.
fn details(pen: &mut Pen, home: &HomeScreen, area: Rect) {
    let (said, digest) = highlighted(home);
    let glance = digest.and_then(|digest| digest.glance.as_ref());
    let (left, right) = split_right(
        Rect {
            width: area.width.min(90),
            ..area
        },
        if glance.is_some() { GAUGE_WIDTH } else { 0 },
    );
    let room = usize::from(left.width) - 2;
    let gears = glance
        .iter()
        .flat_map(|glance| &glance.gears)
        .map(|phrases| vec![(spread(pen, phrases, room), STRONG)]);
    let lines: Vec<Line> = gears
        .chain(pen.wrapped(&said, room as u16, 0, PLAIN))
        .collect();
    pen.prose(left, &lines, "Enter shows the rest");
    if let Some(glance) = glance {
        let mut lines = vec![vec![(
            format!(" {} ", glance.headline()),
            pen.theme.verdict(glance.status()),
        )]];
        lines[0].extend(
            glance
                .margins
                .first()
                .map(|margin| (format!(" needs {:.2}", margin.needed), PLAIN)),
        );
        lines.extend(gauges(
            pen,
            &glance.margins,
            &[],
            usize::from(GAUGE_WIDTH) - 1,
        ));
        pen.lines(right, &lines);
    }
}

pub fn draw(pen: &mut Pen, home: &HomeScreen, area: Rect) {
    let title = if home.is_listed {
        format!("Sessions: {}", home.sessions.len())
    } else {
        "Sessions: reading".into()
    };
    let inside = pen.frame(area, &title);
    let (list, below) = pen.divide(
        inside,
        if inside.height > 16 { 7 } else { 5 },
        &row(home, home.cursor)[0],
    );
    let height = usize::from(list.height);
    let places = (scroll(home.cursor, home.len(), height)..home.len()).take(height);
    let rows: Vec<(usize, [String; 4])> = places
        .map(|place| (place, row(home, place).map(|cell| pen.spell(&cell))))
        .collect();
    // A narrow screen drops the duty, whose numbers must not be cut; it shows below for the highlighted row.
    let room = usize::from(list.width) - VERDICT_WIDTH - AGE_WIDTH - 6;
    let duty_width = if room >= 46 { (room / 2).max(28) } else { 0 };
    let name_width = (room - duty_width).min(40);
    let line = |(place, [name, duty, verdict, age]): &(usize, [String; 4])| -> Line {
        let is_focused = *place == home.cursor;
        let duty = match verdict.as_str() {
            "unreadable" => shortened(duty, duty_width),
            _ if width(duty) > duty_width => duty
                .split(", ")
                .next()
                .filter(|power| width(power) <= duty_width)
                .unwrap_or("")
                .into(),
            _ => duty.clone(),
        };
        let status = [
            ("PASS", Status::Pass),
            ("FAIL", Status::Fail),
            ("unreadable", Status::Fail),
        ];
        let style = status
            .iter()
            .find(|(word, _)| verdict.starts_with(word))
            .map_or(PLAIN, |&(_, status)| pen.theme.status(status));
        vec![
            (if is_focused { ">" } else { " " }.into(), STRONG),
            (
                if home.is_marked(*place) { "*" } else { " " }.into(),
                pen.theme.accent().bold(),
            ),
            (
                padded(&shortened(name, name_width), name_width, false),
                if is_focused { SELECTED } else { PLAIN },
            ),
            (format!(" {} ", padded(&duty, duty_width, false)), PLAIN),
            (padded(verdict, VERDICT_WIDTH, false), style),
            (padded(age, AGE_WIDTH + 1, true), PLAIN),
        ]
    };
    let lines: Vec<Line> = rows.iter().map(line).collect();
    pen.lines(list, &lines);
    if home.len() > height {
        pen.footnote(list, &format!("{} of {}", home.cursor + 1, home.len()));
    }
    details(pen, home, below);
}
