//! The pages of a shop sheet, as HTML or Markdown.

use super::basis::{self, Block};
use super::data::{self, Line};
use super::part::Part;
use super::planetary;
use super::standards::standards;
use super::type_size::Content;
use super::view::view;
use super::warnings::{Warning, warnings, warnings_of_set};
use crate::design::{Design, Field, Value};
use crate::export::naming::{VERSION, extension};
use crate::export::{date, markdown, report_set};

use crate::rating::ResultId;
use crate::units::{Dim, text};
use crate::worksheet::{Answer, Assumed, SetSheet, Worksheet, kind_name, set_kind_name};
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

/// The design of the same gears, measured over a pin that can be bought.
fn with_stock_pin(sheet: &Worksheet) -> Option<Design> {
    let pin = Value::measure(
        Dim::Length,
        sheet.row(ResultId::StockPin)?.value,
        sheet.gears().pitch.system(),
    );
    Some(sheet.design.with(&[(Field::Pin, Some(pin))]))
}

/// Says why the pin is not the one on the screen and in the report. `given` is a mesh as it was designed.
fn stock_pin_note(given: &Worksheet) -> Option<String> {
    given.row(ResultId::StockPin)?;
    Some("The pin or ball is the nearest stock size to the ideal one.".into())
}

fn set_with_stock_pins(sheet: &SetSheet) -> SetSheet {
    let mut set = sheet.set.clone();
    for (mesh, of_mesh) in set.meshes.iter_mut().zip(&sheet.meshes) {
        if let Some(pinned) = with_stock_pin(of_mesh) {
            mesh.design = pinned;
        }
    }
    SetSheet::new(set, sheet.governing().stage)
}

/// The name, or else the kind of gears, and the stage. `number` is that of the stage.
fn title(kind: &str, answer: &Answer, number: usize) -> String {
    let mut title = answer.stages()[number - 1].stage.design.name().to_owned();
    if title.is_empty() {
        title = kind.into();
    }
    if answer.train().is_some() {
        title += &format!(", stage {number} of {}", answer.stages().len());
    }
    title
}

fn material_blocks(notes: Vec<(&'static str, Vec<String>)>) -> Vec<Block> {
    if notes.is_empty() {
        return vec![("Material".into(), vec!["None is given.".into()])];
    }
    let block = |(whose, note): (&str, Vec<String>)| (whose.into(), note);
    notes.into_iter().map(block).collect()
}

fn assumed_block(assumed: Vec<Assumed>) -> Option<Block> {
    let lines: Vec<String> = assumed.into_iter().map(|assumed| assumed.message).collect();
    (!lines.is_empty()).then(|| ("Assumed: confirm before cutting".into(), lines))
}

impl ShopSheet {
    /// A page with its views and its title block, and nothing else. `number` is that of its stage.
    fn framed(kind: &str, parts: &[Part], answer: &Answer, number: usize) -> Result<Self, String> {
        let design = &answer.stages()[number - 1].stage.design;
        let kind = text::capitalized(kind);
        let title = title(&kind, answer, number);
        Ok(Self {
            views: parts
                .iter()
                .map(|part| view(part.sheet, part.member))
                .collect::<Result<_, _>>()?,
            headings: parts.iter().map(Part::title).collect(),
            data: Vec::new(),
            standards: Vec::new(),
            notes: Vec::new(),
            cycle: basis::cycle(design),
            warnings: Vec::new(),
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

    fn of_pair(given: &Worksheet, answer: &Answer, number: usize) -> Result<Self, String> {
        let pinned =
            with_stock_pin(given).map(|design| Worksheet::new(&design, given.solved.clone()));
        let sheet = pinned.as_ref().unwrap_or(given);
        let gears = sheet.gears();
        let mut notes = material_blocks(sheet.drawing_notes_with(gears.gear_type()));
        if let [(whose, _)] = notes.as_mut_slice()
            && gears.meshed.is_none()
        {
            *whose = "Material".into();
        }
        notes.extend(basis::blocks(sheet));
        notes.extend(assumed_block(sheet.assumed()));
        let mut standards = standards(sheet);
        standards.extend(stock_pin_note(given));
        Ok(Self {
            data: data::lines(sheet),
            standards,
            notes,
            warnings: warnings(sheet, answer),
            ..Self::framed(&kind_name(&gears), &Part::of_pair(sheet), answer, number)?
        })
    }

    fn of_set(given: &SetSheet, answer: &Answer, number: usize) -> Result<Self, String> {
        let sheet = &set_with_stock_pins(given);
        let gears = sheet.governing().gears();
        let mut notes = material_blocks(report_set::drawing_notes(sheet));
        notes.extend(planetary::blocks(sheet));
        notes.extend(assumed_block(sheet.assumed()));
        let mut all_standards = Vec::new();
        for mesh in &sheet.meshes {
            planetary::add_new(&mut all_standards, standards(mesh));
        }
        all_standards.extend(given.meshes.iter().find_map(|mesh| stock_pin_note(mesh)));
        Ok(Self {
            data: data::lines_of_set(sheet),
            standards: all_standards,
            notes,
            warnings: warnings_of_set(sheet, answer),
            ..Self::framed(&set_kind_name(&gears), &Part::of_set(sheet), answer, number)?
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
            views: self.views.len(),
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
        let mut titles = vec![self.kind.as_str()];
        titles.extend(&self.headings);
        let row = |(name, values): &Line| {
            let mut cells = vec![name.clone()];
            // A cell cannot span columns, so a value that serves all the gears is given for each.
            let for_each = values.iter().cycle().take(self.headings.len());
            cells.extend(for_each.map(|value| markdown::escaped(value)));
            cells
        };
        markdown::table(&mut lines, titles, self.data.iter().map(row));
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
    for (number, stage) in (1..).zip(answer.stages()) {
        pages.push(match stage.set() {
            Some(set) => ShopSheet::of_set(set, answer, number)?,
            None => ShopSheet::of_pair(stage.governing(), answer, number)?,
        });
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
