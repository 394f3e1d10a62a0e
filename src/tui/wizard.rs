//! The open design: its rating, its history, and the place in it.

use super::entry::Entry;
use super::page::{self, Item};
use crate::design::{Change, Design, Field, Problem, Topic};
use crate::sizing::solve;
use crate::units::Word;
use crate::worksheet::{Finding, Worksheet};
use std::rc::Rc;

/// A design as far as it can be rated.
pub struct Evaluated {
    pub design: Design,
    pub sheet: Result<Worksheet, Problem>,
    pub findings: Vec<Finding>,
}

impl Evaluated {
    fn new(design: Design) -> Rc<Self> {
        let sheet = solve(&design).map(|solved| Worksheet::new(&design, solved));
        let findings = sheet.as_ref().map(Worksheet::findings).unwrap_or_default();
        Rc::new(Self { design, sheet, findings })
    }

    pub fn sheet(&self) -> Option<&Worksheet> {
        self.sheet.as_ref().ok()
    }

    /// A field's choice or suggestion as it is shown, as far as either is known.
    pub fn field_text(&self, field: Field) -> Option<String> {
        let unrated = || Some(self.design.effective(field, None)?.show(self.design.units(), self.design.method()));
        self.sheet().map_or_else(unrated, |sheet| sheet.field_text(field))
    }
}

/// A design, and the place where it was changed.
type Snapshot = (Design, Topic, Item);

pub struct Wizard {
    pub accepted: Rc<Evaluated>,
    /// The design with what is typed or highlighted, but not yet accepted.
    pub preview: Option<Rc<Evaluated>>,
    /// The design before the last change, to show what that moved.
    before: Option<Rc<Evaluated>>,
    undone: Vec<Snapshot>,
    done: Vec<Snapshot>,
    pub topic: Topic,
    pub unfolded: bool,
    pub items: Vec<Item>,
    /// A place in `items`, which is never empty.
    pub cursor: usize,
    pub entry: Entry,
}

impl Wizard {
    pub fn new(design: Design, place: Option<&str>) -> Self {
        let (topic, id) = place.map_or(("", ""), |place| place.split_once('/').unwrap_or((place, "")));
        let mut wizard = Self {
            accepted: Evaluated::new(design),
            preview: None,
            before: None,
            undone: Vec::new(),
            done: Vec::new(),
            topic: Topic::from_word(topic).unwrap_or(Topic::Duty),
            unfolded: true,
            items: Vec::new(),
            cursor: 0,
            entry: Entry::default(),
        };
        wizard.lay_out();
        let item = wizard.items.iter().copied().find(|item| item.id() == id && !id.is_empty());
        wizard.go(wizard.topic, item);
        wizard
    }

    pub fn design(&self) -> &Design {
        &self.accepted.design
    }

    /// What the screen shows.
    pub fn shown(&self) -> &Evaluated {
        self.preview.as_ref().unwrap_or(&self.accepted)
    }

    /// What the screen's values are compared with.
    pub fn baseline(&self) -> Option<&Worksheet> {
        if self.preview.is_some() { self.accepted.sheet() } else { self.before.as_ref()?.sheet() }
    }

    pub fn focus(&self) -> Item {
        self.items[self.cursor]
    }

    /// The field that typing goes to.
    pub fn field(&self) -> Option<Field> {
        match self.focus() {
            Item::Input(field) => Some(field),
            item => item.row(self.accepted.sheet()?)?.field,
        }
    }

    pub fn topics(&self) -> Vec<Topic> {
        page::topics(self.design(), self.accepted.sheet())
    }

    pub fn place(&self) -> String {
        format!("{}/{}", self.topic.word(), self.focus().id()).trim_end_matches('/').into()
    }

    /// Rebuilds the page, keeping the focus on its item or else near where that was.
    fn lay_out(&mut self) {
        let focus = self.items.get(self.cursor).copied();
        if !self.topics().contains(&self.topic) {
            self.topic = self.topics().into_iter().find(|&topic| topic > self.topic).unwrap_or(Topic::Review);
        }
        let rated = &self.accepted;
        self.items = page::items(self.topic, &rated.design, rated.sheet(), &rated.findings, self.unfolded);
        let kept = self.items.iter().position(|&item| Some(item) == focus);
        self.settle(kept.unwrap_or(self.cursor), true);
    }

    /// Puts the focus at `place`, or past it if that is a heading.
    pub fn settle(&mut self, place: usize, downward: bool) {
        let place = place.min(self.items.len() - 1);
        let is_heading = matches!(self.items[place], Item::Heading(_));
        self.cursor = match (is_heading, downward && place + 1 < self.items.len()) {
            (false, _) => place,
            (true, true) => place + 1,
            (true, false) => place.saturating_sub(1),
        };
        (self.entry, self.preview) = (Entry::default(), None);
    }

