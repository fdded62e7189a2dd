//! A source that runs through a short cycle gives a test the same few sequences again and again. Each is then tallied once,
//! and judged for all its twins with their own jitter, which gives the outcomes that reading them all would.

use dashu_int::ops::Gcd;

use super::{Job, Record};
use crate::empirical::Twins;
use crate::sources::{Cycle, Source, Structure};
use crate::theory::{self, Period};

/// Below this many values, finding the cycle may cost more than it saves.
const WORTHWHILE: u64 = 1 << 22;
/// A step of the search for each so many values.
const VALUES_A_STEP: u64 = 1 << 12;

/// That of the values themselves, where it is certain.
fn cycle(source: &Source, values: u64) -> Option<Cycle> {
    let is_plain = matches!(source.states.structure, Structure::Lcg { .. } | Structure::Opaque) && !source.is_view;
    match (is_plain && values >= WORTHWHILE).then(|| theory::analyse(source, values / VALUES_A_STEP).period)? {
        Period::Exact(cycle) => Some(Cycle { tail: cycle.tail + source.states.seed_values, ..cycle }),
        _ => None,
    }
}

fn folded(job: &Job, cycle: &Cycle) -> Option<Job> {
    let (test, all) = (&job.test, job.replicates.clone());
    let turn = u64::try_from(&cycle.period).ok()?.checked_mul(test.yield_per_value().1 as u64)?;
    let distance = turn / turn.gcd(test.n);
    let is_foldable = test.is_regular() && !test.design.takes_with_jitter;
    let end = is_foldable.then(|| test.first_from(cycle.tail).max(all.start).saturating_add(distance))?;
    let count = all.end.checked_sub(end).filter(|&spared| spared > (all.end - all.start) / 4)?.div_ceil(distance);
    // The sequences of the tail are judged for twins too, in vain.
    (end - all.start <= 4 * distance).then(|| Job {
        replicates: all.start..end,
        twins: Twins { distance, count },
        ..job.clone()
    })
}

/// The jobs, of which those that have twins are cut short.
pub fn fold(sources: &[&Source], jobs: &[Job]) -> Vec<Job> {
    let mut values = vec![0; sources.len()];
    for job in jobs.iter().filter(|job| job.replicates.end > job.replicates.start + 1) {
        values[job.source] = job.test.values_for(job.replicates.end).max(values[job.source]);
    }
    let cycles: Vec<_> = sources.iter().zip(values).map(|(source, values)| cycle(source, values)).collect();
    jobs.iter()
        .map(|job| cycles[job.source].as_ref().and_then(|cycle| folded(job, cycle)).unwrap_or_else(|| job.clone()))
        .collect()
}

/// The record of `whole` from that of its `folded` form, which both begin with `earlier` outcomes.
pub fn unfold(whole: &Job, folded: &Job, earlier: usize, mut record: Record) -> Record {
    let (Twins { distance, count }, variants) = (folded.twins, whole.test.design.variants.len());
    if count == 0 {
        return record;
    }
    let (computed, first_twinned) = (record.outcomes.split_off(earlier), folded.replicates.end - distance);
    for replicate in whole.replicates.clone() {
        let twin = replicate.saturating_sub(first_twinned) / distance;
        let place = (replicate - twin * distance - whole.replicates.start) * (count + 1) + twin;
        record.outcomes.extend_from_slice(&computed[place as usize * variants..][..variants]);
    }
    let twins = record.twins + whole.replicates.end - folded.replicates.end;
    Record { available: whole.replicates.end * whole.test.n, twins, ..record }
}
