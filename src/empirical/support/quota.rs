//! Tests whose observations use a varying number of values: gaps, games, collections.
//!
//! Counting all that fit into n values would tie the counts together, since their lengths must add up to n, and cost
//! the χ² law a degree of freedom. So a fixed number is taken, eight standard deviations below what is expected to fit.

use super::fewest_observations;
use crate::base::error::Result;
use crate::empirical::{Context, Outcome};
use crate::params::{Key, OPTIONAL, Params, key};
use crate::stats::pearson::Merged;
use crate::stats::{Jitter, Tails};

pub const COUNT: Key = key("count", OPTIONAL, "observations in a sequence; as many as are sure to fit if absent");

const MARGIN: f64 = 8.0;

#[derive(Clone, Copy)]
pub struct Quota {
    pub count: u64,
    expected: f64,
    deviation: f64,
}

impl Quota {
    /// For observations whose length in values has this mean and variance, of which `least` are needed.
    pub fn new(params: &Params, context: Context, mean: f64, variance: f64, least: u64) -> Result<Self> {
        // The number of renewals in n values has variance n·σ²/μ³. Short sequences need a few to spare besides.
        let (spread, spare) = (MARGIN * variance.sqrt() / mean, MARGIN);
        let fitting = |count: f64| (spread / 2.0 + (spread * spread / 4.0 + count + spare).sqrt()).powi(2) * mean;
        let given = params.optional_int("count", least..=1 << 40)?;
        context.require(given.unwrap_or(fitting(least as f64).ceil() as u64))?;
        let expected = context.n as f64 / mean;
        let deviation = spread / MARGIN * expected.sqrt();
        Ok(Self {
            count: given.unwrap_or(least.max((expected - MARGIN * deviation - spare) as u64)),
            expected,
            deviation,
        })
    }

    /// The same where class i of `law` has the length `length(i)`; also gives the merged classes.
    pub fn of_law(
        params: &Params,
        context: Context,
        law: &[f64],
        length: impl Fn(usize) -> f64,
    ) -> Result<(Self, Merged)> {
        let moment = |power: i32| law.iter().enumerate().map(|(i, p)| p * length(i).powi(power)).sum::<f64>();
        let quota = Self::new(params, context, moment(1), moment(2) - moment(1).powi(2), fewest_observations(law)?)?;
        Ok((quota, super::merged(Context { n: quota.count, ..context }, 1, law)?))
    }

    /// The outcome for a sequence that ended early, if it did. That is itself strong evidence, unless the count was
    /// set by hand too close to what fits.
    pub fn shortfall(&self, observed: u64) -> Option<Outcome> {
        let z = (self.expected - observed as f64) / self.deviation;
        (observed < self.count).then(|| match z > MARGIN {
            true => Outcome::new(z * z, Tails::normal(z).upper, Tails::normal(z))
                .with_remark("far too few observations fitted into n"),
            false => Outcome::not_applicable("the sequence ended before `count` observations"),
        })
    }

    pub fn judge(&self, classes: &Merged, counts: &[u64], jitter: &mut Jitter) -> Outcome {
        self.shortfall(counts.iter().sum()).unwrap_or_else(|| classes.fit(counts, jitter).into())
    }
}

/// The counts of a quota in the making.
pub struct Collected {
    pub counts: Vec<u64>,
    left: u64,
}

impl Collected {
    pub fn new(quota: Quota, classes: usize) -> Self {
        Self { counts: vec![0; classes], left: quota.count }
    }

    /// Counts an observation while the quota lasts; the last class takes all beyond it.
    #[inline(always)]
    pub fn add(&mut self, class: usize) {
        let (last, is_wanted) = (self.counts.len() - 1, u64::from(self.left > 0));
        self.counts[class.min(last)] += is_wanted;
        self.left -= is_wanted;
    }
}
