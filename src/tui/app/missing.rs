//! Between a file's name and its writing: asking for the sizes that it lacks, and putting them into the design.

use super::App;
use crate::design::{Change, Field};
use crate::geometry::Status;
use crate::tui::dialogs::{Dialog, MissingSizes, Prompt};
use crate::tui::wizard::Wizard;
use crate::units::text;
use crate::worksheet::Answer;

impl App {
    pub(super) fn answer_prompt(&mut self, prompt: Prompt) {
        match self.missing_sizes(&prompt) {
            Some(sizes) => self.show(Dialog::Missing(sizes)),
            None => self.act_on(prompt),
        }
    }

    fn missing_sizes(&self, prompt: &Prompt) -> Option<MissingSizes> {
        if !MissingSizes::are_wanted_by(prompt) {
            return None;
        }
        let wizard = self.wizard()?;
        let answer = Answer::of(wizard.design()).ok()?;
        MissingSizes::before(prompt, &answer, wizard.accepted.stage)
    }

    fn act_on(&mut self, prompt: Prompt) {
        match self.answering().answer(&prompt) {
            Err(cause) => self.show(Dialog::Prompt(prompt.refused(cause))),
            answered => self.carry_out(answered),
        }
    }

    pub(super) fn take_sizes(&mut self, mut sizes: MissingSizes) {
        let Some(wizard) = self.wizard_mut() else {
            return;
        };
        match vetted_changes(wizard, &mut sizes) {
            Ok(changes) => {
                wizard.apply(&changes);
                self.act_on(sizes.path);
            }
            Err(cause) => {
                sizes.objection = Some(cause);
                self.show(Dialog::Missing(sizes));
            }
        }
    }
}

/// The changes that give these sizes to the gears on the screen. Sizes that turn a pass into a failure take a second Enter.
fn vetted_changes(wizard: &Wizard, sizes: &mut MissingSizes) -> Result<Vec<Change>, String> {
    let solve = |changes: &[Change]| {
        Answer::of(&wizard.accepted.changed(changes)).map_err(|problem| problem.message)
    };
    let mut changes = sizes.changes(wizard.design())?;
    let before = solve(&[])?;
    let after = match solve(&changes) {
        Ok(after) if has_same_gears(&before, &after) => after,
        // The suggestions would follow the new sizes, and the file would be of gears that the user has never seen.
        _ => {
            let mut keeping = before.keeping_gears();
            // A face that was left empty stays assumed.
            keeping.retain(|(field, _)| *field != Field::Face);
            changes.splice(..0, keeping);
            solve(&changes)?
        }
    };
    if before.passes() && !after.passes() && !sizes.is_warned {
        sizes.is_warned = true;
        let mut failures = Vec::new();
        for finding in after.findings() {
            if finding.status == Status::Fail {
                failures.push(finding.brief);
            }
        }
        let failures = text::list(&failures, "and");
        return Err(format!(
            "with these sizes the design fails: {failures}. Change them, or Enter writes it so"
        ));
    }
    Ok(changes)
}

/// But for the face, which is among the sizes that are asked for.
fn has_same_gears(before: &Answer, after: &Answer) -> bool {
    if before.stages().len() != after.stages().len() {
        return false;
    }
    for (before, after) in before.stages().iter().zip(after.stages()) {
        for (field, value) in before.stage.keeping_gears() {
            if field != Field::Face && after.stage.effective(field) != value {
                return false;
            }
        }
    }
    true
}
