//! What a report holds, which HTML, Markdown and CSV each set out.

use askama::Template;

#[derive(Template)]
#[template(path = "report.html")]
pub struct Report {
    pub title: String,
    pub subtitle: String,
    pub verdict: &'static str,
    pub outcome: String,
    pub notes: String,
    /// Name, value and origin.
    pub duty: Vec<[String; 3]>,
    /// Name, pinion and gear; the gear's is empty where the pair has one value.
    pub data: Vec<[String; 3]>,
    /// Whether there is a gear as well as a pinion.
    pub is_pair: bool,
    /// Status and message.
    pub checks: Vec<[String; 2]>,
    pub remedies: Vec<String>,
    pub drawing_notes: Vec<(&'static str, Vec<String>)>,
    pub sections: Vec<(String, Vec<Step>)>,
    /// Inline SVG, already escaped.
    pub figures: Vec<String>,
    pub assumptions: [&'static str; 3],
    pub version: &'static str,
    pub design_file: String,
}

#[derive(Default)]
pub struct Step {
    pub name: String,
    pub symbol: String,
    pub formula: String,
    pub numbers: String,
    pub figure: String,
    pub unit: &'static str,
    /// The figure with its unit.
    pub result: String,
    pub origin: &'static str,
    pub source: String,
    pub remark: String,
}
