//! Distributions, p-values and second-level statistics. Nothing here does I/O.

pub mod anderson_darling;
pub mod correlation;
pub mod discrete;
mod jitter;
pub mod kolmogorov;
pub mod matrix;
mod null;
pub mod pearson;
pub mod permutations;
pub mod runs;
pub mod second_level;
mod tails;
pub mod two_sample;

pub use jitter::Jitter;
pub use null::Null;
pub use tails::{Tails, normal_sf, two_sided};

/// The three-point Gauss–Legendre rule on [−½, ½]: nodes and weights.
pub const GAUSS_RULE: [(f64, f64); 3] =
    [(-0.387_298_334_620_741_7, 5.0 / 18.0), (0.0, 8.0 / 18.0), (0.387_298_334_620_741_7, 5.0 / 18.0)];

/// Asserts that two numbers differ by at most an absolute tolerance.
#[cfg(test)]
#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "found {found:e}, expected {expected:e} ± {tolerance:e}");
}
