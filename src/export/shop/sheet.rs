//! The shop sheet: on one page, what a gear cutter needs.

use super::naming::{VERSION, extension};
use super::{date, markdown, shop_view};
use crate::design::{Field, Value, suffix};
use crate::geometry::{GearType, Member, Status, tolerances};
use crate::units::{Dim, System, Word, text};
use crate::worksheet::{Answer, Finding, Row, TrainSheet, Worksheet, kind_name, member_title};
use askama::Template;
use std::path::Path;
use std::rc::Rc;

/// More warnings than this are given in brief, to stay on the page.
const MOST_IN_FULL: usize = 8;

/// A name, with one value for each gear or one for both.
type Line = (String, Vec<String>);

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
    treatments: Vec<(String, Vec<String>)>,
    warnings: Vec<(&'static str, String)>,
    /// The title block.
    block: [(&'static str, String); 5],
}

/// Reads the data table off a worksheet.
struct Data<'a>(&'a Worksheet);

impl Data<'_> {
    fn row(&self, stem: &str, member: Member) -> Option<&Row> {
        let is_of_each = self
            .0
            .rows
            .iter()
            .any(|row| row.stem == stem && row.member.is_some());
        self.0.row(&format!(
            "{stem}{}",
            if is_of_each { suffix(member) } else { "" }
        ))
    }

    /// Left out if no member has a value.
    fn line(&self, name: &str, value: impl Fn(Member) -> Option<String>) -> Option<Line> {
        let mut values: Vec<Option<String>> = self.0.gears().members().map(value).collect();
        values.dedup();
        let cells = || {
            values
                .iter()
                .map(|value| value.clone().unwrap_or("-".into()))
                .collect()
        };
        values
            .iter()
            .any(Option::is_some)
            .then(|| (name.into(), cells()))
    }

    fn plain(&self, stem: &str) -> Option<Line> {
        self.line(&self.0.shared_name(stem)?, |member| {
            Some(self.row(stem, member)?.shown(self.0.system))
        })
    }

    /// The upper limit stands alone where no standard gives a lower one.
    fn limits(&self, name: &str, [upper, lower]: [&str; 2]) -> Option<Line> {
        self.line(name, |member| {
            let (as_cut, system) = (self.row(upper, member)?, self.0.system);
            let is_between = self.0.gears().teeth[member].gear_type() == GearType::Internal
                && upper == "overPins";
            Some(match self.row(lower, member) {
                Some(thinnest) if is_between => {
                    format!("{} to {}", as_cut.figure(system), thinnest.shown(system))
                }
                Some(thinnest) => {
                    format!("{} to {}", thinnest.figure(system), as_cut.shown(system))
                }
                None => format!(
                    "at {} {}",
                    if is_between { "least" } else { "most" },
                    as_cut.shown(system)
                ),
            })
        })
    }

    /// A set of form cutters makes unshifted full-depth teeth only. A helical gear takes that of its virtual spur gear.
    fn form_cutter(&self, member: Member) -> Option<String> {
        let gears = self.0.gears();
        let (tooth, is_module) = (&gears.teeth[member], gears.pitch.system() == System::Si);
        let is_standard = tooth.shift == 0.0
            && tooth.gear_type() != GearType::Internal
            && gears.rack.addendum == 1.0;
        let (number, fewest, most) =
            tolerances::form_cutter(tooth.virtual_spur(gears.rack).count, is_module)
                .filter(|_| is_standard)?;
        Some(format!(
            "No. {number} ({fewest} to {})",
            most.map_or("a rack".into(), |most| format!("{most} teeth"))
        ))
    }

    fn lines(&self) -> Vec<Line> {
        let (sheet, gears) = (self.0, self.0.gears());
        let plain = |stems: &[&str]| {
            stems
                .iter()
                .map(|stem| self.plain(stem))
                .collect::<Vec<_>>()
        };
        let word = |field: Field| self.line(&field.label(), |_| sheet.field_text(field));
        let depth = |m: Member| {
            Some(sheet.show(
                Dim::Length,
                gears.pitch.inches(gears.teeth[m].whole_depth()),
            ))
        };
        let of_gear = |stem| {
            move |m: Member| {
                sheet
                    .row(stem)
                    .filter(|_| m == Member::Gear)
                    .map(|row| row.shown(sheet.system))
            }
        };
        let hand = |m: Member| {
            gears
                .rack
                .is_helical()
                .then(|| sheet.design.hand(m).word().to_owned())
        };
        let gauge = format!(
            "{}, limits",
            sheet.shared_name("overPins").unwrap_or_default()
        );
        let mate = |m: Member| {
            gears
                .wheels()
                .get(m.mate() as usize)
                .map(|mate| mate.count.to_string())
        };
        let centers = |m: Member| {
            let allowance = self
                .row("tolCenters", m)
                .map(|row| format!(" ± {}", row.shown(sheet.system)));
            Some(self.row("C", m)?.shown(sheet.system) + &allowance.unwrap_or_default())
        };
        let backlash = self.limits("Backlash, circular", ["backlashMax", "backlashMin"]);
        [
            plain(&[
                "N",
                gears.pitch.system().pick("Pd", "m"),
                "phi",
                "psi",
                "lead",
            ]),
            vec![self.line("Hand", hand), word(Field::ToothSystem)],
            plain(&["x", "D", "Do", "Dr", "Db"]),
            vec![
                self.line("Ring's outside", of_gear("ringOutside")),
                self.line("Pitch height", of_gear("pitchHeight")),
            ],
            plain(if sheet.design.is_rack() {
                &["p", "pt", "a", "s", "mountingHeight"]
            } else {
                &[]
            }),
            vec![
                self.line("Whole depth", depth),
                self.line("Form cutter", |member| self.form_cutter(member)),
            ],
            plain(&["F", "bore", "keyWidth", "keyAcross", "k", "spanNom"]),
            vec![self.limits("Span, limits", ["span", "spanMin"])],
            plain(&["pin", "overPinsNom"]),
            vec![self.limits(&gauge, ["overPins", "overPinsMin"])],
            plain(&["chordHeight", "chordNom"]),
            vec![
                self.limits("Chord, limits", ["chord", "chordMin"]),
                word(Field::Quality),
            ],
            plain(&[
                "tolPitch",
                "tolCumulative",
                "tolProfile",
                "tolHelix",
                "tolRunout",
            ]),
            vec![
                self.line("Teeth of the mate", mate),
                self.line("Centre distance", centers),
            ],
            vec![backlash.or_else(|| self.plain("backlash"))],
        ]
        .into_iter()
        .flatten()
        .flatten()
        .collect()
    }

    fn standards(&self) -> Vec<String> {
        let follows = |(what, stem): (&str, &str)| {
            let row = self
                .0
                .gears()
                .members()
                .find_map(|member| self.row(stem, member));
            row.map(|row| format!("{what}: {}.", row.source))
        };
        let subjects = [
            ("Flank tolerances", "tolPitch"),
            ("Thickness limits", "tolThickness"),
            ("Centre distance", "tolCenters"),
            ("Keyways", "keyWidth"),
        ];
        let mut lines: Vec<String> = subjects.into_iter().filter_map(follows).collect();
        if self
            .0
            .gears()
            .members()
            .any(|member| self.row("tolPitch", member).is_none())
        {
            lines.push(
                "A gear outside the range of ISO 1328-1 has no flank tolerances here: agree them."
                    .into(),
            );
        }
        let of_pins = self
            .row("pin", Member::Pinion)
            .map_or("", |_| " Another size of pin gives other limits.");
        lines.push(format!(
            "Nominal sizes are before thinning.{of_pins} Do not scale the views."
        ));
        lines
    }
}

