//! Keeps every thread busy with generating or testing, in bounded memory.
//!
//! While stretches are left, each thread takes one and tests what it has just generated, from its own cache. After that
//! threads share: one generates ahead while others test, so that even one long sequence leaves no core idle.

use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Condvar, Mutex, MutexGuard, Once, PoisonError};

use super::gathering::Gathered;
use super::route::{self, Route};
use super::slot::{Slot, Task};
use super::{Job, Record};
use crate::base::clock;
use crate::base::error::{Error, Result};
use crate::sources::Source;

/// Words that a shared source is kept ahead of the tests, for each thread; and the most that it may get ahead.
const LEAD: usize = 1 << 17;
pub const MOST_BACKLOG: usize = 1 << 21;

struct State<'a> {
    routes: Vec<Route<'a>>,
    /// The routes before this one are finished.
    next_route: usize,
    /// The passes in progress, numbered as they were begun.
    slots: BTreeMap<usize, Slot<'a>>,
    begun: usize,
    jobs: Vec<Gathered>,
    work_done: f64,
    sleepers: usize,
    error: Option<Error>,
}

/// Told after each batch of the work done, and of the job whose record has grown.
pub type Observer<'a> = dyn Fn(f64, usize, &Record) + Sync + 'a;

struct Scheduler<'a> {
    jobs: &'a [Job],
    state: Mutex<State<'a>>,
    wake: Condvar,
    threads: usize,
    observer: &'a Observer<'a>,
}

/// glibc hands freed memory back to the system beyond twice the largest block it has seen freed, of up to 32 MiB.
/// Showing it such a block keeps the chunks in the process; their page faults would cost all that a second thread gains.
fn keep_freed_memory() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| drop(std::hint::black_box(Vec::<u8>::with_capacity(31 << 20))));
}

/// Runs the jobs on the present rayon pool, each continuing its record. A record ends short if its source does.
pub fn run(sources: &[&Source], jobs: &[Job], records: Vec<Record>, observer: &Observer) -> Result<Vec<Record>> {
    keep_freed_memory();
    let threads = rayon::current_num_threads();
    let state = State {
        routes: route::routes(sources, jobs),
        next_route: 0,
        slots: BTreeMap::new(),
        begun: 0,
        jobs: jobs.iter().zip(records).map(|(job, record)| Gathered::new(job, record)).collect(),
        work_done: 0.0,
        sleepers: 0,
        error: None,
    };
    let scheduler = Scheduler { jobs, state: Mutex::new(state), wake: Condvar::new(), threads, observer };
    rayon::broadcast(|_| {
        // A generator that a program brought along may panic, and the other threads must not wait for it.
        if catch_unwind(AssertUnwindSafe(|| scheduler.work())).is_err() {
            scheduler.lock().error = Some(Error::new("a generator or test panicked"));
        }
        scheduler.wake.notify_all();
    });
    let state = scheduler.state.into_inner().unwrap_or_else(PoisonError::into_inner);
    let failure = jobs.iter().find_map(|job| job.test.design.failure.get().cloned());
    state
        .error
        .or(failure)
        .map_or(Ok(state.jobs.into_iter().zip(jobs).map(|(all, job)| all.into_record(job)).collect()), Err)
}

type Guard<'s, 'a> = MutexGuard<'s, State<'a>>;

impl State<'_> {
    fn has_stretches_left(&self) -> bool {
        self.next_route < self.routes.len()
    }

    /// Opens a slot for the next stretch, and returns its number.
    fn begin(&mut self, jobs: &[Job]) -> usize {
        let route = &mut self.routes[self.next_route];
        self.begun += 1;
        self.slots.insert(self.begun, Slot::new(self.next_route, route.next_stretch(jobs)));
        self.next_route += usize::from(route.is_finished());
        self.begun
    }

    fn retire_if_done(&mut self, number: usize) {
        if let Some(slot) = self.slots.get(&number).filter(|slot| slot.is_done()) {
            self.routes[slot.route].learn(&slot.cost);
            self.slots.remove(&number);
        }
    }
}

impl<'a> Scheduler<'a> {
    fn lock(&self) -> Guard<'_, 'a> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn work(&self) {
        let (mut state, mut own) = (self.lock(), 0);
        while state.error.is_none() {
            let is_sharing = !state.has_stretches_left() && state.slots.len() < self.threads;
            let lead = if is_sharing { LEAD * self.threads } else { 0 };
            let task =
                |number: &usize| Some((*number, state.slots.get(number)?.task(lead, MOST_BACKLOG * self.threads)?));
            match task(&own).or_else(|| state.slots.keys().filter(|_| !state.has_stretches_left()).find_map(task)) {
                Some((slot, Task::Generate)) => state = self.generate(state, slot, is_sharing),
                Some((slot, Task::Test(batch))) => state = self.test(state, slot, batch),
                None if state.has_stretches_left() => own = state.begin(self.jobs),
                None if state.slots.is_empty() => return,
                None => {
                    state.sleepers += 1;
                    state = self.wake.wait(state).unwrap_or_else(PoisonError::into_inner);
                    state.sleepers -= 1;
                }
            }
        }
    }

    /// Does `work` without the lock, and times it. Sleeping threads are woken if there is a task for them too.
    fn unlocked<'s, T>(&'s self, state: Guard<'s, 'a>, work: impl FnOnce() -> T) -> (Guard<'s, 'a>, T, f64) {
        let has_task = |slot: &Slot| slot.task(0, MOST_BACKLOG * self.threads).is_some();
        let wakes = state.sleepers > 0 && state.slots.values().any(has_task);
        drop(state);
        if wakes {
            self.wake.notify_all();
        }
        let (result, seconds) = clock::timed(work);
        (self.lock(), result, seconds)
    }

    fn generate<'s>(&'s self, mut state: Guard<'s, 'a>, number: usize, is_shared: bool) -> Guard<'s, 'a> {
        let Some(mut pass) = state.slots.get_mut(&number).and_then(Slot::lend_pass) else { return state };
        let (mut state, deliveries, seconds) = self.unlocked(state, || pass.advance(is_shared));
        let State { slots, jobs, error, .. } = &mut *state;
        match (deliveries, slots.get_mut(&number)) {
            (Err(cause), _) => *error = Some(cause),
            (Ok(deliveries), Some(slot)) => slot.take_back_pass(pass, &deliveries, seconds, self.jobs, jobs),
            (Ok(_), None) => {}
        }
        state.retire_if_done(number);
        state
    }

    fn test<'s>(&'s self, mut state: Guard<'s, 'a>, number: usize, index: usize) -> Guard<'s, 'a> {
        let Some(mut lent) = state.slots.get_mut(&number).and_then(|slot| slot.lend_batch(index)) else { return state };
        let (mut state, units, seconds) = self.unlocked(state, || lent.run());
        let job = lent.job;
        state.work_done += self.jobs[job].weight() * units as f64;
        let finished = state.slots.get_mut(&number).and_then(|slot| slot.take_back_batch(lent, seconds));
        finished.into_iter().for_each(|(first, part)| state.jobs[job].add(first, part, &self.jobs[job]));
        state.retire_if_done(number);
        (self.observer)(state.work_done, job, &state.jobs[job].record);
        state
    }
}
