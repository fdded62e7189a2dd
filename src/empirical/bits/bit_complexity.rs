//! The linear complexity of one long sequence, with Rueppel's exact law.

use crate::empirical::nist::on_whole;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::error::{Error, Result};
use crate::params::{Params, about, key};
use crate::sources::bits::BitString;
use crate::stats::discrete::Atom;

pub const BIT_COMPLEXITY: Kind = Kind {
    about: about!(
        "bit_complexity",
        "One-bit complexity",
        "Takes one bit of each output and finds, by Berlekamp–Massey, the length $L$ of the shortest shift register \
         that makes those $n$ bits. By chance $L$ is within a few of $n/2$; a linear generator stops at its state size.",
        &[key("low_bits", "1", "the bits taken from each value, unless `high_bits` or `bit_range` chooses others")],
    ),
    unit: Unit::Bits,
    usual_n: 50_000,
    detects: "a linear recurrence of up to $n/2$ bits",
    build,
};

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(100)?;
    if context.n > 1 << 24 {
        return Err(Error::new("its time grows with n², and it takes n ≤ 2^24")
            .hint("give this test its own `n`, such as 50000"));
    }
    on_whole(context, move |words, jitter| {
        let length = complexity(words, context.n as usize);
        let atom = law(length as i32, context.n as i32).flipped();
        vec![Outcome::new(length as f64, atom.at_least(), atom.randomised(jitter))]
    })
}

/// Of the 2ⁿ sequences, 2^min(2L − 1, 2n − 2L) have the complexity L ≥ 1.
fn law(length: i32, n: i32) -> Atom {
    let at = 2_f64.powi((2 * length - 1 - n).min(n - 2 * length));
    let far = Atom { below: 1.0 - at * 4.0 / 3.0, at, above: at / 3.0 };
    if 2 * length > n { far } else { far.flipped() }
}

/// Words that are changed at once.
const LANES: usize = 8;

/// A series of bits, first bit most significant, and the position that has been reached in it.
struct Series {
    words: Vec<u64>,
    at: usize,
}

crate::simd::kernel! {
    /// Berlekamp–Massey without the connection polynomials: it keeps their products with the sequence, whose
    /// coefficients are the discrepancies, so that a step is one shifted XOR and needs no inner product.
    fn complexity(words: &[u64], n: usize) -> usize {
        let series = |prefix: u64| {
            let mut bits = BitString::default();
            bits.push(prefix, 64);
            bits.extend(words, 0, n);
            bits.extend(&[0; 2 * LANES], 0, 128 * LANES);
            Series { words: bits.take_all(), at: 64 - prefix as usize }
        };
        let (mut present, mut earlier, mut length) = (series(0), series(1), 0);
        for i in 0..n {
            if present.words[present.at / 64] << (present.at % 64) >> 63 == 1 {
                if 2 * length <= i {
                    std::mem::swap(&mut present, &mut earlier);
                    length = i + 1 - length;
                }
                // What lies before a series' position is never read again, so whole words can be changed.
                let from = earlier.at + 64 - present.at % 64;
                let (source, shift) = (&earlier.words[from / 64 - 1..], from % 64);
                let target = present.words[present.at / 64..].as_chunks_mut::<LANES>().0.iter_mut();
                let sources = source.as_chunks::<LANES>().0.iter().zip(source[1..].as_chunks::<LANES>().0);
                for (words, (high, low)) in target.zip(sources).take(((n - i) / 64 + 2).div_ceil(LANES)) {
                    crate::simd::one_turn_at_a_time();
                    let mut sum = *words;
                    for lane in 0..LANES {
                        sum[lane] ^= high[lane] << shift | low[lane] >> 1 >> (63 - shift);
                    }
                    *words = sum;
                }
            }
            present.at += 1;
        }
        length
    }
}

#[cfg(test)]
pub mod tests {
    use crate::empirical::testing::on;
    use crate::sources::bits::field;

    /// The algorithm as Massey states it.
    pub fn berlekamp_massey(words: &[u64], start: usize, n: usize) -> usize {
        let bits: Vec<u64> = (0..n).map(|i| field(words, start + i, 1)).collect();
        let (mut c, mut length, mut gap) = (vec![0; n + 1], 0, 1);
        c[0] = 1;
        let mut b = c.clone();
        for i in 0..n {
            if (0..=length).fold(0, |sum, j| sum ^ c[j] & bits[i - j]) == 1 {
                let before = c.clone();
                (gap..=n).for_each(|j| c[j] ^= b[j - gap]);
                if 2 * length <= i {
                    (length, b, gap) = (i + 1 - length, before, 0);
                }
            }
            gap += 1;
        }
        length
    }

    #[test]
    fn agrees_with_the_plain_algorithm() {
        for (i, mut words) in crate::sources::testing::values("pcg64", 4000).chunks(20).map(Vec::from).enumerate() {
            words[..i % 20].fill(0);
            assert_eq!(super::complexity(&words, 1000 + i), berlekamp_massey(&words, 0, 1000 + i));
        }
    }

    #[test]
    fn finds_the_state_size_of_linear_generators() {
        assert_eq!(on("mt19937", "bit_complexity", 50_000)[0].statistic, 19_937.0);
        assert_eq!(on("xorshift128", "bit_complexity:high_bits=1", 1000)[0].statistic, 128.0);
    }
}
