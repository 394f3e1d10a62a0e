//! The summary's factors and stresses: with their names where there is room, and packed closer where there is not.

use crate::design::symbol;
use crate::export::table::{padded, shortened, width};
use crate::geometry::Member;
use crate::rating::{Factor, ResultId};
use crate::tui::theme::PLAIN;
use crate::tui::view::pen::{Line, Pen, line_width};
use crate::units::{Dim, System, significant, text};
use crate::worksheet::{Origin, Row, Worksheet};
use ratatui::style::Style;

/// The columns for a figure, with an arrow before it and a mark after.
const CELL: usize = 8;
/// From this width the factors have their names as well as their symbols.
const NAMED_FROM: usize = 42;
/// Symbols up to this long line up with each other.
const USUAL_SYMBOL: usize = 3;
/// The least columns for a packed factor with one figure, as "Ko 1.75", and with two, as "YN .957/.980".
const PACKED_SINGLE: usize = 10;
const PACKED_DOUBLE: usize = 15;
/// The most factors that have a line to themselves, with a figure in each member's column.
const MOST_IN_COLUMNS: usize = 9;

const FACTORS: [ResultId; 17] = [
    ResultId::Factor(Factor::Ko),
    ResultId::Factor(Factor::Kv),
    ResultId::Factor(Factor::Km),
    ResultId::Factor(Factor::Kr),
    ResultId::Factor(Factor::Ks),
    ResultId::Factor(Factor::Kb),
    ResultId::Factor(Factor::I),
    ResultId::Factor(Factor::Cp),
    ResultId::Factor(Factor::Reliability),
    ResultId::Factor(Factor::J),
    ResultId::Factor(Factor::Y),
    ResultId::Factor(Factor::Yn),
    ResultId::Factor(Factor::Zn),
    ResultId::Factor(Factor::Surface),
    ResultId::Factor(Factor::Size),
    ResultId::Factor(Factor::Ki),
    ResultId::Factor(Factor::Yrev),
];
/// These show only when they are not 1.
const RARE: [ResultId; 5] = [
    ResultId::Factor(Factor::Kt),
    ResultId::Factor(Factor::Ch),
    ResultId::Factor(Factor::Cf),
    ResultId::Factor(Factor::Ki),
    ResultId::Factor(Factor::Yrev),
];
const TO_THREE_PLACES: [ResultId; 9] = [
    ResultId::Factor(Factor::I),
    ResultId::Factor(Factor::J),
    ResultId::Factor(Factor::Y),
    ResultId::Factor(Factor::Yn),
    ResultId::Factor(Factor::Zn),
    ResultId::Factor(Factor::Surface),
    ResultId::Factor(Factor::Size),
    ResultId::Factor(Factor::Cpf),
    ResultId::Factor(Factor::Cma),
];
const STRESSES: [ResultId; 4] = [
    ResultId::BendingStress,
    ResultId::ContactStress,
    ResultId::Factor(Factor::Sat),
    ResultId::Factor(Factor::Sac),
];
const PEAK_STRESSES: [ResultId; 4] = [
    ResultId::PeakBendingStress,
    ResultId::PeakContactStress,
    ResultId::YieldStrength,
    ResultId::Factor(Factor::Sac),
];
const SIZES: [ResultId; 8] = [
    ResultId::PitchDiameter,
    ResultId::TipDiameter,
    ResultId::RootDiameter,
    ResultId::WholeDepth,
    ResultId::TeethSpanned,
    ResultId::Span,
    ResultId::PinDiameter,
    ResultId::OverPins,
];

pub struct Factors<'a, 'b> {
    pub pen: &'a Pen<'b>,
    pub sheet: &'a Worksheet,
    /// What the arrows compare with.
    pub baseline: Option<&'a Worksheet>,
    pub room: usize,
}

/// A row, with its figure as it is shown.
struct Cell<'a> {
    row: &'a Row,
    text: String,
    style: Style,
}

