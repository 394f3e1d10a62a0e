//! Typing into the field in focus, and picking from its table.

use super::keys::{Action, Key};
use super::list::List;
use super::page::Item;
use super::wizard::Wizard;
use crate::design::{Change, Design, Field, Kind, Topic, Value, schedule};
use crate::geometry::Member;
use crate::rating::Factor;
use crate::sizing::Progress;
use crate::units::text;
use crate::worksheet::listings::{self, ListRow, Listing};
use crossterm::event::KeyCode;
use tui_input::{Input, InputRequest};

/// More than any field takes; it keeps a stray paste from slowing every key.
const LONGEST_TYPED: usize = 4000;

#[derive(Clone, Debug, Default)]
pub struct Entry {
    pub input: Option<Input>,
    /// What is wrong with the typing so far.
    pub message: Option<String>,
    /// Whether Enter has been refused over it.
    pub is_refused: bool,
    pub picker: Option<List>,
    /// Set when the table is to be made on another thread.
    pub wanted_picker: Option<Field>,
    /// What the picker highlighted when it opened: accepting that changes nothing.
    present: Vec<Change>,
}

pub enum Typing<'a> {
    Key(Key),
    Paste(&'a str),
}

/// What a key does to a line of text, as in a shell.
pub fn request(key: Key) -> Option<InputRequest> {
    use {InputRequest::*, KeyCode::*};
    Some(match key {
        Key::Plain(Char(c)) => InsertChar(c),
        Key::Plain(Backspace) => DeletePrevChar,
        Key::Plain(Delete) => DeleteNextChar,
        Key::Plain(Left) | Key::Ctrl('b') => GoToPrevChar,
        Key::Plain(Right) | Key::Ctrl('f') => GoToNextChar,
        Key::Plain(Home) | Key::Ctrl('a') => GoToStart,
        Key::Plain(End) | Key::Ctrl('e') => GoToEnd,
        Key::Alt(Left | Char('b')) => GoToPrevWord,
        Key::Alt(Right | Char('f')) => GoToNextWord,
        Key::Alt(Backspace) | Key::Ctrl('w') => DeletePrevWord,
        Key::Alt(Delete | Char('d')) => DeleteNextWord,
        Key::Ctrl('u') => DeleteLine,
        Key::Ctrl('k') => DeleteTillEnd,
        Key::Ctrl('y') => Yank,
        _ => return None,
    })
}

/// Returns whether the text changed or the cursor moved.
pub fn edit(input: &mut Input, typing: &Typing) -> bool {
    let room = LONGEST_TYPED.saturating_sub(input.value().chars().count());
    match typing {
        Typing::Key(Key::Plain(KeyCode::Char(c))) if room == 0 || text::printable(&c.to_string()).is_empty() => false,
        Typing::Key(key) => request(*key).and_then(|request| input.handle(request)).is_some(),
        Typing::Paste(pasted) => {
            for c in text::printable(pasted.trim()).chars().take(room) {
                input.handle(InputRequest::InsertChar(c));
            }
            true
        }
    }
}

impl Typing<'_> {
    /// Whether it puts in text, as opposed to moving through it or taking it out.
    pub fn adds_text(&self) -> bool {
        matches!(self, Self::Paste(_) | Self::Key(Key::Plain(KeyCode::Char(_))))
    }
}

/// What typed text means in a field. A table also takes a value of the user's own: a number in a table of machines
/// is Ko, and a hardness in the table of materials describes a steel.
fn meaning(design: &Design, field: Field, typed: &str) -> Result<Change, String> {
    let field = match field {
        Field::Driver | Field::Driven if is_figure(typed) => {
            Field::Override(design.method(), Factor::Ko, Member::Pinion)
        }
        Field::Material(member) if is_figure(typed) && typed.to_lowercase().contains('h') => {
            if design.parse(Field::Hardness(member), typed).is_ok() { Field::Hardness(member) } else { field }
        }
        _ => field,
    };
    design.parse(field, typed).map(|value| (field, Some(value)))
}

fn is_figure(typed: &str) -> bool {
    typed.starts_with(|c: char| c.is_ascii_digit() || ".,-".contains(c))
}

impl Wizard {
    pub fn typed(&self) -> &str {
        self.entry.input.as_ref().map_or("", |input| input.value().trim())
    }

    pub fn is_on_prose(&self) -> bool {
        self.field().is_some_and(|field| matches!(field.spec().kind, Kind::Line | Kind::Lines))
    }

    /// Whether a key is text or editing here, whatever else it is bound to.
    pub fn takes_as_text(&self, key: Key) -> bool {
        let Some(field) = self.field().filter(|_| self.entry.input.is_some()) else { return false };
        let is_prose = self.is_on_prose();
        match key {
            Key::Plain(KeyCode::Char(':')) => is_prose || (field == Field::OutputSpeed && is_figure(self.typed())),
            Key::Plain(KeyCode::Char('?')) => is_prose,
            Key::Plain(code) => {
                matches!(code, KeyCode::Left | KeyCode::Right | KeyCode::Home | KeyCode::End | KeyCode::Delete)
            }
            Key::Ctrl(_) | Key::Alt(_) => false,
        }
    }

