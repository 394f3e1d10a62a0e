//! Rows for a set as a whole. Each one's note is its working.

use crate::design::{Field, MemberField, Topic};
use crate::geometry::planetary::{Phasing, SetMember, SetMesh, SetShaft};
use crate::rating::ResultId;
use crate::sizing::planetary::Set;
use crate::units::{Dim, System, Word, compact};
use crate::worksheet::rows::builder::Builder;
use crate::worksheet::{Origin, Row, Worksheet};
use std::rc::Rc;

const SDP: &str = "SDP/SI, Elements of Metric Gear Technology, §13.3";
const AGMA_6123: &str = "AGMA 6123-C16, at second hand";
const STATICS: &str = "statics";

pub fn build(set: &Set, meshes: &[Rc<Worksheet>; 2]) -> Vec<Row> {
    let mut builder = Builder::new(&set.design, set.gears(SetMesh::Sun));
    let b = &mut builder;
    b.begin(Topic::Teeth, SDP);
    teeth(b, set);
    b.begin(Topic::Duty, SDP);
    speeds(b, set);
    b.begin(Topic::Duty, STATICS);
    torques(b, set);
    losses(b, set);
    mesh_load(b, set);
    pin(b, set);
    b.begin(Topic::Size, "the layout");
    size(b, set);
    b.rows.extend(capacity(set, meshes));
    b.rows.extend(least_life(meshes));
    builder.rows
}

/// A shaft's count in the ratios: zs, zr, or for the carrier their sum.
fn count_of(set: &Set, shaft: SetShaft) -> (&'static str, u32) {
    match shaft {
        SetShaft::Sun => ("zs", set.teeth.sun),
        SetShaft::Ring => ("zr", set.teeth.ring),
        SetShaft::Carrier => ("(zs + zr)", set.teeth.sun + set.teeth.ring),
    }
}

/// "zs / zr" and "18 / 72".
fn quotient(set: &Set, over: SetShaft, under: SetShaft) -> (String, String) {
    let (over_symbol, over_count) = count_of(set, over);
    let (under_symbol, under_count) = count_of(set, under);
    (
        format!("{over_symbol} / {under_symbol}"),
        format!("{over_count} / {under_count}"),
    )
}

fn figure(system: System, dim: Dim, value: f64) -> String {
    compact(system.number(dim, value), 4)
}

fn teeth(b: &mut Builder, set: &Set) {
    let hunting = if set.teeth.is_hunting() {
        "Its count shares no factor with the sun's or the ring's, so the teeth hunt and wear evenly."
    } else {
        "Its count shares a factor with a mate's, so the same teeth keep meeting. That matters little to hardened teeth."
    };
    let ids = [
        ResultId::SunTeeth,
        ResultId::PlanetTeeth,
        ResultId::RingTeeth,
    ];
    for member in SetMember::THREE {
        b.input(
            Field::OfSet(member, MemberField::Teeth),
            ids[member],
            set.teeth.of(member).into(),
        )
        .advice(if member == SetMember::Planet {
            hunting
        } else {
            ""
        });
    }
    let phasing = match set.teeth.phasing() {
        None => "",
        Some(Phasing::InPhase) => {
            "They mesh in phase: their radial forces cancel, and their ripples of torque add up."
        }
        Some(Phasing::Sequential) => {
            "They mesh in turn: their ripples of torque cancel, and their radial forces add up."
        }
        Some(Phasing::CounterPhase) => {
            "They mesh in counter-phase: their ripples of torque and their radial forces both cancel."
        }
    };
    b.input(Field::Planets, ResultId::Planets, set.teeth.planets.into())
        .advice(phasing);

    let arrangement = set.arrangement;
    let (symbols, counts) = quotient(set, arrangement.output(), arrangement.input);
    let way = if arrangement.reverses() {
        ", the other way"
    } else {
        ""
    };
    b.computed(ResultId::Ratio, set.reduction())
        .named("Input speed over output")
        .note(format!(
            "{symbols} = {counts}. With the {} fixed, the {} drives the {}{way}.",
            arrangement.fixed.word(),
            arrangement.input.word(),
            arrangement.output().word(),
        ));

    if let Some(gap) = set.tip_gap() {
        let length = |inches| figure(b.system, Dim::Length, inches);
        let note = format!(
            "2 C sin(180° / N) − Do = 2 × {} × sin(180° / {}) − {}.",
            length(set.centers()),
            set.teeth.planets,
            length(
                set.pitch()
                    .inches(2.0 * set.tooth(SetMember::Planet).tip_radius)
            ),
        );
        b.length(ResultId::TipGap, gap).note(note);
    }
}

