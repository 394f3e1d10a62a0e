//! The list of methods. Each book's own ways are in its file.

pub mod agma;
pub mod iso;
pub mod lewis;
pub mod mott;
pub mod norton;
pub mod shigley;

use super::book::{Book, Conventions, QualityScale};
use super::customs::Customs;
use super::material::allowables::ReadAllowable;
use super::{Cutter, Factor, Load, Metal, Quality};
use crate::catalog::{SERVICE, Shock};
use crate::geometry::ToothSystem;
use crate::units::{Word, text, words};

macro_rules! methods {
    ($($word:literal => $file:ident::$book:ident),+ $(,)?) => {
        words! {
            /// Whose book the rating follows.
            Method { $($book = $word),+ }
        }

        impl Method {
            pub fn book(self) -> &'static dyn Book {
                match self { $(Self::$book => &$file::$book),+ }
            }
        }
    };
}

methods! {
    "mott" => mott::Mott,
    "shigley" => shigley::Shigley,
    "norton" => norton::Norton,
    "lewis" => lewis::Lewis,
    "iso" => iso::Iso,
}

impl Method {
    /// For a design that names none. The wizard's procedure and its pitch chart are from this book.
    pub const DEFAULT: Self = Self::Mott;

    pub fn name(self) -> String {
        match self {
            Self::Iso => "ISO".into(),
            _ => text::capitalized(self.word()),
        }
    }

    pub fn conventions(self) -> &'static Conventions {
        self.book().conventions()
    }

    /// The first format of design file that may name it.
    pub fn first_format(self) -> u32 {
        if self == Self::Iso { 3 } else { 1 }
    }

    pub fn customs(self) -> &'static Customs {
        self.book().customs()
    }

    /// Whether it can rate this material.
    pub fn covers(self, metal: &Metal) -> bool {
        self.customs().material_scope.is_none() || metal.grading.is_some()
    }

    /// Whether an allowable that was written for the other method means the same in this one.
    pub fn shares_allowables_with(self, other: Self) -> bool {
        self.customs().allowable_basis == other.customs().allowable_basis
    }

    pub fn uses(self, factor: Factor) -> bool {
        self.conventions().factors.contains(&factor)
    }

    /// "A10", "Q7" or "class 10".
    pub fn quality_name(self, quality: Quality) -> String {
        match self.conventions().quality_scale {
            QualityScale::Av => format!("A{}", quality.0),
            QualityScale::Qv => format!("Q{}", quality.qv()),
            QualityScale::Class => format!("class {}", quality.0),
        }
    }

    pub fn allowables(self) -> ReadAllowable {
        self.conventions().allowable
    }

    pub fn cutter(self, pressure_angle: f64, system: ToothSystem, is_helical: bool) -> Cutter {
        let conventions = self.conventions();
        let cutter = match &conventions.helical {
            Some(helical) if is_helical => helical.cutter,
            _ => conventions.cutter,
        };
        if self.customs().rates_teeth_as_cut {
            return cutter;
        }
        cutter.adapted(pressure_angle, system)
    }

    /// The driving machines, each with its shock as the book classes it.
    pub fn drivers(self) -> impl Iterator<Item = (&'static str, Shock)> {
        let own = self
            .conventions()
            .overload
            .map_or(&[][..], |table| table.drivers);
        SERVICE.drivers.iter().map(|(name, shock)| {
            own.iter()
                .copied()
                .find(|row| row.0 == name)
                .unwrap_or((name, *shock))
        })
    }

    /// Ko, or 1 in a book that has none and for a peak alone.
    pub fn overload(self, load: &Load) -> f64 {
        if load.duty.is_static() {
            return 1.0;
        }
        if let Some(given) = load.overrides.of_pair(Factor::Ko) {
            return given;
        }
        let table = self.conventions().overload;
        table.map_or(1.0, |table| table.for_duty(&load.duty))
    }
}
