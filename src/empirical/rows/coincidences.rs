//! Pearson's sum for counts that rows add to several at a time, and which therefore depend on each other.
//!
//! The sum of C(count, 2) is that, over all pairs of rows, of the cells that the two share. By symmetry this has the same
//! law given either row, so its terms are independent in pairs, and only triangles of rows add to the third moment.

use crate::empirical::Outcome;
use crate::stats::discrete::binomial;
use crate::stats::{Jitter, Tails};

/// The most cells that are counted.
pub const MOST_CELLS: usize = 1 << 22;
pub const TOO_MANY: &str = "there are too many items to count these";
/// With fewer cells, the least p-value among them is far from that of independent ones.
pub const FEWEST_SEARCHED: usize = 16;
pub const LAW_ERROR: f64 = 0.03;
const FEWEST_ROWS: u64 = 20;
const LEAST_VARIANCE: f64 = 25.0;

pub fn pairs_within(counts: &[u64]) -> f64 {
    counts.iter().map(|&count| count as f64 * (count as f64 - 1.0) / 2.0).sum()
}

/// The moments of what one pair of rows adds.
#[derive(Clone, Copy)]
pub struct Shared {
    mean: f64,
    pub variance: f64,
    third: f64,
    /// The mean product round a triangle: the sum of the cubed eigenvalues of the cells' covariance in one row.
    pub triangle: f64,
}

impl Shared {
    /// A pair adds `value(i)` with the chance `masses[i]`.
    pub fn new(masses: &[f64], value: impl Fn(f64) -> f64, triangle: f64) -> Self {
        let moment = |about: f64, power: i32| {
            masses.iter().zip(0..).map(|(mass, i)| mass * (value(f64::from(i)) - about).powi(power)).sum::<f64>()
        };
        let mean = moment(0.0, 1);
        Self { mean, variance: moment(mean, 2), third: moment(mean, 3), triangle }
    }

    pub fn fewest_rows(self) -> u64 {
        FEWEST_ROWS.max((2.0 * LEAST_VARIANCE / self.variance).sqrt().ceil() as u64)
    }

    /// The statistic is the standardised sum. Its law is too rough at the lower end to blame counts for being too even.
    pub fn outcome(self, sum: f64, rows: u64, jitter: &mut Jitter) -> Outcome {
        let (rows, pairs) = (rows as f64, pairs_within(&[rows]));
        let (excess, variance) = (sum - pairs * self.mean, pairs * self.variance);
        let third = pairs * (self.third + 2.0 * (rows - 2.0) * self.triangle);
        let p = |excess: f64| Tails::skewed(excess / variance.sqrt(), third / variance.powf(1.5)).upper;
        let calibrated = Tails::from_upper(p(excess + jitter.spread(1.0)).min(1.0 - Outcome::LEAST_LOWER_TAIL));
        Outcome::new(excess / variance.sqrt(), p(excess), calibrated)
    }
}

/// The count that is farthest out in its binomial law, corrected for their number; the statistic is that count.
pub fn farthest(counts: impl Iterator<Item = u64>, rows: u64, share: f64, jitter: &mut Jitter) -> Outcome {
    let mut atoms = std::collections::HashMap::new();
    Outcome::of_least(counts.map(|count| {
        let atom = *atoms.entry(count).or_insert_with(|| binomial(count, rows, share));
        (2.0 * atom.randomised(jitter).smaller(), count as usize)
    }))
}
