//! Correlations among three values, at every pair of lags.
//!
//! Read u as an angle. If ±uₙ ± uₙ₋ᵣ ± uₙ₋ₛ leans to any constant modulo 1, the product of the three cosines, or that of one
//! sine and two cosines, has a mean. Their signs are bits, so a product is an XOR, and its count of ones is binomial.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::discrete::binomial;
use crate::stats::second_level::smallest_of;

/// Whether cos 2πu is negative, and whether sin 2πu is, for u in this quarter of the range.
fn cosine_sign(quarter: u64) -> u64 {
    (quarter ^ quarter >> 1) & 1
}

fn sine_sign(quarter: u64) -> u64 {
    quarter >> 1
}

pub const TRIPLES: Kind = Kind {
    about: about!(
        "triples",
        "Triples",
        r"For each pair of lags $r < s$, counts the places $K$ among $N$ at which the signs of $\cos 2πu$ at a value and at those two lags have a positive product, and the same with a sine in the first place. The count that is farthest from half gives $p$, corrected for the number of counts; the statistic is its $s$.",
        &[key("lags", "64", "the longest lag, up to 16384; the time grows with n times its square")],
    ).stating(r"K \sim \operatorname{Bin}(N, 1/2)"),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "a sum of three values that is not uniform",
    build: &build,
};

/// The quarters differ by less than one part in this.
const SLACK: u128 = 1024;
/// The counts are taken for independent, and are only uncorrelated.
const LAW_ERROR: f64 = 0.005;

struct Triples {
    lags: usize,
    /// Each count is over 64 times so many triples.
    words: usize,
}

/// What [`rarest`] gives.
type Rarest = (u64, usize);

impl Test for Triples {
    type Tally = Rarest;

    fn start(&self) -> Rarest {
        (0, 0)
    }

    fn take(&self, found: &mut Rarest, quarters: &[u64], _: &mut Jitter) {
        *found = rarest(quarters, self.lags, self.words);
    }

    fn judge(&self, &(least, lag): &Rarest, jitter: &mut Jitter) -> Vec<Outcome> {
        let atom = binomial(least, 64 * self.words as u64, 0.5);
        let counts = self.lags * (self.lags - 1);
        let [beyond, as_far] = [atom.below, atom.below + atom.at].map(|p| smallest_of(counts, 2.0 * p));
        vec![Outcome::of_search(beyond + jitter.uniform() * (as_far - beyond), lag)]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let cells = Cells::nearly_equal(4, context.m, SLACK);
    let lags = params.size("lags", 2..=1 << 14)?;
    let quarters = context.groups(cells.width(), lags as u64 + FEWEST_TRIPLES)? as usize;
    let design = Design::of(Triples { lags, words: (quarters - lags) / 64 }).on_cells(cells, quarters);
    Ok(design
        .with_memory(context.n.saturating_mul(16))
        .with_settings(format!("lags to {lags}"))
        .with_law_error(LAW_ERROR))
}

const FEWEST_TRIPLES: u64 = 512;

/// For each place but the last 63, the bits of it and of the 63 places that follow.
fn windows(quarters: &[u64], bit_of: impl Fn(u64) -> u64) -> Vec<u64> {
    let slide = |window: &mut u64, &quarter: &u64| {
        *window = *window << 1 | bit_of(quarter);
        Some(*window)
    };
    quarters.iter().scan(0, slide).skip(63).collect()
}

crate::base::simd::kernel! {
    /// With `middle` as the place of the middle term, the ones for each earlier place as that of the oldest.
    fn count(newest: &[u64], cosines: &[u64], middle: usize, ones: &mut [u64]) {
        ones.fill(0);
        for (start, word) in (0..).step_by(64).zip(newest) {
            let pair = word ^ cosines[start + middle];
            ones.iter_mut().zip(&cosines[start..]).for_each(|(ones, oldest)| *ones += u64::from((pair ^ oldest).count_ones()));
        }
    }
}

/// The least count of ones or of zeros among `words` × 64 triples, and its longer lag.
fn rarest(quarters: &[u64], lags: usize, words: usize) -> (u64, usize) {
    let (cosines, sines) = (windows(quarters, cosine_sign), windows(quarters, sine_sign));
    let (mut ones, mut found) = (vec![0; lags], (u64::MAX, 0));
    let lesser = |&ones: &u64| ones.min(64 * words as u64 - ones);
    for signs in [&cosines, &sines] {
        let newest: Vec<u64> = signs[lags..].iter().step_by(64).take(words).copied().collect();
        for middle in 1..lags {
            count(&newest, &cosines, middle, &mut ones[..middle]);
            if ones[..middle].iter().any(|ones| lesser(ones) < found.0) {
                found = ones[..middle].iter().map(lesser).zip((1..=lags).rev()).fold(found, Ord::min);
            }
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::sources::testing::source;

    #[test]
    fn the_kernel_agrees_with_counting_one_by_one() {
        let (quarters, lags) = (source("ideal:m=4").first(20 + 128).unwrap(), 20);
        let cosine = |place: usize| [0, 1, 1, 0][quarters[place] as usize];
        let mut expected = Vec::new();
        for (r, s) in (1..=lags).flat_map(|s| (1..s).map(move |r| (r, s))) {
            for newest in [[0, 1, 1, 0], [0, 0, 1, 1]] {
                let ones: u64 = (lags..148).map(|i| newest[quarters[i] as usize] ^ cosine(i - r) ^ cosine(i - s)).sum();
                expected.push(ones.min(128 - ones));
            }
        }
        assert_eq!(Some(super::rarest(&quarters, lags, 2).0), expected.into_iter().min());
    }

    #[test]
    fn a_noisy_sum_is_found_with_any_signs_and_constant() {
        for (constant, sign) in [(0, 1), (1 << 30, u64::MAX), (5 << 29, 1)] {
            let mut values = source("ideal").first(1 << 14).unwrap();
            for i in 90..values.len() {
                let sum = values[i - 90].wrapping_mul(sign).wrapping_sub(values[i - 31]);
                values[i] = sum.wrapping_add(constant + values[i] / 2) % (1 << 32);
            }
            let found = on_values(&values, 1 << 32, "triples:lags=100")[0];
            assert!(found.statistic == 90.0 && found.p_value < 1e-50);
        }
    }
}
