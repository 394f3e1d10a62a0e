//! The factors that a book may have, and a table of their values.

use crate::geometry::{Member, each};
use crate::units::{Word, words};

words! {
    /// By its key in results. Each can be overridden.
    ///
    /// - What raises the load: `Ko` for shock, `Kv` for speed, `Ks` for size, `Kb` for a thin rim, `Ki` for an idler, `Cf` for
    ///   the flanks' finish, and `Km` for a load that is uneven along the face.
    /// - The parts of `Km`: `Cpf` for the pinion's proportions, `Cma` for alignment, `Cmc` for crowning, `Cpm` for a pinion
    ///   that is off the middle of its bearings, and `Ce` for adjustment at assembly.
    /// - What turns a load into a stress: the tooth's shape, as `J` or `Y` in bending and as `I` in contact, and the
    ///   materials' stiffness, `Cp`.
    /// - What the material allows: `Sat` in bending and `Sac` in contact, both in psi.
    /// - What adjusts those: `Yn` and `Zn` for life, `Kr` for reliability, `Kt` for heat, `Ch` for a harder pinion, and `Yrev`
    ///   for reversed bending. The Lewis method has Marin's `Surface`, `Size` and `Reliability` instead.
    /// - From `Khb` on they are ISO 6336's: a K raises the load, a Z is for the flank and a Y for the root.
    Factor {
        Ko = "Ko", Kv = "Kv", J = "J", I = "I", Y = "Y", Cp = "Cp",
        Cpf = "Cpf", Cma = "Cma", Cmc = "Cmc", Cpm = "Cpm", Ce = "Ce", Km = "Km",
        Ks = "Ks", Kb = "KB", Ki = "KI", Cf = "Cf",
        Kr = "KR", Kt = "KT", Ch = "CH", Yn = "YN", Zn = "ZN", Yrev = "Yrev",
        Sat = "sat", Sac = "sac", Surface = "ka", Size = "kb", Reliability = "ke",
        Khb = "KHb", Kfb = "KFb", Kha = "KHa", Kfa = "KFa",
        Zh = "ZH", Ze = "ZE", Zeps = "Zeps", Zbeta = "Zbeta", Zb = "ZB", Zl = "ZL", Zv = "Zv", Zr = "ZR", Zw = "ZW",
        Yf = "YF", Ys = "YS", Ybeta = "Ybeta", Ydt = "YDT", Ydelta = "Ydelta", Yr = "YR", Yx = "YX",
    }
}

impl Factor {
    /// What most books call it.
    pub fn usual_name(self) -> &'static str {
        match self {
            Self::Ko => "Overload factor",
            Self::Kv => "Dynamic factor",
            Self::J => "Bending geometry",
            Self::I => "Pitting geometry",
            Self::Y => "Lewis form factor",
            Self::Cp => "Elastic coefficient",
            Self::Cpf => "Pinion proportion",
            Self::Cma => "Mesh alignment",
            Self::Cmc => "Lead correction",
            Self::Cpm => "Pinion offset factor",
            Self::Ce => "Alignment correction",
            Self::Km => "Load distribution",
            Self::Ks => "Size factor",
            Self::Kb => "Rim thickness factor",
            Self::Ki => "Idler factor",
            Self::Cf => "Surface condition",
            Self::Kr => "Reliability factor",
            Self::Kt => "Temperature factor",
            Self::Ch => "Hardness ratio factor",
            Self::Yn => "Bending life factor",
            Self::Zn => "Pitting life factor",
            Self::Yrev => "Reversed bending",
            Self::Sat => "Allowable bending",
            Self::Sac => "Allowable contact",
            Self::Surface => "Surface factor",
            Self::Size => "Size factor",
            Self::Reliability => "Reliability factor",
            Self::Khb => "Face load, flank",
            Self::Kfb => "Face load, root",
            Self::Kha => "Transverse load, flank",
            Self::Kfa => "Transverse load, root",
            Self::Zh => "Zone factor",
            Self::Ze => "Elasticity factor",
            Self::Zeps => "Contact ratio factor",
            Self::Zbeta => "Helix factor, flank",
            Self::Zb => "Single pair contact",
            Self::Zl => "Lubricant factor",
            Self::Zv => "Speed factor",
            Self::Zr => "Roughness factor",
            Self::Zw => "Work hardening",
            Self::Yf => "Form factor",
            Self::Ys => "Stress correction",
            Self::Ybeta => "Helix factor",
            Self::Ydt => "Deep tooth factor",
            Self::Ydelta => "Notch sensitivity",
            Self::Yr => "Root surface factor",
            Self::Yx => "Size factor",
        }
    }

    /// Its key, with Greek letters where that spells them out.
    pub fn usual_symbol(self) -> &'static str {
        match self {
            Self::Khb => "KHβ",
            Self::Kfb => "KFβ",
            Self::Kha => "KHα",
            Self::Kfa => "KFα",
            Self::Zeps => "Zε",
            Self::Zbeta => "Zβ",
            Self::Ybeta => "Yβ",
            Self::Ydelta => "Yδ",
            _ => self.word(),
        }
    }

    pub fn is_per_member(self) -> bool {
        use Factor::*;
        matches!(
            self,
            J | Y
                | Ks
                | Kb
                | Ki
                | Yn
                | Zn
                | Yrev
                | Sat
                | Sac
                | Surface
                | Size
                | Kfb
                | Zb
                | Zw
                | Yf
                | Ys
                | Ydelta
                | Yr
                | Yx
        )
    }

    /// Whether a value read for one pair says nothing of another size or material.
    pub fn is_of_one_pair(self) -> bool {
        use Factor::*;
        !matches!(
            self,
            Ko | Cmc | Cpm | Ce | Ki | Yrev | Cf | Kr | Kt | Reliability
        )
    }
}

