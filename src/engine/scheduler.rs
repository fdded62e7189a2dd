//! Keeps every thread busy with generating or testing, in bounded memory.
//!
//! While sources are left, each thread takes one and tests what it has just generated, from its own cache. After that
//! threads share: one generates ahead while others test, so a generator that cannot jump leaves no core idle.

use std::collections::{BTreeMap, VecDeque};
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, Once, PoisonError};
use std::time::Instant;

use super::pass::{self, Chunk, Delivery, Pass};
use super::{Job, Record};
use crate::empirical::Runner;
use crate::error::{Error, Result};
use crate::sources::Source;

/// Short sequences are tested in batches of about this many values or bits.
const BATCH: u64 = 1 << 17;
/// Words that a shared source is kept ahead of the tests, for each thread; and the most that it may get ahead.
const LEAD: usize = 1 << 17;
pub const MOST_BACKLOG: usize = 1 << 21;

/// Some consecutive sequences of one job, which one thread at a time works on.
struct Batch {
    job: usize,
    first: u64,
    /// Absent while a thread has it.
    runner: Option<Runner>,
    queue: Vec<(Arc<Chunk>, Range<usize>)>,
    /// Whether all its data has been queued.
    is_closed: bool,
    seconds: f64,
}

struct Slot<'a> {
    /// Absent while a thread has it, and once it is finished.
    pass: Option<Pass<'a>>,
    is_finished: bool,
    backlog: Arc<AtomicUsize>,
    batches: VecDeque<Batch>,
    seconds: f64,
    position: u64,
}

struct Gathered {
    record: Record,
    /// The next replicate that the record lacks, and finished batches beyond it.
    next: u64,
    early: BTreeMap<u64, Record>,
    /// The generating time that the record came with.
    earlier_seconds: f64,
}

struct State<'a> {
    slots: Vec<Slot<'a>>,
    /// Slots before the first are done with, and those from the second on are untouched.
    live: Range<usize>,
    jobs: Vec<Gathered>,
    work_done: f64,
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
    let slot = |pass| {
        let Pass { ref backlog, position, .. } = pass;
        Slot {
            backlog: backlog.clone(),
            pass: Some(pass),
            is_finished: false,
            batches: VecDeque::new(),
            seconds: 0.0,
            position,
        }
    };
    let gathered = |(job, mut record): (&Job, Record)| {
        record.outcomes.reserve_exact(job.outcomes());
        Gathered { earlier_seconds: record.source_seconds, record, next: job.replicates.start, early: BTreeMap::new() }
    };
    let slots = pass::passes(sources, jobs).into_iter().map(slot).collect();
    let state = State {
        slots,
        live: 0..0,
        jobs: jobs.iter().zip(records).map(gathered).collect(),
        work_done: 0.0,
        error: None,
    };
    let scheduler = Scheduler {
        jobs,
        state: Mutex::new(state),
        wake: Condvar::new(),
        threads: rayon::current_num_threads(),
        observer,
    };
    rayon::broadcast(|_| {
        // A generator that a program brought along may panic, and the other threads must not wait for it.
        if catch_unwind(AssertUnwindSafe(|| scheduler.work())).is_err() {
            scheduler.lock().error = Some(Error::new("a generator or test panicked"));
        }
        scheduler.wake.notify_all();
    });
    let state = scheduler.state.into_inner().unwrap_or_else(PoisonError::into_inner);
    state.error.map_or(Ok(state.jobs.into_iter().map(|job| job.record).collect()), Err)
}

type Guard<'s, 'a> = MutexGuard<'s, State<'a>>;

enum Task {
    Generate,
    Test(usize),
}

impl Slot<'_> {
    fn is_done(&self) -> bool {
        self.is_finished && self.batches.is_empty()
    }

    /// Generating comes first while fewer than `lead` words wait.
    fn task(&self, lead: usize, most: usize) -> Option<Task> {
        let can_generate =
            |limit: usize| (self.pass.is_some() && self.backlog.load(Relaxed) < limit).then_some(Task::Generate);
        let ready = self
            .batches
            .iter()
            .position(|batch| batch.runner.is_some() && (batch.is_closed || !batch.queue.is_empty()));
        can_generate(lead).or(ready.map(Task::Test)).or_else(|| can_generate(most))
    }
}

impl<'a> Scheduler<'a> {
    fn lock(&self) -> Guard<'_, 'a> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn work(&self) {
        let (mut state, mut own) = (self.lock(), None);
        while state.error.is_none() {
            while !state.live.is_empty() && state.slots[state.live.start].is_done() {
                state.live.start += 1;
            }
            let is_sharing = self.threads > 1
                && state.live.end == state.slots.len()
                && state.live.clone().filter(|&i| !state.slots[i].is_done()).count() < self.threads;
            let task = |i: usize| {
                Some((
                    i,
                    state.slots[i]
                        .task(if is_sharing { LEAD * self.threads } else { 0 }, MOST_BACKLOG * self.threads)?,
                ))
            };
            match own
                .and_then(task)
                .or_else(|| state.live.clone().filter(|_| state.live.end == state.slots.len()).find_map(task))
            {
                Some((slot, Task::Generate)) => state = self.generate(state, slot),
                Some((slot, Task::Test(batch))) => state = self.test(state, slot, batch),
                None if state.live.end < state.slots.len() => {
                    (own, state.live.end) = (Some(state.live.end), state.live.end + 1)
                }
                None if state.live.is_empty() => return,
                None => state = self.wake.wait(state).unwrap_or_else(PoisonError::into_inner),
            }
        }
    }

