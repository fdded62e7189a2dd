//! The approximate entropy test (SP 800-22, section 2.12).

use crate::base::error::Result;
use crate::empirical::support::windows::circular_pattern_counts;
use crate::empirical::values::overlapping_serial::{judge, law_error};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::{Jitter, Tails};

/// The likelihood ratio of one pattern's two continuations against an even split. Over all patterns these sum to 2n(ln 2 − ApEn).
fn deviance([zeros, ones]: [u32; 2]) -> f64 {
    let half = (f64::from(zeros) + f64::from(ones)) / 2.0;
    [zeros, ones]
        .into_iter()
        .filter(|&count| count > 0)
        .map(f64::from)
        .map(|count| 2.0 * count * (count / half).ln())
        .sum()
}

pub const APPROXIMATE_ENTROPY: Kind = Kind {
    about: about!(
        "approximate_entropy",
        "Approximate entropy",
        "Estimates the entropy $H$ of a bit, given the $m$ before it.",
        &[key("m", "10", "bits that are given, from 1 to 23 and below ⌊log₂ n⌋ − 5")],
    )
    .stating(r"2 n (\ln 2 - H) \sim χ^2(2^m)")
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a next bit that can be guessed",
    build: &build,
};

struct ApproximateEntropy {
    m: u32,
    n: usize,
}

impl Test for ApproximateEntropy {
    type Tally = f64;

    fn start(&self) -> f64 {
        0.0
    }

    fn take(&self, statistic: &mut f64, words: &[u64], _: &mut Jitter) {
        let counts = circular_pattern_counts(words, self.n, self.m + 1);
        *statistic = counts.as_chunks::<2>().0.iter().copied().map(deviance).sum();
    }

    fn judge(&self, &statistic: &f64, jitter: &mut Jitter) -> Vec<Outcome> {
        let df = 2_f64.powi(self.m as i32);
        // A pattern seen c times adds 1 + 1/2c + 2/3c² on average, not 1; c varies about n/2ᵐ.
        let inverse = df / self.n as f64;
        let inflation = 1.0 + inverse / 2.0 + 7.0 / 6.0 * inverse * inverse;
        let textbook = Tails::chi_square(statistic, df);
        let corrected = judge(statistic / inflation, df, 2.0 * inverse, jitter).measured;
        vec![Outcome::new(statistic, textbook.upper, corrected.map_or(textbook, |corrected| corrected.calibrated))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let m = params.int("m", 1..=23)? as u32;
    context.require(1 << (m + 6))?;
    let design = super::on_whole(context, ApproximateEntropy { m, n: context.n as usize })?;
    Ok(design
        .with_settings(format!("$m$ = {m}"))
        .with_memory(32 << m)
        .with_law_error(law_error(2_f64.powi(m as i32), context.n)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("approximate_entropy", &[0.700073]);
    }
}
