//! What the user gave that has no part in the result, in words.

use super::Finding;
use crate::design::{Field, MemberField};
use crate::sizing::unused::{Idle, unused};
use crate::units::{Word, text};
use crate::worksheet::Worksheet;

impl Worksheet {
    pub(super) fn unread_warning(&self) -> Option<Finding> {
        let phrases = self.design.not_read();
        if phrases.is_empty() {
            return None;
        }
        let message = format!(
            "Not read: {}. Give what matters in its own field, and then dismiss this.",
            phrases.join("; ")
        );
        Some(Finding::warning(
            "not_read",
            "words that were not read",
            Field::NotRead,
            message,
        ))
    }

    /// For a mesh of a planetary set, they are the whole set's.
    pub(in crate::worksheet) fn unused_warnings(&self) -> Vec<Finding> {
        self.unused_warnings_for(|_| true)
    }

    /// Those that a sheet or a drawing must tell of.
    pub fn unused_sizes(&self) -> Vec<Finding> {
        self.unused_warnings_for(Idle::is_of_a_size)
    }

    /// One for each wanted cause, naming all the choices that it leaves idle.
    fn unused_warnings_for(&self, is_wanted: fn(Idle) -> bool) -> Vec<Finding> {
        let mut by_cause: Vec<(Idle, Vec<Field>)> = Vec::new();
        let idle_ones = match &self.in_set {
            Some(in_set) => in_set.unused.clone(),
            None => unused(&self.design, &self.solved),
        };
        for (field, idle) in idle_ones {
            match by_cause.iter_mut().find(|(cause, _)| *cause == idle) {
                Some((_, fields)) => fields.push(field),
                None => by_cause.push((idle, vec![field])),
            }
        }
        by_cause
            .iter()
            .filter(|(idle, _)| is_wanted(*idle))
            .map(|(idle, fields)| self.unused_warning(*idle, fields))
            .collect()
    }

    fn unused_warning(&self, idle: Idle, fields: &[Field]) -> Finding {
        let names: Vec<String> = fields
            .iter()
            .map(|&field| self.unused_name(field, idle))
            .collect();
        let names = text::list(&names, "and");
        let cause = self.unused_cause(idle);
        let field = match idle {
            Idle::NoLoad | Idle::NoRunningLoad => Field::Power,
            Idle::Method => Field::Method,
            _ => fields[0],
        };
        let scope = if idle == Idle::Plastic {
            " for plastic"
        } else {
            ""
        };
        let mut message = format!("Not used{scope}: {names}. {cause}");
        let has_metal = self.rated().is_some_and(|rated| {
            rated
                .drive
                .metals
                .iter()
                .any(|metal| metal.plastic.is_none())
        });
        if idle == Idle::Plastic && has_metal {
            message += " What bears on the metal mate's root still counts there.";
        }
        Finding::warning("unused_input", "an input that is not used", field, message)
    }

    fn unused_cause(&self, idle: Idle) -> String {
        let cause = match idle {
            Idle::Method => {
                let method = self.method().name();
                return format!("The {method} method has no factor for that.");
            }
            Idle::Replaced(other) => {
                let other = self.design.label(other).to_lowercase();
                return format!("The {other} takes its place.");
            }
            Idle::NoLoad => "No load is given.",
            Idle::NoRunningLoad => "Only a peak is given, and no running load.",
            Idle::NoMate => "The gear has no mate.",
            Idle::HasPinion => "With a pinion, the stroke sets the rack's length.",
            Idle::Plastic => "The method for plastics has no factor for that.",
            Idle::Overridden => "An override takes the place of the factor that it would set.",
            Idle::NoMaterial => "No material is given, and with no load none is suggested.",
            Idle::NoPlastic => "No member is plastic.",
            Idle::NoWarmPlastic => "Mott's method for plastics takes no account of heat.",
            Idle::NoSteel => "Only a steel is rated by that.",
            Idle::NoPitting => "That gear's pitting is not rated.",
            Idle::PastTheAxis => "It would reach past the axis, so the blank is taken as solid.",
            Idle::NoCarburizedCase => "No member is carburized.",
            Idle::NoHelix => "Spur teeth make no thrust for it to direct.",
            Idle::ThrustsCancel => "Herringbone teeth leave no thrust for it to direct.",
            Idle::SpurTeeth => "The helix angle is 0, so these are spur teeth.",
            Idle::NoHerringbone => "Only herringbone teeth have a gap.",
            Idle::NoWorkHardening if self.in_set.is_some() => {
                "It counts only where the smaller member of a mesh is hardened, and its mate through-hardened."
            }
            Idle::NoWorkHardening => {
                "It counts only for a hardened pinion on a through-hardened gear."
            }
        };
        cause.into()
    }

    fn unused_name(&self, field: Field, idle: Idle) -> String {
        match field {
            Field::Override(..) | Field::OfMesh(..) | Field::MeshLoad => {
                format!("the {}", field.label())
            }
            Field::Floating => "the member that floats".into(),
            Field::OfSet(member, MemberField::Rim | MemberField::Bore | MemberField::BoreHex)
                if idle == Idle::Method =>
            {
                format!("the {}'s thin rim", member.word())
            }
            Field::Temperature if idle != Idle::NoLoad => {
                "the strength that is lost to the oil's temperature".into()
            }
            Field::Cycle => "the lighter steps of the cycle".into(),
            Field::Rim(member) | Field::Bore(member) | Field::BoreHex(member)
                if idle == Idle::Method =>
            {
                format!("the {}'s thin rim", self.gears().noun(member))
            }
            Field::PitchHeight => "the thin back of the rack".into(),
            Field::Idler(member) => format!("that the {} is an idler", self.gears().noun(member)),
            Field::Reversing => "the load both ways".into(),
            Field::Rotation => "the way that the input turns".into(),
            Field::Adjusted => "the adjustment at assembly".into(),
            Field::ShortenTips => "the shortening of the tips".into(),
            Field::AllowUndercut => "the allowance of undercut".into(),
            _ => format!("the {}", self.design.label(field).to_lowercase()),
        }
    }
}