/// Some of the factors: those that a rating used, or those that the user overrides. A factor of the pair as a whole is
/// kept under the pinion.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factors {
    values: [[f64; 2]; Factor::ALL.len()],
    /// For each member, a bit for each factor. `Option<f64>` would double the size of every drive and rating.
    is_set: [u64; 2],
}

const _: () = assert!(Factor::ALL.len() <= u64::BITS as usize);

fn bit(factor: Factor) -> u64 {
    1 << factor as usize
}

impl Default for Factors {
    fn default() -> Self {
        Self {
            values: [[0.0; 2]; Factor::ALL.len()],
            is_set: [0; 2],
        }
    }
}

impl Factors {
    pub fn set(&mut self, factor: Factor, member: Member, value: f64) {
        self.values[factor as usize][member] = value;
        self.is_set[member] |= bit(factor);
    }

    pub fn get(&self, factor: Factor, member: Member) -> Option<f64> {
        let is_set = self.is_set[member] & bit(factor) != 0;
        is_set.then(|| self.values[factor as usize][member])
    }

    pub fn of_pair(&self, factor: Factor) -> Option<f64> {
        self.get(factor, Member::Pinion)
    }

    pub fn all(&self) -> impl Iterator<Item = (Factor, Member, f64)> {
        let places = Factor::ALL
            .iter()
            .flat_map(|&factor| Member::BOTH.map(|member| (factor, member)));
        places.filter_map(|(factor, member)| Some((factor, member, self.get(factor, member)?)))
    }

    /// So that a material is rated by its own strength.
    pub fn without_allowables(mut self) -> Self {
        for allowable in [Factor::Sat, Factor::Sac] {
            self.values[allowable as usize] = [0.0; 2];
            self.is_set = self.is_set.map(|bits| bits & !bit(allowable));
        }
        self
    }
}

/// Every factor of a rating passes through here, to be replaced by its override and noted.
pub struct Tally<'a> {
    overrides: &'a Factors,
    used: Option<&'a mut Factors>,
}

impl<'a> Tally<'a> {
    pub fn noting(overrides: &'a Factors, used: &'a mut Factors) -> Self {
        Self {
            overrides,
            used: Some(used),
        }
    }

    /// For a trial, of which only the outcome matters.
    pub fn trial(overrides: &'a Factors) -> Self {
        Self {
            overrides,
            used: None,
        }
    }

    /// For a factor that a member may have no value of.
    pub fn optional(
        &mut self,
        factor: Factor,
        member: Member,
        computed: Option<f64>,
    ) -> Option<f64> {
        let value = self.overrides.get(factor, member).or(computed)?;
        if let Some(used) = &mut self.used {
            used.set(factor, member, value);
        }
        Some(value)
    }

    /// The override if there is one, and else the computed value.
    pub fn of_member(&mut self, factor: Factor, member: Member, computed: f64) -> f64 {
        self.optional(factor, member, Some(computed))
            .unwrap_or(computed)
    }

    pub fn of_pair(&mut self, factor: Factor, computed: f64) -> f64 {
        self.of_member(factor, Member::Pinion, computed)
    }

    pub fn of_each(&mut self, factor: Factor, computed: impl Fn(Member) -> f64) -> [f64; 2] {
        each(|member| self.of_member(factor, member, computed(member)))
    }
}
