//! The collision test (Knuth, section 3.3.2 I).

use std::sync::OnceLock;

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::memory_to_sort;
use crate::empirical::support::sorting::repeats;
use crate::empirical::working::{Hypothesis, Working};
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::Null;
use crate::stats::discrete::{Atom, Tabulated, matched_binomial};

/// The balls that land in an occupied urn.
#[cfg(test)]
fn collisions(urns: &[u64]) -> usize {
    let mut occupied = std::collections::HashSet::new();
    urns.iter().filter(|&urn| !occupied.insert(urn)).count()
}

pub const COLLISION: Kind = Kind {
    about: about!(
        "collision",
        "Collision",
        "Throws $N$ tuples of $d$ values into $k^d$ urns, far more than Pearson's test could use; $p$ comes from the occupancy distribution of the number of collisions.",
        &[key("k", "1024", "cells along each axis"), key("d", "2", "values in a tuple")],
    ).stating(r"C = N - \text{number of occupied urns}")
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 17,
    detects: "tuples that cluster or avoid each other",
    build: &build,
};

struct Collision {
    law: Occupancy,
    /// Whether a bit for each urn takes less memory than the balls themselves.
    has_bitmap: bool,
    /// What is reported of the balls and their collisions.
    statistic: fn(u64, u64) -> u64,
}

struct Tally {
    /// The bitmap of the occupied urns, or each ball's urn.
    urns: Vec<u64>,
    collisions: u64,
}

impl Test for Collision {
    type Tally = Tally;

    fn start(&self) -> Tally {
        let urns = if self.has_bitmap {
            vec![0; self.law.urns.div_ceil(64) as usize]
        } else {
            Vec::with_capacity(self.law.balls as usize)
        };
        Tally { urns, collisions: 0 }
    }

    fn take(&self, tally: &mut Tally, urns: &[u64], _: &mut Jitter) {
        if self.has_bitmap {
            let occupied = &mut tally.urns[..];
            urns.iter().for_each(|&urn| occupied[urn as usize / 64] |= 1 << (urn % 64));
        } else {
            tally.urns.extend_from_slice(urns);
        }
    }

    fn close(&self, tally: &mut Tally) {
        tally.collisions = if self.has_bitmap {
            self.law.balls - tally.urns.iter().map(|word| u64::from(word.count_ones())).sum::<u64>()
        } else {
            repeats(&mut tally.urns, &mut vec![0; self.law.balls as usize])
        };
    }

    fn judge(&self, tally: &Tally, jitter: &mut Jitter) -> Vec<Outcome> {
        let mut outcome = self.law.outcome(tally.collisions, jitter);
        if let Some(measured) = &mut outcome.measured {
            measured.statistic = (self.statistic)(self.law.balls, tally.collisions) as f64;
        }
        vec![outcome]
    }

    fn work(&self, tally: &Tally, _: &[u64]) -> Vec<Working> {
        let (balls, collisions) = (self.law.balls, tally.collisions);
        let at_least = |count: u64| {
            let measured = (count < balls).then(|| self.law.outcome(count, &mut Jitter::new(0, &[])).measured);
            measured.flatten().map_or(0.0, |measured| measured.p_value)
        };
        let formula = format!("{balls} - {}", balls - collisions);
        vec![Working::new(Hypothesis::Both, "C", formula, collisions as f64, Null::of_counts(at_least, None))]
    }
}

fn build(params: &Params, context: Context) -> Result<Design> {
    let cells = Cells::nearly_equal(params.wide("k", 2..=1 << 64)?, context.m, SLACK).tuples(params, 1 << 64)?;
    let design = design(cells, context.groups(cells.width(), 16)?, |_, collisions| collisions);
    Ok(design.with_settings(format!("$k$ = {}, $d$ = {}", count(cells.k), cells.d)))
}

/// Throws `balls` tuples into their urns.
pub fn design(cells: Cells, balls: u64, statistic: fn(u64, u64) -> u64) -> Design {
    let urns = cells.total();
    let law = Occupancy::new(balls, urns);
    let law_error = UNEVENNESS_ERROR * cells.d as f64 * moments(balls as f64, urns as f64).0.sqrt() + law.error();
    let has_bitmap = urns <= 128 * u128::from(balls) || urns <= 1 << 22;
    let memory = if has_bitmap { urns.div_ceil(8) as u64 } else { memory_to_sort(balls) };
    Design::of(Collision { law, has_bitmap, statistic })
        .on_cells(cells, 1)
        .with_memory(memory)
        .with_law_error(law_error)
}

/// The exact law is tabulated while balls × standard deviation, to which its cost is proportional, stays below this.
const EXACT_UP_TO: f64 = 2e7;
/// A mass that the table drops.
const NEGLIGIBLE: f64 = 1e-30;
/// Urns differ by less than one part in this, which moves the mean by so many deviations for each axis and unit of its root.
const SLACK: u128 = 1024;
const UNEVENNESS_ERROR: f64 = 1e-7;

/// The law of the number of collisions.
pub struct Occupancy {
    balls: u64,
    urns: u128,
    /// `None` where it would take too long.
    exact: Option<OnceLock<Tabulated>>,
}

