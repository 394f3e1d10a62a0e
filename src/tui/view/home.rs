//! The home screen.

use super::pen::{Line, Pen, scroll};
use crate::catalog::EXAMPLES;
use crate::design::Field;
use crate::export::table::{padded, shortened, width};
use crate::geometry::Status;
use crate::sizing::saved;
use crate::store::Digest;
use crate::tui::home::{Choice, HomeScreen};
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::worksheet::duty_line;
use ratatui::layout::Rect;
use std::sync::LazyLock;

const VERDICT_WIDTH: usize = 10;
const AGE_WIDTH: usize = 12;

/// Each example's name, digest and notes.
static EXAMPLE_ROWS: LazyLock<Vec<(String, Digest, String)>> = LazyLock::new(|| {
    let designs = EXAMPLES.iter().filter_map(|(_, text)| saved::read(text.as_bytes()).ok()).map(|loaded| loaded.design);
    let digest = |design: &_| Digest { duty: duty_line(design), verdict: "example" };
    designs.map(|design| (design.name().into(), digest(&design), design.text(Field::Notes).into())).collect()
});

/// A row's name, duty, verdict and age, and what is said of it while it is highlighted.
fn row(home: &HomeScreen, place: usize) -> ([String; 4], String) {
    let cells = |name: &str, digest: Option<&Digest>, age: String| {
        let verdict = digest.map_or("", |digest| digest.verdict).replace(" (bending only)", " bend");
        [name.into(), digest.map_or(String::new(), |digest| digest.duty.clone()), verdict, age]
    };
    match home.choice(place) {
        Choice::New => (cells("+ New design", None, String::new()), "Start from a power and two speeds.".into()),
        Choice::Session(session) => {
            let digest = home.digests.get(&session.path).map(|(_, digest)| digest);
            let detail = digest.map_or(session.name.clone(), |digest| format!("{}: {}", session.name, digest.duty));
            (cells(&session.name, digest, session.age()), detail)
        }
        Choice::Example(index) => {
            let (name, digest, notes) = &EXAMPLE_ROWS[index];
            (cells(name, Some(digest), String::new()), format!("{notes} It opens as a new session."))
        }
    }
}

pub fn draw(pen: &mut Pen, home: &HomeScreen, area: Rect) {
    let title =
        home.sessions.as_ref().map_or("Sessions: reading".into(), |sessions| format!("Sessions: {}", sessions.len()));
    let inside = pen.frame(area, &title);
    let (list, below) = pen.divide(inside, 3, "");
    let height = usize::from(list.height);
    let places = (scroll(home.cursor, home.len(), height)..home.len()).take(height);
    let rows: Vec<(usize, [String; 4])> =
        places.map(|place| (place, row(home, place).0.map(|cell| pen.spell(&cell)))).collect();
    // A narrow screen drops the duty, whose numbers must not be cut; it shows below for the highlighted row.
    let room = usize::from(list.width) - VERDICT_WIDTH - AGE_WIDTH - 6;
    let duty_width = if room >= 48 { (room / 2).max(30) } else { 0 };
    let name_width = (room - duty_width).min(40);
    let line = |(place, [name, duty, verdict, age]): &(usize, [String; 4])| -> Line {
        let is_focused = *place == home.cursor;
        let duty = match verdict.as_str() {
            "unreadable" => shortened(duty, duty_width),
            _ if width(duty) > duty_width => {
                duty.split(", ").next().filter(|power| width(power) <= duty_width).unwrap_or("").into()
            }
            _ => duty.clone(),
        };
        let status = [("PASS", Status::Pass), ("FAIL", Status::Fail), ("unreadable", Status::Fail)];
        let style = status
            .iter()
            .find(|(word, _)| verdict.starts_with(word))
            .map_or(PLAIN, |&(_, status)| pen.theme.status(status));
        vec![
            (if is_focused { "> " } else { "  " }.into(), STRONG),
            (padded(&shortened(name, name_width), name_width, false), if is_focused { SELECTED } else { PLAIN }),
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
    let detail = pen.wrapped(&row(home, home.cursor).1, below.width - 2, 0, PLAIN);
    pen.prose(below, &detail, "Enter shows the rest");
}
