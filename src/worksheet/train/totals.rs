//! Rows for a train as a whole. Each one's note is its working.

use crate::design::{Field, Topic};
use crate::geometry::Member;
use crate::rating::ResultId;
use crate::sizing::Stage;
use crate::sizing::train::Train;
use crate::units::{Dim, compact};
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::{Row, StageSheet};

pub fn rows(train: &Train, sheets: &[StageSheet]) -> Vec<Row> {
    let mut b = Builder::new(&train.design, train.stages[0].governing().gears());
    b.begin(Topic::Duty, "");
    let does_reduce = train.reduction() >= 1.0;
    let quotients: Vec<String> = train
        .stages
        .iter()
        .map(|stage| part_of_ratio(stage, does_reduce))
        .collect();
    b.computed(ResultId::Ratio, train.ratio())
        .named("Whole ratio")
        .note(quotients.join(" × "));
    if !train.design.is_static() {
        output_speed(&mut b, train);
        losses(&mut b, train);
    }
    b.computed(ResultId::SumOfCenters, train.centers())
        .note("What the search makes least.");
    overall(&mut b, train);
    if let Some(mass) = train.mass() {
        b.computed(ResultId::Mass, mass)
            .named("Mass of the gears")
            .note("The sum of the stages'.");
    }
    b.rows.extend(capacity(train, sheets));
    b.rows.extend(least_life(sheets));
    b.rows
}

fn overall(b: &mut Builder, train: &Train) {
    let overall = train.overall();
    let footprint = train.footprint();
    let system = b.system;
    let show = |inches: f64| system.show(Dim::Length, inches);
    b.computed(ResultId::OverallLength, overall.length)
        .note(format!(
            "{} + {}, either side of the input shaft.",
            show(-footprint.left),
            show(footprint.right)
        ));
    b.computed(ResultId::OverallHeight, overall.height)
        .note("Over the largest gear.");
    let faces: Vec<String> = train
        .stages
        .iter()
        .map(|stage| show(stage.span().width))
        .collect();
    b.computed(ResultId::OverallWidth, overall.width)
        .note(format!("{}, with no gaps.", faces.join(" + ")));
}

/// "72/18". A set works its ratio out in a row of its own. A stage that changes the speed the other way from its train has a
/// part under 1.
fn part_of_ratio(stage: &Stage, does_train_reduce: bool) -> String {
    let part = if does_train_reduce {
        stage.reduction()
    } else {
        stage.reduction().recip()
    };
    if stage.set().is_some() {
        return compact(part, 6);
    }
    let [pinion, gear] = Member::BOTH.map(|member| stage.governing().gears().teeth[member].count());
    if part < 1.0 {
        return format!("{pinion}/{gear}");
    }
    format!("{gear}/{pinion}")
}

fn output_speed(b: &mut Builder, train: &Train) {
    let given = train.design.number(Field::InputSpeed);
    let Some(input_speed) = given.or(train.shafts()[0].speed) else {
        return;
    };
    let speed = input_speed / train.reduction();
    b.computed(ResultId::OutputSpeed, speed).note(format!(
        "From {} rpm, by the ratio.",
        compact(input_speed, 5)
    ));
}

fn losses(b: &mut Builder, train: &Train) {
    let count = train.stages.len();
    let Some(torque) = train.shafts()[count].torque else {
        return;
    };
    let efficiency = train.efficiency();
    let of_mesh = train.design.number_or_usual(Field::Efficiency);
    let mut note = format!("{of_mesh} for each of {count} meshes.");
    if train.design.has_planetary_stage() {
        let of_stages: Vec<String> = train
            .stages
            .iter()
            .map(|stage| compact(stage.efficiency(), 4))
            .collect();
        note = format!("{}, of the stages.", of_stages.join(" × "));
    }
    b.computed(ResultId::Efficiency, efficiency)
        .named("Efficiency")
        .note(note);

    if train.is_loaded_at_output() {
        b.computed(ResultId::OutputTorque, torque)
            .note("As asked. The input makes up the losses.");
        return;
    }
    let note = format!(
        "{} × {}, after the losses.",
        b.system.show(Dim::Torque, torque),
        compact(efficiency, 4)
    );
    b.computed(ResultId::OutputTorque, torque * efficiency)
        .note(note);
}

/// The power at the end where the load is given. The stages' own figures differ by the losses between them, so the
/// least of those need not be the limit.
fn capacity(train: &Train, sheets: &[StageSheet]) -> Option<Row> {
    let weakest = train.weakest()?;
    let mut power = train.stages[0].intake()?.power * train.headroom()?;
    let mut note = format!("The least is stage {}'s.", weakest + 1);
    if train.is_loaded_at_output() {
        power *= train.efficiency() / train.stages[0].efficiency();
        note = format!("At the output. Stage {} sets it.", weakest + 1);
    }
    Some(Row {
        value: power,
        formula: "".into(),
        note: note.into(),
        ..sheets[weakest].row(ResultId::PowerCapacity)?.clone()
    })
}

fn least_life(sheets: &[StageSheet]) -> Option<Row> {
    let lives: Option<Vec<&Row>> = sheets
        .iter()
        .map(|sheet| sheet.row(ResultId::Life))
        .collect();
    let (number, least) = (1..)
        .zip(lives?)
        .min_by(|a, b| a.1.value.total_cmp(&b.1.value))?;
    Some(Row {
        formula: "".into(),
        note: format!("The least is stage {number}'s.").into(),
        ..least.clone()
    })
}
