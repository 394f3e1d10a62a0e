//! A planetary stage as far as it is chosen.

use crate::design::{Design, Field, MemberField, Problem};
use crate::geometry::planetary::TYPICAL_SUN;
use crate::geometry::planetary::{
    Arrangement, GivenFit, SetFit, SetMember, SetMesh, SetShaft, SetTeeth,
};
use crate::geometry::{Member, Pitch};
use crate::sizing::train::ratios::{ROUNDING, WholeRatio};
use crate::sizing::{Draft, PlasticSizes};
use crate::units::Word;

/// Under these ratios a suggestion fixes the sun, and then the carrier, since a fixed ring would leave tiny planets. They are
/// our judgement.
const SUN_FIXED_UNDER: f64 = 1.7;
const CARRIER_FIXED_UNDER: f64 = 2.7;
/// Under this k even a sun of 200 teeth has planets of under 12.
const LEAST_BASIC_RATIO: f64 = 1.12;
/// Stands in for the teeth that are open, where only the rest of a mesh is asked about.
const ANY_TEETH: SetTeeth = SetTeeth {
    sun: 1,
    planet: 1,
    ring: 1,
    planets: 1,
};

#[derive(Clone)]
pub struct SetDraft<'a> {
    pub design: &'a Design,
    /// The choices of the sun's mesh. The profile, the pitch, the face and the centres are the whole set's.
    pub pair: Draft,
    pub teeth: [Option<u32>; 3],
    pub shifts: [Option<f64>; 3],
    pub planets: Option<u32>,
    pub arrangement: Arrangement,
    /// The faster shaft's speed over the slower's, if an output speed is asked for.
    pub ratio: Option<WholeRatio>,
}

impl<'a> SetDraft<'a> {
    pub fn of(design: &'a Design) -> Result<Self, Problem> {
        check_choices(design)?;
        let number = |member, field| design.number(Field::OfSet(member, field));
        let teeth = SetMember::THREE.map(|member| Some(number(member, MemberField::Teeth)? as u32));

        let mut known = ANY_TEETH;
        if let [Some(sun), Some(planet), _] = teeth {
            known = SetTeeth {
                sun,
                planet,
                ..known
            };
        }
        let draft_of = |mesh| {
            let design = design.mesh(known.seat(mesh));
            Draft::of(&design).map_err(|problem| in_set(problem, &design))
        };
        check_ring_is_largest(teeth)?;
        let mut pair = draft_of(SetMesh::Sun)?;
        draft_of(SetMesh::Ring)?;
        if design.has_load() && design.has_plastic() {
            // A plastic ring sets limits to the size of a steel sun too, and a print's are the stricter.
            let sizes =
                SetMesh::BOTH.map(|mesh| PlasticSizes::once_loaded(&design.mesh(known.seat(mesh))));
            pair.plastic = sizes
                .into_iter()
                .flatten()
                .max_by_key(|sizes| sizes.is_printed);
        }

        let has_own_ratio = teeth.iter().flatten().count() > 1;
        Ok(Self {
            design,
            pair,
            teeth,
            shifts: SetMember::THREE.map(|member| number(member, MemberField::Shift)),
            planets: design.number(Field::Planets).map(|count| count as u32),
            arrangement: arrangement(design, has_own_ratio)?,
            ratio: asked_ratio(design),
        })
    }

    /// These teeth with their shifts, on the chosen centres if there are any. `None` if they can share none.
    pub fn fit(&self, teeth: SetTeeth, pitch: Option<Pitch>) -> Option<SetFit> {
        let is_chosen = |member| {
            self.design
                .is_chosen(Field::OfSet(member, MemberField::Teeth))
        };
        // Whoever gives all three counts of a standard set means those very gears.
        let is_standard = SetMember::THREE.into_iter().all(is_chosen) && teeth.spare_teeth() == 0;
        let given = GivenFit {
            basic_rack: match pitch {
                Some(pitch) => self.pair.profile.basic_rack(pitch),
                None => self.pair.profile.coarse_basic_rack(),
            },
            teeth,
            shifts: self.shifts,
            centers: self.centers_in_modules(pitch),
            avoids_undercut: !is_standard || self.pair.centers_in.is_some(),
        };
        given.settled()
    }

    pub fn centers_in_modules(&self, pitch: Option<Pitch>) -> Option<f64> {
        Some(self.pair.centers_in? * pitch?.diametral())
    }

    /// `None` unless all three counts are chosen.
    pub fn chosen_teeth(&self, planets: u32) -> Option<SetTeeth> {
        let [sun, planet, ring] = self.teeth;
        Some(SetTeeth {
            sun: sun?,
            planet: planet?,
            ring: ring?,
            planets,
        })
    }
}

/// A mesh's problem, at the field of the set that it stands for.
pub fn in_set(problem: Problem, mesh: &Design) -> Problem {
    Problem {
        field: mesh.field_in_set(problem.field),
        ..problem
    }
}

