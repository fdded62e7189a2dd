//! Section 6.3.5.

use super::{Kind, upper_bound};
use crate::entropy::series::Series;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!("t_tuple", "t-tuple", "It sees how often the commonest short runs of values occur.", &[]),
    is_for_bits: false,
    estimate,
};

fn estimate(series: &Series) -> Option<f64> {
    let (tuples, n) = (series.tuples(), series.len());
    let rate = |length: usize| (f64::from(tuples.most[length]) / (n - length + 1) as f64).powf(1.0 / length as f64);
    Some(-upper_bound((1..=tuples.longest_common()).map(rate).reduce(f64::max)?, n).log2())
}
