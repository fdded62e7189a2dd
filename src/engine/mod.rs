//! Computes a plan: the scheduling of tests on rayon's threads, the cache, and shards.

pub mod cache;
pub mod calibration;
mod checkpoints;
mod chunk;
pub mod estimate;
mod gathering;
pub mod ladder;
mod memory_cap;
mod pass;
mod route;
mod scheduler;
pub mod shards;
mod slot;
mod streams;
mod twins;
mod workload;

use std::ops::Range;
use std::sync::Arc;

use cache::Cache;
use serde::{Deserialize, Serialize};
pub use workload::Workload;

use crate::base::error::{Error, Result};
use crate::base::{clock, parallel};
use crate::empirical::{Outcome, ReadyTest, Twins, Unit};
use crate::params::write_pairs;
use crate::sources::Source;
use crate::spec::Plan;
use crate::spec::plan::{self, Body, Experiment, too_little};
use crate::studies::Findings;
use crate::theory::{self, Theory};

/// Some replicates of one test on one source.
#[derive(Clone)]
pub struct Job {
    pub source: usize,
    pub test: Arc<ReadyTest>,
    pub replicates: Range<u64>,
    twins: Twins,
}

impl Job {
    pub fn new(source: usize, test: Arc<ReadyTest>, replicates: Range<u64>) -> Self {
        Self { source, test, replicates, twins: Twins::default() }
    }

    /// The outcomes that a replicate gives.
    fn width(&self) -> usize {
        self.test.design.variants.len() * (1 + self.twins.count as usize)
    }

    fn units(&self) -> u64 {
        (self.replicates.end - self.replicates.start) * self.test.n
    }

    fn outcomes(&self) -> usize {
        (self.replicates.end - self.replicates.start) as usize * self.width()
    }

    /// What is left of it once its first `outcomes` are known.
    fn after(&self, outcomes: usize) -> Self {
        let start = self.replicates.start + (outcomes / self.test.design.variants.len()) as u64;
        Self { replicates: start..self.replicates.end, ..self.clone() }
    }

    /// Whether a replicate can be reached without reading all before it.
    fn can_jump(&self, sources: &[&Source]) -> bool {
        sources[self.source].jumps && self.test.is_regular()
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
    /// The sequences that were not read, since they equal earlier ones.
    #[serde(default)]
    pub twins: u64,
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
    /// Told of each size that doubling has passed, with its least p-value and the test that gave it.
    pub on_doubling: Option<fn(u64, &str, f64)>,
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
            )
            .adding(plan.generators[cell.generator].source.last_words()));
        }
    }
    plan.generators.iter().try_for_each(|generator| generator.source.identity().map(drop))?;
    options.in_pool(|| {
        // One at a time: each uses all threads itself, and some measure speeds.
        let studies =
            plan.experiments.iter().map(|experiment| study(plan, experiment, options)).collect::<Result<_>>()?;
        let is_listed = |i: usize| plan.experiments.iter().any(|experiment| experiment.generators.contains(&i));
        let theory =
            |i: usize| is_listed(i).then(|| crate::diagnosis::theory_of(&plan.generators[i].source, theory::LIGHT));
        Ok(Computed {
            records,
            studies,
            theories: parallel::map(plan.generators.len(), theory),
            threads: options.threads(),
        })
    })
}

fn study(plan: &Plan, experiment: &Experiment, options: &Options) -> Result<Option<Studied>> {
    let generators = || experiment.generators.iter().map(|&i| &plan.generators[i]);
    let identity =
        |g: &plan::Generator| Ok(g.source.identity()?.map(|source| format!("{:?}", (&g.id, &g.label, source))));
    let identities: Option<String> = generators().map(identity).collect::<Result<_>>()?;
    let has_own_test = matches!(&experiment.body, Body::UntilFail { entries, .. } | Body::Streams { entries, .. } if !entries.iter().all(|entry| entry.request.kind.is_built_in()));
    let identities = identities.filter(|_| !has_own_test);
    let description = |identities: String| {
        format!("{} {} {identities} {}", experiment.about.name, write_pairs(&experiment.resolved), plan.is_draft)
    };
    let entry =
        options.cache.as_ref().zip(identities.map(|identities| cache::key(cache::CODE, &description(identities))));
    if let Some(studied) = entry.as_ref().and_then(|(cache, key)| cache.load(key)) {
        return Ok(Some(studied));
    }
    let subjects = || generators().map(|generator| generator.subject()).collect::<Vec<_>>();
    let (findings, seconds) = match &experiment.body {
        Body::Tests(_) | Body::Search { .. } => return Ok(None),
        Body::Study(work) => clock::timed_in_pool(work),
        Body::Streams { families, entries } => {
            let named: Vec<_> = entries.iter().map(|entry| vec![entry.clone()]).collect();
            clock::timed_in_pool(|| streams::findings(&subjects(), families, &named))
        }
        Body::UntilFail { entries, max } => {
            clock::timed_in_pool(|| ladder::findings(&subjects(), entries, *max, options))
        }
    };
    let studied = Studied { findings: findings.map_err(|error| error.at(&experiment.location))?, seconds };
    entry.map_or(Ok(()), |(cache, key)| cache.store(&key, &studied))?;
    Ok(Some(studied))
}
