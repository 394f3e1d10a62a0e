mod identify;
mod outline;

use super::*;
use crate::rating::tests::*;
