//! The place where a stream changes: the stretch whose share of some feature differs most from that of the rest.
//!
//! Each feature is 0 or 1 for a value, so Hoeffding's inequality bounds the difference for a steady source. A source that
//! only wanders is allowed the larger variance that its neighbouring blocks show.

use std::ops::Range as Span;

use serde::Serialize;

use crate::diagnosis::case::{Case, Fault, Finding, Kind, LEVEL};
use crate::diagnosis::pictures::share_along;
use crate::diagnosis::sample::Sample;
use crate::params::about;

pub const KIND: Kind = Kind {
    about: about!(
        "change",
        "Change",
        "The stretch whose share of ones, of one bit, of middle values or of like neighbours differs most from the rest.",
        &[]
    ),
    fault: Fault::Interruption,
    search,
};

const MOST_BLOCKS: usize = 256;
const SHORTEST_BLOCK: usize = 8;

#[derive(Clone, Copy, Serialize)]
#[serde(tag = "feature", rename_all = "snake_case")]
enum Feature {
    /// Of all bits together.
    Ones,
    Bit {
        bit: u32,
    },
    /// The value lies in the middle half of the range.
    Middle,
    /// It lies in the same half as the one before.
    Alike,
}

#[derive(Serialize)]
struct Change {
    at: usize,
    /// Where it changes back, if it does.
    until: Option<usize>,
    #[serde(flatten)]
    feature: Feature,
    /// The feature's share.
    before: f64,
    after: f64,
    p: f64,
}

impl Feature {
    /// The observations that a value gives.
    fn weight(self, sample: &Sample) -> f64 {
        if let Self::Ones = self { sample.bits().into() } else { 1.0 }
    }

    fn fair_share(self, sample: &Sample) -> f64 {
        // An odd range has no exact half.
        let half = (sample.m() / 2) as f64 / sample.m() as f64;
        match self {
            Self::Ones => 0.5,
            Self::Bit { bit } => sample.fair_share(bit),
            Self::Middle => half,
            Self::Alike => half.powi(2) + (1.0 - half).powi(2),
        }
    }

    #[inline(always)]
    fn of(self, m: u128) -> impl Fn(u64, u64) -> u64 {
        let [quarter, half] = [4, 2].map(|parts| (m / parts) as u64);
        move |before, y| match self {
            Self::Ones => y.count_ones().into(),
            Self::Bit { bit } => y >> bit & 1,
            Self::Middle => (y.wrapping_sub(quarter) < half).into(),
            Self::Alike => ((y < half) == (before < half)).into(),
        }
    }

    /// Its count for each value of a span.
    fn along(self, sample: &Sample, span: Span<usize>) -> Vec<u64> {
        let values = sample.values(span.start.saturating_sub(1)..span.end);
        let of = self.of(sample.m());
        let first = (span.start == 0).then(|| of(values[0], values[0]));
        first.into_iter().chain(values.windows(2).map(|pair| of(pair[0], pair[1]))).collect()
    }

    /// The sum of those.
    fn total(self, sample: &Sample, span: Span<usize>) -> u64 {
        let in_block = |(start, values): (usize, Vec<u64>)| {
            self.of(sample.m())(sample.at(start.saturating_sub(1)), values[0])
                + sum_after_first(self, sample.m(), &values)
        };
        sample.blocks(span).map(in_block).sum()
    }
}

crate::base::simd::kernel! {
    fn sum_after_first(feature: Feature, m: u128, values: &[u64]) -> u64 {
        let (of, mut sum) = (feature.of(m), 0);
        for (&before, &y) in values.iter().zip(&values[1..]) {
            sum += of(before, y);
        }
        sum
    }
}

/// Each feature with its count in each block.
fn counts(sample: &Sample, blocks: &[Span<usize>]) -> Vec<(Feature, Vec<u64>)> {
    let ones: Vec<Vec<u64>> = blocks.iter().map(|block| sample.ones(block.clone())).collect();
    let of_bit = |bit: u32| (Feature::Bit { bit }, ones.iter().map(|ones| ones[bit as usize]).collect());
    let counted =
        |feature: Feature| (feature, blocks.iter().map(|block| feature.total(sample, block.clone())).collect());
    // Only in a power of two are a value's bits independent.
    let all =
        sample.m().is_power_of_two().then(|| (Feature::Ones, ones.iter().map(|ones| ones.iter().sum()).collect()));
    all.into_iter()
        .chain((0..sample.bits()).map(of_bit))
        .chain([Feature::Middle, Feature::Alike].map(counted))
        .collect()
}

