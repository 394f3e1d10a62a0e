//! The summary's factors and stresses: with their names where there is room, and packed closer where there is not.

use crate::design::symbol;
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::rating::{Factor, ResultId};
use crate::tui::theme::PLAIN;
use crate::tui::view::grid;
use crate::tui::view::pen::{Line, Pen};
use crate::units::Word;
use crate::units::{Dim, System, significant};
use crate::worksheet::listings::{Column, OVERRIDE_MARK};
use crate::worksheet::{Origin, Row, StageSheet, Worksheet};
use ratatui::style::Style;

/// A figure of more characters than this is given as a power of ten.
const LONGEST_FIGURE: usize = 7;
/// From this width the factors have their names as well as their symbols.
const NAMED_FROM: usize = 42;
/// How many of the factors with one figure share a line, where they fit.
const PACKED_TO_A_LINE: usize = 3;
/// The factors that are in sight however little room there is.
const ALWAYS_SHOWN: [ResultId; 4] = [
    ResultId::Factor(Factor::Ko),
    ResultId::Factor(Factor::Kv),
    ResultId::Factor(Factor::Kr),
    ResultId::Factor(Factor::Reliability),
];
/// When there are too few lines, these are left out, from the last.
const DISPENSABLE: [ResultId; 15] = [
    ResultId::RootTemperature,
    ResultId::Factor(Factor::Ks),
    ResultId::Factor(Factor::J),
    ResultId::Factor(Factor::Zn),
    ResultId::Factor(Factor::Yn),
    ResultId::Factor(Factor::I),
    ResultId::Factor(Factor::Cp),
    ResultId::Factor(Factor::Y),
    ResultId::Factor(Factor::Sac),
    ResultId::Factor(Factor::Sat),
    ResultId::TipFormFactor,
    ResultId::TipStressCorrection,
    ResultId::Factor(Factor::Yf),
    ResultId::Factor(Factor::Ys),
    ResultId::Factor(Factor::Ybeta),
];

const FACTORS: [ResultId; 28] = [
    ResultId::Factor(Factor::Ko),
    ResultId::Factor(Factor::Kv),
    ResultId::Factor(Factor::Km),
    ResultId::Factor(Factor::Khb),
    ResultId::Factor(Factor::Kha),
    ResultId::Factor(Factor::Kfb),
    ResultId::Factor(Factor::Kfa),
    ResultId::Factor(Factor::Kr),
    ResultId::Factor(Factor::Ks),
    ResultId::Factor(Factor::Kb),
    ResultId::Factor(Factor::I),
    ResultId::Factor(Factor::Cp),
    ResultId::Factor(Factor::Reliability),
    ResultId::ContactRatioFactor,
    ResultId::Factor(Factor::Ybeta),
    ResultId::Friction,
    ResultId::TipFormFactor,
    ResultId::TipStressCorrection,
    ResultId::Factor(Factor::Yf),
    ResultId::Factor(Factor::Ys),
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
const TEMPERATURES: [ResultId; 2] = [ResultId::RootTemperature, ResultId::FlankTemperature];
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
    /// In a set, the mesh that has the third gear.
    pub other_mesh: Option<&'a Worksheet>,
    /// What the arrows compare with.
    pub baseline: Option<&'a StageSheet>,
    pub room: usize,
}

/// A row, with its figure as it is shown.
struct Cell<'a> {
    row: &'a Row,
    /// Which of the members' columns it stands in.
    place: usize,
    text: String,
    style: Style,
}

impl Cell<'_> {
    fn is_overridden(&self) -> bool {
        self.row.origin == Origin::Overridden
    }

    fn is_worth_showing(&self) -> bool {
        !RARE.contains(&self.row.id) || self.row.value != 1.0 || self.is_overridden()
    }
}

