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
        // SAFETY: likewise for AVX2.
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
    let (mut earlier, mut length, mut shift) = (present.clone(), 0, 1);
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

/// The next 64 steps depend on the first word of each series alone, and make each a combination of the two with
/// polynomials of one word. So they are taken on those words, and then `apply` takes them on the rest.
#[cfg(target_arch = "x86_64")]
fn by_words(words: &[u64], n: usize, apply: impl Fn(&mut [[u64; 2]], [[u64; 2]; 2])) -> usize {
    use std::hint::select_unpredictable as select;

    // The present and the earlier series side by side, first bit least significant.
    let (mut series, mut carry, mut length, last) = (Vec::new(), 1, 0, (n - 1) / 64);
    for word in words[..=last].iter().map(|word| word.reverse_bits()) {
        series.push([word, word << 1 | std::mem::replace(&mut carry, word >> 63)]);
    }
    series.resize(last + 4, [0; 2]);
    for start in (0..n).step_by(64) {
        // A register that makes all the rest has nothing more to learn.
        if series[start / 64..last].iter().all(|both| both[0] == 0) && series[last][0] << (63 - (n - 1) % 64) == 0 {
            break;
        }
        // Each is its first word and its two polynomials.
        let [mut present, mut earlier] = series[start / 64].map(|word| [word, 0, 0]);
        (present[1], earlier[2]) = (1, 1);
        for i in start..n.min(start + 64) {
            let meeting = if i == start { earlier } else { earlier.map(|word| word << 1) };
            let differs = present[0] >> (i - start) & 1 == 1;
            let grows = differs & (2 * length <= i);
            earlier = [0, 1, 2].map(|j| select(grows, present[j], meeting[j]));
            present = [0, 1, 2].map(|j| present[j] ^ select(differs, meeting[j], 0));
            length = select(grows, i + 1 - length, length);
        }
        apply(
            &mut series[start / 64..],
            [present, earlier].map(|[_, of_present, of_earlier]| [of_present, of_earlier]),
        );
    }
    length
}

/// Replaces two series by combinations of both, with four carry-less products a word. The second also moves one place
/// on, since the earlier series is one step behind. The last three words may be left out.
#[cfg(target_arch = "x86_64")]
mod wide {
    use std::arch::x86_64::*;

    #[target_feature(enable = "avx2,pclmulqdq")]
    pub fn apply_128(series: &mut [[u64; 2]], factors: [[u64; 2]; 2]) {
        let pair = |[low, high]: [u64; 2]| _mm_set_epi64x(high as i64, low as i64);
        let (factors, mut spilled, mut before) = (factors.map(pair), _mm_setzero_si128(), _mm_setzero_si128());
        for slot in series {
            let words = pair(*slot);
            let product = |factor| {
                _mm_xor_si128(_mm_clmulepi64_si128::<0x00>(words, factor), _mm_clmulepi64_si128::<0x11>(words, factor))
            };
            let (first, second) = (product(factors[0]), product(factors[1]));
            let both = _mm_xor_si128(_mm_unpacklo_epi64(first, second), spilled);
            let moved = _mm_or_si128(_mm_sllv_epi64(both, pair([0, 1])), _mm_srlv_epi64(before, pair([64, 63])));
            *slot = [_mm_extract_epi64::<0>(moved) as u64, _mm_extract_epi64::<1>(moved) as u64];
            (spilled, before) = (_mm_unpackhi_epi64(first, second), both);
        }
    }

    #[target_feature(enable = "avx512f,vpclmulqdq")]
    pub fn apply_512(series: &mut [[u64; 2]], factors: [[u64; 2]; 2]) {
        let pairs = |[low, high]: [u64; 2]| _mm512_broadcast_i32x4(_mm_set_epi64x(high as i64, low as i64));
        let (factors, mut spilled, mut before) = (factors.map(pairs), _mm512_setzero_si512(), _mm512_setzero_si512());
        for slot in series.as_chunks_mut::<4>().0 {
            // SAFETY: both types are 64 bytes of plain integers.
            let words = unsafe { std::mem::transmute::<[[u64; 2]; 4], __m512i>(*slot) };
            let product = |factor| {
                _mm512_xor_si512(
                    _mm512_clmulepi64_epi128::<0x00>(words, factor),
                    _mm512_clmulepi64_epi128::<0x11>(words, factor),
                )
            };
            let (first, second) = (product(factors[0]), product(factors[1]));
            let high = _mm512_unpackhi_epi64(first, second);
            let both = _mm512_xor_si512(_mm512_unpacklo_epi64(first, second), _mm512_alignr_epi64::<6>(high, spilled));
            let carried = _mm512_srlv_epi64(_mm512_alignr_epi64::<6>(both, before), pairs([64, 63]));
            let moved = _mm512_or_si512(_mm512_sllv_epi64(both, pairs([0, 1])), carried);
            // SAFETY: likewise.
            *slot = unsafe { std::mem::transmute::<__m512i, [[u64; 2]; 4]>(moved) };
            (spilled, before) = (high, both);
        }
    }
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
            assert_eq!([super::complexity(&words, 1000 + i), super::by_bits(&words, 1000 + i)], [expected; 2]);
        }
    }
}
