//! Section 6.3.2. Among bits a value recurs after two or three, and the mean wait is 2 + 2p(1 − p).

use super::{Kind, Z};
use crate::entropy::series::Series;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "collision",
        "Collision",
        "It sees how soon a bit's value occurs again, which a bias or stickiness hastens.",
        &[]
    ),
    is_for_bits: true,
    estimate,
};

fn estimate(series: &Series) -> Option<f64> {
    let (mut start, mut waits, mut long) = (0, 0, 0);
    while let Some(&[first, second]) = series.symbols.get(start..start + 2) {
        let is_long = usize::from(first != second);
        start += 2 + is_long;
        if start <= series.len() {
            (waits, long) = (waits + 1, long + is_long);
        }
    }
    (waits > 1).then(|| of_waits(waits as f64, long as f64 / waits as f64))
}

/// From the number of waits, and the share of those of three bits.
pub fn of_waits(waits: f64, long: f64) -> f64 {
    let least = (long - Z * (long * (1.0 - long) / (waits - 1.0)).sqrt()).clamp(0.0, 0.5);
    -(0.5 + (0.25 - least / 2.0).sqrt()).log2()
}
