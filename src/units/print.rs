//! Printing numbers.

/// Fixed notation to `figures` significant figures; powers of ten for the very large and the very small.
pub fn significant(value: f64, figures: usize) -> String {
    /// Anything smaller is what arithmetic has left of a 0.
    const NOTHING: f64 = 1e-13;
    if value.abs() < NOTHING {
        return "0".into();
    }
    if !(1e-4..1e7).contains(&value.abs()) {
        return format!("{value:.*e}", figures - 1);
    }
    // The nudge keeps 0.99999996 from gaining a figure as it rounds up to 1.000.
    let nudged = value.abs() * (1.0 + 0.5 * 0.1_f64.powi(figures as i32));
    let decimals = figures as i32 - 1 - nudged.log10().floor() as i32;
    format!("{value:.*}", decimals.max(0) as usize)
}

/// As `significant`, less any trailing zeros.
pub fn compact(value: f64, figures: usize) -> String {
    let text = significant(value, figures);
    let (digits, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    let digits = if digits.contains('.') {
        digits.trim_end_matches('0').trim_end_matches('.')
    } else {
        digits
    };
    format!("{digits}{exponent}")
}

/// The shortest text that reads back to the same number.
pub fn exact(value: f64) -> String {
    if value == 0.0 || (1e-5..1e7).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}

/// The size of the last of a value's first `figures` figures.
fn last_place(value: f64, figures: i32) -> f64 {
    if value == 0.0 {
        return 1.0;
    }
    10_f64.powi(value.abs().log10().floor() as i32 + 1 - figures)
}

/// What arithmetic leaves over, in the last place. A value that is round on paper stays as it is.
const DUST: f64 = 1e-7;

/// For a figure that must be reached: typing what is shown is then enough.
pub fn round_up(value: f64, figures: i32) -> f64 {
    let place = last_place(value, figures);
    (value / place - DUST).ceil() * place
}

/// For a figure that must not be passed, or that must not seem to reach a limit which it misses.
pub fn round_down(value: f64, figures: i32) -> f64 {
    -round_up(-value, figures)
}
