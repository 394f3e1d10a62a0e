//! The promises that scripts rely on: commands, exit codes and JSON keys.

use crate::{DUTY, Sandbox, value};

const SAW: &str = include_str!("../../data/examples/saw.yaml");
const MILL: &str = include_str!("../../data/examples/mill.yaml");

#[test]
fn the_json_result_has_every_promised_key() {
    let result = Sandbox::new()
        .run("rate - --format json --method shigley", MILL)
        .json();
    let heading = ["name", "units", "method", "verdict"].map(|key| result[key].as_str().unwrap());
    assert_eq!(heading, ["Hammer mill", "si", "shigley", "pass"]);
    let keys = "Ko Pdes Pd m N* n* VR T* vt Wt Wr Wn D* Do* Dr* Db* Dw* to* C F p phiw mf Cp Av Kv J* I Cpf Cma Km Ks* KB* KR KT \
                CH Nc* YN* ZN* st* sc* sat* sac* satReq* sacReq* SF* SH* Pcap mass hePit heMid heMax heSub heRoot heTip*";
    for key in keys
        .split(' ')
        .flat_map(|key| ["P", "G"].map(|member| key.replace('*', member)))
    {
        assert!(value(&result, &key) > 0.0);
    }
    let origins = ["NP", "L", "Kv"].map(|key| result["values"][key]["origin"].as_str().unwrap());
    assert_eq!(
        (origins, &result["values"]["stP"]["unit"]),
        (["chosen", "suggested", "computed"], &"MPa".into())
    );
    let ids: Vec<&str> = result["checks"]
        .as_array()
        .unwrap()
        .iter()
        .map(|check| check["id"].as_str().unwrap())
        .collect();
    let promised = "bending_pinion bending_gear contact_pinion contact_gear interference undercut contact_ratio output_speed pitch_line_speed face_width";
    assert!(promised.split(' ').all(|id| ids.contains(&id)));
}

#[test]
fn exit_status_tells_pass_from_fail_from_bad_input() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.yaml", "duty:\n  power: 3 rpm\n");
    let runs = [
        ("rate -", DUTY),
        ("rate -", SAW),
        ("rate bad.yaml", ""),
        ("rate nothing", ""),
        ("rate - --units furlong", DUTY),
    ];
    let runs = runs.map(|(arguments, input)| sandbox.run(arguments, input));
    assert_eq!(
        runs.each_ref()
            .map(|run| (run.status, run.err.is_empty(), run.out.is_empty())),
        [
            (0, true, false),
            (1, true, false),
            (2, false, true),
            (2, false, true),
            (2, false, true)
        ]
    );
    assert!(
        runs[1]
            .out
            .contains("Face width 2 in → 2.75 in: pitting 0.88 → 1.01")
    );
    // (101.3 ksi × 1.25 / 0.884 − 29.1) / 0.322 = 354.4
    assert!(runs[1].out.contains("Take a steel of 355 HB"));
    assert!(
        runs[2]
            .err
            .starts_with("gearwright: bad.yaml: line 2: duty.power: `rpm` is not a unit")
    );
}

#[test]
fn designs_are_compared_side_by_side() {
    let sandbox = Sandbox::new();
    for (name, text) in [("saw.yaml", SAW), ("mill.yaml", MILL)].into_iter() {
        sandbox.write(name, text);
    }
    let run = sandbox.run("compare saw.yaml mill.yaml --format json", "");
    let verdicts = [0, 1].map(|place| run.json()["designs"][place]["verdict"].clone());
    assert_eq!((run.status, verdicts), (1, ["fail".into(), "pass".into()]));
    let text = sandbox
        .run("compare mill.yaml mill.yaml saw.yaml --ascii", "")
        .out;
    assert!(
        text.contains("* Centres, mm") && text.contains("  Pressure angle"),
        "{text}"
    );
    assert_eq!(
        sandbox
            .run("compare saw.yaml saw.yaml saw.yaml saw.yaml saw.yaml", "")
            .status,
        2
    );
}

