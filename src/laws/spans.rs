//! The stretch of (0, 1) that a law gives to a number as it was written.

use super::digits::{Digits, Grid};
use super::distribution::Distribution;
use super::precision::Precision;

/// A sampler's own arithmetic is off by a few units of the last place. Where a law piles up at an end, that moves much of
/// its mass, so the numbers within so many units of the end are not told apart.
const POOLED_DOUBLES: f64 = 1024.0;
const POOLED_SINGLES: f64 = 64.0;
/// A pool that holds less than this share of the law changes nothing.
const LEAST_POOLED: f64 = 1e-12;
/// Where a double's last place is more than this share of the law's width, it is the rounding that counts.
const COARSE_DOUBLES: f64 = 1e-12;

#[derive(Clone)]
pub struct Spans {
    law: Distribution,
    pub digits: Digits,
    /// The numbers below the first are one pool, and those above the second another.
    pools: (f64, f64),
    are_doubles_coarse: bool,
}

/// The inner edge of the pool at the `end` of the support, if the law piles up there. `inwards` is 1 or −1.
fn pool(law: &Distribution, digits: Digits, end: f64, inwards: f64) -> Option<f64> {
    let width = match digits.precision {
        None => POOLED_DOUBLES * (end.abs() * f64::EPSILON).max(f64::MIN_POSITIVE),
        Some(single @ Precision::Single) => POOLED_SINGLES * single.spacing(end).max(single.least_normal()),
        Some(_) => return None,
    };
    let mass = |width: f64| (law.cdf(end + inwards * width) - law.cdf(end)).abs();
    // A bounded density would give half the width half the mass.
    let piles_up = end.is_finite() && mass(width) > LEAST_POOLED && mass(width) > 0.52 * mass(2.0 * width);
    let edge = end + inwards * width;
    (piles_up && 32.0 * digits.grid.step(edge, 1.0) < width).then_some(edge)
}

impl Spans {
    pub fn new(law: &Distribution, digits: Digits) -> Self {
        let mut spans =
            Self { law: law.clone(), digits, pools: (f64::NEG_INFINITY, f64::INFINITY), are_doubles_coarse: false };
        if !law.is_discrete() {
            spans.pools.0 = pool(law, digits, law.support.0, 1.0).unwrap_or(f64::NEG_INFINITY);
            spans.pools.1 = pool(law, digits, law.support.1, -1.0).unwrap_or(f64::INFINITY);
            let [lower, middle, upper] = [0.25, 0.5, 0.75].map(|level| law.quantile(level));
            let last_place = middle.abs() * f64::EPSILON;
            spans.are_doubles_coarse = last_place > COARSE_DOUBLES * (upper - lower)
                && digits.grid.step(middle, 1.0) < last_place
                && digits.precision.is_none();
        }
        spans
    }

    /// P(X < x) and P(X ≤ x), where x stands for all that would be written like it. `None` if the law cannot give it.
    pub fn of(&self, x: f64) -> Option<(f64, f64)> {
        let law = &self.law;
        if law.is_discrete() {
            return law.can_give(x).then(|| (law.cdf(x.next_down()), law.cdf(x)));
        }
        let (low, high) = self.digits.interval(x);
        match x {
            _ if high < law.support.0 || low > law.support.1 => None,
            _ if x < self.pools.0 => Some((0.0, law.cdf(self.pools.0))),
            _ if x > self.pools.1 => Some((law.cdf(self.pools.1), 1.0)),
            // No double lies halfway to its neighbour.
            _ if self.are_doubles_coarse => {
                let at = law.cdf(x);
                Some((at.midpoint(law.cdf(x.next_down())), at.midpoint(law.cdf(x.next_up()))))
            }
            _ => Some((law.cdf(low), law.cdf(high))),
        }
    }

    /// The chance of just this number.
    pub fn chance(&self, x: f64) -> f64 {
        self.of(x).map_or(0.0, |(start, end)| end - start)
    }

    pub fn describe(&self) -> String {
        let pooled = match (self.pools.0.is_finite(), self.pools.1.is_finite()) {
            (false, false) if self.are_doubles_coarse => ", whose last place shows",
            (false, false) => "",
            (true, true) => ", and pooled at both ends",
            (true, false) => ", and pooled at the lower end",
            (false, true) => ", and pooled at the upper end",
        };
        self.digits.describe() + pooled
    }

    /// The option that would say that the numbers are meant to be as coarse as they are.
    pub fn option(&self) -> String {
        match self.digits.grid {
            Grid::Decimals(places) => format!("--decimals {places}"),
            Grid::Significant(digits) => format!("--digits {digits}"),
            Grid::Fractions(divisor) => format!("--divisor {divisor}"),
        }
    }
}
