//! One key of a document.

/// What a key is expected to hold.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Section,
    Scalar,
    /// Sections, which are numbered from 1 in their paths. One value will do instead.
    List,
    /// A section, or one value in its place. An empty section reads as `true`.
    Switch,
    Unknown,
}

pub struct Entry {
    /// The keys as written, from the top.
    pub path: Vec<String>,
    /// The scalar as written, so that `1.10` or `007` reach the one parser untouched. `None` if there is none.
    pub text: Option<String>,
    pub line: Option<usize>,
}

/// Whether a part of a path is a place in a list.
pub fn is_index(key: &str) -> bool {
    key.parse::<u32>().is_ok()
}
