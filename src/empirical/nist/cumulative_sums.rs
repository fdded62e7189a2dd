//! The cumulative sums test (SP 800-22, section 2.13).

use std::f64::consts::PI;

use crate::base::error::Result;
use crate::empirical::support::walk::walk;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::Atom;
use crate::stats::{Tails, normal_sf};

pub const CUMULATIVE_SUMS: Kind = Kind {
    about: about!(
        "cumulative_sums",
        "Cumulative sums",
        "The farthest point of the walk that the bits make, from its start and from its end, is compared with that of \
         Brownian motion.",
        &[],
    )
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a drift early or late in the sequence",
    build,
};

/// The law of max |W| on [0, 1]: by reflection above 1, which is NIST's formula, and by its Fourier series below.
fn farthest(x: f64) -> Tails {
    let alternating =
        |term: &dyn Fn(f64) -> f64| (0..6).map(|k| (-1.0_f64).powi(k) * term(f64::from(2 * k + 1))).sum::<f64>();
    if x > 1.0 {
        Tails::from_upper(4.0 * alternating(&|odd| normal_sf(odd * x)))
    } else {
        Tails::from_lower(4.0 / PI * alternating(&|odd| (-(odd * PI / x).powi(2) / 8.0).exp() / odd))
    }
}

crate::base::simd::kernel! {
    /// The lowest, highest and last position.
    fn extremes(words: &[u64], n: usize) -> (i64, i64, i64) {
        let mut range = (0, 0);
        let is_quiet = |range: &(i64, i64), position: i64, reach: i64| range.0 <= position - reach && position + reach <= range.1;
        let end = walk(words, n, &mut range, is_quiet, |range, position| *range = (range.0.min(position), range.1.max(position)), |_, _, _| {});
        (range.0, range.1, end)
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(100)?;
    let root = (context.n as f64).sqrt();
    let design = super::on_whole(context, move |words, jitter| {
        let (low, high, end) = extremes(words, context.n as usize);
        let judge = |z: i64| {
            let (reached, passed) = (farthest(z as f64 / root), farthest((z + 1) as f64 / root));
            let at = if reached.upper < 0.5 { reached.upper - passed.upper } else { passed.lower - reached.lower };
            Outcome::new(
                z as f64,
                reached.upper,
                Atom { below: reached.lower, at, above: passed.upper }.randomised(jitter),
            )
        };
        [high.max(-low), (high - end).max(end - low)].map(judge).into()
    });
    Ok(design?.variants(["forward", "reverse"]).erring(0.5 / context.n as f64))
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("cumulative_sums", &[0.669886, 0.724265]);
    }
}