fn warnings(sheet: &Worksheet, answer: &Answer) -> Vec<(&'static str, String)> {
    let mut findings = [
        answer
            .train()
            .map(TrainSheet::own_findings)
            .unwrap_or_default(),
        sheet.findings(),
    ]
    .concat();
    findings.retain(|finding| finding.status != Status::Pass);
    findings.sort_by_key(|finding| finding.status != Status::Fail);
    let heading = |status| {
        if status == Status::Fail {
            "FAILS"
        } else {
            "Warning"
        }
    };
    let is_crowded = findings.len() > MOST_IN_FULL;
    let wording = |finding: Finding| {
        if is_crowded {
            text::sentence(&finding.brief)
        } else {
            finding.message
        }
    };
    let mut warnings: Vec<_> = findings
        .into_iter()
        .map(|finding| (heading(finding.status), wording(finding)))
        .collect();
    if let Some((least, advised)) = sheet.row("backlashMin").zip(sheet.row("backlashAdvised"))
        && least.value < advised.value
    {
        let [least, advised_size] = [least, advised].map(|row| row.shown(sheet.system));
        let message = format!(
            "The least backlash, {least}, is under the {advised_size} advised ({}).",
            advised.source
        );
        warnings.push(("Note", message));
    }
    warnings
}

/// The same gears, measured over a pin that can be bought.
fn with_stock_pin(sheet: &Worksheet) -> Option<Worksheet> {
    let pin = Value::measure(
        Dim::Length,
        sheet.row("pinStock")?.value,
        sheet.gears().pitch.system(),
    );
    let design = sheet.design.with(&[(Field::Pin, Some(pin))]);
    Some(Worksheet::new(&design, sheet.solved.clone()))
}

