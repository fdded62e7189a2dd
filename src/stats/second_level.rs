//! From R first-level p-values to two second-level p-values and a verdict.

use serde::{Deserialize, Serialize};

use super::{Tails, kolmogorov, pearson};
use crate::params::{About, about};

pub static ABOUT: About = about!(
    "second_level",
    "Second level",
    "The *textbook* second level takes the $p$-values for uniform. But a statistic $T$ that moves in steps has only a few \
     possible $p$-values, so that even a perfect source is rejected once $R$ is large. The *calibrated* second level \
     therefore replaces the $p$-value of an outcome $t$ by $P(T > t) + V · P(T = t)$, with $V$ drawn uniformly from (0, 1), \
     which is exactly uniform. It compares these with the uniform distribution by Kuiper's test, which sees a crowd in the \
     middle as well as at an end. Below $R$ = 100 it uses the Kolmogorov–Smirnov test, and for Monobit the ten bins with \
     their exact probabilities, if each expects 50.",
    &[],
).computed_by("SecondLevel::of").citing(&["nist", "kuiper"]);

/// A first-level p-value of at least this counts as passed, and a second-level one below it as suspect.
pub const ALPHA: f64 = 0.01;
/// A most extreme replicate is suspect below this.
pub const SUSPECT_EXTREME: f64 = 0.001;

/// The chance of a false failure by one of the two routes, in all rows together.
const FOR_ALL_ROWS: f64 = 2.5e-4;

/// What the evidence says about a source under one test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// No valid p-value can be had.
    #[serde(rename = "n/a")]
    NotApplicable,
    /// Not rejected.
    Pass,
    /// Unusual, as about one result in a hundred of a perfect source is.
    Suspect,
    /// Rejected beyond reasonable doubt.
    Fail,
}

impl std::fmt::Display for Verdict {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.pad(["n/a", "pass", "suspect", "fail"][*self as usize])
    }
}

/// What the applicable replicates of one variant come to.
#[derive(Clone, Debug)]
pub struct SecondLevel {
    pub counts: [u64; 10],
    pub p_textbook: Option<f64>,
    pub p_calibrated: f64,
    pub p_extreme: f64,
    /// Whether `p_calibrated` is the χ² with exact bin probabilities, rather than a test of the calibrated p-values.
    pub has_exact_bins: bool,
    /// Whether there are more replicates than the null law supports, so that its error was forgiven.
    pub is_forgiving: bool,
}

impl SecondLevel {
    /// From the textbook and the calibrated p-value of each replicate; `None` if there is no replicate.
    pub fn of(replicates: &[(f64, Tails)], exact_bins: Option<&[f64; 10]>, law_error: f64) -> Option<Self> {
        let counts = histogram(replicates.iter().map(|replicate| replicate.0));
        let tails: Vec<Tails> = replicates.iter().map(|replicate| replicate.1).collect();
        let exact = exact_bins.and_then(|bins| with_exact_bins(&counts, bins));
        (!tails.is_empty()).then(|| Self {
            counts,
            p_textbook: textbook(&counts),
            p_calibrated: exact.unwrap_or_else(|| calibrated(&tails, law_error)),
            p_extreme: extreme(&tails),
            has_exact_bins: exact.is_some(),
            is_forgiving: tails.len() as f64 > replicates_supported(law_error),
        })
    }

    pub fn verdict(&self, threshold: f64) -> Verdict {
        verdict(self.p_calibrated, self.p_extreme, 1, threshold)
    }
}

/// The p-value below which one of `rows` results is a failure.
///
/// A row has two chances to fail, so a perfect source fails somewhere with probability at most 0.0005; the other half
/// of the promised 0.001 is margin for approximate tails and for [`of_identical`]. Up to 2500 rows the threshold is one number, so that a
/// verdict does not depend on what else is tested.
pub fn fail_threshold(rows: usize) -> f64 {
    FOR_ALL_ROWS / rows.max(2500) as f64
}

/// The number of rows for which a threshold of [`fail_threshold`] allows.
pub fn rows_allowed(threshold: f64) -> u64 {
    (FOR_ALL_ROWS / threshold).round() as u64
}

/// Judges the smallest calibrated and extreme p-values among `variants` that are looked at together.
pub fn verdict(p_calibrated: f64, p_extreme: f64, variants: usize, threshold: f64) -> Verdict {
    if p_calibrated.min(p_extreme) < threshold {
        Verdict::Fail
    } else if smallest_of(variants, p_calibrated) < ALPHA || smallest_of(variants, p_extreme) < SUSPECT_EXTREME {
        Verdict::Suspect
    } else {
        Verdict::Pass
    }
}

/// The chance that the smallest of `count` independent p-values is at most `p`.
pub fn smallest_of(count: usize, p: f64) -> f64 {
    -(count as f64 * (-p.min(1.0)).ln_1p()).exp_m1()
}

