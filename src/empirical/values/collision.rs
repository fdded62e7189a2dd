//! The collision test (Knuth, section 3.3.2 I).

use std::sync::OnceLock;

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::sorting::repeats;
use crate::empirical::{Context, Design, Kind, Outcome, Unit};
use crate::markup::count;
use crate::params::{Params, about, key};
use crate::stats::Jitter;
use crate::stats::discrete::{Atom, Tabulated, matched_binomial};

pub const COLLISION: Kind = Kind {
    about: about!(
        "collision",
        "Collision",
        "Throws $d$-tuples into $k^d$ urns, far more than Pearson's test could use, and counts those that hit an \
         occupied urn; $p$ comes from the occupancy law.",
        &[key("k", "1024", "cells along each axis"), key("d", "2", "values in a tuple")],
    )
    .citing(&["knuth"]),
    unit: Unit::Values,
    usual_n: 1 << 17,
    detects: "tuples that cluster or avoid each other",
    build,
};

/// The exact law is tabulated while balls × standard deviation, to which its cost is proportional, stays below this.
const EXACT_UP_TO: f64 = 2e7;

fn build(params: &Params, context: Context) -> Result<Design> {
    let cells = Cells::nearly_equal(params.wide("k", 2..=1 << 64)?, context.m, 1024).tuples(params, 1 << 64)?;
    let design = throwing(cells, context.groups(cells.width(), 16)?, |collisions| collisions);
    Ok(design.settings(format!("$k$ = {}, $d$ = {}", count(cells.k), cells.d)))
}

/// Throws `balls` tuples into their urns. `statistic` is what is reported of the number of collisions.
pub fn throwing(cells: Cells, balls: u64, statistic: impl Fn(f64) -> f64 + Send + Sync + 'static) -> Design {
    let urns = cells.total();
    let law = Occupancy::new(balls, urns);
    let law_error = 1e-7 * cells.d as f64 * moments(balls as f64, urns as f64).0.sqrt() + law.error();
    let judge = move |collisions: u64, jitter: &mut Jitter| {
        let mut outcome = law.outcome(collisions, jitter);
        outcome.measured.iter_mut().for_each(|measured| measured.statistic = statistic(measured.statistic));
        vec![outcome]
    };
    // A bit for each urn, or the balls themselves where that is less.
    let design = if urns <= 128 * u128::from(balls) || urns <= 1 << 22 {
        let words = urns.div_ceil(64) as usize;
        let throw = move |occupied: &mut [u64], values: &[u64], scratch: &mut Vec<u64>| {
            cells.indices(values, scratch).iter().for_each(|&urn| occupied[urn as usize / 64] |= 1 << (urn % 64));
        };
        Design::counting(cells.width(), words, throw, move |occupied, jitter| {
            judge(balls - occupied.iter().map(|word| u64::from(word.count_ones())).sum::<u64>(), jitter)
        })
    } else {
        let design = Design::streaming(
            cells.width(),
            move || (Vec::with_capacity(balls as usize), Vec::new()),
            move |(hit, scratch), values, _| hit.extend_from_slice(cells.indices(values, scratch)),
            move |(mut hit, _), jitter| judge(repeats(&mut hit, &mut vec![0; balls as usize]), jitter),
        );
        design.needing(if balls >> 32 > 0 { u64::MAX } else { 16 * balls })
    };
    design.adapted(cells.adaptation()).erring(law_error)
}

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
        if self.exact.is_some() { 0.0 } else { (balls / urns).min(1.0) * 0.04 / (1.0 + moments(balls, urns).1.sqrt()) }
    }

    pub fn outcome(&self, collisions: u64, jitter: &mut Jitter) -> Outcome {
        let atom = match &self.exact {
            Some(table) => table.get_or_init(|| exact_law(self.balls, self.urns as f64)).atom(collisions),
            None => approximate_law(collisions, self.balls, self.urns),
        };
        Outcome::new(collisions as f64, atom.at_least(), atom.randomised(jitter))
    }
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
    let (mut first, mut masses, mut next) = (0, vec![1.0], Vec::new());
    for ball in 0..balls {
        masses.push(0.0);
        next.resize(masses.len(), 0.0);
        add_ball(&masses, &mut next, (ball - first) as f64, 1.0 / urns);
        std::mem::swap(&mut masses, &mut next);
        masses.pop_if(|mass| *mass < 1e-30);
        if masses[0] < 1e-30 {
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
}
