//! The bitstream test of Marsaglia's Diehard.

use crate::base::error::Result;
use crate::empirical::nist::on_whole;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::sources::bits::window;
use crate::stats::{Jitter, Tails, two_sided};

/// The total of the missing words of so many rounds, standardised.
fn deviate(missing: f64, rounds: f64) -> f64 {
    (missing - rounds * MEAN) / (DEVIATION * rounds.sqrt())
}

pub const BITSTREAM: Kind = Kind {
    about: about!(
        "bitstream",
        "Bitstream",
        "Counts the words of 20 bits that are missing among $2^{21}$ overlapping ones. Their number $W_j$ in each of $r$ rounds has the mean $μ$ = 141909 and the standard deviation $σ$.",
        &[],
    ).stating(r"Z = \frac{\sum_j W_j - r μ}{σ \sqrt{r}} \sim \mathcal{N}(0, 1)"),
    unit: Unit::Bits,
    usual_n: ROUND as u64,
    detects: "patterns of 20 bits that never occur",
    build: &build,
};

/// The deviation is known to three digits only.
const LAW_ERROR: f64 = 0.002;

struct Bitstream {
    rounds: usize,
}

impl Test for Bitstream {
    type Tally = usize;

    fn start(&self) -> usize {
        0
    }

    fn take(&self, total: &mut usize, words: &[u64], _: &mut Jitter) {
        *total = (0..self.rounds).map(|round| missing(words, round * ROUND)).sum();
    }

    fn judge(&self, &total: &usize, jitter: &mut Jitter) -> Vec<Outcome> {
        let (total, rounds) = (total as f64, self.rounds as f64);
        vec![Outcome::new(
            total,
            two_sided(deviate(total, rounds)),
            Tails::normal(deviate(total + jitter.spread(1.0), rounds)),
        )]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    Ok(on_whole(context, Bitstream { rounds: context.groups(ROUND, 1)? as usize })?.with_law_error(LAW_ERROR))
}

const WORDS: usize = 1 << 21;
const ROUND: usize = WORDS + 19;
/// Marsaglia's mean, and his deviation from simulation.
const MEAN: f64 = 141_909.33;
const DEVIATION: f64 = 428.0;

crate::base::simd::kernel! {
    fn missing(words: &[u64], start: usize) -> usize {
        let is_seen = &mut vec![false; 1 << 20][..1 << 20];
        for bits in (0..WORDS).step_by(32).map(|offset| window(words, start + offset)) {
            for i in 0..32 {
                is_seen[(bits >> (44 - i)) as usize & ((1 << 20) - 1)] = true;
            }
        }
        is_seen.iter().map(|&is_seen| u32::from(!is_seen)).sum::<u32>() as usize
    }
}

#[cfg(test)]
mod tests {
    /// A shift register of 20 bits with full period makes every word but zero.
    #[test]
    fn a_full_period_register_misses_one_word() {
        let found = crate::empirical::testing::on("tausworthe:taps=[17,20]", "bitstream", super::ROUND as u64);
        assert_eq!(found[0].statistic, 1.0);
    }
}
