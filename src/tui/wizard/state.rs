//! The open design: its rating, its history, and the place in it.

use super::backlash::{Fitted, Fitting};
use super::entry::{Entry, has_table};
use super::exported::Exported;
use super::{Evaluated, Item, consequences, page, staging, steps};
use crate::design::job::Pick;
use crate::design::{Change, Design, Field, Topic};
use crate::export::drawing::Allowance;
use crate::geometry::planetary::SetMesh;
use crate::sizing::hurry;
use crate::tui::draft::CycleDraft;
use crate::units::Word;
use crate::worksheet::changed_basis;
use crate::worksheet::{DesignStep, StageSheet};
use std::rc::Rc;

/// A design, and the place where it was changed.
#[derive(Clone)]
struct Snapshot {
    design: Rc<Design>,
    fitting: Fitting,
    stage: usize,
    mesh: SetMesh,
    topic: Topic,
    item: Item,
}

#[derive(Clone)]
pub struct Wizard {
    pub accepted: Rc<Evaluated>,
    /// The design with what is typed or highlighted, but not yet accepted.
    pub preview: Option<Rc<Evaluated>>,
    /// The changes that the preview is of.
    tried: Vec<Change>,
    /// Which backlashes are the wizard's own, in the accepted design and in the preview.
    fitting: Fitting,
    tried_fitting: Fitting,
    /// The design before the last change, to show what that moved.
    before: Option<Rc<Evaluated>>,
    undone: Vec<Snapshot>,
    done: Vec<Snapshot>,
    /// Whether the last change is still news. The next key ends that.
    pub has_news: bool,
    /// Designs that are kept to compare with, the oldest first.
    pub pinned: Vec<Rc<Evaluated>>,
    pub topic: Topic,
    /// The stage of a train that the pages are of, or were last of.
    pub stage: usize,
    /// The mesh whose results a planetary stage's pages have.
    pub mesh: SetMesh,
    /// The step that is open in the place of the page, while the forty are being walked.
    pub step: Option<DesignStep>,
    pub unfolded: bool,
    pub items: Vec<Item>,
    /// A place in `items`, which is never empty.
    pub cursor: usize,
    pub entry: Entry,
    /// Words from a job that are yet to be typed into their fields' tables.
    pub unpicked: Vec<Pick>,
    /// The one whose table is open.
    pub picking: Option<Pick>,
    pub cycle_draft: Option<CycleDraft>,
    /// What drawings allow for. It belongs to a machine and not to the design, so it is not saved.
    pub allowance: Allowance,
    pub(super) exported: Option<Exported>,
}

impl Wizard {
    pub fn new(design: Design, place: Option<&str>) -> Self {
        let mut wizard = Self {
            fitting: Fitting::on_opening(&design, place),
            tried_fitting: Fitting::default(),
            accepted: Evaluated::new(design, None),
            preview: None,
            tried: Vec::new(),
            before: None,
            undone: Vec::new(),
            done: Vec::new(),
            has_news: false,
            pinned: Vec::new(),
            topic: Topic::Duty,
            stage: 0,
            mesh: SetMesh::Sun,
            step: None,
            unfolded: false,
            items: Vec::new(),
            cursor: 0,
            entry: Entry::default(),
            unpicked: Vec::new(),
            picking: None,
            allowance: Allowance::default(),
            cycle_draft: place.and_then(CycleDraft::from_place),
            exported: place.and_then(Exported::from_place),
        };
        wizard.go_to_place(place.unwrap_or_default());
        wizard
    }

    pub fn design(&self) -> &Design {
        &self.accepted.design
    }

    /// What the screen shows.
    pub fn shown(&self) -> &Evaluated {
        self.preview.as_ref().unwrap_or(&self.accepted)
    }

    fn earlier(&self) -> Option<&Evaluated> {
        if self.preview.is_some() {
            Some(&self.accepted)
        } else {
            self.before.as_deref()
        }
    }

