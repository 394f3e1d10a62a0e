//! The charts that the books print, with this design's point on each.

use super::{Axis, Chart, Curve, Mark};
use crate::design::{pitch_label, suffix, symbol};
use crate::geometry::outline::Point;
use crate::geometry::{Blank, GearType, Member, Pair, Pitch, each};
use crate::math::PowerLaw;
use crate::rating::factors::life::{self, LifeCurve};
use crate::rating::factors::load;
use crate::rating::material::case_depth::{self, CaseDepth};
use crate::rating::shape::GeometryFactors;
use crate::rating::{HARDEST_THROUGH, Metal, Mounting, Quality, SOFTEST_CHARTED, pitch_chart};
use crate::sizing::Rated;
use crate::units::{Dim, MM_PER_INCH, Word};
use crate::worksheet::{Origin, Worksheet};

const SAMPLES: u32 = 28;

fn evenly(from: f64, to: f64) -> impl Iterator<Item = f64> {
    (0..=SAMPLES).map(move |step| from + (to - from) * f64::from(step) / f64::from(SAMPLES))
}

fn geometrically(from: f64, to: f64) -> impl Iterator<Item = f64> {
    evenly(from.ln(), to.ln()).map(f64::exp)
}

fn curve(label: impl Into<String>, is_own: bool, points: impl Iterator<Item = Point>) -> Curve {
    Curve {
        label: label.into(),
        points: points.collect(),
        is_own,
    }
}

pub struct Plotter<'a> {
    pub sheet: &'a Worksheet,
    pub rated: &'a Rated,
}

