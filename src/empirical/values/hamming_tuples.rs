//! Dependence among the Hamming weights of eight consecutive blocks, at each of several block sizes.
//!
//! A block gives two marks: whether it has more ones than zeros, and whether its weight is far from the mean. A tie takes
//! the first mark of its first half, so complementing a block flips the first mark and keeps the second; hence the two are
//! independent. Any product of standardised marks that includes the newest block has mean 0 and variance 1, and is
//! uncorrelated with every other. One transform of the counts of overlapping tuples gives all their sums at once.

use crate::base::error::Result;
use crate::empirical::support::histogram::Counts;
use crate::empirical::support::words::{self, Words};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::discrete::binomial_mass;
use crate::stats::second_level::smallest_of;
use crate::stats::{Jitter, Tails};

/// The standardised sum of one product. Each mark is 0 or 1 with a known share of ones, and `factors` names the product's marks
/// by their lag. [`Level::deviates`] gives those of all products at once.
#[cfg(test)]
fn deviate(factors: &[(&[bool], f64, usize)]) -> f64 {
    let standardised = |mark: bool, share: f64| (f64::from(mark) - share) / (share * (1.0 - share)).sqrt();
    let product =
        |i: usize| factors.iter().map(|&(marks, share, lag)| standardised(marks[i - lag], share)).product::<f64>();
    let ends = TUPLE - 1..factors[0].0.len();
    ends.clone().map(product).sum::<f64>() / (ends.len() as f64).sqrt()
}

pub const HAMMING_TUPLES: Kind = Kind {
    about: about!(
        "hamming_tuples",
        "Hamming tuples",
        "Each block of bits is marked by whether it has more ones than zeros, and by whether its weight is far from the mean. Over all $N$ runs of eight blocks, every product $m_i$ of standardised marks is summed. The largest sum among those of each number of blocks, and the sum of all squares, give $p$, corrected for the search; the statistic is that number, or 0. Each variant doubles the block.",
        &[
            key("block", "32", "bits in the smallest block: 8, 16, 32 or 64"),
            key("levels", "12", "the most block sizes; each needs 2^14 blocks"),
        ],
    ).stating(r"Z = \frac{1}{\sqrt{N}} \sum_i m_i \sim \mathcal{N}(0, 1)"),
    unit: Unit::Values,
    usual_n: 1 << 20,
    detects: "weights that depend on earlier ones",
    build: &build,
};

struct HammingTuples {
    m: u128,
    /// Bits in the smallest block.
    smallest: u32,
    /// For each size of block, what [`far`] gives.
    thresholds: Vec<(i16, f64)>,
}

struct Tally {
    words: Words,
    bytes: Vec<[u8; 8]>,
    levels: Vec<Level>,
}

impl Test for HammingTuples {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally {
            words: Words::packed(self.m),
            bytes: Vec::new(),
            levels: self.thresholds.iter().copied().map(Level::new).collect(),
        }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        let words = tally.words.of(values);
        let blocks = &mut tally.levels[0].blocks;
        let held = blocks.len();
        blocks.resize(held + words.len() * (64 / self.smallest as usize), 0);
        weigh(&words, self.smallest, &mut tally.bytes, &mut blocks[held..]);
        advance(&mut tally.levels, false);
    }

    fn close(&self, tally: &mut Tally) {
        advance(&mut tally.levels, true);
    }

    fn judge(&self, tally: &Tally, _: &mut Jitter) -> Vec<Outcome> {
        tally.levels.iter().map(Level::outcome).collect()
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let smallest = params.choice("block", &[("8", 8_u32), ("16", 16), ("32", 32), ("64", 64)])?;
    let bits = words::bits(context, FEWEST_BLOCKS * u64::from(smallest))?;
    let sizes = (0..params.int("levels", 1..=20)?).map(|level| u64::from(smallest) << level);
    let sizes: Vec<u64> = sizes.take_while(|size| bits / size >= FEWEST_BLOCKS).collect();
    let test = HammingTuples { m: context.m, smallest, thresholds: sizes.iter().map(|&size| far(size)).collect() };
    let design = Design::of(test).with_memory((10 * CELLS * (sizes.len() + 1)) as u64).with_law_error(LAW_ERROR);
    Ok(design.with_settings(format!("blocks from {smallest}")).with_variants(sizes))
}

const TUPLE: usize = 8;
const CELLS: usize = 1 << (2 * TUPLE);
const FEWEST_BLOCKS: u64 = 1 << 14;
/// With fewer, the sum of squares varies more than its χ² law says.
const BLOCKS_FOR_SQUARES: u64 = 1 << 24;
/// Products of this many blocks or more are searched together.
const HIGHEST_ORDER: usize = 5;
/// The search for the threshold of "far" stops at this share, which is well past a half.
const LEAST_FAR_SHARE: f64 = 0.2;
/// The products are taken for independent and normal, which they are only nearly.
const LAW_ERROR: f64 = 0.02;
/// A level waits for so many blocks.
const WORTH_A_TURN: usize = 1024;
/// Tuples are counted this many at a time, so that a level's table is fetched into the cache once for them all.
const WORTH_COUNTING: usize = 1 << 14;
/// Eight standard deviations of the largest block that is ever half of another.
const MOST_EXCESS: i16 = i16::MAX / 2;

