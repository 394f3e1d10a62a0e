//! Tooth outlines at true scale, as DXF R12 or SVG.

use super::naming::extension;
use crate::design::{Field, Value, suffix};
use crate::geometry::outline::{Point, bar, meshed, outline, rack_teeth};
use crate::geometry::{GearType, Member, Meshed};
use crate::sizing::solve;
use crate::units::{Dim, Word, text, words};
use crate::worksheet::{Answer, Worksheet};
use askama::Template;
use std::path::Path;

words! {
    Subject { Pair = "pair", Pinion = "pinion", Gear = "gear" }
}

const MOST_RACK_TEETH: u32 = 2000;

/// One gear, in the drawing's units.
struct Shape {
    /// Its layer: "pinion", or "stage2-gear".
    name: String,
    /// What must be said of it, if anything.
    note: Option<String>,
    points: Vec<Point>,
    /// Its centre lies on the x axis.
    centre: f64,
    /// Its greatest; `None` for a rack.
    radius: Option<f64>,
    /// Of its bore, or of a ring's outside.
    circle: Option<f64>,
    /// A bore with a keyway is an outline of its own.
    keyed_bore: Option<Vec<Point>>,
}

/// Enough for a ten-thousandth of the finest module.
fn figure(value: f64) -> String {
    let text = format!("{:.7}", (value * 1e7).round() / 1e7 + 0.0);
    text.trim_end_matches('0').trim_end_matches('.').into()
}

/// The same gears, with these bores in the members that are drawn. A bore that would cut into the teeth is refused.
pub fn with_bores(
    sheet: &Worksheet,
    subject: Subject,
    bores: [Option<Value>; 2],
) -> Result<Worksheet, String> {
    let (gears, mut design) = (
        sheet.gears(),
        sheet
            .design
            .with(&sheet.design.fixing_suggestions(&sheet.solved)),
    );
    for (member, bore) in gears
        .members()
        .zip(bores)
        .filter(|(member, bore)| bore.is_some() && subject.includes(*member))
    {
        if !sheet.design.uses(Field::Bore(member)) {
            if subject == Subject::Gear {
                return Err("a ring or a rack has no bore".into());
            }
            continue;
        }
        design.change(Field::Bore(member), bore);
        let root = gears.pitch.inches(2.0 * gears.teeth[member].root_radius);
        if design.number(Field::Bore(member)) >= Some(root) {
            let root = sheet.show(Dim::Length, root);
            return Err(format!(
                "the bore must be smaller than the {}'s root diameter, {root}",
                gears.noun(member)
            ));
        }
    }
    Ok(Worksheet::new(
        &design,
        solve(&design).map_err(|problem| problem.message)?,
    ))
}

impl Subject {
    fn includes(self, member: Member) -> bool {
        self == Self::Pair || self.word() == member.word()
    }
}

/// A flat outline of a helical gear is no use without its lead and hand.
fn helix_note(sheet: &Worksheet, member: Member, name: &str) -> Option<String> {
    let lead = sheet
        .row(&format!("lead{}", suffix(member)))
        .map(|row| format!(", lead {}", row.shown(sheet.system)));
    let (hand, helix) = (
        sheet.design.hand(member).word(),
        sheet.gears().profile.helix,
    );
    (helix > 0.0).then(|| {
        format!(
            "The {name}: transverse section of a {hand}-hand helix of {helix} degrees{}.",
            lead.unwrap_or_default()
        )
    })
}

