//! The words that narrow the home screen's list.

use super::examples::{EXAMPLE, Example};
use crate::store::{Digest, Listed};
use crate::tui::keys::{Action, Key};
use crate::tui::typing::{Typing, line_edit};
use crate::units::text;
use crate::worksheet::{duty_line, keywords};
use tui_input::Input;

#[derive(Clone, Default)]
pub struct Filter {
    pub input: Input,
    /// Whether letters go into it. Otherwise they are commands, for the rows that it has found.
    pub is_being_typed: bool,
}

impl Filter {
    /// Whether a key is text or editing here, whatever else it is bound to.
    pub fn takes(&self, action: Option<Action>, typing: &Typing) -> bool {
        let is_an_edit = |key: Key| line_edit(key).is_some();
        match typing {
            _ if !self.is_being_typed => false,
            // Home and End are more use in the list than in a word or two.
            _ if matches!(action, Some(Action::First | Action::Last)) => false,
            Typing::Key(key) => is_an_edit(*key),
            Typing::Paste(_) => true,
        }
    }

    /// A session that is yet to be rated is found by its name alone.
    pub fn finds_session(&self, session: &Listed, digest: Option<&Digest>) -> bool {
        let Some(digest) = digest else {
            return self.finds(&[&session.name]);
        };
        self.finds(&[
            &session.name,
            &digest.duty,
            &digest.keywords,
            digest.machine.unwrap_or_default(),
            &digest.verdict(),
            &digest.short_verdict(),
        ])
    }

    pub fn finds_example(&self, example: &Example) -> bool {
        let design = &example.design;
        let machine = design.driven_machine().unwrap_or_default();
        let keywords = keywords::of_design(design).join(" ");
        self.finds(&[
            design.name(),
            &duty_line(design),
            machine,
            &keywords,
            EXAMPLE,
        ])
    }

    fn finds(&self, texts: &[&str]) -> bool {
        text::matches(&texts.join(" "), self.input.value())
    }
}
