//! The arcsine-law test of Lorek, Łoś, Gotfryd and Zagórski (2020): one long walk for each sequence.

use std::f64::consts::FRAC_2_PI;

use crate::base::error::Result;
use crate::empirical::nist::on_whole;
use crate::empirical::support::walk::walk;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about};
use crate::stats::Tails;

pub const ARCSINE: Kind = Kind {
    about: about!(
        "arcsine",
        "Arcsine law",
        r"The share $s$ of time that the walk spends above zero gives $p = 1 - (2 / π) \arcsin \sqrt{s}$. Its power lies at the second level, over many sequences.",
        &[],
    ),
    unit: Unit::Bits,
    usual_n: 1 << 16,
    detects: "long walks that balance too well",
    build,
};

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

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(1024)?;
    let (pairs, law) = (context.n / 2, |share: f64| FRAC_2_PI * share.sqrt().asin());
    let design = on_whole(context, move |words, jitter| {
        let above = (time_above(words, 2 * pairs as usize) / 2) as f64;
        // The discrete law puts on y very nearly what the continuous one has from y − ¼ to y + ¾, out of N + ½.
        let edge = |y: f64| law(((y - 0.25) / (pairs as f64 + 0.5)).clamp(0.0, 1.0));
        let calibrated = Tails::from_lower(edge(above) + jitter.uniform() * (edge(above + 1.0) - edge(above)));
        vec![Outcome::new(above / pairs as f64, 1.0 - law(above / pairs as f64), calibrated)]
    });
    Ok(design?.erring(0.03 / (pairs as f64).sqrt()))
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