/// `place` is as a train gives it for a stage.
fn shapes(
    sheet: &Worksheet,
    subject: Subject,
    prefix: &str,
    place: (f64, f64),
) -> Result<Vec<Shape>, String> {
    let gears = sheet.gears();
    if gears.meshed.is_some_and(|meshed| {
        meshed.pair.gear_type == GearType::Rack && rack_teeth(meshed.pair) > MOST_RACK_TEETH
    }) && subject != Subject::Pinion
    {
        return Err(format!(
            "a rack is drawn with up to {MOST_RACK_TEETH} teeth: give a shorter stroke, and butt the lengths together"
        ));
    }
    let alone = |member: Member| {
        outline(gears.rack, &gears.teeth[member], 0.0).map(|points| vec![(member, points, 0.0)])
    };
    let outlines = match (subject, gears.meshed) {
        (Subject::Gear, None) => {
            return Err("this design is one gear, the pinion: give the gear's teeth too".into());
        }
        (Subject::Pinion, _) | (Subject::Pair, None) => alone(Member::Pinion),
        (Subject::Gear, Some(Meshed { pair, mesh, .. })) if pair.gear_type == GearType::Rack => {
            bar(pair, mesh, rack_teeth(pair)).map(|points| vec![(Member::Gear, points, 0.0)])
        }
        (Subject::Gear, _) => alone(Member::Gear),
        (Subject::Pair, Some(Meshed { pair, mesh, .. })) => {
            meshed(pair, mesh, 0.0, u32::MAX).map(|[p, g]| {
                vec![
                    (Member::Pinion, p, 0.0),
                    (Member::Gear, g, mesh.signed_centers()),
                ]
            })
        }
    };
    let scale = sheet.system.number(Dim::Length, gears.pitch.inches(1.0));
    let shown = |inches: f64| sheet.system.number(Dim::Length, inches);
    let rim = |member: Member| {
        gears
            .meshed?
            .pair
            .ring_diameter()
            .filter(|_| member == Member::Gear)
    };
    let (x, turn) = (shown(place.0), place.1);
    let placed = |points: Vec<Point>, centre: f64, scale: f64| {
        points
            .into_iter()
            .map(|point| (centre + turn * scale * point.0, turn * scale * point.1))
            .collect()
    };
    let shape = |(member, points, centre): (Member, Vec<Point>, f64)| {
        let (name, centre, bore) = (
            format!("{prefix}{}", member.word()),
            x + turn * centre * scale,
            gears.blanks[member].bore,
        );
        let circle = bore
            .filter(|bore| bore.keyway.is_none())
            .map(|bore| bore.diameter)
            .or(rim(member))
            .map(|diameter| shown(diameter) / 2.0);
        let radius = circle
            .unwrap_or(0.0)
            .max(gears.teeth[member].tip_radius * scale);
        Shape {
            note: helix_note(sheet, member, &name),
            name,
            points: placed(points, x, scale),
            centre,
            radius: (gears.teeth[member].gear_type() != GearType::Rack).then_some(radius),
            circle,
            keyed_bore: bore
                .and_then(|bore| bore.keyed_outline())
                .map(|points| placed(points, centre, shown(1.0))),
        }
    };
    Ok(outlines
        .ok_or("the undercut leaves no whole tooth to draw: add teeth or shift")?
        .into_iter()
        .map(shape)
        .collect())
}

/// What the outlines are of, a sentence to a line.
fn legend(shapes: &[Shape], sheet: &Worksheet) -> Vec<String> {
    let (notes, units): (Vec<String>, _) = (
        shapes
            .iter()
            .filter_map(|shape| shape.note.clone())
            .collect(),
        sheet.system.pick("inches", "millimetres (mm)"),
    );
    [
        vec![format!(
            "{} gear outline by gearwright, at true scale. Units: {units}",
            if notes.is_empty() { "Spur" } else { "Helical" }
        )],
        notes,
    ]
    .concat()
}

