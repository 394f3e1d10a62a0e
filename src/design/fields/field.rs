//! What follows from a field's declaration.

use super::MemberField;
use super::spec::{Kind, Needs, Tier};
use super::{suffix, symbol};
use crate::design::{Field, Topic};
use crate::geometry::GearType;
use crate::geometry::Member;
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::rating::{Factor, Method, ResultId};
use crate::units::Word;
use std::sync::LazyLock;

/// The sections of a design file that each stage of a train may have.
pub const STAGE_SECTIONS: [&str; 9] = [
    "planetary",
    "geometry",
    "build",
    "pinion",
    "gear",
    "sun",
    "planet",
    "ring",
    "overrides",
];

/// Where folded fields of the two members follow each other, the pinion's all come first.
static IN_PAGE_ORDER: LazyLock<Vec<Field>> = LazyLock::new(|| {
    let mut fields = Field::declared();
    let is_detail =
        |field: &Field| field.spec().member.is_some() && field.spec().tier == Tier::Folded;
    for run in
        fields.chunk_by_mut(|a, b| is_detail(a) && is_detail(b) && a.spec().topic == b.spec().topic)
    {
        run.sort_by_key(|field| field.spec().member);
    }
    fields
});

impl Field {
    /// Any one of these puts a load on the teeth.
    pub const LOADS: [Self; 3] = [Self::Power, Self::Peak, Self::Cycle];

    /// Every field but the overrides and those of a planetary set's gears, in the order of the pages.
    pub fn all() -> impl Iterator<Item = Self> {
        IN_PAGE_ORDER.iter().copied()
    }

    /// Those of a sun, a planet and a ring.
    pub fn of_sets() -> impl Iterator<Item = Self> {
        let of = |member| {
            MemberField::ALL
                .iter()
                .map(move |&field| Self::OfSet(member, field))
        };
        SetMember::THREE.into_iter().flat_map(of)
    }

    /// Whether only a planetary stage has it. The word that makes a stage planetary is not among them.
    pub fn is_of_a_set(self) -> bool {
        use Field::*;
        matches!(
            self,
            Planets | Fixed | SetInput | Floating | MeshLoad | OfSet(..) | OfMesh(..)
        )
    }

    /// Whether only a stage with parallel shafts has it.
    pub fn is_of_a_pair(self) -> bool {
        use Field::*;
        self.of_member().is_some()
            || matches!(
                self,
                GearType | Stroke | PitchHeight | RackLength | IdlerAngle | ThirdGear
            )
    }

    /// Whether it overrides a factor that differs between the two meshes of a set, by their teeth or their members.
    pub fn is_read_for_one_mesh(self) -> bool {
        let Self::Override(_, factor, _) = self else {
            return false;
        };
        let is_of_the_teeth = matches!(factor, Factor::I | Factor::Zh | Factor::Zeps);
        is_of_the_teeth || factor.is_per_member()
    }

    /// An override without the mesh that it is for. Any other field stays as it is.
    pub fn without_mesh(self) -> Self {
        match self {
            Self::OfMesh(_, method, factor, member) => Self::Override(method, factor, member),
            _ => self,
        }
    }

    /// An override for one mesh alone. `None` for any other field, and for a factor of the conditions, which holds for both.
    pub fn for_mesh(self, mesh: SetMesh) -> Option<Self> {
        let Self::Override(method, factor, member) = self else {
            return None;
        };
        let may_differ = factor.is_of_one_pair() || factor.is_per_member();
        may_differ.then_some(Self::OfMesh(mesh, method, factor, member))
    }

    pub fn overrides(method: Method) -> impl Iterator<Item = Self> {
        let factors = Factor::ALL
            .iter()
            .filter(move |&&factor| method.uses(factor));
        factors.flat_map(move |&factor| {
            let members = &Member::BOTH[..if factor.is_per_member() { 2 } else { 1 }];
            members
                .iter()
                .map(move |&member| Self::Override(method, factor, member))
        })
    }

    pub fn label(self) -> String {
        self.label_with(GearType::External)
    }

    /// The label where the pinion's mate is of this type, as `Ring teeth`.
    pub fn label_with(self, gear_type: GearType) -> String {
        if let Self::OfMesh(mesh, ..) = self {
            return format!(
                "{} in the {}'s mesh",
                self.without_mesh().label(),
                mesh.word()
            );
        }
        if let Self::Override(method, factor, member) = self {
            let member = factor.is_per_member().then_some(member);
            return format!(
                "{} override",
                symbol(ResultId::Factor(factor), member, method)
            );
        }
        let spec = self.spec();
        if let Some(member) = spec.set_member {
            return format!("{} {}", member.title(), spec.label);
        }
        let owner = match spec.member {
            Some(Member::Pinion) => "Pinion",
            Some(Member::Gear) => gear_type.title(),
            None => return spec.label.into(),
        };
        format!("{owner} {}", spec.label)
    }

    /// Its section and key in a design file, as `duty.power`. Some fields have a second key for their second dimension.
    pub fn path(self, alternative: usize) -> String {
        let spec = self.spec();
        if let Self::Override(_, factor, member) = self.without_mesh() {
            let letter = if factor.is_per_member() {
                suffix(member)
            } else {
                ""
            };
            return match self {
                Self::OfMesh(mesh, ..) => {
                    format!("overrides.{}.{}{letter}", mesh.key(), factor.word())
                }
                _ => format!("overrides.{}{letter}", factor.word()),
            };
        }
        let key = spec
            .keys()
            .nth(alternative)
            .or(spec.keys().next())
            .unwrap_or_default();
        if spec.section().is_empty() {
            key.into()
        } else {
            format!("{}.{key}", spec.section())
        }
    }

    /// Whether it holds the user's own words.
    pub fn is_prose(self) -> bool {
        matches!(self.spec().kind, Kind::Line | Kind::Lines)
    }

    pub fn affects_rating(self) -> bool {
        !matches!(
            self,
            Self::Name | Self::Notes | Self::NotRead | Self::DrawnBy | Self::Units
        )
    }

    /// Whether each stage of a train may have its own. The rest are the whole train's.
    pub fn is_of_a_stage(self) -> bool {
        self == Self::Planetary
            || (STAGE_SECTIONS.contains(&self.spec().section()) && self != Self::InLine)
    }

    /// Whether it means nothing to gears that stand still.
    pub fn needs_motion(self) -> bool {
        let spec = self.spec();
        spec.topic == Topic::Life
            || matches!(
                spec.needs,
                Needs::Factor(Factor::Ko | Factor::Surface | Factor::Zr | Factor::Yr | Factor::Zb)
                    | Needs::WorkHardening
            )
            || matches!(
                self,
                Self::IdlerAngle | Self::Efficiency | Self::Lubricant | Self::RunningShare
            )
    }

    /// Whether the method has any use for it.
    pub fn is_used_by(self, method: Method) -> bool {
        match (self.without_mesh(), self.spec().needs) {
            (Self::Override(own, ..), _) => own == method,
            (_, Needs::Factor(factor)) => method.uses(factor),
            (_, Needs::Either(one, other)) => method.uses(one) || method.uses(other),
            (_, Needs::WorkHardening) => method.conventions().credits_work_hardening,
            (_, Needs::Nothing | Needs::Load | Needs::Plastic | Needs::WarmPlastic) => true,
        }
    }
}
