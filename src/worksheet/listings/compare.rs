//! One pair in every method, factor by factor.

use super::listing::OVERRIDE_MARK;
use super::spread::spread;
use super::{Column, ListRow, Listing};
use crate::design::{Change, Design, Field, Problem, Value};
use crate::geometry::Member;
use crate::geometry::planetary::SetMesh;
use crate::math::at_least;
use crate::rating::{Factor, Method, Mode, RatedBy, Rating, ResultId};
use crate::sizing::Rated;
use crate::sizing::Stage;
use crate::units::{System, Word, significant, text};
use crate::worksheet::findings::names::brief_of_set;
use crate::worksheet::{Answer, Origin, Rank, StageSheet, Worksheet};

/// The worksheet's rows that are compared, in order: each a result, and whose it is. `None` is the pair as a whole.
const COMPARED: [(ResultId, Option<Member>); 48] = [
    (ResultId::PowerCapacity, None),
    (ResultId::LoadCapacity, None),
    (ResultId::BendingSafety, Some(Member::Pinion)),
    (ResultId::BendingSafety, Some(Member::Gear)),
    (ResultId::PittingSafety, Some(Member::Pinion)),
    (ResultId::PittingSafety, Some(Member::Gear)),
    (ResultId::HeatSafety, Some(Member::Pinion)),
    (ResultId::HeatSafety, Some(Member::Gear)),
    (ResultId::WearSafety, Some(Member::Pinion)),
    (ResultId::WearSafety, Some(Member::Gear)),
    (ResultId::YieldSafety, Some(Member::Pinion)),
    (ResultId::YieldSafety, Some(Member::Gear)),
    (ResultId::PeakBendingSafety, Some(Member::Pinion)),
    (ResultId::PeakContactSafety, Some(Member::Pinion)),
    (ResultId::IdlerBendingSafety, None),
    (ResultId::IdlerPittingSafety, None),
    (ResultId::ThirdGearBendingSafety, None),
    (ResultId::ThirdGearPittingSafety, None),
    (ResultId::Factor(Factor::Ko), None),
    (ResultId::Factor(Factor::Kv), None),
    (ResultId::Factor(Factor::Km), None),
    (ResultId::Factor(Factor::Khb), None),
    (ResultId::Factor(Factor::Kha), None),
    (ResultId::Factor(Factor::Kfb), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Kfa), None),
    (ResultId::Factor(Factor::Ks), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Kb), Some(Member::Pinion)),
    (ResultId::Factor(Factor::J), Some(Member::Pinion)),
    (ResultId::Factor(Factor::J), Some(Member::Gear)),
    (ResultId::Factor(Factor::Y), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Y), Some(Member::Gear)),
    (ResultId::Factor(Factor::Yf), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Ys), Some(Member::Pinion)),
    (ResultId::Factor(Factor::I), None),
    (ResultId::Factor(Factor::Kr), None),
    (ResultId::Factor(Factor::Yn), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Zn), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Ch), None),
    (ResultId::BendingStress, Some(Member::Pinion)),
    (ResultId::BendingStress, Some(Member::Gear)),
    (ResultId::ContactStress, Some(Member::Pinion)),
    (ResultId::FlankTemperature, Some(Member::Pinion)),
    (ResultId::FlankTemperature, Some(Member::Gear)),
    (ResultId::Factor(Factor::Sat), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Sac), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Surface), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Size), Some(Member::Pinion)),
    (ResultId::Factor(Factor::Reliability), None),
];

/// A row's name and its symbol come before the methods' figures.
const LABEL_COLUMNS: usize = 2;

pub struct Comparison {
    pub listing: Listing,
    /// The worksheet behind each of its columns.
    pub sheets: Vec<Worksheet>,
    /// The method that gives the lowest capacity.
    pub most_cautious: Method,
    /// From 0, in a train.
    pub stage: Option<usize>,
    /// For a mesh of a planetary set.
    pub mesh: Option<SetMesh>,
    /// As "Stage 2" or "Sun mesh".
    place: String,
    /// The notes for a train's joined table. They are the listing's, but the first has no `CAUTIOUS_MARK`, since no
    /// heading there has one.
    notes: Vec<String>,
}

impl Comparison {
    /// Before each of its rows in a joined table: "2", "Sun mesh" or "2, sun mesh".
    fn prefix(&self) -> String {
        match (self.stage, self.mesh) {
            (Some(stage), Some(mesh)) => format!("{}, {} mesh", stage + 1, mesh.word()),
            (Some(stage), None) => (stage + 1).to_string(),
            (None, _) => self.place.clone(),
        }
    }

    /// `None` if the method cannot rate the pair.
    fn column_of(&self, method: Method) -> Option<usize> {
        let place = self
            .sheets
            .iter()
            .position(|sheet| sheet.method() == method)?;
        Some(LABEL_COLUMNS + place)
    }
}

