//! A set's checks in words.

use super::SetSheet;
use crate::design::{Field, MemberField};
use crate::geometry::Status;
use crate::geometry::planetary::{LEAST_TIP_GAP, SetMember, SetMesh};
use crate::rating::checks::Check;
use crate::rating::{Mode, ResultId};
use crate::sizing::planetary::{SetCheck, SetDraft, USUAL_RIM};
use crate::units::{Dim, Word, compact, round_down, text};
use crate::worksheet::Finding;
use crate::worksheet::counts_text;
use crate::worksheet::findings::names::brief_of_set;
use crate::worksheet::findings::{Description, foreign_overrides, saved_suggestions};
use std::cmp::Reverse;

impl SetSheet {
    /// Those that neither mesh has.
    pub fn own_findings(&self) -> Vec<Finding> {
        let checks = self.set.checks();
        let mut findings: Vec<Finding> = checks
            .map(|(check, status)| self.finding(check, status))
            .collect();
        findings.extend(self.meshes[SetMesh::Sun].unused_warnings());
        findings.extend(self.no_suggestion());
        findings.extend(self.split_ring());
        findings.extend(foreign_overrides(&self.set.design));
        findings.extend(saved_suggestions(&self.set.design));
        findings
    }

    /// With both meshes': failures, then warnings, then passes. What both say alike is said once, and so is what they say of the
    /// planet. Each is at the set's field.
    pub fn findings(&self) -> Vec<Finding> {
        let of_meshes = self.meshes.each_ref().map(|sheet| sheet.findings());
        let mut findings = self.own_findings();
        for mesh in SetMesh::BOTH {
            for finding in &of_meshes[mesh] {
                let says_alike = |others: &Vec<Finding>| {
                    others.iter().any(|other| other.message == finding.message)
                };
                let mut finding = Finding {
                    field: self.meshes[mesh].design.field_in_set(finding.field),
                    ..finding.clone()
                };
                if of_meshes.iter().all(says_alike) {
                    if mesh == SetMesh::Sun {
                        findings.push(finding);
                    }
                } else if !self.is_worse_in_other_mesh(mesh, &finding) {
                    let place = format!("{} mesh: ", mesh.mate().title());
                    finding.message.insert_str(0, &place);
                    finding.fact.insert_str(0, &place);
                    finding.mesh = Some(mesh);
                    findings.push(finding);
                }
            }
        }
        findings.sort_by_key(|finding| Reverse(finding.status));
        findings
    }

    /// Whether it is of a safety factor of the planet's that is lower in its other mesh. Of two alike, the sun's is kept.
    fn is_worse_in_other_mesh(&self, mesh: SetMesh, finding: &Finding) -> bool {
        let (mode, member) = match finding.check {
            Some(Check::Safety(mode, member)) => (mode, member),
            Some(Check::Yield(member)) => (Mode::Yield, member),
            Some(Check::Wear) => return self.wears_sooner_in_other_mesh(mesh, finding),
            _ => return false,
        };
        let Some(rated) = self.set.rated() else {
            return false;
        };
        let of_planet = |mesh: SetMesh| {
            rated[mesh]
                .rating
                .safety
                .get(mode, self.set.seat(mesh).planet)
        };
        let (Some(with_sun), Some(with_ring)) = (of_planet(SetMesh::Sun), of_planet(SetMesh::Ring))
        else {
            return false;
        };
        let worse = if with_ring < with_sun {
            SetMesh::Ring
        } else {
            SetMesh::Sun
        };
        member == self.set.seat(mesh).planet && mesh != worse
    }

    /// Whether it is of the planet's wear, and its other flank wears out sooner with a verdict that is no better.
    fn wears_sooner_in_other_mesh(&self, mesh: SetMesh, finding: &Finding) -> bool {
        let other = if mesh == SetMesh::Sun {
            SetMesh::Ring
        } else {
            SetMesh::Sun
        };
        // The planet's hours, if no other member of the mesh has fewer.
        let planets_hours = |mesh: SetMesh| {
            let lives = self.meshes[mesh]
                .rows
                .iter()
                .filter(|row| row.id == ResultId::WearLife);
            let least = lives.min_by(|a, b| a.value.total_cmp(&b.value))?;
            (least.member == Some(self.set.seat(mesh).planet)).then_some(least.value)
        };
        let (Some(own), Some(others)) = (planets_hours(mesh), planets_hours(other)) else {
            return false;
        };
        let mut of_other = self.meshes[other].solved.checks().into_iter();
        others < own
            && of_other.any(|(check, status)| check == Check::Wear && status >= finding.status)
    }

    fn split_ring(&self) -> Option<Finding> {
        let message = "Herringbone planets cannot slide into a whole ring along the axis. \
            Make the ring in two halves, or print the set in place.";
        let is_herringbone = self.set.design.is_herringbone();
        is_herringbone.then(|| {
            Finding::warning(
                "ring_assembly",
                "a ring that must be split",
                Field::Herringbone,
                message,
            )
        })
    }

    /// When the pitch was left open and still the teeth are too weak.
    fn no_suggestion(&self) -> Option<Finding> {
        let design = &self.set.design;
        let mut failures = self
            .set
            .meshes
            .iter()
            .flat_map(|mesh| mesh.solved.failures());
        if design.get(Field::Pitch).is_some() || !failures.any(Check::is_of_strength) {
            return None;
        }
        let message = "No suggestion passes. In the way is the load: it is too much for the usual teeth and steels, \
            with what you have fixed. A search tries more: run `gearwright search`, or :search in the wizard.";
        Some(Finding::warning(
            "suggestion",
            "no suggestion passes",
            Field::Power,
            message,
        ))
    }

