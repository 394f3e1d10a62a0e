//! What a drawing allows for the way that its gears are made: a cut's width, or a printer's spread.

use super::Subject;
use super::outlines::{Outline, Placing, outlines};
use super::third::{ThirdOutline, third_outline};
use crate::design::Design;
use crate::geometry::GearType;
use crate::geometry::offset::{Moved, offset, turn_before, worst_loss};
use crate::geometry::outline::Point;
use crate::units::{Dim, Quantity, System, compact, text};
use crate::worksheet::Worksheet;

/// In modules: what the outline's chords leave of the drawing's 0.001.
const TOLERANCE: f64 = 0.0001;
/// In modules: how much may be lost from a tip, or left uncut in a root. It is the usual clearance between the two.
const GREATEST_LOSS: f64 = 0.25;
/// In modules. No tooth or space is twice this wide, so a larger move is refused untried.
const GREATEST_MOVE: f64 = 1.5;
/// In modules. A larger inset takes two thirds of a tooth's thickness, and leaves a spike.
const GREATEST_INSET: f64 = 0.5;
/// In radians. A bore that turns more sharply than this has a corner there, and is not just following an arc.
const LEAST_CORNER: f64 = 0.2;

/// Lengths are in inches.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Allowance {
    /// The width of a cut. Outlines move half of it into the waste.
    pub kerf: f64,
    /// How far outlines move into the part.
    pub inset: f64,
}

/// What an allowance would destroy.
#[derive(Clone, Copy)]
enum Harm {
    Teeth,
    Bore,
    Rim,
}

/// In inches. `name` says which allowance it is, in a complaint.
fn read_length(design: &Design, name: &str, typed: Option<&str>) -> Result<f64, String> {
    let Some(typed) = typed else { return Ok(0.0) };
    let length = Quantity::parse(typed, &[Dim::Length], design.units())
        .map_err(|cause| format!("{name}: {cause}"))?;
    if length.number < 0.0 {
        return Err(format!(
            "{name}: it cannot be negative. A kerf makes a part larger, and an inset smaller"
        ));
    }
    Ok(length.internal())
}

impl Allowance {
    /// A bare number is in the design's units.
    pub fn read(design: &Design, kerf: Option<&str>, inset: Option<&str>) -> Result<Self, String> {
        Ok(Self {
            kerf: read_length(design, "kerf", kerf)?,
            inset: read_length(design, "inset", inset)?,
        })
    }

    /// From a line such as `kerf 0.2 mm`. An empty line is no allowance.
    pub fn read_line(design: &Design, line: &str) -> Result<Self, String> {
        let line = line.to_lowercase();
        let mut kerf = None;
        let mut inset = None;
        for part in line.split(", ").map(str::trim) {
            if let Some(length) = part.strip_prefix("kerf") {
                kerf = Some(length.trim());
            } else if let Some(length) = part.strip_prefix("inset") {
                inset = Some(length.trim());
            } else if !part.is_empty() && part != "none" {
                let part = text::excerpt(part);
                return Err(format!("type `kerf` or `inset` and a length, not `{part}`"));
            }
        }
        Self::read(design, kerf, inset)
    }

    /// As "kerf 0.2 mm", which `read_line` reads. It is empty for none.
    pub fn line(self, system: System) -> String {
        let mut parts = Vec::new();
        for (name, inches) in [("kerf", self.kerf), ("inset", self.inset)] {
            if inches > 0.0 {
                let number = compact(system.number(Dim::Length, inches), 4);
                parts.push(format!(
                    "{name} {}",
                    Dim::Length.unit(system).label(&number)
                ));
            }
        }
        parts.join(", ")
    }

    /// In inches: how far every outline moves into the waste. It is negative into the part.
    pub fn growth(self) -> f64 {
        self.kerf / 2.0 - self.inset
    }

    /// A stage's outlines, all moved. The error may say what that would destroy.
    pub fn outlines(
        self,
        sheet: &Worksheet,
        subject: Subject,
        placing: &Placing,
    ) -> Result<Vec<Outline>, String> {
        let mut all = outlines(sheet, subject, placing)?;
        for outline in &mut all {
            self.apply(outline, sheet)?;
        }
        Ok(all)
    }

    /// The gear on an idler's far side, moved like the others.
    pub fn third_gear(
        self,
        sheet: &Worksheet,
        placing: &Placing,
    ) -> Result<Option<ThirdOutline>, String> {
        let mut third = third_outline(sheet, placing)?;
        if let Some(third) = &mut third {
            self.apply(&mut third.outline, sheet)?;
        }
        Ok(third)
    }

