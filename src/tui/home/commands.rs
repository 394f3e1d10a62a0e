//! What each action does on the home screen.

use super::{Choice, HomeScreen};
use crate::catalog::EXAMPLES;
use crate::design::Design;

use crate::tui::Opening;
use crate::tui::dialogs::{Question, Table, Target, actions};
use crate::tui::keys::{Action, Scope};
use crate::tui::opening::Home;
use crate::tui::request::{Request, Response};
use crate::worksheet::Answer;
use crate::worksheet::listings::{self, MOST_SIDE_BY_SIDE};

pub fn perform(home: &mut HomeScreen, action: Action, store: &Home) -> Response {
    let session = home.session().cloned().ok_or("Highlight a session first.");
    Ok(vec![match (action, home.choice(home.cursor)) {
        (Action::New, _) | (Action::Accept, Choice::New) => Request::open(Opening::blank(store)),
        (Action::Accept, Choice::Example(place)) => {
            Request::open(Opening::example(store, EXAMPLES[place].0)?)
        }
        (Action::Accept, Choice::Session(session)) => {
            let refusal = |cause| {
                format!(
                    "`{}` cannot be opened, and is left as it is: {cause}",
                    session.name
                )
            };
            Request::open(Opening::session(store, session).map_err(refusal)?)
        }
        (Action::Menu, _) => {
            let example = |(name, _)| {
                (
                    format!("Example: {name}"),
                    String::new(),
                    String::new(),
                    Target::Example(name),
                )
            };
            Request::table(Table::menu(
                "Commands",
                actions(Scope::Home).chain(EXAMPLES.map(example)),
            ))
        }
        (Action::Identify, _) => Request::ask(Question::Measurements, ""),
        (Action::Mark, _) => return mark(home),
        (Action::SideBySide, _) => side_by_side(home)?,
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

fn mark(home: &mut HomeScreen) -> Response {
    let (name, design) = home.design(home.cursor)?;
    if home.is_marked(home.cursor) {
        home.marked.retain(|(marked, _)| *marked != name);
    } else if home.marked.len() == MOST_SIDE_BY_SIDE {
        return Err(format!(
            "{MOST_SIDE_BY_SIDE} designs are as many as fit side by side."
        ));
    } else {
        home.marked.push((name, design));
    }
    Ok(Vec::new())
}

/// The marked designs. If only one is marked, the highlighted one joins it.
fn side_by_side(home: &HomeScreen) -> Result<Request, String> {
    let mut designs = home.marked.clone();
    if designs.len() == 1 && !home.is_marked(home.cursor) {
        designs.push(home.design(home.cursor)?);
    }
    if designs.len() < 2 {
        return Err(format!(
            "First mark the designs to compare, with {}.",
            Action::Mark.key_name()
        ));
    }
    let answer = |(name, design): &(String, Design)| {
        Answer::of(design).map_err(|problem| format!("`{name}` is not whole: {}.", problem.message))
    };
    let answers = designs
        .iter()
        .map(answer)
        .collect::<Result<Vec<Answer>, String>>()?;
    let titled: Vec<(String, &Answer)> = designs
        .into_iter()
        .map(|(name, _)| name)
        .zip(&answers)
        .collect();
    Ok(Request::table(Table::side_by_side(
        listings::side_by_side(&titled),
        Vec::new(),
        0,
    )))
}
