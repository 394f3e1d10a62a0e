//! What the answer to a prompt does: renaming, deleting and exporting.

use crate::design::{Design, Field, Value};
use crate::export::drawing::{Allowance, Subject};
use crate::export::{report, shapes, shop};
use crate::store::disk::Access;
use crate::store::{Store, handover, rescue};
use crate::tui::dialogs::{Export, Prompt, Purpose, Question, Table, Target};
use crate::tui::keys::Action;
use crate::tui::opening::{Home, Opening};
use crate::tui::request::{Request, Response};
use crate::tui::task::Task;
use crate::tui::wizard::lone_gear;
use crate::tui::wizard::{Saving, Wizard};
use crate::units::{Word, text};
use crate::worksheet::{Answer, Worksheet, listings};
use std::path::Path;

/// What an answer acts on.
pub struct Answering<'a> {
    pub store: &'a Home,
    pub open: Option<(&'a Wizard, &'a Saving)>,
    pub drawing_type: Option<&'static str>,
}

impl Answering<'_> {
    fn sheet(&self) -> Result<&Worksheet, &'static str> {
        self.open
            .and_then(|(wizard, _)| wizard.accepted.sheet())
            .ok_or("the design is not whole yet")
    }

    fn file_type(&self, export: Export) -> &'static str {
        match (export, self.drawing_type) {
            (Export::Drawing(_), Some(asked_for)) => asked_for,
            _ => export.extensions()[0],
        }
    }

    /// The question, with a path offered.
    pub fn ask_path(&self, export: Export) -> Request {
        let mut stem = text::file_stem(
            self.open
                .map_or("", |(wizard, saving)| saving.title(wizard.design())),
        );
        if let Export::Drawing(_) = export
            && let Some((wizard, _)) = self.open
            && let Some(stage) = wizard.accepted.stage
        {
            stem += &format!("-stage{}", stage + 1);
        }
        // A moved outline must not be taken for the true one.
        if let Export::Drawing(_) = export
            && let Some((wizard, _)) = self.open
        {
            if wizard.allowance.kerf > 0.0 {
                stem += "-kerf";
            }
            if wizard.allowance.inset > 0.0 {
                stem += "-inset";
            }
        }
        let name = match export {
            Export::Drawing(
                subject @ (Subject::Pinion | Subject::Sun | Subject::Planet | Subject::Ring),
            ) => format!("{stem}-{}", subject.word()),
            Export::Drawing(Subject::Gear) => {
                format!(
                    "{stem}-{}",
                    self.sheet()
                        .map_or("gear", |sheet| sheet.gears().gear_type().noun())
                )
            }
            Export::ShopSheet => format!("{stem}-sheet"),
            _ => stem.clone(),
        };
        let name = format!("{name}.{}", self.file_type(export));
        let home = self.store.as_ref().ok().map(Store::home);
        let refuge =
            (export == Export::Rescue).then(|| rescue::paths(home, &stem).into_iter().next());
        Request::ask(
            Question::Path(export),
            &refuge.flatten().unwrap_or(name.into()).to_string_lossy(),
        )
    }

    pub fn answer(&self, prompt: &Prompt) -> Response {
        let typed = prompt.input.value().trim();
        Ok(match &prompt.question {
            Question::Rename(session) => {
                match Design::default().parse(Field::Name, typed)?.written() {
                    name if name.is_empty() => return Err("give a name".into()),
                    name if name == session.name => Vec::new(),
                    name => self
                        .store
                        .clone()?
                        .rename(session, &name)
                        .map(|_| vec![Request::Relist(Some(name))])?,
                }
            }
            Question::Delete(session) => {
                self.store.clone()?.delete(session)?;
                let notice = format!(
                    "Deleted `{}`. {} brings it back.",
                    session.name,
                    Action::Undelete.key_name()
                );
                vec![Request::Relist(None), Request::Notice(notice)]
            }
            Question::Centers => {
                let centers = self.sheet()?.design.parse(Field::Centers, typed)?;
                vec![Request::Start(Task::Fits {
                    fixing: vec![(Field::Centers, Some(centers))],
                })]
            }
            Question::Allowance => {
                let (wizard, _) = self.open.ok_or("no design is open")?;
                vec![Request::Allow(Allowance::read_line(
                    wizard.design(),
                    typed,
                )?)]
            }
            Question::Measurements => vec![self.identify(typed)?],
            Question::Path(_) if typed.is_empty() => return Err("give a file's name".into()),
            Question::Path(export) => vec![self.export(*export, typed, false)?],
            Question::Overwrite(export) => vec![self.export(*export, typed, true)?],
        })
    }

    fn identify(&self, typed: &str) -> Result<Request, String> {
        let readings = listings::Readings::of_line(typed)?;
        let usual = self.open.map_or_else(
            || Opening::blank(self.store).design.units(),
            |(open, _)| open.design().units(),
        );
        let units = Value::word(listings::units_of_measurement(readings.outside, usual));
        let base = Design::default().with(&[(Field::Units, Some(units))]);
        let listing = listings::identified(&base, &readings)?;
        if listing.rows.is_empty() {
            return Err(listing.notes.concat());
        }
        let measured = readings.measured(&base)?;
        let mut targets = Vec::new();
        for row in &listing.rows {
            let mut changes = row.changes.clone();
            if let Some(mate) = &measured.mate {
                changes.extend(lone_gear::beside(&base.with(&changes), mate));
            }
            targets.push(Target::Begin(changes));
        }
        Ok(Request::table(Table::new(
            listing,
            Purpose::Identified(targets.into()),
        )))
    }

    fn export(&self, export: Export, typed: &str, may_overwrite: bool) -> Result<Request, String> {
        let mut path = handover::typed_path(typed);
        if path.extension().is_none() {
            path.set_extension(self.file_type(export));
        }
        let content = self.content(export, &path)?;
        if !may_overwrite && path.symlink_metadata().is_ok() {
            return Ok(Request::ask(
                Question::Overwrite(export),
                &path.to_string_lossy(),
            ));
        }
        Ok(Request::Exported(
            export,
            handover::export(&path, &content, &self.access(export))?,
        ))
    }

    fn access(&self, export: Export) -> Access {
        match (export, self.store, self.open) {
            (Export::Rescue, ..) => Access::Private,
            (Export::Copy, Ok(store), Some((_, saving))) => {
                Access::like(&store.path_of(&saving.name))
            }
            _ => Access::Usual,
        }
    }

    fn content(&self, export: Export, path: &Path) -> Result<Vec<u8>, String> {
        let (wizard, saving) = self.open.ok_or("no design is open")?;
        let accepted = &wizard.accepted;
        let title = Value::Text(saving.title(wizard.design()).into());
        let titled = Answer::of(&wizard.design().with(&[(Field::Name, Some(title))]));
        let answer = || titled.as_ref().map_err(|_| "the design is not whole yet");
        match export {
            Export::Report => report::report(answer()?, path).map(String::into_bytes),
            Export::ShopSheet => shop::shop_sheet(answer()?, path).map(String::into_bytes),
            Export::Drawing(subject) => match accepted.stage {
                Some(stage) => shapes::shapes(
                    &Answer::Stage(answer()?.stages()[stage].clone()),
                    subject,
                    wizard.allowance,
                    path,
                ),
                None => shapes::shapes(answer()?, subject, wizard.allowance, path),
            },
            Export::Copy | Export::Rescue => Ok(self
                .open
                .map(|(_, saving)| saving.text().into_bytes())
                .unwrap_or_default()),
        }
    }
}
