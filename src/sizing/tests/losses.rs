//! Loads that are given at the output, and so must be delivered.

use super::*;
use crate::rating::tests::assert_near;
use crate::sizing::train::Train;
use crate::worksheet::{Answer, TrainSheet, Worksheet};

/// 5 × 4 × 3 = 60.
const GEARS: &str = "stages:
  - geometry: {pinion_teeth: 18, gear_teeth: 90}
  - geometry: {pinion_teeth: 18, gear_teeth: 72}
  - geometry: {pinion_teeth: 20, gear_teeth: 60}";

#[track_caller]
fn train_sheet(duty: &str) -> TrainSheet {
    let text = format!("duty: {{{duty}}}\n{GEARS}");
    TrainSheet::new(Train::solve(&design(&text)).unwrap())
}

#[track_caller]
fn figure(sheet: &Worksheet, key: &str) -> f64 {
    sheet.row_by_key(key).unwrap().value
}

/// 1200 lbf in at 300 rpm is 5.712 hp. The motor gives that over 0.9, and the rest is heat.
#[test]
fn a_pair_delivers_the_torque_that_is_asked_of_it() {
    let design = design(
        "duty: {output_torque: 1200, input_speed: 1200}
geometry: {pinion_teeth: 18, gear_teeth: 72}
service: {mesh_efficiency: 0.9}",
    );
    let answer = Answer::of(&design).unwrap();
    let sheet = &answer.meshes()[0];
    assert_near(figure(sheet, "TOut"), 1200.0, 1e-9);
    assert_near(figure(sheet, "TP"), 300.0, 1e-9);
    assert_near(figure(sheet, "TIn"), 300.0 / 0.9, 1e-9);
    assert_near(figure(sheet, "heat"), 5.712 / 0.9 - 5.712, 1e-4);
}

#[test]
fn each_stage_carries_the_later_stages_losses() {
    let sheet = train_sheet("output_torque: 6000, peak_output_torque: 12000, input_speed: 1200");
    let shafts = [
        100.0 / (0.98 * 0.98 * 0.98),
        500.0 / (0.98 * 0.98),
        2000.0 / 0.98,
        6000.0,
    ];
    for (shaft, torque) in sheet.train.shafts().iter().zip(shafts) {
        assert_near(shaft.torque.unwrap(), torque, 1e-6);
    }
    for (place, stage) in sheet.meshes.iter().enumerate() {
        assert_near(figure(stage, "TIn"), shafts[place], 1e-6);
        assert_near(figure(stage, "TG"), shafts[place + 1], 1e-6);
        assert_near(figure(stage, "TOut"), shafts[place + 1], 1e-6);
        assert_near(figure(stage, "Wpeak") / figure(stage, "Wt"), 2.0, 1e-9);
    }
    assert_near(sheet.row_by_key("TOut").unwrap().value, 6000.0, 1e-6);
}

#[test]
fn a_peak_alone_is_delivered_too() {
    let shafts = train_sheet("peak_output_torque: 6000").train.shafts();
    assert_near(shafts[0].torque.unwrap(), 100.0 / 0.941_192, 1e-6);
    assert_near(shafts[3].torque.unwrap(), 6000.0, 1e-6);
}

/// 1 hp at 1200 rpm is 52.521 lbf in, and 6000 lbf in at the output is 100 / 0.98² at the first teeth.
#[test]
fn a_mixed_cycle_goes_by_its_heaviest_step() {
    let cycle = "cycle: [{power: 100 %, time: 50 %}, {output_torque: 6000, time: 50 %}]";
    let at_first_teeth = 100.0 / 0.9604;

    let light = train_sheet(&format!(
        "power: 1, peak_torque: 400 %, input_speed: 1200, {cycle}"
    ));
    let first = &light.meshes[0];
    let steps = first.rated().unwrap().drive.load.steps();
    assert_near(light.row_by_key("TOut").unwrap().value, 6000.0, 1e-6);
    assert_near(steps[0].torque, 52.521 / at_first_teeth, 1e-5);
    let peak = figure(first, "Wpeak") / figure(first, "Wt");
    assert_near(peak, 4.0 * 52.521 / at_first_teeth, 1e-4);

    let heavy = train_sheet(&format!("power: 4, input_speed: 1200, {cycle}"));
    let steps = heavy.meshes[0].rated().unwrap().drive.load.steps();
    let delivered = 4.0 * 52.521 * 60.0 * 0.941_192;
    assert_near(heavy.row_by_key("TOut").unwrap().value, delivered, 0.1);
    assert_near(steps[1].torque, at_first_teeth / (4.0 * 52.521), 1e-5);
}

