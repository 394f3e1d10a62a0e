//! Every input, declared once: its key, label and page, what it takes, its usual value and how to choose it.

use super::Topic;
use super::ranges::number;
use super::ranges::{
    ALLOWABLE, HARDNESS, LENGTH, LIFE, MOST_STAGES, PEAK, PITCH, POWER, RZ, SPEEDS, TEETH,
    THINNING, override_range,
};
use super::spec::Tier::{Folded, Shown, Step};
use super::spec::{Kind, Needs, Spec};
use crate::catalog::{Shock, Treatment};
use crate::geometry::planetary::{MOST_PLANETS, SetMember, SetMesh, SetShaft};
use crate::geometry::{GearType, Hand, Member, PitchSystem, ToothSystem};
use crate::rating::{Band, Factor, Finish, Loading, Method, Mounting, Rotation};
use crate::rating::{Lubricant, MaterialQuality, PlasticMethod, Surfaces};
use crate::units::{Dim, System, Word};

/// Makes the enum, its list and its specs from one table. `Name(m)` is a field that each member has.
macro_rules! fields {
    (@member $m:ident) => { Member };
    (@key $name:ident $m:ident) => { MemberField::$name };
    (@each $name:ident) => { vec![Field::$name] };
    (@each $name:ident $m:ident) => { Member::BOTH.map(Field::$name).to_vec() };
    ($($name:ident $(($m:ident))? => $spec:expr),+ $(,)?) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Field {
            $($name $((fields!(@member $m)))?,)+
            /// It belongs to the method that it was made in. A factor of the whole pair goes under the pinion.
            Override(Method, Factor, Member),
            /// What a pair's members each have, for a gear of a planetary set.
            OfSet(SetMember, MemberField),
            /// An override for one mesh of a planetary set, in which the smaller member is the pinion.
            OfMesh(SetMesh, Method, Factor, Member),
        }

        /// A field that each member has, without the member.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum MemberField {
            $($(#[doc = stringify!($m)] $name,)?)+
        }

        impl MemberField {
            pub const ALL: &[Self] = &[$($(fields!(@key $name $m),)?)+];

            pub fn of(self, member: Member) -> Field {
                match self {
                    $($(fields!(@key $name $m) => Field::$name(member),)?)+
                }
            }
        }

        impl Field {
            pub(super) fn declared() -> Vec<Self> {
                [$(fields!(@each $name $($m)?)),+].concat()
            }

            /// `None` unless each member of a pair has it.
            pub fn of_member(self) -> Option<(MemberField, Member)> {
                match self {
                    $($(Self::$name($m) => Some((MemberField::$name, $m)),)?)+
                    _ => None,
                }
            }

            pub fn spec(self) -> Spec {
                match self {
                    Self::OfSet(member, field) => field.of(Member::Pinion).spec().in_set(member),
                    Self::OfMesh(_, method, factor, member) => Self::Override(method, factor, member).spec().since_format(3),
                    $(Self::$name $(($m))? => Spec { $(member: Some($m),)? ..$spec },)+
                    Self::Override(method, factor, _) => {
                        Spec::new("overrides.", "", Topic::Review, Folded, override_range(factor))
                            .under_load()
                            .since_format(method.first_format())
                            .help("Type a value to override it, as when matching a chart reading.")
                    }
                }
            }
        }
    };
}

