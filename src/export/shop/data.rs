//! The shop sheet's table of data, read off the worksheets.

use super::basis::drawn_cutter_radius;
use super::part::Part;
use super::rack;
use super::remarks::{self, remarked};
use crate::catalog::Material;
use crate::design::{Field, Value};
use crate::geometry::RingFillet;
use crate::geometry::planetary::SetMesh;
use crate::geometry::{Member, tolerances};
use crate::rating::ResultId;
use crate::rating::book::QualityScale;
use crate::units::{Dim, System, Word, compact};
use crate::worksheet::{Row, SetSheet, Worksheet};

/// A name, with one value for each gear or one for all.
pub type Line = (String, Vec<String>);

/// Seven planets stand 51.4286° apart.
const SPACING_FIGURES: usize = 6;

const FLANK_TOLERANCES: [ResultId; 5] = [
    ResultId::PitchTolerance,
    ResultId::TotalPitchTolerance,
    ResultId::ProfileTolerance,
    ResultId::HelixTolerance,
    ResultId::RunoutTolerance,
];

/// The table in its order. A line that no member has a value for is left out.
pub fn lines(sheet: &Worksheet) -> Vec<Line> {
    let mut table = Table {
        sheet,
        parts: Part::of_pair(sheet),
        lines: Vec::new(),
    };
    table.gears();
    table.mesh();
    table.lines
}

/// The same for a set: the sun, a planet and the ring.
pub fn lines_of_set(sheet: &SetSheet) -> Vec<Line> {
    let mut table = Table {
        sheet: &sheet.meshes[SetMesh::Ring],
        parts: Part::of_set(sheet),
        lines: Vec::new(),
    };
    let counts = [1, sheet.set.teeth.planets, 1].map(|count| count.to_string());
    table.lines.push(("Quantity".into(), counts.into()));
    table.gears();
    table.set(sheet);
    table.lines
}

/// A member's own row, or the one that both share.
pub fn row(sheet: &Worksheet, id: ResultId, member: Member) -> Option<&Row> {
    // A rack is held to its pinion's tolerances.
    if sheet.gears().has_rack() && FLANK_TOLERANCES.contains(&id) {
        return sheet.member_row(id, Member::Pinion);
    }
    // It has a line for its own pin.
    if id == ResultId::PinDiameter && sheet.gears().teeth[member].gear_type().is_rack() {
        return None;
    }
    let is_of_each = sheet
        .rows
        .iter()
        .any(|row| row.id == id && row.member.is_some());
    if is_of_each {
        sheet.member_row(id, member)
    } else {
        sheet.row(id)
    }
}

struct Table<'a> {
    /// The mesh that names the lines. A set's is its ring's, which knows how a ring's sizes are called.
    sheet: &'a Worksheet,
    parts: Vec<Part<'a>>,
    lines: Vec<Line>,
}

