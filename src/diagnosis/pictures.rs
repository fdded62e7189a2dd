//! Pictures that more than one kind of cause, or also a study, uses.

use std::ops::Range as Span;

use super::sample::Sample;
use crate::exhibit::{Axis, Fill, Layer, Panel};

const POINTS: usize = 128;
pub const BIT_ROWS: usize = 10;
pub const BIT_COLUMNS: usize = 64;
/// A normal variable keeps within so many standard deviations 99 times in 100.
const BAND: f64 = 2.576;

/// A share in consecutive stretches of the whole sample, beside that of a fair source.
pub fn share_along(sample: &Sample, label: &str, fair: f64, share: impl Fn(Span<usize>) -> f64) -> Panel {
    let length = sample.len();
    let size = length.div_ceil(POINTS.min(length / 16).max(1));
    let point = |start: usize| {
        let span = start..length.min(start + size);
        ((span.start + span.end) as f64 / 2.0, share(span))
    };
    let shares: Vec<(f64, f64)> = (0..length).step_by(size).map(point).collect();
    let reach = 1.15 * shares.iter().map(|point| (point.1 - fair).abs()).fold(1e-4, f64::max);
    let layers = vec![Layer::line(0, "", [(0.0, fair), (length as f64, fair)]), Layer::line(1, "", shares)];
    Panel::new(
        "",
        Axis::linear("value number", 0.0, length as f64),
        Axis::linear(label, fair - reach, fair + reach),
        layers,
    )
}

pub fn ones_along(sample: &Sample) -> Panel {
    let bits = f64::from(sample.bits());
    let fair = (0..sample.bits()).map(|bit| sample.fair_share(bit)).sum::<f64>() / bits;
    let share = |span: Span<usize>| sample.ones(span.clone()).iter().sum::<u64>() as f64 / (bits * span.len() as f64);
    share_along(sample, "share of ones", fair, share)
}

/// The lowest bits of the first values, with the ones dark.
pub fn low_bits(values: &[u64]) -> Panel {
    let mut ones = Vec::new();
    for (value, i) in values.iter().take(BIT_COLUMNS).zip((0..).map(f64::from)) {
        let set = (0..BIT_ROWS as u32).filter(|bit| value >> bit & 1 == 1).map(f64::from);
        ones.extend(set.map(|bit| [i, i + 1.0, bit - 0.5, bit + 0.5]));
    }
    let ticks = [0, 4, 8].map(|bit| (f64::from(bit), bit.to_string()));
    let y = Axis::linear("bit", -0.5, BIT_ROWS as f64 - 0.5).ticks(ticks);
    Panel::new("", Axis::linear("value number", 0.0, BIT_COLUMNS as f64), y, vec![Layer::boxes(Fill::Ink, ones)])
}

/// The count of each cell along `x` over its expectation, as a bar from 1, beside what chance allows.
pub fn beside_expectation(x: Axis, counts: &[u64], expected: &[f64]) -> Panel {
    let edge = |i: f64| x.min + (x.max - x.min) * i / counts.len() as f64;
    let (mut bars, mut bands) = (Vec::new(), Vec::new());
    for ((&count, &expected), i) in counts.iter().zip(expected).zip((0..).map(f64::from)) {
        let ratio = if expected > 0.0 { count as f64 / expected } else { 1.0 };
        let reach = BAND / expected.max(1.0).sqrt();
        // Among many thin bars, one that is far outside the band is widened to be seen.
        let half = if (ratio - 1.0).abs() > 2.0 * reach { (counts.len() as f64 / 200.0).max(0.4) } else { 0.4 };
        bars.push([edge(i + 0.5 - half), edge(i + 0.5 + half), ratio.min(1.0), ratio.max(1.0)]);
        bands.push([edge(i), edge(i + 1.0), (1.0 - reach).max(0.0), 1.0 + reach]);
    }
    let low = bars.iter().chain(&bands).map(|sides| sides[2]).fold(1.0, f64::min);
    let high = bars.iter().chain(&bands).map(|sides| sides[3]).fold(1.0, f64::max);
    let margin = 0.08 * (high - low);
    let even = Layer::line(0, "", [(x.min, 1.0), (x.max, 1.0)]);
    let layers = vec![Layer::boxes(Fill::Band, bands), Layer::boxes(Fill::Ink, bars), even];
    // A bar at either end must stand clear of the frame.
    let room = 0.02 * (x.max - x.min);
    let x = Axis { min: x.min - room, max: x.max + room, ..x };
    Panel::new("", x, Axis::linear("observed / expected", (low - margin).max(0.0), high + margin), layers)
}

/// An axis over all the values of a sample.
pub fn value_axis(sample: &Sample, label: impl Into<String>) -> Axis {
    let from = sample.lowest as f64 - 0.5;
    Axis::linear(label, from, from + sample.m() as f64)
}
