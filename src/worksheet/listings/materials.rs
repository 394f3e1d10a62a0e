//! The material catalog as it would rate in a design.

use super::cells::failure;
use super::effects::outlook;
use super::limits::{safety_cells, safety_columns};
use super::material_words::{Caution, documented, keywords, listed_metal, listed_name, nearest_en};
use super::{Column, ListRow, Listing};
use crate::catalog::{MATERIALS, Material, material_phrases};
use crate::design::{Change, Design, Field, Value, pitch_label, symbol};
use crate::geometry::{Member, Status};
use crate::rating::checks::Check;
use crate::rating::{Factor, RatedBy, ResultId, Safety, checks};
use crate::sizing::{MaterialChoice, Progress, Rated, solve_loaded};
use crate::units::{Word, text};
use crate::worksheet::Verdict;
use crate::worksheet::findings::names::brief_in;
use crate::worksheet::nearest::nearest_factor;
use std::cmp::Reverse;

/// How much of the catalog a table has.
#[derive(Clone, Copy, PartialEq)]
pub enum Extent {
    /// The usual materials, and the design's own.
    Usual,
    Whole,
}

/// A material, and the design with it.
struct Tried {
    material: &'static Material,
    /// `None` if that cannot be rated.
    rated: Option<Rated>,
}

/// Where a row goes in the table. The variants and their fields are in the order that they sort by, and figures are made
/// whole so that they can be sorted.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Passes {
        /// Where the member is plastic, other plastics come first.
        is_set_back: bool,
        is_rated_in_bending_only: bool,
        may_wear_out: bool,
        /// No less than the present one, since a finer pitch is no reason to take a stronger material.
        module_in_microns: i64,
        has_caution: bool,
        treatment_rank: u8,
        contact_allowable: i64,
    },
    /// The nearest to passing comes first.
    Fails {
        safety_in_ten_thousandths: Reverse<i64>,
    },
    Unrated,
}

/// What all the rows of a table have in common.
struct Table<'a> {
    design: &'a Design,
    member: Member,
    /// Whether the gear takes the pinion's material too.
    is_shared: bool,
    /// In mm, or 0 if the design cannot be rated.
    present_module: f64,
    /// Whether any row is.
    is_rated: bool,
    pitch_varies: bool,
    /// Whether the member is of a plastic now.
    is_plastic: bool,
    /// Whether the design fails on wear now.
    wears_out: bool,
}

/// With a design that can be rated, each row is rated in it and the passing rows come first, smallest and plainest
/// at the top.
pub fn materials(design: &Design, member: Member, extent: Extent, progress: &Progress) -> Listing {
    let present = solve_loaded(design).ok();
    let own = match design.get(Field::Material(member)) {
        Some(chosen) => Some(chosen.clone()),
        None => present
            .as_ref()
            .and_then(|rated| rated.materials[member].row)
            .map(Value::Material),
    };

    let (materials, unlisted) = listed(design, own.as_ref(), extent);
    let mut all = Vec::new();
    for material in materials {
        if !progress.advance(1) {
            break;
        }
        let rated = solve_loaded(&design.with(&[choosing(member, material)])).ok();
        all.push(Tried { material, rated });
    }

    let modules: Vec<f64> = all
        .iter()
        .flat_map(|tried| &tried.rated)
        .map(module)
        .collect();
    let table = Table {
        design,
        member,
        is_shared: member == Member::Pinion && MaterialChoice::of(design, Member::Gear).follows(),
        present_module: present.as_ref().map_or(0.0, module),
        is_plastic: present
            .as_ref()
            .is_some_and(|rated| rated.drive.metals[member].plastic.is_some()),
        wears_out: present.as_ref().is_some_and(|rated| {
            Check::Wear.status(&rated.drive, &rated.rating) == Some(Status::Fail)
        }),
        is_rated: !modules.is_empty(),
        pitch_varies: modules.windows(2).any(|pair| pair[0] != pair[1]),
    };
    all.sort_by_cached_key(|tried| table.standing(tried));

    let rows = all.iter().map(|tried| table.row(tried));
    let listing = Listing {
        unlisted,
        loosened: Some(material_phrases),
        ..Listing::new("Materials", table.columns(), rows)
    };
    if !table.is_rated {
        return listing;
    }
    listing.noting(table.note()).marking_overrides(design)
}

