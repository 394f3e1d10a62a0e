//! Writing into the frame's buffer. Nothing is written outside the area given, however small that is.

use crate::export::table::{shortened, width, wrap};
use crate::tui::app::Measured;
use crate::tui::theme::{PLAIN, STRONG, Theme};
use crate::units::text;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Block, Clear, Widget};
use tui_input::Input;

/// Runs of text that has been spelt for the terminal, each with its style.
pub type Line = Vec<(String, Style)>;

pub struct Pen<'a> {
    buffer: &'a mut Buffer,
    pub theme: Theme,
    pub measured: Measured,
    cursor: Option<Position>,
}

pub fn split_bottom(area: Rect, height: u16) -> (Rect, Rect) {
    let top = area.height.saturating_sub(height);
    (
        Rect {
            height: top,
            ..area
        },
        Rect {
            y: area.y + top,
            height: area.height - top,
            ..area
        },
    )
}

pub fn split_right(area: Rect, width: u16) -> (Rect, Rect) {
    let left = area.width.saturating_sub(width);
    (
        Rect {
            width: left,
            ..area
        },
        Rect {
            x: area.x + left,
            width: area.width - left,
            ..area
        },
    )
}

/// The first of `count` lines to show in `room`, so that those up to `last` are in view. It moves half a pane at a
/// time, so that most keys redraw two lines and not all.
pub fn scroll(last: usize, count: usize, room: usize) -> usize {
    let step = (room / 2).max(1);
    let needed = (last + 1 + usize::from(room > 4)).saturating_sub(room);
    needed
        .next_multiple_of(step)
        .min(count.saturating_sub(room))
}

impl<'a> Pen<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme) -> Self {
        Self {
            buffer,
            theme,
            measured: Measured::default(),
            cursor: None,
        }
    }

    /// Text as this terminal can show it.
    pub fn spell(&self, text: &str) -> String {
        self.theme.spelling()(text).into_owned()
    }

    pub fn wrapped(&self, text: &str, room: u16, indent: usize, style: Style) -> Vec<Line> {
        let spelt = self.spell(&text::printable(text));
        wrap(&spelt, room.into(), indent)
            .into_iter()
            .map(|line| vec![(line, style)])
            .collect()
    }

    /// Returns the column after the text.
    pub fn put(&mut self, area: Rect, column: u16, row: u16, text: &str, style: Style) -> u16 {
        if row >= area.height || column >= area.width {
            return column;
        }
        let (left, room) = (area.x + column, area.width - column);
        if !text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
            return self
                .buffer
                .set_stringn(left, area.y + row, text, room.into(), style)
                .0
                - area.x;
        }
        // Most text is plain, and needs no splitting into graphemes.
        for (x, c) in (left..left + room).zip(text.chars()) {
            if let Some(cell) = self.buffer.cell_mut((x, area.y + row)) {
                cell.set_char(c).set_style(style);
            }
        }
        column + text.len().min(room.into()) as u16
    }

    pub fn line(&mut self, area: Rect, row: u16, line: &Line) {
        line.iter().fold(0, |column, (text, style)| {
            self.put(area, column, row, text, *style)
        });
    }

    pub fn lines(&mut self, area: Rect, lines: &[Line]) {
        (0..area.height)
            .zip(lines)
            .for_each(|(row, line)| self.line(area, row, line));
    }

    /// Lines with a margin. If they do not fit, the border below says how to read on.
    pub fn prose(&mut self, area: Rect, lines: &[Line], more: &str) {
        self.lines(
            Rect {
                x: area.x + 1,
                width: area.width.saturating_sub(1),
                ..area
            },
            lines,
        );
        if lines.len() > area.height.into() && !more.is_empty() {
            self.footnote(area, more);
        }
    }

    /// Writes at the right of the border below `inside`.
    pub fn footnote(&mut self, inside: Rect, text: &str) {
        let text = format!(" {} ", self.spell(text));
        let border = Rect {
            y: inside.bottom(),
            height: 1,
            ..inside
        };
        self.put(
            border,
            inside.width.saturating_sub(width(&text) as u16 + 1),
            0,
            &text,
            PLAIN,
        );
    }

    fn title(&mut self, border: Rect, title: &str) {
        if !title.is_empty() {
            let title = self.spell(&shortened(
                &self.spell(title),
                usize::from(border.width).saturating_sub(2),
            ));
            self.put(border, 0, 0, &format!(" {title} "), STRONG);
        }
    }

    /// Clears and borders an area, and returns its inside.
    pub fn frame(&mut self, area: Rect, title: &str) -> Rect {
        self.clear(area);
        let inside = Block::bordered().inner(area);
        Block::bordered().render(area, self.buffer);
        self.title(
            Rect {
                y: area.y,
                height: area.height.min(1),
                ..inside
            },
            title,
        );
        inside
    }

    pub fn clear(&mut self, area: Rect) {
        Clear.render(area, self.buffer);
        self.cursor = self.cursor.filter(|&position| !area.contains(position));
    }

    /// Rules off the last `height` rows of a frame's inside. Returns the parts above and below the rule.
    pub fn divide(&mut self, inside: Rect, height: u16, title: &str) -> (Rect, Rect) {
        let (above, rest) = split_bottom(inside, height + 1);
        let (rule, below) = split_bottom(rest, rest.height.saturating_sub(1));
        let across = Rect {
            x: rule.x - 1,
            width: rule.width + 2,
            ..rule
        };
        self.put(
            across,
            0,
            0,
            &format!("├{}┤", "─".repeat(rule.width.into())),
            PLAIN,
        );
        self.title(rule, title);
        (above, below)
    }

    /// The part of an input around its cursor that fits `room`, and the cursor's column in that.
    pub fn input(&self, input: &Input, room: usize) -> (String, u16) {
        let split = input
            .value()
            .char_indices()
            .nth(input.cursor())
            .map_or(input.value().len(), |(at, _)| at);
        let [before, after] = [&input.value()[..split], &input.value()[split..]]
            .map(|part| self.spell(&text::printable(part)));
        let start = before
            .char_indices()
            .rev()
            .map(|(at, _)| at)
            .take_while(|&at| width(&before[at..]) < room)
            .last();
        let before = &before[start.unwrap_or(before.len())..];
        (
            shortened(&format!("{before}{after}"), room),
            width(before) as u16,
        )
    }

    pub fn place_cursor(&mut self, area: Rect, column: u16, row: u16) {
        self.cursor = (column < area.width && row < area.height)
            .then(|| Position::new(area.x + column, area.y + row));
    }

    /// Turns the borders into ASCII if need be, and returns where the cursor belongs.
    pub fn finish(self) -> Option<Position> {
        for cell in self
            .buffer
            .content
            .iter_mut()
            .filter(|cell| self.theme.is_ascii && !cell.symbol().is_ascii())
        {
            let plain = cell.symbol().chars().next().map_or("?", text::ascii_for);
            cell.set_symbol(&plain[..1]);
        }
        self.cursor
    }
}
