//! Keeping the present design, to set it beside later ones.

use super::{Evaluated, Wizard};
use crate::design::{Change, Design, Field, Value};

use crate::store::{Job, Session};
use crate::tui::dialogs::{Purpose, Table};
use crate::tui::keys::Action;
use crate::tui::opening::Home;
use crate::tui::request::{Request, Response, notice};
use crate::worksheet::Answer;

use crate::worksheet::listings::{self, MOST_SIDE_BY_SIDE};
use std::rc::Rc;

fn named(design: &Design, name: &str) -> Design {
    design.with(&[(Field::Name, Some(Value::Text(name.into())))])
}

/// The pin that the present design is the same as.
fn present_pin(wizard: &Wizard) -> Option<usize> {
    wizard
        .pinned
        .iter()
        .position(|pin| named(&pin.design, wizard.design().name()) == *wizard.design())
}

/// A pin is a session of its own, so that it outlives the wizard.
pub fn pin(wizard: &mut Wizard, store: &Home) -> Response {
    if wizard.accepted.sheet().is_none() || present_pin(wizard).is_some() {
        return Err(if wizard.accepted.sheet().is_none() {
            "First the design must be whole."
        } else {
            "This design is pinned already."
        }
        .into());
    }
    let mut session = Session::new(store.clone(), &format!("{} pin", wizard.design().name()));
    let pin = Evaluated::new(named(wizard.design(), &session.name), None);
    let text = pin.session_text();
    let kept = match session.save(&Job {
        revision: 0,
        name: session.name.clone(),
        text,
    }) {
        Ok(_) => format!("Pinned, and saved as `{}`.", session.name),
        Err(cause) => format!("Pinned, but only until you leave: {cause}."),
    };
    wizard.pinned.push(pin);
    if wizard.pinned.len() == MOST_SIDE_BY_SIDE {
        wizard.pinned.remove(0);
    }
    notice(Some(format!(
        "{kept} Change the design, and {} shows both.",
        Action::SideBySide.key_name()
    )))
}

/// With nothing pinned, it pins.
pub fn side_by_side(wizard: &mut Wizard, store: &Home) -> Response {
    if wizard.pinned.is_empty() {
        return pin(wizard, store);
    }
    let (present, stem) = (present_pin(wizard), format!("{} ", wizard.design().name()));
    let mut designs: Vec<(String, &Rc<Evaluated>)> = wizard
        .pinned
        .iter()
        .map(|pin| (pin.design.name().trim_start_matches(&stem).to_owned(), pin))
        .collect();
    match present {
        Some(place) => designs[place].0 += ", now",
        None => designs.extend(
            wizard
                .accepted
                .sheet()
                .map(|_| ("now".into(), &wizard.accepted)),
        ),
    }
    let sheets: Vec<_> = designs
        .iter()
        .filter_map(|(title, design)| Some((title.clone(), design.answer.as_ref().ok()?)))
        .collect();
    let choices = designs
        .iter()
        .map(|(_, evaluated)| named(&evaluated.design, wizard.design().name()))
        .collect();
    Ok(vec![Request::table(Table::side_by_side(
        listings::side_by_side(&sheets),
        choices,
        present.unwrap_or(designs.len() - 1),
    ))])
}

/// The design that is left is pinned first, so that there is a way back to it.
pub fn go_back(wizard: &mut Wizard, design: Design, store: &Home) -> Response {
    if design == *wizard.design() {
        return Ok(Vec::new());
    }
    let left = if pin(wizard, store).is_ok() {
        " The one that you left is pinned."
    } else {
        ""
    };
    wizard.adopt(design);
    notice(Some(format!("Back to that design.{left}")))
}

/// The designs that some rows of a search would make.
pub fn found_side_by_side(wizard: &Wizard, rows: &[Vec<Change>]) -> Request {
    let answers: Vec<Answer> = rows
        .iter()
        .filter_map(|changes| Answer::of(&wizard.accepted.changed(changes)).ok())
        .collect();
    let titled: Vec<(String, &Answer)> = (1..)
        .zip(&answers)
        .map(|(number, answer)| (format!("No. {number}"), answer))
        .collect();
    let designs = answers
        .iter()
        .map(|answer| answer.design().clone())
        .collect();
    Request::table(Table::new(
        listings::side_by_side(&titled),
        Purpose::SideBySide {
            designs,
            column: 0,
            are_found: true,
        },
    ))
}
