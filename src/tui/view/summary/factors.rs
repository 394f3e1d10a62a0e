//! The summary's factors and stresses: with their names where there is room, and packed closer where there is not.

use crate::design::symbol;
use crate::export::table::{padded, shortened, width};
use crate::geometry::Member;
use crate::tui::theme::PLAIN;
use crate::tui::view::pen::{Line, Pen};
use crate::units::{Dim, System, significant, text};
use crate::worksheet::{Origin, Row, Worksheet};
use ratatui::style::Style;

/// A figure, with an arrow before it and a mark after.
const CELL: usize = 8;
const NAMED_FROM: usize = 42;

const FACTORS: [&str; 17] = [
    "Ko", "Kv", "Km", "KR", "Ks", "KB", "I", "Cp", "ke", "J", "Y", "YN", "ZN", "ka", "kb", "KI",
    "Yrev",
];
/// These show only when they are not 1.
const RARE: [&str; 5] = ["KT", "CH", "Cf", "KI", "Yrev"];
const STRESSES: [&str; 4] = ["st", "sc", "sat", "sac"];
const PEAK_STRESSES: [&str; 4] = ["stPeak", "scPeak", "Sy", "sac"];
const SIZES: [&str; 8] = ["D", "Do", "Dr", "hf", "k", "span", "pin", "overPins"];

pub struct Factors<'a, 'b> {
    pub pen: &'a Pen<'b>,
    pub sheet: &'a Worksheet,
    /// What the arrows compare with.
    pub baseline: Option<&'a Worksheet>,
    pub room: usize,
}

/// A factor's row, or its two, each with its figure as it is shown.
type Group<'a> = Vec<Cell<'a>>;

struct Cell<'a> {
    row: &'a Row,
    value: (String, Style),
}