#[test]
fn each_practical_design_gives_its_reason() {
    let result = Sandbox::new()
        .run("search - --practical --format json", DUTY)
        .json();
    let reasons: Vec<&str> = result["designs"]
        .as_array()
        .unwrap()
        .iter()
        .map(|design| design["reason"].as_str().unwrap())
        .collect();
    assert!(
        reasons.len() <= 4 && reasons[0].to_lowercase().contains("smallest"),
        "{reasons:?}"
    );
}

#[test]
fn the_design_in_hand_ends_a_practical_list_but_is_no_entry_of_the_json() {
    let train = "duty: {power: 3 hp, input_speed: 1750, output_speed: 90}\nstages: 2";
    for (design, stage) in [(DUTY, ""), (train, ""), (train, "--stage 2")] {
        let search = |format: &str| {
            Sandbox::new().run(&format!("search - --practical {stage} {format}"), design)
        };
        let found = search("--format json").json()["designs"]
            .as_array()
            .unwrap()
            .len();
        let text = search("").out;
        let rows: Vec<&str> = text
            .lines()
            .skip(1)
            .take_while(|line| !line.is_empty())
            .collect();
        assert_eq!(rows.len(), found + 1, "{text}");
        assert!(rows[found].ends_with("the design in hand"), "{text}");
    }
}

#[test]
fn the_units_flag_changes_only_the_display() {
    let [us, si] = ["us", "SI"].map(|units| {
        Sandbox::new()
            .run(&format!("rate - --format json --units {units}"), DUTY)
            .json()
    });
    assert_eq!(
        ["Pd", "SHP", "NG"].map(|key| value(&us, key)),
        ["Pd", "SHP", "NG"].map(|key| value(&si, key))
    );
    assert!(
        (value(&si, "C") / value(&us, "C") - 25.4).abs() < 1e-9 && value(&us, "HBreqP") > 180.0
    );
}

#[test]
fn the_limits_are_refused_by_name() {
    let aliases = format!("a: &a [x, x]\n{}", "b: [*a, *a]\n".repeat(1000));
    let inputs = [
        ("#".repeat(65 * 1024), "64 KiB"),
        (format!("a: {}", "[".repeat(60_000)), "16 levels"),
        (aliases, "aliases"),
    ];
    for (input, limit) in inputs {
        let run = Sandbox::new().run("rate -", &input);
        assert!(run.status == 2 && run.err.contains(limit), "{}", run.err);
    }
}

#[test]
fn the_wizard_without_a_terminal_says_to_use_rate() {
    let sandbox = Sandbox::new();
    for arguments in ["", "new a", "resume"] {
        let run = sandbox.run(arguments, "");
        assert!(
            run.status == 2
                && run.err.contains("gearwright rate")
                && !sandbox.path("sessions").exists()
        );
    }
}

#[test]
fn a_closed_pipe_is_quiet() {
    let sandbox = Sandbox::new();
    sandbox.write("duty.yaml", DUTY);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = sandbox
        .command("rate duty.yaml")
        .stdout(writer)
        .output()
        .unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn output_is_ascii_on_request_or_in_a_locale_that_is_not_utf8() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "mill.yaml",
        &MILL.replace("name: Hammer mill", "name: \"Mühle \\e[31m\""),
    );
    for arguments in [
        "rate mill.yaml --working",
        "search mill.yaml --free",
        "compare mill.yaml",
        "materials mill.yaml --ashby",
    ] {
        let in_c = sandbox
            .command(arguments)
            .env("LC_ALL", "C")
            .output()
            .unwrap()
            .stdout;
        assert!(
            in_c.is_ascii()
                && !in_c.contains(&0x1b)
                && in_c
                    == sandbox
                        .run(&format!("--ascii {arguments}"), "")
                        .out
                        .as_bytes()
        );
    }
}

