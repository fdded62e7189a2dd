//! The three-level test: many second-level p-values of the ideal source must be uniform themselves.

use std::sync::Arc;

use super::{Job, Options, Workload};
use crate::base::error::Result;
use crate::empirical::{ReadyTest, Request};
use crate::sources::Source;
use crate::stats::second_level::{self, SecondLevel, Verdict, smallest_of};
use crate::stats::{Tails, kolmogorov};

/// How a test behaves on the ideal source.
#[derive(Debug)]
#[non_exhaustive]
pub struct Calibration {
    /// Values or bits in a sequence.
    pub n: u64,
    /// Second-level results in all: runs times the variants that apply.
    pub results: usize,
    /// Those that are suspect, as 1.1% should be.
    pub suspects: usize,
    /// Those that fail, as none should.
    pub failures: usize,
    /// The third-level p-value, allowing for the number of variants; `None` if no variant applies.
    pub p_value: Option<f64>,
    /// The second level of all runs' sequences together, which finds a smaller error of the null law.
    pub p_pooled: Option<f64>,
    /// Whether R is more than the null law supports.
    pub is_forgiving: bool,
    /// The third level of the textbook second level.
    pub p_textbook: Option<f64>,
}

impl Calibration {
    /// The smaller of the two p-values that the test is judged by.
    pub fn least(&self) -> Option<f64> {
        Some(self.p_value?.min(self.p_pooled?))
    }
}

/// The test at `n`, or at its usual n, raised to what this range needs.
pub fn prepare(request: &Request, source: &Source, n: Option<u64>) -> Result<ReadyTest> {
    let given = request.n()?.or(n);
    request.prepare(source, given.unwrap_or(request.kind.usual_n)).or_else(|error| match error.needs_n() {
        Some(needed) if given.is_none() => request.prepare(source, needed),
        _ => Err(error),
    })
}

/// Runs the tests side by side on one stream, `runs` times `replicates` sequences each.
pub fn calibrate(
    source: &Source,
    tests: &[Arc<ReadyTest>],
    replicates: u64,
    runs: u64,
    options: &Options,
) -> Result<Vec<Calibration>> {
    let jobs = tests.iter().map(|test| Job::new(0, test.clone(), 0..replicates * runs)).collect();
    let records = Workload { sources: vec![source], jobs, descriptions: vec![None; tests.len()] }.run(options)?;
    let calibration = |(test, record): (&Arc<ReadyTest>, &super::Record)| {
        let variants = test.design.variants.len();
        let mut calibration = Calibration {
            n: test.n,
            results: 0,
            suspects: 0,
            failures: 0,
            p_value: None,
            p_pooled: None,
            is_forgiving: false,
            p_textbook: None,
        };
        let exact_bins = test.design.exact_bins.as_ref().map(|bins| bins());
        for variant in 0..variants {
            let second_level = |run: &[crate::empirical::Outcome]| {
                let measured = run.iter().skip(variant).step_by(variants).filter_map(|outcome| outcome.measured);
                let pairs: Vec<(f64, Tails)> =
                    measured.map(|measured| (measured.p_value, measured.calibrated)).collect();
                SecondLevel::of(&pairs, exact_bins.as_ref(), test.design.law_error)
            };
            let levels: Vec<SecondLevel> =
                record.outcomes.chunks(replicates as usize * variants).filter_map(second_level).collect();
            let count = |verdict: Verdict| {
                levels.iter().filter(|level| level.verdict(second_level::fail_threshold(0)) == verdict).count()
            };
            calibration.results += levels.len();
            calibration.suspects += count(Verdict::Suspect);
            calibration.failures += count(Verdict::Fail);
            let is_forgiving = levels.iter().any(|level| level.is_forgiving);
            calibration.is_forgiving |= is_forgiving;
            let pooled = second_level(&record.outcomes)
                .map(|all| smallest_of(2 * variants, all.p_calibrated.min(all.p_extreme)));
            calibration.p_pooled = smaller(calibration.p_pooled, pooled);
            let least = |so_far: Option<f64>, p_values: Vec<f64>, is_one_sided: bool| {
                let p = (!p_values.is_empty()).then(|| smallest_of(variants, third_level(p_values, is_one_sided)));
                smaller(so_far, p)
            };
            calibration.p_value =
                least(calibration.p_value, levels.iter().map(|level| level.p_calibrated).collect(), is_forgiving);
            calibration.p_textbook =
                least(calibration.p_textbook, levels.iter().filter_map(|level| level.p_textbook).collect(), false);
        }
        calibration
    };
    Ok(tests.iter().zip(&records).map(calibration).collect())
}

fn smaller(a: Option<f64>, b: Option<f64>) -> Option<f64> {
    a.into_iter().chain(b).min_by(f64::total_cmp)
}

/// A second level that forgives the error of its law is too large on purpose, so then only too small counts.
fn third_level(mut p_values: Vec<f64>, is_one_sided: bool) -> f64 {
    if !is_one_sided {
        return kolmogorov::uniformity(p_values);
    }
    let (excess, _) = kolmogorov::deviations(&mut p_values);
    kolmogorov::one_sided(p_values.len() as u64, excess.clamp(1e-9, 1.0 - 1e-9)).min(1.0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::empirical::KINDS;
    use crate::params::Value;
    use crate::sources::testing::source;

    fn test(text: &str, source: &Source, n: Option<u64>) -> Arc<ReadyTest> {
        Arc::new(prepare(&Request::read(&Value::new(text)).unwrap(), source, n).unwrap())
    }

    /// The shortest sequences that a test accepts are where its law is hardest to get right.
    #[test]
    fn every_test_is_calibrated_at_its_smallest_n() {
        for m in ["2", "13", "2^64"] {
            let ideal = source(&format!("ideal:m={m}"));
            for kind in KINDS.iter().filter(|kind| kind.unit == crate::empirical::Unit::Values || m == "2^64") {
                let request = Request::read(&Value::new(kind.about.name)).unwrap();
                let smallest = std::iter::successors(Some(1), |&n| request.prepare(&ideal, n).err()?.needs_n()).last();
                let test = test(kind.about.name, &ideal, smallest);
                let runs = (20_000_000 / test.values_for(50)).clamp(2, 40);
                let found = calibrate(&ideal, &[test], 50, runs, &Options::default()).unwrap().remove(0);
                assert!(
                    found.failures == 0 && found.least().unwrap() > 1e-5,
                    "{} on m = {m}: {:?}",
                    kind.about.name,
                    (found.p_value, found.p_pooled)
                );
            }
        }
    }

    #[test]
    fn a_wrong_null_law_is_found() {
        // The law of 101 values puts the mean half a step too high for 100.
        let (ideal, slightly_off) = (source("ideal:m=100"), source("ideal:m=101"));
        let calibration = |told: &Source| {
            calibrate(&ideal, &[test("moments", told, Some(100))], 100, 100, &Options::default()).unwrap().remove(0)
        };
        assert!(calibration(&ideal).p_value.unwrap() > 1e-4);
        assert!(calibration(&slightly_off).p_value.unwrap() < 1e-10);
    }

    #[test]
    fn the_textbook_second_level_fails_where_the_calibrated_one_holds() {
        let ideal = source("ideal");
        let found = calibrate(&ideal, &[test("monobit", &ideal, Some(1000))], 1000, 100, &Options::default())
            .unwrap()
            .remove(0);
        assert!(found.p_value.unwrap() > 1e-4 && found.p_textbook.unwrap() < 1e-15);
    }
}
