//! The symbols that results are shown with. Files and JSON have the same keys in every method.

use crate::geometry::Member;
use crate::rating::Method;

pub fn suffix(member: Member) -> &'static str {
    ["P", "G"][member]
}

/// What the books also call a factor, in their SI equations or in the one for pitting.
pub fn other_symbols(key: &str) -> &'static [&'static str] {
    match key {
        "Ko" => &["Ca"],
        "Kv" => &["Cv"],
        "Km" => &["Cm", "KH"],
        "Ks" => &["Cs"],
        "J" => &["YJ"],
        "I" => &["ZI"],
        "Cp" => &["ZE"],
        "KR" => &["CR", "YZ"],
        "KT" => &["CT"],
        "CH" => &["ZW"],
        "YN" => &["KL"],
        "ZN" => &["CL"],
        _ => &[],
    }
}

/// For the keys that are no book's symbol. `#` marks where the member's letter goes, if not at the end.
const IN_EVERY_BOOK: &[(&str, &str)] = &[
    ("bore", "db"),
    ("travel", "l_turn"),
    ("stroke", "l"),
    ("pitchHeight", "h_rack"),
    ("mountingHeight", "H"),
    ("ringOutside", "D_rim"),
    ("rate", "n#_load"),
    ("vIn", "v"),
    ("keyWidth", "w"),
    ("keyAcross", "dk"),
    ("rim", "tB"),
    ("pinStock", "dp_stock"),
    ("spanNom", "Wk#_nom"),
    ("spanMin", "Wk#_min"),
    ("overPinsNom", "M#_nom"),
    ("overPinsMin", "M#_min"),
    ("chord", "sch"),
    ("chordNom", "sch#_nom"),
    ("chordMin", "sch#_min"),
    ("chordHeight", "hch"),
    ("tolThickness", "Ts"),
    ("tolPitch", "fp"),
    ("tolCumulative", "Fp"),
    ("tolProfile", "Fα"),
    ("tolHelix", "Fβ"),
    ("tolRunout", "Fr"),
    ("tolCenters", "Aa"),
    ("backlashMin", "j_min"),
    ("backlashMax", "j_max"),
    ("backlashAdvised", "j_adv"),
    ("phi", "φ"),
    ("phit", "φt"),
    ("phinw", "φnw"),
    ("psi", "ψ"),
    ("psib", "ψb"),
    ("overlap", "mF"),
    ("lead", "pz"),
    ("Kpsi", "Kψ"),
    ("Cpsi", "Cψ"),
    ("Chelix", "Ch"),
    ("mNJ", "mN#_J"),
    ("phiw", "φw"),
    ("phiL", "φL"),
    ("phio", "φo"),
    ("phip", "φp"),
    ("rho", "ρ"),
    ("rhoF", "ρF"),
    ("theta", "θ"),
    ("nu", "ν"),
    ("SFreq", "KSF"),
    ("SH2", "SH#²"),
    ("nIn", "n_in"),
    ("TIn", "T_in"),
    ("TLoad", "T_load"),
    ("peak", "K_peak"),
    ("Kspeed", "K#_speed"),
    ("Kthin", "K#_thin"),
    ("Krim", "K#_rim"),
    ("efficiency", "η"),
    ("heat", "P_loss"),
    ("TOut", "T_out"),
    ("meshes", "q"),
    ("nThird", "n3"),
    ("CThird", "C3"),
    ("scThird", "sc3"),
    ("SFIdler", "SF_idler"),
    ("SHIdler", "SH_idler"),
    ("SFThird", "SF3"),
    ("SHThird", "SH3"),
    ("SYThird", "SY3"),
    ("vtMax", "vt_max"),
    ("life", "L_min"),
    ("lifeBending", "LF"),
    ("lifeContact", "LH"),
    ("TInPeak", "T_peak"),
    ("TLoadPeak", "T_peak"),
    ("Wpeak", "W_peak"),
    ("Wcap", "W_max"),
    ("stPeak", "st#_peak"),
    ("scPeak", "sc#_peak"),
    ("SHpeak", "SH#_peak"),
    ("nAim", "n_aim"),
    ("VRaim", "VR_aim"),
    ("xMin", "x#_min"),
    ("mfActive", "mf_cut"),
    ("thinning", "Δs"),
    ("backlash", "j"),
    ("span", "Wk"),
    ("pin", "dp"),
    ("overPins", "M"),
    ("WidlerA", "W_one"),
    ("WidlerB", "W_back"),
    ("Toil", "T_oil"),
    ("satReq", "sat#_req"),
    ("sacReq", "sac#_req"),
    ("HBreq", "HB#_req"),
    ("density", "γ"),
    ("grind", "q"),
    ("hePit", "h_pit"),
    ("heSub", "h_sub"),
    ("heMid", "h_prec"),
    ("heMax", "h_comm"),
    ("heFlank", "h_min"),
    ("heFlankMax", "h_max"),
    ("heRoot", "h_root"),
    ("heTip", "h#_tip"),
    ("heTotal", "h_total"),
    ("heTotalMax", "h_deepest"),
    ("heUnground", "h_stock"),
    ("heAgma", "h_AGMA"),
    ("heAgmaSub", "h_AGMA,sub"),
    ("heAgmaRoot", "h_AGMA,root"),
    ("heAgmaMax", "h_AGMA,max"),
    ("heIso", "h_ISO"),
    ("heIsoRoot", "h_ISO,root"),
    ("heIsoRootMax", "h_ISO,deep"),
    ("heIsoMax", "h_ISO,max"),
    ("heMaag", "h_MAAG"),
    ("heDudleyRoot", "h_D,root"),
    ("heDudleyTip", "h_D,tip"),
];

/// The symbol that a method's book uses for a key, for the pair or for one member.
pub fn symbol(key: &str, member: Option<Member>, method: Method) -> String {
    let known = method
        .conventions()
        .symbols
        .iter()
        .chain(IN_EVERY_BOOK)
        .find(|(known, _)| *known == key);
    let symbol = known.map_or(key, |(_, symbol)| symbol);
    let letter = member.map_or("", suffix);
    if symbol.contains('#') {
        symbol.replace('#', letter)
    } else {
        format!("{symbol}{letter}")
    }
}
