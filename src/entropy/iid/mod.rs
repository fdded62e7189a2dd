//! Section 5: are the samples independent and identically distributed?

mod chi_square;
mod permutation;
mod statistics;

use serde::Serialize;

use super::estimators::most_common_value;
use super::series::{Series, counts};

/// For the χ² tests and that of the longest repeated substring.
const LEVEL: f64 = 0.001;

#[derive(Serialize)]
pub struct Check {
    pub test: String,
    pub statistic: Option<f64>,
    pub p: Option<f64>,
    /// The shuffles that gave a higher, the same and a lower statistic.
    pub shuffles: Option<[u32; 3]>,
    /// `None` if it does not apply, cannot be judged, or was not run to its end because another had failed.
    pub passed: Option<bool>,
    /// The shuffles' statistics.
    #[serde(skip)]
    shuffled: Vec<f64>,
}

#[derive(Serialize)]
pub struct Iid {
    pub passed: bool,
    /// A bound on the chance that a perfect source fails.
    false_alarms: f64,
    /// What section 6.1 allows a source that has passed.
    h: Option<f64>,
    pub tests: Vec<Check>,
}

impl Check {
    /// From the statistic and its p-value.
    fn of(test: &str, found: Option<(f64, f64)>) -> Self {
        let (statistic, p) = found.unzip();
        Self { test: test.into(), statistic, p, shuffles: None, passed: p.map(|p| p >= LEVEL), shuffled: Vec::new() }
    }
}

/// Section 5.2.5.
fn longest_repeat(series: &Series) -> (f64, f64) {
    let (n, length) = (series.len() as f64, series.tuples().longest() as f64);
    let collision: f64 = counts(&series.symbols).iter().map(|&count| (count as f64 / n).powi(2)).sum();
    let pairs = (n - length + 1.0) * (n - length) / 2.0;
    (length, -(pairs * (-collision.powf(length)).ln_1p()).exp_m1())
}

impl Iid {
    /// Of samples that take two values or more.
    pub fn of(samples: &[u8], bits: u32) -> Self {
        let series = Series::of_samples(samples);
        let (found, safe_p) = chi_square::independence(&series).unzip();
        let mut independence = Check::of("independence", found);
        independence.passed = independence.passed.filter(|&passed| passed || safe_p < Some(LEVEL));
        let mut tests = vec![
            independence,
            Check::of("goodness_of_fit", chi_square::goodness_of_fit(&series)),
            Check::of("longest_repeated_substring", Some(longest_repeat(&series))),
        ];
        let has_failed = |tests: &[Check]| tests.iter().any(|check| check.passed == Some(false));
        let false_alarms = tests.len() as f64 * LEVEL + permutation::FALSE_ALARMS;
        tests.extend(permutation::checks(samples, has_failed(&tests)));
        let of_bits = (series.alphabet > 2)
            .then(|| f64::from(bits) * most_common_value::of(&Series::of_bits(samples, bits).symbols));
        let passed = !has_failed(&tests);
        let h = of_bits.into_iter().fold(most_common_value::of(samples), f64::min);
        Self { passed, false_alarms, h: passed.then_some(h), tests }
    }
}
