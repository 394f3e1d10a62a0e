//! Every result that a worksheet can have a row for, declared once.

use super::factor::Factor;
use crate::units::{Dim, Word};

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
    ($($variant:ident = $key:literal $(as $symbol:literal)?, $name:literal in $dim:ident $(for $audience:ident)?;)+) => {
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
                    Self::Factor(factor) => factor.usual_symbol(),
                    $(Self::$variant => given_or!($($symbol)?, $key),)+
                }
            }

            /// A row may take another.
            pub fn usual_name(self) -> &'static str {
                match self {
                    Self::Factor(factor) => factor.usual_name(),
                    $(Self::$variant => $name,)+
                }
            }

            pub fn dim(self) -> Dim {
                match self {
                    Self::Factor(Factor::Sat | Factor::Sac) => Dim::Stress,
                    Self::Factor(Factor::Cp | Factor::Ze) => Dim::RootStress,
                    Self::Factor(_) => Dim::Plain,
                    $(Self::$variant => Dim::$dim,)+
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

// A line is `Variant = "key" as "symbol", "Name" in Dimension for Audience`. The symbol is left out where it is the
// key, and the audience where it is everyone.
results! {
    // The duty.
    Power = "P", "Power" in Power;
    DesignPower = "Pdes", "Design power" in Power;
    InputTorque = "TIn" as "T_in", "Input torque" in Torque;
    LoadTorque = "TLoad" as "T_load", "Output torque" in Torque;
    OutputTorque = "TOut" as "T_out", "Output torque" in Torque;
    Torque = "T", "Torque" in Torque;
    RackSpeed = "vIn" as "v", "Rack's speed" in Velocity;
    InputSpeed = "nIn" as "n_in", "Input speed" in Speed;
    OutputSpeed = "nOut", "Output speed" in Speed;
    TargetSpeed = "nAim" as "n_aim", "Output speed aimed at" in Speed;
    TargetRatio = "VRaim" as "VR_aim", "Ratio aimed at" in Plain;
    Speed = "n", "Speed" in Speed;
    Efficiency = "efficiency" as "η", "Mesh efficiency" in Share;
    HeatLoss = "heat" as "P_loss", "Heat in the mesh" in Power;
    ServiceFactor = "SFreq" as "KSF", "Service factor" in Plain;
    Reliability = "R", "Reliability" in Share;

    // Speeds and forces at the teeth.
    PitchLineSpeed = "vt", "Pitch-line speed" in Velocity;
    FastestPitchLineSpeed = "vtMax" as "vt_max", "Fastest pitch line" in Velocity;
    TransmittedLoad = "Wt", "Transmitted load" in Force;
    OperatingLoad = "Wtw" as "Ftw", "Load at the operating circle" in Force;
    RadialForce = "Wr", "Radial force" in Force;
    NormalForce = "Wn", "Normal force" in Force;
    Thrust = "Wa", "Thrust" in Force;
    ThrustOfHelix = "WaHelix" as "Wa_helix", "Thrust of each helix" in Force;

    // The pair's sizes.
    DiametralPitch = "Pd", "Diametral pitch" in PerInch;
    Module = "m", "Module" in Module;
    CircularPitch = "p", "Circular pitch" in Length;
    PressureAngle = "phi" as "φ", "Pressure angle" in Angle;
    Teeth = "N", "Teeth" in Count;
    Ratio = "VR", "Velocity ratio" in Plain;
    ProfileShift = "x", "Profile shift" in Plain;
    LeastShift = "xMin" as "x#_min", "Least shift" in Plain;
    FaceWidth = "F", "Face width" in Length;
    PitchDiameter = "D", "Pitch diameter" in Length;
    OperatingDiameter = "Dw", "Operating diameter" in Length;
    CenterDistance = "C", "Centre distance" in Length;
    SumOfCenters = "CTotal", "Sum of the centres" in Length;
    OverallLength = "length" as "L_all", "Overall length" in Length;
    OverallHeight = "height" as "H_all", "Overall height" in Length;
    OverallWidth = "width" as "W_all", "Overall width" in Length;
    ThirdGearTipDiameter = "DoThird" as "Do3", "Third gear's outside" in Length;
    OperatingAngle = "phiw" as "φw", "Operating angle" in Angle;

    // Helical teeth.
    HelixAngle = "psi" as "ψ", "Helix angle" in Angle;
    BaseHelixAngle = "psib" as "ψb", "Base helix angle" in Angle;
    TransversePitch = "Pdt", "Transverse pitch" in PerInch;
    TransverseModule = "mt", "Transverse module" in Module;
    TransverseCircularPitch = "pt", "Transverse circular pitch" in Length;
    TransverseAngle = "phit" as "φt", "Transverse angle" in Angle;
    AxialPitch = "px", "Axial pitch" in Length;
    FaceContactRatio = "overlap" as "mF", "Face contact ratio" in Plain;
    HelixWidth = "FHelix" as "F_helix", "Width of one helix" in Length;
    Gap = "gap" as "g", "Gap between helices" in Length;
    Lead = "lead" as "pz", "Lead" in Length;

    // The tooth.
    Addendum = "a", "Addendum" in Length;
    Dedendum = "b", "Basic rack's dedendum" in Length;
    WholeDepth = "hf", "Whole depth" in Length;
    WorkingDepth = "hk", "Working depth" in Length;
    Clearance = "c", "Least clearance" in Length;
    BasicThickness = "t", "Basic rack's thickness" in Length;
    Thickness = "s", "Thickness as cut" in Length;
    Thinning = "thinning" as "Δs", "Thinning, in modules" in Plain;
    TopLand = "to", "Top land" in Length;
    TipDiameter = "Do", "Outside diameter" in Length;
    RootDiameter = "Dr", "Root diameter" in Length;
    BaseDiameter = "Db", "Base diameter" in Length;
    ContactRatio = "mf", "Contact ratio" in Plain;
    ContactRatioAsCut = "mfActive" as "mf_cut", "Contact ratio as cut" in Plain;
    Backlash = "backlash" as "j", "Backlash" in Length;

    // Bores, rings and racks.
    Bore = "bore" as "db", "Bore" in Length;
    KeywayWidth = "keyWidth" as "w", "Keyway width" in Length;
    OverKeyway = "keyAcross" as "dk", "Over the keyway" in Length;
    OverFlat = "boreFlat" as "d_flat", "Over the flat" in Length;
    AcrossFlats = "boreFlats" as "d_flats", "Across the flats" in Length;
    FlatAngle = "flatAngle" as "θ_flat", "Half angle of a flat" in Angle;
    EquivalentBore = "boreEq" as "db_eq", "Round bore of equal area" in Length;
    MetalUnderTeeth = "rim" as "tB", "Metal under the teeth" in Length;
    RingOutside = "ringOutside" as "D_rim", "Ring's outside" in Length;
    RingFillet = "ringFillet" as "ρ_ring", "Ring's root fillet" in Length;
    TravelPerTurn = "travel" as "l_turn", "Travel a turn" in Length;
    Stroke = "stroke" as "l", "Rack's stroke" in Length;
    PitchHeight = "pitchHeight" as "h_rack", "Rack's pitch height" in Length;
    MountingHeight = "mountingHeight" as "H", "Mounting height" in Length;
    LoadingRate = "rate" as "n#_load", "Loadings a minute" in Plain;

    // Gauging a tooth's thickness.
    TeethSpanned = "k", "Teeth spanned" in Count;
    Span = "span" as "Wk", "Span over k teeth" in Length;
    NominalSpan = "spanNom" as "Wk#_nom", "Span, nominal" in Length for Shop;
    LeastSpan = "spanMin" as "Wk#_min", "Span, lower limit" in Length for Shop;
    PinDiameter = "pin" as "dp", "Pin diameter" in Length;
    StockPin = "pinStock" as "dp_stock", "Pin that is stocked" in Length for Shop;
    AngleAtPin = "phip" as "φp", "Angle at the pin" in Angle;
    OverPins = "overPins" as "M", "Size over pins" in Length;
    NominalOverPins = "overPinsNom" as "M#_nom", "Over pins, nominal" in Length for Shop;
    ThinnestOverPins = "overPinsMin" as "M#_min", "Over pins, lower limit" in Length for Shop;
    Chord = "chord" as "sch", "Chordal thickness" in Length for Shop;
    NominalChord = "chordNom" as "sch#_nom", "Chord, nominal" in Length for Shop;
    LeastChord = "chordMin" as "sch#_min", "Chord, lower limit" in Length for Shop;
    ChordHeight = "chordHeight" as "hch", "Chordal height" in Length for Shop;

    // Quality and tolerances.
    Quality = "Av", "Quality number" in Count;
    OlderQuality = "Qv", "Quality, older scale" in Count;
    ThicknessTolerance = "tolThickness" as "Ts", "Thickness tolerance" in Tolerance for Shop;
    PitchTolerance = "tolPitch" as "fp", "Single pitch tolerance" in Tolerance for Shop;
    TotalPitchTolerance = "tolCumulative" as "Fp", "Total pitch tolerance" in Tolerance for Shop;
    ProfileTolerance = "tolProfile" as "Fα", "Profile tolerance" in Tolerance for Shop;
    HelixTolerance = "tolHelix" as "Fβ", "Helix tolerance" in Tolerance for Shop;
    RunoutTolerance = "tolRunout" as "Fr", "Runout tolerance" in Tolerance for Shop;
    CenterTolerance = "tolCenters" as "Aa", "Centres, either way" in Tolerance for Shop;
    LeastBacklash = "backlashMin" as "j_min", "Backlash, least" in Length for Shop;
    GreatestBacklash = "backlashMax" as "j_max", "Backlash, greatest" in Length for Shop;
    AdvisedBacklash = "backlashAdvised" as "j_adv", "Backlash, advised" in Length for Shop;

    // Steps towards the geometry factors, J and I.
    HelicalFactor = "Chelix" as "Ch", "Helical factor" in Plain;
    HelixAngleFactor = "Kpsi" as "Kψ", "Helix angle factor" in Plain;
    OverlapFactor = "Cpsi" as "Cψ", "Overlap factor" in Plain;
    NormalOperatingAngle = "phinw" as "φnw", "Normal operating angle" in Angle;
    LeastContactLength = "Lmin", "Least length of contact" in Length;
    LoadSharing = "mN", "Load sharing ratio" in Plain;
    LoadSharingInBending = "mNJ" as "mN#_J", "Load sharing in bending" in Plain;
    LoadAngle = "phiL" as "φL", "Load angle" in Angle;
    RootThickness = "sF", "Root thickness" in Plain;
    BendingArm = "hF", "Bending arm" in Plain;
    FilletRadius = "rhoF" as "ρF", "Fillet radius" in Plain;
    StressConcentration = "Kf", "Stress concentration" in Plain;
    UndercutShare = "Ju", "Share that undercut leaves" in Plain;
    FlankCurvature = "rho" as "ρ", "Flank curvature" in Length;

    // Steps towards the other factors.
    DynamicExponent = "B", "Exponent of Kv" in Plain;
    DynamicConstant = "A", "Constant of Kv" in Plain;
    RimThickness = "tR", "Rim thickness" in Length;
    BackupRatio = "mB", "Backup ratio" in Plain;
    OilTemperature = "Toil" as "T_oil", "Oil temperature" in Temperature;
    Roughness = "Ra", "Pinion roughness" in Roughness;
    EquivalentDiameter = "de", "Equivalent diameter" in Length;
    ThinToothFactor = "Kthin" as "K#_thin", "Thin tooth factor" in Plain;
    ThinRimFactor = "Krim" as "K#_rim", "Thin rim factor" in Plain;
    ShareLeftAtSpeed = "Kspeed" as "K#_speed", "Share left at speed" in Plain;

    // A plastic's root, heat and wear, after VDI 2736.
    TipFormFactor = "YFa", "Form factor" in Plain;
    TipStressCorrection = "YSa", "Stress correction" in Plain;
    ContactRatioFactor = "Yeps" as "Yε", "Contact ratio factor" in Plain;
    AirTemperature = "tempAir" as "θ0", "Air temperature" in Temperature;
    RunningShare = "runningShare" as "ED", "Running share" in Share;
    TipContactRatio = "tipContact" as "ε", "Tip contact ratio" in Plain;
    LossFactor = "HV", "Loss factor" in Plain;
    Friction = "friction" as "µ", "Friction" in Plain;
    RootTemperature = "tempRoot" as "θ#_root", "Root temperature" in Temperature;
    FlankTemperature = "tempFlank" as "θ#_flank", "Flank temperature" in Temperature;
    TemperatureLimit = "tempLimit" as "θ#_max", "Flank's limit" in Temperature;
    WarmShare = "warmShare" as "w", "Share left when warm" in Plain;
    HeatSafety = "ST", "Heat safety" in Plain;
    ActiveFlank = "activeFlank" as "l", "Flank that is touched" in Length;
    WearLife = "wearLife" as "LW", "Wears out in" in Hours;
    WearSafety = "SW", "Wear safety" in Plain;
    Deflection = "deflection" as "λ", "Tooth deflection" in Length;
    NeededBacklash = "backlashPlastic" as "j_warm", "Backlash needed" in Length;

    // Steps towards ISO 6336's factors. Those that are fitted in SI units name their unit, and keep it in either system.
    TotalContactRatio = "epsG" as "εγ", "Total contact ratio" in Plain;
    VirtualContactRatio = "epsN" as "εαn", "Virtual contact ratio" in Plain;
    OverlapShare = "e", "Overlap, up to 1" in Plain;
    OverlapRelief = "feps" as "fε", "Load sharing factor" in Plain;
    LoadAlongFace = "w", "Load on the face, N/mm" in Plain;
    BasePitchError = "fpb", "Base pitch error, µm" in Plain;
    ProfileError = "ffa" as "ffα", "Profile error, µm" in Plain;
    HelixSlopeError = "fHb" as "fHβ", "Helix error, µm" in Plain;
    PitchRunningIn = "yp", "Pitch worn in, µm" in Plain;
    ProfileRunningIn = "yf", "Profile worn in, µm" in Plain;
    HelixRunningIn = "yb" as "yβ", "Helix worn in, µm" in Plain;
    TheoreticalStiffness = "cTh" as "c_th", "Stiffness in theory" in Plain;
    BasicRackFactor = "CB", "Basic rack factor" in Plain;
    SingleStiffness = "cSingle" as "c'", "Stiffness, N/(mm µm)" in Plain;
    MeshStiffness = "cMesh" as "cγα", "Mesh stiffness" in Plain;
    ReducedMass = "mred" as "m_red", "Reduced mass, g/mm" in Plain;
    OtherMeshDynamic = "KvOther" as "Kv_other", "Kv of the other mesh" in Plain;
    ResonanceRatio = "Nres" as "N", "Resonance ratio" in Plain;
    PitchExcitation = "Bp", "Excitation by pitch" in Plain;
    ProfileExcitation = "Bf", "Excitation by profile" in Plain;
    ReliefExcitation = "Bk", "Excitation at the tips" in Plain;
    CrowningFactor = "B2", "Crowned teeth" in Plain;
    ShaftMisalignment = "fsh", "Pinion's twist, µm" in Plain;
    InitialMisalignment = "Fbx" as "Fβx", "Misalignment, µm" in Plain;
    Slenderness = "bh" as "r", "Face over depth" in Plain;
    PitchErrorShare = "qa" as "qα", "Error over deflection" in Plain;
    InnerContact = "M1" as "M#_B", "Inner contact ratio" in Plain;
    Notch = "qs", "Notch parameter" in Plain;
    SlipLayer = "slip" as "ρ#_slip", "Slip layer, mm" in Plain;
    StaticNotchFactor = "YdeltaStatic" as "Yδ#_stat", "Static notch factor" in Plain;
    StaticWorkHardening = "ZWstatic" as "ZW#_stat", "Static work hardening" in Plain;
    RootWayToKnee = "wayF" as "fF", "Root's way to the knee" in Plain;
    FlankWayToKnee = "wayH" as "fH", "Flank's way to the knee" in Plain;
    Viscosity = "nu40" as "ν40", "Oil's viscosity" in Viscosity;
    FilmConstant = "CZL", "Oil film constant" in Plain;
    FilmSpeed = "vFilm" as "v", "Film's speed, m/s" in Plain;
    FlankRoughness = "Rz", "Flank roughness" in Roughness;
    RootRoughness = "RzRoot" as "Rz_root", "Root roughness" in Roughness;
    ReducedCurvature = "rhoRed" as "ρ_red", "Reduced radius, mm" in Plain;
    NominalContactStress = "sc0" as "σH0", "Nominal contact stress" in Stress;
    NominalBendingStress = "st0" as "σF0", "Nominal root stress" in Stress;
    FlankLimit = "scLimit" as "σHG", "Flank's limit" in Stress;
    RootLimit = "stLimit" as "σFG", "Root's limit" in Stress;

    // Materials.
    YoungsModulus = "E", "Young's modulus" in Stress;
    PoissonsRatio = "nu" as "ν", "Poisson's ratio" in Plain;
    Density = "density" as "γ", "Density" in Density;
    Mass = "mass", "Mass of the pair" in Mass;
    Hardness = "HB", "Hardness" in Brinell;
    RequiredHardness = "HBreq" as "HB#_req", "Required hardness" in Brinell;
    TensileStrength = "Sut", "Tensile strength" in Stress;
    YieldStrength = "Sy", "Yield strength" in Stress;

    // Stresses and safety.
    BendingStress = "st", "Bending stress" in Stress;
    ContactStress = "sc", "Contact stress" in Stress;
    RequiredBendingStrength = "satReq" as "sat#_req", "Bending needed" in Stress;
    RequiredContactStrength = "sacReq" as "sac#_req", "Contact needed" in Stress;
    BendingSafety = "SF", "Bending safety" in Plain;
    PittingSafety = "SH", "Pitting safety" in Plain;
    PittingSafetyOnLoad = "SH2" as "SH#²", "Pitting safety on load" in Plain;
    YieldSafety = "SY", "Yield safety" in Plain;
    PowerCapacity = "Pcap", "Power capacity" in Power;
    LoadCapacity = "Wcap" as "W_max", "Greatest tooth load" in Force;

    // Life.
    DesignLife = "L", "Design life" in Hours;
    MeshesPerTurn = "meshes" as "q", "Meshes a turn" in Count;
    LoadCycles = "Nc", "Load cycles" in Cycles;
    Life = "life" as "L_min", "Life" in Hours;
    BendingLife = "lifeBending" as "LF", "Bending life" in Hours;
    PittingLife = "lifeContact" as "LH", "Pitting life" in Hours;

    // The peak load.
    PeakMultiple = "peak" as "K_peak", "Peak over running load" in Plain;
    PeakInputTorque = "TInPeak" as "T_peak", "Peak input torque" in Torque;
    PeakOutputTorque = "TLoadPeak" as "T_peak", "Peak output torque" in Torque;
    PeakLoad = "Wpeak" as "W_peak", "Peak tooth load" in Force;
    PeakBendingStress = "stPeak" as "st#_peak", "Peak bending stress" in Stress;
    PeakContactStress = "scPeak" as "sc#_peak", "Peak contact stress" in Stress;
    PeakRootLimit = "satPeak", "Root limit, estimated" in Stress;
    PeakFlankLimit = "sacPeak", "Flank limit, estimated" in Stress;
    PeakBendingSafety = "SFpeak", "Peak bending safety" in Plain;
    PeakContactSafety = "SHpeak" as "SH#_peak", "Peak contact safety" in Plain;

    // An idler, and its mesh with the third gear.
    IdlerAngle = "theta" as "θ", "Idler mesh angle" in Angle;
    IdlerShaftLoad = "WidlerA" as "W_one", "Idler shaft, one way" in Force;
    IdlerShaftLoadReversed = "WidlerB" as "W_back", "Idler shaft, reversed" in Force;
    ThirdGearSpeed = "nThird" as "n3", "Third gear's speed" in Speed;
    ThirdGearCenters = "CThird" as "C3", "Centres to third gear" in Length;
    OtherMeshContactStress = "scThird" as "sc3", "Contact, other mesh" in Stress;
    IdlerBendingSafety = "SFIdler" as "SF_idler", "Idler bending there" in Plain;
    IdlerPittingSafety = "SHIdler" as "SH_idler", "Idler pitting there" in Plain;
    ThirdGearBendingSafety = "SFThird" as "SF3", "Third gear bending" in Plain;
    ThirdGearPittingSafety = "SHThird" as "SH3", "Third gear pitting" in Plain;
    OtherMeshYieldSafety = "SYThird" as "SY3", "Yield, other mesh" in Plain;

    // A planetary set.
    SunTeeth = "NSun" as "zs", "Sun's teeth" in Count;
    PlanetTeeth = "NPlanet" as "zp", "Planet's teeth" in Count;
    RingTeeth = "NRing" as "zr", "Ring's teeth" in Count;
    Planets = "planets" as "N", "Planets" in Count;
    TipGap = "tipGap" as "gap", "Gap between planets" in Length;
    MeshLoad = "Kgamma" as "Kγ", "Mesh load factor" in Plain;
    SunSpeed = "nSun" as "ns", "Sun's speed" in Speed;
    RingSpeed = "nRing" as "nr", "Ring's speed" in Speed;
    CarrierSpeed = "nCarrier" as "nc", "Carrier's speed" in Speed;
    PlanetSpeed = "nPlanet" as "np", "Planet bearing's speed" in Speed;
    SunTorque = "TSun" as "Ts", "Sun's torque" in Torque;
    RingTorque = "TRing" as "Tr", "Ring's torque" in Torque;
    CarrierTorque = "TCarrier" as "Tc", "Carrier's torque" in Torque;
    PinLoad = "pinLoad" as "W_pin", "Planet bearing's load" in Force;
    PeakPinLoad = "pinLoadPeak" as "W_pin,peak", "The same at the peak" in Force;
    TiltingMoment = "pinMoment" as "M_pin", "Moment that tilts a planet" in Torque;
    SunThrust = "WaSun" as "Wa_sun", "Thrust on the sun" in Force;

    // The depth of a hardened case.
    CaseAgainstPitting = "hePit" as "h_pit", "Flank, against pitting" in Length;
    CaseAgainstSubcase = "heSub" as "h_sub", "Flank, against subcase" in Length;
    CasePrecisionTop = "heMid" as "h_prec", "Precision band, top" in Length;
    CaseCommercialTop = "heMax" as "h_comm", "Commercial band, top" in Length;
    CaseFlankLeast = "heFlank" as "h_min", "Flank, least" in Length;
    CaseFlankGreatest = "heFlankMax" as "h_max", "Flank, greatest" in Length;
    CaseRootLeast = "heRoot" as "h_root", "Root, least" in Length;
    CaseTipGreatest = "heTip" as "h#_tip", "Tip, greatest" in Length;
    CaseTotalUsual = "heTotal" as "h_total", "Total depth, usual" in Length;
    CaseTotalGreatest = "heTotalMax" as "h_deepest", "Total depth, at most" in Length;
    GrindingAllowance = "grind" as "q", "Grinding allowance" in Length;
    CaseBeforeGrinding = "heUnground" as "h_stock", "Flank, before grinding" in Length;

    // The same depth by other rules.
    CaseAgmaFlank = "heAgma" as "h_AGMA", "AGMA flank, 50 HRC" in Length;
    CaseAgmaSubcase = "heAgmaSub" as "h_AGMA,sub", "AGMA subcase, 50 HRC" in Length;
    CaseAgmaRoot = "heAgmaRoot" as "h_AGMA,root", "AGMA root, 50 HRC" in Length;
    CaseAgmaGreatest = "heAgmaMax" as "h_AGMA,max", "AGMA most, 50 HRC" in Length;
    CaseIsoFlank = "heIso" as "h_ISO", "ISO flank, 550 HV" in Length;
    CaseIsoRootLeast = "heIsoRoot" as "h_ISO,root", "ISO root from, 550 HV" in Length;
    CaseIsoRootGreatest = "heIsoRootMax" as "h_ISO,deep", "ISO root to, 550 HV" in Length;
    CaseIsoGreatest = "heIsoMax" as "h_ISO,max", "ISO most, 550 HV" in Length;
    CaseMaagFlank = "heMaag" as "h_MAAG", "MAAG flank, 550 HV" in Length;
    CaseDudleyRoot = "heDudleyRoot" as "h_D,root", "Dudley root, 50 HRC" in Length;
    CaseDudleyTip = "heDudleyTip" as "h_D,tip", "Dudley tip, 50 HRC" in Length;
}

impl ResultId {
    /// Whether it is the overall size, or is there only to work that out.
    pub fn is_of_overall_size(self) -> bool {
        matches!(
            self,
            Self::OverallLength
                | Self::OverallHeight
                | Self::OverallWidth
                | Self::ThirdGearTipDiameter
        )
    }
}
