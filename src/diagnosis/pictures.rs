//! Pictures that more than one kind of cause uses.

use super::sample::Sample;
use crate::exhibit::{Axis, Layer, Panel};

const POINTS: usize = 128;

/// The share of ones in consecutive stretches of the whole sample.
pub fn ones_along(sample: &Sample) -> Panel {
    let (length, bits) = (sample.len(), f64::from(sample.bits()));
    let size = length.div_ceil(POINTS.min(length / 16).max(1));
    let share = |start: usize| {
        let span = start..length.min(start + size);
        (
            (span.start + span.end) as f64 / 2.0,
            sample.ones(span.clone()).iter().sum::<u64>() as f64 / (bits * span.len() as f64),
        )
    };
    let shares: Vec<(f64, f64)> = (0..length).step_by(size).map(share).collect();
    let fair = (0..sample.bits()).map(|bit| sample.fair_share(bit)).sum::<f64>() / bits;
    let reach = 1.15 * shares.iter().map(|point| (point.1 - fair).abs()).fold(1e-4, f64::max);
    let layers = vec![Layer::line(0, "", [(0.0, fair), (length as f64, fair)]), Layer::line(1, "", shares)];
    Panel::new(
        "",
        Axis::linear("value number", 0.0, length as f64),
        Axis::linear("share of ones", fair - reach, fair + reach),
        layers,
    )
}
