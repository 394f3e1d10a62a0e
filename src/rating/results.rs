//! Every result that a worksheet can have a row for, declared once.

use super::factor::Factor;
use crate::units::Word;

/// Who a result is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Audience {
    Everyone,
    /// Whoever cuts and gauges the teeth. The report does not show its working.
    Shop,
}

/// The value that a line of the table gives, or else the usual one.
macro_rules! given_or {
    (, $usual:expr) => {
        $usual
    };
    ($given:expr, $usual:expr) => {
        $given
    };
}

macro_rules! results {
    ($($variant:ident = $key:literal $(as $symbol:literal)? $(for $audience:ident)?,)+) => {
        /// Which result a row is, whichever member it belongs to.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum ResultId {
            Factor(Factor),
            $($variant,)+
        }

        impl ResultId {
            /// In the JSON and in formulas, before the member's letter. It is the same in every method.
            pub fn key(self) -> &'static str {
                match self {
                    Self::Factor(factor) => factor.word(),
                    $(Self::$variant => $key,)+
                }
            }

            /// Unless a book has its own. `#` marks where the member's letter goes, if not at the end.
            pub fn usual_symbol(self) -> &'static str {
                match self {
                    Self::Factor(factor) => factor.word(),
                    $(Self::$variant => given_or!($($symbol)?, $key),)+
                }
            }

            pub fn audience(self) -> Audience {
                match self {
                    Self::Factor(_) => Audience::Everyone,
                    $(Self::$variant => given_or!($(Audience::$audience)?, Audience::Everyone),)+
                }
            }
        }
    };
}

