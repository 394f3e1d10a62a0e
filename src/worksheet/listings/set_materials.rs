//! The material catalog as it would rate in one gear of a planetary set.

use super::effects::outlook_of_stage;
use super::material_words::{Caution, documented, keywords};
use super::materials::{Extent, catalog_cells, catalog_columns, listed, may_wear_out};
use super::stage_cells::{checks_with, nearest_limit, nearest_mesh};
use super::{Column, ListRow, Listing};
use crate::catalog::{Material, material_phrases};
use crate::design::{Change, Design, Field, MemberField, Value, pitch_label};
use crate::geometry::planetary::SetMember;
use crate::geometry::{Member, Status};
use crate::rating::RatedBy;
use crate::sizing::{Progress, Rated, Stage};
use crate::units::{Word, text};
use crate::worksheet::Verdict;
use std::slice;

/// A material, and the set with it.
struct Tried {
    material: &'static Material,
    /// `None` if that cannot be rated.
    stage: Option<Stage>,
}

/// A gear as it is rated in one of its meshes.
struct InMesh<'a> {
    rated: &'a Rated,
    member: Member,
}

impl Tried {
    fn in_mesh(&self, member: SetMember) -> Option<InMesh<'_>> {
        let set = self.stage.as_ref()?.set()?;
        let home = set.home(member);
        Some(InMesh {
            rated: set.meshes[home.mesh].solved.rated()?,
            member: home.member,
        })
    }

    fn meshes(&self) -> Vec<&Rated> {
        let meshes = self.stage.as_ref().and_then(Stage::rated);
        meshes.unwrap_or_default()
    }

    fn may_wear_out(&self) -> bool {
        self.meshes().into_iter().any(may_wear_out)
    }

    fn passes(&self) -> bool {
        self.stage.as_ref().is_some_and(Stage::passes)
    }
}

/// Where a row goes in the table, in the order that the variants and their fields sort by.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Passes {
        /// Where the gear is of plastic, other plastics come first.
        is_set_back: bool,
        is_rated_in_bending_only: bool,
        may_wear_out: bool,
        /// No less than the present one, since a finer pitch is no reason to take a stronger material.
        module_in_microns: i64,
        has_caution: bool,
        treatment_rank: u8,
        contact_allowable: i64,
    },
    Fails {
        shortfall_in_ten_thousandths: i64,
    },
    Unrated,
}

fn choosing(member: SetMember, material: &'static Material) -> Change {
    let field = Field::OfSet(member, MemberField::Material);
    (field, Some(Value::Material(material)))
}

