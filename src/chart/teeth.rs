//! The teeth themselves, to scale.

use super::Chart;
use super::dimensions::dimensioned;
use super::planetary::set_outlines;
use crate::geometry::outline::{Point, meshed, rack_bar, sector, teeth_of_rack};
use crate::geometry::{Gears, Member, Meshed};
use crate::units::{Dim, compact};
use crate::worksheet::StageSheet;
use crate::worksheet::{TrainSheet, Worksheet, teeth_text};

/// What a close-up shows about the pitch point, in modules.
const HALF_WIDTH: f64 = 5.0;
const BELOW: f64 = 2.4;
const ABOVE: f64 = 2.0;
const TEETH_IN_VIEW: u32 = 9;
/// More teeth than this in a row are too small to see on a terminal.
const MOST_OF_A_LONE_RACK: u32 = 20;
const ALL_TEETH: u32 = u32::MAX;

/// In modules, of at most so many teeth each. A rack is cut short at two turns of its pinion.
fn outlines(gears: &Gears, mut count: u32) -> Option<Vec<Vec<Point>>> {
    let pinion = &gears.teeth[Member::Pinion];
    let Some(Meshed { pair, mesh, .. }) = gears.meshed else {
        let Some(teeth) = teeth_of_rack(gears) else {
            return Some(vec![sector(
                gears.basic_rack,
                &gears.teeth[gears.first_member()],
                0.0,
                count,
            )?]);
        };
        return Some(vec![rack_bar(
            gears,
            teeth.min(count).min(MOST_OF_A_LONE_RACK),
        )?]);
    };
    if pair.has_rack() {
        count = count.min(2 * pinion.count());
    }
    Some(meshed(pair, mesh, 0.0, count)?.into())
}

/// In modules, each about its own gear's centre.
fn bores(gears: &Gears) -> Vec<Vec<Point>> {
    let scale = gears.pitch.diametral();
    let mut outlines = Vec::new();
    for member in gears.members() {
        let Some(bore) = gears.blanks[member].bore else {
            continue;
        };
        let centre = match (member, gears.meshed) {
            (Member::Gear, Some(meshed)) => meshed.mesh.signed_centers(),
            _ => 0.0,
        };
        let placed = |(x, y): Point| (centre + scale * x, scale * y);
        outlines.push(bore.outline().into_iter().map(placed).collect());
    }
    outlines
}

/// The whole gears.
pub fn whole(sheet: &Worksheet) -> Option<Chart> {
    let gears = sheet.gears();
    let pinion_teeth = gears.teeth[Member::Pinion].count();
    let title = match gears.meshed {
        None => format!(
            "The {}: {} teeth",
            gears.gear_type().noun(),
            teeth_text(&gears)
        ),
        Some(_) if gears.has_rack() => format!("The pair: {pinion_teeth} teeth on a rack"),
        Some(Meshed { pair, mesh, .. }) => {
            let gear_teeth = pair.teeth()[Member::Gear];
            let centers = sheet.show(Dim::Length, gears.pitch.inches(mesh.centers_modules));
            format!("The pair: {pinion_teeth}/{gear_teeth} teeth on {centers} centres")
        }
    };
    let mut all = outlines(&gears, ALL_TEETH)?;
    all.extend(bores(&gears));
    Some(Chart::drawing(&title, all))
}

/// A few teeth about the pitch point.
pub fn close_up(sheet: &Worksheet) -> Option<Chart> {
    let gears = sheet.gears();
    let (title, pitch_point) = match gears.meshed {
        None => (
            "The teeth".to_owned(),
            gears
                .wheels()
                .first()
                .map_or(0.0, |wheel| wheel.radius.abs()),
        ),
        Some(Meshed { mesh, .. }) => {
            let degrees = compact(mesh.operating.radians.to_degrees(), 4);
            let title = format!("The teeth in mesh, at {degrees}°");
            (title, mesh.operating_radius(Member::Pinion))
        }
    };
    let mut outlines = outlines(&gears, TEETH_IN_VIEW)?;
    // With the line of centres upright the teeth run across the picture.
    // A rack alone lies that way already.
    if !gears.wheels().is_empty() {
        for (x, y) in outlines.iter_mut().flatten() {
            std::mem::swap(x, y);
        }
    }
    let mut chart = Chart::drawing(&title, outlines);
    chart.x.low = -HALF_WIDTH;
    chart.x.high = HALF_WIDTH;
    chart.y.low = pitch_point - BELOW;
    chart.y.high = pitch_point + ABOVE;
    Some(chart)
}

/// All of a train's gears, seen along their shafts. It is drawn in inches, since its stages differ in module.
pub fn layout(sheet: &TrainSheet) -> Option<Chart> {
    let mut outlines = Vec::new();
    for (stage, place) in sheet.stages.iter().zip(sheet.train.places()) {
        if let Some(set) = stage.set() {
            let placed = |(x, y): Point| (place.pinion_x_inches + x, y);
            for outline in set_outlines(&set.set)? {
                outlines.push(outline.into_iter().map(placed).collect());
            }
            continue;
        }
        let Meshed { pair, mesh, .. } = stage.governing().gears().meshed?;
        let scale = place.direction * pair.pitch.inches(1.0);
        let placed = |(x, y): Point| (place.pinion_x_inches + scale * x, scale * y);
        for outline in meshed(pair, mesh, 0.0, ALL_TEETH)? {
            outlines.push(outline.into_iter().map(placed).collect());
        }
    }
    let counts: Vec<String> = sheet.stages.iter().map(StageSheet::teeth_text).collect();
    let title = format!("The train: {}", counts.join(", then "));
    Some(dimensioned(Chart::drawing(&title, outlines), sheet))
}