/// The same gears, given the motor's torque and then the torque that this delivers. With the first, the teeth of stage
/// k carry the losses of k meshes more than they need to.
#[test]
fn a_train_given_by_either_end_agrees_as_far_as_the_losses_allow() {
    let mut random = Rng::with_seed(240);
    for _ in 0..40 {
        let count = random.i32(2..=3);
        let efficiency: f64 = random.choice([1.0, 0.98, 0.9]).unwrap();
        let torque = log_uniform(&mut random, 5.0, 2000.0);
        let ratio = log_uniform(&mut random, 8.0, 40.0).round();
        let speeds = if random.u8(..4) == 0 {
            format!("input_speed: 60, output_speed: '1:{ratio}'")
        } else {
            format!("input_speed: 1500, output_speed: '{ratio}:1'")
        };
        let extra = random
            .choice([
                "",
                ", peak_torque: 200 %",
                ", cycle: [{torque: 100 %, time: 20 %}, {torque: 60 %, time: 80 %}]",
            ])
            .unwrap();
        let text = format!(
            "stages: {count}\nservice: {{mesh_efficiency: {efficiency}}}\nduty: {{torque: {torque}, {speeds}{extra}}}"
        );

        let mut driven = design(&text);
        let suggested = Train::solve(&driven).unwrap();
        for (place, stage) in suggested.stages.iter().enumerate() {
            for change in stage.design.fixing_suggestions(stage.governing()) {
                driven = driven.with(&[crate::design::in_stage(place, change)]);
            }
        }
        let by_input = TrainSheet::new(Train::solve(&driven).unwrap());
        let output = torque * by_input.train.reduction() * efficiency.powi(count);
        let mut asked = driven.clone();
        set(
            &mut asked,
            Field::Power,
            &format!("{output} lbf in at the output"),
        );
        let by_output = TrainSheet::new(Train::solve(&asked).unwrap());

        for sheet in [&by_input, &by_output] {
            assert_near(sheet.row_by_key("TOut").unwrap().value / output, 1.0, 1e-9);
            assert_near(sheet.train.shafts()[0].torque.unwrap() / torque, 1.0, 1e-9);
        }
        for (meshes, (given, needed)) in (1..).zip(by_input.meshes.iter().zip(&by_output.meshes)) {
            let share = figure(needed, "Wt") / figure(given, "Wt");
            assert_near(share, efficiency.powi(meshes), 1e-9);
            let spare = needed.rated().unwrap().margin() / given.rated().unwrap().margin();
            assert!((1.0 - 1e-9..=1.0 / share + 1e-9).contains(&spare), "{text}");
        }
    }
}

/// At 20 rpm, 1 hp is 3151.27 lbf in.
#[test]
fn the_capacity_of_a_train_loaded_at_its_output_is_what_it_can_deliver() {
    let chosen = "geometry: {diametral_pitch: 6, face_width: 2}\npinion: {hardness: 300}";
    let asking = |torque: f64| {
        let text =
            format!("duty: {{output_torque: {torque}, input_speed: 1200}}\n{chosen}\n{GEARS}");
        TrainSheet::new(Train::solve(&design(&text)).unwrap())
    };
    let most = asking(1000.0).row_by_key("Pcap").unwrap().value * 3151.27;
    let are_strong = |torque: f64| {
        asking(torque)
            .meshes
            .iter()
            .all(|stage| stage.solved.passes())
    };
    assert!(are_strong(0.999 * most));
    assert!(!are_strong(1.001 * most));

    let cycle = "cycle: [{output_torque: 1000, time: 100 %}]";
    let text = format!("duty: {{input_speed: 1200, {cycle}}}\n{chosen}\n{GEARS}");
    let as_cycle = TrainSheet::new(Train::solve(&design(&text)).unwrap());
    assert_eq!(as_cycle.capacity(), asking(1000.0).capacity());
}
