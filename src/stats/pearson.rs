//! Pearson's χ² of counts against class probabilities, with a calibrated p-value that holds for small samples.

use serde::{Deserialize, Serialize};

use super::discrete::binomial;
use super::{Jitter, Tails};

/// The statistic in LaTeX, for the descriptions of tests: alone, and with its distribution for $c$ classes.
pub const SUM: &str = r"X^2 = \sum_i \frac{(O_i - E_i)^2}{E_i}";
pub const FORMULA: &str = r"X^2 = \sum_{i=1}^{c} \frac{(O_i - E_i)^2}{E_i} \sim χ^2(c - 1)";

/// Classes are merged until each expects this many, as in TestU01.
pub const MERGE_BELOW: f64 = 10.0;
/// What the calibrated law may err by where there are too many classes for the exact one.
pub const LAW_ERROR: f64 = 2e-4;

/// Below this p-value a fit says which classes carry its statistic.
const TELLING_P: f64 = 1e-7;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Class {
    /// From 0, in the test's own order.
    pub class: usize,
    pub observed: u64,
    pub expected: f64,
    /// Of the statistic.
    pub share: f64,
}

#[derive(Clone, Debug)]
pub struct Fit {
    pub statistic: f64,
    /// The upper tail of the χ² law.
    pub p_value: f64,
    pub calibrated: Tails,
    /// Those that add most to the statistic, if it is far too large.
    pub heaviest: Vec<Class>,
}

impl Fit {
    pub fn new(counts: &[u64], probabilities: &[f64], statistic: f64, calibrated: Tails) -> Self {
        let p_value = Tails::chi_square(statistic, counts.len() as f64 - 1.0).upper;
        let heaviest = if p_value < TELLING_P { heaviest(counts, probabilities, statistic) } else { Vec::new() };
        Self { statistic, p_value, calibrated, heaviest }
    }
}

fn heaviest(counts: &[u64], probabilities: &[f64], statistic: f64) -> Vec<Class> {
    const MOST: usize = 3;
    let (total, mut kept) = (counts.iter().sum::<u64>() as f64, Vec::<Class>::new());
    for (class, (&observed, p)) in counts.iter().zip(probabilities).enumerate() {
        let (expected, least) = (total * p, kept.get(MOST - 1).map_or(0.0, |last| last.share));
        let share = (observed as f64 - expected).powi(2) / (expected * statistic);
        if share > least {
            kept.insert(kept.partition_point(|other| other.share >= share), Class { class, observed, expected, share });
            kept.truncate(MOST);
        }
    }
    kept
}

/// Σ (observed − expected)² / expected. The probabilities need not sum to 1: NIST's rounded ones do not.
pub fn statistic(counts: &[u64], probabilities: &[f64]) -> f64 {
    let total = counts.iter().sum::<u64>() as f64;
    counts.iter().zip(probabilities).map(|(&count, p)| (count as f64 - total * p).powi(2) / (total * p)).sum()
}

/// Tests counts against at least two positive probabilities.
pub fn fit(counts: &[u64], probabilities: &[f64], jitter: &mut Jitter) -> Fit {
    let statistic = statistic(counts, probabilities);
    let total = counts.iter().sum::<u64>() as f64;
    let rarest = probabilities.iter().fold(1.0, |a: f64, &b| a.min(b));
    let calibrated = if counts.len() <= 32 || (counts.len() <= 1024 && total * rarest < 100.0) {
        by_conditional_binomials(counts, probabilities, jitter)
    } else {
        by_three_moments(statistic, total, probabilities, jitter)
    };
    Fit::new(counts, probabilities, statistic, calibrated)
}

/// Each count is binomial given the earlier ones, so its randomised p-value is exactly uniform and independent of
/// theirs. The squares of the k − 1 deviates are then exactly χ²(k − 1) at any sample size, and their sum
/// approaches Pearson's statistic as the sample grows.
pub fn by_conditional_binomials(counts: &[u64], probabilities: &[f64], jitter: &mut Jitter) -> Tails {
    // Going down from the last class, the mass that is left is a prefix sum, which suffers no cancellation.
    let running_sum = |sum: &mut f64, p: &f64| {
        *sum += p;
        Some(*sum)
    };
    let mass_left: Vec<f64> = probabilities.iter().scan(0.0, running_sum).collect();
    let mut left: u64 = counts.iter().sum();
    Tails::sum_of_squares((1..counts.len()).rev().map(|i| {
        let atom = binomial(counts[i], left, probabilities[i] / mass_left[i]);
        left -= counts[i];
        atom.randomised(jitter)
    }))
}

