//! Makes a design of a page of a Markdown shop sheet, with no sight of the design that it came from.

use crate::design::{Design, Field, MemberField, is_foreign};
use crate::geometry::planetary::SetMesh;
use crate::geometry::{GearType, Member};
use crate::rating::Method;
use crate::sizing::tests::{design, set};
use crate::units::Word;

/// The inputs that the table of sizes gives. `Page::sizes` reads each.
pub fn is_in_table(field: Field) -> bool {
    use Field::*;
    matches!(
        field,
        GearType
            | Planetary
            | Planets
            | Pitch
            | Teeth(_)
            | PressureAngle
            | Helix
            | Hand
            | ToothSystem
            | Shift(_)
            | TipDiameter(_)
            | Dedendum
            | Face
            | Centers
            | Thickness(_)
            | Bore(_)
            | Keyway(_)
            | BoreFlat(_)
            | BoreTwoFlats(_)
            | BoreHex(_)
            | Herringbone
            | Gap
            | PitchHeight
            | Stroke
            | ToolRadius
            | Quality
    )
}

/// Where a label on the sheet is not the field's usual one.
const OTHER_LABELS: [(&str, Field); 4] = [
    ("Force", Field::Power),
    ("Air temperature", Field::Temperature),
    ("Pinion's speed", Field::InputSpeed),
    ("Rack's speed", Field::OutputSpeed),
];

pub struct Page {
    text: String,
    /// The column that is read as the pinion's, from 0.
    first_column: usize,
}

/// A value without the remark that follows it.
fn bare(text: &str) -> &str {
    text.split(" (").next().unwrap()
}

fn figure(text: &str) -> f64 {
    text.split(' ').next().unwrap().parse().unwrap()
}

impl Page {
    pub fn all_of(markdown: &str) -> Vec<Self> {
        let plain = markdown.replace('\\', "").replace("&amp;", "&");
        plain
            .split("\n# ")
            .map(|text| Self {
                text: text.into(),
                first_column: 0,
            })
            .collect()
    }

    /// A set's page, as that of a planet in its ring.
    pub fn without_first_column(&self) -> Self {
        Self {
            text: self.text.clone(),
            first_column: 1,
        }
    }

    /// A member's cell in the row whose name begins so.
    pub fn cell(&self, name: &str, member: Member) -> Option<&str> {
        let line = self.text.lines().find(|line| {
            let first = line.split('|').nth(1).map(str::trim);
            first.is_some_and(|first| bare(first) == name)
        })?;
        let cell = line
            .split('|')
            .nth(2 + self.first_column + member as usize)?
            .trim();
        (cell != "-").then_some(cell)
    }

    pub fn bullets(&self, heading: &str) -> Vec<&str> {
        let Some((_, rest)) = self.text.split_once(&format!("## {heading}\n\n")) else {
            return Vec::new();
        };
        rest.lines()
            .map_while(|line| line.strip_prefix("- "))
            .collect()
    }

    fn gear_type(&self) -> GearType {
        if self.cell("Rack's length", Member::Gear).is_some() {
            GearType::Rack
        } else if self.cell("Ring's outside", Member::Gear).is_some() {
            GearType::Internal
        } else {
            GearType::External
        }
    }

    /// The lines of the form "Label: value".
    pub fn statements(&self) -> Vec<(Field, &str)> {
        let lines = ["Duty", "Build", "Rated by"]
            .map(|heading| self.bullets(heading))
            .concat();
        let method = lines
            .iter()
            .find_map(|line| line.strip_prefix("Method: "))
            .unwrap();
        let method = Method::from_word(&method.to_lowercase()).unwrap();
        let gear_type = self.gear_type();
        let mut statements = Vec::new();
        for line in lines {
            let (label, value) = line.split_once(": ").unwrap();
            let of_mesh =
                |mesh| Field::overrides(method).filter_map(move |field| field.for_mesh(mesh));
            let mut fields = Field::all()
                .chain(Field::overrides(method))
                .chain(Field::of_sets())
                .chain(SetMesh::BOTH.into_iter().flat_map(of_mesh));
            let usual = fields.find(|field| field.label_with(gear_type) == label);
            let other = OTHER_LABELS.iter().find(|(other, _)| *other == label);
            let field = usual.or(other.map(|(_, field)| *field)).expect(label);
            let is_a_name = matches!(
                field,
                Field::Material(_)
                    | Field::OfSet(_, MemberField::Material)
                    | Field::Driver
                    | Field::Driven
            );
            statements.push((field, if is_a_name { value } else { bare(value) }));
        }
        statements
    }

    fn named_material(&self, member: Member) -> &str {
        let mate = self.gear_type().title();
        let own = self.bullets(["Pinion", mate][member]);
        let shared = self.bullets(&format!("Pinion and {}", mate.to_lowercase()));
        let line = [own, shared].concat()[0];
        line.strip_prefix("Material: ")
            .unwrap()
            .strip_suffix('.')
            .unwrap()
    }

    /// As a design file, since there a material and its description do not replace each other.
    fn materials(&self, statements: &[(Field, &str)]) -> String {
        let mut file = String::new();
        for member in Member::BOTH {
            file += &format!("{}:\n", member.word());
            let mut is_described = false;
            for &(field, value) in statements {
                if is_of_material(field) && field.spec().member == Some(member) {
                    file += &format!(
                        "  {}: \"{value}\"\n",
                        field.path(0).split_once('.').unwrap().1
                    );
                    is_described = true;
                }
            }
            if !is_described {
                let name = self.named_material(member);
                file += &format!("  material: \"{name}\"\n");
            }
        }
        file
    }

