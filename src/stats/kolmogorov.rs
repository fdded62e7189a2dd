//! The law of the Kolmogorov–Smirnov distance: in the limit, for finite n, and on a grid.

use std::f64::consts::{PI, TAU};

use super::discrete::binomial_mass;
use super::{Tails, two_sided};

/// Kolmogorov's limit law of t = √n·D, each tail by the series that converges fast there.
pub fn limit(t: f64) -> Tails {
    if t <= 0.0 {
        Tails::from_lower(0.0)
    } else if t < 1.0 {
        let sum: f64 = [1.0_f64, 9.0, 25.0, 49.0].iter().map(|odd| (-odd * PI * PI / (8.0 * t * t)).exp()).sum();
        Tails::from_lower(TAU.sqrt() / t * sum)
    } else {
        let term = |i: i32| (-1.0_f64).powi(i - 1) * (-2.0 * f64::from(i * i) * t * t).exp();
        Tails::from_upper(2.0 * (1..=6).map(term).sum::<f64>())
    }
}

/// The law of D for n continuous values: exact up to n = 1000, and within 0.03/n beyond.
pub fn finite(n: u64, d: f64) -> Tails {
    let (size, t) = (n as f64, (n as f64).sqrt() * d);
    if size * d <= 0.5 {
        Tails::from_lower(0.0)
    } else if d >= 1.0 {
        Tails::from_upper(0.0)
    } else if d >= 0.5 || t > 1.8 {
        // Crossing both bounds is impossible, or rarer than crossing one by a factor of e^(6t²).
        Tails::from_upper(2.0 * one_sided(n, d))
    } else if n <= 1000 {
        Tails::from_lower(durbin(n, d))
    } else {
        // Vrbik's correction of the argument.
        limit(t + 1.0 / (6.0 * size.sqrt()) + (t - 1.0) / (4.0 * size))
    }
}

/// P(D⁺ ≥ d): Birnbaum and Tingey's sum, or for large n its expansion by Maag and Dionne.
pub fn one_sided(n: u64, d: f64) -> f64 {
    let size = n as f64;
    if n > 10_000 {
        let z = (6.0 * size * d + 1.0).powi(2) / (18.0 * size);
        return (-z - (2.0 * z * z - 4.0 * z - 1.0) / (18.0 * size)).exp();
    }
    let term = |j: u64| {
        let p = d + j as f64 / size;
        d / p * binomial_mass(j, n, p.min(1.0))
    };
    (0..=(size * (1.0 - d)) as u64).map(term).sum()
}

/// P(D < d) = n!/nⁿ times the central entry of Hⁿ, with Durbin's matrix H.
fn durbin(n: u64, d: f64) -> f64 {
    let k = (n as f64 * d).ceil() as usize;
    let (m, h) = (2 * k - 1, k as f64 - n as f64 * d);
    let entry = |i: usize, j: usize| {
        let jump = (i + 1 - j) as i32;
        let edges = f64::from(u8::from(j == 0) + u8::from(i == m - 1));
        let corner = if edges == 2.0 { (2.0 * h - 1.0).max(0.0).powi(jump) } else { 0.0 };
        (1.0 - edges * h.powi(jump) + corner) / (1..=jump).map(f64::from).product::<f64>()
    };
    // An entry below the twentieth diagonal is less than 1/20!.
    let start = |i: usize| i.saturating_sub(19);
    let rows: Vec<Vec<f64>> = (0..m).map(|i| (start(i)..m.min(i + 2)).map(|j| entry(i, j)).collect()).collect();
    let (mut vector, mut next) = (vec![0.0; m], vec![0.0; m]);
    vector[k - 1] = 1.0;
    for step in 1..=n {
        // Pairing small with large factors of n!/nⁿ keeps the product within the range of f64.
        let factor = if step % 2 == 1 { step.div_ceil(2) } else { n + 1 - step / 2 } as f64 / n as f64;
        for (i, row) in rows.iter().enumerate() {
            next[i] = factor * row.iter().zip(&vector[start(i)..]).map(|(a, b)| a * b).sum::<f64>();
        }
        std::mem::swap(&mut vector, &mut next);
    }
    vector[k - 1]
}