/// The column for a row of this mesh. In a set, a figure of the whole mesh stands under the planet's mate.
fn place_of(mesh: &Worksheet, row: &Row) -> usize {
    match (mesh.design.seat(), row.member) {
        (Some(seat), Some(member)) => seat.in_set(member) as usize,
        (Some(seat), None) => seat.mesh.mate() as usize,
        // A ring or a rack alone has the first column.
        (None, member) => usize::from(row.whose.is_some() && member == Some(Member::Gear)),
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

    /// The higher, the sooner it is left out. An override and a plastic's flank temperature are the last to go.
    fn dispensability(&self) -> usize {
        if ALWAYS_SHOWN.contains(&self.row().id) {
            return 0;
        }
        if self.cells.iter().any(Cell::is_overridden) || self.row().id == ResultId::FlankTemperature
        {
            return 1;
        }
        // A planet is always bent both ways, so that is no news.
        if self.cells.len() == SetMember::THREE.len() && RARE.contains(&self.row().id) {
            return usize::MAX;
        }
        // A plastic's metal mate is seldom the weaker, so its solid rim is not worth a line.
        if self.row().id == ResultId::Factor(Factor::Kb)
            && self.is_of_each_member()
            && self.row().value == 1.0
        {
            return usize::MAX;
        }
        DISPENSABLE
            .iter()
            .position(|&id| id == self.row().id)
            .map_or(2, |place| 3 + place)
    }

    /// Whether one figure says it all.
    fn is_single(&self) -> bool {
        self.cells
            .iter()
            .all(|cell| cell.text == self.cells[0].text)
    }

    /// Whether the members' figures differ in most designs, so that it keeps its line when they happen to agree.
    fn is_of_each_member(&self) -> bool {
        let usual = [Factor::J, Factor::Y, Factor::Yn, Factor::Zn].map(ResultId::Factor);
        let is_of_one_alone = self.cells.len() == 1 && self.row().member.is_some();
        usual.contains(&self.row().id) || is_of_one_alone
    }
}

impl<'a> Factors<'a, '_> {
    fn figure(&self, row: &Row) -> String {
        let system = self.sheet.system;
        let number = system.number(row.dim, row.value);
        let figure = match row.dim {
            Dim::Plain if TO_THREE_PLACES.contains(&row.id) => format!("{number:.3}"),
            Dim::Plain => format!("{number:.2}"),
            // From psi to ksi. A printed tooth bears under 1 of either unit.
            Dim::Stress if system == System::Us && number < 1e3 => format!("{:.3}", number / 1e3),
            Dim::Stress if number < 1.0 => format!("{number:.2}"),
            Dim::Stress if system == System::Us => format!("{:.1}", number / 1e3),
            Dim::Stress if number < 100.0 => format!("{number:.1}"),
            Dim::Stress | Dim::RootStress | Dim::Count => format!("{number:.0}"),
            Dim::Temperature => format!("{number:.0}"),
            Dim::Length if row.figure(system).len() <= LONGEST_FIGURE => row.figure(system),
            _ => significant(number, 5),
        };
        if figure.len() > LONGEST_FIGURE {
            return format!("{:.0e}", figure.parse().unwrap_or(number));
        }
        figure
    }

    /// Which way the last change, or the one being tried, moves the row's figure, if it shows at all.
    fn arrow(&self, mesh: &Worksheet, row: &Row) -> Option<&'static str> {
        let seat = |sheet: &Worksheet| sheet.design.seat().map(|seat| (seat.mesh, seat.planet));
        let old = self
            .baseline?
            .meshes()
            .iter()
            .find(|old| seat(old) == seat(mesh))?
            .rows
            .iter()
            .find(|old| old.id == row.id && old.member == row.member)?;
        if old.dim != row.dim || old.value == row.value || self.figure(old) == self.figure(row) {
            return None;
        }
        Some(if row.value > old.value { "↑" } else { "↓" })
    }

    /// With an arrow if it has moved, and a mark if it is overridden.
    fn cell(&self, mesh: &Worksheet, row: &'a Row) -> Cell<'a> {
        let mut text = self.figure(row);

        let mut style = PLAIN;
        if row.origin == Origin::Overridden {
            text += OVERRIDE_MARK;
            style = self.pen.theme.origin(row.origin);
        }
        if let Some(arrow) = self.arrow(mesh, row) {
            style = style.bold();
            text.insert_str(0, arrow);
        }
        Cell {
            row,
            place: place_of(mesh, row),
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
            Dim::Length | Dim::Temperature => group.row().unit(self.sheet.system),
            _ => "",
        }
    }

    fn cells(&self, mesh: &'a Worksheet, id: ResultId) -> Vec<Cell<'a>> {
        // Of the whole depth, only the members' own rows show here.
        let needs_member = id == ResultId::WholeDepth;
        let rows = mesh
            .rows
            .iter()
            .filter(|row| row.id == id && (row.member.is_some() || !needs_member))
            .filter(|row| !mesh.is_for_comparison(row));
        rows.map(|row| self.cell(mesh, row)).collect()
    }

    fn groups(&self, ids: &[ResultId]) -> Vec<Group<'a>> {
        let mut groups = Vec::new();
        for &id in ids {
            let mut cells = self.cells(self.sheet, id);
            if let Some(other) = self.other_mesh {
                // A factor of that whole mesh would be taken for this one's.
                let is_of_third_gear = |cell: &Cell| {
                    cell.place != SetMember::Planet as usize
                        && (cell.row.member.is_some()
                            || matches!(cell.row.dim, Dim::Stress | Dim::Length))
                };
                cells.extend(self.cells(other, id).into_iter().filter(is_of_third_gear));
            }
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

    /// What a row of the members' table is called where there is no room for its name and symbol.
    fn short_name(&self, group: &Group) -> String {
        // Three gears' figures leave room only for a symbol.
        if self.other_mesh.is_some() {
            return match group.row().dim {
                Dim::Length => self.symbol(group),
                _ => self.with_unit(&self.symbol(group), group),
            };
        }
        let is_ring = group.cells.iter().any(|cell| cell.row.ring_word.is_some());
        let name = match group.row().id {
            ResultId::PitchDiameter => "Pitch dia.",
            ResultId::TipDiameter if is_ring => "Tip dia.",
            ResultId::TipDiameter => "Outside dia.",
            ResultId::RootDiameter => "Root dia.",
            ResultId::WholeDepth => "Whole depth",
            ResultId::TeethSpanned => "Teeth spanned",
            ResultId::Span => "Span",
            ResultId::PinDiameter if self.sheet.design.is_helical() => "Ball dia.",
            ResultId::PinDiameter => "Pin dia.",
            ResultId::OverPins if self.sheet.design.is_helical() => "On balls",
            ResultId::OverPins => "On pins",
            ResultId::RootTemperature => "Root",
            ResultId::FlankTemperature => "Flank",
            ResultId::BendingStress | ResultId::PeakBendingStress => "Bending",
            ResultId::ContactStress | ResultId::PeakContactStress => "Contact",
            _ => return self.with_unit(&self.symbol(group), group),
        };
        match group.row().dim {
            // The pane's title has the unit of the sizes.
            Dim::Length => name.into(),
            _ => self.with_unit(name, group),
        }
    }

    fn with_unit(&self, name: &str, group: &Group) -> String {
        match self.unit(group) {
            "" => name.into(),
            unit => format!("{name}, {unit}"),
        }
    }

    /// A line for each group, with its figures in the columns of the gears.
    fn in_columns(&self, groups: &[&Group], is_named: bool) -> Vec<Line> {
        const FIRST_FIGURE: usize = 2;
        let gears = self.sheet.gears();
        let mut columns = vec![Column::labels(""), Column::words("")];
        if self.other_mesh.is_some() {
            columns.extend(SetMember::THREE.map(|member| Column::numbers(member.word())));
        } else {
            for member in gears.members() {
                let title = if gears.meshed.is_some() {
                    gears.noun(member)
                } else {
                    ""
                };
                columns.push(Column::numbers(title));
            }
        }

        let mut rows = Vec::new();
        for group in groups {
            let mut cells = vec![String::new(); columns.len()];
            if is_named {
                cells[0] = self.with_unit(group.row().name, group);
                cells[1] = self.symbol(group);
            } else {
                cells[0] = self.short_name(group);
            }
            for cell in &group.cells {
                cells[FIRST_FIGURE + cell.place].clone_from(&cell.text);
            }
            rows.push(cells);
        }
        let mut layout = grid::layout(self.pen, &columns, &rows, self.room);
        // With room for an arrow, so that one does not move its column.
        for column in FIRST_FIGURE..columns.len() {
            layout.widen(column, LONGEST_FIGURE);
        }
        layout.widen(0, usize::MAX);

        let mut lines = grid::heading(&layout, PLAIN);
        for (group, cells) in groups.iter().zip(&rows) {
            let style = |column: usize| {
                let cell = group
                    .cells
                    .iter()
                    .find(|cell| FIRST_FIGURE + cell.place == column);
                cell.map_or(PLAIN, |cell| cell.style)
            };
            lines.extend(grid::row(&layout, cells, style));
        }
        lines
    }

    /// Factors with one figure, as "Ko 1.75", several to a line.
    fn packed(&self, groups: &[&Group]) -> Vec<Line> {
        for to_a_line in (1..=PACKED_TO_A_LINE).rev() {
            let mut rows = Vec::new();
            for groups in groups.chunks(to_a_line) {
                let cells = groups
                    .iter()
                    .map(|group| format!("{:2} {}", self.symbol(group), group.cells[0].text));
                rows.push(cells.collect::<Vec<String>>());
            }
            let columns = vec![Column::words(""); to_a_line];
            let unbounded = grid::layout(self.pen, &columns, &rows, usize::MAX);
            if unbounded.width() > self.room && to_a_line > 1 {
                continue;
            }
            let mut layout = grid::layout(self.pen, &columns, &rows, self.room);
            for column in 0..to_a_line {
                layout.widen(column, (self.room + 2) / to_a_line - 2);
            }
            let mut lines = Vec::new();
            for (groups, cells) in groups.chunks(to_a_line).zip(&rows) {
                lines.extend(grid::row(&layout, cells, |column| {
                    groups[column].cells[0].style
                }));
            }
            return lines;
        }
        Vec::new()
    }

    fn is_packed(&self, group: &Group) -> bool {
        group.is_single() && self.unit(group).is_empty() && !group.is_of_each_member()
    }

    /// The lines that `arranged` takes, unless a figure is unusually long.
    fn usual_height(&self, groups: &[&Group]) -> usize {
        let packed = groups.iter().filter(|group| self.is_packed(group)).count();
        let tabled = groups.len() - packed;
        let heading = usize::from(tabled > 0);
        packed.div_ceil(PACKED_TO_A_LINE) + heading + tabled
    }

    /// Those of `groups` that usually fit in `height` lines, taken from the most wanted to the least.
    fn fitting<'g>(&self, groups: &'g [Group<'a>], height: usize) -> Vec<&'g Group<'a>> {
        let mut places: Vec<usize> = (0..groups.len()).collect();
        places.sort_by_key(|&place| groups[place].dispensability());
        let mut is_kept = vec![false; groups.len()];
        let mut kept = Vec::new();
        for place in places {
            kept.push(&groups[place]);
            if self.usual_height(&kept) > height && !ALWAYS_SHOWN.contains(&groups[place].row().id)
            {
                kept.pop();
            } else {
                is_kept[place] = true;
            }
        }
        (0..groups.len())
            .filter(|&place| is_kept[place])
            .map(|place| &groups[place])
            .collect()
    }

    /// The factors with one figure, over the table of the rest and the stresses.
    fn arranged(&self, groups: &[&Group]) -> Vec<Line> {
        let (packed, tabled): (Vec<&Group>, Vec<&Group>) = groups
            .iter()
            .copied()
            .partition(|group| self.is_packed(group));
        let mut lines = self.packed(&packed);
        if !tabled.is_empty() {
            lines.extend(self.in_columns(&tabled, self.room >= NAMED_FROM));
        }
        lines
    }

    /// Each on a line with its name: those of the pair, and then the table of the members'.
    fn named(&self, groups: &[&Group]) -> Vec<Line> {
        let (of_members, of_pair): (Vec<&Group>, Vec<&Group>) = groups
            .iter()
            .copied()
            .partition(|group| group.row().member.is_some());
        let cells = |group: &&Group| {
            vec![
                group.row().name.into(),
                self.symbol(group),
                group.cells[0].text.clone(),
            ]
        };
        let rows: Vec<Vec<String>> = of_pair.iter().map(cells).collect();
        let columns = [Column::labels(""), Column::words(""), Column::numbers("")];
        let mut layout = grid::layout(self.pen, &columns, &rows, self.room);
        layout.widen(0, usize::MAX);

        let mut lines = Vec::new();
        for (group, cells) in of_pair.iter().zip(&rows) {
            let style = |column: usize| {
                if columns[column].is_numeric {
                    group.cells[0].style
                } else {
                    PLAIN
                }
            };
            lines.extend(grid::row(&layout, cells, style));
        }
        lines.extend(self.in_columns(&of_members, true));
        lines
    }

    /// The fullest arrangement that fits in `height` lines, or else the shortest that there is.
    pub fn lines(&self, height: usize) -> Vec<Line> {
        if self.sheet.rated().is_none() {
            let sizes = self.groups(&SIZES);
            let sizes: Vec<&Group> = sizes.iter().collect();
            let mut lines = self.in_columns(&sizes, self.room >= NAMED_FROM);
            lines.truncate(height.max(1));
            return lines;
        }
        let mut groups = self.factors();
        let is_static = self.sheet.design.is_static();
        groups.extend(self.groups(if is_static { &PEAK_STRESSES } else { &STRESSES }));
        if !is_static {
            groups.extend(self.groups(&TEMPERATURES));
        }
        if self.room >= NAMED_FROM && groups.len() < height {
            let lines = self.named(&groups.iter().collect::<Vec<&Group>>());
            if lines.len() <= height {
                return lines;
            }
        }
        for allowed in (1..=height).rev() {
            let lines = self.arranged(&self.fitting(&groups, allowed));
            if lines.len() <= height {
                return lines;
            }
        }
        self.arranged(&self.fitting(&groups, 0))
    }
}