// A line is `Variant = "key"`, then `as "symbol"` if that is not the key, then `for Shop` if it is not for everyone.
results! {
    // The duty.
    Power = "P",
    DesignPower = "Pdes",
    InputTorque = "TIn" as "T_in",
    LoadTorque = "TLoad" as "T_load",
    OutputTorque = "TOut" as "T_out",
    Torque = "T",
    RackSpeed = "vIn" as "v",
    InputSpeed = "nIn" as "n_in",
    OutputSpeed = "nOut",
    TargetSpeed = "nAim" as "n_aim",
    TargetRatio = "VRaim" as "VR_aim",
    Speed = "n",
    Efficiency = "efficiency" as "η",
    HeatLoss = "heat" as "P_loss",
    ServiceFactor = "SFreq" as "KSF",
    Reliability = "R",

    // Speeds and forces at the teeth.
    PitchLineSpeed = "vt",
    FastestPitchLineSpeed = "vtMax" as "vt_max",
    TransmittedLoad = "Wt",
    RadialForce = "Wr",
    NormalForce = "Wn",
    Thrust = "Wa",

    // The pair's sizes.
    DiametralPitch = "Pd",
    Module = "m",
    CircularPitch = "p",
    PressureAngle = "phi" as "φ",
    Teeth = "N",
    Ratio = "VR",
    ProfileShift = "x",
    LeastShift = "xMin" as "x#_min",
    FaceWidth = "F",
    PitchDiameter = "D",
    OperatingDiameter = "Dw",
    CenterDistance = "C",
    SumOfCenters = "CTotal",
    OperatingAngle = "phiw" as "φw",

    // Helical teeth.
    HelixAngle = "psi" as "ψ",
    BaseHelixAngle = "psib" as "ψb",
    TransversePitch = "Pdt",
    TransverseModule = "mt",
    TransverseCircularPitch = "pt",
    TransverseAngle = "phit" as "φt",
    AxialPitch = "px",
    FaceContactRatio = "overlap" as "mF",
    Lead = "lead" as "pz",

    // The tooth.
    Addendum = "a",
    Dedendum = "b",
    WholeDepth = "hf",
    WorkingDepth = "hk",
    Clearance = "c",
    BasicThickness = "t",
    Thickness = "s",
    Thinning = "thinning" as "Δs",
    TopLand = "to",
    TipDiameter = "Do",
    RootDiameter = "Dr",
    BaseDiameter = "Db",
    ContactRatio = "mf",
    ContactRatioAsCut = "mfActive" as "mf_cut",
    Backlash = "backlash" as "j",

    // Bores, rings and racks.
    Bore = "bore" as "db",
    KeywayWidth = "keyWidth" as "w",
    OverKeyway = "keyAcross" as "dk",
    MetalUnderTeeth = "rim" as "tB",
    RingOutside = "ringOutside" as "D_rim",
    TravelPerTurn = "travel" as "l_turn",
    Stroke = "stroke" as "l",
    PitchHeight = "pitchHeight" as "h_rack",
    MountingHeight = "mountingHeight" as "H",
    LoadingRate = "rate" as "n#_load",

    // Gauging a tooth's thickness.
    TeethSpanned = "k",
    Span = "span" as "Wk",
    NominalSpan = "spanNom" as "Wk#_nom" for Shop,
    LeastSpan = "spanMin" as "Wk#_min" for Shop,
    PinDiameter = "pin" as "dp",
    StockPin = "pinStock" as "dp_stock" for Shop,
    AngleAtPin = "phip" as "φp",
    OverPins = "overPins" as "M",
    NominalOverPins = "overPinsNom" as "M#_nom" for Shop,
    ThinnestOverPins = "overPinsMin" as "M#_min" for Shop,
    Chord = "chord" as "sch" for Shop,
    NominalChord = "chordNom" as "sch#_nom" for Shop,
    LeastChord = "chordMin" as "sch#_min" for Shop,
    ChordHeight = "chordHeight" as "hch" for Shop,

    // Quality and tolerances.
    Quality = "Av",
    OlderQuality = "Qv",
    ThicknessTolerance = "tolThickness" as "Ts" for Shop,
    PitchTolerance = "tolPitch" as "fp" for Shop,
    TotalPitchTolerance = "tolCumulative" as "Fp" for Shop,
    ProfileTolerance = "tolProfile" as "Fα" for Shop,
    HelixTolerance = "tolHelix" as "Fβ" for Shop,
    RunoutTolerance = "tolRunout" as "Fr" for Shop,
    CenterTolerance = "tolCenters" as "Aa" for Shop,
    LeastBacklash = "backlashMin" as "j_min" for Shop,
    GreatestBacklash = "backlashMax" as "j_max" for Shop,
    AdvisedBacklash = "backlashAdvised" as "j_adv" for Shop,

    // Steps towards the geometry factors, J and I.
    HelicalFactor = "Chelix" as "Ch",
    HelixAngleFactor = "Kpsi" as "Kψ",
    OverlapFactor = "Cpsi" as "Cψ",
    NormalOperatingAngle = "phinw" as "φnw",
    LeastContactLength = "Lmin",
    LoadSharing = "mN",
    LoadSharingInBending = "mNJ" as "mN#_J",
    LoadAngle = "phiL" as "φL",
    RootThickness = "sF",
    BendingArm = "hF",
    FilletRadius = "rhoF" as "ρF",
    StressConcentration = "Kf",
    UndercutShare = "Ju",
    FlankCurvature = "rho" as "ρ",

    // Steps towards the other factors.
    DynamicExponent = "B",
    DynamicConstant = "A",
    RimThickness = "tR",
    BackupRatio = "mB",
    OilTemperature = "Toil" as "T_oil",
    Roughness = "Ra",
    EquivalentDiameter = "de",
    ThinToothFactor = "Kthin" as "K#_thin",
    ThinRimFactor = "Krim" as "K#_rim",
    ShareLeftAtSpeed = "Kspeed" as "K#_speed",

    // Materials.
    YoungsModulus = "E",
    PoissonsRatio = "nu" as "ν",
    Density = "density" as "γ",
    Mass = "mass",
    Hardness = "HB",
    RequiredHardness = "HBreq" as "HB#_req",
    TensileStrength = "Sut",
    YieldStrength = "Sy",

    // Stresses and safety.
    BendingStress = "st",
    ContactStress = "sc",
    RequiredBendingStrength = "satReq" as "sat#_req",
    RequiredContactStrength = "sacReq" as "sac#_req",
    BendingSafety = "SF",
    PittingSafety = "SH",
    PittingSafetyOnLoad = "SH2" as "SH#²",
    YieldSafety = "SY",
    PowerCapacity = "Pcap",
    LoadCapacity = "Wcap" as "W_max",

    // Life.
    DesignLife = "L",
    MeshesPerTurn = "meshes" as "q",
    LoadCycles = "Nc",
    Life = "life" as "L_min",
    BendingLife = "lifeBending" as "LF",
    PittingLife = "lifeContact" as "LH",

    // The peak load.
    PeakMultiple = "peak" as "K_peak",
    PeakInputTorque = "TInPeak" as "T_peak",
    PeakOutputTorque = "TLoadPeak" as "T_peak",
    PeakLoad = "Wpeak" as "W_peak",
    PeakBendingStress = "stPeak" as "st#_peak",
    PeakContactStress = "scPeak" as "sc#_peak",
    PeakRootLimit = "satPeak",
    PeakFlankLimit = "sacPeak",
    PeakBendingSafety = "SFpeak",
    PeakContactSafety = "SHpeak" as "SH#_peak",

    // An idler, and its mesh with the third gear.
    IdlerAngle = "theta" as "θ",
    IdlerShaftLoad = "WidlerA" as "W_one",
    IdlerShaftLoadReversed = "WidlerB" as "W_back",
    ThirdGearSpeed = "nThird" as "n3",
    ThirdGearCenters = "CThird" as "C3",
    OtherMeshContactStress = "scThird" as "sc3",
    IdlerBendingSafety = "SFIdler" as "SF_idler",
    IdlerPittingSafety = "SHIdler" as "SH_idler",
    ThirdGearBendingSafety = "SFThird" as "SF3",
    ThirdGearPittingSafety = "SHThird" as "SH3",
    OtherMeshYieldSafety = "SYThird" as "SY3",

    // The depth of a hardened case.
    CaseAgainstPitting = "hePit" as "h_pit",
    CaseAgainstSubcase = "heSub" as "h_sub",
    CasePrecisionTop = "heMid" as "h_prec",
    CaseCommercialTop = "heMax" as "h_comm",
    CaseFlankLeast = "heFlank" as "h_min",
    CaseFlankGreatest = "heFlankMax" as "h_max",
    CaseRootLeast = "heRoot" as "h_root",
    CaseTipGreatest = "heTip" as "h#_tip",
    CaseTotalUsual = "heTotal" as "h_total",
    CaseTotalGreatest = "heTotalMax" as "h_deepest",
    GrindingAllowance = "grind" as "q",
    CaseBeforeGrinding = "heUnground" as "h_stock",

    // The same depth by other rules.
    CaseAgmaFlank = "heAgma" as "h_AGMA",
    CaseAgmaSubcase = "heAgmaSub" as "h_AGMA,sub",
    CaseAgmaRoot = "heAgmaRoot" as "h_AGMA,root",
    CaseAgmaGreatest = "heAgmaMax" as "h_AGMA,max",
    CaseIsoFlank = "heIso" as "h_ISO",
    CaseIsoRootLeast = "heIsoRoot" as "h_ISO,root",
    CaseIsoRootGreatest = "heIsoRootMax" as "h_ISO,deep",
    CaseIsoGreatest = "heIsoMax" as "h_ISO,max",
    CaseMaagFlank = "heMaag" as "h_MAAG",
    CaseDudleyRoot = "heDudleyRoot" as "h_D,root",
    CaseDudleyTip = "heDudleyTip" as "h_D,tip",
}
