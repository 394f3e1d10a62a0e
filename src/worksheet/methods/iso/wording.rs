//! Which rows stand on which page.

use super::life::roughness;
use super::terms::{LOADS, gearing};
use super::{distribution, dynamics, flank, life, limits, root, safety_terms, stresses};
use crate::design::Field;
use crate::geometry::Member;
use crate::rating::material::heat_treatment::HardnessFault;
use crate::rating::methods::iso::Iso;
use crate::rating::methods::iso::classes::Class;
use crate::rating::{Factor, Metal, Mode, Rating, ResultId};
use crate::sizing::Rated;
use crate::units::{Dim, System, Word, compact};
use crate::worksheet::methods::safety_terms::Term;
use crate::worksheet::methods::wording::{Sources, Wording};
use crate::worksheet::rows::builder::Builder;

/// The rows of the table of KA, and machines for its columns (ISO 6336-1:2019, at second hand).
const DRIVERS: [&str; 4] = [
    "Electric motor",
    "Frequent hard starts",
    "Multicylinder engine",
    "Single-cylinder engine",
];
const DRIVEN: [&str; 4] = [
    "Packaging machine",
    "Crane slewing, kiln",
    "Hoist, woodworking",
    "Excavator, brick press",
];

impl Wording for Iso {
    fn sources(&self) -> &'static Sources {
        &Sources {
            geometry: "involute geometry",
            rating: LOADS,
            summary: "It follows the method of ISO 6336:2019, at second hand: method B, for steel and iron in oil. \
                It is not certified.",
            reservation: None,
        }
    }

    fn why_no_step(&self, number: usize) -> Option<&'static str> {
        Some(match number {
            20 | 21 => {
                "ISO 6336 works the load along the face out from the errors and the stiffness, at step 22."
            }
            26 | 27 => "ISO's limits are for 99 %. For more, raise the service factor at step 25.",
            33 | 35 | 37 => {
                "ISO's stresses go by the steel too, so each steel is tried in turn at step 38."
            }
            _ => return None,
        })
    }

    fn purpose(&self, number: usize) -> Option<&'static str> {
        Some(match number {
            2 => "Read the application factor KA from the two machines' row and column.",
            3 => "Raise the power by the application factor.",
            4 => "ISO 6336 only rates. Start from Mott's chart, and go coarser if that fails.",
            13 => {
                "Start from 12 modules, or 2 axial pitches. Stay within 1.2 pinion diameters if hardened, and else 1.5."
            }
            16 => "Choose the tolerance class. Its deviations go into Kv, KHβ and KHα.",
            25 => {
                "Choose the margin that the flanks must keep. The roots must keep 1.4 times as much."
            }
            36 => {
                "Set each limit against its stress. Past 1.5 times what it needs, the pair is larger than it need be."
            }
            _ => return None,
        })
    }

    fn disclaimer(&self) -> &'static str {
        "A calculation, not a certification. The equations are from transcriptions of the standard."
    }

    fn overload_name(&self) -> &'static str {
        "Application factor"
    }

    fn shock_examples(&self, is_driver: bool) -> Option<[&'static str; 4]> {
        Some(if is_driver { DRIVERS } else { DRIVEN })
    }

    fn counterpart(&self, factor: Factor) -> Factor {
        match factor {
            Factor::Cp => Factor::Ze,
            Factor::I => Factor::Zh,
            Factor::Km => Factor::Khb,
            same => same,
        }
    }

    fn why_quality(&self, _: System, _: Option<f64>) -> Option<String> {
        let reason = "The cheapest class from 8 to 5 that suits the speed and passes with KHβ under 2, or else the finest.";
        Some(reason.into())
    }

    fn hardness_fault(
        &self,
        fault: HardnessFault,
        metal: &Metal,
        noun: &str,
    ) -> Option<(String, &'static str)> {
        let core = compact(metal.brinell?, 4);
        let another = "Choose another material.";
        Some(match fault {
            HardnessFault::Brittle => (
                format!("At {core} HB the {noun} is too brittle for a through-hardened gear."),
                another,
            ),
            HardnessFault::NitridedCore => (
                format!(
                    "At {core} HB the {noun} is outside the 270 to 340 HB that is usual in a nitrided core."
                ),
                another,
            ),
            _ => return None,
        })
    }

    fn safety_terms(&self, rating: &Rating, mode: Mode) -> Vec<Term> {
        safety_terms::of(rating, mode)
    }

    fn requirements(&self, system: System, r: &Rated, m: Member) -> Vec<String> {
        let gearing = gearing(r);
        let mut lines = Vec::new();
        if let Some(grading) = r.drive.metals[m].grading
            && grading.class != Class::Unnamed
        {
            lines.push(format!(
                "Material and treatment to ISO 6336-5, quality {}.",
                grading.quality.word()
            ));
            // The root's limit goes by the core, and we have not read how hard each quality needs it.
            if grading.class == Class::Carburized {
                lines.push(
                    "That quality may need a harder core: the root's rating rests on it.".into(),
                );
            }
        }
        if !r.drive.load.duty.is_static() {
            let shown = |microns: f64| system.show(Dim::Roughness, roughness(microns));
            let flank = shown(gearing.flank_roughness(m));
            let root = shown(gearing.surfaces().root_roughness);
            lines.push(format!(
                "Roughness Rz, at most: flanks {flank}, fillets {root}."
            ));
        }
        lines
    }

    fn quality(&self, b: &mut Builder, r: &Rated) {
        b.input(Field::Quality, ResultId::Quality, r.drive.quality.0.into())
            .named("Tolerance class");
        dynamics::rows(b, r);
        root::rows(b, r);
        flank::rows(b, r);
    }

    fn mounting(&self, b: &mut Builder, r: &Rated) {
        distribution::rows(b, r);
        b.each(|b, m| root::rim(b, r, m));
    }

    fn life(&self, b: &mut Builder, r: &Rated) {
        life::factors(b, r);
    }

    fn stresses(&self, b: &mut Builder, r: &Rated) {
        stresses::running(b, r);
    }

    fn peak_stresses(&self, b: &mut Builder, r: &Rated) {
        stresses::peak(b, r);
    }

    /// A stress here goes by the steel, so no hardness can be read back from it.
    fn hardness_needed(&self, _: &mut Builder, _: &Rated, _: Member) {}

    fn strength(&self, b: &mut Builder, r: &Rated) {
        limits::rows(b, r);
    }

    fn peak_safety(&self, b: &mut Builder, r: &Rated) {
        limits::peak(b, r);
    }

    fn lives(&self, b: &mut Builder, r: &Rated) {
        life::hours(b, r);
    }
}
