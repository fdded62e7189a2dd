//! The distribution of greatest common divisors (Marsaglia and Tsang, 2002).

use std::f64::consts::PI;

use crate::base::error::Result;
use crate::empirical::support::cells::Cells;
use crate::empirical::support::merged;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::stats::Jitter;
use crate::stats::pearson::{self, Merged};

/// P(gcd = j) = 6 / (πj)².
fn law() -> Vec<f64> {
    let mut law: Vec<f64> = (1..=LARGEST).map(|j| 6.0 / (PI * j as f64).powi(2)).collect();
    law.push(1.0 - law.iter().sum::<f64>());
    law
}

/// Larger divisors share a class.
const LARGEST: usize = 100;

fn count(divisor: u64, counts: &mut [u64]) {
    counts[(divisor as usize - 1).min(LARGEST)] += 1;
}

fn tally_plainly(numbers: &[u64], counts: &mut [u64]) {
    numbers.chunks_exact(2).for_each(|pair| count(dashu_int::ops::Gcd::gcd(pair[0].max(1), pair[1]), counts));
}

pub const GCD: Kind = Kind {
    about: about!(
        "gcd",
        "GCD",
        "The classes are the greatest common divisors $j$ of two values, up to 100, with the probabilities $6 / (π j)^2$.",
        &[],
    ).stating(pearson::FORMULA),
    unit: Unit::Values,
    usual_n: 1 << 16,
    detects: "patterns in the low digits",
    build: &build,
};

struct Gcd {
    classes: Merged,
}

impl Test for Gcd {
    type Tally = Vec<u64>;

    fn start(&self) -> Vec<u64> {
        vec![0; LARGEST + 1]
    }

    fn take(&self, counts: &mut Vec<u64>, numbers: &[u64], _: &mut Jitter) {
        tally(numbers, counts);
    }

    fn judge(&self, counts: &Vec<u64>, jitter: &mut Jitter) -> Vec<Outcome> {
        vec![self.classes.fit(counts, jitter).into()]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    let cells = Cells::fine(context.m);
    let classes = merged(context, 2 * cells.width(), &law())?;
    Ok(Design::of(Gcd { classes }).on_cells(cells, 2).with_law_error(pearson::LAW_ERROR))
}

const LANES: usize = 32;
/// Up to this, floats hold every step of Euclid's algorithm exactly.
const LARGEST_EXACT: u64 = 1 << 51;

crate::base::simd::kernel! {
    /// Euclid's algorithm on many pairs at once, with the nearest quotient. A pair that is done has a 0, and stays as it is.
    fn tally(numbers: &[u64], counts: &mut [u64]) {
        /// A sum with this has no digits after the point.
        const ROUNDING: f64 = (1_u64 << 52) as f64;
        let remainder = |x: f64, y: f64| (x - (x / y.max(1.0) + ROUNDING - ROUNDING) * y).abs();
        for group in numbers.chunks(2 * LANES) {
            if group.iter().fold(0, |all, y| all | y) >= LARGEST_EXACT {
                tally_plainly(group, counts);
                continue;
            }
            let [mut a, mut b] = [[0.0; LANES]; 2];
            for (lane, pair) in group.chunks_exact(2).enumerate() {
                (a[lane], b[lane]) = (pair[0].max(1) as i64 as f64, pair[1] as i64 as f64);
            }
            let mut is_open = true;
            while std::mem::take(&mut is_open) {
                for (a, b) in a.iter_mut().zip(&mut b) {
                    *a = remainder(*a, *b);
                    *b = remainder(*b, *a);
                    is_open |= *a * *b != 0.0;
                }
            }
            (0..group.len() / 2).for_each(|lane| count((a[lane] + b[lane]) as i64 as u64, counts));
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn counts_divisors_and_pools_the_large_ones() {
        let mut counts = [0; 101];
        super::tally(&[12, 18, 35, 64, 1000, 3000, 0, 0], &mut counts);
        assert_eq!([counts[0], counts[5], counts[100]], [2, 1, 1]);
    }

    #[test]
    fn floats_find_the_divisors_that_integers_do() {
        for bits in [2, 9, 32, 50, 51, 52, 64] {
            let mut numbers = crate::sources::testing::values(&format!("ideal:m=2^{bits}"), 20_002);
            numbers.iter_mut().step_by(7).for_each(|y| *y %= 200);
            let [mut found, mut expected] = [[0; 101]; 2];
            super::tally(&numbers, &mut found);
            super::tally_plainly(&numbers, &mut expected);
            assert_eq!(found, expected, "{bits}");
        }
    }
}