impl Cell<'_> {
    fn is_overridden(&self) -> bool {
        self.row.origin == Origin::Overridden
    }

    fn is_one(&self) -> bool {
        self.row.value == 1.0
    }

    fn is_worth_showing(&self) -> bool {
        !RARE.contains(&self.row.id) || !self.is_one() || self.is_overridden()
    }
}

/// A factor's row, or one for each member. It is never empty.
struct Group<'a> {
    cells: Vec<Cell<'a>>,
}

impl Group<'_> {
    fn row(&self) -> &Row {
        self.cells[0].row
    }

    /// Whether one figure says it all.
    fn is_single(&self) -> bool {
        self.cells
            .iter()
            .all(|cell| cell.text == self.cells[0].text)
    }

    /// An override is never hidden to save room.
    fn is_kept(&self, dropped: &[ResultId]) -> bool {
        !dropped.contains(&self.row().id) || self.cells.iter().any(Cell::is_overridden)
    }
}

impl<'a> Factors<'a, '_> {
    fn figure(&self, row: &Row) -> String {
        let system = self.sheet.system;
        let number = system.number(row.dim, row.value);
        let figure = match row.dim {
            Dim::Plain if TO_THREE_PLACES.contains(&row.id) => format!("{number:.3}"),
            Dim::Plain => format!("{number:.2}"),
            // From psi to ksi.
            Dim::Stress if system == System::Us => format!("{:.1}", number / 1e3),
            Dim::Stress if number < 100.0 => format!("{number:.1}"),
            Dim::Stress | Dim::RootStress | Dim::Count => format!("{number:.0}"),
            Dim::Length if row.figure(system).len() < CELL => row.figure(system),
            _ => significant(number, 5),
        };
        if figure.len() >= CELL {
            return format!("{:.0e}", figure.parse().unwrap_or(number));
        }
        figure
    }

    /// Which way the last change, or the one being tried, moves the row's figure, if it shows at all.
    fn arrow(&self, row: &Row) -> Option<&'static str> {
        let old = self
            .baseline?
            .rows
            .iter()
            .find(|old| old.id == row.id && old.member == row.member)?;
        if old.dim != row.dim || old.value == row.value || self.figure(old) == self.figure(row) {
            return None;
        }
        Some(if row.value > old.value { "↑" } else { "↓" })
    }

    /// With an arrow if it has moved, and `!` if it is overridden.
    fn cell(&self, row: &'a Row) -> Cell<'a> {
        let mut text = self.figure(row);
        let has_room_for_arrow = text.len() < CELL - 1;
        let mut style = PLAIN;
        if row.origin == Origin::Overridden {
            text.push('!');
            style = self.pen.theme.origin(row.origin);
        }
        if let Some(arrow) = self.arrow(row) {
            style = style.bold();
            if has_room_for_arrow {
                text.insert_str(0, arrow);
            }
        }
        Cell {
            row,
            text: self.pen.spell(&text),
            style,
        }
    }

    fn symbol(&self, group: &Group) -> String {
        self.pen
            .spell(&symbol(group.row().id, None, self.sheet.method()))
    }

    fn unit(&self, group: &Group) -> &'static str {
        match group.row().dim {
            Dim::Stress => self.sheet.system.brief_stress_unit(),
            Dim::Length => group.row().unit(self.sheet.system),
            _ => "",
        }
    }

    fn groups(&self, ids: &[ResultId]) -> Vec<Group<'a>> {
        let mut groups = Vec::new();
        for &id in ids {
            // Of the whole depth, only the members' own rows show here.
            let needs_member = id == ResultId::WholeDepth;
            let rows = self
                .sheet
                .rows
                .iter()
                .filter(|row| row.id == id && (row.member.is_some() || !needs_member));
            let cells: Vec<Cell> = rows.map(|row| self.cell(row)).collect();
            if cells.iter().any(Cell::is_worth_showing) {
                groups.push(Group { cells });
            }
        }
        groups
    }

    /// The usual factors, and any other that is overridden.
    fn factors(&self) -> Vec<Group<'a>> {
        let mut ids: Vec<ResultId> = FACTORS.to_vec();
        let overridden = self
            .sheet
            .rows
            .iter()
            .filter(|row| row.origin == Origin::Overridden)
            .map(|row| row.id);
        for id in RARE.into_iter().chain(overridden) {
            if !ids.contains(&id) && !STRESSES.contains(&id) {
                ids.push(id);
            }
        }
        self.groups(&ids)
    }

    /// What the members' two columns leave.
    fn label_room(&self) -> usize {
        self.room - 2 * CELL
    }

    /// A label, and the figures in the columns of the pinion and the gear.
    fn in_columns(&self, label: &str, group: &Group) -> Line {
        let room = self.label_room();
        let mut line = vec![(padded(&shortened(label, room), room, false), PLAIN)];
        if group.row().member == Some(Member::Gear) {
            line.push((padded("- ", CELL, true), PLAIN));
        }
        for cell in &group.cells {
            let mut text = cell.text.clone();
            // A space in the mark's place keeps the digits in line.
            if !cell.is_overridden() {
                text.push(' ');
            }
            line.push((padded(&text, CELL, true), cell.style));
        }
        line
    }

    fn short_line(&self, group: &Group) -> Line {
        let row = group.row();
        let symbol = self.symbol(group);
        let unit = self.unit(group);
        let name = match row.id {
            ResultId::PitchDiameter => "Pitch dia.".into(),
            ResultId::TipDiameter => "Outside dia.".into(),
            ResultId::RootDiameter => "Root dia.".into(),
            ResultId::WholeDepth => "Whole depth".into(),
            ResultId::TeethSpanned => "Teeth spanned".into(),
            ResultId::Span => "Span".into(),
            ResultId::PinDiameter => row.name.replace("diameter", "dia."),
            ResultId::OverPins => text::capitalized(row.name.trim_start_matches("Size ")),
            ResultId::PeakBendingStress => format!("Root, {unit}"),
            ResultId::PeakContactStress => format!("Flank, {unit}"),
            ResultId::BendingStress => format!("Root {symbol}, {unit}"),
            ResultId::ContactStress => format!("Flank {symbol}, {unit}"),
            _ if unit.is_empty() => symbol,
            _ if symbol.len() > USUAL_SYMBOL => format!("Limit {symbol},{unit}"),
            _ => format!("Limit {symbol}, {unit}"),
        };
        self.in_columns(&name, group)
    }

    fn named_line(&self, group: &Group) -> Line {
        let name = match self.unit(group) {
            "" => group.row().name.into(),
            unit => format!("{}, {unit}", group.row().name),
        };
        let symbol = self.symbol(group);
        let name = shortened(&name, self.label_room() - 1 - width(&symbol));
        let symbol_column = self.label_room() - width(&symbol).max(USUAL_SYMBOL);
        self.in_columns(&(padded(&name, symbol_column, false) + &symbol), group)
    }

    /// As "Ko 1.75" or as "YN 0.957/0.980", padded to `room`.
    fn packed_group(&self, group: &Group, room: usize) -> Line {
        let first = &group.cells[0];
        let mut line = vec![
            (padded(&self.symbol(group), 2, false) + " ", PLAIN),
            (first.text.clone(), first.style),
        ];
        if !group.is_single() {
            let second = &group.cells[1];
            line.push(("/".into(), PLAIN));
            line.push((second.text.clone(), second.style));
        }
        // Where it is tight, the figures lose their leading zeros.
        if line_width(&line) >= room {
            for (text, _) in &mut line[1..] {
                *text = text.replacen("0.", ".", 1);
            }
        }
        let gap = room.saturating_sub(line_width(&line)).max(1);
        line.push((" ".repeat(gap), PLAIN));
        line
    }

    /// As many to a line as can each have `least` columns.
    fn packed(&self, groups: &[&Group], least: usize) -> Vec<Line> {
        // The space after the last one may overhang.
        let room = self.room + 1;
        let per_line = (room / least).max(1);
        let mut lines = Vec::new();
        for groups in groups.chunks(per_line) {
            let line = groups
                .iter()
                .flat_map(|group| self.packed_group(group, room / per_line));
            lines.push(line.collect());
        }
        lines
    }

    /// Each on a line, with its name: the stresses, then the factors of each member, then those of the pair.
    fn named(&self, stresses: &[Group], factors: &[Group]) -> Vec<Line> {
        let (of_members, of_pair): (Vec<&Group>, Vec<&Group>) = factors
            .iter()
            .partition(|group| group.row().member.is_some());
        let groups = stresses.iter().chain(of_members).chain(of_pair);
        groups.map(|group| self.named_line(group)).collect()
    }

    /// Without the `dropped` results. Of the factors with two figures the first `in_columns` have a line each, as the
    /// stresses do. The rest are packed.
    fn arranged(
        &self,
        stresses: &[Group],
        factors: &[Group],
        dropped: &[ResultId],
        in_columns: usize,
    ) -> Vec<Line> {
        let stresses = stresses.iter().filter(|group| group.is_kept(dropped));
        let factors = factors.iter().filter(|group| group.is_kept(dropped));
        let (singles, doubles): (Vec<&Group>, Vec<&Group>) =
            factors.partition(|group| group.is_single());
        let (unpacked, doubles) = doubles.split_at(in_columns.min(doubles.len()));

        let mut lines: Vec<Line> = stresses.map(|group| self.short_line(group)).collect();
        lines.extend(unpacked.iter().map(|group| self.short_line(group)));
        lines.extend(self.packed(doubles, PACKED_DOUBLE));
        lines.extend(self.packed(&singles, PACKED_SINGLE));
        lines
    }

    /// What stands in the factors' place when there is no load.
    fn sizes(&self) -> Vec<Line> {
        let line = if self.room >= NAMED_FROM {
            Self::named_line
        } else {
            Self::short_line
        };
        self.groups(&SIZES)
            .iter()
            .map(|group| line(self, group))
            .collect()
    }

    /// The most readable arrangement that fits.
    pub fn lines(&self, height: usize) -> Vec<Line> {
        if self.sheet.rated().is_none() {
            return self.sizes();
        }
        let factors = self.factors();
        let stresses = self.groups(if self.sheet.design.is_static() {
            &PEAK_STRESSES
        } else {
            &STRESSES
        });
        if self.room >= NAMED_FROM && factors.len() + stresses.len() <= height {
            return self.named(&stresses, &factors);
        }

        // Y serves only the size factor where there is a J.
        let spare: &[ResultId] = if self
            .sheet
            .member_row(ResultId::Factor(Factor::J), Member::Pinion)
            .is_some()
        {
            &[ResultId::Factor(Factor::Sat), ResultId::Factor(Factor::Y)]
        } else {
            &[]
        };
        let ever_tighter = [
            (&[][..], MOST_IN_COLUMNS),
            (spare, MOST_IN_COLUMNS),
            (spare, 2),
            (spare, 1),
            (spare, 0),
        ];
        for (dropped, in_columns) in ever_tighter {
            let lines = self.arranged(&stresses, &factors, dropped, in_columns);
            if lines.len() <= height {
                return lines;
            }
        }

        // As a last resort, drop the other allowable stress too, and the factors that change nothing.
        let mut dropped = spare.to_vec();
        dropped.push(ResultId::Factor(Factor::Sac));
        for group in &factors {
            if group.cells.iter().all(Cell::is_one) {
                dropped.push(group.row().id);
            }
        }
        self.arranged(&stresses, &factors, &dropped, 0)
    }
}