    /// What the screen's values are compared with. It is the same stage, and of the same kind.
    pub fn baseline(&self) -> Option<&StageSheet> {
        let earlier = self.earlier()?;
        let place = |evaluated: &Evaluated| {
            (
                evaluated.design.stage_count(),
                evaluated.shown_stage(),
                evaluated.set().is_some(),
            )
        };
        if place(earlier) != place(self.shown()) {
            return None;
        }
        earlier.stage_sheet()
    }

    /// What the change being tried, or the one just made, does to the stages and the suggestions.
    pub fn news(&self) -> Option<String> {
        if self.shown().is_stale {
            return None;
        }
        if !self.has_news && self.preview.is_none() {
            return None;
        }
        let earlier = self.earlier()?;
        let shown = self.shown();
        // An undo drops choices because it was asked to.
        let is_undo = self.preview.is_none() && !self.undone.is_empty();
        let dropped =
            consequences::dropped_choices(&earlier.design, &shown.design).filter(|_| !is_undo);
        let of_export = match &self.exported {
            Some(exported) if dropped.is_none() && exported.are_redesigned(earlier, shown) => {
                Some("This redesigns the gears that you exported. :keep holds them.".into())
            }
            Some(exported) if exported.are_left(earlier, shown) => {
                Some("Your export is now out of date.".into())
            }
            _ => None,
        };
        let stranded = consequences::stranded_overrides(earlier, shown);
        let moved = staging::news(&earlier.design, &shown.design)
            .or_else(|| consequences::moved_suggestions(self.baseline()?, shown.stage_sheet()?));
        let fitting = if self.preview.is_some() {
            &self.tried_fitting
        } else {
            &self.fitting
        };
        let backlash = fitting.news(&earlier.design, &shown.design);
        let news: Vec<String> = [
            changed_basis(&earlier.design, &shown.design),
            of_export,
            dropped,
            stranded,
            moved,
            backlash,
        ]
        .into_iter()
        .flatten()
        .collect();
        (!news.is_empty()).then(|| news.join(" "))
    }

    /// After a report, a shop sheet or a drawing has been written.
    pub fn note_export(&mut self) {
        self.exported = Exported::of(&self.accepted);
    }

    /// For telling whether a pin has been added.
    pub fn latest_pin(&self) -> Option<*const Evaluated> {
        self.pinned.last().map(Rc::as_ptr)
    }

    pub fn focus(&self) -> Item {
        self.items[self.cursor]
    }

    /// The field that typing goes to.
    pub fn field(&self) -> Option<Field> {
        self.accepted.field_of(self.focus())
    }

    pub fn topics(&self) -> Vec<Topic> {
        page::topics(&self.accepted)
    }

    /// As `teeth/geometry.module`, and in a stage with its number and any mesh: `teeth/geometry.module@2@ring`.
    pub fn place(&self) -> String {
        let mut place = match self.step {
            Some(step) => steps::place(step),
            None => self.focus().place(self.topic),
        };
        if let Some(stage) = self.accepted.stage {
            place += &format!("@{}", stage + 1);
        }
        if let Some(mesh) = self.accepted.mesh {
            place += &format!("@{}", mesh.word());
        }
        place += &self.fitting.suffix(self.design());
        if let Some(exported) = &self.exported {
            place += &exported.suffix();
        }
        if let Some(draft) = &self.cycle_draft {
            place += &draft.suffix();
        }
        place
    }

