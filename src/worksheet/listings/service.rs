//! The book's tables of service: machines, reliabilities and lives.

use super::listing::offer;
use super::{Column, Extent, ListRow, Listing};
use crate::catalog::{SERVICE, Shock, machine_phrases};
use crate::design::{Design, Field, Value, symbol};
use crate::geometry::Member;
use crate::rating::{Factor, Method, ResultId};
use crate::units::{Dim, Word};
use crate::worksheet::methods::wording;
use crate::worksheet::phrases::estimated_shock;

/// The overload tables have rows for only so many of the kinds of shock, from the mildest.
const SHOCKS_OF_DRIVERS: usize = 3;

const SHOCK_COLUMN: usize = 1;

/// The driving or the driven machines. Where the method has a table of its own, the catalog's wait until they are asked for.
pub fn machines(design: &Design, field: Field, extent: Extent) -> Listing {
    let method = design.method();
    let mut rows = listed_machines(design, field);
    let mut shock = Column::words("Shock").dispensable(2);
    let mut unlisted = 0;
    if let Some(examples) = wording(method).shock_examples(field == Field::Driver) {
        let mut others = rows;
        rows = kinds_of_shock(&mut others, examples);
        shock = Column::words("Shock");
        let chosen = (field, design.get(field).cloned());
        for mut row in others {
            if extent == Extent::Usual && !row.changes.contains(&chosen) {
                unlisted += 1;
                continue;
            }
            if !row.is_estimate {
                row.detail = "Its kind of shock is from Mott's list.".into();
            }
            rows.push(row);
        }
    }
    let columns = [
        Column::words("Machine"),
        shock,
        Column::numbers(&symbol(ResultId::Factor(Factor::Ko), None, method)),
    ];
    Listing {
        unlisted,
        loosened: Some(machine_phrases),
        ..Listing::new("", columns, rows)
    }
}

/// Takes the first row of each kind of shock out of `machines`, and names it by the method's examples.
fn kinds_of_shock(machines: &mut Vec<ListRow>, examples: [&str; 4]) -> Vec<ListRow> {
    let mut rows = Vec::new();
    for (shock, example) in Shock::ALL.iter().zip(examples) {
        let is_of_kind = |row: &ListRow| row.cells[SHOCK_COLUMN] == shock.word();
        if let Some(place) = machines.iter().position(is_of_kind) {
            let mut row = machines.remove(place);
            row.cells[0] = example.into();
            row.detail = "The method's own examples, at second hand.".into();
            rows.push(row);
        }
    }
    // The examples may be in the catalog too.
    machines.retain(|row| !examples.contains(&row.cells[0].as_str()));
    rows
}

/// The catalog's machines, after a row for any load of each kind of shock.
fn listed_machines(design: &Design, field: Field) -> Vec<ListRow> {
    let method = design.method();
    let is_driver = field == Field::Driver;
    let shocks = if is_driver {
        &Shock::ALL[..SHOCKS_OF_DRIVERS]
    } else {
        Shock::ALL
    };
    let machines: Vec<(&'static str, Shock)> = if is_driver {
        method.drivers().collect()
    } else {
        SERVICE.driven().collect()
    };

    let mut rows = Vec::new();
    for &shock in shocks {
        let name = format!("Any {} load", shock.word());
        rows.push(machine_row(design, field, shock.word(), name, shock));
    }
    for (name, shock) in machines {
        rows.push(machine_row(design, field, name, name.into(), shock));
    }
    if !is_driver {
        for machine in &SERVICE.estimated {
            let name = format!("{} (estimate)", machine.name);
            let mut row = machine_row(design, field, &machine.name, name, machine.shock);
            row.keywords += &machine.other_names.join(" ");
            row.detail = estimated_shock(machine);
            row.is_estimate = true;
            rows.push(row);
        }
    }
    rows
}

