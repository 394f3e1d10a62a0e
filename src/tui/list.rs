//! A listing with a filter, an order and a highlighted row.

use super::keys::Action;
use crate::worksheet::listings::{ListRow, Listing};
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct List {
    pub listing: Rc<Listing>,
    pub filter: String,
    /// A value of the user's own, shown above the listing's rows.
    pub own: Option<ListRow>,
    /// The places in the listing of the rows that show.
    pub shown: Vec<usize>,
    pub cursor: usize,
    pub order: Option<usize>,
}

/// Least if the filter is the offer's whole name, then if each of its words is a word of the offer, and then if each starts one.
/// Of two that are alike, a name that begins with the filter comes first.
fn looseness(offer: &ListRow, filter: &str) -> u8 {
    if offer.cells[0].eq_ignore_ascii_case(filter.trim()) {
        return 0;
    }
    let text = format!("{} {}", offer.cells[0], offer.keywords).to_lowercase();
    let best = |wanted: &str| {
        let words = text.split(|c: char| !c.is_alphanumeric() && c != '.');
        words
            .map(|word| {
                if word == wanted {
                    1
                } else {
                    3 - u8::from(word.starts_with(wanted))
                }
            })
            .min()
            .unwrap_or(3)
    };
    let filter = filter.to_lowercase();
    2 * filter.split_whitespace().map(best).max().unwrap_or(0)
        + u8::from(!text.starts_with(&filter))
}

impl List {
    pub fn new(listing: Listing) -> Self {
        let shown = (0..listing.rows.len()).collect();
        Self {
            listing: Rc::new(listing),
            filter: String::new(),
            own: None,
            shown,
            cursor: 0,
            order: None,
        }
    }

    pub fn len(&self) -> usize {
        self.shown.len() + usize::from(self.own.is_some())
    }

    /// A row's place in the listing; `None` for the user's own.
    pub fn place(&self, row: usize) -> Option<usize> {
        self.shown
            .get(row.checked_sub(usize::from(self.own.is_some()))?)
            .copied()
    }

    pub fn offer(&self, row: usize) -> Option<&ListRow> {
        self.place(row)
            .map(|place| &self.listing.rows[place])
            .or(self.own.as_ref().filter(|_| row == 0))
    }

    pub fn highlighted(&self) -> Option<&ListRow> {
        self.offer(self.cursor)
    }

    pub fn refilter(&mut self, filter: &str) {
        self.filter = filter.into();
        self.shown = self.listing.arranged(filter, self.order);
        if self.order.is_none() && !filter.is_empty() {
            let filter = self.listing.understood(filter);
            self.shown
                .sort_by_cached_key(|&place| looseness(&self.listing.rows[place], &filter));
        }
        (self.cursor, self.own) = (0, None);
    }

    /// Moves or reorders. Returns whether the action was one of those.
    pub fn act(&mut self, action: Action) -> bool {
        if action == Action::Sort {
            let (columns, first) = (&self.listing.columns, self.listing.first_order);
            let cycle = (first..columns.len())
                .chain(0..first)
                .filter(|&column| !columns[column].title.is_empty());
            let mut orders = [None]
                .into_iter()
                .chain(cycle.map(Some))
                .skip_while(|&order| order != self.order);
            self.order = orders.nth(1).flatten();
            self.refilter(&self.filter.clone());
            return true;
        }
        action
            .moved(self.cursor, self.len())
            .map(|cursor| self.cursor = cursor)
            .is_some()
    }
}
