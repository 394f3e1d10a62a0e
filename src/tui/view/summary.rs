//! The live summary: geometry, factors, stresses, safety factors and the verdict.

use super::pen::{Line, Pen, split_bottom};
use crate::design::{Field, Topic, pitch_label, suffix, symbol};
use crate::export::table::{padded, shortened, width};
use crate::geometry::{Member, Status};
use crate::math::at_least;
use crate::rating::Mode;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::Wizard;
use crate::units::{Dim, compact, significant};
use crate::worksheet::{Origin, Row, Worksheet, factor_text, material_name, teeth_text};
use ratatui::layout::Rect;

pub const WIDTH: u16 = 28;
pub const HEIGHT: u16 = 22;
/// Inside the border and a margin.
const ROOM: usize = WIDTH as usize - 3;
/// A figure with an arrow before it and a mark after.
const CELL: usize = 8;

/// The pair's factors; the later ones show only when they are not 1.
const PAIR_FACTORS: [&str; 7] = ["Ko", "Kv", "Km", "KR", "I", "Cp", "ke"];
const RARE_FACTORS: [&str; 3] = ["KT", "CH", "Cf"];
const MEMBER_FACTORS: [&str; 8] = ["J", "Y", "Ks", "KB", "YN", "ZN", "ka", "kb"];

struct Summary<'a, 'b> {
    pen: &'a Pen<'b>,
    sheet: &'a Worksheet,
    baseline: Option<&'a Worksheet>,
}

impl Summary<'_, '_> {
    fn figure(&self, row: &Row) -> String {
        let number = self.sheet.system.number(row.dim, row.value);
        let figure = match row.dim {
            _ if ["SF", "SH"].contains(&row.stem) => {
                factor_text(row.value, self.sheet.design.number_or_usual(Field::ServiceFactor))
            }
            Dim::Plain if row.member.is_none() && row.stem != "I" => format!("{number:.2}"),
            Dim::Plain => format!("{number:.3}"),
            Dim::Stress if self.sheet.system.brief_stress_unit() == "ksi" => format!("{:.1}", number / 1e3),
            Dim::Stress if number < 100.0 => format!("{number:.1}"),
            Dim::Stress | Dim::RootStress => format!("{number:.0}"),
            _ => significant(number, 4),
        };
        if figure.len() > CELL - 2 { format!("{:.0e}", figure.parse().unwrap_or(number)) } else { figure }
    }

    /// An arrow if the last change, or the one being tried, moves it.
    fn arrow(&self, row: &Row) -> Option<String> {
        let before = self.baseline?.rows.iter().find(|old| old.stem == row.stem && old.member == row.member)?;
        let has_moved = before.dim == row.dim && self.figure(before) != self.figure(row);
        has_moved.then(|| self.pen.spell(if row.value > before.value { "↑" } else { "↓" }))
    }

    fn cell(&self, row: Option<&Row>, room: usize) -> (String, ratatui::style::Style) {
        let Some(row) = row else { return (padded("- ", room, true), PLAIN) };
        let (solved, theme, arrow) = (&self.sheet.solved, self.pen.theme, self.arrow(row));
        let mode = [("SF", Mode::Bending), ("SH", Mode::Contact)]
            .into_iter()
            .find(|(stem, _)| *stem == row.stem)
            .map(|(_, mode)| mode);
        let (mark, style) = match mode.zip(solved.rated()) {
            Some((mode, solved)) => {
                let (governing, member, _) = solved.rating.safety.governing();
                let status =
                    if at_least(row.value, solved.drive.load.service_factor) { Status::Pass } else { Status::Fail };
                (if (mode, row.member) == (governing, Some(member)) { '*' } else { ' ' }, theme.status(status))
            }
            None if row.origin == Origin::Overridden => ('!', theme.origin(row.origin)),
            None => (' ', PLAIN),
        };
        let text = format!("{}{}{mark}", arrow.as_deref().unwrap_or(""), self.figure(row));
        (padded(&text, room, true), if arrow.is_some() { style.bold() } else { style })
    }

    fn symbol(&self, stem: &'static str) -> String {
        self.pen.spell(&symbol(stem, None, self.sheet.method()))
    }

    fn both(&self, label: &str, stem: &str) -> Option<Line> {
        let rows = Member::BOTH.map(|member| self.sheet.row(&format!("{stem}{}", suffix(member))));
        let label = (padded(label, ROOM - 2 * CELL, false), PLAIN);
        rows.iter()
            .any(Option::is_some)
            .then(|| [label].into_iter().chain(rows.map(|row| self.cell(row, CELL))).collect())
    }

