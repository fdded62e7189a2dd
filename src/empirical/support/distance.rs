//! The largest gap between a sample's distribution function and the uniform one, without sorting the sample.

use std::cell::Cell;

use super::histogram::{Counts, each};
use crate::sources::arithmetic::modular::Scaler;

thread_local! {
    /// The keys of this thread's last sample. Fresh memory for each would cost more in page faults than the test does.
    static SPARE: Cell<Vec<u32>> = const { Cell::new(Vec::new()) };
}

/// Keys below `range` ≤ 2³², counted by their leading bits as they come.
pub struct Sample {
    keys: Vec<u32>,
    range: u64,
    shift: u32,
    /// The counts modulo 256.
    buckets: Vec<u8>,
}

impl Sample {
    pub fn new(n: u64, range: u64) -> Self {
        // A bucket holds √n/32 keys, so that few come near the maximum and the counts stay in the cache.
        let shift = range.ilog2().saturating_sub((n.ilog2() / 2 + 5).min(n.ilog2() + 1));
        let mut keys = SPARE.take();
        keys.clear();
        keys.reserve_exact(n as usize);
        Self { keys, range, shift, buckets: vec![0; ((range - 1) >> shift) as usize + 1] }
    }

    pub fn extend(&mut self, values: &[u64], scaler: Scaler) {
        keep_and_count(self, values, scaler);
    }

    /// sup |Fₙ(u) − u|. The gaps at the buckets' edges bound it from below, and within a bucket the gap cannot exceed
    /// that between its opposite corners. Only buckets that might beat the bound are sorted.
    /// It uses the sample up.
    pub fn distance(&mut self) -> f64 {
        let keys = std::mem::take(&mut self.keys);
        let Self { range, shift, ref buckets, .. } = *self;
        let mut below = running_sums(buckets.iter().map(|&count| count.into()));
        // Only a sample that is far from even has a bucket that overflows.
        if below[buckets.len()] as usize != keys.len() {
            let mut counts = Counts::new(buckets.len());
            counts.add(&keys, |key| (key >> shift) as usize);
            below = running_sums(counts.iter());
        }
        let (n, range) = (keys.len() as f64, range as f64);
        let (bound, wanted) = bound_and_rivals(&below, n, (1_u64 << shift) as f64, range);
        let mut near = select(&keys, &wanted, shift);
        SPARE.set(keys);
        near.sort_unstable();
        let bucket = |key: &u32| (u64::from(*key) >> shift) as usize;
        let ranked =
            near.chunk_by(|a, b| bucket(a) == bucket(b)).flat_map(|keys| keys.iter().zip(below[bucket(&keys[0])]..));
        ranked.fold(bound, |d, (&key, rank)| {
            let u = f64::from(key) / range;
            d.max(u - f64::from(rank) / n).max(f64::from(rank + 1) / n - u)
        })
    }
}

/// From 0.
fn running_sums(counts: impl ExactSizeIterator<Item = u64>) -> Vec<u32> {
    let (mut sums, mut sum) = (vec![0], 0);
    sums.extend(counts.map(|count| {
        sum += count as u32;
        sum
    }));
    sums
}

crate::base::simd::kernel! {
    /// The largest gap at an edge, from the keys `below` each; and for each bucket whether it might hold a larger one.
    fn bound_and_rivals(below: &[u32], n: f64, width: f64, range: f64) -> (f64, Vec<bool>) {
        let mut heights = vec![0.0; below.len()];
        let mut edges = vec![0.0; below.len()];
        let mut largest = 0;
        for (i, ((height, edge), &below)) in heights.iter_mut().zip(&mut edges).zip(below).enumerate() {
            (*height, *edge) = (f64::from(below) / n, (f64::from(i as i32) * width / range).min(1.0));
            // Positive floats are ordered as their bits are, and that maximum vectorises.
            largest = (*height - *edge).abs().to_bits().max(largest);
        }
        let (bound, mut wanted) = (f64::from_bits(largest), vec![false; below.len() - 1]);
        for ((slot, heights), edges) in wanted.iter_mut().zip(heights.windows(2)).zip(edges.windows(2)) {
            *slot = (heights[1] - edges[0] > bound) | (edges[1] - heights[0] > bound);
        }
        (bound, wanted)
    }
}

/// In short turns, so that the memory for the next keys is fetched while these are counted.
#[inline(always)]
fn keep_and_count_by(Sample { keys, buckets, shift, .. }: &mut Sample, values: &[u64], key: impl Fn(u64) -> u64) {
    let (buckets, shift) = (&mut buckets[..], *shift);
    for values in values.chunks(64) {
        keys.extend(values.iter().map(|&y| key(y) as u32));
        // From the values again: reading back the keys that were just stored is slower.
        each(
            values,
            #[inline(always)]
            |y| {
                let count = &mut buckets[(key(y) >> shift) as usize];
                *count = count.wrapping_add(1);
            },
        );
    }
}

crate::base::simd::kernel! {
    fn keep_and_count(sample: &mut Sample, values: &[u64], scaler: Scaler) {
        match scaler {
            Scaler::Shift(0) => keep_and_count_by(sample, values, |y| y),
            Scaler::Shift(shift) => keep_and_count_by(sample, values, |y| y >> shift),
            _ => {
                let mut keys = [0; 512];
                for values in values.chunks(keys.len()) {
                    keys.iter_mut().zip(values).for_each(|(key, &y)| *key = scaler.cell(y));
                    keep_and_count(sample, &keys[..values.len()], Scaler::Shift(0));
                }
            }
        }
    }
}

/// Two stretches of buckets, each as its first and its length, that hold all wanted ones. Those lie round one or two
/// peaks, so the cut is made at the widest gap between them.
fn spans(wanted: &[bool]) -> [(u32, u32); 2] {
    let buckets: Vec<u32> = (0..).zip(wanted).filter(|(_, is_wanted)| **is_wanted).map(|(bucket, _)| bucket).collect();
    let cut = (1..buckets.len()).max_by_key(|&i| buckets[i] - buckets[i - 1]).unwrap_or(0);
    <[&[u32]; 2]>::from(buckets.split_at(cut))
        .map(|part| part.last().map_or((0, 0), |last| (part[0], last + 1 - part[0])))
}

crate::base::simd::kernel! {
    /// The keys whose bucket is wanted. A test against the spans, which vectorises, spares most look-ups.
    fn select(keys: &[u32], wanted: &[bool], shift: u32) -> Vec<u32> {
        let [(a, first), (b, second)] = spans(wanted);
        let (blocks, rest) = keys.as_chunks::<32>();
        let mut near = rest.to_vec();
        for blocks in blocks.chunks(64) {
            // The blocks with a hit are listed first, without a branch, since which ones they are cannot be predicted.
            let (mut listed, mut length) = ([(0, 0); 64], 0);
            for (place, block) in (0_u32..).zip(blocks) {
                crate::base::simd::one_turn_at_a_time();
                let mut hits = 0_u32;
                for (i, bucket) in block.iter().map(|key| key >> shift).enumerate() {
                    hits |= u32::from((bucket.wrapping_sub(a) < first) | (bucket.wrapping_sub(b) < second)) << i;
                }
                listed[length % 64] = (place, hits);
                length += usize::from(hits != 0);
            }
            for &(place, mut hits) in &listed[..length] {
                while hits != 0 {
                    near.push(blocks[place as usize][hits.trailing_zeros() as usize]);
                    hits &= hits - 1;
                }
            }
        }
        near.retain(|key| wanted[(key >> shift) as usize]);
        near
    }
}