    /// Goes to an item, unfolding the page if need be, or else to the page's first item. A field's table opens.
    pub fn go(&mut self, topic: Topic, item: Option<Item>) {
        let position = |wizard: &Self| wizard.items.iter().position(|&other| Some(other) == item);
        self.unfolded = false;
        self.topic = topic;
        self.lay_out();
        if item.is_some() && position(self).is_none() {
            self.toggle_folds();
        }
        self.settle(position(self).unwrap_or(0), true);
        self.arrive();
    }

    pub fn go_to_field(&mut self, field: Field) {
        let row = self.accepted.sheet().and_then(|sheet| Item::Input(field).row(sheet));
        match row.filter(|_| matches!(field, Field::Override(..))) {
            Some(row) => self.go(row.topic, Some(Item::of(row))),
            None => self.go(field.spec().topic, Some(Item::Input(field))),
        }
    }

    /// Returns whether there was a page to turn to.
    pub fn turn_page(&mut self, forward: bool) -> bool {
        let topics = self.topics().into_iter();
        let next =
            if forward { topics.filter(|&t| t > self.topic).min() } else { topics.filter(|&t| t < self.topic).max() };
        next.map(|topic| self.go(topic, None)).is_some()
    }

    /// Unfolding puts the focus on the first item that it brings out.
    pub fn toggle_folds(&mut self) {
        let folded = self.items.clone();
        self.unfolded = !self.unfolded;
        self.lay_out();
        if let Some(first) = self.items.iter().position(|item| !folded.contains(item)) {
            self.settle(first, true);
        }
    }

    /// On to the next step, across pages, as far as the review.
    pub fn advance(&mut self) {
        if let Some(offset) = self.items.iter().skip(self.cursor + 1).position(|item| item.is_step()) {
            self.settle(self.cursor + 1 + offset, true);
            self.arrive();
        } else {
            self.turn_page(true);
        }
    }

    /// The changes that make the suggested pitch and teeth into choices.
    fn keeping_teeth(&self) -> Vec<Change> {
        let mut fixing =
            self.accepted.sheet().map_or(Vec::new(), |sheet| self.design().fixing_suggestions(&sheet.solved));
        fixing.retain(|(field, _)| matches!(field, Field::Pitch | Field::Teeth(_) | Field::Shift(_) | Field::Face));
        fixing
    }

    /// Teeth that were sized with no load stay as they are when one is put on them.
    fn changed(&self, changes: &[Change]) -> Design {
        let design = self.design().with(changes);
        let gains_load = self.design().is_geometry_alone() && design.is_chosen(Field::Power);
        if gains_load { self.design().with(&self.keeping_teeth()).with(changes) } else { design }
    }

    /// Goes on with the sizes alone, of the same teeth if there are any yet.
    pub fn drop_load(&mut self) {
        self.apply(&[self.keeping_teeth(), vec![(Field::Power, None)]].concat());
        self.go_to_field(Field::Pitch);
    }

    /// Shows the design with these changes. If it cannot be rated so, the accepted design shows, and the cause is
    /// returned.
    pub fn try_out(&mut self, changes: &[Change]) -> Option<String> {
        let design = self.changed(changes);
        self.preview = None;
        if design == *self.design() {
            return None;
        }
        let rated = Evaluated::new(design);
        match &rated.sheet {
            Err(problem) if !problem.is_missing => return Some(problem.message.clone()),
            _ => self.preview = Some(rated),
        }
        None
    }

    pub fn apply(&mut self, changes: &[Change]) {
        let design = self.changed(changes);
        if design != *self.design() {
            self.done.push((self.design().clone(), self.topic, self.focus()));
            self.undone.clear();
            self.replace(design);
        }
        self.lay_out();
    }

    fn replace(&mut self, design: Design) {
        let previewed = self.preview.take().filter(|preview| preview.design == design);
        self.before = Some(std::mem::replace(&mut self.accepted, previewed.unwrap_or_else(|| Evaluated::new(design))));
    }

    /// Undoes or redoes a change, and goes to where it was made. Returns whether there was one.
    pub fn step_history(&mut self, back: bool) -> bool {
        let present = self.design().clone();
        let (from, to) = if back { (&mut self.done, &mut self.undone) } else { (&mut self.undone, &mut self.done) };
        let Some((design, topic, item)) = from.pop() else { return false };
        to.push((present, topic, item));
        self.replace(design);
        self.go(topic, Some(item));
        self.entry = Entry::default();
        true
    }
}
