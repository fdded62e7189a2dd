//! Small integers h with h₀xₙ + h₁xₙ₊₁ + … constant modulo the range, which puts all tuples on a few parallel planes.
//!
//! Such an h, with the small remainders that it leaves on a dozen tuples, is a short vector of a lattice, and lattice
//! reduction finds it. The remainders need not be 0, so this also sees an LCG that gives only its high bits.

use serde::Serialize;

use super::congruential::gcd;
use crate::diagnosis::case::{Case, EXACT_BITS, Fault, Finding, Integer, Kind};
use crate::empirical::values::overlapping_serial::OVERLAPPING_SERIAL;
use crate::empirical::values::serial::SERIAL;
use crate::exhibit::{Axis, Layer, Panel};
use crate::params::about;
use crate::theory::{lattice, spectral};

pub const KIND: Kind = Kind {
    about: about!(
        "relation",
        "Short relation",
        "A relation with small integer coefficients among up to 6 neighbours, found by lattice reduction and confirmed on the later values.",
        &[]
    ),
    fault: Fault::Lattice,
    search,
};

const MOST_TERMS: usize = 6;
/// More planes leave no gaps that a picture, or a usual simulation, would show.
const FEW_PLANES: u64 = 256;
const TUPLES: usize = 12;
const FITTED: usize = TUPLES + MOST_TERMS + 1;
const MOST_CONFIRMED: usize = 100_000;
/// Wider values are cut to this many bits, which keeps the reduction quick.
const MOST_BITS: u32 = 40;
/// A double is often joined from two outputs, as Java's is, and then only its leading bits follow the recurrence.
const LEADING_BITS: u32 = 24;

#[derive(Serialize)]
struct Relation {
    /// For the oldest value first; the last is positive.
    coefficients: Vec<i64>,
    planes: u64,
    m: Integer,
    /// Whether the sum is constant only up to what cutting off low digits can do.
    is_approximate: bool,
    confirmed: usize,
}

fn candidates(values: &[i128], m: i128, terms: usize) -> Vec<Vec<i64>> {
    let unit = |i: usize, length: usize, size: i128| (0..length).map(move |j| if i == j { size } else { 0 });
    let of_term = |i: usize| unit(i, terms, 1).chain((0..TUPLES).map(|n| values[n + i + 1] - values[n + i])).collect();
    let basis = (0..TUPLES).map(|n| unit(terms + n, terms + TUPLES, m).collect()).chain((0..terms).map(of_term));
    let trimmed = |vector: Vec<i128>| {
        let first = vector[..terms].iter().position(|&h| h != 0)?;
        let last = vector[..terms].iter().rposition(|&h| h != 0)?;
        (last > first).then(|| vector[first..=last].iter().map(|h| (h * vector[last].signum()) as i64).collect())
    };
    lattice::reduced(basis.collect()).into_iter().take(terms).filter_map(trimmed).collect()
}

/// Whether it is approximate, and the number of planes, if it holds throughout.
fn confirm(values: &[i128], m: i128, h: &[i64]) -> Option<(bool, u64)> {
    let length: i128 = h.iter().map(|h| i128::from(h.abs())).sum();
    let sum = |tuple: &[i128]| tuple.iter().zip(h).map(|(x, &h)| x * i128::from(h)).sum::<i128>();
    let distance = |x: i128| (x + m / 2).rem_euclid(m) - m / 2;
    let (constant, mut widest) = (sum(values), 0);
    for tuple in values.windows(h.len()) {
        widest = widest.max(distance(sum(tuple) - constant).abs());
        (widest <= 2 * length && 32 * length <= m).then_some(())?;
    }
    // Without the low digits the constant is not known exactly, and the sum may meet one plane for each unit of its span.
    let normal: Vec<i128> = h.iter().map(|&h| h.into()).collect();
    Some((widest > 0, if widest > 0 { length as u64 } else { spectral::count_planes(&normal, m, constant) as u64 }))
}

