//! What stands at each of the forty steps, and the list of them all.

use super::{Evaluated, Item};
use crate::design::Field;
use crate::geometry::Member;
use crate::geometry::planetary::{Seat, SetMesh};
use crate::rating::Factor;
use crate::rating::ResultId;
use crate::tui::dialogs::{Purpose, Table, Target};
use crate::units::Word;
use crate::worksheet::listings::{Column, ListRow, Listing, OVERRIDE_MARK};
use crate::worksheet::{Absence, DesignStep, Origin, Rank, Row, Worksheet};

/// What a session's place begins with, where that is a step.
pub const PLACE: &str = "step";

/// Nothing can be worked out without all three, so they are asked for together.
const DUTY: [Field; 3] = [Field::Power, Field::InputSpeed, Field::OutputSpeed];

pub fn place(step: DesignStep) -> String {
    format!("{PLACE}/{}", step.number())
}

impl Evaluated {
    pub fn absence(&self, step: DesignStep) -> Option<Absence> {
        // A set has its own duty and teeth, which its meshes only share.
        if self.set().is_some() && step.results().is_empty() && !self.fields_at(step).is_empty() {
            return None;
        }
        step.absence(&self.as_pair(), self.sheet())
    }

    pub fn step_of(&self, item: Item) -> Option<DesignStep> {
        match item {
            Item::Input(field) => DesignStep::of_field(self.field_in_pair(field)),
            _ => item.row(self.sheet()?)?.step(),
        }
    }

    /// In a set, a step that is about one gear is named after that gear.
    pub fn step_title(&self, step: DesignStep) -> String {
        let pair = self.as_pair();
        match (pair.seat(), step.fields().first()) {
            (Some(seat), Some(&Field::Teeth(member))) => {
                format!("{}'s teeth", seat.in_set(member).title())
            }
            (Some(seat), _) if step.factor() == Some(Factor::Cpf) => {
                format!("{} proportion", seat.in_set(Member::Pinion).title())
            }
            _ => step.title_in(self.pair()).into(),
        }
    }

    /// What there is to do at a step, for this design.
    pub fn purpose(&self, step: DesignStep) -> String {
        let Some(sheet) = self.sheet() else {
            return step.purpose_in(self.pair()).into();
        };
        if let Some(seat) = sheet.design.seat() {
            return purpose_in_mesh(sheet, seat, step);
        }
        if !self.shares_speeds_at(step) {
            return sheet.purpose(step);
        }
        let mut purpose = String::from("The speeds that you give are the whole train's.");
        if let Some(input) = sheet.row(ResultId::InputSpeed) {
            let number = self.shown_stage() + 1;
            let speed = input.shown(sheet.system);
            purpose += &format!(
                " Stage {number} is driven at {speed}, and aims at what its share of the ratio gives."
            );
        }
        purpose
    }

    /// Whether the step asks for the whole design's speeds, and works with one stage's or one mesh's.
    fn shares_speeds_at(&self, step: DesignStep) -> bool {
        (self.design.is_train() || self.design.is_planetary())
            && step.fields().contains(&Field::InputSpeed)
    }

    fn fields_at(&self, step: DesignStep) -> Vec<Field> {
        let pair = self.as_pair();
        let mut fields = step.fields_in(&pair);
        // The book has no step for these, and they go with the first count.
        if fields.contains(&Field::Teeth(Member::Pinion)) {
            fields.extend([Field::Planets, Field::Fixed, Field::SetInput]);
        }
        for field in &mut fields {
            *field = pair.field_in_set(*field);
        }
        fields.retain(|&field| self.design_of(field).uses(field));
        fields
    }

    /// A step's computed rows, with the two members' together. Its lesser working is left to the formulas.
    pub fn results_at(&self, step: DesignStep) -> Vec<&Row> {
        let Some(sheet) = self.sheet() else {
            return Vec::new();
        };
        let mut rows: Vec<&Row> = sheet
            .rows_of(step)
            .filter(|row| !row.is_input() && !sheet.is_for_comparison(row))
            .collect();
        let is_sought = |row: &Row| step.results().contains(&row.id);
        if !step.results().is_empty() {
            rows.retain(|row| is_sought(row) || row.rank == Rank::Main);
        }
        if self.shares_speeds_at(step) {
            // It would have the name of the train's own field, so the purpose gives it.
            rows.retain(|row| row.id != ResultId::InputSpeed);
        }
        rows.sort_by_key(|row| step.place_of(row.id));
        rows
    }

    /// The fields that must be given or mended before a step can be worked out.
    fn wanted_at(&self, step: DesignStep) -> Vec<Field> {
        let Some(problem) = self.problem() else {
            return Vec::new();
        };
        if step.results().is_empty() || self.absence(step).is_some() {
            return Vec::new();
        }
        if DUTY.contains(&problem.field) {
            return DUTY.to_vec();
        }
        vec![problem.field]
    }
}

