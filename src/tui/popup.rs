//! What opens over a screen, and its keys.

use super::app::App;
use super::entry::{self, Typing};
use super::keys::Action;
use super::list::List;
use super::menu::Target;
use super::prompt::Prompt;
use super::work::Task;
use crate::catalog::hardness;
use crate::chart::{self, Chart, Kind};
use crate::design::Change;
use crate::sizing::ashby::{self, Ranked, Screening};
use crate::sizing::{Found, Rated};
use crate::units::{System, Word};
use crate::worksheet::listings;
use std::sync::Arc;
use tui_input::Input;

/// How far one key moves Ashby's guideline.
const GUIDELINE_STEP: f64 = 1.06;

#[derive(Clone)]
pub enum Popup {
    Table(Table),
    Chart(Kind),
    /// Scrolled by so many lines.
    Help(usize),
    Prompt(Prompt),
}

#[derive(Clone)]
pub struct Table {
    pub list: List,
    pub input: Input,
    pub purpose: Purpose,
    /// Whether its chart is shown in its place.
    pub is_charted: bool,
}

#[derive(Clone)]
pub enum Purpose {
    /// One target for each offer.
    Menu(Arc<[Target]>),
    /// Enter makes the highlighted offer's changes. They all include the changes `given`, which a search from here keeps.
    Adopt {
        given: Vec<Change>,
    },
    Search {
        designs: Arc<[Found]>,
        is_freed: bool,
        given: Vec<Change>,
    },
    /// The guideline lies `nudge` steps above the highlighted row.
    Ashby {
        ranked: Arc<[Ranked]>,
        nudge: i32,
    },
    Compare,
}

/// Splits `iron hb>200 el>5` into Ashby's limits and the words that are left.
fn screen(typed: &str) -> (Screening, String) {
    let (mut screen, mut words) = (Screening::default(), Vec::new());
    let typed = typed.to_lowercase().replace(">=", ">").replace(" >", ">").replace("> ", ">");
    for word in typed.split_whitespace() {
        match word.split_once('>') {
            Some((scale @ ("hb" | "hrc"), least)) => {
                screen.least_hardness = hardness::read(&format!("{least} {scale}")).ok()
            }
            Some(("el", least)) => screen.least_elongation = ashby::read_elongation(least).ok(),
            _ if ["hb", "hrc", "el"].contains(&word) => {}
            _ => words.push(word),
        }
    }
    (screen, words.join(" "))
}

impl Table {
    pub fn new(listing: listings::Listing, purpose: Purpose) -> Self {
        Self { list: List::new(listing), input: Input::default(), purpose, is_charted: false }
    }

    pub fn ashby(rated: &Rated, system: System) -> Self {
        let ranked = ashby::rank(&Screening::default(), Some(rated));
        Self::new(listings::ashby(&ranked, system), Purpose::Ashby { ranked: ranked.into(), nudge: 0 })
    }

    fn refilter(&mut self) {
        match &self.purpose {
            Purpose::Ashby { ranked, .. } => {
                let (screen, words) = screen(self.input.value());
                self.list.refilter(&words);
                self.list.shown.retain(|&place| screen.passes(ranked[place].row));
                // The two sets stay apart, each in its rank.
                if self.list.order.is_none() {
                    self.list.shown.sort_unstable();
                }
            }
            _ => self.list.refilter(self.input.value()),
        }
    }

    pub fn chart(&self, system: System) -> Option<Chart> {
        match &self.purpose {
            Purpose::Search { designs, .. } if !designs.is_empty() => {
                Some(chart::pareto(designs, self.list.place(self.list.cursor), system))
            }
            Purpose::Ashby { ranked, nudge } => {
                let shown: Vec<Ranked> = self.list.shown.iter().map(|&place| ranked[place]).collect();
                let through = shown.get(self.list.cursor).or(ranked.first())?.index;
                Some(chart::ashby(&shown, Some(self.list.cursor), through * GUIDELINE_STEP.powi(*nudge)))
            }
            _ => None,
        }
    }
}

