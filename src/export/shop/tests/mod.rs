//! The shop sheet, read as a supplier reads it: from its text alone.

mod content;
mod planetary;
mod reading;
mod reading_sets;
mod rebuilding;

use super::shop_sheet;
use crate::worksheet::Answer;
use std::path::Path;

fn markdown(answer: &Answer) -> String {
    shop_sheet(answer, Path::new("a.md")).unwrap()
}

fn html(answer: &Answer) -> String {
    shop_sheet(answer, Path::new("a.html")).unwrap()
}
