//! The linear complexity of a long sequence.
//!
//! Berlekamp–Massey keeps a present and an earlier connection polynomial. Here only their products with the sequence
//! are kept, whose coefficients are the discrepancies, so that a step is one shifted XOR and needs no inner product.

use crate::sources::bits::{BitString, field, window};

/// The length of the shortest shift register that makes the first `n` bits.
pub fn complexity(words: &[u64], n: usize) -> usize {
    #[cfg(target_arch = "x86_64")]
    match *crate::base::simd::LEVEL {
        _ if n == 0 => {}
        // SAFETY: `LEVEL` is this high only if the processor has AVX-512 with carry-less multiplication.
        crate::base::simd::Level::Avx512 => {
            return by_words(words, n, |series, factors| unsafe { wide::apply_512(series, factors) });
        }
        // SAFETY: likewise for AVX2, and the guard asks for the rest.
        crate::base::simd::Level::Avx2 if std::arch::is_x86_feature_detected!("vpclmulqdq") => {
            return by_words(words, n, |series, factors| unsafe { wide::apply_256(series, factors) });
        }
        // SAFETY: likewise.
        crate::base::simd::Level::Avx2 => {
            return by_words(words, n, |series, factors| unsafe { wide::apply_128(series, factors) });
        }
        crate::base::simd::Level::Portable => {}
    }
    by_bits(words, n)
}

/// The lags of that register, from the least, by the algorithm as the textbooks have it.
pub fn taps(words: &[u64], n: usize) -> Vec<usize> {
    let mut reversed = BitString::default();
    (0..n).rev().for_each(|i| reversed.push(field(words, i, 1), 1));
    let (reversed, size) = (reversed.take_all(), n / 64 + 1);
    // Each polynomial follows `size` words of zeros, from which a window on it can be shifted in.
    let mut present = vec![0_u64; 2 * size];
    present[size] = 1 << 63;
    let mut earlier = present.clone();
    let mut length = 0;
    let mut shift = 1;
    for i in 0..n {
        let products = (0..=length / 64).map(|word| present[size + word] & window(&reversed, n - 1 - i + 64 * word));
        if products.fold(0, |sum, product| sum ^ product).count_ones() % 2 == 1 {
            let before = (2 * length <= i).then(|| present.clone());
            (size..2 * size).for_each(|word| present[word] ^= window(&earlier, 64 * word - shift));
            if let Some(before) = before {
                (earlier, length, shift) = (before, i + 1 - length, 0);
            }
        }
        shift += 1;
    }
    (1..=length).filter(|lag| field(&present, 64 * size + lag, 1) == 1).collect()
}

/// A series of bits, first bit most significant, and the position that has been reached in it.
struct Series {
    words: Vec<u64>,
    at: usize,
}

fn by_bits(words: &[u64], n: usize) -> usize {
    // The earlier series starts as the sequence with a 1 before it.
    let series = |prefix: u64| {
        let mut bits = BitString::default();
        bits.push(prefix, 64);
        bits.extend(words, 0, n);
        bits.extend(&[0; 4], 0, 256);
        Series { words: bits.take_all(), at: 64 - prefix as usize }
    };
    let mut present = series(0);
    let mut earlier = series(1);
    let mut length = 0;
    for i in 0..n {
        if present.words[present.at / 64] << (present.at % 64) >> 63 == 1 {
            if 2 * length <= i {
                std::mem::swap(&mut present, &mut earlier);
                length = i + 1 - length;
            }
            // What lies before a series' position is never read again, so whole words can be changed.
            let from = earlier.at + 64 - present.at % 64;
            let (source, shift) = (&earlier.words[from / 64 - 1..], from % 64);
            let target = present.words[present.at / 64..][..(n - i) / 64 + 2].iter_mut();
            target
                .zip(source)
                .zip(&source[1..])
                .for_each(|((word, high), low)| *word ^= high << shift | low >> 1 >> (63 - shift));
        }
        present.at += 1;
    }
    length
}

