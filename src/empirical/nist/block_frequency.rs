//! The frequency test within blocks (SP 800-22, section 2.2).

use crate::base::error::Result;
use crate::empirical::support::windows::ones;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::discrete::binomial;
use crate::stats::{Jitter, Tails};

/// χ² = 4M Σ (πᵢ − ½)², which is [`sum_of_squares`] over M.
#[cfg(test)]
fn chi_square(bits: &[u64], size: usize) -> f64 {
    let share = |block: &[u64]| block.iter().sum::<u64>() as f64 / size as f64;
    4.0 * size as f64 * bits.chunks_exact(size).map(|block| (share(block) - 0.5).powi(2)).sum::<f64>()
}

pub const BLOCK_FREQUENCY: Kind = Kind {
    about: about!(
        "block_frequency",
        "Block frequency",
        "Takes the share $π_i$ of ones in each of $N$ blocks of $M$ bits.",
        &[key("M", "128", "bits in a block, at least 20")],
    )
    .stating(r"4 M \sum_i (π_i - 1/2)^2 \sim χ^2(N)")
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a local bias",
    build: &build,
};

/// That of the fit by three moments.
const LAW_ERROR: f64 = 1e-4;

struct BlockFrequency {
    size: usize,
    blocks: usize,
}

#[derive(Default)]
struct Tally {
    squares: u64,
    /// Of each block, where there are few.
    ones: Vec<u64>,
}

impl Test for BlockFrequency {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally::default()
    }

    fn take(&self, tally: &mut Tally, words: &[u64], _: &mut Jitter) {
        tally.squares = sum_of_squares(words, self.size, self.blocks);
        if self.blocks <= FEW {
            tally.ones = (0..self.blocks).map(|block| ones(words, block * self.size, self.size)).collect();
        }
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let (m, count) = (self.size as f64, self.blocks as f64);
        let statistic = tally.squares as f64 / m;
        let calibrated = if self.blocks <= FEW {
            Tails::sum_of_squares(
                tally.ones.iter().map(|&ones| binomial(ones, self.size as u64, 0.5).randomised(jitter)),
            )
        } else {
            let variance = count * (2.0 - 2.0 / m);
            let third = count * (8.0 - 24.0 / m + 16.0 / (m * m));
            let smoothed = statistic + jitter.spread((4 + self.size % 2 * 4) as f64 / m);
            Tails::skewed((smoothed - count) / variance.sqrt(), third / variance.powf(1.5))
        };
        vec![Outcome::new(statistic, Tails::chi_square(statistic, count).upper, calibrated)]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let size = params.size("M", 20..=1 << 31)?;
    let blocks = context.groups(size, 1)? as usize;
    context.require(100)?;
    let design = super::on_whole(context, BlockFrequency { size, blocks })?;
    Ok(design.with_settings(format!("$M$ = {size}")).with_law_error(if blocks <= FEW { 0.0 } else { LAW_ERROR }))
}

/// Up to this many blocks each gets its exact binomial p-value; beyond, three moments fix the law of the sum.
const FEW: usize = 100;

crate::base::simd::kernel! {
    fn sum_of_squares(words: &[u64], size: usize, blocks: usize) -> u64 {
        let mut sum = 0;
        for block in 0..blocks {
            sum += (2 * ones(words, block * size, size)).abs_diff(size as u64).pow(2);
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("block_frequency", &[0.211072]);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees("block_frequency:M=77", 2, 9000, |bits| super::chi_square(bits, 77));
    }
}
