//! The ways into the wizard, each with the session that it will save to.

use crate::catalog::EXAMPLES;
use crate::design::file::{self, Loaded};
use crate::design::{Design, Field, Value};
use crate::store::{Listed, Session, Store};
use crate::units::text;

pub type Home = Result<Store, String>;

pub struct Opening {
    pub design: Design,
    pub place: Option<String>,
    pub session: Session,
    /// A blank design with no name of its own leaves no file until something is entered.
    pub saves_at_once: bool,
    pub notice: Option<String>,
}

impl Opening {
    /// A new session, which takes the next free name if this one is not.
    pub fn named(store: &Home, design: Design, name: &str) -> Self {
        let session = Session::new(store.clone(), name);
        let design = design.with(&[(Field::Name, Some(Value::Text(session.name.clone())))]);
        Self { design, place: None, session, saves_at_once: true, notice: None }
    }

    pub fn blank(store: &Home) -> Self {
        let defaults = store.as_ref().map(Store::defaults).unwrap_or_default();
        Self { saves_at_once: false, ..Self::named(store, Design::like(&defaults), "Design") }
    }

    pub fn example(store: &Home, name: &str) -> Result<Self, String> {
        let (_, text) = EXAMPLES.iter().find(|example| example.0 == name).ok_or("there is no such example")?;
        let design = file::read(text.as_bytes())?.design;
        let name = design.name().to_owned();
        Ok(Self::named(store, design, &name))
    }

    /// A session of its own for a file that must stay as it is.
    pub fn copy(store: &Home, loaded: Loaded, file_name: &str) -> Self {
        let names = [loaded.design.name(), &text::printable(file_name), "Design"].map(|name| name.trim().to_owned());
        let name = names.into_iter().find(|name| !name.is_empty()).unwrap_or_default();
        let opening = Self::named(store, loaded.design, &name);
        let notice = format!("Working on a copy, the session `{}`. Your file stays as it is.", opening.session.name);
        Self { place: loaded.place, notice: Some(notice), ..opening }
    }

    /// One with comments is copied, since saving would strip them.
    pub fn session(store: &Home, listed: &Listed) -> Result<Self, String> {
        let (loaded, bytes) = listed.load()?;
        if loaded.has_comments {
            return Ok(Self::copy(store, loaded, &listed.name));
        }
        let session = Session::opened(&store.clone()?, listed, bytes, &loaded.design);
        Ok(Self { design: loaded.design, place: loaded.place, session, saves_at_once: false, notice: None })
    }
}