/// Each row is rated in the whole set, and the passing rows come first.
pub fn set_materials(
    design: &Design,
    member: SetMember,
    extent: Extent,
    progress: &Progress,
) -> Listing {
    let rated = |design: &Design| {
        Stage::solve(design)
            .ok()
            .filter(|stage| stage.rated().is_some())
    };
    let field = Field::OfSet(member, MemberField::Material);
    let present = rated(design);
    let own = match &present {
        Some(stage) => stage.effective(field),
        None => design.get(field).cloned(),
    };
    let (materials, unlisted) = listed(design, own.as_ref(), extent);
    let mut all = Vec::new();
    for material in materials {
        if !progress.advance(1) {
            break;
        }
        let stage = rated(&design.with(&[choosing(member, material)]));
        all.push(Tried { material, stage });
    }

    let table = Table {
        design,
        member,
        is_rated: all.iter().any(|tried| tried.stage.is_some()),
        is_plastic: matches!(own, Some(Value::Material(row)) if row.plastic.is_some()),
        present_module: present.map_or(0.0, |stage| stage.governing().gears().pitch.module()),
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

/// What all the rows of a table have in common.
struct Table<'a> {
    design: &'a Design,
    member: SetMember,
    /// Whether any row is.
    is_rated: bool,
    /// Whether the gear is of a plastic now.
    is_plastic: bool,
    /// In mm, or 0 if the design cannot be rated.
    present_module: f64,
}

impl Table<'_> {
    fn caution(&self, material: &'static Material) -> Option<Caution> {
        Caution::in_method(material, self.design.method())
    }

    fn standing(&self, tried: &Tried) -> Standing {
        let (Some(InMesh { rated, member }), Some(nearest)) =
            (tried.in_mesh(self.member), nearest_mesh(tried.meshes()))
        else {
            return Standing::Unrated;
        };
        if !tried.passes() {
            return Standing::Fails {
                shortfall_in_ten_thousandths: ((1.0 - nearest.margin()) * 1e4) as i64,
            };
        }
        let metal = &rated.materials[member].metal;
        let module = rated.drive.pair.pitch.module();
        Standing::Passes {
            is_set_back: self.is_plastic && RatedBy::of(&rated.drive, member) != RatedBy::Vdi,
            is_rated_in_bending_only: tried.material.class.is_none(),
            may_wear_out: tried.may_wear_out(),
            module_in_microns: (module.max(self.present_module) * 1e3) as i64,
            has_caution: self.caution(tried.material).is_some(),
            treatment_rank: metal.treatment_rank(),
            contact_allowable: metal.sac().unwrap_or(0.0) as i64,
        }
    }

    fn columns(&self) -> Vec<Column> {
        let mut columns = catalog_columns(self.design);
        if self.is_rated {
            columns.extend([
                Column::numbers("Pitch"),
                Column::numbers("Safety"),
                Column::words("Least in").dispensable(1),
                Column::words("").dispensable(4),
            ]);
        }
        columns.push(Column::words("Caution").dispensable(2));
        columns
    }

    fn row(&self, tried: &Tried) -> ListRow {
        let material = tried.material;
        let caution = self.caution(material);
        let mut cells = match tried.in_mesh(self.member) {
            Some(InMesh { rated, member }) => {
                catalog_cells(self.design, material, Some(rated), member)
            }
            None => catalog_cells(self.design, material, None, Member::Pinion),
        };
        let mut detail = documented(material, caution, self.design.units());
        if tried.may_wear_out() {
            detail = format!("Dry, this set's wear is not rated. {detail}");
        }
        if let Some(stage) = &tried.stage
            && let Some(limit) = nearest_limit(slice::from_ref(stage))
        {
            let pitch = pitch_label(stage.governing().gears().pitch);
            let failed = checks_with(stage, Status::Fail);
            if !failed.is_empty() {
                let failed = text::list(&failed, "and");
                detail = format!("At {pitch} the set would fail on {failed}. {detail}");
            }
            let verdict = Verdict::of_stage(stage).brief();
            cells.extend([pitch, limit.figure, limit.name, verdict]);
        } else if self.is_rated {
            cells.extend(["-", "-", "", "-"].map(String::from));
        }
        if material.plastic.is_some() && tried.passes() && tried.may_wear_out() {
            cells.push("may wear out".into());
        } else {
            cells.push(caution.map_or("", Caution::brief).into());
        }

        // Beside a metal's, a plastic's pass leaves much unrated. So does a pass that leaves out the wear.
        let is_new_plastic = material.plastic.is_some() && !self.design.has_plastic();
        let at_best = Status::graded(true, !is_new_plastic && !tried.may_wear_out());
        ListRow {
            cells,
            keywords: keywords(material),
            changes: vec![choosing(self.member, material)],
            detail,
            outlook: tried
                .stage
                .as_ref()
                .map(|stage| outlook_of_stage(stage).max(at_best)),
            ..ListRow::default()
        }
    }

    fn note(&self) -> String {
        let mut takers = Vec::new();
        for other in SetMember::THREE {
            let follows = self.member == SetMember::Sun && self.design.follows_the_sun(other);
            if other == self.member || follows {
                takers.push(format!("the {}", other.word()));
            }
        }
        format!(
            "The material is for {}. The safety factor is the least in the set, and a suggested pitch follows the material.",
            text::list(&takers, "and")
        )
    }
}