impl Table<'_> {
    fn gears(&mut self) {
        self.teeth();
        self.sizes();
        self.thickness();
        self.accuracy();
    }

    fn teeth(&mut self) {
        let sheet = self.sheet;
        let gears = sheet.gears();
        let pitch = gears
            .pitch
            .system()
            .pick(ResultId::DiametralPitch, ResultId::Module);
        self.rows(&[
            ResultId::Teeth,
            pitch,
            ResultId::PressureAngle,
            ResultId::HelixAngle,
            ResultId::Lead,
        ]);
        if gears.basic_rack.is_helical() {
            let from = if sheet.design.is_herringbone() {
                " (from face A)"
            } else {
                ""
            };
            self.line("Hand", |Part { sheet, member }| {
                Some(sheet.hands(member) + from)
            });
        }
        self.field(Field::ToothSystem);
    }

    fn sizes(&mut self) {
        let sheet = self.sheet;
        let gears = sheet.gears();
        self.rows(&[
            ResultId::ProfileShift,
            ResultId::PitchDiameter,
            ResultId::TipDiameter,
            ResultId::RootDiameter,
            ResultId::BaseDiameter,
        ]);
        self.of_gear_alone("Ring's outside", ResultId::RingOutside);
        self.of_gear_alone("Pitch height", ResultId::PitchHeight);
        self.of_gear_alone("Stroke", ResultId::Stroke);
        self.of_rack(rack::extent(sheet));
        if sheet.design.is_rack() {
            self.rows(&[
                ResultId::CircularPitch,
                ResultId::TransverseCircularPitch,
                ResultId::Addendum,
                ResultId::MountingHeight,
            ]);
        }
        self.line("Whole depth", |Part { sheet, member }| {
            let depth = gears
                .pitch
                .inches(sheet.gears().teeth[member].whole_depth());
            Some(sheet.show(Dim::Length, depth))
        });
        self.fillet();
        self.line("Form cutter", |Part { sheet, member }| {
            form_cutter(sheet, member)
        });
        self.rows(&[ResultId::FaceWidth, ResultId::HelixWidth, ResultId::Gap]);
        self.groove();
        self.line("Bore", |Part { sheet, member }| {
            remarks::bore(sheet, member)
        });
        self.rows(&[ResultId::KeywayWidth, ResultId::OverKeyway]);
    }

    /// Between a herringbone's helices. The mate's tips run in it, so it is as deep as the teeth.
    fn groove(&mut self) {
        let sheet = self.sheet;
        let gears = sheet.gears();
        if gears.whole_width() <= gears.face {
            return;
        }
        self.line("Gap's depth, least", |Part { sheet, member }| {
            let depth = gears
                .pitch
                .inches(sheet.gears().teeth[member].whole_depth());
            Some(format!("{} (to the roots)", sheet.show(Dim::Length, depth)))
        });
        self.line("Overall width", |_| {
            let width = sheet.show(Dim::Length, gears.whole_width());
            Some(remarks::marked(sheet, Field::Face, width))
        });
    }

    /// A sharper root is weaker, so both radii are the least that will do.
    fn fillet(&mut self) {
        let sheet = self.sheet;
        let gears = sheet.gears();
        let length = |modules: f64| sheet.show_briefly(Dim::Length, gears.pitch.inches(modules));
        self.line("Cutter tip radius, least", |Part { sheet, member }| {
            let radius = drawn_cutter_radius(sheet, member);
            Some(format!(
                "{} ({} module)",
                length(radius),
                compact(radius, 4)
            ))
        });
        self.line("Root fillet radius, least", |Part { sheet, member }| {
            let gears = sheet.gears();
            let tooth = &gears.teeth[member];
            // A ring's may have to be sharper than its cutter, to clear the pinion's tips.
            if tooth.is_ring() {
                return Some(length(RingFillet::radius_of(gears.basic_rack, tooth)));
            }
            Some(length(tooth.least_fillet_radius(gears.basic_rack)))
        });
    }

    /// Three ways to gauge a tooth: over a span of teeth, over pins, and along its chord.
    fn thickness(&mut self) {
        self.rows(&[ResultId::Thickness]);
        self.rows(&[ResultId::TeethSpanned, ResultId::NominalSpan]);
        self.limits("Span, limits", ResultId::Span, ResultId::LeastSpan);
        self.rows(&[ResultId::PinDiameter, ResultId::NominalOverPins]);
        let over_pins = self.name_of(ResultId::OverPins).unwrap_or_default();
        self.limits(
            &format!("{over_pins}, limits"),
            ResultId::OverPins,
            ResultId::ThinnestOverPins,
        );
        self.of_rack(rack::gauging(self.sheet));
        self.rows(&[ResultId::ChordHeight, ResultId::NominalChord]);
        self.limits("Chord, limits", ResultId::Chord, ResultId::LeastChord);
    }

    fn accuracy(&mut self) {
        let sheet = self.sheet;
        let class = sheet.design.quality(&sheet.solved).0;
        let in_iso = if tolerances::ISO_CLASSES.contains(&class) {
            format!("ISO 1328-1 class {class}")
        } else {
            "coarser than ISO 1328-1".into()
        };
        let is_named_by_class = sheet.method().conventions().quality_scale == QualityScale::Class
            && tolerances::ISO_CLASSES.contains(&class)
            && !matches!(sheet.design.get(Field::Quality), Some(Value::Class(..)));
        self.line(&Field::Quality.label(), |_| {
            if is_named_by_class {
                return Some(in_iso.clone());
            }
            Some(format!("{}; {in_iso}", sheet.field_text(Field::Quality)?))
        });
        self.rows(&FLANK_TOLERANCES);
    }

    fn mesh(&mut self) {
        self.line("Teeth of the mate", |Part { sheet, member }| {
            Some(sheet.gears().wheel(member.mate())?.count().to_string())
        });
        self.line("Centre distance", |Part { sheet, member }| {
            centers(sheet, member)
        });
        self.backlash();
    }

    fn backlash(&mut self) {
        if self.sheet.row(ResultId::GreatestBacklash).is_some() {
            self.limits(
                "Backlash, circular",
                ResultId::GreatestBacklash,
                ResultId::LeastBacklash,
            );
        } else {
            self.rows(&[ResultId::Backlash]);
        }
    }

    fn set(&mut self, sheet: &SetSheet) {
        let teeth = sheet.set.teeth;
        let of_planet = format!("{} and {}", teeth.sun, teeth.ring);
        let mates = vec![
            teeth.planet.to_string(),
            of_planet,
            teeth.planet.to_string(),
        ];
        self.lines.push(("Teeth of the mate".into(), mates));

        // A pin is in one place, and both meshes give it the same tolerance.
        let of_pins = centers(self.sheet, Member::Pinion);
        self.line("Centre distance", |_| of_pins.clone());
        if teeth.planets > 1 {
            let degrees = compact(360.0 / f64::from(teeth.planets), SPACING_FIGURES);
            self.line("Planets' spacing", |_| {
                Some(format!("{degrees}°, all equal"))
            });
        }
        if let Some(gap) = sheet.row(ResultId::TipGap) {
            self.line(gap.name, |_| Some(gap.shown(sheet.system)));
        }
        for mesh in SetMesh::BOTH {
            let mut of_mesh = Table {
                sheet: &sheet.meshes[mesh],
                parts: Part::of_pair(&sheet.meshes[mesh]),
                lines: Vec::new(),
            };
            of_mesh.backlash();
            for (_, values) in of_mesh.lines {
                self.lines
                    .push((format!("Backlash, {} mesh", mesh.word()), values));
            }
        }
    }

    fn line(&mut self, name: &str, value: impl Fn(Part) -> Option<String>) {
        let mut values: Vec<Option<String>> = self.parts.iter().copied().map(value).collect();
        if values.iter().all(Option::is_none) {
            return;
        }
        if values.iter().all(|value| *value == values[0]) {
            values.truncate(1);
        }
        let cells = values.into_iter().map(|value| value.unwrap_or("-".into()));
        self.lines.push((name.into(), cells.collect()));
    }

    /// What a quantity is called for all the gears at once. `None` if none has it.
    fn name_of(&self, id: ResultId) -> Option<String> {
        let of_first = || self.parts[0].sheet.shared_name(id);
        self.sheet.shared_name(id).or_else(of_first)
    }

    /// Rows of the worksheet, under their own names.
    fn rows(&mut self, ids: &[ResultId]) {
        for &id in ids {
            if let Some(name) = self.name_of(id) {
                self.line(&name, |Part { sheet, member }| {
                    let size = row(sheet, id, member)?.shown(sheet.system);
                    Some(remarked(sheet, id, member, size))
                });
            }
        }
    }

    fn field(&mut self, field: Field) {
        let sheet = self.sheet;
        self.line(&field.label(), |_| sheet.field_text(field));
    }

    fn of_gear_alone(&mut self, name: &str, id: ResultId) {
        self.line(name, |Part { sheet, member }| match member {
            Member::Pinion => None,
            Member::Gear => Some(remarked(
                sheet,
                id,
                member,
                sheet.row(id)?.shown(sheet.system),
            )),
        });
    }

    fn of_rack(&mut self, entries: Vec<rack::Entry>) {
        for (name, value) in entries {
            self.line(name, |part| {
                (part.member == Member::Gear).then(|| value.clone())
            });
        }
    }

    /// From the lower figure to the higher. That as cut stands alone where no standard gives the other.
    fn limits(&mut self, name: &str, as_cut: ResultId, thinnest: ResultId) {
        let system = self.sheet.system;
        self.line(name, |Part { sheet, member }| {
            // A ring is measured between its pins, so thinner teeth give a larger figure.
            let is_ring = sheet.gears().teeth[member].is_ring();
            let is_between = is_ring && as_cut == ResultId::OverPins;
            let id = as_cut;
            let as_cut = row(sheet, id, member)?;
            let limits = match (row(sheet, thinnest, member), is_between) {
                (Some(thinnest), true) => {
                    format!("{} to {}", as_cut.figure(system), thinnest.shown(system))
                }
                (Some(thinnest), false) => {
                    format!("{} to {}", thinnest.figure(system), as_cut.shown(system))
                }
                (None, true) => format!("at least {}", as_cut.shown(system)),
                (None, false) => format!("at most {}", as_cut.shown(system)),
            };
            Some(remarked(sheet, id, member, limits))
        });
    }
}

