//! A train's overview: its shafts from top to bottom, with each stage drawn between the two that it joins.

use super::gauge::{mark, spread};
use super::pen::{Line, Pen};
use crate::design::{Field, pitch_label};
use crate::export::table::padded;
use crate::geometry::Status;
use crate::rating::Rotation;
use crate::tui::theme::{PLAIN, STRONG};
use crate::tui::wizard::Item;
use crate::units::{Dim, compact};
use crate::worksheet::{Glance, TrainSheet, Worksheet, factor_text, teeth_text};
use ratatui::style::Style;

const NAME: usize = 8;

/// A stage's lowest safety factor, with its mark.
pub fn safety(pen: &Pen, sheet: &Worksheet) -> (String, Style) {
    let status = Glance::new(&sheet.design, &sheet.solved).status();
    let factor = sheet.rated().map(|rated| {
        factor_text(
            rated.rating.safety.governing().2,
            rated.drive.load.service_factor,
        )
    });
    let word = if status == Status::Fail {
        "FAIL"
    } else {
        mark(status)
    };
    (
        pen.spell(format!("{} {word}", factor.unwrap_or_default()).trim_start()),
        pen.theme.status(status).bold(),
    )
}

fn shaft(pen: &Pen, sheet: &TrainSheet, place: usize, room: usize, focus: Style) -> Line {
    let piece = |stage: usize| {
        if stage == place {
            "─┬"
        } else if stage + 1 == place {
            "─┴"
        } else {
            "──"
        }
    };
    let bar: String = (0..sheet.stages.len()).map(piece).collect();
    let shaft = &sheet.train.shafts()[place];
    let figures = [
        shaft
            .speed
            .map(|speed| format!("{} rpm", compact(speed, 4))),
        shaft
            .torque
            .map(|torque| sheet.stages[0].show_briefly(Dim::Torque, torque)),
        Some(
            if shaft.rotation == Rotation::Clockwise {
                "cw"
            } else {
                "ccw"
            }
            .into(),
        ),
    ];
    let figures = spread(
        pen,
        &figures.into_iter().flatten().collect::<Vec<String>>(),
        room - NAME - 2 * sheet.stages.len() - 1,
    );
    vec![
        (
            padded(
                &sheet.shaft_name(place).replace("dle ", " "),
                NAME - 1,
                false,
            ),
            STRONG.patch(focus),
        ),
        (pen.spell(&format!("{bar}─ ")) + &figures, PLAIN),
    ]
}

fn stage(pen: &Pen, sheet: &TrainSheet, place: usize, room: usize, focus: Style) -> Vec<Line> {
    let (own, gears) = (&sheet.stages[place], sheet.stages[place].gears());
    let stem = pen.spell(&format!("{}│ ", " ".repeat(2 * place + 1)));
    let room = room - (NAME - 1) - (2 * place + 3);
    let hand = own
        .design
        .is_helical()
        .then(|| own.field_text(Field::Hand))
        .flatten();
    let hand = hand.map(|hand| format!("{}H", hand[..1].to_uppercase()));
    let (figure, style) = safety(pen, own);
    let phrases: Vec<String> = [teeth_text(&gears), pitch_label(gears.pitch)]
        .into_iter()
        .chain(hand)
        .collect();
    let sizes = padded(
        &spread(pen, &phrases, room.min(36) - 10),
        room.min(36) - 9,
        false,
    );
    let mut lines = vec![vec![
        (
            format!("Stage {}", place + 1),
            pen.theme.accent().patch(focus),
        ),
        (stem.clone() + &sizes, PLAIN),
        (figure, style),
    ]];
    let forces = sheet.forces(place);
    let unit = format!(" {},", Dim::Force.unit(sheet.system).symbol);
    lines.extend((!forces.is_empty()).then(|| {
        vec![(
            format!(
                "{}{stem}{}",
                " ".repeat(NAME - 1),
                forces.replace(&unit, "")
            ),
            PLAIN,
        )]
    }));
    lines
}

pub fn lines(pen: &Pen, sheet: &TrainSheet, item: Item, room: usize, focus: Style) -> Vec<Line> {
    match item {
        Item::Shaft(place) if place <= sheet.stages.len() => {
            vec![shaft(pen, sheet, place, room, focus)]
        }
        Item::Stage(place) if place < sheet.stages.len() => stage(pen, sheet, place, room, focus),
        Item::Totals => {
            let shown = |key: &str, after: &str| {
                sheet.row(key).map(|row| {
                    format!(
                        "{}{after}",
                        sheet.stages[0].show_briefly(row.dim, row.value)
                    )
                })
            };
            let in_line = sheet
                .train
                .design
                .flag(Field::InLine)
                .then(|| "in line".into());
            let totals: Vec<String> = [
                shown("VR", ":1"),
                in_line,
                shown("mass", ""),
                shown("TOut", " out after losses"),
            ]
            .into_iter()
            .flatten()
            .collect();
            pen.wrapped(&totals.join(", "), room as u16, 0, PLAIN.patch(focus))
        }
        _ => Vec::new(),
    }
}

/// What the working pane says of one of those items.
pub fn working(sheet: &TrainSheet, item: Item) -> Vec<String> {
    match item {
        Item::Shaft(place) if place <= sheet.stages.len() => {
            let key = "Wt acts along the pitch line, Wr parts the teeth and Wa is the thrust. cw is clockwise, seen from the driver.";
            sheet
                .shaft_loads(place)
                .into_iter()
                .chain([key.into()])
                .collect()
        }
        Item::Stage(place) => sheet
            .stages
            .get(place)
            .map(|stage| {
                let hands = if stage.design.is_helical() {
                    " RH or LH is the pinion's hand."
                } else {
                    ""
                };
                format!("{}{hands} Enter opens its pages.", stage.outcome())
            })
            .into_iter()
            .collect(),
        _ => sheet
            .rows
            .iter()
            .map(|row| format!("{} {}. {}", row.name, row.shown(sheet.system), row.note))
            .collect(),
    }
}
