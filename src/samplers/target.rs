//! The law that a sampler's first coordinate should have.

use std::f64::consts::PI;
use std::sync::Arc;

use super::expression::Expression;
use crate::base::error::Result;
use crate::markup::significant;

/// P(X < x) and P(X ≤ x).
pub type Target = Arc<dyn Fn(f64) -> (f64, f64) + Send + Sync>;

pub fn continuous(cdf: impl Fn(f64) -> f64 + Send + Sync + 'static) -> Target {
    Arc::new(move |x| {
        let p = cdf(x);
        (p, p)
    })
}

const PANELS: u32 = 1 << 14;

/// The edges of panels that cover the support, crowded towards its finite ends, where densities have their poles.
pub fn edges((from, to): (f64, f64)) -> Vec<f64> {
    let place = |t: f64| match (from.is_finite(), to.is_finite()) {
        (true, true) => from + (to - from) * t * t * (3.0 - 2.0 * t),
        (true, false) => from + (t / (1.0 - t + 1e-4)).powi(2),
        (false, true) => to - ((1.0 - t) / (t + 1e-4)).powi(2),
        (false, false) => (PI * (t - 0.5) * (1.0 - 1e-5)).tan(),
    };
    (0..=PANELS).map(|i| place(f64::from(i) / f64::from(PANELS))).collect()
}

/// A distribution function that is linear between its edges.
pub fn interpolated(edges: Vec<f64>, masses: &[f64]) -> Target {
    let (total, mut below) = (masses.iter().sum::<f64>(), vec![0.0]);
    masses.iter().for_each(|mass| below.push(below[below.len() - 1] + mass / total));
    continuous(move |x| match edges.partition_point(|&edge| edge <= x) {
        0 => 0.0,
        i if i == edges.len() => 1.0,
        i => below[i - 1] + (below[i] - below[i - 1]) * (x - edges[i - 1]) / (edges[i] - edges[i - 1]),
    })
}

/// The law of a density and its integral, which need not be 1. Errors point at `blamed`.
pub fn integrated(density: impl Fn(f64) -> f64, support: (f64, f64), blamed: &Expression) -> Result<(Target, f64)> {
    let (edges, mut masses) = (edges(support), Vec::new());
    for panel in edges.windows(2) {
        let middle = panel[0].midpoint(panel[1]);
        let width = panel[1] - panel[0];
        let mut mass = 0.0;
        for (offset, weight) in crate::stats::GAUSS_RULE {
            let (x, height) = (middle + offset * width, density(middle + offset * width));
            // Far out, a product such as ∞·0 stands for a density that has long vanished.
            if !(height.is_finite() && height >= -1e-12
                || height.is_nan() && x.abs() > 500.0 && !(support.1 - support.0).is_finite())
            {
                return Err(blamed
                    .error(format!("is {height} at x = {}", significant(x, 4)))
                    .hint("a density is finite and not negative; bound it with `from` and `to`"));
            }
            mass += weight * width * height.max(0.0);
        }
        masses.push(mass);
    }
    let total: f64 = masses.iter().sum();
    if total == 0.0 {
        return Err(blamed
            .error("is zero wherever it was tried, so nothing would ever be accepted")
            .hint("check it, or narrow `from` and `to`"));
    } else if !total.is_finite() || masses.iter().any(|&mass| mass > 0.01 * total) {
        return Err(blamed
            .error("cannot be integrated: its mass is infinite, or lies in a narrow peak")
            .hint("bound it closely with `from` and `to`"));
    }
    Ok((interpolated(edges, &masses), total))
}
