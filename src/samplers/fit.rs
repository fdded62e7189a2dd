//! Runs a sampler over a source, and measures its fit and its cost.

use super::{Draws, Sampler};
use crate::base::clock;
use crate::base::error::{Error, Result};
use crate::sources::{Source, Uniforms};
use crate::stats::pearson::Merged;
use crate::stats::second_level::SecondLevel;
use crate::stats::{Jitter, kolmogorov};

/// Cells of the χ² test of a continuous law.
const INTERVALS: usize = 32;
/// A source with fewer values is too coarse to stand for a real number.
const FINE: u128 = 1 << 24;

/// One goodness-of-fit test: the first sequence's p-value, and the second level.
pub struct Levels {
    pub first: f64,
    pub second: SecondLevel,
}

pub struct Run {
    /// Kolmogorov–Smirnov and χ²; the second is `None` if the law has only one likely class.
    pub tests: [Option<Levels>; 2],
    /// The first sequence, coordinate by coordinate within each draw.
    pub sample: Vec<f64>,
    pub covariance: Vec<Vec<f64>>,
    /// These are per draw.
    pub proposals: f64,
    pub evaluations: f64,
    pub comparisons: f64,
    pub nanoseconds: f64,
}

/// How many of a source's values make one uniform number.
pub fn join(source: &Source, is_allowed: bool) -> usize {
    let m = source.range.modulus();
    if m >= FINE || !is_allowed { 1 } else { (1..).find(|&digits| m.pow(digits) >= 1 << 32).unwrap_or(1) as usize }
}

pub fn run(sampler: &Sampler, source: &Source, join: usize, replicates: u64, n: usize) -> Result<Run> {
    let (size, step) = (sampler.dimension, 1.0 / source.range.modulus() as f64);
    let mut draws =
        Draws { uniforms: Uniforms::new(source, 0)?, join, step, proposals: 0, evaluations: 0, comparisons: 0 };
    let equal = [1.0 / INTERVALS as f64; INTERVALS];
    let law = sampler.cells.as_ref().map_or(&equal[..], |cells| &cells.1);
    let classes = Merged::new(law, n as u64);
    let (mut sample, mut first, mut seconds, mut results) =
        (vec![0.0; n * size], Vec::new(), 0.0, [Vec::new(), Vec::new()]);
    let mut covariance = vec![vec![0.0; size]; size];
    for replicate in 0..replicates {
        let (drawn, time) =
            clock::timed(|| sample.chunks_exact_mut(size).try_for_each(|out| (sampler.draw)(&mut draws, out)));
        drawn?;
        seconds += time;
        if let Some(bad) = sample.iter().find(|x| !x.is_finite()) {
            return Err(Error::new(format!("a draw was {bad}")).hint("a formula is not defined for some u in (0, 1)"));
        }
        let mut jitter = Jitter::new(replicate, &sample.iter().take(64).map(|x| x.to_bits()).collect::<Vec<_>>());
        let spread = |draw: &[f64]| {
            let (below, through) = (sampler.target)(draw[0]);
            below + (through - below) * jitter.uniform()
        };
        let (mut uniforms, mut counts): (Vec<f64>, _) =
            (sample.chunks_exact(size).map(spread).collect(), vec![0; law.len()]);
        for (draw, u) in sample.chunks_exact(size).zip(&uniforms) {
            counts[sampler
                .cells
                .as_ref()
                .map_or(((u * INTERVALS as f64) as usize).min(INTERVALS - 1), |cells| cells.0(draw))] += 1;
        }
        let distance = kolmogorov::finite(n as u64, kolmogorov::distance(&mut uniforms));
        results[0].push((distance.upper, distance));
        results[1].extend(
            classes.as_ref().map(|classes| classes.fit(&counts, &mut jitter)).map(|fit| (fit.p_value, fit.calibrated)),
        );
        add_covariance(&mut covariance, &sample, 1.0 / replicates as f64);
        if replicate == 0 {
            first = sample.clone();
        }
    }
    // Targets that are integrated numerically are good to about 10⁻⁵.
    let levels = |pairs: Vec<_>| {
        SecondLevel::of(&pairs, None, 3e-5 * (n as f64).sqrt()).map(|second| Levels { first: pairs[0].0, second })
    };
    let all = replicates as f64 * n as f64;
    let [proposals, evaluations, comparisons] =
        [draws.proposals, draws.evaluations, draws.comparisons].map(|count| count as f64 / all);
    Ok(Run {
        tests: results.map(levels),
        sample: first,
        covariance,
        proposals,
        evaluations,
        comparisons,
        nanoseconds: 1e9 * seconds / all,
    })
}

fn add_covariance(sum: &mut [Vec<f64>], sample: &[f64], weight: f64) {
    let (size, n) = (sum.len(), (sample.len() / sum.len()) as f64);
    let means: Vec<f64> = (0..size).map(|i| sample.iter().skip(i).step_by(size).sum::<f64>() / n).collect();
    for (i, row) in sum.iter_mut().enumerate() {
        for (j, entry) in row.iter_mut().enumerate() {
            *entry += weight * sample.chunks_exact(size).map(|x| (x[i] - means[i]) * (x[j] - means[j])).sum::<f64>()
                / (n - 1.0);
        }
    }
}