    pub fn sizes(&self) -> Vec<(Field, String)> {
        let of_pinion = |name: &str| self.cell(name, Member::Pinion);
        let gear_type = self.gear_type();
        let mut sizes = Vec::new();
        let mut read = |field: Field, cell: Option<&str>| {
            assert!(is_in_table(field));
            if let Some(cell) = cell
                && !is_foreign(field, gear_type)
            {
                sizes.push((field, bare(cell).to_owned()));
            }
        };

        let module = of_pinion("Module")
            .or(of_pinion("Normal module"))
            .map(figure);
        let diametral = of_pinion("Diametral pitch")
            .or(of_pinion("Normal pitch"))
            .map(figure);
        let pitch = match module {
            Some(module) => format!("m {module}"),
            None => format!("Pd {}", diametral.expect(&self.text)),
        };
        read(Field::Pitch, Some(&pitch));
        read(Field::PressureAngle, of_pinion("Pressure angle"));
        read(Field::Helix, of_pinion("Helix angle"));
        let hands = of_pinion("Hand");
        let of_herringbone = hands.and_then(|hands| hands.strip_prefix("herringbone: "));
        read(Field::Herringbone, of_herringbone.and(Some("yes")));
        read(
            Field::Hand,
            of_herringbone
                .and_then(|hands| hands.split(',').next())
                .or(hands),
        );
        read(Field::Gap, of_pinion("Gap between helices"));
        read(Field::ToothSystem, of_pinion("Tooth system"));
        read(Field::Face, of_pinion("Face width"));
        read(
            Field::Centers,
            of_pinion("Centre distance").and_then(|cell| cell.split(" ±").next()),
        );
        read(
            Field::Quality,
            of_pinion("Quality").and_then(|cell| cell.split(';').next()),
        );
        read(Field::PitchHeight, self.cell("Pitch height", Member::Gear));
        read(Field::Stroke, self.cell("Stroke", Member::Gear));
        let (_, in_modules) = of_pinion("Cutter tip radius, least")
            .unwrap()
            .split_once('(')
            .unwrap();
        read(Field::ToolRadius, Some(&figure(in_modules).to_string()));
        for member in Member::BOTH {
            let cell = |name: &str| self.cell(name, member);
            read(Field::Teeth(member), cell("Teeth"));
            read(Field::Shift(member), cell("Profile shift"));
            read(Field::TipDiameter(member), cell("Outside diameter"));
            read(Field::Thickness(member), cell("Thickness as cut"));
            // As "5 mm (H7, +0.012/0), 4.5 mm over a flat" or "hex, 8 mm across flats (fit to be agreed)".
            let bore = cell("Bore").unwrap_or("hex");
            let (round, flats) = match bore.strip_prefix("hex, ") {
                Some(flats) => ("hex", bare(flats)),
                None => bore.split_once("), ").unwrap_or((bore, "")),
            };
            read(Field::Bore(member), (round != "hex").then_some(round));
            read(Field::BoreFlat(member), flats.strip_suffix(" over a flat"));
            read(
                Field::BoreTwoFlats(member),
                flats.strip_suffix(" across two flats"),
            );
            read(Field::BoreHex(member), flats.strip_suffix(" across flats"));
            read(Field::Keyway(member), cell("Keyway width").and(Some("yes")));
        }

        // b = (D − Dr) / 2 m + x.
        let pitch_diameter = of_pinion("Pitch diameter").unwrap();
        let module_mm = module.unwrap_or_else(|| 25.4 / diametral.unwrap());
        let unit_mm = if pitch_diameter.ends_with("mm") {
            1.0
        } else {
            25.4
        };
        let depth = (figure(pitch_diameter) - figure(of_pinion("Root diameter").unwrap())) / 2.0;
        let shift = of_pinion("Profile shift").map_or(0.0, figure);
        let dedendum = (depth * unit_mm / module_mm + shift).clamp(0.8, 1.6);
        read(Field::Dedendum, Some(&dedendum.to_string()));
        sizes
    }

    /// For a sheet that has a rating.
    pub fn design(&self) -> Design {
        let statements = self.statements();
        let mut rebuilt = design(&self.materials(&statements));
        set(&mut rebuilt, Field::GearType, self.gear_type().word());
        for (field, text) in self.sizes() {
            set(&mut rebuilt, field, &text);
        }
        for (field, text) in statements {
            if !is_of_material(field) {
                set(&mut rebuilt, field, text);
            }
        }
        self.read_cycle(&mut rebuilt);
        rebuilt
    }

    pub fn read_cycle(&self, rebuilt: &mut Design) {
        let steps = self.bullets("Duty cycle");
        if !steps.is_empty() {
            set(
                rebuilt,
                Field::Cycle,
                &steps.join(" | ").replace(", ", "; "),
            );
        }
    }
}

pub fn is_of_material(field: Field) -> bool {
    let Some(member) = field.spec().member else {
        return false;
    };
    let mut description = crate::export::shop::basis::DESCRIPTION.iter();
    field == Field::Material(member) || description.any(|of| of(member) == field)
}
