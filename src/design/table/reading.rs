//! What is certain in a table, for a caller that cannot ask.

use super::column::Column;
use super::meaning::Setting;
use super::pasted::PastedTable;
use crate::design::{Design, Field, Value};
use crate::geometry::Member;
use crate::units::text;

#[derive(Debug)]
pub struct TableReading {
    /// `None` while there are questions.
    pub cycle: Option<Value>,
    pub unread: Vec<String>,
    pub questions: Vec<String>,
}

/// Turns of the input to one of the output: by the teeth if both are chosen, or else by the speed that is asked for.
fn reduction(design: &Design) -> Option<f64> {
    if design.is_rack() {
        return None;
    }
    let input = design.input_member();
    if !design.is_train()
        && let Some(driving) = design.number(Field::Teeth(input))
        && let Some(driven) = design.number(Field::Teeth(input.mate()))
    {
        return Some((driven / driving).abs());
    }
    let aim = design.speed_aim()?;
    match aim.input {
        Member::Pinion => Some(aim.ratio),
        Member::Gear => Some(1.0 / aim.ratio),
    }
}

pub fn setting(design: &Design) -> Setting {
    Setting {
        system: design.units(),
        input_rpm: design.number(Field::InputSpeed),
        reduction: reduction(design),
    }
}

pub fn read(text: &str, design: &Design) -> TableReading {
    let table = PastedTable::new(text, setting(design));
    let mut reading = TableReading {
        cycle: None,
        unread: table.unread(),
        questions: table.columns.iter().filter_map(Column::question).collect(),
    };
    if reading.questions.is_empty() {
        match table.cycle() {
            Ok(cycle) => reading.cycle = Some(cycle),
            Err(cause) => {
                let question = format!("the table is not a duty cycle yet: {cause}");
                reading.questions.push(text::sentence(&question));
            }
        }
    }
    reading
}
