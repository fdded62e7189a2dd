//! Dependence at a lag: a correlation, or values that are an echo of an earlier one.

use rustfft::FftPlannerScalar;
use rustfft::num_complex::Complex;
use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Kind, LEVEL, corrected};
use crate::empirical::equal_bytes;
use crate::empirical::values::correlation::AUTOCORRELATION;
use crate::exhibit::{Axis, Fill, Layer, Panel};
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "dependence",
        "Dependence at a lag",
        "The correlation at lags up to 16384, and at lags up to 1024 the number of equal values and of equal lowest bits.",
        &[]
    ),
    fault: Fault::Dependence,
    search,
};

const MOST_VALUES: usize = 1 << 20;
const CORRELATED_LAGS: usize = 1 << 14;
const COMPARED_LAGS: usize = 1 << 10;

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "snake_case")]
enum Measure {
    /// The share of values that equal the one at the lag.
    Echo,
    Correlation,
    /// The same share for the lowest bit.
    LowestBit,
}

#[derive(Serialize)]
struct Dependence {
    lag: usize,
    measure: Measure,
    observed: f64,
    expected: f64,
    p: f64,
    /// The further lags at which it is confirmed.
    other_lags: usize,
}

/// A measure at the lags from 1, its standard deviation, and each one's corrected p-value.
struct Series {
    measure: Measure,
    observed: Vec<f64>,
    expected: f64,
    deviation: f64,
    p_values: Vec<f64>,
}

/// The chance that two different places hold the same value, by the data's own frequencies.
fn collision_rate(counts: impl Iterator<Item = u64>, values: usize) -> f64 {
    counts.map(|count| (count * count.saturating_sub(1)) as f64).sum::<f64>() / (values * (values - 1)) as f64
}

fn by_comparing(measure: Measure, bytes: &[u8]) -> Option<Series> {
    let mut counts = [0; 256];
    bytes.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
    let expected = collision_rate(counts.into_iter(), bytes.len());
    let lags = COMPARED_LAGS.min(bytes.len() / 8);
    let at = |lag: usize| {
        let (equal, pairs) = (equal_bytes(bytes, &bytes[lag..]), (bytes.len() - lag) as u64);
        (equal as f64 / pairs as f64, corrected(equal, pairs, expected, 3 * lags))
    };
    let (observed, p_values) = (expected > 0.0 && expected < 0.99).then(|| (1..=lags).map(at).unzip())?;
    Some(Series {
        measure,
        observed,
        expected,
        deviation: (expected * (1.0 - expected) / bytes.len() as f64).sqrt(),
        p_values,
    })
}

/// Σ xᵢ xᵢ₊ₗ for each l up to `lags`. The cross spectra of each block of that length with itself and the next are summed,
/// and transformed back once.
fn lagged_products(signal: &[f64], lags: usize) -> Vec<f64> {
    let (block, mut planner) = (lags.next_power_of_two(), FftPlannerScalar::new());
    let (forward, zeros) = (planner.plan_fft_forward(2 * block), vec![Complex::ZERO; 2 * block]);
    let mut sum = zeros.clone();
    let mut next = zeros.clone();
    let mut this = zeros.clone();
    let mut scratch = zeros;
    for part in signal.chunks(block).rev() {
        this.fill(Complex::ZERO);
        this.iter_mut().zip(part).for_each(|(z, &x)| z.re = x);
        forward.process_with_scratch(&mut this, &mut scratch);
        // A shift by half the length changes the sign at odd frequencies.
        for (k, sum) in sum.iter_mut().enumerate() {
            *sum += this[k].conj() * if k % 2 == 0 { this[k] + next[k] } else { this[k] - next[k] };
        }
        std::mem::swap(&mut this, &mut next);
    }
    planner.plan_fft_inverse(2 * block).process(&mut sum);
    sum[..=lags].iter().map(|z| z.re / (2 * block) as f64).collect()
}

/// The p-values are Bernstein's bound.
fn by_correlating(values: &[u64]) -> Option<Series> {
    let (size, lags) = (values.len() as f64, CORRELATED_LAGS.min(values.len() / 8));
    let mean = values.iter().map(|&y| y as f64).sum::<f64>() / size;
    let signal: Vec<f64> = values.iter().map(|&y| y as f64 - mean).collect();
    let largest = signal.iter().fold(0.0, |largest: f64, x| largest.max(x * x));
    let sums = lagged_products(&signal, lags);
    let variance = Some(sums[0] / size).filter(|&variance| variance > 0.0)?;
    let observed: Vec<f64> = sums[1..].iter().map(|sum| sum / sums[0]).collect();
    let bound = |r: &f64| 6.0 * lags as f64 * (-size * r * r / (2.0 + 2.0 * r.abs() * largest / variance / 3.0)).exp();
    let p_values = observed.iter().map(|r| bound(r).min(1.0)).collect();
    Some(Series { measure: Measure::Correlation, observed, expected: 0.0, deviation: size.sqrt().recip(), p_values })
}