impl<'a> Factors<'a, '_> {
    fn figure(&self, row: &Row) -> String {
        let number = self.sheet.system.number(row.dim, row.value);
        let figure = match row.dim {
            Dim::Plain
                if matches!(
                    row.stem,
                    "I" | "J" | "Y" | "YN" | "ZN" | "ka" | "kb" | "Cpf" | "Cma"
                ) =>
            {
                format!("{number:.3}")
            }
            Dim::Plain => format!("{number:.2}"),
            Dim::Stress if self.sheet.system == System::Us => format!("{:.1}", number / 1e3),
            Dim::Stress if number < 100.0 => format!("{number:.1}"),
            Dim::Stress | Dim::RootStress | Dim::Count => format!("{number:.0}"),
            Dim::Length if row.figure(self.sheet.system).len() < CELL => {
                row.figure(self.sheet.system)
            }
            _ => significant(number, 5),
        };
        if figure.len() > CELL - 1 {
            format!("{:.0e}", figure.parse().unwrap_or(number))
        } else {
            figure
        }
    }

    /// With an arrow if the last change, or the one being tried, moves it, and `!` if it is overridden.
    fn value(&self, row: &Row) -> (String, Style) {
        let old = self.baseline.and_then(|sheet| {
            sheet
                .rows
                .iter()
                .find(|old| (old.stem, old.member) == (row.stem, row.member))
        });
        let moved = old.filter(|old| {
            old.dim == row.dim && old.value != row.value && self.figure(old) != self.figure(row)
        });
        let arrow = moved.map_or("", |old| if row.value > old.value { "↑" } else { "↓" });
        let arrow = if self.figure(row).len() < CELL - 1 {
            arrow
        } else {
            ""
        };
        let (mark, style) = if row.origin == Origin::Overridden {
            ("!", self.pen.theme.origin(row.origin))
        } else {
            ("", PLAIN)
        };
        (
            self.pen
                .spell(&format!("{arrow}{}{mark}", self.figure(row))),
            if moved.is_some() { style.bold() } else { style },
        )
    }

    fn symbol(&self, group: &Group) -> String {
        self.pen
            .spell(&symbol(group[0].row.stem, None, self.sheet.method()))
    }

    fn unit(&self, group: &Group) -> &'static str {
        match group[0].row.dim {
            Dim::Stress => self.sheet.system.brief_stress_unit(),
            Dim::Length => group[0].row.unit(self.sheet.system),
            _ => "",
        }
    }

    fn groups(&self, stems: impl IntoIterator<Item = &'static str>) -> Vec<Group<'a>> {
        let is_idle = |Cell { row, .. }: &Cell| {
            RARE.contains(&row.stem) && row.value == 1.0 && row.origin != Origin::Overridden
        };
        let group = |stem| {
            self.sheet
                .rows
                .iter()
                .filter(|row| row.stem == stem && (row.member.is_some() || stem != "hf"))
                .map(|row| Cell {
                    row,
                    value: self.value(row),
                })
                .collect()
        };
        stems
            .into_iter()
            .map(group)
            .filter(|group: &Group| !group.iter().all(is_idle))
            .collect()
    }

    /// The usual factors, and any other that is overridden.
    fn factors(&self) -> Vec<Group<'a>> {
        let mut stems: Vec<&str> = FACTORS.to_vec();
        let overridden = self
            .sheet
            .rows
            .iter()
            .filter(|row| row.origin == Origin::Overridden)
            .map(|row| row.stem);
        for stem in RARE.into_iter().chain(overridden) {
            if !stems.contains(&stem) && !STRESSES.contains(&stem) {
                stems.push(stem);
            }
        }
        self.groups(stems)
    }

    /// A label, and the figures in the columns of the pinion and the gear.
    fn in_columns(&self, label: &str, group: &Group) -> Line {
        let left = self.room - 2 * CELL;
        let cell = |cell: &Cell| {
            let (text, style) = cell.value.clone();
            (
                padded(
                    &if text.ends_with('!') {
                        text
                    } else {
                        text + " "
                    },
                    CELL,
                    true,
                ),
                style,
            )
        };
        let skipped =
            (group[0].row.member == Some(Member::Gear)).then(|| (padded("- ", CELL, true), PLAIN));
        [(padded(&shortened(label, left), left, false), PLAIN)]
            .into_iter()
            .chain(skipped)
            .chain(group.iter().map(cell))
            .collect()
    }

    fn short_line(&self, group: &Group) -> Line {
        let name = match (group[0].row.stem, self.unit(group)) {
            ("D", _) => "Pitch dia.".into(),
            ("Do", _) => "Outside dia.".into(),
            ("Dr", _) => "Root dia.".into(),
            ("hf", _) => "Whole depth".into(),
            ("k", _) => "Teeth spanned".into(),
            ("span", _) => "Span".into(),
            ("pin", _) => group[0].row.name.replace("diameter", "dia."),
            ("overPins", _) => text::capitalized(group[0].row.name.trim_start_matches("Size ")),
            ("stPeak", unit) => format!("Root, {unit}"),
            ("scPeak", unit) => format!("Flank, {unit}"),
            ("st", unit) => format!("Root {}, {unit}", self.symbol(group)),
            ("sc", unit) => format!("Flank {}, {unit}", self.symbol(group)),
            (_, "") => self.symbol(group),
            (_, unit) => {
                format!(
                    "Limit {},{}{unit}",
                    self.symbol(group),
                    if self.symbol(group).len() > 3 {
                        ""
                    } else {
                        " "
                    }
                )
            }
        };
        self.in_columns(&name, group)
    }

    fn named_line(&self, group: &Group) -> Line {
        let (name, unit) = (group[0].row.name, self.unit(group));
        let name = if unit.is_empty() {
            name.into()
        } else {
            format!("{name}, {unit}")
        };
        let symbol = self.symbol(group);
        self.in_columns(
            &format!(
                "{}{symbol}",
                padded(
                    &shortened(&name, self.room - 2 * CELL - 1 - width(&symbol)),
                    self.room - 2 * CELL - width(&symbol).max(3),
                    false
                )
            ),
            group,
        )
    }

    /// Whether one figure says it all.
    fn is_single(&self, group: &Group) -> bool {
        group.iter().all(|cell| cell.value.0 == group[0].value.0)
    }

    /// Several to a line, as "Ko 1.75" or as "YN 0.957/0.980".
    fn packed(&self, groups: &[&Group], least: usize) -> Vec<Line> {
        let per_line = ((self.room + 1) / least).max(1);
        let cell = |group: &&Group| {
            let mut line = vec![
                (padded(&self.symbol(group), 2, false) + " ", PLAIN),
                group[0].value.clone(),
            ];
            if !self.is_single(group) {
                line.extend([("/".into(), PLAIN), group[1].value.clone()]);
            }
            let used = |line: &Line| line.iter().map(|(text, _)| width(text)).sum::<usize>();
            let room = (self.room + 1) / per_line;
            if used(&line) >= room {
                line.iter_mut()
                    .skip(1)
                    .for_each(|(text, _)| *text = text.replacen("0.", ".", 1));
            }
            line.push((" ".repeat(room.saturating_sub(used(&line)).max(1)), PLAIN));
            line
        };
        groups
            .chunks(per_line)
            .map(|groups| groups.iter().flat_map(cell).collect())
            .collect()
    }

    /// The most readable arrangement that fits.
    pub fn lines(&self, height: usize) -> Vec<Line> {
        if self.sheet.rated().is_none() {
            let line = |group: &Group| {
                if self.room >= NAMED_FROM {
                    self.named_line(group)
                } else {
                    self.short_line(group)
                }
            };
            return self.groups(SIZES).iter().map(line).collect();
        }
        let (factors, stresses) = (
            self.factors(),
            self.groups(if self.sheet.design.is_static() {
                PEAK_STRESSES
            } else {
                STRESSES
            }),
        );
        if self.room >= NAMED_FROM && factors.len() + stresses.len() <= height {
            let (both, one): (Vec<&Group>, Vec<&Group>) = factors
                .iter()
                .partition(|group| group[0].row.member.is_some());
            return stresses
                .iter()
                .chain(both)
                .chain(one)
                .map(|group| self.named_line(group))
                .collect();
        }
        let (singles, doubles): (Vec<&Group>, Vec<&Group>) =
            factors.iter().partition(|group| self.is_single(group));
        let arranged = |(dropped, in_columns): (&[&str], usize)| {
            let is_kept = |group: &&Group| {
                !dropped.contains(&group[0].row.stem)
                    || group
                        .iter()
                        .any(|cell| cell.row.origin == Origin::Overridden)
            };
            let doubles: Vec<&Group> = doubles.iter().copied().filter(is_kept).collect();
            let (columns, paired) = doubles.split_at(in_columns.min(doubles.len()));
            let mut lines: Vec<Line> = stresses
                .iter()
                .filter(is_kept)
                .chain(columns.iter().copied())
                .map(|group| self.short_line(group))
                .collect();
            lines.extend(self.packed(paired, 15));
            lines.extend(self.packed(
                &singles.iter().copied().filter(is_kept).collect::<Vec<_>>(),
                10,
            ));
            lines
        };
        // Y serves only the size factor where there is a J.
        let spare: &[&str] = if self.sheet.row("JP").is_some() {
            &["sat", "Y"]
        } else {
            &[]
        };
        let ways = [(&[][..], 9), (spare, 9), (spare, 2), (spare, 1), (spare, 0)];
        ways.into_iter()
            .map(arranged)
            .find(|lines| lines.len() <= height)
            .unwrap_or_else(|| {
                let ones = factors
                    .iter()
                    .filter(|group| group.iter().all(|cell| cell.row.value == 1.0));
                arranged((
                    &ones
                        .map(|group| group[0].row.stem)
                        .chain(spare.iter().copied())
                        .chain(["sac"])
                        .collect::<Vec<&str>>(),
                    0,
                ))
            })
    }
}
