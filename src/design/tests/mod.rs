mod input;
mod jobs;

use super::*;
use crate::sizing::tests::*;
