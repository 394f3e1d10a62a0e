//! The page's items, with the open table under the field that it belongs to.

use super::pen::{Line, Pen, scroll};
use super::{review, table};
use crate::design::{Field, Kind};
use crate::export::table::{padded, pieces, width, wrap};
use crate::geometry::Status;
use crate::tui::theme::{PLAIN, SELECTED, STRONG};
use crate::tui::wizard::{Item, Wizard};
use crate::units::{Word, text};
use crate::worksheet::Origin;
use ratatui::layout::Rect;
use ratatui::style::Style;

/// The columns before an item's text: the focus mark and the failure mark.
const MARGIN: usize = 2;
const MOST_TYPED_LINES: usize = 4;
const VALUE_ROOM: usize = 21;
const LONG_SYMBOLS_FROM: u16 = 58;
const PAIRED_VALUE_ROOM: usize = 15;
/// A table's borders, heading and four rows.
const LEAST_PICKER: usize = 7;

/// A field or a row, in its columns.
struct Cells {
    label: String,
    symbol: String,
    value: String,
    origin: Option<Origin>,
    is_result: bool,
    /// Of one member's result, without the member.
    shared_name: Option<&'static str>,
}

struct Form<'a, 'b> {
    pen: &'a Pen<'b>,
    wizard: &'a Wizard,
    room: usize,
    /// The widths of label and symbol: for the fields, and for the rows that follow from them.
    widths: [[usize; 2]; 2],
}

fn cells(pen: &Pen, wizard: &Wizard, item: Item, room: u16) -> Option<Cells> {
    let rated = wizard.shown();
    let own = rated.sheet().and_then(|sheet| item.row(sheet));
    // A row that the preview lacks keeps its place, with no value.
    let row = own.or_else(|| {
        item.row(wizard.accepted.sheet()?)
            .filter(|_| matches!(item, Item::Row(..)))
    });
    let shown = || own.map_or("-".into(), |row| row.shown(rated.design.units()));
    let method = rated.design.method();
    let symbol = row.map_or(String::new(), |row| row.symbol(method));
    let (label, symbol, value, origin) = match item {
        Item::Input(field) => {
            let value = rated.field_text(field);
            let has_origin = value.is_some() && !field.spec().section().is_empty();
            let is_named = matches!(field, Field::Pitch | Field::Quality) || symbol.len() > 4;
            (
                rated.design_of(field).label(field),
                if is_named { String::new() } else { symbol },
                value.unwrap_or("-".into()),
                has_origin.then(|| rated.design_of(field).origin(field)),
            )
        }
        // A long symbol would crowd the values out of a narrow form. The working still shows it.
        Item::Row(..) if room < LONG_SYMBOLS_FROM && symbol.chars().count() > 4 => {
            row.map(|row| (row.title(), String::new(), shown(), Some(row.origin)))?
        }
        Item::Row(..) => row.map(|row| (row.title(), symbol, shown(), Some(row.origin)))?,
        _ => return None,
    };
    let [label, symbol, value] = [label, symbol, value].map(|text| pen.spell(&text));
    let is_result = matches!(item, Item::Row(..));
    let shared_name = row
        .filter(|row| is_result && row.whose.is_some())
        .map(|row| row.name);
    Some(Cells {
        label,
        symbol,
        value,
        origin,
        is_result,
        shared_name,
    })
}

impl<'a, 'b> Form<'a, 'b> {
    fn new(pen: &'a Pen<'b>, wizard: &'a Wizard, room: u16, cells: &[Option<Cells>]) -> Self {
        let room = usize::from(room) - MARGIN - 1;
        let widest = |results: Option<bool>| {
            let group = cells
                .iter()
                .flatten()
                .filter(|cells| results.is_none_or(|wanted| cells.is_result == wanted));
            group.fold([0, 0], |[label, symbol], cells| {
                // The members' results mostly share a line, which names neither.
                let name = cells.shared_name.unwrap_or(&cells.label);
                let letter = usize::from(name.len() < cells.label.len());
                [
                    label.max(width(name) + 1),
                    symbol.max((width(&cells.symbol) + 1).saturating_sub(letter)),
                ]
            })
        };
        // One set of columns for the whole page, where that leaves room for a value and its origin.
        let is_roomy = widest(None).iter().sum::<usize>() + VALUE_ROOM <= room;
        Self {
            pen,
            wizard,
            room,
            widths: [false, true].map(|results| widest((!is_roomy).then_some(results))),
        }
    }

