//! The commands that write a file.

use crate::cli::arguments::{Draw, Input};
use crate::cli::error::CommandError;
use crate::cli::output::Output;
use crate::cli::source::Named;
use crate::design::{Design, Field, Value};
use crate::export::{drawing, report, shapes, shop};
use crate::geometry::{GearType, Member, Status};
use crate::store::disk::Access;
use crate::store::handover;
use crate::worksheet::{Answer, SetSheet, Worksheet};

use std::path::Path;

fn exported(
    answer: &Answer,
    path: &Path,
    content: impl AsRef<[u8]>,
) -> Result<Output, CommandError> {
    let [full, fetch] = handover::export(path, content, &Access::Usual)?;
    let text = format!(
        "Wrote {full}\nVerdict: {}\nTo fetch it, run this on your own machine:\n  {fetch}\n",
        answer.verdict().title()
    );
    Ok(Output {
        text,
        passes: answer.passes(),
    })
}

pub fn report(input: &Input, path: &Path) -> Result<Output, CommandError> {
    let answer = Named::of(input)?.answer()?;
    let content = report::report(&answer, path).map_err(CommandError::Export)?;
    exported(&answer, path, &content)
}

pub fn sheet(input: &Input, path: &Path) -> Result<Output, CommandError> {
    let answer = Named::of(input)?.answer()?;
    let content = shop::shop_sheet(&answer, path).map_err(CommandError::Export)?;
    let mut output = exported(&answer, path, &content)?;
    output.text += &cautions(&answer);
    Ok(output)
}

/// What whoever makes the part must know: why it fails, any doubt of a bore, and the sizes that it does not have.
fn cautions(answer: &Answer) -> String {
    let mut text = String::new();
    for finding in answer.findings() {
        if finding.id.starts_with("bore_") && finding.status != Status::Pass {
            text += &format!("Warning: {}\n", finding.message);
        } else if finding.status == Status::Fail {
            text += &format!("Fails: {}\n", finding.message);
        }
    }
    for sheet in answer.meshes() {
        let stage = match sheet.place() {
            Some(place) => format!("{place}: "),
            None => String::new(),
        };
        for finding in sheet.unused_sizes() {
            text += &format!("Warning: {stage}{}\n", finding.message);
        }
    }
    text
}

/// Refuses a bore from a flag that no gear would get.
fn check_bore_flags(request: &Draw, design: &Design) -> Result<(), CommandError> {
    let flag = if request.bore.is_some() {
        "--bore"
    } else {
        "--gear-bore"
    };
    if design.is_train() {
        return Err(CommandError::Export(format!(
            "{flag} works on one pair: choose a stage, as with --stage 1, or give the bores in the design"
        )));
    }
    if request.gear_bore.is_none()
        || design.is_planetary()
        || design.uses(Field::Bore(Member::Gear))
    {
        return Ok(());
    }
    let cause = match design.gear_type() {
        GearType::External => "this design is one gear, so give its bore with --bore",
        GearType::Internal | GearType::Rack => "a ring or a rack has no bore",
    };
    Err(CommandError::Export(format!("--gear-bore: {cause}")))
}

/// Tells of each bore that had flats in the design, and is drawn round.
fn lost_flats(given: &Worksheet, drawn: &Worksheet) -> String {
    let mut text = String::new();
    for member in given.gears().members() {
        let flats = |sheet: &Worksheet| sheet.gears().blanks[member].bore?.flats;
        if flats(given).is_some() && flats(drawn).is_none() {
            let noun = given.gears().noun(member);
            let bore = given.bore_size(member).unwrap_or_default();
            text += &format!(
                "Warning: The {noun}'s bore is drawn round, in place of the design's: {bore}.\n"
            );
        }
    }
    text
}

fn bored(request: &Draw, sheet: &Worksheet) -> Result<Worksheet, CommandError> {
    let pinion = bore(&sheet.design, request.bore.as_deref())?;
    let mut gear = bore(&sheet.design, request.gear_bore.as_deref())?;
    // `--bore` serves the gear too, if that is drawn alone or has no bore of its own.
    let is_alone = request.member == drawing::Subject::Gear;
    if gear.is_none()
        && (is_alone
            || !sheet
                .design
                .is_chosen(sheet.design.bore_field(Member::Gear)))
    {
        gear.clone_from(&pinion);
    }
    drawing::with_bores(sheet, request.member, [pinion, gear]).map_err(CommandError::Export)
}

/// A sun's shaft and a planet's bearing have nothing in common, so `--bore` serves a planet only when that is drawn alone.
fn bored_set(request: &Draw, sheet: &SetSheet) -> Result<Answer, CommandError> {
    let design = &sheet.set.design;
    let sun = bore(design, request.bore.as_deref())?;
    let mut planet = bore(design, request.gear_bore.as_deref())?;
    if planet.is_none() && request.member == drawing::Subject::Planet {
        planet.clone_from(&sun);
    }
    drawing::set_with_bores(sheet, request.member, [sun, planet]).map_err(CommandError::Export)
}

fn bore(design: &Design, typed: Option<&str>) -> Result<Option<Value>, CommandError> {
    let Some(typed) = typed else { return Ok(None) };
    match design.parse(Field::Bore(Member::Pinion), typed) {
        Ok(bore) => Ok(Some(bore)),
        Err(cause) => Err(CommandError::BadBore(cause)),
    }
}

pub fn draw(request: &Draw) -> Result<Output, CommandError> {
    let named = Named::of(&request.input)?;
    let mut of_flats = String::new();
    let answer = if request.bore.is_some() || request.gear_bore.is_some() {
        check_bore_flags(request, &named.design)?;
        let given = named.answer()?;
        let stage = &given.stages()[0];
        let drawn = match stage.set() {
            Some(set) => bored_set(request, set)?,
            None => bored(request, stage.governing())?.into(),
        };
        // A set's first mesh has both of the gears that can have a bore.
        of_flats = lost_flats(&given.meshes()[0], &drawn.meshes()[0]);
        drawn
    } else {
        named.answer()?
    };
    let design = &answer.meshes()[0].design;
    let allowance =
        drawing::Allowance::read(design, request.kerf.as_deref(), request.inset.as_deref())
            .map_err(CommandError::Export)?;
    let content = shapes::shapes(&answer, request.member, allowance, &request.output)
        .map_err(CommandError::Export)?;
    let mut output = exported(&answer, &request.output, &content)?;
    output.text += &cautions(&answer);
    output.text += &of_flats;
    Ok(output)
}