    /// Opens the table of a field that the focus has been led to. The review is for reading, so there it stays shut.
    pub fn arrive(&mut self) {
        if self.topic != Topic::Review {
            self.open_picker();
        }
    }

    pub fn has_picker(&self) -> bool {
        self.field().is_some_and(listings::has_picker)
    }

    fn open_picker(&mut self) {
        let Some(field) = self.field().filter(|_| self.entry.picker.is_none()) else { return };
        if listings::is_slow_picker(self.design(), field) {
            self.entry.wanted_picker = Some(field);
        } else {
            self.entry.picker = listings::picker(self.design(), field, &Progress::default()).map(List::new);
            self.highlight_present(field);
        }
    }

    pub fn receive_picker(&mut self, listing: Listing) {
        let Some(field) = self.field() else { return };
        self.entry.picker = Some(List::new(listing));
        self.highlight_present(field);
        self.refilter(field);
        self.follow();
    }

    /// Highlights the field's present value, as a row of its own if the table does not have it.
    fn highlight_present(&mut self, field: Field) {
        let sheet = self.accepted.sheet();
        let value = self.accepted.design.effective(field, sheet.map(|sheet| &sheet.solved));
        let shown = self.accepted.field_text(field);
        let Some(picker) = &mut self.entry.picker else { return };
        picker.refilter("");
        self.entry.present = vec![(field, value)];
        match (0..picker.len()).find(|&row| picker.offer(row).is_some_and(|offer| offer.changes == self.entry.present))
        {
            Some(row) => picker.cursor = row,
            None => {
                picker.own = Some(ListRow::new(
                    [format!("Keep {}", shown.unwrap_or("it open".into()))],
                    self.entry.present.clone(),
                ))
            }
        }
    }

    /// New text replaces the value; an editing key starts from it. Returns whether there is a field to type in.
    pub fn type_in(&mut self, typing: &Typing) -> bool {
        let Some(field) = self.field() else { return false };
        if typing.adds_text() {
            self.open_picker();
        } else if self.entry.input.is_none() && self.has_picker() {
            return true;
        }
        let mut input = self.entry.input.clone().unwrap_or_else(|| {
            let solved = self.accepted.sheet().map(|sheet| &sheet.solved);
            let value = self.design().effective(field, solved).filter(|_| !typing.adds_text());
            Input::new(value.as_ref().map(Value::written).unwrap_or_default())
        });
        if edit(&mut input, typing) || (self.entry.input.is_none() && !typing.adds_text() && !input.value().is_empty())
        {
            self.entry.input = Some(input).filter(|input| !input.value().is_empty() || self.entry.picker.is_none());
            self.refilter(field);
            self.follow();
        }
        true
    }

    fn refilter(&mut self, field: Field) {
        let typed = self.typed().to_owned();
        if typed.is_empty() {
            return self.highlight_present(field);
        }
        let meant = meaning(self.design(), field, &typed);
        let (units, method) = (self.design().units(), self.design().method());
        let Some(picker) = &mut self.entry.picker else { return };
        picker.refilter(&typed);
        match meant {
            // `8` must never pick "0-800 ft/min" for a user who meant A8 or Q8.
            Err(_) if is_figure(&typed) && !matches!(field, Field::Material(_)) => picker.shown.clear(),
            Err(_) => {}
            Ok(change) => {
                let is_meant = |row: &usize| picker.offer(*row).is_some_and(|offer| offer.changes == [change.clone()]);
                if let Some(row) = (0..picker.len()).find(is_meant) {
                    picker.cursor = row;
                } else if let (meant, Some(value)) = &change {
                    let name = if *meant == field { "Your own".into() } else { meant.label() };
                    let own = ListRow::new([format!("{name}: {}", value.show(units, method))], vec![change]);
                    let detail = schedule::read(&typed).and_then(Result::ok).map(|schedule| schedule.reading);
                    picker.own = Some(ListRow { detail: detail.unwrap_or_default(), ..own });
                }
            }
        }
    }

    /// What Enter would change.
    fn pending(&self) -> Result<Vec<Change>, String> {
        let Some(field) = self.field() else { return Ok(Vec::new()) };
        let typed = self.typed();
        match (self.entry.picker.as_ref().and_then(List::highlighted), &self.entry.input) {
            (Some(offer), _) if typed.is_empty() && offer.changes == self.entry.present => Ok(Vec::new()),
            (Some(offer), _) => Ok(offer.changes.clone()),
            (None, None) => Ok(Vec::new()),
            (None, Some(_)) if typed.is_empty() => Ok(vec![(field, None)]),
            (None, Some(_)) => meaning(self.design(), field, typed).map(|change| vec![change]),
        }
    }

