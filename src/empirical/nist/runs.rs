//! The runs test (SP 800-22, section 2.3).

use crate::base::error::Result;
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::binomial;
use crate::stats::{Jitter, Tails, two_sided};

/// erfc(|V − 2nπ(1 − π)| / (2√(2n)·π(1 − π))), for V runs and the share π of ones.
fn p_value(runs: f64, share: f64, n: f64) -> f64 {
    let spread = 2.0 * share * (1.0 - share);
    two_sided((runs - n * spread) / (spread * n.sqrt()))
}

pub const RUNS: Kind = Kind {
    about: about!(
        "runs",
        "Runs",
        r"Counts the runs $V$ of equal bits, given the share $π$ of ones. A pre-test gives $p = 0$ if $|π - 1/2| ≥ 2 / \sqrt{n}$, as it does for 6 in $10^5$ perfect sequences.",
        &[],
    ).stating(r"Z = \frac{V - 2 n π (1 - π)}{2 \sqrt{n} \, π (1 - π)} \sim \mathcal{N}(0, 1)").citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "bits that change too often or too seldom",
    build: &build,
};

/// The pre-test fires for 6 in 10⁵ fair sequences, and their changes are then not looked at.
const LAW_ERROR: f64 = 1e-4;

struct Runs {
    n: u64,
}

impl Test for Runs {
    type Tally = Counts;

    fn start(&self) -> Counts {
        Counts::default()
    }

    fn take(&self, counts: &mut Counts, words: &[u64], _: &mut Jitter) {
        counts.ones += super::monobit::ones(words);
        counts.changes += changes(counts.last.unwrap_or(words[0] >> 63), words);
        counts.last = words.last().copied();
    }

    fn judge(&self, counts: &Counts, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![judge(self.n, counts.ones, counts.changes_in(self.n), jitter)]
    }

    fn work(&self, counts: &Counts, _: &[u64]) -> Vec<Working> {
        let (n, runs) = (self.n as f64, (counts.changes_in(self.n) + 1) as f64);
        let share = counts.ones as f64 / n;
        let spread = 2.0 * share * (1.0 - share);
        let working = Working::standardised(Hypothesis::Independent, runs, n * spread, n * spread * spread);
        vec![working.given([("V", runs), ("π", share)])]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(100)?;
    Ok(Design::of(Runs { n: context.n }).with_law_error(LAW_ERROR))
}

#[derive(Default)]
struct Counts {
    ones: u64,
    changes: u64,
    last: Option<u64>,
}

impl Counts {
    /// A last bit of 1 seems to change into the zeros that pad its word.
    fn changes_in(&self, n: u64) -> u64 {
        self.changes - if n.is_multiple_of(64) { 0 } else { self.last.unwrap_or(0) >> (64 - n % 64) & 1 }
    }
}

crate::base::simd::kernel! {
    fn changes(before: u64, words: &[u64]) -> u64 {
        let within = |before: u64, word: u64| u64::from((word ^ (word >> 1 | before << 63)).count_ones());
        within(before, words[0]) + words.iter().zip(&words[1..]).map(|(&before, &word)| within(before, word)).sum::<u64>()
    }
}

fn judge(n: u64, ones: u64, changes: u64, jitter: &mut Jitter) -> Outcome {
    let runs = changes as f64 + 1.0;
    // The fewest of the commoner bit at which the pre-test fires: (2·ones − n)² ≥ 16n.
    let (commoner, limit) = (ones.max(n - ones), (n + (16 * n - 1).isqrt() + 1).div_ceil(2));
    if commoner >= limit {
        // Given that the pre-test fired, the bias's own p-value within that tail is uniform.
        let within = binomial(commoner, n, 0.5).randomised(jitter).upper / binomial(limit, n, 0.5).at_least();
        return Outcome::new(runs, 0.0, Tails::from_upper(within)).with_remark("the pre-test fired");
    }
    Outcome::new(
        runs,
        p_value(runs, ones as f64 / n as f64, n as f64),
        binomial(changes, n - 1, 0.5).randomised(jitter),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("runs", &[0.561917]);
    }

    #[test]
    fn the_pre_test_gives_zero_but_alone_is_no_failure() {
        let outcome = |ones: u64| judge(10_000, ones, 5000, &mut Jitter::new(0, &[])).measured.unwrap();
        assert!(outcome(5199).p_value > 0.1);
        assert_eq!(outcome(5200).p_value, 0.0);
        assert!(outcome(5205).calibrated.smaller() > 0.1);
        assert!(outcome(6000).calibrated.smaller() < 1e-50);
    }
}
