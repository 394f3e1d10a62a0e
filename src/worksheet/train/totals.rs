//! Rows for a train as a whole. Each one's note is its working.

use crate::design::{Field, Topic};
use crate::sizing::train::{Stage, Train};
use crate::units::{Dim, compact};
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::{Row, Worksheet};
use std::rc::Rc;

pub fn rows(train: &Train, sheets: &[Rc<Worksheet>]) -> Vec<Row> {
    let mut b = Builder::new(&train.design, train.stages[0].solved.gears());
    b.begin(Topic::Duty, "");
    let quotient = |stage: &Stage| {
        format!(
            "{}/{}",
            stage.solved.gears().teeth[1].count,
            stage.solved.gears().teeth[0].count
        )
    };
    let quotients: Vec<String> = train.stages.iter().map(quotient).collect();
    b.computed("VR", "Whole ratio", Dim::Plain, train.ratio())
        .note(quotients.join(" × "));
    if let Some(speed) = train
        .design
        .number(Field::InputSpeed)
        .or(train.shafts()[0].speed)
        .filter(|_| !train.design.is_static())
    {
        b.computed(
            "nOut",
            "Output speed",
            Dim::Speed,
            speed / train.reduction(),
        )
        .note(format!("From {} rpm, by the ratio.", compact(speed, 5)));
    }
    let (efficiency, count) = (train.efficiency(), train.stages.len());
    if let Some(torque) = train.shafts()[count]
        .torque
        .filter(|_| !train.design.is_static())
    {
        let of_mesh = train.design.number_or_usual(Field::Efficiency);
        b.computed("efficiency", "Efficiency", Dim::Share, efficiency)
            .note(format!("{of_mesh} for each of {count} meshes."));
        let note = format!(
            "{} × {}, after the losses.",
            b.system.show(Dim::Torque, torque),
            compact(efficiency, 4)
        );
        b.computed("TOut", "Output torque", Dim::Torque, torque * efficiency)
            .note(note);
    }
    b.computed("CTotal", "Sum of the centres", Dim::Length, train.centers())
        .note("What the search makes least.");
    if let Some(mass) = train.mass() {
        b.computed("mass", "Mass of the gears", Dim::Mass, mass)
            .note("The sum of the stages'.");
    }
    for key in ["Pcap", "life"] {
        let of_each: Option<Vec<(usize, &Row)>> = (1..)
            .zip(sheets)
            .map(|(number, sheet)| Some((number, sheet.row(key)?)))
            .collect();
        if let Some((number, least)) = of_each
            .into_iter()
            .flatten()
            .min_by(|a, b| a.1.value.total_cmp(&b.1.value))
        {
            b.rows.push(Row {
                formula: "".into(),
                note: format!("The least is stage {number}'s.").into(),
                ..least.clone()
            });
        }
    }
    b.rows
}