fn centers(sheet: &Worksheet, member: Member) -> Option<String> {
    let nominal = row(sheet, ResultId::CenterDistance, member)?.shown(sheet.system);
    match row(sheet, ResultId::CenterTolerance, member) {
        Some(allowance) => Some(format!("{nominal} ± {}", allowance.shown(sheet.system))),
        None => Some(nominal),
    }
}

/// A set of form cutters makes unshifted full-depth teeth only. A helical gear takes that of its virtual spur gear.
fn form_cutter(sheet: &Worksheet, member: Member) -> Option<String> {
    let gears = sheet.gears();
    let tooth = &gears.teeth[member];
    if tooth.shift != 0.0 || tooth.is_ring() || gears.basic_rack.addendum != 1.0 {
        return None;
    }
    // It would run on into a herringbone's other helix, and printed teeth are not cut at all.
    let row = sheet
        .design
        .material(&sheet.solved, member)
        .and_then(|material| material.row);
    if sheet.design.is_herringbone() || row.is_some_and(Material::is_printed) {
        return None;
    }
    let is_module = gears.pitch.system() == System::Si;
    let tolerances::FormCutter {
        number,
        fewest_teeth: fewest,
        most_teeth: most,
    } = tolerances::form_cutter(tooth.virtual_spur(gears.basic_rack).count(), is_module)?;
    match most {
        Some(most) => Some(format!("No. {number} ({fewest} to {most} teeth)")),
        None => Some(format!("No. {number} ({fewest} to a rack)")),
    }
}
