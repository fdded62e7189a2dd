//! The number of bits in which a value differs from an earlier one. For any one lag these XORs are independent and
//! uniform, and the sums at different lags are uncorrelated.

use crate::base::error::Result;
use crate::empirical::support::words::{self, Words};
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about, key};
use crate::stats::discrete::binomial;
use crate::stats::{Jitter, Tails};

pub const XOR_WEIGHTS: Kind = Kind {
    about: about!(
        "xor_weights",
        "XOR weights",
        "The number of bits in which a value differs from the one a lag before is binomial. Its mean and its variance are \
         tested at each lag, and the smallest $p$-value is corrected for their number; the statistic is that lag.",
        &[
            key("lags", "[1,2,3,4,8,16,32,64,128,256]", "up to 2^20 each"),
            key("packed", "false", "take 64 bits at a time, which joins words that arrive in halves"),
        ],
    ),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "a counter that is mixed too little",
    build,
};

const FEWEST_WORDS: u64 = 1 << 13;

crate::base::simd::kernel! {
    /// The sum of the weights, and of their squares.
    fn weigh(now: &[u64], before: &[u64]) -> [u64; 2] {
        let weights = now.iter().zip(before).map(|(x, y)| u64::from((x ^ y).count_ones()));
        weights.fold([0; 2], |[sum, squares], weight| [sum + weight, squares + weight * weight])
    }
}

/// Two-sided, for `count` weights of `width` bits. With d = 2·weight − width, d² − width is twice a sum of
/// width·(width − 1)/2 uncorrelated signs, and its third moment counts their triangles.
fn of_variance([sum, squares]: [u64; 2], count: u64, width: u32, jitter: &mut Jitter) -> f64 {
    let (w, size) = (i128::from(width), count as f64);
    let excess = 4 * i128::from(squares) - 4 * w * i128::from(sum) + i128::from(count) * w * (w - 1);
    let (w, lattice) = (w as f64, if width.is_multiple_of(2) { 4.0 } else { 8.0 });
    let (variance, third) = (2.0 * w * (w - 1.0), 8.0 * w * (w - 1.0) * (w - 2.0));
    let z = (excess as f64 + jitter.spread(lattice)) / (size * variance).sqrt();
    2.0 * Tails::skewed(z, third / variance.powf(1.5) / size.sqrt()).smaller()
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let mut lags: Vec<usize> = params.ints("lags", 1..=1 << 20)?.into_iter().map(|lag| lag as usize).collect();
    lags.sort_unstable();
    lags.dedup();
    let words = if params.flag("packed")? { Words::packed } else { Words::aligned };
    let (longest, width, named) = (lags.last().copied().unwrap_or(1), words(context.m).width, lags.clone());
    words::bits(context, (FEWEST_WORDS + longest as u64) * u64::from(width))?;
    let sums = vec![[0_u64; 2]; lags.len()];
    let design = Design::streaming(
        1,
        move || (words(context.m), Vec::new(), sums.clone(), 0),
        move |(words, held, sums, count), values, _| {
            if held.len() >= 2 * longest {
                held.drain(..held.len() - longest);
            }
            let start = held.len().max(longest);
            held.extend_from_slice(&words.of(values));
            let Some(fresh) = held.get(start..) else { return };
            for (sums, lag) in sums.iter_mut().zip(&lags) {
                let [sum, squares] = weigh(fresh, &held[start - lag..]);
                *sums = [sums[0] + sum, sums[1] + squares];
            }
            *count += fresh.len() as u64;
        },
        move |(_, _, sums, count), jitter| {
            let mut p_values = Vec::new();
            for (&sums, &lag) in sums.iter().zip(&named) {
                p_values
                    .push((2.0 * binomial(sums[0], count * u64::from(width), 0.5).randomised(jitter).smaller(), lag));
                p_values.extend((width > 1).then(|| (of_variance(sums, count, width, jitter), lag)));
            }
            vec![Outcome::of_least(p_values)]
        },
    );
    Ok(design.needing(32 * longest as u64).erring(0.002))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::sources::testing::source;

    #[test]
    fn a_bit_that_is_copied_names_its_lag() {
        let mut values = source("ideal").first(1 << 16).unwrap();
        (8..values.len()).for_each(|i| values[i] = values[i] & !1 | values[i - 8] & 1);
        let found = on_values(&values, 1 << 32, "xor_weights:lags=[1,3,8]")[0];
        assert!(found.statistic == 8.0 && found.p_value < 1e-100);
    }
}