/// A train has counted on the very ratio that it hands down.
fn asked_ratio(design: &Design) -> Option<WholeRatio> {
    let mut ratio = WholeRatio::of(design)?;
    if ratio.is_exact && design.is_handed_down(Field::OutputSpeed) {
        ratio.range = (ratio.aim * (1.0 - ROUNDING), ratio.aim * (1.0 + ROUNDING));
    }
    Some(ratio)
}

/// Refuses what a set cannot have.
fn check_choices(design: &Design) -> Result<(), Problem> {
    if design.is_train() {
        return Err(Problem::at(
            Field::Stages,
            "this works on one set: choose a stage, as with --stage 1",
        ));
    }
    for (field, _) in design.choices() {
        let message = match field {
            Field::Teeth(_) => "a planetary set has `sun_teeth`, `planet_teeth` and `ring_teeth`: give those instead".into(),
            Field::OfSet(member, of_member) if !member.has(of_member) => {
                format!("this does not apply to the {} of a planetary set: leave it out", member.word())
            }
            _ if field.is_settled_by_the_set() && field.is_of_a_pair() => "this does not apply to a planetary set: leave it out".into(),
            _ if field.is_of_a_pair() => "a planetary set has no pinion or gear: give this for the `sun`, the `planet` or the `ring`".into(),
            Field::Override(method, ..) if method == design.method() && field.is_read_for_one_mesh() => {
                "this factor differs between the two meshes of a planetary set, so give it under `sun_mesh:` or `ring_mesh:`".into()
            }
            Field::InLine if design.flag(field) => "a planetary set has its shafts in line already: leave it out".into(),
            Field::OutputSpeed if design.linear_speed().is_some() => "the speed of a planetary set is in rpm".into(),
            _ if design.gives_force(field) => "each planet has its own force at the teeth: give a power or a torque".into(),
            _ => String::new(),
        };
        if !message.is_empty() {
            return Err(Problem::at(field, message));
        }
    }
    Ok(())
}

fn check_ring_is_largest([sun, planet, ring]: [Option<u32>; 3]) -> Result<(), Problem> {
    if ring.is_some() && ring <= sun.max(planet) {
        let message =
            "the ring goes round the sun and the planets, so it needs more teeth than they have";
        return Err(Problem::at(
            Field::OfSet(SetMember::Ring, MemberField::Teeth),
            message,
        ));
    }
    Ok(())
}

/// `has_own_ratio` says that the teeth settle the ratio, so that the output speed is only checked.
fn arrangement(design: &Design, has_own_ratio: bool) -> Result<Arrangement, Problem> {
    use SetShaft::{Carrier, Ring, Sun};

    let aim = design.speed_aim();
    let is_to_rise = aim.is_some_and(|aim| aim.input == Member::Gear);
    let mut to_fix = match (design.word(Field::Fixed), aim) {
        (Some(fixed), _) => vec![fixed],
        (None, Some(aim)) if !has_own_ratio && aim.ratio < SUN_FIXED_UNDER => {
            vec![Sun, Carrier, Ring]
        }
        (None, Some(aim)) if !has_own_ratio && aim.ratio < CARRIER_FIXED_UNDER => {
            vec![Carrier, Ring, Sun]
        }
        (None, _) => vec![Ring, Carrier, Sun],
    };
    // Many planets have room only at a low k, which another fixed member may give for the same ratio.
    if let (Some(aim), Some(planets), false) = (aim, design.number(Field::Planets), has_own_ratio) {
        let most = SetTeeth::greatest_basic_ratio(TYPICAL_SUN, planets as u32);
        let has_room = |fixed: SetShaft| {
            let k = Arrangement::holding(fixed, false).basic_ratio_for(aim.ratio);
            k > LEAST_BASIC_RATIO && k <= most
        };
        to_fix.sort_by_key(|&fixed| !has_room(fixed));
    }
    let Some(input) = design.word::<SetShaft>(Field::SetInput) else {
        return Ok(Arrangement::holding(to_fix[0], is_to_rise));
    };

    to_fix.retain(|&fixed| fixed != input);
    // The sort is stable, so this only puts off those that would change the speed the wrong way.
    to_fix.sort_by_key(|&fixed| Arrangement { fixed, input }.raises_speed() != is_to_rise);
    let Some(&fixed) = to_fix.first() else {
        let message = format!("the {} cannot be both fixed and driven", input.word());
        return Err(Problem::at(Field::SetInput, message));
    };
    let arrangement = Arrangement { fixed, input };
    if aim.is_some() && arrangement.raises_speed() != is_to_rise {
        let does = if is_to_rise { "lowers" } else { "raises" };
        let cause = format!(
            "with the {} fixed, driving the {} {does} the speed",
            fixed.word(),
            input.word()
        );
        let way_out = format!(
            "drive the {}, or change the output speed",
            arrangement.output().word()
        );
        return Err(Problem::with_way_out(Field::SetInput, cause, &way_out));
    }
    Ok(arrangement)
}
