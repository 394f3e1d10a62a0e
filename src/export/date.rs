//! The date that a sheet or a report carries.

use std::time::{SystemTime, UNIX_EPOCH};

/// In UTC, as 2026-12-20.
pub fn today() -> String {
    date(
        SystemTime::now()
            .duration_since(UNIX_EPOCH)
            .map_or(0, |since| since.as_secs() / 86_400),
    )
}

/// From the days since 1 January 1970.
fn date(mut days: u64) -> String {
    let (mut year, mut month) = (1970_u64, 0);
    loop {
        let is_leap =
            year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let length = [
            31,
            28 + u64::from(is_leap),
            31,
            30,
            31,
            30,
            31,
            31,
            30,
            31,
            30,
            31,
        ][month];
        if days < length {
            return format!("{year}-{:02}-{:02}", month + 1, days + 1);
        }
        days -= length;
        (year, month) = if month == 11 {
            (year + 1, 0)
        } else {
            (year, month + 1)
        };
    }
}

#[test]
fn days_become_dates() {
    // 2000 began 30 years and 7 leap days after 1970, and had a leap day of its own.
    assert_eq!(
        [0, 10_957, 10_957 + 59, 10_957 + 365].map(date),
        ["1970-01-01", "2000-01-01", "2000-02-29", "2000-12-31"]
    );
}
