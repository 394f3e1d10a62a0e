//! What each field comes to, chosen or suggested.

use super::{MaterialChoice, MemberMaterial, Rated, Solved, draft};
use crate::design::{Change, Design, Field, Tier, Value};
use crate::geometry::inspection::Gauged;
use crate::geometry::{GearType, Gears, Member, PitchSystem};
use crate::rating::PlasticService;
use crate::rating::Quality;
use crate::rating::Surfaces;
use crate::units::fahrenheit;
use crate::units::{Dim, Quantity};
use crate::units::{MM_PER_INCH, System};

const COMMERCIAL_QUALITY: Quality = Quality(8);

impl Design {
    /// What a field comes to: the choice, or else its suggestion. Some suggestions need the design solved.
    pub fn effective(&self, field: Field, solved: Option<&Solved>) -> Option<Value> {
        if let Some(value) = self.get(field) {
            return Some(value.clone());
        }
        match solved {
            Some(solved) => self
                .sized_suggestion(field, solved)
                .or_else(|| self.unsized_suggestion(field)),
            None => self.unsized_suggestion(field),
        }
    }

    /// The suggestions that follow from the solved gears.
    fn sized_suggestion(&self, field: Field, solved: &Solved) -> Option<Value> {
        let gears = solved.gears();
        let length = |inches| Value::measure(Dim::Length, inches, gears.pitch.system());
        Some(match field {
            Field::Pitch => Value::pitch(gears.pitch),
            Field::Teeth(member) => Value::number(Dim::Count, gears.wheel(member)?.count().into()),
            Field::Shift(member) => {
                Value::number(Dim::Plain, gears.teeth.get(member as usize)?.shift)
            }
            Field::Face => length(gears.face),
            Field::Rim(Member::Gear) | Field::PitchHeight
                if gears.gear_type() != GearType::External =>
            {
                length(gears.backing()?)
            }
            Field::Stroke => Value::Quantity(Quantity::rounded(
                Dim::Length,
                gears.meshed?.pair.stroke(),
                gears.pitch.system(),
                4,
            )),
            Field::InputSpeed if self.linear_speed().is_some() && !self.is_static() => {
                Value::Quantity(Quantity::rounded(
                    Dim::Speed,
                    solved.rated()?.drive.speeds()[0],
                    self.units(),
                    4,
                ))
            }
            Field::Dedendum => Value::number(Dim::Plain, gears.basic_rack.dedendum),
            Field::ToolAddendum if self.method().customs().rates_teeth_as_cut => {
                Value::number(Dim::Plain, gears.basic_rack.dedendum)
            }
            Field::Quality => Value::Quality(self.quality(solved)),
            Field::Crowned => Value::Flag(solved.rated()?.drive.load.build.crowned),
            Field::SpanTeeth(member) => Value::number(
                Dim::Count,
                Gauged::new(gears.basic_rack, gears.teeth.get(member as usize)?)
                    .span()?
                    .teeth
                    .into(),
            ),
            Field::Pin => length(self.measuring_pins(&gears)[0]),
            _ => self.material_suggestion(field, solved.rated()?)?,
        })
    }

    fn material_suggestion(&self, field: Field, Rated { materials, .. }: &Rated) -> Option<Value> {
        Some(match field {
            Field::Material(member) => Value::Material(materials[member].row?),
            Field::Treatment(member) => Value::word(materials[member].metal.treatment?),
            Field::Grade(member) => Value::number(Dim::Count, materials[member].metal.grade.into()),
            Field::Hardness(member) => {
                Value::number(Dim::Brinell, materials[member].metal.brinell?)
            }
            Field::Modulus(member) => Value::measure(
                Dim::Stress,
                materials[member].metal.elastic.modulus,
                self.units(),
            ),
            Field::Poisson(member) if materials[member].metal.plastic.is_none() => {
                Value::number(Dim::Plain, materials[member].metal.elastic.poisson)
            }
            Field::Density(member) => Value::measure(
                Dim::Density,
                materials[member].metal.elastic.density,
                self.units(),
            ),
            _ => return None,
        })
    }

