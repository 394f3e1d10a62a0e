//! A train's overview: its shafts from top to bottom, with each stage drawn between the two that it joins.

use super::gauge::mark;
use super::grid;
use super::pen::hang;
use super::pen::{Line, Pen};
use crate::design::{Field, pitch_label};
use crate::export::table::padded;
use crate::export::table::width;
use crate::geometry::{Hand, Member, Status};
use crate::rating::{ResultId, Rotation};
use crate::sizing::train::Shaft;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::Item;
use crate::units::{Dim, Word, compact};
use crate::worksheet::StageSheet;
use crate::worksheet::listings::Column;
use crate::worksheet::overall_text;
use crate::worksheet::{SetSheet, TrainSheet, Worksheet, factor_text};
use ratatui::style::Style;

/// The columns for a shaft's name, which are as many as "Stage 1" takes.
const NAME: usize = 7;
/// How far each stage is drawn to the right of the one before.
const STAGE_STEP: usize = 2;
const DIRECTION_KEY: &str = "cw is clockwise, seen from the driver.";

/// A stage's lowest safety factor, and how the stage stands.
pub struct Safety {
    /// `None` with no load.
    factor: Option<String>,
    status: Status,
}

impl Safety {
    pub fn of(stage: &StageSheet) -> Self {
        let status = stage.glance().status();
        let factor = stage.governing().rated().map(|rated| {
            let governing = rated.rating.safety.governing();
            factor_text(governing.factor, governing.needed)
        });
        Self { factor, status }
    }

    pub fn style(&self, pen: &Pen) -> Style {
        pen.theme.status(self.status).bold()
    }

    /// As "1.25 ✓" or "0.80 FAIL".
    fn spaced(&self) -> String {
        let word = match self.status {
            Status::Fail => "FAIL",
            status => mark(status),
        };
        match &self.factor {
            Some(factor) => format!("{factor} {word}"),
            None => word.into(),
        }
    }

    /// As "1.25✓" or "0.80×".
    pub fn packed(&self) -> String {
        match &self.factor {
            Some(factor) => format!("{factor}{}", mark(self.status)),
            None => self.spaced(),
        }
    }
}

/// Where there are several middle shafts, their whole names would not fit.
fn short_shaft_name(sheet: &TrainSheet, place: usize) -> String {
    let stages = sheet.stages.len();
    if stages > 2 && (1..stages).contains(&place) {
        return format!("Mid {place}");
    }
    sheet.shaft_name(place)
}

/// The shaft as a line, with a branch to the stage above it and to the one below, and a space after.
fn shaft_drawing(stages: usize, place: usize) -> String {
    let mut drawing = String::new();
    for stage in 0..stages {
        drawing += if stage == place {
            "─┬"
        } else if stage + 1 == place {
            "─┴"
        } else {
            "──"
        };
    }
    drawing + "─ "
}

/// A shaft's speed, its torque, and the way that it turns.
fn shaft_cells(sheet: &TrainSheet, shaft: &Shaft) -> Vec<String> {
    let speed = shaft
        .speed
        .map(|speed| format!("{} rpm", compact(speed, 4)));
    let torque = shaft
        .torque
        .map(|torque| sheet.meshes[0].show_briefly(Dim::Torque, torque));
    let turns = if shaft.rotation == Rotation::Clockwise {
        "cw"
    } else {
        "ccw"
    };
    vec![
        speed.unwrap_or_default(),
        torque.unwrap_or_default(),
        turns.into(),
    ]
}

fn shaft(pen: &Pen, sheet: &TrainSheet, place: usize, room: usize, focus: Style) -> Vec<Line> {
    let name = padded(&short_shaft_name(sheet, place), NAME, false);
    let drawing = pen.spell(&shaft_drawing(sheet.stages.len(), place));
    let shafts = sheet.train.shafts();
    let rows: Vec<Vec<String>> = shafts
        .iter()
        .map(|shaft| shaft_cells(sheet, shaft))
        .collect();
    let columns = [
        Column::numbers(""),
        Column::numbers(""),
        Column::words("").dispensable(1),
    ];
    let layout = grid::layout(pen, &columns, &rows, room - NAME - width(&drawing));

    let mut lines = grid::row(&layout, &rows[place], |_| PLAIN);
    hang(&mut lines, &drawing, PLAIN);
    hang(&mut lines, &name, STRONG.patch(focus));
    lines
}

/// The teeth, the pitch, the hand of a helical pinion, and the safety factor.
fn stage_cells(stage: &StageSheet) -> Vec<String> {
    let gears = stage.governing().gears();
    let design = &stage.stage.design;
    let hand = match design.hand(Member::Pinion) {
        _ if !design.is_helical() => "",
        Hand::Right => "RH",
        Hand::Left => "LH",
    };
    vec![
        stage.teeth_text(),
        pitch_label(gears.pitch),
        hand.into(),
        Safety::of(stage).spaced(),
    ]
}

