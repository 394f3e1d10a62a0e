//! The reasons for a set's suggestions, in the text.

use crate::export::text;
use crate::sizing::tests::answer;

#[test]
fn the_reason_for_each_material_is_given_once_and_says_whose_it_is() {
    let set = answer(
        "units: si\nduty: {power: 2 kW, input_speed: 1450, output_speed: '5:1'}\nplanetary: {planets: 3}",
    );
    let printed = text::answer(&set, false, |words| words.into());
    for member in ["planet", "ring"] {
        let line = format!("The {member}'s material: The same as the sun's.");
        assert_eq!(printed.matches(&line).count(), 1, "{printed}");
    }
    assert_eq!(printed.matches("The same as the sun's.").count(), 2);
    assert_eq!(printed.matches("The sun's material: ").count(), 1);
}