/// The fixture is as the first release saved it, and must never be edited.
#[test]
fn a_format_1_session_opens_whole() {
    let sandbox = Sandbox::new();
    let session = include_str!("../fixtures/format-1.yaml");
    sandbox.write("sessions/old.yaml", session);
    let result = sandbox.run("rate old --format json", "").json();
    let origin = |key: &str| result["values"][key]["origin"].as_str().unwrap().to_owned();
    assert_eq!(
        ["Pd", "NP", "NG", "F", "Ko", "Av", "L", "JP", "HBP"].map(|key| value(&result, key)),
        [12.0, 18.0, 68.0, 1.0, 1.75, 11.0, 3000.0, 0.325, 341.0]
    );
    assert_eq!(
        ["Pd", "L", "JP"].map(origin),
        ["suggested", "chosen", "overridden"]
    );
    assert_eq!(
        value(
            &sandbox
                .run("rate old --format json --method norton", "")
                .json(),
            "Kv"
        ),
        0.75
    );
    // What it records is what opens, whatever would be suggested today.
    let other = sandbox
        .run(
            "rate - --format json",
            &session.replace("diametral_pitch: 12", "diametral_pitch: 10"),
        )
        .json();
    assert_eq!(value(&other, "Pd"), 10.0);
}

/// The fixture is as the wizard of version 1.2 saves it, and must never be edited.
#[test]
fn a_format_3_session_opens_whole() {
    let session = include_str!("../fixtures/format-3.yaml");
    let result = Sandbox::new().run("rate - --format json", session).json();
    let of_pair = ["1:NP", "1:NG", "1:psi", "1:gap", "1:F", "1:boreP", "1:L"];
    assert_eq!(
        of_pair.map(|key| value(&result, key)),
        [18.0, 82.0, 30.0, 6.0, 50.3, 19.0, 8000.0]
    );
    let of_set = ["2:NSun", "2:NPlanet", "2:NRing", "2:planets", "2:Kgamma"];
    assert_eq!(
        of_set.map(|key| value(&result, key)),
        [19.0, 23.0, 65.0, 4.0, 1.25]
    );
    let with_sun = &result["stages"][1]["meshes"]["sun"];
    assert_eq!(
        ["m", "boreG", "KHb"].map(|key| value(with_sun, key)),
        [2.5, 25.0, 1.35]
    );
    assert_eq!(result["method"], "iso");

    // What it records is what opens, whatever would be suggested today.
    let coarser = session.replace("module: 2.5", "module: 3");
    let other = Sandbox::new().run("rate - --format json", &coarser).json();
    assert_eq!(value(&other["stages"][1]["meshes"]["sun"], "m"), 3.0);
}

/// These too are as the wizard saved them, and must never be edited.
#[test]
fn format_2_sessions_open_whole() {
    let train = include_str!("../fixtures/format-2-train.yaml");
    let result = Sandbox::new().run("rate - --format json", train).json();
    let keys = [
        "VR",
        "1:psi",
        "1:NG",
        "1:F",
        "2:m",
        "2:NP",
        "2:boreG",
        "2:backlash",
        "2:efficiency",
        "2:L",
        "2:HBP",
    ];
    let written = [
        20.0, 15.0, 90.0, 48.6, 4.0, 19.0, 70.0, 0.15, 0.97, 8000.0, 341.0,
    ];
    keys.iter()
        .zip(written)
        .for_each(|(key, number)| assert!((value(&result, key) - number).abs() < 1e-9, "{key}"));
    assert_eq!(result["shafts"][0]["rotation"], "anticlockwise");
    let other = Sandbox::new().run(
        "rate - --format json",
        &train.replace("geometry.module: 4", "geometry.module: 5"),
    );
    assert_eq!(value(&other.json(), "2:m"), 5.0);

    let result = Sandbox::new()
        .run(
            "rate - --format json",
            include_str!("../fixtures/format-2-rack.yaml"),
        )
        .json();
    let keys = [
        "Wt",
        "Wpeak",
        "vt",
        "m",
        "stroke",
        "pitchHeight",
        "YrevP",
        "L",
    ];
    let written = [400.0, 900.0, 0.5, 2.5, 600.0, 22.0, 0.7, 4000.0];
    keys.iter()
        .zip(written)
        .for_each(|(key, number)| assert!((value(&result, key) - number).abs() < 1e-9, "{key}"));
}

