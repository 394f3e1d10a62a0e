//! A solved set, with a worksheet for each mesh.

use super::{reasons, rows};
use crate::design::{Field, MemberField};
use crate::geometry::planetary::{SetMember, SetMesh};
use crate::rating::{Governing, ResultId};
use crate::sizing::planetary::Set;
use crate::units::{System, Word, text};
use crate::worksheet::findings::names::brief_of_set;
use crate::worksheet::nearest::nearest_factor;
use crate::worksheet::phrases::member_mode_name;
use crate::worksheet::sheet::InSet;
use crate::worksheet::{Assumed, Origin, Row, Unrated, Worksheet, factor_text};
use std::rc::Rc;

const LEFT_OUT: &str = "The carrier, the pins and the bearings are not rated.";

pub struct SetSheet {
    pub set: Set,
    /// The sun's and the ring's.
    pub meshes: [Rc<Worksheet>; 2],
    /// Of the set as a whole.
    pub rows: Vec<Row>,
    pub system: System,
}

impl SetSheet {
    /// `stage` is from 0, in a train.
    pub fn new(set: Set, stage: Option<usize>) -> Self {
        let reasons = reasons::all(&set);
        let unused = set.unused();
        let meshes = SetMesh::BOTH.map(|mesh| {
            let mesh = &set.meshes[mesh];
            let sheet = Worksheet::new(&mesh.design, mesh.solved.clone());
            let in_set = Some(InSet {
                reasons: reasons.clone(),
                unused: unused.clone(),
            });
            Rc::new(Worksheet {
                stage,
                in_set,
                ..sheet
            })
        });
        Self {
            rows: rows::build(&set, &meshes),
            system: set.design.units(),
            meshes,
            set,
        }
    }

    pub fn row(&self, id: ResultId) -> Option<&Row> {
        self.rows.iter().find(|row| row.id == id)
    }

    /// Why a field of the set is suggested as it is. `None` for a choice, and for a suggestion that is always the same.
    pub fn reason(&self, field: Field) -> Option<String> {
        if self.set.design.is_chosen(field) || self.set.design.holds_old_suggestions() {
            return None;
        }
        if let Field::OfSet(member, of_member) = field {
            let home = self.set.home(member);
            return self.meshes[home.mesh].reason(of_member.of(home.member));
        }
        self.meshes[SetMesh::Sun].reason(field)
    }

    /// What is said of one of the set's rows: the reason for a suggestion, or else its working.
    pub fn remark(&self, row: &Row) -> String {
        if row.origin == Origin::Suggested
            && let Some(reason) = row.field.and_then(|field| self.reason(field))
        {
            return reason;
        }
        row.note.to_string()
    }

    pub fn governing(&self) -> &Worksheet {
        &self.meshes[self.set.governing()]
    }

    /// `None` where there is no load and none is given.
    pub fn material_name(&self, member: SetMember) -> Option<String> {
        let home = self.set.home(member);
        self.meshes[home.mesh].material_name(home.member)
    }

    /// The greatest load that passes, in the terms that the load was given in.
    pub fn capacity(&self) -> Option<String> {
        let (dim, most) = self
            .set
            .intake()?
            .effort
            .times(self.set.headroom()?)
            .measure();
        Some(self.governing().show_briefly(dim, most))
    }

    /// The checks that fail, by name. With `every`, the safety factors are among them.
    pub fn faults(&self, every: bool) -> Vec<String> {
        let mut faults: Vec<String> = self
            .set
            .failures()
            .into_iter()
            .map(|check| brief_of_set(check).into())
            .collect();
        for sheet in &self.meshes {
            for fault in if every {
                sheet.all_faults()
            } else {
                sheet.faults()
            } {
                if !faults.contains(&fault) {
                    faults.push(fault);
                }
            }
        }
        faults
    }

