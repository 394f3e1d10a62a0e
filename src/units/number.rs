//! Numbers as people write them: `1 750`, `2,2`, `1 1/4`, `1e8`.

/// How to read a lone comma before exactly three digits.
#[derive(Clone, Copy, PartialEq)]
pub enum Comma {
    Thousands,
    Decimal,
    Ambiguous,
}

/// Rewrites a power of ten as books print it, `3 × 10^8` or `10^8`, as `3e8` or `1e8`.
pub fn with_exponent(text: &str) -> String {
    match text.split_once("10^") {
        Some(("", power)) => format!("1e{power}"),
        Some((before, power)) => match before.trim_end().strip_suffix(['x', 'X', '×', '*']) {
            Some(factor) => format!("{}e{power}", factor.trim_end()),
            None => text.into(),
        },
        None => text.into(),
    }
}

/// Whether text starts as the `1/2` of `14-1/2` does.
fn is_fraction(text: &str) -> bool {
    let below = text.trim_start_matches(|c: char| c.is_ascii_digit());
    below.len() < text.len()
        && below
            .strip_prefix('/')
            .is_some_and(|below| below.starts_with(|c: char| c.is_ascii_digit()))
}

/// Splits text into its leading number and whatever follows.
pub fn split(text: &str) -> (&str, &str) {
    let bytes = text.as_bytes();
    let digit_at = |index: usize| bytes.get(index).is_some_and(u8::is_ascii_digit);
    let mut end = usize::from(matches!(bytes.first(), Some(b'-' | b'+')));
    while let Some(&byte) = bytes.get(end) {
        let after_digit = end > 0 && digit_at(end - 1);
        // In `1750 1/min` the second 1 belongs to the unit.
        let per_unit = bytes[end + 1..].starts_with(b"1/") && !digit_at(end + 3);
        end += match byte {
            b'0'..=b'9' | b'.' | b',' => 1,
            b' ' if after_digit && digit_at(end + 1) && !per_unit => 1,
            b'-' if after_digit && is_fraction(&text[end + 1..]) => 1,
            b'/' | b'\'' | b'_' | b'e' | b'E' if after_digit && digit_at(end + 1) => 1,
            b'e' | b'E'
                if after_digit
                    && matches!(bytes.get(end + 1), Some(b'-' | b'+'))
                    && digit_at(end + 2) =>
            {
                2
            }
            _ => break,
        };
    }
    (&text[..end], text[end..].trim())
}

pub fn read(text: &str, comma: Comma) -> Result<f64, String> {
    let unreadable = || format!("`{text}` is not a number");
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let size = match digits.split_once('/') {
        Some((above, below)) => fraction(above, below).ok_or_else(unreadable)?,
        None => {
            let (mantissa, exponent) = digits.split_once(['e', 'E']).unwrap_or((digits, "0"));
            let comma = if mantissa == digits {
                comma
            } else {
                Comma::Decimal
            };
            let plain = ungroup(mantissa, comma)?.ok_or_else(unreadable)?;
            format!("{plain}e{exponent}")
                .parse()
                .map_err(|_| unreadable())?
        }
    };
    if !size.is_finite() {
        return Err(format!("`{text}` is too large"));
    }
    Ok(if text.starts_with('-') && size != 0.0 {
        -size
    } else {
        size
    })
}

fn fraction(above: &str, below: &str) -> Option<f64> {
    let (whole, above) = above.split_once([' ', '-']).unwrap_or(("0", above));
    let [whole, above, below] =
        [whole, above, below].map(|part| part.parse::<u32>().ok().map(f64::from));
    let (whole, above, below) = (whole?, above?, below?);
    (below > 0.0 && (whole == 0.0 || above < below)).then_some(whole + above / below)
}

/// Whether these could be the groups of a number in thousands.
fn grouped(groups: &[&str]) -> bool {
    let Some((first, rest)) = groups.split_first() else {
        return false;
    };
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && rest.iter().all(|group| group.len() == 3)
}

/// The digits with a point for the decimal mark and no separators; `None` if they are malformed.
fn ungroup(text: &str, comma: Comma) -> Result<Option<String>, String> {
    let parts: Vec<&str> = text.split(['.', ',']).collect();
    let last_mark = text.rfind(['.', ',']);
    let is_comma = last_mark.is_some_and(|index| text[index..].starts_with(','));
    let both_readings = || {
        let (thousands, decimal) = (parts.concat(), parts.join("."));
        let decimal = decimal.trim_end_matches('0').trim_end_matches('.');
        Err(format!(
            "`{text}` is ambiguous: write {thousands} or {decimal}"
        ))
    };
    let has_decimals = match parts.len() {
        1 => false,
        2 if !grouped(&parts) => true,
        2 if is_comma && comma == Comma::Ambiguous => return both_readings(),
        2 if is_comma => comma == Comma::Decimal,
        // Nobody means twenty hours by `20.000 h`, and reading it so would overrate the gears.
        2 if comma == Comma::Thousands && parts[0].len() < 3 && text.ends_with('0') => {
            return both_readings();
        }
        2 => true,
        _ => text.matches(if is_comma { ',' } else { '.' }).count() == 1,
    };
    let (whole, decimals) = match last_mark {
        Some(index) if has_decimals => (&text[..index], &text[index + 1..]),
        _ => (text, ""),
    };
    let groups: Vec<&str> = whole.split(['.', ',', ' ', '\'', '_']).collect();
    let mixed_marks = whole.contains('.') && whole.contains(',');
    let sound = (groups.len() == 1 || grouped(&groups))
        && !mixed_marks
        && !(is_comma && text.ends_with(','));
    Ok(sound.then(|| format!("{}.{decimals}", groups.concat())))
}
