//! The frequency test within blocks (SP 800-22, section 2.2).

use crate::base::error::Result;
use crate::empirical::support::windows::ones;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about, key};
use crate::stats::Tails;
use crate::stats::discrete::binomial;

pub const BLOCK_FREQUENCY: Kind = Kind {
    about: about!(
        "block_frequency",
        "Block frequency",
        r"With $π_i$ the share of ones in each of $N$ blocks of $M$ bits, $4 M \sum_i (π_i - 1/2)^2$ is $χ^2(N)$.",
        &[key("M", "128", "bits in a block, at least 20")],
    )
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a local bias",
    build,
};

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

fn build(params: &Params, context: Context) -> Result<Design> {
    let size = params.size("M", 20..=1 << 31)?;
    let blocks = context.groups(size, 1)? as usize;
    context.require(100)?;
    let (m, count) = (size as f64, blocks as f64);
    let design = super::on_whole(context, move |words, jitter| {
        let statistic = sum_of_squares(words, size, blocks) as f64 / m;
        let calibrated = if blocks <= FEW {
            Tails::sum_of_squares(
                (0..blocks).map(|i| binomial(ones(words, i * size, size), size as u64, 0.5).randomised(jitter)),
            )
        } else {
            let (variance, third) = (count * (2.0 - 2.0 / m), count * (8.0 - 24.0 / m + 16.0 / (m * m)));
            let smoothed = statistic + jitter.spread((4 + size % 2 * 4) as f64 / m);
            Tails::skewed((smoothed - count) / variance.sqrt(), third / variance.powf(1.5))
        };
        vec![Outcome::new(statistic, Tails::chi_square(statistic, count).upper, calibrated)]
    });
    Ok(design?.settings(format!("$M$ = {size}")).erring(if blocks <= FEW { 0.0 } else { 1e-4 }))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("block_frequency", &[0.211072]);
    }
}
