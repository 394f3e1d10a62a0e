//! The home screen, with few sessions and with many.

use super::robustness::press_ahead;
use super::*;
use std::fs;

/// A session of every kind, and files that are no sessions at all.
const SESSIONS: [&str; 12] = [
    "duty: {power: 3 hp, input_speed: 1750, output_speed: 460}",
    "duty: {power: 3 hp, input_speed: 1750, output_speed: 85}\nstages: 2",
    "duty: {tangential_load: 2 kN, output_speed: 0.5 m/s}",
    "duty: {power: 2, input_speed: 900, output_speed: 300}\ngear: {type: internal}",
    "duty: {power: 9, input_speed: 900, output_speed: 300}\ngeometry: {helix_angle: 15}",
    "duty: {peak_torque: 5 N m, output_speed: '3:1'}\npinion: {material: nylon}",
    "duty: {power: 90, input_speed: 900, output_speed: 300}\ngeometry: {module: 1}",
    "geometry: {module: 2, pinion_teeth: 24, gear_teeth: 48}",
    "geometry: {module: 2, pinion_teeth: 24}",
    "duty: {power: 3 hp}",
    "duty: [",
    "",
];

fn home_with(count: usize) -> Driver {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path().join("sessions");
    fs::create_dir(&folder).unwrap();
    for number in 0..count {
        let path = folder.join(format!("design {number}.yaml"));
        fs::write(path, SESSIONS[number % SESSIONS.len()]).unwrap();
    }
    let app = App::new(Ok(Store::at(home.path())), None, THEME);
    let mut driver = Driver {
        app,
        session: None,
        home,
        solves: Vec::new(),
        clipped: Vec::new(),
    };
    driver.settle();
    driver
}

#[test]
fn the_list_stays_in_sight_while_it_is_read_again() {
    for script in [":copy<Enter>", "<^D>y", "<^R>other<Enter>"] {
        let mut driver = home_with(7);
        driver.press(&"<↓>".repeat(6));
        press_ahead(&mut driver, script);
        let relisting = std::mem::take(&mut driver.app.effects);
        driver.sees("Sessions: reading").sees("design 3");
        driver.app.effects = relisting;
        driver.settle();
        assert!(!driver.screen().contains("reading"));
    }
}

#[test]
fn random_keys_never_panic_with_any_count_of_sessions() {
    let scripts = [
        "<↓>",
        "<↓>",
        "<↑>",
        "<PgDn>",
        "<PgUp>",
        ":duplicate<Enter>",
        "<^D>",
        "y",
        "<^R>",
        "<^Z>",
        " ",
        "=",
        "?",
        "x",
        "/",
        "/1<Tab>",
        "<Enter>",
        "<Esc>",
        ":home<Enter>",
    ];
    let mut random = fastrand::Rng::with_seed(51);
    for count in [0, 1, 7, 40] {
        let mut driver = home_with(count);
        for _ in 0..120 {
            for key in keys(random.choice(scripts).unwrap()) {
                driver.app.handle(Event::Key(key));
            }
            // The runtime draws before the work that a key started has ended.
            let work = std::mem::take(&mut driver.app.effects);
            let (columns, rows) = random.choice([(60, 18), (80, 24), (121, 37)]).unwrap();
            assert!(!driver.screen_at(columns, rows).contains("NaN"));
            driver.app.effects = work;
            driver.settle();
        }
    }
}

#[test]
fn a_filter_takes_letters_as_text_and_finds_by_name_duty_and_verdict() {
    let mut driver = home_with(20);
    driver
        .press("/conveyor")
        .sees("Sessions: 0 of 20")
        .sees("> Conveyor");
    assert_eq!(driver.store().list().len(), 20);
    driver.press("zz<Enter>").sees("Nothing matches");
    driver.press("<Esc>").sees("Sessions: 20");
    driver.press("/85 rpm").sees("Sessions: 2 of 20");
    driver.press("<Esc>/unread").sees("Sessions: 2 of 20");
    // An arrow key that a slow link has split.
    driver.press("<Esc>[B").sees("Sessions: 2 of 20");
    driver
        .press("<Esc>/design 19<Tab><^D>y")
        .sees("Sessions: 0 of 19");
    driver.press("<^Z><Enter>").sees("design 19");
    assert!(driver.app.wizard().is_some());
}

