//! The books.

use crate::units::words;

words! {
    /// Whose book the rating follows.
    Method { Mott = "mott", Shigley = "shigley", Norton = "norton", Lewis = "lewis" }
}
