use super::sources::steel_file;
use super::*;
use crate::units::{Word, text};

const MPA_PER_KSI: f64 = 6.894_757;

fn count(is_counted: impl Fn(&Material) -> bool) -> usize {
    MATERIALS.rows.iter().filter(|row| is_counted(row)).count()
}

#[test]
fn every_row_of_every_table_is_there() {
    assert_eq!(count(|row| row.source == "Mott, appendix 3"), 91);
    assert_eq!(count(|row| row.source == "Mott, appendix 5"), 29);
    assert_eq!(count(|row| row.source.starts_with("Shigley")), 4);
    assert_eq!(count(|row| row.family.word().ends_with("iron")), 11);
    assert_eq!(count(|row| row.family.word().ends_with("bronze")), 2);
    assert_eq!(count(|row| row.fatigue_strength.is_some()), 12);
    assert_eq!(
        count(|row| row.class.is_none() && !row.is_on_request),
        3,
        "only titanium and beryllium-aluminium lack allowables"
    );
    assert_eq!(count(|row| row.is_on_request), 43);
    assert_eq!(count(|row| row.source.is_empty()), 0);
    assert_eq!(
        (
            SERVICE.driven().count(),
            SERVICE.quality_by_application.len(),
            SERVICE.lives.len()
        ),
        (46, 18, 8)
    );
    assert_eq!(
        (
            PITCHES.curves.len(),
            PITCHES.diametral.len(),
            FACTORS.form_factor.len()
        ),
        (11, 21, 25)
    );
}

#[test]
fn each_name_finds_its_own_row_in_any_case() {
    for row in &MATERIALS.rows {
        assert_eq!(MATERIALS.find(&row.name.to_uppercase()), Some(row));
        assert_eq!(
            count(|other| text::fold(&other.name) == text::fold(&row.name)),
            1,
            "{}",
            row.name
        );
    }
    assert!(
        MATERIALS
            .surface_hardened
            .iter()
            .all(|name| MATERIALS.find(name).is_some())
    );
}

#[test]
fn steel_strengths_agree_with_their_printed_twins() {
    let mut misprints = Vec::new();
    for (alloy, condition, tensile, tensile_mpa, yielding, yield_mpa, ..) in
        steel_file().tables.iter().flat_map(|table| &table.rows)
    {
        for (ksi, mpa) in [(tensile, tensile_mpa), (yielding, yield_mpa)] {
            // Both are printed to three figures.
            if (ksi * MPA_PER_KSI / mpa - 1.0).abs() > 0.01 {
                misprints.push(format!("{alloy} {condition}"));
            }
        }
    }
    assert_eq!(misprints, ["1213 Cold-drawn"]);
    assert!(
        MATERIALS
            .find("1213 Cold-drawn")
            .unwrap()
            .note
            .contains("340 MPa")
    );
}

#[test]
fn allowables_agree_with_their_printed_twins() {
    let mut misprints = Vec::new();
    for (name, class) in CLASSES.iter() {
        for &[_, low, high, low_mpa, high_mpa] in class.sat_ranges.iter().chain(&class.sac_ranges) {
            // The MPa figures are rounded to as few as two figures, and not always to the nearest.
            let is_off = |(ksi, mpa): &(f64, f64)| (ksi * MPA_PER_KSI / mpa - 1.0).abs() > 0.04;
            misprints.extend(
                [(low, low_mpa), (high, high_mpa)]
                    .into_iter()
                    .filter(is_off)
                    .map(|(ksi, _)| format!("{name} {ksi}")),
            );
        }
    }
    misprints.dedup();
    assert_eq!(
        misprints,
        [
            "Gray iron class 30 8",
            "Gray iron class 30 70",
            "Tin bronze 2C 30",
            "carburized 225"
        ]
    );
}

/// Cp = √(1 / (π ((1 − ν²)/E1 + (1 − ν²)/E2))) with ν = 0.3, which the table rounds by up to 2.5 %.
#[test]
fn the_table_of_cp_is_symmetric_and_near_its_formula() {
    let families: Vec<Elastic> = Family::ALL[..6]
        .iter()
        .map(|&family| {
            MATERIALS
                .rows
                .iter()
                .find(|row| row.family == family)
                .unwrap()
                .elastic
        })
        .collect();
    for (a, b) in families
        .iter()
        .flat_map(|a| families.iter().map(move |b| (a, b)))
    {
        let tabled = MATERIALS.elastic_coefficient(a.tabled.unwrap(), b.tabled.unwrap());
        assert_eq!(
            tabled,
            MATERIALS.elastic_coefficient(b.tabled.unwrap(), a.tabled.unwrap())
        );
        let formula = (std::f64::consts::PI * 0.91 * (1.0 / a.modulus + 1.0 / b.modulus))
            .recip()
            .sqrt();
        assert!(
            (tabled.unwrap() / formula - 1.0).abs() < 0.025,
            "{a:?} on {b:?}"
        );
    }
}

#[test]
fn trade_family_and_bare_names_find_their_rows() {
    for (typed, name) in [
        ("Delrin", "Acetal"),
        ("pom", "Acetal"),
        ("cast iron", "Gray iron class 30"),
        ("grey cast iron", "Gray iron class 30"),
        ("42CrMo4", "42CrMo4 QT 100 mm"),
        ("42 CrMo 4", "42CrMo4 QT 100 mm"),
        ("en24t", "EN24 condition T"),
        ("AISI 1045 steel", "1045 Cold-drawn"),
        ("7075-T6 aluminum", "Aluminium 7075-T6"),
        ("stainless steel", "Stainless 304"),
        ("SAE 4140", "4140 OQT 1300"),
        ("PLA", "Printed PLA"),
    ] {
        assert_eq!(
            MATERIALS.find(typed).map(|row| row.name.as_str()),
            Some(name),
            "{typed}"
        );
    }
    assert_eq!(
        ["steel", "glass-filled nylon", "316 stainless", "PEEK"].map(|typed| MATERIALS.find(typed)),
        [None; 4]
    );
    assert_eq!(
        count(|row| !MATERIALS.other_names(row).is_empty()),
        44,
        "a name leads to no row"
    );
    assert_eq!(
        (
            count(|row| MATERIALS.is_short_listed(row, crate::units::System::Si)),
            MATERIALS.practical_en().count()
        ),
        (21, 9)
    );
    assert_eq!(count(|row| MATERIALS.character(row).is_empty()), 0);
}

#[test]
fn a_row_has_the_treatment_that_its_name_says() {
    for &treatment in Treatment::ALL {
        let is_named = |row: &Material| row.name.contains(treatment.word());
        assert_eq!(
            count(|row| is_named(row) && row.treatment != Some(treatment)),
            0,
            "{}",
            treatment.word()
        );
    }
}
