//! Computes a plan: the scheduling of tests on rayon's threads, the cache, and shards.

pub mod cache;
pub mod calibration;
pub mod estimate;
pub mod ladder;
mod pass;
mod scheduler;
pub mod shards;

use std::collections::HashMap;
use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use cache::Cache;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::empirical::{Outcome, Test, Unit};
use crate::error::{Error, Result};
use crate::params::write_pairs;
use crate::sources::Source;
use crate::spec::Plan;
use crate::spec::plan::{Body, Experiment, too_little};
use crate::studies::Findings;
use crate::studies::theory::{self, Theory};

/// Some replicates of one test on one source.
#[derive(Clone)]
pub struct Job {
    pub source: usize,
    pub test: Arc<Test>,
    pub replicates: Range<u64>,
}

impl Job {
    fn units(&self) -> u64 {
        (self.replicates.end - self.replicates.start) * self.test.n
    }

    fn outcomes(&self) -> usize {
        (self.replicates.end - self.replicates.start) as usize * self.test.design.variants.len()
    }

    /// The rough cost of a value or bit, for the progress bar.
    fn weight(&self) -> f64 {
        self.test.view.stride as f64 * if self.test.kind.unit == Unit::Bits { 0.1 } else { 1.0 }
    }
}

/// The outcomes of consecutive replicates, and what they cost when they were computed.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Record {
    /// Replicate by replicate, each with all its variants.
    pub outcomes: Vec<Outcome>,
    /// CPU time of the test, and of generating and converting the stream up to its end, which tests share.
    pub seconds: f64,
    pub source_seconds: f64,
    /// How far the source was read, and how many values or bits that gave this test.
    pub values_read: u64,
    pub available: u64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Studied {
    pub findings: Findings,
    pub seconds: f64,
}

pub type Progress = Arc<dyn Fn(f64) + Send + Sync>;

#[derive(Clone, Default)]
pub struct Options {
    /// Threads; one for each core if `None`.
    pub jobs: Option<usize>,
    pub cache: Option<Cache>,
    /// Told of the share of the tests that is done.
    pub progress: Option<Progress>,
}

/// What a plan comes to.
pub struct Computed {
    /// One for each of [`Plan::cells`] that has a test.
    pub records: Vec<Record>,
    /// One for each experiment and each generator; `None` for experiments of tests, and for generators in no table.
    pub studies: Vec<Option<Studied>>,
    pub theories: Vec<Option<Theory>>,
    pub threads: usize,
}

impl Options {
    pub fn threads(&self) -> usize {
        self.jobs.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, usize::from))
    }

    pub fn in_pool<T: Send>(&self, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.threads()).build();
        pool.map_err(|cause| Error::new(format!("cannot start threads: {cause}")).hint("lower --jobs"))?.install(work)
    }
}

/// The jobs of a plan, each with its name in the cache if it can have one.
pub struct Workload<'a> {
    pub sources: Vec<&'a Source>,
    pub jobs: Vec<Job>,
    pub keys: Vec<Option<String>>,
}

impl<'a> Workload<'a> {
    pub fn of(plan: &'a Plan) -> Self {
        let mut workload = Self { sources: Vec::new(), jobs: Vec::new(), keys: Vec::new() };
        let mut known: HashMap<&str, usize> = HashMap::new();
        for (_, column, cell) in plan.cells() {
            let (Ok(test), source) = (&cell.test, &plan.generators[cell.generator].source) else { continue };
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
            workload.keys.push(
                source
                    .identity()
                    .map(|source| cache::key(&format!("{source} {name}:{} {n} {replicates}", write_pairs(&keys)))),
            );
            workload.jobs.push(Job { source: index, test: test.clone(), replicates: 0..replicates });
        }
        workload
    }