// In the order of the pages.
fields! {
    Power => Spec::new("duty.power|torque|output_torque|tangential_load", "Power or torque", Topic::Duty, Step, POWER)
        .help("Type the load and press Enter: a power (3 hp, 2.2 kW), a torque (12 N m, or 48 N m at the output) or a \
               force at the teeth (2 kN)."),
    InputSpeed => Spec::new("duty.input_speed", "Input speed", Topic::Duty, Step, SPEEDS)
        .help("The driving shaft's speed under load, as 1750 rpm. Or give the other's and the ratio: 60 rpm at the output, 4:1."),
    OutputSpeed => Spec::new("duty.output_speed", "Output speed", Topic::Duty, Step, Kind::OutputSpeed)
        .help("A range (460..465), one speed (within 2 %) or a ratio (5:1). For a rack, its speed (0.5 m/s). To check an \
               existing pair, leave it empty and give the teeth."),
    Driver => Spec::new("duty.driver", "Driver", Topic::Duty, Step, Kind::Machine)
        .for_factor(Factor::Ko).usually_word(Shock::Uniform)
        .help("The machine that drives. The rougher its torque, the higher the overload factor."),
    Driven => Spec::new("duty.driven", "Driven machine", Topic::Duty, Step, Kind::Machine)
        .for_factor(Factor::Ko).usually_word(Shock::Uniform)
        .help("The machine that is driven. If yours is not listed, take one whose load is as rough."),
    Stages => Spec::new("stages", "Stages", Topic::Duty, Folded, number!(Count, 1.0, MOST_STAGES as f64))
        .usually(1.0).since_format(2)
        .help("How many pairs share the ratio. One pair is good to about 6:1 and can reach 10:1; two go to 50:1 or more."),
    InLine => Spec::new("geometry.in_line", "Shafts in line", Topic::Duty, Shown, Kind::Flag).since_format(2)
        .help("Yes gives both stages the same centres, so that the output shaft lies on the input's axis."),
    Planetary => Spec::new("planetary", "Planetary", Topic::Duty, Folded, Kind::Flag).since_format(3)
        .help("A sun, planets and a ring share the load, with the shafts in line. One set is good from 3:1 to 10:1."),
    Reversing => Spec::new("duty.reversing", "Loaded both ways", Topic::Duty, Folded, Kind::Flag)
        .under_load().since_format(2)
        .help("Yes if the load comes back the other way, as on a rack that pushes and pulls. Both members then carry \
               less in bending, as an idler does."),
    Stroke => Spec::new("gear.stroke", "Rack's stroke", Topic::Duty, Folded, LENGTH).since_format(2)
        .help("How far the rack travels. It sets the length that is drawn, and how often each tooth is loaded."),
    Peak => Spec::new("duty.peak_torque|peak_output_torque|peak_load", "Peak load", Topic::Duty, Folded, PEAK).since_format(2)
        .help("A stall, a start or a jam: 250 % of the running load, or a torque. That is on the running \
            torque's shaft unless you add `input` or `output`. With no power, the design is checked for the peak alone."),
    Cycle => Spec::new("duty.cycle", "Duty cycle", Topic::Duty, Folded, Kind::Cycle).since_format(2)
        .help("Several loads, each with its speed and time, in place of one. Enter opens the table, and a spreadsheet's \
            cells can be pasted. The steps stand for the overloads, so leave both machines uniform."),
    Rotation => Spec::new("duty.rotation", "Input turns", Topic::Duty, Folded, Kind::Word(Rotation::WORDS))
        .under_load().usually_word(Rotation::Clockwise).since_format(2)
        .help("As seen from the driver, looking at the gears. It sets only the directions that are given."),
    NotRead => Spec::new("not_read", "Not read", Topic::Duty, Folded, Kind::Lines).since_format(3)
        .help("What was typed with the job and has no part in the design. Edit a phrase out of this list, \
               or dismiss the whole list with Ctrl-D."),
    Units => Spec::new("units", "Units", Topic::Duty, Shown, Kind::Word(System::WORDS)).usually_word(System::Us)
        .help("The units that results are shown in and bare numbers are read in. They change no result."),
    Method => Spec::new("method", "Method", Topic::Duty, Shown, Kind::Word(Method::WORDS))
        .under_load().usually_word(Method::DEFAULT)
        .help("Work in your own book's method. Switching loses no choice; overrides stay with their method."),
    Name => Spec::new("name", "Name", Topic::Duty, Shown, Kind::Line)
        .help("The session is saved under this name, and the report carries it. With none, it goes by its job."),
    Notes => Spec::new("notes", "Notes", Topic::Duty, Folded, Kind::Lines)
        .help("Free text, shown in the report."),
    DrawnBy => Spec::new("drawn_by", "Drawn by", Topic::Duty, Folded, Kind::Line).since_format(2)
        .help("For the shop sheet's title block."),
    Pitch => Spec::new("geometry.diametral_pitch|module|circular_pitch|transverse_diametral_pitch|transverse_module",
        "Pitch", Topic::Teeth, Step, PITCH)
        .help("Tooth size, as Pd 12, m 2 or CP 1/2 in. Coarser teeth make larger, stronger gears. Watches have \
            modules of 0.05 to 0.2, printers 0.6 to 1, and car gearboxes 1.5 to 3."),
    Teeth(m) => Spec::new(["geometry.pinion_teeth", "geometry.gear_teeth"][m], "teeth", Topic::Teeth, Step, TEETH)
        .help(["The smaller gear. 17 to 20 teeth keep the pair small; under 18 a standard 20° tooth is undercut.",
            "The larger gear: the pinion's teeth times the ratio, to the nearest whole tooth."][m]),
    Planets => Spec::new("planetary.planets", "Planets", Topic::Teeth, Shown, number!(Count, 1.0, MOST_PLANETS as f64))
        .since_format(3)
        .help("Three share the load best. More make a smaller set, but have room only at a low ratio."),
    Fixed => Spec::new("planetary.fixed", "Held still", Topic::Teeth, Shown, Kind::Word(SetShaft::WORDS)).since_format(3)
        .help("The ring is usual. A fixed carrier reverses the output, and a fixed sun gives a ratio under 2."),
    SetInput => Spec::new("planetary.input", "Input", Topic::Teeth, Shown, Kind::Word(SetShaft::WORDS)).since_format(3)
        .help("The shaft that is driven. The one that is neither driven nor held is the output."),
    Floating => Spec::new("planetary.floating", "A member floats", Topic::Teeth, Folded, Kind::Flag)
        .under_load().since_format(3)
        .help("Yes if the sun, the ring or the carrier is free to centre itself, so that the planets share the load better."),
    MeshLoad => Spec::new("overrides.Kgamma", "Kγ override", Topic::Teeth, Folded, number!(Plain, 1.0, MOST_PLANETS as f64))
        .under_load().since_format(3)
        .help("The load on the planet that carries most, over an equal share. Give it if you have measured it."),
    PressureAngle => Spec::new("geometry.pressure_angle", "Pressure angle", Topic::Teeth, Shown,
        number!(Angle, 14.5, 30.0)).usually(20.0)
        .help("20° is usual. 25° is stronger and allows fewer teeth but loads the bearings more. 14.5° suits old gears."),
    Helix => Spec::new("geometry.helix_angle", "Helix angle", Topic::Teeth, Folded, number!(Angle, 0.0, 50.0))
        .usually(0.0).since_format(2)
        .help("0° makes spur teeth. Helical teeth, usually of 15°, are quieter and stronger, but push along the shafts. \
            The pitch and pressure angle are then the normal ones; type `Pd 12 transverse` for the other."),
    Hand => Spec::new("geometry.hand", "Pinion's hand", Topic::Teeth, Folded, Kind::Word(Hand::WORDS))
        .usually_word(Hand::Right).since_format(2)
        .help("A right-hand helix twists as a usual screw does. The hand sets the way that the thrust acts."),
    Herringbone => Spec::new("geometry.herringbone", "Herringbone", Topic::Teeth, Folded, Kind::Flag).since_format(3)
        .help("Two helices of opposite hand, side by side, so that their thrusts cancel. The helix is usually 30°. \
            One gear must be free to slide along its shaft."),
    GearType => Spec::new("gear.type", "Gear type", Topic::Teeth, Folded, Kind::Word(GearType::WORDS))
        .usually_word(GearType::External).since_format(2)
        .help("What the pinion meshes with. An internal gear, or ring, surrounds it and turns the same way. A rack is \
               straight."),
    Centers => Spec::new("geometry.center_distance", "Fixed centres", Topic::Teeth, Folded, LENGTH)
        .help("With both tooth counts chosen, this is the distance as mounted. Without, the teeth are chosen to fit it."),
    GreatestCenters => Spec::new("geometry.max_center_distance", "Greatest centres", Topic::Teeth, Folded, LENGTH)
        .help("A limit on the centre distance, which the suggestions and the search keep to."),
    GreatestDiameter => Spec::new("geometry.max_outside_diameter", "Greatest diameter", Topic::Teeth, Folded, LENGTH)
        .help("A limit on the outside diameter, which the suggestions and the search keep to."),
    GreatestLength => Spec::new("geometry.max_length", "Greatest length", Topic::Teeth, Folded, LENGTH).since_format(3)
        .help("A limit on the overall size across the gears, or a whole train, which the suggestions and the search keep to."),
    PitchSystem => Spec::new("geometry.pitch_system", "Pitch system", Topic::Teeth, Folded,
        Kind::Word(PitchSystem::WORDS))
        .help("Which standard pitches are suggested and searched, whatever the display units."),
    ToothSystem => Spec::new("geometry.tooth_system", "Tooth system", Topic::Teeth, Folded,
        Kind::Word(ToothSystem::WORDS)).usually_word(ToothSystem::FullDepth)
        .help("Full depth has a dedendum of 1.25 modules and deep root 1.35. Stub teeth stand 0.8 high and 1 deep."),
    AllowUndercut => Spec::new("geometry.allow_undercut", "Allow undercut", Topic::Teeth, Folded, Kind::Flag)
        .since_format(2)
        .help("The books fail a tip that passes below its mate's base circle. Yes accepts it where the undercut \
            root clears the tip, as in stock 14.5° gears."),
    Shift(m) => Spec::new("member.shift", "shift", Topic::Teeth, Folded, number!(Plain, -1.0, 1.5)).usually(0.0)
        .help("Profile shift in modules. A positive shift thickens the root and avoids undercut, but thins the tip."),
    Face => Spec::new("geometry.face_width", "Face width", Topic::Size, Step, number!(Length, 0.001, 200.0))
        .help("A wider face lowers both stresses, but past 16 modules it is hard to keep evenly loaded."),
    Gap => Spec::new("geometry.gap", "Gap between helices", Topic::Size, Shown, number!(Length, 0.0, 200.0))
        .usually(0.0).since_format(3)
        .help("A groove for the cutter to run out in. Printed and moulded teeth need none. For a hob our estimate is \
            12 modules: confirm it with whoever cuts them."),
    PitchHeight => Spec::new("gear.pitch_height", "Rack's pitch height", Topic::Size, Shown, LENGTH).since_format(2)
        .help("From the rack's back to its pitch line, as catalogues give it."),
    RackLength => Spec::new("gear.length", "Rack's length", Topic::Size, Folded, LENGTH).since_format(3)
        .help("For a rack alone, with no pinion. It is cut to the whole teeth that fit in this length."),
    Bore(m) => Spec::new("member.bore", "bore", Topic::Size, Shown, LENGTH).since_format(2)
        .help("The diameter of its shaft, or a motor from the table. The suggestions and the search leave a sound rim around it."),
    Keyway(m) => Spec::new("member.keyway", "keyway", Topic::Size, Folded, Kind::Flag).since_format(2)
        .help("The standard keyway for the bore: metric if the bore is given in mm, and square if in inches."),
    BoreFlat(m) => Spec::new("member.bore_flat", "over a flat", Topic::Size, Folded, LENGTH).since_format(3)
        .help("Makes a D bore. Measure from the flat to the far side: 4.5 mm on a stepper's 5 mm shaft."),
    BoreTwoFlats(m) => Spec::new("member.bore_two_flats", "across two flats", Topic::Size, Folded, LENGTH).since_format(3)
        .help("Gives the bore two opposite flats, this far apart: 3 mm on the 5 mm shaft of a 28BYJ-48."),
    BoreHex(m) => Spec::new("member.bore_hex", "hex bore", Topic::Size, Folded, LENGTH).since_format(3)
        .help("Across the flats, in place of a round bore. The rim is measured from its corners."),
    TipDiameter(m) => Spec::new("member.tip_diameter", "tip diameter", Topic::Size, Folded, LENGTH)
        .help("Give it for shortened tips. Otherwise it follows from the addendum and the shift."),
    ShortenTips => Spec::new("geometry.shorten_tips", "Shorten tips", Topic::Size, Folded, Kind::Flag).since_format(2)
        .help("Turns the tips down as far as keeps the standard clearance, which a shifted pair loses. A ring \
               is also bored out until its tips clear the pinion's fillets."),
    Dedendum => Spec::new("geometry.dedendum", "Dedendum", Topic::Size, Folded, number!(Plain, 0.8, 1.6)).since_format(2)
        .help("In modules. Older inch gears have 1.157, for a whole depth of 2.157/Pd."),
    Backlash => Spec::new("geometry.backlash", "Backlash wanted", Topic::Size, Folded, number!(Length, 0.0, 2.0))
        .since_format(2)
        .help("The play along the operating pitch circle. Both members are thinned alike to give it."),
    Thinning => Spec::new("geometry.thinning", "Tooth thinning", Topic::Size, Folded, THINNING).usually(0.024)
        .help("How much each tooth is thinned for backlash: in modules, or as a length such as 0.05 mm."),
    Thickness(m) => Spec::new("member.thickness", "tooth thickness", Topic::Size, Folded, LENGTH).since_format(2)
        .help("Along the pitch circle, as cut. It takes the place of the thinning."),
    SpanTeeth(m) => Spec::new("member.span_teeth", "teeth to span", Topic::Size, Folded, number!(Count, 2.0, 200.0))
        .since_format(2)
        .help("How many teeth the micrometer spans. The suggestion puts its anvils nearest to mid-depth."),
    Pin => Spec::new("geometry.pin_diameter", "Pin diameter", Topic::Size, Folded, LENGTH)
        .help("The pins that you will measure over. The usual size is 1.728 modules."),
    Idler(m) => Spec::new("member.idler", "is an idler", Topic::Size, Folded, Kind::Flag).under_load()
        .help("An idler meshes on both flanks, so its teeth bend both ways and carry less."),
    IdlerAngle => Spec::new("geometry.idler_angle", "Idler mesh angle", Topic::Size, Folded,
        number!(Angle, 1.0, 359.0)).under_load().usually(180.0)
        .help("The angle between the idler's two meshes, seen from its shaft. Three gears in line make 180°."),
    ThirdGear => Spec::new("geometry.third_gear_teeth", "Idler's other mate", Topic::Size, Folded, TEETH)
        .under_load().since_format(2)
        .help("The teeth of the external gear on the idler's far side. That mesh is then rated too."),
    Efficiency => Spec::new("service.mesh_efficiency", "Mesh efficiency", Topic::Size, Folded, number!(Share, 0.5, 1.0))
        .under_load().usually(0.98).since_format(2)
        .help("It sets the heat and the torque at the far end. Under an output torque, stages carry later stages' losses."),

    Quality => Spec::new("build.quality", "Quality", Topic::Quality, Step, Kind::Quality).for_either(Factor::J, Factor::Yf)
        .help("Accuracy, as A8, Q9 or ISO 8. A lower A or higher Q costs more, runs faster and lowers the dynamic load."),
    Finish => Spec::new("build.finish", "Tooth finish", Topic::Quality, Step, Kind::Word(Finish::WORDS))
        .for_factor(Factor::Surface).usually_word(Finish::Cut)
        .help("How the teeth are made. It sets Barth's velocity factor and the surface factor."),
    Loading => Spec::new("build.loading", "Load point", Topic::Quality, Folded, Kind::Word(Loading::WORDS))
        .for_factor(Factor::J).usually_word(Loading::Hpstc)
        .help("Accurate teeth share the load up to the highest point of single-tooth contact. Take tip for rough ones."),
    ToolAddendum => Spec::new("geometry.tool_addendum", "Cutter addendum", Topic::Quality, Folded,
        number!(Plain, 0.8, 1.8)).for_either(Factor::J, Factor::Yf)
        .help("In modules. It sets the root's rating alone; the suggestion reproduces the book's chart."),
    ToolRadius => Spec::new("geometry.tool_radius", "Cutter tip radius", Topic::Quality, Folded,
        number!(Plain, 0.0, 0.6))
        .help("In modules. A larger radius eases the stress concentration at the root."),
    TipRelief => Spec::new("build.tip_relief", "Tip relief", Topic::Quality, Folded, number!(Roughness, 0.0, 20_000.0))
        .for_factor(Factor::Zb).since_format(3)
        .help("How far both members' tips are eased, as 20 µm. It counts on helical teeth, and in class 5 or finer."),
    Mounting => Spec::new("build.mounting", "Mounting", Topic::Mounting, Step, Kind::Word(Mounting::WORDS))
        .for_factor(Factor::Cma).usually_word(Mounting::Commercial)
        .help("How well the housing keeps the shafts aligned. Most bought gearboxes are commercial."),
    Crowned => Spec::new("build.crowned", "Crowned teeth", Topic::Mounting, Folded, Kind::Flag).for_either(Factor::Cmc, Factor::Khb)
        .help("Crowning keeps the load off the ends of the teeth, and cuts the allowance for misalignment."),
    Offset => Spec::new("build.pinion_offset", "Pinion offset", Topic::Mounting, Folded, number!(Share, 0.0, 1.0))
        .for_factor(Factor::Cpm).usually(0.0)
        .help("From mid-span, as a share of the bearing span. From 0.175 on, shaft bending skews the load."),
    Adjusted => Spec::new("build.adjusted", "Adjusted at assembly", Topic::Mounting, Folded, Kind::Flag)
        .for_either(Factor::Ce, Factor::Khb)
        .help("Say yes if the mesh is adjusted at assembly, or lapped."),
    Rim(m) => Spec::new("member.rim_thickness", "rim thickness", Topic::Mounting, Folded, LENGTH)
        .help("The metal behind the roots. From 1.2 tooth depths on it is as strong as a solid blank."),
    ServiceFactor => Spec::new("service.service_factor", "Service factor", Topic::Life, Step,
        number!(Plain, 1.0, 10.0)).under_load().usually(1.0)
        .help("The least safety factor that passes. Take 1 when the duty is well known, up to 1.5 when it is not."),
    Reliability => Spec::new("service.reliability", "Reliability", Topic::Life, Step, number!(Share, 0.5, 0.999_999))
        .for_either(Factor::Kr, Factor::Reliability).usually(0.99)
        .help("The share of pairs that reach the design life. The allowable stresses are for 99 %."),
    Life => Spec::new("service.life", "Design life", Topic::Life, Step, LIFE).for_factor(Factor::Yn).usually(20_000.0)
        .help("Hours, the pinion's cycles (1e8 cycles), or a schedule: 2 shifts for 8 years."),
    Mates(m) => Spec::new("member.meshes", "meshes a turn", Topic::Life, Folded, number!(Count, 1.0, 12.0))
        .for_factor(Factor::Yn).usually(1.0).since_format(2)
        .help("How many gears it drives, or is driven by. Each adds a load cycle a turn. Give the load of one mesh."),
    Critical => Spec::new("service.critical", "Critical service", Topic::Life, Folded, Kind::Flag)
        .for_factor(Factor::Kr)
        .help("Takes the lower edge of the life charts, for drives where wear or pitting must stay slight."),
    Oil => Spec::new("service.oil", "Oil", Topic::Life, Shown, number!(Viscosity, 10.0, 500.0))
        .for_factor(Factor::Zl).usually(Surfaces::USUAL.viscosity).since_format(3)
        .help("Its viscosity grade, as VG 220. The rating is for teeth that run in oil."),
    FlankRoughness => Spec::new("build.flank_roughness", "Flank roughness", Topic::Life, Folded, RZ)
        .for_factor(Factor::Zr).since_format(3)
        .help("Rz of both members, which is about 6 Ra. Left open, it is 4.8 µm if hardened and else 8 µm."),
    Temperature => Spec::new("service.temperature", "Oil temperature", Topic::Life, Folded,
        number!(Temperature, -60.0, 600.0)).for_factor(Factor::Kt)
        .help("Above 250 °F (121 °C) the allowable stresses fall."),
    Material(m) => Spec::new("member.material", "material", Topic::Material, Step, Kind::Material)
        .help(["Pitting usually governs, and it asks for hardness. Take the softest steel that passes: it is the \
            easiest to cut.",
            "The pinion's, unless you choose another. The gear turns fewer times, so it can be softer."][m]),
    Treatment(m) => Spec::new("member.treatment", "treatment", Topic::Material, Folded, Kind::Word(Treatment::WORDS))
        .help("Describes a steel by its heat treatment, in place of a catalog row. The usual alloys are 1045, 4140, 4150, \
            4340 and 4350, or to carburize 1020, 4118, 4320, 4820, 8620 and 9310."),
    Grade(m) => Spec::new("member.grade", "grade", Topic::Material, Folded, number!(Count, 1.0, 3.0))
        .help("Grade 1 is ordinary commercial steel. Grades 2 and 3 need cleaner steel and more inspection."),
    MaterialQuality(m) => Spec::new("member.material_quality", "material quality", Topic::Material, Folded,
        Kind::Word(MaterialQuality::WORDS)).for_factor(Factor::Yf).since_format(3)
        .help("MQ is a good maker's usual control of the steel and its treatment. ML is less, and ME the utmost."),
    RootRoughness => Spec::new("build.root_roughness", "Root roughness", Topic::Material, Folded, RZ)
        .for_factor(Factor::Yr).since_format(3)
        .help("Rz in the fillets of both members. 20 µm is usual for cut teeth."),
    Hardness(m) => Spec::new("member.hardness", "hardness", Topic::Material, Folded, HARDNESS)
        .help("Describes a steel in place of a catalog row: 300 HB through or in the core, 54 HRC in a hardened case. \
            Under a carburized case, a core of 30 to 40 HRC (290 to 370 HB) is the toughest."),
    Roughness => Spec::new("build.pinion_roughness", "Pinion roughness", Topic::Material, Folded,
        number!(Roughness, 0.5, 1000.0)).needs(Needs::WorkHardening)
        .help("A hard pinion of 64 µin (1.6 µm) or smoother work-hardens a through-hardened gear."),
    OwnName(m) => Spec::new("member.material_name", "own material", Topic::Material, Folded, Kind::Line)
        .help("A name for a material that you describe by its allowables."),
    OwnBending(m) => Spec::new("member.bending_allowable", "bending allowable", Topic::Material, Folded, ALLOWABLE).under_load()
        .help("Your material's allowable bending stress at 1e7 cycles and 99 %, in place of a catalog row."),
    OwnContact(m) => Spec::new("member.contact_allowable", "contact allowable", Topic::Material, Folded, ALLOWABLE).under_load()
        .help("Your material's allowable contact stress. Without one its pitting is not rated."),
    Modulus(m) => Spec::new("member.modulus", "modulus", Topic::Material, Folded, number!(Stress, 1e4, 1.5e8))
        .under_load()
        .help("Young's modulus, as 207 GPa or 30e6 psi. Giving it takes Cp from the formula."),
    Poisson(m) => Spec::new("member.poisson_ratio", "Poisson ratio", Topic::Material, Folded, number!(Plain, 0.0, 0.5))
        .under_load()
        .help("About 0.3 for most metals. Giving it takes Cp from the formula."),
    Density(m) => Spec::new("member.density", "density", Topic::Material, Folded, number!(Density, 0.01, 1.0))
        .under_load()
        .help("It sets the mass, and in ISO 6336 the speed of resonance."),
    Lubricant => Spec::new("service.lubricant", "Lubricant", Topic::Heat, Step, Kind::Word(Lubricant::WORDS))
        .needs(Needs::WarmPlastic).usually_word(Lubricant::Dry).since_format(3)
        .help("Grease more than halves the heat, and stops dry wear. Oil means circulating oil of a known temperature; \
            with no temperature it counts as grease."),
    RunningShare => Spec::new("service.running_share", "Running share", Topic::Heat, Shown, number!(Share, 0.001, 1.0))
        .needs(Needs::WarmPlastic).usually(1.0).since_format(3)
        .help("How much of any ten minutes the gears run, as 25 %. Gears that rest run cooler."),
    PlasticMethod => Spec::new("plastic_method", "Plastics' method", Topic::Material, Folded, Kind::Word(PlasticMethod::WORDS))
        .needs(Needs::Plastic).usually_word(PlasticMethod::Vdi).since_format(3)
        .help("VDI 2736 rates the heat, the root, a stall and wear. Mott's is the textbook's: bending alone, \
            and far kinder than makers are."),

    CaseBand => Spec::new("build.case_tolerance", "Case tolerance", Topic::CaseDepth, Shown, Kind::Word(Band::WORDS)).usually_word(Band::Commercial)
        .help("How closely the heat treater holds the depth. Precision is the narrower band. A gas furnace leaves \
            the root shallower than the flank and the tip deeper; vacuum carburizing is nearly even."),
    Grinding => Spec::new("build.grinding_allowance", "Grinding allowance", Topic::CaseDepth, Shown,
        number!(Length, 0.0, 0.2))
        .help("The most that is ground off each flank after hardening. The case must be that much deeper beforehand. \
            Shot peening the root fillets adds to their strength; the rating takes no credit for it."),
}
