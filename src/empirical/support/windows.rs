//! Counting in packed bits: ones, and overlapping patterns.

use crate::sources::bits::{field, window};

/// The ones among `count` bits from bit `start`.
#[inline(always)]
pub fn ones(words: &[u64], start: usize, count: usize) -> u64 {
    let whole: u64 = (0..count / 64).map(|i| u64::from(window(words, start + 64 * i).count_ones())).sum();
    whole + u64::from(field(words, start + count / 64 * 64, count as u32 % 64).count_ones())
}

/// How often each pattern of m ≤ 24 bits begins at one of the `count` positions from `start`.
pub fn pattern_counts(words: &[u64], start: usize, count: usize, m: u32) -> Vec<u32> {
    // A window of m + 3 bits holds four patterns, so a quarter of the increments do where its table is small.
    let stride: u32 = if 16 << (m + 3) <= count { 4 } else { 1 };
    let mut wide = vec![0_u32; 1 << (m + stride - 1)];
    count_windows(words, start, count / 32, stride, &mut wide);
    let mut counts = if stride == 1 { wide } else { unfold(wide, m) };
    (count / 32 * 32..count).for_each(|i| counts[field(words, start + i, m) as usize] += 1);
    counts
}

crate::base::simd::kernel! {
    fn count_windows(words: &[u64], start: usize, halves: usize, stride: u32, counts: &mut [u32]) {
        let (width, mask) = (counts.len().ilog2(), counts.len() - 1);
        for half in 0..halves {
            let bits = (window(words, start + 32 * half) >> (33 - width)) as usize;
            let mut count = |offset: u32| counts[bits >> (31 - offset) & mask] += 1;
            if stride == 4 { (0..8).for_each(|i| count(4 * i)) } else { (0..32).for_each(count) }
        }
    }
}

/// From windows at every fourth position to patterns at every position: each step drops the first or last bit.
fn unfold(mut wide: Vec<u32>, m: u32) -> Vec<u32> {
    let mut counts = vec![0; 1 << m];
    for dropped in (0..4).rev() {
        let mut part = wide.clone();
        (0..dropped).for_each(|_| part = shorten(&part));
        counts.iter_mut().zip(part).for_each(|(count, more)| *count += more);
        let (low, high) = wide.split_at(wide.len() / 2);
        wide = low.iter().zip(high).map(|(a, b)| a + b).collect();
    }
    counts
}

/// The counts of the patterns that are one bit shorter.
pub fn shorten(counts: &[u32]) -> Vec<u32> {
    counts.as_chunks::<2>().0.iter().map(|[a, b]| a + b).collect()
}

/// The counts of all n patterns of a sequence that is closed into a circle.
pub fn circular_pattern_counts(words: &[u64], n: usize, m: u32) -> Vec<u32> {
    let mut counts = pattern_counts(words, 0, n + 1 - m as usize, m);
    for wrapped in 1..m {
        let end = field(words, n - (m - wrapped) as usize, m - wrapped);
        counts[(end << wrapped | field(words, 0, wrapped)) as usize] += 1;
    }
    counts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strides_count_what_a_plain_window_counts() {
        let words = crate::sources::testing::values("pcg64", 400);
        for (start, count, m) in [(0, 20_000, 3), (37, 25_001, 7), (5, 999, 9), (64, 10_000, 17)] {
            let mut expected = vec![0; 1 << m];
            (start..start + count).for_each(|i| expected[field(&words, i, m) as usize] += 1);
            assert_eq!(pattern_counts(&words, start, count, m), expected);
        }
    }
}
