//! Lets another thread watch a long job, and call it off.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    tried: AtomicU64,
    is_stopped: AtomicBool,
}

impl Progress {
    /// Counts more candidates as tried. Returns whether to go on; what a stopped job returns is incomplete.
    pub fn advance(&self, tried: usize) -> bool {
        self.0.tried.fetch_add(tried as u64, Relaxed);
        !self.is_stopped()
    }

    pub fn tried(&self) -> u64 {
        self.0.tried.load(Relaxed)
    }

    pub fn stop(&self) {
        self.0.is_stopped.store(true, Relaxed);
    }

    pub fn is_stopped(&self) -> bool {
        self.0.is_stopped.load(Relaxed)
    }

    pub fn is_of_same_job(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
