//! Four pictures of one source: its bits, its values' histogram, the share of ones along it, and its correlogram.

use super::Subject;
use crate::base::error::Result;
use crate::diagnosis::pictures::ones_along;
use crate::diagnosis::{MOST_BYTES, Sample};
use crate::exhibit::{Axis, Fill, Layer, Panel};

const IMAGE_WIDTH: usize = 192;
const IMAGE_HEIGHT: usize = 64;
const MOST_CELLS: u128 = 64;
const LAGS: usize = 48;
const MOST_CORRELATED: usize = 1 << 20;
/// Of a source that is no file.
const USUAL_VALUES: u64 = 1 << 20;
/// The normal deviate of a two-sided 99% band.
const BAND: f64 = 2.576;

/// The binary digits of the first values, row by row from the top. A run of ones is one box.
fn image(sample: &Sample) -> Panel {
    let digits = sample.bits() as usize;
    let values = sample.values(0..sample.len().min((IMAGE_WIDTH * IMAGE_HEIGHT).div_ceil(digits)));
    let bits: Vec<u64> = values.iter().flat_map(|y| (0..digits).rev().map(move |bit| y >> bit & 1)).collect();
    let mut boxes = Vec::new();
    for (row, bits) in bits.chunks(IMAGE_WIDTH).take(IMAGE_HEIGHT).enumerate() {
        let (mut left, top) = (0.0, (IMAGE_HEIGHT - row) as f64);
        for run in bits.chunk_by(|a, b| a == b) {
            boxes.extend((run[0] == 1).then_some([left, left + run.len() as f64, top - 1.0, top]));
            left += run.len() as f64;
        }
    }
    let x = Axis::linear("bit in the row", 0.0, IMAGE_WIDTH as f64);
    let y = Axis::linear("", 0.0, IMAGE_HEIGHT as f64);
    Panel::new("", x, y.ticks([]), vec![Layer::boxes(Fill::Ink, boxes)])
}

fn histogram(sample: &Sample) -> Panel {
    let (cells, size) = (sample.m().min(MOST_CELLS) as usize, sample.len() as f64);
    let mut counts = vec![0.0; cells];
    sample.cells(0..sample.len(), cells).iter().for_each(|&cell| counts[usize::from(cell)] += 1.0);
    let share = |cell: usize| {
        let [first, last] = sample.cell_ends(cell, cells);
        (last - first + 1) as f64 / sample.m() as f64
    };
    let lowest = sample.lowest as f64;
    let ratios: Vec<f64> = counts.iter().enumerate().map(|(cell, count)| count / (size * share(cell))).collect();
    let (from, to) = if sample.is_of_floats() { (0.0, 1.0) } else { (lowest - 0.5, lowest + sample.m() as f64 - 0.5) };
    let reach = BAND * ((cells - 1) as f64 / size).sqrt();
    let layers = vec![
        Layer::bars(from, to, &ratios),
        Layer::boxes(Fill::Band, [[from, to, (1.0 - reach).max(0.0), 1.0 + reach]]),
        Layer::line(0, "", [(from, 1.0), (to, 1.0)]),
    ];
    let x = Axis::linear("value", from, to);
    let top = 1.1 * ratios.iter().copied().fold(1.0 + reach, f64::max);
    let faces = (0..cells).map(|cell| (lowest + cell as f64, (sample.lowest + cell as i128).to_string()));
    Panel::new("", if cells <= 10 { x.ticks(faces) } else { x }, Axis::linear("seen / expected", 0.0, top), layers)
}

fn correlogram(sample: &Sample) -> Panel {
    let values: Vec<f64> = sample.values(0..sample.len().min(MOST_CORRELATED)).into_iter().map(|y| y as f64).collect();
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    let centred: Vec<f64> = values.iter().map(|y| y - mean).collect();
    let product = |lag: usize| centred.iter().zip(centred.iter().skip(lag)).map(|(x, y)| x * y).sum::<f64>();
    let square = product(0).max(f64::MIN_POSITIVE);
    let correlations: Vec<f64> = (1..=LAGS).map(|lag| product(lag) / square).collect();
    let (reach, end) = (BAND / (values.len() as f64).sqrt(), LAGS as f64 + 0.5);
    let bars = correlations
        .iter()
        .zip(1..)
        .map(|(&r, lag)| [f64::from(lag) - 0.4, f64::from(lag) + 0.4, r.min(0.0), r.max(0.0)]);
    let layers = vec![Layer::boxes(Fill::Bar, bars), Layer::boxes(Fill::Band, [[0.5, end, -reach, reach]])];
    let (low, high) = correlations.iter().fold((-reach, reach), |(low, high), &r| (low.min(r), high.max(r)));
    Panel::new("", Axis::linear("lag", 0.5, end), Axis::linear("correlation", 1.2 * low, 1.2 * high), layers)
}

/// With the number of values that they show.
pub fn panels(subject: &Subject) -> Result<(Vec<Panel>, u64)> {
    let source = &subject.source;
    let most = if source.data.inputs.is_empty() { USUAL_VALUES } else { Sample::capacity(source.range, MOST_BYTES) };
    let sample = Sample::read(source, most.min(source.length.unwrap_or(most)))?;
    let pictures = [image, histogram, ones_along, correlogram].into_iter().filter(|_| sample.len() > 0);
    Ok((pictures.map(|picture| picture(&sample)).collect(), sample.len() as u64))
}
