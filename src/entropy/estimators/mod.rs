//! The ten estimators of section 6.3, one to a file.

pub mod collision;
pub mod compression;
mod lag;
pub mod longest_repeated_substring;
mod lz78y;
mod markov;
pub mod most_common_value;
mod multi_mcw;
mod multi_mmc;
pub mod t_tuple;

use super::series::Series;
use crate::params::About;

pub struct Kind {
    pub about: About,
    pub is_for_bits: bool,
    /// Bits for a symbol; `None` if the series is too short, or repeats too little.
    pub estimate: fn(&Series) -> Option<f64>,
}

pub static KINDS: &[&Kind] = &[
    &most_common_value::KIND,
    &collision::KIND,
    &markov::KIND,
    &compression::KIND,
    &t_tuple::KIND,
    &longest_repeated_substring::KIND,
    &multi_mcw::KIND,
    &lag::KIND,
    &multi_mmc::KIND,
    &lz78y::KIND,
];

/// The normal deviate of a two-sided 99% interval, which the standard rounds to 2.576.
pub const Z: f64 = 2.575_829_303_548_901;

/// The upper end of that interval for a proportion.
pub fn upper_bound(p: f64, trials: usize) -> f64 {
    (p + Z * (p * (1.0 - p) / (trials - 1) as f64).sqrt()).min(1.0)
}
