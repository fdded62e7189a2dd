//! The figures that Walker's `ent` prints, for samples of any range up to a byte's.

use serde::Serialize;

use super::series::counts;
use crate::stats::{Tails, pearson};

#[derive(Serialize)]
pub struct Familiar {
    /// In bits for a sample.
    shannon: f64,
    mean: f64,
    /// Against equally likely values of the range, and its upper tail.
    chi_square: f64,
    chi_square_p: f64,
    /// Of neighbours, with the last sample beside the first; `None` for a constant.
    serial_correlation: Option<f64>,
}

impl Familiar {
    pub fn of(samples: &[u8], range: usize, lowest: f64) -> Self {
        let (counts, n) = (&counts(samples)[..range], samples.len() as u128);
        let moment = |power: u32| {
            counts.iter().zip(0_u128..).map(|(&count, value)| u128::from(count) * value.pow(power)).sum::<u128>()
        };
        let next = samples[1..].iter().chain(&samples[..1]);
        let products: u64 = samples.iter().zip(next).map(|(&a, &b)| u64::from(a) * u64::from(b)).sum();
        let centred = |sum: u128| ((n * sum) as i128 - moment(1).pow(2) as i128) as f64;
        let shares = counts.iter().filter(|&&count| count > 0).map(|&count| count as f64 / n as f64);
        let chi_square = pearson::statistic(counts, &vec![1.0 / range as f64; range]);
        Self {
            shannon: 0.0 - shares.map(|share| share * share.log2()).sum::<f64>(),
            mean: lowest + moment(1) as f64 / n as f64,
            chi_square,
            chi_square_p: Tails::chi_square(chi_square, (range - 1) as f64).upper,
            serial_correlation: Some(centred(products.into()) / centred(moment(2))).filter(|r| r.is_finite()),
        }
    }
}