/// The blocks of one size. A block is held as twice its excess of ones over the mean, plus its first mark.
struct Level {
    /// The least excess, either way, that is far; and its probability.
    far: i16,
    far_share: f64,
    blocks: Vec<i16>,
    /// The marks of the last blocks, with which the next tuples begin.
    marks: Vec<u16>,
    /// Those not yet counted.
    tuples: Vec<u16>,
    counts: Counts,
    seen: u64,
}

/// `tie` is the first mark of a block without excess, in its lowest bit.
#[inline(always)]
fn block(excess: i16, tie: i16) -> i16 {
    2 * excess + i16::from(excess + (tie & 1) > 0)
}

crate::base::simd::kernel! {
    fn weigh(words: &[u64], size: u32, bytes: &mut Vec<[u8; 8]>, blocks: &mut [i16]) {
        bytes.resize(words.len(), [0; 8]);
        bytes.iter_mut().zip(words).for_each(|(bytes, word)| *bytes = word.to_be_bytes());
        macro_rules! cut {
            ($bits:ty) => {
                for (slot, bytes) in blocks.iter_mut().zip(bytes.as_flattened().as_chunks().0) {
                    let bits = <$bits>::from_be_bytes(*bytes);
                    *slot = block(bits.count_ones() as i16 - <$bits>::BITS as i16 / 2, bits as i16);
                }
            };
        }
        match size {
            8 => cut!(u8),
            16 => cut!(u16),
            32 => cut!(u32),
            _ => cut!(u64),
        }
    }
}

crate::base::simd::kernel! {
    /// The marks of the blocks, and the blocks of twice the size.
    fn mark(blocks: &[i16], far: i16, marks: &mut [u16], doubled: &mut [i16]) {
        for (mark, block) in marks.iter_mut().zip(blocks) {
            *mark = (block & 1) as u16 | u16::from((block >> 1).abs() >= far) << 1;
        }
        for (joined, pair) in doubled.iter_mut().zip(blocks.chunks_exact(2)) {
            *joined = block(((pair[0] >> 1) + (pair[1] >> 1)).clamp(-MOST_EXCESS, MOST_EXCESS), pair[0]);
        }
    }
}

crate::base::simd::kernel! {
    fn join_marks(marks: &[u16], tuples: &mut [u16]) {
        for (tuple, marks) in tuples.iter_mut().zip(marks.windows(TUPLE)) {
            *tuple = marks.iter().fold(0, |tuple, mark| tuple << 2 | mark);
        }
    }
}

/// The threshold that makes about half of all blocks far, and their share.
fn far(size: u64) -> (i16, f64) {
    let near = (0..size / 2).scan(0.0, |near, excess| {
        *near += binomial_mass(size / 2 + excess, size, 0.5) * if excess == 0 { 1.0 } else { 2.0 };
        Some((excess as i16 + 1, 1.0 - *near))
    });
    near.take_while(|found| found.1 > LEAST_FAR_SHARE)
        .min_by(|a, b| (a.1 - 0.5).abs().total_cmp(&(b.1 - 0.5).abs()))
        .unwrap_or((1, 0.5))
}

impl Level {
    fn new((far, far_share): (i16, f64)) -> Self {
        let (blocks, marks, tuples) = Default::default();
        Self { far, far_share, blocks, marks, tuples, counts: Counts::new(CELLS), seen: 0 }
    }

    /// Takes in the blocks that are held, but for an odd last one, and hands on their pairs.
    fn advance(&mut self, doubled: &mut Vec<i16>, is_last: bool) {
        let count = self.blocks.len() & !1;
        let (start, held) = (doubled.len(), self.marks.len());
        self.marks.resize(held + count, 0);
        doubled.resize(start + count / 2, 0);
        mark(&self.blocks[..count], self.far, &mut self.marks[held..], &mut doubled[start..]);
        self.blocks.drain(..count);
        let (waiting, fresh) = (self.tuples.len(), self.marks.len().saturating_sub(TUPLE - 1));
        self.tuples.resize(waiting + fresh, 0);
        join_marks(&self.marks, &mut self.tuples[waiting..]);
        self.marks.drain(..fresh);
        self.seen += count as u64;
        if is_last || self.tuples.len() >= WORTH_COUNTING {
            self.counts.add(&self.tuples, usize::from);
            self.tuples.clear();
        }
    }