    fn two(&self, rows: &[&Row]) -> Line {
        let half = |(index, row): (usize, &&Row)| {
            let label = format!("{}{}", " ".repeat(index * 2), self.symbol(row.stem));
            let cell = self.cell(Some(row), 11 + index * 3 - width(&label));
            [(label, PLAIN), cell]
        };
        rows.iter().enumerate().flat_map(half).collect()
    }

    fn spread(&self, left: &str, right: &str) -> Line {
        let left = self.pen.spell(left);
        vec![(
            format!("{left} {}", padded(&self.pen.spell(right), (ROOM - 2).saturating_sub(width(&left)), true)),
            PLAIN,
        )]
    }

    fn geometry(&self) -> Vec<Line> {
        let (sheet, gears) = (self.sheet, self.sheet.gears());
        let length = |inches: f64| compact(sheet.system.number(Dim::Length, inches), 4);
        let unit = Dim::Length.unit(sheet.system).symbol;
        let centers =
            gears.meshed.map(|meshed| format!("C {} {unit}", length(gears.pitch.inches(meshed.mesh.centers))));
        let mut lines = vec![
            self.spread(&format!("{} teeth", teeth_text(&gears)), &pitch_label(gears.pitch)),
            self.spread(&centers.unwrap_or_default(), &format!("F {} {unit}", length(gears.face))),
        ];
        if let Some(rated) = sheet.rated() {
            let materials = match Member::BOTH.map(|member| material_name(&sheet.design, &rated.materials, member)) {
                [pinion, gear] if pinion == gear => pinion,
                [pinion, gear] => format!("{pinion} / {gear}"),
            };
            let materials = if width(&materials) > ROOM { materials.replace("Steel ", "") } else { materials };
            lines.push(self.spread("Output", &sheet.show(Dim::Speed, rated.drive.output_speed())));
            lines.push(vec![(shortened(&self.pen.spell(&materials), ROOM), PLAIN)]);
        }
        lines
    }

    fn verdict(&self, wizard: &Wizard) -> Vec<Line> {
        let (solved, findings, theme) = (&self.sheet.solved, &wizard.shown().findings, self.pen.theme);
        let warnings = findings.iter().filter(|finding| finding.status == Status::Warn).count();
        let warned = match warnings {
            0 => String::new(),
            count => format!("{count} warning{}", if count == 1 { "" } else { "s" }),
        };
        let Some(rated) = solved.rated() else {
            let style = if solved.passes() { STRONG } else { theme.status(Status::Fail) };
            return vec![
                self.spread("", &findings.first().map_or(warned, |worst| worst.brief.clone())),
                vec![(format!("{}: not rated", self.sheet.verdict().title()), style)],
            ];
        };
        let power = compact(self.sheet.system.number(Dim::Power, rated.rating.capacity), 3);
        let capacity = format!("capacity {}", Dim::Power.unit(self.sheet.system).label(&power));
        let style = theme.status(if solved.passes() { Status::Pass } else { Status::Fail }).bold();
        // A low safety factor shows for itself; any other failure is named.
        let cause = self.sheet.faults().into_iter().next();
        let title = self.sheet.verdict().title();
        let (word, rest) = title.split_once(' ').unwrap_or((title, &capacity));
        let rest = cause.unwrap_or(rest.into());
        vec![
            self.spread("* governs", &warned),
            vec![(word.into(), style), (padded(&format!(" {rest}"), ROOM - 5, true), PLAIN)],
        ]
    }