#[test]
fn every_row_has_its_whole_duty_at_every_size() {
    let mut driver = home_with(20);
    driver.sees("^R rename").sees("^D delete");
    for (columns, rows) in [(60, 18), (80, 24), (120, 30)] {
        driver.press("<Home>");
        for _ in 0..26 {
            driver.press("<↓>");
            let screen = driver.screen_at(columns, rows);
            let list: Vec<&str> = screen
                .lines()
                .skip(2)
                .take_while(|line| !line.starts_with('─'))
                .collect();
            assert!(list.iter().any(|line| line.starts_with('>')), "{screen}");
            assert!(!list.concat().contains('…'), "{screen}");
        }
    }
    driver
        .press("/design 13 1750<Tab> ")
        .sees(">=design 13  3 hp, 1750 → 85 rpm, 2 stages");
}

fn files_of(driver: &Driver) -> Vec<(std::path::PathBuf, Vec<u8>)> {
    let sessions = driver.store().list().into_iter();
    sessions
        .map(|session| (session.path.clone(), fs::read(session.path).unwrap()))
        .collect()
}

#[test]
fn a_job_typed_or_pasted_at_home_starts_a_design_and_alters_no_session() {
    for job in [
        "3 hp from 1750 to 460 rpm for a wood chipper",
        "steel planetary two stages 4 kW from 1450 to 70 rpm",
        "reducer 5 kW from 1450 to 400 rpm",
        "nylon 50 W from 1000 to 250 rpm",
        "dynamo 1 kW from 1450 to 400 rpm",
        "carburized 5 kW from 1450 to 400 rpm",
        "uniform 5 kW from 1450 to 400 rpm",
        "Oven: 1 kW from 1450 to 400 rpm",
    ] {
        let mut expected = Driver::blank();
        expected.press(job).press("<Enter>");
        for (before, is_pasted) in [("", false), ("<Esc>", false), ("", true)] {
            let mut driver = home_with(3);
            let saved = files_of(&driver);
            driver.press(before);
            if is_pasted {
                driver.send(Event::Paste(job.into()));
            } else {
                driver.press(job);
            }
            driver.press("<Enter>");
            assert!(driver.design().has_load(), "{job}");
            assert_eq!(driver.design(), expected.design(), "{job}");
            let now = files_of(&driver);
            assert_eq!(now.len(), saved.len() + 1, "{job}");
            assert!(saved.iter().all(|file| now.contains(file)), "{job}");
        }
    }
}

#[test]
fn a_split_arrow_key_at_home_starts_no_design() {
    let mut driver = home_with(3);
    driver.press("<Esc>OB<Esc>[B").sees("Sessions: 3");
}

#[test]
fn a_filter_finds_by_kind_method_and_material() {
    let mut driver = Driver::blank();
    driver.press(SET).press(":iso<Enter>:home<Enter>");
    driver.press("50 W from 1500 to 75 rpm, nylon<Enter>:home<Enter>");
    driver.press("3 hp from 1750 to 460 rpm, helical<Enter>:home<Enter>");
    for word in ["planetary", "ISO", "nylon", "helical"] {
        driver
            .press(&format!("/{word}"))
            .sees("Sessions: 1 of 3")
            .press("<Esc>");
    }
}

#[test]
fn a_long_verdict_is_not_cut_in_the_preview() {
    let mut driver = Driver::blank();
    driver.press("100 W from 1000 to 250 rpm, acetal, M8 bolts, NEMA 23<Enter>:home<Enter>");
    let screen = driver.sees("2 not read)").screen();
    assert!(
        screen.contains("needs 1.") || !screen.contains(" nee"),
        "{screen}"
    );
}