    /// The label and the symbol, in their columns.
    fn start(&self, cells: &Cells) -> String {
        let [label, symbol] = self.widths[usize::from(cells.is_result)];
        padded(&format!("{} ", cells.label), label, false)
            + &padded(&format!("{} ", cells.symbol), symbol, false)
    }

    fn prose(&self, text: &str, indent: usize, style: Style) -> Vec<Line> {
        self.pen.wrapped(text, self.room as u16, indent, style)
    }

    /// A value too long for its column starts further left, or else goes on lines of its own.
    fn columns(&self, cells: &Cells, is_focused: bool) -> Vec<Line> {
        let (origin, theme) = (cells.origin.unwrap_or(Origin::Computed), self.pen.theme);
        let tag = if origin == Origin::Computed {
            ""
        } else {
            origin.word()
        };
        let tag_style = if origin == Origin::Overridden {
            theme.origin(origin)
        } else if origin == Origin::Suggested {
            theme.accent()
        } else {
            PLAIN
        };
        let value_style = if is_focused {
            theme.origin(origin).patch(SELECTED)
        } else {
            theme.origin(origin)
        };
        let aligned = self.start(cells);
        let packed = format!("{} {}", cells.label, cells.symbol)
            .trim_end()
            .to_owned()
            + " ";
        let line = |start: &str, value: &str, tag: &str| -> Line {
            let tag = padded(
                tag,
                self.room.saturating_sub(width(start) + width(value)),
                true,
            );
            vec![
                (start.into(), PLAIN),
                (value.into(), value_style),
                (tag, tag_style),
            ]
        };
        let needed = width(&cells.value) + tag.len() + usize::from(!tag.is_empty());
        if width(&packed) + needed <= self.room {
            let start = if width(&aligned) + needed <= self.room {
                aligned
            } else {
                padded(&packed, self.room - needed, false)
            };
            return vec![line(&start, &cells.value, tag)];
        }
        let values = wrap(&cells.value, self.room - 2, 0).into_iter().take(3);
        [line(&packed, "", tag)]
            .into_iter()
            .chain(values.map(|value| line("  ", &value, "")))
            .collect()
    }

    /// A result of the pinion's and the gear's on one line, if they fit. `focus` is the place of the one in focus.
    fn paired(&self, cells: [&Cells; 2], focus: Option<usize>) -> Option<Line> {
        let label = self.pen.spell(
            cells[0]
                .shared_name
                .filter(|_| cells[0].shared_name == cells[1].shared_name)?,
        );
        let start = self.start(&Cells {
            label,
            symbol: cells[0].symbol.replacen('P', "", 1),
            value: String::new(),
            ..*cells[0]
        });
        let room = (self.room.saturating_sub(width(&start)) / 2).min(PAIRED_VALUE_ROOM);
        let is_plain =
            |cells: &&Cells| cells.origin == Some(Origin::Computed) && width(&cells.value) <= room;
        let value = |(place, cells): (usize, &&Cells)| {
            [
                (
                    cells.value.clone(),
                    if focus == Some(place) {
                        SELECTED
                    } else {
                        PLAIN
                    },
                ),
                (" ".repeat(room - width(&cells.value)), PLAIN),
            ]
        };
        let margin = (if focus.is_some() { "> " } else { "  " }.into(), STRONG);
        let is_parted = width(&cells[0].value) < room;
        (is_parted && cells.iter().all(is_plain)).then(|| {
            [margin, (start, PLAIN)]
                .into_iter()
                .chain(cells.iter().enumerate().flat_map(value))
                .collect()
        })
    }

    /// What stands over the paired results.
    fn paired_heading(&self) -> Line {
        let start = self.widths[1].iter().sum::<usize>();
        let room = (self.room.saturating_sub(start) / 2).min(PAIRED_VALUE_ROOM);
        vec![
            (" ".repeat(MARGIN + start), PLAIN),
            (
                padded("Pinion", room, false) + self.wizard.shown().pair().gear_type().title(),
                STRONG,
            ),
        ]
    }

