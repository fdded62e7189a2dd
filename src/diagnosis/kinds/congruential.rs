//! xₙ = a₁xₙ₋₁ + … + aₖxₙ₋ₖ + c mod m, for k ≤ 3, with the modulus unknown.
//!
//! The differences obey the recurrence without c, so every Hankel determinant of order k + 1 in them is a multiple of m
//! (Boyar, 1989). Their greatest common divisor is m times a small factor. For each modulus that leaves, the coefficients
//! follow from Hermite's normal form, which needs no division and so no prime.

use dashu_int::ops::{ExtendedGcd, Gcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use serde::Serialize;

use crate::diagnosis::case::{Case, EXACT_BITS, Fault, Finding, Integer, Kind};
use crate::params::about;
use crate::sources::arithmetic::modular::Modulus;

pub const KIND: Kind = Kind {
    about: about!(
        "congruential",
        "Congruential recurrence",
        "A recurrence of order up to 3 and its modulus, fitted to the first values and confirmed on the later ones.",
        &[]
    ),
    fault: Fault::Recurrence,
    search,
};

const FITTED: usize = 40;
const MOST_CONFIRMED: usize = 100_000;
const MOST_MODULI: usize = 64;
const MOST_SOLUTIONS: usize = 4096;
/// A cycle has only one turn to show, and is itself beyond chance.
const BITS_ON_A_CYCLE: f64 = 16.0;

#[derive(Serialize)]
struct Congruential {
    m: Integer,
    /// For the newest value first.
    a: Vec<Integer>,
    c: Integer,
    confirmed: usize,
}

fn determinant(rows: &[Vec<IBig>]) -> IBig {
    let Some((top, rest)) = rows.split_first() else { return IBig::ONE };
    let term = |column: usize| {
        let minor: Vec<Vec<IBig>> = rest.iter().map(|row| [&row[..column], &row[column + 1..]].concat()).collect();
        &top[column] * determinant(&minor) * (1 - 2 * (column as i8 % 2))
    };
    (0..top.len()).map(term).sum()
}

pub fn gcd(numbers: impl Iterator<Item = IBig>) -> UBig {
    numbers.filter(|x| !x.is_zero()).fold(UBig::ZERO, |all, x| all.gcd(x.unsigned_abs()))
}

/// The moduli above `largest` that the determinants allow, the smallest first.
fn moduli(values: &[u64], order: usize, largest: u64) -> Vec<u128> {
    let differences: Vec<IBig> = values.windows(2).map(|pair| IBig::from(pair[1]) - pair[0]).collect();
    let hankel = |run: &[IBig]| determinant(&run.windows(order + 1).map(<[IBig]>::to_vec).collect::<Vec<_>>());
    let multiple = gcd(differences.windows(2 * order + 1).take(16).map(hankel));
    let (mut divisors, least) = (vec![multiple], UBig::from(largest));
    divisors.retain(|multiple| *multiple > least);
    for prime in (2..200_u8).filter(|&p| (2..p).all(|q| p % q != 0)) {
        let divided = |x: &UBig| (x % prime == 0).then(|| x / prime).filter(|quotient| *quotient > least);
        divisors = divisors.into_iter().flat_map(|x| std::iter::successors(Some(x), divided)).collect();
        divisors.sort_by(Ord::cmp);
        divisors.truncate(16 * MOST_MODULI);
    }
    divisors.iter().filter_map(|m| u128::try_from(m).ok()).filter(|&m| m <= 1 << 64).take(MOST_MODULI).collect()
}

/// Hermite's form of the lattice that some rows span together with all multiples of m.
pub struct Triangle {
    pub rows: Vec<Vec<IBig>>,
    m: IBig,
}

impl Triangle {
    pub fn new(width: usize, m: IBig) -> Self {
        let unit = |i: usize| (0..width).map(|j| if i == j { m.clone() } else { IBig::ZERO }).collect();
        Self { rows: (0..width).map(unit).collect(), m }
    }

    pub fn add(&mut self, mut row: Vec<IBig>) {
        for (i, pivot) in self.rows.iter_mut().enumerate() {
            let (divisor, s, t) = (&pivot[i]).gcd_ext(&row[i]);
            let (u, v) = (&pivot[i] / &divisor, &row[i] / &divisor);
            for j in i + 1..row.len() {
                let (kept, left) = (&s * &pivot[j] + &t * &row[j], &u * &row[j] - &v * &pivot[j]);
                (pivot[j], row[j]) = (kept.rem_euclid(&self.m).into(), left.rem_euclid(&self.m).into());
            }
            pivot[i] = divisor.into();
        }
    }
}

/// A solution of linear congruences, each a row of coefficients and then its right side.
fn solve(equations: impl Iterator<Item = Vec<IBig>>, unknowns: usize, m: u128) -> Option<Vec<u64>> {
    let m = IBig::from(m);
    let mut triangle = Triangle::new(unknowns + 1, m.clone());
    for row in equations {
        triangle.add(row);
        if triangle.rows[unknowns][unknowns] != m {
            return None;
        }
    }
    // A pivot d leaves d values of its unknown, which all give the same stream. The smallest are the likeliest.
    let mut solutions = vec![vec![0; unknowns]];
    for (i, row) in triangle.rows[..unknowns].iter().enumerate().rev() {
        let step = &m / &row[i];
        let choices = usize::try_from(&row[i]).unwrap_or(usize::MAX).min(MOST_SOLUTIONS / solutions.len());
        let mut extended = Vec::new();
        for (solution, choice) in
            solutions.iter().flat_map(|solution| (0..choices).map(move |choice| (solution, choice)))
        {
            let known: IBig = (i + 1..unknowns).map(|j| &row[j] * solution[j]).sum();
            let mut next = solution.clone();
            next[i] =
                u64::try_from(IBig::from((&row[unknowns] - known).rem_euclid(&m)) / &row[i] + &step * choice).ok()?;
            extended.push(next);
        }
        solutions = extended;
    }
    solutions.into_iter().min_by_key(|solution| solution.iter().copied().map(u128::from).sum::<u128>())
}

/// The multipliers and the increment, if they give every value from those before it.
fn fit(values: &[u64], fitted: usize, order: usize, m: u128, has_increment: bool) -> Option<(Vec<u64>, u64)> {
    let equation = |run: &[u64]| {
        run[..order]
            .iter()
            .rev()
            .copied()
            .chain(has_increment.then_some(1))
            .chain([run[order]])
            .map(IBig::from)
            .collect()
    };
    let mut a = solve(values[..fitted].windows(order + 1).map(equation), order + usize::from(has_increment), m)?;
    let (c, modulus) = (a.split_off(order).pop().unwrap_or(0), Modulus::new(m));
    let next = |run: &[u64]| run.iter().rev().zip(&a).fold(c, |sum, (&x, &a)| modulus.mul_add(a, x, sum));
    values.windows(order + 1).all(|run| next(&run[..order]) == run[order]).then_some((a, c))
}

fn search(case: &mut Case) -> Vec<Finding> {
    // A file's own integers are what a generator computed with, where they fit.
    let shift = u64::try_from(case.sample.lowest)
        .ok()
        .filter(|&lowest| u128::from(lowest) + case.sample.m() <= 1 << 64)
        .unwrap_or(0);
    let end = if case.is_determined { case.sample.len() } else { case.focus.end };
    let span = case.focus.start..end.min(case.focus.start + FITTED + MOST_CONFIRMED);
    let values: Vec<u64> = case.sample.values(span).into_iter().map(|y| y + shift).collect();
    let largest = values.iter().copied().max().unwrap_or(0);
    let fitted = FITTED.min(values.len() / 2);
    let bits_beyond = |free: usize| case.focus.len().saturating_sub(free) as f64 * (largest as f64 + 1.0).log2();
    for order in 1..=3 {
        let is_telling = if case.is_determined {
            bits_beyond(2 * order + 1) >= BITS_ON_A_CYCLE
        } else {
            bits_beyond(fitted) >= EXACT_BITS
        };
        if !is_telling || fitted < 2 * order + 3 {
            break;
        }
        let declared = case.sample.m() + u128::from(shift);
        let attempts = [declared]
            .into_iter()
            .chain(moduli(&values[..fitted], order, largest))
            .flat_map(|m| [(m, false), (m, true)]);
        let mut fits =
            attempts.filter_map(|(m, has_increment)| Some((m, fit(&values, fitted, order, m, has_increment)?)));
        if let Some((m, (a, c))) = fits.next() {
            (case.is_determined, case.congruence) = (true, Some((m, order)));
            let a = a.into_iter().map(|a| Integer(a.into())).collect();
            let confirmed = values.len() - fitted;
            return vec![Finding::new(
                "congruential",
                Congruential { m: Integer(m as i128), a, c: Integer(c.into()), confirmed },
            )];
        }
    }
    Vec::new()
}
