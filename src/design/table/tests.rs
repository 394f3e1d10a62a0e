use super::*;
use crate::design::{Design, file};

fn design(duty: &str) -> Design {
    let text = format!("units: si\nduty: {{{duty}}}");
    file::read(text.as_bytes()).unwrap().design
}

fn reducer() -> Design {
    design("input_speed: 1200, output_speed: '4:1'")
}

const PLAIN: &str = "35 N m; 960 rpm; 4000 h | 70 N m; 1480 rpm; 250 h";

#[track_caller]
fn assert_read(table: &str, cycle: &str, unread: &[&str]) {
    assert!(is_table(table), "{table}");
    let reading = read(table, &reducer());
    let written = reading.cycle.as_ref().map(|cycle| cycle.written());
    assert_eq!(written.as_deref(), Some(cycle), "{table}\n{reading:?}");
    assert_eq!(reading.unread, unread, "{table}");
    assert!(reading.questions.is_empty());
}

#[test]
fn one_table_is_read_however_it_is_laid_out() {
    for table in [
        "Load case\tTorque (Nm)\tSpeed (rpm)\tTime (h)\n1\t35\t960\t4000\n2\t70\t1480\t250",
        "Torque (N m),Speed (rpm),Hours\r\n35,960,\"4,000\"\r\n70,\"1,480\",250\r\n",
        "Crane duty, slewing\nTorque (N m), Speed (rpm), Hours\n35, 960, 4000\n70, \"1,480\", 250",
        "Hoist\n\nMode\tTorque\tSpeed\tTime\n\tN·m\t1/min\th\nLift\t35\t960\t4000\nJog\t70\t1480\t250",
        "\"Motor\ntorque\n(Nm)\"\t\"Speed\n(rpm)\"\t\"Running\nhours\"\n35\t960\t4000\n70\t1480\t250",
        "Input\tInput\tOperating\ntorque\tspeed\ttime\n[Nm]\t[r/min]\t[h]\n35\t960\t4000\n70\t1480\t250",
        "Lastfall;Drehmoment [Nm];Drehzahl [U/min];Dauer [h]\n1;35,0;960;4.000\n2;70,0;1.480;250",
        "| Step | Torque (Nm) | rpm | Hours |\n|:--|--:|--:|--:|\n| Run | **35** | 960 | 4000 |\n| Jog | 70 | 1480 | 250 |",
        "Step   Torque, N m   Speed, rpm   Time, h\n----   -----------   ----------   -------\nRun             35          960     4 000\nFull jog        70        1 480       250",
        "Mode    Torque   Speed   Time\n        Nm       rpm     h\nRun     35       960     4000\nJog     70       1480    250",
        "Torque (Nm) Speed (rpm) Time (h)\n35 960 4000\n70 1480 250",
        "35 Nm\t960 rpm\t4000 h\n70 Nm\t1480 rpm\t15000 min",
        "4000 h, 35 N m, 960 rpm\n250 h, 70 N m, 1480 rpm",
        "T / Nm\tn / min^-1\tt / h\n35\t960\t4000\n70\t1480\t250",
        "TorqueNm,SpeedRpm,TimeHours\n35,960,4000\n70,1480,250",
        "Torque (Nm)\tSpeed\tHours\nStep 1\t35\t960\t4000\nStep 2\t70\t1480\t250",
        "Case\tA\tB\nTorque (Nm)\t35\t70\nSpeed (rpm)\t960\t1480\nTime (h)\t4000\t250",
        "Day\tMotor torque in Nm\tOutput speed (rpm)\tHours\n1\t35\t240\t4000\n2\t70\t370\t250",
        "Torque (Nm)\tSpeed (rpm)\tLoad cycles\n35\t960\t2.304e8\n70\t1480\t22,200,000",
        "Torque (Nm)\tSpeed (rpm)\tRevolutions (millions)\n35\t960\t230.4\n70\t1480\t22.2",
        "┌────┬─────┬──────┐\n│ Nm │ rpm │ h │\n├────┼─────┼──────┤\n│ 35 │ 960 │ 4000 │\n│ 70 │ 1480 │ 250 │",
    ] {
        assert_read(table, PLAIN, &[]);
    }
}

