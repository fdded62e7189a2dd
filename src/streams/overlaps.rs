//! Streams that are shifted copies of each other, found in time linear in the data.
//!
//! A short window from the start of every block of every stream is remembered by its hash. Each later window of each stream is
//! looked up among those, so a shared stretch of two blocks is always found, and one that begins a stream whatever its length.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::{Streams, in_blocks};
use crate::base::error::Result;
use crate::sources::Source;

const BLOCK: usize = 1024;
/// A window is so long that two are equal by chance once in 2 to the this.
const TELLING_BITS: f64 = 96.0;
/// Odd, and with no pattern: the fraction of the golden ratio.
const MULTIPLIER: u128 = 0x9e37_79b9_7f4a_7c15_f39c_c060_5ced_c835;
/// Most windows are ruled out by so many bits of their hash, without a look into the map.
const FILTER_BITS: u32 = 24;

/// The second stream gives what the first gives from its value `shift` on.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Overlap {
    pub streams: [usize; 2],
    pub shift: u64,
}

/// The values in a window, by how often two of these streams' values are equal; `None` if no window would tell.
fn window(marks: &[Source], n: u64) -> Result<Option<usize>> {
    let each = ((1 << 16) / marks.len()).max(1).min(n as usize);
    let mut sample = marks.iter().map(|stream| stream.first(each)).collect::<Result<Vec<_>>>()?.concat();
    sample.sort_unstable();
    let pairs = |count: usize| (count * (count - 1) / 2) as f64;
    let equal: f64 = sample.chunk_by(u64::eq).map(|same| pairs(same.len())).sum();
    let bits = (pairs(sample.len()) / (equal + 1.0)).log2().min((marks[0].range.modulus() as f64).log2());
    Ok(Some((TELLING_BITS / bits).ceil() as usize).filter(|&length| bits > 0.0 && length <= BLOCK.min(n as usize)))
}

/// The hash of each window of this length.
fn hashes(values: &[u64], length: usize) -> impl Iterator<Item = u128> {
    let leaving = MULTIPLIER.wrapping_pow(length as u32);
    let step = move |hash: &mut u128, i: usize| {
        let old = i.checked_sub(length).map_or(0, |old| leaving.wrapping_mul(values[old].into()));
        *hash = hash.wrapping_add(values[i].into()).wrapping_sub(old).wrapping_mul(MULTIPLIER);
        Some(*hash)
    };
    (0..values.len()).scan(0, step).skip(length - 1)
}

/// Each pair at most once; of several copies, each is paired with one of them. `None` if the streams are too short to tell.
pub fn overlaps(streams: &Streams) -> Result<Option<Vec<Overlap>>> {
    let Some(length) = window(&streams.marks, streams.n)? else { return Ok(None) };
    let mut remembered: FxHashMap<u128, (usize, u64)> = FxHashMap::default();
    let mut filter = vec![0_u64; 1 << (FILTER_BITS - 6)];
    let bit = |hash: u128| ((hash >> (134 - FILTER_BITS)) as usize, 1 << (hash >> (128 - FILTER_BITS) & 63));
    // Each stream's block, after what its first window needs of the one before; and the place at which those begin.
    let (mut stretches, mut start) = (vec![Vec::new(); streams.marks.len()], 0);
    let mut found = BTreeMap::new();
    in_blocks(&streams.marks, streams.n, BLOCK, |blocks| {
        for (stream, (stretch, block)) in stretches.iter_mut().zip(blocks).enumerate() {
            stretch.extend_from_slice(block);
            if let Some(hash) = hashes(stretch, length).next() {
                remembered.entry(hash).or_insert((stream, start));
                filter[bit(hash).0] |= bit(hash).1;
            }
        }
        let passed = stretches[0].len() + 1 - length;
        for (stream, stretch) in stretches.iter_mut().enumerate() {
            for (hash, place) in
                hashes(stretch, length).zip(start..).filter(|(hash, _)| filter[bit(*hash).0] & bit(*hash).1 != 0)
            {
                let Some(&(other, its_place)) = remembered.get(&hash).filter(|known| known.0 != stream) else {
                    continue;
                };
                let (shift, pair) = (place - its_place, [stream.min(other), stream.max(other)]);
                found
                    .entry(pair)
                    .or_insert(Overlap { streams: if shift == 0 { pair } else { [stream, other] }, shift });
            }
            stretch.drain(..passed);
        }
        start += passed as u64;
    })?;
    Ok(Some(found.into_values().collect()))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_rolling_hash_is_that_of_its_window_alone() {
        let values: Vec<u64> = (0..50).map(|i| u64::MAX / 51 * i).collect();
        let alone = values.windows(7).flat_map(|window| super::hashes(window, 7));
        assert!(super::hashes(&values, 7).eq(alone));
    }
}
