//! Section 6.3.6.

use super::{Kind, upper_bound};
use crate::entropy::series::Series;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "longest_repeated_substring",
        "Longest repeated substring",
        "It sees long runs of values that occur more than once.",
        &[]
    ),
    is_for_bits: false,
    estimate,
};

fn estimate(series: &Series) -> Option<f64> {
    let (tuples, n) = (series.tuples(), series.len());
    let all_pairs = |length: usize| (n - length + 1) as f64 * (n - length) as f64 / 2.0;
    let rate = |length: usize| (tuples.pairs[length] as f64 / all_pairs(length)).powf(1.0 / length as f64);
    Some(-upper_bound((tuples.longest_common() + 1..=tuples.longest()).map(rate).reduce(f64::max)?, n).log2())
}