    /// Each line with how readily it gives way on a short screen.
    fn lines(&self, wizard: &Wizard) -> Vec<(u8, Line)> {
        let sheet = self.sheet;
        let rare = RARE_FACTORS.into_iter().filter_map(|key| sheet.row(key)).filter(|row| row.value != 1.0);
        let factors: Vec<&Row> = PAIR_FACTORS.into_iter().filter_map(|key| sheet.row(key)).chain(rare).collect();
        let stress = |stem: &'static str| {
            self.both(&format!("{}, {}", self.symbol(stem), sheet.system.brief_stress_unit()), stem)
        };
        let is_idle = |stem: &str| {
            sheet
                .rows
                .iter()
                .filter(|row| row.stem == stem)
                .all(|row| row.value == 1.0 && row.origin != Origin::Overridden)
        };
        let mut geometry = self.geometry();
        let before = self.baseline.map(|sheet| Summary { sheet, ..*self }.geometry()).unwrap_or_default();
        for (line, _) in geometry.iter_mut().zip(&before).filter(|(line, old)| line != old) {
            line[0].1 = STRONG;
        }
        let mut lines: Vec<(u8, Line)> =
            geometry.into_iter().chain(factors.chunks(2).map(|rows| self.two(rows))).map(|line| (0, line)).collect();
        lines.push((0, vec![(padded("Pinion    Gear ", ROOM, true), STRONG)]));
        if sheet.rated().is_none() {
            let sizes = [
                ("Pitch", "D"),
                ("Outside", "Do"),
                ("Root", "Dr"),
                ("Depth", "hf"),
                ("Span", "span"),
                ("On pins", "overPins"),
            ];
            lines.extend(
                sizes.into_iter().filter_map(|(label, stem)| Some((0, self.both(&self.pen.spell(label), stem)?))),
            );
        }
        for stem in MEMBER_FACTORS.into_iter().chain(["KI", "Yrev"].into_iter().filter(|stem| !is_idle(stem))) {
            let readiness = if stem == "Y" && sheet.row("JP").is_some() { 3 } else { u8::from(is_idle(stem)) };
            lines.extend(self.both(&self.symbol(stem), stem).map(|line| (readiness, line)));
        }
        lines.extend(
            [(0, "st"), (0, "sc"), (4, "sat"), (2, "sac")]
                .into_iter()
                .filter_map(|(readiness, stem)| Some((readiness, stress(stem)?))),
        );
        lines.extend(
            [self.both("Bending", "SF"), self.both("Contact", "SH")].into_iter().flatten().map(|line| (0, line)),
        );
        let overridden: Vec<String> = sheet
            .rows
            .iter()
            .filter(|row| row.origin == Origin::Overridden)
            .map(|row| row.symbol(sheet.method()))
            .collect();
        if !overridden.is_empty() {
            let text = shortened(&self.pen.spell(&format!("! overridden: {}", overridden.join(" "))), ROOM);
            lines.push((0, vec![(text, self.pen.theme.origin(Origin::Overridden))]));
        }
        lines.extend(self.verdict(wizard).into_iter().map(|line| (0, line)));
        lines
    }
}

fn waiting(wizard: &Wizard) -> String {
    match &wizard.shown().sheet {
        Err(problem) if !problem.is_missing => {
            format!("Cannot be rated. {}: {}.", problem.field.label(), problem.message)
        }
        Err(problem) if problem.field != Field::Power => format!("Next, {}.", problem.message),
        _ if wizard.topic != Topic::Duty => {
            "For sizes alone, give the pitch and the teeth. To rate them, give a power on the Duty page.".into()
        }
        _ => "Give the power and the two speeds. Everything else is suggested, and the rating appears here.".into(),
    }
}

pub fn draw(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let inside = pen.frame(area, if wizard.preview.is_some() { "Summary: preview" } else { "Summary" });
    let lines = match wizard.shown().sheet() {
        None => pen.wrapped(&waiting(wizard), ROOM as u16 - 1, 0, PLAIN),
        Some(sheet) => {
            let mut lines = Summary { pen, sheet, baseline: wizard.baseline() }.lines(wizard);
            while lines.len() > inside.height.into() {
                let readiest = (0..lines.len()).filter(|&place| lines[place].0 > 0).max_by_key(|&place| lines[place].0);
                lines.remove(readiest.unwrap_or(3));
            }
            lines.into_iter().map(|(_, line)| line).collect()
        }
    };
    pen.prose(inside, &lines, "");
}

/// The summary in two lines at the foot of `area`. Returns the rest.
pub fn draw_folded(pen: &mut Pen, wizard: &Wizard, area: Rect) -> Rect {
    let (rest, foot) = split_bottom(area, 2);
    let lines = match wizard.shown().sheet() {
        None => pen.wrapped(&waiting(wizard), foot.width - 1, 0, PLAIN),
        Some(sheet) => {
            let summary = Summary { pen, sheet, baseline: wizard.baseline() };
            let mut top: Line = summary.verdict(wizard).pop().unwrap_or_default();
            top.extend(
                summary.geometry().swap_remove(0).into_iter().map(|(text, style)| (format!("   {text}"), style)),
            );
            let mut factors: Line = [summary.both("Bending", "SF"), summary.both("  Contact", "SH")]
                .into_iter()
                .flatten()
                .flatten()
                .collect();
            if sheet.rows.iter().any(|row| row.origin == Origin::Overridden) {
                factors.push((" override".into(), pen.theme.origin(Origin::Overridden)));
            }
            vec![top, factors]
        }
    };
    pen.lines(Rect { x: foot.x + 1, width: foot.width - 1, ..foot }, &lines);
    rest
}