#[test]
fn units_are_taken_from_headings_and_cells() {
    for (table, cycle) in [
        (
            "torque_lbft\trpm\ttime_min\n12\t800\t45",
            "12 lbf ft; 800 rpm; 0.75 h",
        ),
        ("Torque (lb-ft)\tDays\n12\t3", "12 lbf ft; ; 72 h"),
        ("Power (hp)\tYears\n7,5\t2", "7.5 hp; ; 17520 h"),
        ("W\tTime / min\n400\t30", "400 W; ; 0.5 h"),
        (
            "Torque in-lb\tDuration (s)\n90\t7200000",
            "90 lbf in; ; 2000 h",
        ),
        (
            "Percent load\tPercent of time\n80\t60\n130\t40",
            "80 %; ; 60 % | 130 %; ; 40 %",
        ),
        (
            "Power (% of rated)\tSpeed (%)\tShare\n80\t50\t100%",
            "80 % power; 600 rpm; 100 %",
        ),
        (
            "Load\tDuty cycle\n2 kW\t25 %\n30 N m\t75 %",
            "2 kW; ; 25 % | 30 N m; ; 75 %",
        ),
        (
            "Output torque (kNm)\tTime (hh:mm)\n0.4\t1:30",
            "0.4 kN m at output; ; 1.5 h",
        ),
        ("Tangential load (kN)\tWeeks\n2\t1", "2 kN; ; 168 h"),
        (
            "T2 (Nm)\tn2 (rpm)\tOutput revolutions\n90\t100\t60000",
            "90 N m at output; 400 rpm; 10 h",
        ),
        (
            "Mode\tkW\th\nLow\t3\t10\nMid\t5\t30\nMax\t8\t40",
            "3 kW; ; 10 h | 5 kW; ; 30 h | 8 kW; ; 40 h",
        ),
        (
            "Mode kW h\nTotal flow 5 10\nHalf flow 3 30",
            "5 kW; ; 10 h | 3 kW; ; 30 h",
        ),
        ("kW\tCycles\n3\t720000", "3 kW; ; 10 h"),
    ] {
        assert_read(table, cycle, &[]);
    }
}

#[test]
fn figures_that_are_not_used_are_listed() {
    let two = "6 kW; ; 900 h | 2 kW; ; 300 h";
    for (table, unread) in [
        (
            "Mode\tPower\tTime\n\tkW\th\nRun\t6\t900\nIdle\t2\t300\nTotal\t8\t1200",
            "Total  8  1200",
        ),
        ("kW\th\n6\t900\n2\t300\n\t1200", "1200"),
        (
            "Mode\tkW\th\nA\t6\t900\nB\t2\t300\nAverage\t5\t",
            "Average  5",
        ),
        (
            "kW\tTemp (°C)\th\n6\t70\t900\n2\t40\t300",
            "Temp (°C): 70, 40",
        ),
        (
            "kW\th\tTime (%)\n6\t900\t75\n2\t300\t25",
            "Time (%): 75, 25",
        ),
        (
            "kW\th\tCumulative hours\n6\t900\t900\n2\t300\t1200",
            "Cumulative hours: 900, 1200",
        ),
        (
            "kW\th\tNotes\n6\t900\tjams at 20 kW\n2\t300\tempty",
            "Notes: jams at 20 kW",
        ),
        ("Ratio 5:1\nkW\th\n6\t900\n2\t300", "Ratio 5:1"),
        (
            "kW\th\n6\t900\n0\t50\n2\t300",
            "0  50 (a rest does no damage)",
        ),
    ] {
        assert_read(table, two, &[unread]);
    }
    assert_read(
        "kW\th\n6\t900\n2\t300\nhp\tmin\n9\t5",
        two,
        &["hp  min", "9  5"],
    );
    assert_read(
        "kW\t% time\n6\t60\n2\t20\n0\t20",
        "6 kW; ; 75 % | 2 kW; ; 25 %",
        &["0  20 (a rest does no damage)"],
    );
}

