//! What a perfect source scores. The estimators are lower bounds, and the least of them is taken.

use super::estimators::{collision, compression, upper_bound};
use crate::stats::discrete::binomial;

/// The t-tuple estimate if the commonest tuple of each length has its median count.
fn by_tuples(n: usize, bits: u32) -> f64 {
    let median_of_most = |length: u32| {
        let (tuples, trials) = (2_f64.powi((bits * length) as i32), n as u64);
        let is_exceeded = |count: u64| tuples * binomial(count, trials, 1.0 / tuples).above > std::f64::consts::LN_2;
        let (mut low, mut high) = ((n as f64 / tuples) as u64, trials);
        while low < high {
            let middle = low.midpoint(high);
            if is_exceeded(middle) { low = middle + 1 } else { high = middle }
        }
        (length, low)
    };
    let common = (1..).map(median_of_most).take_while(|&(length, count)| length == 1 || count >= 35);
    let rate =
        common.map(|(length, count)| (count as f64 / n as f64).powf(1.0 / f64::from(length))).fold(0.0, f64::max);
    -upper_bound(rate, n).log2()
}

/// The least of the estimates that are usually lowest, each with its statistic at the median.
pub fn of_perfect_source(samples: usize, bits: u32) -> f64 {
    let length = samples * bits as usize;
    let of_bits = [collision::of_waits(length as f64 / 2.5, 0.5), by_tuples(length, 1)];
    let of_bits = of_bits.into_iter().chain(compression::of_fair_bits(length)).fold(1.0, f64::min);
    by_tuples(samples, bits).min(f64::from(bits) * of_bits)
}

#[cfg(test)]
mod tests {
    use crate::sources::testing::values;

    #[test]
    fn it_lies_among_the_scores_of_the_ideal_source() {
        for (samples, bits) in [(100_000, 1), (20_000, 4), (50_000, 8)] {
            let score = |seed: u32| {
                let values = values(&format!("ideal:m=2^{bits},seed={seed}"), samples);
                crate::entropy::assess(&values.into_iter().map(|y| y as u8).collect::<Vec<_>>(), bits).h_assessed
            };
            let mut scores: Vec<f64> = (0..21).map(score).collect();
            scores.sort_by(f64::total_cmp);
            crate::stats::assert_close(super::of_perfect_source(samples, bits) / scores[10], 1.0, 0.05);
        }
    }
}