/// One for each mesh. `None` with no load.
pub fn compare(answer: &Answer) -> Option<Vec<Comparison>> {
    let mut all = Vec::new();
    for stage in answer.stages() {
        for sheet in stage.meshes() {
            let mut comparison = of_mesh(&stage.stage, sheet, sheet.rated()?);
            if let Some(note) = note_on_set(stage, comparison.mesh) {
                comparison.listing.notes.insert(0, note.clone());
                comparison.notes.insert(0, note);
            }
            all.push(comparison);
        }
    }
    Some(all)
}

/// Which gear is which, and any fault of the set's own, which a mesh's verdict leaves out. `None` for a pair.
fn note_on_set(stage: &StageSheet, mesh: Option<SetMesh>) -> Option<String> {
    let set = stage.stage.set()?;
    let seat = set.seat(mesh?);
    let [pinion, gear] = Member::BOTH.map(|member| seat.in_set(member).word());
    let mut note = format!(
        "P is the {pinion} and G the {gear}. The loads are those of the planet that carries most."
    );
    let faults: Vec<&str> = set.failures().into_iter().map(brief_of_set).collect();
    if !faults.is_empty() {
        note += &format!(
            " In every method the set fails on {}.",
            text::list(&faults, "and")
        );
    }
    Some(note)
}

/// The stages' tables, one under another. A method that cannot rate some stage is left out of all.
pub fn joined(comparisons: &[Comparison]) -> Listing {
    let first = &comparisons[0].listing;
    if comparisons.len() == 1 {
        return first.clone();
    }
    let mut methods = Method::ALL.to_vec();
    methods.retain(|&method| {
        comparisons
            .iter()
            .all(|each| each.column_of(method).is_some())
    });

    let mut columns = first.columns[..LABEL_COLUMNS].to_vec();
    for method in &methods {
        columns.push(Column::numbers(&format!("{} ", method.name())));
    }
    let mut listing = Listing::new(&first.title, columns, []);
    for comparison in comparisons {
        let prefix = comparison.prefix();
        let kept: Vec<usize> = methods
            .iter()
            .filter_map(|&method| comparison.column_of(method))
            .collect();
        for row in &comparison.listing.rows {
            let mut cells = vec![format!("{prefix}: {}", row.cells[0]), row.cells[1].clone()];
            cells.extend(kept.iter().map(|&column| row.cells[column].clone()));
            listing.rows.push(ListRow::of_cells(cells));
        }
        for note in &comparison.notes {
            listing.notes.push(format!("{}: {note}", comparison.place));
        }
    }
    listing
}

/// The whole stage is rated in each method, since a set's two meshes bear on each other.
fn of_mesh(stage: &Stage, sheet: &Worksheet, rated: &Rated) -> Comparison {
    let fixed = with_gears_fixed(stage, rated);
    let mut sheets = Vec::new();
    let mut refusals = Vec::new();
    for &method in Method::ALL {
        if fixed.has_own_allowable() && !method.shares_allowables_with(sheet.method()) {
            refusals.push(format!(
                "{} is left out: your own allowables are on another basis.",
                method.name()
            ));
            continue;
        }
        let design = fixed.with(&[(Field::Method, Some(Value::word(method)))]);
        match Stage::solve(&design) {
            Ok(stage) => sheets.push(sheet.counterpart_in(&stage)),
            Err(problem) => refusals.push(refusal_note(&problem)),
        }
    }
    let most_cautious = sheets
        .iter()
        .filter_map(Worksheet::rated)
        .min_by(|a, b| a.headroom().total_cmp(&b.headroom()))
        .map_or(sheet.method(), |rated| rated.rating.method);

    let mut columns = vec![Column::words("Factor").dispensable(1), Column::words("")];
    for method in sheets.iter().map(Worksheet::method) {
        // The space stands over the place of an override's mark.
        columns.push(Column::numbers(&format!("{} ", method.name())));
    }
    let mut rows = vec![verdict_row(&sheets)];
    let mut compared = COMPARED.to_vec();
    if sheet.design.seat().is_some() {
        // The power through one planet's mesh would be taken for the set's.
        compared.retain(|(id, _)| !matches!(id, ResultId::PowerCapacity | ResultId::LoadCapacity));
        rows.push(headroom_row(&sheets));
    }
    for (id, member) in compared {
        rows.extend(factor_row(id, member, &sheets, sheet.system));
    }

    let has_plastic = RatedBy::Vdi.rates_any(&rated.drive);
    let mut notes = vec![legend(
        most_cautious,
        has_plastic && carry_the_same(&sheets),
    )];
    if has_plastic {
        notes.push("A plastic is rated after VDI 2736 in every method. Only the overload factor and a metal mate's rating may differ.".into());
        for method in sheets.iter().map(Worksheet::method) {
            if !method.uses(Factor::Ko) {
                notes.push(format!(
                    "{} has no overload factor, so it allows nothing for shock on a plastic.",
                    method.name()
                ));
            }
        }
    }
    notes.extend(refusals);
    // The spread is told for the pinion, in a book's factors.
    if RatedBy::of(&rated.drive, Member::Pinion) != RatedBy::Vdi {
        notes.extend(spreads(&sheets));
    }
    let mut listing = Listing::new("Methods compared", columns, rows);
    listing.notes.clone_from(&notes);
    Comparison {
        listing,
        sheets,
        most_cautious,
        stage: sheet.stage,
        mesh: sheet.design.seat().map(|seat| seat.mesh),
        place: sheet.place().unwrap_or_default(),
        notes,
    }
}