    /// The field that is being typed in, and the cursor's column and row. What outgrows its column goes on lines of its own.
    fn typing(&self, cells: &Cells, input: &tui_input::Input) -> (Vec<Line>, (u16, u16)) {
        let start = self.start(cells);
        let room = self.room.saturating_sub(width(&start));
        let line = |start: &str, text: &str, room: usize| {
            vec![
                (start.into(), PLAIN),
                (padded(text, room, false), STRONG.underlined()),
            ]
        };
        let (text, cursor) = self.pen.input(input, MOST_TYPED_LINES * (self.room - 2));
        if width(&text) < room {
            return (
                vec![line(&start, &text, room)],
                ((MARGIN + width(&start)) as u16 + cursor, 0),
            );
        }
        let (mut lines, mut place, mut before) = (
            vec![vec![(cells.label.clone(), PLAIN)]],
            (0, 0),
            usize::from(cursor),
        );
        for (row, piece) in (1..).zip(pieces(&text, self.room - 2)) {
            if place.1 == 0
                && (before < width(piece) || text.ends_with(piece) && before == width(piece))
            {
                place = ((MARGIN + 1 + before) as u16, row);
            }
            before = before.saturating_sub(width(piece));
            lines.push(line(" ", piece, self.room - 1));
        }
        (lines, place)
    }

    /// An item's lines, and the cursor's place if it is being typed in.
    fn lines(
        &self,
        item: Item,
        cells: Option<&Cells>,
        is_focused: bool,
    ) -> (Vec<Line>, Option<(u16, u16)>) {
        let (entry, rated, failing) = (
            &self.wizard.entry,
            self.wizard.shown(),
            self.pen.theme.status(Status::Fail),
        );
        let (mut lines, column) = match (cells, entry.input.as_ref().filter(|_| is_focused)) {
            (Some(cells), Some(input)) => {
                let (lines, cursor) = self.typing(cells, input);
                (lines, Some(cursor))
            }
            (Some(cells), None) => (self.columns(cells, is_focused), None),
            (None, _) => (
                review::lines(self.pen, self.wizard, item, self.room, is_focused),
                None,
            ),
        };
        let problem = rated.problem().filter(|problem| {
            !problem.is_missing
                && problem.stage.is_none_or(|stage| Some(stage) == rated.stage)
                && item == Item::Input(problem.field)
        });
        match (entry.message.as_ref().filter(|_| is_focused), problem) {
            (Some(message), _) if entry.is_refused => {
                let way_on = if self.wizard.can_insist() {
                    " Enter again takes it anyway."
                } else {
                    ""
                };
                lines.extend(self.prose(
                    &format!("  {}{way_on}", text::sentence(message)),
                    2,
                    failing,
                ));
            }
            (Some(_), _)
                if self
                    .wizard
                    .field()
                    .is_some_and(|field| entry.begins_a_job(field)) =>
            {
                lines.extend(self.prose("  Waiting for a figure with its unit.", 2, PLAIN))
            }
            (Some(message), _) => lines.extend(self.prose(
                &format!("  {}", text::sentence(&format!("waiting: {message}"))),
                2,
                PLAIN,
            )),
            (None, Some(problem)) => lines.extend(self.prose(
                &format!("  {}", text::sentence(&problem.message)),
                2,
                failing,
            )),
            (None, None) => {}
        }
        let is_blamed = rated
            .findings_here()
            .any(|finding| finding.status == Status::Fail && item == Item::Input(finding.field));
        let first = lines.iter().position(|line| !line.is_empty()).unwrap_or(0);
        for (index, line) in lines.iter_mut().enumerate() {
            let mark = |mark: &str, applies: bool| {
                if applies && index == first {
                    self.pen.spell(mark)
                } else {
                    " ".into()
                }
            };
            line.splice(
                0..0,
                [
                    (mark(">", is_focused), STRONG),
                    (mark("×", is_blamed || problem.is_some()), failing),
                ],
            );
        }
        (lines, column)
    }
}

/// The lines of the items around the focus.
struct Window {
    lines: Vec<Line>,
    /// The focus's first line, and the line after its last.
    focus: (usize, usize),
    /// Its column, and its row in the focus.
    cursor: Option<(u16, u16)>,
    /// Whether there are items before and after these.
    is_cut: (bool, bool),
}

