//! Raises a drawing's outline into a body. Lengths are in mm.

use super::body::{Body, Border, Cap, Facing, Level, Wall};
use super::contour::Contour;
use super::fitting::{Lands, fitted};
use super::groove::Groove;
use super::xy::Xy;
use crate::export::drawing::Outline;
use crate::geometry::outline::{Point, TOLERANCE};
use crate::geometry::{GearType, Gears, Hand, Tooth};
use crate::units::MM_PER_INCH;
use std::rc::Rc;

/// A gear's section at z = 0.
struct Section {
    kind: Kind,
    teeth: Contour,
    /// A bore, or a ring's outside. It does not turn with the teeth.
    plain: Option<Contour>,
}

#[derive(Clone, Copy)]
enum Kind {
    Wheel,
    Ring,
    /// With the direction of its back. Its teeth are to the left of that.
    Rack(Xy),
}

pub struct Sweep<'a> {
    pub outline: &'a Outline,
    pub gears: Gears<'a>,
    pub tooth: Tooth,
    pub hand: Hand,
    /// The millimetres in one of the drawing's units.
    pub scale: f64,
}

impl Sweep<'_> {
    /// With its near face at the height `z`.
    pub fn body(&self, z: f64) -> Result<Body, String> {
        let section = self.section()?;
        let width = self.gears.whole_width() * MM_PER_INCH;
        let near = Level::at(0.0);
        let helix_end = self.helix_end(section.kind);
        let is_herringbone = self.gears.profile.is_herringbone();
        // A herringbone's second helix undoes the first.
        let far = if is_herringbone {
            Level::at(width)
        } else {
            helix_end
        };
        let mut body = Body {
            name: self.outline.name.clone(),
            origin: [self.centre().x, self.centre().y, z],
            tolerance: self.tolerance(),
            walls: Vec::new(),
            caps: Vec::new(),
        };

        let mut second_start = helix_end;
        second_start.z += self.gears.profile.gap() * MM_PER_INCH;
        // A gap narrower than the tolerance could not be told from none.
        let teeth = if second_start.z > helix_end.z + self.tolerance() {
            let groove = self.groove(&section)?;
            add_groove(&mut body, &groove, helix_end, second_start);
            Rc::new(groove.teeth)
        } else {
            second_start = helix_end;
            Rc::new(section.teeth)
        };
        body.walls.push(wall(&teeth, near, helix_end));
        if is_herringbone {
            body.walls.push(wall(&teeth, second_start, far));
        }

        let plain = section.plain.map(Rc::new);
        if let Some(plain) = &plain {
            body.walls.push(wall(plain, near, Level::at(far.z)));
        }
        for (level, facing) in [(near, Facing::Down), (far, Facing::Up)] {
            let mut borders = vec![border(&teeth, level)];
            if let Some(plain) = &plain {
                borders.push(border(plain, Level::at(level.z)));
            }
            if matches!(section.kind, Kind::Ring) {
                borders.reverse();
            }
            body.caps.push(Cap { borders, facing });
        }
        Ok(body)
    }

    fn module(&self) -> f64 {
        self.gears.pitch.module()
    }

    fn tolerance(&self) -> f64 {
        TOLERANCE * self.module()
    }

    /// A rack has none, and keeps the drawing's origin.
    fn centre(&self) -> Xy {
        if self.tooth.gear_type().is_rack() {
            return Xy::default();
        }
        Xy::new(self.outline.centre.0, self.outline.centre.1) * self.scale
    }

    fn about_axis(&self, points: &[Point]) -> Vec<Xy> {
        let centre = self.centre();
        let moved = |&(x, y): &Point| Xy::new(x, y) * self.scale - centre;
        points.iter().map(moved).collect()
    }

    fn section(&self) -> Result<Section, String> {
        let points = self.about_axis(&self.outline.points);
        let kind = match self.tooth.gear_type() {
            GearType::External => Kind::Wheel,
            GearType::Internal => Kind::Ring,
            GearType::Rack => Kind::Rack(direction_of_back(&points)),
        };
        let lands = match kind {
            Kind::Rack(along) => Lands::Lines(along),
            Kind::Wheel | Kind::Ring => Lands::Circles,
        };
        let mut teeth = fitted(&points, lands, self.tolerance());
        let mut plain = self.plain();
        let name = &self.outline.layer;
        // A keyway's corners reach farther than its middle, and every root of a helix passes over them.
        let are_apart = |inner: &Contour, outer: &Contour| {
            inner.greatest_radius() + 4.0 * self.tolerance() < outer.least_radius()
        };
        match (kind, &plain) {
            (Kind::Wheel, Some(bore)) if !are_apart(bore, &teeth) => {
                return Err(format!(
                    "the {name}'s bore reaches its roots, so it is not one solid: give a smaller bore"
                ));
            }
            (Kind::Ring, Some(outside)) if !are_apart(&teeth, outside) => {
                return Err(format!(
                    "the {name}'s roots reach its outside, so it is not one solid: give a thicker rim"
                ));
            }
            (Kind::Ring, _) => teeth = teeth.reversed(),
            _ => plain = plain.map(|bore| bore.reversed()),
        }
        Ok(Section { kind, teeth, plain })
    }

    /// Anticlockwise.
    fn plain(&self) -> Option<Contour> {
        /// Of a bore's radius. Its chords span a fixed angle whatever the module, and this allows for 1.6°.
        const BORE_TOLERANCE: f64 = 1e-4;
        if let Some(shaped) = &self.outline.keyed_bore {
            let points = self.about_axis(shaped);
            let tolerance = self.tolerance().max(BORE_TOLERANCE * points[0].length());
            return Some(fitted(&points, Lands::Circles, tolerance));
        }
        let radius = self.outline.circle_radius? * self.scale;
        Some(Contour::circle(radius, self.tolerance()))
    }

    /// Over a width b the teeth move b tan ψ along the pitch circle: anticlockwise, for a right hand.
    fn helix_end(&self, kind: Kind) -> Level {
        let width = self.gears.helix_width() * MM_PER_INCH;
        let mut advance = width * self.gears.profile.helix.to_radians().tan();
        if self.hand == Hand::Left {
            advance = -advance;
        }
        let mut level = Level::at(width);
        match kind {
            // Taken as part of a wheel, a rack's teeth go anticlockwise against the direction of its back.
            Kind::Rack(along) => level.slide = along * -advance,
            Kind::Wheel | Kind::Ring => {
                level.turn = advance / (self.tooth.radius.abs() * self.module());
            }
        }
        level
    }

    fn groove(&self, section: &Section) -> Result<Groove, String> {
        let teeth = section.teeth.clone();
        let plain_radius = section.plain.as_ref().map_or(0.0, Contour::greatest_radius);
        let module = self.module();
        let tolerance = self.tolerance();
        match section.kind {
            Kind::Wheel => Ok(Groove::in_wheel(teeth, plain_radius, module, tolerance)),
            Kind::Ring => Ok(Groove::in_ring(teeth, plain_radius, module, tolerance)),
            Kind::Rack(along) => Groove::in_rack(&teeth, along, module).ok_or_else(|| {
                "the rack has no room under its teeth for the gap: give a greater pitch height"
                    .into()
            }),
        }
    }
}

