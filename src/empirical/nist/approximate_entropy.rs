//! The approximate entropy test (SP 800-22, section 2.12).

use crate::base::error::Result;
use crate::empirical::support::windows::circular_pattern_counts;
use crate::empirical::values::overlapping_serial::{judge, law_error};
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about, key};
use crate::stats::Tails;

pub const APPROXIMATE_ENTROPY: Kind = Kind {
    about: about!(
        "approximate_entropy",
        "Approximate entropy",
        r"With $H$ the estimated entropy of a bit given the $m$ before it, $2 n (\ln 2 - H)$ is $χ^2(2^m)$.",
        &[key("m", "10", "bits that are given, from 1 to 23 and below ⌊log₂ n⌋ − 5")],
    )
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a next bit that can be guessed",
    build,
};

/// The likelihood ratio of one pattern's two continuations against an even split.
fn deviance([zeros, ones]: [u32; 2]) -> f64 {
    let half = (f64::from(zeros) + f64::from(ones)) / 2.0;
    [zeros, ones]
        .into_iter()
        .filter(|&count| count > 0)
        .map(f64::from)
        .map(|count| 2.0 * count * (count / half).ln())
        .sum()
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let m = params.int("m", 1..=23)? as u32;
    context.require(1 << (m + 6))?;
    let df = 2_f64.powi(m as i32);
    // A pattern seen c times adds 1 + 1/2c + 2/3c² on average, not 1; c varies about n/2ᵐ.
    let inverse = df / context.n as f64;
    let inflation = 1.0 + inverse / 2.0 + 7.0 / 6.0 * inverse * inverse;
    let design = super::on_whole(context, move |words, jitter| {
        let counts = circular_pattern_counts(words, context.n as usize, m + 1);
        let statistic: f64 = counts.as_chunks::<2>().0.iter().copied().map(deviance).sum();
        let corrected = judge(statistic / inflation, df, 2.0 * inverse, jitter).measured;
        corrected
            .map(|corrected| Outcome::new(statistic, Tails::chi_square(statistic, df).upper, corrected.calibrated))
            .into_iter()
            .collect()
    });
    Ok(design?.settings(format!("$m$ = {m}")).needing(32 << m).erring(law_error(df, context.n)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("approximate_entropy", &[0.700073]);
    }
}
