//! Values that the user puts in place of computed factors.

use super::Method;
use crate::geometry::{Member, each};
use crate::units::{Word, words};

words! {
    /// What can be overridden, by its symbol in results.
    Factor {
        Ko = "Ko", Kv = "Kv", J = "J", I = "I", Y = "Y", Cp = "Cp",
        Cpf = "Cpf", Cma = "Cma", Cmc = "Cmc", Cpm = "Cpm", Ce = "Ce", Km = "Km",
        Ks = "Ks", Kb = "KB", Ki = "KI", Cf = "Cf",
        Kr = "KR", Kt = "KT", Ch = "CH", Yn = "YN", Zn = "ZN", Yrev = "Yrev",
        Sat = "sat", Sac = "sac", Surface = "ka", Size = "kb", Reliability = "ke",
    }
}

impl Factor {
    pub fn is_per_member(self) -> bool {
        use Factor::*;
        matches!(self, J | Y | Ks | Kb | Ki | Yn | Zn | Yrev | Sat | Sac | Surface | Size)
    }

    /// Whether a value read for one pair says nothing of another size or material.
    pub fn is_of_one_pair(self) -> bool {
        use Factor::*;
        !matches!(self, Ko | Cmc | Cpm | Ce | Ki | Yrev | Cf | Kr | Kt | Reliability)
    }

    pub fn is_used_by(self, method: Method) -> bool {
        use Factor::*;
        match self {
            Kv | Sat => true,
            Y => matches!(method, Method::Shigley | Method::Lewis),
            Surface | Size | Reliability => method == Method::Lewis,
            Cpf | Cma | Yrev => matches!(method, Method::Mott | Method::Shigley),
            Cmc | Cpm | Ce => method == Method::Shigley,
            Ki => method == Method::Norton,
            _ => method != Method::Lewis,
        }
    }
}

/// A factor of the pair as a whole is kept under the pinion.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Overrides([[Option<f64>; 2]; Factor::ALL.len()]);

impl Overrides {
    pub fn set(&mut self, factor: Factor, member: Member, value: f64) {
        self.0[factor as usize][member] = Some(value);
    }

    /// So that a material is rated by its own strength.
    pub fn without_allowables(mut self) -> Self {
        (self.0[Factor::Sat as usize], self.0[Factor::Sac as usize]) = ([None; 2], [None; 2]);
        self
    }

    pub fn get(&self, factor: Factor, member: Member) -> Option<f64> {
        self.0[factor as usize][member]
    }

    pub fn all(&self) -> impl Iterator<Item = (Factor, Member, f64)> {
        let places = Factor::ALL.iter().flat_map(|&factor| Member::BOTH.map(|member| (factor, member)));
        places.filter_map(|(factor, member)| Some((factor, member, self.get(factor, member)?)))
    }

    pub fn or(&self, factor: Factor, computed: f64) -> f64 {
        self.get(factor, Member::Pinion).unwrap_or(computed)
    }

    pub fn each_or(&self, factor: Factor, computed: impl Fn(Member) -> f64) -> [f64; 2] {
        each(|member| self.get(factor, member).unwrap_or_else(|| computed(member)))
    }
}