fn dxf(shapes: &[Shape], sheet: &Worksheet) -> String {
    let mut text = String::new();
    let mut put = |groups: &[(u16, &str)]| {
        groups
            .iter()
            .for_each(|(code, value)| text += &format!("{code:>3}\n{value}\n"))
    };
    // R12 has no header variable for units. Later readers take $INSUNITS, and people can read the comment.
    legend(shapes, sheet)
        .iter()
        .for_each(|line| put(&[(999, line)]));
    put(&[
        (0, "SECTION"),
        (2, "HEADER"),
        (9, "$ACADVER"),
        (1, "AC1009"),
        (9, "$INSUNITS"),
        (70, sheet.system.pick("1", "4")),
    ]);
    put(&[(0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES")]);
    for shape in shapes {
        let layer = (8, &*shape.name.to_uppercase());
        for points in [&shape.points].into_iter().chain(&shape.keyed_bore) {
            put(&[
                (0, "POLYLINE"),
                layer,
                (66, "1"),
                (10, "0"),
                (20, "0"),
                (30, "0"),
                (70, "1"),
            ]);
            for &(x, y) in points {
                put(&[(0, "VERTEX"), layer, (10, &figure(x)), (20, &figure(y))]);
            }
            put(&[(0, "SEQEND"), layer]);
        }
        if let Some(radius) = shape.circle {
            put(&[
                (0, "CIRCLE"),
                layer,
                (10, &figure(shape.centre)),
                (20, "0"),
                (40, &figure(radius)),
            ]);
        }
    }
    put(&[(0, "ENDSEC"), (0, "EOF")]);
    text
}

#[derive(Template)]
#[template(path = "outline.svg", escape = "html")]
struct Svg<'a> {
    title: &'a str,
    legend: String,
    unit: &'a str,
    /// Left, top, width and height.
    view: [String; 4],
    stroke: String,
    /// Each gear's id and path data.
    gears: Vec<(String, String)>,
    /// Each bore's centre and radius.
    bores: Vec<[String; 2]>,
}

fn svg(shapes: &[Shape], sheet: &Worksheet) -> Result<String, String> {
    let module = sheet
        .system
        .number(Dim::Length, sheet.gears().pitch.inches(1.0));
    let mut bounds = [f64::MAX, f64::MAX, f64::MIN, f64::MIN];
    for shape in shapes {
        let square = shape.radius.map(|radius| {
            vec![
                (shape.centre - radius, -radius),
                (shape.centre + radius, radius),
            ]
        });
        for &(x, y) in square.as_ref().unwrap_or(&shape.points) {
            bounds = [
                bounds[0].min(x - module),
                bounds[1].min(-y - module),
                bounds[2].max(x + module),
                bounds[3].max(module - y),
            ];
        }
    }
    let [left, top, right, bottom] = bounds;
    let path = |points: &[Point]| {
        let points: Vec<String> = points
            .iter()
            .map(|&(x, y)| format!("{},{}", figure(x), figure(-y)))
            .collect();
        format!("M {} Z", points.join(" L "))
    };
    let paths = |shape: &Shape| {
        let bore = shape
            .keyed_bore
            .as_ref()
            .map(|points| (format!("{}-bore", shape.name), path(points)));
        [(shape.name.clone(), path(&shape.points))]
            .into_iter()
            .chain(bore)
    };
    let picture = Svg {
        title: sheet.design.name(),
        legend: legend(shapes, sheet).join("\n"),
        unit: Dim::Length.unit(sheet.system).symbol,
        view: [left, top, right - left, bottom - top].map(figure),
        stroke: figure(module / 40.0),
        gears: shapes.iter().flat_map(paths).collect(),
        bores: shapes
            .iter()
            .filter_map(|shape| Some([shape.centre, shape.circle?].map(figure)))
            .collect(),
    };
    picture.render().map_err(|error| error.to_string())
}

/// The drawing in the format that the path's extension names. A train's stages lie over each other, each on its own layers.
pub fn drawing(answer: &Answer, subject: Subject, path: &Path) -> Result<String, String> {
    let first = &answer.stages()[0];
    let shapes: Vec<Shape> = match answer.train() {
        None => shapes(first, subject, "", (0.0, 1.0))?,
        Some(_) if subject != Subject::Pair => {
            return Err(format!(
                "each stage has a {}: choose one, as with --stage 1",
                subject.word()
            ));
        }
        Some(sheet) => {
            let of_stage = |(number, place): (usize, _)| {
                shapes(
                    &sheet.stages[number - 1],
                    subject,
                    &format!("stage{number}-"),
                    place,
                )
            };
            (1..)
                .zip(sheet.train.places())
                .map(of_stage)
                .collect::<Result<Vec<_>, _>>()?
                .into_iter()
                .flatten()
                .collect()
        }
    };
    match extension(path).as_str() {
        "dxf" => Ok(dxf(&shapes, first)),
        "svg" => svg(&shapes, first),
        other => Err(format!(
            "a drawing is .dxf or .svg, not `.{}`",
            text::excerpt(other)
        )),
    }
}