/// The gears are to stay as they are, whatever another method would suggest. Each keeps its own cutter and overrides.
fn with_gears_fixed(stage: &Stage, rated: &Rated) -> Design {
    let mut fixing: Vec<Change> = Vec::new();
    for (field, value) in stage.suggestions() {
        if !matches!(field, Field::ToolAddendum | Field::ToolRadius) {
            fixing.push((field, Some(value)));
        }
    }
    if !stage.design.is_chosen(Field::Quality) {
        fixing.push((Field::Quality, Some(Value::Quality(rated.drive.quality))));
    }
    fixing.push((Field::Units, Some(Value::word(stage.design.units()))));
    stage.design.with(&fixing)
}

fn verdict_row(sheets: &[Worksheet]) -> ListRow {
    let mut cells = vec!["Verdict".into(), String::new()];
    for sheet in sheets {
        cells.push(format!("{} ", sheet.verdict().brief()));
    }
    ListRow::of_cells(cells)
}

fn headroom_row(sheets: &[Worksheet]) -> ListRow {
    let mut cells = vec!["Capacity over the load".into(), String::new()];
    for rated in sheets.iter().filter_map(Worksheet::rated) {
        cells.push(format!("{} ", significant(rated.headroom(), 4)));
    }
    ListRow::of_cells(cells)
}

/// `None` if no method has it, or if it is a safety against yield that is not among the main results.
fn factor_row(
    id: ResultId,
    member: Option<Member>,
    sheets: &[Worksheet],
    system: System,
) -> Option<ListRow> {
    let known = sheets.iter().find_map(|sheet| sheet.find(id, member))?;
    if known.id == ResultId::YieldSafety && known.rank != Rank::Main {
        return None;
    }
    let symbol = format!("{} {}", known.symbol(Method::DEFAULT), known.unit(system));
    let mut cells = vec![known.title(), symbol.trim_end().into()];
    // Each figure is followed by a mark or a space, so that they line up.
    for sheet in sheets {
        cells.push(match sheet.find(id, member) {
            Some(row) if row.origin == Origin::Overridden => {
                row.figure(sheet.system) + OVERRIDE_MARK
            }
            Some(row) => format!("{} ", row.figure(sheet.system)),
            None => "- ".into(),
        });
    }
    Some(ListRow::of_cells(cells))
}

fn carry_the_same(sheets: &[Worksheet]) -> bool {
    let headrooms: Vec<f64> = sheets
        .iter()
        .filter_map(Worksheet::rated)
        .map(Rated::headroom)
        .collect();
    headrooms
        .windows(2)
        .all(|pair| at_least(pair[0], pair[1]) && at_least(pair[1], pair[0]))
}

fn legend(most_cautious: Method, is_tied: bool) -> String {
    let mut legend = if is_tied {
        "Every method gives the same capacity. ".into()
    } else {
        format!("{} is the most cautious. ", most_cautious.name())
    };
    for method in Method::ALL {
        if method.conventions().kv_divides {
            legend += &format!("{}'s Kv divides. ", method.name());
        }
    }
    legend + &format!("{OVERRIDE_MARK} marks an override.")
}

/// Why a method is left out. The user did not choose it, and so needs no way out.
fn refusal_note(problem: &Problem) -> String {
    text::sentence(problem.cause.as_ref().unwrap_or(&problem.message))
}

/// A method that rates no contact may be far from the rest, so the spread is told both without it and with it.
fn spreads(sheets: &[Worksheet]) -> Vec<String> {
    let all: Vec<&Rating> = sheets
        .iter()
        .filter_map(Worksheet::rated)
        .map(|rated| &rated.rating)
        .collect();
    let mut with_contact = all.clone();
    with_contact.retain(|rating| rating.stresses.contact.is_some());
    let mut spreads = vec![
        spread(&with_contact, Mode::Contact),
        spread(&with_contact, Mode::Bending),
        spread(&all, Mode::Bending),
    ];
    spreads.dedup();
    spreads.into_iter().flatten().collect()
}