    /// The standardised sum of each product; bit 2i of its index stands for a first mark, and 2i + 1 for a second.
    fn deviates(&self) -> Vec<f64> {
        let scale = (self.seen.saturating_sub(TUPLE as u64 - 1).max(1) as f64).sqrt();
        let mut sums: Vec<f64> = self.counts.iter().map(|count| count as f64 / scale).collect();
        for bit in 0..2 * TUPLE {
            let share = if bit % 2 == 0 { 0.5 } else { self.far_share };
            let set = ((1.0 - share) / share).sqrt();
            for halves in sums.chunks_exact_mut(2 << bit) {
                let (low, high) = halves.split_at_mut(1 << bit);
                low.iter_mut()
                    .zip(high)
                    .for_each(|(low, high)| (*low, *high) = (*low + *high, *high * set - *low / set));
            }
        }
        sums
    }

    fn outcome(&self) -> Outcome {
        /// The lower bit of each block's two.
        const EACH_BLOCK: usize = 0x5555;
        // For each order: the largest deviate, and the number of products.
        let mut largest = [0.0_f64; HIGHEST_ORDER + 1];
        let mut sizes = [0; HIGHEST_ORDER + 1];
        let mut squares = 0.0;
        for (product, z) in self.deviates().into_iter().enumerate().filter(|(product, _)| product & 3 != 0) {
            let order = (((product | product >> 1) & EACH_BLOCK).count_ones() as usize).clamp(2, HIGHEST_ORDER);
            largest[order] = largest[order].max(z.abs());
            sizes[order] += 1;
            squares += z * z;
        }
        let of_order = |order: usize| (smallest_of(sizes[order], 2.0 * Tails::normal(largest[order]).upper), order);
        let of_squares = (2.0 * Tails::chi_square(squares, (CELLS / 4 * 3) as f64).smaller(), 0);
        Outcome::of_least(
            (2..=HIGHEST_ORDER).map(of_order).chain((self.seen >= BLOCKS_FOR_SQUARES).then_some(of_squares)),
        )
    }
}

/// From the smallest blocks up, while a level holds enough.
fn advance(mut levels: &mut [Level], is_last: bool) {
    while let Some(level) = levels.split_off_first_mut().filter(|level| is_last || level.blocks.len() >= WORTH_A_TURN) {
        level.advance(levels.first_mut().map_or(&mut Vec::new(), |next| &mut next.blocks), is_last);
    }
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;
    use crate::sources::testing::source;

    /// By hand: of the 256 bytes, 70 have the weight 4 and 112 have 3 or 5.
    #[test]
    fn a_byte_is_far_from_two_ones_off() {
        let (far, share) = super::far(8);
        assert!(far == 2 && (share - 74.0 / 256.0).abs() < 1e-12);
    }

    #[test]
    fn a_dependence_among_three_words_is_of_the_third_order() {
        let mut values = source("ideal").first(1 << 16).unwrap();
        let is_heavy = |y: u64| y.count_ones() > 16;
        for i in (5..values.len()).step_by(10) {
            let is_wanted = is_heavy(values[i - 2]) == is_heavy(values[i - 5]);
            values[i] ^= if is_heavy(values[i]) == is_wanted { 0 } else { u32::MAX.into() };
        }
        let found = on_values(&values, 1 << 32, "hamming_tuples")[0];
        assert!(found.statistic == 3.0 && found.p_value < 1e-20);
    }

    #[test]
    fn the_transform_gives_the_sums_of_the_definition() {
        let bytes = source("ideal:m=256").first(5000).unwrap();
        let excess = |byte: &u64| byte.count_ones() as i16 - 4;
        let (far, share) = super::far(8);
        let mut level = super::Level::new((far, share));
        level.blocks = bytes.iter().map(|byte| super::block(excess(byte), *byte as i16)).collect();
        level.advance(&mut Vec::new(), true);
        let heavy: Vec<bool> =
            bytes.iter().map(|byte| excess(byte) > 0 || excess(byte) == 0 && byte & 1 == 1).collect();
        let distant: Vec<bool> = bytes.iter().map(|byte| excess(byte).abs() >= 2).collect();
        let expected = super::deviate(&[(&heavy, 0.5, 0), (&distant, share, 2), (&heavy, 0.5, 7)]);
        crate::stats::assert_close(level.deviates()[1 | 2 << 4 | 1 << 14], expected, 1e-9);
    }

    /// NumPy gives this p-value from the definition, product by product, on MT19937 from seed 5489.
    #[test]
    fn matches_numpy() {
        let found = crate::empirical::testing::on("mt19937", "hamming_tuples:levels=1", 1 << 14)[0];
        assert_eq!(found.statistic, 3.0);
        crate::stats::assert_close(found.p_value, 0.1748939449413648, 1e-9);
    }
}
