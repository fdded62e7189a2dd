//! Splitting a plan's tests over machines, and joining their results.
//!
//! Where a source can jump, each shard takes a range of every test's replicates. Otherwise one shard takes the whole
//! source, since any other would have to generate all that comes before its range.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::cache::{self, CODE};
use super::{Options, Record, Workload};
use crate::error::{Error, Result};
use crate::files::Staging;
use crate::spec::Plan;

const FILE: &str = "shard.dat";
pub const MAX_SHARDS: u64 = 100_000;

#[derive(Serialize, Deserialize)]
struct Shard {
    format: u32,
    code: String,
    /// A hash of the jobs: sources, tests, R and n, but no prose.
    plan: String,
    index: u64,
    count: u64,
    /// One for each job.
    records: Vec<Record>,
}

fn fingerprint(workload: &Workload) -> Result<String> {
    let keys: Option<String> = workload.keys.iter().map(Option::as_deref).collect();
    let error = || {
        Error::new("a pipe or a program's own generator cannot be split into shards").hint("save its output to a file")
    };
    Ok(cache::key(&keys.ok_or_else(error)?))
}

/// Computes shard `index` of `count` into the folder `out`.
pub fn run(plan: &Plan, index: u64, count: u64, out: &Path, options: &Options) -> Result<()> {
    let mut workload = Workload::of(plan);
    let (plan, mut staging) = (fingerprint(&workload)?, Staging::new(out)?);
    let is_split = |job: &super::Job| workload.sources[job.source].jumps && job.test.is_regular();
    let mut whole: Vec<usize> = workload.jobs.iter().filter(|job| !is_split(job)).map(|job| job.source).collect();
    whole.sort_unstable();
    whole.dedup();
    for (job, key) in workload.jobs.iter_mut().zip(&mut workload.keys) {
        let all = job.replicates.end;
        job.replicates = match whole.binary_search(&job.source) {
            _ if is_split(job) => all * index / count..all * (index + 1) / count,
            Ok(turn) if turn as u64 % count == index => 0..all,
            _ => 0..0,
        };
        *key = key.as_ref().map(|key| cache::key(&format!("{key} {:?}", job.replicates)));
    }
    let shard = Shard { format: 1, code: CODE.into(), plan, index, count, records: workload.run(options)? };
    staging.write_bytes(FILE, cache::sealed(&shard))?;
    staging.commit(&[])
}

fn read(folder: &Path, plan: &str) -> Result<Shard> {
    let path = folder.join(FILE);
    let text = std::fs::read_to_string(&path)
        .map_err(|cause| Error::io("read", &path, cause).hint("did its `run --shard` finish?"))?;
    let refusal = |fault: &str| Error::new(format!("{} {fault}", folder.display())).hint("run that shard again");
    match cache::unsealed::<Shard>(&text) {
        None => Err(refusal("is damaged")),
        Some(shard) if shard.format != 1 || shard.code != CODE => {
            Err(refusal("is foreign: another version of rnglab made it"))
        }
        Some(shard) if shard.plan != plan => {
            Err(refusal("is foreign: its generators, tests, R or n are not this spec's"))
        }
        Some(shard) => Ok(shard),
    }
}

/// The records that a single run would have given. They are put into the cache, where `build` finds them.
pub fn merge(plan: &Plan, folders: &[PathBuf], options: &Options) -> Result<Vec<Record>> {
    let workload = Workload::of(plan);
    let fingerprint = fingerprint(&workload)?;
    let mut shards =
        folders.iter().map(|folder| Ok((read(folder, &fingerprint)?, folder.display()))).collect::<Result<Vec<_>>>()?;
    shards.sort_by_key(|(shard, _)| shard.index);
    for pair in shards.windows(2) {
        let [(a, first), (b, second)] = pair else { continue };
        if a.count != b.count {
            return Err(Error::new(format!("{first} is one of {} shards, and {second} one of {}", a.count, b.count))
                .hint("give the shards of one run"));
        } else if a.index == b.index {
            return Err(Error::new(format!(
                "{first} and {second} are duplicates: both hold shard {}/{}",
                a.index, a.count
            ))
            .hint("leave one out"));
        }
    }
    let count = shards.first().map_or(1, |(shard, _)| shard.count);
    let absent = (0..count).filter(|index| shards.binary_search_by_key(index, |(shard, _)| shard.index).is_err());
    if let missing @ [_, ..] = &absent.take(20).map(|index| format!("{index}/{count}")).collect::<Vec<_>>()[..] {
        return Err(Error::new(format!("missing: shard {}", missing.join(", ")))
            .hint("run each with --shard, and list its folder"));
    }
    let mut records = vec![Record::default(); workload.jobs.len()];
    for (shard, _) in shards {
        for (all, mut part) in records.iter_mut().zip(shard.records) {
            all.outcomes.append(&mut part.outcomes);
            (all.seconds, all.source_seconds) = (all.seconds + part.seconds, all.source_seconds + part.source_seconds);
            (all.values_read, all.available) =
                (all.values_read.max(part.values_read), all.available.max(part.available));
        }
    }
    if let Some(cache) = &options.cache {
        workload.keys.iter().flatten().zip(&records).try_for_each(|(key, record)| cache.store(key, record))?;
    }
    Ok(records)
}