    /// What fails, what governs, and the capacity.
    pub fn outcome(&self) -> String {
        let faults = self.faults(self.set.design.has_plastic());
        let mut outcome = String::new();
        if !faults.is_empty() {
            outcome = format!("It fails on {}. ", text::list(&faults, "and"));
        }
        let Some(strength) = self.strength_outcome() else {
            let geometry = if faults.is_empty() {
                "The geometry is sound. "
            } else {
                &outcome
            };
            return format!("{geometry}Strength is not rated, since no load is given.");
        };
        format!("{outcome}{strength}{}", self.reservations(""))
    }

    /// `None` with no load.
    fn strength_outcome(&self) -> Option<String> {
        let rated = self.set.rated()?;
        let nearest = rated.map(|rated| nearest_factor(&rated.drive, &rated.rating.safety));
        let [with_sun, with_ring] = nearest.map(|nearest| nearest.factor / nearest.needed);
        let mesh = if with_ring < with_sun {
            SetMesh::Ring
        } else {
            SetMesh::Sun
        };
        let Governing {
            mode,
            member,
            factor,
            needed,
        } = nearest[mesh];

        let whose = self.set.seat(mesh).in_set(member);
        let mut governs = format!(
            "{} {}",
            whose.title(),
            member_mode_name(&rated[mesh].drive, mode, member)
        );
        if whose == SetMember::Planet {
            governs += &format!(", against the {},", mesh.word());
        }
        let mut capacity = self.capacity()?;
        if self.is_loaded_at_output() {
            capacity += " at the output";
        }
        capacity += &self.meshes[self.set.weakest()?].capacity_proviso();
        let mut outcome = format!(
            "{governs} governs at {} against {needed:.2}; the capacity is {capacity}.",
            factor_text(factor, needed)
        );
        if let Some(life) = Worksheet::shortest_lived(&self.meshes).and_then(Worksheet::life) {
            outcome += &format!(" The gears {life}.");
        }
        Some(outcome)
    }

    pub fn is_loaded_at_output(&self) -> bool {
        self.set
            .intake()
            .is_some_and(|intake| intake.is_given_at_output())
    }

    /// What the outcome does not rest on. `place` is as " in stage 2", or empty.
    pub fn reservations(&self, place: &str) -> String {
        if self.set.rated().is_none() {
            return String::new();
        }
        let [with_sun, with_ring] = self
            .meshes
            .each_ref()
            .map(|sheet| sheet.reservations(place));
        if with_sun == with_ring {
            return format!("{with_sun} {LEFT_OUT}");
        }
        let mut said = String::new();
        for mesh in SetMesh::BOTH {
            said +=
                &self.meshes[mesh].reservations(&format!(" in the {}'s mesh{place}", mesh.word()));
        }
        format!("{said} {LEFT_OUT}")
    }

    /// Both meshes', by the gears' own names. What is said of the planet in both is said once.
    pub fn unrated(&self) -> Vec<Unrated> {
        let mut all: Vec<Unrated> = Vec::new();
        for sheet in &self.meshes {
            for unrated in sheet.unrated_as(|member| sheet.gears().noun(member)) {
                if all.iter().all(|other| other.id != unrated.id) {
                    all.push(unrated);
                }
            }
        }
        all
    }

    /// Each once, at the set's own field.
    pub fn assumed(&self) -> Vec<Assumed> {
        let mut all: Vec<Assumed> = Vec::new();
        for sheet in &self.meshes {
            for mut assumed in sheet.assumed() {
                assumed.field = sheet.design.field_in_set(assumed.field);
                match assumed.field {
                    Field::OfSet(member, MemberField::Bore) => {
                        assumed.id = format!("bore_{}", member.word())
                    }
                    Field::OfSet(member, MemberField::Rim) => {
                        assumed.id = format!("rim_{}", member.word())
                    }
                    _ => {}
                }
                if all.iter().all(|other| other.field != assumed.field) {
                    all.push(assumed);
                }
            }
        }
        all
    }
}
