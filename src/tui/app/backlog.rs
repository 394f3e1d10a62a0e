//! The keys that wait on a solve, and the state that they are to be taken in.

use super::escape::Escape;
use crate::sizing::{Memo, Progress};
use crate::tui::dialogs::Dialog;
use crate::tui::keys::Input;
use crate::tui::request::Destination;
use crate::tui::wizard::Wizard;
use std::collections::VecDeque;
use std::time::{Duration, Instant};

#[derive(Default)]
pub struct Backlog {
    /// How long a key may solve for. With none, it takes as long as it needs.
    pub allowance: Option<Duration>,
    /// When the latest event's allowance ends. Its frame is drawn by the same time.
    pub(super) deadline: Option<Instant>,
    pub(super) memo: Memo,
    pub(super) inputs: VecDeque<Input>,
    /// How things stood before the first of the inputs. It is set while a forecast has their place.
    pub(super) settled: Option<Checkpoint>,
    /// Whether the forecast stops short of the last input.
    pub(super) is_forecast_short: bool,
    /// Of the solve that another thread is on.
    pub(super) solving: Option<Progress>,
}

/// All that a key can change before its last solve. The home screen changes only after its solves.
#[derive(Clone)]
pub(super) struct Checkpoint {
    pub(super) wizard: Option<Wizard>,
    pub(super) dialog: Option<Dialog>,
    pub(super) alert: Option<String>,
    pub(super) notice: Option<String>,
    pub(super) escape: Escape,
    pub(super) leaving: Option<Destination>,
    pub(super) farewell: Option<String>,
}

impl Backlog {
    pub(super) fn is_empty(&self) -> bool {
        self.inputs.is_empty()
    }

    pub(super) fn call_off(&mut self) {
        if let Some(progress) = self.solving.take() {
            progress.stop();
        }
        self.memo.set_awaited(None);
    }
}

impl Drop for Backlog {
    fn drop(&mut self) {
        self.call_off();
    }
}
