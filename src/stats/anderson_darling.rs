//! Anderson and Darling's statistic of a sample that should be uniform, and its distribution.

use std::f64::consts::PI;

use super::Tails;

/// A sample is kept as multiples of 2⁻⁶⁴.
pub const SCALE: f64 = (1_u128 << 64) as f64;

/// A² = −n − (1/n) Σ (2i − 1)(ln v₍ᵢ₎ + ln(1 − v₍ₙ₊₁₋ᵢ₎)).
pub fn statistic(sorted: &[u64]) -> f64 {
    let n = sorted.len() as f64;
    let log = |v: u64| ((v as f64 + 0.5) / SCALE).ln();
    let terms = sorted.iter().zip(sorted.iter().rev()).zip(0_u64..);
    terms.map(|((&low, &high), i)| -1.0 - (2 * i + 1) as f64 / n * (log(low) + log(!high))).sum()
}

/// The limit distribution of A², a sum of χ²(1) variables over j(j + 1). The upper tail is Smirnov's alternating series of
/// integrals between those numbers; the far lower tail is the first term of Anderson and Darling's own series.
pub fn limit(z: f64) -> Tails {
    const NODES: u32 = 200;
    if z < 0.1 {
        return Tails::from_lower(if z > 0.0 { 2.0 * (z / 8.0 - PI * PI / (8.0 * z)).exp() / z.sqrt() } else { 0.0 });
    }
    let integral = |j: f64| {
        // Chebyshev's nodes absorb the singularities at both ends.
        let (middle, radius) = ((j + 1.0) * (j + 1.0), j + 1.0);
        let term = |angle: f64| {
            let x = middle + radius * angle.cos();
            let determinant = (PI / 2.0 * (1.0 + 4.0 * x).sqrt()).cos() / (PI * x);
            (-z * x / 2.0).exp() * radius * angle.sin() / (x * determinant.sqrt())
        };
        (0..NODES).map(|i| term(PI * (f64::from(i) + 0.5) / f64::from(NODES))).sum::<f64>() / f64::from(NODES)
    };
    Tails::from_upper((0..14).map(|k| (-1.0_f64).powi(k) * integral(f64::from(2 * k + 1))).sum())
}

/// For n values: the limit with the correction of Marsaglia and Marsaglia (2004). That is a fit to simulations, which do not
/// reach the far tails, so there it fades out in proportion.
pub fn finite(n: u64, z: f64) -> Tails {
    const FAR: f64 = 1e-3;
    let (tails, n) = (limit(z), n as f64);
    let polynomial = |x: f64, terms: &[f64]| terms.iter().rfold(0.0, |sum, term| sum * x + term);
    let x = tails.lower.clamp(FAR, 1.0 - FAR);
    let knee = 0.01265 + 0.1757 / n;
    let correction = if x > 0.8 {
        polynomial(x, &[-130.2137, 745.2337, -1705.091, 1950.646, -1116.360, 255.7844]) / n
    } else if x < knee {
        let t = x / knee;
        t.sqrt() * (1.0 - t) * (49.0 * t - 102.0) * (0.0037 / (n * n) + 0.00078 / n + 0.00006) / n
    } else {
        let t = (x - knee) / (0.8 - knee);
        polynomial(t, &[-0.00022633, 6.54034, -14.6538, 14.458, -8.259, 1.91864]) * (0.04213 + 0.01365 / n) / n
    };
    let correction = correction * (tails.smaller() / FAR).min(1.0);
    if tails.upper < tails.lower {
        Tails::from_upper(tails.upper - correction)
    } else {
        Tails::from_lower(tails.lower + correction)
    }
}

/// The upper tail for n normal values whose mean and variance are estimated, with Stephens's factor for finite n. The limit is
/// again a weighted sum of χ²(1) variables. Its first weights are the eigenvalues of its covariance in 1500 Legendre
/// polynomials, the next continue them, and the rest add only their mean.
pub fn of_normality(n: f64, z: f64) -> f64 {
    const NODES: u32 = 32;
    const MEAN: f64 = 0.384427;
    const FIRST: [f64; 12] = [
        0.098431, 0.0720603, 0.0359549, 0.0289679, 0.0186992, 0.0158173, 0.0114732, 0.0100019, 0.00776067, 0.00690666,
        0.00560032, 0.00505986,
    ];
    let further = (13..=60).map(|j| f64::from(j) + if j % 2 == 1 { 1.9 } else { 1.64 }).map(|j| 1.0 / (j * (j + 1.0)));
    let weights: Vec<f64> = FIRST.into_iter().chain(further).collect();
    let z = z * (1.0 + 0.75 / n + 2.25 / (n * n)) - (MEAN - weights.iter().sum::<f64>());
    let integral = |pair: &[f64]| {
        let (middle, radius) = ((1.0 / pair[1] + 1.0 / pair[0]) / 2.0, (1.0 / pair[1] - 1.0 / pair[0]) / 2.0);
        let term = |angle: f64| {
            let x = middle + radius * angle.cos();
            let determinant: f64 = weights.iter().map(|weight| 1.0 - weight * x).product();
            (-z * x / 2.0).exp() * radius * angle.sin() / (x * determinant.abs().sqrt())
        };
        (0..NODES).map(|i| term(PI * (f64::from(i) + 0.5) / f64::from(NODES))).sum::<f64>() / f64::from(NODES)
    };
    let series = weights.chunks(2).zip([1.0, -1.0].into_iter().cycle()).map(|(pair, sign)| sign * integral(pair));
    if z < 0.03 { 1.0 } else { series.sum::<f64>().clamp(0.0, 1.0) }
}

#[cfg(test)]
mod tests {
    /// Stephens's upper points, as SciPy's `anderson` has them.
    #[test]
    fn the_law_for_estimated_parameters_matches_the_table() {
        for (point, level) in [(0.561, 0.15), (0.631, 0.1), (0.752, 0.05), (0.873, 0.025), (1.035, 0.01)] {
            crate::stats::assert_close(super::of_normality(1e9, point) / level, 1.0, 0.03);
        }
    }
}