/// The blocks that differ most from the others, and the square of their deviate. Each has `trials` observations.
fn oddest(counts: &[u64], trials: f64) -> (Span<usize>, f64) {
    let mut steps: Vec<f64> = counts.windows(2).map(|pair| (pair[1] as f64 - pair[0] as f64).powi(2)).collect();
    steps.sort_by(f64::total_cmp);
    // The median square of a normal difference is 0.91 of one term's variance.
    let variance = (trials / 4.0).max(steps[steps.len() / 2] / 0.91);
    let sums: Vec<f64> = [0]
        .iter()
        .chain(counts)
        .scan(0, |sum, count| Some(std::mem::replace(sum, *sum + count) + count))
        .map(|sum| sum as f64)
        .collect();
    let (all, total) = (counts.len(), sums[counts.len()]);
    let deviate = |span: Span<usize>| {
        let (inside, share) = (span.len() as f64, span.len() as f64 / all as f64);
        let square = (sums[span.end] - sums[span.start] - share * total).powi(2) / (variance * inside * (1.0 - share));
        (span, square)
    };
    let spans = (1..all).flat_map(|start| (start + 1..=all).map(move |end| start..end));
    spans.map(deviate).max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
}

/// The likeliest place near `edge` at which the mean count goes from `before` to `after`.
fn sharpened(case: &Case, feature: Feature, edge: usize, reach: usize, [before, after]: [f64; 2]) -> usize {
    let span = edge.saturating_sub(reach).max(case.focus.start)..case.focus.end.min(edge + reach);
    let gains = feature
        .along(case.sample, span.clone())
        .into_iter()
        .map(|count| (count as f64 - before.midpoint(after)) * (before - after));
    let totals = gains.scan(0.0, |total, gain| Some(std::mem::replace(total, *total + gain)));
    totals.zip(span).max_by(|a, b| a.0.total_cmp(&b.0)).map_or(edge, |best| best.1)
}

fn search(case: &mut Case) -> Vec<Finding> {
    let (sample, focus) = (case.sample, case.focus.clone());
    let size = focus.len().div_ceil(MOST_BLOCKS).max(SHORTEST_BLOCK);
    let blocks: Vec<Span<usize>> =
        (0..focus.len() / size).map(|i| focus.start + i * size..focus.start + (i + 1) * size).collect();
    if case.is_determined || blocks.len() < 8 {
        return Vec::new();
    }
    let features = counts(sample, &blocks);
    let scanned = features
        .iter()
        .map(|(feature, counts)| (*feature, counts, oddest(counts, size as f64 * feature.weight(sample))));
    let Some((feature, counts, (odd, square))) = scanned.max_by(|a, b| a.2.1.total_cmp(&b.2.1)) else {
        return Vec::new();
    };
    let p = (features.len() * blocks.len().pow(2)) as f64 * (-square / 2.0).exp();
    if p >= LEVEL {
        return Vec::new();
    }
    let (within, all) = (counts[odd.clone()].iter().sum::<u64>(), counts.iter().sum::<u64>());
    let [inside, outside] = [(within, odd.len()), (all - within, blocks.len() - odd.len())]
        .map(|(sum, blocks)| sum as f64 / (blocks * size) as f64);
    let at = sharpened(case, feature, blocks[odd.start].start, 2 * size, [outside, inside]);
    // A few blocks at the end that happen to look ordinary are no change back.
    let left_over = (blocks.len() - odd.end) as f64 * size as f64 / feature.weight(sample);
    let until = (left_over * (inside - outside).powi(2) > 8.0)
        .then(|| sharpened(case, feature, blocks[odd.end].start, 2 * size, [inside, outside]));
    let [before, after] = [outside, inside].map(|mean| mean / feature.weight(sample));
    let fair = feature.fair_share(sample);
    case.focus = if (after - fair).abs() >= (before - fair).abs() {
        at..until.unwrap_or(focus.end).max(at)
    } else {
        focus.start..at
    };
    let share =
        |span: Span<usize>| feature.total(sample, span.clone()) as f64 / (feature.weight(sample) * span.len() as f64);
    let picture = share_along(sample, "share", fair, share);
    vec![Finding::new("change", Change { at, until, feature, before, after, p }).pictured(picture)]
}
