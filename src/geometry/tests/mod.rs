mod outline;

use super::*;
use crate::rating::Method;
use crate::rating::tests::*;
