//! The number of bits in which a value differs from an earlier one. For any one lag these XORs are independent and
//! uniform, and the sums at different lags are uncorrelated.

use std::marker::PhantomData;

use crate::base::error::Result;
use crate::empirical::support::words::{self, Words};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::discrete::binomial;
use crate::stats::{Jitter, Tails};

/// The sum of the weights, and of their squares.
type Sums = [u64; 2];

#[inline(always)]
fn summed(weights: impl Iterator<Item = u32>) -> Sums {
    weights.map(u64::from).fold([0; 2], |[sum, squares], weight| [sum + weight, squares + weight * weight])
}

/// A weight is the number of ones in xₙ ⊕ xₙ₋ₗ.
fn weigh_plainly(now: &[u32], before: &[u32]) -> Sums {
    summed(now.iter().zip(before).map(|(x, y)| (x ^ y).count_ones()))
}

pub const XOR_WEIGHTS: Kind = Kind {
    about: about!(
        "xor_weights",
        "XOR weights",
        "Counts the bits $H$, out of $w$, in which a value differs from the one a lag before. Their mean and variance are tested at each lag, and the smallest $p$-value is corrected for their number; the statistic is that lag.",
        &[
            key("lags", "[1,2,3,4,8,16,32,64,128,256]", "up to 2^20 each"),
            key("packed", "false", "take 64 bits at a time, which joins words that arrive in halves"),
        ],
    ).stating(r"H \sim \operatorname{Bin}(w, 1/2)"),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "a counter that is mixed too little",
    build: &build,
};

/// The p-values of the lags are taken for independent, and are only uncorrelated.
const LAW_ERROR: f64 = 0.002;

/// For words that are held as `T`.
struct XorWeights<T> {
    m: u128,
    words: fn(u128) -> Words,
    /// Rising.
    lags: Vec<usize>,
    word: PhantomData<T>,
}

/// Narrow words fill a vector twice as well.
trait Word: Send + Sync + Sized + 'static {
    fn of(y: u64) -> Self;
    fn weigh(now: &[Self], before: &[Self]) -> Sums;
}

impl Word for u32 {
    fn of(y: u64) -> Self {
        y as u32
    }

    fn weigh(now: &[Self], before: &[Self]) -> Sums {
        weigh_narrow(now, before)
    }
}

impl Word for u64 {
    fn of(y: u64) -> Self {
        y
    }

    fn weigh(now: &[Self], before: &[Self]) -> Sums {
        weigh(now, before)
    }
}

struct Tally<T> {
    words: Words,
    /// The latest words.
    held: Vec<T>,
    /// For each lag, over `count` weights.
    sums: Vec<Sums>,
    count: u64,
}

impl<T: Word> Test for XorWeights<T> {
    type Tally = Tally<T>;

    fn start(&self) -> Tally<T> {
        Tally { words: (self.words)(self.m), held: Vec::new(), sums: vec![[0; 2]; self.lags.len()], count: 0 }
    }

    fn take(&self, tally: &mut Tally<T>, values: &[u64], _: &mut Jitter) {
        let Tally { words, held, sums, count } = tally;
        let longest = self.lags.last().copied().unwrap_or(1);
        if held.len() >= 2 * longest {
            held.drain(..held.len() - longest);
        }
        let start = held.len().max(longest);
        held.extend(words.of(values).iter().map(|&y| T::of(y)));
        let Some(fresh) = held.get(start..) else { return };
        for (sums, lag) in sums.iter_mut().zip(&self.lags) {
            let [sum, squares] = T::weigh(fresh, &held[start - lag..]);
            *sums = [sums[0] + sum, sums[1] + squares];
        }
        *count += fresh.len() as u64;
    }