/// The steps are written for a pair, so this says which gear is which.
fn purpose_in_mesh(sheet: &Worksheet, seat: Seat, step: DesignStep) -> String {
    if step.fields().contains(&Field::InputSpeed) {
        return "The speeds that you give are the shafts'. A mesh is rated at its speeds as seen from the carrier.".into();
    }
    if step.fields().contains(&Field::Power) {
        return "Give the whole load. A mesh is rated for the share of the planet that carries most.".into();
    }
    if matches!(step.fields().first(), Some(Field::Teeth(_))) {
        return "A set's three counts are found together, so that it assembles and gives the speed.".into();
    }
    format!(
        "{} In this mesh the {} stands as the pinion, and the {} as the gear.",
        sheet.purpose(step),
        seat.in_set(Member::Pinion).word(),
        seat.in_set(Member::Gear).word(),
    )
}

/// What a step asks for, what it finds, and then its rarely used fields. The verdict holds the focus where there is
/// nothing else.
pub fn items(step: DesignStep, evaluated: &Evaluated) -> Vec<Item> {
    let (mut asked, mut rare): (Vec<Field>, Vec<Field>) = evaluated
        .fields_at(step)
        .into_iter()
        .partition(|&field| evaluated.design_of(field).asks_for(field));
    for field in evaluated.wanted_at(step) {
        rare.retain(|&other| other != field);
        if !asked.contains(&field) {
            asked.push(field);
        }
    }
    let mut items: Vec<Item> = asked.into_iter().map(Item::Input).collect();
    items.extend(evaluated.results_at(step).into_iter().map(Item::of));
    if evaluated.absence(step).is_none() {
        items.extend(rare.into_iter().map(Item::Input));
    }
    if items.is_empty() {
        items.push(Item::Verdict);
    }
    items
}

/// What a step has found, or else what was given at it.
fn outcome(step: DesignStep, evaluated: &Evaluated) -> String {
    let mut values = Vec::new();
    if let Some(sheet) = evaluated.sheet() {
        for row in sheet
            .rows
            .iter()
            .filter(|row| step.results().contains(&row.id) && !sheet.is_for_comparison(row))
        {
            let mut value = format!("{} {}", row.symbol(sheet.method()), row.shown(sheet.system));
            if row.origin == Origin::Overridden {
                value += OVERRIDE_MARK;
            }
            values.push(value);
        }
    }
    if let Some(sheet) = evaluated.sheet()
        && evaluated.shares_speeds_at(step)
    {
        for id in [ResultId::InputSpeed, ResultId::TargetSpeed] {
            values.extend(sheet.row(id).map(|row| row.shown(sheet.system)));
        }
    } else if step.results().is_empty() {
        let fields = evaluated.fields_at(step).into_iter();
        values.extend(fields.filter_map(|field| evaluated.field_text(field)));
        // The two members often have one material.
        values.dedup();
    }
    if values.is_empty() {
        return "-".into();
    }
    values.join(", ")
}

fn list_row(step: DesignStep, evaluated: &Evaluated) -> ListRow {
    let (result, detail) = match evaluated.absence(step) {
        Some(absence) => (absence.briefly().into(), absence.reason().into()),
        None => (outcome(step, evaluated), evaluated.purpose(step)),
    };
    let keys: Vec<&str> = step.results().iter().map(|id| id.key()).collect();
    let cells = [
        step.number().to_string(),
        evaluated.step_title(step),
        result,
    ];
    ListRow {
        keywords: format!("{} {}", evaluated.step_title(step), keys.join(" ")),
        detail,
        ..ListRow::new(cells, Vec::new())
    }
}

/// All forty with their results, and `highlighted` under the cursor.
pub fn list(evaluated: &Evaluated, highlighted: DesignStep) -> Table {
    // A walk from a page of the whole train begins at its first stage.
    let evaluated = &evaluated.seen_at(
        evaluated.stage.or(Some(0)),
        evaluated.mesh.or(Some(SetMesh::Sun)),
    );
    let mut title = String::from("The forty steps");
    let mut stage = String::new();
    if evaluated.design.is_train() {
        let number = evaluated.shown_stage() + 1;
        title += &format!(" of stage {number}");
        stage = format!("@{number}");
    }
    if let Some(mesh) = evaluated.shown_mesh() {
        title += &format!(", {} mesh", mesh.word());
        stage = evaluated.whereabouts();
    }
    let columns = [
        Column::numbers(""),
        Column::labels("Step"),
        Column::words("Result"),
    ];
    let rows = DesignStep::all().map(|step| list_row(step, evaluated));
    let mut listing = Listing::new(&title, columns, rows);
    if let Some(problem) = evaluated.problem() {
        listing = listing.noting(format!("No results yet: {}.", problem.message));
    }
    let targets = DesignStep::all().map(|step| Target::Go(place(step) + &stage));
    let mut table = Table::new(listing, Purpose::Steps(targets.collect()));
    table.list.cursor = highlighted.number() - 1;
    table
}
