//! The modulus and the multiplier, after Stern (1987).
//!
//! The steps xₙ₊₁ − xₙ are a geometric sequence mod m. So if h₀ + h₁a + h₂a² + … is a multiple of m, the same combination of
//! the outputs' steps is nearly a multiple of their range. Such polynomials generate the ideal (m, x − a).

use dashu_int::ops::{ExtendedGcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::Outputs;
use crate::diagnosis::kinds::congruential::Triangle;
use crate::theory::lattice;

/// A polynomial must hold on so many tuples, or all there are.
const CHECKED: usize = 300;
/// Cutting off digits disturbs a combination by less than half the length of its coefficients.
const WEIGHT: i128 = 2;
/// A few polynomials may share a root modulo a small number by chance.
const MOST_SPURIOUS: u128 = 64;

#[derive(Clone, Copy)]
pub struct Lcg {
    pub m: u128,
    pub a: u64,
}

fn tuples(outputs: &Outputs) -> usize {
    outputs.terms() + 2
}

/// The values that the reduction reads.
pub fn fitted(outputs: &Outputs) -> usize {
    outputs.terms() + tuples(outputs)
}

/// With the lowest power first, and no zero at either end.
fn polynomials(outputs: &Outputs) -> Vec<Vec<i128>> {
    let (terms, tuples, range) = (outputs.terms(), tuples(outputs), outputs.range as i128);
    let steps: Vec<i128> = outputs.steps().take(terms + CHECKED).collect();
    let unit = |i: usize, length: usize, size: i128| (0..length).map(move |j| if i == j { size } else { 0 });
    let of_term = |i: usize| unit(i, terms, 1).chain(steps[i..][..tuples].iter().map(|step| WEIGHT * step)).collect();
    let wraps = (0..tuples).map(|n| unit(terms + n, terms + tuples, WEIGHT * range).collect());
    let trimmed = |vector: Vec<i128>| {
        let first = vector[..terms].iter().position(|&h| h != 0)?;
        let last = vector[..terms].iter().rposition(|&h| h != 0)?;
        (last > first).then(|| vector[first..=last].to_vec())
    };
    let holds = |h: &Vec<i128>| {
        let length: i128 = h.iter().map(|h| h.abs()).sum();
        let sum = |tuple: &[i128]| tuple.iter().zip(h).map(|(step, h)| step * h).sum::<i128>();
        let reach = length.min(range / 4);
        length <= range && steps.windows(h.len()).all(|tuple| (sum(tuple) + reach).rem_euclid(range) <= 2 * reach)
    };
    let reduced = lattice::reduced(wraps.chain((0..terms).map(of_term)).collect());
    reduced.into_iter().filter_map(trimmed).filter(holds).collect()
}

/// Its products with 1, x, x², … that have no more than `width` coefficients, the highest power first.
fn shifts(h: &[i128], width: usize) -> impl Iterator<Item = Vec<IBig>> {
    let coefficient = |power: usize, shift: usize| power.checked_sub(shift).and_then(|i| h.get(i)).copied();
    (0..=width - h.len())
        .map(move |shift| (0..width).rev().map(|power| coefficient(power, shift).unwrap_or(0).into()).collect())
}

/// Its size, by Bareiss's elimination on Sylvester's matrix.
fn resultant(f: &[i128], g: &[i128]) -> UBig {
    let width = f.len() + g.len() - 2;
    let mut rows: Vec<Vec<IBig>> = shifts(f, width).chain(shifts(g, width)).collect();
    let mut divisor = IBig::ONE;
    for column in 0..width {
        let Some(place) = rows.iter().position(|row| !row[column].is_zero()) else { return UBig::ZERO };
        let pivot = rows.swap_remove(place);
        for row in &mut rows {
            let factor = row[column].clone();
            row.iter_mut().zip(&pivot).for_each(|(x, y)| *x = (&*x * &pivot[column] - &factor * y) / &divisor);
        }
        divisor = pivot[column].clone();
    }
    divisor.unsigned_abs()
}

/// The least number m in the ideal of the polynomials, and its least d·x + e as (d, e).
fn ideal(polynomials: &[Vec<i128>], width: usize) -> Option<(IBig, [IBig; 2])> {
    let (first, others) = polynomials.split_first()?;
    let multiple = others.iter().map(|other| resultant(first, other)).find(|resultant| !resultant.is_zero())?;
    let mut triangle = Triangle::new(width, multiple.into());
    polynomials.iter().flat_map(|h| shifts(h, width)).for_each(|row| triangle.add(row));
    let [linear, constant] = triangle.rows.last_chunk()?;
    Some((constant[width - 1].clone(), linear.last_chunk().cloned()?))
}

/// The smallest modulus first, since any multiple of the true one gives the same outputs.
pub fn candidates(outputs: &Outputs) -> Vec<Lcg> {
    let Some((multiple, [d, e])) = ideal(&polynomials(outputs), 2 * outputs.terms()) else { return Vec::new() };
    let without = |spurious: u128| {
        let m = u128::try_from(&multiple / spurious).ok().filter(|m| (4..=1 << 64).contains(m))?;
        let ((divisor, inverse, _), modulus) = ((&d).gcd_ext(IBig::from(m)), IBig::from(m));
        let a = u64::try_from((-&e * inverse).rem_euclid(modulus)).ok()?;
        divisor.is_one().then_some(Lcg { m, a })
    };
    (1..=MOST_SPURIOUS)
        .rev()
        .filter(|&spurious| (&multiple % IBig::from(spurious)).is_zero())
        .filter_map(without)
        .collect()
}