    fn judge(&self, tally: &Tally<T>, jitter: &mut Jitter) -> Vec<Outcome> {
        let (count, width) = (tally.count, tally.words.width);
        let mut p_values = Vec::new();
        for (&sums, &lag) in tally.sums.iter().zip(&self.lags) {
            let of_mean = 2.0 * binomial(sums[0], count * u64::from(width), 0.5).randomised(jitter).smaller();
            p_values.push((of_mean, lag));
            p_values.extend((width > 1).then(|| (of_variance(sums, count, width, jitter), lag)));
        }
        vec![Outcome::of_least(p_values)]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let mut lags: Vec<usize> = params.ints("lags", 1..=1 << 20)?.into_iter().map(|lag| lag as usize).collect();
    lags.sort_unstable();
    lags.dedup();
    let longest = lags.last().copied().unwrap_or(1) as u64;
    let words = if params.flag("packed")? { Words::packed } else { Words::aligned };
    let (m, width) = (context.m, words(context.m).width);
    words::bits(context, (FEWEST_WORDS + longest) * u64::from(width))?;
    let design = if width <= 32 {
        Design::of(XorWeights::<u32> { m, words, lags, word: PhantomData })
    } else {
        Design::of(XorWeights::<u64> { m, words, lags, word: PhantomData })
    };
    Ok(design.with_memory(32 * longest).with_law_error(LAW_ERROR))
}

const FEWEST_WORDS: u64 = 1 << 13;

crate::base::simd::kernel! {
    fn weigh(now: &[u64], before: &[u64]) -> Sums {
        summed(now.iter().zip(before).map(|(x, y)| (x ^ y).count_ones()))
    }
}

/// [`weigh`] for a block of words of up to 32 bits.
fn weigh_narrow(now: &[u32], before: &[u32]) -> Sums {
    #[cfg(target_arch = "x86_64")]
    if *crate::base::simd::LEVEL >= crate::base::simd::Level::Avx2 {
        // SAFETY: `LEVEL` is this high only if the processor has AVX2.
        return unsafe { weigh_by_eights(now, before) };
    }
    weigh_plainly(now, before)
}

/// Looks up the weights of nibbles, and adds neighbours by products with 1. The compiler's own way takes four times as long.
#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn weigh_by_eights(now: &[u32], before: &[u32]) -> Sums {
    use std::arch::x86_64::*;
    // SAFETY: both types are 32 bytes of plain integers.
    let vector = |words: [u32; 8]| unsafe { std::mem::transmute::<[u32; 8], __m256i>(words) };
    let table = _mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
    let of_nibbles = |bytes: __m256i| _mm256_shuffle_epi8(table, _mm256_and_si256(bytes, _mm256_set1_epi8(15)));
    let (eights, rest) = now.as_chunks::<8>();
    let [mut sums, mut squares] = [_mm256_setzero_si256(); 2];
    for (&x, &y) in eights.iter().zip(before.as_chunks::<8>().0) {
        let bits = _mm256_xor_si256(vector(x), vector(y));
        let of_bytes = _mm256_add_epi8(of_nibbles(bits), of_nibbles(_mm256_srli_epi16::<4>(bits)));
        let weights = _mm256_madd_epi16(_mm256_maddubs_epi16(of_bytes, _mm256_set1_epi8(1)), _mm256_set1_epi16(1));
        (sums, squares) =
            (_mm256_add_epi32(sums, weights), _mm256_add_epi32(squares, _mm256_madd_epi16(weights, weights)));
    }
    // SAFETY: likewise.
    let total = |lanes: __m256i| unsafe { std::mem::transmute::<__m256i, [u32; 8]>(lanes) }.iter().sum::<u32>();
    let [sum, square] = weigh_plainly(rest, &before[8 * eights.len()..]);
    [sum + u64::from(total(sums)), square + u64::from(total(squares))]
}

/// Two-sided, for `count` weights of `width` bits. With d = 2·weight − width, d² − width is twice a sum of
/// width·(width − 1)/2 uncorrelated signs, and its third moment counts their triangles.
fn of_variance([sum, squares]: Sums, count: u64, width: u32, jitter: &mut Jitter) -> f64 {
    let (w, size) = (i128::from(width), count as f64);
    let excess = 4 * i128::from(squares) - 4 * w * i128::from(sum) + i128::from(count) * w * (w - 1);
    let (w, lattice) = (w as f64, if width.is_multiple_of(2) { 4.0 } else { 8.0 });
    let (variance, third) = (2.0 * w * (w - 1.0), 8.0 * w * (w - 1.0) * (w - 2.0));
    let z = (excess as f64 + jitter.spread(lattice)) / (size * variance).sqrt();
    2.0 * Tails::skewed(z, third / variance.powf(1.5) / size.sqrt()).smaller()
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::sources::testing::source;

    #[test]
    fn narrow_words_weigh_as_much_as_wide_ones() {
        let wide = [source("ideal").first(1500).unwrap(), [0, u32::MAX.into()].repeat(21)].concat();
        let narrow: Vec<u32> = wide.iter().map(|&y| y as u32).collect();
        assert_eq!(super::weigh_narrow(&narrow[3..], &narrow), super::weigh(&wide[3..], &wide));
    }

    #[test]
    fn a_bit_that_is_copied_names_its_lag() {
        let mut values = source("ideal").first(1 << 16).unwrap();
        (8..values.len()).for_each(|i| values[i] = values[i] & !1 | values[i - 8] & 1);
        let found = on_values(&values, 1 << 32, "xor_weights:lags=[1,3,8]")[0];
        assert!(found.statistic == 8.0 && found.p_value < 1e-100);
    }
}
