//! Why text is not a value of its field.
//!
//! `typed` is an excerpt of that text, `takes` says what the field does take, and a `hint` is a guess at what was meant.

use crate::units::{QuantityError, compact, text};

pub const NOT_COVERED: &str = "bevel and worm gears, compound planets and differentials are not covered: only spur and helical pairs, \
    rings, racks, and simple planetary sets with one member fixed";

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ValueError {
    #[error(transparent)]
    Quantity(#[from] QuantityError),
    #[error(transparent)]
    Schedule(#[from] ScheduleError),
    #[error(transparent)]
    Cycle(#[from] CycleError),
    /// Rows count from 1.
    #[error("row {row}: {cause}")]
    InRow { row: usize, cause: Box<ValueError> },

    #[error("too long: the limit is {longest} characters")]
    TooLong { longest: usize },

    #[error("this field takes no number")]
    TakesNoNumber,
    #[error("{cause}: give {takes}")]
    NoNumber { cause: QuantityError, takes: String },
    #[error("`{typed}` is fractional: give {takes}")]
    Fractional { typed: String, takes: String },
    #[error("`{typed}` is outside the limits: give {takes}")]
    OutsideLimits { typed: String, takes: String },
    #[error("`{typed}` is outside the limits of a circular pitch")]
    CircularPitchOutsideLimits { typed: String },
    #[error("a ratio is from 1:1000 to 1000:1")]
    RatioOutsideLimits,
    #[error("the lower speed comes first")]
    SpeedsReversed,

    #[error("`{0}` is ambiguous: write A{0} (Av) or Q{0} (Qv)")]
    BareQuality(u8),
    #[error("`{typed}` is not a quality number: give {takes}")]
    NotAQuality { typed: String, takes: String },

    #[error("{NOT_COVERED}")]
    GearNotCovered,
    #[error("a planetary set is a kind of stage, and no type of gear: ask for it with `planetary`")]
    SetIsNoGearType,
    #[error("`{typed}` is neither yes nor no")]
    NotAFlag { typed: String },
    #[error("`{typed}` is not one of {}{hint}", text::list(.words, "or"))]
    UnknownWord {
        typed: String,
        words: &'static [&'static str],
        hint: String,
    },
    #[error("`{typed}` is not a machine in the table{hint}")]
    UnknownMachine { typed: String, hint: String },
    #[error("`{typed}` is not in the catalog{hint}")]
    UnknownMaterial { typed: String, hint: String },
    #[error(
        "we have no gear figures for `{typed}`. Give its bending allowable as your own material (`bending_allowable`){hint}"
    )]
    OtherPlastic { typed: String, hint: String },
}

impl ValueError {
    pub fn in_row(self, row: usize) -> Self {
        Self::InRow {
            row,
            cause: Box::new(self),
        }
    }
}

impl From<ValueError> for String {
    fn from(error: ValueError) -> Self {
        error.to_string()
    }
}

/// Why hours a day, days a year and years do not make a life.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ScheduleError {
    #[error(
        "give the hours a day too, as `16 h/day, 250 days/year, 8 years` or `2 shifts for 8 years`"
    )]
    NoHoursADay,
    #[error("give the years too, once, as `16 h/day for 8 years`")]
    NotOneSpan,
    #[error("these overlap: give the hours a day, the days a year and the years, once each")]
    Overlap,
    #[error("that is more time than there is, or none: check the hours a day and the days a year")]
    ImpossibleRate,
}

/// Why a step, or the steps together, are not a duty cycle.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum CycleError {
    #[error("it has no load. Give one, or leave the step out: a rest does no damage")]
    NoLoad,
    #[error("it has two loads: give one")]
    TwoLoads,
    #[error("it has no time. Give its hours, or its share of the life in %")]
    NoTime,
    #[error("`{typed}` is not understood: a share is of the power or of the torque")]
    UnknownShare { typed: String },

    #[error("give 1 to {most} steps")]
    StepCount { most: usize },
    #[error("row {row}: give every time in hours, or every one in %")]
    MixedTimes { row: usize },
    #[error("row {row}: the times come to {} % here, and must add up to 100 %", compact(*.percent, 4))]
    SharesDoNotAddUp { row: usize, percent: f64 },

    #[error("its headings must say more. {question}")]
    VagueHeading { question: String },
    #[error("`{typed}` would not be read: leave it out")]
    Unread { typed: String },
    #[error("it gives only the {0}, and a step needs a load and a time")]
    LoneColumn(&'static str),
    /// A pasted table's own account of the column or the row that does not fit.
    #[error("{0}")]
    UnfitTable(String),
}
