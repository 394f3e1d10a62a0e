//! What a report holds, which HTML, Markdown and CSV each set out.

use crate::geometry::Status;
use crate::worksheet::Origin;
use crate::worksheet::formula::Working;
use crate::worksheet::listings::Listing;

/// The report of a pair. A train and a planetary set each have one of these for the whole, and one for each mesh.
#[derive(Default)]
pub struct Report {
    pub title: String,
    pub subtitle: String,
    pub verdict: String,
    pub outcome: String,
    pub notes: String,
    pub duty: Vec<DutyLine>,
    /// The table of gear data that a drawing carries.
    pub data: Vec<DataLine>,
    /// The headings of its columns of values.
    pub members: Vec<&'static str>,
    /// What the working's P and G stand for. `None` for a part that is no pair.
    pub nouns: Option<[&'static str; 2]>,
    pub tables: Vec<Listing>,
    pub checks: Vec<Check>,
    pub remedies: Vec<String>,
    /// Whose each note is, and its sentences.
    pub drawing_notes: Vec<(&'static str, Vec<String>)>,
    pub lubrication: Option<String>,
    /// The working: each topic's title, and its steps.
    pub sections: Vec<(String, Vec<Step>)>,
    pub assumptions: Vec<&'static str>,
    pub version: &'static str,
    pub date: String,
    /// Empty for a stage.
    pub design_file: String,
}

pub struct DutyLine {
    pub name: String,
    pub value: String,
    pub origin: Origin,
}

pub struct DataLine {
    pub name: String,
    /// The pinion's, or the only one.
    pub value: String,
    /// `None` where one value serves the pair, or there is only one gear.
    pub of_gear: Option<String>,
}

pub struct Check {
    pub status: Status,
    pub message: String,
}

/// How much room a step deserves on a printed page.
#[derive(Clone, Copy, PartialEq)]
pub enum Weight {
    Full,
    /// It has no working, and seldom matters.
    Minor,
    /// A factor that is 1 here.
    One,
    /// The shop sheet has it, or it only repeats another, as the operating sizes do on standard centres.
    Omitted,
}

/// One quantity of the working: a row of the worksheet, or an input that has no row.
pub struct Step {
    /// Of its step in the procedure; empty where it has none.
    pub number: String,
    pub name: String,
    /// The name without the member.
    pub quantity: String,
    /// The formula before the member is put in.
    pub pattern: String,
    pub weight: Weight,
    /// The source without the step of its procedure.
    pub book: &'static str,
    pub symbol: String,
    pub formula: String,
    pub numbers: String,
    /// The trees that `formula` and `numbers` are printed from.
    pub working: Option<Working>,
    pub figure: String,
    pub unit: &'static str,
    /// The figure with its unit.
    pub result: String,
    pub origin: Origin,
    pub source: String,
    pub remark: String,
}
