use super::*;

/// Each twin follows from the inch of 25.4 mm, the pound of 0.453 592 37 kg and standard gravity.
#[test]
fn conversions_match_the_defined_values() {
    let twins = [
        (Dim::Power, 0.745_699_9),
        (Dim::Torque, 0.112_984_8),
        (Dim::Force, 4.448_222),
        (Dim::Stress, 0.006_894_757),
        (Dim::RootStress, 0.006_894_757_f64.sqrt()),
        (Dim::Velocity, 0.005_08),
        (Dim::Mass, 0.453_592_4),
        (Dim::Density, 27_679.9),
        (Dim::Roughness, 0.0254),
    ];
    for (dim, si) in twins {
        assert!(
            (System::Si.number(dim, 1.0) / si - 1.0).abs() < 1e-6,
            "{dim:?}"
        );
    }
    assert_eq!(System::Si.show(Dim::Temperature, 212.0), "100 °C");
}

#[test]
fn numbers_print_to_their_figures() {
    assert_eq!(significant(0.316_449, 4), "0.3164");
    assert_eq!(significant(0.999_999_6, 4), "1.000");
    assert_eq!(significant(122_634.2, 4), "122634");
    assert_eq!(compact(1.5, 4), "1.5");
    assert_eq!(compact(3.15e8, 4), "3.15e8");
    assert_eq!(compact(100.0, 4), "100");
}

#[test]
fn every_quantity_reads_back_as_it_was_written() {
    let mut random = fastrand::Rng::with_seed(1);
    let dims = [
        Dim::Power,
        Dim::Torque,
        Dim::Speed,
        Dim::Length,
        Dim::Stress,
        Dim::Hours,
        Dim::Share,
        Dim::Temperature,
    ];
    for unit in dims.into_iter().flat_map(Dim::units) {
        for _ in 0..200 {
            let rough = 10_f64.powf(random.f64() * 16.0 - 7.0);
            let quantity = Quantity {
                number: compact(rough, random.usize(1..17)).parse().unwrap(),
                unit,
            };
            assert_eq!(
                Quantity::parse(&quantity.written(), &[unit.dim], System::Si),
                Ok(quantity)
            );
        }
    }
}

#[test]
fn control_characters_are_dropped_and_line_breaks_become_spaces() {
    assert_eq!(
        text::printable("a\u{1b}[31m\u{9b}b\u{202e}\nc\u{7}"),
        "a[31mb c"
    );
}

#[test]
fn a_file_stem_needs_no_quoting() {
    assert_eq!(text::file_stem("../Café mill: v2"), "cafe-mill-v2");
    assert_eq!(text::file_stem("歯車"), "design");
}
