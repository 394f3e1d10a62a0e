//! The charts of ISO 6336. Its factors go by the design, so each curve is this design's own.

use super::plotter::{Plotter, curve, evenly, geometrically};
use super::{Axis, Chart};
use crate::design::symbol;
use crate::geometry::Member;
use crate::rating::OtherMesh;
use crate::rating::factors::life;
use crate::rating::methods::iso::classes::Class;
use crate::rating::methods::iso::gearing::Gearing;
use crate::rating::methods::iso::gearing::Loading;
use crate::rating::methods::iso::life::{LAST_CYCLES, LifeFactor};
use crate::rating::{Drive, Factor, Quality, ResultId};
use crate::units::{Dim, Word};
use std::sync::Arc;

const FEWEST_CYCLES: f64 = 1e2;

/// A set is made to one class, so a planet's other mesh takes it too.
fn in_class(drive: &Drive, quality: Quality) -> Drive {
    let mut changed = Drive {
        quality,
        ..drive.clone()
    };
    if let Some(other) = &drive.load.other_mesh {
        changed.load.other_mesh = Some(Arc::new(OtherMesh {
            drive: in_class(&other.drive, quality),
            shape: other.shape,
            planet: other.planet,
        }));
    }
    changed
}

impl Plotter<'_> {
    /// ZNT or YNT, for each member's class of material.
    pub fn iso_life(&self, factor: Factor, name: &str, of_class: fn(Class) -> LifeFactor) -> Chart {
        let id = ResultId::Factor(factor);
        let drive = &self.rated.drive;
        let cycles = life::cycles(drive);
        let fewest = cycles[Member::Gear].min(FEWEST_CYCLES);
        let most = cycles[Member::Pinion].max(LAST_CYCLES);
        let mut classes = Gearing::new(drive, &self.rated.rating.shape)
            .classes
            .to_vec();
        classes.dedup();
        let of_one = |class: Class| {
            curve(
                class.word(),
                true,
                geometrically(fewest, most).map(|n| (n, of_class(class).at(n))),
            )
        };
        let curves = classes.into_iter().map(of_one).collect();
        let marks = Member::BOTH
            .into_iter()
            .filter_map(|member| self.member_mark(id, member, cycles[member]))
            .collect();
        let y = Axis::linear(symbol(id, None, self.sheet.method()));
        Chart::fitted(
            &format!("{name} life factor"),
            Axis::log("cycles"),
            y,
            curves,
            marks,
        )
    }

    /// The drive in its own class and those beside it, each with its label and whether it is the design's.
    fn in_classes(&self) -> Vec<(Drive, String, bool)> {
        let own = self.rated.drive.quality.0;
        let mut drives = Vec::new();
        for class in (own - 1).max(Quality::FINEST)..=(own + 1).min(Quality::COARSEST) {
            let drive = in_class(&self.rated.drive, Quality(class));
            drives.push((drive, format!("class {class}"), class == own));
        }
        drives
    }

    /// Kv under the design's tooth load, up to twice its speed.
    pub fn iso_dynamic(&self) -> Chart {
        let velocity = self.shown(Dim::Velocity, self.rated.rating.running.motion.velocity);
        let mut curves = Vec::new();
        for (drive, label, is_own) in self.in_classes() {
            let gearing = Gearing::new(&drive, &self.rated.rating.shape);
            let factor = |speed_share| {
                gearing.serving_kv(Loading {
                    force: gearing.raised_force(),
                    speed_share,
                })
            };
            curves.push(curve(
                label,
                is_own,
                evenly(0.0, 2.0).map(|share| (share * velocity, factor(share))),
            ));
        }
        let marks = Vec::from_iter(self.mark(ResultId::Factor(Factor::Kv), velocity));
        let x = Axis::linear(self.titled("speed", Dim::Velocity));
        Chart::fitted(
            "Dynamic factor by class",
            x,
            Axis::linear("Kv"),
            curves,
            marks,
        )
    }

    /// KHβ from a quarter of the design's tooth load to three times it.
    pub fn iso_face_load(&self) -> Chart {
        let mut curves = Vec::new();
        for (drive, label, is_own) in self.in_classes() {
            let gearing = Gearing::new(&drive, &self.rated.rating.shape);
            let point = |times: f64| {
                let force = times * gearing.raised_force();
                let dynamics = gearing.dynamics(force, 1.0);
                let kv = gearing.serving_kv(Loading {
                    force,
                    speed_share: 1.0,
                });
                (times, gearing.misalignment(&dynamics, kv).factor())
            };
            curves.push(curve(label, is_own, evenly(0.25, 3.0).map(point)));
        }
        let marks = Vec::from_iter(self.mark(ResultId::Factor(Factor::Khb), 1.0));
        Chart::fitted(
            "Face load factor by class",
            Axis::linear("times the load"),
            Axis::linear("KHβ"),
            curves,
            marks,
        )
    }
}