#[test]
fn what_is_not_certain_is_asked_with_the_likelier_answer_first() {
    for (table, question) in [
        (
            "Time (s)\tNm\n0\t10\n1\t20\n3\t5",
            "What is `Time (s)`: time elapsed in s or time in s?",
        ),
        (
            "kW\tYears\tHours/day\n3\t10\t8",
            "Only one of `Years` and `Hours/day`",
        ),
        ("kW\th\tRepeats\n3\t1\t800", "Only one of `h` and `Repeats`"),
        ("Torque (lb)\th\n30\t1", "What is `Torque (lb)`"),
        (
            "100% 70%\n150% 30%",
            "What is `column 1`: input torque in %",
        ),
        (
            "Torque\tHours\n35\t10",
            "`Torque` has no unit. Is it input torque in N m, ",
        ),
        (
            "kW\tTime\n3\t70\n4\t30",
            "`Time` has no unit. Is it time in %, time in h",
        ),
        (
            "Load\tHours\n0.5\t10\n1.2\t5",
            "What is `Load`: input torque in multiples, ",
        ),
        (
            "Nm\tSpeed (m/s)\th\n35\t3\t10",
            "What is `Speed (m/s)`: not used, ",
        ),
        (
            "Nm\tSpeed m/s\th\n35\t3\t10",
            "What is `Speed m/s`: not used, ",
        ),
        ("Load (kg)\th\n350\t10", "What is `Load (kg)`: not used, "),
        (
            "Load (kN)\th\n3\t10",
            "What is `Load (kN)`: force at the teeth in kN or not used?",
        ),
        (
            "kW\tHours per day\n3\t6\n4\t2",
            "What is `Hours per day`: time as shares or time in h?",
        ),
        (
            "kW\tTime (h/year)\n3\t600\n4\t200",
            "What is `Time (h/year)`: time as shares",
        ),
        ("kW\tHours (x1000)\n3\t6", "What is `Hours (x1000)`: "),
        (
            "Drum torque (Nm)\th\n35\t10",
            "Which shaft is `Drum torque (Nm)` of",
        ),
        (
            "Nm\tOutput rpm\th\n35\t300\t10",
            "Which shaft is `Nm` of: is it output torque",
        ),
        (
            "Nm\trpm\th\n35\t300\t10",
            "Which shaft is `Nm` of: is it output torque",
        ),
        (
            "At the output shaft\nNm\th\n35\t10",
            "Which shaft is `Nm` of",
        ),
        (
            "kW\tNm\th\n3\t35\t10",
            "Only one of `kW` and `Nm` can be used",
        ),
        (
            "kW\tTime (s)\tCycles\n3\t35\t1000",
            "Only one of `Time (s)` and `Cycles`",
        ),
        (
            "Nm\th\n1,250\t10",
            "is it input torque in N m (1,250 is 1250) or input torque in N m (1,250 is 1.25)?",
        ),
        ("kW\th\n3\t20.000", "is it time in h (20.000 is 20000) or"),
        (
            "3\t960\t10\n4\t700\t5",
            "What is `column 1`: power in kW, input torque in N m",
        ),
        (
            "Nm,rpm,h\n35,1,480,10\n20,900,5",
            "do not match the columns",
        ),
        ("kW\t% of time\n3\t50\n4\t30", "must add up to 100 %"),
        ("kW\trpm\n3\t900\n4\t1200", "no column is taken as the time"),
        ("kW\th\n3\t10\nabout 4\t5", "row 2: "),
    ] {
        assert!(is_table(table), "{table}");
        let reading = read(table, &reducer());
        assert!(reading.cycle.is_none(), "{table}\n{reading:?}");
        assert!(
            reading.questions[0].contains(question),
            "{table}\n{reading:?}"
        );
    }
}