/// The rows that a table has, and how many it leaves out. `own` is the design's.
pub fn listed(
    design: &Design,
    own: Option<&Value>,
    extent: Extent,
) -> (Vec<&'static Material>, usize) {
    let mut listed = Vec::new();
    let mut unlisted = 0;
    for material in &MATERIALS.rows {
        let is_own = own == Some(&Value::Material(material));
        // Where the grade does not count, a steel's better grades only repeat its first.
        let is_repeat = material.grade > Some(1) && !design.method().customs().reads_grade;
        if is_repeat && !is_own {
            continue;
        }
        if extent == Extent::Whole || MATERIALS.is_short_listed(material, design.units()) || is_own
        {
            listed.push(material);
        } else {
            unlisted += 1;
        }
    }
    (listed, unlisted)
}

/// A material's name, hardness and allowables.
pub fn catalog_columns(design: &Design) -> Vec<Column> {
    let title = |factor| symbol(ResultId::Factor(factor), None, design.method());
    let unit = design.units().brief_stress_unit();
    vec![
        Column::words("Material"),
        Column::numbers("HB").dispensable(1),
        Column::numbers(&format!("{}, {unit}", title(Factor::Sat))).dispensable(3),
        Column::numbers(&format!("{}, {unit}", title(Factor::Sac))).dispensable(3),
    ]
}

/// For those columns. `rated` is a mesh whose `member` is of the material.
pub fn catalog_cells(
    design: &Design,
    material: &'static Material,
    rated: Option<&Rated>,
    member: Member,
) -> Vec<String> {
    let system = design.units();
    let method = design.method();
    let metal = match rated {
        Some(rated) => rated.materials[member].metal,
        None => listed_metal(material, method, design.material_quality(member)),
    };
    // A plastic's allowable goes by its heat and its life here.
    let sat = match rated {
        Some(rated) if RatedBy::of(&rated.drive, member) == RatedBy::Vdi => {
            rated.rating.strength.sat[member]
        }
        _ => metal.sat(),
    };
    let stress = |psi: Option<f64>| match psi {
        Some(psi) if method.covers(&metal) => system.brief_stress(psi),
        _ => "-".into(),
    };
    vec![
        listed_name(material, method) + &nearest_en(material, system),
        material
            .brinell
            .map_or("-".into(), |hardness| hardness.to_string()),
        stress(Some(sat)),
        stress(metal.sac()),
    ]
}

fn choosing(member: Member, material: &'static Material) -> Change {
    (Field::Material(member), Some(Value::Material(material)))
}

fn module(rated: &Rated) -> f64 {
    rated.drive.pair.pitch.module()
}

/// Whether a dry plastic has no figure for its wear, so that it escapes a check which acetal may fail.
pub fn may_wear_out(rated: &Rated) -> bool {
    Check::Wear.status(&rated.drive, &rated.rating) == Some(Status::Warn)
}

/// A plastic needs far larger gears than steel, and the preview shows those. So its row names the size that fails.
fn failure_of(rated: &Rated) -> Option<String> {
    let failures = checks::failures(&rated.drive, &rated.rating);
    if RatedBy::Book.rates_pair(&rated.drive) {
        return failure(failures);
    }
    let failed: Vec<String> = failures.map(|check| brief_in(check, rated)).collect();
    if failed.is_empty() {
        return None;
    }
    let pitch = pitch_label(rated.drive.pair.pitch);
    Some(format!(
        "At {pitch} the pair would fail on {}.",
        text::list(&failed, "and")
    ))
}

