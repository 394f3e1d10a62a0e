//! The date that a sheet or a report carries.

/// In UTC, as 2026-12-20.
pub fn today() -> String {
    time::OffsetDateTime::now_utc().date().to_string()
}
