//! The pages of a shop sheet, as HTML or Markdown.

use super::basis::{self, Block};
use super::data::{self, Line};
use super::type_size::Content;
use super::view::view;
use super::warnings::{Warning, warnings};
use crate::design::{Field, Value};
use crate::export::naming::{VERSION, extension};
use crate::export::{date, markdown};

use crate::rating::ResultId;
use crate::units::{Dim, text};
use crate::worksheet::{Answer, Worksheet, kind_name, member_title};
use askama::Template;
use std::path::Path;

#[derive(Template)]
#[template(path = "shop.html")]
struct Pages {
    pages: Vec<ShopSheet>,
}

struct ShopSheet {
    title: String,
    kind: String,
    /// Inline SVG, already escaped.
    views: Vec<String>,
    headings: Vec<&'static str>,
    data: Vec<Line>,
    standards: Vec<String>,
    /// The materials, what the rating relies on, and what is assumed.
    notes: Vec<Block>,
    /// The steps of the duty cycle.
    cycle: Vec<String>,
    warnings: Vec<Warning>,
    /// The title block.
    block: [Cell; 5],
}

/// Of the title block.
struct Cell {
    caption: &'static str,
    text: String,
    /// The user's own words may be long, so they alone may take several lines.
    may_wrap: bool,
}

impl Cell {
    fn typed(caption: &'static str, text: String) -> Self {
        Self {
            caption,
            text,
            may_wrap: true,
        }
    }

    fn whole(caption: &'static str, text: String) -> Self {
        Self {
            caption,
            text,
            may_wrap: false,
        }
    }
}

/// The same gears, measured over a pin that can be bought.
fn with_stock_pin(sheet: &Worksheet) -> Option<Worksheet> {
    let pin = Value::measure(
        Dim::Length,
        sheet.row(ResultId::StockPin)?.value,
        sheet.gears().pitch.system(),
    );
    let design = sheet.design.with(&[(Field::Pin, Some(pin))]);
    Some(Worksheet::new(&design, sheet.solved.clone()))
}

impl ShopSheet {
    /// `number` is that of its stage.
    fn new(sheet: &Worksheet, answer: &Answer, number: usize) -> Result<Self, String> {
        let design = &sheet.design;
        let gears = sheet.gears();
        let kind = text::capitalized(&kind_name(&gears));
        let mut title = design.name().to_owned();
        if title.is_empty() {
            title.clone_from(&kind);
        }
        if answer.train().is_some() {
            title += &format!(", stage {number} of {}", answer.meshes().len());
        }
        let mut notes: Vec<Block> = sheet
            .drawing_notes_with(gears.gear_type())
            .into_iter()
            .map(|(whose, note)| (whose.into(), note))
            .collect();
        match notes.as_mut_slice() {
            [] => notes.push(("Material".into(), vec!["None is given.".into()])),
            [(whose, _)] if gears.meshed.is_none() => *whose = "Material".into(),
            _ => {}
        }
        notes.extend(basis::blocks(sheet));
        let assumed: Vec<String> = sheet
            .assumed()
            .into_iter()
            .map(|assumed| assumed.message)
            .collect();
        if !assumed.is_empty() {
            notes.push(("Assumed: confirm before cutting".into(), assumed));
        }
        Ok(Self {
            views: gears
                .members()
                .map(|member| view(sheet, member))
                .collect::<Result<_, _>>()?,
            headings: gears
                .members()
                .map(|member| member_title(&gears, member))
                .collect(),
            data: data::lines(sheet),
            standards: data::standards(sheet),
            notes,
            cycle: basis::cycle(sheet),
            warnings: warnings(sheet, answer),
            block: [
                Cell::typed("Name", title.clone()),
                Cell::whole("Verdict", answer.verdict().title()),
                Cell::whole("Date", date::today()),
                Cell::typed("Drawn by", design.text(Field::DrawnBy).into()),
                Cell::whole("Version", format!("gearwright {VERSION}")),
            ],
            title,
            kind,
        })
    }

    fn warning_lines(&self) -> Vec<String> {
        let line = |(heading, message): &Warning| format!("{heading}: {message}");
        self.warnings.iter().map(line).collect()
    }

    /// Fifty steps must fit, so they run on in one paragraph.
    fn cycle_paragraph(&self) -> String {
        let mut steps = Vec::new();
        for (number, step) in (1..).zip(&self.cycle) {
            steps.push(format!("({number}) {step}"));
        }
        steps.join("; ")
    }

    /// In points.
    fn type_size(&self) -> f64 {
        let mut notes = Vec::new();
        for (_, lines) in &self.notes {
            notes.extend(lines.iter().cloned());
        }
        let mut across = self.warning_lines();
        across.push(self.standards.join(" "));
        if !self.cycle.is_empty() {
            across.push(self.cycle_paragraph());
        }
        let mut names = String::new();
        for cell in self.block.iter().filter(|cell| cell.may_wrap) {
            names += &cell.text;
        }
        let content = Content {
            table: &self.data,
            headings: self.notes.len(),
            notes,
            across,
            names,
        };
        content.type_size()
    }

    fn markdown(&self) -> String {
        let mut lines = vec![format!(
            "# {}: shop sheet\n",
            markdown::escaped(&self.title)
        )];
        let values = self
            .block
            .each_ref()
            .map(|cell| markdown::escaped(&cell.text));
        markdown::table(
            &mut lines,
            self.block.each_ref().map(|cell| cell.caption),
            [values],
        );
        let cell =
            |values: &[String], place: usize| markdown::escaped(&values[place % values.len()]);
        if let [pinion, gear] = self.headings[..] {
            let rows = self
                .data
                .iter()
                .map(|(name, values)| [name.clone(), cell(values, 0), cell(values, 1)]);
            markdown::table(&mut lines, [&self.kind, pinion, gear], rows);
        } else {
            markdown::table(
                &mut lines,
                [&self.kind, self.headings[0]],
                self.data
                    .iter()
                    .map(|(name, values)| [name.clone(), cell(values, 0)]),
            );
        }
        for (heading, note) in &self.notes {
            markdown::bullets(&mut lines, &format!("## {heading}"), note);
        }
        markdown::bullets(&mut lines, "## Duty cycle", &self.cycle);
        markdown::bullets(&mut lines, "## Warnings", &self.warning_lines());
        markdown::bullets(&mut lines, "## Standards", &self.standards);
        lines.join("\n")
    }
}

/// A page for each stage, in the format that the path's extension names.
pub fn shop_sheet(answer: &Answer, path: &Path) -> Result<String, String> {
    let mut pages = Vec::new();
    for (number, sheet) in (1..).zip(answer.meshes()) {
        let pinned = with_stock_pin(sheet);
        pages.push(ShopSheet::new(
            pinned.as_ref().unwrap_or(sheet),
            answer,
            number,
        )?);
    }
    match extension(path).as_str() {
        "html" | "htm" => Pages { pages }.render().map_err(|error| error.to_string()),
        "md" | "markdown" => Ok(pages
            .iter()
            .map(ShopSheet::markdown)
            .collect::<Vec<String>>()
            .join("\n")),
        other => Err(format!(
            "a shop sheet is .html or .md, not `.{}`",
            text::excerpt(other)
        )),
    }
}
