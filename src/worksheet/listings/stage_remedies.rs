//! The remedies of one stage, by its kind.

use super::Listing;
use super::pair_remedies::of_pair;
use super::set_remedies::of_set;
use crate::sizing::Progress;
use crate::worksheet::{SheetKind, StageSheet};

pub fn of_stage(sheet: &StageSheet, progress: &Progress) -> Listing {
    match &sheet.kind {
        SheetKind::Pair(pair) => of_pair(pair, progress),
        SheetKind::Planetary(set) => of_set(set, &sheet.stage, progress),
    }
}
