//! One pair in every method, factor by factor.

use super::{Column, ListRow, Listing};
use crate::design::{Change, Field, Value};
use crate::geometry::Member;
use crate::rating::{Factor, Method, Mode, Rating};
use crate::sizing::{Rated, solve_loaded};
use crate::units::{Word, text};
use crate::worksheet::{Answer, Origin, Rank, Worksheet, mode_name};

const KEYS: [&str; 36] = [
    "Pcap", "Wcap", "SFP", "SFG", "SHP", "SHG", "SYP", "SYG", "SFpeakP", "SHpeakP", "SFIdler",
    "SHIdler", "SFThird", "SHThird", "Ko", "Kv", "Km", "KsP", "KBP", "JP", "JG", "YP", "YG", "I",
    "KR", "YNP", "ZNP", "CH", "stP", "stG", "scP", "satP", "sacP", "kaP", "kbP", "ke",
];

/// What each factor multiplies a member's safety factor by.
fn terms(rating: &Rating, mode: Mode, m: Member) -> [(&'static str, f64); 8] {
    let strength = &rating.strength;
    // A factor that a book lacks changes nothing.
    let factor = |factor: Factor| rating.factor(factor, m).unwrap_or(1.0);
    // Contact stress grows with the root of the load.
    let load = |factor: f64| factor.powf(if mode == Mode::Bending { -1.0 } else { -0.5 });
    let [shape, other, allowable, life] = match mode {
        Mode::Bending | Mode::Yield | Mode::PeakBending => [
            (
                "J or Y",
                rating.factor(Factor::J, m).unwrap_or(factor(Factor::Y)),
            ),
            (
                "rim and idler",
                1.0 / (factor(Factor::Kb) * factor(Factor::Ki)),
            ),
            ("the allowable", strength.sat[m]),
            (
                "life and reliability",
                strength.bending_scale[m] * factor(Factor::Size),
            ),
        ],
        Mode::Contact | Mode::PeakContact => [
            ("I", factor(Factor::I).sqrt()),
            ("Cp and Cf", load(factor(Factor::Cf)) / factor(Factor::Cp)),
            ("the allowable", factor(Factor::Sac)),
            (
                "life and reliability",
                strength.contact_scale.map_or(1.0, |scale| scale[m]),
            ),
        ],
    };
    [
        ("Ko", load(factor(Factor::Ko))),
        ("Kv", load(rating.running.dynamic)),
        ("Km", load(factor(Factor::Km))),
        ("Ks", load(factor(Factor::Ks))),
        shape,
        other,
        allowable,
        life,
    ]
}

/// Names the factors that part the lowest of these methods' safety factors from the highest.
fn spread(ratings: &[&Rating], mode: Mode) -> Option<String> {
    let rated: Vec<(&Rating, f64)> = ratings
        .iter()
        .filter_map(|&rating| Some((rating, rating.safety.get(mode, Member::Pinion)?)))
        .collect();
    let (low, least) = rated.iter().min_by(|a, b| a.1.total_cmp(&b.1))?;
    let (high, most) = rated.iter().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let pairs = terms(low, mode, Member::Pinion)
        .into_iter()
        .zip(terms(high, mode, Member::Pinion));
    let mut causes: Vec<(&str, f64)> = pairs
        .map(|((name, low), (_, high))| (name, high / low))
        .collect();
    causes.retain(|(_, ratio)| (ratio - 1.0).abs() >= 0.015);
    causes.sort_by(|a, b| b.1.ln().abs().total_cmp(&a.1.ln().abs()));
    let causes: Vec<String> = causes
        .iter()
        .take(4)
        .map(|(name, ratio)| format!("{name} {:+.0} %", (ratio - 1.0) * 100.0))
        .collect();
    let (low, high, gap) = (
        low.method.name(),
        high.method.name(),
        (most / least - 1.0) * 100.0,
    );
    (!causes.is_empty()).then(|| {
        format!(
            "Pinion {}: {high} is {gap:.0} % above {low}: {}.",
            mode_name(mode),
            text::list(&causes, "and")
        )
    })
}

pub struct Comparison {
    pub listing: Listing,
    /// The worksheet behind each of its columns.
    pub sheets: Vec<Worksheet>,
    /// The method that gives the lowest capacity.
    pub most_cautious: Method,
}

/// One for each stage. `None` with no load.
pub fn compare(answer: &Answer) -> Option<Vec<Comparison>> {
    answer
        .stages()
        .iter()
        .map(|sheet| Some(of_pair(sheet, sheet.rated()?)))
        .collect()
}

/// The stages' tables, one under another. A method that cannot rate some stage is left out of all.
pub fn joined(comparisons: &[Comparison]) -> Listing {
    let [first, _, ..] = comparisons else {
        return comparisons[0].listing.clone();
    };
    let place = |comparison: &Comparison, method: Method| {
        comparison
            .sheets
            .iter()
            .position(|sheet| sheet.method() == method)
    };
    let methods: Vec<Method> = Method::ALL
        .iter()
        .copied()
        .filter(|&method| comparisons.iter().all(|each| place(each, method).is_some()))
        .collect();
    let headings = methods
        .iter()
        .map(|method| Column::numbers(&format!("{} ", method.name())));
    let mut listing = Listing::new(
        &first.listing.title,
        first.listing.columns[..2]
            .iter()
            .cloned()
            .chain(headings)
            .collect::<Vec<Column>>(),
        [],
    );
    for (number, comparison) in (1..).zip(comparisons) {
        for row in &comparison.listing.rows {
            let figures = methods
                .iter()
                .filter_map(|&method| Some(row.cells[2 + place(comparison, method)?].clone()));
            let cells = [format!("{number}: {}", row.cells[0]), row.cells[1].clone()]
                .into_iter()
                .chain(figures)
                .collect();
            listing.rows.push(ListRow {
                cells,
                ..ListRow::default()
            });
        }
        listing.notes.extend(
            comparison
                .listing
                .notes
                .iter()
                .map(|note| format!("Stage {number}: {}", note.trim_start_matches("* "))),
        );
    }
    listing
}

fn of_pair(sheet: &Worksheet, rated: &Rated) -> Comparison {
    // The gears stay as they are. Each method keeps its own cutter and overrides.
    let same_gears =
        |(field, _): &Change| !matches!(field, Field::ToolAddendum | Field::ToolRadius);
    let mut pins: Vec<Change> = sheet
        .design
        .fixing_suggestions(&sheet.solved)
        .into_iter()
        .filter(same_gears)
        .collect();
    if !sheet.design.is_chosen(Field::Quality) {
        pins.push((Field::Quality, Some(Value::Quality(rated.drive.quality))));
    }
    let in_method = |&method: &Method| {
        let design = sheet
            .design
            .with(&pins)
            .with(&[(Field::Method, Some(Value::word(method)))]);
        solve_loaded(&design)
            .ok()
            .map(|solved| Worksheet::new(&design, solved))
    };
    let sheets: Vec<Worksheet> = Method::ALL.iter().filter_map(in_method).collect();
    let all: Vec<&Rating> = sheets
        .iter()
        .filter_map(|sheet| Some(&sheet.rated()?.rating))
        .collect();
    let all_rated = sheets.iter().filter_map(Worksheet::rated);
    let least = all_rated.min_by(|a, b| a.headroom().total_cmp(&b.headroom()));
    let cautious = least.map_or(sheet.method(), |rated| rated.rating.method);
    let row = |key: &str| {
        let known = sheets
            .iter()
            .find_map(|sheet| sheet.row(key))
            .filter(|row| row.stem != "SY" || row.rank == Rank::Main)?;
        let cell = |sheet: &Worksheet| match sheet.row(key) {
            Some(row) => {
                format!(
                    "{}{}",
                    row.figure(sheet.system),
                    if row.origin == Origin::Overridden {
                        "!"
                    } else {
                        " "
                    }
                )
            }
            None => "- ".into(),
        };
        let labels = [
            known.title(),
            format!(
                "{} {}",
                known.symbol(Method::DEFAULT),
                known.unit(sheet.system)
            )
            .trim_end()
            .into(),
        ];
        Some(ListRow {
            cells: labels.into_iter().chain(sheets.iter().map(cell)).collect(),
            ..ListRow::default()
        })
    };
    let verdicts = sheets
        .iter()
        .map(|sheet| format!("{} ", sheet.verdict().brief()));
    let verdict = ListRow {
        cells: ["Verdict".into(), String::new()]
            .into_iter()
            .chain(verdicts)
            .collect(),
        ..ListRow::default()
    };
    let heading = |sheet: &Worksheet| {
        Column::numbers(&format!(
            "{}{}",
            sheet.method().name(),
            if sheet.method() == cautious { "*" } else { " " }
        ))
    };
    let columns: Vec<Column> = [Column::words("Factor").dispensable(1), Column::words("")]
        .into_iter()
        .chain(sheets.iter().map(heading))
        .collect();
    let mut listing = Listing::new(
        "Methods compared",
        columns,
        [verdict]
            .into_iter()
            .chain(KEYS.into_iter().filter_map(row)),
    );
    let dividing = Method::ALL
        .iter()
        .filter(|method| method.conventions().kv_divides);
    let dividing: String = dividing
        .map(|method| format!("{}'s Kv divides. ", method.name()))
        .collect();
    listing.notes.push(format!(
        "* {} is the most cautious. {dividing}! marks an override.",
        cautious.name()
    ));
    let refusal = |&method: &Method| {
        solve_loaded(
            &sheet
                .design
                .with(&pins)
                .with(&[(Field::Method, Some(Value::word(method)))]),
        )
        .err()
    };
    let left_out = Method::ALL
        .iter()
        .filter(|&&method| all.iter().all(|rating| rating.method != method));
    listing.notes.extend(
        left_out
            .filter_map(refusal)
            .map(|problem| text::sentence(problem.message.split(':').next().unwrap_or_default())),
    );
    let agma: Vec<&Rating> = all
        .iter()
        .copied()
        .filter(|rating| rating.stresses.contact.is_some())
        .collect();
    let mut spreads = vec![
        spread(&agma, Mode::Contact),
        spread(&agma, Mode::Bending),
        spread(&all, Mode::Bending),
    ];
    spreads.dedup();
    listing.notes.extend(spreads.into_iter().flatten());
    Comparison {
        listing,
        sheets,
        most_cautious: cautious,
    }
}
