//! Each field, declared once: its key, label, page, what it takes and how to choose it.

use super::value::PitchSystem;
use super::{Field, Kind, Tier, Topic};
use crate::catalog::Treatment;
use crate::geometry::{Member, ToothSystem};
use crate::rating::{Band, Factor, Finish, Loading, Method, Mounting};
use crate::units::{Dim, KW_PER_HP, System, Word};

/// 100 MW, in hp.
pub const GREATEST_POWER: f64 = 100e3 / KW_PER_HP;
pub const SPEEDS: Kind = Kind::Number(&[(Dim::Speed, 0.001, 200_000.0)]);
pub const TEETH_RANGE: (u32, u32) = (8, 1000);

const POWER: Kind = Kind::Number(&[(Dim::Power, 1e-6, GREATEST_POWER), (Dim::Torque, 1e-4, 1e10)]);
const PITCH: Kind = Kind::Number(&[(Dim::PerInch, 0.25, 500.0), (Dim::Module, 0.05, 100.0)]);
const TEETH: Kind = Kind::Number(&[(Dim::Count, TEETH_RANGE.0 as f64, TEETH_RANGE.1 as f64)]);
const LENGTH: Kind = Kind::Number(&[(Dim::Length, 0.001, 5000.0)]);
const LIFE: Kind = Kind::Number(&[(Dim::Hours, 0.001, 2e6), (Dim::Cycles, 1.0, 1e13)]);
const HARDNESS: Kind = Kind::Number(&[(Dim::Brinell, 15.0, 700.0), (Dim::Rockwell, 20.0, 70.0)]);
/// The lower end catches a figure in ksi or MPa that lost its unit.
const ALLOWABLE: Kind = Kind::Number(&[(Dim::Stress, 500.0, 600e3)]);

macro_rules! number {
    ($dim:ident, $low:expr, $high:expr) => {
        Kind::Number(&[(Dim::$dim, $low, $high)])
    };
}

#[derive(Clone, Copy)]
pub struct Spec {
    pub section: &'static str,
    /// Alternatives, one for each way to give it, are parted by `|`.
    pub keys: &'static str,
    /// For a member's field, what follows "Pinion" or "Gear".
    pub label: &'static str,
    pub member: Option<Member>,
    pub kind: Kind,
    pub topic: Topic,
    pub tier: Tier,
    /// How to choose it.
    pub help: &'static str,
}

impl Spec {
    /// Stands for the section of the field's member.
    pub const OWN_SECTION: &str = "member";

    fn of_member(self, member: Member) -> Self {
        Self { member: Some(member), ..self }
    }

