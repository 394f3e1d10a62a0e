//! The ways into the wizard, each with the session that it will save to.

use crate::catalog::EXAMPLES;
use crate::design::file::Loaded;
use crate::design::{Design, Field, Value};
use crate::sizing::saved;
use crate::store::{Listed, Session, Store, disk, rescue};
use crate::units::text;
use std::path::Path;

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
        Self {
            design,
            place: None,
            session,
            saves_at_once: true,
            notice: None,
        }
    }

    pub fn blank(store: &Home) -> Self {
        let defaults = store
            .as_ref()
            .map_or(Ok(Design::default()), Store::defaults);
        let notice = defaults
            .as_ref()
            .err()
            .map(|cause| format!("Your defaults were not applied: {cause}"));
        Self {
            saves_at_once: false,
            notice,
            ..Self::named(
                store,
                defaults
                    .ok()
                    .filter(|saved| saved.choices().next().is_some())
                    .map_or_else(Design::default, |saved| Design::like(&saved)),
                "Design",
            )
        }
    }

    pub fn example(store: &Home, name: &str) -> Result<Self, String> {
        let (_, text) = EXAMPLES
            .iter()
            .find(|example| example.0 == name)
            .ok_or("there is no such example")?;
        let design = saved::read(text.as_bytes())?.design;
        let name = design.name().to_owned();
        Ok(Self::named(store, design, &name))
    }

    /// A session of its own for a file that must stay as it is.
    pub fn copy(store: &Home, loaded: Loaded, original: &Path) -> Self {
        let file_name =
            text::printable(&original.file_stem().unwrap_or_default().to_string_lossy());
        let names = [loaded.design.name(), &file_name, "Design"].map(|name| name.trim().to_owned());
        let name = names
            .into_iter()
            .find(|name| !name.is_empty())
            .unwrap_or_default();
        let opening = Self::named(store, loaded.design, &name);
        let notice = format!(
            "Working on a copy, the session `{}`. Your file stays as it is.",
            opening.session.name
        );
        Self {
            place: loaded.place,
            notice: Some(notice),
            session: opening.session.copying(original),
            ..opening
        }
    }

    /// It becomes a session beside the one that could not be saved.
    fn rescue(store: &Home, loaded: Loaded, listed: &Listed) -> Self {
        let opening = Self::named(store, loaded.design, &listed.name);
        let notice = format!(
            "This design could not be saved, and was rescued {}. Any older session is as it was.",
            listed.age()
        );
        Self {
            place: loaded.place,
            notice: Some(notice),
            session: opening.session.replacing(&listed.path),
            ..opening
        }
    }

    /// One with comments is copied, since saving would strip them.
    pub fn session(store: &Home, listed: &Listed) -> Result<Self, String> {
        let (loaded, bytes) = listed.load()?;
        if listed.is_rescue {
            return Ok(Self::rescue(store, loaded, listed));
        }
        if loaded.has_comments {
            return Ok(Self::copy(store, loaded, &listed.path));
        }
        let store = store.clone()?;
        let rescued = rescue::name_for(loaded.design.name());
        let notice = match store
            .rescues()
            .into_iter()
            .find(|rescue| rescue.name == rescued)
        {
            Some(rescue) => Some(format!(
                "Changes to this design were rescued {}. :home lists them as `{rescued}`.",
                rescue.age()
            )),
            None => disk::is_protected(&listed.path)
                .then(|| "This session is write-protected. A change will go to a copy.".into()),
        };
        let session = Session::opened(&store, listed, bytes, &loaded.design);
        Ok(Self {
            design: loaded.design,
            place: loaded.place,
            session,
            saves_at_once: false,
            notice,
        })
    }

    /// The latest session that can be opened, with a word on any later one that cannot.
    pub fn latest(store: &Home) -> Result<Self, String> {
        let sessions = store
            .as_ref()
            .map_or_else(|_| rescue::find(None), Store::list);
        let mut skipped = None;
        for listed in &sessions {
            match Self::session(store, listed) {
                Ok(opening) => {
                    let skipped = skipped
                        .map(|cause| format!("This is not your latest session. That is {cause}."));
                    let said: Vec<String> = skipped.into_iter().chain(opening.notice).collect();
                    return Ok(Self {
                        notice: (!said.is_empty()).then(|| said.join(" ")),
                        ..opening
                    });
                }
                Err(cause) => {
                    skipped = skipped.or(Some(format!(
                        "`{}`, which cannot be opened: {cause}",
                        listed.name
                    )))
                }
            }
        }
        let none = || "there is no session yet; `gearwright new` starts one".into();
        Err(store
            .clone()?
            .trouble()
            .or(skipped.map(|cause| format!("the latest session is {cause}")))
            .unwrap_or_else(none))
    }
}
