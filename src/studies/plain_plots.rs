//! The plots of a first course in statistics: histogram, empirical distribution function, correlogram and Q–Q.

use super::describe::autocorrelation;
use super::plots::Sample;
use crate::exhibit::{Axis, Figure, Fill, Layer, Panel};

/// The normal deviate of a two-sided 95% band.
const BAND: f64 = 1.96;
/// Kolmogorov's critical value at 5%.
const KOLMOGOROV_BAND: f64 = 1.358;
/// A range up to this gets a bin for each value, and its own units.
const SMALL_RANGE: u128 = 64;
const USUAL_BINS: usize = 10;
const USUAL_LAGS: usize = 20;
/// Of a curve.
const POINTS: usize = 400;
const HEIGHT: f64 = 84.0;

impl Sample<'_> {
    fn values(&self) -> &[f64] {
        &self.uniforms[..self.n.min(self.uniforms.len())]
    }

    fn sorted(&self) -> Vec<f64> {
        let mut sorted = self.values().to_vec();
        sorted.sort_by(f64::total_cmp);
        sorted
    }
}

fn figure(name: &str, samples: &[Sample], columns: usize, panel: fn(&Sample) -> (Axis, Axis, Vec<Layer>)) -> Figure {
    let titled = |sample: &Sample| {
        let (x, y, layers) = panel(sample);
        Panel::new(&sample.subject.label, x, y, layers)
    };
    // Two or four read better side by side, and larger.
    let columns = if matches!(samples.len(), 1 | 2 | 4) { 2 } else { columns };
    Figure::new(name, columns, HEIGHT, samples.iter().map(titled).collect())
}

pub fn histogram(samples: &[Sample], columns: usize) -> Figure {
    figure("histogram", samples, columns, |sample| {
        let (m, n) = (sample.subject.source.range.modulus(), sample.values().len());
        let usual = if m <= SMALL_RANGE { m as usize } else { USUAL_BINS };
        let bins = m.min(sample.bins.unwrap_or(usual) as u128);
        let mut counts = vec![0.0; bins as usize];
        sample.integers[..n].iter().for_each(|&y| counts[(u128::from(y) * bins / m) as usize] += 1.0);
        let lowest = sample.subject.source.lowest() as f64 - 0.5;
        let x = if m <= SMALL_RANGE {
            Axis::linear("value", lowest, lowest + m as f64)
        } else {
            Axis::linear("$u$", 0.0, 1.0)
        };
        let edge = |bin: u128| x.min + (x.max - x.min) * bin as f64 / bins as f64;
        let (mut bands, mut expected) = (Vec::new(), Vec::new());
        for bin in 0..bins {
            let share = (((bin + 1) * m).div_ceil(bins) - (bin * m).div_ceil(bins)) as f64 / m as f64;
            let (mean, reach) = (n as f64 * share, BAND * (n as f64 * share * (1.0 - share)).sqrt());
            bands.push([edge(bin), edge(bin + 1), (mean - reach).max(0.0), mean + reach]);
            expected.extend([(edge(bin), mean), (edge(bin + 1), mean)]);
        }
        let top = counts.iter().copied().chain(bands.iter().map(|band| band[3])).fold(0.0, f64::max);
        let layers =
            vec![Layer::bars(x.min, x.max, &counts), Layer::boxes(Fill::Band, bands), Layer::line(0, "", expected)];
        (x, Axis::linear("count", 0.0, 1.08 * top), layers)
    })
}

pub fn ecdf(samples: &[Sample], columns: usize) -> Figure {
    figure("ecdf", samples, columns, |sample| {
        let sorted = sample.sorted();
        let n = sorted.len() as f64;
        let jumps = sorted.iter().step_by(sorted.len().div_ceil(POINTS).max(1)).chain(sorted.last());
        let share = |is_below: &dyn Fn(&f64) -> bool| sorted.partition_point(is_below) as f64 / n;
        let steps = jumps.flat_map(|&u| [(u, share(&|&x| x < u)), (u, share(&|&x| x <= u))]);
        let reach = (KOLMOGOROV_BAND / n.sqrt()).min(1.0);
        let layers = vec![
            Layer::line(0, "", [(0.0, reach), (1.0 - reach, 1.0)]),
            Layer::line(0, "", [(reach, 0.0), (1.0, 1.0 - reach)]),
            Layer::line(1, "", [(0.0, 0.0)].into_iter().chain(steps).chain([(1.0, 1.0)])),
        ];
        (Axis::linear("$u$", 0.0, 1.0), Axis::linear("share up to $u$", 0.0, 1.0), layers)
    })
}

pub fn acf(samples: &[Sample], columns: usize) -> Figure {
    figure("acf", samples, columns, |sample| {
        let (values, lags) = (sample.values(), sample.lag.max(USUAL_LAGS));
        let bar = |lag: usize| {
            let r = autocorrelation(values, lag).unwrap_or(0.0);
            [lag as f64 - 0.35, lag as f64 + 0.35, r.min(0.0), r.max(0.0)]
        };
        let bars: Vec<[f64; 4]> = (1..=lags).map(bar).collect();
        let (reach, end) = (BAND / (values.len().max(1) as f64).sqrt(), lags as f64 + 0.5);
        let farthest = 1.15 * bars.iter().map(|bar| bar[3] - bar[2]).fold(reach, f64::max);
        let layers = vec![Layer::boxes(Fill::Band, [[0.5, end, -reach, reach]]), Layer::boxes(Fill::Ink, bars)];
        (Axis::linear("lag", 0.5, end), Axis::linear("correlation", -farthest, farthest), layers)
    })
}

pub fn qq(samples: &[Sample], columns: usize) -> Figure {
    figure("qq", samples, columns, |sample| {
        let sorted = sample.sorted();
        let points = sorted.iter().enumerate().step_by(sorted.len().div_ceil(POINTS / 4).max(1));
        let points = points.map(|(i, &u)| ((i as f64 + 0.5) / sorted.len() as f64, u));
        let layers = vec![Layer::line(0, "", [(0.0, 0.0), (1.0, 1.0)]), Layer::dots(points, 1.8)];
        (Axis::linear("uniform quantile", 0.0, 1.0), Axis::linear("sample quantile", 0.0, 1.0), layers)
    })
}