/// The back is the longest side that is not one of the ends.
fn direction_of_back(points: &[Xy]) -> Xy {
    let side = |at: usize| points[(at + 1) % points.len()] - points[at];
    let mut longest: Vec<Xy> = (0..points.len()).map(side).collect();
    longest.sort_unstable_by(|a, b| b.length().total_cmp(&a.length()));
    // A short, deep rack's two ends are longer than its back. They cancel, since they run opposite ways.
    const CANCELLED: f64 = 1e-3;
    if (longest[0] + longest[1]).length() < CANCELLED * longest[0].length() {
        return longest[2].unit();
    }
    longest[0].unit()
}

fn add_groove(body: &mut Body, groove: &Groove, bottom: Level, top: Level) {
    let floor = Rc::new(groove.floor.clone());
    body.walls.push(wall(&floor, bottom, top));
    let side: Vec<Rc<Contour>> = groove.side.iter().cloned().map(Rc::new).collect();
    for (level, facing) in [(bottom, Facing::Up), (top, Facing::Down)] {
        let borders = side.iter().map(|contour| border(contour, level)).collect();
        body.caps.push(Cap { borders, facing });
    }
}

fn wall(contour: &Rc<Contour>, bottom: Level, top: Level) -> Wall {
    Wall {
        contour: Rc::clone(contour),
        bottom,
        top,
    }
}

fn border(contour: &Rc<Contour>, level: Level) -> Border {
    Border {
        contour: Rc::clone(contour),
        level,
    }
}
