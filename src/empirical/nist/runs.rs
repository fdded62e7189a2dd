//! The runs test (SP 800-22, section 2.3).

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::binomial;
use crate::stats::{Jitter, Tails, two_sided};

pub const RUNS: Kind = Kind {
    about: about!(
        "runs",
        "Runs",
        r"Compares the number of runs of equal bits with $2 n π (1 - π)$, where $π$ is the share of ones. A pre-test gives $p = 0$ if $|π - 1/2| ≥ 2 / \sqrt{n}$, as it does for 6 in $10^5$ perfect sequences.",
        &[],
    ).citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "bits that change too often or too seldom",
    build,
};

#[derive(Default)]
struct Counts {
    ones: u64,
    changes: u64,
    last: Option<u64>,
}

crate::base::simd::kernel! {
    fn changes(before: u64, words: &[u64]) -> u64 {
        let within = |before: u64, word: u64| u64::from((word ^ (word >> 1 | before << 63)).count_ones());
        within(before, words[0]) + words.iter().zip(&words[1..]).map(|(&before, &word)| within(before, word)).sum::<u64>()
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(100)?;
    let n = context.n;
    let feed = |counts: &mut Counts, words: &[u64], _: &mut Jitter| {
        counts.ones += super::monobit::ones(words);
        counts.changes += changes(counts.last.unwrap_or(words[0] >> 63), words);
        counts.last = words.last().copied();
    };
    let design = Design::streaming(1, Counts::default, feed, move |counts, jitter| {
        // A last bit of 1 seems to change into the zeros that pad its word.
        let padding = if n.is_multiple_of(64) { 0 } else { counts.last.unwrap_or(0) >> (64 - n % 64) & 1 };
        vec![judge(n, counts.ones, counts.changes - padding, jitter)]
    });
    Ok(design.erring(1e-4))
}

fn judge(n: u64, ones: u64, changes: u64, jitter: &mut Jitter) -> Outcome {
    let (size, runs, share) = (n as f64, changes as f64 + 1.0, ones as f64 / n as f64);
    // The fewest of the commoner bit at which the pre-test fires: (2·ones − n)² ≥ 16n.
    let (commoner, limit) = (ones.max(n - ones), (n + (16 * n - 1).isqrt() + 1).div_ceil(2));
    if commoner >= limit {
        // Given that the pre-test fired, the bias's own p-value within that tail is uniform.
        let within = binomial(commoner, n, 0.5).randomised(jitter).upper / binomial(limit, n, 0.5).at_least();
        return Outcome::new(runs, 0.0, Tails::from_upper(within)).remarking("the pre-test fired");
    }
    let spread = 2.0 * share * (1.0 - share);
    let z = (runs - size * spread) / (spread * size.sqrt());
    Outcome::new(runs, two_sided(z), binomial(changes, n - 1, 0.5).randomised(jitter))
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
