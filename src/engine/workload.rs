//! The jobs of a plan, and their way through the cache.

use std::collections::HashMap;
use std::sync::{Mutex, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use super::{Job, Options, Record, cache, estimate, scheduler, twins};
use crate::base::error::Result;
use crate::base::parallel;
use crate::params::write_pairs;
use crate::sources::Source;
use crate::spec::Plan;
use crate::stats::Jitter;

pub struct Workload<'a> {
    pub sources: Vec<&'a Source>,
    pub jobs: Vec<Job>,
    /// For each job, all but its source that its results depend on; `None` keeps it out of the cache.
    pub descriptions: Vec<Option<String>>,
}

impl<'a> Workload<'a> {
    pub fn of(plan: &'a Plan) -> Self {
        let mut workload = Self { sources: Vec::new(), jobs: Vec::new(), descriptions: Vec::new() };
        let mut known: HashMap<&str, usize> = HashMap::new();
        for (experiment, column, cell) in plan.cells() {
            let (Ok(test), source) = (&cell.test, plan.source(experiment, cell)) else { continue };
            let index = *known.entry(&source.resolved).or_insert_with(|| {
                workload.sources.push(source);
                workload.sources.len() - 1
            });
            let keys: Vec<_> = column
                .entry
                .request
                .params
                .resolved()
                .iter()
                .filter(|(key, _)| key != "n" && key != "R")
                .cloned()
                .collect();
            let (name, n, replicates) = (test.kind.about.name, test.n, column.entry.replicates);
            workload.descriptions.push(Some(format!("{name}:{} {n} {replicates}", write_pairs(&keys))));
            workload.jobs.push(Job::new(index, test.clone(), 0..replicates));
        }
        workload
    }

    /// The name of each job's results as computed by `code`, where they can have one. This reads every input file.
    pub fn keys(&self, code: &str) -> Result<Vec<Option<String>>> {
        // Not in parallel: a thread that waited for the others here would join the tests, and name no checkpoint.
        let identities: Vec<_> = self.sources.iter().map(|source| source.identity()).collect::<Result<_>>()?;
        let key = |(job, description): (&Job, &Option<String>)| {
            Some(cache::key(code, &format!("{} {}", identities[job.source].as_ref()?, description.as_ref()?)))
        };
        Ok(self.jobs.iter().zip(&self.descriptions).map(key).collect())
    }

    /// The record that reading all of a tally would give, from its counts alone.
    fn of_tally(&self, job: &Job) -> Option<Record> {
        let (source, test) = (self.sources[job.source], &job.test);
        let counts = source.whole_tally().filter(|counts| counts.total() == test.n)?;
        let judge = test.design.of_counts.as_ref().filter(|_| job.replicates == (0..1) && test.view.is_whole())?;
        let mut first = source.first(Jitter::KEY_WORDS).ok()?;
        source.range.to_integers(&mut first);
        let outcomes = judge(counts, &mut Jitter::new(0, &first))?;
        Some(Record { outcomes, values_read: test.n, available: test.n, ..Record::default() })
    }

    /// Runs the jobs, taking what it can from the cache and saving to it every few seconds.
    pub fn run(&self, options: &Options) -> Result<Vec<Record>> {
        estimate::check_memory(&self.jobs, options.threads())?;
        options.cache.iter().for_each(|cache| crate::base::files::sweep(&cache.folder));
        options.in_pool(|| {
            // Where there is nothing to look up, the tests need not wait for the input files to be hashed.
            let known_keys = OnceLock::new();
            let find_keys = || match known_keys.get() {
                Some(_) => Ok(()),
                None => self.keys(cache::CODE).map(|keys| _ = known_keys.set(keys)),
            };
            if options.cache.as_ref().is_some_and(|cache| !cache.is_empty()) {
                find_keys()?;
            }
            let entry = |job: usize| options.cache.as_ref().zip(known_keys.get()?[job].as_ref());
            let cached = |job: usize| entry(job).and_then(|(cache, key)| cache.load::<Record>(key));
            let load = |job: usize| cached(job).or_else(|| self.of_tally(&self.jobs[job])).unwrap_or_default();
            let records: Vec<Record> = parallel::map(self.jobs.len(), load);
            let saved: Vec<usize> = records.iter().map(|record| record.outcomes.len()).collect();
            let left: Vec<Job> = self.jobs.iter().zip(&saved).map(|(job, &outcomes)| job.after(outcomes)).collect();
            let (folded, earlier) = (twins::fold(&self.sources, &left), saved.clone());
            let total: f64 = folded.iter().map(|job| job.weight() * job.units() as f64).sum();
            let saver = Mutex::new(Saver { due: vec![None; saved.len()], saved });
            let save = |job: usize, record: &Record, is_last: bool| {
                let Some((cache, key)) = entry(job) else { return Ok(()) };
                let is_complete = is_last || record.outcomes.len() == self.jobs[job].outcomes();
                let mut saver = saver.lock().unwrap_or_else(PoisonError::into_inner);
                saver.offer(job, record, is_complete, || cache.store(key, record))
            };
            let observer = |done: f64, job: usize, record: &Record| {
                options.progress.iter().for_each(|progress| progress(done / total));
                // A checkpoint that cannot be written is tried again at the end, and reported there.
                _ = (folded[job].twins.count == 0).then(|| save(job, record, false));
            };
            let (found, records) =
                rayon::join(find_keys, || scheduler::run(&self.sources, &folded, records, &observer));
            let unfold = |(job, record): (usize, Record)| twins::unfold(&left[job], &folded[job], earlier[job], record);
            let records: Vec<Record> = found.and(records)?.into_iter().enumerate().map(unfold).collect();
            records.iter().enumerate().try_for_each(|(job, record)| save(job, record, true))?;
            Ok(records)
        })
    }
}

/// How many outcomes of each job are on disk, and when its next checkpoint is due.
struct Saver {
    saved: Vec<usize>,
    due: Vec<Option<Instant>>,
}

impl Saver {
    const INTERVAL: Duration = Duration::from_secs(3);

    fn offer(
        &mut self,
        job: usize,
        record: &Record,
        is_complete: bool,
        store: impl FnOnce() -> Result<()>,
    ) -> Result<()> {
        if record.outcomes.len() == self.saved[job] {
            return Ok(());
        }
        let start = Instant::now();
        if is_complete || start >= *self.due[job].get_or_insert(start + Self::INTERVAL) {
            let stored = store();
            // A long record is saved less often, so that saving stays a small part of the work.
            self.due[job] = Some(Instant::now() + Self::INTERVAL.max(100 * start.elapsed()));
            stored?;
            self.saved[job] = record.outcomes.len();
        }
        Ok(())
    }
}
