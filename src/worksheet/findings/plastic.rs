//! The checks on a plastic pair, in words.

use super::finding::Description;
use crate::catalog::Polymer;
use crate::design::{Change, Field, Value};
use crate::geometry::Member;
use crate::math::at_least;
use crate::rating::rules::textbook_plastic;
use crate::rating::rules::vdi::wear::{GREATEST_DEFLECTION, Wear};
use crate::rating::rules::vdi::{self, Meshing};
use crate::rating::{Lubricant, PlasticMethod, RatedBy};
use crate::sizing::{Rated, solve};
use crate::units::{Dim, MM_PER_INCH, compact, fahrenheit};
use crate::worksheet::Worksheet;
use crate::worksheet::row::rounded;

fn meshing(r: &Rated) -> Meshing<'_> {
    Meshing::new(&r.drive, &r.rating.shape.mesh)
}

/// Hours that agree to this many figures are as good as the same.
const MOST_FIGURES: usize = 6;

/// The fewest figures, from two, that leave the hours on their true side of those that are needed.
fn telling_figures(hours: f64, needed: f64) -> usize {
    let tells = |&figures: &usize| {
        (rounded(hours, figures) < rounded(needed, figures.max(3))) == (hours < needed)
    };
    (2..MOST_FIGURES).find(tells).unwrap_or(MOST_FIGURES)
}

impl Worksheet {
    fn show_celsius(&self, celsius: f64) -> String {
        self.show_briefly(Dim::Temperature, fahrenheit(celsius))
    }

    fn show_small_length(&self, mm: f64) -> String {
        self.show_briefly(Dim::Length, mm / MM_PER_INCH)
    }

    /// "dry, running all the time, with no housing, in air at 40 °C, for 20000 h".
    pub(in crate::worksheet) fn plastic_conditions(&self, r: &Rated) -> String {
        let meshing = meshing(r);
        let service = r.drive.load.plastics;
        let temperature = self.show_celsius(meshing.surroundings_celsius());
        if r.drive.load.duty.is_static() {
            return format!("for a brief stall at {temperature}");
        }
        let (lubricant, medium) = match (service.lubricant, meshing.lubricant()) {
            (_, Lubricant::Dry) => ("dry", "air"),
            (_, Lubricant::Oil) => ("oiled", "circulating oil"),
            (Lubricant::Oil, _) => ("as if greased, since the oil has no temperature", "air"),
            (_, Lubricant::Grease) => ("greased", "air"),
        };
        let running = match service.running_share {
            1.0 => "all the time".into(),
            share => format!("{} % of the time", compact(100.0 * share, 3)),
        };
        let life = self.show(Dim::Hours, rounded(r.drive.hours(), 3));
        format!(
            "{lubricant}, running {running}, in {medium} at {temperature} with no housing to warm it, for {life}"
        )
    }

    pub(super) fn describe_plastic(&self, r: &Rated) -> Description {
        let Some(member) = RatedBy::Vdi.members(&r.drive).next() else {
            return self.describe_textbook_plastic(r);
        };
        let mut way_out = format!(
            "It is rated after VDI 2736, {}.",
            self.plastic_conditions(r)
        );
        let is_printed = |member| {
            vdi::figures(&r.drive, member)
                .is_some_and(|figures| figures.polymer == Polymer::Printed)
        };
        if Member::BOTH.into_iter().any(is_printed) {
            way_out += " Print it flat, with solid teeth.";
        }
        for row in r.materials.iter().filter_map(|material| material.row) {
            if row.plastic.is_some() && !row.note.is_empty() && !way_out.contains(&row.note) {
                way_out += &format!(" {}", row.note);
            }
        }
        way_out += &self.assumed_metal(r);
        if let Some(own) = self.own_allowable_fact(r) {
            way_out += &format!(" {own}");
        }
        Description::new(
            "A plastic's pitting and creep are not rated.",
            way_out,
            self.material_field(member),
        )
    }

