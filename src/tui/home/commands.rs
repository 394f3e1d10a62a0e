//! What each action does on the home screen.

use super::{Choice, HomeScreen};
use crate::catalog::EXAMPLES;
use crate::tui::Opening;
use crate::tui::dialogs::{Question, Table, Target, actions};
use crate::tui::keys::{Action, Scope};
use crate::tui::opening::Home;
use crate::tui::request::{Request, Response};

pub fn perform(home: &mut HomeScreen, action: Action, store: &Home) -> Response {
    let session = home.session().cloned().ok_or("Highlight a session first.");
    Ok(vec![match (action, home.choice(home.cursor)) {
        (Action::New, _) | (Action::Accept, Choice::New) => Request::open(Opening::blank(store)),
        (Action::Accept, Choice::Example(place)) => Request::open(Opening::example(store, EXAMPLES[place].0)?),
        (Action::Accept, Choice::Session(session)) => {
            let refusal = |cause| format!("`{}` cannot be opened, and is left as it is: {cause}", session.name);
            Request::open(Opening::session(store, session).map_err(refusal)?)
        }
        (Action::Menu, _) => {
            let example = |(name, _)| (format!("Example: {name}"), String::new(), String::new(), Target::Example(name));
            Request::table(Table::menu("Commands", actions(Scope::Home).chain(EXAMPLES.map(example))))
        }
        (Action::Rename, _) => Request::ask(Question::Rename(session.clone()?), &session?.name),
        (Action::Delete, _) => Request::ask(Question::Delete(session?), ""),
        (Action::Duplicate, _) => Request::Relist(Some(store.clone()?.duplicate(&session?)?)),
        (Action::Undelete, _) => Request::Relist(Some(store.clone()?.undelete()?)),
        _ => {
            home.cursor = action.moved(home.cursor, home.len()).unwrap_or(home.cursor);
            return Ok(Vec::new());
        }
    }])
}
