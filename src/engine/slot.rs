//! A pass in progress, and the batches of sequences that its chunks are queued for.

use std::collections::{HashMap, VecDeque};
use std::ops::Range;
use std::sync::Arc;

use super::chunk::{Buffers, Chunk};
use super::gathering::Gathered;
use super::pass::{Delivery, Pass, Share};
use super::route::Cost;
use super::{Job, Record};
use crate::empirical::Runner;

/// Short sequences are tested in batches of about this many values or bits.
const BATCH: u64 = 1 << 17;

type Queue = Vec<(Arc<Chunk>, Range<usize>)>;

/// Some consecutive sequences of one job, which one thread at a time works on.
struct Batch {
    job: usize,
    first: u64,
    /// Absent while a thread has it.
    runner: Option<Runner>,
    queue: Queue,
    /// Whether all its data has been queued.
    is_closed: bool,
    seconds: f64,
}

/// A batch while a thread has it, with the data that was waiting.
pub struct LentBatch {
    pub job: usize,
    first: u64,
    runner: Runner,
    queue: Queue,
}

impl LentBatch {
    /// Returns the number of values or bits tested.
    pub fn run(&mut self) -> usize {
        let feed = |(chunk, span): (Arc<Chunk>, Range<usize>)| {
            chunk.feed(&mut self.runner, span.clone());
            span.len()
        };
        self.queue.drain(..).map(feed).sum()
    }
}

pub enum Task {
    Generate,
    Test(usize),
}

pub struct Slot<'a> {
    pub route: usize,
    /// Absent while a thread has it, and once it is finished.
    pass: Option<Pass<'a>>,
    is_finished: bool,
    buffers: Arc<Buffers>,
    batches: VecDeque<Batch>,
    start: u64,
    pub cost: Cost,
    /// How much of the generating time is in each job's record.
    charged: HashMap<usize, f64>,
}

impl<'a> Slot<'a> {
    pub fn new(route: usize, pass: Pass<'a>) -> Self {
        let (batches, cost, charged) = Default::default();
        let (buffers, start) = (pass.buffers.clone(), pass.position);
        Self { route, pass: Some(pass), is_finished: false, buffers, batches, start, cost, charged }
    }

    pub fn is_done(&self) -> bool {
        self.is_finished && self.batches.is_empty()
    }

    /// Generating comes first while fewer than `lead` words wait, and stops at `most`.
    pub fn task(&self, lead: usize, most: usize) -> Option<Task> {
        let can_generate =
            |limit: usize| (self.pass.is_some() && self.buffers.backlog() < limit).then_some(Task::Generate);
        let is_ready = |batch: &Batch| batch.runner.is_some() && (batch.is_closed || !batch.queue.is_empty());
        can_generate(lead)
            .or_else(|| self.batches.iter().position(is_ready).map(Task::Test))
            .or_else(|| can_generate(most))
    }

    pub fn lend_pass(&mut self) -> Option<Pass<'a>> {
        self.pass.take()
    }

    /// Queues what the pass has made in `seconds`.
    pub fn take_back_pass(
        &mut self,
        pass: Pass<'a>,
        deliveries: &[Delivery],
        seconds: f64,
        jobs: &[Job],
        gathered: &mut [Gathered],
    ) {
        // The jump is kept out of the records, from which reports take the speed of a generator.
        self.cost.generating += seconds - (pass.jump_seconds - self.cost.jumping);
        (self.cost.values, self.cost.jumping) = (pass.position - self.start, pass.jump_seconds);
        for delivery in deliveries {
            for share in delivery.shares.iter() {
                let Some(available) = self.queue(delivery, share, &jobs[share.job]) else { continue };
                let record = &mut gathered[share.job].record;
                let charged = self.charged.insert(share.job, self.cost.generating).unwrap_or(0.0);
                record.source_seconds += self.cost.generating - charged;
                record.available = record.available.max(available);
                record.values_read = record.values_read.max(delivery.values_read);
            }
        }
        self.is_finished = pass.is_finished();
        if self.is_finished {
            self.batches.iter_mut().for_each(|batch| batch.is_closed = true);
        } else {
            self.pass = Some(pass);
        }
    }

    /// Queues a share's part of a chunk, if it has one, and returns where that ends in the job's values or bits.
    fn queue(&mut self, delivery: &Delivery, share: &Share, job: &Job) -> Option<u64> {
        let (Share { replicates, origin, .. }, span, n) = (share, &delivery.span, job.test.n);
        let size = n * (BATCH / n).max(1);
        let last = origin + (replicates.end - replicates.start) * n;
        let (start, end) = (span.start.max(*origin), span.end.min(last));
        let mut at = start;
        while at < end {
            if (at - origin).is_multiple_of(size) {
                let first = replicates.start + (at - origin) / n;
                let runner = Some(Runner::new(job.test.clone(), first, job.twins));
                let queue = Vec::new();
                self.batches.push_back(Batch { job: share.job, first, runner, queue, is_closed: false, seconds: 0.0 });
            }
            let batch_end = (at - (at - origin) % size + size).min(last);
            let batch = self.batches.iter_mut().rfind(|batch| batch.job == share.job)?;
            let to = batch_end.min(end);
            batch.queue.push((delivery.chunk.clone(), (at - span.start) as usize..(to - span.start) as usize));
            (batch.is_closed, at) = (to == batch_end, to);
        }
        (start < end).then(|| replicates.start * n + end - origin)
    }

    pub fn lend_batch(&mut self, index: usize) -> Option<LentBatch> {
        let Batch { job, first, runner, queue, .. } = self.batches.get_mut(index)?;
        Some(LentBatch { job: *job, first: *first, runner: runner.take()?, queue: std::mem::take(queue) })
    }

    /// If that was the batch's last data: its first replicate and its record.
    pub fn take_back_batch(&mut self, lent: LentBatch, seconds: f64) -> Option<(u64, Record)> {
        self.cost.testing += seconds;
        let index = self.batches.iter().position(|batch| (batch.job, batch.first) == (lent.job, lent.first))?;
        let batch = &mut self.batches[index];
        batch.seconds += seconds;
        if !batch.is_closed || !batch.queue.is_empty() {
            batch.runner = Some(lent.runner);
            return None;
        }
        let seconds = self.batches.remove(index)?.seconds;
        Some((lent.first, Record { outcomes: lent.runner.outcomes, seconds, ..Record::default() }))
    }
}
