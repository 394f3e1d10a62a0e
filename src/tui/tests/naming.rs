//! A session goes by its job until the user names it.

use super::*;
use std::fs;

const JOB: &str = "3 hp<Enter>1750<Enter>460<Enter>";

impl Driver {
    fn session_names(&self) -> Vec<String> {
        let sessions = self.store().list().into_iter();
        let mut names: Vec<String> = sessions.map(|session| session.name).collect();
        names.sort();
        names
    }
}

#[test]
fn the_name_follows_the_job_in_one_file_until_the_user_gives_one() {
    let mut driver = Driver::blank();
    for (script, name) in [
        (JOB, "3 hp 1750 to 460 rpm"),
        (":driven<Enter>chip<Enter>", "Wood chipper 3 hp"),
        (
            ":home<Enter><Enter>:power<Enter>4<Enter>",
            "Wood chipper 4 hp",
        ),
        ("<^Z>", "Wood chipper 3 hp"),
        (":rename<Enter>Mine<Enter>", "Mine"),
        (":home<Enter><Enter>:power<Enter>5<Enter>", "Mine"),
    ] {
        driver.press(script).sees(name);
        assert_eq!(driver.session_names(), [name]);
    }
}

#[test]
fn a_second_session_for_the_same_job_takes_a_number_and_keeps_it() {
    let mut driver = Driver::blank();
    driver.press(JOB).press(":home<Enter>");
    let first = driver.store().path_of("3 hp 1750 to 460 rpm");
    let before = fs::read(&first).unwrap();
    driver.press(JOB);
    assert_eq!(driver.app.alert, None);
    driver.press(":home<Enter><Enter>:life<Enter>7000<Enter>");
    assert_eq!(
        driver.session_names(),
        ["3 hp 1750 to 460 rpm", "3 hp 1750 to 460 rpm 2"]
    );
    assert_eq!(fs::read(&first).unwrap(), before);
}

#[test]
fn older_sessions_keep_their_names() {
    for (name, heading) in [("Design 2", "name: Design 2\n"), ("by hand", "")] {
        let mut driver = Driver::open(|store| {
            let folder = store.as_ref().unwrap();
            let path = folder.path_of(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, format!("{heading}duty: {{power: 3 hp}}")).unwrap();
            Opening::latest(store).unwrap()
        });
        driver.press(":power<Enter>4<Enter>");
        assert_eq!(driver.session_names(), [name]);
    }
}

#[test]
fn a_pin_and_an_export_go_by_the_job_too() {
    let mut driver = Driver::blank();
    driver
        .press(JOB)
        .press("==")
        .sees("pin, now")
        .press("<Esc>");
    assert_eq!(driver.session_names()[1], "3 hp 1750 to 460 rpm pin");
    let path = driver.home.path().join("report.md");
    driver.press(":report<Enter>").sees("3-hp-1750-to-460-rpm");
    driver.press(&format!("{}<Enter>", path.display()));
    let report = fs::read_to_string(path).unwrap();
    assert!(report.contains("3 hp 1750 to 460 rpm"));
}
