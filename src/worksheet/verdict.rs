//! The answer in a word, with whatever it leaves out.

use crate::design::Design;
use crate::rating::coverage::{Failure, Gap};
use crate::sizing::train::Train;
use crate::sizing::{Coverage, Rated, Solved, Stage};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Pass,
    /// The geometry is sound, and there is no load. This must never read as a pass in strength.
    SizesOnly,
    Fail,
}

/// What a pass is limited to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Proviso {
    /// There is no running load.
    Peak,
    /// A flank is not rated, under a peak alone. "Bending" would there read as fatigue.
    Root,
    /// A flank is not rated.
    Bending,
    /// What a plastic pair has no figures for: pitting and creep, and often wear.
    Plastic,
    /// Heat is not rated.
    Cool,
    /// An idler's other mesh is not rated.
    OneMesh,
    /// A short duty cycle is the whole life.
    OneCycle,
}

impl Proviso {
    fn of(entry: &Coverage) -> Option<Self> {
        match (entry.gap()?, entry.failure) {
            (Gap::Load, _) => None,
            (Gap::RunningLoad, _) => Some(Self::Peak),
            (_, Failure::OtherMesh) => Some(Self::OneMesh),
            (Gap::PlasticFigures, _) => Some(Self::Plastic),
            (Gap::MaterialFigures, _) => Some(Self::Cool),
            _ => Some(Self::Bending),
        }
    }

    /// What the pass is "only" for. `None` where it is shorter to say what is left out.
    fn word(self) -> Option<&'static str> {
        Some(match self {
            Self::Peak => "peak",
            Self::Root => "root",
            Self::Bending => "bending",
            Self::Plastic => return None,
            Self::Cool => "cool",
            Self::OneMesh => "one mesh",
            Self::OneCycle => "one cycle",
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    outcome: Outcome,
    provisos: Vec<Proviso>,
    /// How many phrases that could matter were typed with the job, and not read.
    unread: usize,
}

impl Verdict {
    fn new(outcome: Outcome, mut provisos: Vec<Proviso>) -> Self {
        if outcome != Outcome::Pass {
            provisos.clear();
        }
        // Under a peak alone there is no heat to rate.
        if provisos.contains(&Proviso::Peak) {
            for proviso in provisos
                .iter_mut()
                .filter(|proviso| matches!(proviso, Proviso::Bending | Proviso::Plastic))
            {
                *proviso = Proviso::Root;
            }
        }
        provisos.sort();
        provisos.dedup();
        Self {
            outcome,
            provisos,
            unread: 0,
        }
    }

    pub fn of(solved: &Solved) -> Self {
        let outcome = if !solved.passes() {
            Outcome::Fail
        } else if solved.rated().is_none() {
            Outcome::SizesOnly
        } else {
            Outcome::Pass
        };
        Self::new(
            outcome,
            solved.coverage().iter().filter_map(Proviso::of).collect(),
        )
    }

    pub fn for_design(mut self, design: &Design) -> Self {
        if !self.fails() {
            self.unread = design.weighty_unread();
        }
        if self.outcome == Outcome::Pass && design.short_cycle_hours().is_some() {
            self.provisos.push(Proviso::OneCycle);
        }
        self
    }

    pub fn of_rated(rated: &Rated) -> Self {
        Self::of(&rated.clone().into())
    }

    /// It says no more than the part that says least.
    fn of_parts(passes: bool, parts: impl IntoIterator<Item = Self>) -> Self {
        let mut outcome = if passes { Outcome::Pass } else { Outcome::Fail };
        let mut provisos = Vec::new();
        for part in parts {
            outcome = outcome.max(part.outcome);
            provisos.extend(part.provisos);
        }
        Self::new(outcome, provisos)
    }

    pub fn of_stage(stage: &Stage) -> Self {
        let meshes = stage.meshes().into_iter();
        Self::of_parts(stage.passes(), meshes.map(Self::of))
    }

    pub fn of_train(train: &Train) -> Self {
        let stages = train.stages.iter().map(Self::of_stage);
        Self::of_parts(train.passes(), stages).for_design(&train.design)
    }

    pub fn fails(&self) -> bool {
        self.outcome == Outcome::Fail
    }

    /// Whether it passes in strength, with nothing left out.
    pub fn is_whole_pass(&self) -> bool {
        self.outcome == Outcome::Pass && !self.is_limited()
    }

    fn is_limited(&self) -> bool {
        !self.provisos.is_empty() || self.unread > 0
    }

    /// "peak, bending only; 2 not read".
    fn limits(&self) -> String {
        let mut limits = Vec::new();
        let words: Vec<&str> = self
            .provisos
            .iter()
            .filter_map(|proviso| proviso.word())
            .collect();
        if !words.is_empty() {
            limits.push(format!("{} only", words.join(", ")));
        }
        if self.provisos.contains(&Proviso::Plastic) {
            limits.push("pitting and creep not rated".into());
        }
        if self.unread > 0 {
            limits.push(format!("{} not read", self.unread));
        }
        limits.join("; ")
    }

    fn word(&self) -> &'static str {
        match self.outcome {
            Outcome::Pass => "PASS",
            Outcome::SizesOnly => "SIZES ONLY",
            Outcome::Fail => "FAIL",
        }
    }

    pub fn title(&self) -> String {
        if !self.is_limited() {
            return self.word().into();
        }
        format!("{} ({})", self.word(), self.limits())
    }

    /// For the summary's border, which has room for one limit. What was not read comes first, since no gauge shows it.
    pub fn badge(&self) -> String {
        match (self.unread, self.provisos.len()) {
            (0, 1) if self.provisos == [Proviso::Plastic] => format!("{} (in part)", self.word()),
            (0, 0 | 1) | (_, 0) => self.title(),
            (0, _) => format!("{} (in part)", self.word()),
            (unread, _) => format!("{} (in part; {unread} not read)", self.word()),
        }
    }

    /// For a narrow column.
    pub fn short_title(&self) -> String {
        if self.outcome == Outcome::Pass && self.is_limited() {
            self.brief()
        } else {
            self.word().into()
        }
    }

    /// For a table's cell: at most 12 characters.
    pub fn brief(&self) -> String {
        match (self.outcome, &self.provisos[..]) {
            (Outcome::Pass, _) if self.unread > 0 => "pass in part".into(),
            (Outcome::Pass, []) => "pass".into(),
            (Outcome::Pass, [Proviso::Peak | Proviso::Bending | Proviso::Cool]) => self.limits(),
            (Outcome::Pass, _) => "pass in part".into(),
            (Outcome::SizesOnly, _) => "sound".into(),
            (Outcome::Fail, _) => "FAIL".into(),
        }
    }
}
