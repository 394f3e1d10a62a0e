//! The designs that were solved lately, so that none is solved twice.

use crate::design::{Design, Problem};
use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

/// Enough for a design, its advice and a table or two. Each look-up goes through them all.
const KEPT: usize = 96;

/// A solver, of which there is one for each type of result.
pub(super) type Solver<T> = fn(&Design) -> Result<T, Problem>;

/// What a solver has returned.
pub type Solution = Arc<dyn Any + Send + Sync>;

/// One solve that is wanted.
#[derive(Clone)]
pub struct Question {
    /// Without its name and notes, which change no result.
    design: Arc<Design>,
    result_type: TypeId,
    solver: Arc<dyn Fn(&Design) -> Solution + Send + Sync>,
}

impl Question {
    pub(super) fn new<T: Any + Send + Sync>(design: &Design, solver: Solver<T>) -> Self {
        let mut design = design.clone();
        design.take_words_of(&Design::default());
        Self {
            design: Arc::new(design),
            result_type: TypeId::of::<T>(),
            solver: Arc::new(move |design| Arc::new(solver(design))),
        }
    }

    pub(super) fn work_out(&self) -> Solution {
        (self.solver)(&self.design)
    }
}

impl PartialEq for Question {
    fn eq(&self, other: &Self) -> bool {
        self.result_type == other.result_type && self.design == other.design
    }
}

#[derive(Default)]
struct Contents {
    /// The latest to be used is last.
    known: Vec<(Question, Solution)>,
    awaited: Option<Question>,
}

/// Its clones share their contents.
#[derive(Clone, Default)]
pub struct Memo(Rc<RefCell<Contents>>);

impl Memo {
    pub(super) fn recall(&self, question: &Question) -> Option<Solution> {
        let known = &mut self.0.borrow_mut().known;
        let place = known.iter().rposition(|(asked, _)| asked == question)?;
        known[place..].rotate_left(1);
        known.last().map(|(_, solution)| solution.clone())
    }

    pub fn remember(&self, question: Question, solution: Solution) {
        self.0.borrow_mut().known.push((question, solution));
    }

    /// Says what another thread is solving, so that this one does not start on it too.
    pub fn set_awaited(&self, question: Option<Question>) {
        self.0.borrow_mut().awaited = question;
    }

    pub fn awaits(&self, question: &Question) -> bool {
        self.0.borrow().awaited.as_ref() == Some(question)
    }

    /// Only call this between jobs: one that is to be tried again needs all that it has solved so far.
    pub fn forget_oldest(&self) {
        let known = &mut self.0.borrow_mut().known;
        let excess = known.len().saturating_sub(KEPT);
        known.drain(..excess);
    }
}
