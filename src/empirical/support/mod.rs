//! What several tests share.

pub mod berlekamp_massey;
pub mod cells;
pub mod classes;
pub mod distance;
pub mod histogram;
pub mod quota;
pub mod scores;
pub mod sorting;
pub mod ties;
pub mod walk;
pub mod windows;
pub mod words;

use super::Context;
use crate::base::error::{Error, Result};
use crate::stats::pearson::{MERGE_BELOW, Merged};

/// Merges the rare ones among classes that are each observed once in `width` values or bits.
pub fn merged(context: Context, width: usize, classes: &[f64]) -> Result<Merged> {
    context.groups(width, fewest_observations(classes)?)?;
    Merged::new(classes, context.n / width as u64).ok_or_else(one_sided)
}

/// The observations that it takes for two groups of classes to expect [`MERGE_BELOW`] each.
pub fn fewest_observations(classes: &[f64]) -> Result<u64> {
    let mut doubling = (0..40).map(|power| (2.0 * MERGE_BELOW) as u64 * (1 << power));
    doubling.find(|&total| Merged::new(classes, total).is_some()).ok_or_else(one_sided)
}

/// The bytes that it takes to sort so many values. Places are held in 32 bits, so more cannot be sorted at all.
pub fn memory_to_sort(values: u64) -> u64 {
    if values >> 32 > 0 { u64::MAX } else { 16 * values }
}

pub fn one_sided() -> Error {
    Error::new("with these parameters nearly every observation falls in one class").hint("choose less extreme ones")
}