    fn finding(&self, check: SetCheck, status: Status) -> Finding {
        let description = match check {
            SetCheck::Assembly => self.describe_assembly(status),
            SetCheck::Adjacency => self.describe_adjacency(status),
            SetCheck::OutputSpeed => self.describe_output_speed(status),
            SetCheck::GreatestLength => self.describe_limit(Field::GreatestLength),
            SetCheck::GreatestDiameter => self.describe_limit(Field::GreatestDiameter),
            SetCheck::PlanetRim => self.describe_rim(SetMember::Planet),
            SetCheck::RingRim => self.describe_rim(SetMember::Ring),
            SetCheck::MeshLoad => {
                let fact = format!(
                    "Kγ is overridden to {}, where AGMA 6123 gives {} for {} planets.",
                    compact(self.set.mesh_load(), 4),
                    self.set.tabled_mesh_load(),
                    self.set.teeth.planets,
                );
                Description::new(
                    fact,
                    "Keep it only if you have measured how they share the load.",
                    Field::MeshLoad,
                )
            }
            SetCheck::Oversized => Description::new(
                "Both meshes have every safety factor over 1.5 times what it needs.",
                "A finer pitch, a narrower face or a softer steel may do.",
                Field::Pitch,
            ),
        };
        Finding {
            id: check.word().into(),
            status,
            field: description.field,
            check: None,
            fact: description.fact.clone(),
            message: description.message(status),
            brief: brief_of_set(check).into(),
            stage: None,
            mesh: None,
        }
    }

    /// The way out of a set that cannot be built.
    fn nearest_sets(&self) -> String {
        let teeth = self.set.teeth;
        let nearest = match SetDraft::of(&self.set.design) {
            Ok(draft) => draft.nearest_sound(teeth),
            Err(_) => Vec::new(),
        };
        let mut offers = Vec::new();
        for near in nearest {
            let ratio = compact(self.set.arrangement.ratio(near.basic_ratio()), 4);
            let shifted = if near.spare_teeth() == 0 {
                ""
            } else {
                " and shifts"
            };
            offers.push(if near.planets == teeth.planets {
                format!(
                    "{} with {} planets{shifted}, at {ratio}:1",
                    counts_text(near),
                    near.planets
                )
            } else {
                format!("these teeth with {} planets", near.planets)
            });
        }
        if offers.is_empty() {
            return "Take fewer planets, or a lower ratio in more stages.".into();
        }
        format!(
            "The nearest that can be built: {}.",
            text::list(&offers, "or")
        )
    }

    fn describe_assembly(&self, status: Status) -> Description {
        let teeth = self.set.teeth;
        let sum = format!("{} + {} teeth", teeth.sun, teeth.ring);
        if status == Status::Pass {
            let fact = format!(
                "The planets go in equally spaced: {sum} is a multiple of {}.",
                teeth.planets
            );
            return Description::new(fact, "", Field::Planets);
        }
        let fact = format!(
            "The set cannot be assembled with equally spaced planets: {sum} is no multiple of {}.",
            teeth.planets
        );
        Description::new(fact, self.nearest_sets(), Field::Planets)
    }

    fn describe_adjacency(&self, status: Status) -> Description {
        let gap = self.set.pitch().inches(self.set.tip_gap().unwrap_or(0.0));
        let size = self.governing().show_briefly(Dim::Length, gap.abs());
        let fact = match status {
            Status::Pass => {
                return Description::new(
                    format!("The planets' tips clear each other by {size}."),
                    "",
                    Field::Planets,
                );
            }
            Status::Warn => format!(
                "The planets' tips clear each other by only {size}; our estimate of enough is {LEAST_TIP_GAP} module."
            ),
            Status::Fail => format!("The planets collide: their tips overlap by {size}."),
        };
        Description::new(fact, self.nearest_sets(), Field::Planets)
    }

    fn describe_output_speed(&self, status: Status) -> Description {
        let mut fact = format!("The ratio is {}:1", compact(self.set.ratio(), 5));
        if let Some(speed) = self.row(ResultId::OutputSpeed)
            && let Some((low, high)) = self.set.design.output_range()
        {
            let side = if status == Status::Pass {
                "within"
            } else {
                "outside"
            };
            fact += &format!(
                " and the output turns at {} rpm, {side} {}..{} rpm",
                compact(speed.value, 5),
                compact(low, 5),
                compact(high, 5)
            );
        } else if let Some(aim) = self.set.design.speed_aim()
            && status == Status::Fail
        {
            fact += &format!(", and not {}:1", compact(aim.ratio, 5));
        }
        let way_out =
            "Free the teeth or the planets, fix another member, or widen the output speed.";
        Description::new(fact + ".", way_out, Field::OutputSpeed)
    }

    fn describe_limit(&self, field: Field) -> Description {
        let show = |inches: f64| self.system.show(Dim::Length, inches);
        let limit = self.set.design.number(field).map(show).unwrap_or_default();
        let fact = format!(
            "The ring is {} across; the limit is {limit}.",
            show(self.set.outside_diameter())
        );
        Description::new(fact, "Search for a smaller set, or raise the limit.", field)
    }

    fn describe_rim(&self, member: SetMember) -> Description {
        let modules = round_down(self.set.rim(member).unwrap_or(0.0), 3);
        let fact = format!(
            "The {}'s rim is {} modules. Under {USUAL_RIM}, by our estimate, it flexes more than the rating allows for.",
            member.word(),
            compact(modules, 3),
        );
        let of_member = |field| Field::OfSet(member, field);
        if self.set.design.is_chosen(of_member(MemberField::Rim)) {
            return Description::new(fact, "Thicken it.", of_member(MemberField::Rim));
        }
        Description::new(
            fact,
            "Take a smaller bearing, or larger planets.",
            of_member(MemberField::Bore),
        )
    }
}
