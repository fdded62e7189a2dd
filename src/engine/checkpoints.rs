//! The records of a run's jobs in the cache, finished or not.

use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use super::Record;
use super::cache::Cache;
use crate::base::error::Result;

const INTERVAL: Duration = Duration::from_secs(3);
/// A long record is saved less often: only after so many times as long as saving it took.
const WORK_PER_SAVING: u32 = 100;

#[derive(Clone, Default)]
struct Saved {
    outcomes: usize,
    next_due: Option<Instant>,
}

pub struct Checkpoints<'a> {
    cache: Option<&'a Cache>,
    /// For each job, where it can have one. Until they are known nothing is saved.
    keys: OnceLock<Vec<Option<String>>>,
    saved: Mutex<Vec<Saved>>,
}

impl<'a> Checkpoints<'a> {
    pub fn new(cache: Option<&'a Cache>, jobs: usize) -> Self {
        cache.iter().for_each(|cache| crate::base::files::sweep(&cache.folder));
        Self { cache, keys: OnceLock::new(), saved: Mutex::new(vec![Saved::default(); jobs]) }
    }

    pub fn may_have_records(&self) -> bool {
        self.cache.is_some_and(|cache| !cache.is_empty())
    }

    pub fn name_jobs(&self, keys: impl FnOnce() -> Result<Vec<Option<String>>>) -> Result<()> {
        if self.keys.get().is_none() {
            _ = self.keys.set(keys()?);
        }
        Ok(())
    }

    fn entry(&self, job: usize) -> Option<(&Cache, &String)> {
        self.cache.zip(self.keys.get()?[job].as_ref())
    }

    fn saved(&self) -> MutexGuard<'_, Vec<Saved>> {
        self.saved.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn load(&self, job: usize) -> Option<Record> {
        let (cache, key) = self.entry(job)?;
        let record: Record = cache.load(key)?;
        self.saved()[job].outcomes = record.outcomes.len();
        Some(record)
    }

    /// Unless the cache has it already.
    pub fn save(&self, job: usize, record: &Record) -> Result<()> {
        let saved = &mut self.saved()[job];
        let Some((cache, key)) = self.entry(job).filter(|_| saved.outcomes != record.outcomes.len()) else {
            return Ok(());
        };
        let start = Instant::now();
        let stored = cache.store(key, record);
        saved.next_due = Some(Instant::now() + INTERVAL.max(WORK_PER_SAVING * start.elapsed()));
        stored.map(|()| saved.outcomes = record.outcomes.len())
    }

    /// Saves a record if it is complete or due. One that cannot be written is tried again at the end, and reported there.
    pub fn offer(&self, job: usize, record: &Record, is_complete: bool) {
        let now = Instant::now();
        let due = *self.saved()[job].next_due.get_or_insert(now + INTERVAL);
        if is_complete || now >= due {
            _ = self.save(job, record);
        }
    }
}
