//! How often tuples of every length recur, from the sorted suffixes of a series.
//!
//! A noise source's suffixes differ early. So they are sorted by as many bits as fit into a word beside their place, and those
//! that tie by the next ones. Only where that would go on for long are they sorted by the ranks of ever longer prefixes.

use std::ops::Range;

use super::symbols::Symbols;
use crate::empirical::sort;
use crate::sources::bits::{BitString, field, window};

/// An entry has its suffix's place in the low half.
const PLACE: u64 = u32::MAX as u64;
const PILE_BITS: u32 = 9;
const BATCH: usize = 512;
/// How often the average suffix may be sorted by its next bits.
const MOST_ROUNDS: usize = 6;

/// By the tuples' length, up to that of the longest one that recurs.
pub struct Tuples {
    /// The count of the commonest.
    pub most: Vec<u32>,
    /// The pairs of equal ones.
    pub pairs: Vec<u64>,
}

/// Sorts suffixes by their bits, with zeros after the end.
struct Sorter {
    text: Vec<u64>,
    length: usize,
    width: usize,
    place_bits: u32,
    spare: Vec<u64>,
}

impl Sorter {
    fn of(series: &Symbols) -> Self {
        let (length, width) = (series.len(), series.width() as usize);
        let text = if width == 1 {
            series.plane(0)
        } else {
            let mut bits = BitString::default();
            series.symbols.iter().for_each(|&symbol| bits.push(symbol.into(), width as u32));
            bits.take_all()
        };
        Self { text, length, width, place_bits: length.ilog2() + 1, spare: Vec::new() }
    }

    fn key_bits(&self) -> usize {
        64 - self.place_bits as usize
    }

    /// By the first bits, with the runs that tie in those.
    fn deal(&self) -> (Vec<u64>, Vec<Range<usize>>) {
        let pile = |place: usize| field(&self.text, place * self.width, PILE_BITS) as usize;
        let (mut next, mut entries, mut sum) = (vec![0; 1 << PILE_BITS], vec![0; self.length], 0);
        (0..self.length).for_each(|place| next[pile(place)] += 1);
        next.iter_mut().for_each(|size| (*size, sum) = (sum, sum + *size));
        for place in 0..self.length {
            let slot = &mut next[pile(place)];
            (entries[*slot], *slot) = (place as u64, *slot + 1);
        }
        let (mut piles, mut before) = (Vec::<Range<usize>>::new(), 0_u64);
        for (pile, end) in (0..).zip(next) {
            let start = piles.last().map_or(0, |pile| pile.end);
            if start < end {
                entries[start] |= u64::from((pile ^ before).leading_zeros() + PILE_BITS - 64) << 32;
                piles.push(start..end);
                before = pile;
            }
        }
        (entries, piles)
    }

    /// Orders a run that ties in `depth` bits by the next ones, and adds to `ties` the runs that go on alike.
    fn refine(&mut self, entries: &mut [u64], run: Range<usize>, depth: usize, ties: &mut Vec<Range<usize>>) {
        let (place_bits, places) = (self.place_bits, (1 << self.place_bits) - 1);
        let (start, entries) = (run.start, &mut entries[run]);
        let (mut shared, mut leading) = (entries[0] >> 32, 0_u64);
        for entry in entries.iter_mut() {
            let key = window(&self.text, (*entry & PLACE) as usize * self.width + depth);
            (*entry, leading) = (key & !places | *entry & PLACE, leading + (key >> 63));
        }
        // Dealing is faster than comparing only if the keys are spread evenly.
        if depth == PILE_BITS as usize
            && entries.len() < self.length >> (PILE_BITS - 3)
            && leading.abs_diff(entries.len() as u64 / 2) < entries.len() as u64 / 8
        {
            self.spare.resize(entries.len(), 0);
            sort(entries, &mut self.spare, 64);
        } else {
            entries.sort_unstable_by_key(|entry| entry >> place_bits);
        }
        let first_ended = self.length.saturating_sub((depth + self.key_bits()) / self.width) as u64;
        let mut index = 0;
        while let Some(&first) = entries.get(index) {
            let (mut end, mut ended) = (index, 0);
            while let Some(entry) = entries.get(end).filter(|&entry| entry ^ first <= places) {
                (end, ended) = (end + 1, ended + usize::from(entry & places >= first_ended));
            }
            // A suffix that has ended is a prefix of the longer ones that it ties with.
            if ended > 0 {
                entries[index..end].sort_unstable();
                entries[index..end].reverse();
            }
            ties.extend((index + ended + 1 < end).then_some(start + index + ended..start + end));
            for entry in &mut entries[index..end] {
                (*entry, shared) = (shared << 32 | *entry & places, (depth + self.key_bits()) as u64);
            }
            shared = entries.get(end).map_or(0, |next| depth as u64 + u64::from((next ^ first).leading_zeros()));
            index = end;
        }
    }
}

/// Each suffix in order, with the symbols that it shares with the one before in the high half.
fn sorted(series: &Symbols) -> Vec<u64> {
    let mut sorter = Sorter::of(series);
    let ((mut entries, mut ties), mut depth) = (sorter.deal(), PILE_BITS as usize);
    let (n, width, mut work) = (sorter.length, sorter.width, 0);
    while !ties.is_empty() && work < MOST_ROUNDS * n {
        for run in std::mem::take(&mut ties) {
            work += run.len();
            sorter.refine(&mut entries, run, depth, &mut ties);
        }
        depth += sorter.key_bits();
    }
    let mut before = n;
    for entry in &mut entries {
        let (bits, place) = ((*entry >> 32) as u32, (*entry & PLACE) as usize);
        let shared = if width == 1 { bits } else { bits / width as u32 } as usize;
        (*entry, before) = ((shared.min(n - place.max(before)) as u64) << 32 | place as u64, place);
    }
    if !ties.is_empty() {
        settle(&series.symbols, &mut entries, ties, depth / width);
    }
    entries
}

/// Prefix doubling on the runs that tie in `first_depth` symbols, and then Kasai's walk for what their members share.
fn settle(symbols: &[u8], entries: &mut [u64], mut ties: Vec<Range<usize>>, first_depth: usize) {
    let n = symbols.len();
    let mut ranks = vec![0_u32; symbols.len()];
    let mut is_open = vec![false; symbols.len()];
    entries.iter().zip(0..).for_each(|(entry, index)| ranks[(entry & PLACE) as usize] = index);
    let place = |entry: u64| (entry & PLACE) as usize;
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
    let mut shared = 0_usize;
    let mut last = 0;
    let mut batch = Vec::new();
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
    pub fn of(series: &Symbols) -> Self {
        let entries = sorted(series);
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

    #[test]
    fn agrees_with_counting_every_tuple() {
        let ends_in_zeros =
            crate::entropy::series::Series::of_samples(&[vec![0; 90], vec![1, 0, 1], vec![0; 70]].concat());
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
