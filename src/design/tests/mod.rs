mod input;
mod jobs;
mod sentences;

use super::*;
use crate::sizing::tests::*;