impl ShopSheet {
    /// `number` is that of its stage.
    fn new(sheet: &Worksheet, answer: &Answer, number: usize) -> Result<Self, String> {
        let (design, gears) = (&sheet.design, sheet.gears());
        let kind = text::capitalized(&kind_name(&gears));
        let stage = answer
            .train()
            .map(|_| format!(", stage {number} of {}", answer.stages().len()));
        let title = if design.name().is_empty() {
            &kind
        } else {
            design.name()
        }
        .to_owned()
            + &stage.unwrap_or_default();
        let mut treatments: Vec<(String, Vec<String>)> = sheet
            .drawing_notes()
            .into_iter()
            .map(|(whose, note)| (whose.into(), note))
            .collect();
        match treatments.as_mut_slice() {
            [] => treatments.push(("Material".into(), vec!["None is given.".into()])),
            [(whose, _)] if gears.meshed.is_none() => *whose = "Material".into(),
            _ => {}
        }
        Ok(Self {
            views: gears
                .members()
                .map(|member| shop_view::view(sheet, member))
                .collect::<Result<_, _>>()?,
            headings: gears
                .members()
                .map(|member| member_title(&gears, member))
                .collect(),
            data: Data(sheet).lines(),
            standards: Data(sheet).standards(),
            treatments,
            warnings: warnings(sheet, answer),
            block: [
                ("Name", title.clone()),
                ("Verdict", answer.verdict().title()),
                ("Date", date::today()),
                ("Drawn by", design.text(Field::DrawnBy).into()),
                ("Version", format!("gearwright {VERSION}")),
            ],
            title,
            kind,
        })
    }

    fn markdown(&self) -> String {
        let mut lines = vec![format!(
            "# {}: shop sheet\n",
            markdown::escaped(&self.title)
        )];
        let values = self
            .block
            .each_ref()
            .map(|(_, value)| markdown::escaped(value));
        markdown::table(
            &mut lines,
            self.block.each_ref().map(|(name, _)| *name),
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
                [&self.kind, "Gear"],
                self.data
                    .iter()
                    .map(|(name, values)| [name.clone(), cell(values, 0)]),
            );
        }
        for (heading, note) in &self.treatments {
            markdown::bullets(&mut lines, &format!("## {heading}"), note);
        }
        let warnings: Vec<String> = self
            .warnings
            .iter()
            .map(|(heading, message)| format!("{heading}: {message}"))
            .collect();
        markdown::bullets(&mut lines, "## Warnings", &warnings);
        markdown::bullets(&mut lines, "## Standards", &self.standards);
        lines.join("\n")
    }
}

/// A page for each stage, in the format that the path's extension names.
pub fn shop_sheet(answer: &Answer, path: &Path) -> Result<String, String> {
    let page = |(number, sheet): (usize, &Rc<Worksheet>)| {
        ShopSheet::new(
            with_stock_pin(sheet).as_ref().unwrap_or(sheet),
            answer,
            number,
        )
    };
    let pages: Vec<ShopSheet> = (1..)
        .zip(answer.stages())
        .map(page)
        .collect::<Result<_, _>>()?;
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
