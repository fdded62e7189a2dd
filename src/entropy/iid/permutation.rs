//! Section 5.1: a statistic fails if at most 5 of 10000 shuffles reach it from one side.
//!
//! Each shuffle is seeded by its number and counted in order, so the verdict depends on the samples alone.

use statrs::distribution::{ContinuousCDF, StudentsT};

use super::Check;
use super::statistics::{COMPRESSION, Frame, Group, QUICK};
use crate::base::parallel;
use crate::stats::Jitter;

const SHUFFLES: u32 = 10_000;
const MOST_BEYOND: u32 = 5;
/// Once the verdict is settled, these show which statistics stand out.
const AFTER_A_FAILURE: u32 = 200;
/// Compressing 10000 shuffles of a million samples would take most of an hour.
const FEWEST_COMPRESSED: u32 = 40;
const SAMPLES_TO_COMPRESS: u32 = 40_000_000;
/// A statistic has 10001 equally likely ranks, of which six at either end fail.
const LEVEL: f64 = 2.0 * (MOST_BEYOND + 1) as f64 / (SHUFFLES + 1) as f64;
pub const FALSE_ALARMS: f64 = 19.0 * LEVEL;

/// Says from the shuffles on the thinner side, and all so far, whether a statistic has passed.
type Rule = fn(u32, u32) -> bool;

const AS_THE_STANDARD: Rule = |thinner, _| thinner > MOST_BEYOND;
/// Of statistics that the standard's rule would just fail, this passes about one in 200, and none that no shuffle reaches.
const SOONER: Rule = |thinner, all| thinner >= 1 && all <= 10 || thinner >= 2 && all <= 100 || thinner > MOST_BEYOND;

/// Fisher–Yates from the inside out. Two places are the leading digits of one word, which has 14 bits or more to spare.
fn shuffled(samples: &[u8], number: u32) -> Vec<u8> {
    let (mut out, mut jitter) = (vec![0; samples.len()], Jitter::new(number.into(), &[]));
    let mut insert = |last: usize, fraction: u64| {
        let scaled = u128::from(fraction) * (last as u128 + 1);
        out[last] = out[(scaled >> 64) as usize];
        out[(scaled >> 64) as usize] = samples[last];
        scaled as u64
    };
    for pair in 0..samples.len() / 2 {
        let rest = insert(2 * pair, jitter.word());
        insert(2 * pair + 1, rest);
    }
    if samples.len() % 2 == 1 {
        insert(samples.len() - 1, jitter.word());
    }
    out
}

fn is_open(check: &Check) -> bool {
    check.passed.is_none() && check.statistic.is_some()
}

fn count(check: &mut Check, found: f64, rule: Rule) {
    let (counts, own) = (check.shuffles.get_or_insert([0; 3]), check.statistic.unwrap_or(0.0));
    counts[usize::from(found <= own) + usize::from(found < own)] += 1;
    check.shuffled.push(found);
    let (thinner, all) = (counts[1] + counts[0].min(counts[2]), counts.iter().sum());
    check.passed = if rule(thinner, all) { Some(true) } else { (all == SHUFFLES).then_some(false) };
}

fn run(groups: &[Group], samples: &[u8], most: u32, rule: Rule) -> Vec<Check> {
    let frame = Frame::of(samples);
    let begin = |group: &Group| {
        let own = if most > 0 { (group.of)(&frame, samples) } else { Vec::new() };
        group
            .names
            .iter()
            .enumerate()
            .map(|(i, name)| Check { statistic: own.get(i).copied(), ..Check::of(name, None) })
            .collect()
    };
    let (mut checks, mut done): (Vec<Vec<Check>>, u32) = (parallel::map(groups.len(), |i| begin(&groups[i])), 0);
    while done < most && checks.iter().flatten().any(is_open) {
        let batch = done..most.min(done + (done / 8).max(2));
        let of_shuffle = |number: u32| {
            let shuffled = shuffled(samples, number);
            let wanted = groups.iter().zip(&checks).map(|(group, checks)| checks.iter().any(is_open).then_some(group));
            wanted.map(|group| group.map_or(Vec::new(), |group| (group.of)(&frame, &shuffled))).collect()
        };
        done = batch.end;
        for found in parallel::map::<Vec<Vec<f64>>>(batch.len(), |i| of_shuffle(batch.start + i as u32)) {
            let pairs = checks.iter_mut().zip(found).flat_map(|(checks, found)| checks.iter_mut().zip(found));
            pairs.filter(|pair| is_open(pair.0)).for_each(|(check, found)| count(check, found, rule));
        }
    }
    checks.into_iter().flatten().collect()
}

/// The two-sided chance that a further value of the normal law behind `others` lies as far out as `own`.
fn as_far_out(own: f64, others: &[f64]) -> Option<f64> {
    let count = others.len() as f64;
    let mean = others.iter().sum::<f64>() / count;
    let variance = others.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / (count - 1.0);
    let t = (own - mean).abs() / (variance * (1.0 + 1.0 / count)).sqrt();
    Some(2.0 * StudentsT::new(0.0, 1.0, count - 1.0).ok()?.sf(t.min(1e9)))
}

/// Where the shuffles that can be afforded leave it open, the compressed length is taken to be normal.
fn compression(samples: &[u8], is_wanted: bool) -> Vec<Check> {
    let most = (SAMPLES_TO_COMPRESS / samples.len() as u32).clamp(FEWEST_COMPRESSED, SHUFFLES);
    let mut checks = run(std::slice::from_ref(&COMPRESSION), samples, if is_wanted { most } else { 0 }, SOONER);
    for check in checks.iter_mut().filter(|check| is_open(check)) {
        check.p = check.statistic.and_then(|own| as_far_out(own, &check.shuffled));
        check.passed = check.p.map(|p| p >= LEVEL);
    }
    checks
}

/// `has_failed` says that another test has settled the verdict.
pub fn checks(samples: &[u8], has_failed: bool) -> Vec<Check> {
    let mut checks = run(&QUICK, samples, if has_failed { AFTER_A_FAILURE } else { SHUFFLES }, AS_THE_STANDARD);
    let has_failed = has_failed || checks.iter().any(|check| check.passed == Some(false));
    checks.extend(compression(samples, !has_failed));
    checks
}

#[cfg(test)]
mod tests {
    /// Two values give Cauchy's law, and here t = 1.
    #[test]
    fn a_further_value_follows_students_law() {
        crate::stats::assert_close(super::as_far_out(3_f64.sqrt(), &[-1.0, 1.0]).unwrap(), 0.5, 1e-9);
        assert!(super::as_far_out(1.0, &[2.0; 40]).unwrap() < 1e-100);
    }

    /// 119 degrees of freedom exceed 200 with a chance of 5·10⁻⁶.
    #[test]
    fn every_order_of_five_is_as_likely() {
        let mut counts = std::collections::HashMap::new();
        (0..12_000).for_each(|number| *counts.entry(super::shuffled(&[1, 2, 3, 4, 5], number)).or_insert(0.0) += 1.0);
        let statistic: f64 = counts.values().map(|count: &f64| (count - 100.0).powi(2) / 100.0).sum();
        assert!(counts.len() == 120 && statistic < 200.0, "{statistic}");
    }
}