    // As a table, with one field to an entry, this reads better than rustfmt would leave it.
    #[rustfmt::skip]
    pub fn of(field: Field) -> Self {
        use {Tier::*, Topic::{CaseDepth, Duty, Life, Material, Quality, Size, Teeth}};
        let new = |section, keys, label, topic, tier, kind, help| {
            Self { section, keys, label, member: None, kind, topic, tier, help }
        };
        let own = Self::OWN_SECTION;
        match field {
            Field::Name => new("", "name", "Name", Duty, Shown, Kind::Line,
                "The session is saved under this name, and the report carries it."),
            Field::Notes => new("", "notes", "Notes", Duty, Folded, Kind::Lines,
                "Free text, shown in the report."),
            Field::Units => new("", "units", "Units", Duty, Shown, Kind::Word(System::WORDS),
                "The units that results are shown in and bare numbers are read in. They change no result."),
            Field::Method => new("", "method", "Method", Duty, Shown, Kind::Word(Method::WORDS),
                "Work in your own book's method. Switching loses no choice; overrides stay with their method."),
            Field::Power => new("duty", "power|torque", "Power or torque", Duty, Step, POWER,
                "Type what the pair transmits, as 3 hp or 2.2 kW, and press Enter. A torque on the input shaft will do \
                 too: 108 lbf in or 12 N m."),
            Field::InputSpeed => new("duty", "input_speed", "Input speed", Duty, Step, SPEEDS,
                "The driving shaft's speed under load, as 1750 rpm."),
            Field::OutputSpeed => new("duty", "output_speed", "Output speed", Duty, Step, Kind::OutputSpeed,
                "A range (460..465), one speed (within 2 %) or a ratio (5:1). To check an existing pair, leave it \
                 empty and give the teeth."),
            Field::Driver => new("duty", "driver", "Driver", Duty, Step, Kind::Machine,
                "The machine that drives. The rougher its torque, the higher the overload factor."),
            Field::Driven => new("duty", "driven", "Driven machine", Duty, Step, Kind::Machine,
                "The machine that is driven. If yours is not listed, take one whose load is as rough."),
            Field::Pitch => new("geometry", "diametral_pitch|module|circular_pitch", "Pitch", Teeth, Step, PITCH,
                "Tooth size, as Pd 12, m 2 or CP 1/2 in. Coarser teeth make larger, stronger gears."),
            Field::PitchSystem => new("geometry", "pitch_system", "Pitch system", Teeth, Folded,
                Kind::Word(PitchSystem::WORDS),
                "Which standard pitches are suggested and searched, whatever the display units."),
            Field::Teeth(m) => new("geometry", ["pinion_teeth", "gear_teeth"][m], "teeth", Teeth, Step, TEETH,
                ["The smaller gear. 17 to 20 teeth keep the pair small; under 18 a standard 20° tooth is undercut.",
                 "The larger gear: the pinion's teeth times the ratio, to the nearest whole tooth."][m]).of_member(m),
            Field::PressureAngle => new("geometry", "pressure_angle", "Pressure angle", Teeth, Shown,
                number!(Angle, 14.5, 30.0),
                "20° is usual. 25° is stronger and allows fewer teeth but loads the bearings more. 14.5° suits old gears."),
            Field::ToothSystem => new("geometry", "tooth_system", "Tooth system", Teeth, Folded,
                Kind::Word(ToothSystem::WORDS),
                "Full depth has a dedendum of 1.25 modules and deep root 1.35. Stub teeth stand 0.8 high and 1 deep."),
            Field::Centers => new("geometry", "center_distance", "Fixed centres", Teeth, Folded, LENGTH,
                "With both tooth counts chosen, this is the distance as mounted. Without, the teeth are chosen to fit it."),
            Field::GreatestCenters => new("geometry", "max_center_distance", "Greatest centres", Teeth, Folded, LENGTH,
                "A limit on the centre distance, which the suggestions and the search keep to."),
            Field::GreatestDiameter => new("geometry", "max_outside_diameter", "Greatest diameter", Teeth, Folded, LENGTH,
                "A limit on the outside diameter, which the suggestions and the search keep to."),
            Field::AllowUndercut => new("geometry", "allow_undercut", "Allow undercut", Teeth, Folded, Kind::Flag,
                "The books fail a tip that passes below its mate's base circle. Yes accepts it where the undercut \
                 root clears the tip, as in stock 14.5° gears."),
            Field::Shift(m) => new(own, "shift", "shift", Teeth, Folded, number!(Plain, -1.0, 1.5),
                "Profile shift in modules. A positive shift thickens the root and avoids undercut, but thins the tip.")
                .of_member(m),
            Field::Face => new("geometry", "face_width", "Face width", Size, Step, number!(Length, 0.001, 200.0),
                "A wider face lowers both stresses, but past 16 modules it is hard to keep evenly loaded."),
            Field::TipDiameter(m) => new(own, "tip_diameter", "tip diameter", Size, Folded, LENGTH,
                "Give it for shortened tips. Otherwise it follows from the addendum and the shift.").of_member(m),
            Field::Thinning => new("geometry", "thinning", "Tooth thinning", Size, Folded, number!(Plain, 0.0, 0.5),
                "How much each tooth is thinned for backlash, in modules. Give 0 for nominal inspection sizes."),
            Field::Pin => new("geometry", "pin_diameter", "Pin diameter", Size, Folded, LENGTH,
                "The pins that you will measure over. The usual size is 1.728 modules."),
            Field::Idler(m) => new(own, "idler", "is an idler", Size, Folded, Kind::Flag,
                "An idler meshes on both flanks, so its teeth bend both ways and carry less.").of_member(m),
            Field::IdlerAngle => new("geometry", "idler_angle", "Idler mesh angle", Size, Folded, number!(Angle, 1.0, 359.0),
                "The angle between the idler's two meshes, seen from its shaft. Three gears in line make 180°."),
            Field::Quality => new("build", "quality", "Quality", Quality, Step, Kind::Quality,
                "Accuracy, as A8, Q9 or ISO 8. A lower A or higher Q costs more, runs faster and lowers the dynamic load."),
            Field::Finish => new("build", "finish", "Tooth finish", Quality, Step, Kind::Word(Finish::WORDS),
                "How the teeth are made. It sets Barth's velocity factor and the surface factor."),
            Field::Loading => new("build", "loading", "Load point", Quality, Folded, Kind::Word(Loading::WORDS),
                "Accurate teeth share the load up to the highest point of single-tooth contact. Take tip for rough ones."),
            Field::ToolAddendum => new("geometry", "tool_addendum", "Cutter addendum", Quality, Folded,
                number!(Plain, 0.8, 1.8),
                "In modules. It sets J alone; the suggestion reproduces the book's chart."),
            Field::ToolRadius => new("geometry", "tool_radius", "Cutter tip radius", Quality, Folded, number!(Plain, 0.0, 0.6),
                "In modules. A larger radius eases the stress concentration at the root."),
            Field::Mounting => new("build", "mounting", "Mounting", Topic::Mounting, Step, Kind::Word(Mounting::WORDS),
                "How well the housing keeps the shafts aligned. Most bought gearboxes are commercial."),
            Field::Crowned => new("build", "crowned", "Crowned teeth", Topic::Mounting, Folded, Kind::Flag,
                "Crowning keeps the load off the ends of the teeth, and cuts the alignment allowance by a fifth."),
            Field::Offset => new("build", "pinion_offset", "Pinion offset", Topic::Mounting, Folded, number!(Share, 0.0, 1.0),
                "From mid-span, as a share of the bearing span. From 0.175 on, shaft bending skews the load."),
            Field::Adjusted => new("build", "adjusted", "Adjusted at assembly", Topic::Mounting, Folded, Kind::Flag,
                "Say yes if the mesh is adjusted at assembly, or lapped."),
            Field::Rim(m) => new(own, "rim_thickness", "rim thickness", Topic::Mounting, Folded, LENGTH,
                "The metal under the roots. Leave it empty for a solid blank; 1.2 tooth depths is as good.").of_member(m),
            Field::ServiceFactor => new("service", "service_factor", "Service factor", Life, Step, number!(Plain, 1.0, 10.0),
                "The least safety factor that passes. Take 1 when the duty is well known, up to 1.5 when it is not."),
            Field::Reliability => new("service", "reliability", "Reliability", Life, Step, number!(Share, 0.5, 0.999_999),
                "The share of pairs that reach the design life. The allowable stresses are for 99 %."),
            Field::Life => new("service", "life", "Design life", Life, Step, LIFE,
                "Hours, the pinion's cycles (1e8 cycles), or a schedule: 2 shifts for 8 years."),
            Field::Critical => new("service", "critical", "Critical service", Life, Folded, Kind::Flag,
                "Takes the lower edge of the life charts, for drives where wear or pitting must stay slight."),
            Field::Temperature => new("service", "temperature", "Oil temperature", Life, Folded,
                number!(Temperature, -60.0, 600.0),
                "Above 250 °F (121 °C) the allowable stresses fall."),
            Field::Material(m) => new(own, "material", "material", Material, Step, Kind::Material,
                ["Pitting usually governs, and it asks for hardness. Take the softest steel that passes: it is the \
                  easiest to cut.",
                 "The pinion's, unless you choose another. The gear turns fewer times, so it can be softer."][m])
                .of_member(m),
            Field::Treatment(m) => new(own, "treatment", "treatment", Material, Folded, Kind::Word(Treatment::WORDS),
                "Describes a steel by its heat treatment, in place of a catalog row.").of_member(m),
            Field::Grade(m) => new(own, "grade", "grade", Material, Folded, number!(Count, 1.0, 3.0),
                "Grade 1 is ordinary commercial steel. Grades 2 and 3 need cleaner steel and more inspection.").of_member(m),
            Field::Hardness(m) => new(own, "hardness", "hardness", Material, Folded, HARDNESS,
                "Describes a steel in place of a catalog row: 300 HB through or in the core, 54 HRC in a hardened case.")
                .of_member(m),
            Field::Roughness => new("build", "pinion_roughness", "Pinion roughness", Material, Folded,
                number!(Roughness, 0.5, 1000.0),
                "A hard pinion of 64 µin (1.6 µm) or smoother work-hardens a through-hardened gear."),
            Field::OwnName(m) => new(own, "material_name", "own material", Material, Folded, Kind::Line,
                "A name for a material that you describe by its allowables.").of_member(m),
            Field::OwnBending(m) => new(own, "bending_allowable", "own sat", Material, Folded, ALLOWABLE,
                "Your material's allowable bending stress at 1e7 cycles and 99 %, in place of a catalog row.").of_member(m),
            Field::OwnContact(m) => new(own, "contact_allowable", "own sac", Material, Folded, ALLOWABLE,
                "Your material's allowable contact stress. Without one its pitting is not rated.").of_member(m),
            Field::Modulus(m) => new(own, "modulus", "modulus", Material, Folded, number!(Stress, 1e4, 1.5e8),
                "Young's modulus, as 207 GPa or 30e6 psi. Giving it takes Cp from the formula.").of_member(m),
            Field::Poisson(m) => new(own, "poisson_ratio", "Poisson ratio", Material, Folded, number!(Plain, 0.0, 0.5),
                "About 0.3 for most metals. Giving it takes Cp from the formula.").of_member(m),
            Field::Density(m) => new(own, "density", "density", Material, Folded, number!(Density, 0.01, 1.0),
                "It sets the mass alone.").of_member(m),
            Field::CaseBand => new("build", "case_tolerance", "Case tolerance", CaseDepth, Shown, Kind::Word(Band::WORDS),
                "How closely the heat treater holds the depth. Precision is the narrower band."),
            Field::Grinding => new("build", "grinding_allowance", "Grinding allowance", CaseDepth, Shown,
                number!(Length, 0.0, 0.2),
                "The most that is ground off each flank after hardening. The case must be that much deeper beforehand."),
            Field::Override(_, factor, _) => new("overrides", "", "", Topic::Review, Folded, override_range(factor),
                "Type a value to override it, as when matching a chart reading."),
        }
    }
}

/// Wide enough for any chart, and narrow enough to catch a slipped point or a lost unit.
fn override_range(factor: Factor) -> Kind {
    match factor {
        Factor::Sat | Factor::Sac => ALLOWABLE,
        Factor::Cp => number!(RootStress, 50.0, 5000.0),
        Factor::J | Factor::Y | Factor::I => number!(Plain, 0.01, 1.0),
        Factor::Cpf | Factor::Cma => number!(Plain, 0.0, 2.0),
        _ => number!(Plain, 0.05, 10.0),
    }
}
