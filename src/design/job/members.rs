//! What belongs to one gear: its teeth, its material and its bore.

use super::figure::{Figure, Form, Side, Subject};
use super::numbers;
use super::reader::{Pick, Reader};
use super::shafts::Shaft;
use crate::design::fields::ranges::TEETH_RANGE;
use crate::design::{Field, OutputSpeed, Value, in_stage};
use crate::geometry::{Keyway, Member};
use crate::units::{Dim, Quantity, System};

/// A lone count up to this is likelier to be the pinion's.
const MOST_USUAL_PINION: u32 = 40;

const MATERIAL: Field = Field::Material(Member::Pinion);
const TEETH: Field = Field::Teeth(Member::Pinion);
const BORE: Field = Field::Bore(Member::Pinion);
const HEX_BORE: Field = Field::BoreHex(Member::Pinion);
const KEYWAY: Field = Field::Keyway(Member::Pinion);

/// The field that a figure is for, as the pinion's, if each member has its own.
pub fn member_field(figure: &Figure) -> Option<Field> {
    let field = match (figure.form, figure.meaning.subject) {
        (_, Some(Subject::Field(field))) | (Form::Name(field), _) => field,
        (_, Some(Subject::Shaft)) => BORE,
        (Form::Counts | Form::Measured(Dim::Count), _) => TEETH,
        (Form::Measured(Dim::Brinell | Dim::Rockwell), _) => Field::Hardness(Member::Pinion),
        _ => return None,
    };
    (field.spec().member == Some(Member::Pinion)).then_some(field)
}

/// The same field of another member.
fn of_member(field: Field, member: Member) -> Field {
    let is_it = |other: &Field| {
        other.spec().label == field.spec().label && other.spec().member == Some(member)
    };
    Field::all().find(is_it).unwrap_or(field)
}

/// What is given of the pinion's material holds for the gear too, unless that has its own.
pub fn is_shared(field: Field) -> bool {
    matches!(
        field,
        Field::Material(_) | Field::Treatment(_) | Field::Hardness(_) | Field::Grade(_)
    )
}

pub fn is_plain_steel(figure: &Figure) -> bool {
    figure.form == Form::Name(MATERIAL) && figure.text == "steel"
}