/// What a shaft's row ends by saying. It is empty for a steady load.
fn of_step(set: &Set) -> &'static str {
    of_cycle(set, " In the cycle's heaviest step.")
}

fn of_cycle(set: &Set, remark: &'static str) -> &'static str {
    if set.design.cycle().is_empty() {
        ""
    } else {
        remark
    }
}

fn speeds(b: &mut Builder, set: &Set) {
    let Some(input_speed) = set.input_speed() else {
        return;
    };
    let arrangement = set.arrangement;
    // A cycle's heaviest step may not run at the speed that was asked for.
    let nominal = set.design.number(Field::InputSpeed).unwrap_or(input_speed);
    b.computed(ResultId::OutputSpeed, nominal / set.reduction())
        .note(format!(
            "{} / {}.",
            compact(nominal, 5),
            compact(set.reduction(), 5)
        ));

    let ids = [
        ResultId::SunSpeed,
        ResultId::RingSpeed,
        ResultId::CarrierSpeed,
    ];
    for (id, shaft) in ids.into_iter().zip(SetShaft::THREE) {
        let note = if shaft == arrangement.fixed {
            "It is fixed.".into()
        } else if shaft == arrangement.input {
            format!("It is the input.{}", of_step(set))
        } else {
            format!("It is the output.{}", of_step(set))
        };
        b.computed(id, set.speed(shaft).unwrap_or(0.0)).note(note);
    }
    let on_pin = set.greatest_planet_speed().unwrap_or(0.0);
    let of_sun = on_pin * f64::from(set.teeth.planet) / f64::from(set.teeth.sun);
    b.computed(ResultId::PlanetSpeed, on_pin)
        .source("")
        .note(format!(
            "|ns − nc| zs / zp = {} × {} / {}, on its pin.{}",
            compact(of_sun, 5),
            set.teeth.sun,
            set.teeth.planet,
            of_cycle(set, " In the cycle's fastest step."),
        ));
}

fn torques(b: &mut Builder, set: &Set) {
    let Some(intake) = set.intake() else { return };
    let input = set.arrangement.input;
    let at_input = figure(b.system, Dim::Torque, intake.torque);
    let ids = [
        ResultId::SunTorque,
        ResultId::RingTorque,
        ResultId::CarrierTorque,
    ];
    for (id, shaft) in ids.into_iter().zip(SetShaft::THREE) {
        let (symbols, counts) = quotient(set, shaft, input);
        let mut note = format!("T_in {symbols} = {at_input} × {counts}, with no loss.");
        if shaft == input {
            note = "It is the input, with no loss.".into();
        } else if shaft == set.arrangement.fixed {
            note += " The housing takes it.";
        }
        b.computed(id, set.torque(shaft).unwrap_or(0.0))
            .note(note + of_step(set));
    }
}

fn losses(b: &mut Builder, set: &Set) {
    let efficiency = set.efficiency();
    let rolling = set.arrangement.rolling_power(set.teeth.basic_ratio()).abs();
    let of_mesh = set.design.number_or_usual(Field::Efficiency);
    let Some(intake) = set.intake() else { return };
    if set.design.is_static() {
        return;
    }
    b.computed(ResultId::Efficiency, efficiency).named("Efficiency").follows(Field::Efficiency).note(format!(
        "{} % of the power rolls through two meshes of {of_mesh} each. Bearings and churning are left out.",
        compact(100.0 * rolling, 3)
    ));

    let at_output = intake.torque * set.reduction();
    let system = b.system;
    let show = |dim, value| figure(system, dim, value);
    let share = compact(efficiency, 4);
    let mut power_in = intake.power;
    if intake.is_given_at_output() {
        power_in /= efficiency;
        b.computed(ResultId::InputTorque, intake.torque / efficiency)
            .named("Torque before the losses")
            .note(format!(
                "{} / {share}: what the driver must give.",
                show(Dim::Torque, intake.torque)
            ));
        b.computed(ResultId::OutputTorque, at_output)
            .note("As asked. The input makes up the losses.");
    } else {
        b.computed(ResultId::OutputTorque, at_output * efficiency)
            .note(format!(
                "{} × {share}, after the losses.",
                show(Dim::Torque, at_output)
            ));
    }
    b.computed(ResultId::HeatLoss, power_in * (1.0 - efficiency))
        .named("Heat in the meshes")
        .note(format!("{} × (1 − {share}).", show(Dim::Power, power_in)))
        .folded();
}

fn mesh_load(b: &mut Builder, set: &Set) {
    if set.rated().is_none() {
        return;
    }
    let note = match (set.teeth.planets, set.design.flag(Field::Floating)) {
        (1, _) => "One planet has none to share with.".into(),
        (planets, true) => {
            format!("From the table, for {planets} planets and a member that floats.")
        }
        (planets, false) => {
            format!("From the table, for {planets} planets and no member that floats.")
        }
    };
    let row = b.computed(ResultId::MeshLoad, set.mesh_load());
    row.field = Some(Field::MeshLoad);
    if set.design.is_chosen(Field::MeshLoad) {
        row.origin = Origin::Overridden;
        row.source = "";
    }
    row.source(AGMA_6123)
        .note(note)
        .advice("Each mesh is rated for the planet that carries most: Kγ / N of the sun's torque.");
}

fn pin(b: &mut Builder, set: &Set) {
    let Some(load) = set.pin_load() else { return };
    let system = b.system;
    let force = |lbf| figure(system, Dim::Force, lbf);
    b.computed(ResultId::PinLoad, load.whole())
        .note(format!(
            "√({}² + ({} + {})²): both Wt, the difference of the Wr, and m ω² C.{}",
            force(load.tangential),
            force(load.radial),
            force(load.centrifugal), of_cycle(set, " The greatest of any step."),
        ))
        .advice("On the planet that carries most, with no allowance for shock. Choose its bearing for this.");
    if let Some(peak) = set.peak_pin_load()
        && !set.design.is_static()
    {
        b.computed(ResultId::PeakPinLoad, peak)
            .note("The forces of the teeth alone.");
    }
    if !set.design.has_thrust() {
        return;
    }
    b.computed(ResultId::TiltingMoment, set.tilting_moment().unwrap_or(0.0))
        .note("Each mesh's Wa times the planet's operating radius in it. The two thrusts themselves cancel.");
    // A gear is pushed as one that drives in the way that it is twisted.
    let is_away = set
        .twist(SetShaft::Sun)
        .thrusts_away(set.design.word_or_usual(Field::Hand));
    let way = if is_away { "away from" } else { "towards" };
    b.computed(ResultId::SunThrust, set.thrust().unwrap_or(0.0))
        .follows(Field::Hand)
        .note(format!(
            "N Wa / Kγ, {way} the driver. The ring takes as much the other way."
        ));
}

fn size(b: &mut Builder, set: &Set) {
    let overall = set.overall();
    b.computed(ResultId::CenterDistance, set.centers())
        .note("From the sun's axis to a planet's, in both meshes.");
    b.computed(ResultId::OverallLength, overall.length)
        .note("Over the ring's rim.");
    b.computed(ResultId::OverallHeight, overall.height)
        .note("Over the ring's rim.");
    b.computed(ResultId::OverallWidth, overall.width)
        .note("Of the teeth, with no carrier.");
    let Some(mass) = set.mass() else { return };
    let [sun, planet, ring] = SetMember::THREE
        .map(|member| figure(b.system, Dim::Mass, set.mass_of(member).unwrap_or(0.0)));
    b.computed(ResultId::Mass, mass)
        .named("Mass of the gears")
        .note(format!(
            "{sun} + {} × {planet} + {ring}, with no carrier.",
            set.teeth.planets
        ));
}

/// A mesh's own figure is for one planet, as seen from the carrier.
fn capacity(set: &Set, meshes: &[Rc<Worksheet>; 2]) -> Option<Row> {
    let weakest = set.weakest()?;
    Some(Row {
        name: ResultId::PowerCapacity.usual_name(),
        advice: "The power at the input at which either mesh reaches a limit.",
        value: set.intake()?.power * set.headroom()?,
        formula: "".into(),
        note: format!(
            "The {}'s mesh would carry {} times its load.",
            weakest.word(),
            compact(set.headroom()?, 4)
        )
        .into(),
        ..meshes[weakest].row(ResultId::PowerCapacity)?.clone()
    })
}

fn least_life(meshes: &[Rc<Worksheet>; 2]) -> Option<Row> {
    let with_sun = meshes[SetMesh::Sun].row(ResultId::Life)?;
    let with_ring = meshes[SetMesh::Ring].row(ResultId::Life)?;
    let mesh = if with_ring.value < with_sun.value {
        SetMesh::Ring
    } else {
        SetMesh::Sun
    };
    Some(Row {
        name: ResultId::Life.usual_name(),
        formula: "".into(),
        note: format!("The least is in the {}'s mesh.", mesh.word()).into(),
        ..[with_sun, with_ring][mesh].clone()
    })
}
