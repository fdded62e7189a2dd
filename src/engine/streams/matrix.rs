//! The matrix of all pairs of streams as a picture.

use crate::exhibit::{Axis, Fill, Layer, Panel};
use crate::streams::{Measure, Overlap, Pairs};

/// With more streams, a square stands for the worst pair among several.
const MOST_SQUARES: usize = 64;
const SHADES: u8 = 15;

/// The first stream of a pair goes across, and the second up; equal bits lie across the diagonal from the correlation. A pair
/// that fails at `level` has the darkest shade, and an overlap a mark.
pub fn panel(title: &str, count: usize, pairs: &Pairs, overlaps: &[Overlap], level: f64) -> Panel {
    let (side, limit) = (count.div_ceil(MOST_SQUARES), pairs.limit(level));
    let squares = count.div_ceil(side);
    let mut depths = vec![0_u8; squares * squares];
    for measure in [Measure::Correlation, Measure::EqualBits] {
        for pair in pairs.all(measure) {
            let [first, second] = pair.streams.map(|stream| stream / side);
            let square =
                if measure == Measure::Correlation { first * squares + second } else { second * squares + first };
            // The square keeps what chance gives pale.
            depths[square] = depths[square].max((f64::from(SHADES) * (pair.z / limit).powi(2).min(1.0)) as u8);
        }
    }
    let edge = |square: usize| (square * side).min(count) as f64 - 0.5;
    let shade = |depth: u8| {
        let those = (0..depths.len()).filter(|&i| depths[i] == depth).map(|i| (i / squares, i % squares));
        Layer::boxes(
            Fill::Shade(depth * (u8::MAX / SHADES)),
            those.map(|(x, y)| [edge(x), edge(x + 1), edge(y), edge(y + 1)]),
        )
    };
    let ends = [edge(0), edge(squares)];
    let mut layers: Vec<Layer> = (1..=SHADES).map(shade).collect();
    layers.push(Layer::line(0, "", ends.map(|end| (end, end))));
    let place = |overlap: &Overlap| {
        (overlap.streams[0].min(overlap.streams[1]) as f64, overlap.streams[0].max(overlap.streams[1]) as f64)
    };
    layers.extend((!overlaps.is_empty()).then(|| Layer::marks(2, "overlap", overlaps.iter().take(2000).map(place))));
    let axis = Axis::linear("stream", ends[0], ends[1]);
    let axis =
        if count <= 16 { axis.ticks((0..count).map(|stream| (stream as f64, stream.to_string()))) } else { axis };
    Panel::new(title, axis.clone(), axis, layers)
}
