//! What a method must supply. Each book's own ways are in its file under `methods`.

pub use super::caution::{Caution, Concern, applying};
use super::customs::Customs;
use super::factor::{Factor, Factors, Tally};
use super::factors::load::Dynamic;
use super::material::allowables::ReadAllowable;
use super::methods::iso::classes::MaterialQuality;
use super::rule::Rule;
use super::stages::{Motion, Running, Strength, Stresses};
use super::{Build, Cutter, Drive, Duty, Metal, Mode, Quality, ResultId, Shape};
use crate::catalog::{Material, Shock};
use crate::geometry::{Impossible, Member, Pair};

/// As a `Rule` it rates one member alone. Its own stages rate a pair that is all its own, flanks too.
pub trait Book: Rule {
    fn conventions(&self) -> &'static Conventions;

    fn customs(&self) -> &'static Customs {
        &Customs::OF_TEXTBOOKS
    }

    /// The metal with a standard's own figures in place of the catalog's.
    fn graded(&self, metal: Metal, _: Option<&Material>, _: MaterialQuality) -> Metal {
        metal
    }

    /// It depends on the teeth alone. This and the next three are the stages of a rating, in order.
    fn shape(&self, pair: &Pair, build: &Build) -> Result<Shape, Impossible>;

    fn running(&self, drive: &Drive, motion: Motion, tally: &mut Tally) -> Running;

    fn stresses(
        &self,
        drive: &Drive,
        shape: &Shape,
        running: &Running,
        tally: &mut Tally,
    ) -> Stresses;

    fn strength(&self, drive: &Drive, shape: &Shape, tally: &mut Tally) -> Strength;

    /// Each step's n / N over the design life, where the heaviest needs this life factor. `None` with no curve to read.
    fn damage(
        &self,
        drive: &Drive,
        shape: &Shape,
        mode: Mode,
        member: Member,
        life_factor: f64,
    ) -> Option<Vec<f64>>;

    /// Where this drive lies outside the book's tables and charts.
    fn cautions(&self, drive: &Drive, shape: &Shape, used: &Factors) -> Vec<&'static Caution>;

    /// `None` for a book whose dynamic factor does not go by a quality number.
    fn dynamic_curve(&self, quality: Quality) -> Option<Dynamic>;

    /// The factor that goes by reliability, and its table.
    fn reliability_table(&self) -> (Factor, &'static [(f64, f64)]);
}

pub struct Conventions {
    /// Those that the book has.
    pub factors: &'static [Factor],
    /// Each key of a result that the book writes another way, with the book's symbol.
    pub symbols: &'static [(ResultId, &'static str)],
    pub quality_scale: QualityScale,
    /// Whether its Kv is the reciprocal of the usual one, and divides the load.
    pub kv_divides: bool,
    /// Whether a hard pinion earns the gear a hardness ratio factor.
    pub credits_work_hardening: bool,
    /// Whether a steel's strength comes from its tensile strength. A stronger steel may then rate lower.
    pub rates_by_tensile: bool,
    /// The cutter that reproduces its J for 20° full-depth teeth.
    pub cutter: Cutter,
    /// `None` for a book that does not rate helical teeth.
    pub helical: Option<HelicalWays>,
    pub allowable: ReadAllowable,
    pub overload: Option<&'static OverloadTable>,
}

/// How a book names the accuracy of teeth.
#[derive(Clone, Copy, PartialEq)]
pub enum QualityScale {
    Av,
    Qv,
    /// Of ISO 1328-1. Each has the number of an Av.
    Class,
}

pub struct HelicalWays {
    /// The cutter that reproduces its J for them.
    pub cutter: Cutter,
    /// The fewest axial pitches that it likes a face to span.
    pub least_overlap: f64,
}

/// Ko, the allowance for shock.
pub struct OverloadTable {
    /// A row for each shock of the driver, and a column for each of the driven machine.
    pub factors: &'static [[f64; 4]],
    /// Where it has none, the moderate column stands in.
    pub has_light_column: bool,
    /// The drivers that it classes otherwise than the catalog does.
    pub drivers: &'static [(&'static str, Shock)],
    pub source: &'static str,
}

impl OverloadTable {
    pub fn at(&self, driver: Shock, driven: Shock) -> f64 {
        // Where there is no row for a heavy driver, it takes the last.
        let row = (driver as usize).min(self.factors.len() - 1);
        self.factors[row][driven as usize]
    }

    pub fn for_duty(&self, duty: &Duty) -> f64 {
        self.at(duty.driver, duty.driven)
    }
}