    fn describe_textbook_plastic(&self, r: &Rated) -> Description {
        let members: Vec<Member> = RatedBy::TextbookPlastic.members(&r.drive).collect();
        let first = members.first().copied().unwrap_or(Member::Pinion);
        let has_wear = members
            .iter()
            .any(|&member| meshing(r).wear_safety(member).is_some());
        let wear = if has_wear { "" } else { "wear, " };
        let mut way_out =
            format!("Its loss of strength when warm, {wear}moisture and life are not rated.");
        if members
            .iter()
            .any(|&member| textbook_plastic::tabled_rows(&r.drive.pair, member).is_none())
        {
            way_out +=
                " The teeth are off Mott's table, so Y is the lower one, for a load at the tip.";
        }
        way_out += &self.assumed_metal(r);
        let Some(capacity) = self.capacity_after_vdi(r) else {
            let fact = self
                .own_allowable_fact(r)
                .unwrap_or_else(|| "Plastic is rated in bending alone.".into());
            return Description::new(fact, way_out, self.material_field(first));
        };
        let fact = format!(
            "Mott's method rates a plastic in bending alone; after VDI 2736 these gears carry {capacity}."
        );
        Description::new(fact, way_out, Field::PlasticMethod)
    }

    /// A sentence with a space before it, if a plastic's heat and wear rest on a mate of which nothing says that it is metal.
    fn assumed_metal(&self, r: &Rated) -> String {
        for member in Member::BOTH {
            let material = &r.materials[member];
            let is_unknown = material.row.is_none()
                && material.metal.brinell.is_none()
                && self.design.number(Field::Modulus(member)).is_none();
            if is_unknown && vdi::figures(&r.drive, member.mate()).is_some() {
                return format!(
                    " The {} has no modulus, so it is assumed to be metal: if it is plastic, give its modulus.",
                    self.gears().noun(member)
                );
            }
        }
        String::new()
    }

    /// That an allowable of the user's has changed the formula for a root, and what the usual one gives.
    fn own_allowable_fact(&self, r: &Rated) -> Option<String> {
        let members: Vec<Member> = RatedBy::TextbookPlastic
            .members(&r.drive)
            .filter(|&member| vdi::figures(&r.drive, member).is_some())
            .collect();
        let member = *members.first()?;
        let stress = |rated: &Rated| {
            let stresses = &rated.rating.stresses;
            let psi = if stresses.is_static {
                stresses.greatest_bending(member)
            } else {
                stresses.bending[member]
            };
            self.show_briefly(Dim::Stress, psi)
        };
        let fact = format!(
            "With an allowable of your own, the {}'s root is rated by Mott's formula, at {}",
            self.gears().noun(member),
            stress(r)
        );
        let mut freeing = Vec::new();
        for member in members {
            freeing.push((Field::OwnBending(member), None));
            freeing.push((Field::OwnName(member), None));
        }
        let Some(other) = self.rated_after_vdi(&freeing) else {
            return Some(format!("{fact}."));
        };
        let (dim, most) = other.greatest_load();
        Some(format!(
            "{fact}; after VDI 2736 it is at {}, and with our allowable these gears carry {}.",
            stress(&other),
            self.show_briefly(dim, most)
        ))
    }

    /// What the same gears carry by the usual method, if the design has turned that down.
    fn capacity_after_vdi(&self, r: &Rated) -> Option<String> {
        if r.drive.load.plastics.method != PlasticMethod::Textbook {
            return None;
        }
        let usual = (Field::PlasticMethod, Some(Value::word(PlasticMethod::Vdi)));
        let (dim, most) = self.rated_after_vdi(&[usual])?.greatest_load();
        Some(self.show_briefly(dim, most))
    }

    /// The same gears, with the changes that give them to the usual method.
    fn rated_after_vdi(&self, handing_over: &[Change]) -> Option<Rated> {
        let mut changes = self.design.fixing_suggestions(&self.solved);
        // The other method has its own cutter.
        changes.retain(|(field, _)| !matches!(field, Field::ToolAddendum | Field::ToolRadius));
        changes.extend_from_slice(handing_over);
        let solved = solve(&self.design.with(&changes)).ok()?;
        let other = solved.rated()?;
        RatedBy::Vdi.rates_any(&other.drive).then(|| other.clone())
    }

