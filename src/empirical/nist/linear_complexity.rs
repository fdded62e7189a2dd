//! The linear complexity test (SP 800-22, section 2.10).

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::sources::bits::window;
use crate::stats::Jitter;
use crate::stats::pearson;

/// The class of T = (−1)ᴹ(L − μ) + 2/9, from T ≤ −2.5 to T > 2.5, for a block of M bits with the complexity L.
fn class(complexity: i32, size: usize) -> usize {
    let excess = complexity - size.div_ceil(2) as i32;
    (3 + if size.is_multiple_of(2) { excess } else { -excess }).clamp(0, 6) as usize
}

/// The chances of the classes, and the same as sts prints them.
const EXACT: [f64; 7] = [1.0 / 96.0, 1.0 / 32.0, 0.125, 0.5, 0.25, 0.0625, 1.0 / 48.0];

const PRINTED: [f64; 7] = [0.01047, 0.03125, 0.125, 0.5, 0.25, 0.0625, 0.020833];

pub const LINEAR_COMPLEXITY: Kind = Kind {
    about: about!(
        "linear_complexity",
        "Linear complexity",
        "The classes are the lengths of the shortest shift register that makes each block of $M$ bits.",
        &[key("M", "500", "bits in a block, from 500 to 5000"), super::EXACT],
    )
    .stating(pearson::FORMULA)
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a short linear recurrence",
    build: &build,
};

struct LinearComplexity {
    size: usize,
    blocks: usize,
    is_exact: bool,
}

impl Test for LinearComplexity {
    type Tally = [u64; 7];

    fn start(&self) -> [u64; 7] {
        [0; 7]
    }

    fn take(&self, counts: &mut [u64; 7], words: &[u64], _: &mut Jitter) {
        for first in (0..self.blocks).step_by(64 * WORDS) {
            for &complexity in complexities(words, first * self.size, self.size).iter().take(self.blocks - first) {
                counts[class(complexity, self.size)] += 1;
            }
        }
    }

    fn judge(&self, counts: &[u64; 7], jitter: &mut Jitter) -> Vec<Outcome> {
        super::against_printed(counts, if self.is_exact { &EXACT } else { &PRINTED }, &EXACT, jitter)
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let size = params.size("M", 500..=5000)?;
    let is_exact = params.flag("exact")?;
    let test = LinearComplexity { size, blocks: context.groups(size, 200)? as usize, is_exact };
    Ok(super::on_whole(context, test)?.with_settings(format!("$M$ = {size}{}", super::exactness(is_exact))))
}

const WORDS: usize = 8;
/// One bit from each of 512 blocks.
type Slice = [u64; WORDS];
/// Bits of the signed counter i − 2L.
const COUNTER: usize = 14;

#[inline(always)]
fn each(f: impl FnMut(usize) -> u64) -> Slice {
    std::array::from_fn(f)
}

/// Transposes 64 × 64 bits in each word of a slice, by exchanging ever smaller squares.
#[inline(always)]
fn transpose(rows: &mut [Slice]) {
    let mut mask = u64::from(u32::MAX);
    for size in [32, 16, 8, 4, 2, 1] {
        for i in (0..64).filter(|i| i & size == 0) {
            crate::base::simd::one_turn_at_a_time();
            let (upper, lower) = (rows[i], rows[i + size]);
            let moved = each(|w| (upper[w] ^ lower[w] >> size) & mask);
            (rows[i], rows[i + size]) = (each(|w| upper[w] ^ moved[w]), each(|w| lower[w] ^ moved[w] << size));
        }
        mask ^= mask << (size / 2);
    }
}

crate::base::simd::kernel! {
    /// The steps of `support::berlekamp_massey` on 512 blocks at once, with masks in place of its two branches.
    fn complexities(words: &[u64], start: usize, size: usize) -> Vec<i32> {
        let mut present = vec![[0; WORDS]; size.next_multiple_of(64)];
        for (rows, offset) in present.chunks_exact_mut(64).zip((start..).step_by(64)) {
            rows.iter_mut().enumerate().for_each(|(i, row)| *row = each(|w| window(words, offset + (64 * w + i) * size)));
            transpose(rows);
        }
        // The leading 1 of the earlier series is left out, so entry j meets entry i + 1 + j of the present one.
        let (mut earlier, mut counter) = (present.clone(), [[0; WORDS]; COUNTER]);
        for i in 0..size {
            let discrepancy = present[i];
            let grows = each(|w| discrepancy[w] & !counter[COUNTER - 1][w]);
            for (now, before) in present[i + 1..size].iter_mut().zip(&mut earlier) {
                crate::base::simd::one_turn_at_a_time();
                let (a, b) = (*now, *before);
                (*now, *before) = (each(|w| a[w] ^ b[w] & discrepancy[w]), each(|w| a[w] & grows[w] | b[w] & !grows[w]));
            }
            // Where L grows, i − 2L becomes its complement; elsewhere it goes up by one.
            let mut carry = each(|w| !grows[w]);
            for bit in &mut counter {
                (*bit, carry) = (each(|w| bit[w] ^ (carry[w] | grows[w])), each(|w| bit[w] & carry[w]));
            }
        }
        let complexity = |block: usize| {
            let bits = counter.iter().rfold(0, |value, bit| value << 1 | (bit[block / 64] >> (63 - block % 64) & 1) as i32);
            (size as i32 - (bits << (32 - COUNTER) >> (32 - COUNTER))) / 2
        };
        (0..64 * WORDS).map(complexity).collect()
    }
}

#[cfg(test)]
mod tests {
    use crate::empirical::support::berlekamp_massey::tests::plain;
    use crate::empirical::testing::assert_p_values_of_e;

    #[test]
    fn matches_sts_and_the_exact_law() {
        assert_p_values_of_e("linear_complexity", &[0.826335]);
        assert_p_values_of_e("linear_complexity:exact=true", &[0.826202]);
    }

    #[test]
    fn slices_agree_with_the_plain_algorithm() {
        let mut words = crate::sources::testing::values("pcg64", 4100);
        words[100..140].fill(0);
        for (block, found) in super::complexities(&words, 0, 501).into_iter().enumerate() {
            assert_eq!(found as usize, plain(&words, 501 * block, 501));
        }
    }
}
