//! How often tuples of every length recur, from the sorted suffixes of a series.
//!
//! A noise source's suffixes differ early. So they are sorted by as many symbols as fit into a word beside their place, and
//! only those that still tie are sorted again, by the ranks of ever longer prefixes.

use std::ops::Range;

use super::series::Series;
use crate::empirical::sort;
use crate::sources::bits::{BitString, window};

/// An entry has its suffix's place in the low half.
const PLACE: u64 = u32::MAX as u64;
const PILE_BITS: u32 = 9;
const BATCH: usize = 512;

/// By the tuples' length, up to that of the longest one that recurs.
pub struct Tuples {
    /// The count of the commonest.
    pub most: Vec<u32>,
    /// The pairs of equal ones.
    pub pairs: Vec<u64>,
}

/// Each suffix in order, with the symbols that it shares with the one before in the high half; and the runs that tie, with
/// the symbols that they tie in.
fn by_first_symbols(series: &Series) -> (Vec<u64>, Vec<Range<usize>>, usize) {
    let (n, width) = (series.len(), series.width() as usize);
    let text = if width == 1 {
        series.plane(0)
    } else {
        let mut bits = BitString::default();
        series.symbols.iter().for_each(|&symbol| bits.push(symbol.into(), width as u32));
        bits.take_all()
    };
    // A pile's own bits need no room in its entries.
    let place_bits = n.ilog2() + 1;
    let prefix_bits = (64 - place_bits + PILE_BITS).min(64) as usize / width * width;
    let prefix = |place: usize| window(&text, place * width) & u64::MAX << (64 - prefix_bits);
    let mut next = vec![0; 1 << PILE_BITS];
    (0..n).for_each(|place| next[(prefix(place) >> (64 - PILE_BITS)) as usize] += 1);
    let (mut entries, mut spare, mut sum) = (vec![0; n], vec![0; next.iter().copied().max().unwrap_or(0)], 0);
    next.iter_mut().for_each(|size| (*size, sum) = (sum, sum + *size));
    for (place, prefix) in (0..n).map(|place| (place, prefix(place))) {
        let slot = &mut next[(prefix >> (64 - PILE_BITS)) as usize];
        entries[*slot] = prefix << PILE_BITS | place as u64;
        *slot += 1;
    }
    let (mut start, mut before, mut ties) = (0, (0, n), Vec::<Range<usize>>::new());
    for (pile, end) in (0_u64..).zip(next) {
        sort(&mut entries[start..end], &mut spare[..end - start], 64);
        for (index, entry) in (start..).zip(&mut entries[start..end]) {
            let (prefix, place) = (
                pile << (64 - PILE_BITS) | *entry >> place_bits << place_bits >> PILE_BITS,
                (*entry % (1 << place_bits)) as usize,
            );
            let alike = (prefix ^ before.0).leading_zeros();
            if alike == 64 && index > 0 {
                let first = ties.pop_if(|run| run.end == index).map_or(index - 1, |run| run.start);
                ties.push(first..index + 1);
            }
            let shared = if width == 1 { alike } else { alike / width as u32 } as usize;
            (*entry, before) = ((shared.min(n - place.max(before.1)) as u64) << 32 | place as u64, (prefix, place));
        }
        start = end;
    }
    (entries, ties, prefix_bits / width)
}