/// The bin of a p-value among ten equal ones.
pub fn bin(p: f64) -> usize {
    ((p * 10.0) as usize).min(9)
}

pub fn histogram(p_values: impl IntoIterator<Item = f64>) -> [u64; 10] {
    let mut counts = [0; 10];
    p_values.into_iter().for_each(|p| counts[bin(p)] += 1);
    counts
}

/// The ten-bin χ² with equal expected counts; `None` unless each bin expects at least one.
fn textbook(counts: &[u64; 10]) -> Option<f64> {
    (counts.iter().sum::<u64>() >= 10).then(|| Tails::chi_square(pearson::statistic(counts, &[0.1; 10]), 9.0).upper)
}

/// The ten-bin χ² with the bins' true probabilities; `None` unless each expects 50, which its far tail needs.
fn with_exact_bins(counts: &[u64; 10], probabilities: &[f64; 10]) -> Option<f64> {
    let total = counts.iter().sum::<u64>() as f64;
    let is_ample = probabilities.iter().all(|p| total * p >= 50.0);
    is_ample.then(|| Tails::chi_square(pearson::statistic(counts, probabilities), 9.0).upper)
}

/// The largest R at which a null law that errs by `law_error` moves √R times the distance from uniform by less than a
/// fifth, which is within that statistic's own standard deviation.
pub fn replicates_supported(law_error: f64) -> f64 {
    (0.2 / law_error).powi(2)
}

/// Tests calibrated first-level p-values for uniformity. Kuiper's statistic sees p-values that crowd in the middle,
/// or at both ends, twice as well as Kolmogorov and Smirnov's; theirs serves small R, since its law is exact there.
/// Beyond [`replicates_supported`] the error of the null law is forgiven, so that it is not blamed on the source.
fn calibrated(tails: &[Tails], law_error: f64) -> f64 {
    let size = tails.len() as u64;
    let allowance = if size as f64 > replicates_supported(law_error) { law_error } else { 0.0 };
    let (above, below) = kolmogorov::deviations(&mut tails.iter().map(|tails| tails.upper).collect::<Vec<_>>());
    match size {
        1 => (2.0 * tails[0].smaller()).min(1.0),
        2..100 | 0 => kolmogorov::finite(size, above.max(below) - allowance).upper,
        _ => kolmogorov::kuiper(size, above + below - 2.0 * allowance),
    }
}

/// The remark on a result that [`of_identical`] has failed.
pub const IDENTICAL: &str = "all sequences give the same statistic";

/// For replicates that all have one textbook p-value, as copies of one sequence do: the chance that their calibrated ones
/// crowd into so short an interval. One that is shorter than the law resolves counts as that long.
pub fn of_identical(replicates: &[(f64, Tails)], law_error: f64) -> Option<f64> {
    const FINEST: f64 = 1e-3;
    let is_identical = replicates.len() > 1 && replicates.iter().all(|other| other.0 == replicates[0].0);
    let ends = [f64::min, f64::max].map(|pick| replicates.iter().map(|replicate| replicate.1.upper).reduce(pick));
    let width = (ends[1]? - ends[0]?).max(law_error).max(FINEST);
    let size = replicates.len() as f64;
    is_identical.then(|| width.powf(size - 1.0) * (size - (size - 1.0) * width))
}

/// The chance that some replicate lies as far out in either tail as the most extreme one.
fn extreme(tails: &[Tails]) -> f64 {
    smallest_of(tails.len(), 2.0 * tails.iter().map(|tails| tails.smaller()).fold(0.5, f64::min))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_wild_replicate_in_either_tail_fails() {
        for wild in [Tails::from_upper(1e-14), Tails::from_lower(1e-14)] {
            let tails: Vec<Tails> = (1..1000).map(|i| Tails::from_upper(f64::from(i) / 1000.0)).chain([wild]).collect();
            assert!(calibrated(&tails, 0.0) > 0.5);
            assert_eq!(verdict(calibrated(&tails, 0.0), extreme(&tails), 1, fail_threshold(1)), Verdict::Fail);
        }
    }

    #[test]
    fn a_known_error_of_the_law_is_not_blamed_on_the_source() {
        let shifted: Vec<Tails> = (0..200_000).map(|i| Tails::from_upper(0.01 + 0.99 * f64::from(i) / 2e5)).collect();
        assert!(calibrated(&shifted, 0.0) < 1e-15);
        assert!(calibrated(&shifted, 0.01) > 0.5);
    }

    #[test]
    fn many_variants_are_allowed_their_small_p_values() {
        assert_eq!(verdict(0.002, 0.5, 1, 1e-7), Verdict::Suspect);
        assert_eq!(verdict(0.002, 0.5, 148, 1e-7), Verdict::Pass);
    }
}
