//! What a plan will cost in memory and time.

use std::sync::Arc;

use super::scheduler::MOST_BACKLOG;
use super::{Job, memory_cap, run_plainly};
use crate::base::error::{Error, Result};
use crate::empirical::Outcome;
use crate::markup::bytes;
use crate::spec::Plan;

/// The program itself, with the typesetter.
const BASE: u64 = 150 << 20;

/// An upper estimate: all outcomes, and for each thread the tests of the dearest source and the data that waits.
pub fn memory(jobs: &[Job], threads: usize) -> u64 {
    let (mut outcomes, mut by_source) = (0_u64, std::collections::HashMap::new());
    for job in jobs {
        outcomes = outcomes.saturating_add((job.outcomes() * size_of::<Outcome>()) as u64);
        let sum: &mut u64 = by_source.entry(job.source).or_default();
        *sum = sum.saturating_add(job.test.design.memory);
    }
    let at_once =
        if by_source.len() == 1 && jobs.iter().all(|job| job.replicates.end <= 1) { 1 } else { threads as u64 };
    let dearest = by_source.into_values().max().unwrap_or(0);
    dearest.saturating_mul(at_once).saturating_add(outcomes).saturating_add(BASE + (8 * MOST_BACKLOG * threads) as u64)
}

pub fn check_memory(jobs: &[Job], threads: usize) -> Result<()> {
    if let Some(job) = jobs.iter().find(|job| {
        job.test.values_for(job.replicates.end) > 1 << 60
            || job.test.n.checked_mul(job.replicates.end).is_none_or(|units| units > 1 << 60)
    }) {
        return Err(
            Error::new(format!("{} would read more than 2^60 values", job.test.kind.about.name)).hint("lower R or n")
        );
    }
    let (needed, cap) = (memory(jobs, threads), memory_cap::lowest(threads));
    let dearest = jobs.iter().max_by_key(|job| job.test.design.memory).filter(|_| needed > cap.bytes);
    let Some(Job { test, .. }) = dearest else { return Ok(()) };
    let hint = match test.design.memory {
        u64::MAX => {
            return Err(Error::new(format!(
                "{} would hold more than 2^32 observations, over 68 GB",
                test.kind.about.name
            ))
            .hint("lower its n"));
        }
        each if each > cap.bytes / 20 => {
            format!("{} alone takes {} a sequence: lower its n, or --jobs", test.kind.about.name, bytes(each))
        }
        _ => "lower R, or split the run with --shard".into(),
    };
    Err(Error::new(format!(
        "the plan needs about {} of memory, and {} {}",
        bytes(needed),
        cap.origin,
        bytes(cap.bytes)
    ))
    .hint(hint))
}

/// CPU seconds for the tests of a plan, scaled up from a short trial of each on its source.
pub fn seconds(plan: &Plan) -> Result<f64> {
    const TRIAL: u64 = 1 << 20;
    let (mut testing, mut generating) = (0.0, vec![0.0_f64; plan.generators.len()]);
    for (_, column, cell) in plan.cells() {
        let (Ok(test), source) = (&cell.test, &plan.generators[cell.generator].source) else { continue };
        if source.is_pipe() {
            continue;
        }
        let shorter = (test.n > TRIAL).then(|| column.entry.request.prepare(source, TRIAL).ok()).flatten();
        let trial = shorter.map_or(test.clone(), Arc::new);
        let job = |count: u64| [Job::new(0, trial.clone(), 0..count)];
        // The first run builds the tables of the null law, which a real run does once.
        let count = (TRIAL / 16 / trial.n).clamp(1, column.entry.replicates.min(20));
        let first = run_plainly(source, &job(1))?.remove(0);
        let record = if first.seconds > 0.3 { first } else { run_plainly(source, &job(count))?.remove(0) };
        let scale = test.n as f64 * column.entry.replicates as f64 / record.available.max(1) as f64;
        testing += record.seconds * scale;
        generating[cell.generator] = generating[cell.generator].max(record.source_seconds * scale);
    }
    Ok(testing + generating.iter().sum::<f64>())
}
