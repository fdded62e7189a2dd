//! The count of ones at each bit position against its binomial law. A count over all bits drowns one biased position.

use crate::base::error::Result;
use crate::empirical::support::words::{self, Words, count_ones};
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::binomial;

pub const BIT_BALANCE: Kind = Kind {
    about: about!(
        "bit_balance",
        "Bit by bit",
        "Compares the count of ones at each bit position with its binomial law, and corrects the smallest two-sided \
         $p$-value for the number of positions; the statistic is that position.",
        &[],
    ),
    unit: Unit::Values,
    usual_n: 1 << 18,
    detects: "a bias in any one bit",
    build,
};

fn build(_: &Params, context: Context) -> Result<Design> {
    let width = Words::aligned(context.m).width;
    words::bits(context, 64 * u64::from(width))?;
    Ok(Design::streaming(
        1,
        move || (Words::aligned(context.m), [0; 64], 0),
        |(words, ones, all), values, _| {
            let words = words.of(values);
            count_ones(&words, ones);
            *all += words.len() as u64;
        },
        move |(_, ones, all), jitter| {
            let p_values =
                ones[..width as usize].iter().map(|&ones| 2.0 * binomial(ones, all, 0.5).randomised(jitter).smaller());
            vec![Outcome::of_least(p_values.zip(0..))]
        },
    ))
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
