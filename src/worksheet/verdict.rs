//! The answer in a word, with whatever it leaves out.

use crate::rating::coverage::{Failure, Gap};
use crate::sizing::train::Train;
use crate::sizing::{Coverage, Rated, Solved};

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
    /// A flank is not rated.
    Bending,
    /// An idler's other mesh is not rated.
    OneMesh,
}

impl Proviso {
    fn of(entry: &Coverage) -> Option<Self> {
        match (entry.gap()?, entry.failure) {
            (Gap::Load, _) => None,
            (Gap::RunningLoad, _) => Some(Self::Peak),
            (_, Failure::OtherMesh) => Some(Self::OneMesh),
            _ => Some(Self::Bending),
        }
    }

    fn word(self) -> &'static str {
        match self {
            Self::Peak => "peak",
            Self::Bending => "bending",
            Self::OneMesh => "one mesh",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Verdict {
    outcome: Outcome,
    provisos: Vec<Proviso>,
}

impl Verdict {
    fn new(outcome: Outcome, mut provisos: Vec<Proviso>) -> Self {
        if outcome != Outcome::Pass {
            provisos.clear();
        }
        provisos.sort();
        provisos.dedup();
        Self { outcome, provisos }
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

    pub fn of_rated(rated: &Rated) -> Self {
        Self::of(&rated.clone().into())
    }

    /// It says no more than the stage that says least.
    pub fn of_train(train: &Train) -> Self {
        let mut outcome = if train.passes() {
            Outcome::Pass
        } else {
            Outcome::Fail
        };
        let mut provisos = Vec::new();
        for stage in &train.stages {
            let own = Self::of(&stage.solved);
            outcome = outcome.max(own.outcome);
            provisos.extend(own.provisos);
        }
        Self::new(outcome, provisos)
    }

    pub fn fails(&self) -> bool {
        self.outcome == Outcome::Fail
    }

    /// Whether it passes in strength, with nothing left out.
    pub fn is_whole_pass(&self) -> bool {
        self.outcome == Outcome::Pass && self.provisos.is_empty()
    }

    /// "peak, bending only".
    fn limits(&self) -> String {
        let words: Vec<&str> = self.provisos.iter().map(|proviso| proviso.word()).collect();
        format!("{} only", words.join(", "))
    }

    pub fn title(&self) -> String {
        match self.outcome {
            Outcome::Pass if self.provisos.is_empty() => "PASS".into(),
            Outcome::Pass => format!("PASS ({})", self.limits()),
            Outcome::SizesOnly => "SIZES ONLY".into(),
            Outcome::Fail => "FAIL".into(),
        }
    }

    /// For a narrow column.
    pub fn short_title(&self) -> String {
        if self.provisos.is_empty() {
            self.title()
        } else {
            self.brief()
        }
    }

    /// For a table's cell: at most 12 characters.
    pub fn brief(&self) -> String {
        match (self.outcome, &self.provisos[..]) {
            (Outcome::Pass, []) => "pass".into(),
            (Outcome::Pass, [Proviso::Peak | Proviso::Bending]) => self.limits(),
            (Outcome::Pass, _) => "pass in part".into(),
            (Outcome::SizesOnly, _) => "sound".into(),
            (Outcome::Fail, _) => "FAIL".into(),
        }
    }
}