impl Series {
    /// The confirmed lag that lies furthest out, and its deviate.
    fn strongest(&self) -> Option<(usize, f64)> {
        let confirmed = self.observed.iter().zip(&self.p_values).zip(1..).filter(|((_, p), _)| **p < LEVEL);
        confirmed
            .map(|((x, _), lag)| (lag, (x - self.expected).abs() / self.deviation))
            .max_by(|a, b| a.1.total_cmp(&b.1))
    }

    fn correlogram(&self, lag: usize) -> Panel {
        let first = lag.saturating_sub(24).max(1);
        let bar = |(x, lag): (&f64, usize)| {
            [lag as f64 - 0.4, lag as f64 + 0.4, self.expected.min(*x), self.expected.max(*x)]
        };
        let bars: Vec<[f64; 4]> = self.observed[first - 1..].iter().zip(first..first + 48).map(bar).collect();
        let (low, high) =
            bars.iter().fold((f64::MAX, f64::MIN), |(low, high), bar| (low.min(bar[2]), high.max(bar[3])));
        let label = if let Measure::Correlation = self.measure { "correlation" } else { "share equal" };
        let x = Axis::linear("lag", first as f64 - 1.0, (first + bars.len()) as f64);
        let margin = 0.08 * (high - low);
        Panel::new("", x, Axis::linear(label, low - margin, high + margin), vec![Layer::boxes(Fill::Ink, bars)])
    }
}

fn search(case: &mut Case) -> Vec<Finding> {
    if case.is_determined || case.focus.len() < 64 {
        return Vec::new();
    }
    let (values, m) = (case.sample.values(case.first(MOST_VALUES)), case.sample.m());
    // A byte of hash stands for a wide value: equal values have equal bytes, and others one time in 256.
    let prints: Vec<u8> =
        values.iter().map(|&y| if m <= 256 { y } else { y.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56 } as u8).collect();
    let lowest: Vec<u8> = values.iter().map(|&y| y as u8 & 1).collect();
    let has_own_lowest = m > 2 && case.settled_bits & 1 == 0;
    let all = [
        by_comparing(Measure::Echo, &prints),
        by_correlating(&values),
        has_own_lowest.then(|| by_comparing(Measure::LowestBit, &lowest)).flatten(),
    ];
    // Of measures that see the same thing, the first says it best.
    let ranked = all.into_iter().flatten().filter_map(|series| Some((series.strongest()?, series)));
    let Some(((lag, _), series)) = ranked.reduce(|best, other| if other.0.1 > 1.2 * best.0.1 { other } else { best })
    else {
        return Vec::new();
    };
    if case.block.as_ref().is_some_and(|(block, _)| lag % block == 0) {
        return Vec::new();
    }
    let (mut observed, mut expected) = (series.observed[lag - 1], series.expected);
    if matches!(series.measure, Measure::Echo) && m > 256 {
        let echoes =
            values.iter().zip(&values[lag..]).filter(|(x, y)| x == y).count() as f64 / (values.len() - lag) as f64;
        // Equal hashes of unequal values come from some other tie between them, which is not named.
        if 2.0 * echoes < (observed - expected).abs() {
            return Vec::new();
        }
        (observed, expected) = (echoes, 1.0 / m as f64);
    }
    case.has_dependence = true;
    // Values that avoid each other are unlike their neighbours.
    if case.avoids_repeats && observed < expected {
        return Vec::new();
    }
    let other_lags = series.p_values.iter().filter(|&&p| p < LEVEL).count() - 1;
    let dependence =
        Dependence { lag, measure: series.measure, observed, expected, p: series.p_values[lag - 1], other_lags };
    vec![
        Finding::new("dependence", dependence)
            .pictured(series.correlogram(lag))
            .explaining(move |test| test.is(&AUTOCORRELATION) && test.is_plain && test.key("lag") == Some(lag as u64)),
    ]
}

#[cfg(test)]
mod tests {
    #[test]
    fn lagged_products_are_the_plain_sums() {
        for (length, lags) in [(5, 0), (9, 1), (64, 8), (1000, 125), (4097, 512), (5000, 64)] {
            let values = crate::sources::testing::values("pcg64", length);
            let signal: Vec<f64> = values.iter().map(|y| (y % 101) as f64 - 30.0).collect();
            let plain = |lag: usize| signal.iter().zip(&signal[lag..]).map(|(x, y)| x * y).sum::<f64>();
            let found = super::lagged_products(&signal, lags);
            assert_eq!(found.len(), lags + 1);
            assert!(found.iter().enumerate().all(|(lag, sum)| (sum - plain(lag)).abs() < 1e-6), "{length}, {lags}");
        }
    }
}
