//! Section 3.1.4: a source that is restarted 1000 times must not repeat itself.

use serde::Serialize;

use super::assessment::{On, estimates};
use super::estimators::most_common_value;
use super::series::{Series, counts};
use crate::stats::discrete::binomial;

pub const SIDE: usize = 1000;

#[derive(Serialize)]
pub struct Restart {
    /// The initial estimate that is checked.
    h_initial: f64,
    /// The highest count of one value in a row or a column, and the highest that passes.
    most_common: u64,
    cut_off: u64,
    h_rows: f64,
    h_columns: f64,
    pub passed: bool,
    /// What may be claimed.
    h: Option<f64>,
}

/// The worst source with this entropy has as many likeliest values as fit. NIST's tool simulates their highest count;
/// here their tails are added, which this far out is the same.
fn cut_off(h: f64) -> u64 {
    let (p, level) = ((-h).exp2(), 1.0 - 0.99_f64.powf(0.5 / SIDE as f64));
    let (values, above) = ((1.0 / p).floor(), |count: u64, p: f64| binomial(count, SIDE as u64, p).above);
    (0..SIDE as u64)
        .find(|&count| values * above(count, p) + above(count, (1.0 - values * p).max(0.0)) <= level)
        .unwrap_or(SIDE as u64)
}

impl Restart {
    /// `rows` has the samples of one restart after those of another. The IID track has one estimator, the other all.
    pub fn of(rows: &[u8], h_initial: f64, is_iid: bool) -> Self {
        let columns: Vec<u8> = (0..SIDE).flat_map(|column| rows[column..].iter().step_by(SIDE).copied()).collect();
        let most_common = rows.chunks(SIDE).chain(columns.chunks(SIDE)).flat_map(counts).max().unwrap_or(0);
        let [h_rows, h_columns] = [rows, &columns].map(|samples| {
            let series =
                Vec::from_iter(Some((On::Literal, Series::of_samples(samples))).filter(|it| it.1.alphabet > 1));
            let least = if is_iid {
                series.first().and_then(|(_, series)| (most_common_value::KIND.estimate)(series))
            } else {
                estimates(&series).iter().map(|estimate| estimate.h).reduce(f64::min)
            };
            least.unwrap_or(0.0)
        });
        let (cut_off, least) = (cut_off(h_initial), h_rows.min(h_columns));
        let passed = most_common <= cut_off && least >= h_initial / 2.0;
        Self { h_initial, most_common, cut_off, h_rows, h_columns, passed, h: passed.then_some(least.min(h_initial)) }
    }
}