/// Prefix doubling on the runs that tie in `first_depth` symbols, and then Kasai's walk for what their members share.
fn settle(symbols: &[u8], entries: &mut [u64], mut ties: Vec<Range<usize>>, first_depth: usize) {
    let (n, mut ranks, mut is_open) = (symbols.len(), vec![0_u32; symbols.len()], vec![false; symbols.len()]);
    entries.iter().zip(0..).for_each(|(entry, index)| ranks[(entry & PLACE) as usize] = index);
    let place = |entry: u64| (entry & PLACE) as usize;
    // The neighbours of a run may get a suffix beside them that is too short for what they shared.
    let borders: Vec<usize> =
        ties.iter().flat_map(|run| [run.start, run.end]).filter(|index| (1..n).contains(index)).collect();
    for run in &ties {
        entries[run.clone()]
            .iter()
            .for_each(|&entry| (ranks[place(entry)], is_open[place(entry)]) = (run.start as u32, true));
    }
    let mut depth = first_depth;
    while !ties.is_empty() {
        // A suffix that ends is a prefix of the others in its run.
        let key = |place: usize| ranks.get(place + depth).map_or(n - place, |&rank| rank as usize + depth + 1) as u64;
        for run in &ties {
            entries[run.clone()].iter_mut().for_each(|entry| *entry = key(place(*entry)) << 32 | *entry & PLACE);
            entries[run.clone()].sort_unstable_by_key(|entry| entry >> 32);
        }
        for run in std::mem::take(&mut ties) {
            let mut start = run.start;
            for alike in entries[run].chunk_by(|a, b| a >> 32 == b >> 32) {
                alike.iter().for_each(|&entry| ranks[place(entry)] = start as u32);
                ties.extend((alike.len() > 1).then_some(start..start + alike.len()));
                start += alike.len();
            }
        }
        depth *= 2;
    }
    borders.into_iter().for_each(|index| is_open[place(entries[index])] = true);
    let (mut shared, mut last, mut batch) = (0_usize, 0, Vec::new());
    for start in (0..n).step_by(BATCH) {
        // Looked up ahead of the walk, whose branches would make each wait for memory in turn.
        let before = |own: usize| ranks[own].checked_sub(1).map_or(n, |index| place(entries[index as usize]));
        batch.extend((start..n.min(start + BATCH)).filter(|&own| is_open[own]).map(|own| (own, 0)));
        batch.iter_mut().for_each(|(own, other)| *other = before(*own));
        batch.iter().for_each(|&(_, other)| _ = std::hint::black_box(symbols.get(other + first_depth).copied()));
        for (own, other) in batch.drain(..) {
            shared = shared.saturating_sub(own - last).min(n - other);
            shared +=
                symbols[own + shared..].iter().zip(&symbols[other + shared..]).take_while(|(a, b)| a == b).count();
            (entries[ranks[own] as usize], last) = ((shared as u64) << 32 | own as u64, own);
        }
    }
}

impl Tuples {
    pub fn of(series: &Series) -> Self {
        let (mut entries, ties, depth) = by_first_symbols(series);
        if !ties.is_empty() {
            settle(&series.symbols, &mut entries, ties, depth);
        }
        let longest = entries.iter().map(|entry| entry >> 32).max().unwrap_or(0) as usize;
        let (mut most, mut pairs) = (vec![1; longest + 1], vec![0; longest + 1]);
        // The runs of suffixes that are still open, each with what its members share and its first index.
        let mut open = vec![(0, 0)];
        for (shared, index) in entries[1..].iter().map(|entry| (entry >> 32) as usize).chain([0]).zip(1_u32..) {
            let mut first = index - 1;
            while let Some((length, start)) = open.pop_if(|run| run.0 > shared) {
                let (count, outer) = (index - start, open.last().map_or(0, |run| run.0).max(shared));
                let equal = u64::from(count) * u64::from(count - 1) / 2;
                most[length] = most[length].max(count);
                (pairs[length], pairs[outer]) =
                    (equal.wrapping_add(pairs[length]), u64::wrapping_sub(pairs[outer], equal));
                first = start;
            }
            if open.last().is_some_and(|run| run.0 < shared) {
                open.push((shared, first));
            }
        }
        for length in (1..longest).rev() {
            (most[length], pairs[length]) =
                (most[length].max(most[length + 1]), pairs[length].wrapping_add(pairs[length + 1]));
        }
        Self { most, pairs }
    }

    pub fn longest(&self) -> usize {
        self.most.len() - 1
    }

    /// The longest tuples of which one occurs 35 times.
    pub fn longest_common(&self) -> usize {
        self.most[1..].partition_point(|&count| count >= 35)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn agrees_with_counting_every_tuple() {
        let ends_in_zeros = Series::of_samples(&[vec![0; 90], vec![1, 0, 1], vec![0; 70]].concat());
        for series in [40, 700].into_iter().flat_map(crate::entropy::series::examples).chain([ends_in_zeros]) {
            let tuples = series.tuples();
            for length in 1..series.len() {
                let mut counts = HashMap::new();
                series.symbols.windows(length).for_each(|tuple| *counts.entry(tuple).or_insert(0) += 1);
                let pairs = counts.values().map(|&count| u64::from(count * (count - 1) / 2)).sum();
                let found =
                    (tuples.most.get(length).copied().unwrap_or(1), tuples.pairs.get(length).copied().unwrap_or(0));
                assert_eq!(found, (counts.into_values().max().unwrap(), pairs), "{length}");
            }
        }
    }
}
