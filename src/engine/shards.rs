//! Splitting a plan's tests over machines, and joining their results.
//!
//! Where a source can jump, each shard takes a range of every test's replicates. Otherwise one shard takes the whole
//! source, since any other would have to generate all that comes before its range.

use std::path::{Display, Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::cache::{self, CODE};
use super::{Options, Record, Workload};
use crate::base::error::{Error, Result};
use crate::base::files::Staging;
use crate::spec::{BatteryRows, Plan};

const FORMAT: u32 = 1;
const FILE: &str = "shard.dat";
pub const MAX_SHARDS: u64 = 100_000;

#[derive(Serialize, Deserialize)]
struct Shard {
    format: u32,
    /// The fingerprint of the code that computed it.
    code: String,
    /// A hash of that and the jobs: sources, tests, R and n, but no prose.
    plan: String,
    #[serde(default)]
    battery_rows: BatteryRows,
    index: u64,
    count: u64,
    /// One for each job.
    records: Vec<Record>,
}

fn fingerprint(workload: &Workload, code: &str) -> Result<String> {
    let keys: Option<String> = workload.keys(code)?.into_iter().collect();
    let error = || {
        Error::new("a pipe or a program's own generator cannot be split into shards").hint("save its output to a file")
    };
    Ok(cache::key(code, &keys.ok_or_else(error)?))
}

/// Computes shard `index` of `count` into the folder `out`.
pub fn run(plan: &Plan, index: u64, count: u64, out: &Path, options: &Options) -> Result<()> {
    let (mut workload, battery_rows) = (Workload::of(plan), plan.battery_rows());
    let (plan, mut staging) = (fingerprint(&workload, CODE)?, Staging::new(out)?);
    let is_split = |job: &super::Job| job.can_jump(&workload.sources);
    let mut whole: Vec<usize> = workload.jobs.iter().filter(|job| !is_split(job)).map(|job| job.source).collect();
    whole.sort_unstable();
    whole.dedup();
    for (job, description) in workload.jobs.iter_mut().zip(&mut workload.descriptions) {
        let all = job.replicates.end;
        job.replicates = match whole.binary_search(&job.source) {
            _ if is_split(job) => all * index / count..all * (index + 1) / count,
            Ok(turn) if turn as u64 % count == index => 0..all,
            _ => 0..0,
        };
        *description = description.take().map(|description| format!("{description} {:?}", job.replicates));
    }
    let shard =
        Shard { format: FORMAT, code: CODE.into(), plan, battery_rows, index, count, records: workload.run(options)? };
    staging.write_bytes(FILE, cache::sealed(&shard))?;
    staging.commit()
}

fn read(folder: &Path) -> Result<Shard> {
    let path = folder.join(FILE);
    let text = std::fs::read_to_string(&path)
        .map_err(|cause| Error::io("read", &path, cause).hint("did its `run --shard` finish?"))?;
    match cache::unsealed::<Shard>(&text) {
        None => Err(refusal(&folder.display(), "is damaged")),
        Some(shard) if shard.format > FORMAT => Err(refusal(&folder.display(), "is foreign: a later rnglab made it")),
        Some(shard) => Ok(shard),
    }
}

/// Those that a shard was made with; none for one of version 0.1.0.
pub fn battery_rows(folder: &Path) -> Result<BatteryRows> {
    read(folder).map(|shard| shard.battery_rows)
}

fn refusal(folder: &Display, fault: &str) -> Error {
    Error::new(format!("{folder} {fault}")).hint("run that shard again")
}

/// The shards' common code, which may be another version's. Results of two versions are never mixed.
fn check_origin(shards: &[(Shard, Display)], workload: &Workload) -> Result<String> {
    let has_ours = shards.iter().any(|(shard, _)| shard.code == CODE);
    let code = shards.first().filter(|_| !has_ours).map_or(CODE, |(shard, _)| &shard.code);
    let plan = fingerprint(workload, code)?;
    match shards.iter().find(|(shard, _)| shard.code != code || shard.plan != plan) {
        Some((shard, folder)) if shard.code != code => {
            Err(refusal(folder, "is foreign: it and other shards are from different versions of rnglab"))
        }
        Some((_, folder)) => Err(refusal(folder, "is foreign: its generators, tests, R or n are not this spec's")),
        None => Ok(code.into()),
    }
}

pub struct Merged {
    pub records: Vec<Record>,
    pub is_from_other_version: bool,
}

/// The records that a single run would have given. They are put into the cache, where `build` finds them.
pub fn merge(plan: &Plan, folders: &[PathBuf], options: &Options) -> Result<Merged> {
    let workload = Workload::of(plan);
    let mut shards = folders.iter().map(|folder| Ok((read(folder)?, folder.display()))).collect::<Result<Vec<_>>>()?;
    let code = check_origin(&shards, &workload)?;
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
    if let Some((job, _)) =
        workload.jobs.iter().zip(&records).find(|(job, all)| code != CODE && all.outcomes.len() != job.outcomes())
    {
        let message = format!("the shards' results of {} do not fit this version's test", job.test.kind.about.name);
        return Err(Error::new(message).hint("merge with the version that made them"));
    }
    if let Some(cache) = &options.cache {
        workload.keys(CODE)?.iter().flatten().zip(&records).try_for_each(|(key, record)| cache.store(key, record))?;
    }
    Ok(Merged { records, is_from_other_version: code != CODE })
}