impl Table<'_> {
    /// Of the members that take the material. The mate's own factors would hide the differences between the rows.
    fn safety(&self, rated: &Rated) -> Safety {
        if self.is_shared {
            rated.rating.safety
        } else {
            rated.rating.safety.of_only(self.member)
        }
    }

    /// A plastic that passes only for want of figures, as a phenolic does for heat and nylon for wear, does not lead.
    fn is_set_back(&self, rated: &Rated) -> bool {
        if !self.is_plastic || !self.design.has_warm_plastic() {
            return false;
        }
        RatedBy::of(&rated.drive, self.member) != RatedBy::Vdi
            || (self.wears_out && may_wear_out(rated))
    }

    fn standing(&self, tried: &Tried) -> Standing {
        let Some(rated) = &tried.rated else {
            return Standing::Unrated;
        };
        if !rated.passes() {
            let nearest = nearest_factor(&rated.drive, &self.safety(rated));
            let factor = nearest.factor / nearest.needed;
            return Standing::Fails {
                safety_in_ten_thousandths: Reverse((factor * 1e4) as i64),
            };
        }
        let metal = &rated.materials[self.member].metal;
        Standing::Passes {
            is_set_back: self.is_set_back(rated),
            may_wear_out: may_wear_out(rated),
            is_rated_in_bending_only: tried.material.class.is_none(),
            module_in_microns: (module(rated).max(self.present_module) * 1e3) as i64,
            has_caution: self.caution(tried.material).is_some(),
            treatment_rank: metal.treatment_rank(),
            contact_allowable: metal.sac().unwrap_or(0.0) as i64,
        }
    }

    fn caution(&self, material: &'static Material) -> Option<Caution> {
        Caution::in_method(material, self.design.method())
    }

    fn columns(&self) -> Vec<Column> {
        let mut columns = catalog_columns(self.design);
        if self.pitch_varies {
            columns.push(Column::numbers("Pitch"));
        }
        if self.is_rated {
            columns.extend(safety_columns(self.design));
            columns.push(Column::words("").dispensable(4));
        }
        columns.push(Column::words("Caution").dispensable(2));
        columns
    }

    fn cells(&self, material: &'static Material, rated: Option<&Rated>) -> Vec<String> {
        let mut cells = catalog_cells(self.design, material, rated, self.member);
        if self.pitch_varies {
            cells.push(rated.map_or("-".into(), |rated| pitch_label(rated.drive.pair.pitch)));
        }
        if let Some(rated) = rated {
            cells.extend(safety_cells(self.design, &rated.drive, &self.safety(rated)));
            cells.push(Verdict::of_rated(rated).brief());
        } else if self.is_rated {
            cells.extend(["-", "-", "-"].map(String::from));
        }
        if material.plastic.is_some()
            && rated.is_some_and(|rated| rated.passes() && may_wear_out(rated))
        {
            cells.push("may wear out".into());
        } else {
            cells.push(self.caution(material).map_or("", Caution::brief).into());
        }
        cells
    }

    fn row(&self, tried: &Tried) -> ListRow {
        let rated = tried.rated.as_ref();
        let mut detail = documented(
            tried.material,
            self.caution(tried.material),
            self.design.units(),
        );
        if rated.is_some_and(may_wear_out) {
            detail = format!("Dry, this pair's wear is not rated. {detail}");
        }
        if let Some(rated) = rated
            && let Some(failure) = failure_of(rated)
        {
            detail = format!("{failure} {detail}");
        }
        ListRow {
            cells: self.cells(tried.material, rated),
            keywords: keywords(tried.material),
            changes: vec![choosing(self.member, tried.material)],
            detail,
            outlook: rated.map(|rated| self.outlook(rated)),
            ..ListRow::default()
        }
    }

    /// Beside a metal's, a plastic's pass leaves much unrated. So does a pass that leaves out the wear.
    fn outlook(&self, rated: &Rated) -> Status {
        let is_new_plastic = !self.design.has_plastic() && RatedBy::Vdi.rates_any(&rated.drive);
        if is_new_plastic || may_wear_out(rated) {
            return outlook(rated).max(Status::Warn);
        }
        outlook(rated)
    }

    fn note(&self) -> String {
        let whose = if self.is_shared {
            "Both members take the material, and the safety factors are the lower of theirs.".into()
        } else {
            format!(
                "Only the {} takes the material, and the safety factors are its own; the verdict is the pair's.",
                self.member.word()
            )
        };
        format!("{whose} A suggested pitch follows the material.")
    }
}