/// "Wt 605", "Wr 228" and so on. The last has the unit.
fn forces(stage: &Worksheet) -> Vec<String> {
    let mut forces = Vec::new();
    for id in [
        ResultId::TransmittedLoad,
        ResultId::RadialForce,
        ResultId::Thrust,
    ] {
        if let Some(row) = stage.row(id) {
            let force = compact(stage.system.number(Dim::Force, row.value), 3);
            forces.push(format!("{} {force}", row.symbol(stage.design.method())));
        }
    }
    if let Some(last) = forces.last_mut() {
        *last = Dim::Force.unit(stage.system).label(last);
    }
    forces
}

/// A set puts no force on its shafts, so it says how it is arranged, and what a planet's pin bears.
fn planets(sheet: &SetSheet) -> Vec<String> {
    let set = &sheet.set;
    let noun = if set.teeth.planets == 1 {
        "planet"
    } else {
        "planets"
    };
    let mut phrases = vec![
        format!("{} {noun}", set.teeth.planets),
        format!("{} fixed", set.arrangement.fixed.word()),
    ];
    if let Some(load) = set.pin_load() {
        phrases.push(format!(
            "pin {}",
            sheet.governing().show_briefly(Dim::Force, load.whole())
        ));
    }
    phrases
}

fn stage(pen: &Pen, sheet: &TrainSheet, place: usize, room: usize, focus: Style) -> Vec<Line> {
    const SAFETY_COLUMN: usize = 3;
    let own = &sheet.stages[place];
    // Every stage's figures begin after the last one's link, so that they line up.
    let links_width = STAGE_STEP * sheet.stages.len() + 1;
    let link = padded(
        &format!("{} │", " ".repeat(STAGE_STEP * place)),
        links_width,
        false,
    );
    let room = room - NAME - links_width;
    let rows: Vec<Vec<String>> = sheet.stages.iter().map(stage_cells).collect();
    let columns = [
        Column::numbers(""),
        Column::words(""),
        Column::words(""),
        Column::numbers(""),
    ];
    let layout = grid::layout(pen, &columns, &rows, room);

    let safety = Safety::of(own).style(pen);
    let mut lines = grid::row(&layout, &rows[place], |column| {
        if column == SAFETY_COLUMN {
            safety
        } else {
            PLAIN
        }
    });
    let phrases = match own.set() {
        Some(set) => planets(set),
        None => forces(own.governing()),
    };
    lines.extend(grid::flowed(pen, &phrases, room, PLAIN));
    for line in &mut lines {
        line.insert(0, (pen.spell(&link), PLAIN));
    }
    hang(
        &mut lines,
        &format!("Stage {}", place + 1),
        pen.theme.accent().patch(focus),
    );
    lines
}

fn totals(sheet: &TrainSheet) -> Vec<String> {
    let figure = |id: ResultId| {
        let row = sheet.row(id)?;
        Some(sheet.meshes[0].show_briefly(row.dim, row.value))
    };
    let mut totals = Vec::new();
    if let Some(ratio) = figure(ResultId::Ratio) {
        totals.push(format!("{ratio}:1"));
    }
    if sheet.train.design.flag(Field::InLine) {
        totals.push("in line".into());
    }
    totals.push(overall_text(sheet.train.overall(), sheet.system));
    if let Some(mass) = figure(ResultId::Mass) {
        totals.push(mass);
    }
    if let Some(torque) = figure(ResultId::OutputTorque) {
        totals.push(format!("{torque} out after losses"));
    }
    totals
}

pub fn lines(pen: &Pen, sheet: &TrainSheet, item: Item, room: usize, focus: Style) -> Vec<Line> {
    match item {
        Item::Shaft(place) if place <= sheet.stages.len() => shaft(pen, sheet, place, room, focus),
        Item::Stage(place) if place < sheet.stages.len() => stage(pen, sheet, place, room, focus),
        Item::Totals => grid::flowed(pen, &totals(sheet), room, PLAIN.patch(focus)),
        _ => Vec::new(),
    }
}

/// What the working pane says of one of those items.
pub fn working(sheet: &TrainSheet, item: Item) -> Vec<String> {
    match item {
        Item::Shaft(place) if place <= sheet.stages.len() => {
            let mut lines = sheet.shaft_loads(place);
            lines.push(format!("{} {DIRECTION_KEY}", sheet.key_to_forces()));
            lines
        }
        Item::Stage(place) => {
            let Some(stage) = sheet.stages.get(place) else {
                return Vec::new();
            };
            let hands = match stage.set() {
                _ if !stage.stage.design.is_helical() => "",
                Some(_) => " RH or LH is the sun's hand.",
                None => " RH or LH is the pinion's hand.",
            };
            vec![format!("{}{hands} Enter opens its pages.", stage.outcome())]
        }
        _ => sheet
            .rows
            .iter()
            .map(|row| format!("{} {}. {}", row.name, row.shown(sheet.system), row.note))
            .collect(),
    }
}