impl Plotter<'_> {
    fn titled(&self, name: &str, dim: Dim) -> String {
        format!("{name}, {}", dim.unit(self.sheet.system).symbol)
    }

    fn shown(&self, dim: Dim, value: f64) -> f64 {
        self.sheet.system.number(dim, value)
    }

    /// The worksheet's own value, so that an override shows where it truly lies.
    fn mark(&self, key: &str, x: f64) -> Option<Mark> {
        let row = self.sheet.row(key)?;
        let overridden = if row.origin == Origin::Overridden {
            " (overridden)"
        } else {
            ""
        };
        Some(Mark {
            glyph: row
                .member
                .and_then(|member| suffix(member).chars().next())
                .unwrap_or('●'),
            at: (x, self.shown(row.dim, row.value)),
            label: format!(
                "{} = {}{overridden}",
                row.symbol(self.sheet.method()),
                row.shown(self.sheet.system)
            ),
        })
    }

    fn marks(&self, stem: &str, x: impl Fn(Member) -> Option<f64>) -> Vec<Mark> {
        Member::BOTH
            .into_iter()
            .filter_map(|m| self.mark(&format!("{stem}{}", suffix(m)), x(m)?))
            .collect()
    }

    pub fn pitch(&self) -> Chart {
        let (drive, speed) = (&self.rated.drive, self.rated.drive.speeds()[0]);
        let own = self.rated.chart_pitch;
        let charted: Vec<Pitch> = pitch_chart::pitches(own.system()).collect();
        let place = charted.iter().position(|&pitch| pitch == own).unwrap_or(0);
        let speeds: Vec<f64> = match speed {
            300.0..=3600.0 => (1..=12).map(|step| 300.0 * f64::from(step)).collect(),
            _ => evenly(speed / 4.0, speed * 1.5).step_by(4).collect(),
        };
        let of = |&pitch: &Pitch| {
            let points = speeds
                .iter()
                .map(|&n| (n, self.shown(Dim::Power, pitch_chart::power(pitch, n))));
            curve(pitch_label(pitch), pitch == drive.pair.pitch, points)
        };
        let near = charted
            .iter()
            .skip(place.saturating_sub(2))
            .take(5)
            .filter(|&&pitch| pitch != drive.pair.pitch);
        let curves = near.chain([&drive.pair.pitch]).map(of).collect();
        let marks = self
            .mark("Pdes", speed)
            .or_else(|| self.mark("P", speed))
            .into_iter()
            .collect();
        Chart::fitted(
            if drive.pair.profile.is_helical() {
                "Design power by pitch, of spur teeth"
            } else {
                "Design power by pitch"
            },
            Axis::linear("pinion rpm"),
            Axis::log(self.titled("Power", Dim::Power)),
            curves,
            marks,
        )
    }

    pub fn dynamic(&self) -> Chart {
        let (drive, velocity) = (&self.rated.drive, self.rated.rating.running.motion.velocity);
        let own = drive.quality.0;
        let fastest = (velocity * 2.0).max(2000.0);
        let of = |av: u8| {
            let kv = self.sheet.method().book().dynamic_curve(Quality(av))?;
            let speeds = evenly(0.0, fastest.min(kv.speed_limit).sqrt()).map(|root| root * root);
            let label = self.sheet.method().quality_name(Quality(av));
            Some(curve(
                label,
                av == own,
                speeds.map(|v| (self.shown(Dim::Velocity, v), kv.at(v))),
            ))
        };
        let drawn = |av: &u8| *av == own || (Quality::CURVES.contains(av) && av % 2 == own % 2);
        let curves = (Quality::FINEST..=Quality::COARSEST)
            .filter(drawn)
            .filter_map(of)
            .collect();
        let marks = self
            .mark("Kv", self.shown(Dim::Velocity, velocity))
            .into_iter()
            .collect();
        Chart::fitted(
            "Dynamic factor by quality",
            Axis::linear(self.titled("speed", Dim::Velocity)),
            Axis::linear("Kv"),
            curves,
            marks,
        )
    }

    /// This design's teeth, with other counts and on their own centres.
    fn factors_of(&self, teeth: [u32; 2], shift: [f64; 2]) -> Option<GeometryFactors> {
        let drive = &self.rated.drive;
        let blanks = each(|m| Blank {
            shift: shift[m],
            ..Blank::plain(teeth[m])
        });
        let pair = Pair {
            blanks,
            centers: None,
            ..drive.pair
        };
        Some(
            self.sheet
                .method()
                .book()
                .shape(&pair, &drive.load.build)
                .ok()?
                .factors(&pair),
        )
    }

    fn counts(from: u32, to: u32) -> Vec<u32> {
        let mut counts: Vec<u32> = geometrically(from.into(), to.into())
            .map(|count| count.round() as u32)
            .collect();
        counts.dedup();
        counts
    }

    pub fn bending(&self) -> Chart {
        let form = self.rated.drive.pair.form();
        // A ring or a rack cannot take the pinion's place.
        let members = &Member::BOTH[..if form.gear_type == GearType::External {
            2
        } else {
            1
        }];
        let counts = Self::counts(
            form.teeth[0].min(12),
            form.teeth[members.len() - 1].max(300),
        );
        let of = |&m: &Member| {
            let (mate, shift) = (form.teeth[m.mate()], [form.shift[m], form.shift[m.mate()]]);
            let point =
                |&n: &u32| Some((f64::from(n), self.factors_of([n, mate], shift)?.bending[0]));
            let label = if form.gear_type == GearType::Rack {
                "on a rack".into()
            } else {
                format!("mate {mate}")
            };
            curve(label, true, counts.iter().filter_map(point))
        };
        let marks = self.marks("J", |m| {
            members.contains(&m).then_some(form.teeth[m].into())
        });
        Chart::fitted(
            "Bending geometry factor",
            Axis::log("teeth"),
            Axis::linear("J"),
            members.iter().map(of).collect(),
            marks,
        )
    }

    pub fn pitting(&self) -> Chart {
        let form = self.rated.drive.pair.form();
        let [pinion, gear] = form.teeth;
        if form.gear_type == GearType::Rack {
            let factor = |n: u32| {
                Some((
                    f64::from(n),
                    self.factors_of([n, gear], form.shift)?.pitting?,
                ))
            };
            let curves = vec![curve(
                "on a rack",
                true,
                Self::counts(pinion.min(12), pinion.max(200))
                    .into_iter()
                    .filter_map(factor),
            )];
            let marks = self.mark("I", pinion.into()).into_iter().collect();
            return Chart::fitted(
                "Pitting geometry factor",
                Axis::log("pinion teeth"),
                Axis::linear("I"),
                curves,
                marks,
            );
        }
        let of = |teeth: u32| {
            let factor = |n: u32| {
                Some((
                    f64::from(n),
                    self.factors_of([teeth, n], form.shift)?.pitting?,
                ))
            };
            // I has no bound as a ring closes on its pinion.
            let least = if form.gear_type == GearType::Internal {
                (teeth * 3 / 2).min(teeth + gear - pinion)
            } else {
                teeth
            };
            let counts = Self::counts(least, gear.max(8 * pinion));
            curve(
                format!("NP {teeth}"),
                teeth == pinion,
                counts.into_iter().filter_map(factor),
            )
        };
        let marks = self.mark("I", gear.into()).into_iter().collect();
        let curves = [pinion, pinion * 2, pinion * 4].map(of).into();
        Chart::fitted(
            "Pitting geometry factor",
            Axis::log("gear teeth"),
            Axis::linear("I"),
            curves,
            marks,
        )
    }

    pub fn alignment(&self) -> Chart {
        let drive = &self.rated.drive;
        let of = |&mounting: &Mounting| {
            let point = |face: f64| {
                (
                    self.shown(Dim::Length, face),
                    load::mesh_alignment(mounting, face),
                )
            };
            curve(
                mounting.word().replace("-precision", ""),
                mounting == drive.load.build.mounting,
                evenly(0.0, (drive.pair.face * 2.0).max(4.0)).map(point),
            )
        };
        let marks = self
            .mark("Cma", self.shown(Dim::Length, drive.pair.face))
            .into_iter()
            .collect();
        let x = Axis::linear(self.titled("face", Dim::Length));
        Chart::fitted(
            "Mesh alignment by mounting",
            x,
            Axis::linear("Cma"),
            Mounting::ALL.iter().map(of).collect(),
            marks,
        )
    }

    pub fn life(
        &self,
        stem: &'static str,
        name: &str,
        chart: fn(&Metal, bool, f64) -> LifeCurve,
    ) -> Chart {
        let (drive, cycles) = (&self.rated.drive, life::cycles(&self.rated.drive));
        let (fewest, most) = (cycles[1].min(1e5), cycles[0].max(1e10));
        let of = |label: &str, m: Member, critical: bool| {
            let point = |n: f64| (n, chart(&drive.metals[m], critical, n).at(n));
            curve(
                label,
                critical == drive.load.critical,
                geometrically(fewest, most).map(point),
            )
        };
        let mut curves = vec![
            of("general", Member::Pinion, false),
            of("critical", Member::Pinion, true),
        ];
        let gear = of("gear", Member::Gear, drive.load.critical);
        if curves.iter().all(|curve| curve.points != gear.points) {
            curves.push(gear);
        }
        let (title, y) = (
            format!("{name} life factor"),
            Axis::linear(symbol(stem, None, self.sheet.method())),
        );
        Chart::fitted(
            &title,
            Axis::log("cycles"),
            y,
            curves,
            self.marks(stem, |m| Some(cycles[m])),
        )
    }

    pub fn allowable(&self, stem: &'static str, name: &str, stress: fn(&Metal) -> f64) -> Chart {
        let (drive, system) = (&self.rated.drive, self.sheet.system);
        // ksi reads better than psi on an axis.
        let scale = system.pick(1e-3, 1.0);
        let metals = drive.metals;
        let of = |grade: u8| {
            let point = |hb: f64| {
                (
                    hb,
                    scale
                        * self.shown(
                            Dim::Stress,
                            stress(&Metal::through_hardened(
                                self.sheet.method().allowables(),
                                grade,
                                hb,
                            )),
                        ),
                )
            };
            let is_own = metals
                .iter()
                .any(|metal| metal.grade == grade && metal.through_hardness().is_some());
            curve(
                format!("grade {grade}"),
                is_own,
                evenly(SOFTEST_CHARTED, HARDEST_THROUGH).map(point),
            )
        };
        let mut curves = vec![of(1), of(2)];
        let mut marks = self.marks(stem, |m| {
            Some(metals[m].through_hardness().unwrap_or(HARDEST_THROUGH))
        });
        marks.iter_mut().for_each(|mark| mark.at.1 *= scale);
        // The other materials do not go by Brinell hardness, so each is a level line.
        for mark in marks.iter_mut().filter(|mark| {
            metals[usize::from(mark.glyph == 'G')]
                .through_hardness()
                .is_none()
        }) {
            curves.push(curve(
                "yours",
                true,
                [SOFTEST_CHARTED, HARDEST_THROUGH]
                    .into_iter()
                    .map(|hb| (hb, mark.at.1)),
            ));
            mark.at.0 = (SOFTEST_CHARTED + HARDEST_THROUGH) / 2.0;
        }
        curves.dedup_by(|a, b| a.points == b.points);
        let y = Axis::linear(format!(
            "{}, {}",
            symbol(stem, None, self.sheet.method()),
            system.brief_stress_unit()
        ));
        Chart::fitted(
            &format!("Allowable {name} stress by hardness"),
            Axis::linear("HB"),
            y,
            curves,
            marks,
        )
    }

    pub fn case_depth(&self) -> Option<Chart> {
        CaseDepth::of(&self.rated.drive, &self.rated.rating)?;
        let module = self.rated.drive.pair.pitch.module();
        let laws = [
            ("pitting", case_depth::PITTING),
            ("precision", case_depth::PRECISION),
            ("commercial", case_depth::COMMERCIAL),
            ("root", case_depth::ROOT),
        ];
        let of = |(label, law): (&str, PowerLaw)| {
            let point = |m: f64| (m, self.shown(Dim::Length, law.at(m) / MM_PER_INCH));
            curve(
                label,
                label == "pitting",
                evenly(module / 2.0, module * 1.5).map(point),
            )
        };
        let y = Axis::linear(self.titled("Depth to 550 HV", Dim::Length));
        let marks = self.mark("heFlank", module).into_iter().collect();
        Some(Chart::fitted(
            "Case depth by module",
            Axis::linear("module, mm"),
            y,
            laws.map(of).into(),
            marks,
        ))
    }
}
