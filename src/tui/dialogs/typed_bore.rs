//! A whole bore from one line: a diameter with its keyway or flats, a hex, or a motor's name.

use crate::catalog::{MotorShaft, SHOP};
use crate::design::{Change, Design, Field, MemberField, Value};
use crate::geometry::Member;
use crate::worksheet::listings::shaft_changes;

pub const HINT: &str = "Its shaft, as `20 mm`, `20 mm keyed`, `8 mm hex`, `5 mm, 4.5 flat` or `5 mm, 3 two flats`. \
    Or a motor, as `NEMA 17`. `5 mm D` takes a motor's usual flat.";

/// In inches. Sizes that differ by less are the same but for a change of units.
const SAME_SIZE: f64 = 1e-6;

pub fn read(design: &Design, member: Member, typed: &str) -> Result<Vec<Change>, String> {
    let size = |field: Field, text: &str| -> Result<Change, String> {
        let text = text.trim_matches([' ', ',']);
        Ok((field, Some(design.parse(field, text)?)))
    };
    let bore = Field::Bore(member);
    // This comes first, since `25 mm` is also part of a motor's name.
    let round = size(bore, typed);
    if round.is_ok() {
        return Ok(vec![round?]);
    }
    let typed = typed.to_lowercase();
    if let Some(shaft) = named_shaft(&typed) {
        return of_shaft(design, member, shaft);
    }
    if let Some(diameter) = typed.strip_suffix("keyed") {
        let keyway = (Field::Keyway(member), Some(Value::Flag(true)));
        return Ok(vec![keyway, size(bore, diameter)?]);
    }
    if let Some(across) = typed.strip_suffix("hex").or(typed.strip_prefix("hex")) {
        return Ok(vec![size(Field::BoreHex(member), across)?]);
    }
    for (ending, field) in [
        ("two flats", Field::BoreTwoFlats(member)),
        ("flat", Field::BoreFlat(member)),
    ] {
        if let Some(sizes) = typed.strip_suffix(ending) {
            return with_flats(design, member, field, sizes);
        }
    }
    if let Some(diameter) = typed.strip_suffix('d')
        && let Ok(diameter) = size(bore, diameter)
    {
        return of_shaft(design, member, usual_d_shaft(design, member, diameter)?);
    }
    Ok(vec![round?])
}

/// The same in a bore's own field, of a pair or a set, where a new shape takes the place of the old. `None` for any other field.
pub fn read_in_field(
    design: &Design,
    field: Field,
    typed: &str,
) -> Option<Result<Vec<Change>, String>> {
    let member = match field {
        Field::Bore(member) => member,
        Field::OfSet(_, MemberField::Bore) => Member::Pinion,
        _ => return None,
    };
    let given = match read(design, member, typed) {
        Ok(given) => given,
        Err(cause) => return Some(Err(cause)),
    };
    let parts = [
        Field::Bore,
        Field::Keyway,
        Field::BoreFlat,
        Field::BoreTwoFlats,
        Field::BoreHex,
    ];
    let mut changes: Vec<Change> = parts.map(|part| (part(member), None)).into();
    changes.extend(given);
    if let Field::OfSet(gear, _) = field {
        for (changed, _) in &mut changes {
            *changed = Field::OfSet(gear, changed.of_member()?.0);
        }
    }
    Some(Ok(changes))
}

/// `sizes` is as `5 mm, 4.5`. A bare second size is in the unit of the first.
fn with_flats(
    design: &Design,
    member: Member,
    field: Field,
    sizes: &str,
) -> Result<Vec<Change>, String> {
    let Some((diameter, flat)) = sizes.split_once(", ").or(sizes.split_once(',')) else {
        return Err("give the diameter and then the flat, as `5 mm, 4.5 flat`".into());
    };
    let diameter = design.parse(Field::Bore(member), diameter.trim())?;
    let mut flat = flat.trim().to_owned();
    if let Value::Quantity(diameter) = &diameter
        && flat.parse::<f64>().is_ok()
    {
        flat = diameter.unit.label(&flat);
    }
    let flat = design.parse(field, &flat)?;
    Ok(vec![
        (Field::Bore(member), Some(diameter)),
        (field, Some(flat)),
    ])
}

fn words(name: &str) -> Vec<String> {
    let words = name.split([' ', ',']).filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}

/// The shaft of just this name, or else the only one whose name has all of these words.
fn named_shaft(typed: &str) -> Option<&'static MotorShaft> {
    let typed = words(typed);
    let mut found = Vec::new();
    for shaft in &SHOP.motor_shafts {
        let name = words(&shaft.name);
        if name == typed {
            return Some(shaft);
        }
        if typed.iter().all(|word| name.contains(word)) {
            found.push(shaft);
        }
    }
    (found.len() == 1).then(|| found[0])
}

fn usual_d_shaft(
    design: &Design,
    member: Member,
    diameter: Change,
) -> Result<&'static MotorShaft, String> {
    let inches = |changes: &[Change]| Design::default().with(changes).number(Field::Bore(member));
    let wanted = inches(&[diameter]).unwrap_or_default();
    for shaft in &SHOP.motor_shafts {
        let own = inches(&shaft_changes(design, member, shaft));
        if shaft.flat.is_some() && own.is_some_and(|own| (own - wanted).abs() < SAME_SIZE) {
            return Ok(shaft);
        }
    }
    Err("we know no usual flat for that shaft, so give it, as `5 mm, 4.5 flat`".into())
}

/// An estimate is refused, since on the sheet it would pass for the user's own figure.
fn of_shaft(design: &Design, member: Member, shaft: &MotorShaft) -> Result<Vec<Change>, String> {
    if shaft.is_estimate {
        return Err("we have only an estimate of that shaft's flat, so measure it and give it, as `5 mm, 4.5 flat`".into());
    }
    let mut changes = shaft_changes(design, member, shaft);
    // A bore that is missing has no earlier shape to clear.
    changes.retain(|(_, value)| value.is_some());
    Ok(changes)
}