    fn apply(self, outline: &mut Outline, sheet: &Worksheet) -> Result<(), String> {
        // A kerf and an inset that cancel are stated all the same, so that nobody adds either again.
        outline.allowance = self.line(sheet.system);
        if self.growth() == 0.0 {
            return Ok(());
        }
        let member = outline.member;
        let gears = sheet.gears();
        let growth = sheet.system.number(Dim::Length, self.growth());
        let module = sheet.system.number(Dim::Length, gears.pitch.inches(1.0));
        let Err(harm) = grow(outline, gears.teeth[member].gear_type(), growth, module) else {
            return Ok(());
        };
        let noun = gears.noun(member);
        let effect = match harm {
            Harm::Teeth if growth > 0.0 => {
                format!("the cut is too wide to reach the roots between the {noun}'s teeth")
            }
            Harm::Teeth => format!("too little is left of the {noun}'s teeth"),
            Harm::Bore if growth > 0.0 => {
                format!("the cut is too wide for the {noun}'s bore, or for its keyway or flats")
            }
            Harm::Bore => format!("the {noun}'s bore loses its keyway or flats"),
            Harm::Rim => format!("nothing is left of the rim behind the {noun}'s teeth"),
        };
        let allowance = &outline.allowance;
        Err(format!(
            "with {allowance}, {effect}: allow less, or make the gears larger"
        ))
    }
}

/// `growth` and `module` are in the drawing's units.
fn grow(outline: &mut Outline, gear_type: GearType, growth: f64, module: f64) -> Result<(), Harm> {
    if -growth > GREATEST_INSET * module {
        return Err(Harm::Teeth);
    }
    // A ring's teeth are the edge of a hole, and its circle is its outside.
    let outward = gear_type.sign() * growth;
    outline.points = points(&moved_teeth(&outline.points, outward, module)?);
    if let Some(bore) = &mut outline.keyed_bore {
        *bore = points(&moved_bore(bore, -growth, module)?);
    }
    if let Some(radius) = &mut outline.circle_radius {
        *radius -= outward;
        if *radius <= TOLERANCE * module {
            return Err(Harm::Bore);
        }
    }
    if let Some(radius) = &mut outline.greatest_radius {
        *radius += growth;
    }
    if gear_type.is_rack() || has_rim(outline, gear_type) {
        Ok(())
    } else {
        Err(Harm::Rim)
    }
}

fn points(moved: &[Moved]) -> Vec<Point> {
    moved.iter().map(|vertex| vertex.point).collect()
}

fn moved_teeth(teeth: &[Point], outward: f64, module: f64) -> Result<Vec<Moved>, Harm> {
    if outward.abs() > GREATEST_MOVE * module {
        return Err(Harm::Teeth);
    }
    let moved = offset(teeth, outward, TOLERANCE * module).ok_or(Harm::Teeth)?;
    if worst_loss(teeth, &moved, outward) > GREATEST_LOSS * module {
        return Err(Harm::Teeth);
    }
    Ok(moved)
}

/// Something must be left of each side, from one corner to the next.
fn moved_bore(bore: &[Point], outward: f64, module: f64) -> Result<Vec<Moved>, Harm> {
    let moved = offset(bore, outward, TOLERANCE * module).ok_or(Harm::Bore)?;
    let corners: Vec<usize> = (0..bore.len())
        .filter(|&edge| turn_before(bore, edge).abs() > LEAST_CORNER)
        .collect();
    // The edges before the first corner belong to the last side.
    let side_of = |edge: usize| {
        corners
            .partition_point(|&corner| corner <= edge)
            .checked_rem(corners.len())
    };
    for &corner in &corners {
        if !moved
            .iter()
            .any(|vertex| side_of(vertex.edge) == side_of(corner))
        {
            return Err(Harm::Bore);
        }
    }
    Ok(moved)
}

/// Whether the roots stay clear of the bore, or of a ring's outside.
fn has_rim(outline: &Outline, gear_type: GearType) -> bool {
    let radius = |&(x, y): &Point| (x - outline.centre.0).hypot(y - outline.centre.1);
    let circle = outline.circle_radius.unwrap_or(0.0);
    if gear_type.is_ring() {
        return outline.points.iter().all(|point| radius(point) < circle);
    }
    let bore = outline.keyed_bore.iter().flatten().map(radius);
    let reach = bore.fold(circle, f64::max);
    outline.points.iter().all(|point| radius(point) > reach)
}
