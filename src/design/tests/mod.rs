mod input;

use super::*;
use crate::sizing::tests::*;
