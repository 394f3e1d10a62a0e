//! What a report holds, which HTML, Markdown and CSV each set out.

use crate::worksheet::formula::Working;
use crate::worksheet::listings::Listing;

/// A train's is one of these for the whole, and one for each stage.
#[derive(Default)]
pub struct Report {
    pub title: String,
    pub subtitle: String,
    pub verdict: String,
    pub outcome: String,
    pub notes: String,
    /// Name, value and origin.
    pub duty: Vec<[String; 3]>,
    /// Name, pinion and gear; the gear's is empty where the pair has one value.
    pub data: Vec<[String; 3]>,
    /// The headings of those columns.
    pub members: Vec<&'static str>,
    pub tables: Vec<Listing>,
    /// Status and message.
    pub checks: Vec<[String; 2]>,
    pub remedies: Vec<String>,
    pub drawing_notes: Vec<(&'static str, Vec<String>)>,
    pub lubrication: Option<String>,
    pub sections: Vec<(String, Vec<Step>)>,

    pub assumptions: Vec<&'static str>,
    pub version: &'static str,
    pub date: String,
    /// Empty for a stage.
    pub design_file: String,
}

/// How much room a step deserves on a printed page.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Weight {
    #[default]
    Full,
    /// It has no working, and seldom matters.
    Minor,
    /// A factor that is 1 here.
    One,
    /// The shop sheet has it, or it only repeats another, as the operating sizes do on standard centres.
    Omitted,
}

#[derive(Default)]
pub struct Step {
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
    pub origin: &'static str,
    pub source: String,
    pub remark: String,
}
