//! Keeping the suggested gears.

use super::*;
use crate::design::Value;
use crate::units::Dim;

#[track_caller]
fn assert_same_gears(before: &Answer, after: &Answer) {
    let file = crate::design::file::write(before.design());
    for (before, after) in before.meshes().iter().zip(after.meshes()) {
        assert_eq!(before.gears().pitch, after.gears().pitch, "{file}");
        assert!(
            (before.gears().face - after.gears().face).abs() < 1e-6,
            "{file}"
        );
        assert_eq!(
            before.design.quality(&before.solved),
            after.design.quality(&after.solved),
            "{file}"
        );
        for member in before.gears().members() {
            let [old, new] = [before, after].map(|sheet| sheet.gears().teeth[member]);
            assert_eq!(old.count(), new.count(), "{file}");
            assert!((old.tip_radius - new.tip_radius).abs() < 1e-6, "{file}");
            let [old, new] = [before, after]
                .map(|sheet| sheet.rated().map(|rated| rated.materials[member].metal));
            assert_eq!(old, new, "{file}");
        }
    }
}

#[test]
fn kept_gears_are_the_same_gears_and_stay_so_under_more_load() {
    for suggested in random_answers(27, 150) {
        let kept = suggested.design().with(&suggested.keeping_gears());
        let answer = Answer::of(&kept).unwrap();
        assert_same_gears(&suggested, &answer);
        assert_eq!(suggested.passes(), answer.passes());

        if let Some(power) = kept.quantity(Field::Power)
            && power.unit.dim == Dim::Power
        {
            let more = Value::number(Dim::Power, 3.0 * power.internal());
            if let Ok(loaded) = Answer::of(&kept.with(&[(Field::Power, Some(more))])) {
                assert_same_gears(&suggested, &loaded);
            }
        }
    }
}