impl Reader<'_> {
    pub fn read_teeth(&mut self) {
        let mut figures = self.places_where(|figure| member_field(figure) == Some(TEETH));
        if let [only] = figures[..]
            && self.could_be_tonnes(only)
        {
            figures.clear();
        }
        let count = |figure: usize| self.figures[figure].text.parse::<u32>().ok();
        match figures[..] {
            [both] if self.figures[both].form == Form::Counts => self.take_counts(both),
            [only] => match self.word_for_a_mate(only) {
                Some(word) => self.read_mates_count(only, word),
                None => self.read_lone_count(only),
            },
            [first, second] => {
                if let (Some(of_first), Some(of_second)) = (count(first), count(second)) {
                    self.take_pair([(first, of_first), (second, of_second)]);
                }
            }
            _ => {}
        }
    }

    /// As in `10t hoist`.
    fn could_be_tonnes(&self, figure: usize) -> bool {
        let has_pitch = self
            .figures
            .iter()
            .any(|other| matches!(other.meaning.subject, Some(Subject::Pitch(_))));
        let figure = &self.figures[figure];
        self.tokens.word(figure.span.end - 1) == "t" && figure.meaning.side.is_none() && !has_pitch
    }

    pub fn take_counts(&mut self, figure: usize) {
        if let Some([first, second]) = numbers::counts(&self.figures[figure].text) {
            self.take_pair([(figure, first), (figure, second)]);
        }
    }

    /// Each figure's place with its count, in the order that they were typed. The pinion is the smaller by definition.
    fn take_pair(&mut self, typed: [(usize, u32); 2]) {
        let [first, second] = typed;
        let [smaller, larger] = if first.1 <= second.1 {
            [first, second]
        } else {
            [second, first]
        };
        self.take_as(
            smaller.0,
            Field::Teeth(Member::Pinion),
            &smaller.1.to_string(),
        );
        self.take_as(larger.0, Field::Teeth(Member::Gear), &larger.1.to_string());

        let side = |figure: usize| self.figures[figure].meaning.side;
        let says_so = side(larger.0) == Some(Side::Input)
            || side(smaller.0) == Some(Side::Output)
            || self.says_rising();
        let says_otherwise =
            side(smaller.0) == Some(Side::Input) || side(larger.0) == Some(Side::Output);
        // A gear that is listed before its pinion does not drive for that.
        let are_named = side(smaller.0) == Some(Side::Pinion) || side(larger.0) == Some(Side::Gear);
        let says_otherwise =
            says_otherwise || (are_named && !self.tokens.has_any(&["drives", "driving"]));
        let could_raise = says_so || (first.1 > second.1 && !says_otherwise);
        let has_direction = self
            .figures
            .iter()
            .filter(|figure| figure.is_speed() || figure.form == Form::Ratio)
            .count()
            > 1;
        let turns = self
            .figures
            .iter()
            .any(|figure| figure.is_speed() || figure.load().is_some());
        if !could_raise || has_direction || !turns || smaller.1 == larger.1 {
            return;
        }
        let [of_smaller, of_larger] =
            [smaller.1, larger.1].map(|count| format!("The one with {count} teeth"));
        let mut options = [(false, of_smaller.as_str()), (true, of_larger.as_str())];
        if says_so || self.tokens.has_any(&["drives", "driving", "to"]) {
            options.reverse();
        }
        let question = "Which gear drives?".into();
        match self.ask(&[smaller.0, larger.0], question, &options) {
            Some(true) => self.take_ratio(
                larger.0,
                OutputSpeed::Ratio(smaller.1.into(), larger.1.into()),
            ),
            Some(false) => {}
            // The teeth alone would say that the pinion drives.
            None => self
                .taken
                .retain(|taken| !matches!(taken.field, Field::Teeth(_))),
        }
    }

    /// Where `mate` stands in the figure's clause, if the design is one gear that lacks one.
    fn word_for_a_mate(&self, figure: usize) -> Option<usize> {
        if !self.design.lacks_a_gear() {
            return None;
        }
        self.clause_of(figure)
            .find(|&place| self.tokens.is_among(place, &["mate", "mating"]))
    }

    /// The design's own gear keeps its teeth, as the pinion or as the gear.
    fn read_mates_count(&mut self, figure: usize, word: usize) {
        let Ok(mates) = self.figures[figure].text.parse::<f64>() else {
            return;
        };
        let own = self.design.number(TEETH).unwrap_or_default();
        self.figures[figure].labels.push(word..word + 1);
        self.take_as(figure, TEETH, &own.min(mates).to_string());
        self.take_as(
            figure,
            Field::Teeth(Member::Gear),
            &own.max(mates).to_string(),
        );
    }

    fn read_lone_count(&mut self, figure: usize) {
        let count = self.figures[figure].text.parse::<u32>().unwrap_or(0);
        let ratio = self.so_far().speed_aim().map(|aim| aim.ratio);
        let is_too_few_for_a_gear =
            ratio.is_some_and(|ratio| f64::from(count) / ratio < f64::from(TEETH_RANGE.0));
        let member = match (self.figures[figure].meaning.side, self.typed_in) {
            (None, _) if self.could_be_of_rack() => self.ask_if_pinions(figure),
            _ if self.is_rack() => Some(Member::Pinion),
            _ if self.is_ring_alone(figure) => Some(Member::Gear),
            (None, Field::Teeth(member)) => Some(member),
            (Some(Side::Pinion), _) => Some(Member::Pinion),
            _ if self.is_one_gear() || is_too_few_for_a_gear => Some(Member::Pinion),
            (Some(Side::Gear), _) => Some(Member::Gear),
            (Some(Side::Input), _) => Some(self.so_far().input_member()),
            (Some(Side::Output), _) => Some(self.so_far().input_member().mate()),
            (None, _) => self.ask_member(
                figure,
                if count <= MOST_USUAL_PINION {
                    Member::Pinion
                } else {
                    Member::Gear
                },
            ),
        };
        if let Some(member) = member {
            self.take(figure, Field::Teeth(member));
        }
    }

    /// Whether the line or the design has something that a mate would be needed for.
    fn calls_for_a_mate(&self) -> bool {
        let needs_mate = |figure: &Figure| {
            figure.is_speed()
                || figure.load().is_some()
                || figure.form == Form::Ratio
                || matches!(
                    figure.meaning.subject,
                    Some(Subject::Ratio | Subject::Field(Field::Centers))
                )
        };
        self.figures.iter().any(needs_mate)
            || self.design.has_load()
            || self.tokens.has_any(&["pinion"])
    }

    fn names_a_gear_type(&self) -> bool {
        self.figures
            .iter()
            .any(|figure| figure.form == Form::Name(Field::GearType))
    }

    /// Whether the line gives one count, and nothing that a mate would be needed for.
    fn is_one_gear(&self) -> bool {
        let counts = self.places_where(|figure| {
            member_field(figure) == Some(TEETH) && figure.form != Form::Counts
        });
        counts.len() == 1 && !self.calls_for_a_mate() && !self.names_a_gear_type()
    }

    /// Whether the line's one count is that of a ring that it names.
    fn is_ring_alone(&self, count: usize) -> bool {
        let is_pinions =
            self.figures[count].meaning.side == Some(Side::Pinion) || self.typed_in == TEETH;
        self.names_a_gear_type()
            && self.so_far().gear_type().is_ring()
            && !is_pinions
            && !self.calls_for_a_mate()
    }

    /// Whether the line names a rack, and nothing that a pinion would be needed for.
    fn could_be_of_rack(&self) -> bool {
        self.is_rack()
            && self.names_a_gear_type()
            && self.typed_in != TEETH
            && !self.calls_for_a_mate()
    }

    fn ask_if_pinions(&mut self, count: usize) -> Option<Member> {
        let question = format!(
            "Is `{}` said of a pinion? A rack goes by its length, as `500 mm long`.",
            self.phrase(count)
        );
        self.ask(
            &[count],
            question,
            &[(Member::Pinion, "Yes, of the pinion that runs on the rack")],
        )
    }

    fn ask_member(&mut self, figure: usize, likelier: Member) -> Option<Member> {
        let mut options = [
            (Member::Pinion, "The pinion, which is the smaller"),
            (Member::Gear, "The gear, which is the larger"),
        ];
        if likelier == Member::Gear {
            options.reverse();
        }
        let question = format!("Which has `{}`?", self.phrase(figure));
        self.ask(&[figure], question, &options)
    }

    /// All that is said of one member, but its teeth.
    pub fn read_members(&mut self) {
        let mut steels = Vec::new();
        for figure in 0..self.figures.len() {
            let Some(field) = member_field(&self.figures[figure])
                .filter(|field| ![TEETH, BORE, HEX_BORE, KEYWAY].contains(field))
            else {
                continue;
            };
            if is_plain_steel(&self.figures[figure]) {
                steels.push(figure);
            } else if let Some(member) = self.member_of(figure, field) {
                self.take(figure, of_member(field, member));
            }
        }
        for figure in steels {
            self.read_plain_steel(figure);
        }
    }

    fn member_of(&mut self, figure: usize, field: Field) -> Option<Member> {
        let side = self.figures[figure].meaning.side;
        // Plain steel is a rival only to another material.
        let rivals = self.places_where(|other| {
            member_field(other) == Some(field) && other.text != self.figures[figure].text
        });
        let is_named = |side: Side| {
            rivals
                .iter()
                .any(|&other| self.figures[other].meaning.side == Some(side))
        };
        let names_a_mate = self.tokens.has_any(&["pinion"]) || !rivals.is_empty();
        match side {
            _ if self.so_far().lacks_a_pinion() && !names_a_mate && side != Some(Side::Pinion) => {
                Some(Member::Gear)
            }
            _ if self.is_one_gear() => Some(Member::Pinion),
            Some(Side::Pinion) => Some(Member::Pinion),
            Some(Side::Gear) if names_a_mate || !is_shared(field) => Some(Member::Gear),
            Some(Side::Gear) => {
                let question = format!("Is `{}` said of both gears?", self.phrase(figure));
                self.ask(
                    &[figure],
                    question,
                    &[
                        (Member::Pinion, "Yes, of both"),
                        (Member::Gear, "No, only of the larger"),
                    ],
                )
            }
            Some(Side::Input) => Some(self.so_far().input_member()),
            Some(Side::Output) => Some(self.so_far().input_member().mate()),
            None if is_named(Side::Pinion) => Some(Member::Gear),
            None if is_named(Side::Gear) => Some(Member::Pinion),
            None if self.value(field).is_some() => Some(Member::Gear),
            None if rivals.is_empty() && is_shared(field) && !self.could_be_one_members(figure) => {
                Some(Member::Pinion)
            }
            None => {
                let is_first = rivals.iter().all(|&other| other > figure);
                self.ask_member(
                    figure,
                    if is_first && (!rivals.is_empty() || !self.could_be_one_members(figure)) {
                        Member::Pinion
                    } else {
                        Member::Gear
                    },
                )
            }
        }
    }

    /// Whether its clause names the gear, a ring or a rack, and not the pinion too.
    fn could_be_one_members(&self, figure: usize) -> bool {
        let names = |words: &[&str]| {
            self.clause_of(figure)
                .any(|place| self.tokens.is_among(place, words))
        };
        self.tokens.has_any(&["pinion"])
            && names(&["gear", "wheel", "rack", "ring"])
            && !names(&["both", "and"])
    }

    /// Steel is what is suggested anyway. It must be picked only for a gear that would else follow another material.
    fn read_plain_steel(&mut self, figure: usize) {
        let has_other = |member: Member| self.value(Field::Material(member)).is_some();
        if !has_other(Member::Pinion)
            || has_other(Member::Gear)
            || self.figures[figure].meaning.side == Some(Side::Pinion)
        {
            return self.understood.push(figure);
        }
        self.asked.push(figure);
        self.picks.push(Pick {
            field: Field::Material(Member::Gear),
            phrase: self.phrase(figure).into(),
            filter: "steel".into(),
        });
    }

    /// A shaft, unlike a bare bore, is taken to have the standard keyway, which is the safe side for the rim.
    pub fn read_bores(&mut self) {
        let bores =
            self.places_where(|figure| matches!(member_field(figure), Some(BORE | HEX_BORE)));
        for (order, &figure) in bores.iter().enumerate() {
            let Some(shaft) = self.shaft_of_bore(figure, order) else {
                continue;
            };
            let design = self.so_far();
            let (member, stage) = match shaft {
                Shaft::Input => (design.input_member(), 0),
                Shaft::Output => (design.input_member().mate(), design.stage_count() - 1),
            };
            let before = self.taken.len();
            let is_hex = member_field(&self.figures[figure]) == Some(HEX_BORE);
            let field = if is_hex {
                Field::BoreHex(member)
            } else {
                Field::Bore(member)
            };
            self.take(figure, field);
            if self.taken.len() == before {
                continue;
            }
            let clause = self.clause_of(figure);
            let keyways = self.places_where(|other| {
                !is_hex
                    && other.form == Form::Name(KEYWAY)
                    && (bores.len() == 1 || clause.contains(&other.span.start))
            });
            let is_shaft = self.figures[figure].meaning.subject == Some(Subject::Shaft);
            if !keyways.is_empty() || (is_shaft && has_standard_keyway(&self.figures[figure].text))
            {
                self.choose(
                    keyways.first().copied().unwrap_or(figure),
                    Field::Keyway(member),
                    Value::Flag(true),
                );
            }
            if design.is_train() {
                self.put_in_stage(before, stage);
            }
        }
    }

    /// Makes what was taken, from this place on, one stage's alone.
    pub fn put_in_stage(&mut self, from: usize, stage: usize) {
        for taken in &mut self.taken[from..] {
            if let (_, Some(of_stage)) = in_stage(stage, (taken.field, Some(taken.value.clone()))) {
                taken.value = of_stage;
            }
        }
    }

    /// `order` counts the bores before it.
    fn shaft_of_bore(&mut self, figure: usize, order: usize) -> Option<Shaft> {
        let pinion_drives = self.so_far().input_member() == Member::Pinion;
        match self.figures[figure].meaning.side {
            _ if self.is_one_gear() || self.is_rack() => Some(Shaft::Input),
            Some(Side::Input) => Some(Shaft::Input),
            Some(Side::Output) => Some(Shaft::Output),
            Some(side) if (side == Side::Pinion) == pinion_drives => Some(Shaft::Input),
            Some(_) => Some(Shaft::Output),
            None => self.ask_shaft(
                &[figure],
                if order == 0 {
                    Shaft::Input
                } else {
                    Shaft::Output
                },
            ),
        }
    }
}

fn has_standard_keyway(diameter: &str) -> bool {
    Quantity::parse(diameter, &[Dim::Length], System::Us).is_ok_and(|diameter| {
        let system = if diameter.unit.symbol == "in" {
            System::Us
        } else {
            System::Si
        };
        Keyway::standard(diameter.internal(), system).is_some()
    })
}