/// The next steps depend on the first 128 bits of each series alone, and make each a combination of the two. So they are taken
/// on those bits while the polynomials fit a word, which for random bits is some 120 steps, and then `apply` takes them on the rest.
#[cfg(target_arch = "x86_64")]
fn by_words(words: &[u64], n: usize, apply: impl Fn(&mut [[u64; 2]], [[u64; 2]; 2])) -> usize {
    // The present and the earlier series side by side, first bit least significant. Both are 0 before the step.
    let mut series = Vec::new();
    let mut carry = 1;
    let mut length = 0;
    let last = (n - 1) / 64;
    for word in words[..=last].iter().map(|word| word.reverse_bits()) {
        series.push([word, word << 1 | std::mem::replace(&mut carry, word >> 63)]);
    }
    series.resize(last + 4, [0; 2]);
    let mut step = 0;
    while step < n {
        let (rest, end) = (&mut series[step / 64..], n.min(step + 128));
        // A register that makes all the rest has nothing more to learn.
        if rest[..last - step / 64].iter().all(|both| both[0] == 0)
            && rest[last - step / 64][0] << (63 - (n - 1) % 64) == 0
        {
            break;
        }
        let head = |side: usize| {
            let [first, second, third] = [0, 1, 2].map(|word| u128::from(rest[word][side]));
            (first | second << 64) >> (step % 64) | (third << 64) << (64 - step % 64)
        };
        // Each is its head and its two polynomials.
        let (mut present, mut earlier) = ((head(0), 1_u64, 0_u64), (head(1), 0_u64, 1_u64));
        while step < end && (earlier.1 | earlier.2 | present.1 | present.2) >> 63 == 0 {
            // As masks, since no branch on these can be foreseen.
            let differs = (present.0 & 1).wrapping_neg();
            let grows = differs & u128::from(2 * length <= step).wrapping_neg();
            let added = (earlier.0 & differs, earlier.1 & differs as u64, earlier.2 & differs as u64);
            let sum = (present.0 ^ added.0, present.1 ^ added.1, present.2 ^ added.2);
            // The sum plus the earlier one is the present one.
            earlier = (
                earlier.0 ^ sum.0 & grows,
                (earlier.1 ^ sum.1 & grows as u64) << 1,
                (earlier.2 ^ sum.2 & grows as u64) << 1,
            );
            (present, length) = ((sum.0 >> 1, sum.1, sum.2), length ^ (length ^ (step + 1 - length)) & grows as usize);
            step += 1;
        }
        apply(rest, [[present.1, present.2], [earlier.1, earlier.2]]);
    }
    length
}

/// Replaces two series by combinations of both, with four carry-less products a word. The last three words may be left out.
#[cfg(target_arch = "x86_64")]
mod wide {
    use std::arch::x86_64::*;
    use std::mem::transmute;

    /// `carried` gives, from this vector's high halves of products and the last one's, those that belong to each word.
    macro_rules! apply {
        ($name:ident, $features:literal, $vector:ty, $words:literal, $times:ident, $xor:ident, $low:ident, $high:ident, $carried:expr) => {
            #[target_feature(enable = $features)]
            pub fn $name(series: &mut [[u64; 2]], factors: [[u64; 2]; 2]) {
                // SAFETY: both types are the same number of bytes of plain integers.
                let vector = |words: [[u64; 2]; $words]| unsafe { transmute::<[[u64; 2]; $words], $vector>(words) };
                let factors = factors.map(|pair| vector([pair; $words]));
                let mut spilled = vector([[0; 2]; $words]);
                for slot in series.as_chunks_mut::<$words>().0 {
                    let product =
                        |factor| $xor($times::<0x00>(vector(*slot), factor), $times::<0x11>(vector(*slot), factor));
                    let (first, second) = (product(factors[0]), product(factors[1]));
                    let both = $xor($low(first, second), $carried($high(first, second), spilled));
                    spilled = $high(first, second);
                    // SAFETY: likewise.
                    *slot = unsafe { transmute::<$vector, [[u64; 2]; $words]>(both) };
                }
            }
        };
    }

    apply!(
        apply_128,
        "avx2,pclmulqdq",
        __m128i,
        1,
        _mm_clmulepi64_si128,
        _mm_xor_si128,
        _mm_unpacklo_epi64,
        _mm_unpackhi_epi64,
        |_, last| last
    );
    apply!(
        apply_256,
        "avx2,vpclmulqdq",
        __m256i,
        2,
        _mm256_clmulepi64_epi128,
        _mm256_xor_si256,
        _mm256_unpacklo_epi64,
        _mm256_unpackhi_epi64,
        _mm256_permute2x128_si256::<0x03>
    );
    apply!(
        apply_512,
        "avx512f,vpclmulqdq",
        __m512i,
        4,
        _mm512_clmulepi64_epi128,
        _mm512_xor_si512,
        _mm512_unpacklo_epi64,
        _mm512_unpackhi_epi64,
        _mm512_alignr_epi64::<6>
    );
}

#[cfg(test)]
pub mod tests {
    use crate::sources::bits::field;

    /// The algorithm as Massey states it.
    pub fn plain(words: &[u64], start: usize, n: usize) -> usize {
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
    fn both_ways_agree_with_the_plain_algorithm() {
        for (i, mut words) in crate::sources::testing::values("pcg64", 4000).chunks(20).map(Vec::from).enumerate() {
            words[i % 3..][..i % 17].fill(0);
            let expected = plain(&words, 0, 1000 + i);
            #[cfg(target_arch = "x86_64")]
            if *crate::base::simd::LEVEL > crate::base::simd::Level::Portable {
                // SAFETY: that level has both features.
                assert_eq!(
                    super::by_words(&words, 1000 + i, |series, factors| unsafe {
                        super::wide::apply_128(series, factors)
                    }),
                    expected
                );
            }
            assert_eq!([super::complexity(&words, 1000 + i), super::by_bits(&words, 1000 + i)], [expected; 2]);
        }
    }
}
