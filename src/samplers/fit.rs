//! Runs a sampler over a source, and measures its fit and its cost.

use std::sync::Arc;

use super::target::Target;
use super::{CellOf, Draws, Sampler};
use crate::base::clock;
use crate::base::error::{Error, Result};
use crate::empirical::{Design, Outcome, Test};
use crate::sources::{Source, Uniforms};
use crate::stats::pearson::Merged;
use crate::stats::second_level::SecondLevel;
use crate::stats::{Jitter, kolmogorov};

/// Cells of the χ² test of a continuous law.
const INTERVALS: usize = 32;
/// A source with fewer values is too coarse to stand for a real number.
const FINE: u128 = 1 << 24;
/// A bound on the error of a target that is integrated numerically.
const TARGET_ERROR: f64 = 3e-5;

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

/// Kolmogorov–Smirnov and χ² on the draws of one sequence, which come as their floats' bits.
struct Fit {
    dimension: usize,
    target: Target,
    cell_of: Option<Arc<CellOf>>,
    cells: usize,
    /// `None` if only one class is likely.
    classes: Option<Merged>,
}

impl Fit {
    fn of(sampler: &Sampler, n: usize) -> Self {
        let equal = [1.0 / INTERVALS as f64; INTERVALS];
        let law = sampler.cells.as_ref().map_or(&equal[..], |cells| &cells.1);
        let cell_of = sampler.cells.as_ref().map(|cells| cells.0.clone());
        Self {
            dimension: sampler.dimension,
            target: sampler.target.clone(),
            cell_of,
            cells: law.len(),
            classes: Merged::new(law, n as u64),
        }
    }
}

impl Test for Fit {
    type Tally = Vec<f64>;

    fn start(&self) -> Vec<f64> {
        Vec::new()
    }

    fn take(&self, sample: &mut Vec<f64>, bits: &[u64], _: &mut Jitter) {
        sample.extend(bits.iter().copied().map(f64::from_bits));
    }

    fn judge(&self, sample: &Vec<f64>, jitter: &mut Jitter) -> Vec<Outcome> {
        let (mut uniforms, mut counts) = (Vec::new(), vec![0; self.cells]);
        for draw in sample.chunks_exact(self.dimension) {
            let (below, through) = (self.target)(draw[0]);
            let u = below + (through - below) * jitter.uniform();
            let interval = ((u * INTERVALS as f64) as usize).min(INTERVALS - 1);
            counts[self.cell_of.as_ref().map_or(interval, |cell_of| cell_of(draw))] += 1;
            uniforms.push(u);
        }
        let distance = kolmogorov::distance(&mut uniforms);
        let ks = Outcome::continuous(distance, kolmogorov::finite(uniforms.len() as u64, distance));
        let pearson = self.classes.as_ref().map(|classes| classes.fit(&counts, jitter).into());
        vec![ks, pearson.unwrap_or_else(|| Outcome::not_applicable("only one class is likely"))]
    }
}

/// The engine cannot draw for it, since draws take a varying number of values and are timed and counted here.
pub fn run(sampler: &Sampler, source: &Source, join: usize, replicates: u64, n: usize) -> Result<Run> {
    let size = sampler.dimension;
    let step = 1.0 / source.range.modulus() as f64;
    let mut draws =
        Draws { uniforms: Uniforms::new(source, 0)?, join, step, proposals: 0, evaluations: 0, comparisons: 0 };
    let design = Design::of(Fit::of(sampler, n));
    let (mut sample, mut first) = (vec![0.0; n * size], Vec::new());
    let (mut outcomes, mut seconds) = (Vec::new(), 0.0);
    let mut covariance = vec![vec![0.0; size]; size];
    for replicate in 0..replicates {
        let (drawn, time) =
            clock::timed(|| sample.chunks_exact_mut(size).try_for_each(|out| (sampler.draw)(&mut draws, out)));
        drawn?;
        seconds += time;
        if let Some(bad) = sample.iter().find(|x| !x.is_finite()) {
            return Err(Error::new(format!("a draw was {bad}")).hint("a formula is not defined for some u in (0, 1)"));
        }
        outcomes.push(design.outcomes(replicate, &sample.iter().map(|x| x.to_bits()).collect::<Vec<_>>()));
        add_covariance(&mut covariance, &sample, 1.0 / replicates as f64);
        if replicate == 0 {
            first = sample.clone();
        }
    }
    let levels = |variant: usize| {
        let measured = outcomes.iter().filter_map(|outcomes| outcomes[variant].measured);
        let pairs: Vec<_> = measured.map(|measured| (measured.p_value, measured.calibrated)).collect();
        SecondLevel::of(&pairs, None, TARGET_ERROR * (n as f64).sqrt())
            .map(|second| Levels { first: pairs[0].0, second })
    };
    let all = replicates as f64 * n as f64;
    let [proposals, evaluations, comparisons] =
        [draws.proposals, draws.evaluations, draws.comparisons].map(|count| count as f64 / all);
    Ok(Run {
        tests: [0, 1].map(levels),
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
