//! The `read` command: what it takes, what it lists, and its exit status.

use crate::{Sandbox, value};

#[test]
fn a_job_that_is_read_whole_can_be_rated() {
    let sandbox = Sandbox::new();
    let read = sandbox.run("read -", "5 kW, 1450 rpm, 4:1, z1=18");
    assert_eq!(read.status, 0);
    let rated = sandbox.run("rate - --format json", &read.out).json();
    assert_eq!(value(&rated, "nP"), 1450.0);
    assert_eq!(value(&rated, "NP"), 18.0);
}

#[test]
fn what_is_not_read_is_listed_and_reaches_the_verdict() {
    let sandbox = Sandbox::new();
    let job = "5 kW, 1450 rpm, 4:1, a 600 kg drum";
    let read = sandbox.run("read - --format json", job);
    assert_eq!(read.status, 1);
    assert!(read.json()["unread"].to_string().contains("600 kg"));
    let file = sandbox.run("read -", job).out;
    assert!(sandbox.run("rate -", &file).out.contains("1 not read"));
}

#[test]
fn a_table_becomes_a_cycle_unless_a_column_is_in_doubt() {
    let sandbox = Sandbox::new();
    let certain = "Torque (N m),Speed (rpm),Hours\n100,\"1,450\",2000\n60,900,8000\n";
    let read = sandbox.run("read - --format json", certain);
    assert_eq!(read.status, 0);
    let json = read.json();
    let steps = json["design"]["duty"]["cycle"].as_array().unwrap();
    assert_eq!(steps.len(), 2);
    assert!(steps[0].to_string().contains("1450"));

    let doubtful = "Load,Speed (m/s),Hours\n100,2,2000\n60,3,8000\n";
    let asked = sandbox.run("read - --format json", doubtful);
    assert_eq!(asked.status, 1);
    assert!(asked.json()["questions"][0].is_string());
    assert!(asked.json()["design"]["duty"]["cycle"].is_null());
}

#[test]
fn a_half_entered_cycle_reaches_the_verdict_of_a_command() {
    let draft = r#"{"rows":[["5","",""]],"row":0,"column":0}"#;
    let encoded: String = draft.bytes().map(|byte| format!("%{byte:02X}")).collect();
    let session = format!("{}session: {{place: duty@cycle={encoded}}}", crate::DUTY);
    let rated = Sandbox::new().run("rate -", &session).out;
    assert!(rated.contains("(1 not read)") && rated.contains("half-entered"));
}

#[test]
fn a_short_cycle_passes_for_one_cycle_only_until_a_life_is_given() {
    let steps = "[{power: 3, time: 2 s}, {power: 1, time: 20 s}]";
    for stages in ["", "stages: 2"] {
        let design =
            format!("{stages}\nduty: {{input_speed: 1750, output_speed: 300, cycle: {steps}}}\n");
        let once = Sandbox::new().run("rate -", &design).out;
        assert!(once.ends_with("Verdict: PASS (one cycle only)\n"), "{once}");
        let repeated = Sandbox::new()
            .run("rate -", &(design + "service: {life: 5000 h}"))
            .out;
        assert!(repeated.ends_with("Verdict: PASS\n"), "{repeated}");
    }
}

#[test]
fn a_force_alone_is_the_load() {
    let run = Sandbox::new().run("read -", "2 kN");
    assert_eq!(run.status, 0);
    assert!(run.out.contains("tangential_load"));
}
