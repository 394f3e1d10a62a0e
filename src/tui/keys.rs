//! Keys, and the one table of what they do. Dispatch, the key bar, help, the menu and the manual all read it.
//!
//! Letters belong to the fields, and Ctrl with A, B, E, F, H, K, U, W or Y to editing them. Ctrl-S and Ctrl-Q may
//! be flow control, and some terminals keep Ctrl-V, Ctrl-G and Ctrl-P.
//! SSH clients swallow function keys and split Alt keys, so no command depends on either.

use crossterm::event::KeyCode;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Plain(KeyCode),
    Ctrl(char),
    /// Edits by words. With any other letter it may as well be an Esc and that letter, which came together.
    Alt(KeyCode),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Key(Key),
    Paste(String),
}

use Key::{Alt, Ctrl, Plain};
use KeyCode::{
    BackTab, Char, Delete, Down, End, Enter, Esc, F, Left, PageDown, PageUp, Right, Tab, Up,
};

impl Key {
    /// Windows Terminal pastes on Ctrl-V, and VS Code keeps Ctrl-G and Ctrl-P for itself.
    pub fn may_not_arrive(self) -> bool {
        matches!(self, Ctrl('v' | 'g' | 'p'))
    }

    pub fn name(self) -> String {
        match self {
            Ctrl(c) => format!("^{}", c.to_ascii_uppercase()),
            Alt(code) => format!("Alt-{}", Plain(code).name()),
            Plain(Char(' ')) => "Space".into(),
            Plain(Char(c)) => c.into(),
            Plain(Up) => "↑".into(),
            Plain(Down) => "↓".into(),
            Plain(Left) => "←".into(),
            Plain(Right) => "→".into(),
            Plain(PageUp) => "PgUp".into(),
            Plain(PageDown) => "PgDn".into(),
            Plain(BackTab) => "Shift-Tab".into(),
            Plain(F(number)) => format!("F{number}"),
            Plain(code) => format!("{code:?}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Accept,
    Cancel,
    Up,
    Down,
    Left,
    Right,
    Next,
    Previous,
    First,
    Last,
    PageUp,
    PageDown,
    Sort,
    Menu,
    Help,
    Redraw,
    Quit,
    Undo,
    Redo,
    Reset,
    Review,
    Steps,
    Chart,
    Remedies,
    Search,
    Report,
    ShopSheet,
    Identify,
    Draw,
    Compare,
    Keep,
    Pin,
    SideBySide,
    Mark,
    Fits,
    SizesOnly,
    Stage,
    Ashby,
    More,
    SaveCopy,
    Defaults,
    Home,
    New,
    Filter,
    Duplicate,
    Rename,
    Delete,
    Undelete,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scope {
    /// Moving and editing, which mean what suits the place. They are not in the menu.
    Moving,
    Everywhere,
    Wizard,
    Home,
}

impl Scope {
    pub fn title(self) -> &'static str {
        match self {
            Self::Moving => "Moving and typing",
            Self::Everywhere => "Everywhere",
            Self::Wizard => "In a design",
            Self::Home => "On the home screen",
        }
    }
}

pub struct Binding {
    pub action: Action,
    pub scope: Scope,
    /// Empty for what only the menu reaches.
    pub keys: &'static [Key],
    pub help: &'static str,
}

const fn bind(action: Action, scope: Scope, keys: &'static [Key], help: &'static str) -> Binding {
    Binding {
        action,
        scope,
        keys,
        help,
    }
}

pub const BINDINGS: &[Binding] = &[
    bind(
        Action::Accept,
        Scope::Moving,
        &[Plain(Enter)],
        "Accept what is typed, suggested or highlighted, and go on",
    ),
    bind(
        Action::Cancel,
        Scope::Moving,
        &[Plain(Esc)],
        "Drop what is half typed; close a table or a popup",
    ),
    bind(Action::Up, Scope::Moving, &[Plain(Up)], "The row above"),
    bind(Action::Down, Scope::Moving, &[Plain(Down)], "The row below"),
    bind(
        Action::Left,
        Scope::Moving,
        &[Plain(Left)],
        "Edit the value in place; the previous chart",
    ),
    bind(
        Action::Right,
        Scope::Moving,
        &[Plain(Right)],
        "Open the field's table; the next chart",
    ),
    bind(
        Action::Next,
        Scope::Moving,
        &[Plain(Tab)],
        "The next field, file type or unit; a table's chart",
    ),
    bind(
        Action::Previous,
        Scope::Moving,
        &[Plain(BackTab)],
        "The previous field",
    ),
    bind(
        Action::First,
        Scope::Moving,
        &[Plain(KeyCode::Home)],
        "The first row",
    ),
    bind(Action::Last, Scope::Moving, &[Plain(End)], "The last row"),
    bind(
        Action::PageUp,
        Scope::Moving,
        &[Plain(PageUp), Ctrl('p')],
        "The previous page",
    ),
    bind(
        Action::PageDown,
        Scope::Moving,
        &[Plain(PageDown), Ctrl('n')],
        "The next page",
    ),
    bind(
        Action::Sort,
        Scope::Moving,
        &[Ctrl('o')],
        "Order a table by its next column",
    ),
    bind(
        Action::Menu,
        Scope::Moving,
        &[Plain(Char(':'))],
        "Every command and field, by name",
    ),
    bind(
        Action::Remedies,
        Scope::Wizard,
        &[Ctrl('x')],
        "Remedies: fix the design, or trim it",
    ),
    bind(
        Action::Search,
        Scope::Wizard,
        &[Ctrl('t')],
        "Search for designs to choose from",
    ),
    bind(
        Action::Report,
        Scope::Wizard,
        &[],
        "Report: HTML, Markdown or CSV",
    ),
    bind(
        Action::ShopSheet,
        Scope::Wizard,
        &[],
        "Shop sheet: one page to order from",
    ),
    bind(
        Action::Draw,
        Scope::Wizard,
        &[],
        "Draw: DXF, SVG, STL, 3MF or STEP",
    ),
    bind(
        Action::Chart,
        Scope::Wizard,
        &[Ctrl('g')],
        "Charts: graph this page's factors",
    ),
    bind(
        Action::Review,
        Scope::Wizard,
        &[Ctrl('v')],
        "Review: the verdict and the worksheet",
    ),
    bind(
        Action::Steps,
        Scope::Wizard,
        &[],
        "Steps: list all forty, and walk them",
    ),
    bind(
        Action::Stage,
        Scope::Wizard,
        &[Plain(Char('>'))],
        "Next stage, or a set's other mesh",
    ),
    bind(
        Action::Keep,
        Scope::Wizard,
        &[],
        "Keep these gears, whatever the load",
    ),
    bind(
        Action::Pin,
        Scope::Wizard,
        &[],
        "Pin this design, to compare with later",
    ),
    bind(Action::Compare, Scope::Wizard, &[], "Compare the methods"),
    bind(
        Action::Fits,
        Scope::Wizard,
        &[],
        "Fit teeth to a centre distance",
    ),
    bind(Action::SizesOnly, Scope::Wizard, &[], "No load: sizes only"),
    bind(
        Action::Ashby,
        Scope::Wizard,
        &[],
        "Ashby selection, by mass or by cost",
    ),
    bind(
        Action::Reset,
        Scope::Wizard,
        &[Ctrl('d'), Plain(Delete)],
        "Return the field to its suggestion",
    ),
    bind(Action::Undo, Scope::Wizard, &[Ctrl('z')], "Undo"),
    bind(Action::Redo, Scope::Wizard, &[Ctrl('r')], "Redo"),
    bind(
        Action::More,
        Scope::Wizard,
        &[],
        "More fields: unfold or fold this page",
    ),
    bind(
        Action::SaveCopy,
        Scope::Wizard,
        &[],
        "Save a copy as a design file",
    ),
    bind(
        Action::Defaults,
        Scope::Wizard,
        &[],
        "Default to these units and method",
    ),
    bind(
        Action::Home,
        Scope::Wizard,
        &[],
        "Home: sessions and examples",
    ),
    // No letter is a command on the home screen, since a typed job may begin with any.
    bind(
        Action::New,
        Scope::Home,
        &[],
        "New design: or just type the job",
    ),
    bind(
        Action::Filter,
        Scope::Home,
        &[Plain(Char('/'))],
        "Filter by name, duty, kind or verdict",
    ),
    bind(
        Action::Duplicate,
        Scope::Home,
        &[],
        "Copy (duplicate) the session",
    ),
    bind(
        Action::Rename,
        Scope::Home,
        &[Ctrl('r')],
        "Rename the session",
    ),
    bind(
        Action::Delete,
        Scope::Home,
        &[Ctrl('d'), Plain(Delete)],
        "Delete the session, after asking",
    ),
    bind(
        Action::Undelete,
        Scope::Home,
        &[Ctrl('z')],
        "Undo the last deletion",
    ),
    bind(
        Action::Mark,
        Scope::Home,
        &[Plain(Char(' '))],
        "Mark it, to set beside others",
    ),
    bind(
        Action::Identify,
        Scope::Everywhere,
        &[],
        "Identify a gear that you measured",
    ),
    bind(
        Action::SideBySide,
        Scope::Everywhere,
        &[Plain(Char('='))],
        "Side by side: pin this, or compare",
    ),
    bind(
        Action::Help,
        Scope::Everywhere,
        &[Plain(Char('?')), Plain(F(1))],
        "Help: the working, and the keys",
    ),
    bind(
        Action::Redraw,
        Scope::Everywhere,
        &[Ctrl('l')],
        "Redraw the screen",
    ),
    bind(
        Action::Quit,
        Scope::Everywhere,
        &[Ctrl('c')],
        "Quit, with everything saved",
    ),
];

impl Binding {
    /// `screen` is the home screen's or the wizard's scope.
    pub fn applies(&self, screen: Scope) -> bool {
        matches!(self.scope, Scope::Moving | Scope::Everywhere) || self.scope == screen
    }

    pub fn key_names(&self) -> String {
        let mut names: Vec<String> = self.keys.iter().map(|key| key.name()).collect();
        names.extend(self.action.command().map(String::from));
        names.join(" ")
    }
}

impl Action {
    pub fn of(key: Key, screen: Scope) -> Option<Self> {
        BINDINGS
            .iter()
            .find(|binding| binding.applies(screen) && binding.keys.contains(&key))
            .map(|binding| binding.action)
    }

    fn binding(self) -> &'static Binding {
        BINDINGS
            .iter()
            .find(|binding| binding.action == self)
            .unwrap_or(&BINDINGS[0])
    }

    pub fn help(self) -> &'static str {
        self.binding().help
    }

    /// What to type for an action that is much used, but has no key that every terminal passes on.
    fn command(self) -> Option<&'static str> {
        match self {
            Self::Chart => Some(":chart"),
            Self::Review => Some(":review"),
            Self::Steps => Some(":steps"),
            Self::Report => Some(":report"),
            Self::ShopSheet => Some(":sheet"),
            Self::Draw => Some(":draw"),
            Self::New => Some(":new"),
            Self::Duplicate => Some(":copy"),
            _ => None,
        }
    }

    /// The name of its first key that every terminal passes on, or else its command, or nothing.
    pub fn key_name(self) -> String {
        let mut keys = self.binding().keys.iter();
        match keys.find(|key| !key.may_not_arrive()) {
            Some(key) => key.name(),
            None => self.command().unwrap_or_default().into(),
        }
    }

    pub fn is_move(self) -> bool {
        matches!(self, Self::Left | Self::Right | Self::Sort) || self.moved(0, 0).is_some()
    }

    /// Where it takes a cursor among `count` rows, if it is a move. It stops at the ends.
    pub fn moved(self, cursor: usize, count: usize) -> Option<usize> {
        const LEAP: usize = 10;
        let wanted = match self {
            Self::Up | Self::Previous => cursor.saturating_sub(1),
            Self::Down | Self::Next => cursor + 1,
            Self::PageUp => cursor.saturating_sub(LEAP),
            Self::PageDown => cursor + LEAP,
            Self::First => 0,
            Self::Last => count,
            _ => return None,
        };
        Some(wanted.min(count.saturating_sub(1)))
    }
}