#[test]
fn one_stage_of_a_train_is_a_pair_to_every_command() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "train.yaml",
        include_str!("../../data/examples/reducer.yaml"),
    );
    let stage = sandbox
        .run("rate train.yaml --stage 2 --format json", "")
        .json();
    // 1750 rpm × 16 / 72
    assert!((value(&stage, "nP") - 388.889).abs() < 1e-3 && stage.get("stages").is_none());
    for command in ["search", "fit", "draw -o two.dxf", "sheet -o two.html"] {
        let run = sandbox.run(&format!("{command} train.yaml --stage 2"), "");
        assert_eq!(run.status, 0, "{command}: {}", run.err);
    }
    let run = sandbox.run("rate train.yaml --stage 3", "");
    assert!(
        run.status == 2 && run.err.contains("no stage 3"),
        "{}",
        run.err
    );
}

#[test]
fn list_shows_duty_verdict_and_age_and_what_cannot_be_read() {
    let sandbox = Sandbox::new();
    assert!(sandbox.run("list", "").out.contains("No sessions yet"));
    sandbox.write("sessions/saw.yaml", SAW);
    sandbox.write("sessions/future.yaml", "format: 9\n");
    let listed = sandbox
        .run("list", "")
        .out
        .split_whitespace()
        .collect::<Vec<&str>>()
        .join(" ");
    assert!(
        listed.contains("saw FAIL just now 25 hp, 1750 rpm")
            && listed.contains("future unreadable just now format 9 is from a newer"),
        "{listed}"
    );
    assert!(
        sandbox
            .run("rate sow", "")
            .err
            .contains("did you mean `saw`")
    );
}

#[test]
fn each_design_that_search_or_fit_gives_is_one_that_rate_takes() {
    let sandbox = Sandbox::new();
    let searched = sandbox
        .run("search - --format json --minimize mass", DUTY)
        .json();
    let fitted = sandbox
        .run(
            "fit - --format json",
            &format!("{DUTY}geometry: {{center_distance: 3.6}}"),
        )
        .json();
    let designs = searched["designs"].as_array().unwrap();
    assert!(searched["candidates"].as_u64() > Some(1_000_000) && designs.len() > 3);
    assert!(designs.is_sorted_by(|a, b| value(a, "mass") <= value(b, "mass")));
    for found in designs.iter().chain([&fitted["designs"][0]]) {
        let run = sandbox.run("rate - --format json", &found["design"].to_string());
        assert_eq!((run.status, &run.json()["values"]), (0, &found["values"]));
    }
    let cramped = sandbox.run(
        "search -",
        &format!("{DUTY}geometry: {{max_center_distance: 1}}"),
    );
    assert!(cramped.status == 1 && cramped.out.contains("In the way is the greatest centres"));
}

#[test]
fn compare_rates_one_pair_by_every_method() {
    let compared = Sandbox::new().run("compare - --format json", DUTY).json();
    let methods =
        ["mott", "shigley", "norton", "lewis", "iso"].map(|method| &compared["methods"][method]);
    assert_eq!(
        methods.map(|result| (value(result, "Pd"), value(result, "NG"))),
        [(12.0, 68.0); 5]
    );
    // cos 20° sin 20° mG / (2 (mG + 1)) against Mott's chart reading of 0.104.
    assert!(
        (value(methods[1], "I") - 0.127).abs() < 0.001 && methods[3]["values"]["SHP"].is_null()
    );
    let capacities = methods.map(|result| value(result, "Pcap"));
    assert_eq!(
        value(
            &compared["methods"][compared["most_cautious"].as_str().unwrap()],
            "Pcap"
        ),
        capacities.into_iter().fold(f64::MAX, f64::min)
    );
}

