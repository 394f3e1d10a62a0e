//! What a line of a menu leads to.

use crate::design::Change;
use crate::export::drawing::Subject;
use crate::tui::keys::{Action, BINDINGS, Scope};

#[derive(Clone, Debug)]
pub enum Target {
    Do(Action),
    Change(Change),
    /// A place in the wizard, as a session records it.
    Go(String),
    Example(&'static str),
    /// The changes that make a blank design of an identified gear.
    Begin(Vec<Change>),
    Draw(Subject),
    Say(String),
    /// To the question that a typed job has raised, by its place in the list.
    Answer(usize),
}

/// A label, a hint beside it, further words to find it by, and what it does.
pub type MenuLine = (String, String, String, Target);

/// Other words that a command is looked for by.
fn synonyms(action: Action) -> &'static str {
    match action {
        Action::Search => "lightest weight mass smallest optimize pareto frontier practical",
        Action::Remedies => "remedy mend",
        Action::Review => "warnings checks result",
        Action::Report => "print pdf",
        Action::Chart => "plot",
        Action::ShopSheet => "export print cutter drawing",
        Action::Identify => "unknown broken measurements",
        Action::SizesOnly => "geometry dimensions",
        Action::Quit => "exit",
        _ => "",
    }
}

/// The commands of one screen.
pub fn actions(screen: Scope) -> impl Iterator<Item = MenuLine> {
    let bindings = BINDINGS
        .iter()
        .filter(move |binding| binding.scope != Scope::Moving && binding.applies(screen));
    bindings.map(|b| {
        (
            b.help.into(),
            b.action.key_name(),
            synonyms(b.action).into(),
            Target::Do(b.action),
        )
    })
}
