//! What there is to say of a field.

use super::Topic;
use crate::geometry::Member;
use crate::geometry::planetary::SetMember;
use crate::rating::Factor;
use crate::units::{Dim, Word};

/// How readily a field is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tier {
    /// Enter stops on it.
    Step,
    Shown,
    /// Out of sight until asked for or chosen.
    Folded,
}

/// What a field takes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Line,
    Lines,
    /// Any of these dimensions, each with its least and greatest value in internal units.
    Number(&'static [(Dim, f64, f64)]),
    Word(&'static [&'static str]),
    Flag,
    OutputSpeed,
    Cycle,
    Machine,
    Quality,
    Material,
}

/// What a design must have for the field to mean anything.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Needs {
    Nothing,
    Load,
    /// A load, and a book that has this factor.
    Factor(Factor),
    /// A load, and a book that has one of these.
    Either(Factor, Factor),
    /// A load, and a book that credits work hardening.
    WorkHardening,
    /// A load, and a member of plastic.
    Plastic,
    /// A load, and a plastic whose heat is worked out.
    WarmPlastic,
}

/// What a field comes to when it is left out, whatever the rest of the design.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Usual {
    /// In the internal unit of its first dimension.
    Number(f64),
    Word(&'static str),
}

#[derive(Clone, Copy)]
pub struct Spec {
    /// Where it stands in a design file, as `duty.power`. It has a key for each way to give it, parted by `|`.
    pub path: &'static str,
    /// For a member's field, what follows "Pinion" or "Gear".
    pub label: &'static str,
    pub member: Option<Member>,
    /// In its place, for a field of a sun, a planet or a ring.
    pub set_member: Option<SetMember>,
    pub kind: Kind,
    pub topic: Topic,
    pub tier: Tier,
    pub needs: Needs,
    pub usual: Option<Usual>,
    /// The first file format that has it.
    pub format: u32,
    /// How to choose it.
    pub help: &'static str,
}

impl Spec {
    /// A path that begins `member.` stands in the section of the field's member.
    pub const fn new(
        path: &'static str,
        label: &'static str,
        topic: Topic,
        tier: Tier,
        kind: Kind,
    ) -> Self {
        Self {
            path,
            label,
            member: None,
            set_member: None,
            kind,
            topic,
            tier,
            needs: Needs::Nothing,
            usual: None,
            format: 1,
            help: "",
        }
    }

    pub const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub const fn usually(self, number: f64) -> Self {
        Self {
            usual: Some(Usual::Number(number)),
            ..self
        }
    }

    pub fn usually_word(self, word: impl Word) -> Self {
        Self {
            usual: Some(Usual::Word(word.word())),
            ..self
        }
    }

    pub const fn needs(self, needs: Needs) -> Self {
        Self { needs, ..self }
    }

    pub const fn under_load(self) -> Self {
        self.needs(Needs::Load)
    }

    pub const fn for_factor(self, factor: Factor) -> Self {
        self.needs(Needs::Factor(factor))
    }

    pub const fn for_either(self, one: Factor, other: Factor) -> Self {
        self.needs(Needs::Either(one, other))
    }

    pub const fn since_format(self, format: u32) -> Self {
        Self { format, ..self }
    }

    /// The pinion's field, as that of a gear of a planetary set.
    pub fn in_set(self, member: SetMember) -> Self {
        let own = Self {
            member: None,
            set_member: Some(member),
            ..self.since_format(3)
        };
        if self.path.starts_with("member.") {
            return own;
        }
        // The teeth alone stand outside the member's section.
        Self {
            path: [
                "geometry.sun_teeth",
                "geometry.planet_teeth",
                "geometry.ring_teeth",
            ][member],
            help: [
                "With the ring's, they set the ratio. The two must add up to a multiple of the planets.",
                "They have no part in the ratio. Unshifted, they are half of the ring's less the sun's.",
                "Unshifted, the sun's and twice a planet's. Shifts allow a tooth or two either way.",
            ][member],
            ..own
        }
    }

    /// Empty for a key at the top of the file.
    pub fn section(&self) -> &'static str {
        match self.path.split_once('.') {
            Some(("member", _)) => match self.set_member {
                Some(member) => member.word(),
                None => self.member.map_or("", Member::word),
            },
            Some((section, _)) => section,
            None => "",
        }
    }

    pub fn keys(&self) -> impl Iterator<Item = &'static str> + Clone + use<> {
        self.path.rsplit('.').next().unwrap_or_default().split('|')
    }
}
