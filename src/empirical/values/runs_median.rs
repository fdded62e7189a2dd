//! The runs above and below the median (Wald and Wolfowitz, 1940).

use std::cmp::Ordering;

use statrs::function::factorial::ln_binomial;

use crate::base::error::Result;
use crate::empirical::support::memory_to_sort;
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::Atom;
use crate::stats::{Jitter, Tails, two_sided};

#[derive(Clone, Copy, Default)]
struct Runs {
    above: u64,
    below: u64,
    count: u64,
}

impl Runs {
    /// Values that equal the median are left out, unless that would leave one side empty.
    fn of(values: &[u64]) -> Self {
        let mut sorted = values.to_vec();
        let (lower, &mut upper, _) = sorted.select_nth_unstable(values.len() / 2);
        let lower = if values.len() % 2 == 1 { upper } else { lower.iter().copied().max().unwrap_or(upper) };
        let side = |y: u64| (2 * u128::from(y)).cmp(&(u128::from(lower) + u128::from(upper)));
        let lacks = |wanted: Ordering| values.iter().all(|&y| side(y) != wanted);
        let of_ties =
            [Ordering::Less, Ordering::Greater].into_iter().find(|&side| lacks(side)).unwrap_or(Ordering::Equal);
        let (mut runs, mut last) = (Self::default(), Ordering::Equal);
        for side in values.iter().map(|&y| side(y).then(of_ties)).filter(|side| side.is_ne()) {
            *if side.is_gt() { &mut runs.above } else { &mut runs.below } += 1;
            runs.count += u64::from(side != last);
            last = side;
        }
        runs
    }

    /// The mean and the variance of their number, given how many values lie on each side.
    fn moments(self) -> (f64, f64) {
        let (twice, n) = (2.0 * self.above as f64 * self.below as f64, (self.above + self.below) as f64);
        (twice / n + 1.0, twice * (twice - n) / (n * n * (n - 1.0)))
    }

    /// The chance of so many. Each side's values are cut into their runs at some of the gaps between them.
    fn mass(self, count: u64) -> f64 {
        let cuts =
            |values: u64, runs: u64| if runs == 0 { f64::NEG_INFINITY } else { ln_binomial(values - 1, runs - 1) };
        let all = ln_binomial(self.above + self.below, self.above);
        let halves = [count / 2, count.div_ceil(2)];
        [0, 1]
            .map(|first| (cuts(self.above, halves[first]) + cuts(self.below, halves[1 - first]) - all).exp())
            .iter()
            .sum()
    }

    /// The nearer tail is summed as far as it matters.
    fn atom(self) -> Atom {
        let (mean, variance) = self.moments();
        let reach = (REACH * variance.sqrt()) as u64 + 10;
        let (at, is_low) = (self.mass(self.count), (self.count as f64) < mean);
        let tail =
            if is_low { self.count.saturating_sub(reach)..self.count } else { self.count + 1..self.count + reach };
        let beyond: f64 = tail.map(|count| self.mass(count)).sum();
        let atom = Atom { below: beyond, at, above: (1.0 - beyond - at).max(0.0) };
        if is_low { atom } else { atom.flipped() }
    }
}

pub const RUNS_MEDIAN: Kind = Kind {
    about: about!(
        "runs_median",
        "Runs about the median",
        "Counts the runs $V$ of values on one side of the sample's median, with a two-sided $p$-value. There are $n_1$ above it and $n_2$ below, $N$ in all; any that equal it are left out.",
        &[],
    )
    .stating(r"Z = \frac{V - μ}{σ} \sim \mathcal{N}(0, 1), \quad μ = \frac{2 n_1 n_2}{N} + 1, \quad σ^2 = \frac{(μ - 1)(μ - 2)}{N - 1}")
    .computed_by("Runs::of"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "values that keep to one side too long or too briefly",
    build: &build,
};

/// In standard deviations.
const REACH: f64 = 9.0;
/// The logarithms of the binomial coefficients lose digits as n grows: about this much for each value.
const ROUNDING_ERROR: f64 = 1e-14;

struct RunsMedian {
    m: u128,
    n: u64,
}

#[derive(Default)]
struct Tally {
    values: Vec<u64>,
    runs: Runs,
}

impl Test for RunsMedian {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally::default()
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        tally.values.extend_from_slice(values);
    }

    fn close(&self, tally: &mut Tally) {
        tally.runs = Runs::of(&std::mem::take(&mut tally.values));
    }

    fn judge(&self, &Tally { runs, .. }: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        if runs.above == 0 {
            let chance = (self.m as f64).powf(1.0 - self.n as f64);
            return vec![
                Outcome::new(0.0, chance, Tails::from_lower(chance * jitter.uniform()))
                    .with_remark("all values are equal"),
            ];
        }
        let (mean, variance) = runs.moments();
        let z = (runs.count as f64 - mean) / variance.sqrt();
        vec![Outcome::new(z, two_sided(z), runs.atom().randomised(jitter))]
    }

    fn work(&self, &Tally { runs, .. }: &Tally, _: &[u64]) -> Vec<Working> {
        let (mean, variance) = runs.moments();
        let working = Working::standardised(Hypothesis::Independent, runs.count as f64, mean, variance);
        vec![working.given([("V", runs.count as f64), ("n_1", runs.above as f64), ("n_2", runs.below as f64)])]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    let Context { m, n, .. } = context;
    // So many that a fair source's are all equal with a chance below 2⁻²⁴.
    context.require(10.max(1 + 24_u64.div_ceil(m.ilog2().into())))?;
    Ok(Design::of(RunsMedian { m, n }).with_memory(memory_to_sort(n)).with_law_error(ROUNDING_ERROR * n as f64))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;

    /// Swed and Eisenhart's table: with ten on each side, P(V ≤ 6) = 0.0185.
    #[test]
    fn has_the_tabulated_distribution() {
        let atom = Runs { above: 10, below: 10, count: 6 }.atom();
        assert_close(atom.below + atom.at, 0.0185, 5e-5);
    }

    /// By hand: without the median 6 the sides are − − + + + − + − − +, which are 6 runs.
    #[test]
    fn leaves_the_median_out() {
        let runs = Runs::of(&[1, 2, 7, 8, 6, 9, 3, 10, 4, 5, 11]);
        assert_eq!((runs.above, runs.below, runs.count), (5, 5, 6));
        assert_eq!(Runs::of(&[1, 1, 0, 1, 1]).count, 3);
    }
}