    /// The suggestions that need nothing solved.
    fn unsized_suggestion(&self, field: Field) -> Option<Value> {
        match field {
            Field::Thinning if self.is_chosen(Field::Backlash) => None,
            Field::Life if self.cycle_hours().is_some() => self
                .cycle_hours()
                .map(|hours| Value::number(Dim::Hours, hours)),
            Field::Temperature if self.has_warm_plastic() => {
                let usual = fahrenheit(PlasticService::USUAL_AIR_CELSIUS);
                Some(Value::measure(Dim::Temperature, usual, self.units()))
            }
            Field::Units => Some(Value::word(self.units())),
            Field::MaterialQuality(member) => Some(Value::word(self.material_quality(member))),
            Field::RootRoughness => {
                let microinches = Surfaces::USUAL.root_roughness * 1e3 / MM_PER_INCH;
                Some(Value::measure(Dim::Roughness, microinches, System::Si))
            }
            Field::GearType => Some(Value::word(self.gear_type())),
            Field::ShortenTips => Some(Value::Flag(self.shortens_tips())),
            Field::PitchSystem => Some(Value::word(PitchSystem::of(self.pitch_system()))),
            Field::ToolAddendum => Some(Value::number(Dim::Plain, draft::cutter(self).addendum)),
            Field::ToolRadius => Some(Value::number(Dim::Plain, draft::cutter(self).tip_radius)),
            _ => Self::usual(field),
        }
    }

    pub fn quality(&self, solved: &Solved) -> Quality {
        match solved.rated() {
            Some(rated) => rated.drive.quality,
            None => self.unrated_quality(),
        }
    }

    /// With no speed to go by, the suggestion is a usual commercial quality.
    pub(super) fn unrated_quality(&self) -> Quality {
        let chosen = self.get(Field::Quality).and_then(Value::as_quality);
        chosen.unwrap_or(COMMERCIAL_QUALITY)
    }

    /// With no load, only what was chosen is known.
    pub fn material(&self, solved: &Solved, member: Member) -> Option<MemberMaterial> {
        if let Some(rated) = solved.rated() {
            return Some(rated.materials[member]);
        }
        let own = MaterialChoice::of(self, member);
        if own.follows() {
            let pinion = MaterialChoice::of(self, Member::Pinion);
            return own.following(&pinion, &self.material(solved, Member::Pinion)?);
        }
        if own.is_suggested() {
            return None;
        }
        own.options().ok()?.first().copied()
    }

    /// Each member's pin diameter, in inches.
    pub fn measuring_pins(&self, gears: &Gears) -> Vec<f64> {
        if let Some(pin) = self.number(Field::Pin) {
            return vec![pin; gears.teeth.len()];
        }
        gears
            .suggested_pins()
            .into_iter()
            .map(|pin| gears.pitch.inches(pin))
            .collect()
    }

    /// The changes that turn the suggestions that a session records into choices.
    pub fn fixing_suggestions(&self, solved: &Solved) -> Vec<Change> {
        self.suggestions(solved)
            .into_iter()
            .map(|(field, value)| (field, Some(value)))
            .collect()
    }

    /// The suggestions that a session records: all that decide the gears and their rating.
    pub(super) fn suggestions(&self, solved: &Solved) -> Vec<(Field, Value)> {
        let recorded = |field: &Field| match field {
            Field::Material(Member::Gear) => {
                !MaterialChoice::of(&self.without_held_suggestions(), Member::Gear).follows()
            }
            Field::Shift(member) => solved
                .gears()
                .teeth
                .get(*member as usize)
                .is_some_and(|tooth| tooth.shift != 0.0),
            Field::ShortenTips => self.shortens_tips(),
            Field::Crowned => solved
                .rated()
                .is_some_and(|rated| rated.drive.load.build.crowned),
            // An older program could not read the lubricant, and it never changes by itself.
            Field::InputSpeed | Field::Lubricant => false,
            Field::PressureAngle | Field::ToothSystem | Field::Loading => true,
            Field::ToolAddendum | Field::ToolRadius | Field::Thinning => true,
            _ => field.spec().tier == Tier::Step,
        };
        let open = Field::all().filter(|field| !self.is_chosen(*field) && self.uses(*field));
        open.filter(recorded)
            .filter_map(|field| Some((field, self.effective(field, Some(solved))?)))
            .collect()
    }
}
