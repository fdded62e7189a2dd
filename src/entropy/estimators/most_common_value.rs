//! Section 6.3.1.

use super::{Kind, upper_bound};
use crate::entropy::series::counts;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!("most_common_value", "Most common value", "It sees how often the commonest value occurs.", &[]),
    is_for_bits: false,
    estimate: |series| Some(of(&series.symbols)),
};

pub fn of(symbols: &[u8]) -> f64 {
    let most = counts(symbols).into_iter().max().unwrap_or(0);
    0.0 - upper_bound(most as f64 / symbols.len() as f64, symbols.len()).log2()
}