/// With many classes the atoms are light, and the statistic's exact moments (Haldane, 1937) fix its law.
fn by_three_moments(statistic: f64, n: f64, probabilities: &[f64], jitter: &mut Jitter) -> Tails {
    let k = probabilities.len() as f64;
    let (r1, r2) = probabilities.iter().fold((0.0, 0.0), |(r1, r2), p| (r1 + 1.0 / p, r2 + 1.0 / (p * p)));
    let variance = 2.0 * (k - 1.0) + (r1 - k * k - 2.0 * k + 2.0) / n;
    let third = 8.0 * (k - 1.0)
        + (22.0 * r1 - 18.0 * k * k - 36.0 * k + 32.0) / n
        + (r2 - (3.0 * k + 22.0) * r1 + 2.0 * k * k * k + 18.0 * k * k + 28.0 * k - 24.0) / (n * n);
    // Equally likely classes put the statistic on a lattice of step 2k/n.
    let smoothed = statistic + jitter.spread(2.0 * k / n);
    Tails::skewed((smoothed - (k - 1.0)) / variance.sqrt(), third / variance.powf(1.5))
}

/// Ordered classes, with neighbours merged so that the χ² law applies.
#[derive(Clone, Debug)]
pub struct Merged {
    group_of: Vec<usize>,
    probabilities: Vec<f64>,
}

impl Merged {
    /// Sweeps up from the first class and closes a group once it expects [`MERGE_BELOW`] of `total` observations;
    /// a remainder joins the last group. `None` if that leaves fewer than two groups.
    pub fn new(classes: &[f64], total: u64) -> Option<Self> {
        let mut group_of = Vec::new();
        let mut probabilities = Vec::new();
        let mut open = 0.0;
        for p in classes {
            group_of.push(probabilities.len());
            open += p;
            if open * total as f64 >= MERGE_BELOW {
                probabilities.push(std::mem::take(&mut open));
            }
        }
        let last = probabilities.len().checked_sub(1).filter(|&last| last > 0)?;
        probabilities[last] += open;
        group_of.iter_mut().for_each(|group| *group = last.min(*group));
        Some(Self { group_of, probabilities })
    }

    pub fn probabilities(&self) -> &[f64] {
        &self.probabilities
    }

    /// Those of the groups, from those of the classes.
    pub fn counts(&self, counts: &[u64]) -> Vec<u64> {
        let mut merged = vec![0; self.probabilities.len()];
        counts.iter().zip(&self.group_of).for_each(|(count, &group)| merged[group] += count);
        merged
    }

    /// The first and the last class of a group.
    pub fn ends(&self, group: usize) -> [usize; 2] {
        [self.group_of.partition_point(|&of| of < group), self.group_of.partition_point(|&of| of <= group) - 1]
    }

    pub fn fit(&self, counts: &[u64], jitter: &mut Jitter) -> Fit {
        let mut fit = fit(&self.counts(counts), &self.probabilities, jitter);
        // A group is known by its first class.
        fit.heaviest
            .iter_mut()
            .for_each(|heavy| heavy.class = self.group_of.partition_point(|&group| group < heavy.class));
        fit
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::kolmogorov::uniformity;

    #[test]
    fn a_remainder_joins_the_last_group() {
        let merged = Merged::new(&[0.05, 0.06, 0.5, 0.35, 0.04], 100).unwrap();
        assert_eq!(merged.group_of, [0, 0, 1, 2, 2]);
        assert!(Merged::new(&[0.95, 0.05], 100).is_none());
    }

    #[test]
    fn five_throws_calibrate_where_the_textbook_p_value_does_not() {
        let mut jitter = Jitter::new(0, &[]);
        let fits: Vec<Fit> = (0..20_000)
            .map(|_| {
                let mut counts = [0; 3];
                (0..5).for_each(|_| counts[(jitter.word() % 4).min(2) as usize] += 1);
                fit(&counts, &[0.25, 0.25, 0.5], &mut jitter)
            })
            .collect();
        assert!(uniformity(fits.iter().map(|fit| fit.calibrated.upper)) > 1e-4);
        assert!(uniformity(fits.iter().map(|fit| fit.p_value)) < 1e-15);
    }
}
