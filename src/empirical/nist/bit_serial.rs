//! The serial test on bits (SP 800-22, section 2.11).

use crate::base::error::Result;
use crate::empirical::support::windows::{circular_pattern_counts, shorten};
use crate::empirical::values::overlapping_serial::{judge, law_error};
use crate::empirical::{Context, Design, Kind, Unit};
use crate::params::{Params, about, key};

pub const BIT_SERIAL: Kind = Kind {
    about: about!(
        "bit_serial",
        "Bit serial",
        "Counts all overlapping patterns of $m$ bits; the first and second differences of Pearson's statistic over \
         the pattern length follow $χ^2$ laws.",
        &[key("m", "16", "bits in a pattern, from 2 to 24 and below ⌊log₂ n⌋ − 2")],
    )
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "uneven patterns of many bits",
    build,
};

fn build(params: &Params, context: Context) -> Result<Design> {
    let (m, n) = (params.int("m", 2..=24)? as u32, context.n as f64);
    context.require(1 << (m + 3).max(7))?;
    let patterns = 2_f64.powi(m as i32);
    let design = super::on_whole(context, move |words, jitter| {
        let longest = circular_pattern_counts(words, context.n as usize, m);
        let shorter = shorten(&longest);
        // n·ψ² + n² is a whole number, so the differences are exact.
        let [a, b, c] = [&longest, &shorter, &shorten(&shorter)].map(|counts| {
            counts.len() as i128 * i128::from(counts.iter().map(|&count| u64::from(count).pow(2)).sum::<u64>())
        });
        let differences = [(a - b, patterns / 2.0), (a - 2 * b + c, patterns / 4.0)];
        differences.map(|(difference, df)| judge(difference as f64 / n, df, patterns / n, jitter)).into()
    });
    Ok(design?
        .variants(["p1", "p2"])
        .settings(format!("$m$ = {m}"))
        .needing(16 << m)
        .erring(law_error(patterns / 4.0, context.n)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("bit_serial", &[0.766182, 0.462921]);
    }
}