/// The planes edge-on: across them runs the relation's sum, in which they lie 1 apart. Of many, the middle ones are shown.
fn picture(values: &[i128], m: u128, h: &[i64]) -> Panel {
    const MOST_PLANES: f64 = 24.0;
    const POINTS: usize = 2500;
    let uniforms: Vec<f64> = values.iter().map(|&y| y as f64 / m as f64).collect();
    let middle = h.iter().sum::<i64>() as f64 / 2.0;
    let reach = (h.iter().map(|h| h.abs()).sum::<i64>() as f64).min(MOST_PLANES) / 2.0;
    let across = |tuple: &[f64]| tuple.iter().zip(h).map(|(u, &h)| u * h as f64).sum::<f64>();
    let points = uniforms.windows(h.len()).map(|tuple| (across(tuple), tuple[0]));
    let shown = points.filter(|point| (point.0 - middle).abs() <= reach).take(POINTS);
    let x = Axis::linear("position across the planes", middle - reach, middle + reach);
    Panel::new("", x, Axis::unit("first value $u$"), vec![Layer::dots(shown, 1.1)])
}

fn search(case: &mut Case) -> Vec<Finding> {
    let found = search_in(case, MOST_BITS);
    let may_be_joined = case.sample.is_of_floats() && case.sample.bits() > LEADING_BITS;
    if found.is_empty() && may_be_joined { search_in(case, LEADING_BITS) } else { found }
}

/// In no more than so many leading bits of each value.
fn search_in(case: &mut Case, bits: u32) -> Vec<Finding> {
    let full = case.congruence.map_or(case.sample.m(), |(m, _)| m);
    let cut = (full - 1).ilog2().saturating_sub(bits - 1);
    let (m, shift) = (((full + (1 << cut >> 1)) >> cut) as i128, case.sample.lowest.max(0));
    let whole: Vec<i128> =
        case.sample.values(case.first(FITTED + MOST_CONFIRMED)).into_iter().map(|y| i128::from(y) + shift).collect();
    let values: Vec<i128> = whole.iter().map(|y| y >> cut).collect();
    // A relation that fits by chance meets each further tuple at most one time in eight. Bunched values meet any.
    let is_spread = || case.is_determined || case.own_bits() > case.fair_bits() / 2.0;
    if m < 64
        || (values.len().saturating_sub(FITTED + MOST_TERMS) as f64) * 3.0 < EXACT_BITS
        || case.are_digits_explained
        || !is_spread()
    {
        return Vec::new();
    }
    let relation = |coefficients: Vec<i64>| {
        // With a common factor it holds only in the low digits, and says no more than their periods do.
        gcd(coefficients.iter().copied().map(Into::into)).is_one().then_some(())?;
        let (is_approximate, planes) =
            confirm(&whole, full as i128, &coefficients).or_else(|| confirm(&values, m, &coefficients))?;
        let confirmed = values.len() - FITTED;
        Some(Relation { coefficients, planes, m: Integer(full as i128), is_approximate, confirmed })
    };
    // Any lattice has about m^(1/t) planes in t dimensions, so the one that falls furthest short of that says most.
    let merit =
        |relation: &Relation| relation.planes as f64 / (full as f64).powf(1.0 / relation.coefficients.len() as f64);
    let relations = (2..=MOST_TERMS).flat_map(|terms| candidates(&values, m, terms)).filter_map(relation);
    let Some(best) = relations.min_by(|a, b| merit(a).total_cmp(&merit(b))) else { return Vec::new() };
    case.is_determined = true;
    let (terms, planes) = (best.coefficients.len() as u64, best.planes);
    // With more cells along an axis than there are planes, some cells lie between two planes and stay empty.
    let are_few = planes <= FEW_PLANES;
    let (fault, picture) =
        ((!are_few).then_some(Fault::Recurrence), are_few.then(|| picture(&whole, full, &best.coefficients)));
    vec![Finding { fault, picture, ..Finding::new("relation", best) }.explaining(move |test| {
        (test.is(&SERIAL) || test.is(&OVERLAPPING_SERIAL))
            && test.is_plain
            && test.key("d") >= Some(terms)
            && test.key("k") > Some(planes)
    })]
}
