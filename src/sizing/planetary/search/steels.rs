//! The steels that a search gives to the gears whose material is open.

use crate::design::{Change, Design, Field, MemberField, Problem, Value};
use crate::geometry::planetary::{SetFit, SetMember, SetMesh};
use crate::rating::{Metal, Method};
use crate::sizing::planetary::SetDraft;
use crate::sizing::planetary::draft::in_set;
use crate::sizing::{MaterialChoice, MemberMaterial, steels};
use crate::units::{Dim, System};

/// A gear whose steel is open, with any that follow it.
pub struct OpenGear {
    pub member: SetMember,
    /// From the plainest and weakest up. Never empty.
    pub options: Vec<MemberMaterial>,
}

/// A steel for every open gear.
pub struct Steels {
    /// In the order of the open gears.
    pub taken: Vec<MemberMaterial>,
    pub metals: [Metal; 3],
    pub treatment_rank: u8,
}

/// What a design says of one gear's material, or of the sun's if it follows that.
fn choice_of(design: &Design, fit: &SetFit, member: SetMember) -> MaterialChoice {
    let mesh = if member == SetMember::Ring {
        SetMesh::Ring
    } else {
        SetMesh::Sun
    };
    let seat = fit.teeth.seat(mesh);
    let in_pair = seat.in_pair(member).unwrap_or(seat.planet);
    MaterialChoice::of(&design.mesh(seat), in_pair)
}

/// `fit` is any teeth of the draft.
pub fn open_gears(draft: &SetDraft, fit: &SetFit, is_practical: bool) -> Vec<OpenGear> {
    let design = draft.design;
    let mut open = Vec::new();
    for member in SetMember::THREE {
        let choice = choice_of(design, fit, member);
        let has_own_grade = design.is_chosen(Field::OfSet(member, MemberField::Grade));
        if !choice.is_open() || (design.follows_the_sun(member) && !has_own_grade) {
            continue;
        }
        let mut options = match (is_practical, draft.pair.system) {
            (true, System::Si) => choice.usual_en_steels(),
            (true, System::Us) => choice.usual_steels(),
            (false, _) => steels::distinct(&choice, design.method()),
        };
        options.retain(|steel| steel.row.is_some());
        options.sort_by_key(|steel| steel.metal.treatment_rank());
        if !options.is_empty() {
            open.push(OpenGear { member, options });
        }
    }
    open
}

/// The changes that give each open gear its steel.
pub fn choosing(open: &[OpenGear], taken: &[MemberMaterial]) -> Vec<Change> {
    let mut changes = Vec::new();
    for (gear, MemberMaterial { row, metal }) in open.iter().zip(taken) {
        let of_gear = |field| Field::OfSet(gear.member, field);
        changes.push((of_gear(MemberField::Material), row.map(Value::Material)));
        let row_says_grade = row.is_some_and(|row| row.grade.is_some());
        if metal.grade > 1 && !row_says_grade {
            let grade = Value::number(Dim::Count, metal.grade.into());
            changes.push((of_gear(MemberField::Grade), Some(grade)));
        }
    }
    changes
}

/// The steels to size the set in, from the plainest. A stronger steel never lowers a safety factor, so only each treatment's
/// strongest are needed. A practical search tries all its few, since the hardest may be rated only for a thin bar.
pub fn to_try(
    draft: &SetDraft,
    fit: &SetFit,
    open: &[OpenGear],
    is_practical: bool,
) -> Result<Vec<Steels>, Problem> {
    let mut leading: Vec<MemberMaterial> = Vec::new();
    for gear in open {
        if is_practical {
            leading.extend(&gear.options);
        } else {
            leading.extend(strongest(&gear.options, draft.design.method()));
        }
    }
    let mut combinations: Vec<Vec<MemberMaterial>> = Vec::new();
    for steel in &leading {
        let taken = open.iter().map(|gear| gear.nearest(steel)).collect();
        if !combinations.contains(&taken) {
            combinations.push(taken);
        }
    }
    if open.is_empty() {
        combinations.push(Vec::new());
    }

    let mut all = Vec::new();
    for taken in combinations {
        let design = draft.design.with(&choosing(open, &taken));
        let metal = |member| match choice_of(&design, fit, member).options() {
            Ok(options) => Ok(options[0].metal),
            Err(problem) => Err(in_set(problem, &design.mesh(fit.teeth.seat(SetMesh::Sun)))),
        };
        let [sun, planet, ring] = SetMember::THREE.map(metal);
        let metals = [sun?, planet?, ring?];
        all.push(Steels {
            taken,
            treatment_rank: metals.iter().map(Metal::treatment_rank).fold(0, u8::max),
            metals,
        });
    }
    all.sort_by_key(|steels| steels.treatment_rank);
    Ok(all)
}

impl OpenGear {
    /// That steel if it may have it, or else its strongest with no more treatment, or else its plainest.
    fn nearest(&self, steel: &MemberMaterial) -> MemberMaterial {
        let rank = steel.metal.treatment_rank();
        let is_same =
            |own: &&MemberMaterial| own.row == steel.row && own.metal.grade == steel.metal.grade;
        let is_no_harder = |own: &&MemberMaterial| own.metal.treatment_rank() <= rank;
        let same = self.options.iter().find(is_same);
        *same
            .or_else(|| self.options.iter().rfind(is_no_harder))
            .unwrap_or(&self.options[0])
    }
}

/// Those that no other of their treatment matches in bending, in contact and against yield.
fn strongest(options: &[MemberMaterial], method: Method) -> Vec<MemberMaterial> {
    let figures = |steel: &MemberMaterial| {
        let [bending, contact] = steels::strengths(&steel.metal, method);
        [bending, contact, steels::yield_of(&steel.metal)]
    };
    let matches = |one: &MemberMaterial, other: &MemberMaterial| {
        let mut in_turn = figures(one).into_iter().zip(figures(other));
        one.metal.treatment_rank() == other.metal.treatment_rank()
            && in_turn.all(|(own, others)| own >= others)
    };
    let mut kept: Vec<MemberMaterial> = Vec::new();
    for steel in options {
        if kept.iter().all(|other| !matches(other, steel)) {
            kept.retain(|other| !matches(steel, other));
            kept.push(*steel);
        }
    }
    kept
}
