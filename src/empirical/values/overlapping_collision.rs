//! Collisions among overlapping tuples, which get as many balls as there are values.
//!
//! If two tuples agree, so do the next two with the chance 1/k, and collisions come in runs. A ball is therefore counted as
//! its tuple of d cells and again as the d + 1 that begin one earlier: the difference of the two counts is that of the runs.

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::memory_to_sort;
use crate::empirical::support::sorting::repeats;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::discrete::poisson;
use crate::stats::{Jitter, Tails};

/// The mean number of collisions, to the third order in the load.
fn expected_collisions(balls: f64, urns: f64) -> f64 {
    let load = balls / urns;
    (balls - 1.0) * load / 2.0 * (1.0 - load / 3.0 + load * load / 12.0)
}

pub const OVERLAPPING_COLLISION: Kind = Kind {
    about: about!(
        "overlapping_collision",
        "Overlapping collision",
        "Throws the $d$-tuple that ends at each value into $k^d$ urns, and counts the collisions $C$ that do not merely continue an earlier one, of which $λ$ are expected.",
        &[key("k", "256", "cells along each axis"), key("d", "4", "values in a tuple; k^d must be 256 times n or more")],
    ).stating(r"C \sim \operatorname{Poisson}(λ)")
    .citing(&["testu01"]),
    unit: Unit::Values,
    usual_n: 1 << 19,
    detects: "long tuples that cluster or avoid each other",
    build: &build,
};

/// Cells differ by less than one part in this.
const SLACK: u128 = 4096;
/// The runs are not quite Poisson. Unequal cells add the second for each axis and unit of the mean's root.
const POISSON_ERROR: f64 = 0.002;
const UNEVENNESS_ERROR: f64 = 1e-7;

struct OverlappingCollision {
    k: u64,
    d: usize,
    mean: f64,
}

/// Among the tuples of d cells, and among those of d + 1.
type Collisions = [u64; 2];

impl Test for OverlappingCollision {
    type Tally = Collisions;

    fn start(&self) -> Collisions {
        [0; 2]
    }

    fn take(&self, collisions: &mut Collisions, digits: &[u64], _: &mut Jitter) {
        let mut spare = vec![0; digits.len() - self.d];
        *collisions =
            [1, 0].map(|first| repeats(&mut tuples(&digits[first..], self.k, self.d + 1 - first), &mut spare));
    }

    fn judge(&self, &[shorter, longer]: &Collisions, jitter: &mut Jitter) -> Vec<Outcome> {
        let runs = shorter - longer;
        if longer > LONGEST_RUN * (runs + 1) {
            return vec![Outcome::new(shorter as f64, 0.0, Tails::from_upper(0.0)).with_remark("long stretches recur")];
        }
        let atom = poisson(runs, self.mean);
        vec![Outcome::new(runs as f64, atom.at_least(), atom.randomised(jitter))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let k = params.int("k", 2..=1 << 32)?;
    let d = params.size("d", 1..=63)?;
    let cells = Cells::nearly_equal(k.into(), context.m, SLACK);
    let longer_urns = u128::from(k).checked_pow(d as u32 + 1).filter(|&urns| urns <= 1 << 64);
    let longer_urns =
        longer_urns.ok_or_else(|| params.error("d", "k^(d + 1) is more than 2^64").hint("lower k or d"))?;
    let urns = longer_urns / u128::from(k);
    let digits = context.groups(cells.width(), 256 + d as u64)?;
    let balls = digits - d as u64;
    if urns < FEWEST_URNS_A_BALL * u128::from(balls) {
        let error = params.error("d", format!("{balls} balls crowd {urns} urns, and the Poisson law fails"));
        return Err(error.hint("raise k or d, or lower n"));
    }
    let mean = expected_collisions(balls as f64, urns as f64) - expected_collisions(balls as f64, longer_urns as f64);
    Ok(Design::of(OverlappingCollision { k, d, mean })
        .on_cells(cells, digits as usize)
        .with_memory(memory_to_sort(balls))
        .with_settings(format!("$k$ = {}, $d$ = {d}", count(k)))
        .with_law_error(POISSON_ERROR + UNEVENNESS_ERROR * d as f64 * mean.sqrt()))
}

/// Even among bits, runs are this long on average with a chance below 2⁻⁶⁴.
const LONGEST_RUN: u64 = 64;
const FEWEST_URNS_A_BALL: u128 = 256;

/// Each run of `length` digits as a number in the base k.
fn tuples(digits: &[u64], k: u64, length: usize) -> Vec<u64> {
    let start = digits[..length - 1].iter().fold(0, |tuple, digit| tuple * k + digit);
    let oldest = k.pow(length as u32 - 1);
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