impl App {
    /// Opens a table, with its first row previewed.
    pub(super) fn open_table(&mut self, table: Table) {
        if let Some(wizard) = self.wizard_mut() {
            wizard.try_out(table.list.highlighted().map_or(&[], |offer| &offer.changes));
        }
        self.popup = Some(Popup::Table(table));
    }

    pub(super) fn close_popup(&mut self) {
        self.popup = None;
        self.wizard_mut().into_iter().for_each(|wizard| wizard.preview = None);
    }

    /// `action` is what the key is bound to, if anything.
    pub(super) fn popup_key(&mut self, popup: Popup, action: Option<Action>, typing: &Typing) {
        match (popup, action) {
            (Popup::Prompt(prompt), _) => self.prompt_key(prompt, action, typing),
            (Popup::Table(table), Some(Action::Cancel)) if table.is_charted => {
                self.open_table(Table { is_charted: false, ..table })
            }
            (_, Some(Action::Cancel)) => self.close_popup(),
            (Popup::Table(table), _) => self.table_key(table, action, typing),
            (_, Some(Action::Accept))
            | (Popup::Chart(_), Some(Action::Chart))
            | (Popup::Help(_), Some(Action::Help)) => {}
            (Popup::Chart(kind), _) => self.popup = Some(Popup::Chart(self.next_chart(kind, action))),
            (Popup::Help(scroll), _) => {
                let scroll =
                    action.and_then(|action| action.moved(scroll, super::view::help_extent(self))).unwrap_or(scroll);
                self.popup = Some(Popup::Help(scroll));
            }
        }
    }

    fn next_chart(&self, kind: Kind, action: Option<Action>) -> Kind {
        let count = Kind::ALL.len();
        let stride = match action {
            Some(Action::Right | Action::Down | Action::Next | Action::PageDown) => 1,
            Some(Action::Left | Action::Up | Action::Previous | Action::PageUp) => count - 1,
            _ => return kind,
        };
        let mut others = (1..count).map(|step| Kind::ALL[(kind as usize + step * stride) % count]);
        others.find(|other| self.sheet().is_some_and(|sheet| other.chart(sheet).is_some())).unwrap_or(kind)
    }

    fn table_key(&mut self, mut table: Table, action: Option<Action>, typing: &Typing) {
        match (action.filter(|_| !typing.adds_text()), &mut table.purpose) {
            (Some(Action::Accept), _) => return self.choose(table),
            (Some(Action::Reset), Purpose::Search { is_freed, given, .. }) => {
                self.start(Task::Search { is_freed: !*is_freed, given: given.clone() })
            }
            (Some(Action::Search), Purpose::Adopt { given }) => {
                self.start(Task::Search { is_freed: true, given: given.clone() })
            }
            (Some(Action::Chart), Purpose::Search { .. } | Purpose::Ashby { .. }) => table.is_charted ^= true,
            (Some(side @ (Action::Left | Action::Right)), Purpose::Ashby { nudge, .. }) => {
                *nudge = (*nudge + if side == Action::Left { -1 } else { 1 }).clamp(-60, 60);
                // On a narrow screen the guideline would move unseen.
                table.is_charted |= !super::view::shows_ashby_chart(self.size.0);
            }
            (Some(action), purpose) if table.list.act(action) => {
                if let Purpose::Ashby { nudge, .. } = purpose {
                    *nudge = 0;
                }
                if action == Action::Sort {
                    table.refilter();
                }
            }
            _ if entry::edit(&mut table.input, typing) => table.refilter(),
            _ => {}
        }
        self.open_table(table);
    }

    fn choose(&mut self, table: Table) {
        let Some(place) = table.list.place(table.list.cursor) else { return self.open_table(table) };
        self.close_popup();
        match &table.purpose {
            Purpose::Menu(targets) => self.follow(targets[place].clone()),
            Purpose::Compare => {}
            _ => {
                self.wizard_mut().into_iter().for_each(|wizard| wizard.apply(&table.list.listing.rows[place].changes));
                self.notice = Some(format!("Applied. {} takes it back.", Action::Undo.key_name()));
            }
        }
    }
}
