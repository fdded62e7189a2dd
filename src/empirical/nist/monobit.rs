//! The frequency test (SP 800-22, section 2.1).

use crate::base::error::Result;
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::Null;
use crate::stats::discrete::{binomial, binomial_mass};
use crate::stats::second_level::bin;
use crate::stats::{Jitter, two_sided};

/// S/√n, where S is the number of ones less that of zeros.
fn statistic(ones: u64, n: u64) -> f64 {
    (2.0 * ones as f64 - n as f64) / (n as f64).sqrt()
}

pub const MONOBIT: Kind = Kind {
    about: about!(
        "monobit",
        "Monobit",
        "Takes the excess of ones over zeros among the bits $b_i$, with a two-sided $p$-value.",
        &[],
    )
    .stating(r"Z = \frac{1}{\sqrt{n}} \sum_i (2 b_i - 1) \sim \mathcal{N}(0, 1)")
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a bias of the bits",
    build: &build,
};

struct Monobit {
    n: u64,
}

impl Test for Monobit {
    type Tally = u64;

    fn start(&self) -> u64 {
        0
    }

    fn take(&self, total: &mut u64, words: &[u64], _: &mut Jitter) {
        *total += ones(words);
    }

    fn judge(&self, &ones: &u64, jitter: &mut Jitter) -> Vec<Outcome> {
        let z = statistic(ones, self.n);
        vec![Outcome::new(z, two_sided(z), binomial(ones, self.n, 0.5).randomised(jitter))]
    }

    fn work(&self, &ones: &u64, _: &[u64]) -> Vec<Working> {
        let (n, zeros) = (self.n, self.n - ones);
        let formula = format!(r"\frac{{{ones} - {zeros}}}{{\sqrt{{{n}}}}}");
        let working = Working::new(Hypothesis::FairBits, "Z", formula, statistic(ones, n), Null::Normal);
        vec![working.counting(&[zeros, ones], vec![n as f64 / 2.0; 2], |bit| bit.to_string())]
    }
}

/// The chance that the p-value lies in each tenth, from the counts within ten deviations of the mean.
fn exact_bins(n: u64) -> [f64; 10] {
    let (mut bins, reach) = ([0.0; 10], 5 * n.isqrt());
    for ones in (n / 2).saturating_sub(reach)..=n.min(n / 2 + reach) {
        bins[bin(two_sided(statistic(ones, n)))] += binomial_mass(ones, n, 0.5);
    }
    bins
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(100)?;
    let n = context.n;
    let mut design = Design::of(Monobit { n });
    design.exact_bins = Some(Box::new(move || exact_bins(n)));
    Ok(design)
}

crate::base::simd::kernel! {
    pub fn ones(words: &[u64]) -> u64 {
        words.iter().map(|word| u64::from(word.count_ones())).sum()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("monobit", &[0.953749]);
    }
}
