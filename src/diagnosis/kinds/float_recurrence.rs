//! u′ = (a·u + c) mod 1 with real a and c, as in Excel. It is reported as a congruential recurrence with the modulus 1.
//!
//! Two values that lie close together have successors a times as far apart. Ever wider pairs then refine that slope, each
//! being near enough to the last estimate to tell how often its successors have wrapped round.

use serde::Serialize;

use crate::diagnosis::case::{Case, EXACT_BITS, Fault, Finding, Kind};
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "float_recurrence",
        "Recurrence in floats",
        "A real multiplier and increment modulo 1, fitted to the first half of the values and confirmed on the rest.",
        &[]
    ),
    fault: Fault::Recurrence,
    search,
};

const MOST_VALUES: usize = 1 << 16;
/// An error that is larger than this predicts nothing.
const WIDEST_ERROR: f64 = 1e-3;

#[derive(Serialize)]
struct FloatRecurrence {
    m: u8,
    a: [f64; 1],
    c: f64,
    /// The largest error of a prediction.
    error: f64,
    confirmed: usize,
}

/// The distance to the nearest whole number, with its sign.
fn wrapped(x: f64) -> f64 {
    x - x.round()
}

/// From pairs of a value and the next, in order of the first, beginning with the neighbours at `start`.
fn slope(pairs: &[(f64, f64)], start: usize) -> f64 {
    let (mut a, mut reach) = (0.0, 1);
    loop {
        let low = pairs[(start + 1).saturating_sub(reach)];
        let high = pairs[(start + reach).min(pairs.len() - 1)];
        a += wrapped(high.1 - low.1 - a * (high.0 - low.0)) / (high.0 - low.0);
        if reach > pairs.len() {
            return a;
        }
        reach *= 2;
    }
}

/// The number with the fewest decimals that will do.
fn shortest(x: f64, will_do: impl Fn(f64) -> bool) -> Option<f64> {
    (0..=17).filter_map(|decimals| format!("{x:.decimals$}").parse().ok()).find(|&rounded| will_do(rounded))
}

/// With values that are known to within `precision`.
fn fit(pairs: &[(f64, f64)], precision: f64) -> Option<(f64, f64)> {
    let mut sorted = pairs.to_vec();
    sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
    let gap = |i: &usize| sorted[i + 1].0 - sorted[*i].0;
    let mut starts: Vec<usize> = (0..sorted.len().saturating_sub(1)).filter(|i| gap(i) > 4096.0 * precision).collect();
    starts.sort_by(|a, b| gap(a).total_cmp(&gap(b)));
    let holds = |a: f64, c: f64| {
        let allowed = WIDEST_ERROR.min(8.0 * (a.abs() + 1.0) * precision);
        pairs.iter().all(|(u, next)| wrapped(a * u + c - next).abs() <= allowed)
    };
    // The smallest value suffers least from an error of a.
    let increment = |a: f64| (sorted[0].1 - a * sorted[0].0).rem_euclid(1.0);
    starts.into_iter().take(8).find_map(|start| {
        let a = shortest(slope(&sorted, start), |a| holds(a, increment(a)))?;
        Some((a, shortest(increment(a), |c| holds(a, c))?.fract()))
    })
}

fn search(case: &mut Case) -> Vec<Finding> {
    if case.congruence.is_some() || case.sample.m() < 1 << 16 {
        return Vec::new();
    }
    let values = case.sample.uniforms(case.first(MOST_VALUES));
    let pairs: Vec<(f64, f64)> = values.windows(2).map(|pair| (pair[0], pair[1])).collect();
    let (early, late) = pairs.split_at(pairs.len() / 2);
    let grid = f64::EPSILON.max(1.0 / case.sample.m() as f64);
    // Floats in a file may have been printed with few digits.
    let printed = [f64::EPSILON, 1e-14, 1e-12, 1e-10, 1e-9].into_iter().filter(|_| case.sample.is_of_floats());
    let precisions = printed.chain([grid]);
    for (a, c) in precisions.filter_map(|precision| fit(early, precision)) {
        let error = late.iter().map(|(u, next)| wrapped(a * u + c - next).abs()).fold(0.0, f64::max);
        if error <= WIDEST_ERROR && late.len() as f64 * -(2.0 * WIDEST_ERROR).log2() >= EXACT_BITS {
            (case.is_determined, case.are_digits_explained) = (true, true);
            return vec![Finding::new(
                "congruential",
                FloatRecurrence { m: 1, a: [a], c, error, confirmed: late.len() },
            )];
        }
    }
    Vec::new()
}