    /// Sees the design from the open stage, or as a whole on a page of the whole train.
    fn face_the_page(&mut self) {
        self.stage = self.stage.min(self.design().stage_count() - 1);
        let is_of_a_stage = self.topic.is_of_a_stage() || self.step.is_some();
        let stage = (self.design().is_train() && is_of_a_stage).then_some(self.stage);
        // The review of a lone set has a mesh's worksheet folded away.
        let has_worksheet =
            self.topic == Topic::Review && self.unfolded && !self.design().is_train();
        let mut mesh = None;
        if (is_of_a_stage || has_worksheet) && self.design().is_stage_planetary(self.stage) {
            mesh = Some(self.mesh);
        }
        if stage != self.accepted.stage || mesh != self.accepted.mesh {
            self.accepted = self.accepted.seen_at(stage, mesh);
        }
    }

    /// The same place in the next mesh or stage. From a page of the whole design, the teeth of the stage that governs.
    pub fn next_stage(&mut self) {
        let count = self.design().stage_count();
        let mut stage = self.accepted.shown_stage();
        match (self.accepted.mesh, self.accepted.stage) {
            (Some(SetMesh::Sun), _) => self.mesh = SetMesh::Ring,
            (None, None) => self.mesh = self.accepted.shown_mesh().unwrap_or(SetMesh::Sun),
            _ => {
                self.mesh = SetMesh::Sun;
                stage = (stage + 1) % count;
            }
        }
        if self.topic == Topic::Review && self.accepted.mesh.is_some() {
            return self.lay_out();
        }
        self.go_to_stage(stage);
    }

    pub fn go_to_stage(&mut self, stage: usize) {
        let (topic, item) = if self.topic.is_of_a_stage() || self.step.is_some() {
            (self.topic, Some(self.focus()))
        } else {
            (Topic::Teeth, None)
        };
        let earlier = self.accepted.clone();
        self.stage = stage;
        self.face_the_page();
        let item = item.map(|item| self.accepted.like(item, &earlier));
        match self.step {
            Some(step) if self.design().has_planetary_stage() => self.go_to_step(step, item),
            _ => self.go(topic, item),
        }
        self.entry = Entry::default();
    }

    /// Rebuilds the page, keeping the focus on its item or else near where that was.
    pub(super) fn lay_out(&mut self) {
        let focus = self.items.get(self.cursor).copied();
        self.face_the_page();
        if self.step.is_none() && !self.topics().contains(&self.topic) {
            self.topic = self
                .topics()
                .into_iter()
                .find(|&topic| topic > self.topic)
                .unwrap_or(Topic::Review);
            self.face_the_page();
        }
        self.items = match self.step {
            Some(step) => steps::items(step, &self.accepted),
            None => page::items(self.topic, &self.accepted, self.unfolded),
        };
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
        self.entry = Entry::default();
        self.preview = None;
    }

