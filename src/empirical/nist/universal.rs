//! Maurer's universal test (SP 800-22, section 2.9).

use std::sync::OnceLock;

use crate::base::error::Result;
use crate::empirical::{Context, Design, Kind, Outcome, Test, Unit};
use crate::params::{Params, about};
use crate::sources::bits::window;
use crate::stats::{Jitter, Tails, two_sided};

/// fₙ, the mean of log₂ of the distance from each word after the first Q back to the last equal one. [`sum_of_logs`] looks the
/// logarithms up.
#[cfg(test)]
fn mean_log_distance(words: &[&[u64]], warm_up: usize) -> f64 {
    let distance = |i: usize| words[..i].iter().rposition(|word| *word == words[i]).map_or(i + 1, |last| i - last);
    (warm_up..words.len()).map(|i| (distance(i) as f64).log2()).sum::<f64>() / (words.len() - warm_up) as f64
}

pub const UNIVERSAL: Kind = Kind {
    about: about!(
        "universal",
        "Maurer's universal",
        "Estimates the entropy from the distance $A_i$ of each of $K$ words of $L$ bits to the last equal one. The estimate is taken for normal.",
        &[],
    ).stating(r"f = \frac{1}{K} \sum_i \log_2 A_i").citing(&["nist"]),
    unit: Unit::Bits,
    usual_n: super::USUAL_N,
    detects: "a compressible sequence",
    build: &build,
};

/// The mean is not quite normal.
const LAW_ERROR: f64 = 0.001;

struct Universal {
    /// L, Q and Q + K.
    l: usize,
    warm_up: usize,
    total: usize,
    logs: OnceLock<Vec<f64>>,
}

impl Test for Universal {
    type Tally = f64;

    fn start(&self) -> f64 {
        0.0
    }

    fn take(&self, sum: &mut f64, words: &[u64], _: &mut Jitter) {
        let logs = self.logs.get_or_init(|| (0..8 << self.l).map(|distance: u32| f64::from(distance).log2()).collect());
        *sum = sum_of_logs(words, self.l, self.warm_up, self.total, logs);
    }

    fn judge(&self, sum: &f64, _: &mut Jitter) -> Vec<Outcome> {
        let [mean, variance, d, e] = CONSTANTS[self.l - 6];
        let (l, k) = (self.l as f64, (self.total - self.warm_up) as f64);
        let statistic = sum / k;
        let printed = (0.7 - 0.8 / l + (4.0 + 32.0 / l) * k.powf(-3.0 / l) / 15.0) * (variance / k).sqrt();
        let exact = ((d + e * 2_f64.powf(l) / k) * variance / k).sqrt();
        vec![Outcome::new(
            statistic,
            two_sided((statistic - mean) / printed),
            Tails::normal((statistic - mean) / exact),
        )]
    }
}

fn build(_: &Params, context: Context) -> Result<Design> {
    // The standard takes Q = 10·2ᴸ words to warm up, and K = 1000·2ᴸ or more to test.
    let needed = |l: usize| 1010 * (l << l) as u64;
    context.require(needed(6))?;
    let l = (6..=16).rfind(|&l| context.n >= needed(l)).unwrap_or(6);
    let test = Universal { l, warm_up: 10 << l, total: context.n as usize / l, logs: OnceLock::new() };
    Ok(super::on_whole(context, test)?.with_settings(format!("$L$ = {l}")).with_law_error(LAW_ERROR))
}

/// For L = 6 … 16: the mean and variance of one term as sts prints them, and Coron and Naccache's d(L) and e(L).
/// The terms are dependent, which scales the variance by d + e·2ᴸ/K; sts has Maurer's rough fit in its place.
const CONSTANTS: [[f64; 4]; 11] = [
    [5.2177052, 2.954, 0.3489769, 0.3941338],
    [6.1962507, 3.125, 0.3631815, 0.3813210],
    [7.1836656, 3.238, 0.3732189, 0.3730195],
    [8.1764248, 3.311, 0.3800637, 0.3677118],
    [9.1723243, 3.356, 0.3845867, 0.3643695],
    [10.170032, 3.384, 0.3874942, 0.3622979],
    [11.168765, 3.401, 0.3893189, 0.3610336],
    [12.168070, 3.410, 0.3904405, 0.3602731],
    [13.167693, 3.416, 0.3911178, 0.3598216],
    [14.167488, 3.419, 0.3915202, 0.3595571],
    [15.167379, 3.421, 0.3917561, 0.3594040],
];

crate::base::simd::kernel! {
    fn sum_of_logs(words: &[u64], l: usize, warm_up: usize, total: usize, logs: &[f64]) -> f64 {
        let (mut last_seen, mut sum, per_window) = (vec![0_u32; 1 << l], 0.0, 64 / l);
        for first in (0..total).step_by(per_window) {
            let (mut bits, mut part) = (window(words, first * l), 0.0);
            for i in first..total.min(first + per_window) {
                let distance = i as u32 + 1 - std::mem::replace(&mut last_seen[(bits >> (64 - l)) as usize], i as u32 + 1);
                if i >= warm_up {
                    part += logs.get(distance as usize).copied().unwrap_or_else(|| f64::from(distance).log2());
                }
                bits <<= l;
            }
            sum += part;
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn matches_sts() {
        crate::empirical::testing::assert_p_values_of_e("universal", &[0.282568]);
    }

    #[test]
    fn agrees_with_the_definition() {
        crate::empirical::testing::assert_agrees("universal", 2, 400_000, |bits| {
            super::mean_log_distance(&bits.chunks_exact(6).collect::<Vec<_>>(), 640)
        });
    }
}
