//! The count of ones at each bit position against its binomial law. A count over all bits drowns one biased position.

use crate::base::error::Result;
use crate::empirical::support::words::{self, Words, count_ones};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::Jitter;
use crate::stats::discrete::binomial;

/// Two-sided, for the ones at one position among so many words.
fn p_value(ones: u64, words: u64, jitter: &mut Jitter) -> f64 {
    2.0 * binomial(ones, words, 0.5).randomised(jitter).smaller()
}

pub const BIT_BALANCE: Kind = Kind {
    about: about!(
        "bit_balance",
        "Bit by bit",
        "Counts the ones $N_j$ at each bit position, where a fair value has one with the chance $q_j$. The smallest two-sided $p$-value is corrected for the number of positions, and the statistic is that position.",
        &[],
    ).stating(r"N_j \sim \operatorname{Bin}(n, q_j)"),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "a bias in any one bit",
    build: &build,
};

struct BitBalance {
    m: u128,
}

struct Tally {
    words: Words,
    ones: [u64; 64],
    count: u64,
}

impl Test for BitBalance {
    type Tally = Tally;

    fn start(&self) -> Tally {
        Tally { words: Words::aligned(self.m), ones: [0; 64], count: 0 }
    }

    fn take(&self, tally: &mut Tally, values: &[u64], _: &mut Jitter) {
        let words = tally.words.of(values);
        count_ones(&words, &mut tally.ones);
        tally.count += words.len() as u64;
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let p_values = tally.ones[..tally.words.width as usize].iter().map(|&ones| p_value(ones, tally.count, jitter));
        vec![Outcome::of_least(p_values.zip(0..))]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    words::bits(context, 64 * u64::from(Words::aligned(context.m).width))?;
    Ok(Design::of(BitBalance { m: context.m }))
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;

    /// By hand: of eight bits, seven are set in just half of the values and one in none, which has the chance 2⁻²⁵⁶.
    #[test]
    fn a_stuck_bit_is_named() {
        let found = on_values(&(0..256).map(|y| y & !0x20).collect::<Vec<_>>(), 256, "bit_balance")[0];
        assert!(found.statistic == 5.0 && found.p_value <= 16.0 * 0.5_f64.powi(256));
    }
}