    /// Whether what was refused is a sound value that Enter would now take.
    pub fn can_insist(&self) -> bool {
        self.entry.is_refused && self.pending().is_ok_and(|changes| !changes.is_empty())
    }

    /// Brings the preview and the message up to date with the typing or the highlighted row.
    fn follow(&mut self) {
        self.entry.is_refused = false;
        let outcome = match self.pending() {
            // A field that has been emptied is on the way to a new value.
            Ok(changes) if matches!(changes[..], [(_, None)]) => Ok(Vec::new()),
            outcome => outcome,
        };
        let objection = self.try_out(outcome.as_deref().unwrap_or_default());
        self.entry.message = outcome.err().or(objection);
    }

    /// Returns whether the entry was taken.
    fn commit(&mut self) -> bool {
        let field = self.field();
        let needed = |wizard: &Self| match &wizard.accepted.sheet {
            Err(problem)
                if problem.is_missing && Some(problem.field) == field && problem.field != Field::OutputSpeed =>
            {
                Some(problem.message.clone())
            }
            _ => None,
        };
        // A value that leaves nothing to rate may be the first of two that go together, so it is taken if insisted on.
        let is_sound = self.accepted.sheet.as_ref().err().is_none_or(|problem| problem.is_missing);
        let objection = self.entry.message.as_ref().filter(|_| is_sound && !self.entry.is_refused);
        let refusal = match (self.pending(), objection) {
            (Ok(_), Some(objection)) => Some(objection.clone()),
            (Ok(changes), None) => {
                self.apply(&changes);
                needed(self)
            }
            (Err(message), _) => Some(message),
        };
        self.preview = None;
        self.entry.is_refused = refusal.is_some();
        self.entry.message = refusal;
        !self.entry.is_refused
    }

    /// Before the focus moves away: what has been typed is taken if it can be. Otherwise the field keeps its value,
    /// and the reason is returned.
    pub fn leave(&mut self) -> Option<String> {
        let refusal = self.entry.message.clone().filter(|_| !self.typed().is_empty());
        if refusal.is_none() && !self.typed().is_empty() {
            self.commit();
        }
        self.settle(self.cursor, true);
        refusal.map(|cause| format!("Left as it was. {}", text::sentence(&cause)))
    }

    pub fn reset(&mut self) {
        let changes = match self.field() {
            Some(Field::Material(member)) => Design::free_material(member),
            field => field.map(|field| (field, None)).into_iter().collect(),
        };
        self.apply(&changes);
    }

    /// Enter on a field or a row.
    pub fn accept(&mut self) {
        let topic = self.topic;
        let is_spoilt = |wizard: &Self| wizard.accepted.sheet.as_ref().is_err_and(|problem| !problem.is_missing);
        let was_step = self.focus().is_step();
        let is_change = self.pending().is_ok_and(|changes| !changes.is_empty());
        if !self.commit() || topic == Topic::Review || topic != self.topic || (is_change && is_spoilt(self)) {
            return;
        }
        // Off the main path, the neighbour is the likelier next change: JG after JP.
        if is_change && !was_step { self.settle(self.cursor + 1, true) } else { self.advance() }
    }

    /// The moves. Returns what the user should be told, if anything.
    pub fn navigate(&mut self, action: Action) -> Option<String> {
        if let Some(picker) = &mut self.entry.picker {
            let leaves_by_top = action == Action::Up && picker.cursor == 0 && self.entry.input.is_none();
            let is_for_table =
                matches!(action, Action::Up | Action::Down | Action::First | Action::Last | Action::Sort);
            if is_for_table && !leaves_by_top && picker.act(action) {
                self.follow();
                return None;
            }
        }
        match action {
            Action::Right if self.has_picker() => self.open_picker(),
            Action::Left | Action::Right => {
                self.type_in(&Typing::Key(Key::Plain(if action == Action::Left {
                    KeyCode::Left
                } else {
                    KeyCode::End
                })));
            }
            Action::Sort => {}
            _ => {
                let refusal = self.leave();
                self.step(action);
                return refusal;
            }
        }
        None
    }

    fn step(&mut self, action: Action) {
        let forward = matches!(action, Action::Down | Action::Next | Action::PageDown | Action::Last);
        let turns = matches!(action, Action::PageUp | Action::PageDown)
            && (self.topic != Topic::Review || (!forward && self.cursor == 0));
        let Some(place) = action.moved(self.cursor, self.items.len()) else { return };
        if turns || (place == self.cursor && !matches!(action, Action::First | Action::Last)) {
            if self.turn_page(forward) && !turns {
                self.settle(if forward { 0 } else { self.items.len() }, forward);
            }
        } else {
            self.settle(place, forward);
        }
        // The arrows pass over a table without opening it, so that holding one down goes through the page.
        if matches!(action, Action::Next | Action::Previous) && matches!(self.focus(), Item::Input(_)) {
            self.arrive();
        }
    }
}
