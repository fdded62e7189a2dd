//! The binary matrix rank test (SP 800-22, section 2.5; Marsaglia), for matrices of any size.

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{OPTIONAL, Params, about, key};
use crate::sources::bits::field;
use crate::stats::{Jitter, pearson};

/// The rank over GF(2), by Gaussian elimination of rows of up to 64 bits. The kernels below do the same on many rows at once.
#[cfg(test)]
fn rank(mut rows: Vec<u64>) -> u64 {
    let mut rank = 0;
    while let Some(row) = rows.pop() {
        let pivot = row & row.wrapping_neg();
        rows.iter_mut().filter(|other| **other & pivot != 0).for_each(|other| *other ^= row);
        rank += u64::from(row != 0);
    }
    rank
}

/// That of a random matrix to have this rank.
fn probability(rank: i32, rows: i32, columns: i32) -> f64 {
    let factor = |i: i32| (1.0 - 2_f64.powi(i - rows)) * (1.0 - 2_f64.powi(i - columns)) / (1.0 - 2_f64.powi(i - rank));
    2_f64.powi(-(rows - rank) * (columns - rank)) * (0..rank).map(factor).product::<f64>()
}

pub const RANK: Kind = Kind {
    about: about!(
        "rank",
        "Matrix rank",
        "Fills binary matrices row by row. The classes are their ranks over GF(2), with exact probabilities.",
        &[
            key("rows", "32", "rows in a matrix, up to 4096"),
            key("columns", OPTIONAL, "bits in a row; as many as rows if absent"),
            key("classes", "3", "full rank, one less, and so on; the last class takes all lower ranks"),
        ],
    )
    .stating(pearson::FORMULA)
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "linear relations among near bits",
    build: &build,
};

/// A rank that falls shorter than this of the full one has a chance below 2⁻¹⁶⁰.
const LARGEST_DEFECT: usize = 12;
/// A class that is rarer would take more bits than a sequence can have.
const RAREST: f64 = 1e-9;

struct Rank {
    rows: usize,
    columns: usize,
    matrices: usize,
    /// From the full rank down.
    law: Vec<f64>,
}

impl Test for Rank {
    type Tally = Vec<u64>;

    fn start(&self) -> Vec<u64> {
        vec![0; self.law.len()]
    }

    fn take(&self, counts: &mut Vec<u64>, words: &[u64], _: &mut Jitter) {
        let Self { rows, columns, matrices, .. } = *self;
        let mut count = |rank: usize| counts[(rows.min(columns) - rank).min(self.law.len() - 1)] += 1;
        if columns <= 64 && rows <= 64 {
            for first in (0..matrices).step_by(LANES) {
                let ranks = narrow_ranks(words, first * rows * columns, rows, columns);
                ranks.iter().take(matrices - first).for_each(|&rank| count(rank as usize));
            }
        } else {
            (0..matrices).for_each(|i| count(eliminate(words, i * rows * columns, rows, columns).0));
        }
    }

