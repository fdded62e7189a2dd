//! Which law some numbers look like, for data that was taken for uniform. A law is named only if they fit it, and its
//! parameters only where they are not estimates.

use super::deal::{LONGEST_ROW, MOST_ITEMS};
use super::distribution::shown;
use super::{Law, Mapping, Rounding};
use crate::markup::significant;
use crate::params::Value;
use crate::stats::kolmogorov;

const FEWEST: usize = 30;

/// The Kolmogorov–Smirnov p-value of the numbers under a law; 0 if it cannot give them.
fn fit(numbers: &[f64], law: &str) -> f64 {
    let attempt = || {
        let mapping = Mapping::new(&Law::read(&Value::new(law)).ok()?, numbers, Rounding::default(), 0).ok()?;
        let (mut mapper, mut uniform) = (mapping.start(), Vec::new());
        numbers.iter().try_for_each(|&x| mapper.take(x, &mut uniform)).ok()?;
        let (above, below) = kolmogorov::deviations(&mut uniform.into_iter().map(f64::from_bits).collect::<Vec<_>>());
        Some(2.0 * (-2.0 * numbers.len() as f64 * above.max(below).powi(2)).exp())
    };
    attempt().unwrap_or(0.0)
}

/// The longest rows within which no number occurs twice, if independent ones would hardly manage that.
fn as_rows(numbers: &[f64], low: f64, high: f64) -> Option<String> {
    let size = high - low + 1.0;
    let mut last_seen = std::collections::HashMap::new();
    let repeats: Vec<(usize, usize)> = numbers
        .iter()
        .enumerate()
        .filter_map(|(place, x)| Some((last_seen.insert(x.to_bits(), place)?, place)))
        .collect();
    let is_telling = |&count: &usize| {
        let rows = || numbers.chunks_exact(count);
        let mut surprise: f64 = (1..count).map(|taken| -(1.0 - taken as f64 / size).ln()).sum();
        if rows().all(|row| row.is_sorted()) {
            surprise += (count as f64).ln();
        }
        surprise * rows().len() as f64 > 14.0
    };
    let counts = (2..=(LONGEST_ROW as usize).min(numbers.len() / 3).min(size as usize))
        .rev()
        .filter(|_| size <= MOST_ITEMS as f64);
    let count = counts
        .filter(|&count| repeats.iter().all(|(first, second)| first / count < second / count))
        .find(is_telling)?;
    // A counter, or a small generator in its cycle, has no repeats either.
    if numbers.iter().skip(size as usize).zip(numbers).all(|(later, first)| later == first) {
        return None;
    }
    let (low, high) = (shown(low), shown(high));
    Some(if count == size as usize {
        format!(
            "Each {count} values are an order of the same items; if they are shuffles, give --law shuffle:size={count}."
        )
    } else {
        format!(
            "No number occurs twice among each {count}; if they are draws, give --law draw:count={count},from={low},to={high}, \
             with the true ends of their range."
        )
    })
}

pub fn advice(numbers: &[f64]) -> Option<String> {
    let low = numbers.iter().copied().reduce(f64::min)?;
    let high = numbers.iter().copied().reduce(f64::max)?;
    let (size, are_whole) = (numbers.len() as f64, numbers.iter().all(|x| x.fract() == 0.0));
    if numbers.len() < FEWEST || low == high {
        return None;
    } else if let Some(advice) = are_whole.then(|| as_rows(numbers, low, high)).flatten() {
        return Some(advice);
    }
    let mean = numbers.iter().sum::<f64>() / size;
    let variance = numbers.iter().map(|x| (x - mean).powi(2)).sum::<f64>() / size;
    let estimated = |name: &str, keys: &[(&str, f64)]| {
        let written =
            |value: fn(f64) -> String| keys.iter().map(|(key, x)| format!("{key}={}", value(*x))).collect::<Vec<_>>();
        [shown, |_| "…".into()].map(|value| format!("{name}:{}", written(value).join(",")))
    };
    let mut laws = vec![estimated("normal", &[("mean", mean), ("sd", variance.sqrt())])];
    let even = if are_whole { "integers" } else { "uniform" };
    let even = estimated(even, &[("from", low), ("to", high)]);
    if are_whole {
        let usual_dice = (2..=20).flat_map(|count| [4, 6, 8, 10, 12, 20].map(|faces| (count, faces)));
        let dice = usual_dice.filter(|&(count, faces)| (f64::from(count * (faces + 1)) / 2.0 - mean).abs() < 1.0);
        let dice = dice.map(|(count, faces)| format!("dice:count={count},faces={faces}")).map(|law| [law.clone(), law]);
        let trials = (mean * mean / (mean - variance)).round().max(high);
        let counts = [
            estimated("poisson", &[("mean", mean)]),
            estimated("binomial", &[("trials", trials), ("p", mean / trials)]),
        ];
        laws.splice(
            ..0,
            dice.chain(counts).chain([estimated("geometric", &[("p", 1.0 / (mean - low + 1.0)), ("from", low)])]),
        );
    } else {
        let spread = mean * (1.0 - mean) / variance - 1.0;
        laws.push(estimated("exponential", &[("rate", 1.0 / mean)]));
        laws.push(estimated("triangular", &[("from", low.floor()), ("to", high.ceil())]));
        laws.push(estimated("beta", &[("a", mean * spread), ("b", (1.0 - mean) * spread)]));
        laws.push(estimated("gamma", &[("shape", mean * mean / variance), ("rate", mean / variance)]));
    }
    let is_fraction = low >= 0.0 && high <= 1.0;
    let laws =
        if fit(numbers, &even[0]) < 1e-3 { laws } else { Vec::from_iter((!are_whole && !is_fraction).then_some(even)) };
    let [_, law] = laws.into_iter().find(|[law, _]| fit(numbers, law) > 0.01)?;
    let (mean, sd) = (significant(mean, 3), significant(variance.sqrt(), 3));
    Some(format!(
        "The first values have the mean {mean} and the deviation {sd}, and fit a law of the form {law}; if that is meant, give \
         it with --law."
    ))
}
