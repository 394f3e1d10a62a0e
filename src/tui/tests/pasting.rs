//! Tables pasted as a duty cycle, and cycles that are left half entered.

use super::*;

const DOUBTFUL: &str = "Case\tTorque\tSpeed (rpm)\tOil temp (°C)\tDays\n1\t30\t1400\t60\t200\n2\t55\t900\t75\t10\nTotal\t\t\t\t210\n";

impl Driver {
    fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.into()));
        self
    }

    /// As after a dropped link: from the disk alone, with no key to say goodbye.
    fn resume(&mut self) -> &mut Self {
        let store = Ok(self.store());
        let opening = Opening::latest(&store).unwrap();
        self.app = App::new(store, Some(opening), THEME);
        self.settle();
        self
    }
}

#[test]
fn a_pasted_table_shows_its_columns_and_is_not_used_until_it_is_answered() {
    let mut driver = Driver::example("conveyor");
    driver.paste(DOUBTFUL);
    insta::assert_snapshot!("columns", driver.screen());
    insta::assert_snapshot!("columns_narrow", driver.screen_at(60, 18));
    assert_eq!(driver.chosen(Field::Cycle), None);
    driver.press("<→><Enter>").sees("Damage").sees("Not read");
    assert_eq!(
        driver.chosen(Field::Cycle).unwrap(),
        "30 lbf ft; 1400 rpm; 4800 h | 55 lbf ft; 900 rpm; 240 h"
    );
    assert!(driver.chosen(Field::NotRead).unwrap().contains("Oil temp"));
}

#[test]
fn a_column_that_was_certain_can_be_changed_and_its_rival_gives_way() {
    let mut driver = Driver::example("conveyor");
    driver.paste("Nm\tPeak Nm\th\n30\t45\t120");
    driver.press("<↓><→><↓><Tab>").sees("time in min");
    driver.press("<Enter>");
    assert_eq!(driver.chosen(Field::Cycle).unwrap(), "45 N m; ; 2 h");
}

#[test]
fn refusing_one_of_two_loads_offers_the_other() {
    let mut driver = Driver::example("conveyor");
    driver
        .paste("kW\tNm\th\n3\t45\t100")
        .press("<→><Enter><Enter>");
    assert_eq!(driver.chosen(Field::Cycle).unwrap(), "45 N m; ; 100 h");
}

#[test]
fn single_columns_go_where_the_cursor_is() {
    let mut driver = Driver::example("conveyor");
    driver.press(":duty cycle<Enter><Enter>");
    driver
        .paste("Torque (Nm)\n40,5\n80\n")
        .paste("1,450\r\n700\r\n");
    driver.paste("90\n10\n").sees("time in %").press("<Enter>");
    assert_eq!(
        driver.chosen(Field::Cycle).unwrap(),
        "40.5 N m; 1450 rpm; 90 % | 80 N m; 700 rpm; 10 %"
    );
}

#[test]
fn a_half_entered_cycle_is_there_again_after_quitting_or_a_dropped_link() {
    for farewell in ["<^C>", ""] {
        let mut driver = Driver::blank();
        driver.press(":duty cycle<Enter>5 kW<Enter><Enter>60 %<Enter>8 kW<Enter>70");
        let before = driver.screen();
        driver.press(farewell).resume();
        assert_eq!(driver.screen(), before);
        driver.press("0<Enter>40 %<Enter><Enter>").resume();
        assert!(driver.app.dialog.is_none());
        assert_eq!(
            driver.chosen(Field::Cycle).unwrap(),
            "5 kW; ; 60 % | 8 kW; 700 rpm; 40 %"
        );
    }
}

#[test]
fn a_paste_that_is_still_in_question_is_kept_until_it_is_dropped() {
    let mut driver = Driver::example("conveyor");
    driver.paste(DOUBTFUL).resume().sees("`Torque` has no unit");
    driver.press("<Esc>").resume();
    assert!(driver.app.dialog.is_none());
}

#[test]
fn what_was_answered_of_a_paste_is_kept_with_it() {
    let mut driver = Driver::example("conveyor");
    let asked = driver.paste(DOUBTFUL).screen();
    let answered = driver.press("<Tab><↓><↓><→>").screen();
    assert_ne!(answered, asked);
    assert_eq!(driver.resume().screen(), answered);
}
