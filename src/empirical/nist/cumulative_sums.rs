//! The cumulative sums test (SP 800-22, section 2.13).

use std::f64::consts::PI;

use crate::base::error::Result;
use crate::empirical::support::walk::walk;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::discrete::Atom;
use crate::stats::{Jitter, Tails, normal_sf};

/// z = max |Sₖ|, where Sₖ is the sum of the first k bits as ±1. [`extremes`] skips what cannot set a record.
#[cfg(test)]
fn largest_excursion(bits: &[u64]) -> i64 {
    let step = |sum: &mut i64, &bit: &u64| {
        *sum += 2 * bit as i64 - 1;
        Some(sum.abs())
    };
    bits.iter().scan(0, step).max().unwrap_or(0)
}

pub const CUMULATIVE_SUMS: Kind = Kind {
    about: about!(
        "cumulative_sums",
        "Cumulative sums",
        "Compares the farthest point of the walk that the bits $b_i$ make, from its start and from its end, with that of Brownian motion.",
        &[],
    ).stating(r"z = \max_k \left| \sum_{i \le k} (2 b_i - 1) \right|")
    .citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a drift early or late in the sequence",
    build: &build,
};

/// A walk differs from Brownian motion by up to this over n.
const WALK_ERROR: f64 = 0.5;

struct CumulativeSums {
    n: usize,
}

/// z from the start, and from the end.
type Excursions = [i64; 2];

impl Test for CumulativeSums {
    type Tally = Excursions;

    fn start(&self) -> Excursions {
        [0; 2]
    }

    fn take(&self, excursions: &mut Excursions, words: &[u64], _: &mut Jitter) {
        let (low, high, end) = extremes(words, self.n);
        *excursions = [high.max(-low), (high - end).max(end - low)];
    }

    fn judge(&self, excursions: &Excursions, jitter: &mut Jitter) -> Vec<Outcome> {
        let root = (self.n as f64).sqrt();
        let outcome = |z: i64| {
            let [reached, passed] = [z, z + 1].map(|z| farthest(z as f64 / root));
            let at = if reached.upper < 0.5 { reached.upper - passed.upper } else { passed.lower - reached.lower };
            let atom = Atom { below: reached.lower, at, above: passed.upper };
            Outcome::new(z as f64, reached.upper, atom.randomised(jitter))
        };
        excursions.map(outcome).into()
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    context.require(100)?;
    let design = super::on_whole(context, CumulativeSums { n: context.n as usize })?;
    Ok(design.with_variants(["forward", "reverse"]).with_law_error(WALK_ERROR / context.n as f64))
}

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

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("cumulative_sums", &[0.669886, 0.724265]);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees("cumulative_sums", 2, 9001, |bits| {
            super::largest_excursion(bits) as f64
        });
    }
}
