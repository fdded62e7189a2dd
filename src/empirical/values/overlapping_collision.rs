//! Collisions among overlapping tuples, which get as many balls as there are values.
//!
//! If two tuples agree, so do the next two with the chance 1/k, and collisions come in runs. A ball is therefore counted as
//! its tuple of d cells and again as the d + 1 that begin one earlier: the difference of the two counts is that of the runs.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::sorting::repeats;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::Tails;
use crate::stats::discrete::poisson;

pub const OVERLAPPING_COLLISION: Kind = Kind {
    about: about!(
        "overlapping_collision",
        "Overlapping collision",
        "Throws the $d$-tuple that ends at each value into $k^d$ urns. The collisions that do not merely continue an earlier \
         one are Poisson.",
        &[key("k", "256", "cells along each axis"), key("d", "4", "values in a tuple; k^d must be 256 times n or more")],
    )
    .citing(&["testu01"]),
    unit: Unit::Values,
    usual_n: 1 << 19,
    detects: "long tuples that cluster or avoid each other",
    build,
};

/// Even among bits, runs are this long on average with a chance below 2⁻⁶⁴.
const LONGEST_RUN: u64 = 64;
const FEWEST_URNS_A_BALL: u128 = 256;

fn build(params: &Params, context: Context) -> Result<Design> {
    let (k, d) = (params.int("k", 2..=1 << 32)?, params.size("d", 1..=63)?);
    let cells = Cells::nearly_equal(k.into(), context.m, 4096);
    let longer_urns = u128::from(k).checked_pow(d as u32 + 1).filter(|&urns| urns <= 1 << 64);
    let longer_urns =
        longer_urns.ok_or_else(|| params.error("d", "k^(d + 1) is more than 2^64").hint("lower k or d"))?;
    let (urns, balls) = (longer_urns / u128::from(k), context.groups(cells.width(), 256 + d as u64)? - d as u64);
    if urns < FEWEST_URNS_A_BALL * u128::from(balls) {
        let error = params.error("d", format!("{balls} balls crowd {urns} urns, and the Poisson law fails"));
        return Err(error.hint("raise k or d, or lower n"));
    }
    let collisions = |urns: f64| {
        let (balls, load) = (balls as f64, balls as f64 / urns);
        (balls - 1.0) * load / 2.0 * (1.0 - load / 3.0 + load * load / 12.0)
    };
    let mean = collisions(urns as f64) - collisions(longer_urns as f64);
    let design = Design::whole(context.n, move |values, jitter| {
        let (mut scratch, mut spare) = (Vec::new(), vec![0; balls as usize]);
        let digits = cells.indices(values, &mut scratch);
        let [shorter, longer] =
            [1, 0].map(|first| repeats(&mut tuples(&digits[first..], k, d + 1 - first), &mut spare));
        if longer > LONGEST_RUN * (shorter - longer + 1) {
            return vec![Outcome::new(shorter as f64, 0.0, Tails::from_upper(0.0)).remarking("long stretches recur")];
        }
        let atom = poisson(shorter - longer, mean);
        vec![Outcome::new((shorter - longer) as f64, atom.at_least(), atom.randomised(jitter))]
    });
    let design = design.needing(if balls >> 32 > 0 { u64::MAX } else { 16 * balls }).adapted(cells.adaptation());
    Ok(design.settings(format!("$k$ = {}, $d$ = {d}", count(k))).erring(0.002 + 1e-7 * d as f64 * mean.sqrt()))
}

/// Each run of `length` digits as a number in the base k.
fn tuples(digits: &[u64], k: u64, length: usize) -> Vec<u64> {
    let (start, oldest) =
        (digits[..length - 1].iter().fold(0, |tuple, digit| tuple * k + digit), k.pow(length as u32 - 1));
    let slide = |kept: &mut u64, (newest, leaving): (&u64, &u64)| {
        let tuple = *kept * k + newest;
        *kept = tuple - leaving * oldest;
        Some(tuple)
    };
    digits[length - 1..].iter().zip(digits).scan(start, slide).collect()
}

#[cfg(test)]
mod tests {
    use crate::empirical::testing::on_values;

    /// By hand: in a counter no tuple repeats, and each copied stretch is one run of collisions, however long.
    #[test]
    fn a_copied_stretch_counts_once() {
        let mut values: Vec<u64> = (0..1000).collect();
        values.copy_within(10..13, 500);
        values.copy_within(100..180, 700);
        assert_eq!(on_values(&values, 1024, "overlapping_collision:k=1024,d=3")[0].statistic, 2.0);
    }
}
