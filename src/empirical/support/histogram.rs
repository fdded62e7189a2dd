//! Counting in narrow counters, so that a table stays in the nearest cache that can hold it.

use super::cells::Cells;
use crate::empirical::{Design, Test};

/// A count, its probability, and a copy while it is judged.
pub const BYTES_A_CLASS: u64 = 24;
/// Up to this many tuples are counted two at a time, in a table of all pairs.
const MOST_PAIRED: usize = 128;
/// Below this many observations for each of its counters, a table of 32 bits costs more to set up than it saves.
const WORTHWHILE: u64 = 16;
/// A larger table of 32 bits is no faster than one of bytes.
const MOST_WORDS: usize = 1 << 14;

/// The count of each tuple of some [`Cells`].
pub struct Histogram {
    cells: Cells,
    /// Where a small table is worth it, values are counted here until [`Histogram::close`].
    words: Option<Words>,
    pub counts: Counts,
    small: Vec<u16>,
    wide: Vec<u64>,
}

impl Histogram {
    /// For `n` values in all.
    pub fn new(cells: Cells, n: u64) -> Self {
        let classes = cells.total() as usize;
        let tuples = n / cells.width() as u64;
        let is_worth = |counters: usize| tuples >= WORTHWHILE * counters as u64;
        let is_small = cells.is_small() && classes <= MOST_WORDS && is_worth(classes);
        let words = is_small.then(|| Words::new(classes, classes <= MOST_PAIRED && is_worth(2 * classes * classes)));
        Self { cells, words, counts: Counts::new(classes), small: Vec::new(), wide: Vec::new() }
    }

    /// The design of a test whose tally this is.
    pub fn design(test: impl Test<Tally = Self>, cells: Cells) -> Design {
        Design::of(test)
            .in_groups_of(cells.width())
            .with_memory(BYTES_A_CLASS * cells.total() as u64)
            .with_adaptation(cells.adaptation())
    }

    pub fn add(&mut self, values: &[u64]) {
        let Self { cells, words, counts, small, wide } = self;
        match words {
            Some(words) => words.add(cells.small_indices(values, small)),
            None if cells.is_small() => counts.add(cells.small_indices(values, small), usize::from),
            None => counts.add(cells.indices(values, wide), |index| index as usize),
        }
    }

    pub fn close(&mut self) {
        if let Some(words) = self.words.take() {
            self.counts = words.into_counts();
        }
    }
}

/// Unrolled, since the loop's own work is as much as a count's.
#[inline(always)]
pub fn each<T: Copy>(items: &[T], mut count: impl FnMut(T)) {
    let (eights, rest) = items.as_chunks::<8>();
    for &[a, b, c, d, e, f, g, h] in eights {
        _ = (count(a), count(b), count(c), count(d), count(e), count(f), count(g), count(h));
    }
    rest.iter().for_each(|&item| count(item));
}

/// A byte for each class, which carries into a full count when it overflows.
pub struct Counts {
    low: Vec<u8>,
    /// Empty until the first overflow, which a large table may never see.
    carried: Vec<u64>,
}

impl Counts {
    pub fn new(classes: usize) -> Self {
        Self { low: vec![0; classes], carried: Vec::new() }
    }