    pub(super) fn describe_flank_heat(&self, r: &Rated) -> Description {
        let meshing = meshing(r);
        let heats = Member::BOTH
            .into_iter()
            .filter_map(|member| Some((member, meshing.heat(member)?)));
        let spare = |(_, heat): &(Member, vdi::heat::Heat)| heat.limit_celsius - heat.flank_celsius;
        let Some((member, heat)) = heats.min_by(|a, b| spare(a).total_cmp(&spare(b))) else {
            return Description::new("", "", Field::Temperature);
        };
        let flank = self.show_celsius(heat.flank_celsius);
        let limit = self.show_celsius(heat.limit_celsius);
        let hides_failure = flank == limit && !at_least(heat.limit_celsius, heat.flank_celsius);
        let over = if hides_failure { "just over " } else { "" };
        let fact = format!(
            "The {}'s flanks run at {over}{flank}; it stands {limit}.",
            self.gears().noun(member)
        );
        if heat.surroundings_celsius >= heat.limit_celsius {
            return Description::new(
                fact,
                "Cool the air or oil around it, or take another material.",
                Field::Temperature,
            );
        }
        if meshing.lubricant() == Lubricant::Dry {
            return Description::new(
                fact,
                format!(
                    "Grease the teeth, or take a metal {} or larger gears.",
                    if self.design.seat().is_some() {
                        "mate"
                    } else {
                        "pinion"
                    }
                ),
                Field::Lubricant,
            );
        }
        Description::new(
            fact,
            "Take larger gears, a metal mate or circulating oil.",
            Field::Pitch,
        )
    }

    pub(super) fn describe_wear(&self, r: &Rated) -> Description {
        let meshing = meshing(r);
        let wears = Member::BOTH
            .into_iter()
            .filter_map(|member| Some((member, meshing.wear(member)?)));
        let soonest = wears.min_by(|a, b| a.1.hours.total_cmp(&b.1.hours));
        let Some((member, Wear { hours, is_measured })) = soonest else {
            return Description::new("", "", Field::Lubricant);
        };
        let noun = self.gears().noun(member);
        let figures = telling_figures(hours, r.drive.hours());
        let show =
            |hours: f64, figures| format!("{} h", compact(rounded(hours, figures), MOST_FIGURES));
        let lasts = show(hours, figures);
        let needed = show(r.drive.hours(), figures.max(3));
        if is_measured {
            let fact = format!("Dry, the {noun} wears out in {lasts}; it needs {needed}.");
            return Description::new(
                fact,
                "Grease the teeth, or give the true life.",
                Field::Lubricant,
            );
        }
        let fact =
            format!("Dry, the {noun} may wear out in {lasts} or far fewer; it needs {needed}.");
        let way_out = "That is an estimate from acetal on steel, and other plastics wear faster, prints by a hundred times. Grease the teeth.";
        Description::new(fact, way_out, Field::Lubricant)
    }

    pub(super) fn describe_deflection(&self, r: &Rated) -> Description {
        let meshing = meshing(r);
        let fact = format!(
            "The teeth bend by {}; past {} they are noisy.",
            self.show_small_length(meshing.deflection_mm()),
            self.show_small_length(GREATEST_DEFLECTION * meshing.module_mm)
        );
        Description::new(
            fact,
            "Take a wider face, a coarser pitch or a metal mate.",
            Field::Face,
        )
    }

    pub(super) fn describe_plastic_backlash(&self, r: &Rated) -> Description {
        let meshing = meshing(r);
        let fact = format!(
            "The backlash is {}; by our estimate this plastic needs {}.",
            self.show_small_length(r.rating.shape.mesh.backlash() * meshing.module_mm),
            self.show_small_length(meshing.needed_backlash_mm().unwrap_or_default())
        );
        Description::new(
            fact,
            "With less, the teeth may bind when warm or damp, or as printed.",
            Field::Backlash,
        )
    }
}