    fn judge(&self, counts: &Vec<u64>, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![pearson::fit(counts, &self.law, jitter).into()]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let rows = params.size("rows", 2..=4096)?;
    let columns = params.optional_int("columns", 2..=4096)?.map_or(rows, |columns| columns as usize);
    let full = rows.min(columns);
    let classes = params.size("classes", 2..=6.min(full as u64 + 1))?;
    let of_defect = |defect: usize| probability((full - defect) as i32, rows as i32, columns as i32);
    let mut law: Vec<f64> = (0..classes - 1).map(of_defect).collect();
    law.push((classes - 1..=full.min(LARGEST_DEFECT)).map(of_defect).sum());
    let rarest = law.iter().copied().fold(1.0, f64::min);
    if rarest < RAREST {
        let error = params.error("classes", "the lowest class of ranks hardly ever occurs");
        return Err(error.hint("use fewer classes or a squarer matrix"));
    }
    let matrices = context.groups(rows * columns, (5.0 / rarest).ceil() as u64)? as usize;
    Ok(super::on_whole(context, Rank { rows, columns, matrices, law })?.with_settings(format!("{rows} × {columns}")))
}

const LANES: usize = 16;

crate::base::simd::kernel! {
    /// Plain elimination on sixteen matrices at once, with masks in place of branches.
    fn narrow_ranks(words: &[u64], start: usize, rows: usize, columns: usize) -> [u64; LANES] {
        macro_rules! in_rows_of {
            ($row:ty) => {{
                let mut matrix = [[0; LANES]; 64];
                for lane in 0..LANES {
                    for (i, row) in matrix[..rows].iter_mut().enumerate() {
                        row[lane] = field(words, start + (lane * rows + i) * columns, columns as u32) as $row;
                    }
                }
                let mut ranks = [0; LANES];
                for i in 0..rows {
                    let row = matrix[i];
                    let pivot = row.map(|bits| bits & bits.wrapping_neg());
                    (0..LANES).for_each(|lane| ranks[lane] += <$row>::from(row[lane] != 0));
                    for other in &mut matrix[i + 1..rows] {
                        crate::base::simd::one_turn_at_a_time();
                        *other = std::array::from_fn(|lane| other[lane] ^ if other[lane] & pivot[lane] != 0 { row[lane] } else { 0 });
                    }
                }
                ranks.map(u64::from)
            }};
        }
        if columns <= 32 { in_rows_of!(u32) } else { in_rows_of!(u64) }
    }
}

/// Rows whose sums are put in a table.
const BAND: usize = 6;

#[inline(always)]
fn has_bit(row: &[u64], bit: usize) -> bool {
    row[bit / 64] >> (bit % 64) & 1 == 1
}

#[inline(always)]
fn add_row(row: &mut [u64], other: &[u64]) {
    row.iter_mut().zip(other).for_each(|(word, bits)| *word ^= bits);
}

crate::base::simd::kernel! {
    /// Each row that is not zero clears one of its bits, its pivot, from all later rows, and adds one to the rank. A band of
    /// rows does so at once (the method of the four Russians): the bits that a later row has at their pivots pick the sum to add.
    /// Gives the rank, and how many of the first rows have it.
    pub fn eliminate(words: &[u64], start: usize, rows: usize, columns: usize) -> (usize, usize) {
        let width = columns.div_ceil(64);
        let (mut matrix, mut sums, mut rank) = (vec![0; rows * width], vec![0; width << BAND], 0);
        for (row, first) in matrix.chunks_exact_mut(width).zip((start..).step_by(columns)) {
            for (word, offset) in row.iter_mut().zip((0..).step_by(64)) {
                *word = field(words, first + offset, (columns - offset).min(64) as u32);
            }
        }
        let (mut later, mut seen, mut used) = (&mut matrix[..], 0, 0);
        while let Some(band) = later.split_off_mut(..later.len().min(BAND * width)).filter(|band| !band.is_empty()) {
            let (mut pivots, mut found) = ([0; BAND], 0);
            let clear = |row: &mut [u64], pivots: &[usize], sums: &[u64]| {
                let index = pivots.iter().rfold(0, |index, &pivot| 2 * index + usize::from(has_bit(row, pivot)));
                add_row(row, &sums[index * width..]);
            };
            for row in band.chunks_exact_mut(width) {
                clear(row, &pivots[..found], &sums);
                seen += 1;
                let Some(word) = row.iter().position(|&word| word != 0) else { continue };
                pivots[found] = 64 * word + row[word].trailing_zeros() as usize;
                let (lacking, having) = sums.split_at_mut(width << found);
                for (lacking, having) in lacking.chunks_exact_mut(width).zip(having.chunks_exact_mut(width)) {
                    having.copy_from_slice(lacking);
                    add_row(if has_bit(lacking, pivots[found]) { lacking } else { having }, row);
                }
                (found, used) = (found + 1, seen);
            }
            for row in later.chunks_exact_mut(width) {
                clear(row, &pivots[..found], &sums);
            }
            rank += found;
        }
        (rank, used)
    }
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::{assert_p_values_of_e, assert_statistic};

    #[test]
    fn matches_sts() {
        assert_p_values_of_e("rank", &[0.306156]);
    }

    #[test]
    fn matches_testu01() {
        assert_statistic("rank:classes=4", 10_000 * 32 * 32, 0.272083425879745);
        assert_statistic("rank:rows=6,columns=8,low_bits=8", 10_000 * 48, 1.0929409946443098);
        assert_statistic("rank:rows=60,classes=4,bit_range=[2,11]", 2000 * 3600, 5.509278775609436);
        assert_statistic("rank:rows=60,classes=4,bit_range=[2,11]", 20_000 * 3600, 4.795548085429737);
    }

    #[test]
    fn wide_and_narrow_elimination_agree() {
        let words = crate::sources::testing::values("pcg64", 2000);
        for (rows, columns) in [(5, 5), (64, 64), (33, 31), (32, 32), (31, 33)] {
            let wide = std::array::from_fn(|i| super::eliminate(&words, i * rows * columns, rows, columns).0 as u64);
            assert_eq!(super::narrow_ranks(&words, 0, rows, columns), wide);
        }
        // xorshift128 has 128 bits of state, so no matrix of its rows has a higher rank.
        assert_eq!(super::eliminate(&crate::sources::testing::values("xorshift128", 2000), 0, 200, 512).0, 128);
    }

    #[test]
    fn agrees_with_the_definition() {
        let words = crate::sources::testing::values("pcg64", 16 * 64);
        let plain = std::array::from_fn(|i| super::rank(words[64 * i..][..64].to_vec()));
        assert_eq!(super::narrow_ranks(&words, 0, 64, 64), plain);
    }
}
