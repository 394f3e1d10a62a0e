//! The `materials` command.

use crate::cli::arguments::{MaterialOrder, MaterialOwner, Materials};
use crate::cli::error::CommandError;
use crate::cli::output::{Output, printed};
use crate::cli::source::{Named, usual_design};
use crate::design::{Design, Field, Problem, Value};
use crate::export::json;
use crate::export::text::{self as plain, Spelling};
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::sizing::Progress;
use crate::sizing::ashby::{self, Screening};
use crate::sizing::planetary;
use crate::sizing::train::Train;
use crate::units::Word;
use crate::worksheet::Worksheet;
use crate::worksheet::listings::{self, Extent, Listing};

const SET_IS_NOT_SIZED: &str = "A planetary set is not sized here: that equation has no ring, and no planet that is bent both \
    ways. Leave out --ashby to rate the set in each material.";

pub fn materials(request: &Materials, spell: Spelling) -> Result<Output, CommandError> {
    let screen = Screening {
        family: request.family.clone(),
        least_hardness: request.min_hardness,
        least_elongation: request.min_elongation,
    };
    let mut sheet = None;
    if let Some(argument) = &request.design {
        let named =
            Named::read(argument, &request.view)?.stage(request.stage, Train::stage_design)?;
        if named.design.is_planetary() {
            return of_set(request, &named, &screen, spell);
        }
        if request
            .member
            .is_some_and(|owner| owner.in_pair().is_none())
        {
            let message =
                "only a planetary set has a sun, planets and a ring: give --member pinion or gear";
            return Err(named.complaint(Problem::at(Field::Planetary, message)));
        }
        sheet = Some(Worksheet::new(&named.design, named.rated()?));
    }
    let design = match &sheet {
        Some(sheet) => sheet.design.clone(),
        None => request.view.apply(&usual_design()?),
    };
    if request.ashby {
        ranking(request, &design, sheet.as_ref(), &screen, spell)
    } else {
        table(request, design, sheet.as_ref(), &screen, spell)
    }
}

impl MaterialOwner {
    fn in_pair(self) -> Option<Member> {
        Member::from_word(self.word())
    }

    fn in_set(self) -> Option<SetMember> {
        SetMember::from_word(self.word())
    }
}

fn of_set(
    request: &Materials,
    named: &Named,
    screen: &Screening,
    spell: Spelling,
) -> Result<Output, CommandError> {
    let design = &named.design;
    let complaint = |problem| named.complaint(problem);
    if planetary::solve(design)
        .map_err(complaint)?
        .rated()
        .is_none()
    {
        return Err(complaint(Problem::missing(
            Field::Power,
            "the power or the torque",
        )));
    }
    if request.ashby {
        return ranking(request, design, None, screen, spell);
    }
    let Some(member) = request
        .member
        .map_or(Some(SetMember::Sun), MaterialOwner::in_set)
    else {
        let message = "a planetary set has no pinion or gear: give --member sun, planet or ring";
        return Err(complaint(Problem::at(Field::Planetary, message)));
    };
    let listing = listings::set_materials(design, member, Extent::Whole, &Progress::default());
    screened(request, design, listing, screen, spell)
}

fn ranking(
    request: &Materials,
    design: &Design,
    sheet: Option<&Worksheet>,
    screen: &Screening,
    spell: Spelling,
) -> Result<Output, CommandError> {
    let mut ranked = ashby::rank(screen, sheet.and_then(Worksheet::rated));
    ashby::order(&mut ranked, request.minimize);
    let mut listing = listings::ashby(&ranked, request.minimize, design.units());
    let places = listing.arranged(&request.filter, None);
    listing
        .notes
        .splice(0..0, listings::leaders(&listing, &places));
    if design.is_planetary() {
        listing.notes.push(SET_IS_NOT_SIZED.into());
    }
    printed(
        request.printing,
        true,
        || plain::listing(&listing, &places, spell),
        || json::ashby(&ranked, &listing, &places, design.units()),
    )
}

fn table(
    request: &Materials,
    mut design: Design,
    sheet: Option<&Worksheet>,
    screen: &Screening,
    spell: Spelling,
) -> Result<Output, CommandError> {
    let member = request
        .member
        .and_then(MaterialOwner::in_pair)
        .unwrap_or(Member::Pinion);
    // A gear that is of the pinion's material follows it through the table, unless one member was asked for.
    if request.member.is_none()
        && let Some(rated) = sheet.and_then(Worksheet::rated)
        && rated.materials[0] == rated.materials[1]
    {
        design = design.with(&Design::free_material(Member::Gear));
    }
    let mut listing = listings::materials(&design, member, Extent::Whole, &Progress::default());
    if let Some(sheet) = sheet
        && let Some(suggested) = sheet.field_text(Field::Material(member))
        && let Some(reason) = sheet.reason(Field::Material(member))
    {
        listing
            .notes
            .push(format!("Suggested: {suggested}. {reason}"));
    }
    screened(request, &design, listing, screen, spell)
}

/// Prints the rows that pass the screening and the filter.
fn screened(
    request: &Materials,
    design: &Design,
    mut listing: Listing,
    screen: &Screening,
    spell: Spelling,
) -> Result<Output, CommandError> {
    listing.rows.retain(
        |offer| matches!(offer.changes[0].1, Some(Value::Material(row)) if screen.passes(row)),
    );
    let column = request.sort.map(|order: MaterialOrder| order as usize);
    let places = listing.arranged(&request.filter, column);
    if places.is_empty() {
        listing.notes = vec!["No material matches.".into()];
    }
    printed(
        request.printing,
        true,
        || plain::listing(&listing, &places, spell),
        || json::materials(design, &listing, &places),
    )
}
