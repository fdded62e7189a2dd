//! The arcsine-law test of Lorek, Łoś, Gotfryd and Zagórski (2020): one long walk for each sequence.

use std::f64::consts::FRAC_2_PI;

use crate::base::error::Result;
use crate::empirical::nist::on_whole;
use crate::empirical::support::walk::walk;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::{Jitter, Tails};

/// P(the walk is above zero for at most this share of the time).
fn arcsine_law(share: f64) -> f64 {
    FRAC_2_PI * share.sqrt().asin()
}

pub const ARCSINE: Kind = Kind {
    about: about!(
        "arcsine",
        "Arcsine law",
        "Takes the share $s$ of time that the walk of the bits spends above zero. Its power lies at the second level, over many sequences.",
        &[],
    ).stating(r"p = 1 - \frac{2}{π} \arcsin \sqrt{s}"),
    unit: Unit::Bits,
    usual_n: 1 << 16,
    detects: "long walks that balance too well",
    build: &build,
};

/// The discrete distribution differs from its stand-in by up to this over √N.
const LATTICE_ERROR: f64 = 0.03;

struct Arcsine {
    /// N, the pairs of steps.
    pairs: u64,
}

impl Test for Arcsine {
    type Tally = i64;

    fn start(&self) -> i64 {
        0
    }

    fn take(&self, above: &mut i64, words: &[u64], _: &mut Jitter) {
        *above = time_above(words, 2 * self.pairs as usize) / 2;
    }

    fn judge(&self, &above: &i64, jitter: &mut Jitter) -> Vec<Outcome> {
        let (above, pairs) = (above as f64, self.pairs as f64);
        // The discrete law puts on y very nearly what the continuous one has from y − ¼ to y + ¾, out of N + ½.
        let edge = |y: f64| arcsine_law(((y - 0.25) / (pairs + 0.5)).clamp(0.0, 1.0));
        let calibrated = Tails::from_lower(edge(above) + jitter.uniform() * (edge(above + 1.0) - edge(above)));
        vec![Outcome::new(above / pairs, 1.0 - arcsine_law(above / pairs), calibrated)]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(1024)?;
    let pairs = context.n / 2;
    Ok(on_whole(context, Arcsine { pairs })?.with_law_error(LATTICE_ERROR / (pairs as f64).sqrt()))
}

crate::base::simd::kernel! {
    /// The steps that start or end above zero.
    fn time_above(words: &[u64], n: usize) -> i64 {
        let mut state = (0, 0);
        let visit = |(time, last): &mut (i64, i64), position: i64| (*time, *last) = (*time + i64::from(position + *last > 0), position);
        // A skipped stretch stays two or more from zero, so the position that `last` remembers keeps the right sign.
        let skip = |(time, _): &mut (i64, i64), position: i64, steps: i64| *time += if position > 0 { steps } else { 0 };
        walk(words, n, &mut state, |_, position, reach| position.abs() > reach + 1, visit, skip);
        state.0
    }
}

#[cfg(test)]
mod tests {
    /// By hand: 300 steps up and 900 down are above zero for 600 steps.
    #[test]
    fn half_the_time_gives_one_half() {
        let found =
            crate::empirical::testing::on_values(&[[1; 300], [0; 300], [0; 300], [0; 300]].concat(), 2, "arcsine")[0];
        assert_eq!(found.statistic, 0.5);
        crate::stats::assert_close(found.p_value, 0.5, 1e-12);
    }
}
