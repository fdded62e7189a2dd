//! The longest run of ones in a block (SP 800-22, section 2.4).

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::sources::bits::window;
use crate::stats::Jitter;
use crate::stats::pearson;

/// The longest run of ones in a block. [`longest`] shifts a word against itself until no run is left.
#[cfg(test)]
fn longest_run(block: &[u64]) -> usize {
    block.split(|&bit| bit == 0).map(<[u64]>::len).max().unwrap_or(0)
}

pub const LONGEST_RUN: Kind = Kind {
    about: about!(
        "longest_run",
        "Longest run",
        "The classes are the lengths of the longest run of ones in each block of 8, 128 or $10^4$ bits, as $n$ allows.",
        &[super::EXACT],
    )
    .stating(pearson::FORMULA)
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "ones that clump",
    build: &build,
};

struct LongestRun {
    size: usize,
    blocks: usize,
    /// The first class takes runs up to this length.
    shortest: usize,
    /// The chances of the classes for the textbook's p-value, and the true ones.
    printed: Vec<f64>,
    exact: Vec<f64>,
}

impl Test for LongestRun {
    type Tally = Vec<u64>;

    fn start(&self) -> Vec<u64> {
        vec![0; self.exact.len()]
    }

    fn take(&self, counts: &mut Vec<u64>, words: &[u64], _: &mut Jitter) {
        for block in 0..self.blocks {
            let length = longest(words, block * self.size, self.size, self.shortest as u32) as usize;
            counts[(length - self.shortest).min(self.exact.len() - 1)] += 1;
        }
    }

    fn judge(&self, counts: &Vec<u64>, jitter: &mut Jitter) -> Vec<Outcome> {
        super::against_printed(counts, &self.printed, &self.exact, jitter)
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    context.require(128)?;
    // The standard's tables.
    let (size, shortest, printed): (usize, usize, &[f64]) = match context.n {
        ..6272 => (8, 1, &[0.21484375, 0.3671875, 0.23046875, 0.1875]),
        6272..750_000 => (128, 4, &[0.1174035788, 0.242955959, 0.249363483, 0.17517706, 0.102701071, 0.112398847]),
        _ => (10_000, 10, &[0.0882, 0.2092, 0.2483, 0.1933, 0.1208, 0.0675, 0.0727]),
    };
    let exact = law(size, shortest, printed.len());
    let is_exact = params.flag("exact")?;
    let printed = if is_exact { exact.clone() } else { printed.to_vec() };
    let test = LongestRun { size, blocks: context.n as usize / size, shortest, printed, exact };
    Ok(super::on_whole(context, test)?.with_settings(format!("$M$ = {size}{}", super::exactness(is_exact))))
}

/// P(no run of ones in `size` bits is longer than `most`): such a string ends in a zero and up to `most` ones.
fn none_longer(size: usize, most: usize) -> f64 {
    let mut chance = vec![1.0; most + 1];
    while chance.len() <= size {
        chance.push(chance.iter().rev().take(most + 1).zip(1..).map(|(p, length)| p * 0.5_f64.powi(length)).sum());
    }
    chance[size]
}

fn law(size: usize, shortest: usize, classes: usize) -> Vec<f64> {
    let inner = (shortest..shortest + classes - 1).map(|most| none_longer(size, most));
    let cumulative: Vec<f64> = [0.0].into_iter().chain(inner).chain([1.0]).collect();
    cumulative.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

crate::base::simd::kernel! {
    /// The longest run, or `floor` if that is more. Runs of up to 32 are measured in full, which is enough for the classes.
    fn longest(words: &[u64], start: usize, size: usize, floor: u32) -> u32 {
        let mut best = floor;
        for offset in (0..size).step_by(32) {
            let mut bits = window(words, start + offset) & !u64::MAX.unbounded_shr((size - offset).min(64) as u32);
            // Most windows have no run of eight, and are done with here.
            let pairs = bits & bits << 1;
            let fours = pairs & pairs << 2;
            if best < 7 || fours & fours << 4 != 0 {
                let mut length = 0;
                while bits != 0 {
                    (bits, length) = (bits & bits << 1, length + 1);
                }
                best = best.max(length);
            }
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::assert_p_values_of_e;

    #[test]
    fn matches_sts_and_the_exact_law() {
        assert_p_values_of_e("longest_run", &[0.718945]);
        assert_p_values_of_e("longest_run:exact=true", &[0.718366]);
        assert_eq!(super::law(8, 1, 4), [55.0 / 256.0, 94.0 / 256.0, 59.0 / 256.0, 48.0 / 256.0]);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees("longest_run:exact=true", 2, 20000, |bits| {
            let mut counts = [0; 6];
            bits.chunks_exact(128).for_each(|block| counts[super::longest_run(block).clamp(4, 9) - 4] += 1);
            crate::stats::pearson::statistic(&counts, &super::law(128, 4, 6))
        });
    }
}