    #[inline(always)]
    pub fn add<T: Copy>(&mut self, items: &[T], class_of: impl Fn(T) -> usize) {
        #[cold]
        fn note(overflowed: &mut Vec<usize>, class: usize) {
            overflowed.reserve(64);
            overflowed.push(class);
        }
        let (low, mut overflowed) = (&mut self.low[..], Vec::new());
        each(
            items,
            #[inline(always)]
            |item| {
                let class = class_of(item);
                low[class] = low[class].wrapping_add(1);
                if low[class] == 0 {
                    note(&mut overflowed, class);
                }
            },
        );
        // The full counts are far away in memory, and are fetched sooner all together.
        if !overflowed.is_empty() {
            self.carried.resize(low.len(), 0);
            overflowed.into_iter().for_each(|class| self.carried[class] += 256);
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = u64> {
        self.low.iter().enumerate().map(|(class, &low)| u64::from(low) + self.carried.get(class).unwrap_or(&0))
    }

    pub fn to_vec(&self) -> Vec<u64> {
        self.iter().collect()
    }
}

/// 32 bits for each class or pair of classes, emptied into the full counts before they can overflow. In the first-level
/// cache, narrower counters were measured to take half as long again on Zen 3.
struct Words {
    recent: Vec<u32>,
    room: u32,
    is_paired: bool,
    counts: Vec<u64>,
}

impl Words {
    fn new(classes: usize, is_paired: bool) -> Self {
        let recent = vec![0; if is_paired { classes * classes } else { classes }];
        Self { recent, room: u32::MAX, is_paired, counts: vec![0; classes] }
    }

    /// Takes a block of indices, and overwrites them.
    fn add(&mut self, mut indices: &mut [u16]) {
        if self.is_paired {
            let (firsts, rest) = indices.split_at_mut(indices.len() / 2);
            let (seconds, odd) = rest.split_at(firsts.len());
            odd.iter().for_each(|&index| self.counts[usize::from(index)] += 1);
            pair_up(firsts, seconds, self.counts.len() as u16);
            indices = firsts;
        }
        if indices.len() as u32 > self.room {
            self.empty();
        }
        self.room -= indices.len() as u32;
        let recent = &mut self.recent[..];
        each(indices, |index| recent[usize::from(index)] += 1);
    }

    fn empty(&mut self) {
        add_margins(&self.recent, self.is_paired, &mut self.counts);
        self.recent.fill(0);
        self.room = u32::MAX;
    }

    fn into_counts(mut self) -> Counts {
        self.empty();
        Counts { low: vec![0; self.counts.len()], carried: self.counts }
    }
}

crate::base::simd::kernel! {
    fn pair_up(firsts: &mut [u16], seconds: &[u16], classes: u16) {
        firsts.iter_mut().zip(seconds).for_each(|(first, second)| *first = *first * classes + second);
    }
}

crate::base::simd::kernel! {
    /// Adds the sums of a table's columns, and for pairs those of its rows too.
    fn add_margins(table: &[u32], is_paired: bool, counts: &mut [u64]) {
        for (i, row) in table.chunks_exact(counts.len()).enumerate() {
            counts.iter_mut().zip(row).for_each(|(count, &more)| *count += u64::from(more));
            if is_paired {
                counts[i] += u64::from(row.iter().sum::<u32>());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The stuck sequence takes a byte past all that it can hold.
    #[test]
    fn every_table_gives_the_plain_counts() {
        let mut jitter = crate::stats::Jitter::new(0, &[]);
        let even: Vec<u16> = (0..300_001).map(|_| (jitter.word() % 100) as u16).collect();
        for indices in [even, vec![99; 300_001]] {
            let mut expected = vec![0; 100];
            indices.iter().for_each(|&index| expected[usize::from(index)] += 1);
            let mut bytes = Counts::new(100);
            bytes.add(&indices, usize::from);
            assert_eq!([bytes.to_vec(), bytes.to_vec()], [&expected[..]; 2]);
            for is_paired in [false, true] {
                let mut words = Words::new(100, is_paired);
                indices.clone().chunks_mut(1535).for_each(|block| words.add(block));
                assert_eq!(words.into_counts().to_vec(), expected);
            }
        }
    }

    #[test]
    fn a_full_word_is_emptied_before_it_overflows() {
        let mut words = Words { recent: vec![u32::MAX - 1, 0], room: 1, ..Words::new(2, false) };
        words.add(&mut [0, 0, 0, 1]);
        assert_eq!(words.into_counts().to_vec(), [(1 << 32) + 1, 1]);
    }
}
