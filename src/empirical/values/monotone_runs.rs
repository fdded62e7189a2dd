//! Runs up and runs down (Knuth, section 3.3.2 G).

use crate::base::error::{Error, Result};
use crate::empirical::support::quota::{Collected, Quota};
use crate::empirical::support::ties::TieBreaker;
use crate::empirical::working::{Hypothesis, Working, number, open_ended};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::Null;
use crate::stats::matrix::{cholesky, solve_lower};
use crate::stats::pearson::Merged;
use crate::stats::{Jitter, Tails};

/// Knuth's V, from the counts of runs of the lengths 1 to 5 and longer. `factor` is the Cholesky factor of the covariance.
///
/// The counts of "p or more" are a linear map of those counts, and so have the same quadratic form.
fn statistic(counts: &[u64; 6], n: u64, factor: &[Vec<f64>]) -> f64 {
    let excess = |p: usize| counts[p - 1..].iter().sum::<u64>() as f64 - n as f64 * mean_of_longer(p);
    let form: f64 = solve_lower(factor, &[1, 2, 3, 4, 5, 6].map(excess)).iter().map(|x| x * x).sum();
    form / (n - 6) as f64
}

fn factorial(x: usize) -> f64 {
    (1..=x).map(|i| i as f64).product()
}

/// The mean number of runs of length p or more, per value.
fn mean_of_longer(p: usize) -> f64 {
    p as f64 / factorial(p + 1)
}

/// The covariance of the numbers of runs of length p or more and of q or more, per value (Knuth's equation 19).
fn covariance_of_longer(p: usize, q: usize) -> f64 {
    let (s, product) = ((p + q) as f64, (p * q) as f64);
    mean_of_longer(p.max(q)) + (s * (1.0 - product) + product) / (factorial(p + 1) * factorial(q + 1))
        - 2.0 * s / factorial(p + q + 1)
}

const KNUTHS_FORM: &str = r"V = \frac{1}{n - 6} \sum_{i, j} a_{i j} (c_i - n b_i) (c_j - n b_j) \sim χ^2(6)";

pub const RUNS_UP: Kind = Kind {
    about: about!(
        "runs_up",
        "Runs up",
        "Counts the ascending runs $c_i$ of lengths 1 to 5 and longer; Knuth's constants $a_{i j}$ and $b_i$ allow for their dependence. The calibrated $p$-value skips a value after each run, which makes the runs independent.",
        &[],
    ).stating(KNUTHS_FORM).citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "rising stretches of the wrong lengths",
    build: &|params, context| design(params, context, 0),
};

pub const RUNS_DOWN: Kind = Kind {
    about: about!(
        "runs_down",
        "Runs down",
        "The same for descending runs: their counts $c_i$ by length go into Knuth's quadratic form.",
        &[]
    )
    .stating(KNUTHS_FORM)
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "falling stretches of the wrong lengths",
    build: &|params, context| design(params, context, u64::MAX),
};

/// Independent runs are longer with a chance below 10⁻⁹.
const LONGEST_FREE: usize = 12;

struct MonotoneRuns {
    m: u128,
    n: u64,
    /// All ones for runs down, which inverts the values' order.
    flip: u64,
    factor: Vec<Vec<f64>>,
    /// Of the independent runs.
    quota: Quota,
    classes: Merged,
}

impl Test for MonotoneRuns {
    type Tally = Runs;

    fn start(&self) -> Runs {
        Runs {
            ties: TieBreaker::new(self.m),
            last: 0,
            length: 0,
            counts: [0; 6],
            free_length: 0,
            free: Collected::new(self.quota, LONGEST_FREE),
        }
    }

    fn take(&self, runs: &mut Runs, values: &[u64], jitter: &mut Jitter) {
        for key in runs.ties.keys(values, jitter).iter().map(|key| key ^ self.flip) {
            let falls = key < std::mem::replace(&mut runs.last, key);
            runs.counts[runs.length.clamp(1, 6) - 1] += u64::from(falls);
            runs.length = if falls { 1 } else { runs.length + 1 };
            if falls && runs.free_length > 0 {
                runs.free.add(std::mem::take(&mut runs.free_length) - 1);
            } else {
                runs.free_length += 1;
            }
        }
    }

    fn close(&self, runs: &mut Runs) {
        runs.counts[runs.length.clamp(1, 6) - 1] += 1;
    }

    fn judge(&self, runs: &Runs, jitter: &mut Jitter) -> Vec<Outcome> {
        let statistic = statistic(&runs.counts, self.n, &self.factor);
        let textbook = Tails::chi_square(statistic, 6.0);
        let free = self.quota.judge(&self.classes, &runs.free.counts, jitter);
        let calibrated = free.measured.map_or(textbook, |free| free.calibrated);
        vec![runs.ties.guard(Outcome::new(statistic, textbook.upper, calibrated), jitter)]
    }

    fn work(&self, runs: &Runs, _: &[u64]) -> Vec<Working> {
        let share = |length: usize| mean_of_longer(length) - if length < 6 { mean_of_longer(length + 1) } else { 0.0 };
        let expected: Vec<f64> = (1..=6).map(|length| self.n as f64 * share(length)).collect();
        let excess = |i: usize| format!("({} - {})", runs.counts[i], number(expected[i]));
        let formula =
            format!(r"\frac{{a_{{11}} {0}^2 + 2 a_{{12}} {0} {1} + \dots}}{{{2}}}", excess(0), excess(1), self.n - 6);
        let statistic = statistic(&runs.counts, self.n, &self.factor);
        let working = Working::new(Hypothesis::Independent, "V", formula, statistic, Null::ChiSquare { df: 6 });
        vec![working.counting(&runs.counts, expected, open_ended(1, 6))]
    }
}

fn design(params: &Params, context: Context, flip: u64) -> Result<Design> {
    context.require(4000)?;
    let free_law: Vec<f64> = (1..=LONGEST_FREE).map(mean_of_longer).collect();
    let (quota, classes) = Quota::of_law(params, context, &free_law, |class| class as f64 + 2.0)?;
    let covariance: Vec<Vec<f64>> = (1..=6).map(|p| (1..=6).map(|q| covariance_of_longer(p, q)).collect()).collect();
    let factor = cholesky(&covariance).map_err(|_| Error::new("the covariance of the runs is singular"))?;
    let test = MonotoneRuns { m: context.m, n: context.n, flip, factor, quota, classes };
    Ok(TieBreaker::adapt(Design::of(test), context.m))
}

struct Runs {
    ties: TieBreaker,
    last: u64,
    /// The length so far of Knuth's run, and the counts of finished ones.
    length: usize,
    counts: [u64; 6],
    /// The same for runs that start after a skipped value.
    free_length: usize,
    free: Collected,
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on;

    /// TestU01 holds the inverse matrix to nine digits only, and the form cancels four of them.
    #[test]
    fn matches_testu01() {
        for (test, n, expected) in
            [("runs_up", 100_000, 2.9451423), ("runs_down", 100_000, 24.743215), ("runs_up", 1_000_000, 8.152592)]
        {
            crate::stats::assert_close(on("mt19937", test, n)[0].statistic, expected, 1e-4);
        }
    }
}
