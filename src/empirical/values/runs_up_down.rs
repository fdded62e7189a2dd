//! The number of runs up and down (Wallis and Moore, 1941).

use crate::base::error::Result;
use crate::empirical::support::ties::TieBreaker;
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::Tabulated;
use crate::stats::{Jitter, Tails, two_sided};

/// The mean and the variance of the number of runs among n values.
fn moments(n: f64) -> (f64, f64) {
    ((2.0 * n - 1.0) / 3.0, (16.0 * n - 29.0) / 90.0)
}

pub const RUNS_UP_DOWN: Kind = Kind {
    about: about!(
        "runs_up_down",
        "Runs up and down",
        "Counts the runs $V$ in which the values keep rising or keep falling, with a two-sided $p$-value.",
        &[],
    )
    .stating(r"Z = \frac{V - (2 n - 1) / 3}{\sqrt{(16 n - 29) / 90}} \sim \mathcal{N}(0, 1)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "values that turn too often or too seldom",
    build: &build,
};

/// The exact distribution takes n² steps.
const MOST_EXACT: u64 = 2000;
/// With its skewness allowed for, the normal approximation is off by less than this over n.
const KURTOSIS_ERROR: f64 = 0.2;

/// The chances of 0, 1, 2, … runs. Putting the largest of n values into an order of the others adds no run, one or two (André).
fn masses(n: usize) -> Vec<f64> {
    let mut masses = vec![0.0, 1.0];
    for size in 3..=n {
        let of = |runs: Option<usize>| runs.and_then(|runs| masses.get(runs)).copied().unwrap_or(0.0);
        let mass =
            |s: usize| s as f64 * of(Some(s)) + 2.0 * of(s.checked_sub(1)) + (size - s) as f64 * of(s.checked_sub(2));
        masses = (0..size).map(|s| mass(s) / size as f64).collect();
    }
    masses
}

fn third_cumulant(n: f64) -> f64 {
    -16.0 * (n + 1.0) / 945.0
}

struct RunsUpDown {
    m: u128,
    n: f64,
    exact: Option<Tabulated>,
}

struct Tally {
    ties: TieBreaker,
    last: Option<u64>,
    is_rising: Option<bool>,
    runs: u64,
}

impl Test for RunsUpDown {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { ties: TieBreaker::new(self.m), last: None, is_rising: None, runs: 0 }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], jitter: &mut Jitter) {
        for &key in tally.ties.keys(values, jitter) {
            let is_rising = tally.last.replace(key).map(|last| key > last);
            tally.runs += u64::from(is_rising != tally.is_rising);
            tally.is_rising = is_rising;
        }
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let (mean, variance) = moments(self.n);
        let excess = tally.runs as f64 - mean;
        let calibrated = match &self.exact {
            Some(exact) => exact.atom(tally.runs).randomised(jitter),
            None => {
                // Spreading the count over its step adds the variance of a uniform number.
                let deviation = (variance + 1.0 / 12.0).sqrt();
                Tails::skewed((excess + jitter.spread(1.0)) / deviation, third_cumulant(self.n) / deviation.powi(3))
            }
        };
        let z = excess / variance.sqrt();
        vec![tally.ties.guard(Outcome::new(z, two_sided(z), calibrated), jitter)]
    }

    fn work(&self, tally: &Tally, _: &[u64]) -> Vec<Working> {
        let ((mean, variance), runs) = (moments(self.n), tally.runs as f64);
        vec![Working::standardised(Hypothesis::Independent, runs, mean, variance).given([("V", runs)])]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(10)?;
    let (n, is_exact) = (context.n as f64, context.n <= MOST_EXACT);
    let exact = is_exact.then(|| Tabulated::new(0, &masses(context.n as usize)));
    let design = TieBreaker::adapt(Design::of(RunsUpDown { m: context.m, n, exact }), context.m);
    Ok(design.with_law_error(if is_exact { 0.0 } else { KURTOSIS_ERROR / n }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;

    /// André's numbers of the orders of five with 1 to 4 runs, and the moments of the textbooks.
    #[test]
    fn the_exact_distribution_has_the_known_counts_and_moments() {
        assert_eq!(
            masses(5).iter().map(|mass| (120.0 * mass).round()).collect::<Vec<_>>(),
            [0.0, 2.0, 28.0, 58.0, 32.0]
        );
        let (mean, variance) = moments(40.0);
        let central =
            |power: i32| masses(40).iter().zip(0..).map(|(mass, s)| mass * (f64::from(s) - mean).powi(power)).sum();
        [(1, 0.0), (2, variance), (3, third_cumulant(40.0))]
            .into_iter()
            .for_each(|(i, x)| assert_close(central(i), x, 1e-10));
    }

    /// By hand: up, down, up and down again are 4 runs, where 19/3 are expected with the variance 131/90.
    #[test]
    fn counts_the_turns() {
        let found = crate::empirical::testing::on_values(&[1, 2, 3, 9, 8, 7, 10, 11, 5, 4], 1 << 32, "runs_up_down")[0];
        assert_close(found.statistic, (4.0 - 19.0 / 3.0) / (131.0_f64 / 90.0).sqrt(), 1e-12);
    }
}
