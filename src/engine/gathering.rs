//! Puts the batches of a job, which finish in any order, into its record.

use std::collections::HashMap;

use super::{Job, Record};

pub struct Gathered {
    pub record: Record,
    /// The next replicate that the record lacks, and finished batches beyond it.
    next: u64,
    early: HashMap<u64, Record>,
}

impl Gathered {
    /// `record` holds what comes before the job's replicates.
    pub fn new(job: &Job, mut record: Record) -> Self {
        record.outcomes.reserve_exact(job.outcomes());
        Self { record, next: job.replicates.start, early: HashMap::new() }
    }

    pub fn add(&mut self, first: u64, part: Record, job: &Job) {
        self.early.insert(first, part);
        while let Some(mut part) = self.early.remove(&self.next) {
            self.next += (part.outcomes.len() / job.width()) as u64;
            self.record.seconds += part.seconds;
            self.record.outcomes.append(&mut part.outcomes);
        }
    }

    /// Data beyond a gap, as from a file that shrank while it was read, does not count as available.
    pub fn into_record(self, job: &Job) -> Record {
        Record { available: self.record.available.min((self.next + 1) * job.test.n - 1), ..self.record }
    }
}