    /// Does `work` without the lock, and times it.
    fn unlocked<'s, T>(&'s self, state: Guard<'s, 'a>, work: impl FnOnce() -> T) -> (Guard<'s, 'a>, T, f64) {
        // Only the last sources are shared, so only then can a thread be waiting.
        let may_wait = self.threads > 1 && state.live.end == state.slots.len();
        drop(state);
        if may_wait {
            self.wake.notify_all();
        }
        let start = Instant::now();
        let result = work();
        let seconds = start.elapsed().as_secs_f64();
        (self.lock(), result, seconds)
    }

    fn generate<'s>(&'s self, mut state: Guard<'s, 'a>, index: usize) -> Guard<'s, 'a> {
        let Some(mut pass) = state.slots[index].pass.take() else { return state };
        let (mut state, deliveries, seconds) = self.unlocked(state, || pass.advance());
        let State { slots, jobs, error, .. } = &mut *state;
        let slot = &mut slots[index];
        (slot.seconds, slot.position, slot.is_finished) = (slot.seconds + seconds, pass.position, pass.is_finished());
        match deliveries {
            Ok(deliveries) => deliveries.iter().for_each(|delivery| self.distribute(delivery, slot, jobs)),
            Err(cause) => *error = Some(cause),
        }
        if slot.is_finished {
            slot.batches.iter_mut().for_each(|batch| batch.is_closed = true);
        } else {
            slot.pass = Some(pass);
        }
        state
    }

    fn distribute(&self, delivery: &Delivery, slot: &mut Slot, gathered: &mut [Gathered]) {
        for &(index, origin) in delivery.jobs.iter() {
            let (job, span) = (&self.jobs[index], &delivery.span);
            let (size, end) = (job.test.n * (BATCH / job.test.n).max(1), (origin + job.units()).min(span.end));
            let mut at = span.start.max(origin);
            while at < end {
                let first = job.replicates.start + (at - origin) / size * (size / job.test.n);
                let batch_end = (at - (at - origin) % size + size).min(origin + job.units());
                if (at - origin).is_multiple_of(size) {
                    let runner = Some(Runner::new(job.test.clone(), first));
                    slot.batches.push_back(Batch {
                        job: index,
                        first,
                        runner,
                        queue: Vec::new(),
                        is_closed: false,
                        seconds: 0.0,
                    });
                }
                let to = batch_end.min(end);
                if let Some(batch) = slot.batches.iter_mut().rfind(|batch| batch.job == index) {
                    batch.queue.push((delivery.chunk.clone(), (at - span.start) as usize..(to - span.start) as usize));
                    batch.is_closed = to == batch_end;
                }
                let Gathered { record, earlier_seconds, .. } = &mut gathered[index];
                record.available = job.replicates.start * job.test.n + to - origin;
                (record.values_read, record.source_seconds) = (slot.position, *earlier_seconds + slot.seconds);
                at = to;
            }
        }
    }

    fn test<'s>(&'s self, mut state: Guard<'s, 'a>, slot: usize, index: usize) -> Guard<'s, 'a> {
        let batch = &mut state.slots[slot].batches[index];
        let (Some(mut runner), queue) = (batch.runner.take(), std::mem::take(&mut batch.queue)) else { return state };
        let (job, first, units) = (batch.job, batch.first, queue.iter().map(|(_, span)| span.len()).sum::<usize>());
        let feed = || queue.into_iter().for_each(|(chunk, span)| runner.feed(&chunk.words, span.start, span.end));
        let (mut state, (), seconds) = self.unlocked(state, feed);
        state.work_done += self.jobs[job].weight() * units as f64;
        let State { slots, jobs, work_done, .. } = &mut *state;
        let batches = &mut slots[slot].batches;
        let Some(index) = batches.iter().position(|batch| (batch.job, batch.first) == (job, first)) else {
            return state;
        };
        batches[index].seconds += seconds;
        if batches[index].is_closed && batches[index].queue.is_empty() {
            let seconds = batches.remove(index).map_or(0.0, |batch| batch.seconds);
            jobs[job].add(
                first,
                Record { outcomes: runner.outcomes, seconds, ..Record::default() },
                self.jobs[job].test.design.variants.len(),
            );
        } else {
            batches[index].runner = Some(runner);
        }
        (self.observer)(*work_done, job, &jobs[job].record);
        state
    }
}

impl Gathered {
    fn add(&mut self, first: u64, part: Record, variants: usize) {
        self.early.insert(first, part);
        while let Some(mut part) = self.early.remove(&self.next) {
            self.next += (part.outcomes.len() / variants) as u64;
            self.record.seconds += part.seconds;
            self.record.outcomes.append(&mut part.outcomes);
        }
    }
}
