//! The serial test on bits (SP 800-22, section 2.11).

use crate::base::error::Result;
use crate::empirical::support::windows::{circular_pattern_counts, shorten};
use crate::empirical::values::overlapping_serial::{judge, law_error};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about, key};
use crate::stats::Jitter;

/// n·ψ² + n², where ψ² = (2ᵐ/n) Σ νᵢ² − n. It is a whole number, so differences of it are exact.
fn scaled_psi_squared(counts: &[u32]) -> i128 {
    counts.len() as i128 * i128::from(counts.iter().map(|&count| u64::from(count).pow(2)).sum::<u64>())
}

pub const BIT_SERIAL: Kind = Kind {
    about: about!(
        "bit_serial",
        "Bit serial",
        "Takes Pearson's statistic $ψ_m^2$ of all overlapping patterns of $m$ bits, and its first and second differences over that length.",
        &[key("m", "16", "bits in a pattern, from 2 to 24 and below ⌊log₂ n⌋ − 2")],
    ).stating(r"ψ_m^2 - ψ_{m-1}^2 \sim χ^2(2^{m-1}), \quad ψ_m^2 - 2 ψ_{m-1}^2 + ψ_{m-2}^2 \sim χ^2(2^{m-2})")
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "uneven patterns of many bits",
    build: &build,
};

struct BitSerial {
    m: u32,
    n: usize,
}

/// [`scaled_psi_squared`] of the patterns of m, m − 1 and m − 2 bits.
type Sums = [i128; 3];

impl Test for BitSerial {
    type Tally = Sums;

    fn start(&self) -> Sums {
        [0; 3]
    }

    fn take(&self, sums: &mut Sums, words: &[u64], _: &mut Jitter) {
        let longest = circular_pattern_counts(words, self.n, self.m);
        let shorter = shorten(&longest);
        *sums = [&longest, &shorter, &shorten(&shorter)].map(|counts| scaled_psi_squared(counts));
    }

    fn judge(&self, &[a, b, c]: &Sums, jitter: &mut Jitter) -> Vec<Outcome> {
        let (n, patterns) = (self.n as f64, 2_f64.powi(self.m as i32));
        let differences = [(a - b, patterns / 2.0), (a - 2 * b + c, patterns / 4.0)];
        differences.map(|(difference, df)| judge(difference as f64 / n, df, patterns / n, jitter)).into()
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let m = params.int("m", 2..=24)? as u32;
    context.require(1 << (m + 3).max(7))?;
    Ok(super::on_whole(context, BitSerial { m, n: context.n as usize })?
        .with_variants(["p1", "p2"])
        .with_settings(format!("$m$ = {m}"))
        .with_memory(16 << m)
        .with_law_error(law_error(2_f64.powi(m as i32) / 4.0, context.n)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("bit_serial", &[0.766182, 0.462921]);
    }
}
