//! DXF R12, which is a list of groups: a line with a code, and a line with its value.

use super::outlines::{Outline, figure, legend};
use crate::geometry::outline::Point;
use crate::worksheet::Worksheet;

// The codes of the groups.
const ENTITY: u16 = 0;
const TEXT: u16 = 1;
const NAME: u16 = 2;
const LAYER: u16 = 8;
const VARIABLE: u16 = 9;
const X: u16 = 10;
const Y: u16 = 20;
const Z: u16 = 30;
const RADIUS: u16 = 40;
const VERTICES_FOLLOW: u16 = 66;
const INTEGER: u16 = 70;
const COMMENT: u16 = 999;

// Values of `$INSUNITS`, and a polyline's flag.
const INCHES: &str = "1";
const MILLIMETRES: &str = "4";
const CLOSED: &str = "1";

#[derive(Default)]
struct Dxf(String);

impl Dxf {
    fn put(&mut self, code: u16, value: &str) {
        self.0 += &format!("{code:>3}\n{value}\n");
    }

    fn entity(&mut self, kind: &str, layer: &str) {
        self.put(ENTITY, kind);
        self.put(LAYER, layer);
    }

    fn header(&mut self, units: &str) {
        self.put(ENTITY, "SECTION");
        self.put(NAME, "HEADER");
        self.put(VARIABLE, "$ACADVER");
        self.put(TEXT, "AC1009");
        self.put(VARIABLE, "$INSUNITS");
        self.put(INTEGER, units);
        self.put(ENTITY, "ENDSEC");
    }

    fn closed_polyline(&mut self, layer: &str, points: &[Point]) {
        self.entity("POLYLINE", layer);
        self.put(VERTICES_FOLLOW, "1");
        for axis in [X, Y, Z] {
            self.put(axis, "0");
        }
        self.put(INTEGER, CLOSED);
        for &(x, y) in points {
            self.entity("VERTEX", layer);
            self.put(X, &figure(x));
            self.put(Y, &figure(y));
        }
        self.entity("SEQEND", layer);
    }

    fn gear(&mut self, outline: &Outline) {
        let layer = outline.layer.to_uppercase();
        self.closed_polyline(&layer, &outline.points);
        if let Some(bore) = &outline.keyed_bore {
            self.closed_polyline(&layer, bore);
        }
        if let Some(radius) = outline.circle_radius {
            self.entity("CIRCLE", &layer);
            self.put(X, &figure(outline.centre.0));
            self.put(Y, &figure(outline.centre.1));
            self.put(RADIUS, &figure(radius));
        }
    }
}

pub fn write(outlines: &[Outline], sheet: &Worksheet) -> String {
    let mut dxf = Dxf::default();
    // R12 has no header variable for units. Later readers take $INSUNITS, and people can read the comment.
    for line in legend(outlines, sheet) {
        dxf.put(COMMENT, &line);
    }
    dxf.header(sheet.system.pick(INCHES, MILLIMETRES));
    dxf.put(ENTITY, "SECTION");
    dxf.put(NAME, "ENTITIES");
    for outline in outlines {
        dxf.gear(outline);
    }
    dxf.put(ENTITY, "ENDSEC");
    dxf.put(ENTITY, "EOF");
    dxf.0
}