/// Only the items that could show are laid out, since the review has over a hundred.
fn window(pen: &Pen, wizard: &Wizard, room: u16, height: usize) -> Window {
    let (count, step) = (wizard.items.len(), (height / 2).max(1));
    let first = ((wizard.cursor / step).saturating_sub(1) * step).min(count.saturating_sub(height));
    let items = &wizard.items[first..count.min(first + 2 * height + 1)];
    let cells: Vec<Option<Cells>> = items
        .iter()
        .map(|&item| cells(pen, wizard, item, room))
        .collect();
    let form = Form::new(pen, wizard, room, &cells);
    let mut window = Window {
        lines: Vec::new(),
        focus: (0, 0),
        cursor: None,
        is_cut: (first > 0, first + items.len() < count),
    };
    let (mut offset, mut has_heading) = (0, false);
    while offset < items.len() {
        let focus = wizard
            .cursor
            .checked_sub(first + offset)
            .filter(|&place| place < 2);
        let is_typed_in =
            focus.is_some() && (wizard.entry.input.is_some() || wizard.entry.message.is_some());
        let paired = match (&items[offset..], &cells[offset..]) {
            (
                [Item::Row(stem, Some(_)), Item::Row(next, _), ..],
                [Some(pinion), Some(gear), ..],
            ) if stem == next && !is_typed_in => form.paired([pinion, gear], focus),
            _ => None,
        };
        if paired.is_some() && !std::mem::replace(&mut has_heading, true) {
            window.lines.push(form.paired_heading());
        }
        let taken = if paired.is_some() { 2 } else { 1 };
        let (lines, column) = paired.map_or_else(
            || form.lines(items[offset], cells[offset].as_ref(), focus == Some(0)),
            |line| (vec![line], None),
        );
        if focus.is_some_and(|place| place < taken) {
            (window.focus, window.cursor) = (
                (window.lines.len(), window.lines.len() + lines.len()),
                column,
            );
        }
        window.lines.extend(lines);
        offset += taken;
    }
    window
}

/// How many lines the form would fill, up to `most`.
pub fn height(pen: &Pen, wizard: &Wizard, room: u16, most: usize) -> usize {
    let picker = wizard
        .entry
        .picker
        .as_ref()
        .map_or(0, |picker| table::height(picker) + 2);
    if wizard.items.len() >= 2 * most || picker >= most {
        most
    } else {
        (window(pen, wizard, room, most).lines.len() + picker).min(most)
    }
}

pub fn draw(pen: &mut Pen, wizard: &Wizard, area: Rect) {
    let height = usize::from(area.height);
    let Window {
        lines,
        focus,
        cursor,
        is_cut,
    } = window(pen, wizard, area.width, height);
    let picker_height = wizard
        .entry
        .picker
        .as_ref()
        .map_or(0, |picker| table::height(picker) + 2);
    let first = match picker_height {
        0 => scroll(focus.1 - 1, lines.len(), height),
        _ => (focus.1 + picker_height.min(LEAST_PICKER.max(height * 3 / 4))).saturating_sub(height),
    };
    let first = first.min(focus.0);
    let above = (focus.1 - first).min(height);
    let picker_height = picker_height.min(height - above);
    let gap = std::iter::repeat_n(Line::new(), picker_height);
    let shown: Vec<Line> = lines[first..focus.1]
        .iter()
        .cloned()
        .chain(gap)
        .chain(lines[focus.1..].iter().cloned())
        .collect();
    pen.lines(area, &shown);
    if let Some(picker) = &wizard.entry.picker {
        let place = Rect {
            x: area.x + 1,
            y: area.y + above as u16,
            width: area.width - 1,
            height: picker_height as u16,
        };
        let is_closed = matches!(
            wizard.field().map(|field| field.spec().kind),
            Some(Kind::Word(_) | Kind::Flag)
        );
        let title = match picker.listing.unlisted {
            _ if is_closed => String::new(),
            0 => "Type to filter, or your own value".into(),
            more => format!("Type any material, or → for {more} more"),
        };
        let inside = pen.frame(place, &title);
        table::rows(pen, picker, inside);
    }
    let more = [
        (first > 0 || is_cut.0, "↑"),
        (shown.len() > height || is_cut.1, "↓"),
    ];
    let arrows: String = more
        .into_iter()
        .filter_map(|(is_more, arrow)| is_more.then_some(arrow))
        .collect();
    if !arrows.is_empty() && picker_height == 0 {
        pen.footnote(area, &format!("{arrows} more"));
    }
    if let Some((column, row)) = cursor {
        pen.place_cursor(area, column, (focus.0 - first) as u16 + row);
    }
}