impl Occupancy {
    pub fn new(balls: u64, urns: u128) -> Self {
        let deviation = moments(balls as f64, urns as f64).1.sqrt();
        Self { balls, urns, exact: (balls as f64 * (deviation + 3.0) < EXACT_UP_TO).then(OnceLock::new) }
    }

    pub fn error(&self) -> f64 {
        let (balls, urns) = (self.balls as f64, self.urns as f64);
        /// The matched binomial has the wrong skewness, which costs up to this over the deviation.
        const SKEW_ERROR: f64 = 0.04;
        if self.exact.is_some() {
            0.0
        } else {
            (balls / urns).min(1.0) * SKEW_ERROR / (1.0 + moments(balls, urns).1.sqrt())
        }
    }

    pub fn outcome(&self, collisions: u64, jitter: &mut Jitter) -> Outcome {
        let atom = match &self.exact {
            Some(table) => table.get_or_init(|| exact_law(self.balls, self.urns as f64)).atom(collisions),
            None => approximate_law(collisions, self.balls, self.urns),
        };
        Outcome::new(collisions as f64, atom.at_least(), atom.randomised(jitter))
    }
}

pub fn mean_collisions(balls: u64, urns: u128) -> f64 {
    moments(balls as f64, urns as f64).0
}

/// The mean and variance of the number of collisions.
fn moments(balls: f64, urns: f64) -> (f64, f64) {
    if balls / urns < 1e-5 {
        // The general formulas cancel here, and the count is Poisson.
        let mean = balls * (balls - 1.0) / (2.0 * urns) * (1.0 - balls / (3.0 * urns));
        return (mean, mean);
    }
    let less_one = |x: f64| (balls * (-x).ln_1p()).exp_m1();
    let empty = urns * (balls * (-1.0 / urns).ln_1p()).exp();
    let variance = -empty * less_one(1.0 / (urns - 1.0)) + empty * empty * less_one((urns - 1.0).powi(-2));
    (balls + urns * less_one(1.0 / urns), variance.max(0.0))
}

/// A binomial law with the right two moments, for the collisions or, where those are fewer, the empty urns.
fn approximate_law(collisions: u64, balls: u64, urns: u128) -> Atom {
    let (mean, variance) = moments(balls as f64, urns as f64);
    match u128::from(balls).checked_sub(urns) {
        Some(excess) => {
            let empty = urns as f64 * (balls as f64 * (-1.0 / urns as f64).ln_1p()).exp();
            matched_binomial(collisions - excess as u64, empty, variance)
        }
        None => matched_binomial(collisions, mean, variance),
    }
}

/// Ball by ball: after c collisions among i balls, the next collides with probability (i − c)/urns.
fn exact_law(balls: u64, urns: f64) -> Tabulated {
    let mut first = 0;
    let mut masses = vec![1.0];
    let mut next = Vec::new();
    for ball in 0..balls {
        masses.push(0.0);
        next.resize(masses.len(), 0.0);
        add_ball(&masses, &mut next, (ball - first) as f64, 1.0 / urns);
        std::mem::swap(&mut masses, &mut next);
        masses.pop_if(|mass| *mass < NEGLIGIBLE);
        if masses[0] < NEGLIGIBLE {
            masses.remove(0);
            first += 1;
        }
    }
    Tabulated::new(first, &masses)
}

crate::base::simd::kernel! {
    fn add_ball(masses: &[f64], next: &mut [f64], occupied: f64, share: f64) {
        next[0] = masses[0] * (1.0 - occupied * share);
        for (((slot, fewer), same), c) in next[1..].iter_mut().zip(masses).zip(&masses[1..]).zip(0..i32::MAX) {
            let hit = (occupied - f64::from(c)) * share;
            *slot = fewer * hit + same * (1.0 - hit + share);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::empirical::testing::assert_statistic;
    use crate::stats::assert_close;

    #[test]
    fn matches_testu01() {
        assert_statistic("collision:k=1024,d=2", 32_768, 112.0);
        assert_statistic("collision:k=4096,d=2", 400_000, 1218.0);
        assert_statistic("collision:k=65536,d=2", 1_000_000, 25.0);
        assert_statistic("collision:k=16,d=7,low_bits=8", 1_400_000, 80.0);
        assert_statistic("collision:k=65536,d=2", 10_000_000, 2949.0);
        assert_close(exact_law(16_384, 1_048_576.0).atom(112).above, 0.9098405894180904, 1e-9);
        assert_close(moments(5e6, 2_f64.powi(32)).0, 2909.253416, 1e-5);
    }

    #[test]
    fn the_approximation_continues_the_exact_law() {
        for (balls, urns) in [(100_000, 1 << 20), (60_000, 1 << 16), (100_000, 1 << 15)] {
            let (exact, (mean, variance)) = (exact_law(balls, urns as f64), moments(balls as f64, urns as f64));
            for z in [-2.0, 0.0, 1.0] {
                let collisions = (mean + z * variance.sqrt()) as u64;
                assert_close(
                    approximate_law(collisions, balls, urns).at_least(),
                    exact.atom(collisions).at_least(),
                    1e-3,
                );
            }
        }
    }

    #[test]
    fn agrees_with_the_definition() {
        for bits in [12, 24] {
            crate::empirical::testing::assert_agrees(&format!("collision:k=2^{bits},d=1"), 1 << bits, 9000, |urns| {
                collisions(urns) as f64
            });
        }
    }
}