/// The law of t = √n·D where the distribution functions are compared at m equal steps only, for large n.
pub fn on_grid(m: u64, n: u64, t: f64) -> Tails {
    // Siegmund's expected overshoot of a Gaussian walk, −ζ(½)/√(2π) a step, joined to the finite-n term of `finite`.
    let overshoot = (0.5826_f64.powi(2) / m as f64 + 1.0 / (36.0 * n as f64)).sqrt();
    let shifted = limit(t + overshoot);
    let steps = m as f64;
    if m > 100 {
        shifted
    } else if m == 2 || t > 2.2 {
        let crossing = |j: u64| two_sided(t.max(0.0) * steps / ((j * (m - j)) as f64).sqrt());
        let union_bound: f64 = (1..m).map(crossing).sum();
        Tails::from_upper(if m <= 4 { union_bound } else { union_bound.min(shifted.upper) })
    } else {
        Tails::from_lower(bridge_stays_within(m, t.max(0.0)))
    }
}

/// P(|B(j/m)| < t for all j) of a Brownian bridge: its density is carried from step to step by Simpson's rule.
fn bridge_stays_within(m: u64, t: f64) -> f64 {
    let steps = m as f64;
    let half = 2 * ((3.0 * t * steps.sqrt()).ceil() as usize).max(8);
    let h = t / half as f64;
    let kernel: Vec<f64> =
        (0..=2 * half).map(|i| (steps / TAU).sqrt() * (-0.5 * steps * (i as f64 * h).powi(2)).exp()).collect();
    let weight = |i: usize| h / 3.0 * if i == 0 || i == 2 * half { 1.0 } else { 2.0 + 2.0 * (i % 2) as f64 };
    let mut density: Vec<f64> = (0..=2 * half).map(|i| kernel[i.abs_diff(half)]).collect();
    for _ in 1..m {
        let mass: Vec<f64> = density.iter().enumerate().map(|(i, f)| f * weight(i)).collect();
        for i in 0..=half {
            density[i] = mass.iter().enumerate().map(|(j, mass)| mass * kernel[i.abs_diff(j)]).sum();
            density[2 * half - i] = density[i];
        }
    }
    density[half] * TAU.sqrt()
}

/// How far Fₙ of a sample on [0, 1] rises above the diagonal, and how far it falls below.
pub fn deviations(sample: &mut [f64]) -> (f64, f64) {
    sample.sort_unstable_by(f64::total_cmp);
    let n = sample.len() as f64;
    let widen = |(above, below): (f64, f64), (i, u): (usize, &f64)| {
        (above.max((i + 1) as f64 / n - u), below.max(u - i as f64 / n))
    };
    sample.iter().enumerate().fold((0.0, 0.0), widen)
}

/// sup |Fₙ(u) − u|.
pub fn distance(sample: &mut [f64]) -> f64 {
    let (above, below) = deviations(sample);
    above.max(below)
}

/// P(V > v) for Kuiper's V, the sum of both deviations: the limit law with Stephens's shift, good to about 0.2/n.
pub fn kuiper(n: u64, v: f64) -> f64 {
    let t = (n as f64).sqrt() * v + 1.0 / (3.0 * (n as f64).sqrt());
    let term = |j: i32| 2.0 * (4.0 * (f64::from(j) * t).powi(2) - 1.0) * (-2.0 * (f64::from(j) * t).powi(2)).exp();
    if t < 0.4 { 1.0 } else { (1..=12).map(term).sum::<f64>().min(1.0) }
}

/// The p-value of "this sample is uniform".
pub fn uniformity(sample: impl IntoIterator<Item = f64>) -> f64 {
    let mut sample: Vec<f64> = sample.into_iter().collect();
    finite(sample.len() as u64, distance(&mut sample)).upper
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::assert_close;

    #[test]
    fn finite_law_matches_scipy_kstwo() {
        for (n, d, expected) in [
            (1, 0.8, 4.00000000e-01),
            (10, 0.274, 3.71520385e-01),
            (100, 0.06, 8.42884796e-01),
            (100, 0.3, 1.77198699e-08),
            (1000, 0.03, 3.22690214e-01),
            (4000, 0.02, 8.04307287e-02),
            (100000, 0.01, 4.09327802e-09),
        ] {
            assert_close(finite(n, d).upper / expected, 1.0, 1e-4);
        }
    }

    /// Stephens's upper 5% and 1% points of V·(√n + 0.155 + 0.24/√n).
    #[test]
    fn kuiper_matches_the_tables() {
        for (point, level) in [(1.747, 0.05), (2.001, 0.01)] {
            assert_close(kuiper(400, point / (20.0 + 0.155 + 0.012)) / level, 1.0, 0.03);
        }
    }

    /// Expected values: SciPy's `multivariate_normal.cdf` of the bridge's covariance.
    #[test]
    fn grid_law_matches_the_multivariate_normal() {
        for (m, t, expected) in [(3, 0.5, 0.46293), (13, 0.7, 0.44770), (13, 1.3, 0.02816)] {
            assert_close(on_grid(m, 1 << 30, t).upper, expected, 2e-4);
        }
    }
}