/// With the overload factor that it would give, against the design's machine at the other end.
fn machine_row(
    design: &Design,
    field: Field,
    word: &'static str,
    name: String,
    shock: Shock,
) -> ListRow {
    let [driver, driven] = design.shocks();
    let overload = match design.method().conventions().overload {
        Some(table) if field == Field::Driver => Some(table.at(shock, driven)),
        Some(table) => Some(table.at(driver, shock)),
        None => None,
    };
    let figure = overload.map_or("-".into(), |overload| format!("{overload:.2}"));
    // Under an override, no row would give the Ko that it shows.
    let overriding = Field::Override(design.method(), Factor::Ko, Member::Pinion);
    let equivalent = match overload {
        Some(overload) if !design.is_chosen(overriding) => {
            Some((overriding, Some(Value::number(Dim::Plain, overload))))
        }
        _ => None,
    };
    let other_names = SERVICE.also_called.get(word).map_or("", String::as_str);
    ListRow {
        keywords: format!("{} {other_names}", shock.word()),
        equivalent,
        ..offer(
            field,
            Value::Word(word),
            [name, shock.word().into(), figure],
        )
    }
}

/// The overload table, with the design's cell in brackets.
pub fn overload_matrix(design: &Design) -> Option<Listing> {
    let table = design.method().conventions().overload?;
    let [own_driver, mut own_driven] = design.shocks();
    let mut driven_shocks = Shock::ALL.to_vec();
    if !table.has_light_column {
        driven_shocks.retain(|&shock| shock != Shock::Light);
        if own_driven == Shock::Light {
            own_driven = Shock::Moderate;
        }
    }

    let mut columns = vec![Column::words("driver\\driven")];
    columns.extend(
        driven_shocks
            .iter()
            .map(|shock| Column::numbers(shock.word())),
    );
    let mut rows = Vec::new();
    for (&driver, factors) in Shock::ALL.iter().zip(table.factors) {
        let mut cells = vec![driver.word().into()];
        for &driven in &driven_shocks {
            let factor = factors[driven as usize];
            cells.push(if driver == own_driver && driven == own_driven {
                format!("[{factor:.2}]")
            } else {
                format!("{factor:.2}")
            });
        }
        rows.push(ListRow::of_cells(cells));
    }
    Some(Listing::new("", columns, rows))
}

/// As the book prints a count: from five digits up, a space parts the thousands.
fn grouped(count: f64) -> String {
    let mut digits = format!("{count:.0}");
    if digits.len() >= 5 {
        digits.insert(digits.len() - 3, ' ');
    }
    digits
}

pub fn reliabilities(method: Method) -> Listing {
    let (factor, table) = method.book().reliability_table();
    let decimals = if factor == Factor::Kr { 2 } else { 3 };
    let mut rows = Vec::new();
    for &(reliability, value) in table {
        let pairs_to_a_failure = 1.0 / (1.0 - reliability);
        let cells = [
            // At least two decimals, as in 0.90.
            format!("{:0<4}", reliability.to_string()),
            grouped(pairs_to_a_failure),
            format!("{value:.decimals$}"),
        ];
        let share = Value::number(Dim::Share, reliability);
        rows.push(ListRow {
            keywords: format!("one failure in {pairs_to_a_failure:.0}"),
            ..offer(Field::Reliability, share, cells)
        });
    }
    let columns = [
        Column::numbers("R"),
        Column::numbers("One failure in"),
        Column::numbers(factor.word()),
    ];
    Listing::new("", columns, rows)
}

pub fn lives() -> Listing {
    let mut rows = Vec::new();
    for (application, least, most, also) in &SERVICE.lives {
        let cells = [application.clone(), format!("{least}–{most}")];
        let detail = format!("{also} Enter takes the least, {least} h.");
        rows.push(ListRow {
            detail: detail.trim_start().into(),
            keywords: also.clone(),
            hours: Some(*least..=*most),
            ..offer(Field::Life, Value::number(Dim::Hours, *least), cells)
        });
    }
    let columns = [Column::words("Application"), Column::numbers("Hours")];
    Listing::new("", columns, rows)
}
