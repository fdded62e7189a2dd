//! The frequency test (SP 800-22, section 2.1).

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::{binomial, binomial_mass};
use crate::stats::second_level::bin;
use crate::stats::two_sided;

pub const MONOBIT: Kind = Kind {
    about: about!(
        "monobit",
        "Monobit",
        r"The excess $S$ of ones over zeros gives the two-sided normal $p$-value of $S / \sqrt{n}$.",
        &[],
    )
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a bias of the bits",
    build,
};

crate::base::simd::kernel! {
    pub fn ones(words: &[u64]) -> u64 {
        words.iter().map(|word| u64::from(word.count_ones())).sum()
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(100)?;
    let n = context.n;
    let z = move |ones: u64| (2.0 * ones as f64 - n as f64) / (n as f64).sqrt();
    let mut design = Design::counting(
        1,
        1,
        |total, words, _| total[0] += ones(words),
        move |total, jitter| {
            vec![Outcome::new(z(total[0]), two_sided(z(total[0])), binomial(total[0], n, 0.5).randomised(jitter))]
        },
    );
    design.exact_bins = Some(Box::new(move || {
        let (mut bins, reach) = ([0.0; 10], 5 * n.isqrt());
        for ones in (n / 2).saturating_sub(reach)..=n.min(n / 2 + reach) {
            bins[bin(two_sided(z(ones)))] += binomial_mass(ones, n, 0.5);
        }
        bins
    }));
    Ok(design)
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("monobit", &[0.953749]);
    }
}
