//! Pictures of a sampler's first sequence.

use super::Sampler;
use crate::exhibit::{Axis, Layer, Panel};
use crate::laws::least_reaching;

const BINS: u32 = 30;
pub const POINTS: usize = 2500;

fn quantile(sampler: &Sampler, level: f64) -> f64 {
    least_reaching(level, (f64::NEG_INFINITY, f64::INFINITY), |x| (sampler.target)(x).1)
}

/// Nearly all of the law, but no more than a few times its middle half, which keeps heavy tails from hiding the rest.
fn window(sampler: &Sampler) -> (f64, f64) {
    if let Some(outcomes) = sampler.outcomes {
        return (0.5, outcomes as f64 + 0.5);
    }
    let [low, first, third, high] = [0.0005, 0.25, 0.75, 0.9995].map(|level| quantile(sampler, level));
    let reach = if third > first { 4.0 * (third - first) } else { f64::INFINITY };
    let (low, high) = (low.max(first - reach), high.min(third + reach));
    let margin = if high > low { 1e-6 * (high - low) } else { 0.5 };
    (low - margin, high + margin)
}

pub fn histogram(title: String, sampler: &Sampler, sample: &[f64]) -> Panel {
    let (low, high) = window(sampler);
    let bins = sampler.outcomes.map_or(BINS, |outcomes| outcomes.min(60) as u32);
    let (width, draws) = ((high - low) / f64::from(bins), sample.len() / sampler.dimension);
    let mut heights = vec![0.0; bins as usize];
    for x in sample.iter().step_by(sampler.dimension).filter(|x| (low..high).contains(x)) {
        heights[(((x - low) / width) as usize).min(bins as usize - 1)] += 1.0 / (width * draws as f64);
    }
    // The target's mean density over each bin, which also shows atoms.
    let below = |i: u32| (sampler.target)(low + width * f64::from(i)).0;
    let expected: Vec<_> =
        (0..bins).map(|i| (low + width * (f64::from(i) + 0.5), (below(i + 1) - below(i)) / width)).collect();
    let top = 1.25 * expected.iter().map(|point| point.1).fold(0.0, f64::max);
    let target = if sampler.outcomes.is_some() { Layer::marks(2, "", expected) } else { Layer::line(2, "", expected) };
    Panel::new(
        title,
        Axis::linear("$x$", low, high),
        Axis::linear("density", 0.0, top),
        vec![Layer::bars(low, high, &heights), target],
    )
}

pub fn quantiles(title: String, sampler: &Sampler, sample: &[f64]) -> Panel {
    let (low, high) = window(sampler);
    let mut sorted = sample.iter().copied().step_by(sampler.dimension).collect::<Vec<_>>();
    sorted.sort_unstable_by(f64::total_cmp);
    let margin = 0.03 * (high - low);
    // Evenly spaced in the logit, so that the tails get their share of points.
    let levels = (-30..=30).map(|i| 1.0 / (1.0 + (-f64::from(i) / 5.0).exp()));
    let points = levels.map(|level| (quantile(sampler, level), sorted[(level * sorted.len() as f64) as usize]));
    Panel::new(
        title,
        Axis::linear("target", low - margin, high + margin),
        Axis::linear("sample", low - margin, high + margin),
        vec![Layer::line(0, "", [(low, low), (high, high)]), Layer::dots(points, 1.6)],
    )
}

pub fn scatter(title: String, sampler: &Sampler, sample: &[f64]) -> Panel {
    let points = || sample.chunks_exact(sampler.dimension).take(POINTS).map(|draw| (draw[0], draw[1]));
    let (left, right) = window(sampler);
    let (bottom, top) = points().fold((f64::MAX, f64::MIN), |(low, high), (_, y)| (low.min(y), high.max(y)));
    let half = (right - left).max(top - bottom) * 0.52;
    let axis = |label: &str, middle: f64| Axis::linear(label, middle - half, middle + half);
    Panel::new(
        title,
        axis("$x$", left.midpoint(right)),
        axis("$y$", bottom.midpoint(top)),
        vec![Layer::dots(points(), 0.9)],
    )
}