#[test]
fn materials_puts_passing_rows_first_and_gives_titanium_no_pitting_verdict() {
    let sandbox = Sandbox::new();
    // Members that are described alike change together.
    let listed = sandbox
        .run(
            "materials - --format json",
            &format!("{SAW}gear: {{hardness: 300}}"),
        )
        .json();
    let rows = listed["materials"].as_array().unwrap();
    assert!(
        rows.is_sorted_by_key(|row| row["verdict"] == "fail")
            && rows[0]["SHP"].as_f64() >= Some(1.0)
    );
    assert!(
        rows.iter()
            .filter(|row| row["family"] == "titanium")
            .all(|row| row["SHP"].is_null() && row["pitting_rated"] == false)
    );
    let names = |arguments: &str| {
        sandbox.run(arguments, "").json()["materials"]
            .as_array()
            .unwrap()
            .iter()
            .map(|row| row["name"].to_string())
            .collect::<String>()
    };
    assert_eq!(
        names("materials --format json --filter bronze --sort sat"),
        "\"Tin bronze 2C\"\"Aluminium bronze 954\""
    );
    assert!(
        sandbox
            .run("materials --ashby", "")
            .out
            .contains("Pitting usually governs")
    );
}

#[test]
fn flags_are_read_as_a_design_file_is() {
    let sandbox = Sandbox::new();
    let listed = |flag: &str| sandbox.run(&format!("materials --format json {flag}"), "");
    // 50 HRC is 481 HB.
    let hard = listed("--min-hardness 50HRC").out;
    assert!(
        hard == listed("--min-hardness 481").out
            && hard.contains("flame")
            && !hard.contains("Annealed")
    );
    assert_eq!(
        listed("--min-elongation 12,5%").out,
        listed("--min-elongation 12.5").out
    );
    assert_eq!(listed("--units Metric").json()["units"], "si");
    for refused in [
        "--min-hardness 300HV",
        "--min-hardness 5HRC",
        "--min-elongation 12mm",
        "--units furlong",
    ] {
        assert_eq!(listed(refused).status, 2, "{refused}");
    }
    assert!(sandbox.run("lst", "").err.contains("did you mean `list`"));
}

#[test]
fn an_export_says_where_it_went_and_a_failed_one_leaves_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("duty.yaml", DUTY);
    let mut remote = sandbox.command("report duty.yaml");
    remote
        .args(["-o", "my report.md"])
        .env("SSH_CONNECTION", "192.0.2.1 5000 192.0.2.7 2222")
        .env("USER", "lab");
    let said = String::from_utf8(remote.output().unwrap().stdout).unwrap();
    assert!(
        said.contains("scp -P 2222 'lab@192.0.2.7:") && said.contains("my\\ report.md' ."),
        "{said}"
    );
    assert!(sandbox.read("my report.md").contains("**PASS.**"));
    let count = || std::fs::read_dir(sandbox.path("")).unwrap().count();
    let before = count();
    for failing in [
        "report duty.yaml -o no/r.html",
        "report duty.yaml -o r.pdf",
        "draw duty.yaml -o g.dxf --bore 9in",
        "draw duty.yaml -o sessions",
    ] {
        assert_eq!(
            (sandbox.run(failing, "").status, count()),
            (2, before),
            "{failing}"
        );
    }
}

#[test]
fn defaults_are_remembered_and_leave_design_files_alone() {
    let sandbox = Sandbox::new();
    sandbox.run("defaults --units si --method norton", "");
    assert_eq!(
        sandbox.run("defaults", "").out,
        "units: si\nmethod: norton\n"
    );
    assert_eq!(
        sandbox.run("rate - --format json", DUTY).json()["method"],
        "mott"
    );
}

#[test]
fn help_completions_man_page_and_manual_name_every_command() {
    let sandbox = Sandbox::new();
    let help = sandbox.run("--help", "").out;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter_map(|line| line.split_whitespace().next())
        .filter(|name| *name != "help")
        .collect();
    assert_eq!(commands.len(), 16);
    for text in [
        sandbox.run("completions bash", "").out,
        sandbox.run("man", "").out,
        include_str!("../../docs/reference/commands.md").into(),
    ] {
        assert!(commands.iter().all(|command| text.contains(command)) && text.contains("minimize"));
    }
}
