//! The jobs of a plan, and their way through the cache.

use std::collections::HashMap;

use super::checkpoints::Checkpoints;
use super::{Job, Options, Record, cache, estimate, scheduler, twins};
use crate::base::error::Result;
use crate::base::parallel;
use crate::empirical::SIZE_KEYS;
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
                .filter(|(key, _)| !SIZE_KEYS.iter().any(|size| size.name == key))
                .cloned()
                .collect();
            let (name, n, replicates) = (test.kind.about.name, test.n, column.entry.replicates);
            let worked = if test.design.is_worked { " worked" } else { "" };
            let description = format!("{name}:{} {n} {replicates}{worked}", write_pairs(&keys));
            workload.descriptions.push(test.kind.is_built_in().then_some(description));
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
        let judge = test
            .design
            .of_counts
            .as_ref()
            .filter(|_| job.replicates == (0..1) && test.view.is_whole() && !test.design.is_worked)?;
        let mut first = source.first(Jitter::KEY_WORDS).ok()?;
        source.range.to_integers(&mut first);
        let outcomes = judge(counts, &mut Jitter::new(0, &first))?;
        Some(Record { outcomes, values_read: test.n, available: test.n, ..Record::default() })
    }

    /// Runs the jobs, taking what it can from the cache and saving to it every few seconds.
    pub fn run(&self, options: &Options) -> Result<Vec<Record>> {
        estimate::check_memory(&self.jobs, options.threads())?;
        let checkpoints = Checkpoints::new(options.cache.as_ref(), self.jobs.len());
        options.in_pool(|| {
            let find_keys = || checkpoints.name_jobs(|| self.keys(cache::CODE));
            // Where there is nothing to look up, the tests need not wait for the input files to be hashed.
            if checkpoints.may_have_records() {
                find_keys()?;
            }
            let known =
                |job: usize| checkpoints.load(job).or_else(|| self.of_tally(&self.jobs[job])).unwrap_or_default();
            let known = parallel::map(self.jobs.len(), known);
            let (named, records) = rayon::join(find_keys, || self.complete(known, &checkpoints, options));
            let records = named.and(records)?;
            records.iter().enumerate().try_for_each(|(job, record)| checkpoints.save(job, record))?;
            Ok(records)
        })
    }

    /// Computes what the `known` records lack.
    fn complete(&self, known: Vec<Record>, checkpoints: &Checkpoints, options: &Options) -> Result<Vec<Record>> {
        let earlier: Vec<usize> = known.iter().map(|record| record.outcomes.len()).collect();
        let left: Vec<Job> = self.jobs.iter().zip(&earlier).map(|(job, &outcomes)| job.after(outcomes)).collect();
        let folded = twins::fold(&self.sources, &left);
        let total: f64 = folded.iter().map(|job| job.weight() * job.units() as f64).sum();
        let observer = |done: f64, job: usize, record: &Record| {
            options.progress.iter().for_each(|progress| progress(done / total));
            // A record with twins is not in its final order yet.
            if folded[job].twins.count == 0 {
                checkpoints.offer(job, record, record.outcomes.len() == self.jobs[job].outcomes());
            }
        };
        let records = scheduler::run(&self.sources, &folded, known, &observer)?;
        let unfold = |(job, record): (usize, Record)| twins::unfold(&left[job], &folded[job], earlier[job], record);
        Ok(records.into_iter().enumerate().map(unfold).collect())
    }
}
