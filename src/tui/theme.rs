//! Colours and characters. Text keeps the terminal's own foreground and background, and colour is only ever an
//! extra: grey and white on blue vanish on light themes.

use crate::export::text::Spelling;
use crate::geometry::Status;
use crate::units::text;
use crate::worksheet::Origin;
use ratatui::style::{Color, Style};
use std::borrow::Cow;

pub const PLAIN: Style = Style::new();
pub const STRONG: Style = Style::new().bold();
pub const SELECTED: Style = Style::new().reversed();

#[derive(Clone, Copy, Debug)]
pub struct Theme {
    pub is_ascii: bool,
    pub has_color: bool,
}

impl Theme {
    pub fn from_environment(ascii: bool) -> Self {
        let variable = |name: &str| std::env::var(name).ok().filter(|value| !value.is_empty());
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .find_map(variable);
        let is_utf8 = locale.map_or(cfg!(windows), |locale| text::fold(&locale).contains("utf8"));
        Self {
            is_ascii: ascii || !is_utf8,
            has_color: variable("NO_COLOR").is_none(),
        }
    }

    pub fn spelling(self) -> Spelling {
        if self.is_ascii {
            text::ascii
        } else {
            |text| Cow::Borrowed(text)
        }
    }

    /// Under NO_COLOR no colour may be set at all, since crossterm's reset of one also cancels reverse video.
    fn colored(self, color: Color) -> Style {
        if self.has_color {
            PLAIN.fg(color)
        } else {
            PLAIN
        }
    }

    pub fn accent(self) -> Style {
        self.colored(Color::Cyan)
    }

    pub fn status(self, status: Status) -> Style {
        match status {
            Status::Pass => self.colored(Color::Green),
            Status::Warn => self.colored(Color::Magenta),
            Status::Fail => self.colored(Color::Red).bold(),
        }
    }

    /// A badge.
    pub fn verdict(self, status: Status) -> Style {
        self.status(status).bold().reversed()
    }

    pub fn origin(self, origin: Origin) -> Style {
        match origin {
            Origin::Chosen => STRONG,
            Origin::Overridden => self.colored(Color::Magenta).bold(),
            Origin::Suggested | Origin::Computed => PLAIN,
        }
    }
}