    /// Goes to an item, unfolding the page if need be, or else to the page's first item. A field's table opens.
    pub fn go(&mut self, topic: Topic, item: Option<Item>) {
        if self.walk_to(item) {
            return;
        }
        self.step = None;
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

    /// As `place` writes it.
    pub fn go_to_place(&mut self, place: &str) {
        if let Some(mesh) = place.split('@').skip(1).find_map(SetMesh::from_word) {
            self.mesh = mesh;
        }
        let mut parts = place.split('@');
        let place = parts.next().unwrap_or_default();
        if let Some(Ok(number)) = parts.next().map(str::parse::<usize>) {
            self.stage = number.saturating_sub(1);
        } else if self.accepted.stage.is_none() && place.starts_with(steps::PLACE) {
            // A walk from a page of the whole train begins at its first stage.
            self.stage = 0;
        }
        let (topic, id) = place.split_once('/').unwrap_or((place, ""));
        if topic == steps::PLACE
            && let Some(step) = id.parse().ok().and_then(DesignStep::numbered)
        {
            return self.go_to_step(step, None);
        }
        // The item is looked for on its page, even if it is then visited at its step.
        let walked = self.step.take();
        self.topic = Topic::from_word(topic).unwrap_or(Topic::Duty);
        self.unfolded = true;
        self.lay_out();
        let item = self
            .items
            .iter()
            .copied()
            .find(|item| item.id() == id && !id.is_empty());
        if walked.is_some()
            && let Some(step) = item.and_then(|item| self.accepted.step_of(item))
        {
            return self.go_to_step(step, item);
        }
        self.go(self.topic, item);
    }

    /// Opens the table of a field that the focus has been led to. The review is for reading, so there it stays shut.
    pub fn arrive(&mut self) {
        if self.topic != Topic::Review
            && let Some(field) = self.field()
        {
            self.entry.open_picker(&self.accepted, field);
        }
    }

    pub fn has_picker(&self) -> bool {
        self.field().is_some_and(has_table)
    }

    /// What Enter would change.
    pub fn pending(&self) -> Result<Vec<Change>, String> {
        let Some(field) = self.field() else {
            return Ok(Vec::new());
        };
        let changes = self.entry.pending(self.accepted.design_of(field), field)?;
        let as_meant = |change| self.accepted.as_meant(self.focus(), change);
        Ok(changes.into_iter().map(as_meant).collect())
    }

    /// Whether what was refused is a sound value that Enter would now take.
    pub fn can_insist(&self) -> bool {
        self.entry.is_refused && self.pending().is_ok_and(|changes| !changes.is_empty())
    }

    pub fn go_to_field(&mut self, field: Field) {
        if let Field::OfMesh(mesh, ..) = field {
            self.mesh = mesh;
        }
        // The stage that it is sought in may be of another kind than the one that is shown.
        let mut seen = self.accepted.clone();
        if self.design().has_planetary_stage() {
            seen = seen.seen_at(Some(self.stage), Some(self.mesh));
        }
        let (topic, item) = seen.home_of(field);
        self.go(topic, Some(item));
    }

    /// Returns whether there was a page to turn to.
    pub fn turn_page(&mut self, forward: bool) -> bool {
        if let Some(step) = self.step {
            return self.turn_step(step, forward);
        }
        let topics = self.topics().into_iter();
        let next = if forward {
            topics.filter(|&t| t > self.topic).min()
        } else {
            topics.filter(|&t| t < self.topic).max()
        };
        let Some(mut next) = next else { return false };
        // A train's pages run through every stage in turn.
        let last = self.design().stage_count() - 1;
        let beside = if forward {
            self.stage.checked_add(1)
        } else {
            self.stage.checked_sub(1)
        };
        if next.is_of_a_stage() && !self.topic.is_of_a_stage() {
            self.stage = if forward { 0 } else { last };
        }
        if self.topic.is_of_a_stage()
            && !next.is_of_a_stage()
            && let Some(stage) = beside
            && stage <= last
        {
            self.stage = stage;
            next = if forward {
                Topic::Teeth
            } else {
                self.last_page_of_stage()
            };
        }
        self.go(next, None);
        true
    }

    /// Each stage's materials decide which pages it ends with.
    fn last_page_of_stage(&self) -> Topic {
        let topics = page::topics(&self.accepted.seen_from(Some(self.stage)));
        topics
            .into_iter()
            .rfind(|topic| topic.is_of_a_stage())
            .unwrap_or(Topic::Material)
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
        if let Some(offset) = self
            .items
            .iter()
            .skip(self.cursor + 1)
            .position(|&item| self.is_step(item))
        {
            self.settle(self.cursor + 1 + offset, true);
            self.arrive();
        } else if self.turn_page(true) && self.is_on_an_idle_field() {
            self.advance();
        }
    }

    /// Whether Enter stops on an item. In a train that goes by the open stage's materials.
    pub fn is_step(&self, item: Item) -> bool {
        if let Item::Input(field) = item
            && self.accepted.set().is_some()
            && self.accepted.has_no_metal_for(field)
        {
            return false;
        }
        match self.accepted.stage {
            Some(_) => item.is_step(self.accepted.pair()),
            None => item.is_step(self.design()),
        }
    }

    /// The forty steps are each visited, since each says what it means for a plastic.
    fn is_on_an_idle_field(&self) -> bool {
        match self.focus() {
            Item::Input(field) if self.step.is_none() => self.accepted.has_no_metal_for(field),
            _ => false,
        }
    }

    /// Shows the design with these changes. If it cannot be rated so, the accepted design shows, and the cause is
    /// returned. No key waits for this: a preview that there is no time for is left stale.
    pub fn try_out(&mut self, changes: &[Change]) -> Option<String> {
        self.tried = changes.to_vec();
        hurry::skipping(|| self.preview_tried()).value
    }

    /// Solves what was left stale. Returns why the preview cannot be rated, if that has now come to light.
    pub fn refresh(&mut self) -> Option<String> {
        if self.accepted.is_stale {
            self.accepted = self.accepted.followed_by(self.design().clone());
            if !self.accepted.is_stale {
                self.lay_out();
            }
        }
        if !self.preview.as_ref()?.is_stale {
            return None;
        }
        self.preview_tried()
    }

    fn preview_tried(&mut self) -> Option<String> {
        let Fitted { design, fitting } = self.changed(&self.tried);
        self.tried_fitting = fitting;
        let last = self.preview.take().unwrap_or_else(|| self.accepted.clone());
        if design == *self.design() {
            return None;
        }
        let rated = last.followed_by(design);
        match &rated.answer {
            Err(problem) if !problem.is_missing && !rated.is_stale => {
                return Some(problem.message.clone());
            }
            _ => self.preview = Some(rated),
        }
        None
    }

    pub fn apply(&mut self, changes: &[Change]) {
        self.take(self.changed(changes));
    }

    pub fn adopt(&mut self, design: Design) {
        self.take(self.fitting.fit(self.design(), design));
    }

    /// The design with these changes made on the open page, and the backlash that follows from them.
    fn changed(&self, changes: &[Change]) -> Fitted {
        let fitting = self.fitting.yielding_to(changes, self.accepted.stage);
        let design = self.accepted.changed(changes);
        if design == *self.design() {
            return Fitted { design, fitting };
        }
        fitting.fit(self.design(), design)
    }

    fn take(&mut self, Fitted { design, fitting }: Fitted) {
        let earlier_fitting = std::mem::replace(&mut self.fitting, fitting);
        if design != *self.design() {
            self.done.push(Snapshot {
                design: Rc::new(self.design().clone()),
                fitting: earlier_fitting,
                stage: self.stage,
                mesh: self.mesh,
                topic: self.topic,
                item: self.focus(),
            });
            self.undone.clear();
            self.replace(design);
        }
        self.lay_out();
    }

    fn replace(&mut self, design: Design) {
        self.has_news = true;
        if let Some(exported) = &mut self.exported {
            exported.note_leaving(&self.accepted);
        }
        let previewed = self
            .preview
            .take()
            .filter(|preview| preview.design == design && !preview.is_stale);
        let evaluated = previewed.unwrap_or_else(|| self.accepted.followed_by(design));
        self.before = Some(std::mem::replace(&mut self.accepted, evaluated));
    }

    /// Undoes or redoes a change, and goes to where it was made. Returns whether there was one.
    pub fn step_history(&mut self, back: bool) -> bool {
        let present = Rc::new(self.design().clone());
        let (from, to) = if back {
            (&mut self.done, &mut self.undone)
        } else {
            (&mut self.undone, &mut self.done)
        };
        let Some(snapshot) = from.pop() else {
            return false;
        };
        to.push(Snapshot {
            design: present,
            fitting: std::mem::replace(&mut self.fitting, snapshot.fitting),
            ..snapshot
        });
        self.replace(Rc::unwrap_or_clone(snapshot.design));
        self.stage = snapshot.stage;
        self.mesh = snapshot.mesh;
        self.go(snapshot.topic, Some(snapshot.item));
        self.entry = Entry::default();
        true
    }
}