#[test]
fn a_column_that_the_design_cannot_convert_says_what_it_needs() {
    for (table, need) in [
        ("kW\tOutput rpm\th\n3\t300\t10", "its ratio"),
        ("kW\tSpeed (%)\th\n3\t80\t10", "its input speed"),
        ("kW\tRevolutions\n3\t1e6", "its input speed"),
    ] {
        let reading = read(table, &design(""));
        assert!(
            reading.cycle.is_none() && reading.questions[0].contains(need),
            "{reading:?}"
        );
    }
}

#[test]
fn prose_and_lists_are_no_tables() {
    for text in [
        "",
        "5 kW, 1450 rpm, 4:1",
        "5 kW 1450 rpm\n4:1 20 deg",
        "5 kW\n1450 rpm\n4:1",
        "5 kW, 1450 rpm\n20 teeth, 60 teeth",
        "Power: 5 kW\nSpeed: 1450 rpm\nLife: 20,000 h",
        "Power\t5 kW\nSpeed\t1450 rpm\nRatio\t4",
        "Quantity\tValue\tUnit\nPower\t5\tkW\nSpeed\t1450\trpm",
        "power = 5,5 kW; speed = 1450\nteeth = 18; module = 3",
        "Pinion: 20, 1450 rpm\nGear: 60, 483 rpm",
        "A 20 tooth pinion at 1750 rpm transmits 5 hp to a\n60 tooth gear.  The face is 1.5 in, the life 20,000 hours,\nand the load is smooth. Find the stress.",
        "Find the power and the speed\nof a pinion with 20 teeth, 8 pitch,\nat 1200 rpm, 300 lb, for 10 years.",
    ] {
        assert!(!is_table(text) && !is_column(text), "{text}");
    }
    assert!(is_column("40,5\n80,2\n") && is_column("Time, min\n30\n\n45"));
}

#[test]
fn a_cycle_in_one_value_is_read_by_position_or_by_its_headings() {
    let written =
        |text: &str| cycle_in_one_value(text, reducer().units()).map(|cycle| cycle.written());
    for text in [
        PLAIN,
        "35 Nm\t960\t4000\r\n70 Nm\t1480\t15000 min\r\n",
        "Step\tTime, h\trpm\tTorque\n1\t4000\t960\t35\n\n2\t250\t1480\t70",
        "\"torque Nm\",\"speed\",\"time\"|35,960,4000|70,1480,250",
    ] {
        assert_eq!(written(text).as_deref(), Ok(PLAIN), "{text}");
    }
    assert_eq!(
        written("50 %\t900\t2").unwrap(),
        "50 % torque; 900 rpm; 2 h"
    );
    assert_eq!(
        written("Power\trpm\thours\n50 %\t900\t2").unwrap(),
        "50 % power; 900 rpm; 2 h"
    );
    assert!(written("kW;Speed (m/s);h|3;2;10").is_err());
}

#[test]
fn any_text_is_read_without_a_panic() {
    let pieces = [
        "\t", "\t", "\n", "\n", ",", ";", "|", "  ", " ", "\"", "(", ")", "1", "0", "1,450", "2.5",
        "1:30", "%", "kW", "Torque", "h", "rpm", "Total", "cycles", "output", "/", "day", "é", "-",
        "1e999",
    ];
    let design = reducer();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..1500 {
        let text: String = (0..random.usize(..30))
            .map(|_| pieces[random.usize(..pieces.len())])
            .collect();
        let reading = read(&text, &design);
        assert_eq!(
            reading.cycle.is_some(),
            reading.questions.is_empty(),
            "{text}"
        );
        is_table(&text);
        PastedTable::lone_column(&text, Slot::Time, setting(&design)).rows();
    }
}

#[test]
fn a_logs_clock_gives_the_steps_times_by_its_differences() {
    let times = |log: &str| {
        let table = PastedTable::new(log, setting(&reducer()));
        let times: Vec<String> = table.rows().into_iter().map(|[_, _, time]| time).collect();
        times.join(", ")
    };
    assert_eq!(
        times("Time (min)\tNm\n0\t10\n6\t20\n18\t5"),
        "6 min, 12 min, 12 min"
    );
    assert_eq!(times("Time (s)\tNm\n5\t10\n10\t20\n15\t5"), "5 s, 5 s, 5 s");
}
