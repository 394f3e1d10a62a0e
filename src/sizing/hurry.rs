//! Solving against the clock, for a thread that has something better to do than wait.
//!
//! A solve may lie many calls deep, under a table or a piece of advice, and none of those calls can do anything about
//! its being late. So the deadline belongs to the thread, and a late solve unwinds as far as whoever can. A thread that
//! never calls [`until`] or [`patiently`] is not affected.

use super::Progress;
use super::memo::{Memo, Question, Solution, Solver};
use crate::design::{Design, Field, Problem};
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::time::Instant;

/// What becomes of a solve that cannot end in time.
#[derive(Clone, Copy, PartialEq)]
enum IfLate {
    Finish,
    Abandon,
    Skip,
}

/// When a solve that has begun is to stop.
enum Limit {
    Deadline(Instant),
    CalledOff(Progress),
}

/// What a solve unwinds with when it reaches its limit.
struct Stopped;

thread_local! {
    static MEMO: RefCell<Option<Memo>> = const { RefCell::new(None) };
    static DEADLINE: Cell<Option<Instant>> = const { Cell::new(None) };
    static IF_LATE: Cell<IfLate> = const { Cell::new(IfLate::Finish) };
    static LIMIT: RefCell<Option<Limit>> = const { RefCell::new(None) };
    /// The first solve that the innermost [`skipping`] has gone without.
    static SKIPPED: RefCell<Option<Question>> = const { RefCell::new(None) };
}

/// A result, which may have been made without some of its solves.
pub struct Hurried<T> {
    pub value: T,
    /// The first of those.
    pub skipped: Option<Question>,
}

/// Runs a job whose solves are looked up in the memo first, and are added to it.
pub fn until<T>(deadline: Option<Instant>, memo: &Memo, job: impl FnOnce() -> T) -> T {
    let outer_memo = MEMO.replace(Some(memo.clone()));
    let outer_deadline = DEADLINE.replace(deadline);
    let outcome = catch_unwind(AssertUnwindSafe(job));
    MEMO.set(outer_memo);
    DEADLINE.set(outer_deadline);
    outcome.unwrap_or_else(|payload| resume_unwind(payload))
}

/// Runs a job as far as its first late solve, which is then returned. The caller must undo what the job had changed.
pub fn attempt<T>(job: impl FnOnce() -> T) -> Result<T, Question> {
    match catching(IfLate::Abandon, job) {
        Ok(value) => Ok(value),
        Err(payload) => match payload.downcast::<Question>() {
            Ok(question) => Err(*question),
            Err(panic) => resume_unwind(panic),
        },
    }
}

/// Runs a job to its end. A late solve gives a problem in place of its result.
pub fn skipping<T>(job: impl FnOnce() -> T) -> Hurried<T> {
    let outer = SKIPPED.take();
    let outcome = catching(IfLate::Skip, job);
    Hurried {
        skipped: SKIPPED.replace(outer),
        value: outcome.unwrap_or_else(|panic| resume_unwind(panic)),
    }
}

/// Whether what the job has worked out so far may lack a solve, and so must not be trusted or kept.
pub fn has_skipped() -> bool {
    SKIPPED.with_borrow(Option::is_some)
}

fn catching<T>(if_late: IfLate, job: impl FnOnce() -> T) -> std::thread::Result<T> {
    let outer = IF_LATE.replace(if_late);
    let outcome = catch_unwind(AssertUnwindSafe(job));
    IF_LATE.set(outer);
    outcome
}

/// Stops the solve that is under way, if it has reached its limit. Every long loop of a solve calls this.
pub(super) fn checkpoint() {
    let is_reached = LIMIT.with_borrow(|limit| match limit {
        Some(Limit::Deadline(deadline)) => Instant::now() >= *deadline,
        Some(Limit::CalledOff(progress)) => progress.is_stopped(),
        None => false,
    });
    if is_reached {
        // Unlike a panic, this prints nothing.
        resume_unwind(Box::new(Stopped));
    }
}

/// `None` if the limit came first.
fn solve_within(limit: Option<Limit>, question: &Question) -> Option<Solution> {
    // The stages that a train tries on its way are not worth remembering.
    let memo = MEMO.take();
    LIMIT.set(limit);
    let outcome = catch_unwind(AssertUnwindSafe(|| question.work_out()));
    LIMIT.set(None);
    MEMO.set(memo);
    match outcome {
        Ok(solution) => Some(solution),
        Err(payload) if payload.is::<Stopped>() => None,
        Err(panic) => resume_unwind(panic),
    }
}

/// For another thread, which has all the time that it needs. `None` if it is called off.
pub fn patiently(question: &Question, progress: &Progress) -> Option<Solution> {
    solve_within(Some(Limit::CalledOff(progress.clone())), question)
}

/// Calls a solver on this thread's terms. Every solve comes through here.
pub fn solve<T>(design: &Design, solver: Solver<T>) -> Result<T, Problem>
where
    T: Any + Clone + Send + Sync,
{
    let Some(memo) = MEMO.with_borrow(Clone::clone) else {
        return solver(design);
    };
    let Some(solution) = solution(&memo, Question::new(design, solver)) else {
        return Err(not_yet_solved());
    };
    match solution.downcast_ref::<Result<T, Problem>>() {
        Some(result) => result.clone(),
        None => solver(design),
    }
}

/// `None` if it is skipped.
fn solution(memo: &Memo, question: Question) -> Option<Solution> {
    if let Some(known) = memo.recall(&question) {
        return Some(known);
    }

    let if_late = IF_LATE.get();
    let solved = match DEADLINE.get() {
        Some(deadline) if if_late != IfLate::Finish => {
            let is_worth_starting = Instant::now() < deadline && !memo.awaits(&question);
            if is_worth_starting {
                solve_within(Some(Limit::Deadline(deadline)), &question)
            } else {
                None
            }
        }
        _ => solve_within(None, &question),
    };
    if let Some(solution) = solved {
        memo.remember(question, solution.clone());
        return Some(solution);
    }

    if if_late == IfLate::Abandon {
        resume_unwind(Box::new(question));
    }
    if !has_skipped() {
        SKIPPED.set(Some(question));
    }
    None
}

/// It counts as a missing output speed, which is the one lack that no field refuses its Enter over.
fn not_yet_solved() -> Problem {
    Problem::missing(Field::OutputSpeed, "it a moment to be worked out")
}