    /// Runs the jobs, taking what it can from the cache and saving to it every few seconds.
    pub fn run(mut self, options: &Options) -> Result<Vec<Record>> {
        estimate::check_memory(&self.jobs, options.threads())?;
        options.in_pool(|| {
            let load = |key: &Option<String>| options.cache.as_ref()?.load::<Record>(key.as_ref()?);
            let records: Vec<Record> = self.keys.par_iter().map(|key| load(key).unwrap_or_default()).collect();
            let saved: Vec<usize> = records.iter().map(|record| record.outcomes.len()).collect();
            let wanted: Vec<usize> = self.jobs.iter().map(Job::outcomes).collect();
            for (job, &outcomes) in self.jobs.iter_mut().zip(&saved) {
                job.replicates.start += (outcomes / job.test.design.variants.len()) as u64;
            }
            let total: f64 = self.jobs.iter().map(|job| job.weight() * job.units() as f64).sum();
            let saver = Mutex::new(Saver { due: vec![None; saved.len()], saved });
            let save = |job: usize, record: &Record, is_last: bool| match (&options.cache, &self.keys[job]) {
                (Some(cache), Some(key)) => {
                    let is_complete = is_last || record.outcomes.len() == wanted[job];
                    saver
                        .lock()
                        .unwrap_or_else(PoisonError::into_inner)
                        .offer(job, record, is_complete, || cache.store(key, record))
                }
                _ => Ok(()),
            };
            let records = scheduler::run(&self.sources, &self.jobs, records, &|done, job, record| {
                options.progress.iter().for_each(|progress| progress(done / total));
                // A checkpoint that cannot be written is tried again at the end, and reported there.
                _ = save(job, record, false);
            })?;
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

/// Runs jobs on the present pool, without a cache.
pub fn run_plainly(source: &Source, jobs: &[Job]) -> Result<Vec<Record>> {
    scheduler::run(&[source], jobs, vec![Record::default(); jobs.len()], &|_, _, _| {})
}

pub fn compute(plan: &Plan, options: &Options) -> Result<Computed> {
    finish(plan, Workload::of(plan).run(options)?, options)
}

/// Adds the studies and the theory to the records of a plan's tests.
pub fn finish(plan: &Plan, records: Vec<Record>, options: &Options) -> Result<Computed> {
    for ((_, column, cell), record) in plan.cells().filter(|(_, _, cell)| cell.test.is_ok()).zip(&records) {
        let entry = &column.entry;
        if record.available < entry.n * entry.replicates && !column.is_open_ended {
            return Err(too_little(
                &entry.request,
                entry.n,
                entry.replicates,
                &plan.generators[cell.generator].label,
                record.available,
            ));
        }
    }
    options.in_pool(|| {
        // One at a time: each uses all threads itself, and some measure speeds.
        let studies =
            plan.experiments.iter().map(|experiment| study(plan, experiment, options)).collect::<Result<_>>()?;
        let is_listed = |i: usize| plan.experiments.iter().any(|experiment| experiment.generators.contains(&i));
        let theory = |i: usize| is_listed(i).then(|| theory::analyse(&plan.generators[i].source, theory::LIGHT));
        Ok(Computed {
            records,
            studies,
            theories: (0..plan.generators.len()).into_par_iter().map(theory).collect(),
            threads: options.threads(),
        })
    })
}

fn study(plan: &Plan, experiment: &Experiment, options: &Options) -> Result<Option<Studied>> {
    let generators = || experiment.generators.iter().map(|&i| &plan.generators[i]);
    let identities: Option<String> =
        generators().map(|g| Some(format!("{:?}", (&g.id, &g.label, g.source.identity()?)))).collect();
    let description = |identities: String| {
        format!("{} {} {identities} {}", experiment.about.name, write_pairs(&experiment.resolved), plan.is_draft)
    };
    let entry = options.cache.as_ref().zip(identities.map(|identities| cache::key(&description(identities))));
    if let Some(studied) = entry.as_ref().and_then(|(cache, key)| cache.load(key)) {
        return Ok(Some(studied));
    }
    let start = Instant::now();
    let findings = match &experiment.body {
        Body::Tests(_) => return Ok(None),
        Body::Study(work) => work(),
        Body::UntilFail { entries, max } => {
            ladder::findings(&generators().map(|g| g.subject()).collect::<Vec<_>>(), entries, *max)
        }
    };
    let studied = Studied {
        findings: findings.map_err(|error| error.at(&experiment.location))?,
        seconds: start.elapsed().as_secs_f64(),
    };
    entry.map_or(Ok(()), |(cache, key)| cache.store(&key, &studied))?;
    Ok(Some(studied))
}
